/* What a report found, in numbers. */
#ifndef PLOTS_REPORT_TALLY_H
#define PLOTS_REPORT_TALLY_H

#include <stdbool.h>
#include <stddef.h>

typedef struct report_summary {
  size_t runs, rows, failed_rows, figures;
  size_t claims_held, claims_held_without_tables, claims_undecided, claims_failed,
      claims_unmeasured;
  size_t targets_met, targets_too_close, targets_missed, targets_unmeasured;
  bool shows_claims;
} report_summary;

/* Returned by value, so that `claims_tally(summary).text` can be an argument. */
typedef struct tally_text {
  char text[256];
} tally_text;

/* "31 hold, 4 cannot tell at this size", without the outcomes that did not occur. */
tally_text claims_tally(const report_summary *summary);
tally_text targets_tally(const report_summary *summary);

#endif
