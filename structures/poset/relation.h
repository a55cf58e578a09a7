/* From a directed graph to the partial order of its strongly connected components, as a bit matrix
 * to build from. Everything here is scratch.
 *
 * A `poset` input has n vertices, and n groups: `values[offsets[v] .. offsets[v + 1])` are the
 * heads of the edges that leave v, in any order. Loops, repeats and cycles are allowed. */
#ifndef FID_POSET_RELATION_H
#define FID_POSET_RELATION_H

#include "structures/bits/packed.h"

#define FID_POSET_MAX_VERTICES (UINT32_MAX - 1)
#define FID_POSET_MAX_ELEMENTS (UINT32_C(1) << 18)

typedef enum fid_relation_kind { FID_CLOSURE, FID_REDUCTION } fid_relation_kind;

/* Components are the poset's elements. They are numbered along a linear extension. */
typedef struct fid_components {
  uint32_t count;    /* Phi */
  uint32_t *element; /* by vertex */
  uint32_t *layer;   /* by element, never decreasing; at first its height, from 0 */
} fid_components;

typedef struct fid_relation {
  fid_components order;
  uint64_t row_words;
  uint64_t *rows; /* symmetric: of two related elements, the one numbered lower is below */
} fid_relation;

/* FID_BAD_INPUT unless the input is a graph as described above. */
fid_status fid_check_graph(const fid_input *graph, fid_error *error);

/* Numbers the components by height. */
fid_status fid_find_components(fid_components *found, fid_builder *builder, const fid_input *graph);

fid_status fid_relation_init(fid_relation *relation, fid_builder *builder, const fid_input *graph,
                             fid_relation_kind kind);

/* Gives element x the number `renumbered[x]`. The caller sets the layers afresh. */
fid_status fid_relation_renumber(fid_relation *relation, fid_builder *builder, uint64_t vertices,
                                 const uint32_t *renumbered);

static inline uint64_t *fid_relation_row(const fid_relation *relation, uint64_t element) {
  return relation->rows + element * relation->row_words;
}

/* The pairs among `count` items; with i < j, pair (i, j) is number fid_pairs(j) + i. */
FID_INLINE uint64_t fid_pairs(uint64_t count) {
  return count * (count - 1) / 2;
}

/* The first one in [from, end), or `end`. */
static inline uint32_t fid_next_one(const uint64_t *words, uint32_t from, uint32_t end) {
  for (; from < end; from = (from | 63) + 1) {
    const uint64_t rest = words[from / 64] >> from % 64;
    if (rest != 0)
      return (uint32_t)fid_min(from + fid_lowest_one(rest), end);
  }
  return end;
}

static inline uint32_t *fid_scratch_numbers(fid_builder *builder, uint64_t count) {
  return fid_alloc(builder, count, sizeof(uint32_t), FID_SCRATCH, "work arrays");
}

/* Writes each item's place in the stable order by key. Keys are below `key_range`, and `counts`
 * has room for that many. */
void fid_places_by_key(const uint32_t *keys, uint32_t count, uint32_t key_range, uint32_t *counts,
                       uint32_t *places);

#endif
