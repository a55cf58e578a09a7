/* Bit strings and arrays of fixed-width integers. Bit i is bit i % 64 of word i / 64.
 *
 * A read may touch the word after the field's own, so allocate with fid_alloc_bits, which adds it
 * and counts it. */
#ifndef FID_BITS_PACKED_H
#define FID_BITS_PACKED_H

#include <string.h>

#include "structures/components/bits/word.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "byte-aligned reads need little-endian");

/* The widest field that fid_bits_get_short can read. */
#define FID_SHORT_FIELD 57

/* Room for `bits` bits, and for a read that starts at any position up to `bits`. */
static inline uint64_t *fid_alloc_bits(fid_builder *builder, uint64_t bits, fid_role role,
                                       const char *part) {
  return fid_alloc(builder, bits / 64 + 2, sizeof(uint64_t), role, part);
}

FID_INLINE void fid_prefetch(const void *address) {
  __builtin_prefetch(address);
}

FID_INLINE bool fid_bit_get(const uint64_t *words, uint64_t position) {
  return words[position / 64] >> position % 64 & 1;
}

/* fid_bit_get for FID_BIT_PROBE structures: the instrumented build counts the bit. */
FID_INLINE bool fid_probe_bit(const uint64_t *words, uint64_t position) {
  FID_TRACE_BIT(words, position);
  return fid_bit_get(words, position);
}

FID_INLINE void fid_bit_set(uint64_t *words, uint64_t position) {
  words[position / 64] |= UINT64_C(1) << position % 64;
}

/* At least FID_SHORT_FIELD bits from `position` on, in one load. */
FID_INLINE uint64_t fid_bits_peek(const uint64_t *words, uint64_t position) {
  uint64_t window;
  memcpy(&window, (const unsigned char *)words + position / 8, sizeof window);
  return window >> position % 8;
}

FID_INLINE uint64_t fid_bits_get_short(const uint64_t *words, uint64_t position, unsigned width) {
  return fid_low_bits(fid_bits_peek(words, position), width);
}

/* The 64 bits from `position` on. */
FID_INLINE uint64_t fid_bits_window(const uint64_t *words, uint64_t position) {
  const uint64_t *at = words + position / 64;
  return at[0] >> position % 64 | at[1] << 1 << (63 - position % 64);
}

/* width <= 64. */
FID_INLINE uint64_t fid_bits_get(const uint64_t *words, uint64_t position, unsigned width) {
  if (FID_LIKELY(width <= FID_SHORT_FIELD))
    return fid_bits_get_short(words, position, width);
  return fid_low_bits(fid_bits_window(words, position), width);
}

/* ORs a value into a field that is still zero. The value must fit the field. */
FID_INLINE void fid_bits_put(uint64_t *words, uint64_t position, uint64_t value) {
  uint64_t *at = words + position / 64;
  at[0] |= value << position % 64;
  at[1] |= value >> 1 >> (63 - position % 64);
}

typedef struct fid_packed {
  uint64_t *words;
  unsigned width; /* 0 to 64 */
} fid_packed;

/* An array of `count` zeros. */
static inline fid_status fid_packed_init(fid_packed *array, fid_builder *builder, uint64_t count,
                                         unsigned width, fid_role role, const char *part) {
  const fid_u128 bits = (fid_u128)count * width;
  array->width = width;
  array->words =
      fid_alloc_bits(builder, bits > UINT64_MAX ? UINT64_MAX : (uint64_t)bits, role, part);
  return array->words != NULL ? FID_OK : FID_NO_MEMORY;
}

FID_INLINE uint64_t fid_packed_get(const fid_packed *array, uint64_t index) {
  return fid_bits_get(array->words, index * array->width, array->width);
}

/* Sets an entry that is still zero. */
FID_INLINE void fid_packed_put(const fid_packed *array, uint64_t index, uint64_t value) {
  fid_bits_put(array->words, index * array->width, value);
}

FID_INLINE void fid_packed_prefetch(const fid_packed *array, uint64_t index) {
  fid_prefetch((const unsigned char *)array->words + index * array->width / 8);
}

#endif
