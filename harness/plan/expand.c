#include "harness/plan/expand.h"

#include "common/deadline.h"
#include "common/grow.h"
#include "common/number.h"
#include "common/suggest.h"
#include "harness/plan/candidates.h"
#include "harness/plan/lists.h"
#include "structures/core/structure.h"

enum { MOST_BUILDS = 100000 };

/* One sweep being expanded. */
typedef struct expansion {
  plan *sweep;
  const config *file;
  settings from;
  const char *name;
  bool every_op;
  fid_error *error;
  const problem *problem;
  candidates structures;
  item_list datasets, sizes, seeds, ops, modes, threads, workloads;
  const query_pattern **patterns;
  size_t pattern_count;
  size_t build_count;
} expansion;

static bool has_op(const fid_adapter *adapter, const problem_op *op) {
  return fid_kernel_named(adapter->kernels->by_isa[FID_PORTABLE], op->name) != NULL;
}

/* A structure that has none of its problem's usual operations is swept on those it has. */
static bool is_default_op(const expansion *state, const fid_adapter *adapter,
                          const problem_op *op) {
  bool has_usual = false;
  for (const problem_op *other = state->problem->ops; other->name != NULL; other++)
    has_usual |= other->by_default && has_op(adapter, other);
  return has_usual && !state->every_op ? op->by_default : has_op(adapter, op);
}

/* Adds `row`, which lacks only these two, in each mode and for each number of threads. */
static fid_status add_modes(const expansion *state, planned_build *build, planned_case row) {
  for (size_t i = 0; i < state->modes.count; i++) {
    const list_item *item = &state->modes.items[i];
    size_t index;
    FID_TRY(setting_blame(item->source,
                          fid_find_word(mode_names, item->text, "mode", &index, state->error),
                          state->error));
    row.mode = (mode)index;
    for (size_t k = 0; k < state->threads.count; k++) {
      item = &state->threads.items[k];
      FID_TRY(setting_blame(item->source,
                            fid_parse_u64(item->text, 1, MOST_THREADS, &row.threads, state->error),
                            state->error));
      if (plan_add_case(build, &row) == NULL)
        return out_of_memory(state->error);
    }
  }
  return FID_OK;
}

/* Adds `row` for each operation. By default, a query log is replayed on the operations it names. */
static fid_status add_ops(const expansion *state, planned_build *build, planned_case row) {
  if (row.pattern->kind == PATTERN_STREAM) {
    row.op = &stream_op;
    return add_modes(state, build, row);
  }
  for (size_t i = 0; i < state->ops.count; i++) {
    if ((row.op = problem_find_op(state->problem, state->ops.items[i].text, state->error)) == NULL)
      return setting_blame(state->ops.items[i].source, FID_BAD_INPUT, state->error);
    FID_TRY(add_modes(state, build, row));
  }
  for (row.op = state->problem->ops; state->ops.count == 0 && row.op->name != NULL; row.op++)
    if (row.pattern->ops_named != 0 ? pattern_names_op(row.pattern, row.op)
                                    : is_default_op(state, build->spec.adapter, row.op))
      FID_TRY(add_modes(state, build, row));
  return FID_OK;
}

/* `asked` is the build as this sweep has it; `build` may have been asked for by others too. */
static fid_status add_cases(const expansion *state, planned_build *build,
                            const planned_build *asked, uint64_t input_id) {
  planned_case row = {.sweep = state->name,
                      .baseline =
                          asked->baseline != 0 ? fingerprint_word(asked->baseline, input_id) : 0,
                      .timed = asked->effort.rounds > 0};
  for (size_t i = 0; i < state->pattern_count; i++) {
    row.pattern = state->patterns[i];
    FID_TRY(add_ops(state, build, row));
  }
  return FID_OK;
}

static fid_status add_pattern(expansion *state, const list_item *item, bool is_mix) {
  const char *file = list_file_part(item->text);
  const path_text path = config_resolve(state->file, file != NULL ? file : "");
  const query_pattern **slot = APPEND(state->patterns, state->pattern_count);
  if (slot == NULL)
    return out_of_memory(state->error);
  return setting_blame(item->source,
                       (is_mix ? plan_add_mix : plan_add_workload)(
                           state->sweep, state->problem, item->text,
                           file != NULL ? path.text : NULL, slot, state->error),
                       state->error);
}

/* A mix stands in for the usual operations, unless some are asked for too. */
static fid_status add_patterns(expansion *state) {
  const bool only_mixes = settings_get(&state->from, "mix", 0) != NULL && state->ops.count == 0;
  FID_TRY(list_from_settings(&state->workloads, LIST_OF_SPECS, &state->from, "workload",
                             only_mixes ? NULL : DEFAULT_WORKLOAD, NULL, state->error));
  for (size_t i = 0; i < state->workloads.count; i++)
    FID_TRY(add_pattern(state, &state->workloads.items[i], false));
  const setting *given;
  for (size_t i = 0; (given = settings_get(&state->from, "mix", i)) != NULL; i++)
    FID_TRY(add_pattern(state, &(list_item){given->value, given}, true));
  return FID_OK;
}

