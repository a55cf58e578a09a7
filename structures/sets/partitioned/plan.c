#include "structures/sets/partitioned/plan.h"

#include "structures/core/arena.h"
#include "structures/core/params.h"
#include "structures/sets/bitvector/adapter.h"
#include "structures/sets/elias_fano/adapter.h"

typedef struct planner {
  fid_builder *builder;
  const fid_input *input;
  const fid_partition_request *request;
} planner;

/* ---- Sizes, in bits. A layout replaces another only if the most that it can take is below the
 * least that the other can. ---- */

static uint64_t least_elias_fano_bits(const fid_input *input) {
  const unsigned width = fid_list_width(input->n, input->max_value | 1);
  const uint64_t high = input->n + (input->max_value >> width);
  return input->n * width + high * 108 / 100 +
         8 * (sizeof(fid_ef_set) + 2 * (size_t)FID_LINE_BYTES);
}

static uint64_t least_bitvector_bits(const fid_input *input) {
  const uint64_t length = fid_min(input->max_value, UINT64_C(1) << 53) + 1;
  return length * 1035 / 1000 + 8 * (sizeof(fid_bitvector_set) + 2 * (size_t)FID_LINE_BYTES);
}

static uint64_t least_parts_bits(const fid_input *input, const fid_parts_plan *plan) {
  return fid_partitioned_overhead(input, plan->cuts.count) +
         8 * fid_partitioned_payload_bytes(input, plan) +
         (plan->learned_stride != 0 ? 8 * sizeof(fid_gap_sums) + plan->learned.bits : 0);
}

/* What parts can take beyond that. */
enum { MOST_PADDING_BITS = 8 * FID_PART_MAX_PADDING + 64 };

/* A search for a part takes time, so the parts must save enough: a bit per key or an eighth of the
 * size, whichever is less, from t = 4 on, and half as much for each t below. */
static bool parts_pay(const planner *self, uint64_t parts_bits, uint64_t other_bits) {
  const uint64_t unit = fid_min(other_bits / 8, self->input->n);
  return parts_bits + MOST_PADDING_BITS + (unit >> (4 - fid_min(self->request->t, 4))) < other_bits;
}

/* ---- Parts ---- */

/* A part costs its share of the directory, the half byte that pads its payload, and 2^t. */
static fid_status cut(const planner *self, fid_parts_plan *plan, const fid_gap_model *model) {
  const uint64_t *keys = self->input->values, n = self->input->n;
  const uint64_t directory = keys[n - 1] - keys[0] <= UINT32_MAX ? 114 : 148;
  *plan = (fid_parts_plan){.choices = self->request->choices};
  return fid_cut_keys(&plan->cuts, self->builder, keys, n, plan->choices,
                      directory + (UINT64_C(1) << self->request->t), model);
}

/* Appends the gaps between the keys of ranks [first, end), in strides, and returns the new count.
 */
static uint64_t append_gaps(uint64_t *gaps, uint64_t count, const uint64_t *keys, uint64_t first,
                            uint64_t end, uint64_t stride) {
  for (uint64_t i = first + 1; i < end; i++)
    gaps[count++] = (keys[i] - keys[i - 1]) / stride;
  return count;
}

/* Whether a part owes its size to runs, or to a stride of its own. */
static bool has_pattern(const planner *self, uint64_t first, uint64_t end, uint64_t stride) {
  const uint64_t *keys = self->input->values;
  fid_stretch stretch = fid_stretch_begin(self->request->choices);
  for (uint64_t i = first + 1; i < end; i++)
    fid_stretch_extend(&stretch, keys[i] - keys[i - 1], 1);
  fid_part_code code;
  fid_cheapest_code(&stretch, self->request->choices, &code);
  return stretch.stride != stride || code == FID_PART_RUN || code == FID_PART_RUN_LIST;
}

/* Learns bins from the parts of `plain` that have no pattern, cuts again with that code on offer,
 * and learns the final bins from the parts that took it. Leaves `mixed` alone if none does. */
static fid_status plan_mixed(const planner *self, const fid_cuts *plain, uint64_t stride,
                             fid_parts_plan *mixed) {
  const uint64_t *keys = self->input->values, n = self->input->n;
  uint64_t *gaps = fid_alloc(self->builder, n, sizeof *gaps, FID_SCRATCH, "gaps");
  if (gaps == NULL)
    return FID_NO_MEMORY;
  uint64_t count = 0;
  for (const uint64_t *start = plain->starts; start[0] < n; start++)
    if (!has_pattern(self, start[0], start[1], stride))
      count = append_gaps(gaps, count, keys, start[0], fid_min(start[1] + 1, n), stride);
  if (count == 0)
    return FID_OK;
  fid_gap_model model = {.stride = stride};
  FID_TRY(fid_learn_bins(&model.bins, self->builder, gaps, count));
  fid_parts_plan plan;
  FID_TRY(cut(self, &plan, &model));
  count = 0;
  for (uint64_t i = 0; i < plan.cuts.count; i++)
    if (plan.cuts.learned[i])
      count = append_gaps(gaps, count, keys, plan.cuts.starts[i], plan.cuts.starts[i + 1], stride);
  if (count == 0)
    return FID_OK;
  *mixed = plan;
  mixed->learned_stride = stride;
  return fid_gap_plan_init(&mixed->learned, self->builder, gaps, count, self->request->t);
}

/* ---- One sequence of gaps ---- */

