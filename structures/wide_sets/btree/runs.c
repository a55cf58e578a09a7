#include "structures/wide_sets/btree/runs.h"

/* At this mean length, runs and their separators are still smaller than a copy of the samples at
 * w = 256. */
enum { SHORTEST_MEAN = 8 };

static unsigned parting_of(const fid_wide_keys *samples, uint64_t i, uint64_t j) {
  return fid_wide_parting(fid_wide_at(samples, i), fid_wide_at(samples, j), samples->width);
}

static unsigned shift_for(uint64_t parting) {
  return (unsigned)(fid_max(parting, FID_WIDE_RUN_HEAD_BITS) - FID_WIDE_RUN_HEAD_BITS);
}

/* In the second half of the longest run that could begin at `start`, the shortest separator. */
static uint64_t end_of_run(const fid_wide_keys *samples, uint64_t start) {
  unsigned partings[FID_WIDE_RUN_HEADS + 1] = {0}, length = 0;
  uint64_t highest = 0, lowest = samples->width;
  do {
    if (start + ++length == samples->count)
      return samples->count;
    partings[length] = parting_of(samples, start + length - 1, start + length);
    highest = fid_max(highest, partings[length]);
    lowest = fid_min(lowest, partings[length]);
  } while (length < FID_WIDE_RUN_HEADS && lowest > shift_for(highest));
  unsigned best = length;
  for (unsigned shorter = length - 1; 2 * shorter >= length; shorter--)
    if (partings[shorter] > partings[best])
      best = shorter;
  return start + best;
}

fid_wide_run_count fid_wide_count_runs(const fid_wide_keys *samples) {
  fid_wide_run_count count = {0, 0};
  for (uint64_t start = 0; start < samples->count;) {
    if (++count.runs > samples->count / SHORTEST_MEAN)
      return (fid_wide_run_count){0, 0};
    const uint64_t end = end_of_run(samples, start);
    count.inner +=
        end < samples->count && parting_of(samples, end - 1, end) <=
                                    parting_of(samples, start, end - 1) + FID_WIDE_RUN_HEAD_BITS;
    start = end;
  }
  return count;
}

static fid_wide_run run_of(const fid_wide_keys *samples, uint64_t start, uint64_t end) {
  fid_wide_run run = {.first = fid_wide_load(fid_wide_at(samples, start), samples->width),
                      .count = (unsigned)(end - start),
                      .shift = shift_for(parting_of(samples, start, end - 1))};
  memset(run.heads, 0xff, sizeof run.heads);
  for (unsigned i = 0; i < run.count; i++)
    run.heads[i] = (uint16_t)fid_wide_field(fid_wide_at(samples, start + i), run.shift,
                                            FID_WIDE_RUN_HEAD_BITS, samples->width);
  return run;
}

void fid_wide_cut_runs(const fid_wide_keys *samples, fid_wide_run *runs, uint64_t *starts,
                       fid_wide_key *separators) {
  for (uint64_t start = 0; start < samples->count;) {
    const uint64_t end = end_of_run(samples, start);
    *starts++ = start;
    *runs++ = run_of(samples, start, end);
    if (end < samples->count)
      *separators++ = fid_wide_pad(fid_wide_at(samples, end), parting_of(samples, end - 1, end) - 1,
                                   false, samples->width);
    start = end;
  }
  *starts = samples->count;
}
