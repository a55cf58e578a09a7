/* γ-, β- and α-nodes, the indexes on top of them, and weak prefix search. */
#include <stdlib.h>

#include "structures/sets/gamma/chunked.h"
#include "tests/support/check.h"

/* ---- Single nodes ---- */

typedef void chunk_check(const uint64_t *keys, unsigned count, rng *random);

/* Keys whose neighbours first differ at the bits `forks`, and are random after that. */
static void make_keys(uint64_t *keys, const unsigned *forks, unsigned first, unsigned end,
                      uint64_t prefix, rng *random) {
  if (end - first == 1) {
    keys[first] = prefix;
    return;
  }
  unsigned top = first;
  for (unsigned i = first; i + 1 < end; i++)
    top = forks[i] < forks[top] ? i : top;
  const uint64_t bit = UINT64_C(1) << (63 - forks[top]), above = prefix & ~(bit | (bit - 1));
  make_keys(keys, forks, first, top + 1, above | (rng_next(random) & (bit - 1)), random);
  make_keys(keys, forks, top + 1, end, above | bit | (rng_next(random) & (bit - 1)), random);
}

/* Gives the leaves first..end-1 the shape numbered `shape`, and returns what is left of that
 * number. Forks are `stride` bits apart at most, so a stride of 1 repeats indices. */
static unsigned shape_forks(unsigned *forks, unsigned first, unsigned end, unsigned shape,
                            unsigned bit, unsigned stride, rng *random) {
  if (end - first == 1)
    return shape;
  const unsigned choices = end - first - 1, split = first + 1 + shape % choices;
  bit += (unsigned)rng_below(random, stride);
  forks[split - 1] = bit;
  shape = shape_forks(forks, first, split, shape / choices, bit + 1, stride, random);
  return shape_forks(forks, split, end, shape, bit + 1, stride, random);
}

/* Numbers below (count - 1)! reach every shape; those that leave a remainder would repeat one. */
static void visit_every_trie_shape(chunk_check *check) {
  static const unsigned catalan[FID_CHUNK] = {1, 1, 2, 5, 14, 42, 132, 429};
  static const struct {
    unsigned first_bit, stride;
  } spreads[] = {{0, 1}, {57, 1}, {20, 3}, {0, 9}};
  rng random = rng_seeded(1, "shapes");
  for (unsigned count = 1, numbers = 1; count <= FID_CHUNK; numbers *= count++)
    for (size_t i = 0; i < FID_COUNT_OF(spreads); i++) {
      unsigned shapes = 0;
      for (unsigned shape = 0; shape < numbers; shape++) {
        unsigned forks[FID_CHUNK] = {0};
        uint64_t keys[FID_CHUNK];
        if (shape_forks(forks, 0, count, shape, spreads[i].first_bit, spreads[i].stride, &random))
          continue;
        make_keys(keys, forks, 0, count, rng_next(&random), &random);
        check(keys, count, &random);
        shapes++;
      }
      assert_int_equal(shapes, catalan[count - 1]);
    }
}

/* A key, or a word that leaves a key's path at a random bit. */
static uint64_t near_key(const uint64_t *keys, unsigned count, rng *random) {
  const uint64_t key = keys[rng_below(random, count)];
  return key ^ fid_low_bits(rng_next(random), (unsigned)rng_below(random, 65));
}

static uint64_t keys_below(const uint64_t *keys, unsigned count, uint64_t x) {
  uint64_t below = 0;
  for (unsigned i = 0; i < count; i++)
    below += keys[i] < x;
  return below;
}

/* The blind search by its definition: keep the keys that agree with x where the rest first fork. */
static uint64_t search_blindly(const uint64_t *keys, unsigned count, uint64_t x) {
  unsigned first = 0, last = count - 1;
  while (first < last) {
    const uint64_t bit = UINT64_C(1) << fid_floor_log2(keys[first] ^ keys[last]);
    while ((keys[first] ^ x) & bit)
      first++;
    while ((keys[last] ^ x) & bit)
      last--;
  }
  return first;
}

