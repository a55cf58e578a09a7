#include "harness/measure/timing/timing.h"

#include <math.h>
#include <stdalign.h>

#include "common/grow.h"
#include "common/statistics.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/flush.h"
#include "harness/measure/timing/benchmark_shim.h"

enum {
  LARGEST_BATCH = 2048,
  SMALLEST_BATCH_IN_BATCH_MODE = 256,
  BATCHES_PER_SAMPLE = 8, /* at least, so that a sample can have the length that was asked for */
  WARMING_DIVISOR = 3,    /* warming answers this fraction of a sample's queries */
  FEWEST_COLD_QUERIES = 4,
  MOST_COLD_QUERIES = 128
};

/* Reading a structure through is worth its time only if a cache could hold it. */
static const double MOST_BYTES_READ = 128e6, BYTES_READ_PER_SECOND = 8e9;

/* One thread's place in the queries. Threads share no cache line that they write. */
typedef struct cursor {
  alignas(128) size_t next;
  fid_answer *out;
  bool wrong, misplaced;
} cursor;

struct timer {
  timing_subject subject;
  fid_timed_loop *loop;
  fid_answer_loop *batch_loop;
  size_t batch_size, batch_count;
  uint64_t *checksums;         /* of each batch */
  uint64_t batches_per_sample; /* 0 until it has been found */
  uint64_t timed_queries;
  bool warming;
  double clock_cost;
  cursor *cursors;
};

static size_t advance(const timer *self, cursor *at) {
  const size_t batch = at->next;
  at->next = batch + 1 < self->batch_count ? batch + 1 : 0;
  return batch;
}

static void run_batch(void *context, size_t thread) {
  const timer *self = context;
  cursor *at = &self->cursors[thread];
  const size_t batch = advance(self, at);
  const uint64_t *args = workload_args(&self->subject.load, batch * self->batch_size);
  if (self->subject.mode == MODE_BATCH)
    self->batch_loop(self->subject.self, args, self->batch_size, at->out);
  else
    at->wrong |= self->loop(self->subject.self, args, self->batch_size) != self->checksums[batch];
}

static void run_batches(timer *self, size_t thread, uint64_t count) {
  for (uint64_t i = 0; i < count; i++)
    run_batch(self, thread);
}

/* Runs in each thread before its clock starts. */
static void enter_thread(void *context, size_t thread) {
  timer *self = context;
  if (thread > 0)
    self->cursors[thread].misplaced |= !machine_pin_thread(self->subject.here, thread);
  else if (!self->warming)
    return;
  const double affordable = fmin(MOST_BYTES_READ, BYTES_READ_PER_SECOND * self->subject.seconds);
  if (self->subject.mode != MODE_COLD && (double)ranges_bytes(self->subject.memory) <= affordable)
    ranges_read(self->subject.memory);
  run_batches(self, thread, fid_ceil_div(self->batches_per_sample, WARMING_DIVISOR));
}

/* Everything but the structure is on the stack, or in cache, when the clock starts. */
static double run_cold(void *context) {
  timer *self = context;
  cursor *at = self->cursors;
  const size_t query = advance(self, at);
  uint64_t args[FID_MAX_ARITY];
  flush_ranges(self->subject.memory);
  memcpy(args, workload_args(&self->subject.load, query),
         self->subject.load.op->arity * sizeof *args);
  wall_seconds();
  const double start = wall_seconds();
  const uint64_t checksum = self->loop(self->subject.self, args, 1);
  const double elapsed = wall_seconds() - start;
  at->wrong |= checksum != self->checksums[query];
  return fmax(elapsed - self->clock_cost, 0);
}

static bool read_cycles(void *context, uint64_t *cycles) {
  return counter_read(((const timer *)context)->subject.cycle_counter, cycles);
}

static double measure_clock_cost(void) {
  double costs[101];
  for (size_t i = 0; i < FID_COUNT_OF(costs); i++) {
    const double start = wall_seconds();
    costs[i] = wall_seconds() - start;
  }
  return median_of(costs, FID_COUNT_OF(costs));
}

/* A flush of the whole structure comes before each query, so large ones get fewer queries. */
static void size_cold_samples(timer *self) {
  const timing_subject *subject = &self->subject;
  const double start = wall_seconds();
  flush_ranges(subject->memory);
  const double affordable =
      4 * subject->seconds / (wall_seconds() - start + subject->seconds_per_query);
  self->batches_per_sample =
      (uint64_t)fmin(fmax(affordable, FEWEST_COLD_QUERIES), MOST_COLD_QUERIES);
  self->clock_cost = measure_clock_cost();
}

static void size_samples(timer *self, double seconds_per_batch) {
  self->batches_per_sample = (uint64_t)ceil(self->subject.seconds / fmax(seconds_per_batch, 1e-9));
}

static void size_warm_samples(timer *self) {
  for (uint64_t count = 1; self->batches_per_sample == 0; count *= 2) {
    const double start = cpu_seconds();
    run_batches(self, 0, count);
    const double elapsed = cpu_seconds() - start;
    if (elapsed >= self->subject.seconds / BATCHES_PER_SAMPLE)
      size_samples(self, elapsed / (double)count);
  }
}

