/* Values of a swept parameter that give the same build. Rows do not
 * hold the structure itself, so two builds count as the same if every part has the same size and
 * their queries, where counted, read equally many words. */
#ifndef ANALYSIS_ROWS_REPEATS_H
#define ANALYSIS_ROWS_REPEATS_H

#include "analysis/rows/measure.h"

/* Of one setting's rows on one input: "t = 2 to 6", or several such; NULL if every value differs.
 */
const char *repeats_text(selection setting, const variable *along);

/* The rows, less those that repeat the build at a smaller value of the parameter. A row stays if
 * its measure is over a tenth away from that build's, as then the parameter did something. */
selection without_repeats(selection rows, const variable *along, const measure *what);

#endif
