#include "structures/components/bits/rank_batches.h"
#include "structures/sets/gamma/chunked.h"
#include "structures/sets/gamma/lanes.h"

/* ---- The top ---- */

FID_OUTLINE uint64_t other_top_rank(const fid_chunked *set, uint64_t x) {
  const fid_tower *tower = &set->top.tower;
  switch (set->top_kind) {
  case FID_TOP_FUSION:
    return fid_fusion_rank(tower, set->hardware ? FID_SKETCH_HARDWARE : FID_SKETCH_MULTIPLY, x);
  case FID_TOP_Y_FAST:
    return fid_y_fast_rank(&set->top.y_fast, x);
  case FID_TOP_VEB:
    return fid_veb_rank(set->top.veb, x);
  default:
    if (set->hardware)
      return fid_tower_rank(fid_gamma_masks_rank, FID_CHUNK_LOG, sizeof(fid_gamma_hardware_node),
                            tower, x);
    return fid_tower_rank(fid_gamma_paper_rank, FID_CHUNK_LOG, sizeof(fid_gamma_paper_node), tower,
                          x);
  }
}

/* The last chunk that starts below x, or the first. */
FID_INLINE uint64_t chunk_of(const fid_chunked *set, uint64_t x) {
  if (FID_LIKELY(set->top_kind == FID_TOP_BTREE))
    return fid_btree_rank(&set->top.btree, FID_TOP_BTREE_WIDTH, x);
  return other_top_rank(set, x);
}

/* ---- Rank ---- */

/* In any kind of γ-node. */
FID_OUTLINE uint64_t blind_search(const fid_chunked *set, uint64_t chunk, uint64_t x) {
  const void *node = fid_chunk_node(set, chunk);
  const unsigned count = fid_chunk_size(set, chunk);
  switch (set->chunk_kind) {
  case FID_CHUNK_MASKS:
    return fid_gamma_masks_blind(node, count, x);
  case FID_CHUNK_TAILS:
    return fid_gamma_tails_blind(node, count, x);
  case FID_CHUNK_PAPER:
    return fid_gamma_paper_blind(node, count, x);
  default:
    return fid_gamma_slow_blind(node, count, x);
  }
}

FID_OUTLINE uint64_t other_node_rank(const fid_chunked *set, uint64_t chunk, uint64_t x) {
  const void *node = fid_chunk_node(set, chunk);
  const uint64_t *keys = set->keys + chunk * FID_CHUNK;
  const unsigned count = fid_chunk_size(set, chunk);
  switch (set->chunk_kind) {
  case FID_CHUNK_TAILS:
    return fid_blind_rank(fid_gamma_tails_blind, node, keys, count, x);
  case FID_CHUNK_PAPER:
    return fid_gamma_paper_rank(node, keys, count, x);
  case FID_CHUNK_SLOW:
    return fid_blind_rank(fid_gamma_slow_blind, node, keys, count, x);
  case FID_CHUNK_BETA:
    return fid_beta_rank(node, &set->signer, keys, count, x);
  default:
    return fid_alpha_rank(node, &set->signer, keys, count, x);
  }
}

FID_INLINE uint64_t rank_from_chunk(const fid_chunked *set, uint64_t chunk, uint64_t x) {
  const uint64_t first = chunk * FID_CHUNK;
  if (FID_UNLIKELY(set->chunk_kind != FID_CHUNK_MASKS))
    return first + other_node_rank(set, chunk, x);
  const fid_gamma_hardware_node *nodes = (const void *)set->nodes;
  return first + fid_gamma_masks_rank(nodes + chunk, set->keys + first, FID_CHUNK, x);
}

FID_OUTLINE uint64_t chunked_rank(const fid_chunked *set, uint64_t x) {
  if (FID_UNLIKELY(set->shape.n == 0))
    return 0;
  const uint64_t chunk = chunk_of(set, x);
  fid_prefetch(set->keys + chunk * FID_CHUNK);
  return rank_from_chunk(set, chunk, x);
}

FID_INLINE uint64_t chunked_select(const fid_chunked *set, uint64_t i) {
  return set->keys[i];
}

/* ---- Batches ---- */

