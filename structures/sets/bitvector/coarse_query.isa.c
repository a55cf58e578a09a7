#include "structures/components/bits/pipeline.h"
#include "structures/sets/bitvector/coarse_steps.h"

FID_INLINE bool coarse_member(const fid_coarse_set *set, uint64_t x) {
  return fid_bit_get(set->words, x);
}

FID_INLINE void rank_stage(const fid_coarse_set *set, unsigned t, unsigned stage, uint64_t x,
                           fid_answer *out) {
  if (FID_UNLIKELY(x > set->shape.max_key)) {
    *out = fid_some(set->shape.n);
  } else if (stage == 0) {
    fid_prefetch(set->counters + fid_coarse_nearest_end(t, x));
    for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++)
      fid_prefetch(fid_coarse_line_towards_end(set, t, x, k));
  } else {
    *out = fid_some(fid_coarse_rank(set, t, x));
  }
}

/* *found is a total after stage 0, and half of a block after stage 1. */
FID_INLINE void select_stage(const fid_coarse_set *set, unsigned t, uint64_t flip, unsigned stage,
                             uint64_t i, uint64_t *found, fid_answer *out) {
  if (FID_UNLIKELY(flip ? !fid_has_non_key(&set->shape, i) : i >= set->shape.n)) {
    *out = fid_none();
  } else if (stage == 0) {
    *found = fid_coarse_find_total(set, flip, i);
    fid_prefetch(set->counters + *found * (FID_BITVECTOR_TOTAL_BITS >> t));
  } else if (stage == 1) {
    *found = fid_coarse_guess_half(set, t, flip, *found, i);
    for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++)
      fid_prefetch(fid_coarse_half(set, t, *found) + k * FID_LINE_WORDS);
  } else {
    *out = fid_some(fid_coarse_select_from(set, t, flip, *found, i));
  }
}

#define T 10
#include "structures/sets/bitvector/coarse_kernels.h"
#define T 11
#include "structures/sets/bitvector/coarse_kernels.h"
#define T 12
#include "structures/sets/bitvector/coarse_kernels.h"
