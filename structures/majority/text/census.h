/* Counting colours on the stack, however many there are.
 *
 * The thesis counts in an array with a place for every colour, which threads could not share. A
 * census is a hash table for 2,048 colours. If more turn up, it divides the colours into shares by
 * their hash, and has the caller go through its items once for each share:
 *
 *   fid_census census;
 *   for (fid_census_begin(&census, most_items); fid_census_pass(&census);) {
 *     ... fid_census_add(&census, colour, amount) for every item ...
 *     for (size_t i = 0; i < fid_census_size(&census); i++)
 *       ... fid_census_at(&census, i) is a colour's total, and is seen in no other pass ...
 *   } */
#ifndef FID_RANGE_MAJORITY_CENSUS_H
#define FID_RANGE_MAJORITY_CENSUS_H

#include "structures/components/bits/packed.h"
#include "structures/majority/input.h"

typedef struct fid_colour_count {
  uint32_t colour, count;
} fid_colour_count;

#define FID_COLOUR_MULTIPLIER UINT64_C(0x9e3779b97f4a7c15)

/* In a table of 2^slots_log slots, the one that has the colour or the empty one where it belongs.
 * An empty slot has a count of 0. */
FID_INLINE uint64_t fid_colour_slot(const fid_colour_count *slots, unsigned slots_log,
                                    uint64_t multiplier, uint32_t colour) {
  uint64_t at = colour * multiplier >> (64 - slots_log);
  /* The product tests for both at once, so that a new colour does not mispredict a branch. */
  while ((uint64_t)slots[at].count * (slots[at].colour ^ colour) != 0)
    at = fid_low_bits(at + 1, slots_log);
  return at;
}

enum { FID_CENSUS_LOG = 11, FID_CENSUS_COLOURS = 1 << FID_CENSUS_LOG };

typedef struct fid_census {
  unsigned slots_log;
  uint64_t share_first, share_width; /* a range of 32-bit hashes; no width before the first pass */
  size_t size;                       /* FID_CENSUS_COLOURS + 1 once the share has overflowed */
  uint16_t taken[FID_CENSUS_COLOURS + 1];
  fid_colour_count slots[2 * FID_CENSUS_COLOURS];
} fid_census;

FID_INLINE void fid_census_begin(fid_census *census, uint64_t most_items) {
  census->slots_log = (unsigned)fid_min(fid_ceil_log2(most_items) + 1, FID_CENSUS_LOG + 1);
  census->share_first = census->share_width = census->size = 0;
}

FID_INLINE bool fid_census_pass(fid_census *census) {
  if (census->share_width == 0) {
    census->share_width = UINT64_C(1) << 32;
  } else if (census->size > FID_CENSUS_COLOURS) {
    FID_TRACE("majority.census-divided");
    census->share_width /= 2;
  } else if ((census->share_first += census->share_width) > UINT32_MAX) {
    return false;
  }
  census->size = 0;
  memset(census->slots, 0, sizeof *census->slots << census->slots_log);
  return true;
}

FID_INLINE void fid_census_add(fid_census *census, uint32_t colour, uint32_t amount) {
  const uint32_t hash = colour * UINT32_C(0x85ebca6b);
  if (hash - census->share_first >= census->share_width || census->size > FID_CENSUS_COLOURS)
    return;
  const uint64_t at =
      fid_colour_slot(census->slots, census->slots_log, FID_COLOUR_MULTIPLIER, colour);
  const uint32_t before = census->slots[at].count;
  census->taken[census->size] = (uint16_t)at;
  census->size += before == 0 && amount > 0;
  census->slots[at] = (fid_colour_count){colour, before + amount};
}

FID_INLINE size_t fid_census_size(const fid_census *census) {
  return census->size > FID_CENSUS_COLOURS ? 0 : census->size;
}

FID_INLINE fid_colour_count fid_census_at(const fid_census *census, size_t index) {
  return census->slots[census->taken[index]];
}

FID_INLINE uint64_t fid_count_colour(const uint32_t *colours, size_t count, uint32_t colour) {
  uint32_t equal = 0;
  for (size_t i = 0; i < count; i++)
    equal += colours[i] == colour;
  return equal;
}

/* Adds each α-majority of an array to `candidates`. */
FID_OUTLINE void fid_nominate_majorities(const uint32_t *colours, size_t count, fid_fraction alpha,
                                         fid_census *candidates) {
  const uint64_t limit = fid_majority_limit(alpha, count);
  fid_census census;
  for (fid_census_begin(&census, count); fid_census_pass(&census);) {
    for (size_t i = 0; i < count; i++)
      fid_census_add(&census, colours[i], 1);
    for (size_t i = 0; i < fid_census_size(&census); i++)
      if (fid_census_at(&census, i).count > limit)
        fid_census_add(candidates, fid_census_at(&census, i).colour, 1);
  }
}

#endif
