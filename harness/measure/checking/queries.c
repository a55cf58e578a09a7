#include "harness/measure/checking/queries.h"

#include <math.h>

#include "common/grow.h"

/* Made here once, it is no part of any build's time or memory. */
static void convert_if_needed(prepared_input *ready, const planned_input *input) {
  fid_error repeated_by_the_build;
  for (const planned_build *build = input->builds; build < input->builds + input->build_count;
       build++)
    for (size_t i = 0; i < build->case_count; i++)
      if (case_is_wanted(&build->cases[i]) && ready->other_form.block == NULL)
        fid_as_taken_by(build->spec.adapter, ready->truth.input, input->source.memory_limit,
                        &ready->other_form, &repeated_by_the_build);
}

const fid_input *prepared_form(const prepared_input *ready, const planned_build *build) {
  return ready->other_form.block == NULL ||
                 fid_takes_as_it_is(build->spec.adapter, ready->truth.input)
             ? ready->truth.input
             : &ready->other_form.input;
}

fid_status prepare_oracle(prepared_input *ready, const planned_input *input, fid_error *error) {
  const problem *kind = input->source.problem;
  FID_TRY(oracle_open(&ready->truth, kind, &input->source.data.input, error));
  ready->bound_bits = kind->bound_bits(ready->truth.input);
  ready->entropy_bits =
      kind->entropy_bits != NULL ? kind->entropy_bits(ready->truth.input) : (double)NAN;
  ready->run_count = kind->run_count != NULL ? kind->run_count(ready->truth.input) : 0;
  convert_if_needed(ready, input);
  return FID_OK;
}

static query_set *find_set(const prepared_input *ready, const planned_build *build,
                           const planned_case *row) {
  for (size_t i = 0; i < ready->set_count; i++) {
    query_set *set = &ready->sets[i];
    if (set->op == row->op && set->pattern == row->pattern &&
        ((pattern_extends(row->pattern) && !row->op->ascending) ||
         set->asked == build->effort.queries))
      return set;
  }
  return NULL;
}

const query_set *prepared_queries(const prepared_input *ready, const planned_build *build,
                                  const planned_case *row) {
  return find_set(ready, build, row);
}

static fid_status ask_for(prepared_input *ready, const planned_build *build,
                          const planned_case *row, fid_error *error) {
  query_set *set = find_set(ready, build, row);
  if (set == NULL && (set = APPEND(ready->sets, ready->set_count)) == NULL)
    return out_of_memory(error);
  *set = (query_set){
      .op = row->op, .pattern = row->pattern, .asked = fid_max(set->asked, build->effort.queries)};
  return FID_OK;
}

static fid_status make_stream(query_set *set, const oracle *truth, const input_source *input,
                              fid_error *error) {
  const query_pattern *pattern = set->pattern;
  if (pattern->path != NULL)
    return stream_read(&set->steps, truth, pattern->path, input->memory_limit, error);
  if (set->asked > input->memory_limit / sizeof(stream_step))
    return FID_FAIL(error, FID_NO_MEMORY, "%zu steps would pass the memory limit", set->asked);
  return stream_draw(&set->steps, truth, &pattern->shares, set->asked, input->seed, error);
}

fid_status prepare_queries(prepared_input *ready, const planned_input *input, fid_error *error) {
  for (const planned_build *build = input->builds; build < input->builds + input->build_count;
       build++)
    for (size_t i = 0; i < build->case_count; i++)
      if (case_is_wanted(&build->cases[i]))
        FID_TRY(ask_for(ready, build, &build->cases[i], error));
  for (size_t i = 0; i < ready->set_count; i++) {
    query_set *set = &ready->sets[i];
    if (set->op == &stream_op) {
      FID_TRY(make_stream(set, &ready->truth, &input->source, error));
      continue;
    }
    FID_TRY(workload_edges(&set->edges, &ready->truth, set->op, error));
    FID_TRY(pattern_draw(&set->draws, set->pattern, &ready->truth, set->op, set->asked,
                         input->source.seed, error));
  }
  return FID_OK;
}

void prepared_release(prepared_input *ready) {
  for (size_t i = 0; i < ready->set_count; i++) {
    workload_free(&ready->sets[i].edges);
    workload_free(&ready->sets[i].draws);
    stream_free(&ready->sets[i].steps);
  }
  free(ready->sets);
  free(ready->other_form.block);
  oracle_close(&ready->truth);
}
