/* From a position or a rank to its block. */
#ifndef FID_HYBRID_DIRECTORY_H
#define FID_HYBRID_DIRECTORY_H

#include "structures/sets/hybrid/block.h"

typedef struct fid_hybrid_place {
  fid_hybrid_block block;
  uint64_t number, ones_before;
} fid_hybrid_place;

FID_INLINE uint64_t fid_hybrid_ones_before(const fid_hybrid *hybrid, uint64_t super) {
  const fid_hybrid_region *region = &hybrid->regions[super / FID_HYBRID_FANOUT];
  return region->ones + region->ones_within[super % FID_HYBRID_FANOUT];
}

FID_INLINE uint64_t fid_hybrid_bytes_before(const fid_hybrid *hybrid, uint64_t super) {
  const fid_hybrid_region *region = &hybrid->regions[super / FID_HYBRID_FANOUT];
  return region->bytes + region->bytes_within[super % FID_HYBRID_FANOUT];
}

/* `block_log` is the vector's own, which the caller may know as a constant. While the header is on
 * its way, a guess at the code's place fetches its page's translation, and often its line. */
FID_INLINE fid_hybrid_place fid_hybrid_locate(const fid_hybrid *hybrid, uint64_t block_log,
                                              uint64_t number) {
  enum { TYPICAL_CODE_BYTES = 8 };
  const uint64_t super = number / FID_HYBRID_FANOUT, index = number % FID_HYBRID_FANOUT;
  const uint64_t first = fid_hybrid_bytes_before(hybrid, super);
  fid_prefetch_near((const void *)hybrid->codes, first + index * TYPICAL_CODE_BYTES);
  const fid_hybrid_header *header = &hybrid->headers[super];
  const fid_hybrid_sums before = fid_hybrid_sum_before(header, (unsigned)index);
  const fid_hybrid_block block = {hybrid->codes + first + before.bytes, header->tags[index],
                                  header->ones[index], 1U << block_log};
  return (fid_hybrid_place){block, number, fid_hybrid_ones_before(hybrid, super) + before.ones};
}

/* The superblock of the bit equal to `value` that has `rank` such bits before it. It must exist. */
FID_INLINE uint64_t fid_hybrid_find_super(const fid_hybrid *hybrid, bool value, uint64_t rank) {
  const fid_hybrid_samples *samples = &hybrid->samples[value];
  const uint32_t *around = &samples->regions[rank >> samples->shift];
  uint64_t region = around[0], last = around[1];
  do {
    const uint64_t middle = (region + last + 1) / 2;
    const bool reached = fid_hybrid_before_region(hybrid, value, middle) <= rank;
    if (last - region > 1)
      FID_TRACE("hybrid-far-samples");
    region = fid_choose(reached, middle, region);
    last = fid_choose(reached, last, middle - 1);
  } while (FID_UNLIKELY(region < last));
  const unsigned rest = (unsigned)(rank - fid_hybrid_before_region(hybrid, value, region));
  return region * FID_HYBRID_FANOUT + fid_hybrid_super_holding(&hybrid->regions[region],
                                                               fid_hybrid_super_log(hybrid), value,
                                                               rest);
}

/* The block of that bit. */
FID_INLINE fid_hybrid_place fid_hybrid_find_block(const fid_hybrid *hybrid, bool value,
                                                  uint64_t rank, uint64_t super) {
  const uint64_t before = fid_hybrid_matching(value, super << fid_hybrid_super_log(hybrid),
                                              fid_hybrid_ones_before(hybrid, super));
  const unsigned index = fid_hybrid_block_holding(&hybrid->headers[super], 1U << hybrid->block_log,
                                                  value, (unsigned)(rank - before));
  return fid_hybrid_locate(hybrid, hybrid->block_log, super * FID_HYBRID_FANOUT + index);
}

#endif
