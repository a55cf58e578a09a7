/* The `set` problem: n distinct keys from [0, U).
 *
 *   rank x       keys < x; n when x >= U        pred x      largest key <= x, or none
 *   select i     the key of rank i, or none     succ x      smallest key >= x, or none
 *   rank0 x      non-keys < x                   member x    1 or 0
 *   select0 i    the non-key of rank i, or none count a b   keys in [a, b]
 *
 * Two more operations are offered only by structures made for them:
 *
 *   empty a b    1 if [a, b] holds no key, else 0
 *   prefix x l   weak prefix search: the first rank and one past the last rank of the keys that
 *                share the top l of x's 64 bits. Unspecified if there is no such key. */
#ifndef FIDBENCH_SET_H
#define FIDBENCH_SET_H

#include "loops.h"

/* <fidbench/set_kernels.h> expects an instance to have one of these, called `shape`. */
typedef struct fid_set_shape {
  uint64_t n;
  uint64_t max_key; /* U - 1 */
} fid_set_shape;

static inline fid_set_shape fid_shape_of(const fid_input *input) {
  const fid_set_shape shape = {input->n, input->max_value};
  return shape;
}

/* Whether i < U - n, which may be 2^64. */
static inline bool fid_has_non_key(const fid_set_shape *shape, uint64_t i) {
  return shape->n <= shape->max_key && i <= shape->max_key - shape->n;
}

#define FID_JOIN_EXPANDED(a, b) a##b
#define FID_JOIN(a, b) FID_JOIN_EXPANDED(a, b)

#endif
