#include "structures/sets/gamma/tails.h"
#include "structures/wide_sets/gamma/gamma.h"
#include "structures/wide_sets/gamma/scan.h"

/* A leaf's tail, and above it the next leaf's `rest`. Above w = 64 the processor's node ends in
 * at least 8 spare bytes, so one unaligned load does. */
FID_INLINE uint64_t read_tail(const unsigned char *node, uint64_t leaf, bool hardware, unsigned w) {
  const uint64_t at = fid_wide_tail_offset(leaf, hardware, w);
  if (w > 64 && hardware)
    return fid_bits_peek((const uint64_t *)node, at);
  return fid_wide_field(node, at, fid_wide_tail_bits(w) + fid_wide_chunk_log(w), w);
}

/* bs(x, S), from the k - 1 bits x[I]. */
FID_INLINE uint64_t search_tails(const unsigned char *node, uint64_t selected, bool hardware,
                                 unsigned w) {
  const unsigned k = fid_wide_chunk(w), log_k = fid_wide_chunk_log(w);
  const uint64_t turns = fid_wide_field(node, fid_wide_turns_offset(hardware, w), k - 1, w);
  fid_tail_search search = fid_tail_search_begin();
  for (unsigned level = log_k; level-- > 0;) {
    const uint64_t step = UINT64_C(1) << level;
    const uint64_t entry = read_tail(node, search.leaf + step, hardware, w);
    const fid_tail tail = {.drop = entry >> (log_k + 1) & (k - 1),
                           .rest = entry & (k - 1),
                           .from_right = entry >> log_k & 1};
    fid_tail_search_round(&search, step, tail, entry >> fid_wide_tail_bits(w) & (k - 1), selected,
                          turns);
  }
  return search.leaf;
}

FID_INLINE unsigned keys_in(const fid_wide_gamma *set, uint64_t chunk, unsigned w) {
  return (unsigned)fid_min(set->keys.count - chunk * fid_wide_chunk(w), fid_wide_chunk(w));
}

FID_INLINE const unsigned char *node_of(const fid_wide_gamma *set, uint64_t chunk) {
  return set->nodes + chunk * set->node_bytes;
}

FID_INLINE uint64_t blind_search_at(const fid_wide_gamma *set, uint64_t chunk, const void *x,
                                    unsigned w) {
  const unsigned char *node = node_of(set, chunk);
  if (set->kind == FID_WIDE_SCAN)
    return fid_wide_scan(node, keys_in(set, chunk, w), x, w);
  if (set->kind == FID_WIDE_HARDWARE)
    return search_tails(node, fid_wide_gather(node, x, w), true, w);
  return search_tails(node, fid_wide_select(node, x, w) >> 1, false, w);
}

FID_OUTLINE uint64_t blind_search(const fid_wide_gamma *set, uint64_t chunk, const void *x) {
  return FID_WIDE_DISPATCH(set->keys.width, blind_search_at, set, chunk, x);
}

/* The bit in which x first differs from the key decides on which side of the second search's leaf
 * it lies. If they are equal, both searches end at that key. */
FID_INLINE fid_wide_place finish_at(const fid_wide_gamma *set, uint64_t chunk, uint64_t leaf,
                                    const uint64_t *x, bool ranked, unsigned w) {
  const uint64_t first = chunk * fid_wide_chunk(w);
  const void *nearest = fid_wide_stored(&set->keys, first + leaf, w); /* bkey(x) */
  if (!ranked)
    return (fid_wide_place){0, fid_wide_equal(nearest, x, w)};
  const unsigned limb = fid_wide_deciding_limb(nearest, x, w);
  const uint64_t stored = fid_wide_limb(nearest, limb, w);
  const unsigned bit = 64 * limb + fid_floor_log2((stored ^ x[limb]) | 1);
  const bool above = x[limb] > stored;
  uint64_t below;
  if (set->kind == FID_WIDE_SCAN) {
    below = fid_wide_scan_rank(node_of(set, chunk), keys_in(set, chunk, w), leaf, bit, above, w);
  } else {
    const fid_wide_key padded = fid_wide_pad(x, bit, above, w);
    below = blind_search(set, chunk, &padded) + above;
  }
  return (fid_wide_place){first + below, stored == x[limb]};
}

/* From the leaf that the first blind search reached. */
FID_OUTLINE fid_wide_place finish(const fid_wide_gamma *set, uint64_t chunk, uint64_t leaf,
                                  const uint64_t *x, bool ranked) {
  return FID_WIDE_DISPATCH(set->keys.width, finish_at, set, chunk, leaf, x, ranked);
}

/* A node spans at most three lines. */
FID_INLINE void prefetch_node(const fid_wide_gamma *set, uint64_t chunk) {
  const unsigned char *node = node_of(set, chunk);
  fid_prefetch(node);
  fid_prefetch(node + set->node_bytes / 2);
  fid_prefetch(node + set->node_bytes - 1);
}

FID_INLINE void prefetch_key(const fid_wide_gamma *set, uint64_t chunk, uint64_t leaf) {
  fid_prefetch(fid_wide_at(&set->keys, chunk * fid_wide_chunk(set->keys.width) + leaf));
}

/* The keys' address translation is the slowest step, so it starts first. */
FID_INLINE void prefetch_chunk(const fid_wide_gamma *set, uint64_t chunk, unsigned w) {
  const unsigned k = fid_wide_chunk(w);
  const unsigned char *keys = fid_wide_stored(&set->keys, chunk * k, w);
  fid_wide_prefetch_once(keys, 1);
  prefetch_node(set, chunk);
  if (keys_in(set, chunk, w) == k)
    fid_wide_prefetch_once(keys, k * (w / 8));
}

/* Which key will be read depends on the node, but its page hardly does. Fetching one line of the
 * chunk lets the address translation overlap with the wait for the node, and fetching them all
 * lets the read overlap too. That pays unless consecutive queries overlap anyway. */
FID_OUTLINE fid_wide_place find(const fid_wide_gamma *set, const uint64_t *x, bool ranked) {
  const uint64_t chunk =
      fid_wide_at_most(set->upper != NULL ? find(set->upper, x, true)
                                          : FID_ISA_NAME(fid_wide_btree_find)(&set->top, x));
  if (set->fetches_chunk) {
    FID_WIDE_DISPATCH(set->keys.width, prefetch_chunk, set, chunk);
  } else {
    prefetch_node(set, chunk);
    prefetch_key(set, chunk, fid_wide_chunk(set->keys.width) / 2);
  }
  return finish(set, chunk, blind_search(set, chunk, x), x, ranked);
}

static void find_group(const void *instance, fid_wide_group *group, bool ranked) {
  const fid_wide_gamma *set = instance;
  uint64_t chunks[FID_PIPELINE_GROUP], leaves[FID_PIPELINE_GROUP];
  if (set->upper != NULL)
    find_group(set->upper, group, true);
  else
    FID_ISA_NAME(fid_wide_btree_find_group)(&set->top, group, true);
  const size_t count = group->count;
  for (size_t i = 0; i < count; i++)
    prefetch_node(set, chunks[i] = fid_wide_at_most(group->places[i]));
  for (size_t i = 0; i < count; i++)
    prefetch_key(set, chunks[i], leaves[i] = blind_search(set, chunks[i], group->xs[i]));
  for (size_t i = 0; i < count; i++)
    group->places[i] = finish(set, chunks[i], leaves[i], group->xs[i], ranked);
}

FID_DEFINE_WIDE_BATCHED_KERNELS(fid_wide_gamma_kernels, fid_wide_gamma, find, find_group)
