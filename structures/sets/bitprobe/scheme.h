/* The recursive bit-probe schemes for membership and rank (the thesis, Sections 4.4.3 and
 * 4.5).
 *
 * A node cuts its universe into N buckets and stores one or two bits for each. They send a query
 * either into the heaviest bucket, where the universe is N times smaller, or on to a scheme for
 * fewer keys over the same universe. Every child has its place whether or not it holds a key, so
 * positions depend on n, U and t alone and the query learns about the keys only by probing.
 *
 *   storage   | heavy? N bits | group N bits | heaviest bucket | group 0 | group 1 |
 *             `------ a FID_NODE_HALVE -----' `----- its children, recursively ----'
 *   layout    one fid_bitprobe_node for each number of keys and of digits left
 *
 * With R = floor(log2 n) and L = ceil(log2(n + 1)), t probes need at most 2^t - 1 tables of
 *
 *   U^(1/(t - n + 3/2)) bits     for membership by peeling (Corollaries 4.4.1 and 4.4.2)
 *   U^(1/(t - 2R)) bits          for membership by halving (Theorem 4.4.7)
 *   L U^(1/(t - L - 2R' + 1))    for rank (Theorem 4.5.1)
 *
 * where R' counts the steps n -> n/2 + 1, and 2 -> 1, down to one key. A range count takes two
 * ranks (Theorem 4.6.1). */
#ifndef FID_BITPROBE_SCHEME_H
#define FID_BITPROBE_SCHEME_H

#include "structures/sets/bitprobe/pair.h"

/* Each kind with the bits that it stores itself. */
typedef enum fid_scheme_node_kind {
  FID_NODE_TABLE,   /* | the answer for each value |                     Lemma 4.5.1, or a bitmap */
  FID_NODE_DIGIT,   /* | heavy? |, for one key                                        Lemma 4.4.3 */
  FID_NODE_PAIR,    /* the tables of pair.h                                         Theorem 4.4.2 */
  FID_NODE_BUCKETS, /* | each bucket's bitmap number, or 0 | bitmaps |                Lemma 4.4.2 */
  FID_NODE_PEEL,    /* | heavy? |, then one child for all other buckets    (1, k)-balanced */
  FID_NODE_HALVE,   /* | heavy? | group |, then a child for each group     (2, k)-balanced */
  FID_NODE_PIVOT,   /* | heavy? | side | answer before | answer after |    (2, k)-pivot */
  FID_NODE_DIRECT   /* | heavy? | the answer for each other bucket |; a pivot without satellites */
} fid_scheme_node_kind;

typedef struct fid_bitprobe_node {
  uint64_t own_bits;  /* the child for the heaviest bucket starts here */
  uint64_t tree_bits; /* with all children */
  union {
    struct {
      uint64_t buckets; /* N; for a table, its entries */
      uint64_t bucket_size;
    };
    fid_pair_shape pair;
  };
  uint16_t heavy, rest; /* the children's places in the layout */
  uint8_t kind;
  uint8_t width; /* of an answer; for FID_NODE_BUCKETS, of a bitmap number */
} fid_bitprobe_node;

typedef struct fid_bitprobe_scheme {
  const fid_bitprobe_node *nodes;
  const uint64_t *storage;
} fid_bitprobe_scheme;

/* For membership the scheme answers 1 or 0; for rank, the number of keys <= x. */
typedef struct fid_bitprobe_set {
  fid_set_shape shape;
  fid_bitprobe_scheme scheme;
  uint64_t root;
} fid_bitprobe_set;

FID_DECLARE_KERNELS(fid_bitprobe_member_kernels)
FID_DECLARE_KERNELS(fid_bitprobe_rank_kernels)

/* Where the scheme of a group starts, from the start of its parent. */
FID_INLINE uint64_t fid_bitprobe_group_at(const fid_bitprobe_node *nodes,
                                          const fid_bitprobe_node *node, uint64_t group) {
  return node->own_bits + nodes[node->heavy].tree_bits + group * nodes[node->rest].tree_bits;
}

#endif
