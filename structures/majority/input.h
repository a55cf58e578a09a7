/* The input of the `range-majority` problem, and its thresholds. Valid C11 and C++11.
 *
 * `values` holds the n symbols of a string, each below U and below 2^32. For coloured points on a
 * line, `value_count` is 2n: the colours from left to right, then the coordinates, which may
 * repeat. `detail` points to a fid_majority_detail, or is NULL for α = 1/2. */
#ifndef FID_RANGE_MAJORITY_INPUT_H
#define FID_RANGE_MAJORITY_INPUT_H

#include "fidbench/adapter.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FID_MAJORITY_MAX_LENGTH (UINT64_C(1) << 30)

/* The largest 1/α. It bounds the answers to a query, and so the stack that a query uses. */
enum { FID_MAJORITY_MAX_ANSWERS = 1024 };

/* A numerator above a denominator, 32 bits each. A threshold is exact, since one symbol in three
 * is not more than 1/3 but is more than the nearest double. */
typedef uint64_t fid_fraction;

static inline fid_fraction fid_fraction_from(uint32_t numerator, uint32_t denominator) {
  return (uint64_t)numerator << 32 | denominator;
}

static inline uint64_t fid_numerator(fid_fraction fraction) {
  return fraction >> 32;
}

static inline uint64_t fid_denominator(fid_fraction fraction) {
  return fraction & UINT32_MAX;
}

static inline bool fid_fraction_below(fid_fraction a, fid_fraction b) {
  return fid_numerator(a) * fid_denominator(b) < fid_numerator(b) * fid_denominator(a);
}

/* The most occurrences among `length` symbols that are not a majority. length < 2^32. */
static inline uint64_t fid_majority_limit(fid_fraction threshold, uint64_t length) {
  const uint64_t denominator = fid_denominator(threshold);
  return denominator != 0 ? fid_numerator(threshold) * length / denominator : length;
}

typedef struct fid_majority_detail {
  fid_fraction alpha; /* α, from 1 / FID_MAJORITY_MAX_ANSWERS to 1 */
} fid_majority_detail;

static inline fid_fraction fid_majority_alpha(const fid_input *input) {
  return input->detail ? ((const fid_majority_detail *)input->detail)->alpha
                       : fid_fraction_from(1, 2);
}

static inline bool fid_majority_has_points(const fid_input *input) {
  return input->value_count > input->n;
}

fid_status fid_majority_check_input(const fid_input *input, fid_error *error);

#ifdef __cplusplus
}
#endif
#endif
