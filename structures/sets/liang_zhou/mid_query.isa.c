#include "structures/sets/liang_zhou/descent.h"

FID_INLINE bool goes_right(const fid_spill_node *node, const fid_spill_fork *fork,
                           fid_lz_search search, uint64_t target) {
  const uint64_t entries = node->first + fork->left_length;
  return (search == FID_LZ_BY_INDEX
              ? entries
              : node->before + fork->left_label + entries * fid_lz_entry_weight(search)) <= target;
}

/* From any node of the computed model: ragged, without memory or a leaf. A search by index ends at
 * a label of 0, which a search by sum never enters. */
FID_OUTLINE void descend_computed(const fid_lz_gap_model *model, const uint64_t *words,
                                  fid_spill_node node, fid_lz_search search, uint64_t target,
                                  fid_lz_leaf *leaf) {
  if (search == FID_LZ_BY_INDEX && node.label == 0) {
    const uint64_t sum = node.before;
    *leaf = (fid_lz_leaf){target - target % FID_LZ_LEAF_LENGTH, {sum, sum, sum, sum, sum}};
    return;
  }
  node.shape = fid_lz_gap_shape(model, node.length, node.label);
  while (!fid_lz_gap_tree_is_leaf(model, &node)) {
    const fid_spill_fork fork = fid_lz_gap_tree_fork(model, words, &node);
    fid_spill_enter(&node, &fork, goes_right(&node, &fork, search, target));
  }
  fid_lz_gap_leaf_decode(words, &node, leaf);
}

FID_OUTLINE void descend_from_root(const fid_lz_model *model, const fid_lz_tree *tree,
                                   fid_lz_search search, uint64_t target, fid_lz_leaf *leaf) {
  if (model->computed != NULL) {
    const fid_spill_shape not_yet_known = {0};
    descend_computed(model->computed, tree->words, fid_lz_root(tree, not_yet_known), search, target,
                     leaf);
    return;
  }
  fid_spill_node node =
      fid_lz_root(tree, fid_lz_table_shape(model->tables, tree->length, tree->label));
  while (!fid_lz_table_tree_is_leaf(model->tables, &node)) {
    const fid_spill_fork fork = fid_lz_table_tree_fork(model->tables, tree->words, &node);
    fid_spill_enter(&node, &fork, goes_right(&node, &fork, search, target));
  }
  fid_lz_gap_leaf_decode(tree->words, &node, leaf);
}

FID_INLINE void find_leaf(const fid_lz_model *model, const fid_lz_tree *tree, fid_lz_search search,
                          uint64_t target, fid_lz_leaf *leaf) {
  if (FID_UNLIKELY(!fid_lz_suits_cursor(model, tree))) {
    descend_from_root(model, tree, search, target, leaf);
    return;
  }
  const fid_lz_gap_model *computed = model->computed;
  const fid_lz_level *level = &computed->curves.levels[fid_floor_log2(tree->length)];
  fid_lz_cursor cursor;
  const bool has_memory = fid_lz_cursor_open(computed, tree, level, target, &cursor);
  for (; has_memory && (search != FID_LZ_BY_INDEX || cursor.scale > level->half_length); level--) {
    const fid_lz_turn turn = fid_lz_cursor_turn(tree->words, &cursor, search, level);
    if (level->half_length == FID_LZ_LEAF_LENGTH) {
      const fid_spill_node node = fid_lz_cursor_enter_leaf(&cursor, search, turn, target);
      fid_lz_gap_leaf_decode(tree->words, &node, leaf);
      return;
    }
    if (!fid_lz_cursor_enter(computed, &cursor, search, level, turn))
      break;
  }
  descend_computed(computed, tree->words,
                   fid_lz_cursor_node(&cursor, search, 2 * level->half_length, target), search,
                   target, leaf);
}

void FID_ISA_NAME(fid_lz_leaf_by_index)(const fid_lz_model *model, const fid_lz_tree *tree,
                                        uint64_t target, fid_lz_leaf *leaf) {
  find_leaf(model, tree, FID_LZ_BY_INDEX, target, leaf);
  if (model->least_gap != 0)
    fid_lz_restore_gaps(leaf);
}

void FID_ISA_NAME(fid_lz_leaf_by_sum)(const fid_lz_model *model, const fid_lz_tree *tree,
                                      uint64_t target, fid_lz_leaf *leaf) {
  if (model->least_gap == 0) {
    find_leaf(model, tree, FID_LZ_BY_SUM, target, leaf);
    return;
  }
  find_leaf(model, tree, FID_LZ_BY_POSITION, target, leaf);
  fid_lz_restore_gaps(leaf);
}
