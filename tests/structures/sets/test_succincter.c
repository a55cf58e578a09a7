/* `succincter` at settings other than its defaults, its mechanisms and its space. */
#include <gmp.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "problems/set/set.h"
#include "structures/core/arena.h"
#include "structures/sets/succincter/succincter.h"
#include "tests/support/check.h"

#define BIT(position) (UINT64_C(1) << (position))

/* A set that is built from left to right. */
typedef struct key_list {
  uint64_t *keys;
  uint64_t n, universe;
} key_list;

static key_list with_room_for(uint64_t keys) {
  const key_list list = {calloc(keys + 1, sizeof(uint64_t)), 0, 0};
  assert_non_null(list.keys);
  return list;
}

static fid_input input_of(const key_list *list) {
  return set_input(list->keys, list->n, list->universe - 1);
}

static void append_run(key_list *list, uint64_t length, uint64_t ones) {
  for (uint64_t i = 0; i < ones; i++)
    list->keys[list->n++] = list->universe + i;
  list->universe += length;
}

/* Exactly `ones` of the next `length` positions, chosen at random. */
static void append_random(key_list *list, uint64_t length, uint64_t ones) {
  for (; length > 0; length--, list->universe++)
    if (fid_mix(list->universe + ones * BIT(40) + 1) % length < ones) {
      list->keys[list->n++] = list->universe;
      ones--;
    }
}

/* Stretches of many lengths and densities, so that splits are often far from even. */
static key_list patchwork(uint64_t universe) {
  key_list list = with_room_for(universe);
  for (uint64_t draw = universe; list.universe < universe;) {
    draw = fid_mix(draw + 1);
    const uint64_t length = fid_min(1 + draw % BIT(draw >> 60 & 15), universe - list.universe);
    const uint64_t few = length >> (draw >> 32) % 6 * 3;
    append_random(&list, length, (draw >> 40 & 1) != 0 ? few / 2 : length - few / 2);
  }
  return list;
}

static void check_list(const char *spec, key_list list, size_t draws) {
  const fid_input input = input_of(&list);
  check_against_oracle(spec, &input, draws);
  free(list.keys);
}

static const char *spec_of(unsigned depth, const char *settings) {
  static char spec[80];
  snprintf(spec, sizeof spec, "succincter:t=%u,%s", depth, settings);
  return spec;
}

/* ---- Answers ---- */

TEST(every_setting_agrees_with_the_oracle) {
  static const struct {
    const char *settings;
    unsigned deepest;
  } families[] = {
      {"leaf=8", 12},
      {"split=table", 11},
      {"leaf=16,precision=8", 11},
      {"leaf=32,precision=11", 10},
      {"leaf=64", 9},
      {"leaf=8,branching=4", 11},
      {"leaf=16,branching=4,precision=9", 10},
  };
  for (unsigned i = 0; i < FID_COUNT_OF(families); i++)
    for (unsigned depth = 1 + i % 3; depth + 2 < families[i].deepest; depth += 3)
      check_list(spec_of(depth, families[i].settings), patchwork(20011 + 37 * depth), 100);
  check_list("succincter:t=11", patchwork(3 * BIT(15) + 1234), 300);
  check_list("succincter:t=11,split=table", patchwork(BIT(15) + 1234), 100);
}

TEST(every_incomplete_length_agrees_with_the_oracle) {
  for (uint64_t universe = 1; universe <= 130; universe++)
    check_list(universe % 5 == 0 ? "succincter:t=3,leaf=8,branching=4" : "succincter:t=4,leaf=8",
               patchwork(universe), 16);
}

/* Every block of 16 bits, so every spill that a node with two leaves can be given. */
TEST(every_small_block_is_decoded) {
  key_list list = with_room_for(BIT(19));
  for (; list.universe < BIT(20); list.universe++)
    if ((list.universe / 16 >> list.universe % 16 & 1) != 0)
      list.keys[list.n++] = list.universe;
  const fid_input input = input_of(&list);
  fid_structure *set = build("succincter:t=1,leaf=8,precision=8", &input);
  const fid_kernel *select = fid_find_kernel(set, "select");
  for (uint64_t i = 0; i < list.n; i++)
    assert_int_equal(fid_query(set, select, &i).value, list.keys[i]);
  fid_free(set);
  free(list.keys);
}

