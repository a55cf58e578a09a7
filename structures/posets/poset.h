/* A partial order in n^2/4 + o(n^2) bits, with constant-time queries (the thesis, Theorem 2.4.1;
 * Corollary 2.4.1 for any directed graph; Theorem 2.4.2 for the transitive reduction).
 *
 * The elements are first put in O(log n) layers. Then, while the two lowest layers have many edges
 * between them, a biclique of q + q elements is taken out. Whatever is above one of its upper
 * elements is above all its lower ones, so q + 1 bits, not 2q, relate it to each remaining element.
 * When few edges are left they go into a compressed bit string, and the two layers merge.
 * That string alone is often smaller, so by default bicliques are taken only where they save space.
 *
 *   records      | element | layer | slot | biclique |      for each vertex
 *   bicliques    | first slot | offset |                    in order of removal
 *   edge arrays  | upper? | q bits |                        for each biclique and later element
 *   sparse       | stripped rows | triangles | rectangles | the pairs in no edge array
 *   survivors    | layers 0..1 | layers 0..2 | ...          who takes part in each merge
 *
 * An element's slot is its place in the order of removal. The edge arrays take about
 * (1 + 1/q) n^2 / 4 bits. A query reads two records and a layer, then either a biclique and two
 * bits of its edge array, or one bit of `sparse`. */
#ifndef FID_POSET_H
#define FID_POSET_H

#include "structures/posets/relation.h"
#include "structures/posets/sparse.h"
#include "structures/sets/bitvector/bitvector.h"

/* In the order of the `map` parameter's words: how to find an element in an edge array. */
typedef enum fid_poset_map { FID_MAP_BY_SLOT, FID_MAP_BY_RANK } fid_poset_map;

/* In the order of the `bicliques` parameter's words: which of those found are taken out. */
typedef enum fid_poset_bicliques {
  FID_ALL_BICLIQUES,
  FID_PAYING_BICLIQUES, /* those whose edge array is shorter than their pairs would be in `sparse`
                         */
  FID_NO_BICLIQUES,
  FID_SMALLEST_BICLIQUES /* whichever of the three gives the smallest structure */
} fid_poset_bicliques;

typedef struct fid_poset_options {
  uint32_t height;        /* gamma */
  uint32_t height_factor; /* a `height` of 0 stands for this many times log2 n */
  uint32_t min_vertices;  /* sigma_min: two layers with fewer are merged */
  double sparsity;        /* sigma: so are two with under n^2 / log^sigma n edges */
  uint32_t pool;          /* the elements of highest degree that a greedy biclique draws on */
  uint32_t most_side;     /* of a biclique */
  fid_poset_map map;
  fid_poset_bicliques bicliques;
  uint32_t block_width; /* of `sparse`; see fid_sparse_adopt */
} fid_poset_options;

#define FID_NO_TRIANGLE UINT64_MAX

typedef struct fid_poset_layer {
  uint64_t triangle; /* where the pairs within the layer start in `sparse` */
  /* The pair of survivors of ranks i and j in this layer's merge is at origin + i * columns + j. */
  uint64_t origin;
  uint64_t survivors; /* where this merge's bits start in `survivors` */
  uint32_t first;     /* element */
  uint32_t columns;   /* the layer's own survivors; 0 if the merge removed no edge */
  uint32_t removed;   /* the slots given out before the merge */
} fid_poset_layer;

typedef struct fid_poset {
  uint64_t vertices;
  uint32_t elements;
  uint32_t stripped; /* reduction only: the first slots, whose rows are all in `sparse` */
  uint8_t element_width, layer_width;
  fid_packed records, bicliques;
  const fid_poset_layer *layers;
  const uint64_t *edge_arrays;
  fid_sparse_bits sparse;
  fid_bitvector survivors;
  fid_bitvector map_strings; /* FID_MAP_BY_RANK: who is left after each biclique; else empty */
  const uint64_t *reflexive; /* S_R: the vertices that are related to themselves; NULL if none is */
} fid_poset;

FID_DECLARE_KERNELS(fid_poset_kernels)
FID_DECLARE_KERNELS(fid_poset_reduction_kernels)

/* An `options.height` of 0,
 * a `block_width` of FID_SPARSE_SMALLEST, and FID_SMALLEST_BICLIQUES are replaced by what was
 * chosen. */
fid_status fid_poset_init(fid_poset *poset, fid_builder *builder, const fid_input *graph,
                          fid_relation_kind kind, fid_poset_options *options);

/* Theorem 2.4.4. A vertex is related to itself if one of its edges stays in its component. */
fid_status fid_poset_add_reflexive(fid_poset *poset, fid_builder *builder, const fid_input *graph);

typedef struct fid_poset_record {
  uint64_t element, layer, slot, biclique;
} fid_poset_record;

FID_INLINE uint64_t fid_poset_pack(const fid_poset *poset, fid_poset_record record) {
  const uint64_t upper = record.biclique << poset->element_width | record.slot;
  return (upper << poset->layer_width | record.layer) << poset->element_width | record.element;
}

FID_INLINE fid_poset_record fid_poset_unpack(const fid_poset *poset, uint64_t word) {
  const uint64_t upper = word >> poset->element_width >> poset->layer_width;
  return (fid_poset_record){fid_low_bits(word, poset->element_width),
                            fid_low_bits(word >> poset->element_width, poset->layer_width),
                            fid_low_bits(upper, poset->element_width),
                            upper >> poset->element_width};
}

/* Where the row of a stripped slot starts. It has a bit for each later slot. */
FID_INLINE uint64_t fid_stripped_row(uint64_t elements, uint64_t slot) {
  return slot * elements - fid_pairs(slot + 1);
}

#endif
