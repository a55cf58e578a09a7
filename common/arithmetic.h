/* Integer arithmetic that is the same on every instruction set. */
#ifndef COMMON_ARITHMETIC_H
#define COMMON_ARITHMETIC_H

#include "fidbench/adapter.h"

/* For query code. Builds that are never timed leave inlining to the compiler, to compile faster. */
#ifdef FID_NO_FORCED_INLINE
#define FID_INLINE static inline
#else
#define FID_INLINE static inline __attribute__((always_inline))
#endif

#define FID_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

FID_INLINE uint64_t fid_min(uint64_t a, uint64_t b) {
  return a < b ? a : b;
}

FID_INLINE uint64_t fid_max(uint64_t a, uint64_t b) {
  return a > b ? a : b;
}

FID_INLINE uint64_t fid_ceil_div(uint64_t a, uint64_t b) {
  return a / b + (a % b != 0);
}

FID_INLINE uint64_t fid_mul_high(uint64_t a, uint64_t b) {
  return (uint64_t)((fid_u128)a * b >> 64);
}

FID_INLINE unsigned fid_popcount(uint64_t word) {
  return (unsigned)__builtin_popcountll(word);
}

/* The position of the lowest one. word != 0. */
FID_INLINE unsigned fid_lowest_one(uint64_t word) {
  return (unsigned)__builtin_ctzll(word);
}

/* The position of the highest one. word != 0. */
FID_INLINE unsigned fid_floor_log2(uint64_t word) {
  return 63 - (unsigned)__builtin_clzll(word);
}

/* The bits needed to write `value`; 0 for 0. */
FID_INLINE unsigned fid_bit_width(uint64_t value) {
  return value == 0 ? 0 : fid_floor_log2(value) + 1;
}

/* 0 for 0 and 1. */
FID_INLINE unsigned fid_ceil_log2(uint64_t value) {
  return value <= 1 ? 0 : fid_bit_width(value - 1);
}

/* A bijection that spreads every input bit over the word: SplitMix64's finaliser. */
FID_INLINE uint64_t fid_mix(uint64_t word) {
  word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
  return word ^ word >> 31;
}

#endif
