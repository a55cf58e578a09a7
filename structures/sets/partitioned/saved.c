/* The saved fields of `partitioned`. A set that is kept whole has the other structure's form. */
#include "structures/core/describe.h"
#include "structures/sets/partitioned/partitioned.h"

/* Their bit fields fill a word from its low end, on every little-endian ABI of Linux. */
FID_STORED_SIZE(fid_part_entry, 4);
FID_STORED_SIZE(fid_run_list_header, 4);

FID_STORED_SIZE(fid_learned_span, 24);
FID_STORED_AT(fid_learned_span, first_sum, 8);

FID_STORED_SIZE(fid_bin_table, 144);
FID_STORED_AT(fid_bin_table, widths, 128);

static void describe_site(fid_archive *archive, fid_part_tree_site *site) {
  FID_NUMBER(archive, site->inner);
  FID_NUMBER(archive, site->leaves);
  FID_NUMBER(archive, site->first_leaf);
}

static void describe_sums(fid_archive *archive, fid_gap_sums *sums) {
  FID_NUMBER(archive, sums->count);
  FID_NUMBER(archive, sums->total);
  FID_ARRAY(archive, sums->codes);
  FID_ARRAY(archive, sums->directory);
  FID_NUMBER(archive, sums->numbers);
  FID_NUMBER(archive, sums->lag);
  FID_NUMBER(archive, sums->mean_width);
  describe_site(archive, &sums->tree);
  FID_NUMBER(archive, sums->shortcuts);
  FID_NUMBER(archive, sums->records);
  FID_NUMBER(archive, sums->shortcut_shift);
  FID_NUMBER(archive, sums->low_width);
  FID_NUMBER(archive, sums->drift_width);
  FID_NUMBER(archive, sums->middle_width);
  FID_NUMBER(archive, sums->number_bits);
  FID_NUMBER(archive, sums->block_log);
  FID_NUMBER(archive, sums->has_full_width);
}

static void describe_parts(fid_archive *archive, void *self) {
  fid_partitioned *set = self;
  FID_NUMBER(archive, set->first_key);
  FID_NUMBER(archive, set->span);
  FID_ARRAY(archive, set->directory);
  FID_ARRAY(archive, set->payloads);
  describe_site(archive, &set->keys);
  describe_site(archive, &set->ranks);
  FID_NUMBER(archive, set->parts);
  FID_NUMBER(archive, set->entries);
  FID_NUMBER(archive, set->shortcuts);
  FID_NUMBER(archive, set->shortcut_shift);
  FID_NUMBER(archive, set->has_learned);
  if (set->has_learned && (set = fid_archive_extend(archive, sizeof *set->learned)) != NULL)
    describe_sums(archive, set->learned);
}

static void describe_gaps(fid_archive *archive, void *self) {
  fid_gap_set *set = self;
  FID_NUMBER(archive, set->first_key);
  FID_NUMBER(archive, set->stride);
  describe_sums(archive, &set->sums);
}

FID_DECLARE_SET_CALLS(fid_partitioned_kernels)

FID_FORM(parts) = {.name = "parts",
                   .structure = "partitioned",
                   .kernels = FID_KERNEL_SET(fid_partitioned_kernels),
                   .size = sizeof(fid_partitioned),
                   .describe = describe_parts,
                   .calls = FID_SET_CALLS(fid_partitioned_kernels)};

FID_FORM(gaps) = {.name = "gaps",
                  .structure = "partitioned",
                  .kernels = FID_KERNEL_SET(fid_gap_set_kernels),
                  .size = sizeof(fid_gap_set),
                  .describe = describe_gaps};
