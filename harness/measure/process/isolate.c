#include "harness/measure/process/isolate.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/io/system_file.h"
#include "common/replace.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/heap.h"

enum { HEADROOM = 64 << 20 }; /* for the harness's own allocations in the child */

static void limit_memory(uint64_t bytes) {
#ifdef FID_SANITIZED
  (void)bytes; /* ASan maps terabytes; the builder still enforces the limit */
#else
  const uint64_t present = process_bytes("VmSize:");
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
    fid_write_all(score, "1000", 4);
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
  _exit(0);
}

static uint64_t kills_for_memory(void) {
  return system_number("/proc/vmstat", "oom_kill ");
}

fid_status isolated_start(isolated *child, const isolated_job *job, fid_error *error) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
    return FID_FAIL(error, FID_FAILED, "cannot make a channel to a process: %s", strerror(errno));
  fflush(NULL);
  signal(SIGCHLD, SIG_DFL);
  const uint64_t kills_before = kills_for_memory();
  const pid_t parent = getpid(), pid = fork();
  if (pid == 0) {
    close(ends[0]);
    run_child(job, parent, ends[1]);
  }
  const int cause = errno;
  close(ends[1]);
  if (pid < 0) {
    close(ends[0]);
    return FID_FAIL(error, FID_FAILED, "cannot start a process: %s", strerror(cause));
  }
  *child = (isolated){pid, ends[0], job->time_limit, 0, kills_before};
  return FID_OK;
}

void isolated_stop(isolated *child) {
  if (child->pid <= 0)
    return;
  kill(child->pid, SIGKILL);
  waitpid(child->pid, NULL, 0);
  close(child->channel);
  child->pid = 0;
}

/* False if the channel closes or time is up first. */
static bool read_until(int channel, char *message, size_t size, double deadline) {
  for (size_t filled = 0; filled < size;) {
    struct pollfd waiting = {.fd = channel, .events = POLLIN};
    const double left = fmax(deadline - wall_seconds(), 0);
    if (left == 0)
      return false;
    if (poll(&waiting, 1, (int)ceil(1000 * fmin(left, 60))) <= 0)
      continue;
    const ssize_t got = read(channel, message + filled, size - filled);
    if (got == 0 || (got < 0 && errno != EINTR))
      return false;
    filled += got > 0 ? (size_t)got : 0;
  }
  return true;
}

static void describe_exit(const isolated *child, int status, isolated_end *end) {
  const bool killed = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
  end->status = "crashed";
  if (killed && kills_for_memory() > child->kills_before) {
    end->status = "out-of-memory";
    snprintf(end->note, sizeof end->note, "killed by the kernel for want of memory");
  } else if (WIFSIGNALED(status)) {
    snprintf(end->note, sizeof end->note, "ended by signal %d (%s)%s", WTERMSIG(status),
             strsignal(WTERMSIG(status)), killed ? ", perhaps for want of memory" : "");
  } else {
    snprintf(end->note, sizeof end->note, "exited with status %d", WEXITSTATUS(status));
  }
}

static void await_end(isolated *child, double deadline, isolated_end *end) {
  int status = 0;
  while (waitpid(child->pid, &status, WNOHANG) == 0) {
    if (wall_seconds() >= deadline) {
      isolated_stop(child);
      end->status = "timeout";
      snprintf(end->note, sizeof end->note, "stopped at the time limit of %g s", child->time_limit);
      return;
    }
    usleep(200);
  }
  close(child->channel);
  child->pid = 0;
  describe_exit(child, status, end);
}

bool isolated_receive(isolated *child, void *message, size_t size, isolated_end *end) {
  const double start = wall_seconds(), deadline = start + child->time_limit - child->time_used;
  const bool received = read_until(child->channel, message, size, deadline);
  child->time_used += wall_seconds() - start;
  if (!received)
    await_end(child, deadline, end);
  return received;
}

void channel_send(int channel, const void *message, size_t size) {
  for (size_t sent = 0; sent < size;) {
    const ssize_t put = send(channel, (const char *)message + sent, size - sent, MSG_NOSIGNAL);
    if (put < 0 && errno != EINTR)
      return;
    sent += put > 0 ? (size_t)put : 0;
  }
}

bool channel_receive(int channel, void *message, size_t size) {
  return read_until(channel, message, size, HUGE_VAL);
}
