/* The range majority structures: answers, the thesis's mechanisms, and its bounds by count. */
#include <math.h>
#include <stdlib.h>

#include "harness/adapters.h"
#include "problems/range_majority/range_majority.h"
#include "structures/majority/quadruples/majority.h"
#include "tests/support/check.h"

static dataset string_of(const char *spec, uint64_t n, uint64_t alphabet) {
  return generate("range-majority", spec, n, alphabet - 1, 1);
}

/* The definition, with nothing shared with the oracle. */
static fid_answer by_definition(const uint64_t *string, uint64_t a, uint64_t b, uint64_t numerator,
                                uint64_t denominator) {
  uint64_t counts[64] = {0};
  for (uint64_t i = a; i <= b; i++)
    counts[string[i]]++;
  fid_sink sink = {0};
  for (uint64_t symbol = 0; symbol < FID_COUNT_OF(counts); symbol++)
    if (counts[symbol] * denominator > numerator * (b - a + 1))
      fid_emit(&sink, symbol);
  return fid_sink_answer(&sink);
}

static void expect_same(fid_answer got, fid_answer expected) {
  assert_int_equal(got.found, expected.found);
  assert_int_equal(got.value, expected.value);
}

TEST(every_range_matches_the_definition) {
  static const char *const specs[] = {
      "range-majority:scan=0", "range-majority:shape=balanced,scan=2",
      "range-majority-compact:scan=0", "range-majority-scan", "sdsl-wt"};
  enum { N = 150 };
  dataset data = string_of("planted:alpha=2/15", N, 64);
  fid_error error;
  oracle truth;
  const problem *kind = problem_find("range-majority", &error);
  expect_ok(oracle_open(&truth, kind, &data.input, &error), &error);
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    fid_structure *structure = build(specs[i], &data.input);
    const fid_kernel *with_beta = fid_find_kernel(structure, "beta-majority");
    for (uint64_t a = 0; a < N; a++)
      for (uint64_t b = a; b < N; b++) {
        const uint32_t inverse = 1 + (uint32_t)(a + b) % 7;
        const uint64_t args[] = {a, b, fid_fraction_from(1, inverse)};
        const fid_answer expected = by_definition(data.input.values, a, b, 1, inverse);
        expect_same(fid_query(structure, with_beta, args), expected);
        if (i == 0)
          expect_same(oracle_answer(&truth, &kind->ops[1], args), expected);
        expect_same(ask(structure, "majority", a, b),
                    by_definition(data.input.values, a, b, 2, 15));
      }
    fid_free(structure);
  }
  oracle_close(&truth);
  dataset_free(&data);
}

TEST(other_settings_match_the_oracle) {
  static const char *const specs[] = {"range-majority:scan=0,line=elias-fano",
                                      "range-majority:scan=3,shape=balanced",
                                      "range-majority-compact:scan=0"};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    check_small_inputs(specs[i]);
    check_generated_inputs(specs[i], 3);
  }
}

TEST(extreme_thresholds_match_the_oracle) {
  static const char *const datasets[] = {"planted:alpha=1/1024,fill=1", "planted:alpha=0.9",
                                         "zipf:alpha=0.003", "planted-points:alpha=1/2,bits=8",
                                         "planted-points:alpha=1/5,bits=64"};
  static const char *const specs[] = {"range-majority:scan=9", "range-majority-compact",
                                      "range-majority-scan:line=elias-fano", "sdsl-wt"};
  for (size_t i = 0; i < FID_COUNT_OF(datasets); i++) {
    dataset data = string_of(datasets[i], 5000, UINT64_C(1) << 32);
    for (size_t j = 0; j < FID_COUNT_OF(specs); j++)
      check_against_oracle(specs[j], &data.input, 20);
    dataset_free(&data);
  }
}

