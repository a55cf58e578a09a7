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

/* The place of x among a level's samples, if it is above those before `begin` and below those from
 * `end` on. They are all fetched at once, so that the bisection waits for memory once. */
FID_OUTLINE fid_wide_place break_tie(const fid_wide_keys *samples, uint64_t begin, uint64_t end,
                                     const uint64_t *x) {
  FID_TRACE("wide_btree.tie");
  const unsigned char *tied = fid_wide_at(samples, begin);
  const uint64_t count = end - begin, stride = samples->stride;
  for (uint64_t at = 0; at < count * stride; at += fid_max(stride, FID_WIDE_NODE_BITS / 8))
    fid_prefetch(tied + at);
  fid_prefetch(tied + (count - 1) * stride);
  fid_wide_place place = samples->width == 256 ? fid_wide_bisect(tied, stride, count, x, 256)
                                               : fid_wide_bisect(tied, stride, count, x, 128);
  place.rank += begin;
  return place;
}

/* From a node to the last of its samples that is at most x, which is the node to visit on the level
 * below. x lies strictly between the first key and the last. */
FID_INLINE uint64_t descend(const fid_wide_level *level, uint64_t at, const uint64_t *x,
                            bool *found, unsigned h, unsigned w) {
  const unsigned char *node = node_at(level, at);
  const uint64_t first = at * (FID_WIDE_NODE_BITS / h);
  if (h == w)
    return first + slots_at_most(node, x[0], h) - 1;
  const uint64_t head = fid_wide_field(x, fid_wide_limb(node, 0, h), h, w);
  const uint64_t slot = heads_at_most(node, head, h);
  FID_TRACE(fid_wide_limb(node, 0, h) + h < w ? "wide_btree.truncated" : "wide_btree.no_prefix");
  if (FID_LIKELY(fid_wide_limb(node, slot, h) != head) || slot == 0)
    return first + slot;
  const uint64_t begin = first + 1 + (head > 0 ? heads_at_most(node, head - 1, h) : 0);
  const uint64_t end = fid_min(first + slot + 1, level->samples.count);
  if (begin == end) /* it tied with the padding only */
    return end - 1;
  const fid_wide_place place = break_tie(&level->samples, begin, end, x);
  *found |= place.found;
  return fid_wide_at_most(place) - 1;
}

/* The same from a run, between whose separators x lies. They need not share the run's prefix. */
FID_INLINE uint64_t leave_run(const fid_wide_btree *tree, uint64_t at, const uint64_t *x,
                              bool *found, unsigned w) {
  FID_TRACE("wide_btree.run");
  const fid_wide_run *run = &tree->runs[at];
  if (FID_UNLIKELY(fid_wide_parting(&run->first, x, w) > run->shift + FID_WIDE_RUN_HEAD_BITS)) {
    FID_TRACE("wide_btree.beside_run");
    return tree->run_starts[at] + (fid_wide_below(x, &run->first, w) ? 0 : run->count) - 1;
  }
  const uint64_t head = fid_wide_field(x, run->shift, FID_WIDE_RUN_HEAD_BITS, w);
  const uint64_t slots = fid_min(
      slots_at_most((const unsigned char *)run->heads, head, FID_WIDE_RUN_HEAD_BITS), run->count);
  const uint64_t last = tree->run_starts[at] + slots - 1;
  if (FID_LIKELY(run->heads[slots - (slots > 0)] != head))
    return last;
  FID_TRACE("wide_btree.run_tie");
  const void *sample = fid_wide_at(&tree->run_samples, last);
  *found |= fid_wide_equal(sample, x, w);
  return last - fid_wide_below(x, sample, w);
}

FID_INLINE void prefetch_run(const fid_wide_run *run) {
  fid_prefetch(run);
  fid_prefetch(run->heads);
}

/* Starts the address translations for what is read after a run, while the run is awaited. */
FID_INLINE void prefetch_under(const fid_wide_btree *tree, uint64_t run) {
  FID_TRACE(tree->under[0].bytes != NULL ? "wide_btree.under" : "wide_btree.nothing_under");
  const uint64_t middle = (tree->run_starts[run] + tree->run_starts[run + 1]) / 2;
  for (size_t i = 0; i < FID_COUNT_OF(tree->under) && tree->under[i].bytes != NULL; i++)
    fid_prefetch(tree->under[i].bytes + middle * tree->under[i].stride);
}

/* From the last key that is at most x. Above w = 64, a key that equals x has tied with it on the
 * way. */
FID_INLINE fid_wide_place arrive(const fid_wide_btree *tree, uint64_t at, const uint64_t *x,
                                 bool found, unsigned w) {
  if (w <= 64)
    found = fid_wide_limb(tree->keys.bytes, at, w) == x[0];
  return (fid_wide_place){at + !found, found};
}

FID_INLINE fid_wide_place search(const fid_wide_btree *tree, const uint64_t *x, unsigned h,
                                 unsigned w) {
  if (FID_UNLIKELY(!fid_wide_is_inside(&tree->span, x, w)))
    return fid_wide_place_outside(&tree->span, tree->keys.count, x);
  uint64_t at = 0;
  bool found = false;
  if (w > 64 && tree->runs != NULL) {
    at = fid_wide_at_most(FID_ISA_NAME(fid_wide_btree_find)(tree->separators, x));
    prefetch_run(&tree->runs[at]);
    prefetch_under(tree, at);
    at = leave_run(tree, at, x, &found, w);
  }
  for (unsigned level = tree->height; level-- > 0;)
    at = descend(&tree->levels[level], at, x, &found, h, w);
  return arrive(tree, at, x, found, w);
}