FID_INLINE void prefetch_chunk(const fid_chunked *set, uint64_t chunk) {
  fid_prefetch(fid_chunk_node(set, chunk));
  fid_prefetch(set->keys + chunk * FID_CHUNK);
}

FID_INLINE void find_chunks(const fid_chunked *set, const uint64_t *xs, size_t count,
                            uint64_t *restrict chunks) {
  if (set->top_kind != FID_TOP_BTREE) {
    for (size_t i = 0; i < count; i++)
      prefetch_chunk(set, chunks[i] = other_top_rank(set, xs[i]));
    return;
  }
  const fid_btree *top = &set->top.btree;
  fid_btree_find_leaves(top, FID_TOP_BTREE_WIDTH, xs, count, chunks);
  for (size_t i = 0; i < count; i++) {
    chunks[i] = fid_btree_leaf_rank(top, FID_TOP_BTREE_WIDTH, chunks[i], fid_btree_encode(xs[i]));
    prefetch_chunk(set, chunks[i]);
  }
}

FID_OUTLINE void chunked_ranks(const fid_chunked *set, const uint64_t *xs, size_t count,
                               uint64_t *restrict ranks) {
  if (set->shape.n == 0) {
    memset(ranks, 0, count * sizeof *ranks);
    return;
  }
  find_chunks(set, xs, count, ranks);
  size_t i = 0;
#if FID_HAS_AVX512
  if (set->chunk_kind == FID_CHUNK_MASKS)
    for (; i + FID_GAMMA_LANES <= count; i += FID_GAMMA_LANES)
      fid_lanes_rank((const void *)set->nodes, set->keys, xs + i, ranks + i);
#endif
  for (; i < count; i++)
    ranks[i] = rank_from_chunk(set, ranks[i], xs[i]);
}

FID_DEFINE_RANK_BATCHES(chunked, fid_chunked, chunked_ranks, chunked_select)

#define FID_SET_NAME FID_ISA_NAME(fid_chunked_kernels)
#define FID_SET_TYPE fid_chunked
#define FID_SET_RANK chunked_rank
#define FID_SET_SELECT chunked_select
#define FID_SET_RANK_BATCH chunked_rank_batch
#define FID_SET_PRED_BATCH chunked_pred_batch
#define FID_SET_SUCC_BATCH chunked_succ_batch
#define FID_SET_MEMBER_BATCH chunked_member_batch
#include "fidbench/set_kernels.h"

/* ---- Weak prefix search ---- */

/* The first rank and one past the last rank of the keys that start with `length` bits of x. */
FID_OUTLINE void find_prefix(const fid_chunked *set, uint64_t x, unsigned length,
                             uint64_t range[2]) {
  const uint64_t rest = fid_low_mask(64 - length), lowest = x & ~rest, highest = x | rest;
  const uint64_t first = chunk_of(set, lowest);
  const uint64_t last =
      highest < UINT64_MAX ? chunk_of(set, highest + 1) : (set->shape.n - 1) / FID_CHUNK;
  const bool starts_in_next =
      first < last &&
      fid_bits_get_short(set->overlaps, first * FID_OVERLAP_WIDTH, FID_OVERLAP_WIDTH) < length;
  FID_TRACE(first == last    ? "prefix.one_chunk"
            : starts_in_next ? "prefix.at_head"
                             : "prefix.across");
  range[0] = first * FID_CHUNK + (starts_in_next ? FID_CHUNK : blind_search(set, first, lowest));
  range[1] = last * FID_CHUNK + blind_search(set, last, highest) + 1;
}

FID_INLINE void weak_prefix(const fid_chunked *set, const uint64_t *args, fid_sink *sink) {
  uint64_t range[2] = {0, 0};
  if (set->shape.n > 0)
    find_prefix(set, args[0], (unsigned)fid_min(args[1], 64), range);
  fid_emit(sink, range[0]);
  fid_emit(sink, range[1]);
}

FID_DEFINE_LIST_LOOPS(weak_prefix, fid_chunked, 2)

const fid_kernel FID_ISA_NAME(fid_weak_prefix_kernels)[] = {FID_LIST_KERNEL("prefix", weak_prefix),
                                                            FID_KERNEL_END};
