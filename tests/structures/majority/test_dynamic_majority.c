/* The dynamic structures beyond conformance: their invariants, mechanisms, settings and space. */
#include <stdlib.h>

#include "fidbench/updates.h"
#include "problems/updates/replay.h"
#include "structures/core/structure.h"
#include "structures/majority/dynamic/dynamic.h"
#include "tests/support/check.h"

static bool update(fid_structure *structure, const char *op, uint64_t a, uint64_t b, uint64_t c) {
  fid_error error;
  bool changed;
  expect_ok(fid_update(structure, fid_find_kernel(structure, op), (const uint64_t[]){a, b, c},
                       &changed, &error),
            &error);
  return changed;
}

/* The stream of `fidbench verify` if `shares` is NULL. */
static stream draw_for(const fid_structure *structure, const fid_input *input, const char *shares,
                       size_t count) {
  fid_error error;
  oracle truth;
  mix parsed;
  stream steps;
  const problem *kind = problem_find(structure->spec.adapter->problem, &error);
  expect_ok(oracle_open(&truth, kind, input, &error), &error);
  if (shares != NULL)
    expect_ok(mix_parse(kind, shares, &parsed, &error), &error);
  expect_ok(shares != NULL
                ? stream_draw(&steps, &truth, &parsed, count, 1, &error)
                : stream_draw_trial(&steps, &truth, structure->kernels, count, 1, &error),
            &error);
  oracle_close(&truth);
  return steps;
}

static replay_probes run_stream(fid_structure *structure, const fid_input *input,
                                const char *shares, size_t count, size_t period) {
  fid_error error;
  stream steps = draw_for(structure, input, shares, count);
  replay_probes probes = {.period = period};
  fid_probe_reset_events();
  expect_ok(replay_check(structure, &steps, &probes, &error), &error);
  stream_free(&steps);
  return probes;
}

static void expect_reached(const char *const *events) {
  for (; *events != NULL; events++)
    if (fid_probe_events(*events) == 0)
      fail_because("nothing reached %s", *events);
}

/* ---- Invariants ---- */

/* Definition 3.9.1, and Lemma 3.9.7 with β = α/4. The alphabet is below 64. */
static void check_subtree(const fid_forest *forest, fid_tree tree, bool is_root, uint32_t *above) {
  uint32_t counts[64] = {0};
  assert_in_range(tree.weight, is_root ? 0 : fid_tree_unit(tree.height) / 2,
                  2 * fid_tree_unit(tree.height) - 1);
  for (uint32_t i = 0; tree.height == 0 && i < tree.weight; i++)
    counts[fid_leaf_of(forest, tree)->colours[i]]++;
  const fid_tree_node *node = tree.height > 0 ? fid_node_of(forest, tree) : NULL;
  for (uint32_t i = 0; node != NULL && i < node->degree; i++)
    check_subtree(forest, fid_child_of(node, tree, i), false, counts);
  for (size_t colour = 0; colour < 64; colour++)
    above[colour] += counts[colour];
  if (node == NULL)
    return;
  assert_in_range(node->degree, 2, FID_TREE_DEGREE);
  assert_int_equal(node->ends[node->degree - 1], tree.weight);
  if (!fid_tree_has_list(forest, tree))
    return;
  const fid_colour_count *listed = fid_pool_at(&forest->lists, node->list.number);
  for (uint32_t i = 0; i < node->list.length; i++) {
    assert_int_equal(listed[i].count, counts[listed[i].colour]);
    counts[listed[i].colour] = 0;
  }
  for (size_t colour = 0; colour < 64; colour++)
    assert_in_range(counts[colour], 0, node->list.most_unlisted);
  assert_in_range(4 * node->list.most_unlisted, 0,
                  fid_majority_limit(forest->shape.alpha, tree.weight));
}