static uint64_t common_stride(const planner *self) {
  const uint64_t *keys = self->input->values;
  fid_stretch all = fid_stretch_begin(self->request->choices);
  for (uint64_t i = 1; i < self->input->n && all.stride != 1; i++)
    fid_stretch_extend(&all, keys[i] - keys[i - 1], 1);
  return all.stride;
}

static fid_status plan_gaps(const planner *self, fid_partition_plan *plan) {
  const uint64_t n = self->input->n;
  uint64_t *gaps = fid_alloc(self->builder, n, sizeof *gaps, FID_SCRATCH, "gaps");
  if (gaps == NULL)
    return FID_NO_MEMORY;
  append_gaps(gaps, 0, self->input->values, 0, n, plan->stride);
  return fid_gap_plan_init(&plan->gaps, self->builder, gaps, n - 1, self->request->t);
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

static fid_status build_gaps(fid_builder *builder, const fid_input *input,
                             const fid_partition_plan *plan, void **self) {
  static const fid_kernel_set gap_kernels = FID_KERNEL_SET(fid_gap_set_kernels);
  fid_gap_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  *set = (fid_gap_set){
      .shape = fid_shape_of(input), .first_key = input->values[0], .stride = plan->stride};
  builder->kernels = &gap_kernels;
  return fid_gap_sums_init(&set->sums, builder, &plan->gaps);
}

fid_status fid_build_partition(void **self, fid_builder *builder, const fid_input *input,
                               const fid_partition_plan *plan) {
  if (plan->layout == FID_LAYOUT_PARTS)
    return fid_partitioned_build(self, builder, input, &plan->parts);
  if (plan->layout == FID_LAYOUT_GAPS)
    return build_gaps(builder, input, plan, self);
  return build_whole(plan->layout == FID_LAYOUT_BITVECTOR ? &fid_adapter_bitvector
                                                          : &fid_adapter_elias_fano,
                     builder, input, self);
}

/* ---- Choosing ---- */

/* Builds a plan in an arena of its own, only to weigh it. A whole set's index can take a good
 * tenth of a bit per key more than its estimate. */
static fid_status weigh(const planner *self, const fid_partition_plan *plan, uint64_t *bits) {
  const fid_options limits = {.isa = self->builder->isa,
                              .memory_limit = self->builder->memory_limit};
  fid_arena arena;
  fid_arena_init(&arena, &limits, self->builder->error);
  void *built;
  const fid_status status = fid_build_partition(&built, &arena.builder, self->input, plan);
  fid_arena_seal(&arena);
  *bits = 8 * arena.live_bytes;
  fid_arena_free(&arena);
  return status;
}

/* The layout without learned gaps. */
static fid_partition_layout choose_plain(const planner *self, uint64_t parts_bits) {
  const uint64_t sparse = least_elias_fano_bits(self->input);
  const uint64_t dense = least_bitvector_bits(self->input);
  if (parts_pay(self, parts_bits, fid_min(sparse, dense)))
    return FID_LAYOUT_PARTS;
  return sparse < dense ? FID_LAYOUT_ELIAS_FANO : FID_LAYOUT_BITVECTOR;
}

/* The parts come out the same whether their layout is chosen or asked for. */
static fid_status choose_learned(const planner *self, fid_partition_plan *plan,
                                 uint64_t parts_bits) {
  uint64_t plain_bits;
  FID_TRY(weigh(self, plan, &plain_bits));
  fid_parts_plan mixed = plan->parts;
  FID_TRY(plan_mixed(self, &plan->parts.cuts, plan->stride, &mixed));
  const uint64_t mixed_bits = least_parts_bits(self->input, &mixed);
  if (parts_pay(self, mixed_bits, parts_bits))
    plan->parts = mixed;
  if (self->request->layout != FID_LAYOUT_AUTO)
    return FID_OK;
  FID_TRY(plan_gaps(self, plan));
  const uint64_t gaps_bits = 8 * sizeof(fid_gap_set) + plan->gaps.bits;
  if (gaps_bits < plain_bits)
    plan->layout = FID_LAYOUT_GAPS;
  if (plan->parts.learned_stride != 0 &&
      parts_pay(self, mixed_bits, fid_min(gaps_bits, plain_bits)))
    plan->layout = FID_LAYOUT_PARTS;
  return FID_OK;
}

fid_status fid_plan_partition(fid_partition_plan *plan, fid_builder *builder,
                              const fid_input *input, const fid_partition_request *request) {
  const planner self = {builder, input, request};
  *plan = (fid_partition_plan){.layout = request->layout};
  if (plan->layout != FID_LAYOUT_BITVECTOR &&
      input->n < (plan->layout == FID_LAYOUT_GAPS ? 2U : 1U))
    plan->layout = FID_LAYOUT_ELIAS_FANO;
  if (plan->layout == FID_LAYOUT_ELIAS_FANO || plan->layout == FID_LAYOUT_BITVECTOR)
    return FID_OK;
  plan->stride = common_stride(&self);
  if (plan->layout == FID_LAYOUT_GAPS)
    return plan_gaps(&self, plan);
  FID_TRY(cut(&self, &plan->parts, NULL));
  const uint64_t parts_bits = least_parts_bits(input, &plan->parts);
  if (plan->layout == FID_LAYOUT_AUTO)
    plan->layout = choose_plain(&self, parts_bits);
  return request->learned && input->n > 1 ? choose_learned(&self, plan, parts_bits) : FID_OK;
}
