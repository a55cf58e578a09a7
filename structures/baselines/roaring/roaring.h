/* CRoaring's 32-bit bitmap as an adapter. It is linked into the program, which registers it, and
 * never into the library.
 *
 * The bitmap has its run containers on, and is frozen: CRoaring's read-only form, with all
 * containers in one block and no spare capacity. */
#ifndef FID_ROARING_BASELINE_H
#define FID_ROARING_BASELINE_H

#include "structures/components/bits/variant.h"

typedef struct fid_roaring_set {
  fid_set_shape shape;
  const struct roaring_bitmap_s *bitmap;
} fid_roaring_set;

extern const fid_adapter fid_roaring;

typedef struct fid_roaring_version {
  char text[32];
} fid_roaring_version;

/* Of the headers that the program was built with. */
fid_roaring_version fid_roaring_built_with(void);

FID_DECLARE_KERNELS(fid_roaring_kernels)

#endif