enum { QUERIES_A_CHUNK = 64 };

static void check_gamma_nodes(const uint64_t *keys, unsigned count, rng *random) {
  fid_gamma_paper_node paper;
  fid_gamma_hardware_node tails, masks;
  fid_gamma_slow_node slow;
  fid_gamma_paper_make(&paper, keys, count);
  fid_gamma_tails_make(&tails, keys, count);
  fid_gamma_masks_make(&masks, keys, count);
  fid_gamma_slow_make(&slow, keys, count);
  for (unsigned i = 0; i < QUERIES_A_CHUNK; i++) {
    const uint64_t x = near_key(keys, count, random);
    const uint64_t leaf = search_blindly(keys, count, x), rank = keys_below(keys, count, x);
    assert_int_equal(fid_gamma_paper_blind(&paper, count, x), leaf);
    assert_int_equal(fid_gamma_tails_blind(&tails, count, x), leaf);
    assert_int_equal(fid_gamma_masks_blind(&masks, count, x), leaf);
    assert_int_equal(fid_gamma_slow_blind(&slow, count, x), leaf);
    assert_int_equal(fid_gamma_paper_rank(&paper, keys, count, x), rank);
    assert_int_equal(fid_gamma_masks_rank(&masks, keys, count, x), rank);
    assert_int_equal(fid_blind_rank(fid_gamma_slow_blind, &slow, keys, count, x), rank);
  }
}

TEST(gamma_nodes_search_every_shape_of_trie) {
  visit_every_trie_shape(check_gamma_nodes);
}

static void check_signature_nodes(const uint64_t *keys, unsigned count, rng *random) {
  const fid_signer signer = fid_signer_seeded(rng_next(random));
  const fid_beta_node beta = fid_beta_make(&signer, keys, count);
  const fid_alpha_node alpha = fid_alpha_make(&signer, keys, count);
  assert_in_range(beta.tests >> FID_BETA_COUNT_SHIFT, 1, 6);
  for (unsigned i = 0; i < QUERIES_A_CHUNK; i++) {
    const uint64_t x = near_key(keys, count, random);
    assert_in_range(fid_popcount(fid_beta_leaf(&beta, &signer, x)), 1, FID_BETA_LEAF_KEYS);
    assert_int_equal(fid_beta_rank(&beta, &signer, keys, count, x), keys_below(keys, count, x));
    assert_int_equal(fid_alpha_rank(&alpha, &signer, keys, count, x), keys_below(keys, count, x));
  }
}

TEST(signature_nodes_search_every_shape_of_trie) {
  visit_every_trie_shape(check_signature_nodes);
}

/* ---- Whole structures ---- */

enum { N = 4099, DRAWS = 2000 };

static const char *const generators[] = {"uniform", "nested", "runs"};

static void check_on_generators(const char *spec) {
  for (size_t i = 0; i < FID_COUNT_OF(generators); i++) {
    dataset data = generate("set", generators[i], N, UINT64_MAX, 3);
    check_against_oracle(spec, &data.input, 64);
    dataset_free(&data);
  }
}

/* The sizes at which a chunk, a top node or a bucket of the top is just full, or just not. */
static void check_on_sizes(const char *spec) {
  static const uint64_t sizes[] = {0, 1, 8, 9, 40, 41, 72, 73, 520, 521};
  for (size_t i = 0; i < FID_COUNT_OF(sizes); i++) {
    dataset data = generate("set", "uniform", sizes[i], i % 2 ? UINT64_MAX : sizes[i] + 9, 3);
    fid_structure *built = build(spec, &data.input);
    const bool has_keys = fid_find_kernel(built, "pred") != NULL;
    probe_queries(built, &data.input, has_keys ? "pred" : "prefix", 16); /* checks each answer */
    if (sizes[i] == 521)
      check_allocation_failures(spec, &data.input);
    fid_free(built);
    dataset_free(&data);
  }
}

