#include "structures/posets/two_hop/two_hop.h"

typedef struct label {
  uint64_t element, mask, filter;
  uint64_t next, end; /* in the hubs */
} label;

FID_INLINE label open_label(const fid_two_hop *index, uint64_t element, fid_hop_side side) {
  const uint64_t at = fid_two_hop_label_at(index, 2 * element + side);
  const uint64_t mask_at = at + index->start_width, filter_at = mask_at + index->mask_width;
  return (label){
      element, fid_bits_get_short(index->labels, mask_at, index->mask_width),
      fid_bits_get_short(index->labels, filter_at, index->filter_width),
      fid_bits_get_short(index->labels, at, index->start_width),
      fid_bits_get_short(index->labels, filter_at + index->filter_width, index->start_width)};
}

/* After its list, a label goes on with its own element. */
FID_INLINE uint64_t next_hub(const fid_two_hop *index, const label *from) {
  const unsigned width = index->hubs.width;
  return fid_choose(from->next < from->end,
                    fid_bits_get_short(index->hubs.words, from->next * width, width),
                    from->element);
}

FID_INLINE bool merge(const fid_two_hop *index, label out, label in) {
  FID_TRACE("two-hop merge");
  for (const uint64_t last = fid_min(out.element, in.element);;) {
    const uint64_t from = next_hub(index, &out), to = next_hub(index, &in);
    if (from == to || fid_max(from, to) > last)
      return from == to;
    out.next += from < to;
    in.next += to < from;
  }
}

/* For different elements. */
FID_INLINE bool share_a_hub(const fid_two_hop *index, uint64_t x, uint64_t y) {
  const label out = open_label(index, x, FID_HOP_OUT), in = open_label(index, y, FID_HOP_IN);
  const bool in_masks = (out.mask & in.mask) != 0;
  const bool in_no_list = (index->filter_width > 0) & ((out.filter & in.filter) == 0);
  if (in_masks | in_no_list) {
    FID_TRACE(in_masks ? "two-hop mask" : "two-hop filter");
    return in_masks;
  }
  return merge(index, out, in);
}

FID_INLINE fid_answer look_up(const fid_two_hop *index, const uint64_t *args, bool if_equal) {
  if (FID_UNLIKELY(fid_max(args[0], args[1]) >= index->vertices))
    return fid_some(0);
  const uint64_t x = fid_packed_get(&index->elements, args[0]);
  const uint64_t y = fid_packed_get(&index->elements, args[1]);
  return fid_some(x == y ? if_equal : share_a_hub(index, x, y));
}

FID_INLINE fid_answer precedes(const fid_two_hop *index, const uint64_t *args) {
  return look_up(index, args, false);
}

FID_INLINE fid_answer reaches(const fid_two_hop *index, const uint64_t *args) {
  return look_up(index, args, true);
}

FID_DEFINE_LOOPS(precedes, fid_two_hop, 2)
FID_DEFINE_LOOPS(reaches, fid_two_hop, 2)

const fid_kernel FID_ISA_NAME(fid_two_hop_kernels)[] = {
    FID_KERNEL("precedes", precedes, NULL), FID_KERNEL("reaches", reaches, NULL), FID_KERNEL_END};
