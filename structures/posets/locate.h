/* Algorithm Precedence-Query: where a pair of elements is stored. */
#ifndef FID_POSET_LOCATE_H
#define FID_POSET_LOCATE_H

#include "structures/posets/poset.h"

/* Two elements, of which `lower` comes first in the linear extension, and `first` in slot order. */
typedef struct fid_poset_pair {
  fid_poset_record lower, upper, first, other;
} fid_poset_pair;

FID_INLINE fid_poset_pair fid_pair_of(const fid_poset *poset, uint64_t lower_word,
                                      uint64_t upper_word) {
  const fid_poset_record lower = fid_poset_unpack(poset, lower_word);
  const fid_poset_record upper = fid_poset_unpack(poset, upper_word);
  const bool lower_first = lower.slot < upper.slot;
  return (fid_poset_pair){lower, upper,
                          fid_poset_unpack(poset, fid_choose(lower_first, lower_word, upper_word)),
                          fid_poset_unpack(poset, fid_choose(lower_first, upper_word, lower_word))};
}

/* False if a is no vertex, or b is none, or a does not come before b in the linear extension.
 * `*same` then says whether they are in one component. */
FID_INLINE bool fid_order_pair(const fid_poset *poset, const uint64_t *args, fid_poset_pair *pair,
                               bool *same) {
  *same = false;
  if (FID_UNLIKELY(fid_max(args[0], args[1]) >= poset->vertices))
    return false;
  const uint64_t a = fid_packed_get(&poset->records, args[0]);
  const uint64_t b = fid_packed_get(&poset->records, args[1]);
  *same = a == b;
  if (fid_poset_unpack(poset, a).element >= fid_poset_unpack(poset, b).element)
    return false;
  *pair = fid_pair_of(poset, a, b);
  return true;
}

/* Whether `first` left in a biclique before the two elements' layers merged. */
FID_INLINE bool fid_pair_left_in_biclique(const fid_poset *poset, const fid_poset_pair *pair) {
  return pair->lower.layer != pair->upper.layer &&
         pair->first.slot < poset->layers[pair->upper.layer].removed;
}

/* ---- The dense case ---- */

typedef struct fid_biclique {
  uint64_t first_slot, end_slot;
  uint64_t side;   /* q */
  uint64_t offset; /* in `edge_arrays` */
} fid_biclique;

FID_INLINE fid_biclique fid_biclique_at(const fid_poset *poset, uint64_t index) {
  const unsigned slot_width = poset->element_width + 1U;
  const uint64_t word = fid_packed_get(&poset->bicliques, index);
  const uint64_t first = fid_low_bits(word, slot_width);
  const uint64_t end = fid_low_bits(fid_packed_get(&poset->bicliques, index + 1), slot_width);
  return (fid_biclique){first, end, (end - first) / 2, word >> slot_width};
}

/* Whether the element of the entry at `place` is related to the biclique's member number `member`.
 * An edge from the upper half implies one from all of the lower half in the closure, and rules them
 * all out in the reduction (Lemmas 2.5.4 and 2.6.2). */
FID_INLINE bool fid_edge_array_get(const fid_poset *poset, const fid_biclique *biclique,
                                   uint64_t member, uint64_t place, fid_relation_kind kind) {
  const uint64_t side = biclique->side, entry = biclique->offset + place * (side + 1);
  const bool is_upper = member >= side, about_upper = fid_bit_get(poset->edge_arrays, entry);
  const bool stored =
      fid_bit_get(poset->edge_arrays, entry + 1 + member - fid_choose(is_upper, side, 0));
  if (about_upper == is_upper)
    FID_TRACE("poset stored bit");
  if (about_upper && !is_upper)
    FID_TRACE("poset implied by the upper half");
  return fid_choose(about_upper == is_upper, stored, about_upper & (kind == FID_CLOSURE));
}

/* Map of Lemma 2.5.7: the element's place among those left after the biclique. */
FID_OUTLINE uint64_t fid_place_by_rank(const fid_poset *poset, uint64_t biclique,
                                       uint64_t element) {
  FID_TRACE("poset map string");
  const uint64_t start = biclique * poset->elements;
  return fid_bitvector_rank(&poset->map_strings, start + element) -
         fid_bitvector_rank(&poset->map_strings, start);
}

/* For a pair that fid_pair_left_in_biclique. */
FID_INLINE bool fid_related_by_biclique(const fid_poset *poset, const fid_poset_pair *pair,
                                        fid_relation_kind kind) {
  const fid_biclique biclique = fid_biclique_at(poset, pair->first.biclique);
  if (FID_UNLIKELY(pair->other.slot < biclique.end_slot)) {
    FID_TRACE("poset same biclique");
    return true;
  }
  const uint64_t place = poset->map_strings.length > 0
                             ? fid_place_by_rank(poset, pair->first.biclique, pair->other.element)
                             : pair->other.slot - biclique.end_slot;
  return fid_edge_array_get(poset, &biclique, pair->first.slot - biclique.first_slot, place, kind);
}

/* ---- The sparse case ---- */

#define FID_NO_POSITION UINT64_MAX

/* Both elements were still there when the upper one's layer merged with those below it. */
FID_OUTLINE uint64_t fid_merge_position(const fid_poset *poset, const fid_poset_layer *layer,
                                        uint64_t lower, uint64_t upper) {
  if (layer->columns == 0)
    return FID_NO_POSITION;
  FID_TRACE("poset merge");
  const uint64_t row = fid_bitvector_rank(&poset->survivors, layer->survivors + lower);
  const uint64_t column = fid_bitvector_rank(&poset->survivors, layer->survivors + upper);
  return layer->origin + row * layer->columns + column;
}

/* The position in `sparse` of any other pair; FID_NO_POSITION if it has none, being unrelated. */
FID_INLINE uint64_t fid_sparse_position(const fid_poset *poset, const fid_poset_pair *pair) {
  const fid_poset_layer *layer = &poset->layers[pair->upper.layer];
  if (pair->lower.layer != pair->upper.layer)
    return fid_merge_position(poset, layer, pair->lower.element, pair->upper.element);
  if (layer->triangle == FID_NO_TRIANGLE)
    return FID_NO_POSITION;
  FID_TRACE("poset flattened");
  return layer->triangle + fid_pairs(pair->upper.element - layer->first) + pair->lower.element -
         layer->first;
}

/* ---- Both ---- */

FID_INLINE bool fid_pair_related(const fid_poset *poset, const fid_poset_pair *pair,
                                 fid_relation_kind kind) {
  if (kind == FID_REDUCTION && pair->first.slot < poset->stripped) {
    FID_TRACE("poset stripped");
    return fid_sparse_get(&poset->sparse, fid_stripped_row(poset->elements, pair->first.slot) +
                                              pair->other.slot - pair->first.slot - 1);
  }
  if (fid_pair_left_in_biclique(poset, pair))
    return fid_related_by_biclique(poset, pair, kind);
  const uint64_t position = fid_sparse_position(poset, pair);
  return position != FID_NO_POSITION && fid_sparse_get(&poset->sparse, position);
}

/* Whether vertex args[0] is below args[1]; `if_same` if they are in one component. */
FID_INLINE bool fid_poset_below(const fid_poset *poset, const uint64_t *args,
                                fid_relation_kind kind, bool if_same) {
  fid_poset_pair pair;
  bool same;
  return fid_order_pair(poset, args, &pair, &same) ? fid_pair_related(poset, &pair, kind)
                                                   : if_same & same;
}

#endif
