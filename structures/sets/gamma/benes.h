/* Beneš networks inside a word (Cohen, Fiat, Hershcovitch and Kaplan, Section 5.3).
 *
 * A network on b = 4 to 32 elements has 2 log b - 1 stages. A stage pairs each element with its
 * mate at one distance, and a switch exchanges the two or leaves them. Any permutation can be set.
 *
 *   stage      0  1  2  3  4
 *   distance   4  2  1  2  4        for b = 8
 *
 * Element 0 is the least significant. The controls are the paper's matrix C AND Dir: a switch's bit
 * sits with its lower element only, which makes Equation 1 an exchange under one mask. Up to b = 8
 * they take one word, column by column to permute b bits and row by row to permute b blocks of b
 * bits. Either takes O(log b) shifts, subtractions and Boolean operations. */
#ifndef FID_GAMMA_BENES_H
#define FID_GAMMA_BENES_H

#include "structures/components/bits/word.h"

enum { FID_BENES_MAX_SIZE = 32, FID_BENES_MAX_STAGES = 9 };

/* Element i's switch at stage j is bit i of switches[j]. */
typedef struct fid_benes {
  uint32_t switches[FID_BENES_MAX_STAGES];
} fid_benes;

/* The network that sends element i to target[i], by the looping algorithm. */
fid_benes fid_benes_route(const uint8_t *target, unsigned size);

/* For size <= 8, the network in one word, with element i's switch at stage j in bit j * size + i.
 */
uint64_t fid_benes_by_columns(const fid_benes *network, unsigned size);

/* The same with that switch at bit i * size + j, inside the block that it moves. */
uint64_t fid_benes_by_rows(const fid_benes *network, unsigned size);

FID_INLINE unsigned fid_benes_stages(unsigned size) {
  return 2 * fid_floor_log2(size) - 1;
}

FID_INLINE unsigned fid_benes_distance(unsigned size, unsigned stage) {
  const unsigned middle = fid_floor_log2(size) - 1;
  return 1U << (stage < middle ? middle - stage : stage - middle);
}

/* The lowest bit of each of `size` blocks of `size` bits: Z_1. */
FID_INLINE uint64_t fid_block_ends(unsigned size) {
  return size == 8 ? FID_BYTE_ONES : 0x1111;
}

/* Exchanges the bits under `lower` with those `distance` above them. */
FID_INLINE uint64_t fid_exchange_bits(uint64_t word, uint64_t lower, unsigned distance) {
  const uint64_t differences = (word ^ word >> distance) & lower;
  return word ^ differences ^ differences << distance;
}

/* Section 5.3.2: permutes the low `size` bits. */
FID_INLINE uint64_t fid_benes_permute_bits(uint64_t bits, uint64_t controls, unsigned size) {
  const unsigned stages = fid_benes_stages(size);
  for (unsigned stage = 0; stage < stages; stage++, controls >>= size)
    bits = fid_exchange_bits(bits, fid_low_bits(controls, size), fid_benes_distance(size, stage));
  return bits;
}

/* Section 5.3.3: permutes blocks. A subtraction widens each switch to its block, as g does. */
FID_INLINE uint64_t fid_benes_permute_blocks(uint64_t blocks, uint64_t rows, unsigned size) {
  const unsigned stages = fid_benes_stages(size);
  for (unsigned stage = 0; stage < stages; stage++, rows >>= 1) {
    const uint64_t switches = rows & fid_block_ends(size);
    blocks = fid_exchange_bits(blocks, (switches << size) - switches,
                               size * fid_benes_distance(size, stage));
  }
  return blocks;
}

#endif
