/* The `wide-set` problem: n distinct keys of w = 16, 32, 64, 128 or 256 bits.
 *
 *   rank x     keys < x; n when x >= 2^w          member x   1 or 0
 *
 * A number is written in 64-bit limbs, the least significant first. A query is always four limbs.
 * In the input, `detail` points to w as a uint64_t, `values` has the keys in increasing order, each
 * in ceil(w / 64) limbs, and `max_value` is 2^w - 1 or the most that it can hold.
 *
 * Structures store a key in w / 8 bytes in the same order, so the functions here read an input's
 * key, a stored key and a query alike. Queries pass them w as a constant, and get code for that w.
 */
#ifndef FID_WIDE_KEYS_H
#define FID_WIDE_KEYS_H

#include "structures/components/bits/packed.h"

enum { FID_WIDE_MIN = 16, FID_WIDE_MAX = 256, FID_WIDE_LIMBS = FID_WIDE_MAX / 64 };

/* A key or query of any width, with zeros above it. */
typedef struct fid_wide_key {
  uint64_t limbs[FID_WIDE_LIMBS];
} fid_wide_key;

/* A view of increasing keys that lie `stride` bytes apart. */
typedef struct fid_wide_keys {
  const unsigned char *bytes;
  uint64_t count, stride;
  unsigned width; /* w */
} fid_wide_keys;

FID_INLINE bool fid_wide_is_width(uint64_t w) {
  return w >= FID_WIDE_MIN && w <= FID_WIDE_MAX && fid_popcount(w) == 1;
}

FID_INLINE unsigned fid_wide_limb_count(unsigned w) {
  return (w + 63) / 64;
}

/* The bits in each limb. */
FID_INLINE unsigned fid_wide_limb_bits(unsigned w) {
  return w < 64 ? w : 64;
}

static inline fid_wide_keys fid_wide_keys_of(const fid_input *input) {
  const unsigned w = (unsigned)*(const uint64_t *)input->detail;
  return (fid_wide_keys){(const unsigned char *)input->values, input->n,
                         fid_wide_limb_count(w) * sizeof *input->values, w};
}

/* The keys step, 2 step, 3 step and so on; or with `first`, key 0 as well. */
fid_wide_keys fid_wide_sample(const fid_wide_keys *keys, uint64_t step, bool first);

/* A structure's own copy, w / 8 bytes a key, followed by `padding` keys that are all ones. */
fid_status fid_wide_copy(fid_wide_keys *copy, fid_builder *builder, const fid_wide_keys *keys,
                         uint64_t padding, fid_role role, const char *part);

FID_INLINE const unsigned char *fid_wide_at(const fid_wide_keys *keys, uint64_t i) {
  return keys->bytes + i * keys->stride;
}

/* Limb i of an array of w-bit words. */
FID_INLINE uint64_t fid_wide_limb(const void *words, uint64_t i, unsigned w) {
  const unsigned char *at = (const unsigned char *)words + i * (fid_wide_limb_bits(w) / 8);
  if (w == 16) {
    uint16_t limb;
    memcpy(&limb, at, sizeof limb);
    return limb;
  }
  if (w == 32) {
    uint32_t limb;
    memcpy(&limb, at, sizeof limb);
    return limb;
  }
  uint64_t limb;
  memcpy(&limb, at, sizeof limb);
  return limb;
}

FID_INLINE fid_wide_key fid_wide_load(const void *key, unsigned w) {
  fid_wide_key loaded = {{0}};
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++)
    loaded.limbs[i] = fid_wide_limb(key, i, w);
  return loaded;
}

/* The `bits` > 0 bits from bit `at` up, no more than a limb has. Reads only limbs that hold some.
 */
FID_INLINE uint64_t fid_wide_field(const void *words, uint64_t at, unsigned bits, unsigned w) {
  const unsigned limb_bits = fid_wide_limb_bits(w), offset = (unsigned)(at % limb_bits);
  const uint64_t low = fid_wide_limb(words, at / limb_bits, w);
  const uint64_t high = fid_wide_limb(words, (at + bits - 1) / limb_bits, w);
  return fid_low_bits(low >> offset | high << 1 << (limb_bits - 1 - offset), bits);
}

