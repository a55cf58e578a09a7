/* Majorities by counting. A short range is counted symbol by symbol. In a long one, only symbols
 * that are frequent enough in the whole string can pass, and each is counted by bisecting its
 * sorted positions. */
#include "common/grow.h"
#include "common/sort.h"
#include "problems/range_majority/range_majority.h"
#include "structures/components/bits/search.h"

/* Two bisections take about as long as counting this many symbols. */
enum { BISECTION_COST = 64 };

/* A symbol's run is its part of `occurrences`, and is known by where it starts. */
typedef struct symbol_index {
  uint64_t run_count;
  uint64_t *occurrences; /* symbol << 32 | position, sorted */
  uint64_t *runs;        /* length << 32 | start, sorted */
  uint32_t *run_at;      /* by position */
  uint32_t *counts;      /* by run; zero between queries */
} symbol_index;

fid_status majority_prepare(oracle *truth, fid_error *error) {
  FID_TRY(fid_majority_check_input(truth->input, error));
  const uint64_t n = truth->input->n;
  symbol_index *index = truth->state = calloc(1, sizeof *index + 3 * n * sizeof(uint64_t));
  if (index == NULL)
    return out_of_memory(error);
  uint64_t *occurrences = index->occurrences = (uint64_t *)(index + 1);
  index->runs = occurrences + n;
  index->run_at = (uint32_t *)(index->runs + n);
  index->counts = index->run_at + n;
  for (uint64_t position = 0; position < n; position++)
    occurrences[position] = truth->input->values[position] << 32 | position;
  sort_values(occurrences, n);
  for (uint64_t start = 0, end = 0; start < n; start = end) {
    for (; end < n && occurrences[end] >> 32 == occurrences[start] >> 32; end++)
      index->run_at[occurrences[end] & UINT32_MAX] = (uint32_t)start;
    index->runs[index->run_count++] = (end - start) << 32 | start;
  }
  sort_values(index->runs, index->run_count);
  return FID_OK;
}

static void list_between(const oracle *truth, uint64_t first, uint64_t end, uint64_t limit,
                         fid_sink *sink) {
  const symbol_index *index = truth->state;
  const uint64_t rare = fid_count_below(index->runs, index->run_count, (limit + 1) << 32);
  if (end - first < BISECTION_COST * (index->run_count - rare)) {
    for (uint64_t position = first; position < end; position++)
      if (++index->counts[index->run_at[position]] == limit + 1)
        fid_emit(sink, truth->input->values[position]);
    for (uint64_t position = first; position < end; position++)
      index->counts[index->run_at[position]] = 0;
    return;
  }
  for (uint64_t i = rare; i < index->run_count; i++) {
    const uint64_t *run = index->occurrences + (index->runs[i] & UINT32_MAX);
    const uint64_t length = index->runs[i] >> 32, symbol = run[0] >> 32;
    const uint64_t count = fid_count_below(run, length, symbol << 32 | end) -
                           fid_count_below(run, length, symbol << 32 | first);
    if (count > limit)
      fid_emit(sink, symbol);
  }
}

static uint64_t symbols_below(const fid_input *input, uint64_t x) {
  return fid_majority_has_points(input) ? fid_count_below(input->values + input->n, input->n, x)
                                        : fid_min(x, input->n);
}

void majority_list_beta(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  const fid_input *input = truth->input;
  const uint64_t first = symbols_below(input, args[0]);
  const uint64_t end = args[1] == UINT64_MAX ? input->n : symbols_below(input, args[1] + 1);
  if (first >= end)
    return;
  const uint64_t limit = fid_max(fid_majority_limit(fid_majority_alpha(input), end - first),
                                 fid_majority_limit(args[2], end - first));
  list_between(truth, first, end, fid_min(limit, end - first), sink);
}

void majority_list(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  majority_list_beta(truth, (const uint64_t[]){args[0], args[1], fid_fraction_from(0, 1)}, sink);
}
