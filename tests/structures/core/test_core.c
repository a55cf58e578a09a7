/* The bit primitives, the builder's accounting, CSV tables and the timing path's plumbing. */
#include <linux/perf_event.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "harness/measure/machine/clock.h"
#include "harness/measure/timing/benchmark_shim.h"
#include "structures/components/bits/search.h"
#include "structures/core/arena.h"
#include "tests/support/check.h"

TEST(portable_word_operations_match_bit_loops) {
  rng random = rng_seeded(1, "words");
  for (int trial = 0; trial < 5000; trial++) {
    uint64_t mask = trial == 0 ? UINT64_MAX : rng_next(&random);
    for (int thinning = trial % 5; thinning > 0; thinning--)
      mask &= rng_next(&random);
    const uint64_t word = rng_next(&random);
    uint64_t gathered = 0;
    for (unsigned bit = 0, rank = 0; bit < 64; bit++)
      if (mask >> bit & 1) {
        assert_int_equal(fid_select_in_word(mask, rank), bit);
        gathered |= (word >> bit & 1) << rank++;
      }
    assert_int_equal(fid_gather_bits(word, mask), gathered);
    assert_int_equal(fid_scatter_bits(gathered, mask), word & mask);
  }
}

static fid_builder *open_arena(fid_arena *arena, fid_error *error) {
  fid_arena_init(arena, &(const fid_options){.memory_limit = 1 << 20}, error);
  return &arena->builder;
}

TEST(packed_arrays_hold_every_width) {
  fid_arena arena;
  fid_error error;
  fid_builder *builder = open_arena(&arena, &error);
  for (unsigned width = 0; width <= 64; width++) {
    fid_packed array;
    expect_ok(fid_packed_init(&array, builder, 130, width, FID_DATA, "array"), &error);
    for (uint64_t i = 0; i < 130; i++)
      fid_packed_put(&array, i, fid_low_bits(fid_mix(i), width));
    for (uint64_t i = 0; i < 130; i++)
      assert_int_equal(fid_packed_get(&array, i), fid_low_bits(fid_mix(i), width));
  }
  fid_arena_free(&arena);
}

TEST(resizing_keeps_contents_and_alignment) {
  fid_arena arena;
  fid_error error;
  fid_builder *builder = open_arena(&arena, &error);
  uint64_t *words = fid_alloc(builder, 1, sizeof *words, FID_DATA, "words");
  for (uint64_t count = 1; count < 300; count++) {
    words[count - 1] = count;
    words = fid_resize(builder, words, count + 1, sizeof *words);
    assert_int_equal((uintptr_t)words % 64, 0);
    assert_int_equal(words[count], 0);
    assert_int_equal(words[count / 2], count / 2 + 1);
  }
  assert_null(fid_resize(builder, words, 1 << 20, sizeof *words));
  expect_contains(error.message, "memory limit");
  assert_null(fid_alloc(builder, UINT64_MAX - 121, 8, FID_DATA, "huge"));
  assert_int_equal(words[7], 8);
  fid_arena_free(&arena);
}

TEST(scopes_rename_components_and_scratch_is_dropped) {
  fid_arena arena;
  fid_error error;
  fid_builder *builder = open_arena(&arena, &error);
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, "top");
  const fid_scope inner = fid_scope_begin(builder, FID_DATA, "ignored");
  const void *keys = fid_alloc(builder, 9, 1, FID_DATA, "keys"),
             *lookup = fid_alloc(builder, 8, 1, FID_TABLE, "lookup");
  fid_alloc(builder, 1000, 1, FID_SCRATCH, "work");
  fid_scope_end(builder, inner);
  fid_scope_end(builder, outer);
  fid_arena_seal(&arena);
  assert_int_equal(arena.live_bytes, 24);
  assert_int_equal(arena.peak_bytes, 1024);
  assert_string_equal(fid_arena_find(&arena, (uintptr_t)keys + 15)->part, "top");
  assert_int_equal(fid_arena_find(&arena, (uintptr_t)keys)->role, FID_INDEX);
  assert_int_equal(fid_arena_find(&arena, (uintptr_t)lookup)->role, FID_TABLE);
  assert_null(fid_arena_find(&arena, (uintptr_t)keys + 16));
  fid_arena_free(&arena);
}

enum { BATCH = 1000, CYCLES_A_QUERY = 7 };

static void stay(void *context, size_t thread) {
  (void)context, (void)thread;
}

static void count_batch(void *context, size_t thread) {
  (void)thread;
  *(volatile uint64_t *)context += BATCH * CYCLES_A_QUERY;
}

static bool read_counted(void *context, uint64_t *cycles) {
  *cycles = *(const uint64_t *)context;
  return true;
}

static double take_a_microsecond(void *context) {
  ++*(uint64_t *)context;
  return 1e-6;
}

TEST(the_shim_divides_by_the_queries_really_run) {
  uint64_t counted = 0;
  benchmark_result result;
  fid_error error;
  benchmark_job job = {.context = &counted,
                       .threads = 1,
                       .batches = 3,
                       .batch_size = BATCH,
                       .enter = stay,
                       .run_batch = count_batch,
                       .read_cycles = read_counted};
  expect_ok(benchmark_run(&job, &result, &error), &error);
  assert_int_equal(counted, 3 * BATCH * CYCLES_A_QUERY);
  assert_true(result.cycles == CYCLES_A_QUERY);
  counted = 0;
  job = (benchmark_job){.context = &counted,
                        .threads = 1,
                        .batches = 5,
                        .batch_size = 1,
                        .enter = stay,
                        .run_timed = take_a_microsecond};
  expect_ok(benchmark_run(&job, &result, &error), &error);
  assert_int_equal(counted, 5);
  assert_true(fabs(result.ns - 1000) < 1e-6 && isnan(result.cycles));
}

/* Few virtual machines have a cycle counter, but a software one opens and reads the same way. */
TEST(performance_counters_count) {
  assert_int_equal(counter_if_counting(counter_open(PERF_TYPE_SOFTWARE, PERF_COUNT_SW_DUMMY)), -1);
  const int counter =
      counter_if_counting(counter_open(PERF_TYPE_SOFTWARE, PERF_COUNT_SW_TASK_CLOCK));
  if (counter < 0)
    skip();
  uint64_t before, after;
  assert_true(counter_read(counter, &before));
  assert_true(measure_cycles_per_ns() > 0);
  assert_true(counter_read(counter, &after) && after > before);
  close(counter);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(portable_word_operations_match_bit_loops),
      cmocka_unit_test(packed_arrays_hold_every_width),
      cmocka_unit_test(resizing_keeps_contents_and_alignment),
      cmocka_unit_test(scopes_rename_components_and_scratch_is_dropped),
      cmocka_unit_test(the_shim_divides_by_the_queries_really_run),
      cmocka_unit_test(performance_counters_count),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
