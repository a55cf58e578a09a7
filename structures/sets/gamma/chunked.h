/* Predecessor search with O(n log w) index bits (Cohen, Fiat, Hershcovitch and Kaplan, Section
 * 2.1): sorted keys in chunks of 8, a word index for each, and any linear-space structure on top.
 *
 *   top      over x8, x16, x24, ...                       its rank of x is x's chunk
 *   nodes    |   node 0    |    node 1    | ... |         γ-, β- or α-nodes
 *   keys     | x0  ...  x7 | x8  ...  x15 | ... |         one cache line a chunk
 *
 * The top has its own copy of the keys that it indexes, so with γ-nodes a rank reads one stored key
 * and pred or succ at most two. By default the index takes 16 bits a key for the nodes and 9 for
 * the top, a B-tree.
 *
 * Weak prefix search discards the keys. A blind search for a padded prefix is right in any chunk
 * that has a key with the prefix. The top does not show whether the chunk before the first such
 * top key has one, so that is stored:
 *
 *   overlaps | bits that x7 shares with x8 | x15 with x16 | ... |      6 bits a chunk */
#ifndef FID_GAMMA_CHUNKED_H
#define FID_GAMMA_CHUNKED_H

#include "structures/components/veb/veb.h"
#include "structures/sets/btree/btree.h"
#include "structures/sets/fusion/fusion.h"
#include "structures/sets/gamma/alpha_node.h"
#include "structures/sets/gamma/beta_node.h"
#include "structures/sets/gamma/gamma_node.h"
#include "structures/sets/y_fast/y_fast.h"

typedef enum fid_chunk_kind {
  FID_CHUNK_MASKS, /* γ-nodes with the hardware selector */
  FID_CHUNK_TAILS,
  FID_CHUNK_PAPER,
  FID_CHUNK_SLOW,
  FID_CHUNK_BETA,
  FID_CHUNK_ALPHA
} fid_chunk_kind;

typedef enum fid_top_kind {
  FID_TOP_BTREE,
  FID_TOP_FUSION,
  FID_TOP_Y_FAST,
  FID_TOP_VEB,
  FID_TOP_GAMMA
} fid_top_kind;

enum { FID_TOP_BTREE_WIDTH = FID_BTREE_LINE, FID_OVERLAP_WIDTH = 6 };

typedef struct fid_chunked_plan {
  fid_chunk_kind chunk;
  fid_top_kind top;
  bool hardware;     /* whether a fusion or γ top gathers bits with the processor's instructions */
  bool discard_keys; /* for weak prefix search; γ-nodes only */
  uint64_t seed;     /* of the α- and β-nodes' signatures */
} fid_chunked_plan;

typedef struct fid_chunked {
  fid_set_shape shape;
  const uint64_t *keys, *overlaps; /* one of them is NULL */
  const unsigned char *nodes;
  size_t node_size;
  fid_chunk_kind chunk_kind;
  fid_top_kind top_kind;
  bool hardware;
  fid_signer signer;
  union {
    fid_btree btree;
    fid_tower tower; /* fusion or γ */
    fid_y_fast y_fast;
    const fid_veb *veb; /* a header of its own, being the largest by far */
  } top;
} fid_chunked;

/* Allocates the instance too. */
fid_status fid_chunked_build(fid_builder *builder, const fid_input *input,
                             const fid_chunked_plan *plan, fid_chunked **built);

FID_INLINE const void *fid_chunk_node(const fid_chunked *set, uint64_t chunk) {
  return set->nodes + chunk * set->node_size;
}

FID_INLINE unsigned fid_chunk_size(const fid_chunked *set, uint64_t chunk) {
  return (unsigned)fid_min(set->shape.n - chunk * FID_CHUNK, FID_CHUNK);
}

FID_DECLARE_KERNELS(fid_chunked_kernels)
FID_DECLARE_KERNELS(fid_weak_prefix_kernels)

#endif
