/* Queries on shuffled buckets, in steps that a batch can prefetch between. */
#ifndef FID_SHUFFLED_BUCKETS_STEPS_H
#define FID_SHUFFLED_BUCKETS_STEPS_H

#include "structures/sets/shuffled_buckets/bucket.h"
#include "structures/sets/shuffled_buckets/find.h"
#include "structures/sets/shuffled_buckets/plain.h"

/* The queries that search for a position. Always a constant, so each gets its own code. */
typedef enum sb_search { SB_RANK, SB_MEMBER, SB_PRED, SB_SUCC } sb_search;

/* ---- Regions ---- */

typedef enum sb_measure { SB_POSITION, SB_KEYS, SB_NON_KEYS } sb_measure;

/* The last of `count` regions that has at most `limit` positions, keys or non-keys before it. */
FID_INLINE const fid_sb_region *sb_last_region(const fid_sb_region *regions, uint64_t count,
                                               sb_measure measure, uint64_t limit) {
  for (; count > 1; count -= count / 2) {
    const fid_sb_region *middle = regions + count / 2;
    const uint64_t before = measure == SB_POSITION ? middle->first_key
                            : measure == SB_KEYS   ? middle->rank
                                                   : middle->first_key - middle->rank;
    regions += count / 2 & -(uint64_t)(before <= limit);
  }
  return regions;
}

FID_INLINE bool sb_covers(const fid_shuffled_buckets *set, uint64_t x) {
  return x >= set->first_key && x <= set->last_key;
}

/* The last region that starts at or before x, which the set covers. */
FID_INLINE const fid_sb_region *sb_region_at(const fid_shuffled_buckets *set, uint64_t x) {
  if (set->region_count == 1)
    return set->regions;
  const uint32_t *cell = set->cells + ((x - set->first_key) >> set->cell_shift);
  if (FID_UNLIKELY(cell[1] - cell[0] > 1))
    return sb_last_region(set->regions + cell[0], cell[1] - cell[0] + 1, SB_POSITION, x);
  return set->regions + fid_choose(set->regions[cell[1]].first_key <= x, cell[1], cell[0]);
}

FID_INLINE const fid_sb_region *sb_region_of_rank(const fid_shuffled_buckets *set, uint64_t i) {
  return sb_last_region(set->regions, set->region_count, SB_KEYS, i);
}

/* For an x that the set does not cover, even one past U. */
FID_INLINE fid_answer sb_search_outside(const fid_shuffled_buckets *set, sb_search search,
                                        uint64_t x) {
  const bool early = x < set->first_key;
  if (search == SB_RANK || search == SB_MEMBER)
    return fid_some(search == SB_MEMBER || early ? 0 : set->shape.n);
  if (set->shape.n == 0 || early == (search == SB_PRED))
    return fid_none();
  return fid_some(early ? set->first_key : set->last_key);
}

/* For an x between this region and the next. */
FID_INLINE fid_answer sb_search_gap(const fid_sb_region *region, sb_search search) {
  FID_TRACE("shuffled-between-regions");
  return fid_some(search == SB_RANK   ? region[1].rank
                  : search == SB_PRED ? region->last_key
                  : search == SB_SUCC ? region[1].first_key
                                      : 0);
}

/* From here on, x lies between the first and last keys of its region, and so do its neighbours. */

FID_INLINE fid_answer sb_search_plain(const fid_shuffled_buckets *set, const fid_sb_region *region,
                                      sb_search search, uint64_t x) {
  FID_TRACE("shuffled-plain");
  const uint64_t value = x + region->offset;
  if (search == SB_MEMBER)
    return fid_some(sb_plain_member(set, value));
  const uint64_t rank = sb_plain_rank(set, value, search == SB_PRED);
  if (search == SB_RANK)
    return fid_some(region->skipped + rank);
  const fid_answer near = search == SB_PRED ? fid_ef_pred_given(&set->plain, value, rank)
                                            : fid_ef_succ_given(&set->plain, value, rank);
  return fid_some(near.value - region->offset);
}

/* ---- Buckets. Keys are numbered without those of plain regions. ---- */

/* Prefetches the two lines around a bit that is only roughly known. */
FID_INLINE void sb_prefetch_around(const void *array, uint64_t bit) {
  fid_prefetch_near(array, bit / 8 - FID_LINE_BYTES / 2);
  fid_prefetch_near(array, bit / 8 + FID_LINE_BYTES / 2);
}

/* Prefetches the word of the rests at a bit that is known to within a few bytes. */
FID_INLINE void sb_prefetch_rest(const fid_shuffled_buckets *set, uint64_t bit) {
  fid_prefetch_near(set->rests, bit / 8 - sizeof(uint64_t) / 2);
  fid_prefetch_near(set->rests, bit / 8 + sizeof(uint64_t) * 3 / 2);
}