TEST(every_setting_agrees_with_the_oracle) {
  static const char *const specs[] = {"gamma-node:selector=hardware",
                                      "gamma-node:selector=paper",
                                      "gamma-node:search=walk",
                                      "gamma-node:selector=hardware,search=tails",
                                      "gamma-prefix:selector=hardware,search=tails",
                                      "gamma-node:top=fusion",
                                      "gamma-node:top=y-fast",
                                      "gamma-node:top=veb",
                                      "gamma-node:top=gamma",
                                      "beta-node:top=veb,hash-seed=0",
                                      "alpha-node:top=gamma,hash-seed=2^64-1",
                                      "gamma-prefix:search=walk,top=y-fast",
                                      "gamma-prefix:selector=hardware,top=gamma",
                                      "gamma-prefix:selector=paper,top=veb"};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    check_on_generators(specs[i]);
    check_on_sizes(specs[i]);
  }
}

/* Leaves the events of the queries to be read. */
static probe_summary probe(const char *spec, const char *source, uint64_t n, const char *op) {
  dataset data = generate("set", source, n, UINT64_MAX, 5);
  fid_structure *built = build(spec, &data.input);
  const probe_summary summary = probe_queries(built, &data.input, op, DRAWS);
  fid_free(built);
  dataset_free(&data);
  return summary;
}

TEST(a_gamma_node_reads_at_most_two_keys) {
  static const char *const specs[] = {"gamma-node:selector=hardware", "gamma-node:selector=paper",
                                      "gamma-node:search=walk", "gamma-node:top=gamma"};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++)
    for (size_t j = 0; j < FID_COUNT_OF(generators); j++) {
      assert_int_equal(probe(specs[i], generators[j], N, "rank").most.data_words, 1);
      assert_int_equal(probe(specs[i], generators[j], N, "succ").most.data_words, 2);
      const probe_summary pred = probe(specs[i], generators[j], N, "pred");
      assert_int_equal(pred.most.data_words, 2);
      assert_int_equal(pred.most.data_lines, 1);
    }
}

/* A set of one chunk has a top with no keys, which as a tower is never read. */
static void expect_node_words(const char *spec, uint64_t words) {
  dataset data = generate("set", "uniform", 800, UINT64_MAX, 1);
  fid_structure *built = build(spec, &data.input);
  assert_int_equal(part_bits(built, "nodes"), 100 * words * 64);
  fid_free(built);
  dataset_free(&data);
  assert_int_equal(probe(spec, "uniform", FID_CHUNK, "pred").most.index_words, words);
}

TEST(nodes_take_and_read_a_few_words) {
  expect_node_words("gamma-node:top=gamma,selector=paper", 5);
  expect_node_words("gamma-node:top=gamma,selector=hardware", 2);
  expect_node_words("gamma-node:top=gamma,selector=hardware,search=tails", 2);
  expect_node_words("gamma-node:top=gamma,search=walk", 1);
  expect_node_words("beta-node:top=gamma", 2);
  expect_node_words("alpha-node:top=gamma", 3);
}

TEST(the_default_index_is_within_26_bits_a_key) {
  const uint64_t n = 30011;
  dataset data = generate("set", "uniform", n, UINT64_MAX, 1);
  fid_structure *built = build("gamma-node:selector=hardware", &data.input);
  assert_int_equal(fid_role_bits(built, FID_DATA), 64 * n);
  assert_in_range(fid_total_bits(built) - 64 * n, 25 * n, 26 * n);
  fid_free(built);
  dataset_free(&data);
}

