/* The two queries on learned gaps, each from the anchor that walk.h finds for it. */
#ifndef FID_PARTITIONED_SEARCH_H
#define FID_PARTITIONED_SEARCH_H

#include "structures/sets/partitioned/learned/chunk.h"

/* The gap that a value falls in: its index, and the sums without it and with it. */
typedef struct fid_found_gap {
  uint64_t index, before, after;
} fid_found_gap;

#if FID_HAS_AVX512
/* The value, or its negative for a sign of all ones. */
FID_INLINE uint64_t fid_signed(uint64_t value, uint64_t sign) {
  return (value ^ sign) - sign;
}

/* The chunk's own sum is `sum`. */
FID_INLINE fid_gap_walk fid_walk_past(fid_gap_walk from, const fid_chunk *chunk, uint64_t sum) {
  return (fid_gap_walk){from.index + fid_signed(chunk->length, chunk->sign),
                        from.sum + fid_signed(sum, chunk->sign),
                        from.position + fid_signed(fid_chunk_bits(chunk), chunk->sign)};
}

/* Moves towards an index, by a chunk at most. */
FID_INLINE fid_gap_walk fid_walk_chunk(const fid_gap_sums *sums, fid_gap_start start,
                                       uint64_t index) {
  const fid_gap_walk from = start.walk;
  const bool backward = start.backward;
  const uint64_t length = fid_signed(index - from.index, -(uint64_t)backward);
  const fid_chunk chunk = fid_chunk_at(sums, from, backward, fid_min(length, FID_CHUNK_GAPS));
  __m512i rows[FID_WIDE_ROWS];
  if (FID_LIKELY(start.narrow && fid_narrow_decode(sums, &chunk, rows)))
    return fid_walk_past(from, &chunk, fid_narrow_sum(rows));
  fid_wide_decode(sums, &chunk, rows);
  return fid_walk_past(from, &chunk, fid_wide_sum(rows));
}

/* Any large number for a walk backward, whose chunks are all whole. */
FID_INLINE uint64_t fid_gaps_ahead(const fid_gap_sums *sums, fid_gap_start start) {
  return (sums->count - start.walk.index) | -(uint64_t)start.backward;
}

/* Moves the walk past the chunk, if the gap is not in it. */
FID_INLINE bool fid_find_in_chunk(const fid_gap_sums *sums, fid_gap_start *start, uint64_t length,
                                  uint64_t x, fid_found_gap *found) {
  fid_gap_walk *from = &start->walk;
  const bool backward = start->backward;
  const uint64_t sign = -(uint64_t)backward, distance = (x - from->sum) ^ sign;
  const fid_chunk chunk = fid_chunk_at(sums, *from, backward, length);
  fid_chunk_stop stop;
  __m512i narrow_rows[FID_NARROW_ROWS], rows[FID_WIDE_ROWS];
  if (FID_LIKELY(start->narrow && fid_narrow_decode(sums, &chunk, narrow_rows))) {
    stop = fid_narrow_stop(narrow_rows, distance);
  } else {
    fid_wide_decode(sums, &chunk, rows);
    stop = fid_wide_stop(rows, distance);
  }
  if (FID_UNLIKELY(stop.passed == FID_CHUNK_GAPS)) {
    *from = fid_walk_past(*from, &chunk, stop.near);
    return false;
  }
  *found = (fid_found_gap){from->index + (stop.passed ^ sign),
                           from->sum + fid_choose(backward, -stop.far, stop.near),
                           from->sum + fid_choose(backward, -stop.near, stop.far)};
  return true;
}

/* Most queries end in their first chunk. The loops stand apart, so that those do not pay for what a
 * compiler hoists out of them. */
FID_OUTLINE uint64_t fid_gap_sum_far(const fid_gap_sums *sums, fid_gap_start start,
                                     uint64_t index) {
  while (start.walk.index != index)
    start.walk = fid_walk_chunk(sums, start, index);
  return start.walk.sum;
}

FID_OUTLINE fid_found_gap fid_gap_find_far(const fid_gap_sums *sums, fid_gap_start start,
                                           uint64_t x) {
  fid_found_gap found;
  while (!fid_find_in_chunk(sums, &start, fid_min(fid_gaps_ahead(sums, start), FID_CHUNK_GAPS), x,
                            &found))
    continue;
  return found;
}
#endif

/* The sum of the first `index` gaps. index <= count. */
FID_INLINE uint64_t fid_gap_sum_from(const fid_gap_sums *sums, fid_gap_start start,
                                     uint64_t index) {
  fid_gap_walk walk = start.walk;
  FID_TRACE(start.backward ? "gaps-backward" : "gaps-forward");
#if FID_HAS_AVX512
  if (FID_UNLIKELY(index - walk.index + FID_CHUNK_GAPS > 2 * (uint64_t)FID_CHUNK_GAPS))
    return fid_gap_sum_far(sums, start, index);
  walk = fid_walk_chunk(sums, start, index);
#else
  while (walk.index > index)
    fid_walk_backward(sums, &walk);
  while (walk.index < index)
    fid_walk_forward(sums, &walk);
#endif
  return walk.sum;
}

/* The gap with before <= x < after. x < total. */
FID_INLINE fid_found_gap fid_gap_find_from(const fid_gap_sums *sums, fid_gap_start start,
                                           uint64_t x) {
  FID_TRACE(start.backward ? "gaps-backward" : "gaps-forward");
#if FID_HAS_AVX512
  fid_found_gap found;
  if (FID_LIKELY(fid_gaps_ahead(sums, start) >= FID_CHUNK_GAPS &&
                 fid_find_in_chunk(sums, &start, FID_CHUNK_GAPS, x, &found)))
    return found;
  return fid_gap_find_far(sums, start, x);
#else
  fid_gap_walk walk = start.walk;
  uint64_t gap = 0;
  if (start.backward) {
    while (x < walk.sum)
      gap = fid_walk_backward(sums, &walk);
    return (fid_found_gap){walk.index, walk.sum, walk.sum + gap};
  }
  while (x >= walk.sum)
    gap = fid_walk_forward(sums, &walk);
  return (fid_found_gap){walk.index - 1, walk.sum - gap, walk.sum};
#endif
}

FID_OUTLINE uint64_t fid_gap_sum(const fid_gap_sums *sums, uint64_t index) {
  return fid_gap_sum_from(sums, fid_start_near_index(sums, index), index);
}

FID_OUTLINE fid_found_gap fid_gap_find(const fid_gap_sums *sums, uint64_t x) {
  return fid_gap_find_from(sums, fid_start_near_sum(sums, x), x);
}

/* The numbers and the nearest offsets that a walk will meet. */
FID_INLINE void fid_gap_prefetch(const fid_gap_sums *sums, fid_gap_start start) {
  const fid_gap_walk from = start.walk;
  const uint64_t backward = start.backward;
  const uint64_t first = from.index - FID_CHUNK_GAPS * backward;
  const uint64_t numbers = sums->numbers + first / 8 * sums->number_bits;
  const uint64_t offsets = from.position / 8 - FID_LINE_BYTES * (2 * backward);
  fid_prefetch_near(sums->codes, numbers);
  fid_prefetch_near(sums->codes, numbers + FID_LINE_BYTES / 2 - 1);
  for (uint64_t line = 0; line < 3; line++)
    fid_prefetch_near(sums->codes, offsets + line * FID_LINE_BYTES);
}

#endif
