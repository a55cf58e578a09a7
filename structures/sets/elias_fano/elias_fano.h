/* Elias-Fano coding of a non-decreasing sequence, as a component that others embed by value.
 *
 * Each value is cut into a bucket (its high bits) and `low.width` low bits. The low bits are stored
 * plainly. The buckets are stored in unary: a one for each value, then a zero to close the bucket.
 *
 *   values   2, 3, 9, 13, 14 with 2 low bits
 *   low      | 10 | 11 | 01 | 01 | 10 |
 *   high     | 1 1 0 | 0 | 1 0 | 1 1 0 |         value i is the one at position bucket + i
 *
 * A select index over the ones gives value i; one over the zeros gives the ranks of a bucket, whose
 * low bits are then searched. This is Section 2 of Grossi, Orlandi, Raman and Rao (2009).
 *
 * Space: 0.47 to 0.56 bits a value above log2 C(U, n) when U is much larger than n, plus about 0.3
 * for both indexes at the default t. Select and the ranks of a bucket take worst-case constant
 * time; rank, pred and succ add the logarithm of the bucket's size. */
#ifndef FID_ELIAS_FANO_H
#define FID_ELIAS_FANO_H

#include "structures/sets/elias_fano/search.h"

enum { FID_EF_DEFAULT_T = 9, FID_EF_MAX_LOW_WIDTH = 63 };

/* All zeros, or NULL, gives both indexes, the default t and the low width that takes least space.
 */
typedef struct fid_ef_options {
  bool without_select; /* leaves out what select, pred, succ and select0 need */
  bool without_rank;   /* leaves out what everything but select and low needs */
  unsigned t;          /* samples about every 2^t high bits; FID_SELECT_MIN_T to _MAX_T, or 0 */
  bool fixed_low_width;
  unsigned low_width; /* if fixed; more than FID_EF_MAX_LOW_WIDTH means that */
} fid_ef_options;

/* The ranks [begin, end). */
typedef struct fid_ef_range {
  uint64_t begin, end;
} fid_ef_range;

/* ---- Building ---- */

/* From `count` non-decreasing values, none above `max_value`. */
fid_status fid_ef_init(fid_ef *ef, fid_builder *builder, const uint64_t *values, uint64_t count,
                       uint64_t max_value, const fid_ef_options *options);

/* The same without an array: begin, push exactly `count` values, finish. */
typedef struct fid_ef_writer {
  fid_ef *ef;
  fid_ef_options options;
  uint64_t pushed, last;
  bool refused; /* a value was out of order, too large or one too many; finish reports it */
} fid_ef_writer;

fid_status fid_ef_begin(fid_ef_writer *writer, fid_ef *ef, fid_builder *builder, uint64_t count,
                        uint64_t max_value, const fid_ef_options *options);
void fid_ef_push(fid_ef_writer *writer, uint64_t value);
fid_status fid_ef_finish(const fid_ef_writer *writer, fid_builder *builder);

/* ---- Queries. Select is in layout.h. ---- */

/* The ranks of the values whose high bits are `bucket`. bucket < fid_ef_bucket_count. */
FID_INLINE fid_ef_range fid_ef_bucket(const fid_ef *ef, uint64_t bucket) {
  const uint64_t end = fid_ef_bucket_end(ef, bucket);
  return (fid_ef_range){fid_ef_bucket_begin(ef, bucket, end), end};
}

/* The values below x. x <= max_value, here and below. */
FID_INLINE uint64_t fid_ef_rank(const fid_ef *ef, uint64_t x) {
  return fid_ef_count(ef, x, false);
}

/* The values that are at most x. */
FID_INLINE uint64_t fid_ef_rank_through(const fid_ef *ef, uint64_t x) {
  return fid_ef_count(ef, x, true);
}

/* The largest value <= x. */
FID_INLINE fid_answer fid_ef_pred(const fid_ef *ef, uint64_t x) {
  return fid_ef_pred_given(ef, x, fid_ef_rank_through(ef, x));
}

/* The smallest value >= x. */
FID_INLINE fid_answer fid_ef_succ(const fid_ef *ef, uint64_t x) {
  return fid_ef_succ_given(ef, x, fid_ef_rank(ef, x));
}

/* Whether x is a value. If so, the first value that is not below it has its one in x's bucket. */
FID_INLINE bool fid_ef_member(const fid_ef *ef, uint64_t x) {
  const uint64_t below = fid_ef_rank(ef, x);
  const bool in_bucket = fid_bit_get(ef->high, (x >> ef->low.width) + below);
  return in_bucket &
         (fid_ef_low(ef, below & -(uint64_t)in_bucket) == fid_low_bits(x, ef->low.width));
}

/* The missing value of rank i, when the values are distinct and more than i are missing. */
FID_INLINE uint64_t fid_ef_select0(const fid_ef *ef, uint64_t i) {
  return i + fid_ef_dual_rank(ef, i);
}

#endif
