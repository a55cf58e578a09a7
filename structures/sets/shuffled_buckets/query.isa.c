#include "structures/components/bits/flat_loops.h"
#include "structures/components/bits/rolling_pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/shuffled_buckets/scan.h"

/* Finds x's region, unless x lies outside every region, which gives the answer. */
FID_INLINE const fid_sb_region *enter(const fid_shuffled_buckets *set, sb_search search, uint64_t x,
                                      fid_answer *answer) {
  if (FID_UNLIKELY(!sb_covers(set, x))) {
    *answer = sb_search_outside(set, search, x);
    return NULL;
  }
  const fid_sb_region *region = sb_region_at(set, x);
  if (FID_UNLIKELY(x > region->last_key)) {
    *answer = sb_search_gap(region, search);
    return NULL;
  }
  return region;
}

/* A batch's first stage finds the region, and answers at once unless that has buckets. The second
 * finds the bucket, and the third reads it. */
typedef struct batch_state {
  const fid_sb_region *region; /* NULL once answered */
  sb_bucket bucket;
} batch_state;

FID_INLINE void prefetch_codes(sb_view view, uint64_t bucket) {
  const fid_sb_directory *directory = &view.set->directory;
  fid_prefetch(directory->codes + bucket);
  fid_prefetch(fid_byte_at(directory->anchors, (bucket >> view.t) * directory->anchor_width));
}

FID_INLINE void search_stage(sb_view view, sb_search search, unsigned stage, uint64_t x,
                             sb_bucket *bucket, fid_answer *out) {
  if (stage == 0) {
    prefetch_codes(view, sb_bucket_of(view, x));
  } else if (stage == 1) {
    *bucket = sb_open(view, search, sb_bucket_of(view, x));
    const uint8_t *tops = sb_slots_from(view, bucket->keys, 0).bytes;
    fid_prefetch(tops);
    fid_prefetch(tops + FID_SB_SHUFFLED * view.top_width / 8 - 1);
    if (search == SB_PRED || search == SB_SUCC)
      sb_prefetch_around(view.set->rests, sb_rests_of(view, *bucket) + FID_LINE_BITS / 2);
  } else {
    *out = sb_search_bucket(view, search, *bucket, x);
  }
}

