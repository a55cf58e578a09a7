#include "structures/bits/pipeline.h"
#include "structures/bits/search.h"
#include "structures/gap_planes/block.h"

/* Functions take t as an argument, so that the default is compiled with it as a constant. */

FID_INLINE const uint32_t *ends_of(const fid_gap_planes *set, unsigned t, uint64_t group) {
  return set->ends + (group << (FID_GP_GROUP_LOG - t));
}

/* The end of the block before this one, counting blocks through all groups; 0 for a group's first.
 */
FID_INLINE uint64_t start_of(const fid_gap_planes *set, unsigned t, uint64_t block) {
  const uint64_t inner = fid_low_bits(block, FID_GP_GROUP_LOG - t) != 0;
  return set->ends[block - inner] & -inner;
}

FID_INLINE gp_block block_at(const fid_gap_planes *set, unsigned t, uint64_t block) {
  const fid_gp_group *group = &set->groups[block >> (FID_GP_GROUP_LOG - t)];
  const uint64_t keys_before = (block << t) % FID_GP_GROUP, start = start_of(set, t, block);
  return (gp_block){.unary = set->unary,
                    .planes = set->planes + (uint64_t)group->plane_start * (FID_GP_GROUP / 64) +
                              keys_before / 64 * group->plane_count,
                    .start = UINT64_C(8) * group->unary_start + keys_before +
                             fid_low_bits(start, FID_GP_ZERO_BITS),
                    .height = start >> FID_GP_ZERO_BITS,
                    .plane_words = (UINT64_C(1) << t) / 64,
                    .plane_count = group->plane_count,
                    .least_gap = group->least_gap};
}

FID_INLINE uint64_t low_position(const fid_gp_group *group, uint64_t i) {
  return (uint64_t)group->low_start * FID_GP_GROUP + i % FID_GP_GROUP * group->low_width;
}

FID_INLINE uint64_t select_with(const fid_gap_planes *set, unsigned t, uint64_t i) {
  const fid_gp_group *group = &set->groups[i / FID_GP_GROUP];
  const uint64_t low = fid_bits_get(set->low, low_position(group, i), group->low_width);
  const gp_block block = block_at(set, t, i >> t);
  const uint64_t height = gp_key_height(&block, fid_low_bits(i, t));
  return group->first_key + ((height - 1) << group->low_width) + low;
}

/* ---- Rank ---- */

FID_OUTLINE uint64_t search_groups(const fid_gap_planes *set, uint64_t cell, uint64_t x) {
  FID_TRACE("gap-planes-group-search");
  uint64_t group = set->cells[cell];
  for (uint64_t count = set->cells[cell + 1] - group + 1; count > 1;) {
    const uint64_t half = count / 2;
    group = set->groups[group + half].first_key < x ? group + half : group;
    count -= half;
  }
  return group;
}

/* The last group that starts below x. There is one. */
FID_INLINE uint64_t group_below(const fid_gap_planes *set, uint64_t x) {
  const uint64_t cell = fid_min((x - set->groups[0].first_key) >> set->cell_shift, set->last_cell);
  const uint64_t group = set->cells[cell];
  if (FID_UNLIKELY(set->cells[cell + 1] > group + 2))
    return search_groups(set, cell, x);
  const uint64_t next = group + (set->groups[group + 1].first_key < x);
  return next + (set->groups[next + 1].first_key < x);
}

FID_INLINE uint64_t height_in(const fid_gp_group *group, uint64_t x) {
  return fid_min((x - group->first_key) >> group->low_width, FID_GP_HEIGHT_LIMIT - 2) + 1;
}

/* How many of a group's blocks end below `height`. */
FID_INLINE uint64_t blocks_below(const fid_gap_planes *set, unsigned t, uint64_t group,
                                 uint64_t height) {
  const uint32_t *ends = ends_of(set, t, group), limit = (uint32_t)height << FID_GP_ZERO_BITS;
#if FID_HAS_AVX512
  const __mmask16 present = (__mmask16)fid_low_mask(FID_GP_GROUP >> t);
  return fid_popcount(_mm512_mask_cmplt_epu32_mask(present, _mm512_maskz_loadu_epi32(present, ends),
                                                   _mm512_set1_epi32((int)limit)));
#else
  uint32_t count = 0;
  for (unsigned block = 0; block < (unsigned)FID_GP_GROUP >> t; block++)
    count += ends[block] < limit;
  return count;
#endif
}