/* Takes the queries whose bits are set in `inside` to their nodes under the runs. */
FID_INLINE void leave_runs(const fid_wide_btree *tree, fid_wide_group *group, uint64_t inside,
                           unsigned w) {
  FID_ISA_NAME(fid_wide_btree_find_group)(tree->separators, group, true);
  for (size_t i = 0; i < group->count; i++)
    prefetch_run(&tree->runs[fid_wide_at_most(group->places[i])]);
  for (; inside != 0; inside &= inside - 1) {
    const unsigned i = fid_lowest_one(inside);
    bool found = false;
    const uint64_t at =
        leave_run(tree, fid_wide_at_most(group->places[i]), group->xs[i], &found, w);
    group->places[i] = (fid_wide_place){at, found};
    if (tree->height > 0)
      fid_prefetch(node_at(&tree->levels[tree->height - 1], at));
  }
}

/* A level at a time, and each node is fetched as soon as it is known. */
FID_INLINE void search_group(const fid_wide_btree *tree, fid_wide_group *group, unsigned h,
                             unsigned w) {
  uint64_t inside = 0;
  for (size_t i = 0; i < group->count; i++) {
    group->places[i] = (fid_wide_place){0, false};
    inside |= (uint64_t)fid_wide_is_inside(&tree->span, group->xs[i], w) << i;
  }
  if (w > 64 && tree->runs != NULL)
    leave_runs(tree, group, inside, w);
  for (unsigned level = tree->height; level-- > 0;)
    for (uint64_t rest = inside; rest != 0; rest &= rest - 1) {
      fid_wide_place *place = &group->places[fid_lowest_one(rest)];
      place->rank = descend(&tree->levels[level], place->rank, group->xs[fid_lowest_one(rest)],
                            &place->found, h, w);
      if (level > 0)
        fid_prefetch(node_at(&tree->levels[level - 1], place->rank));
    }
  for (size_t i = 0; i < group->count; i++)
    group->places[i] =
        inside >> i & 1
            ? arrive(tree, group->places[i].rank, group->xs[i], group->places[i].found, w)
            : fid_wide_place_outside(&tree->span, tree->keys.count, group->xs[i]);
}

_Static_assert(FID_PIPELINE_GROUP <= 64, "a word has a bit for each query of a group");

/* The result of search(tree, argument, h, w), with both as constants if w is. */
#define WITH_HEAD_BITS(search, tree, argument, w)                                                  \
  ((w) <= 64                 ? search(tree, argument, w, w)                                        \
   : (tree)->head_bits == 16 ? search(tree, argument, 16, w)                                       \
   : (tree)->head_bits == 32 ? search(tree, argument, 32, w)                                       \
                             : search(tree, argument, 64, w))

FID_INLINE fid_wide_place search_any(const fid_wide_btree *tree, const uint64_t *x, unsigned w) {
  return WITH_HEAD_BITS(search, tree, x, w);
}

FID_INLINE void search_any_group(const fid_wide_btree *tree, fid_wide_group *group, unsigned w) {
  WITH_HEAD_BITS(search_group, tree, group, w);
}

__attribute__((noinline)) fid_wide_place
FID_ISA_NAME(fid_wide_btree_find)(const fid_wide_btree *tree, const uint64_t *x) {
  return FID_WIDE_DISPATCH(tree->keys.width, search_any, tree, x);
}

void FID_ISA_NAME(fid_wide_btree_find_group)(const void *set, fid_wide_group *group, bool ranked) {
  (void)ranked;
  const fid_wide_btree *tree = set;
  FID_WIDE_DISPATCH(tree->keys.width, search_any_group, tree, group);
}

FID_INLINE fid_wide_place find(const fid_wide_btree *tree, const uint64_t *x, bool ranked) {
  (void)ranked;
  return FID_ISA_NAME(fid_wide_btree_find)(tree, x);
}

FID_DEFINE_WIDE_BATCHED_KERNELS(fid_wide_btree_kernels, fid_wide_btree, find,
                                FID_ISA_NAME(fid_wide_btree_find_group))

FID_INLINE fid_wide_place search_pair(const fid_wide_keys *keys, uint64_t first, const uint64_t *x,
                                      unsigned w) {
  fid_wide_place place = fid_wide_bisect(fid_wide_stored(keys, first, w), w / 8,
                                         fid_min(keys->count - first, FID_WIDE_COPY_STEP), x, w);
  place.rank += first;
  return place;
}

FID_OUTLINE fid_wide_place find_by_copies(const fid_wide_copy_index *set, const uint64_t *x,
                                          bool ranked) {
  (void)ranked;
  const uint64_t pair = fid_wide_at_most(FID_ISA_NAME(fid_wide_btree_find)(&set->copies, x));
  return FID_WIDE_DISPATCH(set->keys.width, search_pair, &set->keys, pair * FID_WIDE_COPY_STEP, x);
}

FID_DEFINE_WIDE_KERNELS(fid_wide_copy_index_kernels, fid_wide_copy_index, find_by_copies, NULL,
                        NULL)
