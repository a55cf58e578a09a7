/* The steps of the searching queries. */
#ifndef FID_ELIAS_FANO_SEARCH_H
#define FID_ELIAS_FANO_SEARCH_H

#include "structures/sets/elias_fano/bucket.h"
#if FID_HAS_AVX512
#include "structures/sets/elias_fano/lanes.h"
#elif FID_HAS_AVX2
#include "structures/sets/elias_fano/halves.h"
#endif

/* The values below x, or through x. */
FID_INLINE uint64_t fid_ef_count(const fid_ef *ef, uint64_t x, bool through) {
  fid_ef_prefetch_bucket(ef, x >> ef->low.width);
#if FID_HAS_AVX512
  return fid_ef_count_in_lanes(ef, x, through);
#elif FID_HAS_AVX2
  return fid_ef_count_in_halves(ef, x, through);
#else
  return fid_ef_count_in(ef, fid_ef_bucket_end(ef, x >> ef->low.width), x, through);
#endif
}

FID_OUTLINE uint64_t fid_ef_select_distant(const fid_ef *ef, uint64_t i) {
  FID_TRACE("ef-distant-neighbour");
  return fid_ef_select(ef, i);
}

/* x would stand at position bucket + rank of the high bits, so its neighbours are the ones on
 * either side. Past many empty buckets, select finds them. */
FID_INLINE fid_answer fid_ef_pred_given(const fid_ef *ef, uint64_t x, uint64_t through) {
  uint64_t position;
  if (FID_LIKELY(fid_last_before(ef->high, FID_ONES, (x >> ef->low.width) + through, &position)))
    return fid_some(fid_ef_value_at(ef, through - 1, position));
  return through > 0 ? fid_some(fid_ef_select_distant(ef, through - 1)) : fid_none();
}

FID_INLINE fid_answer fid_ef_succ_given(const fid_ef *ef, uint64_t x, uint64_t below) {
  uint64_t position;
  if (FID_LIKELY(fid_one_from(ef->high, (x >> ef->low.width) + below, &position)))
    return fid_some(fid_ef_value_at(ef, below, position));
  return below < ef->count ? fid_some(fid_ef_select_distant(ef, below)) : fid_none();
}

/* Lemma 2.1: value j has y(j) = select(j) - j missing values below it, and this counts the y(j)
 * that are at most i. The dual sequence y is searched in place, never stored.
 *
 * If the count lies in [low, high], the missing value lies in [i + low, i + high], and the buckets
 * of those two bound the count again. On sparse values a round shrinks the range by U/n; once it
 * stops halving, binary search takes over. */
FID_OUTLINE uint64_t fid_ef_dual_rank(const fid_ef *ef, uint64_t i) {
  enum { FEW = 4 };
  uint64_t low = 0, high = ef->count;
  for (uint64_t before = UINT64_MAX; high - low > FEW && high - low <= before / 2;) {
    FID_TRACE("ef-dual-narrowing");
    before = high - low;
    const uint64_t first = (i + low) >> ef->low.width;
    low = fid_max(low, fid_ef_bucket_begin(ef, first, fid_ef_bucket_end(ef, first)));
    high = fid_min(high, fid_ef_bucket_end(ef, (i + high) >> ef->low.width));
  }
  while (low < high) {
    FID_TRACE("ef-dual-search");
    const uint64_t middle = low + (high - low) / 2;
    const bool counted = fid_ef_select(ef, middle) - middle <= i;
    low = fid_choose(counted, middle + 1, low);
    high = fid_choose(counted, high, middle);
  }
  return low;
}

#endif
