/* `hybrid`: each code at its limits, the size of the codes, and the directory's rare paths. */
#include <inttypes.h>

#include "fidbench/words.h"
#include "structures/core/structure.h"
#include "structures/sets/hybrid/hybrid.h"
#include "tests/support/check.h"

enum { LENGTH = 1 << 18, REGION = 1 << 16, CODE_PADDING = FID_HYBRID_LEAD + FID_HYBRID_WINDOW };

static const char *const specs[] = {[6] = "hybrid:t=6", [7] = "hybrid:t=7", [8] = "hybrid:t=8"};

static bool bits[LENGTH];
static uint64_t keys[LENGTH];
static fid_error error;

static fid_input set_of_bits(uint64_t length) {
  uint64_t n = 0;
  for (uint64_t x = 0; x < length; x++)
    if (bits[x])
      keys[n++] = x;
  return set_input(keys, n, length - 1);
}

/* Blocks with each number of marks up to a little past what a code can list. The marks are the
 * minority or the run ends, of either bit, and are spread out or pushed against either end. */
static uint64_t fill_with_every_code(unsigned length) {
  enum { SPREAD, LEFT, RIGHT, PLACINGS };
  bool *block = bits;
  for (unsigned marks = 0; marks <= length / 8 + 3; marks++)
    for (unsigned kind = 0; kind < 4 * PLACINGS; kind++, block += length) {
      const bool inverted = kind & 1, as_runs = kind & 2;
      bool flipped = false;
      for (unsigned i = 0, left = marks; i < length; i++) {
        const bool marked = kind / 4 == SPREAD
                                ? fid_mix((uint64_t)(block - bits) + i) % (length - i) < left
                            : kind / 4 == LEFT ? left > 0 && i % 2 == 1
                                               : length - i < 2 * left;
        left -= marked;
        flipped = as_runs ? flipped != marked : marked;
        block[i] = flipped != inverted;
      }
    }
  return (uint64_t)(block - bits);
}

/* Rank, member and both selects at every position, singly and in a batch, on each instruction set.
 */
static void check_everywhere(const char *spec, uint64_t length) {
  static const char *const ops[] = {"rank", "member", "select", "select0"};
  static uint64_t args[LENGTH], expected[4][LENGTH];
  static fid_answer answers[LENGTH];
  uint64_t counts[4] = {length, length, 0, 0};
  for (uint64_t x = 0; x < length; x++) {
    const unsigned select = bits[x] ? 2 : 3;
    args[x] = x;
    expected[0][x] = counts[2];
    expected[1][x] = bits[x];
    expected[select][counts[select]++] = x;
  }
  const fid_input input = set_of_bits(length);
  fid_structure *set = build(spec, &input);
  for (fid_isa isa = FID_PORTABLE; isa <= fid_best_isa(); isa++)
    for (size_t path = 0; path < 2 * FID_COUNT_OF(ops); path++) {
      const size_t op = path / 2;
      const fid_kernel *kernel = fid_kernel_named(set->spec.adapter->kernels->by_isa[isa], ops[op]);
      (path % 2 == 0 ? kernel->answer : kernel->batch)(set->self, args, counts[op], answers);
      for (uint64_t i = 0; i < counts[op]; i++)
        if (answers[i].value != expected[op][i] || answers[i].found != 1)
          fail_because("%s, instruction set %d: %s %" PRIu64, spec, (int)isa, ops[op], i);
    }
  fid_free(set);
}

TEST(every_code_is_right_at_every_position) {
  for (unsigned t = FID_HYBRID_MIN_T; t <= FID_HYBRID_MAX_T; t++) {
    const uint64_t length = fill_with_every_code(1U << t) - 5;
    check_everywhere(specs[t], length);
    const fid_input input = set_of_bits(length);
    check_against_oracle(specs[t], &input, 700);
  }
}

TEST(queries_reach_every_code) {
  static const char *const ops[] = {"rank", "member", "select", "select0"};
  static const char *const codes[] = {"hybrid-plain", "hybrid-runs", "hybrid-minority",
                                      "hybrid-uniform"};
  const fid_input input = set_of_bits(fill_with_every_code(256));
  fid_structure *set = build("hybrid", &input);
  for (size_t op = 0; op < FID_COUNT_OF(ops); op++) {
    probe_queries(set, &input, ops[op], 1000);
    for (size_t code = 0; code < FID_COUNT_OF(codes); code++)
      assert_true(fid_probe_events(codes[code]) > 0);
  }
  fid_free(set);
}

