/* A poset's closure and reduction together, in (log2 3) n^2/4 + o(n^2) bits, with constant-time
 * queries (the thesis, Lemma 2.9.1 and Theorem 2.9.1).
 *
 * A pair is unrelated, a cover, or related only through other elements: a trit. The layers and
 * bicliques are those of poset.h. An element above one of a biclique's upper half is above all of
 * its lower half and covers none of them, so a control bit and q trits describe it, not 2q trits.
 *
 *   edge arrays  | q * q covers | a control bit for each later element |     for each biclique
 *   trits        | q trits | q trits | ...                                  five to a byte
 *   sparse       | as in poset.h |  twice: for the closure, and for the reduction
 *
 * An element that leaves before the biclique's two layers merge is in one of them, which decides
 * its control bit, so that is not stored.
 *
 * The trits take about 1.6 n^2 / 4 bits. A query reads two records and a layer, then a biclique, a
 * control bit and a byte, or a bit of each sparse string. */
#ifndef FID_POSET_JOINT_H
#define FID_POSET_JOINT_H

#include "structures/posets/poset.h"

/* The answers of the operation `relation`. */
typedef enum fid_pair_relation { FID_UNRELATED, FID_COVER, FID_IMPLIED } fid_pair_relation;

typedef struct fid_joint_poset {
  fid_poset closure;
  fid_packed trit_starts; /* by biclique, with its upper layer in the low bits */
  const uint8_t *trits;
  fid_sparse_bits sparse_covers;
} fid_joint_poset;

/* What it is compared with: Theorems 2.4.1 and 2.4.2 side by side. */
typedef struct fid_separate_posets {
  fid_poset closure, reduction;
} fid_separate_posets;

FID_DECLARE_KERNELS(fid_joint_poset_kernels)
FID_DECLARE_KERNELS(fid_separate_posets_kernels)

enum { FID_TRITS_PER_BYTE = 5, FID_TRIT_GROUP_VALUES = 243 };

/* A byte holds its trits as the fraction 0.t0 t1 t2 t3 t4 in base 3, rounded up to 256ths. */
FID_INLINE uint8_t fid_trit_group_byte(unsigned group) {
  return (uint8_t)fid_ceil_div(256 * group, FID_TRIT_GROUP_VALUES);
}

/* Multiplying by 3^k shifts k trits out, and one more multiplication brings the next one up. */
FID_INLINE fid_pair_relation fid_trit_get(const uint8_t *bytes, uint64_t position) {
  const uint64_t powers_of_three = UINT64_C(0x511b090301);
  const uint64_t power = powers_of_three >> 8 * (position % FID_TRITS_PER_BYTE);
  return (fid_pair_relation)((bytes[position / FID_TRITS_PER_BYTE] * power & 0xff) * 3 >> 8);
}

#endif
