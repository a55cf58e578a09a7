/* Plans a poset's encoding and writes it. */
#include "structures/core/arena.h"
#include "structures/posets/plan.h"

static fid_status plan_layers(fid_poset_plan *plan, fid_builder *builder, const fid_input *graph,
                              fid_relation_kind kind, fid_poset_options *options) {
  FID_TRY(fid_relation_init(&plan->relation, builder, graph, kind));
  const uint32_t count = plan->relation.order.count;
  plan->layers = fid_alloc(builder, count + 1, sizeof *plan->layers, FID_SCRATCH, "plan");
  plan->bicliques = fid_alloc(builder, count / 2 + 1, sizeof *plan->bicliques, FID_SCRATCH, "plan");
  plan->slot = fid_scratch_numbers(builder, count);
  plan->in_slot = fid_scratch_numbers(builder, count);
  if (plan->layers == NULL || plan->bicliques == NULL || plan->slot == NULL ||
      plan->in_slot == NULL)
    return FID_NO_MEMORY;
  for (uint32_t x = 0; x < count; x++)
    plan->slot[x] = FID_NO_SLOT;
  if (options->height == 0)
    options->height = (uint32_t)fid_max(fid_ceil_log2(count), 1);
  if (kind == FID_REDUCTION)
    return fid_strip(plan, builder, graph->n, options->height);
  fid_flatten(plan, options->height);
  return FID_OK;
}

/* ---- Records ---- */

