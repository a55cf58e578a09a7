/* The stages of a `succincter` query: fetch, enter the block, descend, decode the piece. A single
 * query runs them in a row, and a batch runs each over a group. */
#ifndef FID_SUCCINCTER_WALK_H
#define FID_SUCCINCTER_WALK_H

#include "structures/sets/succincter/succincter.h"

/* What a walk counts up to its target: zeros or ones for select, positions for rank. */
typedef enum fid_goal { FID_GOAL_ZEROS, FID_GOAL_ONES, FID_GOAL_POSITIONS } fid_goal;

FID_INLINE uint64_t fid_goal_items(fid_goal goal, uint64_t positions, uint64_t ones) {
  return goal == FID_GOAL_POSITIONS ? positions : fid_items(goal == FID_GOAL_ONES, positions, ones);
}

/* A node on the path. Its length is the caller's to know. */
typedef struct fid_walk {
  fid_split_node entry;
  uint64_t spill, end, label;
  uint64_t rest;   /* the target, less the items to the left */
  uint64_t passed; /* the answer so far: ones to the left for rank, positions for select */
} fid_walk;

/* Passes over a stretch if the mask is set. */
FID_INLINE void fid_walk_pass(fid_walk *walk, fid_goal goal, uint64_t mask, uint64_t positions,
                              uint64_t ones) {
  walk->rest -= fid_goal_items(goal, positions, ones) & mask;
  walk->passed += (goal == FID_GOAL_POSITIONS ? ones : positions) & mask;
}

/* All ones if the target is beyond a stretch, and otherwise zero. */
FID_INLINE uint64_t fid_walk_beyond(const fid_walk *walk, fid_goal goal, uint64_t positions,
                                    uint64_t ones) {
  return -(uint64_t)(fid_goal_items(goal, positions, ones) <= walk->rest);
}

FID_INLINE fid_spill_node fid_walk_node(const fid_walk *walk, uint64_t length) {
  return (fid_spill_node){.shape = fid_split_shape_of(&walk->entry),
                          .spill = walk->spill,
                          .end = walk->end,
                          .length = length,
                          .label = walk->label};
}

/* ---- Finding the block ---- */

FID_INLINE bool fid_walk_in_complete_block(const fid_succincter *set, fid_goal goal,
                                           uint64_t target) {
  const fid_block_directory *directory = &set->directory;
  return target <
         fid_goal_items(goal, directory->block_count << set->block_level, directory->total.ones);
}

/* The target's block with a fraction, as fid_directory_guess gives it; exact for a position. */
FID_INLINE uint64_t fid_walk_guess(const fid_succincter *set, fid_goal goal, uint64_t target) {
  if (goal == FID_GOAL_POSITIONS)
    return (uint64_t)((fid_u128)target << FID_GUESS_FRACTION_BITS >> (set->block_level & 63));
  const bool value = goal == FID_GOAL_ONES;
  return fid_directory_guess(&set->directory, value, target,
                             fid_directory_find_super(&set->directory, value, target));
}

/* Prefetches the path as if the superblock's bits were spread evenly: the root, each node of a
 * cache line or more, and the leaf. Each is read downwards from its end. */
FID_INLINE void fid_walk_prefetch(const fid_succincter *set, uint64_t guess) {
  enum { LINE_LEVEL = 9, LEEWAY = 64 };
  const uint64_t block = guess >> FID_GUESS_FRACTION_BITS;
  const uint64_t fraction = fid_low_bits(guess, FID_GUESS_FRACTION_BITS);
  const fid_extent *super = &set->directory.supers[block >> FID_SUPERBLOCK_LOG];
  const uint64_t end = fid_directory_line(super, block % FID_SUPERBLOCK_BLOCKS + 1).bits;
  const uint64_t size = (super[1].bits - super[0].bits) >> FID_SUPERBLOCK_LOG;
  fid_prefetch_bit(set->payload, end);
  fid_prefetch_bit(set->payload, end - 2 * LEEWAY);
  for (unsigned depth = 1; depth + LINE_LEVEL <= set->block_level; depth++) {
    const uint64_t node = fraction >> (FID_GUESS_FRACTION_BITS - depth);
    fid_prefetch_bit(set->payload, end - (size * node >> depth) - LEEWAY);
  }
  fid_prefetch_bit(set->payload, end - (size * fraction >> FID_GUESS_FRACTION_BITS) - LEEWAY);
}

