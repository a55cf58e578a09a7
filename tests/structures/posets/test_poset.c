/* Succinct posets: every pair against the oracle, each mechanism reached, and the sizes. */
#include <inttypes.h>
#include <stdlib.h>

#include "problems/poset/poset.h"
#include "structures/core/arena.h"
#include "structures/posets/biclique.h"
#include "structures/posets/poset.h"
#include "tests/support/component.h"

static void check_every_pair(const char *spec, const char *op_name, const oracle *truth) {
  fid_error error;
  const problem_op *op = problem_find_op(truth->problem, op_name, &error);
  fid_structure *built = build(spec, truth->input);
  const fid_kernel *kernel = fid_find_kernel(built, op_name);
  for (uint64_t args[2] = {0, 0}; args[0] < truth->input->n; args[0]++)
    for (args[1] = 0; args[1] < truth->input->n; args[1]++)
      if (fid_query(built, kernel, args).value != op->answer(truth, args).value)
        fail_because("%s is wrong on %s %" PRIu64 " %" PRIu64, spec, op_name, args[0], args[1]);
  fid_free(built);
}

static oracle open_oracle(const fid_input *graph) {
  fid_error error;
  oracle truth;
  expect_ok(oracle_open(&truth, problem_find("poset", &error), graph, &error), &error);
  return truth;
}

TEST(every_pair_is_right) {
  const char *const graphs[] = {"three-layer",         "three-layer:p=0.08",
                                "three-layer:p=0.97",  "chain",
                                "antichain",           "random-dag",
                                "random-dag:degree=1", "random-dag:degree=60",
                                "random-digraph",      "random-digraph:degree=1",
                                "layered:layers=5",    "layered:layers=30,p=0.2",
                                "chain:paths=2"};
  const char *const settings[] = {
      "", ":bicliques=all,map=rank,smallest=2,sparsity=9,gamma=60,block=63",
      ":bicliques=all,gamma=3,pool=1,sparsity=1.2,block=0", ":bicliques=paying"};
  for (size_t i = 0; i < FID_COUNT_OF(graphs); i++) {
    dataset data = graph_of(graphs[i], 185 + i);
    oracle truth = open_oracle(&data.input);
    for (size_t k = 0; k < FID_COUNT_OF(settings); k++) {
      char spec[96];
      snprintf(spec, sizeof spec, "poset%s", settings[k]);
      check_every_pair(spec, k == 0 ? "precedes" : "reaches", &truth);
      snprintf(spec, sizeof spec, "poset-reduction%s", settings[k]);
      check_every_pair(spec, "cover", &truth);
    }
    check_every_pair("poset-matrix", "reaches", &truth);
    check_every_pair("poset-reduction-matrix", "cover", &truth);
    oracle_close(&truth);
    dataset_free(&data);
  }
}

/* The last graph has bicliques with sides above 64, which make an entry longer than a word. */
TEST(every_pair_is_right_in_larger_graphs) {
  const char *const graphs[] = {"three-layer", "chain", "random-dag", "layered:layers=4,p=0.9995"};
  for (size_t i = 0; i < FID_COUNT_OF(graphs); i++) {
    dataset data = graph_of(graphs[i], i == 0 ? 1024 : 600);
    oracle truth = open_oracle(&data.input);
    check_every_pair("poset:bicliques=all", "precedes", &truth);
    check_every_pair("poset-reduction:bicliques=all", "cover", &truth);
    oracle_close(&truth);
    dataset_free(&data);
  }
}

TEST(tiny_graphs_with_bicliques) {
  check_small_inputs("poset:bicliques=all,smallest=2,sparsity=16,gamma=8");
  check_small_inputs(
      "poset-reduction:bicliques=all,smallest=2,sparsity=16,gamma=8,map=rank,block=3");
}

