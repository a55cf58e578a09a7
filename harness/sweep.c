#include "harness/sweep.h"

#include <math.h>

#include "common/deadline.h"
#include "common/grow.h"
#include "common/suggest.h"
#include "harness/adapters.h"
#include "harness/measure/counting/events.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/pages.h"
#include "harness/measure/process/rehearsal.h"
#include "harness/measure/process/rounds.h"
#include "harness/measure/status.h"
#include "harness/progress.h"
#include "harness/results/recording.h"
#include "harness/results/rows.h"
#include "structures/core/params.h"

/* Timed rows are written when their rotation ends, so these bound what an interruption can cost. */
enum { MOST_IN_ROTATION = 128 };
static const double MOST_SECONDS_BUILDING = 300;
/* Rows keep the plan's order, unless that would put this much finished work at risk. */
static const double SECONDS_WORTH_SAVING = 5;
/* On a smaller input, the oracle costs too little to be worth a trial build. */
enum { FEWEST_FOR_A_SLOW_ORACLE = 1 << 13 };

typedef struct sweeper {
  machine here;
  store folder;
  progress shown;
  disturbance watch;
  size_t inputs_made;
  fid_error refusal; /* why a generator last refused */
} sweeper;

/* ---- One input ---- */

typedef struct input_run {
  sweeper *owner;
  planned_input *input;
  prepared_input ready;
  rotation turns;
  size_t waiting; /* the entrants that have rounds to go */
} input_run;

static fid_status record_build(input_run *run, size_t index, fid_error *error) {
  const size_t pending = build_pending_cases(&run->input->builds[index]);
  FID_TRY(record_entrant(&run->owner->folder, run->input, run->turns.entrants, index, error));
  run->owner->shown.rows_done += pending - build_pending_cases(&run->input->builds[index]);
  return FID_OK;
}

static fid_status refuse_t(entrant *next, fid_error *error) {
  const fid_param *params = next->task.build->spec.adapter->params;
  const fid_param *t = &params[fid_param_index(params, "t")];
  char note[96];
  snprintf(note, sizeof note, "t is outside the range %g..%g", t->min, t->max);
  return entrant_fail(next, status_name(FID_NOT_APPLICABLE), note, error);
}

static fid_status admit(input_run *run, const planned_build *build, fid_error *error) {
  const size_t index = (size_t)(build - run->input->builds);
  entrant *next = &run->turns.entrants[index];
  if (next->cases != NULL)
    return FID_OK;
  progress_show(&run->owner->shown, &run->input->source, build);
  const double start = wall_seconds();
  FID_TRY(build->t_out_of_range ? refuse_t(next, error) : rotation_admit(&run->turns, next, error));
  progress_count_keys(&run->owner->shown, &run->input->source, next->built.seconds);
  const bool timed = next->rounds_done > 0 || entrant_has_rounds_left(next);
  run->waiting += timed;
  if (!timed && (run->waiting == 0 || wall_seconds() - start > SECONDS_WORTH_SAVING))
    return record_build(run, index, error);
  return FID_OK;
}

/* A baseline takes part in every rotation that needs it, even when its own rows are done. */
static fid_status admit_with_baselines(input_run *run, const planned_build *build,
                                       fid_error *error) {
  for (size_t i = 0; i < build->case_count; i++) {
    const planned_build *baseline;
    if (!build->cases[i].done && input_baseline_case(run->input, &build->cases[i], &baseline))
      FID_TRY(admit(run, baseline, error));
  }
  return admit(run, build, error);
}

/* Takes builds from number *next on. */
static fid_status run_rotation(input_run *run, size_t *next, fid_error *error) {
  const planned_input *input = run->input;
  run->waiting = 0;
  for (const double start = wall_seconds();
       *next < input->build_count && run->waiting < MOST_IN_ROTATION &&
       (run->waiting < 2 || wall_seconds() - start < MOST_SECONDS_BUILDING);
       ++*next)
    if (build_pending_cases(&input->builds[*next]) > 0)
      FID_TRY(admit_with_baselines(run, &input->builds[*next], error));
  for (uint64_t round = 0; rotation_has_rounds_left(&run->turns); round++) {
    progress_show_round(&run->owner->shown, &input->source, round);
    FID_TRY(rotation_run_round(&run->turns, round, error));
  }
  for (size_t i = 0; i < input->build_count; i++)
    FID_TRY(record_build(run, i, error));
  rotation_reset(&run->turns);
  return FID_OK;
}

