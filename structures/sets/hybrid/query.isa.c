#include "structures/components/bits/flat_loops.h"
#include "structures/components/bits/rolling_pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/hybrid/directory.h"
#include "structures/sets/hybrid/scan.h"

/* ---- One query ---- */

FID_INLINE fid_hybrid_place place_of(const fid_hybrid *hybrid, uint64_t block_log, uint64_t x) {
  return fid_hybrid_locate(hybrid, block_log, x >> block_log);
}

FID_INLINE unsigned within(fid_hybrid_place place, uint64_t x) {
  return (unsigned)x & (place.block.length - 1);
}

FID_INLINE uint64_t rank_at(fid_hybrid_place place, uint64_t x) {
  return place.ones_before + fid_hybrid_block_rank(place.block, within(place, x));
}

FID_INLINE bool member_at(fid_hybrid_place place, uint64_t x) {
  return fid_hybrid_block_get(place.block, within(place, x));
}

FID_INLINE uint64_t select_at(fid_hybrid_place place, bool value, uint64_t i) {
  const uint64_t start = place.number * place.block.length;
  const uint64_t rest = i - fid_hybrid_matching(value, start, place.ones_before);
  return start + fid_hybrid_block_select(place.block, value, (unsigned)rest);
}

/* The default size of block is a constant in these two, which saves instructions and registers. */
FID_INLINE uint64_t rank_of(const fid_hybrid *hybrid, uint64_t x) {
  if (FID_LIKELY(hybrid->block_log == FID_HYBRID_MAX_T))
    return rank_at(place_of(hybrid, FID_HYBRID_MAX_T, x), x);
  return rank_at(place_of(hybrid, hybrid->block_log, x), x);
}

FID_INLINE bool member_of(const fid_hybrid *hybrid, uint64_t x) {
  if (FID_LIKELY(hybrid->block_log == FID_HYBRID_MAX_T))
    return member_at(place_of(hybrid, FID_HYBRID_MAX_T, x), x);
  return member_at(place_of(hybrid, hybrid->block_log, x), x);
}

FID_INLINE uint64_t select_of(const fid_hybrid *hybrid, bool value, uint64_t i) {
  const uint64_t super = fid_hybrid_find_super(hybrid, value, i);
  return select_at(fid_hybrid_find_block(hybrid, value, i, super), value, i);
}

FID_INLINE uint64_t select_one(const fid_hybrid *hybrid, uint64_t i) {
  return select_of(hybrid, true, i);
}

FID_INLINE uint64_t select_zero(const fid_hybrid *hybrid, uint64_t i) {
  return select_of(hybrid, false, i);
}

/* ---- Batches: find the header, find the code, decode ---- */

enum { FIND_HEADER, FIND_CODE, DECODE, STAGES };

FID_INLINE void prefetch_code(fid_hybrid_block block) {
  fid_prefetch(block.code);
  fid_prefetch(block.code + FID_HYBRID_WINDOW - 1);
}

/* The first two stages of a query about position x. True at the last. */
FID_INLINE bool approach(const fid_hybrid *hybrid, unsigned stage, uint64_t x,
                         fid_hybrid_place *place) {
  const uint64_t inside = fid_min(x, hybrid->shape.max_key);
  if (stage == FIND_HEADER) {
    const fid_hybrid_region *region = &hybrid->regions[inside >> fid_hybrid_region_log(hybrid)];
    fid_prefetch(&hybrid->headers[inside >> fid_hybrid_super_log(hybrid)]);
    fid_prefetch(region);
    fid_prefetch(&region->bytes_within[FID_HYBRID_FANOUT - 1]);
  } else if (stage == FIND_CODE) {
    *place = place_of(hybrid, hybrid->block_log, inside);
    prefetch_code(place->block);
  }
  return stage == DECODE;
}

FID_INLINE void rank_stage(const fid_hybrid *hybrid, unsigned stage, uint64_t x,
                           fid_hybrid_place *place, fid_answer *out) {
  if (approach(hybrid, stage, x, place))
    *out = fid_some(x > hybrid->shape.max_key ? hybrid->shape.n : rank_at(*place, x));
}

FID_INLINE void member_stage(const fid_hybrid *hybrid, unsigned stage, uint64_t x,
                             fid_hybrid_place *place, fid_answer *out) {
  if (approach(hybrid, stage, x, place))
    *out = fid_some(x <= hybrid->shape.max_key && member_at(*place, x));
}

