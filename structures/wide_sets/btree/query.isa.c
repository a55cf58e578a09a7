#include "structures/wide_sets/btree/btree.h"

/* How many of a node's slots are at most `value`. */
FID_INLINE uint64_t slots_at_most(const unsigned char *node, uint64_t value, unsigned h) {
#if FID_HAS_AVX512
  const __m512i slots = _mm512_load_si512(node);
  if (h == 16)
    return fid_popcount(_mm512_cmple_epu16_mask(slots, _mm512_set1_epi16((short)value)));
  if (h == 32)
    return fid_popcount(_mm512_cmple_epu32_mask(slots, _mm512_set1_epi32((int)value)));
  return fid_popcount(_mm512_cmple_epu64_mask(slots, _mm512_set1_epi64((long long)value)));
#elif FID_HAS_AVX2
  /* Comparisons are signed, so both sides have their top bits flipped. */
  const uint64_t ones = UINT64_MAX / fid_low_mask(h);
  const __m256i tops = _mm256_set1_epi64x((long long)(ones << (h - 1)));
  const __m256i query = tops ^ (h == 16   ? _mm256_set1_epi16((short)value)
                                : h == 32 ? _mm256_set1_epi32((int)value)
                                          : _mm256_set1_epi64x((long long)value));
  __m256i above[2];
  for (unsigned half = 0; half < 2; half++) {
    const __m256i slots = tops ^ ((const __m256i *)node)[half];
    above[half] = h == 16   ? _mm256_cmpgt_epi16(slots, query)
                  : h == 32 ? _mm256_cmpgt_epi32(slots, query)
                            : _mm256_cmpgt_epi64(slots, query);
  }
  return fid_popcount(~(uint32_t)_mm256_movemask_epi8(_mm256_packs_epi16(above[0], above[1]))) /
         (h / 16);
#else
  unsigned count = 0;
  for (unsigned i = 0; i < FID_WIDE_NODE_BITS / h; i++)
    count += h == 16   ? ((const uint16_t *)node)[i] <= (uint16_t)value
             : h == 32 ? ((const uint32_t *)node)[i] <= (uint32_t)value
                       : ((const uint64_t *)node)[i] <= value;
  return count;
#endif
}

/* Of a node that has a shift in its first slot. */
FID_INLINE uint64_t heads_at_most(const unsigned char *node, uint64_t head, unsigned h) {
  return slots_at_most(node, head, h) - (fid_wide_limb(node, 0, h) <= head);
}

FID_INLINE const unsigned char *node_at(const fid_wide_level *level, uint64_t index) {
  return level->nodes + index * (FID_WIDE_NODE_BITS / 8);
}

/* Here and below, x lies strictly between the first key and the last. */
FID_INLINE fid_wide_place search_whole_keys(const fid_wide_btree *tree, uint64_t x, unsigned w) {
  uint64_t at = 0;
  for (unsigned level = tree->height; level-- > 0;)
    at = at * (FID_WIDE_NODE_BITS / w) + slots_at_most(node_at(&tree->levels[level], at), x, w) - 1;
  const bool found = fid_wide_limb(tree->keys.bytes, at, w) == x;
  return (fid_wide_place){at + !found, found};
}

/* The place of x among a level's samples, if it is above those before `begin` and below those from
 * `end` on. */
FID_OUTLINE fid_wide_place break_tie(const fid_wide_keys *samples, uint64_t begin, uint64_t end,
                                     const uint64_t *x) {
  FID_TRACE("wide_btree.tie");
  const unsigned char *tied = fid_wide_at(samples, begin);
  const uint64_t count = end - begin;
  fid_wide_place place = samples->width == 256
                             ? fid_wide_bisect(tied, samples->stride, count, x, true, 256)
                             : fid_wide_bisect(tied, samples->stride, count, x, true, 128);
  place.rank += begin;
  return place;
}

FID_INLINE fid_wide_place search_heads(const fid_wide_btree *tree, const uint64_t *x, unsigned h,
                                       unsigned w) {
  const unsigned fanout = FID_WIDE_NODE_BITS / h;
  uint64_t at = 0;
  for (unsigned depth = tree->height; depth-- > 0;) {
    const fid_wide_level *level = &tree->levels[depth];
    const unsigned char *node = node_at(level, at);
    const uint64_t head = fid_wide_field(x, fid_wide_limb(node, 0, h), h, w);
    const uint64_t first = at * fanout, slot = heads_at_most(node, head, h);
    FID_TRACE(fid_wide_limb(node, 0, h) + h < w ? "wide_btree.truncated" : "wide_btree.no_prefix");
    at = first + slot;
    if (FID_LIKELY(fid_wide_limb(node, slot, h) != head) || slot == 0)
      continue;
    const uint64_t begin = first + 1 + (head > 0 ? heads_at_most(node, head - 1, h) : 0);
    const uint64_t end = fid_min(at + 1, level->samples.count);
    const fid_wide_place place =
        begin < end ? break_tie(&level->samples, begin, end, x) : (fid_wide_place){end, false};
    if (place.found)
      return (fid_wide_place){place.rank << depth * fid_floor_log2(fanout), true};
    at = place.rank - 1;
  }
  return (fid_wide_place){at + 1, false};
}

FID_INLINE fid_wide_place search(const fid_wide_btree *tree, const uint64_t *x, unsigned w) {
  if (FID_UNLIKELY(!fid_wide_is_inside(&tree->span, x, w)))
    return fid_wide_place_outside(&tree->span, tree->keys.count, x);
  if (w <= 64)
    return search_whole_keys(tree, x[0], w);
  return tree->head_bits == 16   ? search_heads(tree, x, 16, w)
         : tree->head_bits == 32 ? search_heads(tree, x, 32, w)
                                 : search_heads(tree, x, 64, w);
}

__attribute__((noinline)) fid_wide_place
FID_ISA_NAME(fid_wide_btree_find)(const fid_wide_btree *tree, const uint64_t *x) {
  return FID_WIDE_DISPATCH(tree->keys.width, search, tree, x);
}

FID_INLINE fid_wide_place search_btree(const fid_wide_btree *tree, const uint64_t *x, bool ranked,
                                       unsigned w) {
  (void)ranked, (void)w;
  return FID_ISA_NAME(fid_wide_btree_find)(tree, x);
}

FID_DEFINE_WIDE_KERNELS(fid_wide_btree_kernels, fid_wide_btree, search_btree, NULL, NULL)

FID_INLINE fid_wide_place search_copy_index(const fid_wide_copy_index *set, const uint64_t *x,
                                            bool ranked, unsigned w) {
  (void)ranked;
  const uint64_t first = fid_wide_btree_group(&set->copies, x) * FID_WIDE_COPY_STEP;
  fid_wide_place place =
      fid_wide_bisect(fid_wide_stored(&set->keys, first, w), w / 8,
                      fid_min(set->keys.count - first, FID_WIDE_COPY_STEP), x, false, w);
  place.rank += first;
  return place;
}

FID_DEFINE_WIDE_KERNELS(fid_wide_copy_index_kernels, fid_wide_copy_index, search_copy_index, NULL,
                        NULL)
