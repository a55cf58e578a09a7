/* Structures whose lists may be incomplete, by chance.
 *
 * Such an adapter has the flag below, and a FID_REAL parameter called "misses": a bound on the
 * probability that a query leaves out any one item of its list. The build may resolve it from
 * "auto". The same query must always give the same list, so derive random numbers from the
 * arguments.
 *
 * The structure is wrong if it lists an item that does not belong, lists one twice, or misses so
 * many that its bound cannot be believed. A bound above 0.75 is judged as 0.75. Otherwise results
 * give the rate beside the bound. */
#ifndef FIDBENCH_MONTE_CARLO_H
#define FIDBENCH_MONTE_CARLO_H

#include "adapter.h"

/* For fid_adapter's flags. */
enum { FID_MONTE_CARLO = 1 << 8 };

#endif
