/* fidbench pick: the best setting for the user's keys under a budget. A first sweep tries every
 * structure at a few settings; a second tries every t of the structures that came closest. */
#include <math.h>
#include <unistd.h>

#include "analysis/tables/ranking.h"
#include "common/grow.h"
#include "fidbench/cell_probe.h"
#include "harness/commands/commands.h"
#include "harness/plan/candidates.h"
#include "harness/plan/lists.h"
#include "structures/core/params.h"

enum { COARSE_STEPS = 3, STRUCTURES_REFINED = 3, MOST_T_VALUES = 24 };

typedef struct picker {
  const arguments *given;
  budget limits;
  const char *save; /* the file for the best, or NULL */
  size_t mode;
  const query_pattern *pattern;
  item_list ops;
  layer coarse, fine; /* the settings of the two sweeps */
  plan sweep;
  sweep_options options;
  char temporary[sizeof(path_text)]; /* the folder to remove afterwards, if any */
  pool *memory;
  ranking order;
} picker;

static fid_status add_setting(layer *to, const char *key, const char *value, fid_error *error) {
  return layer_add(to, option_find(FOR_RUN, key, "key", error), value, key, false, error);
}

static bool is_eligible(const picker *self, const fid_adapter *adapter) {
  fid_error unused;
  for (size_t i = 0; i < self->ops.count; i++)
    if (op_kernel(problem_find_op(problem_find("set", &unused), self->ops.items[i].text, &unused),
                  adapter->kernels->by_isa[FID_PORTABLE]) == NULL)
      return false;
  if (self->save != NULL && fid_can_save(adapter, &unused) != FID_OK)
    return false;
  return strcmp(adapter->problem, "set") == 0 &&
         !(adapter->flags & (FID_REFERENCE | FID_BIT_PROBE | FID_CELL_PROBE));
}

/* Learned gaps have their own short range of t: the default and its smallest, and then all. */
static fid_status propose_learned(layer *to, const fid_adapter *adapter, uint64_t steps,
                                  fid_error *error) {
  if (strcmp(adapter->name, "partitioned") != 0)
    return FID_OK;
  return add_setting(to, "structure",
                     steps == COARSE_STEPS ? "partitioned:gaps=learned,t=3|6"
                                           : "partitioned:gaps=learned,t=2..6",
                     error);
}

/* The defaults; and about `steps` values of t, or else each word of a baseline's first parameter.
 */
static fid_status propose(layer *to, const fid_adapter *adapter, uint64_t steps, fid_error *error) {
  const int t = fid_param_index(adapter->params, "t");
  const fid_param *param = adapter->params != NULL ? &adapter->params[t >= 0 ? t : 0] : NULL;
  char spec[FID_SPEC_SIZE];
  FID_TRY(add_setting(to, "structure", adapter->name, error));
  FID_TRY(propose_learned(to, adapter, steps, error));
  if (param != NULL && t >= 0 && param->kind == FID_INTEGER && param->max < UINT32_MAX)
    snprintf(spec, sizeof spec, "%s:t=%.0f..%.0f:%.0f", adapter->name, param->min, param->max,
             fmax(1, floor((param->max - param->min) / (double)steps)));
  else if (param != NULL && param->kind == FID_CHOICE && (adapter->flags & FID_BASELINE))
    snprintf(spec, sizeof spec, "%s:%s=%s", adapter->name, param->name, param->choices);
  else
    return FID_OK;
  return add_setting(to, "structure", spec, error);
}

static fid_status add_build(picker *self, planned_build wanted, fid_error *error) {
  if (self->save != NULL)
    FID_TRY(fid_can_save(wanted.spec.adapter, error));
  planned_input *input = &self->sweep.inputs[0];
  wanted.id = fingerprint_word(wanted.id, input->source.id);
  planned_build *build = plan_add_build(input, &wanted);
  for (size_t i = 0; build != NULL && i < self->ops.count; i++) {
    const planned_case row = {
        .op = problem_find_op(input->source.problem, self->ops.items[i].text, error),
        .mode = (mode)self->mode,
        .pattern = self->pattern,
        .threads = 1,
        .sweep = "pick",
        .timed = true};
    if (plan_add_case(build, &row) == NULL)
      return out_of_memory(error);
  }
  return build != NULL ? FID_OK : out_of_memory(error);
}

