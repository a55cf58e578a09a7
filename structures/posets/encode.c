#include "structures/posets/encode.h"

static fid_status adopt_as(fid_bitvector *vector, fid_builder *builder, uint64_t *words,
                           uint64_t length, const char *part) {
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, part);
  const fid_status status = fid_bitvector_adopt(vector, builder, words, length, 0);
  fid_scope_end(builder, outer);
  return status;
}

/* ---- Records ---- */

const uint32_t *fid_bicliques_by_slot(fid_builder *builder, const fid_poset_plan *plan) {
  uint32_t *biclique_of = fid_scratch_numbers(builder, plan->relation.order.count);
  for (uint32_t i = 0; biclique_of != NULL && i < plan->biclique_count; i++)
    for (uint32_t k = 0; k < 2 * plan->bicliques[i].side; k++)
      biclique_of[plan->bicliques[i].first_slot + k] = i;
  return biclique_of;
}

fid_status fid_store_records(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan) {
  const fid_components *order = &plan->relation.order;
  const uint32_t *biclique_of = fid_bicliques_by_slot(builder, plan);
  if (biclique_of == NULL)
    return FID_NO_MEMORY;
  *poset = (fid_poset){.vertices = plan->vertices,
                       .elements = order->count,
                       .stripped = plan->stripped,
                       .element_width = (uint8_t)fid_ceil_log2(order->count),
                       .layer_width = (uint8_t)fid_ceil_log2(plan->layer_count)};
  const unsigned width =
      2U * poset->element_width + poset->layer_width + fid_ceil_log2(plan->biclique_count);
  FID_TRY(fid_packed_init(&poset->records, builder, poset->vertices, width, FID_INDEX, "records"));
  for (uint64_t vertex = 0; vertex < poset->vertices; vertex++) {
    const uint32_t x = order->element[vertex], slot = plan->slot[x];
    const fid_poset_record record = {x, order->layer[x], slot, biclique_of[slot]};
    fid_packed_put(&poset->records, vertex, fid_poset_pack(poset, record));
  }
  return FID_OK;
}

/* ---- The dense case ---- */

fid_status fid_place_bicliques(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                               fid_biclique_size *size, const char *part, uint64_t **bits) {
  const uint32_t count = plan->biclique_count;
  uint64_t total = 0, offset = 0;
  for (uint32_t i = 0; i < count; i++)
    total += size(plan, &plan->bicliques[i]);
  poset->edge_arrays = *bits = fid_alloc_bits(builder, total, FID_DATA, part);
  if (*bits == NULL)
    return FID_NO_MEMORY;
  FID_TRY(fid_packed_init(&poset->bicliques, builder, count + 1,
                          poset->element_width + 1U + fid_bit_width(total), FID_INDEX,
                          "bicliques"));
  for (uint32_t i = 0; i <= count; i++) {
    fid_packed_put(&poset->bicliques, i,
                   offset << (poset->element_width + 1) | plan->bicliques[i].first_slot);
    offset += i < count ? size(plan, &plan->bicliques[i]) : 0;
  }
  return FID_OK;
}

void fid_control_bits(const fid_poset_plan *plan, const fid_planned_biclique *biclique,
                      uint64_t *upper_half) {
  const fid_relation *relation = &plan->relation;
  const fid_planned_layer *layer = &plan->layers[biclique->layer];
  memset(upper_half, 0, relation->row_words * sizeof *upper_half);
  for (uint32_t slot = biclique->first_slot + biclique->side; slot < biclique[1].first_slot; slot++)
    for (uint64_t word = 0; word < relation->row_words; word++)
      upper_half[word] |= fid_relation_row(relation, plan->in_slot[slot])[word];
  for (uint32_t x = 0; x < layer[1].first; x++) {
    upper_half[x / 64] &= ~(UINT64_C(1) << x % 64);
    upper_half[x / 64] |= (uint64_t)(x < layer->first) << x % 64;
  }
}

