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

fid_status fid_remove_bicliques(fid_poset_plan *plan, fid_builder *builder,
                                const fid_poset_options *options) {
  const uint32_t count = plan->relation.order.count;
  fid_bipartite graph;
  FID_TRY(fid_bipartite_init(&graph, builder, &plan->relation));
  for (uint32_t index = 0; index < plan->layer_count; index++) {
    fid_planned_layer *layer = &plan->layers[index];
    fid_bipartite_advance(&graph, layer->first, layer[1].first, plan->slot);
    while (is_dense(&graph, count - plan->removed, options)) {
      const uint32_t side = fid_take_biclique(&graph, options->pool);
      plan->bicliques[plan->biclique_count++] = (fid_planned_biclique){plan->removed, side, index};
      for (uint32_t i = 0; i < 2 * side; i++)
        fid_give_slot(plan, graph.members[i]);
    }
    layer->removed = plan->removed;
    layer->has_merge_edges = graph.edges > 0;
  }
  plan->bicliques[plan->biclique_count].first_slot = plan->removed;
  for (uint32_t x = 0; x < count; x++)
    if (plan->slot[x] == FID_NO_SLOT)
      fid_give_slot(plan, x);
  return FID_OK;
}
