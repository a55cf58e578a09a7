#include "structures/sets/liang_zhou/batch.h"
#include "structures/sets/liang_zhou/block_query.h"
#include "structures/sets/liang_zhou/liang_zhou.h"

/* ---- The steps of a query ---- */

FID_INLINE void prefetch_towards(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                 uint64_t within) {
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  fid_lz_prefetch_path(&tree, tree.top - block->start, blocks->block_bits, within);
}

/* The block whose endpoint is the first at or after x. False if there is none. */
FID_INLINE bool start_rank(const fid_lz *set, uint64_t x, fid_lz_block *block) {
  const fid_lz_blocks *blocks = &set->blocks;
  if (FID_UNLIKELY(set->shape.n == 0))
    return false;
  const uint64_t index = fid_linear_veb_rank(&set->endpoints, x);
  if (FID_UNLIKELY(index == set->endpoints.count))
    return false;
  *block = fid_lz_open_block(blocks, index);
  prefetch_towards(blocks, block,
                   (fid_lz_sum_at(blocks, block, x) << blocks->block_bits) / (block->total + 1));
  return true;
}

FID_INLINE uint64_t rank_given(const fid_lz *set, const fid_lz_block *block,
                               fid_lz_interval interval, uint64_t x) {
  const uint64_t before = (block->index << set->blocks.block_bits) + interval.begin;
  if (FID_LIKELY(interval.begin == interval.end))
    return before;
  return before + fid_lz_low_rank(&set->blocks, &set->nesting, block, interval, x);
}

FID_OUTLINE uint64_t rank_in_block(const fid_lz *set, const fid_lz_block *block, uint64_t x) {
  const uint64_t sum = fid_lz_sum_at(&set->blocks, block, x);
  return rank_given(set, block, fid_lz_block_interval(&set->blocks, block, sum), x);
}

/* The block of key i. False if that key is its endpoint. */
FID_INLINE bool start_select(const fid_lz_blocks *blocks, uint64_t i, fid_lz_block *block) {
  const uint64_t index = i >> blocks->block_bits, within = fid_low_bits(i, blocks->block_bits);
  fid_lz_prefetch_bit(blocks->lows.words, fid_lz_column_bit(&blocks->lows, i - index));
  *block = fid_lz_open_block(blocks, index);
  prefetch_towards(blocks, block, within);
  return within < block->count - 1;
}

FID_OUTLINE uint64_t select_in_block(const fid_lz *set, const fid_lz_block *block, uint64_t i) {
  const fid_lz_blocks *blocks = &set->blocks;
  const uint64_t within = fid_low_bits(i, blocks->block_bits);
  const uint64_t sum = fid_lz_block_sum(blocks, block, within);
  const uint64_t low = FID_UNLIKELY(fid_lz_block_flags(blocks, block) & FID_LZ_HAS_NESTED)
                           ? fid_lz_low_select(blocks, &set->nesting, block, within, sum)
                           : fid_lz_plain_low(blocks, block, within);
  return fid_lz_join_key(blocks, block, sum, low);
}

/* ---- One query ---- */

/* While the endpoints are read, a guess at the block starts the page walk that its region needs. */
FID_INLINE void prefetch_region(const fid_lz *set, uint64_t guess) {
  fid_lz_prefetch_bit(set->blocks.regions.words, fid_mul_high(guess << 32, set->bits_per_block));
}

FID_OUTLINE uint64_t lz_rank(const fid_lz *set, uint64_t x) {
  const fid_lz_column *endpoints = &set->blocks.endpoints;
  const uint64_t guess = fid_mul_high(x, set->blocks_per_value);
  fid_lz_prefetch_bit(endpoints->words, fid_lz_column_bit(endpoints, guess));
  prefetch_region(set, guess);
  fid_lz_block block;
  return start_rank(set, x, &block) ? rank_in_block(set, &block, x) : set->shape.n;
}

FID_OUTLINE uint64_t lz_select(const fid_lz *set, uint64_t i) {
  prefetch_region(set, i >> set->blocks.block_bits);
  fid_lz_block block;
  return start_select(&set->blocks, i, &block) ? select_in_block(set, &block, i) : block.endpoint;
}

/* ---- Batches: find and prefetch every block, descend together, then read the low parts ---- */

/* Blocks that are incomplete or have one of the flags take their queries singly. */
FID_INLINE bool joins_batch(const fid_lz_blocks *blocks, const fid_lz_block *block,
                            uint64_t flags) {
  return block->count >> blocks->block_bits != 0 &&
         (fid_lz_block_flags(blocks, block) & flags) == 0;
}

