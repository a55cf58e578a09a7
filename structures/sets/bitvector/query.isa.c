#include "structures/components/bits/decode.h"
#include "structures/components/bits/pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/bitvector/adapter.h"

FID_INLINE uint64_t bits_rank(const fid_bitvector_set *set, uint64_t x) {
  return fid_bitvector_rank(&set->bits, x);
}

FID_INLINE uint64_t bits_select(const fid_bitvector_set *set, uint64_t i) {
  return fid_bitvector_select1(&set->bits, i);
}

FID_INLINE uint64_t bits_select0(const fid_bitvector_set *set, uint64_t i) {
  return fid_bitvector_select0(&set->bits, i);
}

FID_INLINE bool bits_member(const fid_bitvector_set *set, uint64_t x) {
  return fid_bitvector_get(&set->bits, x);
}

/* The last key before x. */
FID_OUTLINE fid_answer distant_pred(const fid_bitvector_set *set, uint64_t x) {
  const uint64_t below = bits_rank(set, x);
  return below > 0 ? fid_some(bits_select(set, below - 1)) : fid_none();
}

FID_OUTLINE fid_answer distant_succ(const fid_bitvector_set *set, uint64_t x) {
  const uint64_t below = bits_rank(set, x);
  return below < set->shape.n ? fid_some(bits_select(set, below)) : fid_none();
}

FID_INLINE fid_answer bits_pred(const fid_bitvector_set *set, uint64_t x) {
  uint64_t key;
  return fid_last_before(set->bits.words, FID_ONES, x + 1, &key) ? fid_some(key)
                                                                 : distant_pred(set, x);
}

FID_INLINE fid_answer bits_succ(const fid_bitvector_set *set, uint64_t x) {
  uint64_t key;
  return fid_one_from(set->bits.words, x, &key) ? fid_some(key) : distant_succ(set, x);
}

/* ---- Batches ---- */

FID_INLINE void rank_stage(const fid_bitvector_set *set, unsigned stage, uint64_t x,
                           const void *state __attribute__((unused)), fid_answer *out) {
  x = fid_min(x, set->bits.length);
  if (stage == 0)
    fid_bitvector_prefetch_rank(&set->bits, x);
  else
    *out = fid_some(bits_rank(set, x));
}

enum { SELECT_STAGES = 4 };

/* *line is a guess after stage 1, and right after stage 2. */
FID_INLINE void any_select_stage(const fid_bitvector *bits, uint64_t flip, unsigned stage,
                                 uint64_t i, uint64_t *line, fid_answer *out) {
  const fid_bitvector_samples *samples = fid_bitvector_samples_of(bits, flip);
  if (FID_UNLIKELY(i >= (flip ? bits->length - bits->ones : bits->ones))) {
    *out = fid_none();
  } else if (stage == 0) {
    fid_packed_prefetch(&samples->lines, i >> samples->shift);
  } else if (stage == 1) {
    *line = fid_bitvector_guess(bits, flip, i);
    const uint16_t *window = bits->counters + fid_bitvector_window_start(*line);
    fid_prefetch(window);
    fid_prefetch(window + FID_BITVECTOR_WINDOW - 1);
  } else if (stage == 2) {
    *line = fid_bitvector_find_line(bits, flip, *line, i);
    fid_prefetch(bits->words + *line * FID_LINE_WORDS);
  } else {
    *out = fid_some(fid_bitvector_select_in_line(bits, flip, *line, i));
  }
}

FID_INLINE void select_stage(const fid_bitvector_set *set, unsigned stage, uint64_t i,
                             uint64_t *line, fid_answer *out) {
  any_select_stage(&set->bits, FID_ONES, stage, i, line, out);
}

FID_INLINE void select0_stage(const fid_bitvector_set *set, unsigned stage, uint64_t i,
                              uint64_t *line, fid_answer *out) {
  any_select_stage(&set->bits, FID_ZEROS, stage, i, line, out);
}

FID_DEFINE_PIPELINE(rank_batch, fid_bitvector_set, char, 2, rank_stage)
FID_DEFINE_PIPELINE(select_batch, fid_bitvector_set, uint64_t, SELECT_STAGES, select_stage)
FID_DEFINE_PIPELINE(select0_batch, fid_bitvector_set, uint64_t, SELECT_STAGES, select0_stage)

FID_INLINE size_t bits_decode(const fid_bitvector_set *set, uint64_t i, size_t count,
                              uint64_t *keys) {
  const uint64_t first = bits_select(set, i);
  return fid_decode_ones(set->bits.words, first, first, count, keys);
}

FID_DEFINE_SCAN(bits_decode, fid_bitvector_set)

#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_SELECT0_BATCH select0_batch
#define FID_SET_NAME FID_ISA_NAME(fid_bitvector_kernels)
#define FID_SET_TYPE fid_bitvector_set
#define FID_SET_RANK bits_rank
#define FID_SET_SELECT bits_select
#define FID_SET_SELECT0 bits_select0
#define FID_SET_PRED bits_pred
#define FID_SET_SUCC bits_succ
#define FID_SET_MEMBER bits_member
#define FID_SET_EXTRA FID_SCAN_KERNEL(bits_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_bitvector_kernels, fid_bitvector_set)
