#include "harness/sweep.h"

#include "common/grow.h"
#include "harness/measure/clock.h"
#include "harness/measure/isolate.h"
#include "harness/progress.h"
#include "harness/results/rows.h"
#include "structures/core/params.h"

typedef struct sweeper {
  machine here;
  store folder;
  progress shown;
  size_t inputs_made;
  fid_error refusal; /* why a generator last refused */
} sweeper;

/* One build, as its parent sees it. */
typedef struct build_run {
  sweeper *owner;
  planned_build *build;
  row_context context;
  worker_task task;
  worker_message message;
  build_report built;
  part_report *parts;
  size_t part_count;
} build_run;

/* ---- Rows ---- */

typedef struct buffer {
  FILE *out;
  char *text;
  size_t size;
} buffer;

static fid_status buffer_open(buffer *rows, fid_error *error) {
  rows->out = open_memstream(&rows->text, &rows->size);
  return rows->out != NULL ? FID_OK : out_of_memory(error);
}

static fid_status buffer_commit(buffer *rows, const store *folder, const char *name,
                                fid_error *error) {
  const fid_status status = fclose(rows->out) == 0
                                ? store_append(folder, name, rows->text, rows->size, error)
                                : out_of_memory(error);
  free(rows->text);
  return status;
}

static fid_status record_case(build_run *run, planned_case *row, const char *status,
                              const char *note, const case_report *report, fid_error *error) {
  buffer rows;
  FID_TRY(buffer_open(&rows, error));
  write_result_row(rows.out, &run->context, row, status, note, report);
  FID_TRY(buffer_commit(&rows, &run->owner->folder, "results.csv", error));
  row->done = true;
  run->owner->shown.rows_done++;
  return FID_OK;
}

/* Gives every case that has no row yet the same outcome. */
static fid_status record_rest(build_run *run, const char *status, const char *note,
                              fid_error *error) {
  for (size_t i = 0; i < run->build->case_count; i++)
    if (!run->build->cases[i].done)
      FID_TRY(record_case(run, &run->build->cases[i], status, note, NULL, error));
  return FID_OK;
}

/* Written before the build's first result; resuming drops space rows that have none. */
static fid_status record_space(const build_run *run, fid_error *error) {
  if ((run->build->spec.adapter->flags & FID_REFERENCE) ||
      row_set_has_space(&run->owner->folder.earlier, format_id('b', run->build->id).text))
    return FID_OK;
  buffer rows;
  FID_TRY(buffer_open(&rows, error));
  for (size_t i = 0; i < run->part_count; i++)
    write_space_row(rows.out, &run->context, &run->parts[i]);
  return buffer_commit(&rows, &run->owner->folder, "space.csv", error);
}

/* ---- One build ---- */

static fid_status on_message(void *context, fid_error *error) {
  build_run *run = context;
  const worker_message *message = &run->message;
  if (message->kind == MESSAGE_PART) {
    part_report *part = APPEND(run->parts, run->part_count);
    if (part != NULL)
      *part = message->part;
    return part != NULL ? FID_OK : out_of_memory(error);
  }
  if (message->kind == MESSAGE_BUILD) {
    run->built = message->build;
    run->context.built = &run->built;
    return record_space(run, error);
  }
  const case_report *report = &message->row;
  if (report->index >= run->build->case_count || run->build->cases[report->index].done)
    return FID_OK; /* from a worker whose memory is damaged; its cases will show as crashed */
  const bool ok = report->status == FID_OK;
  return record_case(run, &run->build->cases[report->index], status_name(report->status),
                     ok ? "" : report->note.message, ok ? report : NULL, error);
}

static void work(void *context, int channel) {
  worker_run(&((const build_run *)context)->task, channel);
}

static fid_status run_build(build_run *run, fid_error *error) {
  const planned_build *build = run->build;
  if (build->t_out_of_range) {
    const fid_param *params = build->spec.adapter->params,
                    *t = &params[fid_param_index(params, "t")];
    char note[96];
    snprintf(note, sizeof note, "t is outside the range %g..%g", t->min, t->max);
    return record_rest(run, status_name(FID_NOT_APPLICABLE), note, error);
  }
  const isolated_job job = {work,
                            on_message,
                            run,
                            &run->message,
                            sizeof run->message,
                            build->effort.time_limit,
                            build->effort.memory_limit};
  isolated_outcome outcome;
  FID_TRY(isolate(&job, &outcome, error));
  return record_rest(run, outcome.timed_out ? "timeout" : "crashed", outcome.note, error);
}

/* ---- One input ---- */

/* An input with its oracle and queries, which every build on it inherits. */
typedef struct prepared_input {
  oracle truth;
  op_queries *queries;
  size_t op_count;
  double bound_bits;
} prepared_input;

/* The most queries that any pending case wants for the operation. */
static size_t queries_wanted(const planned_input *input, const problem_op *op) {
  size_t most = 0;
  for (const planned_build *build = input->builds; build < input->builds + input->build_count;
       build++)
    for (size_t i = 0; i < build->case_count; i++)
      if (!build->cases[i].done && build->cases[i].op == op)
        most = fid_max(most, build->effort.queries);
  return most;
}

