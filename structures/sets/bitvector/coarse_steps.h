/* The steps of the queries of coarse.h. `t` is a constant in every call, so the loops unroll and no
 * branch depends on a position. `flip` is FID_ONES or FID_ZEROS; the comments speak of ones. */
#ifndef FID_BITVECTOR_COARSE_STEPS_H
#define FID_BITVECTOR_COARSE_STEPS_H

#include "structures/sets/bitvector/coarse.h"

/* Halves of blocks are numbered through the whole vector. */
FID_INLINE const uint64_t *fid_coarse_half(const fid_coarse_set *set, unsigned t, uint64_t half) {
  return set->words + half * (fid_coarse_lines(t) / 2 * FID_LINE_WORDS);
}

FID_INLINE void fid_coarse_prefetch_half(const fid_coarse_set *set, unsigned t, uint64_t half) {
  for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++)
    fid_prefetch(fid_coarse_half(set, t, half) + k * FID_LINE_WORDS);
}

/* ---- Rank ---- */

/* The ones of a half that are before `offset`; or from it on, if `backwards` is all ones. */
FID_INLINE uint64_t fid_coarse_count(const uint64_t *half, unsigned t, uint64_t offset,
                                     uint64_t backwards) {
#if FID_HAS_AVX512
  __m512i ones = _mm512_setzero_si512();
  for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++) {
    const __m512i ends = fid_lane_starts() + _mm512_set1_epi64((long long)k * FID_LINE_BITS + 64);
    const __m512i mask = fid_lane_prefixes(ends, offset) ^ _mm512_set1_epi64((long long)backwards);
    ones += _mm512_popcnt_epi64(_mm512_load_si512(half + k * FID_LINE_WORDS) & mask);
  }
  if (t == FID_BITVECTOR_MAX_T) /* a lane's count may not fit a byte */
    return fid_lanes_sum(ones);
  return (uint64_t)_mm_cvtsi128_si64(_mm_sad_epu8(_mm512_cvtepi64_epi8(ones), _mm_setzero_si128()));
#else
  const uint64_t own = offset / FID_LINE_BITS;
  const uint64_t before = fid_line_rank(half + own * FID_LINE_WORDS, offset % FID_LINE_BITS);
  uint64_t ones = (before ^ backwards) - backwards;
  for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++)
    ones +=
        fid_line_popcount(half + k * FID_LINE_WORDS, FID_ONES) & (-(uint64_t)(k < own) ^ backwards);
  return ones;
#endif
}

/* x < U. A second half subtracts its count from the next block's counter. */
FID_INLINE uint64_t fid_coarse_rank(const fid_coarse_set *set, unsigned t, uint64_t x) {
  const uint64_t half = x >> (t - 1), backwards = -(half % 2);
  uint64_t base = fid_coarse_before(set, t, FID_ONES, (half + 1) / 2) - backwards;
  FID_OPAQUE(base); /* so that it does not wait for the bits' cache miss */
  return base +
         (fid_coarse_count(fid_coarse_half(set, t, half), t, fid_low_bits(x, t - 1), backwards) ^
          backwards);
}

/* ---- Select ---- */

/* Where a guess leads. The answer has `rest` ones before it in its block, which has `ones`. */
typedef struct fid_coarse_place {
  uint64_t half, rest, ones;
} fid_coarse_place;

FID_INLINE const fid_bitvector_samples *fid_coarse_samples(const fid_coarse_set *set,
                                                           uint64_t flip) {
  return flip ? &set->zero_samples : &set->one_samples;
}

/* The half that would hold the answer if the ones between two samples were evenly spread. */
FID_INLINE uint64_t fid_coarse_guess(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                     uint64_t rank) {
  const fid_bitvector_samples *samples = fid_coarse_samples(set, flip);
  const unsigned width = samples->lines.width;
  const uint64_t at = (rank >> samples->shift) * width;
  const uint64_t first = fid_bits_get_short(samples->lines.words, at, width);
  const uint64_t last = fid_bits_get_short(samples->lines.words, at + width, width);
  const uint64_t scaled = (last - first) * fid_low_bits(rank, samples->shift);
  return (first + ((2 * scaled >> samples->shift) + 1) / 2) / (fid_coarse_lines(t) / 2);
}

FID_OUTLINE uint64_t fid_coarse_search(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                       uint64_t rank) {
  FID_TRACE("coarse-search");
  const fid_bitvector_samples *samples = fid_coarse_samples(set, flip);
  const uint64_t sample = rank >> samples->shift, shift = fid_floor_log2(fid_coarse_lines(t));
  uint64_t block = fid_packed_get(&samples->lines, sample) >> shift;
  const uint64_t last =
      fid_min(fid_packed_get(&samples->lines, sample + 1) >> shift, set->shape.max_key >> t);
  for (uint64_t count = last - block + 1; count > 1; count -= count / 2) {
    const uint64_t middle = block + count / 2;
    block = fid_choose(fid_coarse_before(set, t, flip, middle) <= rank, middle, block);
  }
  return block;
}

/* The ones before a block, modulo 2^16. */
FID_INLINE uint16_t fid_coarse_counter(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                       uint64_t block) {
  return (uint16_t)(flip ? (block << t) - set->counters[block] : set->counters[block]);
}

/* How many of the window's blocks, from `first` on, have more than `rank` ones before them. Right
 * if the first has at most that many, and fewer than 2^15 less. */
