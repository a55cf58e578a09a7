/* The (k, k) bit selector of Cohen, Fiat, Hershcovitch and Kaplan, Section 5, on a word of any w.
 *
 * Given a sequence I of at most k bit indices, in any order and with repeats, it computes x[I] in
 * O(log w) shifts, subtractions and Boolean operations. sets/gamma/selector.h lists the phases. The
 * word is k blocks of b bits. The networks need k to be a power of two, and the largest that leaves
 * b >= log w is:
 *
 *   w   16  32  64  128  256
 *   k    4   4   8   16   32       w / log w exactly at both ends
 *   b    4   8   8    8    8
 *
 * D(I), from its lowest bit:
 *
 *   | M: w | phase 2: w | phase 5: k log k | phase 6: k log k | phase 7: k log k | A_i: (b-1) log k
 * |
 *
 * Two stages of a Beneš network pair the elements at each distance, one on the way in and one on
 * the way out. They share k bits: a pair's lower element has the first switch and its upper element
 * the second, so that the constant Dir tells them apart. Phase 2 keeps each bit inside its block.
 */
#ifndef FID_WIDE_GAMMA_SELECTOR_H
#define FID_WIDE_GAMMA_SELECTOR_H

#include "structures/sets/gamma/benes.h"
#include "structures/wide_sets/gamma/word.h"

/* b */
FID_INLINE unsigned fid_wide_block_bits(unsigned w) {
  return w == 16 ? 4 : 8;
}

/* k */
FID_INLINE unsigned fid_wide_chunk(unsigned w) {
  return w / fid_wide_block_bits(w);
}

FID_INLINE unsigned fid_wide_chunk_log(unsigned w) {
  return fid_floor_log2(fid_wide_chunk(w));
}

typedef enum fid_selector_field {
  FID_SELECTOR_SPACING,
  FID_SELECTOR_COPIES,
  FID_SELECTOR_PLACING,
  FID_SELECTOR_SUMS
} fid_selector_field;

/* The first bit of a field of D(I). */
FID_INLINE unsigned fid_wide_selector_offset(fid_selector_field field, unsigned w) {
  return 2 * w + field * fid_wide_chunk(w) * fid_wide_chunk_log(w);
}

FID_INLINE unsigned fid_wide_selector_bits(unsigned w) {
  return fid_wide_selector_offset(FID_SELECTOR_SUMS, w) +
         (fid_wide_block_bits(w) - 1) * fid_wide_chunk_log(w);
}

/* Writes D(I) into zeroed memory. count <= k, and index 0 is the most significant bit. */
void fid_wide_selector_make(void *selector, const uint8_t *indices, unsigned count, unsigned w);

/* The k bits that a field has for the distance 2^level. */
FID_INLINE uint64_t fid_wide_selector_slice(const void *selector, fid_selector_field field,
                                            unsigned level, unsigned w) {
  const unsigned k = fid_wide_chunk(w);
  return fid_wide_field(selector, fid_wide_selector_offset(field, w) + level * k, k, w);
}

/* Z_i: bit `bit` of every block, from its right. */
FID_INLINE fid_word fid_wide_block_bit(unsigned bit, unsigned w) {
  return fid_word_repeat(UINT64_MAX / fid_low_mask(fid_wide_block_bits(w)) << bit, w);
}

/* Phases 0 and 1. From the right, the bits after each unselected position move one place over it.
 */
FID_INLINE fid_word fid_wide_pack_blocks(const void *selector, fid_word x, unsigned w) {
  const fid_word mask = fid_word_load(selector, w);
  x = fid_word_and(x, mask, w);
  for (unsigned after = 1; after < fid_wide_block_bits(w); after++) {
    const fid_word holes = fid_word_and_not(fid_wide_block_bit(after, w), mask, w); /* L_i */
    const fid_word moving =
        fid_word_subtract_limbs(holes, fid_word_nudge_right(holes, after, w), w); /* S_i */
    x = fid_word_or(fid_word_nudge_left(fid_word_and(x, moving, w), 1, w),
                    fid_word_and_not(x, moving, w), w);
  }
  return x;
}

/* One stage of Section 5.3.3. A subtraction widens each switch to its block, as g does. */
FID_INLINE fid_word fid_wide_exchange_blocks(fid_word x, fid_word rows, unsigned level,
                                             bool leaving, unsigned w) {
  const unsigned b = fid_wide_block_bits(w), distance = b << level;
  const fid_word ends =
      fid_word_and(fid_word_nudge_right(rows, level, w), fid_wide_block_bit(0, w), w);
  fid_word switches = fid_word_subtract_limbs(fid_word_nudge_left(ends, b, w), ends, w);
  if (leaving)
    switches = fid_word_to_lower_mate(switches, distance, w);
  const fid_word differences =
      fid_word_and(fid_word_xor(x, fid_word_to_lower_mate(x, distance, w), w),
                   fid_word_and(switches, fid_word_stripes(distance, w), w), w);
  return fid_word_xor(fid_word_xor(x, differences, w),
                      fid_word_to_upper_mate(differences, distance, w), w);
}