/* Defines name_query and name_batch, with a usual region inline and any other out of line. */
#define DEFINE_SEARCH(name, search)                                                                \
  FID_OUTLINE fid_answer name##_plain(const fid_shuffled_buckets *set,                             \
                                      const fid_sb_region *region, uint64_t x) {                   \
    return sb_search_plain(set, region, search, x);                                                \
  }                                                                                                \
  FID_OUTLINE fid_answer name##_unusual(const fid_shuffled_buckets *set,                           \
                                        const fid_sb_region *region, uint64_t x) {                 \
    return sb_search_buckets(sb_any_view(set, region), search, x);                                 \
  }                                                                                                \
  FID_INLINE fid_answer name##_query(const fid_shuffled_buckets *set, uint64_t x) {                \
    fid_answer answer = fid_none();                                                                \
    const fid_sb_region *region = enter(set, search, x, &answer);                                  \
    if (region == NULL)                                                                            \
      return answer;                                                                               \
    if (FID_LIKELY(region->usual))                                                                 \
      return sb_search_buckets(sb_usual_view(set, region), search, x);                             \
    return region->width == 0 ? name##_plain(set, region, x) : name##_unusual(set, region, x);     \
  }                                                                                                \
  FID_INLINE void name##_stage(const fid_shuffled_buckets *set, unsigned stage, uint64_t x,        \
                               batch_state *state, fid_answer *out) {                              \
    if (stage == 0)                                                                                \
      state->region = enter(set, search, x, out);                                                  \
    if (state->region == NULL)                                                                     \
      return;                                                                                      \
    if (FID_LIKELY(state->region->usual))                                                          \
      search_stage(sb_usual_view(set, state->region), search, stage, x, &state->bucket, out);      \
    else if (state->region->width > 0)                                                             \
      search_stage(sb_any_view(set, state->region), search, stage, x, &state->bucket, out);        \
    else if (stage == 0)                                                                           \
      *out = name##_plain(set, state->region, x);                                                  \
  }                                                                                                \
  FID_DEFINE_ROLLING_PIPELINE(name##_batch, fid_shuffled_buckets, batch_state, 3, name##_stage)

DEFINE_SEARCH(rank, SB_RANK)
DEFINE_SEARCH(member, SB_MEMBER)
DEFINE_SEARCH(pred, SB_PRED)
DEFINE_SEARCH(succ, SB_SUCC)

FID_INLINE uint64_t rank_value(const fid_shuffled_buckets *set, uint64_t x) {
  return rank_query(set, x).value;
}

FID_INLINE bool member_value(const fid_shuffled_buckets *set, uint64_t x) {
  return member_query(set, x).value;
}

/* ---- Select ---- */

FID_INLINE uint64_t select_plain(const fid_shuffled_buckets *set, const fid_sb_region *region,
                                 uint64_t i) {
  return fid_ef_select(&set->plain, i - region->skipped) - region->offset;
}

FID_OUTLINE uint64_t select_unusual(const fid_shuffled_buckets *set, const fid_sb_region *region,
                                    uint64_t i) {
  return sb_select(sb_any_view(set, region), i - region->skipped);
}

FID_INLINE uint64_t select_value(const fid_shuffled_buckets *set, uint64_t i) {
  const fid_sb_region *region = sb_region_of_rank(set, i);
  if (FID_LIKELY(region->usual))
    return sb_select(sb_usual_view(set, region), i - region->skipped);
  return region->width == 0 ? select_plain(set, region, i) : select_unusual(set, region, i);
}

FID_INLINE void select_bucket_stage(sb_view view, unsigned stage, uint64_t i, sb_bucket *bucket,
                                    fid_answer *out) {
  const fid_sb_directory *directory = &view.set->directory;
  if (stage == 0) {
    bucket->number = sb_guess(directory, view.t, i);
    prefetch_codes(view, bucket->number);
  } else if (stage == 1) {
    sb_prefetch_around(view.set->tops, i * view.top_width);
    *bucket = sb_find(directory, view.t, bucket->number, i);
    const uint64_t start = (i - bucket->keys) * sb_rest_width(view);
    const unsigned hidden = directory->tables->hidden[directory->codes[bucket->number]];
    sb_prefetch_rest(view.set, sb_rests_of(view, *bucket) + start - fid_min(start, hidden));
  } else {
    *out = fid_some(sb_key(view, *bucket, (unsigned)(i - bucket->keys)));
  }
}

FID_INLINE void select_stage(const fid_shuffled_buckets *set, unsigned stage, uint64_t i,
                             batch_state *state, fid_answer *out) {
  if (FID_UNLIKELY(i >= set->shape.n)) {
    *out = fid_none();
    return;
  }
  if (stage == 0)
    state->region = sb_region_of_rank(set, i);
  const fid_sb_region *region = state->region;
  if (FID_LIKELY(region->usual))
    select_bucket_stage(sb_usual_view(set, region), stage, i - region->skipped, &state->bucket,
                        out);
  else if (region->width > 0)
    select_bucket_stage(sb_any_view(set, region), stage, i - region->skipped, &state->bucket, out);
  else if (stage == 0)
    *out = fid_some(select_plain(set, region, i));
}

FID_DEFINE_ROLLING_PIPELINE(select_batch, fid_shuffled_buckets, batch_state, 3, select_stage)

/* The non-key of rank i is the least x that equals i plus the keys through x. Buckets are sparse,
 * so repeating that sum from below reaches it in a few ranks. */
FID_OUTLINE uint64_t select0_value(const fid_shuffled_buckets *set, uint64_t i) {
  if (set->shape.n == 0 || i < set->first_key)
    return i;
  const fid_sb_region *region = sb_last_region(set->regions, set->region_count, SB_NON_KEYS, i);
  if (i + region[1].rank > region->last_key)
    return i + region[1].rank;
  if (region->width == 0)
    return fid_ef_select0(&set->plain, i + region->skipped + region->offset) - region->offset;
  for (uint64_t x = i + region->rank;;) {
    const uint64_t next = i + rank_value(set, x + 1);
    if (next == x)
      return x;
    x = next;
  }
}

FID_DEFINE_SCAN(sb_decode, fid_shuffled_buckets)

#define FID_SET_NAME FID_ISA_NAME(fid_shuffled_buckets_kernels)
#define FID_SET_TYPE fid_shuffled_buckets
#define FID_SET_RANK rank_value
#define FID_SET_SELECT select_value
#define FID_SET_SELECT0 select0_value
#define FID_SET_PRED pred_query
#define FID_SET_SUCC succ_query
#define FID_SET_MEMBER member_value
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_MEMBER_BATCH member_batch
#define FID_SET_EXTRA FID_SCAN_KERNEL(sb_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_shuffled_buckets_kernels, fid_shuffled_buckets)
