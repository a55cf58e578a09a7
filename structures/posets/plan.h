/* The decisions behind a poset's encoding: its layers, and the order in which elements leave. */
#ifndef FID_POSET_PLAN_H
#define FID_POSET_PLAN_H

#include "structures/posets/poset.h"

typedef struct fid_planned_layer {
  uint32_t first;       /* element */
  uint32_t removed;     /* the slots given out before its merge */
  bool has_inner_edges; /* it is several antichains in one */
  bool has_merge_edges;
} fid_planned_layer;

/* Its lower half has the first `side` slots, and its upper half the next. */
typedef struct fid_planned_biclique {
  uint32_t first_slot;
  uint32_t side;  /* q */
  uint32_t layer; /* of its upper half */
} fid_planned_biclique;

#define FID_NO_SLOT UINT32_MAX

typedef struct fid_poset_plan {
  uint64_t vertices;
  fid_relation relation;
  fid_planned_layer *layers;       /* and one more, whose `first` is the number of elements */
  fid_planned_biclique *bicliques; /* and one more, for its `first_slot` */
  uint32_t *slot;                  /* by element */
  uint32_t *in_slot;               /* the inverse */
  uint32_t layer_count, biclique_count, stripped;
  uint32_t removed; /* the slots given out so far */
} fid_poset_plan;

static inline void fid_give_slot(fid_poset_plan *plan, uint32_t element) {
  plan->in_slot[plan->removed] = element;
  plan->slot[element] = plan->removed++;
}

/* Algorithm Flatten: at most `height` layers, each a run of antichains. */
void fid_flatten(fid_poset_plan *plan, uint32_t height);

/* Lemma 2.6.1: takes out elements of low degree, which leaves at most 4 * height layers. */
fid_status fid_strip(fid_poset_plan *plan, fid_builder *builder, uint64_t vertices,
                     uint32_t height);

/* Algorithm Compress-Flat. Afterwards every element has a slot. It forgets any earlier run. */
fid_status fid_remove_bicliques(fid_poset_plan *plan, fid_builder *builder,
                                const fid_poset_options *options);

#endif