/* Phase 2. */
FID_INLINE fid_word fid_wide_sort_blocks(const void *selector, fid_word x, unsigned w) {
  const fid_word rows = fid_word_load((const unsigned char *)selector + w / 8, w);
  const unsigned k = fid_wide_chunk(w);
  FID_UNROLLED for (unsigned stage = 0; stage < fid_benes_stages(k); stage++) x =
      fid_wide_exchange_blocks(x, rows, fid_floor_log2(fid_benes_distance(k, stage)),
                               stage >= fid_wide_chunk_log(w), w);
  return x;
}

/* Phase 3. A column's bits lie in consecutive blocks from the first, so one shift takes them all to
 * the heads of the blocks that the earlier columns left free. */
FID_INLINE fid_word fid_wide_disperse(const void *selector, fid_word x, unsigned w) {
  const unsigned b = fid_wide_block_bits(w), log_k = fid_wide_chunk_log(w);
  const fid_word firsts = fid_wide_block_bit(b - 1, w);
  uint64_t sums =
      fid_wide_field(selector, fid_wide_selector_offset(FID_SELECTOR_SUMS, w), (b - 1) * log_k, w);
  fid_word heads = fid_word_and(x, firsts, w);
  for (unsigned column = 1; column < b; column++, sums >>= log_k) {
    const fid_word moving = fid_word_and(fid_word_nudge_left(x, column, w), firsts, w);
    heads =
        fid_word_or(heads, fid_word_right(moving, (unsigned)fid_low_bits(sums, log_k) * b, w), w);
  }
  return heads;
}

/* Phase 4. Each step folds the right half of the heads' blocks into the left half, until the heads
 * are the word's first k bits, which are returned as a number. */
FID_INLINE uint64_t fid_wide_pack_heads(fid_word x, unsigned w) {
  const unsigned k = fid_wide_chunk(w), columns = (unsigned)fid_min(k, fid_wide_block_bits(w));
  FID_UNROLLED for (unsigned step = 1; step <= fid_floor_log2(columns); step++) x =
      fid_word_or(x, fid_word_left(x, (w >> step) - (columns >> step), w), w);
  return fid_word_leftmost(x, k, w);
}

/* Phases 5 and 7, by Section 5.3.2. */
FID_INLINE uint64_t fid_wide_permute_bits(const void *selector, fid_selector_field network,
                                          uint64_t bits, unsigned w) {
  const unsigned k = fid_wide_chunk(w);
  FID_UNROLLED for (unsigned stage = 0; stage < fid_benes_stages(k); stage++) {
    const unsigned distance = fid_benes_distance(k, stage);
    const uint64_t slice = fid_wide_selector_slice(selector, network, fid_floor_log2(distance), w);
    const uint64_t switches = stage < fid_wide_chunk_log(w) ? slice : slice >> distance;
    bits = fid_exchange_bits(bits, switches & fid_word_stripes(distance, 64).limb0, distance);
  }
  return bits;
}

/* Phase 6. */
FID_INLINE uint64_t fid_wide_duplicate(const void *selector, uint64_t bits, unsigned w) {
  for (unsigned level = fid_wide_chunk_log(w); level-- > 0;) {
    const uint64_t mask = fid_wide_selector_slice(selector, FID_SELECTOR_COPIES, level, w);
    FID_TRACE(mask != 0 ? "wide_selector.copies" : "wide_selector.no_copies");
    bits |= (bits & mask) >> (1U << level);
  }
  return bits;
}

/* x[I] as a number of k bits: I's first index gives the leftmost, and zeros follow its last. */
FID_INLINE uint64_t fid_wide_select(const void *selector, const void *x, unsigned w) {
  fid_word word = fid_wide_pack_blocks(selector, fid_word_load(x, w), w);
  word = fid_wide_sort_blocks(selector, word, w);
  word = fid_wide_disperse(selector, word, w);
  uint64_t bits = fid_wide_pack_heads(word, w);
  bits = fid_wide_permute_bits(selector, FID_SELECTOR_SPACING, bits, w);
  bits = fid_wide_duplicate(selector, bits, w);
  return fid_wide_permute_bits(selector, FID_SELECTOR_PLACING, bits, w);
}

#endif
