/* The baseline for updates and for boxes: points in sorted blocks, counted afresh by each query.
 *
 *   directory  | block, count | block, count | ...         in the order of x, or of the string
 *   block      | colours ... | x ... | y ... | z ... |     up to 1,024 points, column by column
 *
 * An update moves the rest of one block. A query finds its range of x by bisection, and reads only
 * the points there. With up to 2^16 colours it makes one pass with a counter for each, in 256 KiB
 * of stack. With more, the counters are shared by hashing, and a second pass counts the colours
 * whose counter is high enough.
 *
 * Space: O(n) words for the most points held. A query takes time linear in its range of x. */
#ifndef FID_MAJORITY_BLOCKS_H
#define FID_MAJORITY_BLOCKS_H

#include "structures/majority/dynamic/pool.h"
#include "structures/majority/grid/input.h"

enum { FID_BLOCK_POINTS = 1024 };

typedef struct fid_point_block {
  uint32_t number, count; /* never empty */
} fid_point_block;

typedef struct fid_point_blocks {
  fid_builder *builder;
  fid_fraction alpha;
  uint32_t max_colour, count;
  unsigned dimensions; /* 0 for a string */
  fid_pool blocks;
  fid_pool directory; /* used as an array, of as many entries as there are blocks in use */
} fid_point_blocks;

/* The input has been checked. */
fid_status fid_point_blocks_init(fid_point_blocks *points, fid_builder *builder,
                                 const fid_input *input, unsigned dimensions);

FID_INLINE fid_point_block *fid_point_directory(const fid_point_blocks *points) {
  return (fid_point_block *)(void *)points->directory.items;
}

FID_INLINE uint32_t *fid_block_colours(const fid_point_blocks *points, fid_point_block block) {
  return fid_pool_at(&points->blocks, block.number);
}

FID_INLINE uint64_t *fid_block_axis(const fid_point_blocks *points, fid_point_block block,
                                    unsigned axis) {
  return (uint64_t *)(void *)(fid_block_colours(points, block) + FID_BLOCK_POINTS) +
         axis * FID_BLOCK_POINTS;
}

/* For `range-majority`, and for `grid-majority`. */
FID_DECLARE_KERNELS(fid_line_blocks_kernels)
FID_DECLARE_KERNELS(fid_grid_blocks_kernels)

#endif
