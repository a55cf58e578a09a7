/* What the claims about posets' sizes share. */
#ifndef PLOTS_CLAIMS_POSET_H
#define PLOTS_CLAIMS_POSET_H

#include "plots/claims/shapes.h"

/* The size at the largest n of the worst family. */
claim_test test_worst_poset;

#define POSET_SIZE                                                                                 \
  { total_bits_of, PER_N_SQUARED, "Size (bits / n²)" }

/* Fields of a claim. */
#define POSET_SIZE_AT_MOST(share)                                                                  \
  .test = test_worst_poset,                                                                        \
  .quantity = "the size in bits / n², on the worst family at its largest n,", .sense = AT_MOST,    \
  .limit = (share), .what = POSET_SIZE, OVER_N

#endif