/* Short timings, and no room for structures that are far larger than the keys themselves. */
static fid_status add_brief_effort(const picker *self, layer *to, fid_error *error) {
  char bytes[32];
  snprintf(bytes, sizeof bytes, "%.0f",
           fmin((double)fid_default_options().memory_limit,
                0x1p27 + 64 * (double)self->sweep.inputs[0].source.n));
  FID_TRY(add_setting(to, "memory-limit", bytes, error));
  FID_TRY(add_setting(to, "queries", "2^18", error));
  FID_TRY(add_setting(to, "repetitions", "3", error));
  return add_setting(to, "min-time", "0.01", error);
}

/* Measures the proposed settings, unless the flags name others, and ranks all so far. */
static fid_status try_settings(picker *self, layer *proposed, fid_error *error) {
  FID_TRY(add_brief_effort(self, proposed, error));
  const settings from = {.layers = {&self->given->flags, proposed}};
  candidates found;
  fid_status status = candidates_from_settings(&found, &from, "set", error);
  for (size_t i = 0; status == FID_OK && i < found.count; i++) {
    const fid_adapter *adapter = found.builds[i].spec.adapter;
    status = strcmp(adapter->problem, "set") == 0
                 ? add_build(self, found.builds[i], error)
                 : FID_FAIL(error, FID_BAD_INPUT, "pick chooses among sets, and %s solves %s",
                            adapter->name, adapter->problem);
  }
  free(found.builds);
  FID_TRY(status);
  self->options.sweep_id = plan_fingerprint(&self->sweep);
  FID_TRY(sweep_run(&self->sweep, &self->options, error));
  self->options.policy = (store_policy){.append = true};
  run loaded;
  FID_TRY(run_load(self->memory, self->options.directory, false, &loaded, error));
  self->order = ranking_of(loaded.measured, self->ops.count, &self->limits);
  return FID_OK;
}

static fid_status search(picker *self, layer *coarse, layer *fine, fid_error *error) {
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if (is_eligible(self, fid_adapter_at(i)))
      FID_TRY(propose(coarse, fid_adapter_at(i), COARSE_STEPS, error));
  FID_TRY(try_settings(self, coarse, error));
  const settings flags = arguments_settings(self->given);
  if (self->order.count == 0 || settings_get(&flags, "structure", 0) != NULL)
    return FID_OK;
  for (size_t i = 0, refined = 0; i < self->order.count && refined < STRUCTURES_REFINED; i++) {
    const fid_adapter *adapter = fid_find_adapter(self->order.items[i].structure, error);
    size_t earlier = 0;
    while (strcmp(self->order.items[earlier].structure, adapter->name) != 0)
      earlier++;
    refined += earlier == i;
    if (earlier == i)
      FID_TRY(propose(fine, adapter, MOST_T_VALUES, error));
  }
  return try_settings(self, fine, error);
}

static fid_status read_budget(budget *limits, const settings *from, fid_error *error) {
  *limits = (budget){HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
  FID_TRY(settings_real(from, "max-bits", 0, 1e18, &limits->bits, error));
  FID_TRY(settings_real(from, "max-redundancy", -64, 1e18, &limits->redundancy, error));
  FID_TRY(settings_real(from, "max-ns", 0, 1e18, &limits->ns, error));
  FID_TRY(settings_real(from, "max-cycles", 0, 1e18, &limits->cycles, error));
  if (isinf(limits->bits) && isinf(limits->redundancy) && isinf(limits->ns) &&
      isinf(limits->cycles))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "give a budget: --max-bits, --max-redundancy, --max-ns or --max-cycles");
  return FID_OK;
}

static fid_status check_ops(const item_list *ops, fid_error *error) {
  for (size_t i = 0; i < ops->count; i++) {
    if (problem_find_op(problem_find("set", error), ops->items[i].text, error) == NULL)
      return FID_BAD_INPUT;
    for (size_t earlier = 0; earlier < i; earlier++)
      if (strcmp(ops->items[earlier].text, ops->items[i].text) == 0)
        return FID_FAIL(error, FID_BAD_INPUT, "--op names %s twice", ops->items[i].text);
  }
  return FID_OK;
}

