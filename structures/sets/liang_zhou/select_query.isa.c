#include "structures/sets/liang_zhou/batch.h"
#include "structures/sets/liang_zhou/select_only.h"

/* Sets *base to what the mid parts add up to before key i's block. */
FID_INLINE fid_lz_tree start_select(const fid_lz_select *set, uint64_t i, uint64_t *base) {
  fid_packed_prefetch(&set->lows, i);
  const fid_lz_step sums = fid_lz_step_at(&set->mid_sums, i >> set->block_bits);
  *base = sums.before + set->models.chosen.least_gap * ((sums.index << set->block_bits) - 1);
  return fid_lz_tree_holding(&set->regions, sums, set->block_bits, set->shape.n, i);
}

FID_OUTLINE uint64_t high_sum_through(const fid_lz_select *set, uint64_t i) {
  FID_TRACE("lz global high part");
  fid_lz_step next;
  return fid_lz_step_to(&set->high_ranks, i + 2, &next)
             ? fid_lz_step_at(&set->high_sums, next.index).before
             : set->high_total;
}

/* `mid_sum` is over all gaps through key i's. */
FID_INLINE uint64_t key_given(const fid_lz_select *set, uint64_t i, uint64_t mid_sum) {
  const uint64_t high = set->high_total > 0 ? high_sum_through(set, i) : 0;
  return ((high << set->mid_width) + mid_sum) << set->lows.width | fid_packed_get(&set->lows, i);
}

FID_OUTLINE uint64_t select_key(const fid_lz_select *set, uint64_t i) {
  uint64_t base;
  const fid_lz_tree tree = start_select(set, i, &base);
  return key_given(
      set, i, base + fid_lz_mid_sum(&set->models.chosen, &tree, fid_low_bits(i, set->block_bits)));
}

static void select_group(const fid_lz_select *set, const uint64_t *ranks, size_t count,
                         fid_answer *out) {
  const uint64_t in_complete_blocks = set->shape.n >> set->block_bits << set->block_bits;
  uint64_t bases[FID_LZ_BATCH];
  fid_lz_batch batch;
  batch.count = 0;
  for (size_t k = 0; k < count; k++) {
    if (ranks[k] < in_complete_blocks) {
      const fid_lz_tree tree = start_select(set, ranks[k], &bases[k]);
      fid_lz_batch_add(&batch, k, &tree, fid_low_bits(ranks[k], set->block_bits));
    } else {
      out[k] = ranks[k] < set->shape.n ? fid_some(select_key(set, ranks[k])) : fid_none();
    }
  }
  const fid_lz_tree like = {.words = set->regions.words, .length = UINT64_C(1) << set->block_bits};
  FID_ISA_NAME(fid_lz_find_leaves)(&set->models.chosen, &like, FID_LZ_BY_INDEX, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    out[k] = fid_some(key_given(set, ranks[k], bases[k] + fid_lz_batch_sum(&batch, lane)));
  }
}

FID_LZ_DEFINE_BATCH(select_batch, select_group)

#define FID_SET_NAME FID_ISA_NAME(fid_lz_select_kernels)
#define FID_SET_TYPE fid_lz_select
#define FID_SET_SELECT select_key
#define FID_SET_SELECT_BATCH select_batch
#include "fidbench/set_kernels.h"