TEST(each_block_takes_the_shortest_of_its_three_codes) {
  for (unsigned t = FID_HYBRID_MIN_T; t <= FID_HYBRID_MAX_T; t++) {
    const uint64_t block = UINT64_C(1) << t, length = fill_with_every_code(1U << t);
    uint64_t bytes = CODE_PADDING;
    for (uint64_t first = 0; first < length; first += block) {
      uint64_t ones = 0, runs = 0;
      for (uint64_t x = first; x < first + block; x++) {
        ones += bits[x];
        runs += x == first || bits[x] != bits[x - 1];
      }
      bytes += fid_min(fid_min(fid_min(ones, block - ones), fid_max(runs, 2) - 2), block / 8);
    }
    const fid_input input = set_of_bits(length);
    fid_structure *set = build(specs[t], &input);
    assert_int_equal(part_bits(set, "codes"), 64 * fid_ceil_div(bytes, 8));
    fid_free(set);
  }
}

TEST(all_but_the_codes_take_under_twenty_bits_a_block) {
  enum { BLOCKS = 1 << 14 };
  static const char *const parts[] = {"block headers", "directory", "select samples"};
  for (uint64_t n = 1; n < 256 * BLOCKS; n *= 19) {
    dataset data = generate("set", "runs", n, 256 * BLOCKS - 1, n);
    fid_structure *set = build("hybrid", &data.input);
    uint64_t total = 0;
    for (size_t i = 0; i < FID_COUNT_OF(parts); i++)
      total += part_bits(set, parts[i]);
    assert_in_range(total, 37 * BLOCKS / 2, 77 * BLOCKS / 4 + 256);
    fid_free(set);
    dataset_free(&data);
  }
}

/* Whole regions of one bit fill the 16-bit counts, and leave the other bit's samples far apart. */
TEST(select_crosses_uniform_regions) {
  for (unsigned value = 0; value < 2; value++) {
    for (uint64_t x = 0; x < LENGTH; x++)
      bits[x] = (x < 3000 || x >= 3 * REGION + 7) == value;
    check_everywhere("hybrid", LENGTH);
    const fid_input input = set_of_bits(LENGTH);
    fid_structure *set = build("hybrid", &input);
    probe_queries(set, &input, value ? "select" : "select0", 200);
    assert_true(fid_probe_events("hybrid-far-samples") > 0);
    fid_free(set);
  }
}

TEST(words_and_keys_give_the_same_bytes) {
  static uint64_t words[LENGTH / 64];
  const uint64_t length = fill_with_every_code(256) - 70, supers = fid_ceil_div(length, 4096);
  const fid_input input = set_of_bits(length);
  fid_write_words(&input, words);
  fid_structure *from_keys = build("hybrid", &input), *from_words = NULL;
  expect_ok(fid_build_bits("hybrid", words, length, &from_words, &error), &error);
  const fid_hybrid *a = from_keys->self, *b = from_words->self;
  assert_int_equal(a->shape.n, b->shape.n);
  assert_int_equal(part_bits(from_keys, "codes"), part_bits(from_words, "codes"));
  assert_memory_equal(a->codes, b->codes, part_bits(from_keys, "codes") / 8);
  assert_memory_equal(a->headers, b->headers, supers * sizeof *a->headers);
  assert_memory_equal(a->regions, b->regions, part_bits(from_keys, "directory") / 8);
  fid_free(from_keys);
  fid_free(from_words);
}

TEST(a_universe_beyond_the_memory_limit_is_refused) {
  const fid_input input = set_input(NULL, 0, UINT64_MAX);
  expect_error(try_build("hybrid", &input, &error), FID_NOT_APPLICABLE, &error, "block headers");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_code_is_right_at_every_position),
      cmocka_unit_test(queries_reach_every_code),
      cmocka_unit_test(each_block_takes_the_shortest_of_its_three_codes),
      cmocka_unit_test(all_but_the_codes_take_under_twenty_bits_a_block),
      cmocka_unit_test(select_crosses_uniform_regions),
      cmocka_unit_test(words_and_keys_give_the_same_bytes),
      cmocka_unit_test(a_universe_beyond_the_memory_limit_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
