/* Operations on one 64-bit word. None reads a table, so none adds to a structure's size. */
#ifndef FID_BITS_WORD_H
#define FID_BITS_WORD_H

#include "structures/components/bits/variant.h"

#define FID_BYTE_ONES UINT64_C(0x0101010101010101)
#define FID_BYTE_TOPS UINT64_C(0x8080808080808080)

/* The low `width` bits of `word`, for width <= 64. */
FID_INLINE uint64_t fid_low_bits(uint64_t word, unsigned width) {
#if FID_HAS_AVX2
  return _bzhi_u64(word, width);
#else
  return width >= 64 ? word : word & ((UINT64_C(1) << width) - 1);
#endif
}

FID_INLINE uint64_t fid_low_mask(unsigned width) {
  return fid_low_bits(UINT64_MAX, width);
}

/* Shifts that give 0 from a distance of 64. */
FID_INLINE uint64_t fid_shift_right(uint64_t word, unsigned distance) {
  return distance >= 64 ? 0 : word >> distance;
}

FID_INLINE uint64_t fid_shift_left(uint64_t word, unsigned distance) {
  return distance >= 64 ? 0 : word << distance;
}

/* `when_true` or `when_false`, by arithmetic, for conditions that a branch would mispredict. */
FID_INLINE uint64_t fid_choose(bool condition, uint64_t when_true, uint64_t when_false) {
  return when_false ^ ((when_true ^ when_false) & -(uint64_t)condition);
}

/* How many of the eight bytes of `bytes` are at most `limit`. All are below 128. */
FID_INLINE unsigned fid_bytes_at_most(uint64_t bytes, unsigned limit) {
  return fid_popcount(((limit * FID_BYTE_ONES | FID_BYTE_TOPS) - bytes) & FID_BYTE_TOPS);
}

/* The position of the one that has `rank` ones below it. rank < fid_popcount(word). */
FID_INLINE unsigned fid_select_in_word(uint64_t word, unsigned rank) {
#if FID_HAS_AVX2
  return (unsigned)_tzcnt_u64(_pdep_u64(UINT64_C(1) << rank, word));
#else
  /* Running counts by byte find the byte; its bits, spread one to a byte, find the bit. */
  uint64_t counts = word - (word >> 1 & UINT64_C(0x5555555555555555));
  counts = (counts & UINT64_C(0x3333333333333333)) + (counts >> 2 & UINT64_C(0x3333333333333333));
  counts = ((counts + (counts >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f)) * FID_BYTE_ONES;
  const unsigned shift = 8 * fid_bytes_at_most(counts, rank) & 63;
  const unsigned rest = rank - (unsigned)(counts << 8 >> shift & 0xff);
  const uint64_t spread = (word >> shift & 0xff) * FID_BYTE_ONES & UINT64_C(0x8040201008040201);
  const uint64_t flags = ((spread + ~FID_BYTE_TOPS) & FID_BYTE_TOPS) >> 7;
  return shift + fid_bytes_at_most(flags * FID_BYTE_ONES, rest);
#endif
}

/* The bits of `word` under `mask`, packed at the low end in order. */
FID_INLINE uint64_t fid_gather_bits(uint64_t word, uint64_t mask) {
#if FID_HAS_AVX2
  return _pext_u64(word, mask);
#else
  uint64_t packed = 0;
  for (unsigned out = 0; mask != 0; mask &= mask - 1, out++)
    packed |= (word >> fid_lowest_one(mask) & 1) << out;
  return packed;
#endif
}

/* The inverse: the low bits of `packed`, moved to the ones of `mask`. */
FID_INLINE uint64_t fid_scatter_bits(uint64_t packed, uint64_t mask) {
#if FID_HAS_AVX2
  return _pdep_u64(packed, mask);
#else
  uint64_t word = 0;
  for (; mask != 0; mask &= mask - 1, packed >>= 1)
    word |= (packed & 1) << fid_lowest_one(mask);
  return word;
#endif
}

#endif
