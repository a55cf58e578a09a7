/* `range-majority-dynamic`: one line of line.h, in a forest of its own. */
#ifndef FID_DYNAMIC_MAJORITY_H
#define FID_DYNAMIC_MAJORITY_H

#include "structures/majority/dynamic/line.h"

typedef struct fid_dynamic_majority {
  fid_forest forest;
  fid_line line;
  /* Pools only grow. When half of this many points are gone, the rest move to new pools. */
  uint32_t most_points;
} fid_dynamic_majority;

#define fid_dynamic_majority_init FID_ISA_NAME(fid_dynamic_majority_init)

/* `points` is as for fid_line_build, with as much room again after it. On failure nothing is left
 * allocated and *majority is as it was. */
fid_status fid_dynamic_majority_init(fid_dynamic_majority *majority, fid_builder *builder,
                                     fid_forest_shape shape, fid_point *points, uint32_t count);

FID_DECLARE_KERNELS(fid_dynamic_majority_kernels)

#endif
