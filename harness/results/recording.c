#include "harness/results/recording.h"

#include "common/grow.h"
#include "harness/measure/status.h"
#include "harness/results/rows.h"

typedef struct recording {
  const store *folder;
  const planned_input *input;
  const entrant *entrants, *own;
  row_context context;
  size_t row; /* the case whose result is being written */
} recording;

static timed_samples timed_samples_of(const entrant *who, size_t index) {
  const size_t per_round = effort_samples_per_round(&who->task.build->effort);
  if (!entrant_times_case(who, index))
    return (timed_samples){NULL, 0, per_round};
  return (timed_samples){who->cases[index].samples, who->cases[index].sample_count / per_round,
                         per_round};
}

static case_result result_of(const recording *job, size_t index) {
  const case_outcome *outcome = &job->own->cases[index];
  const planned_case *row = &job->context.build->cases[index];
  case_result result = {.row = row,
                        .status = outcome->status != NULL ? outcome->status : "crashed",
                        .note = outcome->note != NULL ? outcome->note : "",
                        .samples = timed_samples_of(job->own, index)};
  if (status_is_ok(result.status))
    result.report = &outcome->report;
  const planned_case *paired = input_baseline_case(job->input, row, &result.baseline);
  if (paired != NULL)
    result.baseline_samples = timed_samples_of(&job->entrants[result.baseline - job->input->builds],
                                               (size_t)(paired - result.baseline->cases));
  return result;
}

static void write_parts(FILE *out, const recording *job) {
  if (!job->own->is_built || (job->context.build->spec.adapter->flags & FID_REFERENCE) ||
      row_set_has_space(&job->folder->earlier, format_id('b', job->context.build->id).text))
    return;
  for (size_t i = 0; i < job->own->part_count; i++)
    write_space_row(out, &job->context, &job->own->parts[i]);
}

static void write_samples(FILE *out, const recording *job) {
  for (size_t i = 0; i < job->context.build->case_count; i++) {
    if (job->context.build->cases[i].done)
      continue;
    const case_result result = result_of(job, i);
    write_sample_rows(out, &job->context, &result);
  }
}

static void write_result(FILE *out, const recording *job) {
  const case_result result = result_of(job, job->row);
  write_result_row(out, &job->context, &result);
}

static fid_status append(const recording *job, const char *name,
                         void (*write)(FILE *out, const recording *job), fid_error *error) {
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  if (out == NULL)
    return out_of_memory(error);
  write(out, job);
  fid_status status = fclose(out) == 0 ? FID_OK : out_of_memory(error);
  if (status == FID_OK && size > 0)
    status = store_append(job->folder, name, text, size, error);
  free(text);
  return status;
}

/* Resuming drops parts and samples that have no row. */
fid_status record_entrant(const store *folder, planned_input *input, const entrant *entrants,
                          size_t index, fid_error *error) {
  planned_build *build = &input->builds[index];
  const entrant *own = &entrants[index];
  if (own->cases == NULL || build_pending_cases(build) == 0)
    return FID_OK;
  recording job = {.folder = folder,
                   .input = input,
                   .entrants = entrants,
                   .own = own,
                   .context = {.here = own->task.here,
                               .input = &input->source,
                               .build = build,
                               .prepared = own->task.input,
                               .built = own->is_built ? &own->built : NULL,
                               .placements = own->placements,
                               .huge_share = own->huge_share}};
  FID_TRY(append(&job, "space.csv", write_parts, error));
  FID_TRY(append(&job, "samples.csv", write_samples, error));
  for (; job.row < build->case_count; job.row++)
    if (!build->cases[job.row].done) {
      FID_TRY(append(&job, "results.csv", write_result, error));
      build->cases[job.row].done = true;
    }
  return FID_OK;
}
