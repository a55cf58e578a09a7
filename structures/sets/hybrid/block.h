/* Queries within a block. Each works out what every code would answer, and keeps one answer. */
#ifndef FID_HYBRID_BLOCK_H
#define FID_HYBRID_BLOCK_H

#include "structures/sets/hybrid/bytes.h"
#include "structures/sets/hybrid/lanes.h"

FID_INLINE void fid_hybrid_trace_code(fid_hybrid_block block) {
  (void)block;
  FID_TRACE(fid_hybrid_is_plain(block)     ? "hybrid-plain"
            : block.tag & FID_HYBRID_RUNS  ? "hybrid-runs"
            : fid_hybrid_listed(block) > 0 ? "hybrid-minority"
                                           : "hybrid-uniform");
}

/* The last listed run really ends where the block's ones, or its zeros, are used up. So a count
 * that takes it to go on need only be kept within what the block has of each. */
FID_INLINE unsigned fid_hybrid_block_rank(fid_hybrid_block block, unsigned position) {
  fid_hybrid_trace_code(block);
  const unsigned count = fid_hybrid_count_below(block, position);
  const unsigned inverted = fid_hybrid_flag_mask(block, FID_HYBRID_INVERTED);
  const int ones = (int)((count ^ inverted) + ((position + 1) & inverted));
  const int most = (int)block.ones, least = most + (int)position - (int)block.length;
  const int capped = ones < most ? ones : most;
  return (unsigned)(capped > least ? capped : least);
}

FID_INLINE bool fid_hybrid_block_get(fid_hybrid_block block, unsigned position) {
  fid_hybrid_trace_code(block);
  const uint64_t bits = fid_line_word(block.code, position / 64) >> position % 64;
  const unsigned plain = block.tag >> fid_lowest_one(block.length / 8);
  const unsigned first = block.tag / FID_HYBRID_INVERTED;
  return (first + (plain & (unsigned)bits) + fid_hybrid_count_flips(block, position)) % 2;
}

/* Gives some position even if the window has too few such bits. */
FID_INLINE uint64_t fid_hybrid_plain_select(const uint8_t *code, uint64_t flip, unsigned rank) {
  const unsigned low =
      fid_popcount(fid_line_word(code, 0) ^ flip) + fid_popcount(fid_line_word(code, 1) ^ flip);
  const unsigned in_high = low <= rank, in_half = rank - (low & -in_high);
  const unsigned even = fid_popcount(fid_line_word(code, 2 * (uint64_t)in_high) ^ flip);
  const unsigned in_odd = even <= in_half, in_word = in_half - (even & -in_odd);
  const uint64_t word = 2 * in_high + in_odd;
  return 64 * word + fid_select_in_word(fid_line_word(code, word) ^ flip, in_word % 64);
}

/* The position of the bit equal to `value` that has `rank` such bits before it. It must exist. */
FID_INLINE uint64_t fid_hybrid_block_select(fid_hybrid_block block, bool value, unsigned rank) {
  fid_hybrid_trace_code(block);
  const bool others_lead = value != ((block.tag & FID_HYBRID_INVERTED) != 0);
  const uint64_t others = fid_hybrid_matching(!value, block.length, block.ones);
  const uint64_t in_runs =
      rank + fid_min(fid_hybrid_runs_skipped(block, others_lead, rank), others);
  const uint64_t in_minority = fid_choose(others_lead, block.code[rank % FID_HYBRID_WINDOW],
                                          rank + fid_hybrid_minority_skipped(block, rank));
  const uint64_t in_plain = fid_hybrid_plain_select(block.code, value ? FID_ONES : FID_ZEROS, rank);
  return fid_choose(fid_hybrid_is_plain(block), in_plain,
                    fid_choose(block.tag & FID_HYBRID_RUNS, in_runs, in_minority));
}

#endif