/* A block that is complete at one depth is an incomplete last block at the next. */
TEST(a_block_has_the_same_code_from_both_encoders) {
  key_list list = patchwork(4096);
  const fid_input input = input_of(&list);
  fid_structure *complete = build("succincter:t=8", &input),
                *last = build("succincter:t=9", &input);
  const fid_succincter *a = fid_instance(complete), *b = fid_instance(last);
  assert_int_equal(a->directory.block_count, 1);
  assert_int_equal(b->directory.block_count, 0);
  assert_in_range(a->payload_bits, 1024, 4096);
  assert_int_equal(a->payload_bits, b->payload_bits);
  assert_memory_equal(a->payload, b->payload, fid_ceil_div(a->payload_bits, 8));
  fid_free(complete);
  fid_free(last);
  free(list.keys);
}

/* Every pair of labels for the halves of a block: both tails, and their joins with the row. */
TEST(every_split_of_a_node_is_encoded) {
  enum { HALF = 128 };
  key_list list = with_room_for(HALF * (HALF + 1) * (HALF + 1));
  for (uint64_t left = 0; left <= HALF; left++)
    for (uint64_t right = 0; right <= HALF; right++) {
      append_run(&list, HALF, left);
      append_run(&list, HALF, right);
    }
  const fid_input input = input_of(&list);
  for (unsigned i = 0; i < 2; i++) {
    fid_structure *set = build(spec_of(2, i == 0 ? "leaf=64" : "leaf=64,precision=8"), &input);
    for (uint64_t half = 0, rank = 0; half * HALF < list.universe; half++) {
      assert_int_equal(ask(set, "rank", half * HALF, 0).value, rank);
      rank += half % 2 == 0 ? half / 2 / (HALF + 1) : half / 2 % (HALF + 1);
    }
    fid_free(set);
  }
  free(list.keys);
}

TEST(every_split_of_an_incomplete_node_is_encoded) {
  enum { LEFT = 64, RIGHT = 45 };
  for (uint64_t left = 0; left <= LEFT; left++)
    for (uint64_t right = left % 5; right <= RIGHT; right += 5) {
      key_list list = with_room_for(LEFT + RIGHT);
      append_random(&list, LEFT, left);
      append_random(&list, RIGHT, right);
      const fid_input input = input_of(&list);
      fid_structure *set = build("succincter", &input);
      for (uint64_t i = 0; i < list.n; i++)
        assert_int_equal(ask(set, "select", i, 0).value, list.keys[i]);
      fid_free(set);
      free(list.keys);
    }
}

TEST(the_universe_may_pass_32_bits) {
  key_list list = with_room_for(9000);
  append_run(&list, BIT(32) - 5000, 3);
  append_random(&list, 10000, 5000);
  append_run(&list, BIT(20), 0);
  append_random(&list, 777, 400);
  const fid_input input = input_of(&list);
  fid_structure *set = build("succincter:t=8,leaf=64", &input);
  for (uint64_t i = 0; i < list.n; i++) {
    assert_int_equal(ask(set, "select", i, 0).value, list.keys[i]);
    assert_int_equal(ask(set, "rank", list.keys[i], 0).value, i);
    if (i + 1 < list.n && list.keys[i + 1] > list.keys[i] + 1)
      assert_int_equal(ask(set, "select0", list.keys[i] - i, 0).value, list.keys[i] + 1);
  }
  fid_free(set);
  free(list.keys);
}

/* ---- Mechanisms ---- */

static uint64_t events_of(const fid_structure *set, const char *op, uint64_t argument,
                          const char *event) {
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  fid_probe_reset_events();
  expect_ok(fid_probe(set, op, &argument, &answer, &counts, &error), &error);
  return fid_probe_events(event);
}

