/* The sampled structure, and what the checks do and do not forgive a Monte Carlo structure. */
#include <math.h>

#include "fidbench/loops.h"
#include "fidbench/monte_carlo.h"
#include "problems/misses.h"
#include "structures/core/structure.h"
#include "tests/support/check.h"

static fid_status count_misses(const char *spec, const fid_input *input, const char *op,
                               miss_count *count, fid_error *error) {
  const problem *kind = problem_find("range-majority", error);
  fid_structure *structure = build(spec, input);
  oracle truth;
  workload load;
  expect_ok(oracle_open(&truth, kind, input, error), error);
  expect_ok(workload_draw(&load, &truth, problem_find_op(kind, op, error), 3000, 1, error), error);
  *count = (miss_count){0};
  fid_status status = permit_misses(structure, &truth, &load, count, error);
  if (status == FID_OK)
    status = verify_workload(structure, &load, VERIFY_ALL_PATHS, error);
  workload_free(&load);
  oracle_close(&truth);
  fid_free(structure);
  return status;
}

/* A planted majority has a share of just over β. Up to k = 10 one hit makes it a candidate, so it
 * is missed with a probability of (1 - β)^(k/β). */
TEST(misses_are_as_frequent_as_sampling_predicts) {
  dataset data = generate("range-majority", "planted:alpha=1/64,beta=1/8", 20000, 999, 1);
  for (unsigned k = 1; k <= 3; k++) {
    char spec[64];
    snprintf(spec, sizeof spec, "range-majority-sampled:samples=%u", k);
    miss_count count;
    fid_error error;
    expect_ok(count_misses(spec, &data.input, "beta-majority", &count, &error), &error);
    const double expected = pow(7.0 / 8, 8 * k) * (double)count.items;
    assert_true(count.items > 1000 && fabs((double)count.missed - expected) < 5 * sqrt(expected));
    assert_true(fabs(count.bound - exp(-0.405 * k)) < 1e-9);
  }
  dataset_free(&data);
}

TEST(queries_sample_and_drop_rare_symbols) {
  dataset data = generate("range-majority", "planted-points", 20000, 999, 1);
  fid_structure *structure = build("range-majority-sampled:misses=1e-9", &data.input);
  assert_int_equal(fid_effective_spec(structure)->params[1].integer, 52);
  const probe_summary reads = probe_queries(structure, &data.input, "majority", 100);
  assert_true(fid_probe_events("majority.sample") > 0);
  assert_true(fid_probe_events("majority.rarely-sampled") > 0);
  assert_in_range(reads.most.words, 1, 2 * 52 * 8 + 400);
  fid_free(structure);
  fid_error error;
  expect_error(try_build("range-majority-sampled:misses=1e-9,samples=3", &data.input, &error),
               FID_BAD_INPUT, &error, "set one of the two");
  dataset_free(&data);
}

TEST(nothing_stored_depends_on_alpha) {
  uint64_t bits[2];
  for (size_t i = 0; i < 2; i++) {
    dataset data =
        generate("range-majority", i == 0 ? "zipf" : "zipf:alpha=1/1024", 30000, 1 << 20, 1);
    fid_structure *structure = build("range-majority-sampled", &data.input);
    bits[i] = fid_total_bits(structure);
    fid_free(structure);
    check_against_oracle("range-majority-sampled", &data.input, 4);
    dataset_free(&data);
  }
  assert_int_equal(bits[0], bits[1]);
}

/* ---- A structure that answers from a string of one symbol, 0, in several wrong ways ---- */

typedef enum fault { HONEST, FALSE_ITEM, REPEATS, MISSES_TOO_MANY, SILENT, NEARLY_SILENT } fault;

static void guess(const fault *self, const uint64_t *args, fid_sink *sink) {
  const uint64_t luck = fid_mix(fid_mix(args[0]) + args[1]) % 100;
  if (*self != SILENT && luck >= (*self == NEARLY_SILENT ? 90 : *self == MISSES_TOO_MANY ? 25 : 9))
    fid_emit(sink, 0);
  if (luck == 99 && (*self == FALSE_ITEM || *self == REPEATS))
    fid_emit(sink, *self == FALSE_ITEM);
}

FID_DEFINE_LIST_LOOPS(guess, fault, 2)

static fid_status build_guesser(fid_builder *builder, const fid_input *input, void **self) {
  (void)input;
  if ((*self = fid_alloc(builder, 1, sizeof(fault), FID_HEADER, "header")) == NULL)
    return FID_NO_MEMORY;
  *(fault *)*self = (fault)builder->params[0].integer;
  return FID_OK;
}

TEST(only_misses_within_the_bound_are_forgiven) {
  static const fid_kernel kernels[] = {FID_LIST_KERNEL("majority", guess), FID_KERNEL_END};
  static const fid_kernel_set kernel_set = {{kernels}, NULL};
  static const fid_param params[] = {{"fault", FID_INTEGER, "0", 0, 5, NULL, ""},
                                     {"misses", FID_REAL, "auto", 0, 1, NULL, ""},
                                     {0}};
  static const fid_adapter adapters[] = {{FID_INTERFACE_VERSION, "guesser", "range-majority", "",
                                          params, &kernel_set, build_guesser, NULL,
                                          FID_MONTE_CARLO},
                                         {FID_INTERFACE_VERSION, "unflagged", "range-majority", "",
                                          params, &kernel_set, build_guesser, NULL, 0}};
  static const char *const wrong[][2] = {
      {"guesser:misses=0.1,fault=1", "listed 1 falsely"},
      {"guesser:misses=0.1,fault=2", "listed 0 twice"},
      {"guesser:misses=0.1,fault=3", "far above its bound of 0.1"},
      {"guesser:misses=1,fault=4", "the highest bound allowed, 0.75"},
      {"guesser:misses=1,fault=5", "the highest bound allowed, 0.75"},
      {"guesser:misses=0.95,fault=5", "the highest bound allowed, 0.75"},
      {"guesser", "must resolve"},
      {"unflagged", "the wrong list"}};
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(adapters); i++)
    expect_ok(fid_register(&adapters[i], &error), &error);
  dataset data = generate("range-majority", "zipf", 5000, 0, 1);
  miss_count count;
  expect_ok(count_misses("guesser:misses=0.1", &data.input, "majority", &count, &error), &error);
  assert_in_range(count.missed, count.items * 7 / 100, count.items * 11 / 100);
  expect_ok(count_misses("guesser:misses=1,fault=3", &data.input, "majority", &count, &error),
            &error);
  for (size_t i = 0; i < FID_COUNT_OF(wrong); i++)
    expect_error(count_misses(wrong[i][0], &data.input, "majority", &count, &error), FID_WRONG,
                 &error, wrong[i][1]);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(misses_are_as_frequent_as_sampling_predicts),
      cmocka_unit_test(queries_sample_and_drop_rare_symbols),
      cmocka_unit_test(nothing_stored_depends_on_alpha),
      cmocka_unit_test(only_misses_within_the_bound_are_forgiven),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
