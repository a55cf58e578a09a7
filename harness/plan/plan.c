#include "harness/plan/plan.h"

#include "common/grow.h"
#include "common/number.h"

const char *const mode_names[] = {"throughput", "latency", "batch", "cold", NULL};
const char *const page_names[] = {"system", "small", "huge", NULL};

uint64_t effort_samples_per_round(const effort *work) {
  return fid_ceil_div(work->repetitions, fid_max(work->rounds, 1));
}

double effort_sample_seconds(const effort *work) {
  return (double)work->repetitions * work->min_time /
         (double)(fid_max(work->rounds, 1) * effort_samples_per_round(work));
}

bool cases_are_alike(const planned_case *a, const planned_case *b) {
  return a->op == b->op && a->mode == b->mode && a->pattern == b->pattern &&
         a->threads == b->threads;
}

/* Numbers ids from 0, in order of first appearance. False if memory runs out. */
static bool number_id(name_table *ids, uint64_t id, uint64_t *number) {
  fid_error unused;
  ids->memory_limit = UINT64_MAX;
  return name_table_add(ids, fid_decimal(id).text, number, &unused) == FID_OK;
}

planned_input *plan_add_input(plan *sweep, input_source *input) {
  uint64_t number;
  const bool numbered = number_id(&sweep->input_ids, input->id, &number);
  planned_input *slot = numbered && number < sweep->input_count ? &sweep->inputs[number] : NULL;
  if (numbered && slot == NULL && (slot = APPEND(sweep->inputs, sweep->input_count)) != NULL) {
    slot->source = *input;
    *input = (input_source){0};
  }
  input_free(input);
  return slot;
}

static void free_pattern(query_pattern *pattern) {
  pattern_free(pattern);
  free(pattern);
}

typedef fid_status pattern_maker(query_pattern *pattern, const problem *kind, const char *spec,
                                 const char *path, fid_error *error);

static fid_status make_workload(query_pattern *pattern, const problem *kind, const char *spec,
                                const char *path, fid_error *error) {
  return path != NULL ? pattern_read(pattern, kind, path, spec, error)
                      : pattern_parse(pattern, kind, spec, error);
}

static fid_status add_pattern(plan *sweep, pattern_maker *make, const problem *kind,
                              const char *spec, const char *path, const query_pattern **added,
                              fid_error *error) {
  enum { MOST_PATTERNS = 10000 }; /* they are searched one by one, as are a build's cases */
  if (sweep->pattern_count > MOST_PATTERNS)
    return FID_FAIL(error, FID_BAD_INPUT, "a sweep has at most %d workloads and mixes",
                    MOST_PATTERNS);
  query_pattern **slot = APPEND(sweep->patterns, sweep->pattern_count);
  if (slot == NULL || (*slot = calloc(1, sizeof **slot)) == NULL) {
    sweep->pattern_count -= slot != NULL;
    return out_of_memory(error);
  }
  FID_TRY(make(*slot, kind, spec, path, error));
  query_pattern **first = sweep->patterns;
  while ((*first)->problem != kind || (*first)->kind != (*slot)->kind ||
         strcmp((*first)->name, (*slot)->name) != 0)
    first++;
  *added = *first;
  if (first < slot)
    free_pattern(sweep->patterns[--sweep->pattern_count]);
  return FID_OK;
}

fid_status plan_add_workload(plan *sweep, const problem *kind, const char *spec, const char *path,
                             const query_pattern **added, fid_error *error) {
  return add_pattern(sweep, make_workload, kind, spec, path, added, error);
}

fid_status plan_add_mix(plan *sweep, const problem *kind, const char *spec, const char *path,
                        const query_pattern **added, fid_error *error) {
  return add_pattern(sweep, pattern_parse_mix, kind, spec, path, added, error);
}

/* A build that two sweeps ask for is measured as thoroughly as either wants. */
static void raise_effort(effort *to, const effort *other) {
  to->queries = fid_max(to->queries, other->queries);
  to->memory_limit = fid_max(to->memory_limit, other->memory_limit);
  to->time_limit = to->time_limit > other->time_limit ? to->time_limit : other->time_limit;
  to->probes |= other->probes;
  to->instructions |= other->instructions;
  to->counters |= other->counters;
  to->machine_limit |= other->machine_limit;
  if (other->rounds == 0)
    return;
  to->repetitions = fid_max(to->rounds > 0 ? to->repetitions : 0, other->repetitions);
  to->min_time = to->rounds > 0 && to->min_time > other->min_time ? to->min_time : other->min_time;
  to->rounds = fid_max(to->rounds, other->rounds);
}

planned_build *plan_add_build(planned_input *input, const planned_build *build) {
  uint64_t number;
  if (!number_id(&input->build_ids, build->id, &number))
    return NULL;
  if (number < input->build_count) {
    raise_effort(&input->builds[number].effort, &build->effort);
    return &input->builds[number];
  }
  planned_build *slot = APPEND(input->builds, input->build_count);
  if (slot != NULL)
    *slot = *build;
  return slot;
}

