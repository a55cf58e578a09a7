/* A place among learned gaps: how to start at an anchor, and how to move one gap. */
#ifndef FID_PARTITIONED_WALK_H
#define FID_PARTITIONED_WALK_H

#include "structures/sets/partitioned/learned/sums.h"

typedef struct fid_gap_walk {
  uint64_t index, sum; /* the count and the sum of the gaps before it */
  uint64_t position;   /* of the next gap's offset */
} fid_gap_walk;

/* Where a query begins. */
typedef struct fid_gap_start {
  fid_gap_walk walk;
  bool backward;
  bool narrow; /* whether 32-bit lanes can decode the block that it walks into */
} fid_gap_start;

FID_INLINE const fid_bin_table *fid_bins_in(const fid_gap_sums *sums) {
  return (const void *)sums->directory;
}

FID_INLINE uint64_t fid_last_anchor(const fid_gap_sums *sums) {
  return sums->count >> sums->block_log;
}

/* Above every value of the tree and every query to it, and below 2^32. */
FID_INLINE uint64_t fid_anchor_top(const fid_gap_sums *sums) {
  return (sums->total >> sums->low_width) + 1;
}

FID_INLINE fid_part_tree fid_anchor_tree(const fid_gap_sums *sums) {
  return fid_part_tree_in(sums->directory, sums->tree, UINT32_MAX);
}

FID_INLINE uint64_t fid_mean_position(const fid_gap_sums *sums, uint64_t index) {
  return index * sums->mean_width >> FID_MEAN_POINT;
}

/* The bit of the directory at which an anchor's record begins. */
FID_INLINE uint64_t fid_anchor_record(const fid_gap_sums *sums, uint64_t anchor) {
  return 32 * (uint64_t)sums->records +
         anchor * (uint64_t)(sums->drift_width + sums->low_width + sums->middle_width);
}

FID_INLINE fid_gap_walk fid_anchor_at(const fid_gap_sums *sums, uint64_t anchor) {
  const uint64_t *words = (const void *)sums->directory, record = fid_anchor_record(sums, anchor);
  const uint64_t index = anchor << sums->block_log;
  uint64_t sum = fid_part_tree_value(fid_anchor_tree(sums), anchor);
  if (sums->low_width > 0)
    sum = sum << sums->low_width |
          fid_bits_get_short(words, record + sums->drift_width, sums->low_width);
  return (fid_gap_walk){index, sum,
                        fid_mean_position(sums, index) - sums->lag +
                            fid_bits_get_short(words, record, sums->drift_width)};
}

FID_INLINE bool fid_block_is_narrow(const fid_gap_sums *sums, uint64_t block) {
  const fid_part_tree tree = fid_anchor_tree(sums);
  if (FID_LIKELY(sums->low_width == 0))
    return true;
  const uint64_t span = fid_part_tree_value(tree, block + 1) - fid_part_tree_value(tree, block);
  return !sums->has_full_width && span < UINT64_C(1) << 32 >> sums->low_width;
}

/* The anchor nearest to an index. index <= count. */
FID_INLINE fid_gap_start fid_start_near_index(const fid_gap_sums *sums, uint64_t index) {
  const uint64_t anchor =
      fid_min(((index >> (sums->block_log - 1)) + 1) / 2, fid_last_anchor(sums));
  return (fid_gap_start){fid_anchor_at(sums, anchor), index < anchor << sums->block_log,
                         fid_block_is_narrow(sums, index >> sums->block_log)};
}

/* The block of x, when anchors up to `last` share their top bits with it. */
FID_OUTLINE uint64_t fid_block_among_ties(const fid_gap_sums *sums, uint64_t last, uint64_t x) {
  FID_TRACE("gaps-tied-anchors");
  const uint64_t top_bits = x >> sums->low_width;
  uint64_t block = top_bits > 0 ? fid_part_tree_find(fid_anchor_tree(sums), top_bits - 1) : 0;
  for (uint64_t count = last + 1 - block; count > 1; count -= count / 2)
    block += fid_choose(fid_anchor_at(sums, block + count / 2).sum <= x, count / 2, 0);
  return block;
}

/* About the top bits of the sum of the gaps before the middle of a block. */
FID_INLINE uint64_t fid_block_middle(const fid_gap_sums *sums, uint64_t block) {
  const uint64_t low = fid_part_tree_value(fid_anchor_tree(sums), block);
  const uint64_t high = fid_part_tree_value(fid_anchor_tree(sums), block + 1);
  if (sums->middle_width == 0)
    return (low + high) / 2;
  FID_TRACE("gaps-stored-middle");
  const uint64_t share =
      fid_bits_get_short((const void *)sums->directory,
                         fid_anchor_record(sums, block + 1) - FID_MIDDLE_BITS, FID_MIDDLE_BITS);
  return low + ((high - low) * (2 * share + 1) >> (FID_MIDDLE_BITS + 1));
}

/* The anchor that likely has the fewest gaps between it and x. x < total. */
FID_INLINE fid_gap_start fid_start_near_sum(const fid_gap_sums *sums, uint64_t x) {
  const fid_part_tree tree = fid_anchor_tree(sums);
  const uint64_t top_bits = x >> sums->low_width;
  uint64_t block = fid_part_tree_find_near(tree, sums->directory, sums->shortcuts,
                                           sums->shortcut_shift, top_bits);
  if (FID_UNLIKELY(sums->low_width > 0 && fid_part_tree_value(tree, block) == top_bits))
    block = fid_block_among_ties(sums, block, x);
  const bool past_middle = fid_block_middle(sums, block) < top_bits;
  const bool has_next = block < fid_last_anchor(sums), from_above = past_middle & has_next;
  return (fid_gap_start){fid_anchor_at(sums, block + from_above), from_above,
                         fid_block_is_narrow(sums, block)};
}

FID_INLINE uint64_t fid_gap_number(const fid_gap_sums *sums, uint64_t index) {
  return fid_bits_get_short(sums->codes, 8 * sums->numbers + index * sums->number_bits,
                            FID_MAX_NUMBER_BITS);
}

/* Each returns the gap that it passes, which must exist. */
FID_INLINE uint64_t fid_walk_forward(const fid_gap_sums *sums, fid_gap_walk *walk) {
  const fid_bin_table *bins = fid_bins_in(sums);
  const uint64_t bin = fid_gap_number(sums, walk->index++);
  const uint64_t gap =
      bins->bases[bin] + fid_bits_get(sums->codes, walk->position, bins->widths[bin]);
  walk->position += bins->widths[bin];
  walk->sum += gap;
  return gap;
}

FID_INLINE uint64_t fid_walk_backward(const fid_gap_sums *sums, fid_gap_walk *walk) {
  const fid_bin_table *bins = fid_bins_in(sums);
  const uint64_t bin = fid_gap_number(sums, --walk->index);
  walk->position -= bins->widths[bin];
  const uint64_t gap =
      bins->bases[bin] + fid_bits_get(sums->codes, walk->position, bins->widths[bin]);
  walk->sum -= gap;
  return gap;
}

#endif
