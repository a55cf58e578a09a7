#include "tests/support/check.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/suggest.h"
#include "problems/updates/replay.h"
#include "structures/core/structure.h"

/* Small enough that a structure which needs U bits refuses a huge U on any machine. */
static const uint64_t TEST_MEMORY_LIMIT = UINT64_C(1) << 30;

void fail_because(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vprint_error(format, arguments);
  va_end(arguments);
  print_error("\n");
  fail();
  abort();
}

void expect_contains(const char *text, const char *words) {
  if (strstr(text, words) == NULL)
    fail_because("\"%s\" is not in: %.900s", words, text);
}

void expect_error(fid_status status, fid_status expected, const fid_error *error,
                  const char *words) {
  if (status != expected)
    fail_because("status %d, expected %d with \"%s\": %s", (int)status, (int)expected, words,
                 status == FID_OK ? "" : error->message);
  expect_contains(error->message, words);
}

fid_input set_input(const uint64_t *keys, uint64_t n, uint64_t max_key) {
  return (fid_input){.n = n, .max_value = max_key, .values = keys, .value_count = n};
}

dataset generate_as_held(const char *problem_name, const char *spec, uint64_t n, uint64_t max_value,
                         uint64_t seed) {
  fid_error error;
  generator_spec source;
  expect_ok(generator_parse(problem_name, spec, &source, &error), &error);
  const generator_request request = {n, max_value, seed, TEST_MEMORY_LIMIT, source.params};
  dataset data = {0};
  expect_ok(source.generator->generate(&request, &data, &error), &error);
  return data;
}

dataset generate(const char *problem_name, const char *spec, uint64_t n, uint64_t max_value,
                 uint64_t seed) {
  dataset data = generate_as_held(problem_name, spec, n, max_value, seed);
  fid_error error;
  if (strcmp(problem_name, "set") == 0)
    expect_ok(dataset_to_keys(&data, TEST_MEMORY_LIMIT, &error), &error);
  return data;
}

static fid_spec parse(const char *text) {
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec(text, &spec, &error), &error);
  return spec;
}

static const problem *problem_of(const fid_spec *spec) {
  fid_error error;
  const problem *kind = problem_find(spec->adapter->problem, &error);
  expect_ok(kind != NULL ? FID_OK : FID_BAD_INPUT, &error);
  return kind;
}

static fid_options test_options(void) {
  return (fid_options){.isa = fid_best_isa(), .memory_limit = TEST_MEMORY_LIMIT};
}

fid_structure *build(const char *spec, const fid_input *input) {
  const fid_spec parsed = parse(spec);
  const fid_options options = test_options();
  fid_error error;
  fid_structure *structure;
  expect_ok(fid_build(&parsed, input, &options, &structure, &error), &error);
  return structure;
}

fid_status try_build(const char *spec, const fid_input *input, fid_error *error) {
  const fid_options options = test_options();
  fid_spec parsed;
  fid_structure *structure;
  FID_TRY(fid_parse_spec(spec, &parsed, error));
  const fid_status status = fid_build(&parsed, input, &options, &structure, error);
  fid_free(structure);
  return status;
}

typedef struct trial {
  const char *text;
  fid_spec spec;
  size_t draws;
  uint64_t applied;
} trial;

static fid_status check_one(const fid_input *input, const char *name, void *context,
                            fid_error *error) {
  trial *run = context;
  const bool tiny = input->n <= 16 && input->max_value < 16; /* its edges are all its queries */
  const verify_plan plan = {.options = test_options(), .draws = tiny ? 0 : run->draws, .seed = 1};
  uint64_t checked = 0;
  const fid_status status = verify_structure(&run->spec, input, &plan, &checked, error);
  run->applied += status == FID_OK;
  if (status != FID_OK)
    fid_add_context(error, "%s on %s", run->text, name);
  return status == FID_NOT_APPLICABLE ? FID_OK : status;
}

static void expect_applied(fid_status status, const trial *run, const fid_error *error) {
  expect_ok(status, error);
  if (run->applied == 0)
    fail_because("no input applied: %s", error->message);
}

