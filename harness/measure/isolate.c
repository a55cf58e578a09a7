#include "harness/measure/isolate.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/io/files.h"
#include "harness/measure/clock.h"
#include "harness/measure/heap.h"

enum {
  BODY_RETURNED = 97, /* not 0, which a structure that calls exit() would give too */
  HEADROOM = 64 << 20 /* for the harness's own allocations in the child */
};

static void limit_memory(uint64_t bytes) {
#ifdef FID_SANITIZED
  (void)bytes; /* ASan maps terabytes; the builder still enforces the limit */
#else
  const uint64_t present = process_bytes("VmSize");
  struct rlimit limit;
  if (present > 0 && getrlimit(RLIMIT_AS, &limit) == 0 &&
      present + bytes + HEADROOM < limit.rlim_cur) {
    limit.rlim_cur = present + bytes + HEADROOM;
    setrlimit(RLIMIT_AS, &limit);
  }
#endif
  /* If the machine runs out all the same, the kernel is to choose the child and spare the sweep. */
  const int score = open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC);
  if (score >= 0) {
    file_write_all(score, "1000", 4);
    close(score);
  }
}

/* The child dies with the parent, and only so: were it to take Ctrl-C first, the parent could
 * record a crash. */
__attribute__((noreturn)) static void run_child(const isolated_job *job, pid_t parent,
                                                int channel) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent)
    _exit(1);
  signal(SIGINT, SIG_IGN);
  signal(SIGTERM, SIG_IGN);
  signal(SIGHUP, SIG_IGN);
  setrlimit(RLIMIT_CORE, &(const struct rlimit){0, 0});
  dup2(STDERR_FILENO, STDOUT_FILENO);
  setvbuf(stdout, NULL, _IONBF, 0);
  limit_memory(job->memory_limit);
  job->body(job->context, channel);
  _exit(BODY_RETURNED);
}

/* Passes messages on until the channel closes or time is up. */
static fid_status receive(const isolated_job *job, int channel, double deadline, fid_error *error) {
  for (size_t filled = 0;;) {
    struct pollfd waiting = {.fd = channel, .events = POLLIN};
    const double left = fmax(deadline - wall_seconds(), 0);
    const int ready = poll(&waiting, 1, (int)ceil(1000 * fmin(left, 60)));
    if (ready == 0 && left == 0)
      return FID_OK;
    if (ready <= 0)
      continue;
    const ssize_t got = read(channel, (char *)job->message + filled, job->message_size - filled);
    if (got == 0 || (got < 0 && errno != EINTR))
      return FID_OK;
    filled += got > 0 ? (size_t)got : 0;
    if (filled == job->message_size) {
      filled = 0;
      FID_TRY(job->on_message(job->context, error));
    }
  }
}

static void reap(pid_t child, double deadline, double time_limit, isolated_outcome *outcome) {
  int status = 0;
  while (!outcome->timed_out && waitpid(child, &status, WNOHANG) == 0) {
    outcome->timed_out = wall_seconds() >= deadline;
    usleep(200);
  }
  if (outcome->timed_out) {
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    snprintf(outcome->note, sizeof outcome->note, "stopped at the time limit of %g s", time_limit);
  } else if (WIFSIGNALED(status)) {
    snprintf(outcome->note, sizeof outcome->note, "ended by signal %d (%s)%s", WTERMSIG(status),
             strsignal(WTERMSIG(status)),
             WTERMSIG(status) == SIGKILL ? ", perhaps for want of memory" : "");
  } else {
    outcome->clean = WEXITSTATUS(status) == BODY_RETURNED;
    snprintf(outcome->note, sizeof outcome->note, "exited with status %d", WEXITSTATUS(status));
  }
}

fid_status isolate(const isolated_job *job, isolated_outcome *outcome, fid_error *error) {
  *outcome = (isolated_outcome){0};
  int channel[2];
  if (pipe2(channel, O_CLOEXEC) != 0)
    return FID_FAIL(error, FID_FAILED, "cannot make a pipe: %s", strerror(errno));
  fflush(NULL);
  signal(SIGCHLD, SIG_DFL);
  const pid_t parent = getpid(), child = fork();
  if (child == 0) {
    close(channel[0]);
    run_child(job, parent, channel[1]);
  }
  const double deadline = wall_seconds() + job->time_limit;
  fid_status status = FID_OK;
  if (child < 0)
    status = FID_FAIL(error, FID_FAILED, "cannot start a process: %s", strerror(errno));
  close(channel[1]);
  if (child > 0) {
    status = receive(job, channel[0], deadline, error);
    reap(child, status == FID_OK ? deadline : 0, job->time_limit, outcome);
  }
  close(channel[0]);
  return status;
}
