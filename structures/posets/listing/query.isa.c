/* The proof of Theorem 2.4.5. */
#include "structures/posets/listing/listing.h"
#include "structures/posets/locate.h"

FID_INLINE uint64_t layer_in(const fid_listing_poset *listing, uint64_t slot) {
  return fid_packed_get(&listing->in_slot, slot) >> listing->poset.element_width;
}

FID_INLINE void emit_slot(const fid_listing_poset *listing, uint64_t slot, fid_sink *sink) {
  const uint64_t word = fid_packed_get(&listing->in_slot, slot);
  fid_emit_element(&listing->members, fid_low_bits(word, listing->poset.element_width), sink);
}

/* The slots `first` + i, for each one at i. */
FID_INLINE void emit_slots(const fid_listing_poset *listing, uint64_t first, uint64_t ones,
                           fid_sink *sink) {
  for (; ones != 0; ones &= ones - 1)
    emit_slot(listing, first + fid_lowest_one(ones), sink);
}

/* The members of bicliques that left before the element: a column of each one's edge array. */
FID_INLINE void list_earlier(const fid_listing_poset *listing, uint64_t slot, fid_direction way,
                             fid_sink *sink) {
  fid_row_cursor at = fid_row_begin(&listing->towards[way].bicliques_of, slot);
  for (uint64_t index; fid_row_next(&at, &index);) {
    FID_TRACE("listing column");
    const fid_biclique biclique = fid_biclique_at(&listing->poset, index);
    const unsigned side = (unsigned)biclique.side;
    const uint64_t entry =
        fid_bits_get(listing->poset.edge_arrays,
                     biclique.offset + (slot - biclique.end_slot) * (side + 1), side + 1);
    const uint64_t implied = way == FID_BELOW ? fid_low_mask(side) : 0;
    emit_slots(listing, biclique.first_slot, entry & 1 ? entry >> 1 << side | implied : entry >> 1,
               sink);
  }
}

/* The other half of the element's own biclique, and the later elements: a row of its edge array.
 * A lower member's relations with its own layer are in `sparse`, whatever their entries imply. */
FID_INLINE void list_later(const fid_listing_poset *listing, const fid_poset_record *own,
                           fid_direction way, fid_sink *sink) {
  const fid_biclique biclique = fid_biclique_at(&listing->poset, own->biclique);
  const uint64_t member = own->slot - biclique.first_slot;
  const uint64_t later = listing->poset.elements - biclique.end_slot;
  const uint64_t upper_layer = layer_in(listing, biclique.end_slot - 1);
  if ((member >= biclique.side) == (way == FID_BELOW)) {
    FID_TRACE("listing own biclique");
    emit_slots(listing, biclique.first_slot + (way == FID_BELOW ? 0 : biclique.side),
               fid_low_mask((unsigned)biclique.side), sink);
  }
  fid_row_cursor at = fid_row_begin(&listing->towards[way].stretches_of, own->slot);
  for (uint64_t stretch; fid_row_next(&at, &stretch);) {
    FID_TRACE("listing row");
    const uint64_t first = stretch * FID_LISTING_STRETCH;
    uint64_t related = 0;
    for (uint64_t place = fid_min(first + FID_LISTING_STRETCH, later); place-- > first;)
      related =
          related << 1 | fid_edge_array_get(&listing->poset, &biclique, member, place, FID_CLOSURE);
    for (; related != 0; related &= related - 1) {
      const uint64_t slot = biclique.end_slot + first + fid_lowest_one(related);
      if ((layer_in(listing, slot) < upper_layer) == (way == FID_BELOW))
        emit_slot(listing, slot, sink);
    }
  }
}

FID_OUTLINE void list(const fid_listing_poset *listing, uint64_t vertex, fid_direction way,
                      fid_sink *sink) {
  const fid_poset *poset = &listing->poset;
  if (vertex >= poset->vertices)
    return;
  const fid_poset_record own = fid_poset_unpack(poset, fid_packed_get(&poset->records, vertex));
  fid_row_cursor at = fid_row_begin(&listing->towards[way].sparse, own.element);
  for (uint64_t element; fid_row_next(&at, &element);) {
    FID_TRACE("listing sparse");
    fid_emit_element(&listing->members, element, sink);
  }
  if (listing->in_bicliques > 0)
    list_earlier(listing, own.slot, way, sink);
  if (own.slot < listing->in_bicliques)
    list_later(listing, &own, way, sink);
}

FID_INLINE void predecessors(const fid_listing_poset *listing, const uint64_t *args,
                             fid_sink *sink) {
  list(listing, args[0], FID_BELOW, sink);
}

FID_INLINE void successors(const fid_listing_poset *listing, const uint64_t *args, fid_sink *sink) {
  list(listing, args[0], FID_ABOVE, sink);
}

FID_INLINE fid_answer precedes(const fid_listing_poset *listing, const uint64_t *args) {
  fid_poset_pair pair;
  bool same;
  if (!fid_order_pair(&listing->poset, args, &pair, &same))
    return fid_some(0);
  if (fid_pair_left_in_biclique(&listing->poset, &pair))
    return fid_some(fid_related_by_biclique(&listing->poset, &pair, FID_CLOSURE));
  return fid_some(fid_row_lists_get(&listing->towards[FID_ABOVE].sparse, pair.lower.element,
                                    pair.upper.element));
}

FID_DEFINE_LIST_LOOPS(predecessors, fid_listing_poset, 1)
FID_DEFINE_LIST_LOOPS(successors, fid_listing_poset, 1)
FID_DEFINE_LOOPS(precedes, fid_listing_poset, 2)

const fid_kernel FID_ISA_NAME(fid_listing_poset_kernels)[] = {
    FID_LIST_KERNEL("predecessors", predecessors), FID_LIST_KERNEL("successors", successors),
    FID_KERNEL("precedes", precedes, NULL), FID_KERNEL_END};
