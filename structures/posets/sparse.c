#include "structures/posets/sparse.h"

#include <math.h>

/* The last two are only for estimates. */
enum { GROUP_LOG = 5, DIRECTORY_BITS_PER_GROUP = 24, FIXED_BITS = 6000 };

/* Classes and offsets exactly; the directory and the tables of leaf.h roughly. */
static uint64_t compressed_bits(const uint64_t *words, uint64_t length, unsigned width) {
  uint64_t block_bits[FID_RRR_MAX_BLOCK + 1];
  double choices = 1;
  for (unsigned ones = 0; ones <= width; ones++) {
    block_bits[ones] = fid_bit_width(width) + (uint64_t)ceil(log2(choices));
    choices = choices * (width - ones) / (ones + 1);
  }
  uint64_t total = FIXED_BITS + length / 100 + UINT64_C(64) * (width - 8) * (width + 1) +
                   (length / width >> GROUP_LOG) * DIRECTORY_BITS_PER_GROUP;
  for (uint64_t first = 0; first < length; first += width)
    total += block_bits[fid_popcount(fid_bits_get(words, first, width))];
  return total;
}

static uint32_t smallest_width(const uint64_t *words, uint64_t length) {
  uint32_t best = FID_SPARSE_PLAIN;
  uint64_t least = length;
  for (uint32_t width = 15; width <= FID_RRR_MAX_BLOCK; width = 2 * width + 1) {
    const uint64_t bits = compressed_bits(words, length, width);
    if (bits < least) {
      least = bits;
      best = width;
    }
  }
  return best;
}

fid_status fid_sparse_adopt(fid_sparse_bits *bits, fid_builder *builder, uint64_t *words,
                            uint64_t length, uint32_t *block_width, const char *part) {
  if (*block_width == FID_SPARSE_SMALLEST)
    *block_width = smallest_width(words, length);
  *bits = (fid_sparse_bits){.plain = words};
  if (*block_width == FID_SPARSE_PLAIN || length == 0)
    return FID_OK;
  fid_rrr *compressed = fid_alloc(builder, 1, sizeof *compressed, FID_HEADER, "header");
  if (compressed == NULL)
    return FID_NO_MEMORY;
  const fid_scope outer = fid_scope_begin(builder, FID_DATA, part);
  const fid_status status =
      fid_rrr_init(compressed, builder, words, length, *block_width, GROUP_LOG);
  fid_scope_end(builder, outer);
  fid_release(builder, words);
  *bits = (fid_sparse_bits){.compressed = compressed};
  return status;
}
