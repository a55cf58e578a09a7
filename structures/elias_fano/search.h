/* The steps of the searching queries. Part of elias_fano.h. */
#ifndef FID_ELIAS_FANO_SEARCH_H
#define FID_ELIAS_FANO_SEARCH_H

/* The first rank of a bucket, given its end. A small one opens just before its closing zero. */
FID_INLINE uint64_t fid_ef_bucket_begin(const fid_ef *ef, uint64_t bucket, uint64_t end) {
  uint64_t opening;
  if (FID_LIKELY(fid_last_before(ef->high, FID_ZEROS, end + bucket, &opening)))
    return opening + 1 - bucket;
  return bucket > 0 ? fid_ef_bucket_end(ef, bucket - 1) : 0;
}

/* fid_ef_bucket_end, for a query that will read the bucket's low bits. The sample tells roughly
 * where they are, so their cache miss need not wait for that of the high bits. */
FID_INLINE uint64_t fid_ef_end_for_search(const fid_ef *ef, uint64_t bucket) {
  const uint64_t position = (fid_select_hint(&ef->zeros, bucket) - bucket) * ef->low.width +
                            fid_low_bits(bucket, ef->zeros.shift) * ef->bucket_stride;
  fid_prefetch_near(ef->low.words, position / 8 - FID_LINE_BYTES / 2);
  fid_prefetch_near(ef->low.words, position / 8 + FID_LINE_BYTES / 2);
  return fid_ef_bucket_end(ef, bucket);
}

FID_OUTLINE uint64_t fid_ef_count_in_large(const fid_ef *ef, uint64_t end, uint64_t x,
                                           bool through) {
  const uint64_t begin = fid_ef_bucket_begin(ef, x >> ef->low.width, end);
  const uint64_t limit = fid_low_bits(x, ef->low.width) + through;
  return begin + fid_packed_search(&ef->low, begin, end - begin, limit);
}

/* The FID_EF_TAIL high bits before a bucket's closing zero, where its values from rank `first` on
 * have their ones if they are in the bucket. Higher bits of the result mean nothing. */
FID_INLINE uint64_t fid_ef_tail_ones(const fid_ef *ef, uint64_t bucket, uint64_t first) {
  return fid_bits_peek(ef->high, first + bucket);
}

/* Where those values' low bits start. An empty bucket, about every other one, needs none of them,
 * and is sent to the start of the array instead of to a cache miss. */
FID_INLINE uint64_t fid_ef_tail_position(const fid_ef *ef, uint64_t ones, uint64_t first) {
  return first * ef->low.width & -(ones >> (FID_EF_TAIL - 1) & 1);
}

/* How many of the FID_EF_TAIL values from rank `first` on, the last of which ends x's bucket, are
 * in that bucket and at least x; or above x, if `through`. */
FID_INLINE uint64_t fid_ef_tail_beyond(const fid_ef *ef, uint64_t first, uint64_t x, bool through) {
  const unsigned width = ef->low.width;
  const uint64_t ones = fid_ef_tail_ones(ef, x >> width, first);
  const uint64_t position = fid_ef_tail_position(ef, ones, first);
#if FID_HAS_AVX512
  /* Lane 0 is the last value. Under each are bits of its neighbour, which cannot matter. */
  const __m256i bytes = _mm256_loadu_si256((const void *)fid_byte_at(ef->low.words, position));
  const __m256i shifts = _mm256_cvtepu8_epi64(_mm_loadu_si32(ef->tail.shifts));
  const __m256i lows = _mm256_sllv_epi64(
      _mm256_permutexvar_epi8(_mm256_loadu_si256((const void *)ef->tail.sources), bytes),
      shifts - (_mm256_set1_epi64x((long long)position) & _mm256_set1_epi64x(7)));
  const __m256i top = _mm256_sll_epi64(_mm256_set1_epi64x((long long)(through ? ~x : x)),
                                       _mm_cvtsi32_si128(ef->tail.shifts[FID_EF_TAIL - 1]));
  const __mmask8 inside =
      _mm256_test_epi64_mask(_mm256_set1_epi64x((long long)ones), _mm256_setr_epi64x(8, 4, 2, 1));
  const __mmask8 beyond = through ? _mm256_mask_cmpgt_epu64_mask(inside, lows, ~top)
                                  : _mm256_mask_cmpge_epu64_mask(inside, lows, top);
  return _tzcnt_u64(~(uint64_t)beyond);
#else
  const uint64_t limit = fid_low_bits(x, width) + through;
  uint64_t beyond = 0;
  for (uint64_t k = FID_EF_TAIL; k-- > 0;)
    beyond = 2 * beyond + (fid_bits_get_short(ef->low.words, position + k * width, width) >= limit);
  return 63 - fid_floor_log2(~((beyond & ones) << (64 - FID_EF_TAIL)));
#endif
}

/* The values below x, or through x, given the end of its bucket. Nearly always the answer is in the
 * tail, and no branch depends on the bucket's size. */
FID_INLINE uint64_t fid_ef_count_in(const fid_ef *ef, uint64_t end, uint64_t x, bool through) {
  if (FID_LIKELY(end >= ef->tail.least_end)) {
    const uint64_t beyond = fid_ef_tail_beyond(ef, end - FID_EF_TAIL, x, through);
    if (FID_LIKELY(beyond < FID_EF_TAIL))
      return end - beyond;
  }
  return fid_ef_count_in_large(ef, end, x, through);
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
