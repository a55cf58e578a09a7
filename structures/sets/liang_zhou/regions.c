#include "structures/sets/liang_zhou/regions.h"

#include <math.h>

uint64_t fid_lz_gap_slope(uint64_t length, double mean_gap) {
  const double scale = (double)length * (mean_gap + 0.5);
  return (uint64_t)ldexp((double)(length - 1) / (scale * log(2)), FID_LZ_SLOPE_POINT);
}

void fid_lz_plan_block(fid_lz_region_plan *plan, uint64_t label, uint64_t bits) {
  if (plan->blocks > 0) {
    const uint64_t granted = fid_lz_region_start(&plan->line, 1, plan->sum) -
                             fid_lz_region_start(&plan->line, 0, plan->last_sum);
    plan->line.per_block += plan->last_bits - fid_min(plan->last_bits, granted);
  }
  plan->last_sum = plan->sum;
  plan->last_bits = bits;
  plan->sum += label;
  plan->blocks++;
}

fid_status fid_lz_regions_init(fid_lz_regions *regions, fid_builder *builder,
                               const fid_lz_region_plan *plan, const char *part) {
  *regions = plan->line;
  regions->last = plan->blocks - 1;
  regions->limit = fid_lz_region_start(regions, regions->last, plan->last_sum) + plan->last_bits;
  regions->words = fid_alloc_bits(builder, regions->limit, FID_DATA, part);
  return regions->words != NULL ? FID_OK : FID_NO_MEMORY;
}

fid_lz_extent fid_lz_extent_of(uint64_t count, unsigned block_bits) {
  return (fid_lz_extent){
      .entries = count,
      .longest = fid_lz_tree_length(fid_min(count, UINT64_C(1) << block_bits)),
      .last_length = fid_lz_tree_length(fid_low_bits(count - 1, block_bits) + 1),
  };
}
