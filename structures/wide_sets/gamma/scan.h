/* `search=scan`: a blind search that tries all forks at once, in place of the paper's binary
 * search. It also takes O(1) words and O(log k) operations, but so few that consecutive queries
 * overlap.
 *
 * Fork i parts leaf i from leaf i + 1. If x goes left there, the leaves from i + 1 to the fork's
 * last are ruled out, whether or not x reaches the fork. A running maximum of those last leaves, in
 * log k steps, shows which are left, and the blind search ends at the last of them.
 *
 *   node   | each fork's bit position: k bytes | each fork's last leaf: k bytes | */
#ifndef FID_WIDE_GAMMA_SCAN_H
#define FID_WIDE_GAMMA_SCAN_H

#include "structures/wide_sets/gamma/gather.h"

/* bs(x, S) among `count` keys. */
FID_INLINE uint64_t fid_wide_scan(const unsigned char *node, unsigned count, const void *x,
                                  unsigned w) {
  FID_TRACE("wide_gamma.scan");
  const unsigned k = fid_wide_chunk(w);
#if FID_HAS_AVX2
  __m256i reach = fid_wide_gather_zeros(node, x, w) & fid_wide_lanes(node + k, w);
  reach = _mm256_max_epu8(reach, _mm256_slli_si256(reach, 1));
  reach = _mm256_max_epu8(reach, _mm256_slli_si256(reach, 2));
  if (k > 4)
    reach = _mm256_max_epu8(reach, _mm256_slli_si256(reach, 4));
  if (k > 8)
    reach = _mm256_max_epu8(reach, _mm256_slli_si256(reach, 8));
  if (k > 16)
    reach =
        _mm256_max_epu8(reach, _mm256_shuffle_epi8(_mm256_permute2x128_si256(reach, reach, 0x08),
                                                   _mm256_set1_epi8(15)));
  const __m256i forks = _mm256_setr_epi64x(0x0706050403020100, 0x0f0e0d0c0b0a0908,
                                           0x1716151413121110, 0x1f1e1d1c1b1a1918);
  const uint64_t ruled_out = (uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi8(reach, forks));
  return fid_bit_width(~ruled_out & fid_low_mask(count - 1));
#else
  uint64_t leaf = 0, reach = 0;
  for (unsigned fork = 0; fork + 1 < count; fork++) {
    reach = fid_max(reach, node[k + fork] & ((uint64_t)fid_wide_bit(x, node[fork], w) - 1));
    leaf = fid_choose(reach > fork, leaf, fork + 1);
  }
  return leaf;
#endif
}

/* Bit i says whether fork i lies above the low `bits` < w bits. */
FID_INLINE uint64_t fid_wide_forks_above(const unsigned char *node, unsigned bits, unsigned w) {
#if FID_HAS_AVX2
  const __m256i at = fid_wide_lanes(node, w);
  return (uint32_t)_mm256_movemask_epi8(
      _mm256_cmpeq_epi8(_mm256_max_epu8(at, _mm256_set1_epi8((char)bits)), at));
#else
  uint64_t above = 0;
  for (unsigned fork = 0; fork < fid_wide_chunk(w); fork++)
    above |= (uint64_t)(node[fork] >= bits) << fork;
  return above;
#endif
}

/* In place of the second search: the keys below x, given the `leaf` whose key first differs from x
 * at position `bit`, or equals it and has a `bit` of 0. The keys that agree with that one so far
 * are all on one side of x, and end at the nearest forks above. */
FID_INLINE uint64_t fid_wide_scan_rank(const unsigned char *node, unsigned count, uint64_t leaf,
                                       unsigned bit, bool above, unsigned w) {
  const uint64_t borders = fid_wide_forks_above(node, bit, w) | UINT64_C(1) << (count - 1);
  return fid_choose(above, leaf + fid_lowest_one(borders >> leaf) + 1,
                    fid_bit_width(fid_low_bits(borders, (unsigned)leaf)));
}

#endif
