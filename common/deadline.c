#include "common/deadline.h"

#include <signal.h>
#include <sys/time.h>

static volatile sig_atomic_t passed;
static double limit;

static void on_alarm(int signal_number) {
  (void)signal_number;
  passed = 1;
}

/* The alarm repeats, since the first may come just before a call that waits. */
void deadline_start(double seconds) {
  enum { MICROSECONDS = 1000000 };
  const long span = (long)(seconds * MICROSECONDS);
  limit = seconds;
  sigaction(SIGALRM, &(const struct sigaction){.sa_handler = on_alarm}, NULL);
  const struct itimerval timer = {.it_interval = {0, MICROSECONDS / 10},
                                  .it_value = {span / MICROSECONDS, span % MICROSECONDS}};
  setitimer(ITIMER_REAL, &timer, NULL);
}

bool deadline_stop(void) {
  setitimer(ITIMER_REAL, &(const struct itimerval){.it_value = {0, 0}}, NULL);
  signal(SIGALRM, SIG_DFL);
  const bool had_passed = passed;
  passed = 0;
  return had_passed;
}

fid_status deadline_check(fid_error *error) {
  return passed ? FID_FAIL(error, FID_FAILED, "stopped at the time limit of %g s", limit) : FID_OK;
}
