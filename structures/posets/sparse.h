/* The thesis's string S: bits with constant-time access, compressed by Lemma 1.5.4 (Raman, Raman
 * and Rao) unless that would make them longer. */
#ifndef FID_POSET_SPARSE_H
#define FID_POSET_SPARSE_H

#include "structures/sets/rrr/rrr.h"

enum { FID_SPARSE_PLAIN = 0, FID_SPARSE_SMALLEST = FID_RRR_MAX_BLOCK + 1 };

/* One of the two is NULL. */
typedef struct fid_sparse_bits {
  const uint64_t *plain;
  const fid_rrr *compressed;
} fid_sparse_bits;

/* Takes over a block from fid_alloc_bits. `*block_width` is that of the compressed blocks or one of
 * the constants above, and becomes what was used. */
fid_status fid_sparse_adopt(fid_sparse_bits *bits, fid_builder *builder, uint64_t *words,
                            uint64_t length, uint32_t *block_width, const char *part);

/* Most blocks are empty or full, and then the class is the answer. */
FID_OUTLINE bool fid_sparse_get(const fid_sparse_bits *bits, uint64_t position) {
  if (bits->plain != NULL)
    return fid_bit_get(bits->plain, position);
  const unsigned width = bits->compressed->blocks.width;
  const uint64_t ones = fid_rrr_class(bits->compressed, position / width);
  if (ones == 0 || ones == width)
    return ones != 0;
  FID_TRACE("poset compressed block");
  return fid_rrr_get(bits->compressed, position);
}

#endif