/* 0 -> 1 <-> 2 -> 3, 0 -> 3, 1 -> 1, and 4 alone. */
TEST(the_oracle_on_a_worked_example) {
  const uint64_t offsets[] = {0, 2, 4, 6, 6, 6}, heads[] = {1, 3, 2, 1, 1, 3};
  const fid_input graph = {5, 4, heads, 6, offsets, 5, NULL};
  const char *const reaches[] = {"11110", "01110", "01110", "00010", "00001"};
  const char *const precedes[] = {"01110", "00010", "00010", "00000", "00000"};
  const char *const cover[] = {"01100", "00010", "00010", "00000", "00000"};
  oracle truth = open_oracle(&graph);
  for (uint64_t pair = 0; pair < 25; pair++) {
    const uint64_t a = pair / 5, b = pair % 5, args[] = {a, b};
    assert_int_equal(poset_reaches(&truth, args).value, reaches[a][b] - '0');
    assert_int_equal(poset_precedes(&truth, args).value, precedes[a][b] - '0');
    assert_int_equal(poset_cover(&truth, args).value, cover[a][b] - '0');
  }
  assert_true(truth.problem->bound_bits(&graph) == 6.25);
  oracle_close(&truth);
}

static probe_summary expect_events(const char *spec, const char *op, const char *generator_text,
                                   uint64_t n, const char *const *events) {
  dataset data = graph_of(generator_text, n);
  fid_structure *built = build(spec, &data.input);
  const probe_summary reads = probe_queries(built, &data.input, op, 4000);
  for (; *events != NULL; events++)
    if (fid_probe_events(*events) == 0)
      fail_because("%s on %s never reached %s", spec, generator_text, *events);
  fid_free(built);
  dataset_free(&data);
  return reads;
}

#define EVENTS(...) ((const char *const[]){__VA_ARGS__, NULL})

TEST(queries_reach_every_mechanism_in_constant_time) {
  const char *const *dense = EVENTS("poset stored bit", "poset implied by the upper half",
                                    "poset same biclique", "poset merge");
  const probe_summary reads[] = {
      expect_events("poset:bicliques=all", "precedes", "three-layer", 200, dense),
      expect_events("poset:bicliques=all", "precedes", "three-layer", 1500, dense),
      expect_events("poset-reduction:bicliques=all", "cover", "three-layer", 400, dense),
      expect_events("poset:bicliques=all", "reaches", "chain", 400, EVENTS("poset flattened")),
      expect_events("poset:bicliques=all,map=rank", "reaches", "three-layer", 400,
                    EVENTS("poset map string")),
      expect_events("poset-reduction", "cover", "random-dag", 400,
                    EVENTS("poset stripped", "poset compressed block")),
  };
  /* Decoding a compressed block, as the last case does, reads a binomial for each of its bits. */
  for (size_t i = 0; i < FID_COUNT_OF(reads); i++)
    assert_in_range(reads[i].most.words, 1, i + 1 < FID_COUNT_OF(reads) ? 36 : 36 + 63);
}

static uint64_t layer_count(const fid_structure *built, const fid_input *graph) {
  const fid_poset *poset = fid_instance(built);
  uint64_t count = 0;
  for (uint64_t v = 0; v < graph->n; v++)
    count = fid_max(count, fid_poset_unpack(poset, fid_packed_get(&poset->records, v)).layer + 1);
  return count;
}

TEST(flattening_leaves_at_most_gamma_layers) {
  dataset data = graph_of("chain", 1000);
  for (unsigned height = 1; height <= 40; height += 3) {
    char spec[32];
    snprintf(spec, sizeof spec, "poset:gamma=%u", height);
    fid_structure *built = build(spec, &data.input);
    assert_in_range(layer_count(built, &data.input), height / 2, height);
    fid_free(built);
  }
  dataset_free(&data);
}

/* Element i of a chain lies under element i of one side of a complete bipartite graph, which gives
 * that side as many heights as elements until the chain is stripped. */