/* Between the first two stages, place->number is a superblock's. */
FID_INLINE void select_stage(const fid_hybrid *hybrid, bool value, unsigned stage, uint64_t i,
                             fid_hybrid_place *place, fid_answer *out) {
  if (i >= fid_hybrid_matching(value, hybrid->shape.max_key + 1, hybrid->shape.n)) {
    *out = fid_none();
  } else if (stage == FIND_HEADER) {
    place->number = fid_hybrid_find_super(hybrid, value, i);
    fid_prefetch(&hybrid->headers[place->number]);
  } else if (stage == FIND_CODE) {
    *place = fid_hybrid_find_block(hybrid, value, i, place->number);
    prefetch_code(place->block);
  } else {
    *out = fid_some(select_at(*place, value, i));
  }
}

FID_INLINE void one_stage(const fid_hybrid *hybrid, unsigned stage, uint64_t i,
                          fid_hybrid_place *place, fid_answer *out) {
  select_stage(hybrid, true, stage, i, place, out);
}

FID_INLINE void zero_stage(const fid_hybrid *hybrid, unsigned stage, uint64_t i,
                           fid_hybrid_place *place, fid_answer *out) {
  select_stage(hybrid, false, stage, i, place, out);
}

FID_DEFINE_ROLLING_PIPELINE(rank_batch, fid_hybrid, fid_hybrid_place, STAGES, rank_stage)
FID_DEFINE_ROLLING_PIPELINE(member_batch, fid_hybrid, fid_hybrid_place, STAGES, member_stage)
FID_DEFINE_ROLLING_PIPELINE(select_batch, fid_hybrid, fid_hybrid_place, STAGES, one_stage)
FID_DEFINE_ROLLING_PIPELINE(select0_batch, fid_hybrid, fid_hybrid_place, STAGES, zero_stage)

/* ---- Batches made of those ---- */

/* Few enough queries that the lines which rank reads are still in cache for select. */
enum { CHUNK = 256 };

/* x + 1, or any position past the end if that is. */
FID_INLINE uint64_t after(uint64_t x) {
  return x + (x < UINT64_MAX);
}

static void rank0_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {
  const fid_hybrid *hybrid = self;
  rank_batch(self, args, count, out);
  for (size_t k = 0; k < count; k++)
    out[k].value = fid_min(args[k], hybrid->shape.max_key + 1) - out[k].value;
}

/* Without a predecessor the rank wraps round, and select finds none. */
static void neighbour_batch(const void *self, bool is_pred, const uint64_t *args, size_t count,
                            fid_answer *out) {
  uint64_t steps[CHUNK];
  for (size_t first = 0; first < count; first += CHUNK) {
    const size_t size = fid_min(CHUNK, count - first);
    for (size_t k = 0; k < size; k++)
      steps[k] = is_pred ? after(args[first + k]) : args[first + k];
    rank_batch(self, steps, size, out + first);
    for (size_t k = 0; k < size; k++)
      steps[k] = out[first + k].value - is_pred;
    select_batch(self, steps, size, out + first);
  }
}

static void pred_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {
  neighbour_batch(self, true, args, count, out);
}

static void succ_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {
  neighbour_batch(self, false, args, count, out);
}

static void count_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {
  uint64_t ends[CHUNK];
  fid_answer ranks[CHUNK];
  for (size_t first = 0; first < 2 * count; first += CHUNK) {
    const size_t size = fid_min(CHUNK, 2 * count - first);
    for (size_t k = 0; k < size; k++)
      ends[k] = k % 2 == 0 ? args[first + k] : after(args[first + k]);
    rank_batch(self, ends, size, ranks);
    for (size_t k = 0; k + 1 < size; k += 2)
      out[(first + k) / 2] = fid_some(fid_max(ranks[k].value, ranks[k + 1].value) - ranks[k].value);
  }
}

FID_DEFINE_SCAN(fid_hybrid_decode, fid_hybrid)

#define FID_SET_NAME FID_ISA_NAME(fid_hybrid_kernels)
#define FID_SET_TYPE fid_hybrid
#define FID_SET_RANK rank_of
#define FID_SET_MEMBER member_of
#define FID_SET_SELECT select_one
#define FID_SET_SELECT0 select_zero
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_RANK0_BATCH rank0_batch
#define FID_SET_MEMBER_BATCH member_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_SELECT0_BATCH select0_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_COUNT_BATCH count_batch
#define FID_SET_EXTRA FID_SCAN_KERNEL(fid_hybrid_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_hybrid_kernels, fid_hybrid)