/* For builders: ORs a value into the bits from `at` up. */
void fid_wide_put(void *words, uint64_t at, uint64_t value);

FID_INLINE bool fid_wide_bit(const void *key, unsigned at, unsigned w) {
  return fid_wide_limb(key, at / 64, w) >> at % 64 & 1;
}

/* Whether a query is below 2^w. */
FID_INLINE bool fid_wide_fits(const uint64_t *x, unsigned w) {
  uint64_t above = fid_shift_right(x[0], w);
  for (unsigned i = fid_wide_limb_count(w); i < FID_WIDE_LIMBS; i++)
    above |= x[i];
  return above == 0;
}

/* The highest limb in which two keys differ, or 0. */
FID_INLINE unsigned fid_wide_deciding_limb(const void *a, const void *b, unsigned w) {
#if FID_HAS_AVX2
  if (w == 256) {
    const __m256i same = _mm256_cmpeq_epi64(_mm256_loadu_si256(a), _mm256_loadu_si256(b));
    return fid_floor_log2((15 ^ (unsigned)_mm256_movemask_pd(_mm256_castsi256_pd(same))) | 1);
  }
#endif
  unsigned differing = 1;
  for (unsigned i = 1; i < fid_wide_limb_count(w); i++)
    differing |= (unsigned)(fid_wide_limb(a, i, w) != fid_wide_limb(b, i, w)) << i;
  return fid_floor_log2(differing);
}

/* The bits of a key from the first that differs from another's: w less their common prefix. */
FID_INLINE unsigned fid_wide_parting(const void *a, const void *b, unsigned w) {
  const unsigned limb = fid_wide_deciding_limb(a, b, w);
  return 64 * limb + fid_bit_width(fid_wide_limb(a, limb, w) ^ fid_wide_limb(b, limb, w));
}

FID_INLINE fid_u128 fid_wide_half(const void *key, unsigned half) {
  fid_u128 value;
  memcpy(&value, (const unsigned char *)key + half * sizeof value, sizeof value);
  return value;
}

/* a < b, without a branch. */
FID_INLINE bool fid_wide_below(const void *a, const void *b, unsigned w) {
  if (w <= 64)
    return fid_wide_limb(a, 0, w) < fid_wide_limb(b, 0, w);
  if (w == 128)
    return fid_wide_half(a, 0) < fid_wide_half(b, 0);
#if FID_HAS_AVX2
  unsigned long long unused;
  unsigned char borrow = 0;
  for (unsigned i = 0; i < FID_WIDE_LIMBS; i++)
    borrow = _subborrow_u64(borrow, fid_wide_limb(a, i, w), fid_wide_limb(b, i, w), &unused);
  return borrow;
#else
  const unsigned limb = fid_wide_deciding_limb(a, b, w);
  return fid_wide_limb(a, limb, w) < fid_wide_limb(b, limb, w);
#endif
}

FID_INLINE bool fid_wide_equal(const void *a, const void *b, unsigned w) {
  uint64_t differences = 0;
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++)
    differences |= fid_wide_limb(a, i, w) ^ fid_wide_limb(b, i, w);
  return differences == 0;
}

/* The key with its low `bits` <= w bits all set to `bit`. */
FID_INLINE fid_wide_key fid_wide_pad(const void *key, unsigned bits, bool bit, unsigned w) {
  fid_wide_key padded = fid_wide_load(key, w);
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++) {
    const uint64_t mask = fid_low_mask((unsigned)fid_min(bits - fid_min(bits, 64 * i), 64));
    padded.limbs[i] = (padded.limbs[i] & ~mask) | (mask & -(uint64_t)bit);
  }
  return padded;
}

/* Adds one, and returns whether the sum is still below 2^w. */
FID_INLINE bool fid_wide_increment(fid_wide_key *key, unsigned w) {
  uint64_t carry = 1;
  for (unsigned i = 0; i < fid_wide_limb_count(w); i++) {
    key->limbs[i] += carry;
    carry &= fid_low_bits(key->limbs[i], fid_wide_limb_bits(w)) == 0;
  }
  return carry == 0;
}

#endif