static uint64_t edge_array_bits(const fid_poset_plan *plan, const fid_planned_biclique *biclique) {
  return fid_later_elements(plan, biclique) * (biclique->side + 1);
}

/* Lemma 2.5.4: the control bit, and then the element's relations with one half. */
static void store_entry(const fid_poset_plan *plan, const fid_planned_biclique *biclique,
                        bool upper, uint32_t x, uint64_t *bits, uint64_t entry) {
  const uint32_t *half = plan->in_slot + biclique->first_slot + (upper ? biclique->side : 0);
  if (upper)
    fid_bit_set(bits, entry);
  for (uint32_t first = 0; first < biclique->side; first += 64) {
    uint64_t related = 0;
    for (uint64_t i = fid_min(first + 64, biclique->side); i-- > first;)
      related = related << 1 | fid_bit_get(fid_relation_row(&plan->relation, half[i]), x);
    fid_bits_put(bits, entry + 1 + first, related);
  }
}

/* `upper_half` is a row to work in. With a map string, entries follow the linear extension. */
static void store_edge_array(const fid_poset_plan *plan, uint32_t index, uint64_t *upper_half,
                             uint64_t *bits, uint64_t offset, uint64_t *map_strings) {
  const fid_relation *relation = &plan->relation;
  const fid_planned_biclique *biclique = &plan->bicliques[index];
  const uint32_t end_slot = biclique[1].first_slot;
  fid_control_bits(plan, biclique, upper_half);
  for (uint32_t x = 0, rank = 0; x < relation->order.count; x++) {
    if (plan->slot[x] < end_slot)
      continue;
    const uint64_t place = map_strings != NULL ? rank++ : plan->slot[x] - end_slot;
    store_entry(plan, biclique, fid_bit_get(upper_half, x), x, bits,
                offset + place * (biclique->side + 1));
    if (map_strings != NULL)
      fid_bit_set(map_strings, (uint64_t)index * relation->order.count + x);
  }
}

fid_status fid_store_edge_arrays(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                                 fid_poset_map map) {
  const uint32_t count = plan->biclique_count;
  const uint64_t map_bits = map == FID_MAP_BY_RANK ? (uint64_t)count * poset->elements : 0;
  uint64_t *bits, offset = 0;
  FID_TRY(fid_place_bicliques(poset, builder, plan, edge_array_bits, "edge arrays", &bits));
  uint64_t *row = fid_alloc_bits(builder, poset->elements, FID_SCRATCH, "work arrays");
  uint64_t *maps =
      map_bits > 0 ? fid_alloc_bits(builder, map_bits, FID_INDEX, "map strings") : NULL;
  if (row == NULL || (map_bits > 0 && maps == NULL))
    return FID_NO_MEMORY;
  for (uint32_t i = 0; i < count; i++) {
    store_edge_array(plan, i, row, bits, offset, maps);
    offset += edge_array_bits(plan, &plan->bicliques[i]);
  }
  return map_bits > 0 ? adopt_as(&poset->map_strings, builder, maps, map_bits, "map strings")
                      : FID_OK;
}

/* ---- The sparse case, and the edges that flattening removed ---- */

/* Runs twice: to measure the two strings while they are NULL, and then to fill them. */
typedef struct sparse_writer {
  const fid_poset_plan *plan;
  const uint64_t *rows; /* the closure or the reduction */
  uint64_t *pairs, *survivors;
  uint64_t pair_count, survivor_bits, survivor_count;
  uint32_t *list; /* the survivors of one merge */
} sparse_writer;

static void add_pairs(sparse_writer *out, uint32_t x, const uint32_t *others, uint32_t count) {
  const uint64_t *row = out->rows + x * out->plan->relation.row_words;
  for (uint32_t i = 0; out->pairs != NULL && i < count; i++)
    fid_bits_put(out->pairs, out->pair_count + i, fid_bit_get(row, others[i]));
  out->pair_count += count;
}

