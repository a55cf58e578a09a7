/* Every directed graph on up to three vertices, loops included, and every acyclic one on five
 * that has its edges running from higher numbers to lower ones. */
#include "problems/poset/poset.h"

enum { MOST_WITH_CYCLES = 3, MOST_VERTICES = 5 };

/* `edges` has a bit for each pair that may be an edge. */
static fid_status visit_graph(unsigned n, bool acyclic, unsigned edges, input_visitor *visit,
                              void *context, fid_error *error) {
  uint64_t offsets[MOST_VERTICES + 1] = {0}, heads[MOST_VERTICES * MOST_VERTICES], count = 0;
  char name[128];
  int used = snprintf(name, sizeof name, "%u vertices with the edges", n);
  for (unsigned tail = 0; tail < n; offsets[++tail] = count)
    for (unsigned head = 0; head < (acyclic ? tail : n); head++, edges >>= 1)
      if (edges & 1) {
        heads[count++] = head;
        used += snprintf(name + used, sizeof name - (size_t)used, " %u>%u", tail, head);
      }
  const fid_input graph = {n, fid_max(n, 1) - 1, heads, count, offsets, n, NULL};
  return visit(&graph, name, context, error);
}

fid_status poset_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  for (unsigned n = 0; n <= MOST_WITH_CYCLES; n++)
    for (unsigned edges = 0; edges < 1U << n * n; edges++)
      FID_TRY(visit_graph(n, false, edges, visit, context, error));
  for (unsigned edges = 0; edges < 1U << MOST_VERTICES * (MOST_VERTICES - 1) / 2; edges++)
    FID_TRY(visit_graph(MOST_VERTICES, true, edges, visit, context, error));
  return FID_OK;
}
