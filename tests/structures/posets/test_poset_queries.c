/* Listing, the joint closure and reduction, and transitive relations. */
#include <inttypes.h>

#include "structures/posets/joint/joint.h"
#include "structures/posets/listing/listing.h"
#include "tests/support/component.h"

static const char *const GRAPHS[] = {"three-layer",
                                     "three-layer:p=0.08",
                                     "three-layer:p=0.97",
                                     "chain",
                                     "chain:paths=2",
                                     "random-dag",
                                     "random-dag:degree=1",
                                     "random-dag:degree=60",
                                     "random-digraph",
                                     "random-digraph:degree=1",
                                     "layered:layers=30,p=0.2",
                                     "layered:layers=5"};

static const char *const SETTINGS[] = {"", ":bicliques=all", ":bicliques=none",
                                       ":bicliques=all,smallest=2,sparsity=9,gamma=60",
                                       ":bicliques=all,gamma=3,pool=1,sparsity=1.2"};

/* A list is compared by its digest. */
static void check_every_query(const fid_structure *built, const char *op_name,
                              const oracle *truth) {
  const problem_op *op = problem_find_op(truth->problem, op_name, &(fid_error){""});
  const fid_kernel *kernel = fid_find_kernel(built, op_name);
  const uint64_t n = truth->input->n;
  for (uint64_t query = 0; query < (op->arity == 1 ? n : n * n); query++) {
    const uint64_t args[] = {query % n, query / n};
    if (!same_answer(fid_query(built, kernel, args), oracle_answer(truth, op, args)))
      fail_because("wrong on %s %" PRIu64 " %" PRIu64, op_name, args[0], args[1]);
  }
}

static void check_everywhere(const char *name, const char *const *ops) {
  for (size_t i = 0; i < FID_COUNT_OF(GRAPHS); i++) {
    dataset data = graph_of(GRAPHS[i], 150 + i);
    oracle truth;
    fid_error error;
    expect_ok(oracle_open(&truth, problem_find("poset", &error), &data.input, &error), &error);
    for (size_t k = 0; k < FID_COUNT_OF(SETTINGS); k++) {
      char spec[96];
      snprintf(spec, sizeof spec, "%s%s", name, SETTINGS[k]);
      fid_structure *built = build(spec, &data.input);
      for (const char *const *op = ops; *op != NULL; op++)
        check_every_query(built, *op, &truth);
      fid_free(built);
    }
    oracle_close(&truth);
    dataset_free(&data);
  }
}

TEST(every_list_is_right) {
  check_everywhere("poset-listing",
                   (const char *[]){"predecessors", "successors", "precedes", NULL});
  check_small_inputs("poset-listing:bicliques=all,smallest=2,sparsity=16");
}

TEST(every_relation_is_right) {
  check_everywhere("poset-joint", (const char *[]){"relation", NULL});
  check_small_inputs("poset-joint:bicliques=all,smallest=2,sparsity=16");
}

static void expect_reached(const char *spec, const char *op, const char *const *events) {
  dataset data = graph_of("layered:layers=30,p=0.2", 300);
  fid_structure *built = build(spec, &data.input);
  probe_queries(built, &data.input, op, 3000);
  for (; *events != NULL; events++)
    if (fid_probe_events(*events) == 0)
      fail_because("%s never reached '%s'", op, *events);
  fid_free(built);
  dataset_free(&data);
}

TEST(each_mechanism_is_reached) {
  const char *const listing[] = {"listing column", "listing row", "listing own biclique",
                                 "listing sparse", NULL};
  expect_reached("poset-listing:bicliques=all", "predecessors", listing);
  expect_reached("poset-listing:bicliques=all", "successors", listing);
  expect_reached("poset-joint:bicliques=all", "relation",
                 (const char *[]){"joint same biclique", "joint stored trit",
                                  "joint implied by the upper half", "joint sparse pair", NULL});
}

/* A stretch is 64 entries of up to 33 bits, and 64 slots of two words at most. Returns the words
 * read for each reported element, over every third list. */
static double check_listing_steps(const fid_input *graph, uint64_t to_start) {
  enum { FOR_EACH = 33 + 16 + 24 };
  fid_structure *built = build("poset-listing:bicliques=all", graph);
  uint64_t words = 0, items = 0;
  for (uint64_t query = 0; query < 2 * graph->n; query += 3) {
    const char *op = query % 2 ? "predecessors" : "successors";
    const uint64_t vertex = query / 2;
    fid_sink sink = {0};
    fid_answer answer;
    fid_probe_counts counts;
    fid_error error;
    fid_find_kernel(built, op)->list(fid_instance(built), &vertex, &sink);
    fid_probe_reset_events();
    expect_ok(fid_probe(built, op, &vertex, &answer, &counts, &error), &error);
    assert_true(fid_probe_events("listing column") + fid_probe_events("listing row") <= sink.count);
    assert_true(counts.words <= to_start + FOR_EACH * sink.count);
    words += counts.words;
    items += sink.count;
  }
  fid_free(built);
  return (double)words / (double)items;
}

TEST(no_step_of_a_listing_comes_up_empty) {
  for (size_t i = 0; i < FID_COUNT_OF(GRAPHS); i++) {
    dataset data = graph_of(GRAPHS[i], 700);
    check_listing_steps(&data.input, 64);
    dataset_free(&data);
  }
}

