/* A window of a block's unary bits, with the weight of each position, on each instruction set.
 *
 *   gp_window_at(block, length, ones)   the window after the block's first `length` bits, of which
 *                                       `ones` are ones
 *   gp_window_weight(window, length)    the weight of its first `length` positions
 *   gp_cross(window, amount)            where that weight first reaches an amount
 *
 * Past the block's end the weights mean nothing, and do no harm: the block was chosen to hold the
 * crossing. A key ties if its one is the crossing, or comes right after it and weighs nothing. */
#ifndef FID_GAP_PLANES_WINDOW_H
#define FID_GAP_PLANES_WINDOW_H

#include "structures/sets/gap_planes/block.h"

/* Positions. A guess on even keys is about five off. */
enum { GP_WINDOW = FID_HAS_AVX2 && !FID_HAS_AVX512 ? 32 : FID_SHORT_FIELD };

typedef struct gp_crossing {
  unsigned at;    /* GP_WINDOW or more if there is none */
  bool tied;      /* a key may have exactly that weight */
  uint64_t level; /* the positions with exactly that weight; all ones on the portable path */
} gp_crossing;

FID_INLINE uint64_t gp_plane_from(const gp_block *block, unsigned plane, uint64_t index) {
  return fid_bits_peek(block->planes + plane * block->plane_words, index);
}

#if FID_HAS_AVX2
/* From masks of the positions where the weight is at least the amount, and exactly it. */
FID_INLINE gp_crossing gp_crossing_of(uint64_t bits, uint64_t reached, uint64_t level) {
  const uint64_t first = _blsi_u64(reached) & level;
  const uint64_t ties = (first | first << 1) & ((bits & level) | UINT64_C(1) << GP_WINDOW);
  return (gp_crossing){(unsigned)_tzcnt_u64(reached), ties != 0, level & ~(level + first)};
}
#endif

/* In both vector versions, running sums of weights stay below 256 within each lane of eight, so
 * each lane is compared with what remains of the amount after the lanes before it. */

#if FID_HAS_AVX512
typedef struct gp_window {
  __m512i weights;
  uint64_t bits;
} gp_window;

FID_INLINE gp_window gp_window_at(const gp_block *block, uint64_t length, uint64_t ones) {
  const uint64_t bits = fid_bits_peek(block->unary, block->start + length);
  __m512i gaps = _mm512_set1_epi8((char)block->least_gap);
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++) {
    const uint64_t plane =
        fid_line_word(fid_byte_at(block->planes + j * block->plane_words, ones), 0);
    gaps = _mm512_mask_add_epi8(gaps, plane, gaps, _mm512_set1_epi8((char)(1 << j)));
  }
  gaps = _mm512_maskz_compress_epi8(UINT64_MAX << ones % 8, gaps);
  return (gp_window){
      _mm512_mask_expand_epi8(_mm512_set1_epi8((char)(1 << block->plane_count)), bits, gaps), bits};
}

FID_INLINE uint64_t gp_window_weight(const gp_window *window, unsigned length) {
  return fid_lanes_sum(_mm512_sad_epu8(_mm512_maskz_mov_epi8(fid_low_mask(length), window->weights),
                                       _mm512_setzero_si512()));
}

FID_INLINE gp_crossing gp_cross(const gp_window *window, uint64_t amount) {
  const __m512i running =
      _mm512_mullo_epi64(window->weights, _mm512_set1_epi64((long long)FID_BYTE_ONES));
  const __m512i earlier = fid_lanes_before(_mm512_srli_epi64(running, 56));
  const __m512i wanted =
      _mm512_min_epu64(_mm512_set1_epi64((long long)amount), _mm512_set1_epi64(UINT16_MAX));
  const __m512i remaining =
      _mm512_min_epu16(_mm512_subs_epu16(wanted, earlier), _mm512_set1_epi64(255));
  const __m512i limits = _mm512_multishift_epi64_epi8(_mm512_setzero_si512(), remaining);
  return gp_crossing_of(window->bits, _mm512_cmpge_epu8_mask(running, limits),
                        _mm512_cmpeq_epu8_mask(running, limits));
}
#elif FID_HAS_AVX2
typedef struct gp_window {
  __m256i weights;
  uint64_t bits;
} gp_window;

