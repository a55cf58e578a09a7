/* The columns of results.csv and space.csv, and how a measurement fills them. */
#ifndef HARNESS_RESULTS_ROWS_H
#define HARNESS_RESULTS_ROWS_H

#include "harness/measure/machine.h"
#include "harness/measure/worker.h"

/* Both end with NULL. */
extern const char *const result_columns[];
extern const char *const space_columns[];

/* What the rows of one build have in common. */
typedef struct row_context {
  const machine *here;
  const input_source *input;
  const planned_build *build;
  double bound_bits;
  const build_report *built; /* NULL unless the structure was built and found right */
} row_context;

/* The status column for a worker's outcome. */
const char *status_name(fid_status status);

/* Whether a status makes the run's exit status 1. */
bool status_is_failure(const char *status);

/* `report` is NULL for a row that has no measurement. */
void write_result_row(FILE *out, const row_context *context, const planned_case *row,
                      const char *status, const char *note, const case_report *report);
void write_space_row(FILE *out, const row_context *context, const part_report *part);

typedef struct id_text {
  char text[20];
} id_text;

/* A fingerprint as results hold it. The letter in front keeps spreadsheets from taking it for a
 * number. */
id_text format_id(char letter, uint64_t id);

#endif
