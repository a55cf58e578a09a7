/* Bins are intervals of the sorted gaps, so the best are a shortest path: the cheapest way to put
 * the first j gaps in k bins is the least, over every i, of the cheapest way to put the first i in
 * k - 1, and j - i times the width that spans the rest. To bound the time, a bin may begin only at
 * some thousands of places. */
#include "structures/sets/partitioned/learned/bins.h"

#include <string.h>

#include "common/sort.h"

enum { QUANTILES = 2048 };

typedef struct search {
  const uint64_t *gaps; /* sorted */
  uint64_t *places;     /* where a bin may begin, and then the count of gaps */
  uint64_t last;        /* the index of that count */
  uint64_t *costs;      /* of the offsets before each place, for each count of bins from 0 */
  uint64_t *starts;     /* where the last of those bins begins */
  uint64_t *queue;
} search;

/* Whether the step up to gap i is longer than the range of the `window` gaps on one side of it. */
static bool ends_cluster(const uint64_t *gaps, uint64_t count, uint64_t i, uint64_t window) {
  const uint64_t below = gaps[i - 1] - gaps[i - fid_min(i, window)];
  const uint64_t above = gaps[fid_min(i + window, count) - 1] - gaps[i];
  return gaps[i] - gaps[i - 1] > fid_min(below, above);
}

/* Quantiles, powers of two and the ends of clusters. Returns their number; `places` may be NULL. */
static uint64_t list_places(const uint64_t *gaps, uint64_t count, uint64_t *places) {
  const uint64_t window = fid_ceil_div(count, QUANTILES);
  uint64_t listed = 1;
  for (uint64_t i = 1, previous = 0; i <= count; i++) {
    const bool wanted = i == count || (gaps[i] != gaps[i - 1] &&
                                       (i - previous >= window ||
                                        fid_floor_log2(gaps[i]) != fid_floor_log2(gaps[i - 1]) ||
                                        ends_cluster(gaps, count, i, window)));
    if (wanted && places != NULL)
      places[listed] = i;
    previous = wanted ? i : previous;
    listed += wanted;
  }
  return listed;
}

static unsigned width_between(const search *state, uint64_t start, uint64_t end) {
  return fid_bit_width(state->gaps[state->places[end] - 1] - state->gaps[state->places[start]]);
}

/* Tries a last bin of one width for every end. The starts that it can span form a sliding window,
 * and the queue keeps those that no later one beats. */
static void try_width(const search *state, unsigned bin_count, unsigned width) {
  const uint64_t row = bin_count * (state->last + 1), *places = state->places;
  const uint64_t *before = state->costs + row - (state->last + 1);
  uint64_t *head = state->queue, *tail = head;
  for (uint64_t end = 1; end <= state->last; end++) {
    const uint64_t newest = end - 1;
    while (tail > head &&
           before[tail[-1]] + (places[newest] - places[tail[-1]]) * width >= before[newest])
      tail--;
    *tail++ = newest;
    while (head < tail && width_between(state, *head, end) > width)
      head++;
    if (head == tail)
      continue;
    const uint64_t cost = before[*head] + (places[end] - places[*head]) * width;
    if (cost < state->costs[row + end]) {
      state->costs[row + end] = cost;
      state->starts[row + end] = *head;
    }
  }
}

static void find_paths(const search *state) {
  const uint64_t row = state->last + 1;
  for (uint64_t i = 0; i < (FID_MAX_BINS + 1) * row; i++)
    state->costs[i] = i % row == 0 ? 0 : UINT64_MAX / 2;
  for (unsigned bin_count = 1; bin_count <= FID_MAX_BINS; bin_count++)
    for (unsigned width = 0; width <= width_between(state, 0, state->last); width++)
      try_width(state, bin_count, width);
}

static uint64_t total_bits(const search *state, unsigned number_bits) {
  return number_bits * state->places[state->last] +
         state->costs[((state->last + 1) << number_bits) + state->last];
}

/* Bins that the path does not need are copies of the first. */
static void trace_back(fid_bins *bins, const search *state) {
  *bins = (fid_bins){0};
  for (unsigned bits = 1; bits <= FID_MAX_NUMBER_BITS; bits++)
    if (total_bits(state, bits) < total_bits(state, bins->number_bits))
      bins->number_bits = bits;
  const unsigned used = 1U << bins->number_bits;
  uint64_t start = state->last, end = start;
  for (unsigned bin = used; bin-- > 0;) {
    if (start > 0) {
      end = start;
      start = state->starts[(bin + 1) * (state->last + 1) + end];
    }
    for (unsigned copy = bin; copy < FID_MAX_BINS; copy += used) {
      bins->table.bases[copy] = state->gaps[state->places[start]];
      bins->table.widths[copy] = (uint8_t)width_between(state, start, end);
    }
  }
}

fid_status fid_learn_bins(fid_bins *bins, fid_builder *builder, const uint64_t *gaps,
                          uint64_t count) {
  uint64_t *sorted = fid_alloc(builder, count, sizeof *sorted, FID_SCRATCH, "sorted gaps");
  if (sorted == NULL)
    return FID_NO_MEMORY;
  memcpy(sorted, gaps, count * sizeof *sorted);
  sort_values(sorted, count);
  const uint64_t row = list_places(sorted, count, NULL), table = (FID_MAX_BINS + 1) * row;
  uint64_t *room = fid_alloc(builder, 2 * (row + table), sizeof *room, FID_SCRATCH, "bins");
  if (room == NULL)
    return FID_NO_MEMORY;
  const search state = {.gaps = sorted,
                        .places = room,
                        .last = row - 1,
                        .queue = room + row,
                        .costs = room + 2 * row,
                        .starts = room + 2 * row + table};
  list_places(sorted, count, state.places);
  find_paths(&state);
  trace_back(bins, &state);
  fid_release(builder, room);
  fid_release(builder, sorted);
  return FID_OK;
}
