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

FID_INLINE uint64_t blind_by_selector(const unsigned char *node, const void *x, unsigned w) {
  return search_tails(node, fid_wide_select(node, x, w) >> 1, false, w);
}

/* One copy of the selector for each w serves both searches of a query. */
FID_OUTLINE uint64_t blind_by_paper(const unsigned char *node, const void *x, unsigned w) {
  return FID_WIDE_DISPATCH(w, blind_by_selector, node, x);
}

FID_INLINE unsigned keys_in(const fid_wide_gamma *set, uint64_t chunk, unsigned w) {
  return (unsigned)fid_min(set->keys.count - chunk * fid_wide_chunk(w), fid_wide_chunk(w));
}

FID_INLINE const unsigned char *node_of(const fid_wide_gamma *set, uint64_t chunk,
                                        fid_wide_node_kind kind, unsigned w) {
  return set->nodes + chunk * fid_wide_node_bytes(kind, w);
}

FID_INLINE uint64_t blind_search(const fid_wide_gamma *set, uint64_t chunk, const void *x,
                                 fid_wide_node_kind kind, unsigned w) {
  const unsigned char *node = node_of(set, chunk, kind, w);
  if (kind == FID_WIDE_SCAN)
    return fid_wide_scan(node, keys_in(set, chunk, w), x, w);
  return kind == FID_WIDE_HARDWARE ? search_tails(node, fid_wide_gather(node, x, w), true, w)
                                   : blind_by_paper(node, x, w);
}

/* From the leaf that the first blind search reached. */
FID_INLINE fid_wide_place finish(const fid_wide_gamma *set, uint64_t chunk, uint64_t leaf,
                                 const uint64_t *x, bool ranked, fid_wide_node_kind kind,
                                 unsigned w) {
  const uint64_t first = chunk * fid_wide_chunk(w);
  const void *nearest = fid_wide_stored(&set->keys, first + leaf, w); /* bkey(x) */
  if (!ranked)
    return (fid_wide_place){0, fid_wide_equal(nearest, x, w)};
  const unsigned limb = fid_wide_deciding_limb(nearest, x, w);
  const uint64_t stored = fid_wide_limb(nearest, limb, w);
  const unsigned bit = 64 * limb + fid_floor_log2((stored ^ x[limb]) | 1);
  const bool above = x[limb] > stored;
  uint64_t below;
  if (kind == FID_WIDE_SCAN) {
    below = fid_wide_scan_rank(node_of(set, chunk, kind, w), keys_in(set, chunk, w), leaf, bit,
                               above, w);
  } else {
    const fid_wide_key padded = fid_wide_pad(x, bit, above, w);
    below = blind_search(set, chunk, &padded, kind, w) + above;
  }
  return (fid_wide_place){first + below, stored == x[limb]};
}

/* Which key will be read depends on the node, but its page does not. Fetching one line of the chunk
 * lets the address translation overlap with the wait for the node. */
FID_INLINE fid_wide_place search(const fid_wide_gamma *set, const uint64_t *x, bool ranked,
                                 fid_wide_node_kind kind, unsigned w) {
  if (FID_UNLIKELY(set->keys.count == 0))
    return (fid_wide_place){0, false};
  const uint64_t chunk = fid_wide_btree_group(&set->top, x), k = fid_wide_chunk(w);
  if (w > 64 && kind != FID_WIDE_SCAN)
    fid_prefetch(node_of(set, chunk + 1, kind, w) - 1);
  fid_prefetch(fid_wide_stored(&set->keys, chunk * k + k / 2, w));
  return finish(set, chunk, blind_search(set, chunk, x, kind, w), x, ranked, kind, w);
}

#define DEFINE_KIND(name, kind)                                                                    \
  FID_INLINE fid_wide_place name##_search(const fid_wide_gamma *set, const uint64_t *x,            \
                                          bool ranked, unsigned w) {                               \
    return search(set, x, ranked, kind, w);                                                        \
  }                                                                                                \
  FID_DEFINE_WIDE_KERNELS(name, fid_wide_gamma, name##_search, NULL, NULL)

DEFINE_KIND(fid_wide_gamma_paper_kernels, FID_WIDE_PAPER)
DEFINE_KIND(fid_wide_gamma_hardware_kernels, FID_WIDE_HARDWARE)
DEFINE_KIND(fid_wide_gamma_scan_kernels, FID_WIDE_SCAN)
