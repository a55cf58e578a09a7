/* A short Elias-Fano code of increasing values. It has no header: its part says where it lies, how
 * many values it has and their low width, which together give the rest.
 *
 *   values   2, 3, 9, 13 with 2 low bits
 *   | counters | 0 1 1 | 0 | 0 1 | 0 1 | 0 ... | 10 | 11 | 01 | 01 |
 *                high bits: a zero opens each bucket   low bits
 *
 * The zeros that pad it to a byte are further empty buckets. */
#ifndef FID_PARTITIONED_LIST_H
#define FID_PARTITIONED_LIST_H

#include "structures/sets/partitioned/counted.h"
#include "structures/sets/partitioned/fields.h"

typedef struct fid_list {
  fid_counted high;
  fid_fields low;
  uint64_t count;
} fid_list;

/* A place between two values: how many are before it, and a position in the high bits that has
 * just their ones before it. */
typedef struct fid_list_place {
  uint64_t rank, position;
} fid_list_place;

/* The one that fills the bytes [begin, end) of `words`. */
FID_INLINE fid_list fid_list_in(const uint64_t *words, uint64_t begin, uint64_t end, uint64_t count,
                                unsigned width) {
  const uint64_t low = 8 * end - count * width;
  return (fid_list){fid_counted_in(words, begin, low - 8 * begin), {words, low, width}, count};
}

FID_INLINE uint64_t fid_list_buckets(fid_list list) {
  return list.high.length - list.count;
}

/* Value i, given the position of its one. */
FID_INLINE uint64_t fid_list_value_at(fid_list list, uint64_t i, uint64_t position) {
  return (position - i - 1) << list.low.width | fid_field(list.low, i);
}

/* The value before a place. place.rank > 0. */
FID_INLINE uint64_t fid_list_before(fid_list list, fid_list_place place) {
  return fid_list_value_at(list, place.rank - 1,
                           fid_counted_last(list.high, place.position, place.rank - 1));
}

/* The value after a place. place.rank < count. */
FID_INLINE uint64_t fid_list_after(fid_list list, fid_list_place place) {
  return fid_list_value_at(list, place.rank,
                           fid_counted_next(list.high, place.position, place.rank));
}

/* The place before the values of a bucket. */
FID_INLINE fid_list_place fid_list_open_bucket(fid_list list, uint64_t bucket) {
  const uint64_t opening = fid_counted_select(list.high, FID_ZEROS, bucket);
  return (fid_list_place){opening - bucket, opening + 1};
}

/* The values of a bucket, from rank `first` on, whose low bits are below `limit`. */
FID_OUTLINE uint64_t fid_list_search_large(fid_list list, uint64_t bucket, uint64_t first,
                                           uint64_t limit) {
  FID_TRACE("part-large-bucket");
  const uint64_t end = bucket + 1 < fid_list_buckets(list)
                           ? fid_list_open_bucket(list, bucket + 1).rank
                           : list.count;
  return fid_fields_below(fid_fields_from(list.low, first), end - first, limit);
}

/* The place after the values that are at most x, for any x. */
FID_INLINE fid_list_place fid_list_through(fid_list list, uint64_t x) {
  const uint64_t bucket = x >> list.low.width, limit = fid_low_bits(x, list.low.width) + 1;
  if (bucket >= fid_list_buckets(list))
    return (fid_list_place){list.count, list.high.length};
  const fid_list_place open = fid_list_open_bucket(list, bucket);
  const uint64_t ones = fid_bits_peek(list.high.words, fid_counted_bit(list.high, open.position));
  const uint64_t size =
      fid_min(fid_lowest_one(~ones | 1U << (FID_FIELDS_FEW + 1)), list.count - open.rank);
  const uint64_t inside =
      FID_LIKELY(size <= FID_FIELDS_FEW)
          ? fid_few_fields_below(fid_fields_from(list.low, open.rank), size, limit)
          : fid_list_search_large(list, bucket, open.rank, limit);
  return (fid_list_place){open.rank + inside, open.position + inside};
}

/* ---- Prefetches for the rest of a query, once the counters are in the cache ---- */

FID_INLINE void fid_list_prefetch_select(fid_list list, uint64_t i) {
  fid_counted_prefetch(list.high, fid_counted_find_line(list.high, FID_ONES, i));
  fid_prefetch_near(list.low.words, fid_fields_from(list.low, i).position / 8);
}

/* Guesses the bucket's place in its line from the list's mean bucket. */
FID_INLINE void fid_list_prefetch_through(fid_list list, uint64_t x) {
  const uint64_t bucket = fid_min(x >> list.low.width, fid_list_buckets(list) - 1);
  const uint64_t line = fid_counted_find_line(list.high, FID_ZEROS, bucket);
  const uint64_t rest = bucket - fid_counted_before(list.high, FID_ZEROS, line);
  const uint64_t rank = fid_counted_before(list.high, FID_ONES, line) +
                        (uint32_t)(rest * list.count) / (uint32_t)fid_list_buckets(list);
  const uint64_t byte = fid_fields_from(list.low, rank).position / 8;
  fid_counted_prefetch(list.high, line);
  fid_prefetch_near(list.low.words, byte);
  fid_prefetch_near(list.low.words, byte + FID_LINE_BYTES - 1);
}

#endif
