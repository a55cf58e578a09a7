/* Reading and searching one bucket. */
#ifndef FID_SHUFFLED_BUCKETS_BUCKET_H
#define FID_SHUFFLED_BUCKETS_BUCKET_H

#include "structures/sets/shuffled_buckets/directory.h"
#include "structures/sets/shuffled_buckets/order.h"

/* A region with what decoding it depends on. In a usual region those are constants. */
typedef struct sb_view {
  const fid_shuffled_buckets *set;
  const fid_sb_region *region;
  unsigned t, top_width;
} sb_view;

FID_INLINE sb_view sb_any_view(const fid_shuffled_buckets *set, const fid_sb_region *region) {
  return (sb_view){set, region, set->directory.span_log, set->top_width};
}

FID_INLINE sb_view sb_usual_view(const fid_shuffled_buckets *set, const fid_sb_region *region) {
  return (sb_view){set, region, FID_SB_MIN_T, FID_SB_WIDE_TOP};
}

FID_INLINE unsigned sb_rest_width(sb_view view) {
  return view.region->width - view.top_width;
}

FID_INLINE unsigned sb_top_of(sb_view view, uint64_t x) {
  return (unsigned)fid_low_bits(x >> sb_rest_width(view), view.top_width);
}

FID_INLINE uint64_t sb_bucket_of(sb_view view, uint64_t x) {
  return (x >> view.region->width) + view.region->offset;
}

/* The first of `count` slots from `first` on, as many as one comparison takes. */
FID_INLINE sb_slots sb_slots_from(sb_view view, uint64_t first, unsigned count) {
  return (sb_slots){view.set->tops + first * (view.top_width / 8),
                    (unsigned)fid_min(count, FID_SB_SHUFFLED), view.top_width == FID_SB_NARROW_TOP};
}

/* Where a bucket's stored bits start. */
FID_INLINE uint64_t sb_rests_of(sb_view view, sb_bucket bucket) {
  return view.region->rest_start + bucket.keys * sb_rest_width(view) - bucket.hidden;
}

FID_INLINE uint64_t sb_hidden_from(const fid_shuffled_buckets *set, sb_slots slots, uint64_t first,
                                   unsigned spill, unsigned start) {
  FID_TRACE("shuffled-order");
  fid_u128 number = sb_order(slots, spill);
  if (FID_UNLIKELY(fid_bit_get(set->tied, first >> FID_SB_TIED_LOG)))
    number += sb_tied_order(&set->ties, first, slots.count);
  return (uint64_t)(number >> start);
}

/* The hidden bits from `start` on, of the bucket that has this first slot and code. */
FID_OUTLINE uint64_t sb_hidden_bits(const fid_shuffled_buckets *set, uint64_t first, unsigned code,
                                    unsigned start) {
  const fid_sb_tables *tables = set->directory.tables;
  const unsigned count = (unsigned)fid_min(tables->count[code], FID_SB_SHUFFLED);
  if (set->top_width == FID_SB_NARROW_TOP)
    return sb_hidden_from(set, (sb_slots){set->tops + first, count, true}, first,
                          tables->spill[code], start);
  return sb_hidden_from(set, (sb_slots){set->tops + 2 * first, count, false}, first,
                        tables->spill[code], start);
}

/* The rest of the bucket's key of this rank. */
FID_INLINE uint64_t sb_rest(sb_view view, sb_bucket bucket, unsigned rank) {
  const unsigned code = view.set->directory.codes[bucket.number], width = sb_rest_width(view);
  const unsigned hidden = view.set->directory.tables->hidden[code], start = rank * width;
  const uint64_t stored = sb_rests_of(view, bucket);
  if (FID_LIKELY(start >= hidden))
    return fid_bits_get_short(view.set->rests, stored + start - hidden, width);
  const uint64_t tail = fid_bits_peek(view.set->rests, stored) << fid_min(hidden - start, width);
  return fid_low_bits(sb_hidden_bits(view.set, bucket.keys, code, start) | tail, width);
}

FID_INLINE uint64_t sb_join(sb_view view, sb_bucket bucket, uint64_t top, uint64_t rest) {
  return (bucket.number - view.region->offset) << view.region->width | top << sb_rest_width(view) |
         rest;
}

#if FID_HAS_AVX512
/* In a small bucket with no listed ties, finding the top gives the order almost for nothing. So
 * this always decodes it, and no branch depends on whether the rest is hidden. */