FID_INLINE uint64_t fid_coarse_blocks_past(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                           uint64_t first, uint64_t rank) {
#if FID_HAS_AVX2
  const __m128i counters = _mm_loadu_si128((const __m128i *)(set->counters + first));
  const __m128i starts = _mm_slli_epi16(_mm_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7), (int)t);
  const __m128i wanted = _mm_set1_epi16((short)(flip ? rank - (first << t) : rank));
  const __m128i rests = _mm_sub_epi16(wanted, flip ? _mm_sub_epi16(starts, counters) : counters);
  return fid_popcount((uint32_t)_mm_movemask_epi8(rests) & 0xaaaa);
#else
  uint64_t past = 0;
  for (unsigned k = 0; k < FID_COARSE_WINDOW; k++)
    past += (uint16_t)(rank - fid_coarse_counter(set, t, flip, first + k)) >> 15;
  return past;
#endif
}

/* Finds the block, and guesses the half of it. */
FID_INLINE fid_coarse_place fid_coarse_locate(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                              uint64_t guess, uint64_t rank) {
  const uint64_t margin = FID_COARSE_WINDOW / 2 - 1, first = fid_max(guess / 2, margin) - margin;
  const uint64_t past = fid_coarse_blocks_past(set, t, flip, first, rank);
  uint64_t block = first + FID_COARSE_WINDOW - 1 - past;
  if (FID_UNLIKELY(past == 0 || rank - fid_coarse_before(set, t, flip, first) > INT16_MAX))
    block = fid_coarse_search(set, t, flip, rank);
  const uint16_t before = fid_coarse_counter(set, t, flip, block);
  const uint64_t rest = (uint16_t)(rank - before);
  const uint64_t ones = (uint16_t)(fid_coarse_counter(set, t, flip, block + 1) - before);
  return (fid_coarse_place){2 * block + (2 * rest >= ones), rest, ones};
}

/* Selects in the guessed half, if the answer is there. What a second half has before it is the
 * block's ones less its own, so the first half is not read. */
FID_INLINE bool fid_coarse_select_in_half(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                          fid_coarse_place place, uint64_t *position) {
  enum { MOST_LINES = (1 << FID_BITVECTOR_MAX_T) / FID_LINE_BITS / 2 };
  const uint64_t *words = fid_coarse_half(set, t, place.half), second = -(place.half % 2);
  const uint64_t lines = fid_coarse_lines(t) / 2, start = place.half << (t - 1);
#if FID_HAS_AVX512
  /* In vector registers, for the reason that elias_fano/lanes.h gives. */
  __m512i bits[MOST_LINES], before[MOST_LINES + 1] = {0};
  for (uint64_t k = 0; k < lines; k++) {
    bits[k] = _mm512_load_si512(words + k * FID_LINE_WORDS) ^ _mm512_set1_epi64((long long)flip);
    before[k + 1] = before[k] + fid_lanes_sum_bytes(_mm512_popcnt_epi64(bits[k]),
                                                    _mm512_set1_epi64(0x3830282018100800));
  }
  const __m512i rest = _mm512_set1_epi64((long long)(place.rest - (place.ones & second))) +
                       (before[lines] & _mm512_set1_epi64((long long)second));
  const __m512i first_starts = fid_lane_starts() + _mm512_set1_epi64((long long)start);
  __m512i line = bits[0], rests = rest, starts = first_starts;
  for (uint64_t k = 1; k < lines; k++) {
    const __mmask8 reached = _mm512_cmpge_epu64_mask(rest, before[k]);
    line = _mm512_mask_blend_epi64(reached, line, bits[k]);
    rests = _mm512_mask_sub_epi64(rests, reached, rest, before[k]);
    starts = _mm512_mask_add_epi64(starts, reached, starts, _mm512_set1_epi64(FID_LINE_BITS));
  }
  return fid_lanes_select(line, rests, starts, position);
#else
  uint64_t before[MOST_LINES + 1] = {0}, line = 0, offset = 0;
  for (uint64_t k = 0; k < lines; k++)
    before[k + 1] = before[k] + fid_line_popcount(words + k * FID_LINE_WORDS, flip);
  const uint64_t rest = place.rest - ((place.ones - before[lines]) & second);
  if (FID_UNLIKELY(rest >= before[lines]))
    return false;
  for (uint64_t k = 1; k < lines; k++)
    line += rest >= before[k];
  fid_line_select(words + line * FID_LINE_WORDS, flip, rest - before[line], &offset);
  *position = start + line * FID_LINE_BITS + offset;
  return true;
#endif
}

FID_INLINE uint64_t fid_coarse_select_at(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                         fid_coarse_place place) {
  uint64_t position;
  if (FID_LIKELY(fid_coarse_select_in_half(set, t, flip, place, &position)))
    return position;
  FID_TRACE("coarse-other-half");
  return fid_scan_from(set->words, flip, place.half / 2 << t, place.rest);
}

FID_INLINE uint64_t fid_coarse_select(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                      uint64_t rank) {
  const uint64_t guess = fid_coarse_guess(set, t, flip, rank);
  fid_coarse_prefetch_half(set, t, guess);
  return fid_coarse_select_at(set, t, flip, fid_coarse_locate(set, t, flip, guess, rank));
}

#endif
