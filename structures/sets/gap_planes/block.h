/* Sums and searches within one block of gap planes. */
#ifndef FID_GAP_PLANES_BLOCK_H
#define FID_GAP_PLANES_BLOCK_H

#include "structures/sets/gap_planes/gap_planes.h"

enum {
  GP_PIECE_BITS = FID_LINE_BITS / 2, /* of a plane, counted at a time */
  GP_PIECE_WORDS = GP_PIECE_BITS / 64,
  GP_WINDOW = FID_SHORT_FIELD /* unary positions weighed at a time */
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

/* Where, in a window of unary bits, the weight first reaches some amount. */
typedef struct gp_crossing {
  bool found;
  bool tied;     /* a key may have exactly that weight */
  uint64_t ones; /* before the crossing */
} gp_crossing;

/* Both versions read remainders from the block's key `index` on. Past the block's end those mean
 * nothing, and do no harm: the block was chosen to hold the crossing. */

#if FID_HAS_AVX512
/* The weight of each position of a window, in a byte. */
FID_INLINE __m512i gp_weights(const gp_block *block, uint64_t window, uint64_t index) {
  __m512i gaps = _mm512_set1_epi8((char)block->least_gap);
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++) {
    const uint64_t plane =
        fid_line_word(fid_byte_at(block->planes + j * block->plane_words, index), 0);
    gaps = _mm512_mask_add_epi8(gaps, plane, gaps, _mm512_set1_epi8((char)(1 << j)));
  }
  gaps = _mm512_maskz_compress_epi8(UINT64_MAX << index % 8, gaps);
  return _mm512_mask_expand_epi8(_mm512_set1_epi8((char)(1 << block->plane_count)), window, gaps);
}

/* Running sums of weights stay below 256 within each lane of eight, so each lane is compared with
 * what remains of the amount after the lanes before it. */
FID_INLINE gp_crossing gp_cross(const gp_block *block, uint64_t window, uint64_t index,
                                uint64_t amount) {
  const __m512i weights = gp_weights(block, window, index);
  const __m512i running = _mm512_mullo_epi64(weights, _mm512_set1_epi64((long long)FID_BYTE_ONES));
  const __m512i earlier = fid_lanes_before(_mm512_srli_epi64(running, 56));
  const __m512i wanted =
      _mm512_min_epu64(_mm512_set1_epi64((long long)amount), _mm512_set1_epi64(UINT16_MAX));
  const __m512i remaining =
      _mm512_min_epu16(_mm512_subs_epu16(wanted, earlier), _mm512_set1_epi64(255));
  const __m512i limits = _mm512_multishift_epi64_epi8(_mm512_setzero_si512(), remaining);
  const uint64_t reached = _mm512_cmpge_epu8_mask(running, limits);
  const uint64_t level = _mm512_cmpeq_epu8_mask(running, limits);
  const uint64_t at = _tzcnt_u64(reached);
  /* A key ties if its one is the crossing, or comes right after it and weighs nothing. */
  const uint64_t first = _blsi_u64(reached) & level;
  const uint64_t ties = (first | first << 1) & ((window & level) | UINT64_C(1) << GP_WINDOW);
  return (gp_crossing){at < GP_WINDOW, ties != 0, fid_popcount(_bzhi_u64(window, (unsigned)at))};
}
#else
FID_INLINE uint64_t gp_window_weight(const gp_block *block, uint64_t window,
                                     const uint64_t planes[FID_GP_MAX_PLANES], unsigned length) {
  const unsigned ones = fid_popcount(fid_low_bits(window, length));
  uint64_t weight = ((uint64_t)(length - ones) << block->plane_count) + ones * block->least_gap;
  for (unsigned j = 0; j < FID_GP_MAX_PLANES; j++)
    weight += (uint64_t)fid_popcount(planes[j] & fid_low_mask(ones & 63)) << j;
  return weight;
}

FID_INLINE gp_crossing gp_cross(const gp_block *block, uint64_t window, uint64_t index,
                                uint64_t amount) {
  uint64_t planes[FID_GP_MAX_PLANES] = {0};
  for (unsigned j = 0; j < FID_GP_MAX_PLANES && j < block->plane_count; j++)
    planes[j] = fid_bits_peek(block->planes + j * block->plane_words, index);
  unsigned at = 0;
  for (unsigned step = 32; step > 0; step /= 2)
    at += step & -(unsigned)(gp_window_weight(block, window, planes, at + step) < amount);
  if (at >= GP_WINDOW)
    return (gp_crossing){0};
  /* A key ties if its one is the crossing, or comes right after it and weighs nothing. */
  const unsigned through = at + 1 + (unsigned)(~window >> at & 1);
  return (gp_crossing){
      true, through > GP_WINDOW || gp_window_weight(block, window, planes, through) == amount,
      fid_popcount(fid_low_bits(window, at))};
}
#endif

/* Looks for `height` in the window that follows the block's first `length` unary bits. */
FID_INLINE gp_crossing gp_cross_after(const gp_block *block, uint64_t length, uint64_t ones,
                                      uint64_t amount) {
  gp_crossing crossing =
      gp_cross(block, fid_bits_peek(block->unary, block->start + length), ones, amount);
  crossing.ones += ones;
  return crossing;
}

/* The search that always works. No position weighs more than a zero, so it can skip as many as it
 * would take zeros to arrive. It then falls short only if a window's worth of ones came by. */
FID_INLINE gp_crossing gp_walk(const gp_block *block, uint64_t height) {
  uint64_t length = 0, ones = 0, reached = block->height;
  for (;;) {
    FID_TRACE("gap-planes-walk");
    const uint64_t skip = (height - reached - 1) >> block->plane_count;
    ones += gp_unary_ones(block, length, skip);
    length += skip;
    const gp_crossing crossing =
        gp_cross_after(block, length, ones, height - gp_height(block, length, ones));
    if (crossing.found)
      return crossing;
    ones += fid_popcount(fid_bits_get_short(block->unary, block->start + length, GP_WINDOW));
    length += GP_WINDOW;
    reached = gp_height(block, length, ones);
  }
}

/* Tries the window around `guess`, a position within the block. Like gp_walk, it counts the block's
 * keys below `height`, which is above the block's start and at most its end. */
FID_INLINE gp_crossing gp_try(const gp_block *block, uint64_t guess, uint64_t height) {
  const uint64_t length = fid_max(guess, GP_WINDOW / 2) - GP_WINDOW / 2;
  const uint64_t ones = gp_unary_ones(block, 0, length);
  const uint64_t reached = gp_height(block, length, ones);
  if (FID_UNLIKELY(reached >= height))
    return (gp_crossing){0};
  return gp_cross_after(block, length, ones, height - reached);
}

#endif
