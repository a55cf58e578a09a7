/* Cache, TLB and branch misses and page faults per query, from the kernel's counters. They have an
 * untimed pass of their own, so they never compete with the counter of cycles. */
#ifndef HARNESS_MEASURE_COUNTING_EVENTS_H
#define HARNESS_MEASURE_COUNTING_EVENTS_H

#include "harness/measure/timing/timing.h"

enum { EVENT_CACHE_MISSES, EVENT_TLB_MISSES, EVENT_BRANCH_MISSES, EVENT_PAGE_FAULTS, EVENT_COUNT };

typedef struct event_counts {
  size_t queries;
  double totals[EVENT_COUNT]; /* NaN for an event that this machine does not count */
} event_counts;

void events_count(const timing_subject *subject, event_counts *counts);

/* For the driver, once: warns if there are no hardware counters, and says why. With `needed` false,
 * it speaks only if the user could change that. */
void events_explain_absence(bool needed, FILE *out);

/* Why perf_event_open gave this errno, at this level of kernel.perf_event_paranoid; NULL if the
 * machine has no such counter. */
const char *counters_refusal(int cause, uint64_t paranoid);

#endif