/* Two layers, joined in complete blocks of the largest side and by scattered edges. Each of those
 * tends to be alone in its stretch, which is the dearest way to report an element. */
TEST(scattered_edges_beside_wide_bicliques_stay_within_the_bound) {
  enum { HALF = 1024, N = 2 * HALF, SIDE = FID_LISTING_MOST_SIDE, DEGREE = SIDE + 5 };
  static uint64_t offsets[N + 1], heads[HALF * DEGREE];
  rng random = rng_seeded(1, "scattered edges");
  uint64_t count = 0;
  for (uint64_t a = 0; a < N; offsets[++a] = count)
    for (uint64_t i = 0; a < HALF && i < DEGREE; i++)
      heads[count++] = HALF + (i < SIDE ? a - a % SIDE + i : rng_below(&random, HALF));
  const fid_input blocks = {.n = N,
                            .max_value = N - 1,
                            .values = heads,
                            .value_count = count,
                            .offsets = offsets,
                            .group_count = N};
  dataset usual = graph_of("three-layer", 700);
  /* Half of the rows are empty, so a start may meet a select that scans as far as it can. */
  const uint64_t to_start = 64 + FID_SELECT_MAX_WORDS(FID_EF_DEFAULT_T);
  assert_true(check_listing_steps(&blocks, to_start) > 3 * check_listing_steps(&usual.input, 64));
  dataset_free(&usual);
}

static uint64_t bits_of(const char *spec, const fid_input *graph) {
  fid_structure *built = build(spec, graph);
  const uint64_t bits = fid_total_bits(built);
  fid_free(built);
  return bits;
}

TEST(sizes_beat_the_plain_structures) {
  dataset sparse = graph_of("random-dag:degree=1", 4000), dense = graph_of("three-layer", 1500);
  assert_true(bits_of("poset-listing", &sparse.input) <
              1.25 * (double)bits_of("poset-adjacency", &sparse.input));
  assert_true(2 * bits_of("poset-listing", &dense.input) <
              bits_of("poset-square-matrix", &dense.input));
  assert_true(bits_of("poset-joint:bicliques=all", &dense.input) <
              0.85 * (double)bits_of("poset-separate:bicliques=all", &dense.input));
  dataset_free(&sparse);
  dataset_free(&dense);
}

TEST(every_group_of_trits_is_read_back) {
  for (unsigned group = 0; group < FID_TRIT_GROUP_VALUES; group++) {
    const uint8_t byte = fid_trit_group_byte(group);
    unsigned read = 0;
    for (uint64_t i = 0; i < FID_TRITS_PER_BYTE; i++)
      read = 3 * read + fid_trit_get(&byte, i);
    assert_int_equal(read, group);
  }
}

/* Bit a * n + b says whether a is related to b. */
static bool is_transitive(unsigned relation, unsigned n) {
  for (unsigned a = 0; a < n; a++)
    for (unsigned b = 0; b < n; b++)
      if ((relation >> (a * n + b) & 1) &&
          (relation >> b * n & ~(relation >> a * n) & fid_low_mask(n)) != 0)
        return false;
  return true;
}

static void check_relation(const char *spec, unsigned relation, unsigned n) {
  uint64_t offsets[5] = {0}, heads[16], count = 0;
  for (unsigned a = 0; a < n; offsets[++a] = count)
    for (unsigned b = 0; b < n; b++)
      if (relation >> (a * n + b) & 1)
        heads[count++] = b;
  fid_structure *built = build(spec, &(fid_input){.n = n,
                                                  .max_value = n - 1,
                                                  .values = heads,
                                                  .value_count = count,
                                                  .offsets = offsets,
                                                  .group_count = n});
  for (unsigned pair = 0; pair < n * n; pair++)
    if (ask(built, "related", pair / n, pair % n).value != (relation >> pair & 1))
      fail_because("relation %#x on %u elements is wrong at pair %u", relation, n, pair);
  fid_free(built);
}

/* Their numbers are sequence A006905 of the OEIS. */
TEST(every_transitive_relation_of_up_to_four_elements) {
  static const unsigned HOW_MANY[] = {1, 2, 13, 171, 3994};
  for (unsigned n = 1; n <= 4; n++) {
    unsigned count = 0;
    for (unsigned relation = 0; relation < 1U << n * n; relation++)
      if (is_transitive(relation, n)) {
        check_relation("poset", relation, n);
        check_relation("poset:bicliques=all,smallest=2,sparsity=16", relation, n);
        count++;
      }
    assert_int_equal(count, HOW_MANY[n]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_list_is_right),
      cmocka_unit_test(every_relation_is_right),
      cmocka_unit_test(each_mechanism_is_reached),
      cmocka_unit_test(no_step_of_a_listing_comes_up_empty),
      cmocka_unit_test(scattered_edges_beside_wide_bicliques_stay_within_the_bound),
      cmocka_unit_test(sizes_beat_the_plain_structures),
      cmocka_unit_test(every_group_of_trits_is_read_back),
      cmocka_unit_test(every_transitive_relation_of_up_to_four_elements),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
