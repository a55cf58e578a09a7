/* The steps of the searching queries. Part of elias_fano.h. */
#ifndef FID_ELIAS_FANO_SEARCH_H
#define FID_ELIAS_FANO_SEARCH_H

/* The size of a bucket, counted back from its closing zero at position `close`; or FID_EF_LARGE if
 * one load does not reach its start. */
enum { FID_EF_LARGE = FID_SHORT_FIELD };

FID_INLINE uint64_t fid_ef_small_size(const fid_ef *ef, uint64_t close) {
  if (FID_UNLIKELY(close < FID_EF_LARGE))
    return FID_EF_LARGE;
  const unsigned spare = 64 - FID_EF_LARGE;
  const uint64_t before = fid_bits_peek(ef->high, close - FID_EF_LARGE) << spare;
  return 63 - fid_floor_log2(~before);
}

/* The first rank of a bucket, given its end. */
FID_INLINE uint64_t fid_ef_bucket_begin(const fid_ef *ef, uint64_t bucket, uint64_t end) {
  const uint64_t size = fid_ef_small_size(ef, end + bucket);
  if (FID_LIKELY(size < FID_EF_LARGE))
    return end - size;
  return bucket > 0 ? fid_ef_bucket_end(ef, bucket - 1) : 0;
}

/* fid_ef_bucket_end, for a query that will read the bucket's low bits. The sample tells roughly
 * where they are, so their cache miss need not wait for that of the high bits. */
FID_INLINE uint64_t fid_ef_end_for_search(const fid_ef *ef, uint64_t bucket) {
  const uint64_t past_sample = fid_low_bits(bucket, ef->zeros.shift);
  const uint64_t position = (fid_select_hint(&ef->zeros, bucket) - bucket) * ef->low.width +
                            past_sample * ef->bucket_stride;
  fid_prefetch_near(ef->low.words, position / 8 - 16);
  fid_prefetch_near(ef->low.words, position / 8 + 48);
  return fid_ef_bucket_end(ef, bucket);
}

FID_OUTLINE uint64_t fid_ef_count_in_large(const fid_ef *ef, uint64_t bucket, uint64_t end,
                                           uint64_t limit) {
  const uint64_t begin = fid_ef_bucket_begin(ef, bucket, end);
  return begin + fid_packed_search(&ef->low, begin, end - begin, limit);
}

/* The values below x, or through x, given the end of its bucket. */
FID_INLINE uint64_t fid_ef_count_in(const fid_ef *ef, uint64_t end, uint64_t x, bool through) {
  const uint64_t bucket = x >> ef->low.width, size = fid_ef_small_size(ef, end + bucket);
  const uint64_t limit = fid_low_bits(x, ef->low.width) + through;
  if (FID_UNLIKELY(size > FID_PACKED_FEW || ef->low.width > FID_SHORT_FIELD))
    return fid_ef_count_in_large(ef, bucket, end, limit);
  return end - size + fid_packed_search_few(&ef->low, end - size, size, limit);
}

FID_OUTLINE uint64_t fid_ef_select_distant(const fid_ef *ef, uint64_t i) {
  FID_TRACE("ef-distant-neighbour");
  return fid_ef_select(ef, i);
}

/* x would stand at position bucket + rank of the high bits, so its neighbours are the ones on
 * either side. Past many empty buckets, select finds them. */
FID_INLINE fid_answer fid_ef_pred_given(const fid_ef *ef, uint64_t x, uint64_t through) {
  uint64_t position;
  if (FID_LIKELY(fid_one_before(ef->high, (x >> ef->low.width) + through, &position)))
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
