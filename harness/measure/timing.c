#include "harness/measure/timing.h"

#include <math.h>

#include "common/grow.h"
#include "common/statistics.h"
#include "harness/measure/benchmark_shim.h"
#include "harness/measure/clock.h"

enum {
  LARGEST_BATCH = 2048,
  BATCHES_A_REPETITION = 8, /* at least, so that overshoot stays small */
  FEWEST_COLD_QUERIES = 8,
  MOST_COLD_QUERIES = 256
};

/* Goes round the queries a batch at a time, carrying on from one repetition to the next. */
typedef struct cursor {
  timing_subject subject;
  fid_timed_loop *loop;
  fid_answer_loop *batch_loop;
  size_t batch_size, batch_count, next, taken;
  uint64_t *checksums;
  fid_answer *out;
  double clock_cost;
  bool wrong;
} cursor;

static size_t advance(cursor *at) {
  const size_t batch = at->next;
  at->next = batch + 1 < at->batch_count ? batch + 1 : 0;
  at->taken++;
  return batch;
}

static const uint64_t *args_of(const cursor *at, size_t batch) {
  return at->subject.load.args + batch * at->batch_size * at->subject.load.op->arity;
}

static void run_loop(void *context) {
  cursor *at = context;
  const size_t batch = advance(at);
  at->wrong |=
      at->loop(at->subject.self, args_of(at, batch), at->batch_size) != at->checksums[batch];
}

static void run_batch(void *context) {
  cursor *at = context;
  at->batch_loop(at->subject.self, args_of(at, advance(at)), at->batch_size, at->out);
}

/* Everything but the structure is on the stack, or in cache, when the clock starts. */
static double run_cold(void *context) {
  cursor *at = context;
  const size_t query = advance(at);
  uint64_t args[FID_MAX_ARITY];
  flush_ranges(at->subject.memory);
  memcpy(args, args_of(at, query), at->subject.load.op->arity * sizeof *args);
  wall_seconds();
  const double start = wall_seconds();
  const uint64_t checksum = at->loop(at->subject.self, args, 1);
  const double elapsed = wall_seconds() - start;
  at->wrong |= checksum != at->checksums[query];
  return fmax(elapsed - at->clock_cost, 0);
}

static bool read_cycles(void *context, uint64_t *cycles) {
  return counter_read(((const cursor *)context)->subject.cycle_counter, cycles);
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
static benchmark_job cold_job(cursor *at, const effort *work) {
  const double start = wall_seconds();
  flush_ranges(at->subject.memory);
  const double affordable =
      4 * work->min_time / (wall_seconds() - start + at->subject.seconds_per_query);
  const uint64_t iterations =
      (uint64_t)fmin(fmax(affordable, FEWEST_COLD_QUERIES), MOST_COLD_QUERIES);
  at->clock_cost = measure_clock_cost();
  at->batch_size = 1;
  at->batch_count = fid_min(at->subject.load.count, iterations * work->repetitions);
  return (benchmark_job){.run_timed = run_cold, .iterations = iterations};
}

static benchmark_job warm_job(cursor *at, mode how, const effort *work) {
  at->batch_size = fid_min(LARGEST_BATCH, at->subject.load.count);
  while (at->batch_size > 1 && how != MODE_BATCH &&
         (double)(at->batch_size * BATCHES_A_REPETITION) * at->subject.seconds_per_query >
             work->min_time)
    at->batch_size /= 2;
  at->batch_count = at->subject.load.count / at->batch_size;
  return (benchmark_job){.run_batch = how == MODE_BATCH ? run_batch : run_loop,
                         .batch_size = at->batch_size,
                         .min_time = work->min_time,
                         .read_cycles = at->subject.cycle_counter >= 0 ? read_cycles : NULL};
}

static fid_status run_job(cursor *at, const benchmark_job *job, timing *result, fid_error *error) {
  for (size_t batch = 0; batch < at->batch_count; batch++) {
    const workload queries =
        workload_slice(&at->subject.load, batch * at->batch_size, at->batch_size);
    at->checksums[batch] = workload_checksum(&queries);
  }
  double ns[MOST_REPETITIONS], cycles[MOST_REPETITIONS];
  const double clock_before = measure_cycles_per_ns();
  FID_TRY(benchmark_run(job, ns, cycles, error));
  const double cycles_per_ns = fmax(clock_before, measure_cycles_per_ns());
  if (at->wrong && !at->subject.unchecked)
    return FID_FAIL(error, FID_WRONG, "%s gave a wrong answer while it was timed",
                    at->subject.load.op->name);

  const size_t count = job->repetitions;
  result->cycles_counted = true;
  for (size_t i = 0; i < count; i++)
    result->cycles_counted &= !isnan(cycles[i]);
  result->ns = median_of(ns, count);
  result->ns_spread = (ns[count - 1] - ns[0]) / 2;
  result->cycles = result->cycles_counted ? median_of(cycles, count) : result->ns * cycles_per_ns;
  result->queries = fid_min(at->taken, at->batch_count) * at->batch_size;
  return FID_OK;
}

fid_status time_kernel(const timing_subject *subject, mode how, const effort *work, timing *result,
                       fid_error *error) {
  if (how == MODE_COLD && !can_flush())
    return FID_FAIL(error, FID_UNSUPPORTED, "no cache flush for this processor");
  const fid_kernel *kernel = subject->kernel;
  cursor at = {.subject = *subject,
               .loop = how == MODE_LATENCY ? kernel->latency : kernel->throughput,
               .batch_loop = kernel->batch != NULL ? kernel->batch : kernel->answer};
  benchmark_job job = how == MODE_COLD ? cold_job(&at, work) : warm_job(&at, how, work);
  job.context = &at;
  job.repetitions = work->repetitions;
  at.checksums = calloc(at.batch_count, sizeof *at.checksums);
  at.out = calloc(at.batch_size, sizeof *at.out);
  const fid_status status = at.checksums != NULL && at.out != NULL
                                ? run_job(&at, &job, result, error)
                                : out_of_memory(error);
  free(at.checksums);
  free(at.out);
  return status;
}
