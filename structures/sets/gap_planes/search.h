/* Counts the keys of one block that are below a height, and finds the key on one side of it. */
#ifndef FID_GAP_PLANES_SEARCH_H
#define FID_GAP_PLANES_SEARCH_H

#include "structures/sets/gap_planes/window.h"

/* Which neighbour a search also wants. Always a constant. */
typedef enum gp_side { GP_NEITHER, GP_BELOW, GP_ABOVE } gp_side;

typedef struct gp_count {
  uint64_t ones; /* the keys below the height */
  bool found;
  bool tied;    /* a key may have exactly that height */
  uint8_t ties; /* how many do, if the block goes on past them; 0 if the window cannot tell */
} gp_count;

/* Looks in the window that follows the block's first `length` unary bits, which reach a height
 * below the one wanted. With a side, the neighbour's one must be in the window too, and *neighbour
 * gets its height. */
FID_INLINE gp_count gp_look_after(const gp_block *block, uint64_t length, uint64_t ones,
                                  uint64_t reached, uint64_t height, gp_side side,
                                  uint64_t *neighbour) {
  const gp_window window = gp_window_at(block, length, ones);
  const gp_crossing crossing = gp_cross(&window, height - reached);
  const uint64_t before = fid_low_bits(window.bits, crossing.at);
  if (side != GP_NEITHER) {
    const uint64_t beside =
        side == GP_BELOW ? before : fid_low_bits(window.bits ^ before, GP_WINDOW);
    if (FID_UNLIKELY(beside == 0))
      return (gp_count){0};
    const unsigned one = side == GP_BELOW ? fid_floor_log2(beside) : fid_lowest_one(beside);
    *neighbour = reached + gp_window_weight(&window, one + 1);
  }
  const unsigned ties =
      crossing.level >> (GP_WINDOW - 1) != 0 ? 0 : fid_popcount(crossing.level & window.bits);
  return (gp_count){ones + fid_popcount(before), crossing.at < GP_WINDOW, crossing.tied,
                    (uint8_t)ties};
}

/* The search that always works. No position weighs more than a zero, so it can skip as many as it
 * would take zeros to arrive. It then falls short only if a window's worth of ones came by. */
FID_INLINE gp_count gp_walk(const gp_block *block, uint64_t height) {
  uint64_t length = 0, ones = 0, reached = block->height;
  for (;;) {
    FID_TRACE("gap-planes-walk");
    const uint64_t skip = (height - reached - 1) >> block->plane_count;
    ones += gp_unary_ones(block, length, skip);
    length += skip;
    const gp_count count = gp_look_after(block, length, ones, gp_height(block, length, ones),
                                         height, GP_NEITHER, NULL);
    if (count.found)
      return count;
    ones += fid_popcount(fid_bits_get_short(block->unary, block->start + length, GP_WINDOW));
    length += GP_WINDOW;
    reached = gp_height(block, length, ones);
  }
}

FID_INLINE void gp_prefetch_planes(const gp_block *block) {
  fid_prefetch(block->planes);
  fid_prefetch(block->planes + block->plane_count * block->plane_words / 2);
}

/* Tries the window around `guess`, a position within the block. As for gp_walk, `height` is above
 * the block's start and at most its end. */
FID_INLINE gp_count gp_try(const gp_block *block, uint64_t guess, uint64_t height, gp_side side,
                           uint64_t *neighbour) {
  /* The loads of the planes come so late that they would wait for the unary bits' miss. */
  gp_prefetch_planes(block);
  const uint64_t length = fid_max(guess, GP_WINDOW / 2) - GP_WINDOW / 2;
  const uint64_t ones = gp_unary_ones(block, 0, length);
  const uint64_t reached = gp_height(block, length, ones);
  if (FID_UNLIKELY(reached >= height))
    return (gp_count){0};
  return gp_look_after(block, length, ones, reached, height, side, neighbour);
}

#endif
