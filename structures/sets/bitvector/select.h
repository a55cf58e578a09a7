/* The steps of select, apart so that a batch can prefetch between them. Part of bitvector.h.
 * `flip` is FID_ONES or FID_ZEROS; the comments speak of ones. */
#ifndef FID_BITVECTOR_SELECT_H
#define FID_BITVECTOR_SELECT_H

FID_INLINE const fid_bitvector_samples *fid_bitvector_samples_of(const fid_bitvector *vector,
                                                                 uint64_t flip) {
  return flip ? &vector->zero_samples : &vector->one_samples;
}

/* `rank` minus the ones before a line. Exact when they differ by less than 2^15. */
FID_INLINE int16_t fid_bitvector_rest(const fid_bitvector *vector, uint64_t flip, uint64_t line,
                                      uint64_t rank) {
  const uint64_t counter = vector->counters[line];
  return (int16_t)(rank - (flip ? line * FID_LINE_BITS - counter : counter));
}

/* The line that would hold the answer if the ones between two samples were evenly spread. */
FID_INLINE uint64_t fid_bitvector_guess(const fid_bitvector *vector, uint64_t flip, uint64_t rank) {
  const fid_bitvector_samples *samples = fid_bitvector_samples_of(vector, flip);
  const unsigned width = samples->lines.width;
  const uint64_t at = (rank >> samples->shift) * width;
  const uint64_t first = fid_bits_get_short(samples->lines.words, at, width);
  const uint64_t last = fid_bits_get_short(samples->lines.words, at + width, width);
  const uint64_t scaled = (last - first) * fid_low_bits(rank, samples->shift);
  return first + ((2 * scaled >> samples->shift) + 1) / 2;
}

FID_OUTLINE uint64_t fid_bitvector_search(const fid_bitvector *vector, uint64_t flip,
                                          uint64_t rank) {
  FID_TRACE("bitvector-search");
  const fid_bitvector_samples *samples = fid_bitvector_samples_of(vector, flip);
  uint64_t line = fid_packed_get(&samples->lines, rank >> samples->shift);
  uint64_t count = fid_packed_get(&samples->lines, (rank >> samples->shift) + 1) - line + 1;
  while (count > 1) {
    const uint64_t half = count / 2;
    line = fid_bitvector_rest(vector, flip, line + half, rank) >= 0 ? line + half : line;
    count -= half;
  }
  return line;
}

/* How many of the window's lines, from `first` on, have more than `rank` ones before them. */
FID_INLINE uint64_t fid_bitvector_lines_past(const fid_bitvector *vector, uint64_t flip,
                                             uint64_t first, uint64_t rank) {
#if FID_HAS_AVX2
  const __m256i counters = _mm256_loadu_si256((const __m256i *)(vector->counters + first));
  const __m256i starts =
      _mm256_slli_epi16(_mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), 9);
  const __m256i wanted = _mm256_set1_epi16((short)(flip ? rank - first * FID_LINE_BITS : rank));
  const __m256i rests =
      _mm256_sub_epi16(wanted, flip ? _mm256_sub_epi16(starts, counters) : counters);
  return fid_popcount((uint32_t)_mm256_movemask_epi8(rests) & 0xaaaaaaaa);
#else
  /* Adds up sign bits: GCC 12 at -O3 vectorises a sum of `< 0` here with the wrong sign. */
  uint16_t past = 0;
  for (unsigned k = 0; k < FID_BITVECTOR_WINDOW; k++)
    past = (uint16_t)(past + ((uint16_t)fid_bitvector_rest(vector, flip, first + k, rank) >> 15));
  return past;
#endif
}

FID_INLINE uint64_t fid_bitvector_window_start(uint64_t guess) {
  const uint64_t before = FID_BITVECTOR_WINDOW / 2 - 1;
  return fid_max(guess, before) - before;
}

/* The line that holds the answer. */
FID_INLINE uint64_t fid_bitvector_find_line(const fid_bitvector *vector, uint64_t flip,
                                            uint64_t guess, uint64_t rank) {
  const uint64_t first = fid_bitvector_window_start(guess);
  const uint64_t past = fid_bitvector_lines_past(vector, flip, first, rank);
  if (FID_UNLIKELY(past % FID_BITVECTOR_WINDOW == 0))
    return fid_bitvector_search(vector, flip, rank);
  FID_TRACE("bitvector-window");
  return first + FID_BITVECTOR_WINDOW - 1 - past;
}

FID_INLINE uint64_t fid_bitvector_select_in_line(const fid_bitvector *vector, uint64_t flip,
                                                 uint64_t line, uint64_t rank) {
  const uint64_t rest = (uint16_t)fid_bitvector_rest(vector, flip, line, rank);
  uint64_t position = 0;
  fid_line_select(vector->words + line * FID_LINE_WORDS, flip, rest, &position);
  return line * FID_LINE_BITS + position;
}

FID_INLINE uint64_t fid_bitvector_select(const fid_bitvector *vector, uint64_t flip,
                                         uint64_t rank) {
  const uint64_t guess = fid_bitvector_guess(vector, flip, rank);
  fid_prefetch(vector->words + guess * FID_LINE_WORDS);
  const uint64_t line = fid_bitvector_find_line(vector, flip, guess, rank);
  return fid_bitvector_select_in_line(vector, flip, line, rank);
}

#endif
