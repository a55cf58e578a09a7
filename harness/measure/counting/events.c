#include "harness/measure/counting/events.h"

#include <errno.h>
#include <linux/perf_event.h>
#include <math.h>
#include <unistd.h>

#include "common/io/system_file.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/flush.h"

enum { BATCH = 2048, COLD_QUERIES = 32 };
static const double PASS_SECONDS = 0.05;

static const struct {
  uint32_t type;
  uint64_t event;
} events[EVENT_COUNT] = {
    [EVENT_CACHE_MISSES] = {PERF_TYPE_HARDWARE, PERF_COUNT_HW_CACHE_MISSES},
    [EVENT_TLB_MISSES] = {PERF_TYPE_HW_CACHE, PERF_COUNT_HW_CACHE_DTLB |
                                                  PERF_COUNT_HW_CACHE_OP_READ << 8 |
                                                  PERF_COUNT_HW_CACHE_RESULT_MISS << 16},
    [EVENT_BRANCH_MISSES] = {PERF_TYPE_HARDWARE, PERF_COUNT_HW_BRANCH_MISSES},
    [EVENT_PAGE_FAULTS] = {PERF_TYPE_SOFTWARE, PERF_COUNT_SW_PAGE_FAULTS},
};

static void answer_all(const timing_subject *subject, workload load) {
  static fid_answer out[BATCH];
  const fid_kernel *kernel = subject->kernel;
  for (size_t first = 0; first < load.count; first += BATCH) {
    const workload batch = workload_slice(&load, first, BATCH);
    if (subject->mode == MODE_BATCH)
      (kernel->batch != NULL ? kernel->batch : kernel->answer)(subject->self, batch.args,
                                                               batch.count, out);
    else
      (subject->mode == MODE_LATENCY ? kernel->latency
                                     : kernel->throughput)(subject->self, batch.args, batch.count);
  }
}

/* A counter that could not be opened, or was shared with other users, makes its total NaN. */
static void add_counts(const timing_subject *subject, workload load, const int *counters,
                       double *totals) {
  uint64_t before[EVENT_COUNT] = {0}, after[EVENT_COUNT] = {0};
  bool valid[EVENT_COUNT];
  for (size_t i = 0; i < EVENT_COUNT; i++)
    valid[i] = counters[i] >= 0 && counter_read(counters[i], &before[i]);
  answer_all(subject, load);
  for (size_t i = EVENT_COUNT; i-- > 0;)
    valid[i] = valid[i] && counter_read(counters[i], &after[i]);
  for (size_t i = 0; i < EVENT_COUNT; i++)
    totals[i] += valid[i] ? (double)(after[i] - before[i]) : (double)NAN;
}

/* As when it is timed, the structure is warmed by other queries than those that are counted. */
static size_t count_warm(const timing_subject *subject, const int *counters, double *totals) {
  const double affordable = PASS_SECONDS / fmax(subject->seconds_per_query, 1e-9);
  const size_t count = (size_t)fmin((double)subject->load.count, fmax(affordable, 1));
  ranges_read(subject->memory);
  answer_all(subject, workload_slice(&subject->load, 0, fid_max(count / 4, 1)));
  add_counts(subject, workload_slice(&subject->load, count / 4, count - count / 4), counters,
             totals);
  return count - count / 4;
}

static size_t count_cold(const timing_subject *subject, const int *counters, double *totals) {
  const size_t count = can_flush() ? fid_min(subject->load.count, COLD_QUERIES) : 0;
  for (size_t i = 0; i < count; i++) {
    flush_ranges(subject->memory);
    add_counts(subject, workload_slice(&subject->load, i, 1), counters, totals);
  }
  return count;
}

void events_count(const timing_subject *subject, event_counts *counts) {
  const int cycles = counter_open_cycles(); /* without which the others would stay at zero */
  if (cycles >= 0)
    close(cycles);
  int counters[EVENT_COUNT];
  for (size_t i = 0; i < EVENT_COUNT; i++)
    counters[i] = events[i].type == PERF_TYPE_SOFTWARE || cycles >= 0
                      ? counter_open(events[i].type, events[i].event)
                      : -1;
  *counts = (event_counts){0};
  counts->queries =
      (subject->mode == MODE_COLD ? count_cold : count_warm)(subject, counters, counts->totals);
  for (size_t i = 0; i < EVENT_COUNT; i++)
    if (counters[i] >= 0)
      close(counters[i]);
}

const char *counters_refusal(int cause, uint64_t paranoid) {
  if (cause != EACCES && cause != EPERM)
    return NULL;
  return paranoid > 2 && paranoid <= INT32_MAX
             ? "kernel.perf_event_paranoid forbids them to ordinary users; set it to 2 with sysctl"
             : "the system forbids perf_event_open, as containers often do";
}

void events_explain_absence(bool needed, FILE *out) {
  errno = 0;
  const int counter = counter_open_cycles(), cause = errno;
  if (counter >= 0) {
    close(counter);
    return;
  }
  const char *refusal =
      counters_refusal(cause, system_number("/proc/sys/kernel/perf_event_paranoid", ""));
  if (needed || refusal != NULL)
    fprintf(out, "fidbench: warning: no hardware counters%s: %s\n",
            needed ? "" : ", so instructions are single-stepped",
            refusal != NULL ? refusal : "this machine has none");
}
