/* The mid part: a block's gaps in a spill-over aB-tree whose labels are sums (Section 3.1).
 *
 * Its three queries are a prefix sum, the last index whose prefix sum is at most a value, and the
 * maximal interval of a value. One descent answers the last two together, unless the interval runs
 * past the end of a leaf. */
#ifndef FID_LZ_MID_PART_H
#define FID_LZ_MID_PART_H

#include "structures/sets/liang_zhou/gap_model.h"
#include "structures/sets/liang_zhou/regions.h"
#include "structures/sets/liang_zhou/table_model.h"

/* In the order of the words of the `split` parameter. */
typedef enum fid_lz_split_kind { FID_LZ_COMPUTED, FID_LZ_TABLES } fid_lz_split_kind;

typedef struct fid_lz_model {
  const fid_lz_gap_model *computed; /* one of these is NULL */
  const fid_lz_table_model *tables;
} fid_lz_model;

/* Entries [begin, end). As a maximal interval: those whose prefix sum, themselves included, is a
 * given value. If there is none, begin and end both count the entries that stay below it. */
typedef struct fid_lz_interval {
  uint64_t begin, end;
} fid_lz_interval;

/* ---- Queries ---- */

/* By index: the leaf that holds entry `target`. By sum: the last leaf whose first prefix sum is at
 * most `target`. */
typedef void fid_lz_leaf_search(const fid_lz_model *model, const fid_lz_tree *tree, uint64_t target,
                                fid_lz_leaf *leaf);
FID_ISA_DECLARE(fid_lz_leaf_search, fid_lz_leaf_by_index)
FID_ISA_DECLARE(fid_lz_leaf_search, fid_lz_leaf_by_sum)

/* The sum of the entries up to and including `index`. */
FID_INLINE uint64_t fid_lz_mid_sum(const fid_lz_model *model, const fid_lz_tree *tree,
                                   uint64_t index) {

  fid_lz_leaf leaf;
  FID_ISA_NAME(fid_lz_leaf_by_index)(model, tree, index, &leaf);
  return leaf.sums[index % FID_LZ_LEAF_LENGTH + 1];
}

/* How many entries have a prefix sum of at most `sum`. */
FID_INLINE uint64_t fid_lz_mid_count(const fid_lz_model *model, const fid_lz_tree *tree,
                                     uint64_t sum) {
  if (sum >= tree->label)
    return tree->length;
  fid_lz_leaf leaf;
  FID_ISA_NAME(fid_lz_leaf_by_sum)(model, tree, sum, &leaf);
  return leaf.first + fid_lz_leaf_count_below(&leaf, sum + 1);
}

/* The maximal interval of `sum`, given the leaf that a search for it found. */
FID_INLINE fid_lz_interval fid_lz_interval_at(const fid_lz_model *model, const fid_lz_tree *tree,
                                              const fid_lz_leaf *leaf, uint64_t sum) {
  const uint64_t end = leaf->first + fid_lz_leaf_count_below(leaf, sum + 1);
  if (FID_LIKELY(leaf->sums[0] < sum))
    return (fid_lz_interval){leaf->first + fid_lz_leaf_count_below(leaf, sum), end};
  FID_TRACE("lz interval across leaves");
  return (fid_lz_interval){sum > 0 ? fid_lz_mid_count(model, tree, sum - 1) : 0, end};
}

FID_INLINE fid_lz_interval fid_lz_mid_interval(const fid_lz_model *model, const fid_lz_tree *tree,
                                               uint64_t sum) {
  if (FID_UNLIKELY(sum >= tree->label))
    return (fid_lz_interval){sum > 0 ? fid_lz_mid_count(model, tree, sum - 1) : 0, tree->length};
  fid_lz_leaf leaf;
  FID_ISA_NAME(fid_lz_leaf_by_sum)(model, tree, sum, &leaf);
  return fid_lz_interval_at(model, tree, &leaf, sum);
}

/* ---- Building ---- */

/* Keys, and how to cut them into blocks and parts. */
typedef struct fid_lz_cutter {
  const uint64_t *keys;
  uint64_t count;
  uint64_t key_mask; /* the bits of a key that count */
  unsigned block_bits, low_width, mid_width;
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
  return (cutter->keys[index] & cutter->key_mask) >> cutter->low_width;
}

fid_lz_cut fid_lz_cut_block(const fid_lz_cutter *cutter, uint64_t block);

/* The bits of a tree, with its root's spill. */
uint64_t fid_lz_tree_bits(const fid_lz_model *model, uint64_t length, uint64_t label);

/* Writes the tree of the gaps whose prefix sums are `sums`. */
fid_status fid_lz_write_tree(const fid_lz_model *model, const fid_lz_tree *tree,
                             const uint64_t *sums, fid_error *error);

/* The computed model also serves gaps this wide, so that nested intervals can share it. */
enum { FID_LZ_LEAST_GAP_BITS = 10 };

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