static size_t batch_size_for(const timing_subject *subject) {
  if (subject->mode == MODE_COLD)
    return 1;
  const bool whole = subject->mode == MODE_BATCH;
  const double seconds = subject->seconds / (whole ? 1 : BATCHES_PER_SAMPLE);
  size_t size = fid_min(LARGEST_BATCH, subject->load.count);
  while (size > (whole ? SMALLEST_BATCH_IN_BATCH_MODE : 1) &&
         (double)size * subject->seconds_per_query > seconds)
    size /= 2;
  return size;
}

static fid_status check_possible(const timing_subject *subject, fid_error *error) {
  if (subject->mode == MODE_COLD && !can_flush())
    return FID_FAIL(error, FID_UNSUPPORTED, "no cache flush for this processor");
  if (subject->threads > 1 && subject->mode == MODE_COLD)
    return FID_FAIL(error, FID_UNSUPPORTED, "cold mode times one query at a time, on one thread");
  if (subject->threads > 1 && subject->threads > subject->here->processor_count)
    return FID_FAIL(error, FID_UNSUPPORTED,
                    "%zu threads need as many processors, and this run may use %zu",
                    subject->threads, subject->here->processor_count);
  return FID_OK;
}

/* Threads start evenly spread over the queries, so that none fetches lines for another. */
static bool allocate(timer *self) {
  const size_t threads = self->subject.threads;
  self->checksums = calloc(self->batch_count, sizeof *self->checksums);
  self->cursors = aligned_alloc(alignof(cursor), threads * sizeof *self->cursors);
  bool complete = self->checksums != NULL && self->cursors != NULL;
  for (size_t i = 0; self->cursors != NULL && i < threads; i++) {
    self->cursors[i] = (cursor){.next = i * self->batch_count / threads,
                                .out = calloc(self->batch_size + 8, sizeof(fid_answer))};
    complete &= self->cursors[i].out != NULL;
  }
  return complete;
}

fid_status timer_open(timer **out, const timing_subject *subject, fid_error *error) {
  *out = NULL;
  FID_TRY(check_possible(subject, error));
  timer *self = malloc(sizeof *self);
  if (self == NULL)
    return out_of_memory(error);
  const fid_kernel *kernel = subject->kernel;
  *self = (timer){.subject = *subject,
                  .loop = subject->mode == MODE_LATENCY ? kernel->latency : kernel->throughput,
                  .batch_loop = kernel->batch != NULL ? kernel->batch : kernel->answer,
                  .batch_size = batch_size_for(subject)};
  self->batch_count = subject->load.count / self->batch_size;
  if (subject->mode == MODE_COLD)
    self->batch_count = fid_min(self->batch_count, 1 << 14);
  if (!allocate(self)) {
    timer_close(self);
    return out_of_memory(error);
  }
  for (size_t batch = 0; batch < self->batch_count; batch++) {
    const workload queries =
        workload_slice(&subject->load, batch * self->batch_size, self->batch_size);
    self->checksums[batch] = workload_checksum(&queries);
  }
  *out = self;
  return FID_OK;
}

static fid_status check_threads(const timer *self, fid_error *error) {
  for (size_t i = 0; i < self->subject.threads; i++) {
    if (self->cursors[i].wrong && !self->subject.unchecked)
      return FID_FAIL(error, FID_WRONG, "%s gave a wrong answer while it was timed%s",
                      self->subject.load.op->name,
                      self->subject.threads > 1 ? " on several threads" : "");
    if (self->cursors[i].misplaced)
      return FID_FAIL(error, FID_UNSUPPORTED, "a thread could not be pinned to its processor");
  }
  return FID_OK;
}

fid_status timer_sample(timer *self, bool warm, timing_sample *sample, fid_error *error) {
  const timing_subject *subject = &self->subject;
  const bool cold = subject->mode == MODE_COLD;
  if (self->batches_per_sample == 0)
    (cold ? size_cold_samples : size_warm_samples)(self);
  self->warming = warm;
  const bool counting = subject->cycle_counter >= 0 && subject->threads == 1;
  const benchmark_job job = {.context = self,
                             .threads = subject->threads,
                             .batches = self->batches_per_sample,
                             .batch_size = self->batch_size,
                             .enter = enter_thread,
                             .run_batch = run_batch,
                             .read_cycles = counting ? read_cycles : NULL,
                             .run_timed = cold ? run_cold : NULL};
  benchmark_result result;
  FID_TRY(benchmark_run(&job, &result, error));
  FID_TRY(check_threads(self, error));
  const uint64_t queries = job.threads * job.batches * job.batch_size;
  self->timed_queries += queries;
  *sample = (timing_sample){.ns = result.ns,
                            .cycles = result.cycles,
                            .per_second = result.per_second,
                            .cycles_per_ns = measure_cycles_per_ns(),
                            .queries = queries,
                            .distinct =
                                fid_min(self->timed_queries, self->batch_count * self->batch_size)};
  if (!cold && result.ns > 0)
    size_samples(self, 1e-9 * result.ns * (double)self->batch_size);
  return FID_OK;
}

void timer_close(timer *self) {
  if (self == NULL)
    return;
  for (size_t i = 0; self->cursors != NULL && i < self->subject.threads; i++)
    free(self->cursors[i].out);
  free(self->cursors);
  free(self->checksums);
  free(self);
}