/* The anchor tells roughly where a bucket's bits are, so their cache misses need not wait for that
 * of its codes. */
FID_INLINE void sb_prefetch_bucket(sb_view view, sb_search search, uint64_t number) {
  const fid_sb_directory *directory = &view.set->directory;
  fid_prefetch(directory->codes + number);
  sb_bucket rough = {.number = number};
  rough.keys =
      sb_anchor_keys(directory, number >> view.t) + sb_drift(&directory->keys, view.t, number);
  sb_prefetch_around(view.set->tops, (rough.keys + FID_SB_SHUFFLED / 4) * view.top_width);
  if (search == SB_PRED || search == SB_SUCC) {
    rough.hidden = sb_anchor_hidden(directory, number >> view.t) +
                   sb_drift(&directory->hidden, view.t, number);
    sb_prefetch_around(view.set->rests, sb_rests_of(view, rough) + 64);
  }
}

/* Only pred and succ need the hidden bits before the bucket. */
FID_INLINE sb_bucket sb_open(sb_view view, sb_search search, uint64_t number) {
  const fid_sb_directory *directory = &view.set->directory;
  sb_bucket bucket = {number, sb_keys_before(directory, view.t, number), 0};
  if (search == SB_PRED || search == SB_SUCC)
    bucket.hidden = sb_hidden_before(directory, view.t, number);
  return bucket;
}

/* Pred, or succ if `above`, when the answer is in another bucket or takes care to find. */
FID_OUTLINE uint64_t sb_distant_neighbour(const fid_shuffled_buckets *set,
                                          const fid_sb_region *region, uint64_t hidden,
                                          uint64_t first, uint64_t x, bool above) {
  FID_TRACE("shuffled-distant-neighbour");
  const sb_view view = sb_any_view(set, region);
  const sb_place place = sb_place_of(view, first, x);
  if (place.found)
    return x;
  const uint64_t i = first + place.below - !above;
  const sb_bucket bucket =
      sb_walk(&set->directory, (sb_bucket){sb_bucket_of(view, x), first, hidden}, i);
  return sb_key(view, bucket, (unsigned)(i - bucket.keys));
}

FID_INLINE uint64_t sb_neighbour(sb_view view, sb_bucket bucket, uint64_t x, bool above) {
  const unsigned count = sb_count_of(&view.set->directory, bucket.number), top = sb_top_of(view, x);
  const sb_slots slots = sb_slots_from(view, bucket.keys, count);
  const unsigned rank = fid_popcount(sb_below(slots, top)) - !above;
  if (FID_UNLIKELY(count > FID_SB_SHUFFLED || rank >= count || sb_equal(slots, top) != 0))
    return sb_distant_neighbour(view.set, view.region, bucket.hidden, bucket.keys, x, above);
  const unsigned beside = sb_top_beside(slots, top, above);
  return sb_join(view, bucket, beside, sb_rest(view, bucket, rank));
}

FID_INLINE fid_answer sb_search_bucket(sb_view view, sb_search search, sb_bucket bucket,
                                       uint64_t x) {
  if (search == SB_PRED || search == SB_SUCC)
    return fid_some(sb_neighbour(view, bucket, x, search == SB_SUCC));
  const sb_place place = sb_place_of(view, bucket.keys, x);
  return fid_some(search == SB_RANK ? view.region->skipped + bucket.keys + place.below
                                    : place.found);
}

FID_INLINE fid_answer sb_search_buckets(sb_view view, sb_search search, uint64_t x) {
  sb_prefetch_bucket(view, search, sb_bucket_of(view, x));
  return sb_search_bucket(view, search, sb_open(view, search, sb_bucket_of(view, x)), x);
}

FID_INLINE uint64_t sb_select(sb_view view, uint64_t i) {
  const fid_sb_directory *directory = &view.set->directory;
  sb_prefetch_around(view.set->tops, i * view.top_width);
  const uint64_t guess = sb_guess(directory, view.t, i), anchor = guess >> view.t;
  fid_prefetch(directory->codes + guess);
  const uint64_t hidden =
      sb_anchor_hidden(directory, anchor) +
      (uint64_t)((int64_t)((i - sb_anchor_keys(directory, anchor)) * directory->hidden_per_key) >>
                 FID_SB_SLOPE_POINT);
  sb_prefetch_rest(view.set, sb_rests_of(view, (sb_bucket){guess, i, hidden}));
  const sb_bucket bucket = sb_find(directory, view.t, guess, i);
  return sb_key(view, bucket, (unsigned)(i - bucket.keys));
}

#endif
