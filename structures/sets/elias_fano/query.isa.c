#include "structures/components/bits/pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/elias_fano/adapter.h"
#include "structures/sets/elias_fano/scan.h"

FID_INLINE uint64_t ef_rank(const fid_ef_set *set, uint64_t x) {
  return fid_ef_rank(&set->stored, x);
}

FID_INLINE uint64_t ef_select(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select(&set->stored, i);
}

FID_INLINE uint64_t ef_select0(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select0(&set->stored, i);
}

FID_INLINE fid_answer ef_pred(const fid_ef_set *set, uint64_t x) {
  return fid_ef_pred(&set->stored, x);
}

FID_INLINE fid_answer ef_succ(const fid_ef_set *set, uint64_t x) {
  return fid_ef_succ(&set->stored, x);
}

FID_INLINE bool ef_member(const fid_ef_set *set, uint64_t x) {
  return fid_ef_member(&set->stored, x);
}

FID_INLINE size_t ef_decode(const fid_ef_set *set, uint64_t i, size_t count, uint64_t *keys) {
  return fid_ef_decode(&set->stored, i, count, 0, keys);
}

FID_DEFINE_SCAN(ef_decode, fid_ef_set)

/* ---- Batches. Each prefetches the high bits, then the low bits. ---- */

FID_INLINE void select_stage(const fid_ef_set *set, unsigned stage, uint64_t i,
                             const void *state __attribute__((unused)), fid_answer *out) {
  const fid_ef *ef = &set->stored;
  if (FID_UNLIKELY(i >= ef->count)) {
    *out = fid_none();
  } else if (stage == 0) {
    fid_select_prefetch_sample(&ef->ones, i);
    fid_prefetch_entry(&ef->low, i);
  } else if (stage == 1) {
    fid_prefetch_line_at(ef->high, fid_select_hint(&ef->ones, i));
  } else {
    *out = fid_some(fid_ef_select(ef, i));
  }
}

enum { SEARCH_STAGES = 4 };

FID_INLINE void prefetch_tail(const fid_ef *ef, uint64_t position) {
  fid_prefetch(fid_byte_at(ef->low.words, position));
  fid_prefetch(fid_byte_at(ef->low.words, position) + FID_LINE_BYTES / 2 - 1);
}

/* The stages before the last, for x <= max_value. They leave the end of x's bucket in *end. */
FID_INLINE void prepare_search(const fid_ef *ef, unsigned stage, uint64_t x, uint64_t *end) {
  const uint64_t bucket = x >> ef->low.width;
  if (stage == 0) {
    fid_select_prefetch_sample(&ef->zeros, bucket);
  } else if (stage == 1) {
    fid_prefetch_line_at(ef->high, fid_select_hint(&ef->zeros, bucket));
  } else {
    *end = fid_ef_bucket_end(ef, bucket);
    const uint64_t first = *end - fid_min(*end, FID_EF_TAIL);
    const uint64_t ones = fid_ef_tail_ones(ef, bucket, first);
    prefetch_tail(ef, fid_ef_tail_position(ef, ones, first));
  }
}

/* In an empty bucket, which is about every other one, the bucket's end is the rank. So only the
 * other queries are kept, without a branch, for the stages that read low bits. */
FID_INLINE void rank_group(const fid_ef *ef, const uint64_t *args, size_t count,
                           fid_answer *restrict out) {
  uint8_t kept[FID_PIPELINE_GROUP];
  size_t kept_count = 0;
  for (size_t k = 0; k < count; k++)
    fid_prefetch_line_at(
        ef->high, fid_select_hint(&ef->zeros, fid_min(args[k], ef->max_value) >> ef->low.width));
  for (size_t k = 0; k < count; k++) {
    if (FID_UNLIKELY(args[k] > ef->max_value)) {
      out[k] = fid_some(ef->count);
      continue;
    }
    const uint64_t bucket = args[k] >> ef->low.width, end = fid_ef_bucket_end(ef, bucket);
    out[k] = fid_some(end);
    kept[kept_count] = (uint8_t)k;
    kept_count += fid_bit_get(ef->high, fid_max(end + bucket, 1) - 1);
  }
  for (size_t i = 0; i < kept_count; i++) {
    const uint64_t end = out[kept[i]].value;
    prefetch_tail(ef, (end - fid_min(end, FID_EF_TAIL)) * ef->low.width);
  }
  for (size_t i = 0; i < kept_count; i++)
    out[kept[i]].value = fid_ef_count_in(ef, out[kept[i]].value, args[kept[i]], false);
}

static void rank_batch(const void *self, const uint64_t *args, size_t count,
                       fid_answer *restrict out) {
  for (size_t first = 0; first < count; first += FID_PIPELINE_GROUP)
    rank_group(&((const fid_ef_set *)self)->stored, args + first,
               fid_min(FID_PIPELINE_GROUP, count - first), out + first);
}

FID_INLINE void pred_stage(const fid_ef_set *set, unsigned stage, uint64_t x, uint64_t *end,
                           fid_answer *out) {
  const fid_ef *ef = &set->stored;
  x = fid_min(x, ef->max_value);
  if (stage < SEARCH_STAGES - 1)
    prepare_search(ef, stage, x, end);
  else
    *out = fid_ef_pred_given(ef, x, fid_ef_count_in(ef, *end, x, true));
}

FID_INLINE void succ_stage(const fid_ef_set *set, unsigned stage, uint64_t x, uint64_t *end,
                           fid_answer *out) {
  const fid_ef *ef = &set->stored;
  if (FID_UNLIKELY(x > ef->max_value))
    *out = fid_none();
  else if (stage < SEARCH_STAGES - 1)
    prepare_search(ef, stage, x, end);
  else
    *out = fid_ef_succ_given(ef, x, fid_ef_count_in(ef, *end, x, false));
}

FID_DEFINE_PIPELINE(select_batch, fid_ef_set, char, 3, select_stage)
FID_DEFINE_PIPELINE(pred_batch, fid_ef_set, uint64_t, SEARCH_STAGES, pred_stage)
FID_DEFINE_PIPELINE(succ_batch, fid_ef_set, uint64_t, SEARCH_STAGES, succ_stage)

#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_NAME FID_ISA_NAME(fid_ef_kernels)
#define FID_SET_TYPE fid_ef_set
#define FID_SET_RANK ef_rank
#define FID_SET_SELECT ef_select
#define FID_SET_SELECT0 ef_select0
#define FID_SET_PRED ef_pred
#define FID_SET_SUCC ef_succ
#define FID_SET_MEMBER ef_member
#define FID_SET_EXTRA FID_SCAN_KERNEL(ef_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_ef_kernels, fid_ef_set)
