/* The `bitvector` set: one bit for each value of the universe. */
#ifndef FID_BITVECTOR_ADAPTER_H
#define FID_BITVECTOR_ADAPTER_H

#include "structures/sets/bitvector/bitvector.h"

typedef struct fid_bitvector_set {
  fid_set_shape shape;
  fid_bitvector bits;
} fid_bitvector_set;

/* U < 2^64. */
fid_status fid_bitvector_set_init(fid_bitvector_set *set, fid_builder *builder,
                                  const fid_input *input);

FID_DECLARE_KERNELS(fid_bitvector_kernels)

#endif
