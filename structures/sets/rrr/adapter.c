#include "fidbench/words.h"
#include "structures/sets/rrr/rrr.h"

enum { BLOCK, GROUP };

static const fid_param params[] = {
    [BLOCK] = {"block", FID_INTEGER, "15", 1, FID_RRR_MAX_BLOCK, NULL,
               "bits in a block; one less than a power of two fills the class field"},
    [GROUP] = {"group", FID_CHOICE, "32", 0, 0, "1|2|4|8|16|32|64|128|256",
               "blocks to a directory entry"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_rrr *rrr = *self = fid_alloc(builder, 1, sizeof *rrr, FID_HEADER, "header");
  if (rrr == NULL)
    return FID_NO_MEMORY;
  return fid_rrr_init_from_keys(rrr, builder, input, (unsigned)builder->params[BLOCK].integer,
                                (unsigned)builder->params[GROUP].integer);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_rrr_kernels);

FID_ADAPTER(rrr) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "rrr",
    .problem = "set",
    .summary = "Raman-Raman-Rao bit vector: a class and an offset for each block",
    .params = params,
    .kernels = &kernels,
    .build = build,
    .flags = FID_TAKES_WORDS | FID_TAKES_KEYS,
};
