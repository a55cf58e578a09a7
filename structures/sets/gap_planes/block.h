/* Sums and selects within one block of gap planes. */
#ifndef FID_GAP_PLANES_BLOCK_H
#define FID_GAP_PLANES_BLOCK_H

#include "structures/components/bits/halves.h"
#include "structures/sets/gap_planes/gap_planes.h"

enum {
  GP_PIECE_BITS = FID_LINE_BITS / 2, /* of a plane, counted at a time */
  GP_PIECE_WORDS = GP_PIECE_BITS / 64
};

typedef struct gp_block {
  const uint64_t *unary;  /* the whole array */
  const uint64_t *planes; /* this block's */
  uint64_t start;         /* of its unary bits */
  uint64_t height;        /* of the key before it, or 0 */
  uint64_t plane_words;
  unsigned plane_count, least_gap;
} gp_block;

#if FID_HAS_AVX512
/* The remainders of the first `count` keys of a piece, spread over the lanes. */
FID_INLINE __m512i gp_piece_sums(const gp_block *block, uint64_t piece, uint64_t count) {
  const uint64_t *words = block->planes + piece * GP_PIECE_WORDS;
  const uint64_t stride = block->plane_words;
  const uint32_t present = (uint32_t)fid_low_mask(GP_PIECE_WORDS * block->plane_count);
  __m512i lower, upper;
  if (stride == GP_PIECE_WORDS) {
    lower = _mm512_maskz_loadu_epi64((__mmask8)present, words);
    upper = _mm512_maskz_loadu_epi64((__mmask8)(present >> 8), words + 2 * stride);
  } else {
    __m256i planes[FID_GP_MAX_PLANES];
    for (unsigned j = 0; j < FID_GP_MAX_PLANES; j++)
      planes[j] = _mm256_maskz_loadu_epi64((__mmask8)(present >> 4 * j), words + j * stride);
    lower = _mm512_inserti64x4(_mm512_castsi256_si512(planes[0]), planes[1], 1);
    upper = _mm512_inserti64x4(_mm512_castsi256_si512(planes[2]), planes[3], 1);
  }
  const __m512i ends = _mm512_setr_epi64(64, 128, 192, 256, 64, 128, 192, 256);
  const __m512i mask = fid_lane_prefixes(ends, count);
  const __m512i sums =
      _mm512_popcnt_epi64(lower & mask) + _mm512_slli_epi64(_mm512_popcnt_epi64(upper & mask), 2);
  return _mm512_sllv_epi64(sums, _mm512_setr_epi64(0, 0, 0, 0, 1, 1, 1, 1));
}

/* The remainders of the first `count` keys. */
FID_INLINE uint64_t gp_remainders(const gp_block *block, uint64_t count) {
  __m512i sums = _mm512_setzero_si512();
  uint64_t piece = 0;
  for (; block->plane_words > GP_PIECE_WORDS && count > GP_PIECE_BITS; count -= GP_PIECE_BITS)
    sums += gp_piece_sums(block, piece++, GP_PIECE_BITS);
  return fid_lanes_sum(sums + gp_piece_sums(block, piece, count));
}
#elif FID_HAS_AVX2
FID_INLINE __m256i gp_piece_sums(const gp_block *block, uint64_t piece, uint64_t count) {
  const __m256i mask = fid_half_prefix_mask(0, count);
  __m256i sums = _mm256_setzero_si256();
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++)
    sums +=
        fid_half_byte_counts(fid_half_at(block->planes + j * block->plane_words, piece) & mask, j);
  return fid_half_word_sums(sums);
}

FID_INLINE uint64_t gp_remainders(const gp_block *block, uint64_t count) {
  __m256i sums = _mm256_setzero_si256();
  uint64_t piece = 0;
  for (; block->plane_words > GP_PIECE_WORDS && count > GP_PIECE_BITS; count -= GP_PIECE_BITS)
    sums += gp_piece_sums(block, piece++, GP_PIECE_BITS);
  return fid_half_sum(sums + gp_piece_sums(block, piece, count));
}
#else
FID_INLINE uint64_t gp_word_remainders(const gp_block *block, uint64_t word, uint64_t mask) {
  uint64_t sum = 0;
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++)
    sum += (uint64_t)fid_popcount(block->planes[j * block->plane_words + word] & mask) << j;
  return sum;
}

FID_INLINE uint64_t gp_remainders(const gp_block *block, uint64_t count) {
  uint64_t sum = 0, word = 0;
  for (; count > 64; count -= 64)
    sum += gp_word_remainders(block, word++, UINT64_MAX);
  return sum + gp_word_remainders(block, word, fid_low_mask((unsigned)count));
}
#endif

