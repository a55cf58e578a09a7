#include "harness/plan/plan.h"

#include "common/grow.h"

const char *const mode_names[] = {"throughput", "latency", "batch", "cold", NULL};

planned_input *plan_add_input(plan *sweep, input_source *input) {
  planned_input *slot = NULL;
  for (size_t i = 0; i < sweep->input_count && slot == NULL; i++)
    if (sweep->inputs[i].source.id == input->id)
      slot = &sweep->inputs[i];
  if (slot == NULL && (slot = APPEND(sweep->inputs, sweep->input_count)) != NULL) {
    slot->source = *input;
    *input = (input_source){0};
  }
  input_free(input);
  return slot;
}

/* A build that two sweeps ask for is measured as thoroughly as either wants. */
static void raise_effort(effort *to, const effort *other) {
  to->queries = fid_max(to->queries, other->queries);
  to->repetitions = fid_max(to->repetitions, other->repetitions);
  to->memory_limit = fid_max(to->memory_limit, other->memory_limit);
  to->min_time = to->min_time > other->min_time ? to->min_time : other->min_time;
  to->time_limit = to->time_limit > other->time_limit ? to->time_limit : other->time_limit;
  to->probes |= other->probes;
  to->machine_limit |= other->machine_limit;
}

planned_build *plan_add_build(planned_input *input, const planned_build *build) {
  for (size_t i = 0; i < input->build_count; i++)
    if (input->builds[i].id == build->id) {
      raise_effort(&input->builds[i].effort, &build->effort);
      return &input->builds[i];
    }
  planned_build *slot = APPEND(input->builds, input->build_count);
  if (slot != NULL)
    *slot = *build;
  return slot;
}

planned_case *plan_add_case(planned_build *build, const planned_case *row) {
  for (size_t i = 0; i < build->case_count; i++)
    if (build->cases[i].op == row->op && build->cases[i].mode == row->mode)
      return &build->cases[i];
  planned_case *slot = APPEND(build->cases, build->case_count);
  if (slot != NULL)
    *slot = *row;
  return slot;
}

static uint64_t build_fingerprint(const planned_build *build) {
  const effort *work = &build->effort;
  char text[128];
  snprintf(text, sizeof text, "%a %d %d", work->min_time, work->probes, work->machine_limit);
  const uint64_t base = fingerprint_word(
      fingerprint_word(fingerprint_text(build->id, text), work->queries), work->repetitions);
  uint64_t sum = 0;
  for (size_t i = 0; i < build->case_count; i++)
    sum += fingerprint_word(fingerprint_text(base, build->cases[i].op->name), build->cases[i].mode);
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
    for (size_t b = 0; b < sweep->inputs[i].build_count; b++)
      if (ordinal++ % count != index - 1)
        sweep->inputs[i].builds[b].case_count = 0;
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
    input_free(&input->source);
  }
  free(sweep->inputs);
  *sweep = (plan){0};
}
