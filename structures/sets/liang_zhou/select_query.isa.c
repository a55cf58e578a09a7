#include "structures/sets/liang_zhou/batch.h"
#include "structures/sets/liang_zhou/select_only.h"

FID_INLINE fid_lz_tree start_select(const fid_lz_select *set, uint64_t i) {
  fid_packed_prefetch(&set->lows, i);
  return fid_lz_tree_holding(&set->regions, &set->mid_sums, set->block_bits, set->shape.n, i);
}

FID_OUTLINE uint64_t high_sum_through(const fid_lz_select *set, uint64_t i) {
  FID_TRACE("lz global high part");
  return fid_packed_get(&set->high_sums, fid_linear_veb_rank(&set->high_ranks, i + 1));
}

/* `mid_sum` is over the gaps of key i's block, through its own. */
FID_INLINE uint64_t key_given(const fid_lz_select *set, uint64_t i, uint64_t mid_sum) {
  const uint64_t high = set->high_ranks.count > 0 ? high_sum_through(set, i) : 0;
  const uint64_t mid = fid_packed_get(&set->mid_sums, i >> set->block_bits) + mid_sum;
  return ((high << set->mid_width) + mid) << set->lows.width | fid_packed_get(&set->lows, i);
}

FID_OUTLINE uint64_t select_key(const fid_lz_select *set, uint64_t i) {
  const fid_lz_tree tree = start_select(set, i);
  return key_given(set, i,
                   fid_lz_mid_sum(&set->models.chosen, &tree, fid_low_bits(i, set->block_bits)));
}

static void select_group(const fid_lz_select *set, const uint64_t *ranks, size_t count,
                         fid_answer *out) {
  const uint64_t in_complete_blocks = set->shape.n >> set->block_bits << set->block_bits;
  fid_lz_batch batch;
  batch.count = 0;
  for (size_t k = 0; k < count; k++) {
    if (ranks[k] < in_complete_blocks) {
      const fid_lz_tree tree = start_select(set, ranks[k]);
      fid_lz_batch_add(&batch, k, &tree, fid_low_bits(ranks[k], set->block_bits));
    } else {
      out[k] = ranks[k] < set->shape.n ? fid_some(select_key(set, ranks[k])) : fid_none();
    }
  }
  const fid_lz_tree like = {.words = set->regions.words, .length = UINT64_C(1) << set->block_bits};
  FID_ISA_NAME(fid_lz_find_leaves)(&set->models.chosen, &like, FID_LZ_BY_INDEX, &batch);
  for (size_t lane = 0; lane < batch.count; lane++) {
    const size_t k = batch.queries[lane];
    out[k] = fid_some(key_given(set, ranks[k], fid_lz_batch_sum(&batch, lane)));
  }
}

FID_LZ_DEFINE_BATCH(select_batch, select_group)

#define FID_SET_NAME FID_ISA_NAME(fid_lz_select_kernels)
#define FID_SET_TYPE fid_lz_select
#define FID_SET_SELECT select_key
#define FID_SET_SELECT_BATCH select_batch
#include "fidbench/set_kernels.h"
