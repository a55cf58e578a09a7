/* Decoding consecutive sums of learned gaps. */
#ifndef FID_PARTITIONED_LEARNED_SCAN_H
#define FID_PARTITIONED_LEARNED_SCAN_H

#include "structures/sets/partitioned/learned/walk.h"

/* Sets keys[k] to `base` plus `stride` times the sum of the first index + k gaps. count > 0. */
FID_OUTLINE void fid_gap_sums_decode(const fid_gap_sums *shared, uint64_t index, size_t count,
                                     uint64_t base, uint64_t stride, uint64_t *restrict keys) {
  const fid_gap_sums sums = *shared;
  fid_gap_walk walk = fid_start_near_index(&sums, index).walk;
  while (walk.index > index)
    fid_walk_backward(&sums, &walk);
  while (walk.index < index)
    fid_walk_forward(&sums, &walk);
  keys[0] = base + walk.sum * stride;
  for (size_t k = 1; k < count; k++) {
    fid_walk_forward(&sums, &walk);
    keys[k] = base + walk.sum * stride;
  }
}

#endif
