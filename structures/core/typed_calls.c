/* The typed queries on a set. */
#include <errno.h>

#include "structures/core/structure.h"

static inline fid_answer ask(const fid_structure *set, const fid_kernel *kernel,
                             const uint64_t *args) {
  if (FID_UNLIKELY(kernel == NULL)) {
    errno = ENOTSUP;
    return fid_none();
  }
  fid_answer answer;
  kernel->answer(set->self, args, 1, &answer);
  return answer;
}

/* ---- For structures without calls of their own. `self` is the fid_structure. ---- */

#define THROUGH_KERNEL(op, result, part)                                                           \
  static result op##_by_kernel(const void *self, uint64_t x) {                                     \
    const fid_structure *set = self;                                                               \
    return ask(set, set->queries.op, &x) part;                                                     \
  }

THROUGH_KERNEL(rank, uint64_t, .value)
THROUGH_KERNEL(select, fid_answer, )
THROUGH_KERNEL(pred, fid_answer, )
THROUGH_KERNEL(succ, fid_answer, )
THROUGH_KERNEL(member, bool, .value != 0)

void fid_choose_calls(fid_structure *set, const fid_set_calls *own) {
  static const fid_set_calls by_kernel = {rank_by_kernel, select_by_kernel, pred_by_kernel,
                                          succ_by_kernel, member_by_kernel};
  set->queries.calls = own != NULL ? *own : by_kernel;
  set->queries.self = own != NULL ? set->self : set;
}

/* ---- The calls ---- */

uint64_t fid_rank(const fid_structure *set, uint64_t x) {
  return set->queries.calls.rank(set->queries.self, x);
}

fid_answer fid_select(const fid_structure *set, uint64_t i) {
  return set->queries.calls.select(set->queries.self, i);
}

fid_answer fid_pred(const fid_structure *set, uint64_t x) {
  return set->queries.calls.pred(set->queries.self, x);
}

fid_answer fid_succ(const fid_structure *set, uint64_t x) {
  return set->queries.calls.succ(set->queries.self, x);
}

bool fid_member(const fid_structure *set, uint64_t x) {
  return set->queries.calls.member(set->queries.self, x);
}

uint64_t fid_rank0(const fid_structure *set, uint64_t x) {
  return ask(set, set->queries.rank0, &x).value;
}

fid_answer fid_select0(const fid_structure *set, uint64_t i) {
  return ask(set, set->queries.select0, &i);
}

uint64_t fid_count(const fid_structure *set, uint64_t first, uint64_t last) {
  return ask(set, set->queries.count, (const uint64_t[]){first, last}).value;
}

uint64_t fid_key_count(const fid_structure *set) {
  return set->shape.n;
}

uint64_t fid_max_key(const fid_structure *set) {
  return set->shape.max_key;
}
