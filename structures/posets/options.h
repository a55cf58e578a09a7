/* The parameters that the succinct poset structures share. */
#ifndef FID_POSET_OPTIONS_H
#define FID_POSET_OPTIONS_H

#include "structures/posets/poset.h"

#define FID_POSET_PLAN_PARAMS(usual_height, sparsity)                                              \
  {"gamma", FID_INTEGER, "auto", 1, 256, NULL, "the height to flatten to; auto is " usual_height}, \
      {"smallest",                                                                                 \
       FID_INTEGER,                                                                                \
       "16",                                                                                       \
       2,                                                                                          \
       FID_POSET_MAX_ELEMENTS,                                                                     \
       NULL,                                                                                       \
       "two layers with fewer elements are merged without seeking bicliques"},                     \
      {"sparsity",                                                                                 \
       FID_REAL,                                                                                   \
       sparsity,                                                                                   \
       0,                                                                                          \
       16,                                                                                         \
       NULL,                                                                                       \
       "so are two with under n^2 / log^sparsity n edges"},                                        \
  {                                                                                                \
    "pool", FID_INTEGER, "512", 1, FID_POSET_MAX_ELEMENTS, NULL,                                   \
        "the elements of highest degree that a greedy biclique draws on"                           \
  }

#define FID_POSET_BICLIQUES_PARAM                                                                  \
  {                                                                                                \
    "bicliques", FID_CHOICE, "auto", 0, 0, "all|paying|none",                                      \
        "which to take out: all, as the thesis does, or those that save space; auto is the "       \
        "smallest"                                                                                 \
  }

/* Flattening leaves n^2 / gamma pairs outside the edge arrays. A structure that stores those twice
 * flattens to this many times log2 n. Its thinner layers need a higher sparsity to count as dense.
 */
#define FID_POSET_TALLER 4
#define FID_POSET_TALLER_PARAMS(sparsity)                                                          \
  FID_POSET_PLAN_PARAMS("4 log2 n", sparsity), FID_POSET_BICLIQUES_PARAM

/* The positions of FID_POSET_PLAN_PARAMS, which come first. */
enum {
  FID_POSET_GAMMA,
  FID_POSET_SMALLEST,
  FID_POSET_SPARSITY,
  FID_POSET_POOL,
  FID_POSET_PLANNING
};

/* `bicliques` is the position of FID_POSET_BICLIQUES_PARAM. */
static inline fid_poset_options fid_poset_read_options(const fid_value *values, size_t bicliques) {
  const fid_value *gamma = &values[FID_POSET_GAMMA], *which = &values[bicliques];
  return (fid_poset_options){.height = gamma->automatic ? 0 : (uint32_t)gamma->integer,
                             .height_factor = 1,
                             .min_vertices = (uint32_t)values[FID_POSET_SMALLEST].integer,
                             .sparsity = values[FID_POSET_SPARSITY].real,
                             .pool = (uint32_t)values[FID_POSET_POOL].integer,
                             .most_side = UINT32_MAX,
                             .bicliques = which->automatic ? FID_SMALLEST_BICLIQUES
                                                           : (fid_poset_bicliques)which->integer,
                             .block_width = FID_SPARSE_SMALLEST};
}

static inline void fid_poset_resolve(fid_value *values, size_t bicliques,
                                     const fid_poset_options *options) {
  fid_resolve(&values[FID_POSET_GAMMA], options->height);
  fid_resolve(&values[bicliques], options->bicliques);
}

#endif
