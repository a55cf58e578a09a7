#include "harness/plan/candidates.h"

#include "common/grow.h"
#include "common/number.h"
#include "common/suggest.h"
#include "fidbench/cell_probe.h"
#include "harness/adapters.h"
#include "harness/plan/lists.h"
#include "harness/plan/released.h"

typedef struct gathering {
  candidates *found;
  item_list specs, t_values, isas;
  effort effort;
  fid_spec baseline; /* its adapter is NULL if there is none */
  fid_error *error;
} gathering;

fid_status parse_isa(const char *text, fid_isa *isa, fid_error *error) {
  const char *const names[] = {fid_isa_name(FID_PORTABLE), fid_isa_name(FID_AVX2),
                               fid_isa_name(FID_AVX512), "auto", NULL};
  size_t index;
  FID_TRY(fid_find_word(names, text, "instruction set", &index, error));
  *isa = index < FID_ISA_COUNT ? (fid_isa)index : fid_best_isa();
  return FID_OK;
}

/* Finding it reads several of the system's files, which is too slow to do for every section. */
static uint64_t default_memory_limit(void) {
  static uint64_t limit;
  if (limit == 0)
    limit = fid_default_options().memory_limit;
  return limit;
}

static fid_status read_cell_bits(effort *work, const settings *from, fid_error *error) {
  FID_TRY(settings_integer(from, "cell-bits", 8, 1 << 20, &work->cell_bits, error));
  work->probes |= work->cell_bits > 0;
  if (fid_popcount(work->cell_bits) <= 1)
    return FID_OK;
  return setting_blame(settings_get(from, "cell-bits", 0),
                       FID_FAIL(error, FID_BAD_INPUT, "a cell has a power of two of bits"), error);
}

static fid_status read_effort(effort *work, const settings *from, fid_error *error) {
  *work = (effort){.repetitions = 5,
                   .rounds = DEFAULT_ROUNDS,
                   .min_time = 0.03,
                   .time_limit = DEFAULT_TIME_LIMIT,
                   .memory_limit = default_memory_limit()};
  FID_TRY(settings_integer(from, "queries", 1, 1 << 30, &work->queries, error));
  FID_TRY(settings_integer(from, "repetitions", 1, MOST_REPETITIONS, &work->repetitions, error));
  FID_TRY(settings_integer(from, "rounds", 0, MOST_ROUNDS, &work->rounds, error));
  size_t pages = PAGES_SYSTEM;
  FID_TRY(settings_choice(from, "pages", page_names, &pages, error));
  work->pages = (page_choice)pages;
  FID_TRY(settings_real(from, "min-time", 1e-5, 3600, &work->min_time, error));
  FID_TRY(settings_real(from, "time-limit", 1e-3, 1e6, &work->time_limit, error));
  FID_TRY(settings_bytes(from, "memory-limit", &work->memory_limit, error));
  FID_TRY(settings_switch(from, "probes", &work->probes, error));
  FID_TRY(read_cell_bits(work, from, error));
  FID_TRY(settings_switch(from, "instructions", &work->instructions, error));
  FID_TRY(settings_switch(from, "counters", &work->counters, error));
  return settings_switch(from, "machine-limit", &work->machine_limit, error);
}

/* Many distinct queries are needed only to keep the timed ones out of the caches. */
static uint64_t default_queries(const planned_build *build, fid_error *error) {
  const problem *kind = problem_find(build->spec.adapter->problem, error);
  const uint64_t usual =
      kind != NULL && kind->default_queries > 0 ? kind->default_queries : 1 << 20;
  return build->effort.rounds > 0 ? usual : fid_min(usual, 1 << 16);
}

/* The id holds the instruction set as asked for, so that shards on different machines agree. */
static uint64_t build_id(const gathering *state, const fid_spec *spec, const list_item *isa) {
  uint64_t id = fingerprint_text(0, spec->adapter->name);
  id = fingerprint_text(
      id, identifying_params(spec->adapter->name, spec->adapter->params, spec->params).text);
  id = fingerprint_text(id, isa->text);
  id = state->effort.cell_bits == 0 ? id : fingerprint_word(id, state->effort.cell_bits);
  return state->effort.pages == PAGES_SYSTEM ? id : fingerprint_word(id, state->effort.pages);
}

static fid_status add_for_each_isa(gathering *state, const fid_spec *spec, bool t_out_of_range) {
  for (const list_item *isa = state->isas.items; isa < state->isas.items + state->isas.count;
       isa++) {
    planned_build *build = APPEND(state->found->builds, state->found->count);
    if (build == NULL)
      return out_of_memory(state->error);
    *build = (planned_build){.spec = *spec,
                             .effort = state->effort,
                             .id = build_id(state, spec, isa),
                             .baseline = state->baseline.adapter != NULL && state->effort.rounds > 0
                                             ? build_id(state, &state->baseline, isa)
                                             : 0,
                             .t_out_of_range = t_out_of_range};
    if (build->effort.queries == 0)
      build->effort.queries = default_queries(build, state->error);
    FID_TRY(
        setting_blame(isa->source, parse_isa(isa->text, &build->isa, state->error), state->error));
    FID_TRY(adapter_for_isa(&build->spec.adapter, build->isa, state->error));
  }
  return FID_OK;
}