FID_INLINE bool sb_key_of_small(sb_view view, sb_bucket bucket, sb_slots slots, unsigned rank,
                                uint64_t *key) {
  if (slots.narrow || slots.count > SB_SMALL ||
      FID_UNLIKELY(fid_bit_get(view.set->tied, bucket.keys >> FID_SB_TIED_LOG)))
    return false;
  const fid_sb_tables *tables = view.set->directory.tables;
  const unsigned code = view.set->directory.codes[bucket.number], width = sb_rest_width(view);
  const uint64_t start = (uint64_t)rank * width, split = fid_max(start, tables->hidden[code]);
  const uint64_t stored =
      fid_bits_peek(view.set->rests, sb_rests_of(view, bucket) + split - tables->hidden[code])
      << (split - start);
  const __m256i counts = sb_ranks_and_digits(slots);
  const uint32_t holders = _mm256_mask_cmpeq_epi8_mask(
      (uint32_t)fid_low_bits(0x55555555, 2 * slots.count), counts, _mm256_set1_epi8((char)rank));
  if (FID_UNLIKELY(holders == 0))
    return false;
  const uint64_t order =
      (uint64_t)sb_join_digits(slots, 0, _mm256_srli_epi16(counts, 8), tables->spill[code]);
  *key = sb_join(view, bucket, sb_top(slots, fid_lowest_one(holders) / 2),
                 fid_low_bits(order >> fid_min(start, 63) | stored, width));
  return true;
}
#endif

/* The bucket's key of this rank. */
FID_INLINE uint64_t sb_key(sb_view view, sb_bucket bucket, unsigned rank) {
  const sb_slots slots =
      sb_slots_from(view, bucket.keys, sb_count_of(&view.set->directory, bucket.number));
#if FID_HAS_AVX512
  uint64_t key;
  if (FID_LIKELY(sb_key_of_small(view, bucket, slots, rank, &key)))
    return key;
#endif
  const unsigned top =
      FID_LIKELY(rank < FID_SB_SHUFFLED) ? sb_top_of_rank(slots, rank) : sb_top(slots, rank);
  return sb_join(view, bucket, top, sb_rest(view, bucket, rank));
}

/* How many of a bucket's keys are below x, and whether x is the next. */
typedef struct sb_place {
  unsigned below;
  bool found;
} sb_place;

/* For a bucket of any size, and any x in it. `first` is its first slot. */
FID_OUTLINE sb_place sb_place_with_care(const fid_shuffled_buckets *set,
                                        const fid_sb_region *region, uint64_t first, uint64_t x) {
  const sb_view view = sb_any_view(set, region);
  const uint64_t number = sb_bucket_of(view, x);
  const unsigned count = sb_count_of(&set->directory, number);
  unsigned below = 0, equal = 0;
  for (unsigned done = 0; done < count; done += FID_SB_SHUFFLED) {
    if (done > 0)
      FID_TRACE("shuffled-overflow");
    const sb_slots slots = sb_slots_from(view, first + done, count - done);
    below += fid_popcount(sb_below(slots, sb_top_of(view, x)));
    equal += fid_popcount(sb_equal(slots, sb_top_of(view, x)));
  }
  if (equal == 0)
    return (sb_place){below, false};
  FID_TRACE("shuffled-equal-top");
  const sb_bucket bucket = {number, first, sb_hidden_before(&set->directory, view.t, number)};
  const uint64_t wanted = fid_low_bits(x, sb_rest_width(view));
  while (equal > 0) {
    const unsigned half = equal / 2;
    const uint64_t rest = sb_rest(view, bucket, below + half);
    if (rest == wanted)
      return (sb_place){below + half, true};
    below += rest < wanted ? half + 1 : 0;
    equal = rest < wanted ? equal - half - 1 : half;
  }
  return (sb_place){below, false};
}

FID_INLINE sb_place sb_place_of(sb_view view, uint64_t first, uint64_t x) {
  const unsigned count = sb_count_of(&view.set->directory, sb_bucket_of(view, x));
  if (FID_LIKELY(count <= FID_SB_SHUFFLED)) {
    const sb_slots slots = sb_slots_from(view, first, count);
    if (FID_LIKELY(sb_equal(slots, sb_top_of(view, x)) == 0))
      return (sb_place){fid_popcount(sb_below(slots, sb_top_of(view, x))), false};
  }
  return sb_place_with_care(view.set, view.region, first, x);
}

#endif