TEST(stripping_flattens_what_a_chain_had_spread) {
  enum { SIDE = 40, N = 3 * SIDE };
  static uint64_t offsets[N + 1], heads[N * SIDE];
  uint64_t count = 0;
  for (uint64_t v = 0; v < N; offsets[++v] = count) {
    if (v + 1 < SIDE)
      heads[count++] = v + 1;
    if (v < SIDE)
      heads[count++] = v + SIDE;
    for (uint64_t top = 2 * SIDE; v / SIDE == 1 && top < N; top++)
      heads[count++] = top;
  }
  const fid_input graph = {N, N - 1, heads, count, offsets, N, NULL};
  fid_structure *built = build("poset-reduction:bicliques=all", &graph);
  assert_int_equal(((const fid_poset *)fid_instance(built))->stripped, SIDE);
  assert_int_equal(layer_count(built, &graph), 2);
  assert_true(part_bits(built, "edge arrays") <= 128); /* one biclique takes all the rest */
  fid_free(built);
  oracle truth = open_oracle(&graph);
  check_every_pair("poset-reduction", "cover", &truth);
  oracle_close(&truth);
}

/* A pool of one leaves the greedy search a side of 1, which is less than the lemma promises. */
TEST(find_bipartite_backs_up_the_greedy_search) {
  enum { HALF = 1024, N = 2 * HALF, WORDS = N / 64 };
  static uint64_t rows[N * WORDS];
  static uint32_t slots[N];
  const fid_relation relation = {.order.count = N, .row_words = WORDS, .rows = rows};
  rng random = rng_seeded(1, "dense");
  for (uint32_t x = 0; x < HALF; x++) {
    slots[x] = slots[x + HALF] = UINT32_MAX;
    for (uint32_t y = HALF; y < N; y++)
      if (rng_below(&random, 10) > 0) {
        fid_bit_set(fid_relation_row(&relation, x), y);
        fid_bit_set(fid_relation_row(&relation, y), x);
      }
  }
  fid_error error;
  fid_arena arena;
  const fid_options options = fid_default_options();
  fid_arena_init(&arena, &options, &error);
  fid_bipartite graph;
  expect_ok(fid_bipartite_init(&graph, &arena.builder, &relation), &error);
  fid_bipartite_advance(&graph, 0, HALF, slots);
  fid_bipartite_advance(&graph, HALF, N, slots);
  assert_int_equal(fid_promised_side(N, graph.edges), 2);
  for (uint32_t pool = 1; pool <= 64; pool *= 64) {
    const uint32_t side = fid_find_biclique(&graph, pool, UINT32_MAX);
    fid_remove_biclique(&graph, side);
    assert_in_range(side, pool == 1 ? 2 : 30, pool == 1 ? 2 : 64);
    for (uint32_t pair = 0; pair < side * side; pair++)
      assert_true(fid_bit_get(fid_relation_row(&relation, graph.members[pair / side]),
                              graph.members[side + pair % side]));
  }
  fid_arena_free(&arena);
}

static double bits_per_square(const char *spec, const char *generator_text, uint64_t n) {
  dataset data = graph_of(generator_text, n);
  fid_structure *built = build(spec, &data.input);
  const double bits = (double)fid_total_bits(built);
  fid_free(built);
  dataset_free(&data);
  return bits / (double)(n * n);
}

TEST(sizes_lie_between_the_bound_and_the_matrix) {
  assert_float_equal(bits_per_square("poset-matrix", "three-layer", 1500), 0.505, 0.005);
  assert_float_equal(bits_per_square("poset", "three-layer", 1500), 0.28, 0.03);
  assert_float_equal(bits_per_square("poset-reduction", "three-layer", 1500), 0.28, 0.03);
  assert_true(bits_per_square("poset", "chain", 1500) < 0.27);
  assert_true(bits_per_square("poset-reduction", "chain", 1500) < 0.15);
}

TEST(the_default_is_never_larger_than_with_all_bicliques_or_none) {
  const char *const graphs[] = {"three-layer",   "layered",    "chain",
                                "chain:paths=2", "random-dag", "random-digraph"};
  for (size_t i = 0; i < FID_COUNT_OF(graphs); i++)
    for (uint64_t n = 150; n <= 900; n *= 6) {
      const double chosen = bits_per_square("poset", graphs[i], n);
      assert_true(chosen <= bits_per_square("poset:smallest=262144", graphs[i], n));
      assert_true(chosen <= bits_per_square("poset:bicliques=all", graphs[i], n));
      assert_true(bits_per_square("poset-reduction", graphs[i], n) <=
                  bits_per_square("poset-reduction:smallest=262144", graphs[i], n));
    }
}

