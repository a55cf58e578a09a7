#include "structures/components/bits/decode.h"
#include "structures/components/bits/pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/bitvector/coarse_steps.h"

FID_INLINE bool coarse_member(const fid_coarse_set *set, uint64_t x) {
  return fid_bit_get(set->words, x);
}

FID_INLINE void rank_stage(const fid_coarse_set *set, unsigned t, unsigned stage, uint64_t x,
                           fid_answer *out) {
  if (FID_UNLIKELY(x > set->shape.max_key)) {
    *out = fid_some(set->shape.n);
  } else if (stage == 0) {
    fid_prefetch(set->counters + (x >> t));
    fid_coarse_prefetch_half(set, t, x >> (t - 1));
  } else {
    *out = fid_some(fid_coarse_rank(set, t, x));
  }
}

FID_INLINE void select_stage(const fid_coarse_set *set, unsigned t, uint64_t flip, unsigned stage,
                             uint64_t i, fid_coarse_place *place, fid_answer *out) {
  if (FID_UNLIKELY(flip ? !fid_has_non_key(&set->shape, i) : i >= set->shape.n)) {
    *out = fid_none();
  } else if (stage == 0) {
    place->half = fid_coarse_guess(set, t, flip, i);
    fid_prefetch(set->counters + place->half / 2);
  } else if (stage == 1) {
    *place = fid_coarse_locate(set, t, flip, place->half, i);
    fid_coarse_prefetch_half(set, t, place->half);
  } else {
    *out = fid_some(fid_coarse_select_at(set, t, flip, *place));
  }
}

#define T 10
#include "structures/sets/bitvector/coarse_kernels.h"
#define T 11
#include "structures/sets/bitvector/coarse_kernels.h"
#define T 12
#include "structures/sets/bitvector/coarse_kernels.h"
