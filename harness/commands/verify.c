/* fidbench verify: each structure in its own process, on the named inputs or on the built-in ones.
 */
#include "common/grow.h"
#include "common/number.h"
#include "harness/adapters.h"
#include "harness/commands/commands.h"
#include "harness/commands/verify_report.h"
#include "harness/measure/status.h"
#include "harness/plan/candidates.h"
#include "harness/plan/expand.h"
#include "harness/plan/lists.h"
#include "harness/progress.h"
#include "structures/core/set_form.h"

enum { MOST_OPS = 32 };

typedef struct check {
  const planned_build *build;
  const input_source *input; /* NULL for the problem's built-in inputs */
  verify_plan plan;
  const char *ops[MOST_OPS + 1];
} check;

typedef struct tally {
  size_t checks, failures;
  input_keeper keeper;
} tally;

static void print_unchecked(const check *self, fid_status status, const char *note) {
  print_verdict_start(self->build, self->input, status_name(status));
  print_plain(stdout, note, 0);
  putchar('\n');
}

static fid_status run_check(const check *self, tally *count, fid_error *error) {
  const planned_build *build = self->build;
  if (build->t_out_of_range || (build->spec.adapter->flags & FID_REFERENCE)) {
    print_unchecked(self, FID_NOT_APPLICABLE,
                    build->t_out_of_range ? "t is out of range" : "it has no answers");
    return FID_OK;
  }
  fid_converted taken = {0};
  fid_error repeated_by_the_build;
  if (self->input != NULL)
    fid_as_taken_by(build->spec.adapter, &self->input->data.input, self->input->memory_limit,
                    &taken, &repeated_by_the_build);
  trial job = {.build = build,
               .problem = problem_find(build->spec.adapter->problem, error),
               .input = self->input != NULL ? &taken.input : NULL,
               .plan = self->plan,
               .time_limit = build->effort.time_limit};
  job.plan.options = (fid_options){.isa = build->isa, .memory_limit = build->effort.memory_limit};
  for (fid_isa isa = FID_PORTABLE; isa <= build->isa; isa++) {
    job.plan.copies[isa] = build->spec.adapter;
    FID_TRY(adapter_for_isa(&job.plan.copies[isa], isa, error));
  }
  trial_result result;
  fid_status status = trial_run(&job, &result, error);
  if (status == FID_OK)
    status = print_trial(&job, self->input, &result, &count->keeper, error);
  count->checks++;
  count->failures += result.fault_count > 0;
  free(result.faults);
  free(taken.block);
  return status;
}

static void add_op(check *self, const char *name) {
  size_t at = 0;
  while (at < MOST_OPS && self->ops[at] != NULL && self->ops[at] != name)
    at++;
  if (at < MOST_OPS)
    self->ops[at] = name;
}

static fid_status verify_input(planned_input *input, uint64_t draws, tally *count,
                               fid_error *error) {
  fid_error why;
  const fid_status made = input_load(&input->source, &why);
  for (const planned_build *build = input->builds; build < input->builds + input->build_count;
       build++) {
    check self = {.build = build, .input = &input->source};
    for (size_t i = 0; i < build->case_count; i++)
      add_op(&self, build->cases[i].op->name);
    self.plan = (verify_plan){.draws = draws, .seed = input->source.seed, .ops = self.ops};
    if (made == FID_OK)
      FID_TRY(run_check(&self, count, error));
    else
      print_unchecked(&self, made, why.message);
  }
  input_unload(&input->source);
  return FID_OK;
}

static fid_status verify_named_inputs(const arguments *given, const config *file, uint64_t draws,
                                      tally *count, fid_error *error) {
  plan sweep = {0};
  fid_status status = plan_expand(&sweep, &given->flags, file, true, error);
  for (size_t i = 0; status == FID_OK && i < sweep.input_count; i++)
    status = verify_input(&sweep.inputs[i], draws, count, error);
  plan_free(&sweep);
  return status;
}

/* An operation must belong to the problem of at least one structure. */
static fid_status check_op_name(const candidates *structures, const list_item *op,
                                fid_error *error) {
  for (size_t i = structures->count; i-- > 0;)
    if (problem_find_op(problem_find(structures->builds[i].spec.adapter->problem, error), op->text,
                        error) != NULL)
      return FID_OK;
  return setting_blame(op->source, FID_BAD_INPUT, error);
}

static fid_status check_each(const candidates *structures, const item_list *ops,
                             const item_list *seeds, uint64_t draws, tally *count,
                             fid_error *error) {
  for (size_t i = 0; i < ops->count; i++)
    FID_TRY(check_op_name(structures, &ops->items[i], error));
  for (size_t s = 0; s < seeds->count; s++)
    for (size_t b = 0; b < structures->count; b++) {
      check self = {.build = &structures->builds[b]};
      for (size_t i = 0; i < fid_min(ops->count, MOST_OPS); i++)
        self.ops[i] = ops->items[i].text;
      self.plan = (verify_plan){.draws = draws, .ops = ops->count > 0 ? self.ops : NULL};
      FID_TRY(fid_parse_u64(seeds->items[s].text, 0, UINT64_MAX, &self.plan.seed, error));
      FID_TRY(run_check(&self, count, error));
    }
  return FID_OK;
}

static fid_status verify_built_in_inputs(const settings *from, uint64_t draws, tally *count,
                                         fid_error *error) {
  candidates structures;
  item_list ops = {0}, seeds = {0};
  fid_status status = candidates_from_settings(&structures, from, NULL, error);
  if (status == FID_OK)
    status = list_from_settings(&ops, LIST_OF_WORDS, from, "op", NULL, NULL, error);
  if (status == FID_OK)
    status = list_from_settings(&seeds, LIST_OF_NUMBERS, from, "seed", "1", NULL, error);
  if (status == FID_OK)
    status = check_each(&structures, &ops, &seeds, draws, count, error);
  free(structures.builds);
  list_free(&ops);
  list_free(&seeds);
  return status;
}

static fid_status verify(const arguments *given, config *file, fid_error *error) {
  settings from;
  FID_TRY(open_config(given, file, &from, error));
  const settings flags = arguments_settings(given);
  uint64_t draws = 1000;
  FID_TRY(settings_integer(&flags, "queries", 1, 1 << 30, &draws, error));
  tally count = {0};
  if (given->operand_count > 0 || settings_get(&from, "dataset", 0) ||
      settings_get(&from, "n", 0) || settings_get(&from, "universe", 0))
    FID_TRY(verify_named_inputs(given, file, draws, &count, error));
  else
    FID_TRY(verify_built_in_inputs(&from, draws, &count, error));
  if (count.failures > 0)
    return FID_FAIL(error, FID_WRONG, "%zu of %zu checks failed", count.failures, count.checks);
  return count.checks > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "nothing could be checked");
}

fid_status command_verify(const arguments *given, fid_error *error) {
  config file;
  const fid_status status = verify(given, &file, error);
  config_free(&file);
  return status;
}