/* A query makes room for 1023 answers, whether they occur once or more. */
TEST(the_most_answers_fit) {
  static uint64_t string[8192];
  const majority_detail detail = {.base.alpha = fid_fraction_from(1, FID_MAJORITY_MAX_ANSWERS)};
  for (uint64_t i = 0; i < FID_COUNT_OF(string); i++)
    string[i] = i < 4096 ? i : i % 1023;
  const fid_input input = {8192, 4095, string, 8192, NULL, 0, &detail};
  fid_structure *structure = build("range-majority:scan=9", &input);
  const fid_kernel *kernel = fid_find_kernel(structure, "majority");
  const uint64_t cases[][3] = {{1, 1023, 1023}, {1, 1024, 0}, {4096, 4096 + 2045, 1023}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_sink sink = {0};
    kernel->list(fid_instance(structure), cases[i], &sink);
    assert_int_equal(sink.count, cases[i][2]);
  }
  fid_free(structure);
}

static void expect_candidates(const fid_majority *majority, const uint64_t *string, unsigned level,
                              uint64_t quadruple) {
  const uint64_t block = UINT64_C(1) << level, first = 2 * block * quadruple;
  uint64_t counts[64] = {0}, frequent = 0, previous = UINT64_MAX;
  for (uint64_t i = first; i < fid_min(first + 4 * block, majority->text.length); i++)
    frequent += ++counts[string[i]] == block / 8 + 1;
  const fid_candidate_lists *lists = &majority->levels[level].lists;
  const uint64_t start = fid_ef_select(&lists->starts, quadruple);
  assert_int_equal(fid_ef_select(&lists->starts, quadruple + 1) - start, frequent);
  assert_in_range(frequent, 0, 4 * 8 - 1);
  for (uint64_t i = start; i < start + frequent; i++) {
    const uint64_t symbol =
        fid_packed_get(&majority->text.symbols, fid_codes_get(&lists->ranks, i));
    assert_in_range(counts[symbol], block / 8 + 1, previous);
    previous = counts[symbol];
  }
}

TEST(lists_hold_the_candidates_by_falling_frequency) {
  dataset data = string_of("planted:alpha=1/8", 1000, 64);
  fid_structure *structure = build("range-majority:scan=0", &data.input);
  for (unsigned level = 0; level < 10; level++)
    for (uint64_t quadruple = 0; (2 * quadruple + 1) << level <= 1000; quadruple++)
      expect_candidates(fid_instance(structure), data.input.values, level, quadruple);
  fid_free(structure);
  dataset_free(&data);
}

static unsigned depth_of(const fid_wavelet *tree, unsigned label) {
  unsigned depth = 0, link = tree->root;
  for (; link < FID_WAVELET_LEAF; depth++)
    link = tree->nodes[link - 1].links[label >= link];
  assert_int_equal(link, FID_WAVELET_LEAF + label);
  return depth;
}

/* Section 3.5.3's level for the range from a to b, counted from 1, and Observation 3.5.1's: the
 * first on which the range holds a whole block. */
TEST(the_formula_of_the_thesis_misses_the_level) {
  enum { LENGTH = 64 };
  unsigned misses[2] = {0, 0};
  for (uint64_t a = 1; a <= LENGTH; a++)
    for (uint64_t b = a; b <= LENGTH; b++) {
      unsigned level = 0;
      while (fid_ceil_div(a - 1, LENGTH >> level) >= b / (LENGTH >> level))
        level++;
      for (unsigned lowest_bit = 0; lowest_bit < 2; lowest_bit++) {
        const unsigned z = 63 - (unsigned)__builtin_clzll(LENGTH / (b - a + 1)) + lowest_bit;
        const uint64_t from = (a - 1) << z, to = (b - 1) << z;
        const bool stays =
            from % LENGTH == 0 || to % LENGTH == 0 || fid_ceil_div(from, LENGTH) != to / LENGTH;
        misses[lowest_bit] += (stays ? z : z + 1) != level;
      }
    }
  assert_int_equal(misses[0], 1359);
  assert_int_equal(misses[1], 328);
}

