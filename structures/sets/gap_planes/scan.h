/* Decoding consecutive keys: one select, and then running sums of the gaps. */
#ifndef FID_GAP_PLANES_SCAN_H
#define FID_GAP_PLANES_SCAN_H

#include "structures/components/bits/decode.h"
#include "structures/sets/gap_planes/steps.h"

/* Up to 32 bits of a plane, from key `index` on. */
FID_INLINE uint32_t gp_plane_bits(const gp_block *block, unsigned plane, uint64_t index) {
  return plane < block->plane_count
             ? (uint32_t)fid_bits_peek(block->planes + plane * block->plane_words, index)
             : 0;
}

/* Turns the zeros before each key from `index` on into its height: their weight, and that of the
 * remainders from the first key's to its own. */
FID_INLINE void gp_weigh(const gp_block *block, uint64_t index, size_t count, uint16_t *heights) {
#if FID_HAS_AVX512
  const __m512i numbers = _mm512_cvtepu8_epi16(_mm512_castsi512_si256(fid_byte_numbers()));
  __m512i reached = _mm512_setzero_si512();
  for (size_t k = 0; k < count; k += 32) {
    __m512i sums = _mm512_set1_epi16((short)block->least_gap);
    for (unsigned plane = 0; plane < FID_GP_MAX_PLANES; plane++)
      sums = _mm512_mask_add_epi16(sums, gp_plane_bits(block, plane, index + k), sums,
                                   _mm512_set1_epi16((short)(1 << plane)));
    for (unsigned step = 1; step < 32; step *= 2)
      sums = _mm512_add_epi16(
          sums,
          _mm512_maskz_permutexvar_epi16(
              UINT32_MAX << step, _mm512_sub_epi16(numbers, _mm512_set1_epi16((short)step)), sums));
    const __m512i zeros = _mm512_sll_epi16(_mm512_loadu_si512(heights + k),
                                           _mm_cvtsi32_si128((int)block->plane_count));
    _mm512_storeu_si512(heights + k, _mm512_add_epi16(_mm512_add_epi16(sums, reached), zeros));
    reached = _mm512_add_epi16(reached, _mm512_permutexvar_epi16(_mm512_set1_epi16(31), sums));
  }
#else
  /* Eight remainders, one to a byte, are summed by one multiplication. */
  uint64_t reached = 0;
  for (size_t k = 0; k < count; k += 8) {
    uint64_t remainders = block->least_gap * FID_BYTE_ONES;
    for (unsigned plane = 0; plane < FID_GP_MAX_PLANES; plane++) {
      const uint64_t bits = gp_plane_bits(block, plane, index + k) & 0xff;
      const uint64_t spread = bits * FID_BYTE_ONES & UINT64_C(0x8040201008040201);
      remainders += ((spread + ~FID_BYTE_TOPS) & FID_BYTE_TOPS) >> (7 - plane);
    }
    const uint64_t sums = remainders * FID_BYTE_ONES;
    for (unsigned j = 0; j < 8; j++)
      heights[k + j] = (uint16_t)(((uint64_t)heights[k + j] << block->plane_count) + reached +
                                  (sums >> 8 * j & 0xff));
    reached += sums >> 56;
  }
#endif
}

/* The `decode` of <fidbench/scan.h>. It stops at the end of a block. */
FID_OUTLINE size_t gp_decode(const fid_gap_planes *set, uint64_t i, size_t count, uint64_t *keys) {
  _Static_assert((FID_ONES_REACH + FID_ONES_ROOM + 64) << FID_GP_MAX_PLANES <= UINT16_MAX,
                 "heights within a chunk must fit 16 bits");
  const gp_view view = gp_any_view(set, &set->groups[i / FID_GP_GROUP]);
  const fid_packed lows = gp_lows(view);
  const uint64_t index = fid_low_bits(i, view.t), position = i % FID_GP_GROUP * lows.width;
  count = fid_min(count, (UINT64_C(1) << view.t) - index);
  fid_prefetch_bits(lows.words, position, count * lows.width);
  const gp_block block = gp_block_at(view, i >> view.t);
  const uint64_t one = gp_unary_select(&block, index);
  uint16_t heights[FID_ONES_ROOM];
  count = fid_spread_ones(block.unary, block.start + one, count, true, heights);
  gp_weigh(&block, index, count, heights);
  const uint64_t base = view.group->first_key + ((gp_height(&block, one, index) - 1) << lows.width);
  fid_join_fields(lows.words, position, lows.width, heights, base, count, keys);
  return count;
}

#endif
