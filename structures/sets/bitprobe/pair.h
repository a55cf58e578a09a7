/* Membership in a set of at most two keys, from t >= 3 adaptive bit probes (the thesis,
 * Theorems 4.4.1 and 4.4.2).
 *
 * A query is cut into t blocks. Each of the first t - 1 indexes one table, and the bits read so far
 * choose the next table, so the tables form a binary tree. The two keys end in different final
 * tables. The path there spells out which subblock tells them apart, and the last probe checks it
 * by a sum of one subblock from each block.
 *
 *   | T | T0 | T1 | T00 | ... |  T0..00  | ... |  T1..11  |
 *    2^(t-1) - 1 tables of N     2^(t-1) final tables of M * K bits
 *
 * Blocks and subblocks are digits, of radix N and M, so U need not be a power of two. Space is
 * about (2^t - 1) U^(1/(t - 2^(2-t))) bits: 7 U^(2/5) at t = 3. A query reads exactly t bits. */
#ifndef FID_BITPROBE_PAIR_H
#define FID_BITPROBE_PAIR_H

#include "structures/components/bits/packed.h"

enum { FID_PAIR_MIN_PROBES = 3, FID_BITPROBE_MAX_PROBES = 64 };

/* A function of U and t alone. */
typedef struct fid_pair_shape {
  uint64_t block_range;    /* N: the values that each of the first t - 1 blocks can take */
  uint64_t last_range;     /* K: those of block t */
  uint32_t subblock_range; /* M: 2^(t-2) digits of this radix can spell any block */
  uint32_t probes;         /* t */
} fid_pair_shape;

typedef struct fid_bitprobe_pair {
  fid_set_shape shape;
  fid_pair_shape tables;
  const uint64_t *storage;
} fid_bitprobe_pair;

FID_DECLARE_KERNELS(fid_bitprobe_pair_kernels)

/* The ranges that make the tables smallest. */
fid_pair_shape fid_pair_shape_for(uint64_t max_key, unsigned probes);

/* UINT64_MAX if the size does not fit a word. */
uint64_t fid_pair_bits(const fid_pair_shape *shape);

/* Writes the tables of {x, y} over zeros at `offset`. For one key, pass it twice. */
void fid_pair_store(const fid_pair_shape *shape, uint64_t *storage, uint64_t offset, uint64_t x,
                    uint64_t y);

/* The same for keys that are cut into blocks, with the first table at `root` and not at `offset`.
 */
void fid_pair_store_blocks(const fid_pair_shape *shape, uint64_t *storage, uint64_t root,
                           uint64_t offset, const uint64_t *of_x, const uint64_t *of_y);

FID_INLINE void fid_pair_cut(const fid_pair_shape *shape, uint64_t x, uint64_t *blocks) {
  for (unsigned j = 0; j + 1 < shape->probes; j++, x /= shape->block_range)
    blocks[j] = x % shape->block_range;
  blocks[shape->probes - 1] = x;
}

/* The block without its first `index` subblocks. The loop's length depends on t alone. Only M <= 2
 * can have an index above 31, so no power that is used overflows. */
FID_INLINE uint64_t fid_pair_from_subblock(const fid_pair_shape *shape, uint64_t block,
                                           uint64_t index) {
  uint64_t power = 1, square = shape->subblock_range;
  index = fid_min(index, 63);
  for (unsigned bit = 0; bit + 2 < shape->probes && bit < 6; bit++, square *= square)
    power *= fid_choose(index >> bit & 1, square, 1);
  return block / power;
}

FID_INLINE uint64_t fid_pair_subblock(const fid_pair_shape *shape, uint64_t block, uint64_t index) {
  return fid_pair_from_subblock(shape, block, index) % shape->subblock_range;
}

/* Where the table starts that `depth` probes lead to. `path` has the first probe's bit highest. */
FID_INLINE uint64_t fid_pair_table(const fid_pair_shape *shape, unsigned depth, uint64_t path) {
  return (fid_low_mask(depth) + path) * shape->block_range;
}

/* The position of the last probe: Equation 4.4.3. Higher subblocks vanish from the sum modulo M. */
FID_INLINE uint64_t fid_pair_last_probe(const fid_pair_shape *shape, const uint64_t *blocks,
                                        uint64_t path) {
  const unsigned depth = shape->probes - 1;
  uint64_t sum = 0;
  for (unsigned j = 0; j < depth; j++) {
    const unsigned later = depth - 1 - j;
    const uint64_t earlier_bits = fid_shift_right(path, later + 1);
    const uint64_t other_bits = fid_shift_left(earlier_bits, later) | fid_low_bits(path, later);
    sum += fid_pair_from_subblock(shape, blocks[j], other_bits);
  }
  const uint64_t row = path * shape->subblock_range + sum % shape->subblock_range;
  return fid_pair_table(shape, depth, 0) + row * shape->last_range + blocks[depth];
}

/* The probes after the first, which read `first_bit`. */
FID_INLINE bool fid_pair_follow(const fid_pair_shape *shape, const uint64_t *storage,
                                uint64_t offset, const uint64_t *blocks, bool first_bit) {
  uint64_t path = first_bit;
  for (unsigned j = 1; j + 1 < shape->probes; j++)
    path = 2 * path + fid_probe_bit(storage, offset + fid_pair_table(shape, j, path) + blocks[j]);
  return fid_probe_bit(storage, offset + fid_pair_last_probe(shape, blocks, path));
}

FID_INLINE bool fid_pair_member(const fid_pair_shape *shape, const uint64_t *storage,
                                uint64_t offset, uint64_t x) {
  uint64_t blocks[FID_BITPROBE_MAX_PROBES];
  fid_pair_cut(shape, x, blocks);
  return fid_pair_follow(shape, storage, offset, blocks,
                         fid_probe_bit(storage, offset + blocks[0]));
}

#endif
