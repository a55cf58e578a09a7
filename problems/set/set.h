/* The parts of the `set` problem. <fidbench/set.h> defines its operations. */
#ifndef PROBLEMS_SET_H
#define PROBLEMS_SET_H

#include "problems/problem.h"

/* log2 C(U, n) for n <= U <= 2^64. The error is below 0.01 bit while the result is below 2^45. */
double log2_binomial(fid_u128 universe, uint64_t n);

/* gaps.c: the gap entropy, the number of maximal runs of consecutive keys, and whether uniform
 * queries would mostly land far from every key. */
double set_gap_entropy_bits(const fid_input *input);
uint64_t set_run_count(const fid_input *input);
bool set_is_skewed(const fid_input *input);

typedef struct set_state {
  bool skewed;
  uint64_t ones_before[]; /* each block, if the set is given as words */
} set_state;

/* search.c. x may be 2^64; a rank is below the number of keys, or of non-keys. */
fid_status set_prepare(oracle *truth, fid_error *error);
uint64_t set_keys_below(const oracle *truth, fid_u128 x);
uint64_t set_key(const oracle *truth, uint64_t rank);
uint64_t set_non_key(const oracle *truth, uint64_t rank);

/* oracle.c: the right answers. */
typedef fid_answer set_oracle(const oracle *truth, const uint64_t *args);
set_oracle set_rank, set_rank0, set_select, set_select0, set_pred, set_succ, set_member, set_count,
    set_empty;
void set_prefix(const oracle *truth, const uint64_t *args, fid_sink *sink);
fid_status set_accepts_prefix(const oracle *truth, const uint64_t *args, fid_error *error);
bool set_answer_wide(const fid_input *input, const char *op, const fid_u128 *args, fid_u128 *answer,
                     bool *found);

/* notation.c: keys as their file wrote them. A range's first argument rounds up to a key, and its
 * second down. */
typedef fid_status set_parser(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                              bool *handled, fid_error *error);
set_parser set_parse_range, set_parse_at_most, set_parse_exact;
void set_print_key(const oracle *truth, uint64_t key, FILE *out);

/* queries.c: which queries to time and to check. */
typedef bool set_draw(const oracle *truth, rng *random, uint64_t *args);
set_draw set_draw_position, set_draw_rank0, set_draw_range, set_draw_prefix;
typedef void set_edges(const oracle *truth, query_list *out);
set_edges set_position_edges, set_rank_edges, set_rank0_edges, set_range_edges, set_prefix_edges;

/* small_inputs.c */
fid_status set_small_inputs(input_visitor *visit, void *context, fid_error *error);

#endif
