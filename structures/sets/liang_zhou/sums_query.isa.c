#include "structures/sets/liang_zhou/sums.h"

/* The prefix sums on either side of an entry. */
typedef struct bracket {
  uint64_t before, through;
} bracket;

/* A block's tree, and what the steps add up to before it. */
typedef struct opened_block {
  fid_lz_tree tree;
  uint64_t before;
} opened_block;

FID_INLINE opened_block start_query(const fid_lz_sums *sums, uint64_t i) {
  fid_packed_prefetch(&sums->lows, i + 1);
  const fid_lz_step step = fid_lz_step_at(&sums->block_sums, i >> sums->block_bits);
  return (opened_block){fid_lz_tree_holding(&sums->regions, step, sums->block_bits, sums->n, i),
                        step.before};
}

FID_OUTLINE bracket bracket_of(const fid_lz_sums *sums, uint64_t i) {
  const fid_lz_entry_model *model = &sums->model;
  const opened_block block = start_query(sums, i);
  const fid_lz_tree tree = block.tree;
  fid_spill_node node = fid_lz_root(&tree, fid_lz_entry_shape(model, tree.length, tree.label));
  node.before = block.before;
  fid_lz_entry_tree_descend_to_index(model, tree.words, &node, fid_low_bits(i, sums->block_bits));
  fid_lz_leaf leaf;
  fid_lz_entry_leaf_decode(model, tree.words, &node, &leaf);
  const uint64_t *steps = leaf.sums + i % FID_LZ_LEAF_LENGTH;
  return (bracket){steps[0] << sums->lows.width | fid_packed_get(&sums->lows, i),
                   steps[1] << sums->lows.width | fid_packed_get(&sums->lows, i + 1)};
}

FID_INLINE uint64_t sum_before(const fid_lz_sums *sums, uint64_t i) {
  return i > 0 ? bracket_of(sums, i - 1).through : 0;
}

FID_INLINE uint64_t entry_at(const fid_lz_sums *sums, uint64_t i) {
  const bracket found = bracket_of(sums, i);
  return found.through - found.before;
}

#define FID_SUMS_NAME FID_ISA_NAME(fid_lz_sums_kernels)
#define FID_SUMS_TYPE fid_lz_sums
#define FID_SUMS_SUM sum_before
#define FID_SUMS_ACCESS entry_at
#define FID_SUMS_PREFETCH start_query
#include "structures/sums/kernels.h"
