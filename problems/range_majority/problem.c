#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "common/io/records.h"
#include "common/io/text.h"
#include "common/number.h"
#include "problems/range_majority/range_majority.h"
#include "problems/range_majority/updates.h"
#include "problems/set/set.h"

/* Ranges of one symbol spell out the string. Points add a multiset of coordinates. */
static double bound_bits(const fid_input *input) {
  const uint64_t n = input->n;
  const double string = (double)n * log2((double)fid_universe(input));
  if (!fid_majority_has_points(input))
    return string;
  return string + log2_binomial((fid_u128)input->values[2 * n - 1] + n, n);
}

static fid_status parse_beta(const oracle *truth, size_t position, const char *text, uint64_t *arg,
                             bool *handled, fid_error *error) {
  (void)truth;
  *handled = position == 2;
  if (!*handled)
    return FID_OK;
  double beta;
  FID_TRY(fid_parse_real(text, &beta, error));
  if (beta < 0 || beta > 1)
    return FID_FAIL(error, FID_BAD_INPUT, "beta is a fraction up to 1, such as 1/4; not '%s'",
                    text_show(text).text);
  *arg = fraction_near(beta);
  return FID_OK;
}

static fid_status accepts_beta(const oracle *truth, const uint64_t *args, fid_error *error) {
  const fid_fraction alpha = fid_majority_alpha(truth->input);
  if (!fid_fraction_below(args[2], alpha))
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "beta is below alpha = %" PRIu64 "/%" PRIu64
                  "; build for a smaller one with the file option alpha=",
                  fid_numerator(alpha), fid_denominator(alpha));
}

static void print_symbol(const oracle *truth, uint64_t symbol, FILE *out) {
  majority_print_symbol(truth->input, symbol, out);
}

/* A range that starts past 2^64 - 1 must not take in a point there. */
static bool answer_wide(const fid_input *input, const char *op, const fid_u128 *args,
                        fid_u128 *answer, bool *found) {
  (void)input;
  (void)op;
  *answer = 0;
  *found = false;
  return args[0] > UINT64_MAX;
}

static const problem_op ops[] = {
    {.name = "majority",
     .arity = 2,
     .usage = "a b",
     .by_default = true,
     .list = majority_list,
     .draw = majority_draw,
     .edges = majority_edges,
     .print = print_symbol},
    {.name = "beta-majority",
     .arity = 3,
     .usage = "a b beta",
     .list = majority_list_beta,
     .draw = majority_draw_beta,
     .edges = majority_edges,
     .accepts = accepts_beta,
     .parse = parse_beta,
     .print = print_symbol},
    {0},
};

static const char *const file_options[] = {"format", "alpha",           "beta", "length",
                                           "x",      TEXT_FILE_OPTIONS, NULL};

static const problem_size check_sizes[] = {{5, 1}, {64, 15}, {3001, 999}, {0, 0}};

FID_PROBLEM(range_majority) = {
    .name = "range-majority",
    .summary = "the symbols that fill more than a fraction alpha of a range of a string",
    .ops = ops,
    .model = &line_majority_model,
    .bound_bits = bound_bits,
    .entropy_bits = majority_entropy_bits,
    .prepare = majority_prepare,
    .default_dataset = "planted",
    .default_n = "2^20",
    .default_universe = "2^16",
    .default_queries = 1 << 14,
    .file_options = file_options,
    .read = majority_read,
    .write = majority_write,
    .small_inputs = majority_small_inputs,
    .check_sizes = check_sizes,
    .answer_wide = answer_wide,
};
