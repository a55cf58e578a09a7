#include "structures/posets/listing/plain.h"

#include "structures/posets/relation.h"

static fid_status begin(fid_element_names *names, fid_relation *relation, fid_builder *builder,
                        const fid_input *graph) {
  FID_TRY(fid_relation_init(relation, builder, graph, FID_CLOSURE));
  names->vertices = graph->n;
  names->count = relation->order.count;
  FID_TRY(fid_store_elements(&names->elements, builder, &relation->order, graph->n));
  return fid_members_init(&names->members, builder, &relation->order, graph->n);
}

static fid_status build_lists(fid_builder *builder, const fid_input *input, void **self) {
  fid_adjacency_lists *lists = *self = fid_alloc(builder, 1, sizeof *lists, FID_HEADER, "header");
  if (lists == NULL)
    return FID_NO_MEMORY;
  fid_relation relation;
  FID_TRY(begin(&lists->names, &relation, builder, input));
  const uint32_t count = relation.order.count;
  uint64_t total = 0, next = 0;
  for (uint64_t word = 0; word < count * relation.row_words; word++)
    total += fid_popcount(relation.rows[word]);
  FID_TRY(fid_require_room(builder, (double)total * fid_ceil_log2(count) / 8, "the lists"));
  FID_TRY(fid_packed_init(&lists->starts, builder, FID_DIRECTIONS * (uint64_t)count + 1,
                          fid_bit_width(total), FID_INDEX, "starts"));
  FID_TRY(
      fid_packed_init(&lists->neighbours, builder, total, fid_ceil_log2(count), FID_DATA, "lists"));
  for (uint32_t x = 0; x < count; x++)
    for (fid_direction way = FID_BELOW; way < FID_DIRECTIONS; way++) {
      const uint64_t *row = fid_relation_row(&relation, x);
      const uint32_t end = way == FID_BELOW ? x : count;
      for (uint32_t y = fid_next_one(row, way == FID_BELOW ? 0 : x, end); y < end;
           y = fid_next_one(row, y + 1, end))
        fid_packed_put(&lists->neighbours, next++, y);
      fid_packed_put(&lists->starts, FID_DIRECTIONS * (uint64_t)x + way + 1, next);
    }
  return FID_OK;
}

static fid_status build_matrix(fid_builder *builder, const fid_input *input, void **self) {
  fid_square_matrix *matrix = *self = fid_alloc(builder, 1, sizeof *matrix, FID_HEADER, "header");
  if (matrix == NULL)
    return FID_NO_MEMORY;
  fid_relation relation;
  FID_TRY(begin(&matrix->names, &relation, builder, input));
  const uint64_t words = relation.order.count * relation.row_words;
  uint64_t *rows = fid_alloc(builder, words, sizeof *rows, FID_DATA, "matrix");
  if (rows == NULL)
    return FID_NO_MEMORY;
  matrix->row_words = relation.row_words;
  matrix->rows = memcpy(rows, relation.rows, words * sizeof *rows);
  return FID_OK;
}

static const fid_kernel_set lists_kernels = FID_KERNEL_SET(fid_adjacency_lists_kernels);
static const fid_kernel_set matrix_kernels = FID_KERNEL_SET(fid_square_matrix_kernels);

FID_ADAPTER(poset_adjacency) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-adjacency",
    .problem = "poset",
    .summary = "the transitive closure as packed lists of predecessors and of successors",
    .kernels = &lists_kernels,
    .build = build_lists,
};

FID_ADAPTER(poset_square_matrix) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-square-matrix",
    .problem = "poset",
    .summary = "the transitive closure as a symmetric bit matrix, whose rows can be listed",
    .kernels = &matrix_kernels,
    .build = build_matrix,
};
