#include "structures/sets/bitprobe/parallel_pair.h"

#include "structures/sets/bitprobe/fill.h"
#include "structures/sets/bitprobe/sizes.h"

uint64_t fid_parallel_bits(const fid_parallel_shape *shape) {
  return fid_capped_product(2, fid_pair_bits(&shape->rest));
}

static fid_parallel_shape shape_with(uint64_t max_key, unsigned probes, uint64_t last_range) {
  const uint64_t block_range = fid_least_radix(max_key / last_range, probes - 1);
  const uint64_t miniblock_range = fid_least_radix(block_range - 1, 2);
  const uint64_t microblock_range = fid_least_radix(block_range - 1, fid_shift_left(1, probes - 3));
  const fid_pair_shape rest = {block_range, last_range * miniblock_range,
                               (uint32_t)microblock_range, probes - 1};
  return (fid_parallel_shape){rest, miniblock_range, fid_pair_bits(&rest) - block_range};
}

/* As in pair.c, the search can end once the final tables are twice the size of the others. */
fid_parallel_shape fid_parallel_shape_for(uint64_t max_key, unsigned probes) {
  fid_parallel_shape best = shape_with(max_key, probes, 1), next = best;
  for (uint64_t last_range = 2;
       next.rest.last_range * next.rest.subblock_range < 2 * next.rest.block_range; last_range++) {
    next = shape_with(max_key, probes, last_range);
    if (fid_parallel_bits(&next) < fid_parallel_bits(&best))
      best = next;
  }
  return best;
}

void fid_parallel_store(const fid_parallel_shape *shape, uint64_t *storage, uint64_t x,
                        uint64_t y) {
  const uint64_t range = shape->rest.block_range;
  const uint64_t low = fid_min(x % range, y % range), high = fid_max(x % range, y % range);
  const bool which = fid_miniblock(shape, low, false) == fid_miniblock(shape, high, false);
  if (which) {
    fid_bit_set(storage, low);
    fid_bit_set(storage, high);
  } else {
    fid_fill_ones(storage, 0, low);
    fid_fill_ones(storage, low + 1, high);
    fid_fill_ones(storage, high + 1, range);
  }
  uint64_t of_x[FID_BITPROBE_MAX_PROBES], of_y[FID_BITPROBE_MAX_PROBES];
  fid_pair_cut(&shape->rest, x / range, of_x);
  fid_pair_cut(&shape->rest, y / range, of_y);
  fid_add_miniblock(shape, of_x, x % range, which);
  fid_add_miniblock(shape, of_y, y % range, which);
  fid_pair_store_blocks(&shape->rest, storage, range, fid_copy_offset(shape, which), of_x, of_y);
}
