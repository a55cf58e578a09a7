/* A sequence of integers in which small ones are cheap, with constant-time access: Lemma 3.7.1 of
 * Nicholson's thesis (2013).
 *
 * A value v is written as the binary digits of v + 2 after the leading one. A second string marks
 * where each code starts, and so does the work of the unary half of an Elias γ-code.
 *
 *   values   0, 1, 2, 7
 *   digits   | 0 | 1 | 0 0 | 0 0 1 |
 *   marks    | 1 | 1 | 1 0 | 1 0 0 | 1          with a select index
 *
 * If values are ranks by frequency, that is O(H0 + 1) bits each. Where fixed-width fields take no
 * more room, they are used instead and there are no marks. */
#ifndef FID_RANGE_MAJORITY_CODES_H
#define FID_RANGE_MAJORITY_CODES_H

#include "structures/components/bits/select_index.h"

typedef struct fid_codes {
  fid_packed digits;     /* its width matters only without marks */
  const uint64_t *marks; /* or NULL */
  fid_select_index starts;
} fid_codes;

/* Fixed-width fields are faster, and are chosen if they cost at most `spare_bits` more. */
fid_status fid_codes_init(fid_codes *codes, fid_builder *builder, const uint32_t *values,
                          uint64_t count, uint64_t spare_bits, fid_role role, const char *part);

/* A cursor at value `index`. index <= count. */
FID_INLINE uint64_t fid_codes_seek(const fid_codes *codes, uint64_t index) {
  if (codes->marks == NULL)
    return index * codes->digits.width;
  FID_TRACE("majority.coded");
  return fid_select_indexed(&codes->starts, codes->marks, FID_ONES, index);
}

/* Reads the value at the cursor, and moves on. */
FID_INLINE uint32_t fid_codes_next(const fid_codes *codes, uint64_t *cursor) {
  const uint64_t digits = fid_bits_peek(codes->digits.words, *cursor);
  if (codes->marks == NULL) {
    *cursor += codes->digits.width;
    return (uint32_t)fid_low_bits(digits, codes->digits.width);
  }
  const unsigned width = fid_lowest_one(fid_bits_peek(codes->marks, *cursor + 1)) + 1;
  *cursor += width;
  return (uint32_t)((UINT64_C(1) << width | fid_low_bits(digits, width)) - 2);
}

FID_INLINE uint32_t fid_codes_get(const fid_codes *codes, uint64_t index) {
  uint64_t cursor = fid_codes_seek(codes, index);
  return fid_codes_next(codes, &cursor);
}

#endif