/* At the root of a block that comes after `first` positions. */
FID_INLINE fid_walk fid_walk_start(const fid_succincter *set, fid_goal goal, uint64_t target,
                                   uint64_t first, fid_block_entry block, fid_split_node root) {
  fid_walk walk = {root, 0, block.before.bits + root.bits, block.ones, target, 0};
  walk.spill =
      fid_bits_get_short(set->payload, walk.end, fid_root_spill_width(fid_split_shape_of(&root)));
  fid_walk_pass(&walk, goal, UINT64_MAX, first, block.before.ones);
  return walk;
}

FID_INLINE fid_walk fid_walk_enter_block(const fid_succincter *set, fid_goal goal, uint64_t target,
                                         uint64_t guess) {
  const uint64_t block =
      goal == FID_GOAL_POSITIONS
          ? target >> set->block_level
          : fid_directory_find_block(&set->directory, goal == FID_GOAL_ONES, target, guess);
  const fid_block_entry entry = fid_directory_entry(&set->directory, block);
  return fid_walk_start(set, goal, target, block << set->block_level, entry,
                        *fid_split_at_level(&set->splits, set->block_level, entry.ones));
}

/* ---- Descending ---- */

/* One level down from any node, by the general tree. Returns the child's length. */
FID_OUTLINE uint64_t fid_walk_general_step(const fid_succincter *set, fid_goal goal, fid_walk *walk,
                                           uint64_t length) {
  fid_spill_node node = fid_walk_node(walk, length);
  const fid_spill_fork fork = fid_count_tree_fork(&set->splits, set->payload, &node);
  const uint64_t right = fid_walk_beyond(walk, goal, fork.left_length, fork.left_label);
  fid_spill_enter(&node, &fork, right != 0);
  fid_walk_pass(walk, goal, right, fork.left_length, fork.left_label);
  walk->entry = *fid_split_entry(&set->splits, node.length, node.label);
  walk->spill = node.spill;
  walk->end = node.end;
  walk->label = node.label;
  return node.length;
}

/* A node of less memory than a window takes in the bits of other nodes. Only its own are used. */
FID_INLINE uint64_t fid_walk_point(const fid_succincter *set, uint64_t spill, uint64_t end) {
  return spill << FID_SPILL_WINDOW | fid_bits_get_short(set->payload - FID_PAYLOAD_MARGIN / 64,
                                                        end + FID_PAYLOAD_MARGIN - FID_SPILL_WINDOW,
                                                        FID_SPILL_WINDOW);
}

/* The same from a complete node whose children are at `level`. Outside its tails, a row needs no
 * memory bits. */
FID_INLINE void fid_walk_step(const fid_succincter *set, fid_goal goal, fid_walk *walk,
                              unsigned level) {
  const fid_split_model *splits = &set->splits;
  const uint64_t half = UINT64_C(1) << level, point = fid_walk_point(set, walk->spill, walk->end);
  uint64_t left_label;
  if (level + 1 >= splits->computed_level && fid_split_is_computed(&walk->entry)) {
    left_label = fid_split_computed_left(splits, &walk->entry, walk->label, point);
  } else {
    const fid_split_fold fold = fid_split_fold_of(splits, &walk->entry, walk->spill);
    if (FID_UNLIKELY(fold.distance == fid_split_reach(&walk->entry))) {
      fid_walk copy = *walk; /* keeps the walk itself in registers */
      fid_walk_general_step(set, goal, &copy, 2 * half);
      *walk = copy;
      return;
    }
    left_label = fid_split_unfold(walk->label, fold);
  }
  FID_TRACE("spill-tree node");
  const uint64_t right = fid_walk_beyond(walk, goal, half, left_label);
  const uint64_t label = fid_choose(right, walk->label - left_label, left_label);
  const fid_split_node child = *fid_split_at_level(splits, level, label);
  const fid_split_node sibling = *fid_split_at_level(splits, level, walk->label - label);
  const uint64_t own_bits = (uint64_t)walk->entry.bits - child.bits - sibling.bits;
  const uint64_t combined = point >> fid_spill_foreign_bits(own_bits);
  walk->spill = combined / fid_choose(right, 1, sibling.spills) % child.spills;
  walk->end -= own_bits + (sibling.bits & right);
  walk->entry = child;
  walk->label = label;
  fid_walk_pass(walk, goal, right, half, left_label);
}

FID_INLINE unsigned fid_walk_piece_level(const fid_succincter *set) {
  return fid_lowest_one(set->splits.piece_length);
}

/* ---- Pieces ---- */

typedef struct fid_walk_result {
  uint64_t answer; /* a rank or a position */
  bool set;        /* for rank: the bit at the target */
} fid_walk_result;

FID_INLINE fid_walk_result fid_walk_ranked(const fid_walk *walk, fid_ranked_bit bit) {
  return (fid_walk_result){walk->passed + bit.rank, bit.set};
}

