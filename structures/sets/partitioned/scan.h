/* Decoding consecutive keys, a part at a time. Each function writes exactly `count` > 0 steps from
 * rank i on, with `offset` added. */
#ifndef FID_PARTITIONED_SCAN_H
#define FID_PARTITIONED_SCAN_H

#include "structures/components/bits/decode.h"
#include "structures/sets/partitioned/learned/scan.h"
#include "structures/sets/partitioned/part.h"

/* Here `count` may be 0. */
FID_OUTLINE void fid_list_decode(const fid_list *list, uint64_t i, size_t count, uint64_t offset,
                                 uint64_t *steps) {
  for (size_t found; count > 0; i += found, steps += found, count -= found) {
    const uint64_t start = fid_counted_select(list->high, FID_ONES, i);
    uint16_t buckets[FID_ONES_ROOM];
    found =
        fid_spread_ones(list->high.words, fid_counted_bit(list->high, start), count, true, buckets);
    fid_join_fields(list->low.words, fid_fields_from(list->low, i).position, list->low.width,
                    buckets, ((start - i - 1) << list->low.width) + offset, found, steps);
  }
}

FID_INLINE void fid_bitmap_decode(fid_counted bits, uint64_t i, size_t count, uint64_t offset,
                                  uint64_t *steps) {
  for (size_t found; count > 0; i += found, steps += found, count -= found) {
    const uint64_t start = fid_counted_select(bits, FID_ONES, i);
    found = fid_decode_ones(bits.words, fid_counted_bit(bits, start), start + offset, count, steps);
  }
}

/* A step less its rank is constant within a run, and grows from one run to the next. So that is
 * written where each run begins and carried on as a maximum, with no branch on a run's length. */
FID_INLINE void fid_run_list_decode(const fid_open_part *part, uint64_t i, size_t count,
                                    uint64_t offset, uint64_t *steps) {
  const fid_run_list runs = fid_part_run_list(part);
  const uint64_t first = i > 0 ? fid_list_through(runs.ranks, i).rank : 0;
  const size_t breaks = fid_list_through(runs.ranks, i + count - 1).rank - first;
  uint64_t ranks[FID_SCAN_CHUNK], starts[FID_SCAN_CHUNK];
  fid_list_decode(&runs.ranks, first, breaks, 0, ranks);
  fid_list_decode(&runs.steps, first, breaks, 0, starts);
  memset(steps, 0, count * sizeof *steps);
  for (size_t k = 0; k < breaks; k++)
    steps[ranks[k] - i] = starts[k] - ranks[k];
  uint64_t excess = first > 0 ? fid_part_select(part, FID_PART_RUN_LIST, i) - i : 0;
  for (size_t k = 0; k < count; k++) {
    excess = fid_max(excess, steps[k]);
    steps[k] = offset + i + k + excess;
  }
}

FID_INLINE void fid_part_decode(const fid_open_part *part, uint64_t i, size_t count,
                                uint64_t offset, uint64_t *steps) {
  const fid_part_code code = fid_part_code_of(part->entry);
  if (code == FID_PART_LIST) {
    const fid_list list = fid_part_list(part);
    const size_t unlisted = i == 0;
    steps[0] = offset;
    fid_list_decode(&list, i + unlisted - 1, count - unlisted, offset, steps + unlisted);
  } else if (code == FID_PART_RUN) {
    for (size_t k = 0; k < count; k++)
      steps[k] = offset + i + k;
  } else if (code == FID_PART_BITMAP) {
    fid_bitmap_decode(fid_part_bitmap(part), i, count, offset, steps);
  } else if (code == FID_PART_RUN_LIST) {
    fid_run_list_decode(part, i, count, offset, steps);
  } else {
    const fid_learned_span span = fid_part_span(part);
    fid_gap_sums_decode(part->learned, span.first_gap + i, count, offset - span.first_sum, 1,
                        steps);
  }
}

/* The `decode` of <fidbench/scan.h>. */
FID_OUTLINE size_t fid_parts_decode(const fid_partitioned *set, uint64_t i, size_t count,
                                    uint64_t *keys) {
  uint64_t index = fid_part_of_rank(set, i);
  for (size_t done = 0, taken; done < count; done += taken, index++) {
    const fid_open_part part = fid_part_open(set, index);
    const uint64_t rank = i + done - part.first_rank;
    const bool strided = part.entry.has_factor || part.entry.shift > 0;
    taken = fid_min(count - done, part.gaps + 1 - rank);
    fid_part_decode(&part, rank, taken, strided ? 0 : part.first_key, keys + done);
    for (size_t k = done; strided && k < done + taken; k++)
      keys[k] = fid_part_key(&part, keys[k]);
  }
  return count;
}

#endif
