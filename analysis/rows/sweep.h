/* Finding what was swept. Nothing but the rows says so: a sweep is rows that agree in everything
 * except one variable. */
#ifndef ANALYSIS_ROWS_SWEEP_H
#define ANALYSIS_ROWS_SWEEP_H

#include "analysis/rows/measure.h"

typedef struct sweep {
  variable along;
  selection rows;    /* of all the curves; they share their input, but for the variable */
  group_list curves; /* a setting each, with at least two values of the variable */
  selection others;  /* on the same input, and on no curve */
  size_t length;     /* the most values on one curve */
} sweep;

typedef LIST(sweep) sweep_list;

sweep_list sweeps_along(selection rows, const variable *along);

/* With U fixed, proportional to n, or a power of n. A grid of n and U has diagonals that look like
 * the last two; a sweep is left out if longer ones cover its inputs. */
sweep_list sweeps_along_n(selection rows);

/* The numeric parameters that any structure's or dataset's spec names, t first. */
typedef LIST(variable) variable_list;
variable_list parameters_named(selection rows);

/* The sweep with the longest curve; of equals, the one with the largest input, and then the most
 * rows. Its `rows` are empty if there is none. */
sweep longest_sweep(pool *memory, sweep_list sweeps);

#endif
