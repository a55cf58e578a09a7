/* A fully indexable dictionary from any predecessor index (Grossi, Orlandi, Raman and Rao, Theorem
 * 2.2). The keys are stored once, in Elias-Fano form with only its select. The index is built
 * twice, and reads each key that it needs with a select.
 *
 *   select i    Elias-Fano's own
 *   rank x      the index over the keys
 *   select0 i   i + the keys whose dual, x(j) - j, is at most i: the index over the distinct duals
 *
 * A run of consecutive keys has one dual. The runs' first keys are the theorem's X', and a second
 * code of O(n) bits lists their ranks, unless every key is one.
 *
 *   keys     2  3  9  13  14       duals   2  2  7  10  10
 *   starts   0     2  3      5     the distinct dual r is x(starts(r)) - starts(r)
 *
 *   index          holds                                    selects in a rank
 *   gamma          a γ-node for 8 keys, and a B-tree        1
 *   string-btree   skip values only                         log8(n / stride) + log stride
 *   the others     a copy of every stride-th key            log stride */
#ifndef FID_PRED_FID_H
#define FID_PRED_FID_H

#include "structures/components/veb/veb.h"
#include "structures/sets/btree/btree.h"
#include "structures/sets/gamma/gamma_node.h"
#include "structures/sets/gors/whole_btree.h"
#include "structures/sets/y_fast/y_fast.h"

typedef enum fid_pred_kind {
  FID_PRED_GAMMA,
  FID_PRED_STRING_BTREE,
  FID_PRED_BTREE,
  FID_PRED_Y_FAST,
  FID_PRED_VEB
} fid_pred_kind;

/* Over increasing values. All kinds but the String B-tree have a tree over the values stride,
 * 2 stride, 3 stride and so on. */
typedef struct fid_pred_index {
  uint64_t count;
  const fid_gamma_hardware_node *nodes;
  union {
    fid_whole_btree string_btree;
    fid_btree btree;
    fid_y_fast y_fast;
    fid_veb veb;
  } tree;
} fid_pred_index;

typedef struct fid_pred_fid {
  fid_set_shape shape;
  fid_pred_kind kind;
  unsigned stride_log;
  fid_ef code, starts;
  fid_pred_index keys, duals;
} fid_pred_fid;

FID_INLINE bool fid_pred_fid_has_runs(const fid_pred_fid *set) {
  return set->duals.count < set->shape.n;
}

FID_DECLARE_KERNELS(fid_pred_fid_kernels)

#endif