/* The height reached by the block's first `length` unary bits, of which `ones` are ones. */
FID_INLINE uint64_t gp_height(const gp_block *block, uint64_t length, uint64_t ones) {
  return block->height + ((length - ones) << block->plane_count) + ones * block->least_gap +
         gp_remainders(block, ones);
}

/* A block of 256 even keys has too many unary bits for one line, but not for one and a half. The
 * vector paths of the next two functions take no branch up to that length. */

/* The position in the block of the one of key `index`. */
FID_INLINE uint64_t gp_unary_select(const gp_block *block, uint64_t index) {
  uint64_t position;
#if FID_HAS_AVX512
  const __m512i near = fid_lanes_from(block->unary, block->start);
  const __m512i far = fid_lanes_from(block->unary + GP_PIECE_WORDS, block->start);
  const __m512i in_piece = fid_lanes_sum_bytes(_mm512_popcnt_epi64(near),
                                               _mm512_set1_epi64(fid_low_bytes_of(GP_PIECE_WORDS)));
  const __m512i ranks = _mm512_set1_epi64((long long)index), starts = fid_lane_starts();
  const __mmask8 past = _mm512_cmple_epu64_mask(in_piece, ranks);
  if (FID_LIKELY(fid_lanes_select(
          _mm512_mask_blend_epi64(past, near, far),
          _mm512_mask_sub_epi64(ranks, past, ranks, in_piece),
          _mm512_mask_add_epi64(starts, past, starts, _mm512_set1_epi64(GP_PIECE_BITS)),
          &position)))
    return position;
#else
  const unsigned char *bytes = fid_byte_at(block->unary, block->start);
  const uint64_t rank = index + fid_byte_rank(block->unary, FID_ONES, block->start);
  uint64_t in_piece = 0;
  for (unsigned w = 0; w < GP_PIECE_WORDS; w++)
    in_piece += fid_popcount(fid_line_word(bytes, w));
  const uint64_t past = -(uint64_t)(in_piece <= rank), skipped = past & GP_PIECE_BITS;
  if (FID_LIKELY(
          fid_line_select(bytes + skipped / 8, FID_ONES, rank - (past & in_piece), &position)))
    return skipped + position - block->start % 8;
#endif
  return fid_scan_from(block->unary, FID_ONES, block->start, index) - block->start;
}

/* The ones among `length` unary bits, from position `from` of the block on. */
FID_INLINE uint64_t gp_unary_ones(const gp_block *block, uint64_t from, uint64_t length) {
  const uint64_t start = block->start + from, *words = block->unary + start / 64;
#if FID_HAS_AVX512
  __m512i counts = _mm512_setzero_si512();
  for (; FID_UNLIKELY(length > FID_LINE_BITS + GP_PIECE_BITS); length -= FID_LINE_BITS) {
    counts += _mm512_popcnt_epi64(fid_lanes_from(words, start % 64));
    words += FID_LINE_WORDS;
  }
  const __m512i far_ends =
      _mm512_setr_epi64(1 << 15, 1 << 15, 1 << 15, 1 << 15, 576, 640, 704, 768);
  counts += _mm512_popcnt_epi64(fid_lanes_from(words, start % 64) & fid_line_prefix_mask(length));
  counts += _mm512_popcnt_epi64(fid_lanes_from(words + GP_PIECE_WORDS, start % 64) &
                                fid_lane_prefixes(far_ends, length));
  return fid_lanes_sum(counts);
#elif FID_HAS_AVX2
  uint64_t end = start % 64 + length,
           ones = -(uint64_t)fid_popcount(fid_low_bits(*words, start % 64));
  for (; FID_UNLIKELY(end > FID_LINE_BITS + GP_PIECE_BITS); end -= FID_LINE_BITS) {
    ones += fid_line_popcount(words, FID_ONES);
    words += FID_LINE_WORDS;
  }
  __m256i counts = _mm256_setzero_si256();
  for (unsigned half = 0; half < 3; half++)
    counts += fid_half_byte_counts(fid_half_at(words, half) & fid_half_prefix_mask(half, end), 0);
  return ones + fid_half_sum(fid_half_word_sums(counts));
#else
  const uint64_t end = start % 64 + length;
  uint64_t ones = fid_popcount(fid_low_bits(words[end / 64], end % 64));
  for (uint64_t w = 0; w < end / 64; w++)
    ones += fid_popcount(words[w]);
  return ones - fid_popcount(fid_low_bits(words[0], start % 64));
#endif
}

FID_INLINE uint64_t gp_key_height(const gp_block *block, uint64_t index) {
  return gp_height(block, gp_unary_select(block, index) + 1, index + 1);
}

#endif
