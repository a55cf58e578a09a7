#include "structures/sets/pred_fid/pred_fid.h"

FID_OUTLINE uint64_t read_key(const void *set, uint64_t i) {
  FID_TRACE("pred_fid.select");
  return fid_ef_select(&((const fid_pred_fid *)set)->code, i);
}

/* The rank of a run's first key; n after the last run. */
FID_OUTLINE uint64_t start_of(const fid_pred_fid *set, uint64_t run) {
  if (!fid_pred_fid_has_runs(set))
    return run;
  FID_TRACE("pred_fid.run");
  return fid_ef_select(&set->starts, run);
}

FID_INLINE uint64_t read_dual(const void *set, uint64_t run) {
  const uint64_t start = start_of(set, run);
  return read_key(set, start) - start;
}

/* The last sample below x, counting value 0 as sample 0; or 0. */
FID_OUTLINE uint64_t sample_before(const fid_pred_index *index, fid_pred_kind kind, uint64_t x) {
  if (kind == FID_PRED_VEB)
    return fid_veb_rank(&index->tree.veb, x);
  if (kind == FID_PRED_Y_FAST)
    return fid_y_fast_rank(&index->tree.y_fast, x);
  return fid_btree_rank(&index->tree.btree, FID_BTREE_LINE, x);
}

/* How many of an index's values are below x. */
FID_INLINE uint64_t index_rank(const fid_pred_fid *set, const fid_pred_index *index,
                               fid_string_reader *read, uint64_t x) {
  if (FID_UNLIKELY(index->count == 0))
    return 0;
  if (set->kind == FID_PRED_STRING_BTREE)
    return fid_whole_btree_rank(&index->tree.string_btree, read, set, x);
  const uint64_t sample = sample_before(index, set->kind, x), first = sample << set->stride_log;
  if (!fid_pred_fid_has_runs(set) || index == &set->keys)
    fid_packed_prefetch(&set->code.low, first);
  if (set->kind == FID_PRED_GAMMA) {
    const fid_gamma_hardware_node *node = &index->nodes[sample];
    const uint64_t nearest = read(set, first + fid_gamma_masks_blind(node, FID_CHUNK, x));
    return first + fid_gamma_masks_blind(node, FID_CHUNK, fid_pad_after_mismatch(x, nearest)) +
           (x > nearest);
  }
  /* Sample 0 is in no tree, so x may be below it. */
  const fid_ef_range between = {first + (sample > 0),
                                fid_min((sample + 1) << set->stride_log, index->count)};
  return fid_read_bisect(read, set, between, x);
}

FID_OUTLINE uint64_t reduced_rank(const fid_pred_fid *set, uint64_t x) {
  return index_rank(set, &set->keys, read_key, x);
}

/* i + 1 can leave the word only if there are no keys, and then it is not used. */
FID_OUTLINE uint64_t reduced_select0(const fid_pred_fid *set, uint64_t i) {
  return i + start_of(set, index_rank(set, &set->duals, read_dual, i + 1));
}

#define FID_SET_NAME FID_ISA_NAME(fid_pred_fid_kernels)
#define FID_SET_TYPE fid_pred_fid
#define FID_SET_RANK reduced_rank
#define FID_SET_SELECT read_key
#define FID_SET_SELECT0 reduced_select0
#include "fidbench/set_kernels.h"