static fid_status refuse_all(input_run *run, const refusal *why, fid_error *error) {
  for (size_t i = 0; i < run->input->build_count; i++) {
    FID_TRY(entrant_fail(&run->turns.entrants[i], why->status, why->note.message, error));
    FID_TRY(record_build(run, i, error));
  }
  return FID_OK;
}

static double longest_time_limit(const planned_input *input) {
  double limit = 0;
  for (size_t i = 0; i < input->build_count; i++)
    limit = fmax(limit, input->builds[i].effort.time_limit);
  return limit;
}

/* Ends the deadline of a step whose result was `made`, and whose message is in `why`. */
static void end_step(fid_status made, const char *step, refusal *why) {
  const bool late = deadline_stop() && made != FID_OK;
  if (late)
    fid_add_context(&why->note, "%s", step);
  why->status = late ? "timeout" : made != FID_OK ? status_name(made) : NULL;
}

static fid_status load_input(input_run *run, refusal *why, fid_error *error) {
  sweeper *self = run->owner;
  input_source *source = &run->input->source;
  FID_TRY(rehearse_generator(source, longest_time_limit(run->input), why, error));
  fid_status made = FID_FAILED;
  if (why->status == NULL) {
    const double start = wall_seconds();
    deadline_start(longest_time_limit(run->input));
    made = input_load(source, &why->note);
    progress_count_keys(&self->shown, source, wall_seconds() - start);
    if (made == FID_OK)
      made = prepare_oracle(&run->ready, run->input, &why->note);
    end_step(made, "reading the input", why);
  }
  if (made == FID_BAD_INPUT && source->file != NULL)
    return FID_FAIL(error, made, "%s", why->note.message);
  if (made == FID_BAD_INPUT || made == FID_NOT_APPLICABLE)
    self->refusal = why->note;
  else
    self->inputs_made++;
  return FID_OK;
}

/* Writes the rows of the builds that refuse the input, up to the first that does not, so that the
 * oracle answers no queries for an input that nothing takes. */
static fid_status pass_over_refusals(input_run *run, fid_error *error) {
  const planned_input *input = run->input;
  for (size_t i = 0; i < input->build_count && input->source.n >= FEWEST_FOR_A_SLOW_ORACLE; i++) {
    const planned_build *build = &input->builds[i];
    entrant *next = &run->turns.entrants[i];
    if (build_pending_cases(build) == 0)
      continue;
    if (build->t_out_of_range) {
      FID_TRY(refuse_t(next, error));
    } else {
      refusal why;
      FID_TRY(rehearse_build(build, run->ready.truth.input, &why, error));
      if (why.status == NULL)
        break;
      FID_TRY(entrant_fail(next, why.status, why.note.message, error));
    }
    FID_TRY(record_build(run, i, error));
  }
  return FID_OK;
}

static fid_status answer_queries(input_run *run, refusal *why, fid_error *error) {
  FID_TRY(pass_over_refusals(run, error));
  if (input_pending_cases(run->input) == 0)
    return FID_OK;
  deadline_start(longest_time_limit(run->input));
  const fid_status made = prepare_queries(&run->ready, run->input, &why->note);
  end_step(made, "finding the right answers, which a lower --queries shortens", why);
  return made == FID_BAD_INPUT ? FID_FAIL(error, made, "%s", why->note.message) : FID_OK;
}

static fid_status measure_input(input_run *run, fid_error *error) {
  refusal why;
  input_mark_baselines(run->input);
  FID_TRY(load_input(run, &why, error));
  if (why.status == NULL)
    FID_TRY(answer_queries(run, &why, error));
  if (why.status != NULL)
    return refuse_all(run, &why, error);
  for (size_t next = 0; next < run->input->build_count;)
    FID_TRY(run_rotation(run, &next, error));
  return FID_OK;
}

static fid_status run_input(sweeper *self, planned_input *input, fid_error *error) {
  input_run run = {.owner = self,
                   .input = input,
                   .turns = {.entrants = calloc(input->build_count, sizeof(entrant)),
                             .count = input->build_count,
                             .random = rng_seeded((uint64_t)(1e9 * wall_seconds()), "turns"),
                             .watch = &self->watch}};
  if (run.turns.entrants == NULL)
    return out_of_memory(error);
  for (size_t i = 0; i < input->build_count; i++)
    run.turns.entrants[i].task = (worker_task){&input->builds[i], &run.ready, &self->here, false};
  const fid_status status = measure_input(&run, error);
  rotation_reset(&run.turns);
  free(run.turns.entrants);
  prepared_release(&run.ready);
  input_unload(&input->source);
  return status;
}

