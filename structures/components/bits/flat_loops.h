/* Include this before <fidbench/set_kernels.h> to keep long queries inside their loops. The
 * compiler would call them instead, and save registers and reload constants for every query. */
#ifndef FID_BITS_FLAT_LOOPS_H
#define FID_BITS_FLAT_LOOPS_H

#include "fidbench/loops.h"

#ifndef FID_NO_FORCED_INLINE
#undef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES __attribute__((flatten))
#endif

#endif
