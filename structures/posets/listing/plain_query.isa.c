#include "structures/components/bits/search.h"
#include "structures/posets/listing/plain.h"

FID_INLINE bool find_elements(const fid_element_names *names, const uint64_t *args, uint64_t *lower,
                              uint64_t *upper) {
  if (fid_max(args[0], args[1]) >= names->vertices)
    return false;
  *lower = fid_packed_get(&names->elements, args[0]);
  *upper = fid_packed_get(&names->elements, args[1]);
  return *lower < *upper;
}

/* ---- Adjacency lists ---- */

FID_INLINE void walk(const fid_adjacency_lists *lists, uint64_t vertex, fid_direction way,
                     fid_sink *sink) {
  if (vertex >= lists->names.vertices)
    return;
  const uint64_t list = FID_DIRECTIONS * fid_packed_get(&lists->names.elements, vertex) + way;
  const uint64_t end = fid_packed_get(&lists->starts, list + 1);
  for (uint64_t i = fid_packed_get(&lists->starts, list); i < end; i++)
    fid_emit_element(&lists->names.members, fid_packed_get(&lists->neighbours, i), sink);
}

FID_INLINE void walk_below(const fid_adjacency_lists *lists, const uint64_t *args, fid_sink *sink) {
  walk(lists, args[0], FID_BELOW, sink);
}

FID_INLINE void walk_above(const fid_adjacency_lists *lists, const uint64_t *args, fid_sink *sink) {
  walk(lists, args[0], FID_ABOVE, sink);
}

FID_INLINE fid_answer search(const fid_adjacency_lists *lists, const uint64_t *args) {
  uint64_t lower, upper;
  if (!find_elements(&lists->names, args, &lower, &upper))
    return fid_some(0);
  const uint64_t first = fid_packed_get(&lists->starts, FID_DIRECTIONS * lower + FID_ABOVE);
  const uint64_t end = fid_packed_get(&lists->starts, FID_DIRECTIONS * lower + FID_ABOVE + 1);
  const uint64_t at = first + fid_packed_count_below(&lists->neighbours, first, end - first, upper);
  return fid_some(at < end && fid_packed_get(&lists->neighbours, at) == upper);
}

FID_DEFINE_LIST_LOOPS(walk_below, fid_adjacency_lists, 1)
FID_DEFINE_LIST_LOOPS(walk_above, fid_adjacency_lists, 1)
FID_DEFINE_LOOPS(search, fid_adjacency_lists, 2)

const fid_kernel FID_ISA_NAME(fid_adjacency_lists_kernels)[] = {
    FID_LIST_KERNEL("predecessors", walk_below), FID_LIST_KERNEL("successors", walk_above),
    FID_KERNEL("precedes", search, NULL), FID_KERNEL_END};

/* ---- The square matrix ---- */

FID_INLINE void scan(const fid_square_matrix *matrix, uint64_t vertex, fid_direction way,
                     fid_sink *sink) {
  if (vertex >= matrix->names.vertices)
    return;
  const uint64_t x = fid_packed_get(&matrix->names.elements, vertex);
  const uint64_t *row = matrix->rows + x * matrix->row_words;
  const uint64_t before = fid_low_mask((unsigned)(x % 64));
  const uint64_t end = way == FID_BELOW ? x / 64 + 1 : matrix->row_words;
  for (uint64_t word = way == FID_BELOW ? 0 : x / 64; word < end; word++) {
    const uint64_t wanted = word != x / 64 ? UINT64_MAX : way == FID_BELOW ? before : ~before;
    for (uint64_t ones = row[word] & wanted; ones != 0; ones &= ones - 1)
      fid_emit_element(&matrix->names.members, 64 * word + fid_lowest_one(ones), sink);
  }
}

FID_INLINE void scan_below(const fid_square_matrix *matrix, const uint64_t *args, fid_sink *sink) {
  scan(matrix, args[0], FID_BELOW, sink);
}

FID_INLINE void scan_above(const fid_square_matrix *matrix, const uint64_t *args, fid_sink *sink) {
  scan(matrix, args[0], FID_ABOVE, sink);
}

FID_INLINE fid_answer look_up(const fid_square_matrix *matrix, const uint64_t *args) {
  uint64_t lower, upper;
  return fid_some(find_elements(&matrix->names, args, &lower, &upper) &&
                  fid_bit_get(matrix->rows + lower * matrix->row_words, upper));
}

FID_DEFINE_LIST_LOOPS(scan_below, fid_square_matrix, 1)
FID_DEFINE_LIST_LOOPS(scan_above, fid_square_matrix, 1)
FID_DEFINE_LOOPS(look_up, fid_square_matrix, 2)

const fid_kernel FID_ISA_NAME(fid_square_matrix_kernels)[] = {
    FID_LIST_KERNEL("predecessors", scan_below), FID_LIST_KERNEL("successors", scan_above),
    FID_KERNEL("precedes", look_up, NULL), FID_KERNEL_END};