TEST(weights_and_lists_keep_their_bounds) {
  static const char *const datasets[] = {"zipf:alpha=1/2", "planted-points:alpha=1/4,bits=9"};
  for (size_t d = 0; d < FID_COUNT_OF(datasets); d++) {
    dataset data = generate("range-majority", datasets[d], 3000, 63, 1);
    fid_structure *structure = build("range-majority-dynamic", &data.input);
    stream steps = draw_for(structure, &data.input, NULL, 6000);
    fid_error error;
    replay run;
    expect_ok(replay_open(&run, structure, &steps, &error), &error);
    for (size_t i = 0; i < steps.count; i++) {
      expect_ok(replay_step(&run, i, &error), &error);
      const fid_dynamic_majority *majority = fid_instance(structure);
      uint32_t counts[2][64] = {{0}};
      if (i % 37 != 0)
        continue;
      check_subtree(&majority->forest, majority->line.by_coordinate, true, counts[0]);
      check_subtree(&majority->forest, majority->line.by_colour, true, counts[1]);
      assert_memory_equal(counts[0], counts[1], sizeof counts[0]);
    }
    stream_free(&steps);
    fid_free(structure);
    dataset_free(&data);
  }
}

/* ---- Mechanisms ---- */

TEST(a_trial_reaches_every_mechanism) {
  static const char *const datasets[] = {"planted", "planted-points"};
  for (size_t d = 0; d < FID_COUNT_OF(datasets); d++) {
    dataset data = generate("range-majority", datasets[d], 3000, 999, 1);
    fid_structure *structure = build("range-majority-dynamic", &data.input);
    run_stream(structure, &data.input, NULL, 2500, 1);
    expect_reached((const char *const[]){
        "majority.list-expired", "majority.list-kept", "majority.list-read", "majority.leaf-scan",
        "majority.range-count", "majority.split", "majority.merge", "majority.taller",
        "majority.global-rebuild", d == 0 ? "majority.relabel" : "majority.parallel-search",
        d == 0 ? "majority.symbol-moved" : NULL, NULL});
    fid_free(structure);
    dataset_free(&data);
  }
}

/* With β = α/4, a list of weight w outlives αw/8 updates, and w is at least 128. */
TEST(lists_are_rebuilt_lazily_and_low_levels_are_skipped) {
  dataset data = generate("range-majority", "planted-points:alpha=1/2", 40000, 999, 1);
  fid_structure *structure = build("range-majority-dynamic", &data.input);
  run_stream(structure, &data.input, "insert=4,delete=4,majority=1", 4000, 1);
  expect_reached((const char *const[]){"majority.list-expired", "majority.levels-skipped", NULL});
  assert_in_range(fid_probe_events("majority.list-expired"), 1,
                  fid_probe_events("majority.list-kept") / 32);
  fid_free(structure);
  dataset_free(&data);
}

/* A colour that no list has grows, spread evenly, until it is a majority of everything. */
TEST(a_new_colour_is_reported_from_the_insertion_that_makes_it_a_majority) {
  enum { N = 7000, NEW = N };
  uint64_t *symbols = calloc(N, sizeof *symbols);
  for (uint64_t i = 0; i < N; i++)
    symbols[i] = i;
  const fid_majority_detail detail = {fid_fraction_from(1, 8)};
  const fid_input input = {N, NEW, symbols, N, NULL, 0, &detail};
  fid_structure *structure = build("range-majority-dynamic", &input);
  for (uint64_t added = 1; added <= N / 7 + 2; added++) {
    assert_true(update(structure, "insert", added * 2654435761 % N, NEW, 0));
    assert_int_equal(ask(structure, "majority", 0, UINT64_MAX).found, added > N / 7);
  }
  fid_free(structure);
  free(symbols);
}

TEST(a_root_with_one_child_gives_way_to_it) {
  dataset data = generate("range-majority", "planted", 60, 9, 1);
  fid_structure *structure = build("range-majority-dynamic", &data.input);
  run_stream(structure, &data.input, "delete=4,majority=1", 80, 1);
  expect_reached((const char *const[]){"majority.shorter", NULL});
  fid_free(structure);
  dataset_free(&data);
}

TEST(the_plane_rebuilds_subtrees_and_counts_on_lines) {
  dataset data = generate("grid-majority", "planted-plane", 1000, 99, 1);
  fid_structure *structure = build("range-majority-grid-dynamic", &data.input);
  run_stream(structure, &data.input, NULL, 1500, 1);
  expect_reached((const char *const[]){"majority.partial-rebuild", "majority.global-rebuild",
                                       "majority.line", "majority.list-expired",
                                       "majority.range-count", NULL});
  fid_free(structure);
  dataset_free(&data);
}

/* ---- Settings and extremes ---- */

