/* Searches in the Elias-Fano code of the plain keys. */
#ifndef FID_SHUFFLED_BUCKETS_PLAIN_H
#define FID_SHUFFLED_BUCKETS_PLAIN_H

#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

typedef struct sb_plain_count {
  uint64_t below; /* the values below x, or through x */
  bool found;     /* x is a value; only for a count below x */
} sb_plain_count;

/* For a code whose buckets are mostly empty or crowded. Elias-Fano's own search tries several
 * shortcuts first, which fail there unpredictably. This one takes the same steps in every bucket of
 * 1 to 64 values. */
FID_INLINE sb_plain_count sb_count_crowded(const fid_ef *plain, uint64_t x, bool through) {
  enum { FIXED_STEPS = 2 };
  FID_TRACE("shuffled-crowded-plain");
  const uint64_t bucket = x >> plain->low.width, low = fid_low_bits(x, plain->low.width);
  fid_ef_prefetch_bucket(plain, bucket);
  const uint64_t end = fid_ef_bucket_end(plain, bucket), limit = low + through;
  if (end == 0 || !fid_bit_get(plain->high, end + bucket - 1))
    return (sb_plain_count){end, false};
  uint64_t below = bucket > 0 ? fid_ef_bucket_end(plain, bucket - 1) : 0, count = end - below;
  if (FID_UNLIKELY(count >= FID_PACKED_EVEN)) {
    below += fid_packed_search(&plain->low, below, count, limit);
  } else {
    for (unsigned step = 0; step < FIXED_STEPS || count > FID_PACKED_WINDOW; step++) {
      below += count / 2 & -(uint64_t)(fid_ef_low(plain, below + count / 2) < limit);
      count -= count / 2;
    }
    below += fid_packed_search_window(&plain->low, below, count, limit);
  }
  return (sb_plain_count){below, fid_ef_low(plain, fid_min(below, end - 1)) == low};
}

FID_INLINE uint64_t sb_plain_rank(const fid_shuffled_buckets *set, uint64_t x, bool through) {
  return set->crowded ? sb_count_crowded(&set->plain, x, through).below
                      : fid_ef_count(&set->plain, x, through);
}

FID_INLINE bool sb_plain_member(const fid_shuffled_buckets *set, uint64_t x) {
  return set->crowded ? sb_count_crowded(&set->plain, x, false).found
                      : fid_ef_member(&set->plain, x);
}

#endif
