/* Which processors to time on, and what to call them. These only read a topology, so they work on a
 * synthetic one too. Processors have the system's numbers. */
#ifndef HARNESS_MEASURE_MACHINE_PROCESSORS_H
#define HARNESS_MEASURE_MACHINE_PROCESSORS_H

#include <hwloc.h>
#include <jansson.h>
#include <stdbool.h>

/* The last of the allowed processors that are of the most powerful kind among them. */
unsigned processor_preferred(hwloc_topology_t hwloc, hwloc_const_cpuset_t allowed);

/* Fills `order` with the allowed processors, as threads are to take them, and returns their number:
 * `home`, then one on each other core, those of its kind and nearest to it first, and only then the
 * cores' further hardware threads. */
size_t processors_in_order(hwloc_topology_t hwloc, hwloc_const_cpuset_t allowed, unsigned home,
                           unsigned *order);

typedef struct processor_names {
  char model[192]; /* the maker's name, or else `architecture`; on x86, with family and model */
  char kind[64];   /* of core, where the chip has several; otherwise "" */
  char full[256];  /* enough to tell machines apart */
} processor_names;

processor_names processor_name(hwloc_topology_t hwloc, unsigned processor,
                               const char *architecture);

/* The machine's counts, and the caches of this processor, for run.json. */
json_t *processor_topology(hwloc_topology_t hwloc, unsigned processor);

#endif