/* Level 6 of a string of distinct symbols has 256 candidates. */
TEST(the_skewed_tree_follows_the_gamma_code) {
  uint64_t string[256];
  for (uint64_t i = 0; i < FID_COUNT_OF(string); i++)
    string[i] = i;
  const majority_detail detail = {.base.alpha = fid_fraction_from(1, 128)};
  const fid_input input = {256, 255, string, 256, NULL, 0, &detail};
  fid_structure *skewed = build("range-majority", &input);
  fid_structure *balanced = build("range-majority:shape=balanced", &input);
  const fid_majority *with_spine = fid_instance(skewed), *without = fid_instance(balanced);
  for (unsigned label = 0; label < 255; label++) {
    assert_int_equal(depth_of(&with_spine->levels[0].labels, label),
                     2 * fid_floor_log2(label + 1) + 1);
    assert_in_range(depth_of(&without->levels[0].labels, label), 8, 9);
  }
  fid_free(skewed);
  fid_free(balanced);
}

/* Over drawn queries of beta-majority: the most nodes and words that one reads, and their means. */
typedef struct cost {
  uint64_t most_nodes, most_words;
  double nodes, words;
} cost;

static cost cost_on(const char *dataset_spec, uint64_t n) {
  enum { DRAWS = 200 };
  dataset data = string_of(dataset_spec, n, 1 << 16);
  fid_structure *structure = build("range-majority", &data.input);
  const oracle truth = {.input = &data.input};
  rng random = rng_seeded(1, "cost");
  cost found = {0};
  for (int i = 0; i < DRAWS; i++) {
    uint64_t args[3];
    fid_answer answer;
    fid_probe_counts counts;
    fid_error error;
    assert_true(majority_draw_beta(&truth, &random, args));
    fid_probe_reset_events();
    expect_ok(fid_probe(structure, "beta-majority", args, &answer, &counts, &error), &error);
    const uint64_t nodes = fid_probe_events("majority.node");
    found.most_nodes = fid_max(found.most_nodes, nodes);
    found.most_words = fid_max(found.most_words, counts.words);
    found.nodes += (double)nodes / DRAWS;
    found.words += (double)counts.words / DRAWS;
  }
  fid_free(structure);
  dataset_free(&data);
  return found;
}

/* Without turnover every range has the same symbols to tell apart, so only n and its length vary.
 * With it, the theorem's 4/α nodes still hold. A node is two words, and a rank at most ten. */
TEST(probes_do_not_grow_with_n_or_the_range) {
  const cost small = cost_on("planted:beta=1/8,turnover=0,length=2^11", 1 << 13);
  const cost others[] = {cost_on("planted:beta=1/8,turnover=0,length=2^11", 1 << 17),
                         cost_on("planted:beta=1/8,turnover=0,length=2^16", 1 << 17)};
  assert_true(small.nodes >= 5);
  for (size_t i = 0; i < FID_COUNT_OF(others); i++)
    assert_true(others[i].nodes < 1.1 * small.nodes && others[i].words < 1.25 * small.words);
  const cost changing = cost_on("planted:beta=1/8,turnover=0.9", 1 << 16);
  assert_in_range(changing.most_nodes, 4, 4 * 8 - 1);
  assert_in_range(changing.most_words, 1, 22 * changing.most_nodes + 64);
}

TEST(probes_are_linear_in_the_inverse_threshold) {
  static const char *const pairs[][2] = {
      {"planted:alpha=1/8,beta=1/8,length=4096", "planted:alpha=1/64,beta=1/64,length=4096"},
      {"planted:alpha=1/256,beta=1/8,length=4096", "planted:alpha=1/256,beta=1/64,length=4096"}};
  for (size_t i = 0; i < FID_COUNT_OF(pairs); i++) {
    const cost few = cost_on(pairs[i][0], 1 << 14), many = cost_on(pairs[i][1], 1 << 14);
    assert_in_range(few.most_nodes, 1, 4 * 8 + 4);
    assert_in_range(many.most_nodes, 1, 4 * 64 + 7);
    assert_true(many.words > 3 * few.words && many.words < 12 * few.words);
  }
}

