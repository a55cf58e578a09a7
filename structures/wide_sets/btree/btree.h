/* A static B+ tree with prefix truncation and without pointers: what a practitioner would use for
 * long keys.
 *
 * A node is one cache line of F = 512 / h slots, which a vector comparison searches at once. Level
 * 0 covers the keys, and each level above covers every F-th sample of the one below. A query
 * reaches a node only if it lies between the node's fences, its first sample and the next node's,
 * so it shares their common prefix. The node therefore keeps only each sample's head: the h bits
 * after that prefix. The first sample needs none, and its slot says where the heads were cut.
 *
 *   sample   | the fences' common prefix | head: h bits | `shift` bits |
 *   node     | shift | head 1 | head 2 | ... | head F-1 |              padded with all ones
 *
 * A query whose head ties with some samples bisects those in full. The lowest level on which that
 * is common, and on which runs would save reads, is stored as runs.h says and is the tree's last.
 * Any other such level keeps a copy of its samples, side by side; the rest read the key array.
 *
 * Up to w = 64 a head is the whole key, so there are no ties and the keys are level 0 themselves.
 *
 * The index is h F / (F - 1) bits per key, or w / (F - 1) up to w = 64, and any copies or runs. A
 * query reads ceil(log n / log F) nodes, and up to log F + 1 samples on each level where it ties.
 */
#ifndef FID_WIDE_BTREE_H
#define FID_WIDE_BTREE_H

#include "structures/wide_sets/btree/runs.h"
#include "structures/wide_sets/search.h"

enum { FID_WIDE_NODE_BITS = 512, FID_WIDE_BTREE_MAX_HEIGHT = 12 };

typedef struct fid_wide_level {
  const unsigned char *nodes;
  fid_wide_keys samples;
} fid_wide_level;

/* An array that a query reads at about the rank that a run gives it. */
typedef struct fid_wide_entries {
  const unsigned char *bytes; /* or NULL */
  uint64_t stride;
} fid_wide_entries;

typedef struct fid_wide_btree {
  fid_wide_keys keys;
  fid_wide_span span;         /* the root's fences */
  unsigned head_bits;         /* h */
  unsigned height;            /* the levels of nodes */
  const fid_wide_run *runs;   /* the level above them, or NULL if they end in a root */
  const uint64_t *run_starts; /* each run's first sample, and then the number of samples */
  fid_wide_keys run_samples;
  fid_wide_entries under[2]; /* the highest nodes; at height 0, whatever the tree's owner sets */
  const struct fid_wide_btree *separators; /* of the runs */
  fid_wide_level levels[FID_WIDE_BTREE_MAX_HEIGHT];
} fid_wide_btree;

typedef struct fid_wide_btree_shape {
  unsigned head_bits; /* h */
  bool runs;          /* whether a level may be stored as runs */
} fid_wide_btree_shape;

/* With the h that reads the fewest lines in searches for a sample of the keys: 16, 32 or 64; or w,
 * up to w = 64. */
fid_wide_btree_shape fid_wide_btree_best_shape(const fid_wide_keys *keys, bool runs);

/* Copies the keys, counted under `key_role` and `key_part`; the rest is an index under `part`. */
fid_status fid_wide_btree_init(fid_wide_btree *tree, fid_builder *builder,
                               const fid_wide_keys *keys, fid_wide_btree_shape shape,
                               fid_role key_role, const char *key_part, const char *part);

/* For queries below 2^w; the tree may be empty. Call them through FID_ISA_NAME. */
typedef fid_wide_place fid_wide_btree_finder(const fid_wide_btree *tree, const uint64_t *x);
FID_ISA_DECLARE(fid_wide_btree_finder, fid_wide_btree_find)
FID_ISA_DECLARE(fid_wide_group_finder, fid_wide_btree_find_group)

/* The control for the claim of an O(n log w)-bit index, `wide-copy-index`. Like Table 1's rows of
 * O(n w) bits, it gets down to O(1) reads of the keys by copying a constant share of them.
 *
 *   copies   B-tree over x2, x4, x6, ...          w / 2 bits per key, and its nodes
 *   keys     | x0  x1 | x2  x3 | x4  x5 | ...     a query reads one pair */
typedef struct fid_wide_copy_index {
  fid_wide_keys keys;
  fid_wide_btree copies;
} fid_wide_copy_index;

enum { FID_WIDE_COPY_STEP = 2 };

FID_DECLARE_KERNELS(fid_wide_btree_kernels)
FID_DECLARE_KERNELS(fid_wide_copy_index_kernels)

#endif