static void add_triangle(sparse_writer *out, uint32_t first, uint32_t end) {
  for (uint32_t x = first; x < end; x++) {
    add_pairs(out, x, out->list, x - first);
    out->list[x - first] = x;
  }
}

static void add_rectangle(sparse_writer *out, const fid_planned_layer *planned,
                          fid_poset_layer *layer) {
  uint32_t count = 0, rows = 0;
  for (uint32_t x = 0; x < planned[1].first; x++) {
    if (out->plan->slot[x] < planned->removed)
      continue;
    if (out->survivors != NULL)
      fid_bit_set(out->survivors, out->survivor_bits + x);
    out->list[count++] = x;
    rows += x < planned->first;
  }
  layer->columns = count - rows;
  layer->survivors = out->survivor_bits;
  layer->origin = out->pair_count - out->survivor_count * (layer->columns + 1) - rows;
  for (uint32_t row = 0; row < rows; row++)
    add_pairs(out, out->list[row], out->list + rows, layer->columns);
  out->survivor_bits += planned[1].first;
  out->survivor_count += count;
}

static void add_sparse_pairs(sparse_writer *out, fid_poset_layer *layers) {
  const fid_poset_plan *plan = out->plan;
  out->pair_count = out->survivor_bits = out->survivor_count = 0;
  for (uint32_t slot = 0; slot < plan->stripped; slot++)
    add_pairs(out, plan->in_slot[slot], plan->in_slot + slot + 1,
              plan->relation.order.count - slot - 1);
  for (uint32_t i = 0; i < plan->layer_count; i++) {
    const fid_planned_layer *planned = &plan->layers[i];
    layers[i] =
        (fid_poset_layer){.triangle = planned->has_inner_edges ? out->pair_count : FID_NO_TRIANGLE,
                          .first = planned->first,
                          .removed = planned->removed};
    if (planned->has_inner_edges)
      add_triangle(out, planned->first, planned[1].first);
    if (planned->has_merge_edges)
      add_rectangle(out, planned, &layers[i]);
  }
}

static fid_status store_covers(fid_sparse_bits *covers, fid_builder *builder, sparse_writer out,
                               fid_poset_layer *layers, uint32_t block_width) {
  out.rows = out.plan->relation.covers;
  out.pairs = fid_alloc_bits(builder, out.pair_count, FID_DATA, "sparse covers");
  if (out.pairs == NULL)
    return FID_NO_MEMORY;
  add_sparse_pairs(&out, layers);
  return fid_sparse_adopt(covers, builder, out.pairs, out.pair_count, &block_width,
                          "sparse covers");
}

fid_status fid_store_sparse(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                            uint32_t *block_width, fid_sparse_bits *covers) {
  sparse_writer out = {.plan = plan,
                       .rows = plan->relation.rows,
                       .list = fid_scratch_numbers(builder, poset->elements)};
  fid_poset_layer *layers =
      fid_alloc(builder, plan->layer_count, sizeof *layers, FID_INDEX, "layers");
  if (out.list == NULL || layers == NULL)
    return FID_NO_MEMORY;
  add_sparse_pairs(&out, layers);
  if (covers != NULL)
    FID_TRY(store_covers(covers, builder, out, layers, *block_width));
  out.pairs = fid_alloc_bits(builder, out.pair_count, FID_DATA, "sparse pairs");
  out.survivors = fid_alloc_bits(builder, out.survivor_bits, FID_INDEX, "layers");
  if (out.pairs == NULL || out.survivors == NULL)
    return FID_NO_MEMORY;
  add_sparse_pairs(&out, layers);
  poset->layers = layers;
  FID_TRY(fid_sparse_adopt(&poset->sparse, builder, out.pairs, out.pair_count, block_width,
                           "sparse pairs"));
  return adopt_as(&poset->survivors, builder, out.survivors, out.survivor_bits, "layers");
}
