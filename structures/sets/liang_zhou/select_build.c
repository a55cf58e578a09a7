#include "structures/sets/liang_zhou/select_only.h"

/* The van Emde Boas tree holds one rank in so many. */
enum { HIGH_STRIDE = 16 };

static uint64_t high_part_of(const fid_lz_cutter *cutter, uint64_t i) {
  const uint64_t previous = i > 0 ? fid_lz_mid_high(cutter, i - 1) : 0;
  return (fid_lz_mid_high(cutter, i) - previous) >> cutter->mid_width;
}

/* Sets *total to the sum of all high parts. */
static fid_status init_high_part(fid_lz_select *set, fid_builder *builder,
                                 const fid_lz_cutter *cutter, uint64_t *total) {
  uint64_t count = 0;
  *total = 0;
  for (uint64_t i = 0; i < cutter->count; i++) {
    count += high_part_of(cutter, i) > 0;
    *total += high_part_of(cutter, i);
  }
  if (count == 0)
    return FID_OK;
  uint64_t *ranks = fid_alloc(builder, count, sizeof *ranks, FID_SCRATCH, "high part");
  if (ranks == NULL)
    return FID_NO_MEMORY;
  FID_TRY(fid_packed_init(&set->high_sums, builder, count + 1, fid_bit_width(*total), FID_DATA,
                          "high part"));
  for (uint64_t i = 0, entry = 0, sum = 0; entry < count; i++)
    if (high_part_of(cutter, i) > 0) {
      ranks[entry++] = i;
      fid_packed_put(&set->high_sums, entry, sum += high_part_of(cutter, i));
    }
  FID_TRY(fid_linear_veb_init(&set->high_ranks, builder, ranks, count, HIGH_STRIDE, "high part"));
  fid_release(builder, ranks);
  return FID_OK;
}

static fid_status init_mid_part(fid_lz_select *set, fid_builder *builder,
                                const fid_lz_cutter *cutter, uint64_t total) {
  const uint64_t block_count = fid_lz_block_count(cutter->count, cutter->block_bits);
  const fid_lz_model *model = &set->models.chosen;
  FID_TRY(fid_packed_init(&set->mid_sums, builder, block_count + 1, fid_bit_width(total), FID_INDEX,
                          "block sums"));
  fid_lz_region_plan plan = {.line.per_unit =
                                 fid_lz_gap_slope(UINT64_C(1) << cutter->block_bits,
                                                  (double)total / (double)cutter->count)};
  for (uint64_t block = 0; block < block_count; block++) {
    const fid_lz_cut cut = fid_lz_cut_block(cutter, block);
    fid_lz_plan_block(&plan, cut.label, fid_lz_tree_bits(model, cut.length, cut.label));
    fid_packed_put(&set->mid_sums, block + 1, plan.sum);
  }
  FID_TRY(fid_lz_regions_init(&set->regions, builder, &plan, "mid part"));
  for (uint64_t block = 0; block < block_count; block++) {
    const fid_lz_tree tree = fid_lz_tree_between(&set->regions, &set->mid_sums, block,
                                                 fid_lz_cut_block(cutter, block).count);
    FID_TRY(fid_lz_write_tree(model, &tree, cutter->sums, builder->error));
  }
  return FID_OK;
}

fid_status fid_lz_select_init(fid_lz_select *set, fid_builder *builder, const fid_input *input,
                              const fid_lz_options *options) {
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
  uint64_t high_total;
  FID_TRY(init_high_part(set, builder, &cutter, &high_total));
  FID_TRY(fid_lz_models_init(&set->models, builder, &cutter, options->split));
  return init_mid_part(set, builder, &cutter,
                       fid_lz_mid_high(&cutter, input->n - 1) - (high_total << cutter.mid_width));
}
