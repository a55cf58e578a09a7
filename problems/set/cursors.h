/* The operations `scan` and `skip`. A structure that has no kernel for one gets a kernel that runs
 * on the library's cursors. */
#ifndef PROBLEMS_SET_CURSORS_H
#define PROBLEMS_SET_CURSORS_H

#include "problems/set/set.h"

const fid_kernel *set_derive_scan(const fid_kernel *own);
const fid_kernel *set_derive_skip(const fid_kernel *own);

void set_scan(const oracle *truth, const uint64_t *args, fid_sink *sink);
set_draw set_draw_scan;
set_edges set_scan_edges, set_skip_edges;

#endif
