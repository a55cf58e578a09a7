#include "fidbench/words.h"
#include "structures/sets/succincter/succincter.h"

enum { DEPTH, LEAF, PRECISION, BRANCHING, SPLIT };

static const fid_param params[] = {
    [DEPTH] = {"t", FID_INTEGER, "7", 1, 12, NULL,
               "levels in a block's tree; each doubles the block, up to 2^15 bits"},
    [LEAF] = {"leaf", FID_CHOICE, "16", 0, 0, "8|16|32|64", "bits in a leaf"},
    [PRECISION] = {"precision", FID_INTEGER, "15", FID_SPLIT_MIN_PRECISION, FID_SPILL_MAX_PRECISION,
                   NULL, "a spill has about this many bits"},
    [BRANCHING] = {"branching", FID_CHOICE, "2", 0, 0, "2|4",
                   "children of a node in the lowest level; 4 needs leaves of 8 or 16 bits"},
    [SPLIT] =
        {"split", FID_CHOICE, "computed", 0, 0, "computed|table",
         "whether what would outgrow the directory is computed, or all comes from exact tables"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  const fid_succincter_options options = {
      .depth = (unsigned)builder->params[DEPTH].integer,
      .leaf_width = 8U << builder->params[LEAF].integer,
      .precision = (unsigned)builder->params[PRECISION].integer,
      .four_way = builder->params[BRANCHING].integer == 1,
      .exact = builder->params[SPLIT].integer == 1,
  };
  fid_succincter *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  return set != NULL ? fid_succincter_init(set, builder, input, &options) : FID_NO_MEMORY;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_succincter_kernels);

FID_ADAPTER(succincter) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "succincter",
    .problem = "set",
    .summary = "Patrascu's bit vector: each block is a spill-over aB-tree of depth t",
    .params = params,
    .kernels = &kernels,
    .build = build,
    .flags = FID_TAKES_WORDS | FID_TAKES_KEYS,
};