/* The range holds 64 of a quadruple's rarest candidates, once each. Their subtree passes the
 * limit of β = 1/2 by its size, and only the order of the list rules it out. */
TEST(a_large_beta_stops_at_the_first_candidates) {
  uint64_t string[256];
  for (uint64_t i = 0; i < FID_COUNT_OF(string); i++)
    string[i] = i < 64 ? 0 : i;
  const majority_detail detail = {.base.alpha = fid_fraction_from(1, 128)};
  const fid_input input = {256, 255, string, 256, NULL, 0, &detail};
  fid_structure *structure = build("range-majority", &input);
  const uint64_t args[] = {127, 190, fid_fraction_from(1, 2)};
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  fid_probe_reset_events();
  expect_ok(fid_probe(structure, "beta-majority", args, &answer, &counts, &error), &error);
  assert_false(answer.found);
  assert_int_equal(fid_probe_events("majority.node"), 4);
  fid_free(structure);
}

static void expect_mechanisms(const char *spec, const fid_input *input, size_t draws,
                              const char *const *events) {
  fid_structure *structure = build(spec, input);
  probe_queries(structure, input, "majority", draws);
  for (; *events != NULL; events++)
    if (fid_probe_events(*events) == 0)
      fail_because("no query of %s reached %s", spec, *events);
  fid_free(structure);
}

#define EVENTS(...) ((const char *const[]){__VA_ARGS__, NULL})

TEST(queries_reach_each_mechanism) {
  dataset data = string_of("planted-points", 4000, 1 << 16);
  expect_mechanisms("range-majority", &data.input, 100,
                    EVENTS("majority.short", "majority.quadruple", "majority.node",
                           "majority.predecessor", "veb.summary"));
  expect_mechanisms("range-majority-compact", &data.input, 100,
                    EVENTS("majority.short", "majority.candidate"));
  expect_mechanisms("range-majority-scan", &data.input, 10,
                    EVENTS("majority.short", "majority.counters"));
  dataset_free(&data);
}

/* Runs of rare symbols fill a bucket each, and one symbol takes up the rest. */
TEST(crowded_buckets_go_through_the_van_emde_boas_tree) {
  enum { N = 1 << 17, RUN = 300 };
  static uint64_t string[N];
  for (uint64_t i = 0; i < 40 * RUN; i++)
    string[i] = 1 + i / RUN;
  fid_input input = {N, 63, string, N, NULL, 0, NULL};
  fid_structure *structure = build("range-majority-compact", &input);
  fid_probe_reset_events();
  for (uint64_t a = 0; a < 41 * RUN; a += 7) {
    const uint64_t args[] = {a, a + 64 + a % 500};
    fid_answer answer;
    fid_probe_counts counts;
    fid_error error;
    expect_ok(fid_probe(structure, "majority", args, &answer, &counts, &error), &error);
    expect_same(answer, by_definition(string, args[0], args[1], 1, 2));
    expect_same(ask(structure, "majority", args[0], args[1]), answer);
  }
  assert_true(fid_probe_events("majority.crowded") > 1000);
  assert_true(fid_probe_events("majority.coded") > 0);
  fid_free(structure);
}

TEST(the_scan_of_a_large_alphabet_uses_misra_gries) {
  dataset data = string_of("planted:alpha=1/64,fill=1/8", 80000, UINT64_C(1) << 32);
  fid_structure *structure = build("range-majority-scan", &data.input);
  fid_structure *indexed = build("range-majority-compact", &data.input);
  uint64_t found = 0;
  for (uint64_t a = 0; a < 60000; a += 3001) {
    const fid_answer answer = ask(structure, "majority", a, a + 9000);
    expect_same(answer, ask(indexed, "majority", a, a + 9000));
    found += answer.found;
  }
  assert_true(found >= 5);
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  fid_probe_reset_events();
  expect_ok(fid_probe(structure, "majority", (const uint64_t[]){0, 9000}, &answer, &counts, &error),
            &error);
  assert_int_equal(fid_probe_events("majority.misra-gries"), 1);
  fid_free(structure);
  fid_free(indexed);
  dataset_free(&data);
}

