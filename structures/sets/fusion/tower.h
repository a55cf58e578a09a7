/* A tree of word indices: nodes that rank x among the k keys of a chunk, stacked until one is left.
 * With fusion nodes it is a fusion tree, and with γ-nodes a recursive γ-structure.
 *
 * Level 0 is the keys, and each level above has the first key of each chunk of the one below.
 *
 *   nodes     | root | level h-1 ... | ... | level 0 ............ |     one a chunk
 *   samples   | root | level h-1 ... | ... |                            k keys for each node
 *   keys                                   | x0 x1 ... x(n-1)     |
 *
 * k is a power of two, so a level's size and start follow from n. The index is 1 / (k - 1) nodes
 * and as many samples for each key, and a rank visits ceil(log n / log k) nodes. */
#ifndef FID_FUSION_TOWER_H
#define FID_FUSION_TOWER_H

#include "structures/components/bits/packed.h"

/* Writes the node for 1 to k increasing keys. */
typedef void fid_node_maker(void *node, const uint64_t *keys, unsigned count);
/* How many of a node's keys are below x. */
typedef uint64_t fid_node_rank(const void *node, const uint64_t *keys, unsigned count, uint64_t x);

typedef struct fid_node_kind {
  unsigned log_keys; /* log k */
  size_t size;       /* in bytes */
  fid_node_maker *make;
} fid_node_kind;

typedef struct fid_tower {
  uint64_t count;
  const uint64_t *keys, *samples;
  const unsigned char *nodes;
  unsigned height; /* levels above the keys */
} fid_tower;

/* The keys are counted under `key_role` and `key_part`, the rest as an index under `part`. */
fid_status fid_tower_init(fid_tower *tower, fid_builder *builder, const uint64_t *keys,
                          uint64_t count, fid_node_kind kind, fid_role key_role,
                          const char *key_part, const char *part);

/* The keys on a level. count > 0. */
FID_INLINE uint64_t fid_tower_level_size(uint64_t count, unsigned log_keys, unsigned level) {
  return ((count - 1) >> (log_keys * level)) + 1;
}

/* Starts to fetch a chunk's keys while its node is on the way. */
FID_INLINE uint64_t fid_chunk_rank(fid_node_rank *rank, const void *node, const uint64_t *keys,
                                   unsigned count, uint64_t x) {
  fid_prefetch(keys);
  return rank(node, keys, count, x);
}

/* How many keys are below x, for any x. The first three arguments describe the nodes. */
FID_INLINE uint64_t fid_tower_rank(fid_node_rank *rank, unsigned log_keys, size_t node_size,
                                   const fid_tower *tower, uint64_t x) {
  if (tower->count == 0)
    return 0;
  uint64_t level_start = 0, chunk = 0;
  for (unsigned level = tower->height;; level--) {
    const uint64_t size = fid_tower_level_size(tower->count, log_keys, level);
    const uint64_t first = chunk << log_keys;
    const uint64_t *keys = level > 0 ? tower->samples + (level_start << log_keys) : tower->keys;
    const uint64_t below =
        first + fid_chunk_rank(rank, tower->nodes + (level_start + chunk) * node_size, keys + first,
                               (unsigned)fid_min(size - first, 1U << log_keys), x);
    if (level == 0 || FID_UNLIKELY(below == 0))
      return below;
    chunk = below - 1;
    level_start += fid_tower_level_size(size, log_keys, 1);
  }
}

#endif
