#include "structures/components/bits/pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/partitioned/operation.h"
#include "structures/sets/partitioned/part.h"
#include "structures/sets/partitioned/scan.h"

FID_INLINE fid_key_range range_of(const fid_partitioned *set) {
  return (fid_key_range){set->shape.n, set->first_key, set->span};
}

FID_INLINE uint64_t find_part(const fid_partitioned *set, fid_part_op op, uint64_t x) {
  return op == FID_PART_SELECT ? fid_part_of_rank(set, x)
                               : fid_part_of_key(set, fid_target_of(op, x));
}

FID_INLINE fid_answer answer_in(const fid_partitioned *set, fid_part_op op, uint64_t index,
                                fid_part_code code, uint64_t x) {
  const fid_open_part part = fid_part_open(set, index);
  if (op == FID_PART_SELECT)
    return fid_some(fid_part_key(&part, fid_part_select(&part, code, x - part.first_rank)));
  const uint64_t step = fid_part_step(&part, fid_target_of(op, x));
  if (op == FID_PART_RANK)
    return fid_some(part.first_rank + fid_part_rank(&part, code, step) + 1);
  if (op == FID_PART_SUCC) {
    const uint64_t next = fid_part_next(&part, code, step);
    return fid_some(next > 0 ? fid_part_key(&part, next) : fid_part_first_key(set, index + 1));
  }
  const uint64_t pred = fid_part_key(&part, fid_part_pred(&part, code, step));
  return fid_some(op == FID_PART_MEMBER ? pred == x : pred);
}

/* ---- One query at a time ---- */

FID_INLINE fid_answer answer(const fid_partitioned *set, fid_part_op op, uint64_t x) {
  if (!fid_is_inside(range_of(set), op, x))
    return fid_answer_outside(range_of(set), op, x);
  const uint64_t index = find_part(set, op, x);
  switch (fid_part_code_of(fid_part_entries(set)[index])) {
  case FID_PART_LIST:
    return answer_in(set, op, index, FID_PART_LIST, x);
  case FID_PART_RUN:
    return answer_in(set, op, index, FID_PART_RUN, x);
  case FID_PART_BITMAP:
    return answer_in(set, op, index, FID_PART_BITMAP, x);
  case FID_PART_LEARNED:
    return answer_in(set, op, index, FID_PART_LEARNED, x);
  default:
    return answer_in(set, op, index, FID_PART_RUN_LIST, x);
  }
}

FID_OUTLINE uint64_t parts_rank(const fid_partitioned *set, uint64_t x) {
  return answer(set, FID_PART_RANK, x).value;
}

FID_OUTLINE uint64_t select_in_any(const fid_partitioned *set, uint64_t i) {
  return answer(set, FID_PART_SELECT, i).value;
}

FID_OUTLINE uint64_t select_in_learned(const fid_partitioned *set, uint64_t index, uint64_t i) {
  return answer_in(set, FID_PART_SELECT, index, FID_PART_LEARNED, i).value;
}

/* Select's count of instructions decides how far a core gets into the next query while this one
 * waits. So wide ranks and learned parts stand apart. Lists and bitmaps share a path. */
FID_OUTLINE uint64_t parts_select(const fid_partitioned *set, uint64_t i) {
  if (FID_UNLIKELY(set->shape.n > UINT32_MAX))
    return select_in_any(set, i);
  const uint64_t index = fid_part_of_rank(set, i);
  const fid_part_entry entry = fid_part_entries(set)[index];
  if (entry.code == FID_PART_RUN_LIST)
    return answer_in(set, FID_PART_SELECT, index, FID_PART_RUN_LIST, i).value;
  if (entry.code != FID_PART_RUN)
    return answer_in(set, FID_PART_SELECT, index, FID_PART_LIST, i).value;
  return fid_part_code_of(entry) == FID_PART_LEARNED
             ? select_in_learned(set, index, i)
             : answer_in(set, FID_PART_SELECT, index, FID_PART_RUN, i).value;
}

FID_OUTLINE fid_answer parts_pred(const fid_partitioned *set, uint64_t x) {
  return answer(set, FID_PART_PRED, x);
}

FID_OUTLINE fid_answer parts_succ(const fid_partitioned *set, uint64_t x) {
  return answer(set, FID_PART_SUCC, x);
}

/* A key has its value less its rank non-keys before it. This finds the last key with at most i, by
 * bisecting the parts and then the keys of one. */
FID_OUTLINE uint64_t parts_select0(const fid_partitioned *set, uint64_t i) {
  if (i < set->first_key)
    return i;
  uint64_t index = 0, rank = 0;
  for (uint64_t count = set->parts; count > 1; count -= count / 2) {
    const uint64_t middle = index + count / 2;
    const uint64_t before = fid_part_first_key(set, middle) - fid_part_first_rank(set, middle);
    index = fid_choose(before <= i, middle, index);
  }
  const fid_open_part part = fid_part_open(set, index);
  for (uint64_t count = part.gaps + 1; count > 1; count -= count / 2) {
    const uint64_t middle = rank + count / 2;
    const uint64_t key =
        fid_part_key(&part, fid_part_select(&part, fid_part_code_of(part.entry), middle));
    rank = fid_choose(key - (part.first_rank + middle) <= i, middle, rank);
  }
  return i + part.first_rank + rank + 1;
}

