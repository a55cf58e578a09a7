/* Liang and Zhou's fully indexable dictionary (ICALP 2025): the basic structure of Theorem 7, and
 * the advanced one of Theorem 1 and Corollary 2.
 *
 * The low b = log(U/n) - h bits of a key are close to random, and are stored plainly. The rest is
 * stored as gaps, 2^t to a block, in a spill-over tree that wastes almost nothing. The few gaps
 * too large for the tree go to a sparse high part. A van Emde Boas tree over the blocks' endpoints
 * (anchored.h) sends a search to its block.
 *
 *   key        |      mid-high      |   low   |
 *   gap        |   high   |   mid   |                 the difference of two mid-high parts
 *
 * blocks.h has the layout. Keys that share their mid-high part form a maximal interval, whose low
 * parts increase. The basic structure searches them. The advanced one replaces each long interval
 * by a nested basic structure, in the same b * L bits (nesting.h).
 *
 * Space: log2 C(U, n) + O(n (log n / 2^t + 1 / 2^h)) bits on any set with U >= n * 2^h, plus the
 * slack and tables of the split model. Rank, select, predecessor and successor take
 * O(t + log log U) time. */
#ifndef FID_LIANG_ZHOU_H
#define FID_LIANG_ZHOU_H

#include "structures/sets/liang_zhou/nesting.h"

typedef struct fid_lz {
  fid_set_shape shape;
  fid_lz_blocks blocks;
  fid_lz_nesting nesting;
  fid_lz_models models;
  fid_lz_searchable endpoints;
  /* Means, in units of 2^-64 and 2^-32. They only steer prefetching. */
  uint64_t blocks_per_value, bits_per_block;
} fid_lz;

FID_DECLARE_KERNELS(fid_lz_kernels)

/* ---- Building ---- */

enum { FID_LZ_MAX_H = 10 };

typedef struct fid_lz_options {
  unsigned t; /* from FID_LZ_LEAF_LEVEL to FID_LZ_MAX_LEVEL */
  unsigned h; /* at most FID_LZ_MAX_H */
  fid_lz_split_kind split;
} fid_lz_options;

/* Lowers h to what the input and the tree's labels allow. */
unsigned fid_lz_usable_h(const fid_input *input, const fid_lz_options *options);

/* For n >= 1 and a usable h. Its `sums` are scratch from the builder. */
fid_status fid_lz_cutter_init(fid_lz_cutter *cutter, fid_builder *builder, const fid_input *input,
                              const fid_lz_options *options);

/* `set` is zeroed and must not move afterwards. `nested` chooses the advanced structure. */
fid_status fid_lz_init(fid_lz *set, fid_builder *builder, const fid_input *input,
                       const fid_lz_options *options, bool nested);

#endif
