/* Algorithm Compress-Flat: bicliques while the two lowest layers are dense, then a merge. */
#include <math.h>

#include "structures/posets/biclique.h"
#include "structures/posets/plan.h"

static bool is_dense(const fid_bipartite *graph, uint32_t remaining,
                     const fid_poset_options *options) {
  if (graph->edges == 0 || graph->lower_count + graph->upper_count < options->min_vertices)
    return false;
  const double pairs = (double)remaining * remaining;
  return (double)graph->edges >= pairs / pow(fid_ceil_log2(remaining), options->sparsity);
}

/* About what `sparse` would spend on an element's pairs with those of `others`: the bits
 * themselves, or if it is less, a class and an offset for each word's worth. */
static double sparse_bits(const fid_relation *relation, uint32_t element, const uint64_t *others,
                          const fid_poset_options *options, const double *log_factorial) {
  static const double CLASS_AND_DIRECTORY = 7.5 / 63; /* for each pair */
  const uint64_t *row = fid_relation_row(relation, element);
  double pairs = 0, offsets = 0;
  for (uint64_t word = 0; word < relation->row_words; word++) {
    const unsigned all = fid_popcount(others[word]), ones = fid_popcount(others[word] & row[word]);
    pairs += all;
    offsets += log_factorial[all] - log_factorial[ones] - log_factorial[all - ones];
  }
  return options->block_width == FID_SPARSE_PLAIN
             ? pairs
             : fmin(pairs, offsets + pairs * CLASS_AND_DIRECTORY);
}

/* Whether the edge array of the biclique just found is shorter than the pairs that it takes out of
 * `sparse`: each half's with the other half's layer, and with all higher ones. `others` is a row to
 * work in. */
static bool pays(const fid_poset_plan *plan, const fid_bipartite *graph, uint32_t side,
                 const fid_planned_layer *layer, const fid_poset_options *options,
                 uint64_t *others) {
  const fid_relation *relation = &plan->relation;
  double log_factorial[65] = {0}, saved = 0;
  for (unsigned i = 2; i <= 64; i++)
    log_factorial[i] = log_factorial[i - 1] + log2(i);
  for (uint32_t half = 0; half < 2; half++) {
    const uint32_t own_first = half == 0 ? 0 : layer->first, own_end = layer[half].first;
    memset(others, 0, relation->row_words * sizeof *others);
    for (uint32_t x = 0; x < relation->order.count; x++)
      if (plan->slot[x] == FID_NO_SLOT && (x < own_first || x >= own_end))
        fid_bit_set(others, x);
    for (uint32_t i = 0; i < side; i++)
      saved +=
          sparse_bits(relation, graph->members[half * side + i], others, options, log_factorial);
  }
  return (double)(relation->order.count - plan->removed - 2 * side) * (side + 1) < saved;
}

static void take_bicliques(fid_poset_plan *plan, fid_bipartite *graph, uint32_t index,
                           const fid_poset_options *options, uint64_t *row) {
  while (options->bicliques != FID_NO_BICLIQUES &&
         is_dense(graph, plan->relation.order.count - plan->removed, options)) {
    const uint32_t side = fid_find_biclique(graph, options->pool, options->most_side);
    if (options->bicliques == FID_PAYING_BICLIQUES &&
        !pays(plan, graph, side, &plan->layers[index], options, row))
      return;
    fid_remove_biclique(graph, side);
    plan->bicliques[plan->biclique_count++] = (fid_planned_biclique){plan->removed, side, index};
    for (uint32_t i = 0; i < 2 * side; i++)
      fid_give_slot(plan, graph->members[i]);
  }
}

fid_status fid_remove_bicliques(fid_poset_plan *plan, fid_builder *builder,
                                const fid_poset_options *options) {
  const uint32_t count = plan->relation.order.count;
  fid_bipartite graph;
  FID_TRY(fid_bipartite_init(&graph, builder, &plan->relation));
  uint64_t *row = fid_alloc_bits(builder, count, FID_SCRATCH, "work arrays");
  if (row == NULL)
    return FID_NO_MEMORY;
  while (plan->removed > plan->stripped)
    plan->slot[plan->in_slot[--plan->removed]] = FID_NO_SLOT;
  plan->biclique_count = 0;
  for (uint32_t index = 0; index < plan->layer_count; index++) {
    fid_planned_layer *layer = &plan->layers[index];
    fid_bipartite_advance(&graph, layer->first, layer[1].first, plan->slot);
    take_bicliques(plan, &graph, index, options, row);
    layer->removed = plan->removed;
    layer->has_merge_edges = graph.edges > 0;
  }
  plan->bicliques[plan->biclique_count].first_slot = plan->removed;
  for (uint32_t x = 0; x < count; x++)
    if (plan->slot[x] == FID_NO_SLOT)
      fid_give_slot(plan, x);
  return FID_OK;
}
