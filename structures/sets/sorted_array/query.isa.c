#include "structures/sets/sorted_array/sorted_array.h"

FID_INLINE uint64_t array_rank(const fid_sorted_array *array, uint64_t x) {
  return fid_count_below(array->keys, array->shape.n, x);
}

FID_INLINE uint64_t array_select(const fid_sorted_array *array, uint64_t i) {
  return array->keys[i];
}

#define FID_SET_NAME FID_ISA_NAME(fid_sorted_array_kernels)
#define FID_SET_TYPE fid_sorted_array
#define FID_SET_RANK array_rank
#define FID_SET_SELECT array_select
#include "fidbench/set_kernels.h"
