/* The enumerative code of a word of up to 64 bits, shared by `succincter` and `rrr`: a word is
 * numbered by its place among the words that have as many ones, in increasing order.
 *
 * The low `table_width` bits are decoded by one lookup. Each bit above them is peeled off first, by
 * comparing the code with a binomial coefficient. The table lists only the words whose top bit is
 * clear, since complementing a word reverses the order:
 *
 *   words   | no ones | one | two ones ... |      2^(table_width - 1) entries of 16 bits
 *
 * A word has the same code at any width that holds it, so short words need nothing more. */
#ifndef FID_BLOCK_CODE_LEAF_H
#define FID_BLOCK_CODE_LEAF_H

#include "structures/components/bits/packed.h"

enum { FID_LEAF_MAX_TABLE_WIDTH = 16 };

/* Where the words with some number of ones are in the table. */
typedef struct fid_leaf_class {
  uint16_t clear;  /* how many have their top bit clear */
  uint16_t first;  /* those are at first + code */
  uint16_t mirror; /* the complements of the others are at mirror - code */
  uint16_t unused;
} fid_leaf_class;

typedef struct fid_leaf_coder {
  unsigned width, table_width;
  const uint16_t *words;
  const fid_leaf_class *classes;
  const uint64_t *binomials; /* C(table_width + i, k) at i * (width + 1) + k */
} fid_leaf_coder;

/* What a build needs besides, in scratch memory. */
typedef struct fid_leaf_encoder {
  unsigned width, table_width;
  uint16_t *codes;     /* of every word of table_width bits */
  uint64_t *binomials; /* C(m, k) at m * (width + 1) + k */
} fid_leaf_encoder;

/* For words of `width` bits, of which `positions` bits will be coded in all. The table is as wide
 * as keeps it below a hundredth of that, but at least a byte. */
fid_status fid_leaf_coder_init(fid_leaf_coder *coder, fid_leaf_encoder *encoder,
                               fid_builder *builder, unsigned width, uint64_t positions);

/* How many words of `length` bits have this many ones. Both are at most the encoder's width. */
static inline uint64_t fid_leaf_count(const fid_leaf_encoder *encoder, uint64_t length,
                                      uint64_t ones) {
  return encoder->binomials[length * (encoder->width + 1) + ones];
}

static inline uint64_t fid_leaf_encode(const fid_leaf_encoder *encoder, uint64_t word) {
  const uint64_t low = fid_low_bits(word, encoder->table_width);
  uint64_t code = encoder->codes[low];
  unsigned ones = fid_popcount(low);
  for (uint64_t high = word ^ low; high != 0; high &= high - 1)
    code += fid_leaf_count(encoder, fid_lowest_one(high), ++ones);
  return code;
}

/* The part of a word that is not decoded yet. */
typedef struct fid_leaf_rest {
  uint64_t ones, code;
} fid_leaf_rest;

/* Takes the bits from `stop` up off a word, and returns them in place. stop >= table_width. */
FID_INLINE uint64_t fid_leaf_peel(const fid_leaf_coder *coder, fid_leaf_rest *rest, unsigned stop) {
  uint64_t peeled = 0;
  for (unsigned bit = coder->width; bit-- > stop;) {
    FID_TRACE("leaf peel");
    const uint64_t *row = coder->binomials + (bit - coder->table_width) * (coder->width + 1);
    const uint64_t clear = row[rest->ones];
    const bool set = rest->code >= clear;
    rest->code = fid_min(rest->code, rest->code - clear);
    rest->ones -= set;
    peeled = 2 * peeled + set;
  }
  return fid_shift_left(peeled, stop);
}

FID_INLINE uint64_t fid_leaf_look_up(const fid_leaf_coder *coder, fid_leaf_rest rest) {
  const fid_leaf_class *class = &coder->classes[rest.ones];
  const bool set = rest.code >= class->clear;
  const uint64_t word =
      coder->words[fid_choose(set, class->mirror - rest.code, class->first + rest.code)];
  return word ^ fid_low_bits(-(uint64_t)set, coder->table_width);
}

FID_INLINE uint64_t fid_leaf_decode(const fid_leaf_coder *coder, uint64_t ones, uint64_t code) {
  fid_leaf_rest rest = {ones, code};
  if (coder->width == coder->table_width)
    return fid_leaf_look_up(coder, rest);
  const uint64_t high = fid_leaf_peel(coder, &rest, coder->table_width);
  return high | fid_leaf_look_up(coder, rest);
}

/* The ones below some position, and the bit at it. */
typedef struct fid_ranked_bit {
  uint64_t rank;
  bool set;
} fid_ranked_bit;

FID_INLINE fid_ranked_bit fid_ranked_bit_in(uint64_t word, unsigned position) {
  return (fid_ranked_bit){fid_popcount(fid_low_bits(word, position)), word >> position & 1};
}

/* Decodes no further down than `position`. */
FID_INLINE fid_ranked_bit fid_leaf_rank(const fid_leaf_coder *coder, uint64_t ones, uint64_t code,
                                        unsigned position) {
  if (position < coder->table_width)
    return fid_ranked_bit_in(fid_leaf_decode(coder, ones, code), position);
  fid_leaf_rest rest = {ones, code};
  const uint64_t high = fid_leaf_peel(coder, &rest, position);
  return (fid_ranked_bit){rest.ones, high >> position & 1};
}

#endif
