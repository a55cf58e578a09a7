#include "structures/cell_probe/kernels.h"
#include "structures/cell_probe/succincter/succincter_cells.h"
#include "structures/cell_probe/tree/descent.h"

FID_INLINE fid_cell_block open_block(const fid_cell_vector *set, uint64_t first,
                                     fid_block_entry entry) {
  return (fid_cell_block){set->payload, entry.before.bits, fid_cell_vector_block_length(set, first),
                          entry.ones};
}

FID_OUTLINE uint64_t rank_of(const fid_cell_vector *set, uint64_t x) {
  const uint64_t length = set->directory.block_length, within = x % length;
  const fid_block_entry entry = fid_directory_entry(&set->directory, x / length);
  if (entry.ones == 0)
    return entry.before.ones;
  return entry.before.ones + fid_cell_sum(&set->tree, open_block(set, x - within, entry), within);
}

FID_OUTLINE uint64_t key_at(const fid_cell_vector *set, uint64_t rank) {
  const fid_block_directory *directory = &set->directory;
  const uint64_t super = fid_directory_find_super(directory, true, rank);
  const uint64_t block = fid_directory_find_block(
      directory, true, rank, fid_directory_guess(directory, true, rank, super));
  const fid_block_entry entry = fid_directory_entry(directory, block);
  const uint64_t first = block * directory->block_length;
  const fid_cell_goal goal = {.per_unit = 1, .limit = rank - entry.before.ones};
  return first + fid_cell_find(&set->tree, open_block(set, first, entry), goal).length;
}

FID_CELL_KERNELS(fid_cell_vector_kernels, fid_cell_vector, rank_of, key_at);
