/* Queries inside one part. They speak of steps, the strides from the part's first key, and of ranks
 * that count from that key. So step 0 is always a key, of rank 0. */
#ifndef FID_PARTITIONED_PART_H
#define FID_PARTITIONED_PART_H

#include "structures/sets/partitioned/directory.h"
#include "structures/sets/partitioned/learned/search.h"
#include "structures/sets/partitioned/list.h"

typedef struct fid_open_part {
  fid_part_entry entry;
  uint64_t first_key, first_rank;
  uint64_t gaps; /* its keys, less one */
  uint64_t factor;
  const uint64_t *words;
  uint64_t begin, end; /* the bytes of its code in `words` */
  const fid_gap_sums *learned;
} fid_open_part;

FID_INLINE fid_open_part fid_part_open(const fid_partitioned *set, uint64_t index) {
  const fid_part_entry entry = fid_part_entries(set)[index];
  const uint64_t first_rank = fid_part_first_rank(set, index);
  const uint64_t begin = fid_part_payload(set, index);
  const uint64_t bytes = (uint32_t)(fid_part_entries(set)[index + 1].offset - entry.offset) %
                         (1 << FID_PART_OFFSET_BITS);
  fid_open_part part = {.entry = entry,
                        .first_key = fid_part_first_key(set, index),
                        .first_rank = first_rank,
                        .gaps = fid_part_first_rank(set, index + 1) - first_rank - 1,
                        .factor = 1,
                        .words = set->payloads,
                        .begin = begin,
                        .end = begin + bytes,
                        .learned = set->learned};
  if (FID_UNLIKELY(entry.has_factor)) {
    FID_TRACE("part-odd-stride");
    const uint64_t field = fid_bits_peek(part.words, 8 * part.begin);
    const unsigned size = (unsigned)fid_low_bits(field, FID_PART_FACTOR_SIZE_BITS) + 1;
    part.factor = 2 * (fid_low_bits(field, 8 * size) >> FID_PART_FACTOR_SIZE_BITS) + 1;
    part.begin += size;
  }
  return part;
}

/* The last step that is at most x. x >= first_key. */
FID_INLINE uint64_t fid_part_step(const fid_open_part *part, uint64_t x) {
  const uint64_t scaled = (x - part->first_key) >> part->entry.shift;
  return part->entry.has_factor ? scaled / part->factor : scaled;
}

FID_INLINE uint64_t fid_part_key(const fid_open_part *part, uint64_t step) {
  return part->first_key + (step * part->factor << part->entry.shift);
}

/* ---- The payload of each code ---- */

/* A bit for each step. */
FID_INLINE fid_counted fid_part_bitmap(const fid_open_part *part) {
  return fid_counted_in(part->words, part->begin, 8 * (part->end - part->begin));
}

/* The steps of all keys but the first. */
FID_INLINE fid_list fid_part_list(const fid_open_part *part) {
  return fid_list_in(part->words, part->begin, part->end, part->gaps, part->entry.low_width);
}

/* The rank and the step of the key after each break. */
typedef struct fid_run_list {
  fid_list ranks, steps;
} fid_run_list;

FID_INLINE fid_run_list fid_part_run_list(const fid_open_part *part) {
  fid_run_list_header header;
  memcpy(&header, (const unsigned char *)part->words + part->begin, sizeof header);
  const uint64_t ranks = part->begin + sizeof header;
  const uint64_t steps = ranks + header.rank_bytes;
  return (fid_run_list){
      fid_list_in(part->words, ranks, steps, header.breaks, header.rank_width),
      fid_list_in(part->words, steps, part->end, header.breaks, part->entry.low_width)};
}

/* A list leaves out the 0 that its sequence starts with. */
FID_INLINE uint64_t fid_list_before_or_zero(fid_list list, fid_list_place place) {
  return place.rank > 0 ? fid_list_before(list, place) : 0;
}

typedef struct fid_run {
  uint64_t first_step, first_rank, gaps;
  fid_list_place place; /* in the list of steps, just after its own */
} fid_run;

/* The last run that begins at or before a step. */
FID_INLINE fid_run fid_run_through(const fid_open_part *part, fid_run_list runs, uint64_t step) {
  const fid_list_place place = fid_list_through(runs.steps, step);
  fid_run run = {.place = place};
  fid_list_place among_ranks = {place.rank, 0};
  if (place.rank > 0) {
    among_ranks.position = fid_counted_select(runs.ranks.high, FID_ONES, place.rank - 1);
    run.first_rank = fid_list_value_at(runs.ranks, place.rank - 1, among_ranks.position++);
    run.first_step = fid_list_before(runs.steps, place);
  }
  const uint64_t last_rank =
      place.rank < runs.ranks.count ? fid_list_after(runs.ranks, among_ranks) - 1 : part->gaps;
  run.gaps = last_rank - run.first_rank;
  return run;
}

FID_INLINE fid_learned_span fid_part_span(const fid_open_part *part) {
  FID_TRACE("part-learned");
  fid_learned_span span;
  memcpy(&span, (const unsigned char *)part->words + part->begin, sizeof span);
  return span;
}

