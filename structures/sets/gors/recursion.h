/* The recursive dictionary of Grossi, Orlandi, Raman and Rao (2009): Theorem 4.2 and Lemma 4.1,
 * each of which is built on the other.
 *
 * A round cuts the top log n bits off its values. A superblock of fewer than v = log^2 n values is
 * slim, and a String B-tree searches it. A fat one is cut into blocks of v values, and finding the
 * block is multiranking: rank among the heads of one superblock out of many. Multiranking ranks the
 * query's low bits in the alphabet of all heads' low bits, and then the pair (superblock, letter)
 * in a bit matrix, whose universe is polynomial. The alphabet is the next round's input: v times
 * fewer values in a universe n times smaller. A van Emde Boas tree takes what the last round
 * leaves.
 *
 *   round 1    | slim | fat: h...h...h.. | slim | fat: h...h. |      h: a block's head
 *                           \                       /
 *   matrix       row 0  | 1 0 1 0 1 |   row 1  | 0 1 0 1 0 |         one column a letter
 *   round 2      the alphabet: the heads' distinct low bits, cut into superblocks again
 *   ...
 *   base case    the alphabet of round s
 *
 * Redundancy O(n^(1+δ) + n (U/n^s)^ε) bits. fid_gors_max_words bounds a query's reads. */
#ifndef FID_GORS_RECURSION_H
#define FID_GORS_RECURSION_H

#include "structures/sets/gors/rows.h"
#include "structures/sets/gors/sampled_veb.h"
#include "structures/sets/gors/string_btree.h"

/* What all rounds share. */
typedef struct fid_gors_plan {
  unsigned rounds;     /* s: those still allowed */
  double delta;        /* δ: the exponent of the matrices' trees */
  double epsilon;      /* ε: that of the base case */
  unsigned high_width; /* log w: the bits that a round cuts off */
  uint64_t block;      /* v: from 2 to FID_BTREE_MAX_SPAN */
  unsigned leaf_log;   /* of the String B-trees */
  uint64_t stride;     /* of the matrices' trees */
} fid_gors_plan;

typedef struct fid_gors_round fid_gors_round;

typedef struct fid_multirank {
  /* Λ is held by one of these two. */
  const fid_gors_round *next_round;
  const fid_veb *base_case;
  uint64_t alphabet_size; /* t */
  fid_packed row_starts;  /* the ones before each row of the matrix, and after the last */
  fid_sampled_veb matrix; /* β': row i has a one at i t + j if it holds letter j */
} fid_multirank;

/* The heads of a round's fat superblocks, a row for each superblock. */
typedef struct fid_gors_heads {
  /* A fat superblock's row is at its first rank >> row_shift, which no other shares. */
  fid_packed rows;
  unsigned row_shift;
  fid_multirank multirank;
} fid_gors_heads;

struct fid_gors_round {
  fid_superblocks values;      /* X_i */
  uint64_t longest_leaf;       /* a superblock up to this size needs no index */
  uint64_t block;              /* v */
  const fid_gors_heads *heads; /* NULL if no superblock is fat */
  fid_string_btree tree;
};

/* Builds everything but round->values, which already holds `values`. plan->rounds >= 1. */
fid_status fid_gors_round_init(fid_gors_round *round, fid_builder *builder,
                               const fid_sequence *values, const fid_gors_plan *plan);

/* Rows may be empty, and may repeat a value. The alphabet gets plan->rounds rounds, perhaps 0. */
fid_status fid_multirank_init(fid_multirank *multirank, fid_builder *builder, const fid_rows *rows,
                              const fid_gors_plan *plan);

/* The most words that fid_gors_rank reads, on any input. It does not depend on high_width. */
unsigned fid_gors_max_words(const fid_gors_plan *plan);

FID_OUTLINE uint64_t fid_gors_rank_indexed(const fid_gors_round *round, fid_ef_range superblock,
                                           uint64_t low);

/* How many values are below x. x <= max_value. */
FID_INLINE uint64_t fid_gors_rank(const fid_gors_round *round, uint64_t x) {
  const fid_ef_range superblock = fid_superblock_of(&round->values, x);
  const uint64_t low = fid_superblocks_cut(&round->values, x);
  FID_TRACE(superblock.end - superblock.begin < round->block ? "gors.slim" : "gors.fat");
  if (FID_LIKELY(superblock.end - superblock.begin <= round->longest_leaf))
    return fid_superblocks_search(&round->values, superblock, low);
  return fid_gors_rank_indexed(round, superblock, low);
}

/* How many values of one row are below x. x <= max_value. */
FID_OUTLINE uint64_t fid_multirank_rank(const fid_multirank *multirank, uint64_t row, uint64_t x) {
  FID_TRACE("gors.multirank");
  FID_TRACE(multirank->next_round != NULL ? "gors.next-round" : "gors.base-case");
  const uint64_t start = fid_packed_get(&multirank->row_starts, row);
  const uint64_t letter = multirank->next_round != NULL ? fid_gors_rank(multirank->next_round, x)
                                                        : fid_veb_rank(multirank->base_case, x);
  return fid_sampled_veb_rank(&multirank->matrix, row * multirank->alphabet_size + letter) - start;
}

/* The values of a fat superblock between the last head below `low` and the next head. */
FID_INLINE fid_ef_range fid_gors_block_of(const fid_gors_round *round, fid_ef_range superblock,
                                          uint64_t low) {
  const fid_gors_heads *heads = round->heads;
  const uint64_t row = fid_packed_get(&heads->rows, superblock.begin >> heads->row_shift);
  const uint64_t below = fid_multirank_rank(&heads->multirank, row, low);
  const uint64_t next = superblock.begin + below * round->block;
  return (fid_ef_range){below > 0 ? next - round->block + 1 : next, fid_min(next, superblock.end)};
}

FID_OUTLINE uint64_t fid_gors_rank_indexed(const fid_gors_round *round, fid_ef_range superblock,
                                           uint64_t low) {
  const bool fat = superblock.end - superblock.begin >= round->block;
  const fid_ef_range block = fat ? fid_gors_block_of(round, superblock, low) : superblock;
  return fid_string_btree_search(&round->tree, &round->values, block, low);
}

#endif
