/* The mid part: a block's gaps in a spill-over aB-tree whose labels are sums (Section 3.1).
 *
 * Its three queries are a prefix sum, the last index whose prefix sum is at most a value, and the
 * maximal interval of a value. One descent answers the last two together, unless the interval runs
 * past the end of a leaf.
 *
 * Without a low part no gap is 0, and the tree stores each less one. Queries speak of whole gaps.
 */
#ifndef FID_LZ_MID_PART_H
#define FID_LZ_MID_PART_H

#include "structures/sets/liang_zhou/gap_model.h"
#include "structures/sets/liang_zhou/regions.h"
#include "structures/sets/liang_zhou/table_model.h"

/* In the order of the words of the `split` parameter. */
typedef enum fid_lz_split_kind { FID_LZ_COMPUTED, FID_LZ_TABLES } fid_lz_split_kind;

typedef struct fid_lz_model {
  const fid_lz_gap_model *computed; /* one of these is NULL; both, if every tree is one leaf */
  const fid_lz_table_model *tables;
  uint64_t least_gap; /* 0 or 1 */
} fid_lz_model;

typedef struct fid_lz_interval {
  uint64_t begin, end;
} fid_lz_interval;

#define FID_LZ_UNSEEN UINT64_MAX

/* The maximal interval of a value: the entries [begin, end) whose prefix sum, themselves included,
 * is that value. If there is none, begin and end both count the entries that stay below it. */
typedef struct fid_lz_place {
  uint64_t begin, end;
  uint64_t below; /* the prefix sum of entry begin - 1, or FID_LZ_UNSEEN */
  uint64_t above; /* that of entry `end`, if there is one */
} fid_lz_place;

/* ---- Queries ---- */

/* By index: the leaf that holds entry `target`. By sum: the last leaf whose first prefix sum is at
 * most `target`. */
typedef void fid_lz_leaf_search(const fid_lz_model *model, const fid_lz_tree *tree, uint64_t target,
                                fid_lz_leaf *leaf);
FID_ISA_DECLARE(fid_lz_leaf_search, fid_lz_leaf_by_index)
FID_ISA_DECLARE(fid_lz_leaf_search, fid_lz_leaf_by_sum)

/* Makes a leaf of gaps less one into a leaf of gaps. */
FID_INLINE void fid_lz_restore_gaps(fid_lz_leaf *leaf) {
  FID_TRACE("lz gaps less one");
  for (unsigned j = 0; j <= FID_LZ_LEAF_LENGTH; j++)
    leaf->sums[j] += leaf->first + j;
}

/* Either search, without a call where the caller's trees are known to be single leaves. */
FID_INLINE void fid_lz_find_leaf(fid_lz_leaf_search *search, const fid_lz_model *model,
                                 const fid_lz_tree *tree, uint64_t target, fid_lz_leaf *leaf) {
  if (model->computed != NULL || model->tables != NULL) {
    search(model, tree, target, leaf);
    return;
  }
  const fid_spill_node root = fid_lz_root(tree, fid_lz_gap_leaf_shape(tree->label));
  fid_lz_gap_leaf_decode(tree->words, &root, leaf);
}

/* The sum of the entries up to and including `index`. */
FID_INLINE uint64_t fid_lz_mid_sum(const fid_lz_model *model, const fid_lz_tree *tree,
                                   uint64_t index) {
  fid_lz_leaf leaf;
  fid_lz_find_leaf(FID_ISA_NAME(fid_lz_leaf_by_index), model, tree, index, &leaf);
  return leaf.sums[index % FID_LZ_LEAF_LENGTH + 1];
}

FID_INLINE uint64_t fid_lz_mid_total(const fid_lz_model *model, const fid_lz_tree *tree) {
  return tree->label + model->least_gap * tree->length;
}

/* Finds where the place of `sum` begins, by a descent of its own. */
FID_INLINE fid_lz_place fid_lz_place_until(const fid_lz_model *model, const fid_lz_tree *tree,
                                           uint64_t sum, uint64_t end, uint64_t above) {
  if (sum == 0)
    return (fid_lz_place){0, end, FID_LZ_UNSEEN, above};
  fid_lz_leaf leaf;
  fid_lz_find_leaf(FID_ISA_NAME(fid_lz_leaf_by_sum), model, tree, sum - 1, &leaf);
  const uint64_t below = fid_lz_leaf_count_below(&leaf, sum);
  return (fid_lz_place){leaf.first + below, end, leaf.sums[below], above};
}

