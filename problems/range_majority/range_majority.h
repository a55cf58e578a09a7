/* The `range-majority` problem: a string, or coloured points on a line, with a threshold α.
 *
 *   majority a b             the symbols that fill more than α of the range [a, b]
 *   beta-majority a b beta   the same for a threshold β >= α, given as a fid_fraction
 *
 * a and b are positions from 0, or coordinates for points. What lies past the end does not count
 * towards a range's length. See structures/majority/input.h for the input. */
#ifndef PROBLEMS_RANGE_MAJORITY_H
#define PROBLEMS_RANGE_MAJORITY_H

#include "datasets/formats/name_table.h"
#include "problems/problem.h"
#include "structures/majority/input.h"

/* The `detail` of this problem's inputs. */
typedef struct majority_detail {
  fid_majority_detail base;
  fid_fraction beta;      /* of drawn queries; 0 for various */
  uint64_t range_length;  /* of drawn queries, in symbols; 0 for ranges with random ends */
  uint64_t name_count;    /* 0 unless the symbols came from a file */
  uint64_t name_starts[]; /* in the text that follows them */
} majority_detail;

/* The parameters that generators and files share, in this order. */
enum { MAJORITY_ALPHA, MAJORITY_BETA, MAJORITY_LENGTH, MAJORITY_PARAM_COUNT };

#define MAJORITY_PARAMS                                                                             \
  {                                                                                                 \
      "alpha",                                                                                      \
      FID_REAL,                                                                                     \
      "1/8",                                                                                        \
      1.0 / FID_MAJORITY_MAX_ANSWERS,                                                               \
      1,                                                                                            \
      NULL,                                                                                         \
      "the threshold to build for"},                                                                \
      {"beta", FID_REAL, "0", 0, 1, NULL, "the threshold of beta-majority queries; 0 for various"}, \
  {                                                                                                 \
    "length", FID_INTEGER, "0", 0, FID_MAJORITY_MAX_LENGTH, NULL,                                   \
        "the symbols in a query's range; 0 for random ends"                                         \
  }

/* The simplest fraction that rounds to `value`, which is in [0, 1]; or the nearest that fits. */
fid_fraction fraction_near(double value);

/* Sets the input's detail. `names` may be NULL. */
fid_status majority_set_detail(dataset *data, const fid_value *params, const name_table *names,
                               fid_error *error);

/* Prints a symbol as its token or its number, in quotes if a list or a table would misread it. */
void majority_print_symbol(const fid_input *input, uint64_t symbol, FILE *out);

/* n times H0, the zeroth-order entropy of the symbols; NaN if there is no memory to count them. */
double majority_entropy_bits(const fid_input *input);

fid_status majority_prepare(oracle *truth, fid_error *error);
void majority_list(const oracle *truth, const uint64_t *args, fid_sink *sink);
void majority_list_beta(const oracle *truth, const uint64_t *args, fid_sink *sink);

bool majority_draw(const oracle *truth, rng *random, uint64_t *args);
bool majority_draw_beta(const oracle *truth, rng *random, uint64_t *args);
void majority_edges(const oracle *truth, query_list *out);

fid_status majority_small_inputs(input_visitor *visit, void *context, fid_error *error);

fid_status majority_read(const file_request *request, dataset *data, fid_error *error);
fid_status majority_write(const file_request *request, const fid_input *input, fid_error *error);

#endif
