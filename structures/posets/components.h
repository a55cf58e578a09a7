/* The strongly connected components of a directed graph.
 *
 * A `poset` input has n vertices, and n groups: `values[offsets[v] .. offsets[v + 1])` are the
 * heads of the edges that leave v, in any order. Loops, repeats and cycles are allowed. */
#ifndef FID_POSET_COMPONENTS_H
#define FID_POSET_COMPONENTS_H

#include "structures/components/bits/packed.h"

#define FID_POSET_MAX_VERTICES (UINT32_MAX - 1)
#define FID_POSET_MAX_ELEMENTS (UINT32_C(1) << 18)

/* Components are the poset's elements. They are numbered along a linear extension. */
typedef struct fid_components {
  uint32_t count;    /* Phi */
  uint32_t *element; /* by vertex */
  uint32_t *layer;   /* by element, never decreasing; at first its height, from 0 */
} fid_components;

/* FID_BAD_INPUT unless the input is a graph as described above. */
fid_status fid_check_graph(const fid_input *graph, fid_error *error);

/* Numbers the components by height. */
fid_status fid_find_components(fid_components *found, fid_builder *builder, const fid_input *graph);

static inline uint32_t *fid_scratch_numbers(fid_builder *builder, uint64_t count) {
  return fid_alloc(builder, count, sizeof(uint32_t), FID_SCRATCH, "work arrays");
}

/* Writes each item's place in the stable order by key. Keys are below `key_range`, and `counts`
 * has room for that many. */
void fid_places_by_key(const uint32_t *keys, uint32_t count, uint32_t key_range, uint32_t *counts,
                       uint32_t *places);

#endif
