#include "harness/measure/machine/disturbance.h"

#include <math.h>
#include <sys/resource.h>
#include <unistd.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/system_file.h"
#include "common/statistics.h"
#include "harness/measure/machine/clock.h"

/* The kernel counts in hundredths of a second. */
static const double SHORTEST_RUN = 1.0;
enum { FEWEST_CLOCKS = 10 };

void load_parse(load_reading *reading, const char *stat_text, double ticks_per_second) {
  double user, nice, system, interrupts, soft_interrupts, steal;
  const bool read = sscanf(stat_text, "cpu %lf %lf %lf %*f %*f %lf %lf %lf", &user, &nice, &system,
                           &interrupts, &soft_interrupts, &steal) == 6;
  reading->busy =
      read ? (user + nice + system + interrupts + soft_interrupts) / ticks_per_second : (double)NAN;
  reading->stolen = read ? steal / ticks_per_second : (double)NAN;
}

static double seconds_used(int who) {
  struct rusage usage = {0};
  getrusage(who, &usage);
  return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

load_reading load_now(void) {
  load_reading now = {.wall = wall_seconds(),
                      .own = seconds_used(RUSAGE_SELF) + seconds_used(RUSAGE_CHILDREN)};
  load_parse(&now, system_read("/proc/stat").text, (double)sysconf(_SC_CLK_TCK));
  return now;
}

disturbance disturbance_start(void) {
  return (disturbance){.start = load_now()};
}

void disturbance_note_clock(disturbance *watch) {
  double *clock = APPEND(watch->clocks, watch->clock_count);
  if (clock != NULL)
    *clock = measure_cycles_per_ns();
}

disturbance_report disturbance_between(disturbance *watch, load_reading end) {
  disturbance_report report = {(double)NAN, (double)NAN, (double)NAN};
  const load_reading *start = &watch->start;
  const double seconds = end.wall - start->wall, busy = end.busy - start->busy;
  const double stolen = end.stolen - start->stolen;
  if (seconds >= SHORTEST_RUN && busy > 0) {
    report.steal = stolen / (busy + stolen);
    report.other_load = fmax(busy - (end.own - start->own), 0) / seconds;
  }
  const size_t count = watch->clock_count;
  if (seconds >= SHORTEST_RUN && count >= FEWEST_CLOCKS) {
    const double median = median_of(watch->clocks, count);
    report.clock_drift =
        (watch->clocks[count - 1 - count / 10] - watch->clocks[count / 10]) / median;
  }
  return report;
}

json_t *disturbance_warn(disturbance_report report, FILE *out) {
  const struct {
    const char *key;
    double value, limit, scale;
    const char *warning;
  } figures[] = {
      {"steal", report.steal, 0.02, 100, "the hypervisor took %.0f%% of the processors' time"},
      {"other_load", report.other_load, 0.25, 1, "other programs kept %.1f processors busy"},
      {"clock_drift", report.clock_drift, 0.1, 100, "the core's frequency varied by %.0f%%"}};
  json_t *described = json_object(), *warnings = json_array();
  for (size_t i = 0; i < FID_COUNT_OF(figures); i++) {
    if (isfinite(figures[i].value))
      json_object_set_new(described, figures[i].key,
                          json_real(round(1000 * figures[i].value) / 1000));
    if (!(figures[i].value > figures[i].limit))
      continue;
    char text[128];
    snprintf(text, sizeof text, figures[i].warning, figures[i].scale * figures[i].value);
    fprintf(out, "fidbench: warning: the run was disturbed: %s\n", text);
    json_array_append_new(warnings, json_string(text));
  }
  json_object_set_new(described, "warnings", warnings);
  return described;
}

void disturbance_free(disturbance *watch) {
  free(watch->clocks);
  *watch = (disturbance){0};
}
