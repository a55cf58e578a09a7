/* The steps that turn a plan into stored bits, shared by the succinct poset structures. */
#ifndef FID_POSET_ENCODE_H
#define FID_POSET_ENCODE_H

#include "structures/posets/plan.h"

/* Writes a structure for a finished plan into `self`. It may replace options by what it chose. */
typedef fid_status fid_poset_encoder(void *self, fid_builder *builder, const fid_poset_plan *plan,
                                     fid_poset_options *options);

/* Plans the graph and encodes it into the `size` bytes at `self`. An `options.height` of 0 and
 * FID_SMALLEST_BICLIQUES are replaced by what was used. */
fid_status fid_poset_build(void *self, size_t size, fid_poset_encoder *encode, fid_builder *builder,
                           const fid_input *graph, fid_relation_kind kind,
                           fid_poset_options *options);

/* Each of the others fills some fields of a fid_poset, and this one must come first. */
fid_status fid_store_records(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan);

/* The bits that one biclique takes in `edge_arrays`. */
typedef uint64_t fid_biclique_size(const fid_poset_plan *plan,
                                   const fid_planned_biclique *biclique);

/* Fills `bicliques`, and gives `edge_arrays` zeroed room. */
fid_status fid_place_bicliques(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                               fid_biclique_size *size, const char *part, uint64_t **bits);

/* The same, with the edge arrays of Lemma 2.5.4 written. */
fid_status fid_store_edge_arrays(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                                 fid_poset_map map);

/* Fills `layers`, `survivors` and `sparse`. If `covers` is not NULL, it gets the same pairs of the
 * reduction, at the same positions. */
fid_status fid_store_sparse(fid_poset *poset, fid_builder *builder, const fid_poset_plan *plan,
                            uint32_t *block_width, fid_sparse_bits *covers);

/* ---- Edge arrays ---- */

/* Scratch; NULL if there is no memory. A slot outside every biclique has 0. */
const uint32_t *fid_bicliques_by_slot(fid_builder *builder, const fid_poset_plan *plan);

static inline uint64_t fid_later_elements(const fid_poset_plan *plan,
                                          const fid_planned_biclique *biclique) {
  return plan->relation.order.count - biclique[1].first_slot;
}

/* Sets in the row `upper_half` the elements whose entries describe the biclique's upper half: those
 * of the lower layer, and higher ones that are related to it. The others' describe the lower half.
 */
void fid_control_bits(const fid_poset_plan *plan, const fid_planned_biclique *biclique,
                      uint64_t *upper_half);

#endif
