/* The steps that look at every entry of a header or a code, in portable C. Loops have a fixed
 * length and byte-sized sums, so that a compiler can vectorise them. lanes.h has their twins. */
#ifndef FID_HYBRID_BYTES_H
#define FID_HYBRID_BYTES_H

#include "structures/sets/hybrid/hybrid.h"

#if !FID_HAS_AVX2
/* Unrolled, these loops would no longer be vectorised. */
#define FID_HYBRID_EACH(i, count) _Pragma("GCC unroll 1") for (uint8_t i = 0; i < (count); i++)

FID_INLINE uint8_t fid_hybrid_kept(bool condition, uint8_t byte) {
  return byte & (uint8_t) - (uint8_t)condition;
}

FID_INLINE fid_hybrid_sums fid_hybrid_sum_before(const fid_hybrid_header *header, unsigned index) {
  uint16_t ones = 0, bytes = 0;
  FID_HYBRID_EACH(i, FID_HYBRID_FANOUT) {
    const uint8_t tag = fid_hybrid_kept(i < (uint8_t)index, header->tags[i]);
    ones +=
        (uint16_t)(fid_hybrid_kept(i < (uint8_t)index, header->ones[i]) + (tag == FID_HYBRID_FULL));
    bytes += tag & FID_HYBRID_SIZE;
  }
  return (fid_hybrid_sums){ones, bytes};
}

/* The superblock of a region that holds the bit equal to `value` with this rank in the region. */
FID_INLINE unsigned fid_hybrid_super_holding(const fid_hybrid_region *region, unsigned super_log,
                                             bool value, unsigned rank) {
  unsigned index = 0;
  for (unsigned step = FID_HYBRID_FANOUT / 2; step > 0; step /= 2) {
    const unsigned next = index + step;
    index +=
        step * (fid_hybrid_matching(value, next << super_log, region->ones_within[next]) <= rank);
  }
  return index;
}

/* The same for the block of a superblock. */
FID_INLINE unsigned fid_hybrid_block_holding(const fid_hybrid_header *header, unsigned length,
                                             bool value, unsigned rank) {
  uint64_t through = 0;
  unsigned index = 0;
  for (unsigned i = 0; i < FID_HYBRID_FANOUT - 1; i++) {
    const unsigned ones = header->ones[i] + (unsigned)(header->tags[i] == FID_HYBRID_FULL);
    through += fid_hybrid_matching(value, length, ones);
    index += through <= rank;
  }
  return index;
}

/* The ones below `position`, if the block is not inverted and its last listed run never ends. */
FID_INLINE unsigned fid_hybrid_count_below(fid_hybrid_block block, unsigned position) {
  const uint8_t listed = (uint8_t)fid_hybrid_listed(block), at = (uint8_t)position;
  uint8_t in_runs = 0, in_minority = 0;
  FID_HYBRID_EACH(i, FID_HYBRID_WINDOW) {
    const bool below = (i < listed) & (block.code[i] < at);
    const uint8_t past = fid_hybrid_kept(below, (uint8_t)(at - block.code[i]));
    in_runs = (uint8_t)(in_runs + (i % 2 == 0 ? past : -past));
    in_minority = (uint8_t)(in_minority + below);
  }
  uint64_t by_word = 0;
  for (unsigned w = 0; w < FID_HYBRID_WINDOW / 8 - 1; w++)
    by_word += (uint64_t)fid_popcount(fid_line_word(block.code, w)) << 8 * (w + 1);
  const uint64_t in_plain =
      (uint8_t)(by_word * FID_BYTE_ONES >> position / 64 * 8) +
      fid_popcount(fid_low_bits(fid_line_word(block.code, position / 64), position % 64));
  return (unsigned)fid_choose(fid_hybrid_is_plain(block), in_plain,
                              fid_choose(block.tag & FID_HYBRID_RUNS, in_runs, in_minority));
}

/* The position before a block's last run, whose start is not listed. Modulo the block's length,
 * the alternating sum of all run ends is the count of the first run's bit, which gives that one. */
FID_INLINE unsigned fid_hybrid_before_last_run(fid_hybrid_block block) {
  const uint8_t listed = (uint8_t)fid_hybrid_listed(block);
  uint8_t sum = 0;
  FID_HYBRID_EACH(i, FID_HYBRID_WINDOW) {
    const uint8_t end = fid_hybrid_kept(i < listed, block.code[i]);
    sum = (uint8_t)(sum + (i % 2 == 0 ? end : -end));
  }
  const unsigned inverted = fid_hybrid_flag_mask(block, FID_HYBRID_INVERTED);
  const unsigned odd = fid_hybrid_flag_mask(block, FID_HYBRID_ODD);
  const unsigned missing = sum + ((block.ones ^ inverted) - inverted);
  return ~((missing ^ odd) - odd) & (block.length - 1);
}

/* An odd number if the bit at `position` is in the minority, or unlike the first run. It counts the
 * listed positions within a reach: all the way back for runs, and no distance for a minority. */
FID_INLINE unsigned fid_hybrid_count_flips(fid_hybrid_block block, unsigned position) {
  const uint8_t listed = (uint8_t)fid_hybrid_listed(block), at = (uint8_t)position;
  const uint8_t reach = (uint8_t)(position & fid_hybrid_flag_mask(block, FID_HYBRID_RUNS));
  uint8_t flips = reach > fid_hybrid_before_last_run(block);
  FID_HYBRID_EACH(i, FID_HYBRID_WINDOW) {
    flips += (uint8_t)((i < listed) & ((uint8_t)(at - block.code[i]) <= reach));
  }
  return flips;
}

/* The minority bits before the majority bit that has this rank. */
FID_INLINE unsigned fid_hybrid_minority_skipped(fid_hybrid_block block, unsigned rank) {
  const uint8_t listed = (uint8_t)fid_hybrid_listed(block);
  uint8_t skipped = 0;
  FID_HYBRID_EACH(i, FID_HYBRID_WINDOW) {
    skipped += (uint8_t)((i < listed) & ((uint8_t)(block.code[i] - i) <= (uint8_t)rank));
  }
  return skipped;
}

/* The bits in runs of the other value before the bit that has this rank among its like. The other
 * value has the first run if `leads`. A run whose end is not listed is taken to end at 255. */
FID_INLINE unsigned fid_hybrid_runs_skipped(fid_hybrid_block block, bool leads, unsigned rank) {
  const uint8_t count = (uint8_t)(fid_hybrid_listed(block) + leads), *from = block.code - leads;
  uint8_t bounds[FID_HYBRID_WINDOW];
  FID_HYBRID_EACH(i, FID_HYBRID_WINDOW) {
    bounds[i] = fid_hybrid_kept(i >= (uint8_t)leads, from[i] | fid_hybrid_kept(i >= count, 255));
  }
  /* Each run that starts at or before the answer so far moves it on. */
  unsigned position = rank;
  for (unsigned i = 0; i < FID_HYBRID_WINDOW; i += 2)
    position += fid_hybrid_kept(bounds[i] <= position, (uint8_t)(bounds[i + 1] - bounds[i]));
  return position - rank;
}
#endif

#endif
