#include "structures/sets/liang_zhou/batch.h"
#include "structures/sets/liang_zhou/block_query.h"
#include "structures/sets/liang_zhou/liang_zhou.h"

/* The three searches share one descent. The leaf that it ends in has the gaps on both sides of x,
 * so a predecessor or successor (Corollary 2) needs only one low part more than a rank. */
typedef enum search_goal { RANK, PRED, SUCC } search_goal;

/* ---- The steps of a query ---- */

FID_INLINE void prefetch_towards(const fid_lz *set, const fid_lz_block *block, uint64_t within) {
  const fid_lz_blocks *blocks = &set->blocks;
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  if (FID_UNLIKELY(fid_lz_has_nested(&set->nesting, block->index)))
    fid_lz_prefetch_bit(blocks->lows.words, fid_lz_list_start(blocks, block->index));
  fid_lz_prefetch_path(&tree, tree.top - block->start, blocks->block_bits, within);
}

/* The low parts around a guess, which is off by about half the square root of the block's length.
 */
FID_INLINE void prefetch_lows(const fid_lz_blocks *blocks, const fid_lz_block *block,
                              uint64_t guess) {
  enum { LINE = 512, SHORT_BLOCK_BITS = 10 };
  const fid_lz_column lows = fid_lz_lows_from(blocks, block->index, guess);
  fid_lz_prefetch_bit(lows.words, lows.start - LINE / 2);
  fid_lz_prefetch_bit(lows.words, lows.start + LINE / 2);
  if (blocks->block_bits > SHORT_BLOCK_BITS) {
    fid_lz_prefetch_bit(lows.words, lows.start - 3 * LINE / 2);
    fid_lz_prefetch_bit(lows.words, lows.start + 3 * LINE / 2);
  }
}

/* The block whose endpoint is the first at or after x. False if there is none. */
FID_INLINE bool start_search(const fid_lz *set, search_goal goal, uint64_t x, fid_lz_block *block) {
  const fid_lz_blocks *blocks = &set->blocks;
  fid_lz_step step;
  if (FID_UNLIKELY(!fid_lz_step_to(&set->endpoints, x, &step)))
    return false;
  *block = fid_lz_open_block(blocks, step);
  const uint64_t guess =
      (fid_lz_sum_at(blocks, block, x) << blocks->block_bits) / (block->total + 1);
  prefetch_towards(set, block, guess);
  if (goal != RANK)
    prefetch_lows(blocks, block, guess);
  return true;
}

FID_INLINE fid_answer beyond_every_key(const fid_lz *set, search_goal goal) {
  if (goal == RANK)
    return fid_some(set->shape.n);
  return goal == PRED && set->shape.n > 0 ? fid_some(set->endpoints.tree.last) : fid_none();
}

/* A predecessor counts x itself among the keys below. */
FID_INLINE uint64_t low_to_find(const fid_lz *set, search_goal goal, uint64_t x) {
  return fid_low_bits(x, set->blocks.lows.width) + (goal == PRED);
}

FID_INLINE fid_answer answer_of(const fid_lz *set, search_goal goal, const fid_lz_block *block,
                                fid_lz_hit hit, uint64_t x) {
  const fid_lz_blocks *blocks = &set->blocks;
  if (goal == RANK)
    return fid_some((block->index << blocks->block_bits) + hit.within);
  if (FID_UNLIKELY(goal == SUCC ? hit.within == block->count - 1 : x == block->endpoint))
    return fid_some(block->endpoint);
  if (goal == SUCC)
    return fid_some(fid_lz_block_key(blocks, &set->nesting, block, hit.within, hit.above));
  if (FID_UNLIKELY(hit.within == 0))
    return block->index > 0 ? fid_some(block->before) : fid_none();
  return fid_some(fid_lz_block_key(blocks, &set->nesting, block, hit.within - 1, hit.below));
}

