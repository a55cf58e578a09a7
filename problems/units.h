/* How tables and figures quote sizes. The zero value is bits per element, with n and U named. */
#ifndef PROBLEMS_UNITS_H
#define PROBLEMS_UNITS_H

#include <stdbool.h>

typedef struct problem_units {
  bool counts_keys;      /* n counts keys */
  bool per_pair;         /* sizes go with n² */
  bool is_bit_vector;    /* when it is dense, sizes go with U */
  bool implies_universe; /* U follows from n or from the dataset */
} problem_units;

#endif