TEST(the_selector_follows_the_instruction_set) {
  const fid_input input = set_input((const uint64_t[]){3, 5}, 2, 7);
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec("gamma-node", &spec, &error), &error);
  fid_options options = fid_default_options();
  for (options.isa = FID_PORTABLE; options.isa <= fid_best_isa(); options.isa++) {
    fid_structure *built;
    expect_ok(fid_build(&spec, &input, &options, &built, &error), &error);
    assert_int_equal(part_bits(built, "nodes"), options.isa == FID_PORTABLE ? 5 * 64 : 2 * 64);
    fid_free(built);
  }
  expect_error(try_build("gamma-node:selector=paper,search=masks", &input, &error),
               FID_NOT_APPLICABLE, &error, "use search=tails");
}

TEST(a_rank_is_two_blind_searches_of_three_rounds) {
  uint64_t queries = probe("gamma-node:selector=paper", "uniform", N, "rank").queries;
  assert_int_equal(fid_probe_events("gamma.round"), 6 * queries);
  assert_int_equal(fid_probe_events("selector.repeats") + fid_probe_events("selector.distinct"),
                   2 * queries);
  assert_true(fid_probe_events("selector.repeats") > 0 &&
              fid_probe_events("selector.distinct") > 0);
  assert_true(fid_probe_events("gamma.left_boundary") > 0);
  assert_true(fid_probe_events("gamma.right_boundary") > 0);
  assert_int_equal(fid_probe_events("gamma.gather") + fid_probe_events("gamma.walk"), 0);

  queries = probe("gamma-node:selector=hardware", "uniform", N, "rank").queries;
  assert_int_equal(fid_probe_events("gamma.round"), 6 * queries);
  assert_int_equal(fid_probe_events("gamma.gather"), 2 * queries);

  queries = probe("gamma-node:search=walk", "uniform", N, "rank").queries;
  assert_in_range(fid_probe_events("gamma.walk"), 2 * queries, 14 * queries);
  assert_int_equal(fid_probe_events("gamma.round"), 0);
}

TEST(each_top_is_the_structure_that_it_names) {
  static const char *const reached[][2] = {
      {"gamma-node:top=fusion,selector=paper", "fusion.multiply"},
      {"gamma-node:top=fusion,selector=hardware", "fusion.gather"},
      {"gamma-node:top=y-fast", "y_fast.hit"},
      {"gamma-node:top=veb", "veb.summary"},
      {"gamma-node:top=gamma,search=walk", "gamma.round"}};
  for (size_t i = 0; i < FID_COUNT_OF(reached); i++) {
    probe(reached[i][0], "nested", N, "pred");
    assert_true(fid_probe_events(reached[i][1]) > 0);
  }
}

/* The fallback would hide a broken search, so it must be as rare as chance matches are: one test in
 * 64 of a β-node's 3 or fewer, and one in 512 of an α-node's comparisons of equal lengths. */
static void expect_rare_fallbacks(const char *spec, uint64_t one_in, uint64_t most_keys) {
  uint64_t fallbacks = 0;
  for (size_t i = 0; i < FID_COUNT_OF(generators); i++) {
    const probe_summary pred = probe(spec, generators[i], N, "pred");
    const uint64_t fell_back = fid_probe_events("signature.fallback");
    assert_true(fell_back * one_in < fid_probe_events("signature.confirmed"));
    assert_true(pred.total.data_words <= most_keys * pred.queries);
    fallbacks += fell_back;
  }
  assert_true(fallbacks > 0);
}

TEST(signature_nodes_fall_back_but_rarely) {
  expect_rare_fallbacks("beta-node", 20, 4);
  assert_true(fid_probe_events("beta.test") > 0);
  expect_rare_fallbacks("alpha-node", 100, 3);
  assert_true(fid_probe_events("alpha.hit") > 0 && fid_probe_events("alpha.miss") > 0);
}

/* ---- Weak prefix search ---- */

