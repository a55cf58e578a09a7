/* What the bit-probe schemes' claims and targets both read off the rows. */
#ifndef PLOTS_CLAIMS_BITPROBE_H
#define PLOTS_CLAIMS_BITPROBE_H

#include "analysis/rows/fit.h"

/* The bits that a query can probe: the model gives the layout's description for nothing. */
row_value storage_of;

/* The most bits that a query read, over the number that its theorem allows. */
row_value share_of_allowance;

typedef struct growth {
  curve sizes;
  fit line;
  double predicted; /* the theorem's exponent of U */
} growth;

typedef LIST(growth) growth_list;

/* One for each setting and n that is swept along U at one t. */
growth_list growths_of(selection rows);

#endif
