/* Runs a function in a process of its own, under a time and a memory limit, and exchanges messages
 * of fixed sizes with it. */
#ifndef HARNESS_MEASURE_PROCESS_ISOLATE_H
#define HARNESS_MEASURE_PROCESS_ISOLATE_H

#include <sys/types.h>

#include "fidbench/adapter.h"

typedef struct isolated_job {
  /* Runs in the child, with its standard output sent to standard error. */
  void (*body)(void *context, int channel);
  void *context;
  double time_limit;     /* seconds that the parent spends waiting for it, in all */
  uint64_t memory_limit; /* bytes of address space beyond what the child starts with */
} isolated_job;

/* A zeroed one is not running. */
typedef struct isolated {
  pid_t pid;
  int channel;
  double time_limit, time_used;
  uint64_t kills_before; /* by the kernel, for want of memory */
} isolated;

/* How a child came to an early end. */
typedef struct isolated_end {
  const char *status; /* "timeout", "out-of-memory" or "crashed" */
  char note[160];
} isolated_end;

fid_status isolated_start(isolated *child, const isolated_job *job, fid_error *error);

/* Waits for the child's next message. If there is none, the child is stopped and `end` says why. */
bool isolated_receive(isolated *child, void *message, size_t size, isolated_end *end);

/* Kills the child, if it is running. */
void isolated_stop(isolated *child);

/* For either side. A message to a process that has ended is dropped. */
void channel_send(int channel, const void *message, size_t size);

/* For the child. False once the parent has closed the channel. */
bool channel_receive(int channel, void *message, size_t size);

#endif