static fid_status prepare(prepared_input *ready, const planned_input *input, fid_error *error) {
  const problem *kind = input->source.problem;
  FID_TRY(oracle_open(&ready->truth, kind, &input->source.data.input, error));
  ready->bound_bits = kind->bound_bits(ready->truth.input);
  for (const problem_op *op = kind->ops; op->name != NULL; op++) {
    op_queries *queries = APPEND(ready->queries, ready->op_count);
    if (queries == NULL)
      return out_of_memory(error);
    const size_t count = queries_wanted(input, op);
    if (count == 0)
      continue;
    FID_TRY(workload_edges(&queries->edges, &ready->truth, op, error));
    FID_TRY(workload_draw(&queries->draws, &ready->truth, op, count, input->source.seed, error));
  }
  return FID_OK;
}

static void release(prepared_input *ready) {
  for (size_t i = 0; i < ready->op_count; i++) {
    workload_free(&ready->queries[i].edges);
    workload_free(&ready->queries[i].draws);
  }
  free(ready->queries);
  oracle_close(&ready->truth);
}

static fid_status run_input(sweeper *self, planned_input *input, fid_error *error) {
  prepared_input ready = {0};
  fid_error why;
  const double start = wall_seconds();
  fid_status made = input_load(&input->source, &why);
  progress_count_keys(&self->shown, &input->source, wall_seconds() - start);
  if (made == FID_OK)
    made = prepare(&ready, input, &why);
  fid_status status = FID_OK;
  if (made == FID_BAD_INPUT && input->source.file != NULL)
    status = FID_FAIL(error, made, "%s", why.message);
  if (made == FID_BAD_INPUT || made == FID_NOT_APPLICABLE)
    self->refusal = why;
  else
    self->inputs_made++;
  for (planned_build *build = input->builds;
       status == FID_OK && build < input->builds + input->build_count; build++) {
    if (build_pending_cases(build) == 0)
      continue;
    progress_show(&self->shown, &input->source, build);
    build_run run = {.owner = self,
                     .build = build,
                     .context = {&self->here, &input->source, build, ready.bound_bits, NULL},
                     .task = {build, &ready.truth, ready.queries}};
    status = made == FID_OK ? run_build(&run, error)
                            : record_rest(&run, status_name(made), why.message, error);
    progress_count_keys(&self->shown, &input->source, run.built.seconds);
    free(run.parts);
  }
  release(&ready);
  input_unload(&input->source);
  return status;
}

/* ---- The sweep ---- */

static void mark_done(plan *sweep, const row_set *rows) {
  for (planned_input *input = sweep->inputs; input < sweep->inputs + sweep->input_count; input++)
    for (planned_build *build = input->builds; build < input->builds + input->build_count; build++)
      for (planned_case *row = build->cases; row < build->cases + build->case_count; row++)
        row->done = row_set_has_case(rows, format_id('b', build->id).text, row->op->name,
                                     mode_names[row->mode]);
}

static const char *isa_used(const plan *sweep) {
  const fid_isa first = sweep->inputs[0].builds[0].isa;
  for (const planned_input *input = sweep->inputs; input < sweep->inputs + sweep->input_count;
       input++)
    for (size_t i = 0; i < input->build_count; i++)
      if (input->builds[i].isa != first)
        return "several";
  return fid_isa_name(first);
}

static fid_status run_all(sweeper *self, plan *sweep, const sweep_options *options,
                          fid_error *error) {
  const size_t planned = plan_pending_cases(sweep);
  FID_TRY(machine_open(&self->here, options->cpu, error));
  json_t *record = record_create(options->command_line, &self->here, isa_used(sweep),
                                 options->sweep_id, options->part, planned);
  FID_TRY(store_open(&self->folder, options->directory, record, options->policy, error));
  mark_done(sweep, &self->folder.earlier);
  self->shown = progress_start(sweep, options->quiet);
  if (self->shown.rows < planned && !options->quiet)
    fprintf(stderr, "%s has %zu of the %zu rows already%s\n", options->directory,
            planned - self->shown.rows, planned,
            self->shown.rows > 0 ? "; resuming" : "; --overwrite measures them again");
  for (size_t i = 0; i < sweep->input_count; i++)
    if (input_pending_cases(&sweep->inputs[i]) > 0)
      FID_TRY(run_input(self, &sweep->inputs[i], error));
  progress_end(&self->shown);
  FID_TRY(store_finish(&self->folder, error));
  if (self->inputs_made == 0 && planned > 0 && self->shown.rows == planned &&
      options->part.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "no input could be generated: %.900s",
                    self->refusal.message);
  return FID_OK;
}

fid_status sweep_run(plan *sweep, const sweep_options *options, fid_error *error) {
  sweeper self = {0};
  const fid_status status = run_all(&self, sweep, options, error);
  store_close(&self.folder);
  machine_close(&self.here);
  return status;
}
