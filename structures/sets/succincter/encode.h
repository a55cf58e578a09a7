/* Encoding one block of `succincter`. It is compiled for each instruction set, because the encoder
 * checks every node with the search that queries use. */
#ifndef FID_SUCCINCTER_ENCODE_H
#define FID_SUCCINCTER_ENCODE_H

#include "structures/sets/succincter/succincter.h"

/* A node of a complete block while it is encoded. Node i has the children 2i and 2i + 1. */
typedef struct fid_draft_node {
  fid_split_node entry;
  uint64_t label, end, point;
} fid_draft_node;

/* The block at hand, as plain bits, and what codes its pieces. */
typedef struct fid_block_source {
  const fid_succincter *set;
  unsigned piece_level;
  uint64_t *words;
  uint16_t *prefix; /* the ones before each piece, and after the last */
  fid_draft_node *draft;
  fid_leaf_encoder leaves, short_piece;
  fid_quad_encoder quads;
} fid_block_source;

/* `position` is the start of a piece or the end of the block. */
FID_INLINE uint64_t fid_source_ones_before(const fid_block_source *source, uint64_t position) {
  return source->prefix[(position + fid_low_mask(source->piece_level)) >> source->piece_level];
}

/* Writes the block at *start, and moves that past it. */
typedef fid_status fid_block_encoder(const fid_block_source *source, uint64_t length,
                                     uint64_t *payload, uint64_t *start, fid_error *error);
FID_ISA_DECLARE(fid_block_encoder, fid_succincter_encode_block)

#endif