/* The place of `sum` >= least_gap, given the leaf that a search for it found. */
FID_INLINE fid_lz_place fid_lz_place_at(const fid_lz_model *model, const fid_lz_tree *tree,
                                        const fid_lz_leaf *leaf, uint64_t sum) {
  const uint64_t through = fid_lz_leaf_count_below(leaf, sum + 1),
                 below = fid_lz_leaf_count_below(leaf, sum);
  const uint64_t end = leaf->first + through, above = leaf->sums[through + 1];
  const bool in_earlier_leaf = leaf->sums[0] == sum;
  if (FID_UNLIKELY(in_earlier_leaf > model->least_gap)) {
    FID_TRACE("lz interval across leaves");
    return fid_lz_place_until(model, tree, sum, end, above);
  }
  return (fid_lz_place){leaf->first + below - in_earlier_leaf, end,
                        fid_choose(in_earlier_leaf, FID_LZ_UNSEEN, leaf->sums[below]), above};
}

FID_INLINE fid_lz_place fid_lz_mid_place(const fid_lz_model *model, const fid_lz_tree *tree,
                                         uint64_t sum) {
  const uint64_t total = fid_lz_mid_total(model, tree);
  if (FID_UNLIKELY(sum >= total))
    return sum > total ? (fid_lz_place){tree->length, tree->length, total, 0}
                       : fid_lz_place_until(model, tree, sum, tree->length, 0);
  fid_lz_leaf leaf;
  fid_lz_find_leaf(FID_ISA_NAME(fid_lz_leaf_by_sum), model, tree, sum, &leaf);
  return fid_lz_place_at(model, tree, &leaf, sum);
}

/* ---- Building ---- */

/* Keys, and how to cut them into blocks and parts. */
typedef struct fid_lz_cutter {
  const uint64_t *keys;
  uint64_t count;
  uint64_t key_mask; /* the bits of a key that count */
  unsigned block_bits, low_width, mid_width;
  uint64_t
      least_gap;  /* taken off every gap but the first. What follows is in the gaps so lessened. */
  uint64_t *sums; /* room for the prefix sums of the longest tree, and a leading 0 */
} fid_lz_cutter;

/* One block, cut. The prefix sums of its mid part are in the cutter. */
typedef struct fid_lz_cut {
  uint64_t first, count; /* its keys */
  uint64_t base, total;  /* the mid-high part of the key before it; Delta, the sum of its gaps */
  uint64_t length, label;
  uint64_t high_count; /* gaps with a high part */
} fid_lz_cut;

static inline uint64_t fid_lz_mid_high(const fid_lz_cutter *cutter, uint64_t index) {
  return ((cutter->keys[index] & cutter->key_mask) >> cutter->low_width) -
         cutter->least_gap * index;
}

static inline uint64_t fid_lz_endpoint_rank(const fid_lz_cutter *cutter, uint64_t block) {
  return fid_min((block + 1) << cutter->block_bits, cutter->count) - 1;
}

fid_lz_cut fid_lz_cut_block(const fid_lz_cutter *cutter, uint64_t block);

/* The bits of a tree, with its root's spill. */
uint64_t fid_lz_tree_bits(const fid_lz_model *model, uint64_t length, uint64_t label);

/* Writes the tree of the gaps whose prefix sums are `sums`. */
fid_status fid_lz_write_tree(const fid_lz_model *model, const fid_lz_tree *tree,
                             const uint64_t *sums, fid_error *error);

/* Room for either model. */
typedef struct fid_lz_models {
  fid_lz_model chosen;
  fid_lz_gap_model computed;
  fid_lz_table_model tables;
} fid_lz_models;

/* Builds the model for all blocks of at least one key. */
fid_status fid_lz_models_init(fid_lz_models *models, fid_builder *builder,
                              const fid_lz_cutter *cutter, fid_lz_split_kind kind);

#endif
