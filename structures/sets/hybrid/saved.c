/* The saved fields of `hybrid`. */
#include "structures/core/describe.h"
#include "structures/sets/hybrid/hybrid.h"

FID_STORED_SIZE(fid_hybrid_header, 32);
FID_STORED_AT(fid_hybrid_header, tags, 16);

FID_STORED_SIZE(fid_hybrid_region, 80);
FID_STORED_AT(fid_hybrid_region, bytes, 8);
FID_STORED_AT(fid_hybrid_region, ones_within, 16);
FID_STORED_AT(fid_hybrid_region, bytes_within, 48);

static void describe(fid_archive *archive, void *self) {
  fid_hybrid *hybrid = self;
  FID_NUMBER(archive, hybrid->block_log);
  FID_ARRAY(archive, hybrid->regions);
  FID_ARRAY(archive, hybrid->headers);
  FID_ARRAY(archive, hybrid->codes);
  for (size_t bit = 0; bit < FID_COUNT_OF(hybrid->samples); bit++) {
    FID_ARRAY(archive, hybrid->samples[bit].regions);
    FID_NUMBER(archive, hybrid->samples[bit].shift);
  }
}

FID_DECLARE_SET_CALLS(fid_hybrid_kernels)

FID_FORM(hybrid) = {.name = "hybrid",
                    .structure = "hybrid",
                    .kernels = FID_KERNEL_SET(fid_hybrid_kernels),
                    .size = sizeof(fid_hybrid),
                    .describe = describe,
                    .calls = FID_SET_CALLS(fid_hybrid_kernels)};
