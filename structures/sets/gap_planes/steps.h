/* Queries on gap planes, in steps that a batch can prefetch between. Blocks are numbered through
 * all groups. */
#ifndef FID_GAP_PLANES_STEPS_H
#define FID_GAP_PLANES_STEPS_H

#include "structures/components/bits/packed_search.h"
#include "structures/sets/gap_planes/search.h"

/* A group with what decoding it depends on. For a usual group those are constants, which halves
 * the instructions of a query. */
typedef struct gp_view {
  const fid_gap_planes *set;
  const fid_gp_group *group;
  unsigned t, plane_count, least_gap;
  bool short_low;
} gp_view;

FID_INLINE gp_view gp_any_view(const fid_gap_planes *set, const fid_gp_group *group) {
  return (gp_view){set, group, set->block_log, group->plane_count, group->least_gap, false};
}

FID_INLINE gp_view gp_usual_view(const fid_gap_planes *set, const fid_gp_group *group) {
  return (gp_view){set, group, FID_GP_MIN_T, FID_GP_MAX_PLANES, 0, true};
}

/* The end of the block before this one, or 0 for the first of a group. */
FID_INLINE uint32_t gp_start_of(gp_view view, uint64_t block) {
  const uint32_t before = (view.set->ends - 1)[block];
  return before & -(uint32_t)(block % (FID_GP_GROUP >> view.t) != 0);
}

FID_INLINE gp_block gp_block_at(gp_view view, uint64_t block) {
  const uint64_t keys_before = (block << view.t) % FID_GP_GROUP, start = gp_start_of(view, block);
  const uint64_t zeros_before = start % (1 << FID_GP_ZERO_BITS);
  return (gp_block){.unary = view.set->unary,
                    .planes = view.set->planes +
                              (uint64_t)view.group->plane_start * (FID_GP_GROUP / 64) +
                              keys_before / 64 * view.plane_count,
                    .start = UINT64_C(8) * view.group->unary_start + keys_before + zeros_before,
                    .height = start >> FID_GP_ZERO_BITS,
                    .plane_words = (UINT64_C(1) << view.t) / 64,
                    .plane_count = view.plane_count,
                    .least_gap = view.least_gap};
}

FID_INLINE fid_packed gp_lows(gp_view view) {
  return (fid_packed){view.set->low + (uint64_t)view.group->low_start * (FID_GP_GROUP / 64),
                      view.group->low_width};
}

/* ---- Select ---- */

/* Key i, given its height. */
FID_INLINE uint64_t gp_key(gp_view view, uint64_t i, uint64_t height) {
  const fid_packed lows = gp_lows(view);
  const uint64_t position = i % FID_GP_GROUP * lows.width;
  const uint64_t low = view.short_low ? fid_bits_get_short(lows.words, position, lows.width)
                                      : fid_bits_get(lows.words, position, lows.width);
  return view.group->first_key + ((height - 1) << lows.width) + low;
}

FID_INLINE uint64_t gp_select(gp_view view, uint64_t i) {
  const uint64_t low = gp_key(view, i, 1);
  const gp_block block = gp_block_at(view, i >> view.t);
  return low + ((gp_key_height(&block, i % (UINT64_C(1) << view.t)) - 1) << view.group->low_width);
}

/* ---- Rank ---- */

FID_INLINE uint64_t gp_cell_of(const fid_gap_planes *set, uint64_t x) {
  return fid_min((x - set->groups[0].first_key) >> set->cell_shift, set->last_cell);
}

FID_OUTLINE uint64_t gp_search_groups(const fid_gap_planes *set, uint64_t cell, uint64_t x) {
  FID_TRACE("gap-planes-group-search");
  uint64_t group = set->cells[cell];
  for (uint64_t count = set->cells[cell + 1] - group + 1; count > 1;) {
    const uint64_t half = count / 2;
    group = set->groups[group + half].first_key < x ? group + half : group;
    count -= half;
  }
  return group;
}

/* The last group that starts below x. There must be one. */
FID_INLINE uint64_t gp_group_below(const fid_gap_planes *set, uint64_t x) {
  const uint64_t cell = gp_cell_of(set, x), group = set->cells[cell];
  if (FID_UNLIKELY(set->cells[cell + 1] > group + 1))
    return gp_search_groups(set, cell, x);
  return group + (set->groups[group + 1].first_key < x);
}

/* The height that x would have as a key of the group; capped, but still above every key's. */
FID_INLINE uint64_t gp_height_in(const fid_gp_group *group, uint64_t x) {
  return fid_min((x - group->first_key) >> group->low_width, FID_GP_HEIGHT_LIMIT - 2) + 1;
}

