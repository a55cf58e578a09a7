/* From a directed graph to the partial order of its strongly connected components, as a bit matrix
 * to build from. Everything here is scratch. */
#ifndef FID_POSET_RELATION_H
#define FID_POSET_RELATION_H

#include "structures/posets/components.h"

typedef enum fid_relation_kind { FID_CLOSURE, FID_REDUCTION, FID_BOTH } fid_relation_kind;

typedef struct fid_relation {
  fid_components order;
  uint64_t row_words;
  uint64_t *rows;   /* symmetric: of two related elements, the one numbered lower is below */
  uint64_t *covers; /* FID_BOTH: the reduction, while `rows` is the closure; otherwise NULL */
} fid_relation;

fid_status fid_relation_init(fid_relation *relation, fid_builder *builder, const fid_input *graph,
                             fid_relation_kind kind);

/* Gives element x the number `renumbered[x]`. The caller sets the layers afresh. */
fid_status fid_relation_renumber(fid_relation *relation, fid_builder *builder, uint64_t vertices,
                                 const uint32_t *renumbered);

/* Each vertex's element, as a part of a structure. */
fid_status fid_store_elements(fid_packed *elements, fid_builder *builder,
                              const fid_components *order, uint64_t vertices);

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

#endif
