/* Building from words: in the library, and in each structure that takes them. */
#include <stdlib.h>

#include "harness/adapters.h"
#include "structures/core/set_form.h"
#include "structures/core/structure.h"
#include "tests/support/check.h"

/* The answers come from the keys, and the words are gone before the first query. */
static void expect_same_from_words(const char *spec, const fid_input *keys) {
  fid_error error;
  fid_converted words;
  expect_ok(fid_as_words(keys, UINT64_MAX, &words, &error), &error);
  fid_structure *from_keys = build(spec, keys), *from_words = build(spec, &words.input);
  free(words.block);
  assert_int_equal(fid_total_bits(from_words), fid_total_bits(from_keys));
  oracle truth;
  expect_ok(oracle_open(&truth, problem_find("set", &error), keys, &error), &error);
  for (const problem_op *op = truth.problem->ops; op->name != NULL; op++) {
    if (fid_find_kernel(from_words, op->name) == NULL)
      continue;
    workload loads[2];
    expect_ok(workload_edges(&loads[0], &truth, op, &error), &error);
    expect_ok(workload_draw(&loads[1], &truth, op, 100, 1, &error), &error);
    for (size_t i = 0; i < FID_COUNT_OF(loads); i++) {
      expect_ok(verify_workload(from_words, &loads[i], VERIFY_ANSWERS, &error), &error);
      workload_free(&loads[i]);
    }
  }
  oracle_close(&truth);
  fid_free(from_keys);
  fid_free(from_words);
}

static void expect_same_on_every_shape(const char *spec) {
  static const struct {
    const char *generator;
    uint64_t n, universe;
  } shapes[] = {{"uniform", 0, 1},         {"uniform", 1, 1},        {"uniform", 64, 64},
                {"uniform", 30, 63},       {"uniform", 30, 65},      {"uniform", 0, 5000},
                {"uniform", 3, 70001},     {"uniform", 4096, 8192},  {"uniform", 9000, 9001},
                {"clustered", 900, 70001}, {"runs", 20000, 1 << 16}, {"runs", 500, 100003}};
  for (size_t i = 0; i < FID_COUNT_OF(shapes); i++) {
    dataset data = generate("set", shapes[i].generator, shapes[i].n, shapes[i].universe - 1, i);
    expect_same_from_words(spec, &data.input);
    dataset_free(&data);
  }
}

TEST(words_give_the_structure_that_keys_give) {
  fid_error error;
  expect_ok(adapters_add_baselines(&error), &error);
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if ((fid_adapter_at(i)->flags & (FID_TAKES_WORDS | FID_REFERENCE)) == FID_TAKES_WORDS)
      expect_same_on_every_shape(fid_adapter_at(i)->name);
  static const char *const others[] = {
      "bitvector:t=11",        "rrr:block=63,group=1", "rrr:block=7,group=4",    "rrr:block=64",
      "succincter:t=1,leaf=8", "succincter:leaf=64",   "succincter:branching=4", "elias-fano"};
  for (size_t i = 0; i < FID_COUNT_OF(others); i++)
    expect_same_on_every_shape(others[i]);
}

/* ASan sees any read past the second word. */
TEST(build_bits_ignores_what_follows_the_last_bit) {
  static const char *const specs[] = {"bitvector", "rrr", "succincter", "sorted-array"};
  const uint64_t words[] = {0x15, UINT64_MAX};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++)
    for (uint64_t length = 64; length <= 128; length += 16) {
      fid_structure *set;
      fid_error error;
      expect_ok(fid_build_bits(specs[i], words, length, &set, &error), &error);
      assert_int_equal(ask(set, "rank", UINT64_MAX, 0).value, 3 + length - 64);
      assert_int_equal(ask(set, "select", 2, 0).value, 4);
      assert_int_equal(ask(set, "rank0", UINT64_MAX, 0).value, 61);
      fid_free(set);
    }
}

TEST(bad_words_are_refused) {
  const uint64_t word = 0x15;
  fid_structure *set;
  fid_error error;
  expect_error(fid_build_bits("rrr", &word, 0, &set, &error), FID_BAD_INPUT, &error, "one bit");
  expect_error(fid_build_bits("rrr", NULL, 9, &set, &error), FID_BAD_INPUT, &error, "its words");
  expect_error(fid_build_bits("rrrr", &word, 9, &set, &error), FID_BAD_INPUT, &error, "rrr");
  assert_null(set);
  const fid_input miscounted = fid_input_of_words(&word, 2, 9);
  expect_error(try_build("rrr", &miscounted, &error), FID_BAD_INPUT, &error, "3 ones, and n is 2");
  const fid_input too_short = fid_input_of_words(&word, 3, 3);
  expect_error(try_build("rrr", &too_short, &error), FID_BAD_INPUT, &error, "universe 0..3");
}

static bool was_given_words;

static fid_status note_form(fid_builder *builder, const fid_input *input, void **self) {
  (void)builder;
  (void)self;
  was_given_words = fid_set_words(input) != NULL;
  assert_int_equal(input->n, 3);
  assert_int_equal(input->value_count, was_given_words ? 0 : 3);
  if (was_given_words) {
    assert_int_equal(fid_set_words(input)[0], 0x15);
  } else {
    assert_null(input->detail);
    assert_memory_equal(input->values, ((const uint64_t[]){0, 2, 4}), 3 * sizeof(uint64_t));
  }
  return FID_OK;
}

static fid_status build_with_flags(uint32_t flags, const fid_input *input, uint64_t memory_limit,
                                   fid_error *error) {
  fid_adapter adapter = *fid_find_adapter("sorted-array", error);
  adapter.build = note_form;
  adapter.flags = flags;
  const fid_options options = {.memory_limit = memory_limit};
  fid_structure *set;
  const fid_status status =
      fid_build(&(fid_spec){.adapter = &adapter}, input, &options, &set, error);
  fid_free(set);
  return status;
}

TEST(flags_choose_the_form) {
  const uint64_t words[8] = {0x15};
  const fid_input forms[] = {set_input((const uint64_t[]){0, 2, 4}, 3, 511),
                             fid_input_of_words(words, 3, 511)};
  fid_error error;
  for (size_t as_words = 0; as_words < 2; as_words++) {
    expect_ok(build_with_flags(0, &forms[as_words], 24, &error), &error);
    assert_false(was_given_words);
    expect_ok(build_with_flags(FID_TAKES_WORDS, &forms[as_words], 64, &error), &error);
    assert_true(was_given_words);
    expect_ok(build_with_flags(FID_TAKES_WORDS | FID_TAKES_KEYS, &forms[as_words], 0, &error),
              &error);
    assert_int_equal(was_given_words, as_words);
  }
  expect_error(build_with_flags(0, &forms[1], 23, &error), FID_NO_MEMORY, &error,
               "3 keys needs 24 bytes");
  expect_error(build_with_flags(FID_TAKES_WORDS, &forms[0], 63, &error), FID_NOT_APPLICABLE, &error,
               "64 bytes");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(words_give_the_structure_that_keys_give),
      cmocka_unit_test(build_bits_ignores_what_follows_the_last_bit),
      cmocka_unit_test(bad_words_are_refused),
      cmocka_unit_test(flags_choose_the_form),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
