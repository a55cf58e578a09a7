#include <math.h>
#include <stdlib.h>

#include "datasets/formats/keys.h"
#include "problems/partial_sums/partial_sums.h"

/* Up to EVERY_INDEX entries, boundary queries are all queries. */
enum { EVERY_INDEX = 300 };

/* The state is the n + 1 prefix sums. */
static fid_status prepare(oracle *truth, fid_error *error) {
  const fid_input *input = truth->input;
  uint64_t total;
  FID_TRY(fid_sums_total(input, &total, error));
  uint64_t *sums = truth->state = calloc(input->n + 1, sizeof *sums);
  if (sums == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for the oracle's prefix sums");
  for (uint64_t i = 0; i < input->n; i++)
    sums[i + 1] = sums[i] + input->values[i];
  return FID_OK;
}

static fid_answer answer_sum(const oracle *truth, const uint64_t *args) {
  const uint64_t *sums = truth->state;
  return fid_some(sums[fid_min(args[0], truth->input->n)]);
}

static fid_answer answer_access(const oracle *truth, const uint64_t *args) {
  return args[0] < truth->input->n ? fid_some(truth->input->values[args[0]]) : fid_none();
}

static bool draw_length(const oracle *truth, rng *random, uint64_t *args) {
  args[0] = rng_between(random, 0, truth->input->n);
  return true;
}

static void add_around(query_list *out, uint64_t index) {
  for (uint64_t i = index - 2; i != index + 3; i++)
    query_list_add(out, &i);
}

/* Around both ends, and the first and last multiple of each power of two, where blocks meet. */
static void edges(const oracle *truth, query_list *out) {
  const uint64_t n = truth->input->n;
  add_around(out, 0);
  for (uint64_t i = 0; n <= EVERY_INDEX && i < n; i++)
    query_list_add(out, &i);
  for (uint64_t step = 1; step <= n; step *= 2) {
    add_around(out, step);
    add_around(out, n / step * step);
  }
}

static double bound_bits(const fid_input *input) {
  return (double)input->n * log2((double)fid_universe(input));
}

static const problem_op ops[] = {
    {.name = "sum",
     .arity = 1,
     .usage = "i",
     .by_default = true,
     .answer = answer_sum,
     .draw = draw_length,
     .edges = edges},
    {.name = "access",
     .arity = 1,
     .usage = "i",
     .by_default = true,
     .answer = answer_access,
     .draw = draw_below_n,
     .edges = edges},
    {0},
};

static const problem_size check_sizes[] = {
    {3000, 1},       {2049, 999}, {4096, 65535}, {9001, UINT32_MAX}, {1000, UINT64_MAX >> 10},
    {1, UINT64_MAX}, {0, 0},
};

FID_PROBLEM(partial_sums) = {
    .name = "partial-sums",
    .summary = "n entries from [0, U) that add up to less than 2^64",
    .ops = ops,
    .bound_bits = bound_bits,
    .prepare = prepare,
    .default_dataset = "uniform",
    .default_n = "1e6",
    .default_universe = "2^32",
    .file_options = sums_file_options,
    .read = sums_read,
    .write = entries_write,
    .small_inputs = sums_small_inputs,
    .check_sizes = check_sizes,
};