/* Compression alone suits one chain, but not two, whose rows are half ones. */
TEST(bicliques_are_taken_where_they_pay) {
  const uint64_t n = 1500;
  assert_true(bits_per_square("poset:bicliques=paying", "chain", n) <
              0.7 * bits_per_square("poset:bicliques=all", "chain", n));
  assert_true(bits_per_square("poset:bicliques=paying", "chain:paths=2", n) <
              0.7 * bits_per_square("poset:bicliques=none", "chain:paths=2", n));
}

/* Corollary 2.4.1: the size follows the components. No search may recurse along the cycle. */
TEST(a_long_cycle_is_one_element) {
  const uint64_t n = 200000;
  dataset data = {0};
  fid_error error;
  uint64_t *offsets, *heads;
  expect_ok(graph_alloc(&data, n, n, UINT64_MAX, &offsets, &heads, &error), &error);
  for (uint64_t v = 0; v < n; v++) {
    heads[v] = (v + 1) % (n - 1);
    offsets[v + 1] = v + 1;
  }
  fid_structure *built = build("poset", &data.input);
  assert_int_equal(((const fid_poset *)fid_instance(built))->elements, 2);
  assert_true(fid_total_bits(built) < 4 * n);
  assert_int_equal(ask(built, "reaches", n - 2, 7).value, 1);
  assert_int_equal(ask(built, "precedes", n - 2, 7).value, 0);
  assert_int_equal(ask(built, "precedes", n - 1, 7).value, 1);
  assert_int_equal(ask(built, "reaches", 7, n - 1).value, 0);
  fid_free(built);
  dataset_free(&data);
}

TEST(bad_graphs_are_refused) {
  const uint64_t heads[] = {1, 2}, fine[] = {0, 1, 2}, decreasing[] = {0, 3, 2};
  fid_error error;
  expect_error(try_build("poset", &(fid_input){2, 1, heads, 2, fine, 2, NULL}, &error),
               FID_BAD_INPUT, &error, "leads to vertex 2");
  expect_error(try_build("poset", &(fid_input){2, 1, heads, 2, decreasing, 2, NULL}, &error),
               FID_BAD_INPUT, &error, "decrease at vertex 1");
  expect_error(try_build("poset-matrix", &(fid_input){2, 1, heads, 2, NULL, 0, NULL}, &error),
               FID_BAD_INPUT, &error, "n + 1 offsets");
  const uint64_t sizes[] = {100000, 300000};
  const char *const reasons[] = {"above the memory limit", "300000 components"};
  for (size_t i = 0; i < FID_COUNT_OF(sizes); i++) {
    dataset data = graph_of("antichain", sizes[i]);
    expect_error(try_build("poset", &data.input, &error), FID_NOT_APPLICABLE, &error, reasons[i]);
    dataset_free(&data);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_pair_is_right),
      cmocka_unit_test(every_pair_is_right_in_larger_graphs),
      cmocka_unit_test(tiny_graphs_with_bicliques),
      cmocka_unit_test(the_oracle_on_a_worked_example),
      cmocka_unit_test(queries_reach_every_mechanism_in_constant_time),
      cmocka_unit_test(flattening_leaves_at_most_gamma_layers),
      cmocka_unit_test(stripping_flattens_what_a_chain_had_spread),
      cmocka_unit_test(find_bipartite_backs_up_the_greedy_search),
      cmocka_unit_test(sizes_lie_between_the_bound_and_the_matrix),
      cmocka_unit_test(the_default_is_never_larger_than_with_all_bicliques_or_none),
      cmocka_unit_test(bicliques_are_taken_where_they_pay),
      cmocka_unit_test(a_long_cycle_is_one_element),
      cmocka_unit_test(bad_graphs_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
