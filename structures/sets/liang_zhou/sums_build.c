#include "structures/sets/liang_zhou/sums.h"
#include "structures/sums/partial_sums.h"

#define FID_SPILL_NAME fid_lz_entry_tree
#define FID_SPILL_MODEL fid_lz_entry_model
#define FID_SPILL_SOURCE uint64_t
#define FID_SPILL_PREFIX(steps, index) (steps)[index]
#define FID_SPILL_LEAF_CODE(model, steps, leaf)                                                    \
  fid_lz_entry_leaf_code(model, (steps) + (leaf)->first)
#define FID_SPILL_LEAST fid_lz_entry_least
#include "structures/components/spill_tree/encoder.h"

unsigned fid_lz_entry_bits(const fid_input *input) {
  return fid_floor_log2(fid_max(input->max_value, input->max_value + 1));
}

/* The tables take 160 * 2^h bits, and the carries into the steps 1.44 * n / 2^h. */
unsigned fid_lz_sums_default_h(uint64_t n, unsigned t) {
  const uint64_t balanced = fid_max(fid_bit_width(n) / 2, 4) - 3;
  return (unsigned)fid_min(fid_min(t, FID_LZ_SUMS_MAX_H), balanced);
}

static uint64_t entries_of(const fid_lz_sums *sums, uint64_t block) {
  return fid_min(sums->n - (block << sums->block_bits), UINT64_C(1) << sums->block_bits);
}

/* Writes the low parts and the block sums, and plans the regions. */
static fid_lz_region_plan cut_sums(const fid_lz_sums *sums, const uint64_t *entries,
                                   uint64_t *block_sums) {
  fid_lz_region_plan plan = {0};
  for (uint64_t i = 0, sum = 0; i < sums->n;) {
    const uint64_t count = entries_of(sums, plan.blocks);
    for (const uint64_t end = i + count; i < end; i++) {
      sum += entries[i];
      fid_packed_put(&sums->lows, i + 1, fid_low_bits(sum, sums->lows.width));
    }
    const uint64_t label = (sum >> sums->lows.width) - plan.sum;
    const uint64_t bits = fid_lz_entry_shape(&sums->model, fid_lz_tree_length(count), label).bits;
    fid_lz_plan_block(&plan, label, bits + FID_LZ_SPILL_BITS);
    block_sums[plan.blocks] = plan.sum;
  }
  return plan;
}

/* `steps` has room for the prefix sums of one tree. */
static fid_status write_trees(const fid_lz_sums *sums, const uint64_t *entries, uint64_t *steps,
                              fid_error *error) {
  uint64_t sum = 0;
  for (uint64_t block = 0; block < fid_lz_block_count(sums->n, sums->block_bits); block++) {
    const uint64_t count = entries_of(sums, block);
    const fid_lz_tree tree =
        fid_lz_tree_between(&sums->regions, fid_lz_step_at(&sums->block_sums, block), count);
    for (uint64_t i = 0; i <= tree.length; i++) {
      steps[i] = sum >> sums->lows.width;
      sum += i < count ? *entries++ : 0;
    }
    const uint64_t end = tree.top - FID_LZ_SPILL_BITS;
    const uint64_t start = end - fid_lz_entry_shape(&sums->model, tree.length, tree.label).bits;
    uint64_t spill = 0;
    FID_TRY(fid_lz_entry_tree_encode(&sums->model, steps, tree.length, tree.words, start, &spill,
                                     error));
    fid_bits_put(tree.words, end, spill);
  }
  return FID_OK;
}

fid_status fid_lz_sums_init(fid_lz_sums *sums, fid_builder *builder, const fid_input *input,
                            unsigned t, unsigned h) {
  uint64_t total;
  FID_TRY(fid_sums_total(input, &total, builder->error));
  sums->n = input->n;
  sums->block_bits = t;
  if (input->n == 0)
    return FID_OK;
  const unsigned low_width = fid_lz_entry_bits(input) - h;
  const uint64_t most_step = fid_max(fid_ceil_div(input->max_value, UINT64_C(1) << low_width), 1);
  const fid_lz_extent extent = fid_lz_extent_of(input->n, t);
  FID_TRY(fid_lz_entry_model_init(&sums->model, builder, &extent, most_step));
  FID_TRY(fid_packed_init(&sums->lows, builder, input->n + 1, low_width, FID_DATA, "low part"));
  uint64_t *block_sums = fid_alloc(builder, fid_lz_block_count(input->n, t) + 1, sizeof *block_sums,
                                   FID_SCRATCH, "block sums");
  if (block_sums == NULL)
    return FID_NO_MEMORY;
  const fid_lz_region_plan plan = cut_sums(sums, input->values, block_sums);
  FID_TRY(fid_lz_anchored_init(&sums->block_sums, builder, block_sums, plan.blocks, FID_INDEX,
                               "block sums"));
  fid_release(builder, block_sums);
  FID_TRY(fid_lz_regions_init(&sums->regions, builder, &plan, "mid part"));
  uint64_t *steps = fid_alloc(builder, extent.longest + 1, sizeof *steps, FID_SCRATCH, "one block");
  return steps != NULL ? write_trees(sums, input->values, steps, builder->error) : FID_NO_MEMORY;
}
