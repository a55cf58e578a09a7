/* Searches in sorted fields of one width that start at any bit, where packed_search.h needs an
 * array of their own. The width is at most FID_SHORT_FIELD. */
#ifndef FID_PARTITIONED_FIELDS_H
#define FID_PARTITIONED_FIELDS_H

#include "structures/components/bits/packed_search.h"

enum { FID_FIELDS_FEW = FID_HAS_AVX512 ? 8 : 4 };

typedef struct fid_fields {
  const uint64_t *words;
  uint64_t position;
  unsigned width;
} fid_fields;

FID_INLINE fid_fields fid_fields_from(fid_fields fields, uint64_t index) {
  fields.position += index * fields.width;
  return fields;
}

FID_INLINE uint64_t fid_field(fid_fields fields, uint64_t index) {
  return fid_bits_get_short(fields.words, fields.position + index * fields.width, fields.width);
}

/* The bytes past its first that a search of a few fields may load. */
FID_INLINE uint64_t fid_fields_reach(fid_fields fields) {
  return fields.width + sizeof(uint64_t);
}

/* Bit k says whether field k is below x, for k < FID_FIELDS_FEW. */
FID_INLINE uint64_t fid_mark_fields_below(fid_fields fields, uint64_t x) {
#if FID_HAS_AVX512
  const __m512i bytes = _mm512_maskz_loadu_epi8(fid_low_mask(fields.width + 1),
                                                fid_byte_at(fields.words, fields.position));
  return fid_packed_lanes_below(bytes, fields.position, fields.width, x);
#else
  uint64_t below = 0;
  for (uint64_t k = FID_FIELDS_FEW; k-- > 0;)
    below = 2 * below + (fid_field(fields, k) < x);
  return below;
#endif
}

/* How many of the first `count` fields are below x. count <= FID_FIELDS_FEW. */
FID_INLINE uint64_t fid_few_fields_below(fid_fields fields, uint64_t count, uint64_t x) {
  return fid_popcount(fid_low_bits(fid_mark_fields_below(fields, x), (unsigned)count));
}

/* The same for any count. */
FID_INLINE uint64_t fid_fields_below(fid_fields fields, uint64_t count, uint64_t x) {
  uint64_t first = 0;
  while (count > FID_FIELDS_FEW) {
    const uint64_t half = count / 2;
    first = fid_choose(fid_field(fields, first + half - 1) < x, first + half, first);
    count -= half;
  }
  return first + fid_few_fields_below(fid_fields_from(fields, first), count, x);
}

#endif
