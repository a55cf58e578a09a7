/* Decoding consecutive keys: blocks are expanded to plain bits, whose ones are then listed. */
#ifndef FID_HYBRID_SCAN_H
#define FID_HYBRID_SCAN_H

#include "structures/components/bits/decode.h"
#include "structures/sets/hybrid/directory.h"

enum { FID_HYBRID_BLOCK_WORDS = (1 << FID_HYBRID_MAX_T) / 64 };

/* Turns a one at the start of each run into the runs, the first of which is of zeros. */
FID_INLINE void fid_hybrid_fill_runs(uint64_t *words, unsigned count) {
  uint64_t carried = 0;
  for (unsigned w = 0; w < count; w++) {
    for (unsigned shift = 1; shift < 64; shift *= 2)
      words[w] ^= words[w] << shift;
    words[w] ^= carried;
    carried = -(words[w] >> 63);
  }
}

/* Writes the block's bits, and returns its ones. May write FID_HYBRID_BLOCK_WORDS words. */
FID_INLINE unsigned fid_hybrid_expand(fid_hybrid_block block, uint64_t *words) {
  const unsigned count = block.length / 64, has_runs = block.tag / FID_HYBRID_RUNS;
  if (fid_hybrid_is_plain(block)) {
    memcpy(words, block.code, FID_HYBRID_BLOCK_WORDS * sizeof *words);
    return block.ones;
  }
  memset(words, 0, FID_HYBRID_BLOCK_WORDS * sizeof *words);
  /* The listed runs give this many ones, if the one after them goes on to the block's end. */
  unsigned ones = 0;
  for (unsigned k = fid_hybrid_listed(block); k-- > 0;) {
    fid_bit_set(words, block.code[k]);
    ones = block.length - block.code[k] - ones;
  }
  const bool inverted = block.tag & FID_HYBRID_INVERTED;
  if (has_runs) {
    const unsigned wanted = inverted ? block.length - block.ones : block.ones;
    const unsigned last_run = ones > wanted ? ones - wanted : wanted - ones;
    if (last_run > 0)
      fid_bit_set(words, block.length - last_run);
    fid_hybrid_fill_runs(words, count);
  }
  for (unsigned w = 0; w < count; w++)
    words[w] ^= -(uint64_t)inverted;
  return block.tag == FID_HYBRID_FULL ? block.length : block.ones;
}

/* The `decode` of <fidbench/scan.h>. */
FID_OUTLINE size_t fid_hybrid_decode(const fid_hybrid *hybrid, uint64_t i, size_t count,
                                     uint64_t *keys) {
  fid_hybrid_place place =
      fid_hybrid_find_block(hybrid, true, i, fid_hybrid_find_super(hybrid, true, i));
  const uint64_t base = place.number * place.block.length;
  const uint64_t start =
      fid_hybrid_block_select(place.block, true, (unsigned)(i - place.ones_before));
  uint64_t words[FID_ONES_REACH / 64 + FID_HYBRID_BLOCK_WORDS], reached;
  for (uint64_t bits = 0;; place = fid_hybrid_locate(hybrid, hybrid->block_log, place.number + 1)) {
    reached = place.ones_before + fid_hybrid_expand(place.block, words + bits / 64);
    bits += place.block.length;
    if (reached >= i + count || bits >= FID_ONES_REACH)
      break;
  }
  return fid_decode_ones(words, start, base + start, fid_min(count, reached - i), keys);
}

#endif