/* ---- The sweep ---- */

#define EACH_BUILD(build, sweep)                                                                   \
  for (const planned_input *input = (sweep)->inputs;                                               \
       input < (sweep)->inputs + (sweep)->input_count; input++)                                    \
    for (const planned_build *build = input->builds; build < input->builds + input->build_count;   \
         build++)

static json_t *describe_run(const sweeper *self, const plan *sweep, const sweep_options *options) {
  const fid_isa first = sweep->inputs[0].builds[0].isa;
  const char *isa = fid_isa_name(first);
  uint64_t threads = 1;
  EACH_BUILD(build, sweep) {
    isa = build->isa != first ? "several" : isa;
    threads = fid_max(threads, build_most_threads(build));
  }
  json_t *record = record_create(options->command_line, &self->here, isa, options->sweep_id,
                                 options->part, plan_pending_cases(sweep));
  record_set_threads(record, &self->here, threads);
  json_object_set_new(record, "claims", json_object());
  if (options->from != NULL)
    config_add_statements(options->from, json_object_get(record, "claims"));
  EACH_BUILD(build, sweep)
  if (adapter_origin(build->spec.adapter) != NULL)
    record_add_plugin(record, adapter_origin(build->spec.adapter));
  return record;
}

static fid_status open_folder(sweeper *self, plan *sweep, const sweep_options *options,
                              fid_error *error) {
  json_t *timed = json_object();
  EACH_BUILD(build, sweep)
  for (const planned_case *row = build->cases; row < build->cases + build->case_count; row++)
    if (row->timed && !row->done)
      json_object_set_new_nocheck(timed, case_key_of(build, row).text, json_true());
  const fid_status status =
      store_open(&self->folder, options->directory, describe_run(self, sweep, options),
                 options->policy, timed, error);
  json_decref(timed);
  FID_TRY(status);
  EACH_BUILD(build, sweep)
  for (planned_case *row = build->cases; row < build->cases + build->case_count; row++)
    row->done |= row_set_has_case(&self->folder.earlier, case_key_of(build, row).text);
  return FID_OK;
}

/* Compiles the plug-ins whose loads are to be counted, and says once what cannot be counted. */
static fid_status prepare_counts(plan *sweep, fid_error *error) {
  bool instructions = false, counters = false;
  for (planned_input *input = sweep->inputs; input < sweep->inputs + sweep->input_count; input++)
    for (planned_build *build = input->builds; build < input->builds + input->build_count;
         build++) {
      if (build->effort.probes)
        FID_TRY(adapter_probed_copy(build->spec.adapter, &build->probed_copy, error));
      instructions |= build->effort.instructions;
      counters |= build->effort.counters;
    }
  if (instructions || counters)
    events_explain_absence(counters, stderr);
  return FID_OK;
}

static fid_status run_all(sweeper *self, plan *sweep, const sweep_options *options,
                          fid_error *error) {
  const size_t planned = plan_pending_cases(sweep);
  FID_TRY(prepare_counts(sweep, error));
  FID_TRY(machine_open(&self->here, options->cpu, error));
  FID_TRY(open_folder(self, sweep, options, error));
  self->shown = progress_start(sweep, options->quiet);
  if (self->shown.rows < planned && !options->quiet)
    fprintf(stderr, "%s has %zu of the %zu rows already%s\n", options->directory,
            planned - self->shown.rows, planned,
            self->shown.rows > 0 ? "; resuming" : "; --overwrite measures them again");
  pages_prepare_driver();
  self->watch = disturbance_start();
  for (size_t i = 0; i < sweep->input_count; i++)
    if (input_pending_cases(&sweep->inputs[i]) > 0)
      FID_TRY(run_input(self, &sweep->inputs[i], error));
  progress_end(&self->shown);
  if (self->watch.clock_count > 0)
    json_object_set_new(self->folder.record, "disturbance",
                        disturbance_warn(disturbance_between(&self->watch, load_now()), stderr));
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
  disturbance_free(&self.watch);
  store_close(&self.folder);
  machine_close(&self.here);
  return status;
}
