/* The machine that a run is on, and binding to one of its processors, through hwloc. */
#ifndef HARNESS_MEASURE_MACHINE_H
#define HARNESS_MEASURE_MACHINE_H

#include <jansson.h>

#include "fidbench/adapter.h"

#define ANY_CPU UINT64_MAX

typedef struct machine {
  char host[256], cpu[256], kernel[256];
  json_t *topology, *binding;
  struct hwloc_topology *hwloc;
  struct hwloc_bitmap_s *allowed; /* the binding to go back to, once one has been made */
} machine;

/* Describes the machine and pins this process, and those it starts, to one processor and its
 * memory. `cpu` is the system's number for it, or ANY_CPU for the last one allowed. A binding that
 * does not hold is recorded and warned of; it is an error only if `cpu` names a processor. Close
 * the machine even if this fails. */
fid_status machine_open(machine *here, uint64_t cpu, fid_error *error);

/* Undoes the binding. */
void machine_close(machine *here);

#endif
