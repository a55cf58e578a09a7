#include "structures/sets/liang_zhou/select_only.h"

static uint64_t high_part_of(const fid_lz_cutter *cutter, uint64_t i) {
  const uint64_t previous = i > 0 ? fid_lz_mid_high(cutter, i - 1) : 0;
  return (fid_lz_mid_high(cutter, i) - previous) >> cutter->mid_width;
}

/* Counts the elements of the high part. Unless `ranks` is NULL, also lists them from index 1 on. */
static uint64_t list_high_part(const fid_lz_cutter *cutter, bool dummies, uint64_t *ranks,
                               uint64_t *sums) {
  uint64_t count = 0;
  for (uint64_t i = 0, sum = 0, latest = 0; i < cutter->count; i++) {
    const uint64_t high = high_part_of(cutter, i), block = i >> cutter->block_bits;
    const bool dummy = dummies && i == fid_lz_endpoint_rank(cutter, block) &&
                       latest <= block << cutter->block_bits;
    if (high == 0 && !dummy)
      continue;
    latest = i + 1;
    count++;
    if (ranks != NULL) {
      ranks[count] = latest;
      sums[count] = sum += high;
    }
  }
  return count;
}

static fid_status init_high_part(fid_lz_select *set, fid_builder *builder,
                                 const fid_lz_cutter *cutter, bool dummies) {
  if (list_high_part(cutter, false, NULL, NULL) == 0)
    return FID_OK;
  const uint64_t count = list_high_part(cutter, dummies, NULL, NULL);
  uint64_t *ranks = fid_alloc(builder, 2 * (count + 1), sizeof *ranks, FID_SCRATCH, "high part");
  if (ranks == NULL)
    return FID_NO_MEMORY;
  uint64_t *sums = ranks + count + 1;
  list_high_part(cutter, dummies, ranks, sums);
  set->high_total = sums[count];
  FID_TRY(fid_lz_searchable_init(&set->high_ranks, builder, ranks, count, "high part"));
  FID_TRY(fid_lz_anchored_init(&set->high_sums, builder, sums, count, FID_DATA, "high part"));
  fid_release(builder, ranks);
  return FID_OK;
}

static fid_status init_mid_part(fid_lz_select *set, fid_builder *builder,
                                const fid_lz_cutter *cutter, uint64_t total) {
  const uint64_t block_count = fid_lz_block_count(cutter->count, cutter->block_bits);
  const fid_lz_model *model = &set->models.chosen;
  uint64_t *sums = fid_alloc(builder, block_count + 1, sizeof *sums, FID_SCRATCH, "block sums");
  if (sums == NULL)
    return FID_NO_MEMORY;
  fid_lz_region_plan plan = {.line.per_unit =
                                 fid_lz_gap_slope(UINT64_C(1) << cutter->block_bits,
                                                  (double)total / (double)cutter->count)};
  for (uint64_t block = 0; block < block_count; block++) {
    const fid_lz_cut cut = fid_lz_cut_block(cutter, block);
    fid_lz_plan_block(&plan, cut.label, fid_lz_tree_bits(model, cut.length, cut.label));
    sums[block + 1] = plan.sum;
  }
  FID_TRY(
      fid_lz_anchored_init(&set->mid_sums, builder, sums, block_count, FID_INDEX, "block sums"));
  fid_release(builder, sums);
  FID_TRY(fid_lz_regions_init(&set->regions, builder, &plan, "mid part"));
  for (uint64_t block = 0; block < block_count; block++) {
    const fid_lz_tree tree =
        fid_lz_tree_between(&set->regions, fid_lz_step_at(&set->mid_sums, block),
                            fid_lz_cut_block(cutter, block).count);
    FID_TRY(fid_lz_write_tree(model, &tree, cutter->sums, builder->error));
  }
  return FID_OK;
}

fid_status fid_lz_select_init(fid_lz_select *set, fid_builder *builder, const fid_input *input,
                              const fid_lz_options *options, bool dummies) {
  set->shape = fid_shape_of(input);
  if (input->n == 0)
    return FID_OK;
  fid_lz_cutter cutter;
  FID_TRY(fid_lz_cutter_init(&cutter, builder, input, options));
  set->block_bits = cutter.block_bits;
  set->mid_width = cutter.mid_width;
  FID_TRY(fid_packed_init(&set->lows, builder, input->n, cutter.low_width, FID_DATA, "low part"));
  for (uint64_t i = 0; i < input->n; i++)
    fid_packed_put(&set->lows, i, fid_low_bits(input->values[i], cutter.low_width));
  FID_TRY(init_high_part(set, builder, &cutter, dummies));
  FID_TRY(fid_lz_models_init(&set->models, builder, &cutter, options->split));
  return init_mid_part(set, builder, &cutter,
                       fid_lz_mid_high(&cutter, input->n - 1) -
                           (set->high_total << cutter.mid_width));
}
