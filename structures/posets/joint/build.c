#include "structures/posets/encode.h"
#include "structures/posets/joint/joint.h"
#include "structures/posets/options.h"

static fid_pair_relation relation_of(const fid_relation *relation, uint32_t x, uint32_t y) {
  const uint64_t position = (uint64_t)x * 64 * relation->row_words + y;
  return fid_bit_get(relation->covers, position) ? FID_COVER
         : fid_bit_get(relation->rows, position) ? FID_IMPLIED
                                                 : FID_UNRELATED;
}

static uint64_t control_and_cover_bits(const fid_poset_plan *plan,
                                       const fid_planned_biclique *biclique) {
  return (uint64_t)biclique->side * biclique->side + plan->relation.order.count -
         plan->layers[biclique->layer].removed;
}

typedef struct trit_writer {
  uint8_t *bytes;
  uint64_t count;
  unsigned group;
} trit_writer;

static void push_trit(trit_writer *out, fid_pair_relation trit) {
  out->group = 3 * out->group + trit;
  if (++out->count % FID_TRITS_PER_BYTE == 0) {
    out->bytes[out->count / FID_TRITS_PER_BYTE - 1] = fid_trit_group_byte(out->group);
    out->group = 0;
  }
}

/* Lemma 2.9.1. Returns where the next biclique's bits start. `upper_half` is a row to work in. */
static uint64_t store_biclique(const fid_poset_plan *plan, const fid_planned_biclique *biclique,
                               uint64_t *upper_half, uint64_t *bits, uint64_t position,
                               trit_writer *trits) {
  const uint32_t *members = plan->in_slot + biclique->first_slot, side = biclique->side;
  for (uint32_t lower = 0; lower < side; lower++)
    for (uint32_t upper = side; upper < 2 * side; upper++)
      fid_bits_put(bits, position++,
                   relation_of(&plan->relation, members[lower], members[upper]) == FID_COVER);
  fid_control_bits(plan, biclique, upper_half);
  for (uint32_t slot = biclique[1].first_slot; slot < plan->relation.order.count; slot++) {
    const uint32_t x = plan->in_slot[slot];
    const bool upper = fid_bit_get(upper_half, x);
    if (slot >= plan->layers[biclique->layer].removed)
      fid_bits_put(bits, position++, upper);
    for (uint32_t i = 0; i < side; i++)
      push_trit(trits, relation_of(&plan->relation, members[(upper ? side : 0) + i], x));
  }
  return position;
}

static fid_status store_bicliques(fid_joint_poset *joint, fid_builder *builder,
                                  const fid_poset_plan *plan) {
  uint64_t *bits, trit_count = 0;
  FID_TRY(fid_place_bicliques(&joint->closure, builder, plan, control_and_cover_bits,
                              "control bits", &bits));
  for (uint32_t i = 0; i < plan->biclique_count; i++)
    trit_count += fid_later_elements(plan, &plan->bicliques[i]) * plan->bicliques[i].side;
  FID_TRY(fid_packed_init(&joint->trit_starts, builder, plan->biclique_count,
                          fid_bit_width(trit_count) + joint->closure.layer_width, FID_INDEX,
                          "bicliques"));
  trit_writer trits = {.bytes = fid_alloc(builder, fid_ceil_div(trit_count, FID_TRITS_PER_BYTE), 1,
                                          FID_DATA, "trits")};
  uint64_t *row = fid_alloc_bits(builder, joint->closure.elements, FID_SCRATCH, "work arrays");
  if (trits.bytes == NULL || row == NULL)
    return FID_NO_MEMORY;
  uint64_t position = 0;
  for (uint32_t i = 0; i < plan->biclique_count; i++) {
    fid_packed_put(&joint->trit_starts, i,
                   trits.count << joint->closure.layer_width | plan->bicliques[i].layer);
    position = store_biclique(plan, &plan->bicliques[i], row, bits, position, &trits);
  }
  while (trits.count % FID_TRITS_PER_BYTE != 0)
    push_trit(&trits, FID_UNRELATED);
  joint->trits = trits.bytes;
  return FID_OK;
}

static fid_status encode(void *self, fid_builder *builder, const fid_poset_plan *plan,
                         fid_poset_options *options) {
  fid_joint_poset *joint = self;
  FID_TRY(fid_store_records(&joint->closure, builder, plan));
  FID_TRY(store_bicliques(joint, builder, plan));
  return fid_store_sparse(&joint->closure, builder, plan, &options->block_width,
                          &joint->sparse_covers);
}

static const fid_param params[] = {FID_POSET_TALLER_PARAMS("4"), {0}};
static const fid_param separate_params[] = {
    FID_POSET_PLAN_PARAMS("log2 n", "2"), FID_POSET_BICLIQUES_PARAM, {0}};

static fid_status build_joint(fid_builder *builder, const fid_input *input, void **self) {
  fid_poset_options options = fid_poset_read_options(builder->params, FID_POSET_PLANNING);
  options.height_factor = FID_POSET_TALLER;
  *self = fid_alloc(builder, 1, sizeof(fid_joint_poset), FID_HEADER, "header");
  if (*self == NULL)
    return FID_NO_MEMORY;
  FID_TRY(
      fid_poset_build(*self, sizeof(fid_joint_poset), encode, builder, input, FID_BOTH, &options));
  fid_poset_resolve(builder->params, FID_POSET_PLANNING, &options);
  return FID_OK;
}

/* Each of the two makes its own choices, so "auto" stays unresolved. */
static fid_status build_separate(fid_builder *builder, const fid_input *input, void **self) {
  fid_separate_posets *both = *self = fid_alloc(builder, 1, sizeof *both, FID_HEADER, "header");
  if (both == NULL)
    return FID_NO_MEMORY;
  fid_poset_options first = fid_poset_read_options(builder->params, FID_POSET_PLANNING);
  fid_poset_options second = first;
  FID_TRY(fid_poset_init(&both->closure, builder, input, FID_CLOSURE, &first));
  return fid_poset_init(&both->reduction, builder, input, FID_REDUCTION, &second);
}

static const fid_kernel_set joint_kernels = FID_KERNEL_SET(fid_joint_poset_kernels);
static const fid_kernel_set separate_kernels = FID_KERNEL_SET(fid_separate_posets_kernels);

FID_ADAPTER(poset_joint) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-joint",
    .problem = "poset",
    .summary = "the closure and the reduction together in 0.4 n^2 + o(n^2) bits, as trits",
    .params = params,
    .kernels = &joint_kernels,
    .build = build_joint,
};

FID_ADAPTER(poset_separate) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-separate",
    .problem = "poset",
    .summary = "poset and poset-reduction side by side",
    .params = separate_params,
    .kernels = &separate_kernels,
    .build = build_separate,
};