FID_INLINE fid_answer search_block(const fid_lz *set, search_goal goal, const fid_lz_block *block,
                                   uint64_t x) {
  const fid_lz_hit hit =
      fid_lz_block_search(&set->blocks, &set->nesting, block, fid_lz_sum_at(&set->blocks, block, x),
                          low_to_find(set, goal, x));
  return answer_of(set, goal, block, hit, x);
}

/* The block of key i. False if that key is its endpoint. */
FID_INLINE bool start_select(const fid_lz *set, uint64_t i, fid_lz_block *block) {
  const fid_lz_blocks *blocks = &set->blocks;
  const uint64_t index = i >> blocks->block_bits, within = fid_low_bits(i, blocks->block_bits);
  fid_lz_prefetch_bit(blocks->lows.words, fid_lz_column_bit(&blocks->lows, i - index));
  *block = fid_lz_open_block(blocks, fid_lz_step_at(&set->endpoints.values, index));
  prefetch_towards(set, block, within);
  return within < block->count - 1;
}

FID_OUTLINE uint64_t select_in_block(const fid_lz *set, const fid_lz_block *block, uint64_t i) {
  return fid_lz_block_key(&set->blocks, &set->nesting, block,
                          fid_low_bits(i, set->blocks.block_bits), FID_LZ_UNSEEN);
}

/* ---- One query ---- */

/* While the endpoints are read, a guess at the block starts the page walk that its region needs. */
FID_INLINE void prefetch_region(const fid_lz *set, uint64_t guess) {
  fid_lz_prefetch_bit(set->blocks.regions.words, fid_mul_high(guess << 32, set->bits_per_block));
}

FID_INLINE fid_answer search(const fid_lz *set, search_goal goal, uint64_t x) {
  prefetch_region(set, fid_mul_high(x, set->blocks_per_value));
  fid_lz_block block;
  return start_search(set, goal, x, &block) ? search_block(set, goal, &block, x)
                                            : beyond_every_key(set, goal);
}

FID_OUTLINE uint64_t lz_rank(const fid_lz *set, uint64_t x) {
  return search(set, RANK, x).value;
}

FID_OUTLINE fid_answer lz_pred(const fid_lz *set, uint64_t x) {
  return search(set, PRED, x);
}

FID_OUTLINE fid_answer lz_succ(const fid_lz *set, uint64_t x) {
  return search(set, SUCC, x);
}

FID_OUTLINE uint64_t select_among_nested(const fid_lz *set, uint64_t i) {
  const unsigned block_bits = set->blocks.block_bits;
  const fid_lz_listing listed =
      fid_lz_look_up(&set->blocks, &set->nesting, i >> block_bits, fid_low_bits(i, block_bits));
  if (listed.nested)
    return listed.key;
  fid_lz_block block;
  return start_select(set, i, &block) ? select_in_block(set, &block, i) : block.endpoint;
}

FID_OUTLINE uint64_t lz_select(const fid_lz *set, uint64_t i) {
  const fid_lz_blocks *blocks = &set->blocks;
  const uint64_t index = i >> blocks->block_bits, within = fid_low_bits(i, blocks->block_bits);
  if (FID_UNLIKELY(fid_lz_has_nested(&set->nesting, index)))
    return select_among_nested(set, i);
  prefetch_region(set, index);
  fid_lz_block block;
  if (FID_UNLIKELY(!start_select(set, i, &block)))
    return block.endpoint;
  return fid_lz_plain_key(blocks, &block, fid_lz_lows_from(blocks, index, within), within,
                          FID_LZ_UNSEEN);
}

/* ---- Batches: find and prefetch every block, descend together, then read the low parts ---- */

/* Blocks that are incomplete or have a flag take their queries singly. */
FID_INLINE bool joins_batch(const fid_lz *set, const fid_lz_block *block) {
  return block->count >> set->blocks.block_bits != 0 && !fid_lz_has_high(&set->blocks, block) &&
         !fid_lz_has_nested(&set->nesting, block->index);
}