/* Interpolating over a usual group finds the right block nine times in ten, so its cache misses
 * need not wait for that of the block ends. In the last group the guess means nothing. */
FID_INLINE void gp_prefetch_likely_block(const fid_gap_planes *set, const fid_gp_group *group,
                                         uint64_t x) {
  enum {
    BLOCKS = FID_GP_GROUP >> FID_GP_MIN_T,
    PLANE_BYTES = GP_PIECE_BITS / 8 * FID_GP_MAX_PLANES
  };
  const uint32_t rise = (uint32_t)((group[1].first_key - group->first_key) >> group->low_width);
  const uint64_t block = (uint32_t)gp_height_in(group, x) * BLOCKS / (rise | 1);
  const uint64_t planes = (uint64_t)group->plane_start * (FID_GP_GROUP / 8) + block * PLANE_BYTES;
  const uint64_t unary =
      group->unary_start + block * (group[1].unary_start - group->unary_start) / BLOCKS;
  for (unsigned byte = 0; byte < PLANE_BYTES; byte += FID_LINE_BYTES) {
    fid_prefetch_near(set->planes, planes + byte);
    fid_prefetch_near(set->unary, unary + byte);
  }
}

/* How many of a group's blocks end below `height`. */
FID_INLINE uint64_t gp_blocks_below(gp_view view, uint64_t first_block, uint64_t height) {
  const uint32_t *ends = view.set->ends + first_block, limit = (uint32_t)height << FID_GP_ZERO_BITS;
  const unsigned blocks = FID_GP_GROUP >> view.t;
#if FID_HAS_AVX512
  const __mmask16 present = (__mmask16)((1U << blocks) - 1);
  return fid_popcount(_mm512_mask_cmplt_epu32_mask(present, _mm512_maskz_loadu_epi32(present, ends),
                                                   _mm512_set1_epi32((int)limit)));
#else
#if FID_HAS_AVX2
  if (view.t == FID_GP_MIN_T) {
    const __m256i heights = _mm256_set1_epi32((int)height);
    const __m256i below = _mm256_packs_epi32(
        _mm256_cmpgt_epi32(heights, _mm256_srli_epi32(fid_half_at(ends, 0), FID_GP_ZERO_BITS)),
        _mm256_cmpgt_epi32(heights, _mm256_srli_epi32(fid_half_at(ends, 1), FID_GP_ZERO_BITS)));
    return fid_popcount((uint32_t)_mm256_movemask_epi8(below)) / 2;
  }
#endif
  uint32_t count = 0;
  for (unsigned block = 0; block < blocks; block++)
    count += ends[block] < limit;
  return count;
#endif
}

/* Where a height falls: near a position of a block, or past its group and so before `block`. */
typedef struct gp_place {
  uint64_t block;
  uint32_t guess;
  uint16_t key; /* the guess again, among the block's keys */
  bool past_group;
} gp_place;

FID_INLINE gp_place gp_place_of(gp_view view, uint64_t group, uint64_t height) {
  const uint64_t blocks = FID_GP_GROUP >> view.t,
                 inner = gp_blocks_below(view, group * blocks, height);
  const uint64_t block = group * blocks + inner;
  if (FID_UNLIKELY(inner == blocks))
    return (gp_place){.block = block, .past_group = true};
  const uint32_t start = gp_start_of(view, block), extent = view.set->ends[block] - start;
  const uint64_t keys = fid_min(UINT64_C(1) << view.t, view.set->shape.n - (block << view.t));
  const uint32_t length = (uint32_t)keys + extent % (1 << FID_GP_ZERO_BITS);
  const uint32_t rise = (uint32_t)height - 1 - (start >> FID_GP_ZERO_BITS);
  const uint32_t share = (rise << FID_GP_ZERO_BITS) / (extent >> FID_GP_ZERO_BITS);
  return (gp_place){.block = block,
                    .guess = share * length >> FID_GP_ZERO_BITS,
                    .key = (uint16_t)(share * keys >> FID_GP_ZERO_BITS)};
}

FID_OUTLINE gp_count gp_walk_block(const fid_gap_planes *set, uint64_t number, uint64_t height) {
  const fid_gp_group *group = &set->groups[(number << set->block_log) / FID_GP_GROUP];
  const gp_block block = gp_block_at(gp_any_view(set, group), number);
  return gp_walk(&block, height);
}

