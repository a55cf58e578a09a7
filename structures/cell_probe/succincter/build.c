#include "structures/cell_probe/succincter/succincter_cells.h"

static fid_extent extent_of(const void *extents, uint64_t block) {
  return ((const fid_extent *)extents)[block];
}

fid_status fid_cell_vector_init(fid_cell_vector *set, fid_builder *builder, const fid_input *input,
                                const fid_cell_tree *tree) {
  *set = (fid_cell_vector){.shape = fid_shape_of(input), .tree = *tree};
  const uint64_t length = fid_cell_full_length(tree, tree->height);
  const uint64_t blocks = input->max_value / length + 1;
  FID_TRY(fid_require_room(
      builder, fid_directory_bytes((double)blocks) + (double)blocks * sizeof(fid_extent),
      "the directory"));
  fid_extent *extents = fid_alloc(builder, blocks, sizeof *extents, FID_SCRATCH, "block sizes");
  if (extents == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < input->n; i++)
    extents[input->values[i] / length].ones++;
  for (uint64_t i = 0; i < blocks; i++)
    if (extents[i].ones > 0)
      extents[i].bits =
          fid_cell_tree_bits(tree, fid_cell_vector_block_length(set, i * length), extents[i].ones);
  FID_TRY(fid_directory_init(&set->directory, builder, length, blocks, extent_of, extents));

  uint64_t *payload = fid_alloc_bits(builder, set->directory.total.bits, FID_DATA, "trees");
  if (payload == NULL)
    return FID_NO_MEMORY;
  set->payload = payload;
  fid_extent before = {0, 0};
  for (uint64_t i = 0; i < blocks; i++) {
    if (extents[i].bits > 0) {
      const fid_cell_sequence block = {fid_cell_vector_block_length(set, i * length),
                                       extents[i].ones, input->values + before.ones, i * length};
      FID_TRY(fid_cell_write_tree(tree, &block, payload, before.bits, builder->error));
    }
    before = (fid_extent){before.ones + extents[i].ones, before.bits + extents[i].bits};
  }
  return FID_OK;
}
