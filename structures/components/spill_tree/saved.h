/* The saved fields of a quantile function. */
#ifndef FID_SPILL_TREE_SAVED_H
#define FID_SPILL_TREE_SAVED_H

#include "structures/components/spill_tree/quantile.h"
#include "structures/core/describe.h"

static inline void fid_quantile_describe(fid_archive *archive, fid_quantile *quantile) {
  FID_ARRAY(archive, quantile->knots);
  FID_NUMBER(archive, quantile->piece_bits);
  FID_NUMBER(archive, quantile->piece_shift);
}

#endif