/* Counts all keys below a height of the group, given its place. */
FID_INLINE gp_count gp_count_at(gp_view view, gp_place place, uint64_t height) {
  if (FID_UNLIKELY(place.past_group))
    return (gp_count){.found = true, .ones = fid_min(place.block << view.t, view.set->shape.n)};
  const gp_block block = gp_block_at(view, place.block);
  gp_count count = gp_try(&block, place.guess, height, GP_NEITHER, NULL);
  if (FID_UNLIKELY(!count.found))
    count = gp_walk_block(view.set, place.block, height);
  count.ones += place.block << view.t;
  return count;
}

/* The rank of x, when the keys from `begin` on may share its height. */
FID_OUTLINE uint64_t gp_break_tie(const fid_gap_planes *set, uint64_t begin, uint64_t x) {
  FID_TRACE("gap-planes-tie");
  const gp_view view = gp_any_view(set, &set->groups[begin / FID_GP_GROUP]);
  const fid_packed lows = gp_lows(view);
  const uint64_t low = fid_low_bits(x - view.group->first_key, lows.width);
  const uint64_t above = gp_height_in(view.group, x) + 1;
  fid_packed_prefetch(&lows, begin % FID_GP_GROUP);
  const uint64_t end =
      gp_count_at(view, gp_place_of(view, begin / FID_GP_GROUP, above), above).ones;
  return begin + fid_packed_search(&lows, begin % FID_GP_GROUP, end - begin, low);
}

/* The same without a second search, if the window showed a few tied keys and then another key of
 * their block. No branch then waits for the low bits. */
FID_INLINE uint64_t gp_rank_among_ties(gp_view view, gp_count count, uint64_t x) {
  const uint64_t end = count.ones + count.ties;
  if (!view.short_low || count.ties == 0 || count.ties > FID_PACKED_FEW ||
      end >> view.t != count.ones >> view.t || end >= view.set->shape.n)
    return gp_break_tie(view.set, count.ones, x);
  const fid_packed lows = gp_lows(view);
  return count.ones + fid_packed_search_few(&lows, count.ones % FID_GP_GROUP, count.ties,
                                            fid_low_bits(x - view.group->first_key, lows.width));
}

/* The rank of x, given the last group that starts below it. */
FID_INLINE uint64_t gp_rank(gp_view view, uint64_t group, uint64_t x) {
  const uint64_t height = gp_height_in(view.group, x);
  const gp_count count = gp_count_at(view, gp_place_of(view, group, height), height);
  if (view.least_gap == 0 && FID_UNLIKELY(count.tied))
    return gp_rank_among_ties(view, count, x);
  return count.ones;
}

/* ---- Pred and succ ---- */

/* Pred looks below the next height, so as to see the keys that share x's. */
FID_INLINE uint64_t gp_height_for(gp_view view, gp_side side, uint64_t x) {
  return gp_height_in(view.group, x) + (side == GP_BELOW);
}

/* The guess is only a few keys off, so the low bits can load while the block does. */
FID_INLINE void gp_prefetch_lows(gp_view view, gp_place place) {
  const fid_packed lows = gp_lows(view);
  const uint64_t byte = ((place.block << view.t) % FID_GP_GROUP + place.key) * lows.width / 8;
  fid_prefetch_near(lows.words, byte - FID_LINE_BYTES / 2);
  fid_prefetch_near(lows.words, byte + FID_LINE_BYTES / 2);
}

typedef struct gp_candidate {
  uint64_t key;
  uint64_t rank; /* UINT64_MAX if the window shows none */
} gp_candidate;

FID_INLINE bool gp_is_on_side(gp_side side, uint64_t key, uint64_t x) {
  return side == GP_BELOW ? key <= x : key >= x;
}

/* The nearest key on one side of x by height alone, given the place of gp_height_for. It is pred or
 * succ, unless it has x's height and its low bits put it on the other side. */
FID_INLINE gp_candidate gp_neighbour(gp_view view, gp_place place, gp_side side, uint64_t x) {
  if (FID_UNLIKELY(place.past_group))
    return (gp_candidate){0, UINT64_MAX};
  gp_prefetch_lows(view, place);
  const gp_block block = gp_block_at(view, place.block);
  uint64_t height = 0;
  const gp_count count = gp_try(&block, place.guess, gp_height_for(view, side, x), side, &height);
  if (FID_UNLIKELY(!count.found))
    return (gp_candidate){0, UINT64_MAX};
  const uint64_t rank = (place.block << view.t) + count.ones - (side == GP_BELOW);
  return (gp_candidate){gp_key(view, rank, height), rank};
}

#endif