FID_INLINE fid_walk_result fid_walk_finish_in_word(const fid_walk *walk, fid_goal goal,
                                                   uint64_t word) {
  const unsigned rest = (unsigned)walk->rest;
  if (goal == FID_GOAL_POSITIONS)
    return fid_walk_ranked(walk, fid_ranked_bit_in(word, rest));
  return (fid_walk_result){
      .answer = walk->passed + fid_select_in_word(goal == FID_GOAL_ONES ? word : ~word, rest)};
}

/* At a node of all zeros or all ones, the only kind with a single code. */
FID_INLINE fid_walk_result fid_walk_finish_in_run(const fid_walk *walk, fid_goal goal) {
  FID_TRACE("succincter run");
  const bool ones = walk->label > 0;
  return (fid_walk_result){walk->passed + (ones || goal != FID_GOAL_POSITIONS ? walk->rest : 0),
                           ones};
}

FID_INLINE uint64_t fid_walk_code(const fid_succincter *set, const fid_walk *walk) {
  const fid_spill_node piece = fid_walk_node(walk, 0);
  return fid_spill_leaf_code(set->payload, &piece);
}

FID_INLINE fid_walk_result fid_walk_finish_in_leaf(const fid_succincter *set, fid_goal goal,
                                                   const fid_walk *walk,
                                                   const fid_leaf_coder *coder) {
  const uint64_t code = fid_walk_code(set, walk);
  if (goal != FID_GOAL_POSITIONS)
    return fid_walk_finish_in_word(walk, goal, fid_leaf_decode(coder, walk->label, code));
  return fid_walk_ranked(walk, fid_leaf_rank(coder, walk->label, code, (unsigned)walk->rest));
}

FID_OUTLINE fid_walk_result fid_walk_finish_four_way(const fid_succincter *set, fid_goal goal,
                                                     fid_walk walk) {
  const fid_quad_coder *coder = &set->quads;
  const fid_quad quad = fid_quad_open(coder, walk.label, fid_walk_code(set, &walk));
  unsigned child = 0;
  uint64_t beyond = UINT64_MAX;
  for (unsigned i = 0; i < FID_QUAD_LEAVES - 1; i++) {
    const uint64_t ones = fid_quad_ones(coder, &quad, i);
    beyond &= fid_walk_beyond(&walk, goal, coder->leaf_width, ones);
    fid_walk_pass(&walk, goal, beyond, coder->leaf_width, ones);
    child += beyond & 1;
  }
  return fid_walk_finish_in_word(&walk, goal, fid_quad_leaf(coder, &set->leaves, &quad, child));
}

FID_INLINE fid_walk_result fid_walk_finish(const fid_succincter *set, fid_goal goal,
                                           const fid_walk *walk) {
  return set->four_way ? fid_walk_finish_four_way(set, goal, *walk)
                       : fid_walk_finish_in_leaf(set, goal, walk, &set->leaves);
}

/* ---- Whole walks ---- */

FID_OUTLINE fid_walk_result fid_walk_incomplete_block(const fid_succincter *set, fid_goal goal,
                                                      uint64_t target) {
  const fid_block_entry block = {set->directory.total, set->shape.n - set->directory.total.ones};
  const uint64_t first = set->directory.block_count << set->block_level;
  uint64_t length = set->shape.max_key - first + 1;
  fid_walk walk = fid_walk_start(set, goal, target, first, block,
                                 *fid_split_entry(&set->splits, length, block.ones));
  while (length > set->splits.piece_length)
    length = fid_walk_general_step(set, goal, &walk, length);
  if (length == set->splits.piece_length)
    return fid_walk_finish(set, goal, &walk);
  FID_TRACE("succincter short piece");
  return fid_walk_finish_in_leaf(set, goal, &walk, &set->short_piece);
}

/* The target is in range. */
FID_INLINE fid_walk_result fid_walk_to(const fid_succincter *set, fid_goal goal, uint64_t target) {
  if (FID_UNLIKELY(!fid_walk_in_complete_block(set, goal, target)))
    return fid_walk_incomplete_block(set, goal, target);
  const uint64_t guess = fid_walk_guess(set, goal, target);
  fid_walk_prefetch(set, guess);
  fid_walk walk = fid_walk_enter_block(set, goal, target, guess);
  for (unsigned level = set->block_level; level-- > fid_walk_piece_level(set);) {
    if (FID_UNLIKELY(walk.entry.spills == 1))
      return fid_walk_finish_in_run(&walk, goal);
    fid_walk_step(set, goal, &walk, level);
  }
  return fid_walk_finish(set, goal, &walk);
}

#endif
