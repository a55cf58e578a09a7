#include "structures/sets/liang_zhou/select_only.h"
#include "structures/sets/liang_zhou/sums.h"

enum { PARAM_T, PARAM_H, PARAM_SPLIT, PARAM_DUMMIES };

/* clang-format off */
#define SET_PARAMS \
  {"t", FID_INTEGER, "9", FID_LZ_LEAF_LEVEL, FID_LZ_MAX_LEVEL, NULL, \
   "a block has 2^t keys, and its tree t - 2 inner levels"}, \
  {"h", FID_INTEGER, "auto", 0, FID_LZ_MAX_H, NULL, \
   "the low part has log(U/n) - h bits; auto is t, and either is lowered to what fits"}, \
  {"split", FID_CHOICE, "computed", 0, 0, "computed|table", \
   "whether the tree's sizes and splits are computed or come from exact tables"}
/* clang-format on */

static const fid_param set_params[] = {SET_PARAMS, {0}};

static const fid_param select_params[] = {
    SET_PARAMS,
    {"dummies", FID_CHOICE, "yes", 0, 0, "no|yes",
     "whether dummy elements keep the high part dense, and so its search short"},
    {0},
};

static fid_lz_options set_options(fid_builder *builder, const fid_input *input) {
  fid_value *params = builder->params;
  const uint64_t h = params[PARAM_H].automatic ? params[PARAM_T].integer : params[PARAM_H].integer;
  fid_lz_options options = {(unsigned)params[PARAM_T].integer, (unsigned)fid_min(h, FID_LZ_MAX_H),
                            (fid_lz_split_kind)params[PARAM_SPLIT].integer};
  options.h = fid_lz_usable_h(input, &options);
  fid_resolve(&params[PARAM_H], options.h);
  return options;
}

static fid_status build_set(fid_builder *builder, const fid_input *input, void **self,
                            bool nested) {
  const fid_lz_options options = set_options(builder, input);
  fid_lz *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  return set != NULL ? fid_lz_init(set, builder, input, &options, nested) : FID_NO_MEMORY;
}

static fid_status build_basic(fid_builder *builder, const fid_input *input, void **self) {
  return build_set(builder, input, self, false);
}

static fid_status build_advanced(fid_builder *builder, const fid_input *input, void **self) {
  return build_set(builder, input, self, true);
}

static const fid_kernel_set set_kernels = FID_KERNEL_SET(fid_lz_kernels);

FID_ADAPTER(liang_zhou_basic) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "liang-zhou-basic",
    .problem = "set",
    .summary =
        "Liang-Zhou, Theorem 7: plain low bits, gaps in spill-over trees, a sparse high part",
    .params = set_params,
    .kernels = &set_kernels,
    .build = build_basic,
};

FID_ADAPTER(liang_zhou) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "liang-zhou",
    .problem = "set",
    .summary = "Liang-Zhou, Theorem 1: the basic structure, nested in its own long intervals",
    .params = set_params,
    .kernels = &set_kernels,
    .build = build_advanced,
};

static fid_status build_select(fid_builder *builder, const fid_input *input, void **self) {
  const fid_lz_options options = set_options(builder, input);
  fid_lz_select *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  const bool dummies = builder->params[PARAM_DUMMIES].integer == 1;
  return set != NULL ? fid_lz_select_init(set, builder, input, &options, dummies) : FID_NO_MEMORY;
}

static const fid_kernel_set select_kernels = FID_KERNEL_SET(fid_lz_select_kernels);

FID_ADAPTER(liang_zhou_select) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "liang-zhou-select",
    .problem = "set",
    .summary = "Liang-Zhou, Theorem 3: select only, with one high part for all blocks",
    .params = select_params,
    .kernels = &select_kernels,
    .build = build_select,
};

static const fid_param sums_params[] = {
    {"t", FID_INTEGER, "10", FID_LZ_LEAF_LEVEL, FID_LZ_MAX_LEVEL, NULL,
     "a block has 2^t entries, and its tree t - 2 inner levels"},
    {"h", FID_INTEGER, "auto", 0, FID_LZ_SUMS_MAX_H, NULL,
     "the top h bits of an entry go to the tree; auto is t, or less where the tables would cost "
     "more"},
    {0},
};

static fid_status build_sums(fid_builder *builder, const fid_input *input, void **self) {
  fid_value *params = builder->params;
  const unsigned t = (unsigned)params[PARAM_T].integer;
  const uint64_t wanted =
      params[PARAM_H].automatic ? fid_lz_sums_default_h(input->n, t) : params[PARAM_H].integer;
  const unsigned h = (unsigned)fid_min(wanted, fid_lz_entry_bits(input));
  fid_resolve(&params[PARAM_H], h);
  fid_lz_sums *sums = *self = fid_alloc(builder, 1, sizeof *sums, FID_HEADER, "header");
  return sums != NULL ? fid_lz_sums_init(sums, builder, input, t, h) : FID_NO_MEMORY;
}

static const fid_kernel_set sums_kernels = FID_KERNEL_SET(fid_lz_sums_kernels);

FID_ADAPTER(liang_zhou_sums) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "liang-zhou-sums",
    .problem = "partial-sums",
    .summary = "Liang-Zhou, Theorem 4: plain low bits of the sums, the rest in spill-over trees",
    .params = sums_params,
    .kernels = &sums_kernels,
    .build = build_sums,
};