TEST(other_settings_agree_with_the_oracle) {
  static const struct {
    const char *problem, *spec, *dataset;
    uint64_t n, max_colour;
  } cases[] = {
      {"range-majority", "range-majority-dynamic:search=bisect,ratio=3",
       "planted-points:alpha=2/3,bits=6", 5000, 3},
      {"range-majority", "range-majority-dynamic:ratio=12", "planted:alpha=1/3", 5000, UINT32_MAX},
      {"range-majority", "range-majority-dynamic:lists=eager", "planted", 600, 99},
      {"range-majority", "range-majority-dynamic:lists=unpruned", "planted:alpha=1/64", 1500, 999},
      {"range-majority", "range-majority-dynamic-scan", "planted-points", 5000, UINT32_MAX},
      {"grid-majority", "range-majority-grid-dynamic:search=bisect",
       "planted-plane:alpha=1/3,bits=3", 1500, 5},
      {"grid-majority", "range-majority-grid-scan", "planted-space:bits=4", 4000, UINT32_MAX}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = generate(cases[i].problem, cases[i].dataset, cases[i].n, cases[i].max_colour, 2);
    check_against_oracle(cases[i].spec, &data.input, 64);
    dataset_free(&data);
  }
}

TEST(more_colours_than_a_census_holds_are_counted_in_shares) {
  dataset data = generate("range-majority", "planted:alpha=1/1024,fill=1/8", 30000, UINT32_MAX, 1);
  fid_structure *structure = build("range-majority-dynamic", &data.input);
  run_stream(structure, &data.input, "modify=1,majority=1", 24, 1);
  expect_reached((const char *const[]){"majority.census-divided", NULL});
  fid_free(structure);
  dataset_free(&data);
}

TEST(a_query_is_not_an_update) {
  dataset data = generate("range-majority", "planted", 10, 9, 1);
  fid_structure *structure = build("range-majority-dynamic", &data.input);
  fid_error error;
  expect_error(fid_update(structure, fid_find_kernel(structure, "majority"),
                          (const uint64_t[]){0, 1}, NULL, &error),
               FID_BAD_INPUT, &error, "a query, not an update");
  fid_free(structure);
  dataset_free(&data);
}

/* ---- Space ---- */

static uint64_t bits_now(fid_structure *structure) {
  fid_error error;
  expect_ok(fid_recount(structure, &error), &error);
  return fid_total_bits(structure);
}

/* Points in increasing order are the worst case for the range tree's balance. */
TEST(space_follows_the_points_up_and_down) {
  static const struct {
    const char *spec;
    uint64_t columns, most, bits_per_point;
  } cases[] = {{"range-majority-dynamic", 1, 40000, 640},
               {"range-majority-dynamic", 2, 40000, 640},
               {"range-majority-grid-dynamic", 3, 4000, 8000}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const uint64_t origin[] = {0, 0, 0}, most = cases[i].most, columns = cases[i].columns;
    const fid_input input = {1, 99, origin, columns, NULL, 0, NULL};
    fid_structure *structure = build(cases[i].spec, &input);
    for (uint64_t x = 1; x < most; x++)
      assert_true(update(structure, "insert", x, x % 100, x % 7));
    assert_in_range(bits_now(structure), 128 * most, cases[i].bits_per_point * most);
    for (uint64_t x = most; x-- > most / 20;)
      assert_true(update(structure, "delete", x, x % 100, 0));
    assert_in_range(bits_now(structure), 1, 2 * cases[i].bits_per_point * most / 20);
    fid_free(structure);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(weights_and_lists_keep_their_bounds),
      cmocka_unit_test(a_trial_reaches_every_mechanism),
      cmocka_unit_test(lists_are_rebuilt_lazily_and_low_levels_are_skipped),
      cmocka_unit_test(a_new_colour_is_reported_from_the_insertion_that_makes_it_a_majority),
      cmocka_unit_test(a_root_with_one_child_gives_way_to_it),
      cmocka_unit_test(the_plane_rebuilds_subtrees_and_counts_on_lines),
      cmocka_unit_test(other_settings_agree_with_the_oracle),
      cmocka_unit_test(more_colours_than_a_census_holds_are_counted_in_shares),
      cmocka_unit_test(a_query_is_not_an_update),
      cmocka_unit_test(space_follows_the_points_up_and_down),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
