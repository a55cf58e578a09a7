/* What the two randomised nodes share: signatures of prefixes, and the check that makes a wrong
 * match cost time rather than a wrong answer (Section 3.5). */
#ifndef FID_GAMMA_SIGNATURE_H
#define FID_GAMMA_SIGNATURE_H

#include "structures/components/bits/search.h"
#include "structures/sets/gamma/trie.h"

/* One function of the multiply-add-shift family, which is strongly universal: two prefixes of one
 * length get the same b-bit signature with probability 2^-b. */
typedef struct fid_signer {
  fid_u128 factor, addend;
} fid_signer;

static inline fid_signer fid_signer_seeded(uint64_t seed) {
  const uint64_t base = fid_mix(seed);
  return (fid_signer){(fid_u128)fid_mix(base + 1) << 64 | fid_mix(base + 2),
                      (fid_u128)fid_mix(base + 3) << 64 | fid_mix(base + 4)};
}

/* h(x[1..length]), of `width` bits. length < 64. */
FID_INLINE uint64_t fid_sign(const fid_signer *signer, uint64_t x, unsigned length,
                             unsigned width) {
  return (uint64_t)((signer->factor * fid_prefix(x, length) + signer->addend) >> (128 - width));
}

/* `rank`, if the keys on both sides of it confirm it; otherwise the result of a binary search. */
FID_INLINE uint64_t fid_checked_rank(const uint64_t *keys, unsigned count, uint64_t x,
                                     uint64_t rank) {
  const bool has_below = rank > 0, has_above = rank < count;
  const bool too_high = has_below & (keys[rank - has_below] >= x);
  const bool too_low = has_above & (keys[rank - !has_above] < x);
  if (FID_LIKELY(!(too_high | too_low))) {
    FID_TRACE("signature.confirmed");
    return rank;
  }
  FID_TRACE("signature.fallback");
  return fid_count_below(keys, count, x);
}

#endif
