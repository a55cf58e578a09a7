#include <inttypes.h>

#include "structures/sets/liang_zhou/liang_zhou.h"

/* The van Emde Boas tree holds one endpoint in so many. */
enum { ENDPOINT_STRIDE = 16 };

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
      .sums = fid_alloc(builder, longest + 1, sizeof *cutter->sums, FID_SCRATCH, "one block"),
  };
  return cutter->sums != NULL ? FID_OK : FID_NO_MEMORY;
}

/* ---- Writing a block, of the whole set or of a nested interval ---- */

static uint64_t region_bits(const fid_lz_blocks *blocks, const fid_lz_cut *cut) {
  uint64_t bits = FID_LZ_FLAG_BITS + fid_lz_tree_bits(&blocks->model, cut->length, cut->label);
  if (cut->high_count > 0) {
    const fid_lz_high_part high = fid_lz_high_layout(blocks, 0, cut->total, cut->high_count);
    bits += fid_lz_column_bit(&high.sums, high.count);
  }
  return bits;
}

static void write_high_part(const fid_lz_blocks *blocks, const fid_lz_block *block,
                            const fid_lz_cutter *cutter, const fid_lz_cut *cut) {
  const fid_lz_high_part high =
      fid_lz_high_layout(blocks, block->start, cut->total, cut->high_count);
  fid_bits_put(blocks->regions.words, block->end - FID_LZ_FLAG_BITS, FID_LZ_HAS_HIGH);
  fid_bits_put(blocks->regions.words, block->start, high.count - 1);
  for (uint64_t i = 0, entry = 0, previous = 0; i < cut->count; i++) {
    const uint64_t sum = fid_lz_mid_high(cutter, cut->first + i) - cut->base;
    const uint64_t high_sum = (sum - cutter->sums[i + 1]) >> cutter->mid_width;
    if (high_sum == previous)
      continue;
    fid_lz_column_put(&high.indexes, entry, i);
    fid_lz_column_put(&high.highs, entry, high_sum);
    fid_lz_column_put(&high.sums, entry++, sum);
    previous = high_sum;
  }
}

/* The block's endpoint, and the one before it, are already in place. */
static fid_status write_region(const fid_lz_blocks *blocks, const fid_lz_cutter *cutter,
                               uint64_t index, fid_error *error) {
  const fid_lz_cut cut = fid_lz_cut_block(cutter, index);
  const fid_lz_block block = fid_lz_open_block(blocks, index);
  if (region_bits(blocks, &cut) > block.end - block.start)
    return FID_FAIL(error, FID_FAILED, "block %" PRIu64 " does not fit its region", index);
  if (cut.high_count > 0)
    write_high_part(blocks, &block, cutter, &cut);
  const fid_lz_tree tree =
      fid_lz_block_tree(blocks, &block, (cut.total - cut.label) >> cutter->mid_width);
  return fid_lz_write_tree(&blocks->model, &tree, cutter->sums, error);
}

/* Of the keys [begin, end), which lie in one block and before its endpoint. */
static void write_lows(const fid_lz_blocks *blocks, const uint64_t *keys, uint64_t begin,
                       uint64_t end) {
  const fid_lz_column lows = blocks->lows;
  const uint64_t endpoints_before = begin >> blocks->block_bits;
  for (uint64_t i = begin; i < end; i++)
    fid_lz_column_put(&lows, i - endpoints_before, fid_low_bits(keys[i], lows.width));
}

static uint64_t endpoint_rank(const fid_lz_cutter *cutter, uint64_t block) {
  return fid_min((block + 1) << cutter->block_bits, cutter->count) - 1;
}

/* ---- Section 4: nested intervals ---- */

/* The end of the maximal interval that starts at key `begin`, but at most `limit`. */
static uint64_t interval_end(const fid_lz_cutter *cutter, uint64_t begin, uint64_t limit) {
  uint64_t end = begin + 1;
  while (end < limit && fid_lz_mid_high(cutter, end) == fid_lz_mid_high(cutter, begin))
    end++;
  return end;
}

/* The first maximal interval of more than `threshold` keys in [begin, limit), or an empty one. */
static fid_lz_interval long_interval(const fid_lz_cutter *cutter, uint64_t begin, uint64_t limit,
                                     uint64_t threshold) {
  for (; limit - begin > threshold; begin++)
    if (fid_lz_mid_high(cutter, begin) == fid_lz_mid_high(cutter, begin + threshold))
      return (fid_lz_interval){begin, interval_end(cutter, begin, limit)};
  return (fid_lz_interval){limit, limit};
}

static uint64_t longest_interval(const fid_lz_cutter *cutter, uint64_t at_least) {
  uint64_t longest = at_least;
  for (uint64_t block = 0; block < fid_lz_block_count(cutter->count, cutter->block_bits); block++) {
    const uint64_t limit = endpoint_rank(cutter, block);
    for (fid_lz_interval found = {.end = block << cutter->block_bits}; found.end < limit;) {
      found = long_interval(cutter, found.end, limit, longest);
      longest = fid_max(longest, found.end - found.begin);
    }
  }
  return longest;
}

/* The least intercept that leaves room for every nested block. Beyond the labels tried, sizes rise
 * more slowly than the line. A high part takes less room than the line gives to its gaps. */