TEST(a_query_decodes_one_path) {
  key_list list = with_room_for(BIT(15));
  while (list.universe < BIT(15))
    append_random(&list, 16, 3 + fid_mix(list.n) % 11);
  const fid_input input = input_of(&list);
  static const char *const ops[] = {"rank", "select", "select0", "member"};
  for (unsigned depth = 1; depth <= 8; depth++) {
    fid_structure *binary = build(spec_of(depth, "leaf=8"), &input);
    fid_structure *four_way = build(spec_of(depth, "leaf=8,branching=4"), &input);
    for (uint64_t i = 0; i < 64; i++) {
      const char *op = ops[i % FID_COUNT_OF(ops)];
      const uint64_t argument = fid_mix(i) % fid_min(list.n, list.universe - list.n);
      assert_int_equal(events_of(binary, op, argument, "spill-tree node"), depth);
      assert_int_equal(events_of(four_way, op, argument, "spill-tree node"), depth - 1);
      assert_int_equal(events_of(four_way, op, argument, "succincter four-way node"), 1);
    }
    fid_free(binary);
    fid_free(four_way);
  }
  free(list.keys);
}

TEST(tails_runs_incomplete_nodes_and_wide_leaves_are_reached) {
  key_list list = with_room_for(1024);
  append_run(&list, 1024, 512);
  append_random(&list, 512 + 64 + 5, 300);
  const fid_input input = input_of(&list);
  fid_structure *set = build("succincter:t=5,leaf=32,split=table", &input);
  assert_int_equal(events_of(set, "rank", 700, "succincter tail"), 1);
  assert_int_equal(events_of(set, "rank", 700, "spill-tree incomplete node"), 0);
  assert_int_equal(events_of(set, "rank", 700, "succincter run"), 1);
  assert_int_equal(events_of(set, "rank", 1024 + 30, "leaf peel"), 2);
  assert_int_equal(events_of(set, "rank", input.max_value, "spill-tree incomplete node"), 2);
  assert_int_equal(events_of(set, "rank", input.max_value, "succincter short piece"), 1);
  fid_free(set);
  free(list.keys);
}

/* A few items far apart, among many more superblocks than a sample stride. */
static key_list clumps(bool value) {
  key_list list = with_room_for(BIT(19));
  static const uint64_t gaps[] = {0, 1, 0, 3000, 2, 0, 0, 0, 2500, 40000, 1, 9000, 200000, 7};
  for (size_t i = 0; i < FID_COUNT_OF(gaps); i++) {
    const uint64_t items = i == 6 ? 1500 : 1;
    append_run(&list, gaps[i], value ? 0 : gaps[i]);
    append_run(&list, items, value ? items : 0);
  }
  return list;
}

TEST(select_reads_a_bounded_number_of_words_across_gaps) {
  for (unsigned value = 0; value < 2; value++) {
    key_list list = clumps(value);
    const fid_input input = input_of(&list);
    fid_structure *set = build("succincter:t=1,leaf=8", &input);
    const probe_summary reads = probe_queries(set, &input, value ? "select" : "select0", 3000);
    assert_true(fid_probe_events("directory long run") > 0);
    assert_true(fid_probe_events("directory superblock search") > 0);
    assert_in_range(reads.most.words, 1, 32);
    fid_free(set);
    check_allocation_failures("succincter:t=1,leaf=8,branching=4", &input);
    free(list.keys);
  }
}

/* ---- Space ---- */

/* Whether 2^(bits - 2) <= C(length, ones). */
static bool within_two_bits(uint64_t bits, uint64_t length, uint64_t ones) {
  mpz_t count;
  mpz_init(count);
  mpz_bin_uiui(count, length, ones);
  const uint64_t floor_log2 = mpz_sizeinbase(count, 2) - 1;
  mpz_clear(count);
  assert_true(bits >= floor_log2);
  return bits <= floor_log2 + 2;
}