static fid_status read_workload_and_ops(picker *self, const settings *from, fid_error *error) {
  const problem *sets = problem_find("set", error);
  const char *spec = settings_text(from, "workload", DEFAULT_WORKLOAD);
  FID_TRY(plan_add_workload(&self->sweep, sets, spec, list_file_part(spec), &self->pattern, error));
  const bool from_log = self->pattern->ops_named != 0 && settings_get(from, "op", 0) == NULL;
  if (!from_log)
    return list_from_settings(&self->ops, LIST_OF_WORDS, from, "op", "rank,select", NULL, error);
  for (const problem_op *op = sets->ops; op->name != NULL; op++)
    if (pattern_names_op(self->pattern, op))
      FID_TRY(list_parse(&self->ops, LIST_OF_WORDS, op->name, NULL, NULL, error));
  return FID_OK;
}

static fid_status open_input(picker *self, const settings *from, fid_error *error) {
  input_source keys;
  const fid_status status = read_keys(from, problem_find("set", error), &keys, error);
  keys.kept = true;
  keys.seed = 1;
  const planned_input *input = plan_add_input(&self->sweep, &keys);
  FID_TRY(status);
  if (input == NULL)
    return out_of_memory(error);
  return input->source.n > 0 ? FID_OK
                             : FID_FAIL(error, FID_BAD_INPUT, "there are no keys to choose for");
}

static fid_status choose_folder(picker *self, const settings *from, fid_error *error) {
  if ((self->options.directory = settings_text(from, "out", NULL)) != NULL)
    return FID_OK;
  path_text pattern =
      path_join(getenv("TMPDIR") != NULL ? getenv("TMPDIR") : "/tmp", "fidbench-XXXXXX");
  if (mkdtemp(pattern.text) == NULL) {
    file_describe_errno("create", pattern.text, error);
    return FID_FAILED;
  }
  self->options.directory = memcpy(self->temporary, pattern.text, sizeof pattern);
  return FID_OK;
}

static fid_status pick(pool *memory, const void *context, fid_error *error) {
  picker *self = *(picker *const *)context;
  self->memory = memory;
  const settings from = arguments_settings(self->given);
  self->save = settings_text(&from, "save", NULL);
  if (self->save != NULL)
    FID_TRY(check_saved_name(self->save, error));
  FID_TRY(read_budget(&self->limits, &from, error));
  FID_TRY(load_plugins(&from, NULL, error));
  FID_TRY(settings_choice(&from, "mode", mode_names, &self->mode, error));
  FID_TRY(settings_integer(&from, "rounds", 1, MOST_ROUNDS, &(uint64_t){0}, error));
  FID_TRY(read_workload_and_ops(self, &from, error));
  FID_TRY(check_ops(&self->ops, error));
  FID_TRY(read_sweep_options(self->given, &from, &self->options, error));
  FID_TRY(open_input(self, &from, error));
  FID_TRY(choose_folder(self, &from, error));
  FID_TRY(search(self, &self->coarse, &self->fine, error));
  if (self->order.count == 0)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "no structure applies to these keys and operations");
  const ranked *best = &self->order.items[0];
  if (best->fits)
    printf("%s\n\n", best->spec);
  const grid listing = ranking_grid(self->memory, &self->order);
  fputs(grid_indented(&listing, "  "), stdout);
  if (!best->fits)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "nothing fits the budget; the closest is %s",
                    best->spec);
  if (self->save == NULL)
    return FID_OK;
  fid_spec spec;
  FID_TRY(fid_parse_spec(best->spec, &spec, error));
  return build_and_save(&spec, &self->sweep.inputs[0].source, fid_best_isa(), self->save, error);
}

fid_status command_pick(const arguments *given, fid_error *error) {
  picker self = {.given = given};
  const fid_status status = pool_run(pick, &(picker *){&self}, error);
  fid_error ignored;
  if (self.temporary[0] != '\0' && store_clear(self.temporary, &ignored) == FID_OK)
    rmdir(self.temporary);
  layer_free(&self.coarse);
  layer_free(&self.fine);
  plan_free(&self.sweep);
  list_free(&self.ops);
  return status;
}
