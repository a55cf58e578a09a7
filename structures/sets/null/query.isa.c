#include "structures/components/bits/variant.h"

typedef struct null_set {
  fid_set_shape shape;
} null_set;

FID_INLINE uint64_t echo(const null_set *set, uint64_t argument) {
  (void)set;
  return argument;
}

#define FID_SET_NAME FID_ISA_NAME(fid_null_kernels)
#define FID_SET_TYPE null_set
#define FID_SET_RANK echo
#define FID_SET_SELECT echo
#define FID_SET_SELECT0 echo
#include "fidbench/set_kernels.h"
