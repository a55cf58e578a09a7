#include "structures/sets/elias_fano/saved.h"

#include "structures/sets/elias_fano/adapter.h"

void fid_ef_describe(fid_archive *archive, fid_ef *ef) {
  FID_NUMBER(archive, ef->count);
  FID_NUMBER(archive, ef->max_value);
  fid_packed_describe(archive, &ef->low);
  FID_ARRAY(archive, ef->high);
  FID_NUMBER(archive, ef->bucket_stride);
  fid_select_index_describe(archive, &ef->ones);
  fid_select_index_describe(archive, &ef->zeros);
  for (size_t k = 0; k < FID_EF_TAIL; k++) {
    FID_NUMBER(archive, ef->tail.sources[k]);
    FID_NUMBER(archive, ef->tail.shifts[k]);
  }
  FID_NUMBER(archive, ef->tail.least_end);
}

static void describe(fid_archive *archive, void *self) {
  fid_ef_describe(archive, &((fid_ef_set *)self)->stored);
}

FID_DECLARE_SET_CALLS(fid_ef_kernels)

FID_FORM(elias_fano) = {.name = "elias-fano",
                        .structure = "elias-fano",
                        .kernels = FID_KERNEL_SET(fid_ef_kernels),
                        .size = sizeof(fid_ef_set),
                        .describe = describe,
                        .calls = FID_SET_CALLS(fid_ef_kernels)};

FID_FORM(elias_fano_non_keys) = {.name = "elias-fano non-keys",
                                 .structure = "elias-fano",
                                 .kernels = FID_KERNEL_SET(fid_ef_complement_kernels),
                                 .size = sizeof(fid_ef_set),
                                 .describe = describe};