/* Takes over `input`, whose making ended with `status`. */
static fid_status add_builds(expansion *state, planned_input *planned) {
  for (size_t i = 0; i < state->structures.count; i++) {
    if (++state->build_count > MOST_BUILDS)
      return FID_FAIL(state->error, FID_BAD_INPUT, "a sweep has at most %d builds", MOST_BUILDS);
    planned_build wanted = state->structures.builds[i];
    wanted.id = fingerprint_word(wanted.id, planned->source.id);
    planned_build *build = plan_add_build(planned, &wanted);
    FID_TRY(build != NULL ? add_cases(state, build, &wanted, planned->source.id)
                          : out_of_memory(state->error));
  }
  return FID_OK;
}

static fid_status add_input(expansion *state, input_source *input, fid_status status,
                            const list_item *dataset_item) {
  if (status != FID_OK) {
    input_free(input);
    return setting_blame(dataset_item->source, status, state->error);
  }
  input_unload(input);
  planned_input *planned = plan_add_input(state->sweep, input);
  return planned != NULL ? add_builds(state, planned) : out_of_memory(state->error);
}

static input_source new_source(const expansion *state, uint64_t seed) {
  return (input_source){.problem = state->problem,
                        .seed = seed,
                        .memory_limit = state->structures.builds[0].effort.memory_limit};
}

static fid_status parse_item(const list_item *item, uint64_t *value, fid_error *error) {
  return setting_blame(item->source, fid_parse_u64(item->text, 0, UINT64_MAX, value, error), error);
}

static fid_status add_generated(expansion *state, const list_item *item, uint64_t n,
                                uint64_t seed) {
  const uint64_t variable = fid_max(n, 1); /* so that n^2 is a universe for the empty set too */
  item_list universes;
  fid_status status = list_from_settings(&universes, LIST_OF_NUMBERS, &state->from, "universe",
                                         state->problem->default_universe, &variable, state->error);
  for (size_t i = 0; status == FID_OK && i < universes.count; i++) {
    uint64_t max_value = 0;
    status =
        setting_blame(universes.items[i].source,
                      input_parse_universe(universes.items[i].text, NULL, &max_value, state->error),
                      state->error);
    input_source input = new_source(state, seed);
    if (status == FID_OK)
      status =
          add_input(state, &input,
                    input_from_generator(&input, item->text, n, max_value, state->error), item);
  }
  list_free(&universes);
  return status;
}

/* The input that an earlier section made of this file, in its own universe, or NULL. Reading a file
 * can take longer than measuring it. */
static planned_input *planned_file(const plan *sweep, const input_source *wanted,
                                   const char *name) {
  for (size_t i = 0; i < sweep->input_count; i++) {
    const input_source *known = &sweep->inputs[i].source;
    if (known->file != NULL && !known->file->has_universe && known->problem == wanted->problem &&
        known->seed == wanted->seed && known->memory_limit == wanted->memory_limit &&
        strcmp(known->label + strlen("file:"), name) == 0)
      return &sweep->inputs[i];
  }
  return NULL;
}

/* `universe` is one item of the list as typed, or NULL. */
static fid_status add_file_in(expansion *state, const list_item *item, const char *universe,
                              uint64_t seed) {
  const char *name = list_file_part(item->text);
  input_source input = new_source(state, seed);
  planned_input *known = universe == NULL ? planned_file(state->sweep, &input, name) : NULL;
  if (known != NULL)
    return add_builds(state, known);
  deadline_start(state->structures.builds[0].effort.time_limit);
  const fid_status status =
      input_from_file(&input, config_resolve(state->file, name).text, name, universe, state->error);
  deadline_stop();
  return add_input(state, &input, status, item);
}

/* Until the file is read there is no n, so a list that uses it is passed on unevaluated. */
static fid_status add_file(expansion *state, const list_item *item, uint64_t seed) {
  bool uses_n = false;
  for (size_t i = 0; settings_get(&state->from, "universe", i) != NULL; i++)
    uses_n |= strchr(settings_get(&state->from, "universe", i)->value, 'n') != NULL;
  item_list universes;
  fid_status status = list_from_settings(&universes, uses_n ? LIST_OF_WORDS : LIST_OF_NUMBERS,
                                         &state->from, "universe", NULL, NULL, state->error);
  if (status == FID_OK && universes.count == 0)
    status = add_file_in(state, item, NULL, seed);
  for (size_t i = 0; status == FID_OK && i < universes.count; i++)
    status = add_file_in(state, item, universes.items[i].text, seed);
  list_free(&universes);
  return status;
}

