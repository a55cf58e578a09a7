#include "harness/measure/machine/clock.h"

#include <glob.h>
#include <hwloc.h>
#include <linux/perf_event.h>
#include <math.h>
#include <sched.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "common/io/files.h"
#include "common/io/system_file.h"

static double seconds_on(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double wall_seconds(void) {
  return seconds_on(CLOCK_MONOTONIC);
}

double cpu_seconds(void) {
  return seconds_on(CLOCK_THREAD_CPUTIME_ID);
}

enum { LINKS = 256, ROUNDS = 512, TRIALS = 8 };

/* Each addition takes one cycle. It adds a register, since some cores fold added constants. */
static void run_chain(void) {
  uint64_t sum = 0, step = 1;
  __asm__ volatile("" : "+r"(step));
  for (int round = 0; round < ROUNDS; round++) {
#if defined(__x86_64__)
    __asm__ volatile(".rept %c2\n\taddq %1, %0\n\t.endr"
                     : "+&r"(sum)
                     : "r"(step), "i"(LINKS)
                     : "cc");
#else
#pragma GCC unroll 256
    for (int link = 0; link < LINKS; link++) {
      sum += step;
      __asm__ volatile("" : "+r"(sum));
    }
#endif
  }
}

/* An interruption can only make a trial slower, so the fastest is the true rate. */
double measure_cycles_per_ns(void) {
  double fastest = 0;
  for (int trial = 0; trial < TRIALS; trial++) {
    const double start = wall_seconds();
    run_chain();
    fastest = fmax(fastest, (double)LINKS * ROUNDS / (1e9 * (wall_seconds() - start)));
  }
  return fastest;
}

bool counter_read(int counter, uint64_t *count) {
  struct {
    uint64_t value, time_enabled, time_running;
  } reading;
  if (read(counter, &reading, sizeof reading) != sizeof reading)
    return false;
  *count = reading.value;
  return reading.time_running == reading.time_enabled;
}

static int open_counter(uint32_t type, uint64_t event) {
  struct perf_event_attr attributes = {
      .type = type,
      .size = sizeof attributes,
      .config = event,
      .read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING,
      .exclude_kernel = 1,
      .exclude_hv = 1,
  };
  return (int)syscall(SYS_perf_event_open, &attributes, 0, -1, -1, PERF_FLAG_FD_CLOEXEC);
}

int counter_if_counting(int counter) {
  if (counter < 0)
    return -1;
  run_chain(); /* some virtual machines offer a counter that stays at zero */
  uint64_t count;
  if (counter_read(counter, &count) && count > 0)
    return counter;
  close(counter);
  return -1;
}

uint64_t counter_unit_of(const char *devices, unsigned processor) {
  glob_t units;
  if (glob(path_join(devices, "*/cpus").text, 0, NULL, &units) != 0)
    return 0;
  uint64_t type = 0;
  hwloc_bitmap_t served = hwloc_bitmap_alloc();
  for (size_t i = 0; served != NULL && units.gl_pathc > 1 && i < units.gl_pathc; i++) {
    char *path = units.gl_pathv[i];
    if (hwloc_bitmap_list_sscanf(served, system_read(path).text) != 0 ||
        !hwloc_bitmap_isset(served, processor))
      continue;
    *strrchr(path, '/') = '\0';
    type = system_number(path_join(path, "type").text, "");
  }
  hwloc_bitmap_free(served);
  globfree(&units);
  return type;
}

/* An event names its unit in its upper half. Kernels from before that convention refuse it. */
int counter_open(uint32_t type, uint64_t event) {
  const uint64_t unit = counter_unit_of("/sys/bus/event_source/devices", (unsigned)sched_getcpu());
  const int counter =
      unit != 0 && type != PERF_TYPE_SOFTWARE ? open_counter(type, unit << 32 | event) : -1;
  return counter >= 0 ? counter : open_counter(type, event);
}

int counter_open_cycles(void) {
  return counter_if_counting(counter_open(PERF_TYPE_HARDWARE, PERF_COUNT_HW_CPU_CYCLES));
}