static fid_status store_records(fid_poset *poset, fid_builder *builder,
                                const fid_poset_plan *plan) {
  const fid_components *order = &plan->relation.order;
  uint32_t *biclique_of = fid_scratch_numbers(builder, order->count); /* by slot */
  if (biclique_of == NULL)
    return FID_NO_MEMORY;
  for (uint32_t i = 0; i < plan->biclique_count; i++)
    for (uint32_t k = 0; k < 2 * plan->bicliques[i].side; k++)
      biclique_of[plan->bicliques[i].first_slot + k] = i;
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

static uint64_t edge_array_bits(const fid_poset_plan *plan, const fid_planned_biclique *biclique) {
  return (uint64_t)(plan->relation.order.count - biclique[1].first_slot) * (biclique->side + 1);
}

/* Lemma 2.5.4. The control bit says which half the other bits are about: the upper one for the
 * lower layer and for higher elements related to it, and otherwise the lower one. */
static void store_entry(const fid_poset_plan *plan, const fid_planned_biclique *biclique,
                        const uint64_t *near_upper, uint32_t x, uint64_t *bits, uint64_t entry) {
  const uint32_t layer = plan->relation.order.layer[x];
  const bool upper =
      layer < biclique->layer || (layer > biclique->layer && fid_bit_get(near_upper, x));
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

/* `near_upper` is a row to work in. With a map string, entries follow the linear extension. */
static void store_edge_array(const fid_poset_plan *plan, uint32_t index, uint64_t *near_upper,
                             uint64_t *bits, uint64_t offset, uint64_t *map_strings) {
  const fid_relation *relation = &plan->relation;
  const fid_planned_biclique *biclique = &plan->bicliques[index];
  const uint32_t end_slot = biclique[1].first_slot;
  memset(near_upper, 0, relation->row_words * sizeof *near_upper);
  for (uint32_t slot = end_slot - biclique->side; slot < end_slot; slot++)
    for (uint64_t word = 0; word < relation->row_words; word++)
      near_upper[word] |= fid_relation_row(relation, plan->in_slot[slot])[word];
  for (uint32_t x = 0, rank = 0; x < relation->order.count; x++) {
    if (plan->slot[x] < end_slot)
      continue;
    const uint64_t place = map_strings != NULL ? rank++ : plan->slot[x] - end_slot;
    store_entry(plan, biclique, near_upper, x, bits, offset + place * (biclique->side + 1));
    if (map_strings != NULL)
      fid_bit_set(map_strings, (uint64_t)index * relation->order.count + x);
  }
}

static fid_status adopt_as(fid_bitvector *vector, fid_builder *builder, uint64_t *words,
                           uint64_t length, const char *part) {
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, part);
  const fid_status status = fid_bitvector_adopt(vector, builder, words, length, 0);
  fid_scope_end(builder, outer);
  return status;
}

static fid_status store_bicliques(fid_poset *poset, fid_builder *builder,
                                  const fid_poset_plan *plan, fid_poset_map map) {
  const uint32_t count = plan->biclique_count;
  const uint64_t map_bits = map == FID_MAP_BY_RANK ? (uint64_t)count * poset->elements : 0;
  uint64_t total = 0;
  for (uint32_t i = 0; i < count; i++)
    total += edge_array_bits(plan, &plan->bicliques[i]);
  uint64_t *bits = fid_alloc_bits(builder, total, FID_DATA, "edge arrays");
  uint64_t *row = fid_alloc_bits(builder, poset->elements, FID_SCRATCH, "work arrays");
  uint64_t *maps =
      map_bits > 0 ? fid_alloc_bits(builder, map_bits, FID_INDEX, "map strings") : NULL;
  if (bits == NULL || row == NULL || (map_bits > 0 && maps == NULL))
    return FID_NO_MEMORY;
  FID_TRY(fid_packed_init(&poset->bicliques, builder, count + 1,
                          poset->element_width + 1U + fid_bit_width(total), FID_INDEX,
                          "bicliques"));
  uint64_t offset = 0;
  for (uint32_t i = 0; i <= count; i++) {
    fid_packed_put(&poset->bicliques, i,
                   offset << (poset->element_width + 1) | plan->bicliques[i].first_slot);
    if (i == count)
      break;
    store_edge_array(plan, i, row, bits, offset, maps);
    offset += edge_array_bits(plan, &plan->bicliques[i]);
  }
  poset->edge_arrays = bits;
  return map_bits > 0 ? adopt_as(&poset->map_strings, builder, maps, map_bits, "map strings")
                      : FID_OK;
}

/* ---- The sparse case, and the edges that flattening removed ---- */

/* Runs twice: to measure the two strings while they are NULL, and then to fill them. */
typedef struct sparse_writer {
  const fid_poset_plan *plan;
  uint64_t *pairs, *survivors;
  uint64_t pair_count, survivor_bits, survivor_count;
  uint32_t *list; /* the survivors of one merge */
} sparse_writer;

static void add_pairs(sparse_writer *out, uint32_t x, const uint32_t *others, uint32_t count) {
  const uint64_t *row = fid_relation_row(&out->plan->relation, x);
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

static fid_status store_layers(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                               uint32_t *block_width) {
  sparse_writer out = {.plan = plan, .list = fid_scratch_numbers(builder, poset->elements)};
  fid_poset_layer *layers =
      fid_alloc(builder, plan->layer_count, sizeof *layers, FID_INDEX, "layers");
  if (out.list == NULL || layers == NULL)
    return FID_NO_MEMORY;
  add_sparse_pairs(&out, layers);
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

/* ---- The whole ---- */

static fid_status encode(fid_poset *poset, fid_builder *builder, fid_poset_plan *plan,
                         uint64_t vertices, fid_poset_options *options) {
  FID_TRY(fid_remove_bicliques(plan, builder, options));
  *poset = (fid_poset){.vertices = vertices,
                       .elements = plan->relation.order.count,
                       .stripped = plan->stripped,
                       .element_width = (uint8_t)fid_ceil_log2(plan->relation.order.count),
                       .layer_width = (uint8_t)fid_ceil_log2(plan->layer_count)};
  FID_TRY(store_records(poset, builder, plan));
  FID_TRY(store_bicliques(poset, builder, plan, options->map));
  return store_layers(poset, builder, plan, &options->block_width);
}

/* Encodes the poset in an arena of its own, only to weigh it. */
static fid_status weigh(const fid_builder *builder, fid_poset_plan *plan, uint64_t vertices,
                        fid_poset_options options, uint64_t *bytes) {
  const uint64_t matrix = plan->relation.order.count * plan->relation.row_words * sizeof(uint64_t);
  const fid_options limits = {.isa = builder->isa, .memory_limit = builder->memory_limit - matrix};
  fid_arena arena;
  fid_poset trial;
  fid_arena_init(&arena, &limits, builder->error);
  const fid_status status = encode(&trial, &arena.builder, plan, vertices, &options);
  fid_arena_seal(&arena);
  *bytes = arena.live_bytes;
  fid_arena_free(&arena);
  return status;
}

/* Whether a biclique pays is an estimate, so the sizes themselves decide. Of equals, the choice
 * nearest the thesis wins. */
static fid_status choose_bicliques(const fid_builder *builder, fid_poset_plan *plan,
                                   uint64_t vertices, fid_poset_options *options) {
  uint64_t least = UINT64_MAX;
  fid_poset_options trial = *options;
  for (trial.bicliques = FID_ALL_BICLIQUES; trial.bicliques <= FID_NO_BICLIQUES;
       trial.bicliques++) {
    uint64_t bytes;
    FID_TRY(weigh(builder, plan, vertices, trial, &bytes));
    if (bytes < least) {
      least = bytes;
      options->bicliques = trial.bicliques;
    }
    if (plan->biclique_count == 0) /* so the later choices give this same structure */
      break;
  }
  return FID_OK;
}

fid_status fid_poset_init(fid_poset *poset, fid_builder *builder, const fid_input *graph,
                          fid_relation_kind kind, fid_poset_options *options) {
  fid_poset_plan plan = {0};
  FID_TRY(plan_layers(&plan, builder, graph, kind, options));
  if (options->bicliques == FID_SMALLEST_BICLIQUES)
    FID_TRY(choose_bicliques(builder, &plan, graph->n, options));
  return encode(poset, builder, &plan, graph->n, options);
}
