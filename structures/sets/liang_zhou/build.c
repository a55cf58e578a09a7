#include "structures/sets/liang_zhou/liang_zhou.h"

/* ---- Parameters ---- */

/* floor(log2(U / n)), but less than 64. */
static unsigned log_mean_gap(const fid_input *input) {
  const fid_u128 mean_gap = fid_universe(input) / fid_max(input->n, 1);
  return fid_floor_log2(mean_gap > UINT64_MAX ? UINT64_MAX : (uint64_t)mean_gap);
}

unsigned fid_lz_usable_h(const fid_input *input, const fid_lz_options *options) {
  const unsigned widest = FID_LZ_MAX_LABEL_BITS - FID_LZ_MID_HEADROOM - options->t;
  return (unsigned)fid_min(options->h, fid_min(log_mean_gap(input), widest));
}

fid_status fid_lz_cutter_init(fid_lz_cutter *cutter, fid_builder *builder, const fid_input *input,
                              const fid_lz_options *options) {
  const uint64_t wanted = fid_max(2 * options->h, options->h + FID_LZ_MID_HEADROOM);
  const uint64_t widest = fid_min(FID_LZ_MAX_GAP_BITS, FID_LZ_MAX_LABEL_BITS - options->t);
  const uint64_t longest = fid_lz_extent_of(input->n, options->t).longest;
  *cutter = (fid_lz_cutter){
      .keys = input->values,
      .count = input->n,
      .key_mask = UINT64_MAX,
      .block_bits = options->t,
      .low_width = log_mean_gap(input) - options->h,
      .mid_width = (unsigned)fid_min(wanted, widest),
      .least_gap = log_mean_gap(input) == options->h,
      .sums = fid_alloc(builder, longest + 1, sizeof *cutter->sums, FID_SCRATCH, "one block"),
  };
  return cutter->sums != NULL ? FID_OK : FID_NO_MEMORY;
}

/* ---- The whole set ---- */

static fid_status init_endpoints(fid_lz *set, fid_builder *builder, const fid_lz_cutter *cutter,
                                 uint64_t block_count) {
  uint64_t *keys = fid_alloc(builder, block_count + 1, sizeof *keys, FID_SCRATCH, "endpoints");
  if (keys == NULL)
    return FID_NO_MEMORY;
  for (uint64_t block = 0; block < block_count; block++)
    keys[block + 1] = cutter->keys[fid_lz_endpoint_rank(cutter, block)];
  FID_TRY(fid_lz_searchable_init(&set->endpoints, builder, keys, block_count, "endpoints"));
  fid_release(builder, keys);
  return FID_OK;
}

static fid_status init_regions(fid_lz_blocks *blocks, fid_builder *builder,
                               const fid_lz_cutter *cutter, uint64_t block_count) {
  const double mean_gap =
      (double)fid_lz_mid_high(cutter, cutter->count - 1) / (double)cutter->count;
  fid_lz_region_plan plan = {.line.per_unit =
                                 fid_lz_gap_slope(UINT64_C(1) << cutter->block_bits, mean_gap)};
  for (uint64_t block = 0; block < block_count; block++) {
    const fid_lz_cut cut = fid_lz_cut_block(cutter, block);
    fid_lz_plan_block(&plan, cut.total, fid_lz_region_bits(blocks, &cut));
  }
  return fid_lz_regions_init(&blocks->regions, builder, &plan, "mid and high parts");
}

fid_status fid_lz_init(fid_lz *set, fid_builder *builder, const fid_input *input,
                       const fid_lz_options *options, bool nested) {
  set->shape = fid_shape_of(input);
  set->nesting.threshold = UINT64_MAX;
  if (input->n == 0)
    return FID_OK;
  fid_lz_cutter cutter;
  FID_TRY(fid_lz_cutter_init(&cutter, builder, input, options));
  FID_TRY(fid_lz_models_init(&set->models, builder, &cutter, options->split));
  if (nested)
    FID_TRY(fid_lz_nesting_init(&set->nesting, builder, &cutter, input->max_value));

  const uint64_t block_count = fid_lz_block_count(input->n, options->t);
  fid_packed lows;
  FID_TRY(fid_packed_init(&lows, builder, input->n - block_count, cutter.low_width, FID_DATA,
                          "low part"));
  set->blocks = (fid_lz_blocks){.count = input->n,
                                .block_bits = options->t,
                                .mid_width = cutter.mid_width,
                                .lows = {lows.words, 0, lows.width},
                                .model = set->models.chosen};
  FID_TRY(init_endpoints(set, builder, &cutter, block_count));
  FID_TRY(init_regions(&set->blocks, builder, &cutter, block_count));
  set->blocks_per_value =
      (uint64_t)(((fid_u128)input->n << (64 - options->t)) / fid_universe(input));
  set->bits_per_block =
      (uint64_t)(((fid_u128)set->blocks.regions.limit << (32 + options->t)) / input->n);
  for (uint64_t block = 0; block < block_count; block++) {
    FID_TRY(fid_lz_write_region(&set->blocks, &cutter, block, builder->error));
    FID_TRY(fid_lz_write_low_part(&set->blocks, &set->nesting, &cutter, block, builder->error));
  }
  return FID_OK;
}