/* Where a height falls: past the group's last key, or near a position of one of its blocks. */
typedef struct gp_place {
  bool past_group;
  uint64_t block, guess;
} gp_place;

FID_INLINE gp_place place_of(const fid_gap_planes *set, unsigned t, uint64_t group,
                             uint64_t height) {
  const uint64_t inner = blocks_below(set, t, group, height);
  const uint64_t block = (group << (FID_GP_GROUP_LOG - t)) + inner;
  if (FID_UNLIKELY(inner == (uint64_t)FID_GP_GROUP >> t))
    return (gp_place){.past_group = true, .block = block};
  const uint32_t start = (uint32_t)start_of(set, t, block), extent = set->ends[block] - start;
  const uint64_t keys = fid_min(UINT64_C(1) << t, set->shape.n - (block << t));
  const uint32_t length = (uint32_t)(keys + fid_low_bits(extent, FID_GP_ZERO_BITS));
  const uint32_t rise = (uint32_t)height - 1 - (start >> FID_GP_ZERO_BITS);
  return (gp_place){.block = block, .guess = rise * length / (extent >> FID_GP_ZERO_BITS)};
}

/* Counts, from the set's first key, those that lie below a height of this place's group. */
FID_INLINE gp_crossing count_at(const fid_gap_planes *set, unsigned t, gp_place place,
                                uint64_t height) {
  if (FID_UNLIKELY(place.past_group))
    return (gp_crossing){.found = true, .ones = fid_min(place.block << t, set->shape.n)};
  const gp_block block = block_at(set, t, place.block);
  gp_crossing crossing = gp_search(&block, place.guess, height);
  crossing.ones += place.block << t;
  return crossing;
}

/* The rank of x, when keys from `begin` on may share its height. */
FID_OUTLINE uint64_t break_tie(const fid_gap_planes *set, uint64_t begin, uint64_t x) {
  FID_TRACE("gap-planes-tie");
  const unsigned t = set->block_log;
  const fid_gp_group *group = &set->groups[begin / FID_GP_GROUP];
  const uint64_t start = low_position(group, begin), above = height_in(group, x) + 1;
  const uint64_t low = fid_low_bits(x - group->first_key, group->low_width);
  if (fid_bits_get(set->low, start, group->low_width) >= low)
    return begin;
  const uint64_t end = count_at(set, t, place_of(set, t, begin / FID_GP_GROUP, above), above).ones;
  const fid_packed lows = {set->low + (uint64_t)group->low_start * (FID_GP_GROUP / 64),
                           group->low_width};
  return begin + fid_packed_count_below(&lows, begin % FID_GP_GROUP, end - begin, low);
}

FID_INLINE uint64_t rank_at(const fid_gap_planes *set, unsigned t, uint64_t group, gp_place place,
                            uint64_t x) {
  const gp_crossing crossing = count_at(set, t, place, height_in(&set->groups[group], x));
  if (FID_UNLIKELY(crossing.tied & !set->groups[group].least_gap))
    return break_tie(set, crossing.ones, x);
  return crossing.ones;
}

FID_INLINE uint64_t rank_with(const fid_gap_planes *set, unsigned t, uint64_t x) {
  if (FID_UNLIKELY(x <= set->groups[0].first_key))
    return 0;
  const uint64_t group = group_below(set, x);
  return rank_at(set, t, group, place_of(set, t, group, height_in(&set->groups[group], x)), x);
}

/* ---- Kernels ---- */

FID_OUTLINE uint64_t rank_any(const fid_gap_planes *set, uint64_t x) {
  return rank_with(set, set->block_log, x);
}

FID_OUTLINE uint64_t select_any(const fid_gap_planes *set, uint64_t i) {
  return select_with(set, set->block_log, i);
}

FID_OUTLINE uint64_t planes_rank(const fid_gap_planes *set, uint64_t x) {
  return set->block_log == FID_GP_MIN_T ? rank_with(set, FID_GP_MIN_T, x) : rank_any(set, x);
}

FID_OUTLINE uint64_t planes_select(const fid_gap_planes *set, uint64_t i) {
  return set->block_log == FID_GP_MIN_T ? select_with(set, FID_GP_MIN_T, i) : select_any(set, i);
}

#define FID_SET_NAME FID_ISA_NAME(fid_gap_planes_kernels)
#define FID_SET_TYPE fid_gap_planes
#define FID_SET_RANK planes_rank
#define FID_SET_SELECT planes_select
#include "fidbench/set_kernels.h"
