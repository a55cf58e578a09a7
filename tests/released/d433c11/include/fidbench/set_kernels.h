/* Turns the operations that a set structure has natively into a full kernel table. Range checks
 * and every derived operation live here and nowhere else. Include it once for each table, after
 * defining these; it undefines them again.
 *
 *   FID_SET_NAME      the name of the `const fid_kernel[]` to define
 *   FID_SET_TYPE      the instance type; it has a member `fid_set_shape shape`
 *
 * and any of the following. They are called with arguments in range only, but n may be 0.
 *
 *   FID_SET_RANK      uint64_t   (const T *, uint64_t x)              x <= max_key
 *   FID_SET_SELECT    uint64_t   (const T *, uint64_t i)              i < n
 *   FID_SET_SELECT0   uint64_t   (const T *, uint64_t i)              i < U - n
 *   FID_SET_PRED      fid_answer (const T *, uint64_t x)              x <= max_key
 *   FID_SET_SUCC      fid_answer (const T *, uint64_t x)              x <= max_key
 *   FID_SET_MEMBER    bool       (const T *, uint64_t x)              x <= max_key
 *   FID_SET_COUNT     uint64_t   (const T *, uint64_t a, uint64_t b)  a <= b <= max_key
 *
 * Rank gives rank0, member and count; rank and select together give pred, succ and select0.
 *
 *   FID_SET_<OP>_BATCH  a fid_answer_loop for that operation. It gets any arguments.
 *   FID_SET_EXTRA       further table entries, separated by commas
 *   FID_SET_STORAGE     replaces `const` in the table's definition, such as `static const` */
#include "set.h"

#define FID_SET_FN(op) FID_JOIN(FID_SET_NAME, _##op)
#define FID_SET_QUERY(op)                                                                          \
  FID_LOOP_ATTRIBUTES static inline fid_answer FID_SET_FN(op)(const FID_SET_TYPE *self,            \
                                                              const uint64_t *args)
#define FID_SET_EXPANDED_LOOPS(query, arity) FID_DEFINE_LOOPS(query, FID_SET_TYPE, arity)
#define FID_SET_LOOPS(op, arity) FID_SET_EXPANDED_LOOPS(FID_SET_FN(op), arity)
#define FID_SET_EXPANDED_ENTRY(name, query, batch) FID_KERNEL(name, query, batch)
#define FID_SET_ENTRY(op, batch) FID_SET_EXPANDED_ENTRY(#op, FID_SET_FN(op), batch)

/* clang-format off */

/* ---- Derived operations ---- */

#ifdef FID_SET_RANK
/* Keys <= x, for x <= max_key. */
FID_LOOP_ATTRIBUTES static inline uint64_t FID_SET_FN(through)(const FID_SET_TYPE *self, uint64_t x) {
  return x == self->shape.max_key ? self->shape.n : FID_SET_RANK(self, x + 1);
}
#endif

#if defined(FID_SET_RANK) && defined(FID_SET_SELECT) && !defined(FID_SET_PRED)
FID_LOOP_ATTRIBUTES static inline fid_answer FID_SET_FN(derive_pred)(const FID_SET_TYPE *self, uint64_t x) {
  const uint64_t through = FID_SET_FN(through)(self, x);
  return through > 0 ? fid_some(FID_SET_SELECT(self, through - 1)) : fid_none();
}
#define FID_SET_PRED FID_SET_FN(derive_pred)
#endif

#if defined(FID_SET_RANK) && defined(FID_SET_SELECT) && !defined(FID_SET_SUCC)
FID_LOOP_ATTRIBUTES static inline fid_answer FID_SET_FN(derive_succ)(const FID_SET_TYPE *self, uint64_t x) {
  const uint64_t below = FID_SET_RANK(self, x);
  return below < self->shape.n ? fid_some(FID_SET_SELECT(self, below)) : fid_none();
}
#define FID_SET_SUCC FID_SET_FN(derive_succ)
#endif

#if defined(FID_SET_RANK) && defined(FID_SET_SELECT) && !defined(FID_SET_SELECT0)
/* Key j has select(j) - j non-keys below it. Binary search counts the keys with at most i. */
FID_LOOP_ATTRIBUTES static inline uint64_t FID_SET_FN(derive_select0)(const FID_SET_TYPE *self, uint64_t i) {
  uint64_t low = 0, high = self->shape.n;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (FID_SET_SELECT(self, middle) - middle <= i)
      low = middle + 1;
    else
      high = middle;
  }
  return i + low;
}
#define FID_SET_SELECT0 FID_SET_FN(derive_select0)
#endif

#if defined(FID_SET_PRED) && !defined(FID_SET_MEMBER)
FID_LOOP_ATTRIBUTES static inline bool FID_SET_FN(derive_member)(const FID_SET_TYPE *self, uint64_t x) {
  const fid_answer pred = FID_SET_PRED(self, x);
  return pred.found && pred.value == x;
}
#define FID_SET_MEMBER FID_SET_FN(derive_member)
#elif defined(FID_SET_RANK) && !defined(FID_SET_MEMBER)
FID_LOOP_ATTRIBUTES static inline bool FID_SET_FN(derive_member)(const FID_SET_TYPE *self, uint64_t x) {
  return FID_SET_FN(through)(self, x) != FID_SET_RANK(self, x);
}
#define FID_SET_MEMBER FID_SET_FN(derive_member)
#endif

#if defined(FID_SET_RANK) && !defined(FID_SET_COUNT)
FID_LOOP_ATTRIBUTES static inline uint64_t FID_SET_FN(derive_count)(const FID_SET_TYPE *self, uint64_t a, uint64_t b) {
  return FID_SET_FN(through)(self, b) - FID_SET_RANK(self, a);
}
#define FID_SET_COUNT FID_SET_FN(derive_count)
#endif