static planned_case *find_case(const planned_build *build, const planned_case *like) {
  for (size_t i = 0; i < build->case_count; i++)
    if (cases_are_alike(&build->cases[i], like))
      return &build->cases[i];
  return NULL;
}

planned_case *plan_add_case(planned_build *build, const planned_case *row) {
  planned_case *slot = find_case(build, row);
  if (slot != NULL) {
    slot->timed |= row->timed;
    slot->baseline = slot->baseline != 0 ? slot->baseline : row->baseline;
  } else if ((slot = APPEND(build->cases, build->case_count)) != NULL) {
    *slot = *row;
  }
  return slot;
}

planned_case *input_baseline_case(const planned_input *input, const planned_case *row,
                                  const planned_build **baseline) {
  *baseline = NULL;
  for (size_t i = 0; row->baseline != 0 && i < input->build_count; i++)
    if (input->builds[i].id == row->baseline)
      return find_case(*baseline = &input->builds[i], row);
  return NULL;
}

void input_mark_baselines(planned_input *input) {
  const planned_build *const end = input->builds + input->build_count, *baseline;
  for (const planned_build *build = input->builds; build < end; build++)
    for (size_t i = 0; i < build->case_count; i++)
      build->cases[i].is_baseline = false;
  for (const planned_build *build = input->builds; build < end; build++)
    for (size_t i = 0; i < build->case_count; i++) {
      planned_case *paired = input_baseline_case(input, &build->cases[i], &baseline);
      if (paired != NULL && !build->cases[i].done)
        paired->is_baseline = true;
    }
}

uint64_t build_most_threads(const planned_build *build) {
  uint64_t most = 1;
  for (size_t i = 0; i < build->case_count; i++)
    most = fid_max(most, build->cases[i].threads);
  return most;
}

/* Settings at their defaults add nothing, so that stored sweeps keep their fingerprints. */
static uint64_t case_fingerprint(uint64_t base, const effort *work, const planned_case *row) {
  uint64_t print = fingerprint_word(fingerprint_text(base, row->op->name), row->mode);
  if (row->pattern->kind != PATTERN_MIXED)
    print = fingerprint_word(fingerprint_text(print, row->pattern->name), row->pattern->log_hash);
  const uint64_t rounds = row->timed ? work->rounds : 0;
  if (row->threads == 1 && row->baseline == 0 && rounds == DEFAULT_ROUNDS)
    return print;
  return fingerprint_word(fingerprint_word(fingerprint_word(print, row->threads), row->baseline),
                          rounds);
}

static uint64_t build_fingerprint(const planned_build *build) {
  const effort *work = &build->effort;
  char text[128];
  snprintf(text, sizeof text, "%a %d %d%s%s", work->min_time, work->probes, work->machine_limit,
           work->instructions ? " instructions" : "", work->counters ? " counters" : "");
  const uint64_t base = fingerprint_word(
      fingerprint_word(fingerprint_text(build->id, text), work->queries), work->repetitions);
  uint64_t sum = 0;
  for (size_t i = 0; i < build->case_count; i++)
    sum += case_fingerprint(base, work, &build->cases[i]);
  return sum;
}

uint64_t plan_fingerprint(const plan *sweep) {
  uint64_t fingerprint = 0;
  for (size_t i = 0; i < sweep->input_count; i++)
    for (size_t b = 0; b < sweep->inputs[i].build_count; b++)
      fingerprint = fingerprint_word(fingerprint, build_fingerprint(&sweep->inputs[i].builds[b]));
  return fingerprint;
}

void plan_keep_shard(plan *sweep, uint64_t index, uint64_t count) {
  uint64_t ordinal = 0;
  for (size_t i = 0; i < sweep->input_count; i++)
    for (size_t b = 0; b < sweep->inputs[i].build_count; b++, ordinal++)
      for (size_t k = 0; k < sweep->inputs[i].builds[b].case_count; k++)
        sweep->inputs[i].builds[b].cases[k].done = ordinal % count != index - 1;
}

size_t build_pending_cases(const planned_build *build) {
  size_t pending = 0;
  for (size_t i = 0; i < build->case_count; i++)
    pending += !build->cases[i].done;
  return pending;
}

size_t input_pending_cases(const planned_input *input) {
  size_t pending = 0;
  for (size_t i = 0; i < input->build_count; i++)
    pending += build_pending_cases(&input->builds[i]);
  return pending;
}

size_t plan_pending_cases(const plan *sweep) {
  size_t pending = 0;
  for (size_t i = 0; i < sweep->input_count; i++)
    pending += input_pending_cases(&sweep->inputs[i]);
  return pending;
}

void plan_free(plan *sweep) {
  for (size_t i = 0; i < sweep->input_count; i++) {
    planned_input *input = &sweep->inputs[i];
    for (size_t b = 0; b < input->build_count; b++)
      free(input->builds[b].cases);
    free(input->builds);
    name_table_clear(&input->build_ids);
    input_free(&input->source);
  }
  for (size_t i = 0; i < sweep->pattern_count; i++)
    free_pattern(sweep->patterns[i]);
  free(sweep->patterns);
  free(sweep->inputs);
  name_table_clear(&sweep->input_ids);
  *sweep = (plan){0};
}
