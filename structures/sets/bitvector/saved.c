/* The saved fields of `bitvector`. */
#include "structures/components/bits/saved.h"
#include "structures/sets/bitvector/adapter.h"
#include "structures/sets/bitvector/coarse.h"

static void describe_samples(fid_archive *archive, fid_bitvector_samples *samples) {
  fid_packed_describe(archive, &samples->lines);
  FID_NUMBER(archive, samples->shift);
}

static void describe(fid_archive *archive, void *self) {
  fid_bitvector *bits = &((fid_bitvector_set *)self)->bits;
  FID_NUMBER(archive, bits->length);
  FID_NUMBER(archive, bits->ones);
  FID_ARRAY(archive, bits->words);
  FID_ARRAY(archive, bits->counters);
  FID_ARRAY(archive, bits->totals);
  describe_samples(archive, &bits->one_samples);
  describe_samples(archive, &bits->zero_samples);
}

static void describe_coarse(fid_archive *archive, void *self) {
  fid_coarse_set *set = self;
  FID_ARRAY(archive, set->words);
  FID_ARRAY(archive, set->counters);
  FID_ARRAY(archive, set->totals);
  describe_samples(archive, &set->one_samples);
  describe_samples(archive, &set->zero_samples);
}

FID_DECLARE_SET_CALLS(fid_bitvector_kernels)
FID_DECLARE_SET_CALLS(fid_coarse_kernels_10)
FID_DECLARE_SET_CALLS(fid_coarse_kernels_11)
FID_DECLARE_SET_CALLS(fid_coarse_kernels_12)

#define FORM(form, table, type, fields)                                                            \
  {                                                                                                \
    .name = (form), .structure = "bitvector", .kernels = FID_KERNEL_SET(table),                    \
    .size = sizeof(type), .describe = (fields), .calls = FID_SET_CALLS(table),                     \
    .has_quick_succ = true                                                                         \
  }

FID_FORM(bitvector) = FORM("bitvector", fid_bitvector_kernels, fid_bitvector_set, describe);
FID_FORM(coarse_10) = FORM("coarse 10", fid_coarse_kernels_10, fid_coarse_set, describe_coarse);
FID_FORM(coarse_11) = FORM("coarse 11", fid_coarse_kernels_11, fid_coarse_set, describe_coarse);
FID_FORM(coarse_12) = FORM("coarse 12", fid_coarse_kernels_12, fid_coarse_set, describe_coarse);
