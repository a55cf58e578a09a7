/* The prefix sums of a sequence of gaps that is stored in learned bins (bins.h).
 *
 *   codes       | every gap's offset, in order | every gap's bin number, in order |
 *   directory   | the bins | tree of the anchors' sums | shortcuts into it | their records |
 *
 * An *anchor* stands before the first gap of each block. It has the sum of the gaps before it and
 * the position of the next offset. The tree has the top 32 bits of the sum. The record has any
 * others, and how far the position is from where offsets of the mean width would put it.
 *
 * Numbers have a fixed length, and so give the offsets' widths in either direction. A query starts
 * from the nearer anchor, and decodes about half a block at most. Where gaps are uneven the nearer
 * sum is a poor guide, so a record then also says in which sixteenth of the block's sum its middle
 * is.
 *
 * Space: the codes, and about 50 bits for each block, or up to 80 with wide sums. Time: half a
 * block, after a constant for a sum by its index, or a search of the tree for an index by its sum.
 */
#ifndef FID_PARTITIONED_SUMS_H
#define FID_PARTITIONED_SUMS_H

#include "structures/sets/partitioned/learned/bins.h"
#include "structures/sets/partitioned/tree.h"

enum {
  FID_CHUNK_GAPS = 64,
  FID_MIN_BLOCK_LOG = 6,
  FID_MAX_BLOCK_LOG = 10,
  FID_MEAN_POINT = 16,
  FID_MIDDLE_BITS = 4
};

typedef struct fid_gap_sums {
  uint64_t count, total; /* of the gaps */
  const uint64_t *codes;
  const uint32_t *directory;
  uint64_t numbers;    /* the byte of the codes at which they begin */
  uint64_t lag;        /* the most by which an anchor's position is behind the mean's */
  uint32_t mean_width; /* of the offsets, in units of 2^-FID_MEAN_POINT */
  fid_part_tree_site tree;
  uint32_t shortcuts, records; /* cells of the directory */
  uint8_t shortcut_shift;
  uint8_t low_width, drift_width, middle_width; /* of the fields of a record */
  uint8_t number_bits, block_log;
  bool has_full_width; /* whether a bin has 64 bits */
} fid_gap_sums;

/* All that is decided before anything is written. */
typedef struct fid_gap_plan {
  const uint64_t *gaps;
  fid_bins bins;
  fid_gap_sums sums; /* without its arrays */
  fid_cells cells;
  uint64_t code_words;
  uint64_t bits; /* of both arrays */
} fid_gap_plan;

/* For `count` > 0 gaps, none of them 0, whose sum is below 2^64. They must outlive the plan. */
fid_status fid_gap_plan_init(fid_gap_plan *plan, fid_builder *builder, const uint64_t *gaps,
                             uint64_t count, unsigned t);

fid_status fid_gap_sums_init(fid_gap_sums *sums, fid_builder *builder, const fid_gap_plan *plan);

/* `partitioned:layout=gaps`: all keys as one sequence of gaps, which count strides. */
typedef struct fid_gap_set {
  fid_set_shape shape;
  uint64_t first_key, stride;
  fid_gap_sums sums;
} fid_gap_set;

FID_DECLARE_KERNELS(fid_gap_set_kernels)

#endif