/* ---- Range checks and loops ---- */

#ifdef FID_SET_RANK
FID_SET_QUERY(rank) {
  return fid_some(args[0] > self->shape.max_key ? self->shape.n : FID_SET_RANK(self, args[0]));
}
FID_SET_QUERY(rank0) {
  if (args[0] > self->shape.max_key)
    return fid_some(self->shape.max_key + 1 - self->shape.n);
  return fid_some(args[0] - FID_SET_RANK(self, args[0]));
}
FID_SET_LOOPS(rank, 1)
FID_SET_LOOPS(rank0, 1)
#endif

#ifdef FID_SET_SELECT
FID_SET_QUERY(select) {
  return args[0] < self->shape.n ? fid_some(FID_SET_SELECT(self, args[0])) : fid_none();
}
FID_SET_LOOPS(select, 1)
#endif

#ifdef FID_SET_SELECT0
FID_SET_QUERY(select0) {
  return fid_has_non_key(&self->shape, args[0]) ? fid_some(FID_SET_SELECT0(self, args[0])) : fid_none();
}
FID_SET_LOOPS(select0, 1)
#endif

#ifdef FID_SET_PRED
FID_SET_QUERY(pred) {
  return FID_SET_PRED(self, args[0] < self->shape.max_key ? args[0] : self->shape.max_key);
}
FID_SET_LOOPS(pred, 1)
#endif

#ifdef FID_SET_SUCC
FID_SET_QUERY(succ) {
  return args[0] <= self->shape.max_key ? FID_SET_SUCC(self, args[0]) : fid_none();
}
FID_SET_LOOPS(succ, 1)
#endif

#ifdef FID_SET_MEMBER
FID_SET_QUERY(member) {
  return fid_some(args[0] <= self->shape.max_key && FID_SET_MEMBER(self, args[0]));
}
FID_SET_LOOPS(member, 1)
#endif

#ifdef FID_SET_COUNT
FID_SET_QUERY(count) {
  const uint64_t last = args[1] < self->shape.max_key ? args[1] : self->shape.max_key;
  return fid_some(args[0] <= last ? FID_SET_COUNT(self, args[0], last) : 0);
}
FID_SET_LOOPS(count, 2)
#endif

/* ---- The table ---- */

#ifndef FID_SET_RANK_BATCH
#define FID_SET_RANK_BATCH NULL
#endif
#ifndef FID_SET_RANK0_BATCH
#define FID_SET_RANK0_BATCH NULL
#endif
#ifndef FID_SET_SELECT_BATCH
#define FID_SET_SELECT_BATCH NULL
#endif
#ifndef FID_SET_SELECT0_BATCH
#define FID_SET_SELECT0_BATCH NULL
#endif
#ifndef FID_SET_PRED_BATCH
#define FID_SET_PRED_BATCH NULL
#endif
#ifndef FID_SET_SUCC_BATCH
#define FID_SET_SUCC_BATCH NULL
#endif
#ifndef FID_SET_MEMBER_BATCH
#define FID_SET_MEMBER_BATCH NULL
#endif
#ifndef FID_SET_COUNT_BATCH
#define FID_SET_COUNT_BATCH NULL
#endif
#ifndef FID_SET_STORAGE
#define FID_SET_STORAGE const
#endif

FID_SET_STORAGE fid_kernel FID_SET_NAME[] = {
#ifdef FID_SET_RANK
    FID_SET_ENTRY(rank, FID_SET_RANK_BATCH),
#endif
#ifdef FID_SET_RANK
    FID_SET_ENTRY(rank0, FID_SET_RANK0_BATCH),
#endif
#ifdef FID_SET_SELECT
    FID_SET_ENTRY(select, FID_SET_SELECT_BATCH),
#endif
#ifdef FID_SET_SELECT0
    FID_SET_ENTRY(select0, FID_SET_SELECT0_BATCH),
#endif
#ifdef FID_SET_PRED
    FID_SET_ENTRY(pred, FID_SET_PRED_BATCH),
#endif
#ifdef FID_SET_SUCC
    FID_SET_ENTRY(succ, FID_SET_SUCC_BATCH),
#endif
#ifdef FID_SET_MEMBER
    FID_SET_ENTRY(member, FID_SET_MEMBER_BATCH),
#endif
#ifdef FID_SET_COUNT
    FID_SET_ENTRY(count, FID_SET_COUNT_BATCH),
#endif
#ifdef FID_SET_EXTRA
    FID_SET_EXTRA,
#endif
    FID_KERNEL_END};

/* clang-format on */

#undef FID_SET_NAME
#undef FID_SET_TYPE
#undef FID_SET_EXTRA
#undef FID_SET_STORAGE
#undef FID_SET_FN
#undef FID_SET_QUERY
#undef FID_SET_EXPANDED_LOOPS
#undef FID_SET_LOOPS
#undef FID_SET_EXPANDED_ENTRY
#undef FID_SET_ENTRY
#undef FID_SET_RANK
#undef FID_SET_SELECT
#undef FID_SET_SELECT0
#undef FID_SET_PRED
#undef FID_SET_SUCC
#undef FID_SET_MEMBER
#undef FID_SET_COUNT
#undef FID_SET_RANK_BATCH
#undef FID_SET_RANK0_BATCH
#undef FID_SET_SELECT_BATCH
#undef FID_SET_SELECT0_BATCH
#undef FID_SET_PRED_BATCH
#undef FID_SET_SUCC_BATCH
#undef FID_SET_MEMBER_BATCH
#undef FID_SET_COUNT_BATCH