void check_against_oracle(const char *spec, const fid_input *input, size_t draws) {
  trial run = {spec, parse(spec), draws, 0};
  fid_error error = {""};
  expect_applied(check_one(input, "this input", &run, &error), &run, &error);
}

void check_small_inputs(const char *spec) {
  trial run = {spec, parse(spec), 64, 0};
  fid_error error = {""};
  expect_applied(problem_of(&run.spec)->small_inputs(check_one, &run, &error), &run, &error);
}

void check_generated_inputs(const char *spec, uint64_t seed) {
  trial run = {spec, parse(spec), 128, 0};
  fid_error error = {""};
  expect_applied(visit_generated_inputs(problem_of(&run.spec), seed, check_one, &run, &error), &run,
                 &error);
}

/* A step whose allocation fails must change nothing, and is tried again with a later one failing.
 */
static void check_update_failures(fid_structure *structure, const fid_input *input) {
  fid_error error;
  oracle truth;
  stream steps;
  replay run;
  expect_ok(oracle_open(&truth, problem_of(&structure->spec), input, &error), &error);
  expect_ok(stream_draw_trial(&steps, &truth, structure->kernels, 128, 3, &error), &error);
  expect_ok(steps.count > 0 ? replay_open(&run, structure, &steps, &error) : FID_OK, &error);
  for (size_t i = 0; i < steps.count; i++)
    for (uint64_t failing = 1 + i % 3;; failing++) {
      structure->arena.failing_allocation = structure->arena.allocations + failing;
      const fid_status status = replay_step(&run, i, &error);
      if (status == FID_OK)
        break;
      expect_error(status, FID_NO_MEMORY, &error, "no memory");
    }
  stream_free(&steps);
  oracle_close(&truth);
}

void check_allocation_failures(const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  const uint64_t allocations = structure->arena.allocations;
  if (problem_of(&structure->spec)->model != NULL)
    check_update_failures(structure, input);
  fid_free(structure);
  const fid_spec parsed = parse(spec);
  fid_options options = test_options();
  for (options.failing_allocation = 1; options.failing_allocation <= allocations;
       options.failing_allocation++) {
    fid_error error;
    const fid_status status = fid_build(&parsed, input, &options, &structure, &error);
    if (status != FID_NO_MEMORY || structure != NULL)
      fail_because("%s gave status %d when allocation %" PRIu64 " failed", spec, (int)status,
                   options.failing_allocation);
    expect_contains(error.message, "no memory");
  }
}

probe_summary probe_queries(const fid_structure *structure, const fid_input *input, const char *op,
                            size_t draws) {
  fid_error error;
  oracle truth;
  expect_ok(oracle_open(&truth, problem_of(&structure->spec), input, &error), &error);
  const problem_op *operation = problem_find_op(truth.problem, op, &error);
  expect_ok(operation != NULL ? FID_OK : FID_BAD_INPUT, &error);
  workload loads[2];
  expect_ok(workload_edges(&loads[0], &truth, operation, &error), &error);
  expect_ok(workload_draw(&loads[1], &truth, operation, draws, 1, &error), &error);
  probe_summary summary = {0};
  fid_probe_reset_events();
  for (size_t i = 0; i < FID_COUNT_OF(loads); i++) {
    expect_ok(verify_probed(structure, &loads[i], &summary, &error), &error);
    workload_free(&loads[i]);
  }
  oracle_close(&truth);
  return summary;
}

fid_answer ask(const fid_structure *structure, const char *op, uint64_t first, uint64_t second) {
  const fid_kernel *kernel = fid_find_kernel(structure, op);
  if (kernel == NULL)
    fail_because("%s has no %s", structure->spec.adapter->name, op);
  return fid_query(structure, kernel, (const uint64_t[FID_MAX_ARITY]){first, second});
}

uint64_t part_bits(const fid_structure *structure, const char *part) {
  uint64_t bits = 0;
  for (size_t i = 0; fid_part_at(structure, i) != NULL; i++)
    if (strcmp(fid_part_at(structure, i)->name, part) == 0)
      bits += fid_part_at(structure, i)->bits;
  return bits;
}
