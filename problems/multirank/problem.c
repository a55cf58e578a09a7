/* The `multirank` problem: its oracle, its queries, its bound and its small inputs. */
#include "problems/multirank/multirank.h"
#include "problems/set/set.h"
#include "structures/sets/gors/rows.h"

/* Up to EVERY_VALUE, boundary queries are all values, in each of SAMPLES sequences. */
enum { EVERY_VALUE = 16, SAMPLES = 12 };

/* An input is n ones in a matrix of c rows and U columns. */
static double bound_bits(const fid_input *input) {
  return log2_binomial(input->group_count * fid_universe(input), input->n);
}

static fid_status prepare(oracle *truth, fid_error *error) {
  fid_rows rows;
  return fid_rows_of(truth->input, &rows, error);
}

static fid_answer rank(const oracle *truth, const uint64_t *args) {
  const fid_input *input = truth->input;
  if (args[0] >= input->group_count)
    return fid_none();
  uint64_t low = input->offsets[args[0]], high = input->offsets[args[0] + 1];
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (input->values[middle] < args[1])
      low = middle + 1;
    else
      high = middle;
  }
  return fid_some(low - input->offsets[args[0]]);
}

/* Any sequence; half of the values fall between two neighbours of it, where clusters are. */
static bool draw(const oracle *truth, rng *random, uint64_t *args) {
  const fid_input *input = truth->input;
  if (input->group_count == 0)
    return false;
  args[0] = rng_below(random, input->group_count);
  const uint64_t first = input->offsets[args[0]], end = input->offsets[args[0] + 1];
  if (end - first > 1 && (rng_next(random) & 1)) {
    const uint64_t i = rng_between(random, first, end - 2);
    args[1] = rng_between(random, input->values[i], input->values[i + 1]);
  } else {
    args[1] = rng_between(random, 0, input->max_value);
  }
  return true;
}

/* Wrapping at either end of the word is intended: it gives the extreme arguments. */
static void add_three(query_list *out, uint64_t sequence, uint64_t middle) {
  for (uint64_t step = 0; step < 3; step++)
    query_list_add(out, (const uint64_t[]){sequence, middle - 1 + step});
}

/* The j-th of at most SAMPLES evenly spaced numbers below `count`, the first and last included. */
static uint64_t spaced(uint64_t j, uint64_t count) {
  return count <= SAMPLES ? j : j * (count - 1) / (SAMPLES - 1);
}

static void add_sequence_edges(const fid_input *input, uint64_t sequence, query_list *out) {
  add_three(out, sequence, 0);
  add_three(out, sequence, input->max_value);
  if (input->max_value < EVERY_VALUE) {
    for (uint64_t middle = 3; middle < input->max_value; middle += 3)
      add_three(out, sequence, middle);
    return;
  }
  const uint64_t first = input->offsets[sequence], length = input->offsets[sequence + 1] - first;
  for (uint64_t j = 0; j < fid_min(length, SAMPLES); j++)
    add_three(out, sequence, input->values[first + spaced(j, length)]);
}

static void edges(const oracle *truth, query_list *out) {
  const uint64_t sequences = truth->input->group_count;
  for (uint64_t j = 0; j < fid_min(sequences, SAMPLES); j++)
    add_sequence_edges(truth->input, spaced(j, sequences), out);
  add_three(out, sequences, 0);
  add_three(out, UINT64_MAX, 0);
}

enum { MOST_CELLS = 9 };

/* Cell k of the matrix, in row order, is bit k of `cells`. */
static fid_status visit_matrix(unsigned rows, unsigned columns, unsigned cells,
                               input_visitor *visit, void *context, fid_error *error) {
  uint64_t values[MOST_CELLS], offsets[MOST_CELLS + 1] = {0}, n = 0;
  for (unsigned cell = 0; cell < rows * columns; cell++) {
    if (cells >> cell & 1)
      values[n++] = cell % columns;
    offsets[cell / columns + 1] = n;
  }
  char name[64];
  snprintf(name, sizeof name, "the %u by %u matrix %#x", rows, columns, cells);
  const fid_input input = {n, columns - 1, values, n, offsets, rows, NULL};
  return visit(&input, name, context, error);
}

static fid_status small_inputs(input_visitor *visit, void *context, fid_error *error) {
  for (unsigned rows = 0; rows <= 4; rows++)
    for (unsigned columns = 1; columns <= 5 && rows * columns <= MOST_CELLS; columns++)
      for (unsigned cells = 0; cells < 1U << rows * columns; cells++)
        FID_TRY(visit_matrix(rows, columns, cells, visit, context, error));
  static const uint64_t values[] = {UINT64_MAX, 0, 5, UINT64_MAX, 0};
  static const uint64_t offsets[] = {0, 1, 1, 4, 5, 5};
  const fid_input ends = {5, UINT64_MAX, values, 5, offsets, 5, NULL};
  FID_TRY(visit(&ends, "both ends of the largest universe", context, error));
  const fid_input one = {1, UINT64_MAX, values, 1, offsets, 2, NULL};
  return visit(&one, "only the largest value", context, error);
}

static const problem_op ops[] = {
    {.name = "rank",
     .arity = 2,
     .usage = "sequence x",
     .by_default = true,
     .answer = rank,
     .draw = draw,
     .edges = edges},
    {0},
};

static const problem_size check_sizes[] = {
    {3, 999}, {1000, 99}, {3001, 70000}, {9001, 999999999999}, {2500, UINT64_MAX}, {0, 0},
};

FID_PROBLEM(multirank) = {
    .name = "multirank",
    .summary = "rank in one of many sorted sequences, with n values from [0, U) in all",
    .ops = ops,
    .bound_bits = bound_bits,
    .prepare = prepare,
    .default_dataset = "uniform",
    .default_n = "1e6",
    .default_universe = "n^2",
    .file_options = multirank_file_options,
    .read = multirank_read,
    .write = multirank_write,
    .small_inputs = small_inputs,
    .check_sizes = check_sizes,
};
