/* Extended precedence queries. */
#include "structures/posets/joint/joint.h"
#include "structures/posets/locate.h"

FID_INLINE fid_pair_relation in_biclique(const fid_joint_poset *joint, const fid_poset_pair *pair) {
  const fid_poset *poset = &joint->closure;
  const fid_biclique biclique = fid_biclique_at(poset, pair->first.biclique);
  const uint64_t side = biclique.side, member = pair->first.slot - biclique.first_slot;
  if (FID_UNLIKELY(pair->other.slot < biclique.end_slot)) {
    FID_TRACE("joint same biclique");
    const uint64_t upper = pair->other.slot - biclique.first_slot - side;
    return fid_bit_get(poset->edge_arrays, biclique.offset + member * side + upper) ? FID_COVER
                                                                                    : FID_IMPLIED;
  }
  const uint64_t place = pair->other.slot - biclique.end_slot;
  const bool is_upper = member >= side;
  const uint64_t start = fid_packed_get(&joint->trit_starts, pair->first.biclique);
  const uint64_t layer = fid_low_bits(start, poset->layer_width);
  const uint64_t merged = poset->layers[layer].removed;
  const bool about_upper = pair->other.slot < merged
                               ? pair->other.layer < layer
                               : fid_bit_get(poset->edge_arrays, biclique.offset + side * side +
                                                                     pair->other.slot - merged);
  const fid_pair_relation stored =
      fid_trit_get(joint->trits, (start >> poset->layer_width) + place * side + member -
                                     fid_choose(is_upper, side, 0));
  if (about_upper == is_upper)
    FID_TRACE("joint stored trit");
  if (about_upper && !is_upper)
    FID_TRACE("joint implied by the upper half");
  return (fid_pair_relation)fid_choose(about_upper == is_upper, stored,
                                       fid_choose(about_upper, FID_IMPLIED, FID_UNRELATED));
}

FID_INLINE fid_pair_relation joint_relation(const fid_joint_poset *joint, const uint64_t *args) {
  const fid_poset *poset = &joint->closure;
  fid_poset_pair pair;
  bool same;
  if (!fid_order_pair(poset, args, &pair, &same))
    return FID_UNRELATED;
  if (fid_pair_left_in_biclique(poset, &pair))
    return in_biclique(joint, &pair);
  const uint64_t position = fid_sparse_position(poset, &pair);
  if (position == FID_NO_POSITION || !fid_sparse_get(&poset->sparse, position))
    return FID_UNRELATED;
  FID_TRACE("joint sparse pair");
  return fid_sparse_get(&joint->sparse_covers, position) ? FID_COVER : FID_IMPLIED;
}

FID_INLINE fid_answer relation(const fid_joint_poset *joint, const uint64_t *args) {
  return fid_some(joint_relation(joint, args));
}

FID_INLINE fid_answer precedes(const fid_joint_poset *joint, const uint64_t *args) {
  return fid_some(joint_relation(joint, args) != FID_UNRELATED);
}

FID_INLINE fid_answer cover(const fid_joint_poset *joint, const uint64_t *args) {
  return fid_some(joint_relation(joint, args) == FID_COVER);
}

FID_INLINE fid_answer separate_relation(const fid_separate_posets *both, const uint64_t *args) {
  if (!fid_poset_below(&both->closure, args, FID_CLOSURE, false))
    return fid_some(FID_UNRELATED);
  return fid_some(fid_poset_below(&both->reduction, args, FID_REDUCTION, false) ? FID_COVER
                                                                                : FID_IMPLIED);
}

FID_DEFINE_LOOPS(relation, fid_joint_poset, 2)
FID_DEFINE_LOOPS(precedes, fid_joint_poset, 2)
FID_DEFINE_LOOPS(cover, fid_joint_poset, 2)
FID_DEFINE_LOOPS(separate_relation, fid_separate_posets, 2)

const fid_kernel FID_ISA_NAME(fid_joint_poset_kernels)[] = {
    FID_KERNEL("relation", relation, NULL), FID_KERNEL("precedes", precedes, NULL),
    FID_KERNEL("cover", cover, NULL), FID_KERNEL_END};

const fid_kernel FID_ISA_NAME(fid_separate_posets_kernels)[] = {
    FID_KERNEL("relation", separate_relation, NULL), FID_KERNEL_END};
