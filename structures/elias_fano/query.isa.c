#include "structures/bits/pipeline.h"
#include "structures/elias_fano/adapter.h"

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

/* ---- Batches. Each prefetches a sample, then the high bits, then the low bits. ---- */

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
    const unsigned char *tail = fid_byte_at(ef->low.words, fid_ef_tail_position(ef, ones, first));
    fid_prefetch(tail);
    fid_prefetch(tail + FID_LINE_BYTES / 2 - 1);
  }
}

FID_INLINE void rank_stage(const fid_ef_set *set, unsigned stage, uint64_t x, uint64_t *end,
                           fid_answer *out) {
  const fid_ef *ef = &set->stored;
  if (FID_UNLIKELY(x > ef->max_value))
    *out = fid_some(ef->count);
  else if (stage < SEARCH_STAGES - 1)
    prepare_search(ef, stage, x, end);
  else
    *out = fid_some(fid_ef_count_in(ef, *end, x, false));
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
FID_DEFINE_PIPELINE(rank_batch, fid_ef_set, uint64_t, SEARCH_STAGES, rank_stage)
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
#include "fidbench/set_kernels.h"
