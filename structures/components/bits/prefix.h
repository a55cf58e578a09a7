/* Words as strings of 64 bits, most significant first, the way a trie reads them. */
#ifndef FID_BITS_PREFIX_H
#define FID_BITS_PREFIX_H

#include "structures/components/bits/word.h"

/* The first `length` bits of a word, as a number. length < 64. */
FID_INLINE uint64_t fid_prefix(uint64_t word, unsigned length) {
  return word >> 1 >> (63 - length);
}

/* The bit that follows the first `length`. length < 64. */
FID_INLINE unsigned fid_bit_after(uint64_t word, unsigned length) {
  return word >> (63 - length) & 1;
}

/* The length of the longest common prefix. a != b. */
FID_INLINE unsigned fid_common_prefix(uint64_t a, uint64_t b) {
  return 63 - fid_floor_log2(a ^ b);
}

/* x with the first bit in which it differs from `key` repeated to the end; x if there is none. */
FID_INLINE uint64_t fid_pad_after_mismatch(uint64_t x, uint64_t key) {
  const uint64_t rest = (uint64_t)INT64_MAX >> __builtin_clzll((x ^ key) | 1);
  return (x | rest) ^ (rest & -(uint64_t)(x <= key));
}

#endif