/* Measures the blocks as they lie in the payload. */
static uint64_t oversized_blocks(const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  const fid_succincter *set = fid_instance(structure);
  const fid_block_directory *directory = &set->directory;
  uint64_t oversized = 0;
  for (uint64_t block = 0; block < directory->block_count; block++) {
    const fid_block_entry entry = fid_directory_entry(directory, block);
    const fid_extent after = fid_directory_before(directory, block >> FID_SUPERBLOCK_LOG,
                                                  block % FID_SUPERBLOCK_BLOCKS + 1);
    oversized +=
        !within_two_bits(after.bits - entry.before.bits, directory->block_length, entry.ones);
  }
  oversized += !within_two_bits(set->payload_bits - directory->total.bits,
                                (input->max_value + 1) % directory->block_length,
                                input->n - directory->total.ones);
  assert_in_range(part_bits(structure, "payload"), set->payload_bits, set->payload_bits + 192);
  fid_free(structure);
  return oversized;
}

/* A block for each label up to half the length, at this stride, and then an incomplete block. */
static key_list blocks_by_label(uint64_t length, uint64_t stride) {
  key_list list = with_room_for(length * (length / stride / 2 + 2));
  for (uint64_t label = 0; label <= length / 2; label += stride)
    append_run(&list, length, label);
  append_random(&list, length - 3, length / 3);
  return list;
}

TEST(a_block_is_within_two_bits_of_its_count) {
  for (unsigned depth = 1; depth <= 10; depth++) {
    const uint64_t length = BIT(4 + depth);
    key_list list = blocks_by_label(length, length <= 1024 ? 1 : length * length / BIT(20) + 1);
    const fid_input input = input_of(&list);
    assert_int_equal(oversized_blocks(spec_of(depth, "split=table"), &input), 0);
    if (depth == 6) {
      assert_int_equal(oversized_blocks("succincter:t=7,leaf=8,split=table", &input), 0);
      assert_int_equal(oversized_blocks("succincter:t=4,leaf=64,split=table", &input), 0);
      assert_int_equal(oversized_blocks("succincter:t=5,branching=4,split=table", &input), 0);
      assert_true(oversized_blocks("succincter:t=6,precision=8,split=table", &input) > 0);
    }
    free(list.keys);
  }
}

enum { LEAF_LEVEL = 4, LEAF = 1 << LEAF_LEVEL };

/* The tables when every label occurs at every level, for leaves of 16 bits. The demand gives the
 * precision, the top level and the budget. */
static fid_split_model model_of_every_label(fid_arena *arena, fid_split_demand demand) {
  static bool occurs[4 << FID_SPLIT_MAX_LEVEL];
  static fid_error error;
  memset(occurs, true, sizeof occurs);
  uint64_t counts[LEAF + 1] = {1};
  for (uint64_t ones = 0; ones < LEAF; ones++)
    counts[ones + 1] = counts[ones] * (LEAF - ones) / (ones + 1);
  demand.piece_level = LEAF_LEVEL;
  demand.occurs = occurs;
  demand.piece_counts = counts;
  const fid_options options = fid_default_options();
  fid_arena_init(arena, &options, &error);
  fid_split_model model;
  expect_ok(fid_split_model_init(&model, &arena->builder, &demand), &error);
  return model;
}

/* As many points as the children need, from the left label's first on, exist and decode to it. */
static void expect_room(const fid_split_model *model, uint64_t length, uint64_t label,
                        uint64_t left_label) {
  const fid_split_node *entry = fid_split_complete(model, length, label);
  const fid_spill_node node = fid_count_tree_root(model, 0, 0, length, label);
  const fid_spill_fork fork = fid_count_tree_children(model, &node, left_label);
  const uint64_t first =
      entry->spills *
      fid_quantile_least_share(&model->bell, fid_split_scale(entry), label, left_label);
  const fid_u128 last =
      first +
      ((fid_u128)(fork.left.spills * fork.right.spills) << fid_spill_foreign_bits(fork.own_bits)) -
      1;
  if (entry->bits < FID_SPILL_WINDOW || fork.own_bits > entry->bits ||
      last >> FID_SPILL_WINDOW >= entry->spills ||
      fid_split_computed_left(model, entry, label, first) != left_label ||
      fid_split_computed_left(model, entry, label, (uint64_t)last) != left_label)
    fail_because("no room at length %" PRIu64 " for %" PRIu64 " of %" PRIu64, length, left_label,
                 label);
}

