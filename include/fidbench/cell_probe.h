/* Structures for the cell-probe model, in which computation is free and only cells are counted.
 *
 * Such an adapter has the flag below, and a parameter called "w": the bits in its cell, a power of
 * two from 8 up. Its queries may be slow, so it is measured only where it is named. */
#ifndef FIDBENCH_CELL_PROBE_H
#define FIDBENCH_CELL_PROBE_H

#include "adapter.h"

/* For fid_adapter's flags. */
enum { FID_CELL_PROBE = 1 << 12 };

#endif