TEST(weak_prefix_search_keeps_no_keys_but_the_tops) {
  dataset data = generate("set", "nested", N, UINT64_MAX, 1);
  fid_structure *built = build("gamma-prefix:selector=hardware", &data.input);
  assert_int_equal(fid_role_bits(built, FID_DATA), 0);
  assert_true(fid_total_bits(built) < 27 * N);
  assert_null(fid_find_kernel(built, "select"));
  probe_queries(built, &data.input, "prefix", DRAWS);
  assert_true(fid_probe_events("prefix.one_chunk") > 0);
  assert_true(fid_probe_events("prefix.at_head") > 0);
  assert_true(fid_probe_events("prefix.across") > 0);
  fid_free(built);
  dataset_free(&data);
}

/* The paper's index is the nodes and a top over each chunk's first key. Both sets have the same
 * one, and the prefix is that of 48 to 63. */
TEST(only_the_overlap_tells_where_a_prefix_starts) {
  const uint64_t keys[2][FID_CHUNK + 1] = {{0, 32, 33, 34, 35, 36, 37, 38, 62},
                                           {0, 48, 49, 50, 51, 52, 53, 54, 62}};
  const uint64_t starts[2] = {FID_CHUNK, 1};
  fid_structure *built[2];
  for (size_t i = 0; i < 2; i++) {
    const fid_input input = set_input(keys[i], FID_CHUNK + 1, 63);
    built[i] = build("gamma-prefix:selector=paper", &input);
    uint64_t range[2] = {UINT64_MAX, UINT64_MAX};
    fid_sink sink = {.items = range, .capacity = 2};
    fid_find_kernel(built[i], "prefix")
        ->list(fid_instance(built[i]), (const uint64_t[]){48, 60}, &sink);
    assert_int_equal(range[0], starts[i]);
    assert_int_equal(range[1], FID_CHUNK + 1);
  }
  const fid_chunked *first = fid_instance(built[0]), *second = fid_instance(built[1]);
  assert_memory_equal(first->nodes, second->nodes, 2 * first->node_size);
  assert_int_not_equal(first->overlaps[0], second->overlaps[0]);
  fid_free(built[0]);
  fid_free(built[1]);
}

/* The answer is unspecified, but must be a pair of ranks and come from the structure's memory. */
TEST(prefixes_of_no_key_are_safe) {
  rng random = rng_seeded(1, "absent prefixes");
  for (uint64_t n = 0; n < 20; n++) {
    dataset data = generate("set", "uniform", n, UINT64_MAX, 1);
    fid_structure *built = build("gamma-prefix", &data.input);
    for (uint64_t length = 0; length < 70; length++) {
      uint64_t range[2] = {UINT64_MAX, UINT64_MAX};
      fid_sink sink = {.items = range, .capacity = 2};
      fid_find_kernel(built, "prefix")
          ->list(fid_instance(built), (const uint64_t[]){rng_next(&random), length}, &sink);
      assert_true(range[0] <= n && range[1] <= n);
    }
    fid_free(built);
    dataset_free(&data);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(gamma_nodes_search_every_shape_of_trie),
      cmocka_unit_test(signature_nodes_search_every_shape_of_trie),
      cmocka_unit_test(every_setting_agrees_with_the_oracle),
      cmocka_unit_test(a_gamma_node_reads_at_most_two_keys),
      cmocka_unit_test(nodes_take_and_read_a_few_words),
      cmocka_unit_test(the_default_index_is_within_26_bits_a_key),
      cmocka_unit_test(the_selector_follows_the_instruction_set),
      cmocka_unit_test(a_rank_is_two_blind_searches_of_three_rounds),
      cmocka_unit_test(each_top_is_the_structure_that_it_names),
      cmocka_unit_test(signature_nodes_fall_back_but_rarely),
      cmocka_unit_test(weak_prefix_search_keeps_no_keys_but_the_tops),
      cmocka_unit_test(only_the_overlap_tells_where_a_prefix_starts),
      cmocka_unit_test(prefixes_of_no_key_are_safe),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