FID_INLINE void find_leaves(const fid_lz_blocks *blocks, fid_lz_search by, fid_lz_batch *batch) {
  const fid_lz_tree like = {.words = blocks->regions.words,
                            .length = UINT64_C(1) << blocks->block_bits};
  FID_ISA_NAME(fid_lz_find_leaves)(&blocks->model, &like, by, batch);
}

FID_INLINE void search_group(const fid_lz *set, search_goal goal, const uint64_t *xs, size_t count,
                             fid_answer *out) {
  const fid_lz_blocks *blocks = &set->blocks;
  fid_lz_block opened[FID_LZ_BATCH];
  uint64_t started = 0;
  for (size_t k = 0; k < count; k++) {
    started |= (uint64_t)start_search(set, goal, xs[k], &opened[k]) << k;
    out[k] = beyond_every_key(set, goal);
  }
  fid_lz_batch batch;
  for (batch.count = 0; started != 0; started &= started - 1) {
    const size_t k = fid_lowest_one(started);
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    const uint64_t sum = fid_lz_sum_at(blocks, &opened[k], xs[k]);
    if (joins_batch(set, &opened[k]) && sum < opened[k].total)
      fid_lz_batch_add(&batch, k, &tree, sum);
    else
      out[k] = search_block(set, goal, &opened[k], xs[k]);
  }
  find_leaves(blocks, FID_LZ_BY_SUM, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    const fid_lz_leaf leaf = fid_lz_batch_leaf(&batch, lane);
    const uint64_t sum = batch.targets[lane];
    const fid_lz_place place = fid_lz_place_at(&blocks->model, &tree, &leaf, sum);
    const fid_lz_hit hit =
        fid_lz_hit_at(place, fid_lz_lows_from(blocks, opened[k].index, place.begin), sum,
                      low_to_find(set, goal, xs[k]));
    out[k] = answer_of(set, goal, &opened[k], hit, xs[k]);
  }
}

static void rank_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  search_group(set, RANK, xs, count, out);
}

static void pred_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  search_group(set, PRED, xs, count, out);
}

static void succ_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  search_group(set, SUCC, xs, count, out);
}

static void select_group(const fid_lz *set, const uint64_t *ranks, size_t count, fid_answer *out) {
  const fid_lz_blocks *blocks = &set->blocks;
  fid_lz_block opened[FID_LZ_BATCH];
  uint64_t started = 0;
  for (size_t k = 0; k < count; k++) {
    if (ranks[k] >= set->shape.n)
      out[k] = fid_none();
    else if (start_select(set, ranks[k], &opened[k]))
      started |= UINT64_C(1) << k;
    else
      out[k] = fid_some(opened[k].endpoint);
  }
  fid_lz_batch batch;
  for (batch.count = 0; started != 0; started &= started - 1) {
    const size_t k = fid_lowest_one(started);
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    if (joins_batch(set, &opened[k]))
      fid_lz_batch_add(&batch, k, &tree, fid_low_bits(ranks[k], blocks->block_bits));
    else
      out[k] = fid_some(select_in_block(set, &opened[k], ranks[k]));
  }
  find_leaves(blocks, FID_LZ_BY_INDEX, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    const fid_lz_column lows = fid_lz_lows_from(blocks, opened[k].index, batch.targets[lane]);
    out[k] = fid_some(fid_lz_join_key(blocks, &opened[k], fid_lz_batch_sum(&batch, lane),
                                      fid_lz_column_get(&lows, 0)));
  }
}

FID_LZ_DEFINE_BATCH(rank_batch, rank_group)
FID_LZ_DEFINE_BATCH(select_batch, select_group)
FID_LZ_DEFINE_BATCH(pred_batch, pred_group)
FID_LZ_DEFINE_BATCH(succ_batch, succ_group)

#define FID_SET_NAME FID_ISA_NAME(fid_lz_kernels)
#define FID_SET_TYPE fid_lz
#define FID_SET_RANK lz_rank
#define FID_SET_SELECT lz_select
#define FID_SET_PRED lz_pred
#define FID_SET_SUCC lz_succ
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#include "fidbench/set_kernels.h"