static bool sets_t(const char *spec) {
  for (const char *at = spec; (at = strpbrk(at, ":,")) != NULL;) {
    at += 1 + strspn(at + 1, " ");
    if (at[0] == 't' && at[1 + strspn(at + 1, " ")] == '=')
      return true;
  }
  return false;
}

static fid_status add_for_each_t(gathering *state, const list_item *item) {
  fid_spec spec;
  FID_TRY(
      setting_blame(item->source, fid_parse_spec(item->text, &spec, state->error), state->error));
  const int position = fid_param_index(spec.adapter->params, "t");
  if (position < 0 || state->t_values.count == 0 || sets_t(item->text))
    return add_for_each_isa(state, &spec, false);
  for (size_t i = 0; i < state->t_values.count; i++) {
    const list_item *t = &state->t_values.items[i];
    uint64_t value;
    FID_TRY(setting_blame(t->source, fid_parse_u64(t->text, 0, UINT32_MAX, &value, state->error),
                          state->error));
    const fid_param *param = &spec.adapter->params[position];
    fid_value *slot = &spec.params[position];
    bool out_of_range = fid_parse_value(param, t->text, slot, state->error) != FID_OK;
    /* A sweep that is older than this structure's t meant its other structures. */
    if (out_of_range && parameter_is_added(spec.adapter->name, "t"))
      out_of_range = fid_parse_value(param, param->default_text, slot, state->error) != FID_OK;
    if (out_of_range)
      *slot = (fid_value){.integer = value, .real = (double)value};
    FID_TRY(add_for_each_isa(state, &spec, out_of_range));
  }
  return FID_OK;
}

static fid_status name_all(gathering *state, const char *problem_name) {
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    const fid_adapter *adapter = fid_adapter_at(i);
    if (!(adapter->flags & (FID_REFERENCE | FID_CELL_PROBE)) &&
        (problem_name == NULL || strcmp(adapter->problem, problem_name) == 0))
      FID_TRY(list_parse(&state->specs, LIST_OF_WORDS, adapter->name, NULL, NULL, state->error));
  }
  return FID_OK;
}

/* A section that turns timing off does not take the baseline from the top of its config. */
static bool is_for_other_sections(const setting *baseline, const settings *from,
                                  const effort *work) {
  const settings section = {{from->layers[1]}, from->small}, top = {{from->layers[2]}, from->small};
  return work->rounds == 0 && baseline == settings_get(&top, "baseline", 0) &&
         settings_get(from, "rounds", 0) == settings_get(&section, "rounds", 0);
}

static fid_status gather(gathering *state, const settings *from, const char *default_problem) {
  fid_error *error = state->error;
  const setting *wanted = settings_get(from, "problem", 0);
  if (wanted != NULL && problem_find(wanted->value, error) == NULL)
    return setting_blame(wanted, FID_BAD_INPUT, error);
  FID_TRY(read_effort(&state->effort, from, error));
  FID_TRY(list_from_settings(&state->specs, LIST_OF_SPECS, from, "structure", NULL, NULL, error));
  FID_TRY(list_from_settings(&state->t_values, LIST_OF_NUMBERS, from, "t", NULL, NULL, error));
  FID_TRY(list_from_settings(&state->isas, LIST_OF_WORDS, from, "isa", "auto", NULL, error));
  const setting *baseline = settings_get(from, "baseline", 0);
  if (baseline != NULL && strcmp(baseline->value, "none") != 0 &&
      !is_for_other_sections(baseline, from, &state->effort)) {
    FID_TRY(
        setting_blame(baseline, fid_parse_spec(baseline->value, &state->baseline, error), error));
    default_problem = state->baseline.adapter->problem;
  }
  if (state->specs.count == 0)
    FID_TRY(name_all(state, wanted != NULL ? wanted->value : default_problem));
  for (size_t i = 0; i < state->specs.count; i++)
    FID_TRY(add_for_each_t(state, &state->specs.items[i]));
  if (state->baseline.adapter != NULL)
    FID_TRY(add_for_each_isa(state, &state->baseline, false));
  for (size_t i = 0; wanted != NULL && i < state->found->count; i++) {
    const fid_adapter *adapter = state->found->builds[i].spec.adapter;
    if (strcmp(adapter->problem, wanted->value) != 0)
      return FID_FAIL(error, FID_BAD_INPUT, "%s: %s solves %s, not %s", wanted->origin,
                      adapter->name, adapter->problem, wanted->value);
  }
  return FID_OK;
}

fid_status candidates_from_settings(candidates *found, const settings *from,
                                    const char *default_problem, fid_error *error) {
  *found = (candidates){0};
  gathering state = {.found = found, .error = error};
  const fid_status status = gather(&state, from, default_problem);
  list_free(&state.specs);
  list_free(&state.t_values);
  list_free(&state.isas);
  return status;
}
