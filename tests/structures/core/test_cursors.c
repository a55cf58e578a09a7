/* The typed queries, the cursors, and the operations `scan` and `skip`. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "structures/core/cursor.h"
#include "structures/core/set_form.h"
#include "tests/support/check.h"

static fid_error error;

static const char *const native[] = {"elias-fano",
                                     "gap-planes",
                                     "gap-planes:t=10",
                                     "shuffled-buckets",
                                     "bitvector",
                                     "bitvector:t=11",
                                     "hybrid",
                                     "hybrid:t=6",
                                     "partitioned:layout=parts",
                                     "partitioned:layout=parts,gaps=learned,t=0",
                                     "partitioned:layout=gaps"};
/* With rank and select, with select alone, and with succ alone. */
static const char *const derived[] = {"sorted-array", "liang-zhou-select", "succ-only"};

/* `sorted-array` with one operation. */
static int register_succ_only(void **state __attribute__((unused))) {
  static fid_kernel table[2];
  static const fid_kernel_set kernels = {.by_isa = {table}};
  static fid_adapter adapter;
  adapter = *fid_find_adapter("sorted-array", &error);
  table[0] = *fid_kernel_named(adapter.kernels->by_isa[FID_PORTABLE], "succ");
  adapter.name = "succ-only";
  adapter.kernels = &kernels;
  return fid_register(&adapter, &error) != FID_OK;
}

