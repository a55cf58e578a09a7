#include "structures/sets/liang_zhou/batch.h"

FID_INLINE fid_lz_tree tree_of(const fid_lz_tree *like, const fid_lz_batch *batch, size_t lane) {
  return (fid_lz_tree){like->words, batch->tops[lane], like->length, batch->labels[lane]};
}

FID_INLINE void set_leaf(fid_lz_batch *batch, size_t lane, const fid_lz_leaf *leaf) {
  batch->firsts[lane] = leaf->first;
  for (unsigned j = 0; j <= FID_LZ_LEAF_LENGTH; j++)
    batch->sums[j][lane] = leaf->sums[j];
}

/* Each version of descend_together returns the lanes whose leaves it found, one bit each. */

#if FID_HAS_AVX512
#include "structures/sets/liang_zhou/lanes.h"

FID_INLINE uint64_t descend_together(const fid_lz_gap_model *model, const fid_lz_tree *like,
                                     fid_lz_search search, fid_lz_batch *batch) {
  const size_t count = fid_ceil_div(batch->count, FID_LZ_LANES);
  const unsigned top = fid_floor_log2(like->length);
  fid_lz_lanes vectors[FID_LZ_BATCH / FID_LZ_LANES];
  for (size_t i = 0; i < count; i++)
    vectors[i] = fid_lz_lanes_open(model, like->words, top, batch, i * FID_LZ_LANES);
  for (unsigned level = top; level > FID_LZ_LEAF_LEVEL; level--) {
    for (size_t i = 0; i < count; i++)
      fid_lz_lanes_read(like->words, &vectors[i]);
    for (size_t i = 0; i < count; i++)
      fid_lz_lanes_split(&model->curves.levels[level], &vectors[i]);
    for (size_t i = 0; i < count; i++)
      fid_lz_lanes_measure(model, level, &vectors[i]);
    for (size_t i = 0; i < count; i++)
      fid_lz_lanes_enter(&vectors[i], search, level);
  }
  uint64_t found = 0;
  for (size_t i = 0; i < count; i++) {
    fid_lz_lanes_finish(like->words, &vectors[i], search, batch, i * FID_LZ_LANES);
    found |= (uint64_t)vectors[i].alive << i * FID_LZ_LANES;
  }
  return found;
}

#else

/* Each loop is a short chain of instructions, so the processor overlaps several of its turns. */
FID_INLINE uint64_t descend_together(const fid_lz_gap_model *model, const fid_lz_tree *like,
                                     fid_lz_search search, fid_lz_batch *batch) {
  const fid_lz_level *level = &model->curves.levels[fid_floor_log2(like->length)];
  fid_lz_cursor cursors[FID_LZ_BATCH];
  fid_lz_turn turns[FID_LZ_BATCH];
  uint64_t alive = 0;
  for (size_t lane = 0; lane < batch->count; lane++) {
    const fid_lz_tree tree = tree_of(like, batch, lane);
    alive |= (uint64_t)fid_lz_cursor_open(model, &tree, level, batch->targets[lane], &cursors[lane])
             << lane;
  }
  for (;; level--) {
    for (uint64_t rest = alive; rest != 0; rest &= rest - 1) {
      const unsigned lane = fid_lowest_one(rest);
      turns[lane] = fid_lz_cursor_turn(like->words, &cursors[lane], search, level);
    }
    if (level->half_length == FID_LZ_LEAF_LENGTH)
      break;
    for (uint64_t rest = alive; rest != 0; rest &= rest - 1) {
      const unsigned lane = fid_lowest_one(rest);
      if (!fid_lz_cursor_enter(model, &cursors[lane], search, level, turns[lane]))
        alive ^= UINT64_C(1) << lane;
    }
  }
  fid_spill_node nodes[FID_LZ_BATCH];
  for (uint64_t rest = alive; rest != 0; rest &= rest - 1) {
    const unsigned lane = fid_lowest_one(rest);
    nodes[lane] =
        fid_lz_cursor_enter_leaf(&cursors[lane], search, turns[lane], batch->targets[lane]);
  }
  for (uint64_t rest = alive; rest != 0; rest &= rest - 1) {
    const unsigned lane = fid_lowest_one(rest);
    fid_lz_leaf leaf;
    fid_lz_gap_leaf_decode(like->words, &nodes[lane], &leaf);
    set_leaf(batch, lane, &leaf);
  }
  return alive;
}

#endif

void FID_ISA_NAME(fid_lz_find_leaves)(const fid_lz_model *model, const fid_lz_tree *like,
                                      fid_lz_search search, fid_lz_batch *batch) {
  uint64_t left = fid_low_mask((unsigned)batch->count);
  if (left != 0 && fid_lz_suits_cursor(model, like)) {
    const fid_lz_gap_model computed = *model->computed;
    uint64_t found;
    if (search == FID_LZ_BY_INDEX)
      found = descend_together(&computed, like, FID_LZ_BY_INDEX, batch);
    else if (model->least_gap == 0)
      found = descend_together(&computed, like, FID_LZ_BY_SUM, batch);
    else
      found = descend_together(&computed, like, FID_LZ_BY_POSITION, batch);
    left &= ~found;
    for (; model->least_gap != 0 && found != 0; found &= found - 1) {
      fid_lz_leaf leaf = fid_lz_batch_leaf(batch, fid_lowest_one(found));
      fid_lz_restore_gaps(&leaf);
      set_leaf(batch, fid_lowest_one(found), &leaf);
    }
  }
  for (; left != 0; left &= left - 1) {
    const unsigned lane = fid_lowest_one(left);
    const fid_lz_tree tree = tree_of(like, batch, lane);
    fid_lz_leaf leaf;
    (search == FID_LZ_BY_INDEX
         ? FID_ISA_NAME(fid_lz_leaf_by_index)
         : FID_ISA_NAME(fid_lz_leaf_by_sum))(model, &tree, batch->targets[lane], &leaf);
    set_leaf(batch, lane, &leaf);
  }
}
