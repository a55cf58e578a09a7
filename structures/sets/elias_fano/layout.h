/* The fields of an Elias-Fano code, and the queries that read them without a search. */
#ifndef FID_ELIAS_FANO_LAYOUT_H
#define FID_ELIAS_FANO_LAYOUT_H

#include "structures/components/bits/packed_search.h"
#include "structures/components/bits/select_index.h"

/* A search first compares this many values at the end of a bucket, if their low bits are not too
 * wide to fit a word from any of 15 bit offsets. */
enum { FID_EF_TAIL = 4, FID_EF_TAIL_MAX_WIDTH = 50 };

/* How to move each of those values to the top of a vector lane, the last value first. */
typedef struct fid_ef_tail {
  uint64_t sources[FID_EF_TAIL]; /* the eight bytes that hold it */
  uint8_t shifts[FID_EF_TAIL];   /* if the first value, whose own is 64 - width, starts a byte */
  uint64_t
      least_end; /* of a bucket that can be searched so; none can if the low bits are too wide */
} fid_ef_tail;

typedef struct fid_ef {
  uint64_t count, max_value;
  fid_packed low;         /* L */
  uint64_t *high;         /* H */
  uint64_t bucket_stride; /* low bits of the mean bucket, plus those of one value */
  fid_select_index ones, zeros;
  fid_ef_tail tail;
} fid_ef;

FID_INLINE uint64_t fid_ef_bucket_count(const fid_ef *ef) {
  return (ef->max_value >> ef->low.width) + 1;
}

/* The low bits of value i. i < count. */
FID_INLINE uint64_t fid_ef_low(const fid_ef *ef, uint64_t i) {
  return fid_packed_get(&ef->low, i);
}

/* Value i, given the position of its one in the high bits. */
FID_INLINE uint64_t fid_ef_value_at(const fid_ef *ef, uint64_t i, uint64_t position) {
  return (position - i) << ef->low.width | fid_ef_low(ef, i);
}

/* Value i, counting from 0. i < count. */
FID_INLINE uint64_t fid_ef_select(const fid_ef *ef, uint64_t i) {
  return fid_ef_value_at(ef, i, fid_select_indexed(&ef->ones, ef->high, FID_ONES, i));
}

/* The values in this bucket and those before it. */
FID_INLINE uint64_t fid_ef_bucket_end(const fid_ef *ef, uint64_t bucket) {
  return fid_select_indexed(&ef->zeros, ef->high, FID_ZEROS, bucket) - bucket;
}

#endif