static fid_status add_dataset(expansion *state, const list_item *item, uint64_t seed) {
  if (list_file_part(item->text) != NULL)
    return add_file(state, item, seed);
  for (size_t i = 0; i < state->sizes.count; i++) {
    uint64_t n;
    FID_TRY(parse_item(&state->sizes.items[i], &n, state->error));
    FID_TRY(add_generated(state, item, n, seed));
  }
  return FID_OK;
}

static fid_status find_problem(expansion *state) {
  if (state->structures.count == 0)
    return FID_FAIL(state->error, FID_BAD_INPUT, "no structure solves this problem");
  const fid_adapter *first = state->structures.builds[0].spec.adapter;
  for (size_t i = 1; i < state->structures.count; i++) {
    const fid_adapter *other = state->structures.builds[i].spec.adapter;
    if (strcmp(other->problem, first->problem) != 0)
      return setting_blame(
          settings_get(&state->from, "structure", 0),
          FID_FAIL(state->error, FID_BAD_INPUT,
                   "%s solves %s and %s solves %s; give each problem its own sweep", first->name,
                   first->problem, other->name, other->problem),
          state->error);
  }
  state->problem = problem_find(first->problem, state->error);
  return state->problem != NULL ? FID_OK : FID_BAD_INPUT;
}

static fid_status expand_lists(expansion *state) {
  const settings *from = &state->from;
  fid_error *error = state->error;
  FID_TRY(candidates_from_settings(&state->structures, from, "set", error));
  FID_TRY(find_problem(state));
  const problem *kind = state->problem;
  FID_TRY(list_from_settings(&state->datasets, LIST_OF_SPECS, from, "dataset",
                             kind->default_dataset, NULL, error));
  FID_TRY(
      list_from_settings(&state->sizes, LIST_OF_NUMBERS, from, "n", kind->default_n, NULL, error));
  FID_TRY(list_from_settings(&state->seeds, LIST_OF_NUMBERS, from, "seed", "1", NULL, error));
  FID_TRY(list_from_settings(&state->ops, LIST_OF_WORDS, from, "op", NULL, NULL, error));
  FID_TRY(
      list_from_settings(&state->modes, LIST_OF_WORDS, from, "mode", mode_names[0], NULL, error));
  FID_TRY(list_from_settings(&state->threads, LIST_OF_NUMBERS, from, "threads", "1", NULL, error));
  FID_TRY(add_patterns(state));
  for (size_t d = 0; d < state->datasets.count; d++)
    for (size_t s = 0; s < state->seeds.count; s++) {
      uint64_t seed;
      FID_TRY(parse_item(&state->seeds.items[s], &seed, error));
      FID_TRY(add_dataset(state, &state->datasets.items[d], seed));
    }
  return FID_OK;
}

/* `state` is a copy, to which the section is added. */
static fid_status expand_section(expansion state, const config_section *section) {
  state.name = section != NULL ? section->name : "";
  state.from.layers[1] = section != NULL ? &section->values : NULL;
  const fid_status status = expand_lists(&state);
  free(state.structures.builds);
  free(state.patterns);
  item_list *const lists[] = {&state.datasets, &state.sizes,   &state.seeds,    &state.ops,
                              &state.modes,    &state.threads, &state.workloads};
  for (size_t i = 0; i < FID_COUNT_OF(lists); i++)
    list_free(lists[i]);
  return status;
}

static fid_status expand_named(const expansion *state, const list_item *name) {
  fid_suggestion suggestion = fid_suggest_for(name->text);
  for (size_t i = 0; i < state->file->section_count; i++) {
    if (strcmp(state->file->sections[i].name, name->text) == 0)
      return expand_section(*state, &state->file->sections[i]);
    fid_suggest(&suggestion, state->file->sections[i].name);
  }
  return setting_blame(name->source, fid_fail_unknown(&suggestion, "section", state->error),
                       state->error);
}

fid_status run_settings(settings *global, const layer *flags, const config *file,
                        fid_error *error) {
  static const char *const scales[] = {"full", "small", NULL};
  *global = (settings){.layers = {flags, NULL, &file->defaults}};
  size_t scale = 0;
  FID_TRY(settings_choice(global, "scale", scales, &scale, error));
  global->small = scale == 1;
  return FID_OK;
}

fid_status plan_expand(plan *sweep, const layer *flags, const config *file, bool every_op,
                       fid_error *error) {
  expansion state = {.sweep = sweep, .file = file, .every_op = every_op, .error = error};
  FID_TRY(run_settings(&state.from, flags, file, error));
  item_list chosen;
  fid_status status =
      list_from_settings(&chosen, LIST_OF_WORDS, &state.from, "sweep", NULL, NULL, error);
  for (size_t i = 0; status == FID_OK && i < chosen.count; i++)
    status = expand_named(&state, &chosen.items[i]);
  for (size_t i = 0; status == FID_OK && chosen.count == 0 && i < file->section_count; i++)
    status = expand_section(state, &file->sections[i]);
  if (status == FID_OK && file->section_count == 0)
    status = expand_section(state, NULL);
  list_free(&chosen);
  return status;
}
