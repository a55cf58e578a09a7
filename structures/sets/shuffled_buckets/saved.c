/* The saved fields of shuffled buckets. */
#include "structures/sets/elias_fano/saved.h"
#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

FID_STORED_SIZE(fid_sb_tables, 768);
FID_STORED_AT(fid_sb_tables, hidden, 256);
FID_STORED_AT(fid_sb_tables, spill, 512);

FID_STORED_SIZE(fid_sb_region, 56);
FID_STORED_AT(fid_sb_region, last_key, 8);
FID_STORED_AT(fid_sb_region, rank, 16);
FID_STORED_AT(fid_sb_region, skipped, 24);
FID_STORED_AT(fid_sb_region, offset, 32);
FID_STORED_AT(fid_sb_region, rest_start, 40);
FID_STORED_AT(fid_sb_region, width, 48);
FID_STORED_AT(fid_sb_region, usual, 52);

static void describe_trend(fid_archive *archive, fid_sb_trend *trend) {
  FID_NUMBER(archive, trend->base);
  FID_NUMBER(archive, trend->slope);
  FID_NUMBER(archive, trend->width);
}

static void describe_directory(fid_archive *archive, fid_sb_directory *directory) {
  FID_ARRAY(archive, directory->tables);
  FID_ARRAY(archive, directory->codes);
  FID_ARRAY(archive, directory->anchors);
  describe_trend(archive, &directory->keys);
  describe_trend(archive, &directory->hidden);
  FID_NUMBER(archive, directory->anchor_width);
  FID_NUMBER(archive, directory->hidden_per_key);
  FID_NUMBER(archive, directory->tilt);
  fid_packed_describe(archive, &directory->samples);
  FID_NUMBER(archive, directory->span_log);
}

static void describe(fid_archive *archive, void *self) {
  fid_shuffled_buckets *set = self;
  FID_NUMBER(archive, set->first_key);
  FID_NUMBER(archive, set->last_key);
  FID_NUMBER(archive, set->top_width);
  describe_directory(archive, &set->directory);
  FID_ARRAY(archive, set->tops);
  FID_ARRAY(archive, set->rests);
  FID_ARRAY(archive, set->regions);
  FID_NUMBER(archive, set->region_count);
  FID_ARRAY(archive, set->cells);
  FID_NUMBER(archive, set->cell_shift);
  fid_ef_describe(archive, &set->ties);
  FID_ARRAY(archive, set->tied);
  fid_ef_describe(archive, &set->plain);
  FID_NUMBER(archive, set->crowded);
}

FID_DECLARE_SET_CALLS(fid_shuffled_buckets_kernels)

FID_FORM(shuffled_buckets) = {.name = "shuffled-buckets",
                              .structure = "shuffled-buckets",
                              .kernels = FID_KERNEL_SET(fid_shuffled_buckets_kernels),
                              .size = sizeof(fid_shuffled_buckets),
                              .describe = describe,
                              .calls = FID_SET_CALLS(fid_shuffled_buckets_kernels)};
