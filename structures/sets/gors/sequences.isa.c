#include "structures/sets/gors/sequences.h"

FID_INLINE fid_answer shared_rank(const fid_gors_sequences *rows, const uint64_t *args) {
  if (args[0] >= rows->shape.count)
    return fid_none();
  const fid_packed *starts = &rows->all.row_starts;
  if (args[1] > rows->shape.max_value)
    return fid_some(fid_packed_get(starts, args[0] + 1) - fid_packed_get(starts, args[0]));
  return fid_some(fid_multirank_rank(&rows->all, args[0], args[1]));
}

FID_INLINE fid_answer bitvector_rank(const fid_separate_bitvectors *rows, const uint64_t *args) {
  if (args[0] >= rows->shape.count)
    return fid_none();
  return fid_some(
      fid_bitvector_rank(&rows->each[args[0]], fid_min(args[1], rows->shape.max_value + 1)));
}

FID_INLINE fid_answer ef_rank(const fid_separate_ef *rows, const uint64_t *args) {
  if (args[0] >= rows->shape.count)
    return fid_none();
  const fid_ef *row = &rows->each[args[0]];
  return fid_some(args[1] > rows->shape.max_value ? row->count : fid_ef_rank(row, args[1]));
}

FID_INLINE fid_answer array_rank(const fid_separate_arrays *rows, const uint64_t *args) {
  if (args[0] >= rows->shape.count)
    return fid_none();
  const uint64_t first = fid_packed_get(&rows->starts, args[0]);
  const uint64_t length = fid_packed_get(&rows->starts, args[0] + 1) - first;
  return fid_some(fid_packed_count_below(&rows->values, first, length, args[1]));
}

FID_DEFINE_LOOPS(shared_rank, fid_gors_sequences, 2)
FID_DEFINE_LOOPS(bitvector_rank, fid_separate_bitvectors, 2)
FID_DEFINE_LOOPS(ef_rank, fid_separate_ef, 2)
FID_DEFINE_LOOPS(array_rank, fid_separate_arrays, 2)

const fid_kernel FID_ISA_NAME(fid_gors_sequences_kernels)[] = {
    FID_KERNEL("rank", shared_rank, NULL), FID_KERNEL_END};
const fid_kernel FID_ISA_NAME(fid_separate_bitvectors_kernels)[] = {
    FID_KERNEL("rank", bitvector_rank, NULL), FID_KERNEL_END};
const fid_kernel FID_ISA_NAME(fid_separate_ef_kernels)[] = {FID_KERNEL("rank", ef_rank, NULL),
                                                            FID_KERNEL_END};
const fid_kernel FID_ISA_NAME(fid_separate_arrays_kernels)[] = {
    FID_KERNEL("rank", array_rank, NULL), FID_KERNEL_END};
