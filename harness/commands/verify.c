/* fidbench verify: each structure in its own process, on the named inputs or on the built-in ones.
 */
#include <inttypes.h>

#include "common/grow.h"
#include "common/number.h"
#include "common/suggest.h"
#include "harness/commands/commands.h"
#include "harness/measure/audit.h"
#include "harness/measure/isolate.h"
#include "harness/plan/candidates.h"
#include "harness/plan/expand.h"
#include "harness/plan/lists.h"
#include "harness/results/rows.h"
#include "harness/results/summary.h"
#include "structures/core/params.h"

enum { MOST_OPS = 32, SMALLEST_AUDITED = 1000 };

typedef struct verdict {
  fid_status status;
  uint64_t inputs, skipped, queries;
  fid_error note;
} verdict;

typedef struct check {
  const planned_build *build;
  const input_source *input; /* NULL for the problem's built-in inputs */
  verify_plan plan;
  const char *ops[MOST_OPS + 1];
  verdict result;
} check;

typedef struct tally {
  size_t checks, failures;
} tally;

static fid_status check_size(const check *self, const fid_input *input, fid_error *error) {
  fid_structure *structure;
  double seconds;
  FID_TRY(
      audited_build(&self->build->spec, input, &self->plan.options, &structure, &seconds, error));
  fid_free(structure);
  return FID_OK;
}

static fid_status check_input(const fid_input *input, const char *name, void *context,
                              fid_error *error) {
  check *self = context;
  verify_plan plan_here = self->plan;
  if (input->n <= 16 && input->max_value < 16)
    plan_here.draws = 0; /* its boundary queries are all its queries */
  fid_status status =
      verify_structure(&self->build->spec, input, &plan_here, &self->result.queries, error);
  if (status == FID_OK && (self->input != NULL || input->n >= SMALLEST_AUDITED))
    status = check_size(self, input, error);
  self->result.inputs += status == FID_OK;
  self->result.skipped += status == FID_NOT_APPLICABLE;
  if (status != FID_OK && self->input == NULL)
    fid_add_context(error, "%s", name);
  return status == FID_NOT_APPLICABLE ? FID_OK : status;
}

static fid_status check_inputs(check *self, fid_error *error) {
  if (self->input != NULL)
    return check_input(&self->input->data.input, self->input->label, self, error);
  const problem *kind = problem_find(self->build->spec.adapter->problem, error);
  FID_TRY(kind->small_inputs(check_input, self, error));
  return visit_generated_inputs(kind, self->plan.seed, check_input, self, error);
}

static void work(void *context, int channel) {
  check *self = context;
  self->result.status = check_inputs(self, &self->result.note);
  if (self->result.status == FID_OK && self->result.inputs == 0)
    self->result.status = FID_NOT_APPLICABLE;
  file_write_all(channel, &self->result, sizeof self->result);
}

static fid_status on_verdict(void *context, fid_error *error) {
  (void)context;
  (void)error;
  return FID_OK;
}

static void print_verdict(const check *self, const char *status, const char *note) {
  const fid_spec *spec = &self->build->spec;
  printf("%-14s ", status);
  print_plain(stdout,
              fid_format_spec(spec->adapter->name, spec->adapter->params, spec->params).text, 24);
  if (self->input != NULL) {
    fputs(" on ", stdout);
    print_plain(stdout, self->input->label, 0);
    printf(", n = %" PRIu64 ", U = %s:", self->input->n,
           fid_decimal((fid_u128)self->input->max_value + 1).text);
  }
  putchar(' ');
  if (note != NULL)
    print_plain(stdout, note, 0);
  else
    printf("%" PRIu64 " queries", self->result.queries);
  if (note == NULL && self->input == NULL)
    printf(" on %" PRIu64 " inputs; %" PRIu64 " more did not apply", self->result.inputs,
           self->result.skipped);
  putchar('\n');
}

static fid_status run_check(check *self, tally *count, fid_error *error) {
  const planned_build *build = self->build;
  if (build->t_out_of_range || (build->spec.adapter->flags & FID_REFERENCE)) {
    print_verdict(self, status_name(FID_NOT_APPLICABLE),
                  build->t_out_of_range ? "t is out of range" : "it has no answers");
    return FID_OK;
  }
  self->plan.options = (fid_options){.isa = build->isa, .memory_limit = build->effort.memory_limit};
  /* There is one build for each instruction set at a time. */
  const isolated_job job = {work,
                            on_verdict,
                            self,
                            &self->result,
                            sizeof self->result,
                            build->effort.time_limit,
                            fid_min(build->effort.memory_limit, INT64_MAX / FID_ISA_COUNT) *
                                FID_ISA_COUNT};
  isolated_outcome outcome;
  FID_TRY(isolate(&job, &outcome, error));
  const char *status = outcome.clean       ? status_name(self->result.status)
                       : outcome.timed_out ? "timeout"
                                           : "crashed";
  print_verdict(self, status,
                !outcome.clean                  ? outcome.note
                : self->result.status != FID_OK ? self->result.note.message
                                                : NULL);
  count->checks++;
  count->failures += status_is_failure(status);
  return FID_OK;
}

static fid_status verify_input(planned_input *input, uint64_t draws, tally *count,
                               fid_error *error) {
  fid_error why;
  const fid_status made = input_load(&input->source, &why);
  for (const planned_build *build = input->builds; build < input->builds + input->build_count;
       build++) {
    check self = {.build = build, .input = &input->source};
    for (size_t i = 0, used = 0; i < build->case_count && used < MOST_OPS; i++)
      if (build->cases[i].mode == build->cases[0].mode)
        self.ops[used++] = build->cases[i].op->name;
    self.plan = (verify_plan){.draws = draws, .seed = input->source.seed, .ops = self.ops};
    if (made == FID_OK)
      FID_TRY(run_check(&self, count, error));
    else
      print_verdict(&self, status_name(made), why.message);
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