static uint64_t rank_of(const fid_input *keys, uint64_t x) {
  uint64_t low = 0;
  for (uint64_t high = keys->n; low < high;)
    if (keys->values[(low + high) / 2] < x)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

static void expect_key(fid_answer got, const fid_input *keys, uint64_t rank) {
  assert_int_equal(got.found, rank < keys->n);
  assert_int_equal(got.value, rank < keys->n ? keys->values[rank] : 0);
}

/* One random move of about `stride` keys from `rank`. Returns where the cursor must then be. */
static uint64_t move(fid_cursor *cursor, const fid_input *keys, uint64_t rank, uint64_t stride,
                     rng *random) {
  const uint64_t kind = rng_below(random, 64), step = rng_below(random, 2 * stride);
  if (kind < 4) {
    expect_key(fid_cursor_next(cursor), keys, rank + 1);
    return fid_min(rank + 1, keys->n);
  }
  if (kind < 6) {
    uint64_t *read = malloc(step * sizeof *read + 1);
    const size_t count = fid_cursor_read(cursor, read, step);
    assert_int_equal(count, fid_min(step, keys->n - rank));
    assert_true(count == 0 || memcmp(read, keys->values + rank, count * sizeof *read) == 0);
    free(read);
    return rank + count;
  }
  if (kind == 6 && rng_below(random, 8) == 0) {
    expect_key(fid_cursor_jump(cursor, step), keys, step);
    return fid_min(step, keys->n);
  }
  const uint64_t near = kind == 7 ? rank - step : rank + step;
  const uint64_t x = near < keys->n ? keys->values[near] + rng_below(random, 3) - 1
                     : kind % 2     ? UINT64_MAX
                                    : rng_between(random, 0, keys->max_value);
  expect_key(fid_cursor_seek(cursor, x), keys, rank_of(keys, x));
  return rank_of(keys, x);
}

static fid_status wander(const fid_input *given, const char *name, void *spec, fid_error *why) {
  static unsigned turn;
  fid_spec parsed;
  fid_structure *set;
  fid_cursor *cursor;
  const fid_options options = {.isa = (fid_isa)(turn++ % (fid_best_isa() + 1)),
                               .memory_limit = UINT64_C(1) << 22};
  FID_TRY(fid_parse_spec(spec, &parsed, why));
  if (fid_build(&parsed, given, &options, &set, why) != FID_OK)
    return FID_OK;
  FID_TRY(fid_cursor_open(set, &cursor, why));
  fid_converted listed;
  FID_TRY(fid_as_keys(given, UINT32_MAX, &listed, why));
  const fid_input *keys = &listed.input;
  rng random = rng_seeded(1, name);
  uint64_t rank = 0;
  for (uint64_t stride = 1; stride <= fid_min(keys->n + 1, 256); stride *= 4)
    for (uint64_t moves = fid_min(200, 8 + 4 * keys->n); moves > 0; moves--)
      rank = move(cursor, keys, rank, stride, &random);
  free(listed.block);
  fid_cursor_close(cursor);
  fid_free(set);
  return FID_OK;
}

static void wander_everywhere(const char *const *specs, size_t count) {
  const problem *sets = problem_find("set", &error);
  for (size_t i = 0; i < count; i++) {
    expect_ok(sets->small_inputs(wander, (void *)specs[i], &error), &error);
    expect_ok(visit_generated_inputs(sets, 1, wander, (void *)specs[i], &error), &error);
  }
}

TEST(native_cursors_follow_the_keys) {
  wander_everywhere(native, FID_COUNT_OF(native));
}

TEST(derived_cursors_follow_the_keys) {
  wander_everywhere(derived, FID_COUNT_OF(derived));
}

static void expect_whole_scan(const char *text, const fid_input *keys) {
  uint64_t *read = malloc(keys->n * sizeof *read);
  for (fid_options options = {.memory_limit = UINT32_MAX}; options.isa <= fid_best_isa();
       options.isa++) {
    fid_spec spec;
    fid_structure *set;
    fid_cursor *cursor;
    expect_ok(fid_parse_spec(text, &spec, &error), &error);
    expect_ok(fid_build(&spec, keys, &options, &set, &error), &error);
    expect_ok(fid_cursor_open(set, &cursor, &error), &error);
    assert_int_equal(fid_cursor_read(cursor, read, keys->n), keys->n);
    assert_int_equal(memcmp(read, keys->values, keys->n * sizeof *read), 0);
    fid_cursor_close(cursor);
    fid_free(set);
  }
  free(read);
}

/* Enough keys for buckets with narrow tops, ties, the widest rests, and both mean sizes. */
TEST(shuffled_buckets_of_every_kind_are_scanned) {
  static const uint64_t universes[] = {UINT64_C(1) << 24, UINT64_C(3) << 30, UINT64_C(1) << 40,
                                       UINT64_C(25) << 35, UINT64_MAX};
  for (size_t k = 0; k < FID_COUNT_OF(universes); k++) {
    dataset data = generate("set", "uniform", 30000, universes[k], 1);
    expect_whole_scan("shuffled-buckets", &data.input);
    dataset_free(&data);
  }
  dataset data = generate("set", "uniform", 40000, UINT64_C(1) << 31, 1);
  fid_structure *set = build("shuffled-buckets", &data.input);
  expect_whole_scan("shuffled-buckets:t=9", &data.input);
  probe_queries(set, &data.input, "scan", 100);
  assert_true(fid_probe_events("shuffled-tied-order") > 0);
  fid_free(set);
  dataset_free(&data);
}

/* The share of `seeks`, each `stride` keys on, after which the cursor holds a block. */
static double share_in_blocks(fid_cursor *cursor, const fid_input *keys, uint64_t stride) {
  uint64_t in_blocks = 0, seeks = 0;
  for (uint64_t i = 0; i < keys->n; i += stride, seeks++) {
    expect_key(fid_cursor_seek(cursor, keys->values[i]), keys, i);
    in_blocks += cursor->span > 0;
  }
  return (double)in_blocks / (double)seeks;
}

TEST(short_seeks_search_decoded_blocks_and_long_ones_decode_nothing) {
  dataset data = generate("set", "uniform", 20000, 99999, 1);
  for (size_t i = 0; i < FID_COUNT_OF(native); i++) {
    fid_structure *set = build(native[i], &data.input);
    fid_cursor *cursor;
    expect_ok(fid_cursor_open(set, &cursor, &error), &error);
    const bool by_blocks = strncmp(native[i], "bitvector", strlen("bitvector")) != 0;
    assert_int_equal(share_in_blocks(cursor, &data.input, 4) > 0.98, by_blocks);
    assert_true(share_in_blocks(cursor, &data.input, 100) < 0.02);
    assert_int_equal(share_in_blocks(cursor, &data.input, 2) > 0.98, by_blocks);
    fid_cursor_close(cursor);
    fid_free(set);
  }
  dataset_free(&data);
}

static void expect_checked(const char *spec, const char *op, const fid_input *keys, bool offered) {
  fid_spec parsed;
  uint64_t checked = 0;
  const verify_plan plan = {
      .options = fid_default_options(), .draws = 8, .seed = 1, .ops = (const char *[]){op, NULL}};
  expect_ok(fid_parse_spec(spec, &parsed, &error), &error);
  expect_ok(verify_structure(&parsed, keys, &plan, &checked, &error), &error);
  assert_int_equal(checked > 0, offered);
}

TEST(scan_and_skip_are_checked_wherever_they_can_be_derived) {
  dataset data = generate("set", "uniform", 1000, 9999, 1);
  for (size_t i = 0; i < FID_COUNT_OF(derived); i++) {
    expect_checked(derived[i], "scan", &data.input, strcmp(derived[i], "succ-only") != 0);
    expect_checked(derived[i], "skip", &data.input, true);
  }
  expect_checked("elias-fano", "skip", &data.input, true);
  dataset_free(&data);
}

static void expect_same(fid_answer got, fid_answer wanted) {
  assert_true(got.value == wanted.value && got.found == wanted.found);
}

static void expect_typed_calls(const fid_structure *set, uint64_t x) {
  assert_int_equal(fid_rank(set, x), ask(set, "rank", x, 0).value);
  assert_int_equal(fid_rank0(set, x), ask(set, "rank0", x, 0).value);
  assert_int_equal(fid_member(set, x), ask(set, "member", x, 0).value);
  assert_int_equal(fid_count(set, x / 2, x), ask(set, "count", x / 2, x).value);
  expect_same(fid_select(set, x), ask(set, "select", x, 0));
  expect_same(fid_select0(set, x), ask(set, "select0", x, 0));
  expect_same(fid_pred(set, x), ask(set, "pred", x, 0));
  expect_same(fid_succ(set, x), ask(set, "succ", x, 0));
}

TEST(typed_calls_answer_as_the_kernels_do) {
  dataset data = generate("set", "uniform", 300, 999, 1);
  for (size_t i = 0; i <= FID_COUNT_OF(native); i++)
    for (fid_options options = {.memory_limit = UINT32_MAX}; options.isa <= fid_best_isa();
         options.isa++) {
      fid_spec spec;
      fid_structure *set;
      expect_ok(fid_parse_spec(i > 0 ? native[i - 1] : "rrr", &spec, &error), &error);
      expect_ok(fid_build(&spec, &data.input, &options, &set, &error), &error);
      assert_int_equal(set->queries.self == fid_instance(set),
                       i > 0 && strstr(native[i - 1], "layout=gaps") == NULL);
      assert_true(fid_key_count(set) == 300 && fid_max_key(set) == 999);
      for (uint64_t x = UINT64_MAX; x != 1002; x++)
        expect_typed_calls(set, x);
      fid_free(set);
    }
  dataset_free(&data);
}

TEST(a_missing_operation_is_reported) {
  const fid_input keys = set_input((const uint64_t[]){1, 5}, 2, 9);
  fid_structure *set = build("liang-zhou-select", &keys);
  errno = 0;
  assert_false(fid_pred(set, 7).found);
  assert_int_equal(errno, ENOTSUP);
  fid_free(set);
  dataset entries = generate("partial-sums", "log-uniform", 10, 9, 1);
  fid_cursor *cursor;
  set = build("liang-zhou-sums", &entries.input);
  expect_error(fid_cursor_open(set, &cursor, &error), FID_UNSUPPORTED, &error, "has no cursor");
  fid_free(set);
  dataset_free(&entries);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(native_cursors_follow_the_keys),
      cmocka_unit_test(derived_cursors_follow_the_keys),
      cmocka_unit_test(shuffled_buckets_of_every_kind_are_scanned),
      cmocka_unit_test(short_seeks_search_decoded_blocks_and_long_ones_decode_nothing),
      cmocka_unit_test(scan_and_skip_are_checked_wherever_they_can_be_derived),
      cmocka_unit_test(typed_calls_answer_as_the_kernels_do),
      cmocka_unit_test(a_missing_operation_is_reported),
  };
  return cmocka_run_group_tests(tests, register_succ_only, NULL);
}