/* Byte p is -1 where bit p is set, and otherwise 0. */
FID_INLINE __m256i gp_spread(uint32_t bits) {
  const long long bytes = (long long)FID_BYTE_ONES;
  const __m256i own = _mm256_set1_epi64x((long long)UINT64_C(0x8040201008040201));
  const __m256i copies = _mm256_shuffle_epi8(_mm256_set1_epi32((int)bits),
                                             _mm256_setr_epi64x(0, bytes, 2 * bytes, 3 * bytes));
  return _mm256_cmpeq_epi8(copies & own, own);
}

/* Each plane's bits move to their keys' ones, and the zeros act as one more plane. */
FID_INLINE gp_window gp_window_at(const gp_block *block, uint64_t length, uint64_t ones) {
  const uint32_t bits = (uint32_t)fid_bits_peek(block->unary, block->start + length);
  const __m256i zeros = gp_spread(~bits);
  __m256i weights = _mm256_abs_epi8(zeros);
  for (unsigned j = FID_GP_MAX_PLANES; j-- > 0;)
    if (j < block->plane_count)
      weights =
          _mm256_sub_epi8(_mm256_add_epi8(weights, weights),
                          gp_spread(_pdep_u32((uint32_t)gp_plane_from(block, j, ones), bits)));
  const __m256i least = _mm256_andnot_si256(zeros, _mm256_set1_epi8((char)block->least_gap));
  return (gp_window){_mm256_add_epi8(weights, least), bits};
}

FID_INLINE uint64_t gp_window_weight(const gp_window *window, unsigned length) {
  return fid_half_sum(
      fid_half_word_sums(window->weights & fid_half_prefix_mask(0, UINT64_C(8) * length)));
}

FID_INLINE gp_crossing gp_cross(const gp_window *window, uint64_t amount) {
  __m256i running = _mm256_add_epi8(window->weights, _mm256_slli_epi64(window->weights, 8));
  running = _mm256_add_epi8(running, _mm256_slli_epi64(running, 16));
  running = _mm256_add_epi8(running, _mm256_slli_epi64(running, 32));
  const __m256i totals = fid_half_word_sums(window->weights);
  const __m256i pairs = totals + _mm256_shuffle_epi32(totals, _MM_SHUFFLE(1, 0, 3, 2));
  const __m256i earlier = _mm256_slli_si256(totals, 8) + _mm256_permute2x128_si256(pairs, pairs, 8);
  const __m256i wanted = _mm256_set1_epi64x((long long)fid_min(amount, UINT16_MAX));
  const __m256i remaining =
      _mm256_min_epu16(_mm256_subs_epu16(wanted, earlier), _mm256_set1_epi64x(255));
  const long long second = (long long)(8 * FID_BYTE_ONES);
  const __m256i limits = _mm256_shuffle_epi8(remaining, _mm256_setr_epi64x(0, second, 0, second));
  const __m256i reached = _mm256_cmpeq_epi8(_mm256_min_epu8(running, limits), limits);
  return gp_crossing_of(window->bits, (uint32_t)_mm256_movemask_epi8(reached),
                        (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(running, limits)));
}
#else
typedef struct gp_window {
  uint64_t bits, planes[FID_GP_MAX_PLANES];
  unsigned plane_count, least_gap;
} gp_window;

FID_INLINE gp_window gp_window_at(const gp_block *block, uint64_t length, uint64_t ones) {
  gp_window window = {.bits = fid_bits_peek(block->unary, block->start + length),
                      .plane_count = block->plane_count,
                      .least_gap = block->least_gap};
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++)
    window.planes[j] = gp_plane_from(block, j, ones);
  return window;
}

FID_INLINE uint64_t gp_window_weight(const gp_window *window, unsigned length) {
  const unsigned ones = fid_popcount(fid_low_bits(window->bits, length));
  uint64_t weight = ((uint64_t)(length - ones) << window->plane_count) + ones * window->least_gap;
  for (unsigned j = 0; j < FID_GP_MAX_PLANES; j++)
    weight += (uint64_t)fid_popcount(window->planes[j] & fid_low_mask(ones & 63)) << j;
  return weight;
}

FID_INLINE gp_crossing gp_cross(const gp_window *window, uint64_t amount) {
  unsigned at = 0;
  for (unsigned step = 32; step > 0; step /= 2)
    at += step & -(unsigned)(gp_window_weight(window, at + step) < amount);
  const unsigned through = at + 1 + (unsigned)(~window->bits >> at & 1);
  return (gp_crossing){at, through > GP_WINDOW || gp_window_weight(window, through) == amount,
                       UINT64_MAX};
}
#endif

#endif
