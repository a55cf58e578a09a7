#include "structures/sets/bitvector/adapter.h"
#include "structures/core/params.h"
#include "structures/sets/elias_fano/adapter.h"
#include "structures/sets/partitioned/partitioned.h"

enum { PARAM_T, PARAM_LAYOUT, PARAM_STRIDES, PARAM_RUN_LISTS };
enum { LAYOUT_PARTS, LAYOUT_ELIAS_FANO, LAYOUT_BITVECTOR };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "3", 0, 16, NULL,
                 "a cut must save 2^t bits beyond its own cost: more gives fewer parts"},
    [PARAM_LAYOUT] = {"layout", FID_CHOICE, "auto", 0, 0, "parts|elias-fano|bitvector",
                      "auto keeps the set whole, in one of those two, if cuts save too little"},
    [PARAM_STRIDES] = {"strides", FID_CHOICE, "yes", 0, 0, "no|yes",
                       "divide out each part's common stride"},
    [PARAM_RUN_LISTS] = {"run-lists", FID_CHOICE, "yes", 0, 0, "no|yes",
                         "allow a part to be a list of runs"},
    {0},
};

/* ---- Estimates, in bits ---- */

static uint64_t span_of(const fid_input *input) {
  return input->values[input->n - 1] - input->values[0];
}

/* A part's share of the directory, and the half byte that pads its payload. */
static uint64_t directory_bits(const fid_input *input) {
  return span_of(input) <= UINT32_MAX ? 114 : 148;
}

/* These two err against the parts, so that parts are never chosen where they are larger. */
static double parts_bits(const fid_input *input, const fid_cuts *cuts) {
  enum { ENTRY_BASE_SHORTCUT_AND_PADDING = 32 + 4 + 8 + 8, ROUNDING = 4 * 64 };
  return (double)(8 * sizeof(fid_partitioned) + FID_LINE_BITS + ROUNDING + cuts->bits +
                  cuts->count * ENTRY_BASE_SHORTCUT_AND_PADDING +
                  fid_part_tree_bits(cuts->count, span_of(input)) +
                  fid_part_tree_bits(cuts->count + 1, input->n));
}

static double elias_fano_bits(const fid_input *input) {
  const unsigned width = fid_list_width(input->n, input->max_value | 1);
  const double high = (double)input->n + (double)(input->max_value >> width);
  return (double)input->n * width + 1.08 * high + 8 * sizeof(fid_ef_set) + 2 * FID_LINE_BITS;
}

static double bitvector_bits(const fid_input *input) {
  return 1.035 * (double)fid_universe(input) + 8 * sizeof(fid_bitvector_set) + 2 * FID_LINE_BITS;
}

/* A set that is kept whole needs no search for a part, so the parts must save enough: a bit per key
 * or an eighth of the size, whichever is less, from t = 4 on, and half as much for each t below. */
static uint64_t choose_layout(const fid_input *input, const fid_cuts *cuts, uint64_t charge) {
  const double sparse = elias_fano_bits(input), dense = bitvector_bits(input);
  const double whole = sparse < dense ? sparse : dense;
  const double unit = whole / 8 < (double)input->n ? whole / 8 : (double)input->n;
  if (whole - parts_bits(input, cuts) > unit * (double)fid_min(charge, 16) / 16)
    return LAYOUT_PARTS;
  return sparse < dense ? LAYOUT_ELIAS_FANO : LAYOUT_BITVECTOR;
}

/* ---- Building ---- */

extern FID_ADAPTER(elias_fano);
extern FID_ADAPTER(bitvector);

/* The instance and its kernels are then the other structure's, at its defaults. */
static fid_status build_whole(const fid_adapter *adapter, fid_builder *builder,
                              const fid_input *input, void **self) {
  fid_value *own = builder->params, defaults[FID_MAX_PARAMS];
  FID_TRY(fid_parse_params(adapter->params, "", defaults, builder->error));
  builder->params = defaults;
  builder->kernels = adapter->kernels;
  const fid_status status = adapter->build(builder, input, self);
  builder->params = own;
  return status;
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_value *layout = &builder->params[PARAM_LAYOUT];
  const fid_part_choices choices = {builder->params[PARAM_STRIDES].integer,
                                    builder->params[PARAM_RUN_LISTS].integer};
  const uint64_t charge = UINT64_C(1) << builder->params[PARAM_T].integer;
  fid_cuts cuts = {0};
  if (input->n == 0 && (layout->automatic || layout->integer == LAYOUT_PARTS))
    fid_resolve(layout, LAYOUT_ELIAS_FANO);
  if (layout->automatic || layout->integer == LAYOUT_PARTS)
    FID_TRY(fid_cut_keys(&cuts, builder, input->values, input->n, choices,
                         directory_bits(input) + charge));
  if (layout->automatic)
    fid_resolve(layout, choose_layout(input, &cuts, charge));
  if (layout->integer != LAYOUT_PARTS)
    return build_whole(layout->integer == LAYOUT_BITVECTOR ? &fid_adapter_bitvector
                                                           : &fid_adapter_elias_fano,
                       builder, input, self);
  fid_partitioned *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  return fid_partitioned_init(set, builder, input, &cuts, choices);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_partitioned_kernels);

FID_ADAPTER(partitioned) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "partitioned",
    .problem = "set",
    .summary = "parts coded as runs, bitmaps or Elias-Fano, each on its own stride",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
