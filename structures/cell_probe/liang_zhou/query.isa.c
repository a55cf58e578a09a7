#include "structures/cell_probe/kernels.h"
#include "structures/cell_probe/liang_zhou/liang_zhou_cells.h"
#include "structures/cell_probe/tree/descent.h"
#include "structures/components/bits/search.h"

typedef struct block {
  uint64_t first;       /* the rank of its first key */
  uint64_t mids_before; /* the sum of the mid parts of all earlier blocks */
  fid_lz_step highs;    /* the high gaps before it, and through it */
  fid_cell_block mids;
} block;

/* The high parts of the first `count` high gaps, in place. */
FID_OUTLINE uint64_t high_sum(const fid_cell_set *set, uint64_t count) {
  return count > 0 ? fid_lz_step_at(&set->high->sums, count - 1).through << set->mid_width : 0;
}

FID_OUTLINE block open_block(const fid_cell_set *set, fid_lz_step endpoints) {
  block found = {.first = endpoints.index * set->block_length};
  if (set->high != NULL)
    found.highs = fid_lz_step_at(&set->high->counts, endpoints.index);
  if (found.first > 0)
    found.mids_before = fid_cell_gaps_through(set, endpoints.before, found.first - 1) -
                        high_sum(set, found.highs.before);
  const uint64_t length = fid_min(set->block_length, set->shape.n - found.first);
  const uint64_t mids_through =
      fid_cell_gaps_through(set, endpoints.through, found.first + length - 1) -
      high_sum(set, found.highs.through);
  found.mids = (fid_cell_block){set->trees, fid_lz_step_at(&set->starts, endpoints.index).before,
                                length, mids_through - found.mids_before};
  return found;
}

/* How many high gaps have a rank, or a mid-high part, of at most `limit`, which is in the block. */
FID_OUTLINE uint64_t highs_through(const fid_lz_searchable *column, const block *in,
                                   uint64_t limit) {
  FID_TRACE("cell high part");
  fid_lz_step step;
  return limit < UINT64_MAX && fid_lz_step_to(column, limit + 1, &step)
             ? fid_min(step.index, in->highs.through)
             : in->highs.through;
}

FID_INLINE bool has_high_part(const block *in) {
  return in->highs.before < in->highs.through;
}

FID_OUTLINE uint64_t key_at(const fid_cell_set *set, uint64_t rank) {
  const fid_lz_step endpoints = fid_lz_step_at(&set->endpoints.values, rank / set->block_length);
  if ((rank + 1) % set->block_length == 0 || rank + 1 == set->shape.n)
    return endpoints.through;
  const block in = open_block(set, endpoints);
  const uint64_t highs =
      has_high_part(&in) ? highs_through(&set->high->ranks, &in, rank) : in.highs.before;
  const uint64_t mid_high = in.mids_before +
                            fid_cell_sum(&set->tree, in.mids, rank - in.first + 1) +
                            high_sum(set, highs) + set->least_gap * rank;
  return mid_high << set->lows.width | fid_packed_get(&set->lows, fid_cell_low_index(set, rank));
}

/* How many of the block's keys, its endpoint aside, have a mid-high part of at most `limit`. That
 * is at least the previous endpoint's, less one. `reached` is whether the last of them may equal
 * it. */
FID_OUTLINE uint64_t keys_through(const fid_cell_set *set, const block *in, uint64_t limit,
                                  bool *reached) {
  uint64_t highs = in->highs.before, most = in->mids.length - 1;
  if (has_high_part(in)) {
    highs = fid_max(highs, highs_through(&set->high->values, in, limit));
    if (highs < in->highs.through)
      most = fid_lz_step_at(&set->high->ranks.values, highs).through - in->first;
  }
  /* With i keys of the block in a prefix, the last has rank first + i - 1. */
  const uint64_t base = in->mids_before + high_sum(set, highs) + set->least_gap * in->first;
  *reached = false;
  if (limit + set->least_gap < base)
    return 0;
  const fid_cell_goal goal = {set->least_gap, 1, limit + set->least_gap - base};
  const fid_cell_prefix found = fid_cell_find(&set->tree, in->mids, goal);
  *reached = found.length > most || found.sum == goal.limit;
  return fid_min(found.length, most);
}

FID_OUTLINE uint64_t rank_of(const fid_cell_set *set, uint64_t x) {
  fid_lz_step endpoints;
  if (x == 0 || set->shape.n == 0)
    return 0;
  if (!fid_lz_step_to(&set->endpoints, x, &endpoints))
    return set->shape.n;
  const block in = open_block(set, endpoints);
  bool reached;
  if (set->lows.width == 0)
    return in.first + keys_through(set, &in, x - 1, &reached);
  const uint64_t mid_high = x >> set->lows.width;
  const uint64_t through = keys_through(set, &in, mid_high, &reached);
  if (!reached || through == 0)
    return in.first + through;
  FID_TRACE("cell maximal interval");
  const uint64_t below = mid_high > 0 ? keys_through(set, &in, mid_high - 1, &reached) : 0;
  return in.first + below +
         fid_packed_count_below(&set->lows, fid_cell_low_index(set, in.first) + below,
                                through - below, fid_low_bits(x, set->lows.width));
}

FID_CELL_KERNELS(fid_cell_set_kernels, fid_cell_set, rank_of, key_at);
