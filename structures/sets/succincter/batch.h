/* The batch path of `succincter`. A group of queries goes through each stage of a walk together, so
 * their cache misses overlap. Every complete block has the same depth, so the group also descends
 * in lock step. */
#ifndef FID_SUCCINCTER_BATCH_H
#define FID_SUCCINCTER_BATCH_H

#include "structures/sets/succincter/lanes.h"

/* Replaces each of at most FID_WALK_GROUP targets, if it is `wanted`, with what fid_walk_to finds.
 * Returns the bits at the targets. */
FID_INLINE uint64_t fid_walk_all(const fid_succincter *set, fid_goal goal, uint64_t *targets,
                                 uint64_t wanted) {
  uint64_t guesses[FID_WALK_GROUP], bits = 0;
  unsigned char places[FID_WALK_GROUP];
  size_t count = 0;
  for (; wanted != 0; wanted &= wanted - 1) {
    const unsigned place = fid_lowest_one(wanted);
    if (FID_UNLIKELY(!fid_walk_in_complete_block(set, goal, targets[place]))) {
      const fid_walk_result found = fid_walk_incomplete_block(set, goal, targets[place]);
      targets[place] = found.answer;
      bits |= (uint64_t)found.set << place;
      continue;
    }
    const uint64_t guess = guesses[count] = fid_walk_guess(set, goal, targets[place]);
    places[count++] = (unsigned char)place;
    fid_prefetch_bit(set->directory.residuals,
                     fid_directory_residual_at(&set->directory, guess >> FID_GUESS_FRACTION_BITS));
    fid_walk_prefetch(set, guess);
  }

  fid_walk_group group;
  const size_t filled = fid_ceil_div(count, FID_WALK_LANES) * FID_WALK_LANES;
  for (size_t k = 0; k < filled; k++) {
    const size_t source = fid_min(k, count - 1);
    const fid_walk walk = fid_walk_enter_block(set, goal, targets[places[source]], guesses[source]);
    fid_group_put(&group, k, &walk);
  }
  for (unsigned level = set->block_level; level-- > fid_walk_piece_level(set);)
    fid_group_step(set, goal, &group, filled, level);
  for (size_t k = 0; k < count; k++) {
    const fid_walk walk = fid_group_get(&group, k);
    const fid_walk_result found = fid_walk_finish(set, goal, &walk);
    targets[places[k]] = found.answer;
    bits |= (uint64_t)found.set << places[k];
  }
  return bits;
}

#endif
