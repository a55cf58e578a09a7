/* The `elias-fano` set. */
#ifndef FID_ELIAS_FANO_ADAPTER_H
#define FID_ELIAS_FANO_ADAPTER_H

#include "structures/sets/elias_fano/elias_fano.h"

typedef struct fid_ef_set {
  fid_set_shape shape;
  fid_ef stored; /* the keys, or for the complement kernels the non-keys */
} fid_ef_set;

FID_DECLARE_KERNELS(fid_ef_kernels)
FID_DECLARE_KERNELS(fid_ef_complement_kernels)

#endif
