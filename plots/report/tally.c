#include "plots/report/tally.h"

#include <stdio.h>
#include <string.h>

static void add_count(tally_text *tally, size_t count, const char *one, const char *several) {
  const size_t used = strlen(tally->text);
  if (count > 0)
    snprintf(tally->text + used, sizeof tally->text - used, "%s%zu %s", used > 0 ? ", " : "", count,
             count == 1 ? one : several);
}

tally_text claims_tally(const report_summary *summary) {
  tally_text tally = {""};
  add_count(&tally, summary->claims_held, "holds", "hold");
  add_count(&tally, summary->claims_held_without_tables, "holds only without tables",
            "hold only without tables");
  add_count(&tally, summary->claims_undecided, "cannot tell at this size",
            "cannot tell at this size");
  add_count(&tally, summary->claims_failed, "does not hold at this size",
            "do not hold at this size");
  add_count(&tally, summary->claims_unmeasured, "not measured", "not measured");
  return tally;
}

tally_text targets_tally(const report_summary *summary) {
  tally_text tally = {""};
  add_count(&tally, summary->targets_met, "met", "met");
  add_count(&tally, summary->targets_too_close, "too close to call", "too close to call");
  add_count(&tally, summary->targets_missed, "missed", "missed");
  add_count(&tally, summary->targets_unmeasured, "not measured", "not measured");
  return tally;
}