/* Every split of every label up to 1,024 bits, and of about 100 labels at each greater length. */
static void check_computed_level(const fid_split_model *model, uint64_t length, double slack) {
  const uint64_t stride = length <= 1024 ? 1 : length / 100 | 1;
  for (uint64_t label = FID_BELL_LEAST_LABEL; label <= length - FID_BELL_LEAST_LABEL;
       label += stride) {
    const fid_split_node *entry = fid_split_complete(model, length, label);
    assert_true(fid_split_is_computed(entry));
    const uint64_t nodes = (length >> (FID_BELL_LEAST_LEVEL - 1)) - 1;
    assert_true(entry->bits + log2(entry->spills) - log2_binomial(length, label) <
                slack * (double)nodes);
    for (uint64_t left = fid_split_least_label(length / 2, label);
         left <= fid_min(label, length / 2); left++)
      expect_room(model, length, label, left);
  }
}

TEST(every_computed_split_has_room_and_little_to_spare) {
  static const struct {
    fid_split_demand demand;
    double slack; /* bits per computed node */
  } cases[] = {{{.precision = 15, .top_level = 15, .positions = BIT(28)}, 0.1},
               {{.precision = 15, .top_level = 11, .positions = BIT(40)}, 0.1},
               {{.precision = 8, .top_level = 12, .positions = 1}, 2}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_arena arena;
    const fid_split_model model = model_of_every_label(&arena, cases[i].demand);
    for (unsigned level = FID_BELL_LEAST_LEVEL; level <= cases[i].demand.top_level; level++)
      check_computed_level(&model, BIT(level), cases[i].slack);
    fid_arena_free(&arena);
  }
}

TEST(every_label_of_every_length_is_within_two_bits) {
  fid_arena arena;
  const fid_split_model model =
      model_of_every_label(&arena, (fid_split_demand){.precision = FID_SPILL_MAX_PRECISION,
                                                      .top_level = FID_SPLIT_MAX_LEVEL,
                                                      .row_budget = UINT64_MAX});
  assert_true((double)arena.live_bytes * 8 < 13.5 * exp2(1.5 * FID_SPLIT_MAX_LEVEL));

  mpz_t count;
  mpz_init(count);
  for (uint64_t length = LEAF; length <= BIT(FID_SPLIT_MAX_LEVEL); length *= 2) {
    mpz_set_ui(count, 1);
    for (uint64_t ones = 0; ones <= length; ones++) {
      const uint64_t floor_log2 = mpz_sizeinbase(count, 2) - 1;
      assert_in_range(fid_block_bits(fid_split_shape(&model, length, ones)), floor_log2,
                      floor_log2 + 2);
      mpz_mul_ui(count, count, length - ones);
      mpz_divexact_ui(count, count, ones + 1);
    }
  }
  mpz_clear(count);
  fid_arena_free(&arena);
}

static double bound_bits(const fid_input *input) {
  const double universe = (double)input->max_value + 1, n = (double)input->n;
  return (lgamma(universe + 1) - lgamma(n + 1) - lgamma(universe - n + 1)) / log(2);
}

