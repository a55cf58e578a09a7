/* Every stored bit is read here, through fid_probe_bit. */
#include "structures/sets/bitprobe/empty.h"
#include "structures/sets/bitprobe/parallel_pair.h"

FID_INLINE uint64_t probe_number(const uint64_t *storage, uint64_t position, unsigned width) {
  uint64_t number = 0;
  for (unsigned bit = 0; bit < width; bit++)
    number |= (uint64_t)fid_probe_bit(storage, position + bit) << bit;
  return number;
}

FID_INLINE bool probe_buckets(const fid_bitprobe_node *node, const uint64_t *storage,
                              uint64_t offset, uint64_t bucket, uint64_t within) {
  const uint64_t number = probe_number(storage, offset + bucket * node->width, node->width);
  const uint64_t bitmaps = offset + node->buckets * node->width;
  return number > 0 && fid_probe_bit(storage, bitmaps + (number - 1) * node->bucket_size + within);
}

/* The answer of a one-key scheme for a bucket that is not the key's. */
FID_INLINE uint64_t probe_beside_key(const fid_bitprobe_node *node, const uint64_t *storage,
                                     uint64_t offset, uint64_t bucket) {
  const uint64_t second = offset + node->buckets;
  if (node->kind == FID_NODE_DIGIT) {
    FID_TRACE("bitprobe digit");
    return 0;
  }
  if (node->kind == FID_NODE_DIRECT) {
    FID_TRACE("bitprobe direct");
    return probe_number(storage, second + bucket * node->width, node->width);
  }
  FID_TRACE("bitprobe satellite");
  const uint64_t side = fid_probe_bit(storage, second + bucket);
  return probe_number(storage, second + node->buckets + side * node->width, node->width);
}

/* The answer for x of the scheme that is laid out as `root` and stored at `offset`. */
FID_OUTLINE uint64_t descend(const fid_bitprobe_scheme *scheme, uint64_t root, uint64_t offset,
                             uint64_t x) {
  const uint64_t *storage = scheme->storage;
  for (const fid_bitprobe_node *node = &scheme->nodes[root];;) {
    if (node->kind == FID_NODE_TABLE) {
      FID_TRACE("bitprobe table");
      return probe_number(storage, offset + x * node->width, node->width);
    }
    if (node->kind == FID_NODE_PAIR) {
      FID_TRACE("bitprobe pair");
      return fid_pair_member(&node->pair, storage, offset, x);
    }
    const uint64_t bucket = x / node->bucket_size, within = x % node->bucket_size;
    if (node->kind == FID_NODE_BUCKETS) {
      FID_TRACE("bitprobe buckets");
      return probe_buckets(node, storage, offset, bucket, within);
    }
    if (fid_probe_bit(storage, offset + bucket)) {
      FID_TRACE("bitprobe heavy");
      offset += node->own_bits;
      x = within;
      node = &scheme->nodes[node->heavy];
    } else if (node->kind == FID_NODE_PEEL) {
      FID_TRACE("bitprobe peel");
      offset += fid_bitprobe_group_at(scheme->nodes, node, 0);
      node = &scheme->nodes[node->rest];
    } else if (node->kind == FID_NODE_HALVE) {
      FID_TRACE("bitprobe halve");
      const uint64_t group = fid_probe_bit(storage, offset + node->buckets + bucket);
      offset += fid_bitprobe_group_at(scheme->nodes, node, group);
      node = &scheme->nodes[node->rest];
    } else {
      return probe_beside_key(node, storage, offset, bucket);
    }
  }
}

/* ---- Membership ---- */

FID_INLINE bool pair_member(const fid_bitprobe_pair *pair, uint64_t x) {
  return fid_pair_member(&pair->tables, pair->storage, 0, x);
}

#define FID_SET_NAME FID_ISA_NAME(fid_bitprobe_pair_kernels)
#define FID_SET_TYPE fid_bitprobe_pair
#define FID_SET_MEMBER pair_member
#include "fidbench/set_kernels.h"

FID_INLINE bool parallel_member(const fid_parallel_pair *pair, uint64_t x) {
  return fid_parallel_member(&pair->tables, pair->storage, x);
}

#define FID_SET_NAME FID_ISA_NAME(fid_parallel_pair_kernels)
#define FID_SET_TYPE fid_parallel_pair
#define FID_SET_MEMBER parallel_member
#include "fidbench/set_kernels.h"

FID_INLINE bool set_member(const fid_bitprobe_set *set, uint64_t x) {
  return descend(&set->scheme, set->root, 0, x) != 0;
}

#define FID_SET_NAME FID_ISA_NAME(fid_bitprobe_member_kernels)
#define FID_SET_TYPE fid_bitprobe_set
#define FID_SET_MEMBER set_member
#include "fidbench/set_kernels.h"

/* ---- Rank, and the ranges that follow from it ---- */

FID_INLINE uint64_t set_rank(const fid_bitprobe_set *set, uint64_t x) {
  return x == 0 ? 0 : descend(&set->scheme, set->root, 0, x - 1);
}

FID_INLINE fid_answer empty_by_rank(const fid_bitprobe_set *set, const uint64_t *args) {
  const uint64_t last = fid_min(args[1], set->shape.max_key);
  return fid_some(args[0] > last ||
                  descend(&set->scheme, set->root, 0, last) == set_rank(set, args[0]));
}
FID_DEFINE_LOOPS(empty_by_rank, fid_bitprobe_set, 2)

#define FID_SET_NAME FID_ISA_NAME(fid_bitprobe_rank_kernels)
#define FID_SET_TYPE fid_bitprobe_set
#define FID_SET_RANK set_rank
#define FID_SET_EXTRA FID_KERNEL("empty", empty_by_rank, NULL)
#include "fidbench/set_kernels.h"

/* ---- Emptiness ---- */

/* Whether the node of this height that holds x has a key between x and its sibling. */
FID_INLINE bool has_key_inwards(const fid_bitprobe_empty *ranges, unsigned height, uint64_t x) {
  FID_TRACE("bitprobe one-sided");
  return descend(&ranges->scheme, ranges->levels[height].root, fid_empty_node_at(ranges, height, x),
                 fid_empty_depth_in_node(height, x)) != 0;
}

FID_OUTLINE bool has_key(const fid_bitprobe_empty *ranges, uint64_t a, uint64_t b) {
  if (ranges->levels == NULL)
    return fid_probe_bit(ranges->scheme.storage, fid_empty_range_bit(a, b));
  if (a == b)
    return has_key_inwards(ranges, 0, a);
  const unsigned height = fid_floor_log2(a ^ b);
  return has_key_inwards(ranges, height, a) || has_key_inwards(ranges, height, b);
}

FID_INLINE fid_answer empty_by_tree(const fid_bitprobe_empty *ranges, const uint64_t *args) {
  const uint64_t last = fid_min(args[1], ranges->shape.max_key);
  return fid_some(args[0] > last || !has_key(ranges, args[0], last));
}
FID_DEFINE_LOOPS(empty_by_tree, fid_bitprobe_empty, 2)

FID_INLINE bool member_by_tree(const fid_bitprobe_empty *ranges, uint64_t x) {
  return has_key(ranges, x, x);
}

#define FID_SET_NAME FID_ISA_NAME(fid_bitprobe_empty_kernels)
#define FID_SET_TYPE fid_bitprobe_empty
#define FID_SET_MEMBER member_by_tree
#define FID_SET_EXTRA FID_KERNEL("empty", empty_by_tree, NULL)
#include "fidbench/set_kernels.h"
