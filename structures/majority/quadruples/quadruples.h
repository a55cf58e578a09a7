/* Quadruples and their candidate lists: Sections 3.5.1, 3.5.2 and 3.6 of Nicholson's thesis (2013).
 *
 * Level k cuts the string into blocks of 2^k symbols. A quadruple is four blocks, and one starts at
 * every second block.
 *
 *   blocks      | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 |
 *   quadruples  |       0       |       2       |
 *                       |       1       |   3   |
 *
 * A range of 2^k to 2^(k+1) - 1 symbols lies within the last quadruple that starts at or before it.
 * Its α-majorities therefore occur more than α 2^k times in that quadruple, and fewer than 4/α
 * symbols do: the candidates. They are listed in descending order of frequency, so that the first
 * 4/β include every β-majority. */
#ifndef FID_RANGE_MAJORITY_QUADRUPLES_H
#define FID_RANGE_MAJORITY_QUADRUPLES_H

#include "structures/majority/text/text.h"

enum { FID_MAJORITY_MAX_CANDIDATES = 4 * FID_MAJORITY_MAX_ANSWERS - 1 };

/* The lists of one level, end to end. */
typedef struct fid_candidate_lists {
  fid_ef starts;   /* of each quadruple's list, and the end of the last */
  fid_codes ranks; /* L */
} fid_candidate_lists;

typedef struct fid_quadruple {
  unsigned level;          /* k; the thesis's ℓ is log n - k */
  uint64_t index;          /* q, from 0 */
  uint64_t possible_count; /* only so many candidates can pass the query's limit */
} fid_quadruple;

FID_INLINE fid_quadruple fid_quadruple_of(fid_majority_query query) {
  const unsigned level = fid_floor_log2(query.length);
  return (fid_quadruple){level, query.first >> (level + 1),
                         (UINT64_C(4) << level) / (query.limit + 1)};
}

/* Where a position of quadruple `index` falls once a level's quadruples are laid end to end. */
FID_INLINE uint64_t fid_quadruple_offset(unsigned level, uint64_t index, uint64_t position) {
  return position + (index << (level + 1));
}

/* ---- Building ---- */

/* Scratch memory for one level after another. */
typedef struct fid_candidate_search {
  const fid_majority_text *text;
  const uint32_t *string;
  uint32_t *counts;      /* by rank; zero between quadruples */
  uint16_t *label_of;    /* likewise */
  uint32_t *unsorted;    /* one quadruple's candidates */
  uint32_t *count_slots; /* for sorting them */
  uint32_t *listed;
  uint64_t *starts;
  /* Υ, if wanted: the level's quadruples end to end, with each symbol replaced by its place in its
   * quadruple's list, from 1, or by 0. */
  uint16_t *labels;
  uint64_t label_count;
} fid_candidate_search;

/* How many levels, from `lowest` up, some range belongs to. */
static inline unsigned fid_level_count(const fid_majority_text *text, unsigned lowest) {
  return fid_bit_width(text->length >> lowest);
}

fid_status fid_candidate_search_init(fid_candidate_search *search, fid_builder *builder,
                                     const fid_majority_text *text, const uint32_t *string,
                                     unsigned lowest_level, bool with_labels);

/* 2^level <= n. For `spare_bits` see fid_codes_init. */
fid_status fid_candidate_lists_init(fid_candidate_lists *lists, fid_builder *builder,
                                    fid_candidate_search *search, unsigned level,
                                    uint64_t spare_bits);

#endif
