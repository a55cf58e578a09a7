/* The machine that a run is on, and binding to its processors, through hwloc. */
#ifndef HARNESS_MEASURE_MACHINE_MACHINE_H
#define HARNESS_MEASURE_MACHINE_MACHINE_H

#include <jansson.h>

#include "fidbench/adapter.h"

#define ANY_CPU UINT64_MAX

typedef struct machine {
  char host[256], cpu[256], kernel[256];
  char cpu_model[256]; /* `cpu` without an ARM design's numbers or the kind of core */
  json_t *topology, *binding;
  unsigned *processors; /* for threads to take in this order; the first is the process's own */
  size_t processor_count;
  struct hwloc_topology *hwloc;
  struct hwloc_bitmap_s *allowed; /* the binding to go back to, once one has been made */
} machine;

/* Describes the machine and pins this process, and those it starts, to one processor and its
 * memory. `cpu` is the system's number for it, or ANY_CPU for the last allowed one of the most
 * powerful kind. A binding that does not hold is recorded and warned of; it is an error only if
 * `cpu` names a processor. Close the machine even if this fails. */
fid_status machine_open(machine *here, uint64_t cpu, fid_error *error);

/* Pins the calling thread to processors[thread]. */
bool machine_pin_thread(const machine *here, size_t thread);

/* Undoes the binding. */
void machine_close(machine *here);

#endif