FID_INLINE void find_leaves(const fid_lz_blocks *blocks, fid_lz_search search,
                            fid_lz_batch *batch) {
  const fid_lz_tree like = {.words = blocks->regions.words,
                            .length = UINT64_C(1) << blocks->block_bits};
  FID_ISA_NAME(fid_lz_find_leaves)(&blocks->model, &like, search, batch);
}

static void rank_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  const fid_lz_blocks *blocks = &set->blocks;
  fid_lz_block opened[FID_LZ_BATCH];
  uint64_t started = 0;
  for (size_t k = 0; k < count; k++) {
    started |= (uint64_t)start_rank(set, xs[k], &opened[k]) << k;
    out[k] = fid_some(set->shape.n);
  }
  fid_lz_batch batch;
  for (batch.count = 0; started != 0; started &= started - 1) {
    const size_t k = fid_lowest_one(started);
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    const uint64_t sum = fid_lz_sum_at(blocks, &opened[k], xs[k]);
    if (joins_batch(blocks, &opened[k], FID_LZ_HAS_HIGH) && sum < tree.label)
      fid_lz_batch_add(&batch, k, &tree, sum);
    else
      out[k].value = rank_in_block(set, &opened[k], xs[k]);
  }
  find_leaves(blocks, FID_LZ_BY_SUM, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    const fid_lz_leaf leaf = fid_lz_batch_leaf(&batch, lane);
    const fid_lz_interval interval =
        fid_lz_interval_at(&blocks->model, &tree, &leaf, batch.targets[lane]);
    out[k].value = rank_given(set, &opened[k], interval, xs[k]);
  }
}

static void select_group(const fid_lz *set, const uint64_t *ranks, size_t count, fid_answer *out) {
  const fid_lz_blocks *blocks = &set->blocks;
  fid_lz_block opened[FID_LZ_BATCH];
  uint64_t started = 0;
  for (size_t k = 0; k < count; k++) {
    if (ranks[k] >= set->shape.n)
      out[k] = fid_none();
    else if (start_select(blocks, ranks[k], &opened[k]))
      started |= UINT64_C(1) << k;
    else
      out[k] = fid_some(opened[k].endpoint);
  }
  fid_lz_batch batch;
  for (batch.count = 0; started != 0; started &= started - 1) {
    const size_t k = fid_lowest_one(started);
    const fid_lz_tree tree = fid_lz_block_tree(blocks, &opened[k], 0);
    if (joins_batch(blocks, &opened[k], FID_LZ_HAS_HIGH | FID_LZ_HAS_NESTED))
      fid_lz_batch_add(&batch, k, &tree, fid_low_bits(ranks[k], blocks->block_bits));
    else
      out[k] = fid_some(select_in_block(set, &opened[k], ranks[k]));
  }
  find_leaves(blocks, FID_LZ_BY_INDEX, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    const uint64_t low = fid_lz_plain_low(blocks, &opened[k], batch.targets[lane]);
    out[k] = fid_some(fid_lz_join_key(blocks, &opened[k], fid_lz_batch_sum(&batch, lane), low));
  }
}

/* Corollary 2: a select after a rank. A rank of 0 before it becomes 2^64 - 1, which selects none.
 */
static void pred_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  uint64_t arguments[FID_LZ_BATCH] = {0};
  for (size_t k = 0; k < count; k++)
    arguments[k] = xs[k] + 1;
  rank_group(set, arguments, count, out);
  for (size_t k = 0; k < count; k++)
    arguments[k] = (xs[k] == UINT64_MAX ? set->shape.n : out[k].value) - 1;
  select_group(set, arguments, count, out);
}

static void succ_group(const fid_lz *set, const uint64_t *xs, size_t count, fid_answer *out) {
  uint64_t ranks[FID_LZ_BATCH] = {0};
  rank_group(set, xs, count, out);
  for (size_t k = 0; k < count; k++)
    ranks[k] = out[k].value;
  select_group(set, ranks, count, out);
}

FID_LZ_DEFINE_BATCH(rank_batch, rank_group)
FID_LZ_DEFINE_BATCH(select_batch, select_group)
FID_LZ_DEFINE_BATCH(pred_batch, pred_group)
FID_LZ_DEFINE_BATCH(succ_batch, succ_group)

#define FID_SET_NAME FID_ISA_NAME(fid_lz_kernels)
#define FID_SET_TYPE fid_lz
#define FID_SET_RANK lz_rank
#define FID_SET_SELECT lz_select
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#include "fidbench/set_kernels.h"
