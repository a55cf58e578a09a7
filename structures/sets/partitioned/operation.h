/* The operations that each come down to one key: the last at or before a target, or one of a rank.
 * The constant goes to inline functions, which keep one case. */
#ifndef FID_PARTITIONED_OPERATION_H
#define FID_PARTITIONED_OPERATION_H

#include "structures/components/bits/variant.h"

typedef enum fid_part_op {
  FID_PART_RANK,
  FID_PART_PRED,
  FID_PART_SUCC,
  FID_PART_MEMBER,
  FID_PART_SELECT
} fid_part_op;

typedef struct fid_key_range {
  uint64_t n, first_key, span;
} fid_key_range;

/* Rank and succ follow from the last key before x. */
FID_INLINE uint64_t fid_target_of(fid_part_op op, uint64_t x) {
  return op == FID_PART_RANK || op == FID_PART_SUCC ? x - 1 : x;
}

/* A target before the first key, or from the last on, needs no search. For x = 0 it wraps round to
 * 2^64 - 1, which is one of those. */
FID_INLINE bool fid_is_inside(fid_key_range keys, fid_part_op op, uint64_t x) {
  return op == FID_PART_SELECT ? x < keys.n : fid_target_of(op, x) - keys.first_key < keys.span;
}

FID_INLINE fid_answer fid_answer_outside(fid_key_range keys, fid_part_op op, uint64_t x) {
  const uint64_t first = keys.first_key, last = first + keys.span;
  if (op == FID_PART_RANK)
    return fid_some(x > first ? keys.n : 0);
  if (op == FID_PART_PRED)
    return x >= first ? fid_some(last) : fid_none();
  if (op == FID_PART_SUCC)
    return x <= first ? fid_some(first) : fid_none();
  return op == FID_PART_MEMBER ? fid_some(x == last) : fid_none();
}

#endif
