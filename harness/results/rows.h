/* How a measurement fills the rows of results.csv, space.csv and samples.csv. A new column goes
 * into analysis/rows/columns.inc, and is set in rows.c. */
#ifndef HARNESS_RESULTS_ROWS_H
#define HARNESS_RESULTS_ROWS_H

#include "analysis/rows/columns.h"
#include "common/io/files.h"
#include "common/io/table.h"
#include "harness/measure/process/worker.h"
#include "harness/results/estimate.h"

typedef enum row_file_kind { RESULTS_FILE, SPACE_FILE, SAMPLES_FILE, ROW_FILE_COUNT } row_file_kind;

/* Fills `ids` with the file's columns, and returns how many there are. */
size_t file_columns(row_file_kind file, column_id ids[ALL_COLUMNS]);

/* What the rows of one build have in common. */
typedef struct row_context {
  const machine *here;
  const input_source *input;
  const planned_build *build;
  const prepared_input *prepared;
  const build_report *built; /* NULL unless the structure was built and found right */
  uint64_t placements;
  double huge_share;
} row_context;

typedef struct case_result {
  const planned_case *row;
  const char *status, *note;
  const case_report *report;     /* NULL unless the status is ok */
  const planned_build *baseline; /* or NULL */
  timed_samples samples, baseline_samples;
} case_result;

void write_result_row(FILE *out, const row_context *context, const case_result *result);
void write_sample_rows(FILE *out, const row_context *context, const case_result *result);
void write_space_row(FILE *out, const row_context *context, const part_report *part);

/* What tells one case from every other, in the plan and in results.csv or samples.csv. */
path_text case_key_of(const planned_build *build, const planned_case *row);
path_text case_key_in(const table *rows, size_t row);

typedef struct id_text {
  char text[20];
} id_text;

/* A fingerprint as results hold it. The letter in front keeps spreadsheets from taking it for a
 * number. */
id_text format_id(char letter, uint64_t id);

#endif