/* ---- Batches. Each step runs over a whole group of queries and prefetches for the next. The
 * queries are sorted by their parts' codes, so that no branch has to guess a code. ---- */

/* Some of a group's queries, by their places in it. */
typedef struct selection {
  uint8_t places[FID_PIPELINE_GROUP];
  size_t count;
} selection;

FID_INLINE void prefetch_inside(const fid_partitioned *set, fid_part_op op, uint64_t index,
                                fid_part_code code, uint64_t x) {
  const fid_open_part part = fid_part_open(set, index);
  const uint64_t wanted =
      op == FID_PART_SELECT ? x - part.first_rank : fid_part_step(&part, fid_target_of(op, x));
  if (code == FID_PART_BITMAP) {
    const fid_counted bits = fid_part_bitmap(&part);
    fid_counted_prefetch(bits, op == FID_PART_SELECT
                                   ? fid_counted_find_line(bits, FID_ONES, wanted)
                                   : fid_min(wanted, bits.length - 1) / FID_LINE_BITS);
  } else if (code == FID_PART_RUN_LIST) {
    const fid_run_list runs = fid_part_run_list(&part);
    fid_list_prefetch_through(op == FID_PART_SELECT ? runs.ranks : runs.steps, wanted);
  } else if (op == FID_PART_SELECT) {
    fid_list_prefetch_select(fid_part_list(&part), wanted - (wanted > 0));
  } else {
    fid_list_prefetch_through(fid_part_list(&part), wanted);
  }
}

/* Payloads that fit the second-level cache gain less from that than it costs. */
FID_INLINE bool is_large(const fid_partitioned *set) {
  return fid_part_payload(set, set->parts - 1) > 1 << 20;
}

FID_INLINE void answer_code(const fid_partitioned *set, fid_part_op op, fid_part_code code,
                            const selection *by_code, const uint64_t *parts, const uint64_t *args,
                            fid_answer *restrict out) {
  const uint8_t *places = by_code[code].places, *end = places + by_code[code].count;
  if (code != FID_PART_RUN && code != FID_PART_LEARNED && is_large(set))
    for (const uint8_t *place = places; place < end; place++)
      prefetch_inside(set, op, parts[*place], code, args[*place]);
  for (const uint8_t *place = places; place < end; place++)
    out[*place] = answer_in(set, op, parts[*place], code, args[*place]);
}

FID_INLINE void answer_group(const fid_partitioned *set, fid_part_op op, const uint64_t *args,
                             size_t count, fid_answer *restrict out) {
  selection inside = {0}, by_code[FID_PART_CODES] = {0};
  uint64_t parts[FID_PIPELINE_GROUP];
  for (size_t place = 0; place < count; place++) {
    out[place] = fid_answer_outside(range_of(set), op, args[place]);
    inside.places[inside.count] = (uint8_t)place;
    inside.count += fid_is_inside(range_of(set), op, args[place]);
  }
  for (size_t k = 0; k < inside.count; k++) {
    const size_t place = inside.places[k];
    parts[place] = find_part(set, op, args[place]);
    fid_prefetch(&fid_part_entries(set)[parts[place]]);
  }
  for (size_t k = 0; k < inside.count; k++) {
    const uint8_t place = inside.places[k];
    selection *alike = &by_code[fid_part_code_of(fid_part_entries(set)[parts[place]])];
    alike->places[alike->count++] = place;
    fid_prefetch_near(set->payloads, fid_part_payload(set, parts[place]));
  }
  answer_code(set, op, FID_PART_RUN, by_code, parts, args, out);
  answer_code(set, op, FID_PART_BITMAP, by_code, parts, args, out);
  answer_code(set, op, FID_PART_RUN_LIST, by_code, parts, args, out);
  answer_code(set, op, FID_PART_LEARNED, by_code, parts, args, out);
  answer_code(set, op, FID_PART_LIST, by_code, parts, args, out);
}

#define DEFINE_BATCH(name, op)                                                                     \
  static void name(const void *self, const uint64_t *args, size_t count, fid_answer *out) {        \
    for (size_t first = 0; first < count; first += FID_PIPELINE_GROUP)                             \
      answer_group(self, op, args + first, fid_min(FID_PIPELINE_GROUP, count - first),             \
                   out + first);                                                                   \
  }

DEFINE_BATCH(rank_batch, FID_PART_RANK)
DEFINE_BATCH(select_batch, FID_PART_SELECT)
DEFINE_BATCH(pred_batch, FID_PART_PRED)
DEFINE_BATCH(succ_batch, FID_PART_SUCC)
DEFINE_BATCH(member_batch, FID_PART_MEMBER)

FID_DEFINE_SCAN(fid_parts_decode, fid_partitioned)

#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_MEMBER_BATCH member_batch
#define FID_SET_NAME FID_ISA_NAME(fid_partitioned_kernels)
#define FID_SET_TYPE fid_partitioned
#define FID_SET_RANK parts_rank
#define FID_SET_SELECT parts_select
#define FID_SET_SELECT0 parts_select0
#define FID_SET_PRED parts_pred
#define FID_SET_SUCC parts_succ
#define FID_SET_EXTRA FID_SCAN_KERNEL(fid_parts_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_partitioned_kernels, fid_partitioned)
