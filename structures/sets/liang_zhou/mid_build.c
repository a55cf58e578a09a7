#include "structures/sets/liang_zhou/mid_part.h"

#define PREFIX(sums, index) (sums)[index]
#define LEAF_CODE(model, sums, leaf) fid_lz_gap_leaf_code((sums) + (leaf)->first)

#define FID_SPILL_NAME fid_lz_gap_tree
#define FID_SPILL_MODEL fid_lz_gap_model
#define FID_SPILL_SOURCE uint64_t
#define FID_SPILL_PREFIX PREFIX
#define FID_SPILL_LEAF_CODE LEAF_CODE
#define FID_SPILL_LEAST fid_lz_gap_least
#include "structures/components/spill_tree/encoder.h"

#define FID_SPILL_NAME fid_lz_table_tree
#define FID_SPILL_MODEL fid_lz_table_model
#define FID_SPILL_SOURCE uint64_t
#define FID_SPILL_PREFIX PREFIX
#define FID_SPILL_LEAF_CODE LEAF_CODE
#define FID_SPILL_LEAST fid_lz_table_least
#include "structures/components/spill_tree/encoder.h"

fid_lz_cut fid_lz_cut_block(const fid_lz_cutter *cutter, uint64_t block) {
  const fid_lz_cutter plan = *cutter;
  fid_lz_cut cut = {.first = block << plan.block_bits};
  cut.count = fid_min(plan.count - cut.first, UINT64_C(1) << plan.block_bits);
  cut.length = fid_lz_tree_length(cut.count);
  cut.base = block > 0 ? fid_lz_mid_high(&plan, cut.first - 1) : 0;
  uint64_t previous = cut.base;
  plan.sums[0] = 0;
  for (uint64_t i = 0; i < cut.count; i++) {
    const uint64_t gap = fid_lz_mid_high(&plan, cut.first + i) - previous;
    previous += gap;
    cut.high_count += gap >> plan.mid_width != 0;
    plan.sums[i + 1] = cut.label += fid_low_bits(gap, plan.mid_width);
  }
  for (uint64_t i = cut.count; i < cut.length; i++)
    plan.sums[i + 1] = cut.label;
  cut.total = previous - cut.base;
  return cut;
}

uint64_t fid_lz_tree_bits(const fid_lz_model *model, uint64_t length, uint64_t label) {
  const fid_spill_shape shape = model->tables == NULL
                                    ? fid_lz_gap_shape(model->computed, length, label)
                                    : fid_lz_table_shape(model->tables, length, label);
  return shape.bits + FID_LZ_SPILL_BITS;
}

fid_status fid_lz_write_tree(const fid_lz_model *model, const fid_lz_tree *tree,
                             const uint64_t *sums, fid_error *error) {
  const uint64_t start = tree->top - fid_lz_tree_bits(model, tree->length, tree->label);
  uint64_t spill = 0;
  FID_TRY(model->tables == NULL ? fid_lz_gap_tree_encode(model->computed, sums, tree->length,
                                                         tree->words, start, &spill, error)
                                : fid_lz_table_tree_encode(model->tables, sums, tree->length,
                                                           tree->words, start, &spill, error));
  fid_bits_put(tree->words, tree->top - FID_LZ_SPILL_BITS, spill);
  return FID_OK;
}

static fid_status init_tables(fid_lz_table_model *model, fid_builder *builder,
                              const fid_lz_cutter *cutter, const fid_lz_extent *extent) {
  const uint64_t blocks = fid_lz_block_count(cutter->count, cutter->block_bits);
  uint64_t most_label = 0;
  for (uint64_t block = 0; block < blocks; block++)
    most_label = fid_max(most_label, fid_lz_cut_block(cutter, block).label);
  FID_TRY(fid_lz_table_model_begin(model, builder, extent, most_label));
  for (uint64_t block = 0; block < blocks; block++)
    fid_lz_table_model_note(model, cutter->sums, fid_lz_cut_block(cutter, block).length);
  return fid_lz_table_model_finish(model, builder, extent);
}

fid_status fid_lz_models_init(fid_lz_models *models, fid_builder *builder,
                              const fid_lz_cutter *cutter, fid_lz_split_kind kind) {
  const fid_lz_extent extent = fid_lz_extent_of(cutter->count, cutter->block_bits);
  models->chosen.least_gap = cutter->least_gap;
  if (kind == FID_LZ_TABLES) {
    models->chosen.tables = &models->tables;
    return init_tables(&models->tables, builder, cutter, &extent);
  }
  models->chosen.computed = &models->computed;
  return fid_lz_gap_model_init(&models->computed, builder, &extent, cutter->mid_width);
}
