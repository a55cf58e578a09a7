/* The two fully indexable dictionaries of Grossi, Orlandi, Raman and Rao (2009): `gors`
 * (Theorem 3.1, recursion.h) and `gors-veb` (Corollary 3.2, sampled_veb.h).
 *
 * Each stores the keys once, in Elias-Fano form, and builds its index twice (Lemma 2.1):
 *
 *   select i    Elias-Fano's own
 *   rank x      the index over the keys
 *   select0 i   i + the rank of i + 1 in the index over the dual, x(j) - j
 *
 * When more than half of the universe is keys, the non-keys are stored and the roles swap. */
#ifndef FID_GORS_SETS_H
#define FID_GORS_SETS_H

#include "structures/sets/gors/recursion.h"

typedef struct fid_gors_set {
  fid_set_shape shape;
  bool complemented;
  fid_gors_round keys, dual;
} fid_gors_set;

typedef struct fid_gors_veb_set {
  fid_set_shape shape;
  bool complemented;
  fid_sampled_veb keys, dual;
} fid_gors_veb_set;

FID_DECLARE_KERNELS(fid_gors_kernels)
FID_DECLARE_KERNELS(fid_gors_veb_kernels)

#endif
