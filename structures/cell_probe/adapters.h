/* The papers' structures on B-ary trees, for counting cells. They need GMP, so they are linked into
 * the program, which registers them, and never into the library. */
#ifndef FID_CELL_ADAPTERS_H
#define FID_CELL_ADAPTERS_H

#include "fidbench/adapter.h"

extern const fid_adapter fid_succincter_cells, fid_liang_zhou_cells;

#endif