static double entropy_of(const fid_input *input) {
  uint64_t *counts = calloc(input->max_value + 1, sizeof *counts);
  assert_non_null(counts);
  double entropy = 0;
  for (uint64_t i = 0; i < input->n; i++)
    counts[input->values[i]]++;
  for (uint64_t i = 0; i < input->n; i++)
    entropy += log2((double)input->n / (double)counts[input->values[i]]) / (double)input->n;
  free(counts);
  return entropy;
}

/* The string takes at most 2 (H0 + 1) bits a symbol and the occurrences about H0 + 3. */
TEST(the_compact_structure_follows_the_entropy) {
  enum { N = 50000 };
  for (uint64_t kept = 1; kept <= 64; kept *= 8) {
    dataset data = string_of("zipf:alpha=1/32", N, 500);
    uint64_t *string = (uint64_t *)data.input.values;
    for (uint64_t i = 0; i < N; i++)
      string[i] *= i % kept == 0;
    fid_structure *structure = build("range-majority-compact", &data.input);
    assert_int_equal(part_bits(structure, "wavelet trees"), 0);
    assert_true((double)fid_total_bits(structure) < N * (3 * entropy_of(&data.input) + 7));
    fid_free(structure);
    dataset_free(&data);
  }
}

TEST(malformed_inputs_are_refused) {
  static const char *const specs[] = {"range-majority", "range-majority-compact",
                                      "range-majority-scan", "sdsl-wt"};
  const uint64_t values[] = {1, UINT64_C(1) << 32, 1, 2, 9, 8};
  const fid_majority_detail none = {0}, tiny = {fid_fraction_from(1, 1025)};
  const struct {
    fid_input input;
    const char *words;
  } cases[] = {{{2, UINT64_MAX, values, 2, NULL, 0, NULL}, "outside the alphabet"},
               {{2, 1, values + 2, 2, NULL, 0, NULL}, "symbol 2 at index 1"},
               {{2, 9, values + 2, 3, NULL, 0, NULL}, "2n for points"},
               {{2, 9, values + 2, 4, NULL, 0, NULL}, "out of order"},
               {{2, 9, values + 2, 2, NULL, 0, &none}, "not 0/0"},
               {{2, 9, values + 2, 2, NULL, 0, &tiny}, "not 1/1025"}};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++)
    for (size_t j = 0; j < FID_COUNT_OF(cases); j++) {
      fid_error error;
      expect_error(try_build(specs[i], &cases[j].input, &error), FID_BAD_INPUT, &error,
                   cases[j].words);
    }
}

int main(void) {
  fid_error error;
  expect_ok(adapters_add_baselines(&error), &error);
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_range_matches_the_definition),
      cmocka_unit_test(other_settings_match_the_oracle),
      cmocka_unit_test(extreme_thresholds_match_the_oracle),
      cmocka_unit_test(the_most_answers_fit),
      cmocka_unit_test(lists_hold_the_candidates_by_falling_frequency),
      cmocka_unit_test(the_formula_of_the_thesis_misses_the_level),
      cmocka_unit_test(the_skewed_tree_follows_the_gamma_code),
      cmocka_unit_test(probes_do_not_grow_with_n_or_the_range),
      cmocka_unit_test(probes_are_linear_in_the_inverse_threshold),
      cmocka_unit_test(a_large_beta_stops_at_the_first_candidates),
      cmocka_unit_test(queries_reach_each_mechanism),
      cmocka_unit_test(crowded_buckets_go_through_the_van_emde_boas_tree),
      cmocka_unit_test(the_scan_of_a_large_alphabet_uses_misra_gries),
      cmocka_unit_test(the_compact_structure_follows_the_entropy),
      cmocka_unit_test(malformed_inputs_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
