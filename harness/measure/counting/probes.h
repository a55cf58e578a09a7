/* The probe counts of a build's cases. */
#ifndef HARNESS_MEASURE_COUNTING_PROBES_H
#define HARNESS_MEASURE_COUNTING_PROBES_H

#include "harness/measure/checking/queries.h"
#include "harness/measure/machine/ranges.h"
#include "problems/answers.h"

/* Means are over a prefix of the drawn queries, whose length follows from the loads that they make,
 * and never from a clock. Maxima cover the boundary queries too. */
typedef struct probe_report {
  probe_summary counts; /* no queries if not counted */
  char missing[120];    /* why not */
} probe_report;

/* Both fill a report for each wanted case that is not a stream. `reports` is indexed as the cases
 * are. FID_WRONG if the instrumented code answers wrongly, or ours reads outside its memory. */
fid_status probes_count(const fid_structure *structure, const range_list *memory,
                        const planned_build *build, const prepared_input *input,
                        probe_report *reports, fid_error *error);

/* For a build that has a `probed_copy`. It builds another instance from the input, in a child
 * process, since a plug-in's copy has static data and virtual functions of its own. */
fid_status probes_count_in_copy(const planned_build *build, const prepared_input *input,
                                probe_report *reports, fid_error *error);

#endif
