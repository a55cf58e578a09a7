/* Fredman and Willard's fusion tree: a tower of nodes that each rank x in O(1) operations.
 *
 * Only k - 1 bits tell a node's k keys apart. A sketch is those bits of a word, in order and close
 * together, so one subtraction compares x's sketch with those of all the keys. One of the two keys
 * beside it shares a longest prefix with x. Padded from where they differ, x has a sketch that
 * falls in the right place, and a second comparison gives its rank.
 *
 * The multiplying node has k = 4. Its multiplier moves each of the 3 bits into a window of 10 bits
 * of the product, where no other term or carry touches it:
 *
 *   mask | multiplier | fields = | window's shift:6 | bits kept in it:10 |  | 1 | sketch:10 |  x 4
 *
 * The hardware node has k = 8. PEXT gives it perfect sketches, as in the AC0 fusion tree of
 * Andersson, Miltersen and Thorup:
 *
 *   mask | fields = | 1 | sketch:7 |  x 8
 *
 * The index is 85 or 27 bits a key. A rank visits log n / log k nodes and reads two keys of each.
 */
#ifndef FID_FUSION_H
#define FID_FUSION_H

#include "structures/components/bits/prefix.h"
#include "structures/sets/fusion/tower.h"

typedef enum fid_sketch_kind { FID_SKETCH_MULTIPLY, FID_SKETCH_HARDWARE } fid_sketch_kind;

enum {
  FID_FUSION_LOG_KEYS = 2,
  FID_FUSION_WINDOW = 10,
  FID_FUSION_KEPT_SHIFT = (FID_FUSION_WINDOW + 1) << FID_FUSION_LOG_KEYS,
  FID_FUSION_WINDOW_SHIFT = FID_FUSION_KEPT_SHIFT + FID_FUSION_WINDOW,
  FID_FUSION_HARDWARE_LOG_KEYS = 3,
  FID_FUSION_HARDWARE_SKETCH = 7
};

/* The lowest bit of each of the multiplying node's sketches. */
#define FID_FUSION_ONES UINT64_C(0x200400801)

typedef struct fid_fusion_node {
  uint64_t mask, multiplier, fields;
} fid_fusion_node;

typedef struct fid_fusion_hardware_node {
  uint64_t mask, fields;
} fid_fusion_hardware_node;

fid_node_kind fid_fusion_node_kind(fid_sketch_kind sketch);

typedef uint64_t fid_sketcher(const void *node, uint64_t x);

FID_INLINE uint64_t fid_fusion_sketch(const void *node, uint64_t x) {
  const fid_fusion_node *self = node;
  FID_TRACE("fusion.multiply");
  const fid_u128 product = (fid_u128)(x & self->mask) * self->multiplier;
  const uint64_t window = (uint64_t)(product >> (self->fields >> FID_FUSION_WINDOW_SHIFT & 63));
  return fid_low_bits(window & self->fields >> FID_FUSION_KEPT_SHIFT, FID_FUSION_WINDOW);
}

FID_INLINE uint64_t fid_fusion_hardware_sketch(const void *node, uint64_t x) {
  FID_TRACE("fusion.gather");
  return fid_gather_bits(x, ((const fid_fusion_hardware_node *)node)->mask);
}

/* The keys' sketches, each of `width` bits under a one, and the lowest bit of each. */
typedef struct fid_sketches {
  uint64_t fields, ones;
  unsigned width, count;
} fid_sketches;

/* How many are below `limit` <= 2^width: those that borrow their one. */
FID_INLINE unsigned fid_sketches_below(fid_sketches all, uint64_t limit) {
  const uint64_t borrowed = ~(all.fields - limit * all.ones) & all.ones << all.width;
  return fid_popcount(fid_low_bits(borrowed, all.count * (all.width + 1)));
}

FID_INLINE uint64_t fid_rank_by_sketch(fid_sketcher *sketch, const void *node, fid_sketches all,
                                       const uint64_t *keys, uint64_t x) {
  const unsigned place = fid_sketches_below(all, sketch(node, x));
  const uint64_t before = keys[place - (place > 0)], after = keys[place - (place == all.count)];
  const uint64_t nearest = x ^ fid_min(x ^ before, x ^ after);
  const unsigned rank =
      fid_sketches_below(all, sketch(node, fid_pad_after_mismatch(x, nearest)) + (x > nearest));
  FID_TRACE(rank != place ? "fusion.corrected" : "fusion.in_place");
  return rank;
}

FID_INLINE uint64_t fid_fusion_node_rank(const void *node, const uint64_t *keys, unsigned count,
                                         uint64_t x) {
  const fid_sketches all = {((const fid_fusion_node *)node)->fields, FID_FUSION_ONES,
                            FID_FUSION_WINDOW, count};
  return fid_rank_by_sketch(fid_fusion_sketch, node, all, keys, x);
}

FID_INLINE uint64_t fid_fusion_hardware_node_rank(const void *node, const uint64_t *keys,
                                                  unsigned count, uint64_t x) {
  const fid_sketches all = {((const fid_fusion_hardware_node *)node)->fields, FID_BYTE_ONES,
                            FID_FUSION_HARDWARE_SKETCH, count};
  return fid_rank_by_sketch(fid_fusion_hardware_sketch, node, all, keys, x);
}

/* How many keys of a tower of fid_fusion_node_kind(sketch) are below x. */
FID_INLINE uint64_t fid_fusion_rank(const fid_tower *tower, fid_sketch_kind sketch, uint64_t x) {
  if (sketch == FID_SKETCH_HARDWARE)
    return fid_tower_rank(fid_fusion_hardware_node_rank, FID_FUSION_HARDWARE_LOG_KEYS,
                          sizeof(fid_fusion_hardware_node), tower, x);
  return fid_tower_rank(fid_fusion_node_rank, FID_FUSION_LOG_KEYS, sizeof(fid_fusion_node), tower,
                        x);
}

/* The `fusion-tree` adapter's instance. */
typedef struct fid_fusion_set {
  fid_set_shape shape;
  fid_tower tower;
  fid_sketch_kind sketch;
} fid_fusion_set;

FID_DECLARE_KERNELS(fid_fusion_kernels)

#endif
