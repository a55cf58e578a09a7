/* The parts of the `wide-set` problem. structures/wide_sets/keys.h defines its input and
 * operations.
 */
#ifndef PROBLEMS_WIDE_SET_H
#define PROBLEMS_WIDE_SET_H

#include "problems/problem.h"
#include "problems/wide_set/notation.h"

/* An input's `detail`. Structures know only its first member. */
typedef struct wide_detail {
  uint64_t width;        /* w */
  key_notation notation; /* of its file, in which queries are written too */
  unsigned kmer_length;  /* k, if the keys are k-mers */
} wide_detail;

/* U is 2^w, so the universe that a sweep passes to a generator is only this placeholder. */
#define WIDE_NO_UNIVERSE "1"

/* Completes an input whose `values` are set. */
fid_status wide_set_describe(dataset *data, wide_detail detail, fid_error *error);

/* queries.c */
fid_answer wide_rank(const oracle *truth, const uint64_t *args);
fid_answer wide_member(const oracle *truth, const uint64_t *args);
bool wide_draw_rank(const oracle *truth, rng *random, uint64_t *args);
bool wide_draw_member(const oracle *truth, rng *random, uint64_t *args);
void wide_edges(const oracle *truth, query_list *out);

/* Replaces the low `bits` bits of a number with random ones. */
void wide_scramble(rng *random, uint64_t *limbs, unsigned bits);

/* small_inputs.c */
fid_status wide_small_inputs(input_visitor *visit, void *context, fid_error *error);

/* reader.c and writer.c */
extern const char *const wide_file_options[];
fid_status wide_read(const file_request *request, dataset *data, fid_error *error);
fid_status wide_write(const file_request *request, const fid_input *input, fid_error *error);

#endif