TEST(redundancy_halves_with_each_level_and_the_parts_add_up) {
  static const char *const parts[] = {"header",         "payload",      "directory",
                                      "select samples", "split tables", "leaf tables"};
  for (uint64_t one_in = 2; one_in <= 20; one_in *= 10) {
    dataset data = generate("set", "uniform", 2000003 / one_in, 2000002, 1);
    double previous = 0;
    for (unsigned depth = 3; depth <= 7; depth++) {
      fid_structure *set = build(spec_of(depth, "split=table"), &data.input);
      uint64_t total = 0;
      for (size_t i = 0; i < FID_COUNT_OF(parts); i++) {
        assert_true(part_bits(set, parts[i]) > 0);
        total += part_bits(set, parts[i]);
      }
      assert_int_equal(total, fid_total_bits(set));
      assert_true(8 * fid_build_peak_bytes(set) <= 2 * data.input.max_value);
      const double redundancy =
          (double)(total - fid_role_bits(set, FID_TABLE) - part_bits(set, "header")) -
          bound_bits(&data.input);
      if (previous > 0 && (previous < 1.7 * redundancy || previous > 2.3 * redundancy))
        fail_because("t = %u takes redundancy from %.0f to %.0f", depth, previous, redundancy);
      previous = redundancy;
      fid_free(set);
    }
    dataset_free(&data);
  }
}

TEST(computed_splits_replace_the_rows_that_outgrow_the_directory) {
  dataset data = generate("set", "uniform", BIT(22) / 5, BIT(22) - 1, 1);
  fid_structure *shallow = build("succincter:t=4", &data.input);
  fid_structure *deep = build("succincter:t=10", &data.input);
  fid_structure *exact = build("succincter:t=10,split=table", &data.input);
  assert_int_equal(events_of(shallow, "rank", 99999, "succincter computed split"), 0);
  assert_int_equal(events_of(deep, "rank", 99999, "succincter computed split"), 6);
  assert_int_equal(events_of(deep, "select", 99999, "spill-tree node"), 10);
  assert_int_equal(events_of(exact, "rank", 99999, "succincter computed split"), 0);
  assert_true(4 * fid_role_bits(deep, FID_TABLE) < fid_role_bits(exact, FID_TABLE));
  assert_in_range(part_bits(deep, "payload"), part_bits(exact, "payload"),
                  part_bits(exact, "payload") + BIT(22) / 1000);
  fid_free(shallow);
  fid_free(deep);
  fid_free(exact);
  dataset_free(&data);
}

TEST(settings_out_of_reach_are_refused) {
  const fid_input input = set_input(NULL, 0, 99), huge = set_input(NULL, 0, BIT(36));
  fid_error error;
  expect_error(try_build("succincter:t=12", &input, &error), FID_NOT_APPLICABLE, &error, "t=11");
  expect_error(try_build("succincter:leaf=32,branching=4", &input, &error), FID_NOT_APPLICABLE,
               &error, "at most 16 bits");
  expect_error(try_build("succincter", &huge, &error), FID_NOT_APPLICABLE, &error, "memory limit");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_setting_agrees_with_the_oracle),
      cmocka_unit_test(every_incomplete_length_agrees_with_the_oracle),
      cmocka_unit_test(every_small_block_is_decoded),
      cmocka_unit_test(a_block_has_the_same_code_from_both_encoders),
      cmocka_unit_test(every_split_of_a_node_is_encoded),
      cmocka_unit_test(every_split_of_an_incomplete_node_is_encoded),
      cmocka_unit_test(the_universe_may_pass_32_bits),
      cmocka_unit_test(a_query_decodes_one_path),
      cmocka_unit_test(tails_runs_incomplete_nodes_and_wide_leaves_are_reached),
      cmocka_unit_test(select_reads_a_bounded_number_of_words_across_gaps),
      cmocka_unit_test(a_block_is_within_two_bits_of_its_count),
      cmocka_unit_test(every_label_of_every_length_is_within_two_bits),
      cmocka_unit_test(redundancy_halves_with_each_level_and_the_parts_add_up),
      cmocka_unit_test(every_computed_split_has_room_and_little_to_spare),
      cmocka_unit_test(computed_splits_replace_the_rows_that_outgrow_the_directory),
      cmocka_unit_test(settings_out_of_reach_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
