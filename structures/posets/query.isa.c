/* Algorithm Precedence-Query. */
#include "structures/posets/poset.h"

/* Both elements were still there when the upper one's layer merged with those below it. */
FID_OUTLINE bool in_merge(const fid_poset *poset, const fid_poset_layer *layer, uint64_t lower,
                          uint64_t upper) {
  if (layer->columns == 0)
    return false;
  FID_TRACE("poset merge");
  const uint64_t row = fid_bitvector_rank(&poset->survivors, layer->survivors + lower);
  const uint64_t column = fid_bitvector_rank(&poset->survivors, layer->survivors + upper);
  return fid_sparse_get(&poset->sparse, layer->origin + row * layer->columns + column);
}

/* Map of Lemma 2.5.7: the element's place among those left after the biclique. */
FID_OUTLINE uint64_t place_by_rank(const fid_poset *poset, uint64_t biclique, uint64_t element) {
  FID_TRACE("poset map string");
  const uint64_t start = biclique * poset->elements;
  return fid_bitvector_rank(&poset->map_strings, start + element) -
         fid_bitvector_rank(&poset->map_strings, start);
}

/* `first` left in a biclique, no later than `other`, which is in another layer. */
FID_INLINE bool in_edge_array(const fid_poset *poset, fid_poset_record first,
                              fid_poset_record other, fid_relation_kind kind) {
  const unsigned slot_width = poset->element_width + 1U;
  const uint64_t biclique = fid_packed_get(&poset->bicliques, first.biclique);
  const uint64_t first_slot = fid_low_bits(biclique, slot_width);
  const uint64_t end_slot =
      fid_low_bits(fid_packed_get(&poset->bicliques, first.biclique + 1), slot_width);
  if (FID_UNLIKELY(other.slot < end_slot)) {
    FID_TRACE("poset same biclique");
    return true;
  }
  const uint64_t side = (end_slot - first_slot) / 2, member = first.slot - first_slot;
  const uint64_t place = poset->map_strings.length > 0
                             ? place_by_rank(poset, first.biclique, other.element)
                             : other.slot - end_slot;
  const uint64_t entry = (biclique >> slot_width) + place * (side + 1);
  const bool is_upper = member >= side, about_upper = fid_bit_get(poset->edge_arrays, entry);
  const bool stored =
      fid_bit_get(poset->edge_arrays, entry + 1 + member - fid_choose(is_upper, side, 0));
  if (about_upper == is_upper)
    FID_TRACE("poset stored bit");
  if (about_upper && !is_upper)
    FID_TRACE("poset implied by the upper half");
  /* An edge from the upper half implies one from all of the lower half in the closure, and rules
   * them all out in the reduction (Lemmas 2.5.4 and 2.6.2). */
  return fid_choose(about_upper == is_upper, stored, about_upper & (kind == FID_CLOSURE));
}

/* `lower` comes before `upper` in the linear extension. */
FID_INLINE bool are_related(const fid_poset *poset, uint64_t lower_word, uint64_t upper_word,
                            fid_relation_kind kind) {
  const fid_poset_record lower = fid_poset_unpack(poset, lower_word);
  const fid_poset_record upper = fid_poset_unpack(poset, upper_word);
  const bool lower_first = lower.slot < upper.slot;
  const fid_poset_record first =
      fid_poset_unpack(poset, fid_choose(lower_first, lower_word, upper_word));
  const fid_poset_record other =
      fid_poset_unpack(poset, fid_choose(lower_first, upper_word, lower_word));
  if (kind == FID_REDUCTION && first.slot < poset->stripped) {
    FID_TRACE("poset stripped");
    return fid_sparse_get(&poset->sparse, fid_stripped_row(poset->elements, first.slot) +
                                              other.slot - first.slot - 1);
  }
  const fid_poset_layer *layer = &poset->layers[upper.layer];
  if (lower.layer == upper.layer) {
    if (layer->triangle == FID_NO_TRIANGLE)
      return false;
    FID_TRACE("poset flattened");
    return fid_sparse_get(&poset->sparse, layer->triangle +
                                              fid_pairs(upper.element - layer->first) +
                                              lower.element - layer->first);
  }
  if (first.slot >= layer->removed)
    return in_merge(poset, layer, lower.element, upper.element);
  return in_edge_array(poset, first, other, kind);
}

FID_INLINE fid_answer look_up(const fid_poset *poset, const uint64_t *args, fid_relation_kind kind,
                              bool if_equal) {
  if (FID_UNLIKELY(fid_max(args[0], args[1]) >= poset->vertices))
    return fid_some(0);
  const uint64_t a = fid_packed_get(&poset->records, args[0]);
  const uint64_t b = fid_packed_get(&poset->records, args[1]);
  if (fid_poset_unpack(poset, a).element >= fid_poset_unpack(poset, b).element)
    return fid_some(if_equal & (a == b));
  return fid_some(are_related(poset, a, b, kind));
}

FID_INLINE fid_answer precedes(const fid_poset *poset, const uint64_t *args) {
  return look_up(poset, args, FID_CLOSURE, false);
}

FID_INLINE fid_answer reaches(const fid_poset *poset, const uint64_t *args) {
  return look_up(poset, args, FID_CLOSURE, true);
}

FID_INLINE fid_answer cover(const fid_poset *poset, const uint64_t *args) {
  return look_up(poset, args, FID_REDUCTION, false);
}

FID_DEFINE_LOOPS(precedes, fid_poset, 2)
FID_DEFINE_LOOPS(reaches, fid_poset, 2)
FID_DEFINE_LOOPS(cover, fid_poset, 2)

const fid_kernel FID_ISA_NAME(fid_poset_kernels)[] = {
    FID_KERNEL("precedes", precedes, NULL), FID_KERNEL("reaches", reaches, NULL), FID_KERNEL_END};

const fid_kernel FID_ISA_NAME(fid_poset_reduction_kernels)[] = {FID_KERNEL("cover", cover, NULL),
                                                                FID_KERNEL_END};
