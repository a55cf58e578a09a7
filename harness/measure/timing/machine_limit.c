#include "harness/measure/timing/machine_limit.h"

#include "common/grow.h"
#include "common/statistics.h"
#include "fidbench/loops.h"
#include "harness/measure/timing/timing.h"

enum { PREFETCH_DISTANCE = 48, SAMPLES = 5 };

static inline fid_answer read_word(const uint64_t *words, const uint64_t *args) {
  return fid_some(words[args[0]]);
}

FID_DEFINE_LOOPS(read_word, uint64_t, 1)

static void read_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {
  const uint64_t *words = self;
  for (size_t i = 0; i < count; i++) {
    if (i + PREFETCH_DISTANCE < count)
      __builtin_prefetch(&words[args[i + PREFETCH_DISTANCE]]);
    out[i] = read_word(words, &args[i]);
  }
}

static fid_status time_subject(const timing_subject *subject, double *ns, fid_error *error) {
  timer *clock;
  double samples[SAMPLES];
  fid_status status = timer_open(&clock, subject, error);
  for (size_t i = 0; status == FID_OK && i < SAMPLES; i++) {
    timing_sample sample = {0};
    status = timer_sample(clock, i == 0, &sample, error);
    samples[i] = sample.ns;
  }
  timer_close(clock);
  if (status == FID_OK)
    *ns = median_of(samples, SAMPLES);
  return status;
}

static fid_status time_modes(uint64_t *words, size_t word_count, workload load,
                             const bool wanted[MODE_COUNT], const effort *work,
                             double ns[MODE_COUNT], fid_error *error) {
  static const fid_kernel kernel = FID_KERNEL("read", read_word, read_batch);
  for (size_t i = 0; i < word_count; i++)
    words[i] = i;
  rng random = rng_seeded(word_count, "read");
  for (size_t i = 0; i < load.count; i++) {
    load.args[i] = rng_below(&random, word_count);
    load.expected[i] = fid_some(load.args[i]);
  }
  memory_range array = {(uintptr_t)words, (uintptr_t)(words + word_count)};
  const range_list memory = {&array, 1};
  timing_subject subject = {.kernel = &kernel,
                            .self = words,
                            .load = load,
                            .memory = &memory,
                            .cycle_counter = -1,
                            .threads = 1,
                            .seconds = (double)work->repetitions * work->min_time / (3 * SAMPLES)};
  for (; subject.mode < MODE_COUNT; subject.mode++)
    if (wanted[subject.mode])
      FID_TRY(time_subject(&subject, &ns[subject.mode], error));
  return FID_OK;
}

fid_status time_random_read(uint64_t bytes, const bool wanted[MODE_COUNT], const effort *work,
                            double ns[MODE_COUNT], fid_error *error) {
  static const problem_op op = {.name = "read", .arity = 1};
  const size_t word_count = bytes / sizeof(uint64_t) + 1;
  uint64_t *words = malloc(word_count * sizeof *words);
  workload load = {&op, calloc(work->queries, sizeof *load.args),
                   calloc(work->queries, sizeof *load.expected), work->queries};
  const fid_status status = words != NULL && load.args != NULL && load.expected != NULL
                                ? time_modes(words, word_count, load, wanted, work, ns, error)
                                : out_of_memory(error);
  workload_free(&load);
  free(words);
  return status;
}
