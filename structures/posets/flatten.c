/* The two ways of making a poset flat. */
#include "structures/posets/plan.h"

static void end_layers(fid_poset_plan *plan) {
  plan->layers[plan->layer_count].first = plan->relation.order.count;
}

void fid_flatten(fid_poset_plan *plan, uint32_t height) {
  const uint32_t count = plan->relation.order.count;
  uint32_t *layer = plan->relation.order.layer;
  for (uint32_t first = 0, end = 0; first < count; first = end) {
    while (end < count && layer[end] == layer[first])
      end++;
    fid_planned_layer *next = &plan->layers[plan->layer_count];
    if (first > 0 && (uint64_t)(end - next[-1].first) * height <= 2 * (uint64_t)count)
      next[-1].has_inner_edges = true;
    else
      plan->layers[plan->layer_count++].first = first;
    for (uint32_t x = first; x < end; x++)
      layer[x] = plan->layer_count - 1;
  }
  end_layers(plan);
}

/* The slots double as the queue of elements whose neighbours have yet to lose them. */
static void take_out_low_degrees(fid_poset_plan *plan, uint32_t *degree, uint64_t least) {
  const fid_relation *relation = &plan->relation;
  const uint32_t count = relation->order.count;
  for (uint32_t x = 0; x < count; x++) {
    for (uint64_t word = 0; word < relation->row_words; word++)
      degree[x] += fid_popcount(fid_relation_row(relation, x)[word]);
    if (degree[x] < least)
      fid_give_slot(plan, x);
  }
  for (; plan->stripped < plan->removed; plan->stripped++) {
    const uint64_t *row = fid_relation_row(relation, plan->in_slot[plan->stripped]);
    for (uint32_t y = fid_next_one(row, 0, count); y < count; y = fid_next_one(row, y + 1, count))
      if (degree[y]-- == least)
        fid_give_slot(plan, y);
  }
}

/* Heights that count only the elements that are left. A key is twice the height for those, and one
 * more for the stripped, which makes the stable order by key a linear extension. */
static void find_keys(const fid_poset_plan *plan, uint32_t *key) {
  for (uint32_t x = 0; x < plan->relation.order.count; x++) {
    const uint64_t *row = fid_relation_row(&plan->relation, x);
    uint32_t height = 0;
    for (uint32_t y = fid_next_one(row, 0, x); y < x; y = fid_next_one(row, y + 1, x))
      height = (uint32_t)fid_max(height, key[y] / 2);
    key[x] = plan->slot[x] == FID_NO_SLOT ? 2 * height + 2 : 2 * height + 1;
  }
}

static fid_status renumber(fid_poset_plan *plan, fid_builder *builder, uint64_t vertices) {
  const uint32_t count = plan->relation.order.count;
  uint32_t *key = fid_scratch_numbers(builder, count);
  uint32_t *place = fid_scratch_numbers(builder, count);
  uint32_t *counts = fid_scratch_numbers(builder, 2 * count + 2);
  if (key == NULL || place == NULL || counts == NULL)
    return FID_NO_MEMORY;
  find_keys(plan, key);
  fid_places_by_key(key, count, 2 * count + 2, counts, place);
  for (uint32_t x = 0; x < count; x++) {
    plan->relation.order.layer[place[x]] = (uint32_t)fid_max(key[x] / 2, 1) - 1;
    plan->slot[x] = FID_NO_SLOT;
  }
  for (plan->removed = 0; plan->removed < plan->stripped;)
    fid_give_slot(plan, place[plan->in_slot[plan->removed]]);
  return fid_relation_renumber(&plan->relation, builder, vertices, place);
}

fid_status fid_strip(fid_poset_plan *plan, fid_builder *builder, uint64_t vertices,
                     uint32_t height) {
  const fid_components *order = &plan->relation.order;
  uint32_t *degree = fid_scratch_numbers(builder, order->count);
  if (degree == NULL)
    return FID_NO_MEMORY;
  take_out_low_degrees(plan, degree, fid_ceil_div(order->count, 2 * (uint64_t)height));
  if (plan->stripped > 0)
    FID_TRY(renumber(plan, builder, vertices));
  for (uint32_t x = 0; x < order->count; x++)
    if (order->layer[x] == plan->layer_count)
      plan->layers[plan->layer_count++].first = x;
  end_layers(plan);
  return FID_OK;
}