static uint64_t nested_per_block(const fid_lz_gap_model *computed) {
  enum { LABELS = 512 };
  const fid_lz_model model = {.computed = computed};
  uint64_t per_block = 0;
  for (uint64_t length = FID_LZ_LEAF_LENGTH; length <= 1 << FID_LZ_NESTED_BLOCK_BITS;
       length += FID_LZ_LEAF_LENGTH)
    for (uint64_t label = 0; label < LABELS; label++) {
      fid_lz_region_plan alone = {.line.per_unit = FID_LZ_NESTED_SLOPE};
      fid_lz_plan_block(&alone, label, FID_LZ_FLAG_BITS + fid_lz_tree_bits(&model, length, label));
      per_block = fid_max(per_block, alone.line.per_block);
    }
  return per_block;
}

/* Nested intervals always use the computed model. Their own gaps may all be 0, and so are four in
 * a row of the set's, so the set's model has the slack for that. */
static fid_status init_nesting(fid_lz *set, fid_builder *builder, const fid_lz_cutter *cutter) {
  const uint64_t least = fid_max(fid_bit_width(set->shape.max_key), 1 << FID_LZ_NESTED_BLOCK_BITS);
  const uint64_t longest = longest_interval(cutter, least);
  if (longest == least)
    return FID_OK;
  if (set->models.chosen.computed == NULL) {
    const uint64_t length = 1 << FID_LZ_NESTED_BLOCK_BITS;
    const fid_lz_extent extent = {cutter->count, length, length};
    FID_TRY(fid_lz_gap_model_init(&set->models.computed, builder, &extent,
                                  FID_LZ_NESTED_H + FID_LZ_MID_HEADROOM, 0));
  }
  fid_lz_nesting *nesting = &set->nesting;
  nesting->model = &set->models.computed;
  nesting->per_block = nested_per_block(nesting->model);
  const fid_lz_column lows = {.width = cutter->low_width};
  uint64_t count = longest;
  while (count > least &&
         fid_lz_nested_blocks(nesting, &lows, 0, count).regions.limit <= count * lows.width)
    count--;
  nesting->threshold = count;
  return FID_OK;
}

static fid_status write_nested(const fid_lz *set, const uint64_t *keys, fid_lz_interval interval,
                               fid_error *error) {
  const fid_lz_column *lows = &set->blocks.lows;
  const fid_lz_blocks nested = fid_lz_nested_blocks(
      &set->nesting, lows, interval.begin - (interval.begin >> set->blocks.block_bits),
      interval.end - interval.begin);
  uint64_t sums[(1 << FID_LZ_NESTED_BLOCK_BITS) + 1];
  const fid_lz_cutter cutter = {.keys = keys + interval.begin,
                                .count = nested.count,
                                .key_mask = fid_low_mask(lows->width),
                                .block_bits = nested.block_bits,
                                .low_width = nested.lows.width,
                                .mid_width = nested.mid_width,
                                .sums = sums};
  for (uint64_t block = 0; block < fid_lz_block_count(nested.count, nested.block_bits); block++) {
    const uint64_t last = endpoint_rank(&cutter, block);
    fid_lz_column_put(&nested.endpoints, block, cutter.keys[last] & cutter.key_mask);
    write_lows(&nested, cutter.keys, block << nested.block_bits, last);
    FID_TRY(write_region(&nested, &cutter, block, error));
  }
  return FID_OK;
}

/* ---- The whole set ---- */

static fid_status write_low_part(const fid_lz *set, const fid_lz_cutter *cutter, uint64_t block,
                                 fid_error *error) {
  const uint64_t limit = endpoint_rank(cutter, block);
  for (uint64_t begin = block << cutter->block_bits; begin < limit;) {
    const fid_lz_interval found = long_interval(cutter, begin, limit, set->nesting.threshold);
    write_lows(&set->blocks, cutter->keys, begin, found.begin);
    if (found.begin < found.end) {
      fid_bits_put(set->blocks.regions.words,
                   fid_lz_open_block(&set->blocks, block).end - FID_LZ_FLAG_BITS,
                   FID_LZ_HAS_NESTED);
      FID_TRY(write_nested(set, cutter->keys, found, error));
    }
    begin = found.end;
  }
  return FID_OK;
}

static fid_status init_endpoints(fid_lz *set, fid_builder *builder, const fid_lz_cutter *cutter,
                                 uint64_t block_count) {
  uint64_t *keys = fid_alloc(builder, block_count, sizeof *keys, FID_SCRATCH, "endpoints");
  if (keys == NULL)
    return FID_NO_MEMORY;
  for (uint64_t block = 0; block < block_count; block++)
    keys[block] = cutter->keys[endpoint_rank(cutter, block)];
  FID_TRY(fid_linear_veb_init(&set->endpoints, builder, keys, block_count, ENDPOINT_STRIDE,
                              "endpoints"));
  fid_release(builder, keys);
  set->blocks.endpoints = (fid_lz_column){set->endpoints.keys.words, 0, set->endpoints.keys.width};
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
    fid_lz_plan_block(&plan, cut.total, region_bits(blocks, &cut));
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
    FID_TRY(init_nesting(set, builder, &cutter));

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
    FID_TRY(write_region(&set->blocks, &cutter, block, builder->error));
    FID_TRY(write_low_part(set, &cutter, block, builder->error));
  }
  return FID_OK;
}