/* The gap of a learned part that a step falls in. Past its last key, that gap ends at step 0. */
FID_INLINE fid_found_gap fid_part_gap(const fid_open_part *part, uint64_t step) {
  const fid_learned_span span = fid_part_span(part);
  if (step >= span.steps)
    return (fid_found_gap){part->gaps, span.steps, 0};
  const fid_found_gap gap = fid_gap_find(part->learned, span.first_sum + step);
  return (fid_found_gap){gap.index - span.first_gap, gap.before - span.first_sum,
                         gap.after - span.first_sum};
}

/* ---- Queries. `code` is the part's, apart so that a batch can make it a constant. ---- */

/* The rank of the last key at or before a step. */
FID_INLINE uint64_t fid_part_rank(const fid_open_part *part, fid_part_code code, uint64_t step) {
  if (code == FID_PART_LIST) {
    FID_TRACE("part-list");
    return fid_list_through(fid_part_list(part), step).rank;
  }
  if (code == FID_PART_RUN) {
    FID_TRACE("part-run");
    return fid_min(step, part->gaps);
  }
  if (code == FID_PART_BITMAP) {
    FID_TRACE("part-bitmap");
    const fid_counted bits = fid_part_bitmap(part);
    return step < bits.length - 1 ? fid_counted_rank(bits, step + 1) - 1 : part->gaps;
  }
  if (code == FID_PART_LEARNED)
    return fid_part_gap(part, step).index;
  FID_TRACE("part-run-list");
  const fid_run run = fid_run_through(part, fid_part_run_list(part), step);
  return run.first_rank + fid_min(step - run.first_step, run.gaps);
}

/* The step of that key. */
FID_INLINE uint64_t fid_part_pred(const fid_open_part *part, fid_part_code code, uint64_t step) {
  if (code == FID_PART_LIST) {
    const fid_list list = fid_part_list(part);
    return fid_list_before_or_zero(list, fid_list_through(list, step));
  }
  if (code == FID_PART_RUN)
    return fid_min(step, part->gaps);
  if (code == FID_PART_BITMAP) {
    const fid_counted bits = fid_part_bitmap(part);
    const uint64_t end = fid_counted_bit(bits, fid_min(step, bits.length - 1) + 1);
    uint64_t position;
    if (FID_LIKELY(fid_last_before(bits.words, FID_ONES, end, &position)))
      return position - fid_counted_bit(bits, 0);
    return fid_counted_select_distant(bits, fid_part_rank(part, code, step));
  }
  if (code == FID_PART_LEARNED)
    return fid_part_gap(part, step).before;
  const fid_run run = fid_run_through(part, fid_part_run_list(part), step);
  return fid_min(step, run.first_step + run.gaps);
}

/* The step of the key after that one, or 0 if the part has none. */
FID_INLINE uint64_t fid_part_next(const fid_open_part *part, fid_part_code code, uint64_t step) {
  if (code == FID_PART_LIST) {
    const fid_list list = fid_part_list(part);
    const fid_list_place place = fid_list_through(list, step);
    return place.rank < list.count ? fid_list_after(list, place) : 0;
  }
  if (code == FID_PART_RUN)
    return step < part->gaps ? step + 1 : 0;
  if (code == FID_PART_BITMAP) {
    const uint64_t rank = fid_part_rank(part, code, step);
    return rank < part->gaps ? fid_counted_next(fid_part_bitmap(part), step + 1, rank + 1) : 0;
  }
  if (code == FID_PART_LEARNED)
    return fid_part_gap(part, step).after;
  const fid_run_list runs = fid_part_run_list(part);
  const fid_run run = fid_run_through(part, runs, step);
  if (step - run.first_step < run.gaps)
    return step + 1;
  return run.place.rank < runs.steps.count ? fid_list_after(runs.steps, run.place) : 0;
}

/* The step of the key of rank i in a list or a bitmap. A bitmap reads as a list with no low bits,
 * which has a one for its first key and no zero for each bucket. */
FID_INLINE uint64_t fid_part_select_counted(const fid_open_part *part, uint64_t i) {
  const uint64_t is_list = part->entry.code / FID_PART_LIST;
  if (FID_UNLIKELY(i == 0))
    return 0;
  const fid_list list = fid_part_list(part);
  const uint64_t low = fid_field(list.low, i - 1);
  const uint64_t position = fid_counted_select(list.high, FID_ONES, i - is_list);
  return (position - (i & -is_list)) << list.low.width | low;
}

/* The same in a run list. */
FID_INLINE uint64_t fid_run_list_select(fid_run_list runs, uint64_t i) {
  const fid_list_place place = fid_list_through(runs.ranks, i);
  if (FID_UNLIKELY(place.rank == 0))
    return i;
  const uint64_t run = place.rank - 1;
  return fid_list_value_at(runs.steps, run, fid_counted_select(runs.steps.high, FID_ONES, run)) +
         (i - fid_list_before(runs.ranks, place));
}

/* The same in any part. i <= gaps. */
FID_INLINE uint64_t fid_part_select(const fid_open_part *part, fid_part_code code, uint64_t i) {
  if (code == FID_PART_RUN)
    return i;
  if (code == FID_PART_RUN_LIST)
    return fid_run_list_select(fid_part_run_list(part), i);
  if (code != FID_PART_LEARNED)
    return fid_part_select_counted(part, i);
  const fid_learned_span span = fid_part_span(part);
  return fid_gap_sum(part->learned, span.first_gap + i) - span.first_sum;
}

#endif
