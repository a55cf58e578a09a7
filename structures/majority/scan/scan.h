/* The baseline without an index: the string in fixed-width fields, counted afresh by each query.
 *
 * Up to 2^16 distinct symbols, a query makes one pass with a counter for each, in 256 KiB of stack.
 * Beyond that it makes the two passes of Misra and Gries (1982).
 *
 * Space: n ceil(log σ) + σ ceil(log U) bits. Time: linear in the length of the range. */
#ifndef FID_RANGE_MAJORITY_SCAN_H
#define FID_RANGE_MAJORITY_SCAN_H

#include "structures/majority/text/text.h"

typedef struct fid_majority_scan {
  fid_majority_text text;
} fid_majority_scan;

FID_DECLARE_KERNELS(fid_majority_scan_kernels)

#endif
