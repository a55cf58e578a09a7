/* The generators of sets, and the sampling and sorting beneath them. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "common/sort.h"
#include "datasets/generators/sample.h"
#include "structures/core/set_form.h"
#include "tests/support/check.h"

static const char *const specs[] = {
    "uniform",
    "uniform-bits",
    "clustered",
    "clustered:clusters=1,spread=1",
    "clustered:clusters=2^64-1,spread=2^64-1",
    "clustered:outliers=3",
    "clustered:outliers=2^64-1",
    "runs",
    "runs:length=1",
    "runs:length=2^64-1",
    "zipf-gaps",
    "zipf-gaps:s=1",
    "zipf-gaps:s=4",
    "bursts",
    "bursts:length=1,pause=1e9",
    "nested",
    "nested:fanout=2",
    "strided",
    "strided:stride=3,length=7,spread=1,mixed=yes,strays=0.5",
    "strided:stride=2^64-1,length=2^64-1,spread=2^64-1,strays=1",
};

static void expect_valid_set(const char *spec, uint64_t n, uint64_t max_key) {
  dataset data = generate("set", spec, n, max_key, n + max_key);
  const uint64_t *keys = data.input.values;
  assert_int_equal(data.input.n, n);
  assert_int_equal(data.input.value_count, n);
  assert_int_equal(data.input.max_value, max_key);
  for (uint64_t i = 0; i < n; i++)
    if (keys[i] > max_key || (i > 0 && keys[i - 1] >= keys[i]))
      fail_because("%s, n %" PRIu64 ", U-1 %" PRIu64 ": bad key %" PRIu64, spec, n, max_key, i);
  dataset_free(&data);
}

TEST(every_size_gives_n_ascending_keys) {
  static const uint64_t large[] = {4999,  5000,  5500,      9999,           79999,
                                   80000, 99999, INT64_MAX, UINT64_MAX - 1, UINT64_MAX};
  static const uint64_t counts[] = {0, 1, 2, 17, 5000};
  for (size_t s = 0; s < FID_COUNT_OF(specs); s++) {
    for (uint64_t max_key = 0; max_key < 40; max_key++)
      for (uint64_t n = 0; n <= max_key + 1; n++)
        expect_valid_set(specs[s], n, max_key);
    for (size_t u = 0; u < FID_COUNT_OF(large); u++)
      for (size_t c = 0; c < FID_COUNT_OF(counts); c++)
        expect_valid_set(specs[s], counts[c], large[u]);
  }
}

TEST(impossible_sizes_are_refused) {
  for (size_t s = 0; s < FID_COUNT_OF(specs); s++) {
    generator_spec spec;
    fid_error error;
    dataset data = {0};
    expect_ok(generator_parse("set", specs[s], &spec, &error), &error);
    generator_request request = {11, 9, 1, 1 << 20, spec.params};
    expect_error(spec.generator->generate(&request, &data, &error), FID_NOT_APPLICABLE, &error,
                 "n = 11 is larger than U = 10");
    request.n = request.max_value = UINT64_MAX;
    expect_error(spec.generator->generate(&request, &data, &error), FID_NO_MEMORY, &error,
                 "memory limit");
    assert_null(data.input.values);
  }
}

static uint64_t digest(const char *spec, uint64_t n, uint64_t max_key, uint64_t seed) {
  dataset data = generate("set", spec, n, max_key, seed);
  uint64_t sum = 0;
  for (uint64_t i = 0; i < n; i++)
    sum = fid_mix(sum + data.input.values[i]);
  dataset_free(&data);
  return sum;
}

/* Published results name a dataset by its spec and seed, so these must never change. */
TEST(keys_are_the_same_on_every_machine) {
  static const struct {
    const char *spec;
    uint64_t digest;
  } golden[] = {
      {"uniform", 0xee35d09d9d6bcb56}, {"clustered", 0xc71b6f1b56eaf59f},
      {"runs", 0x235b49210b8ae59b},    {"zipf-gaps", 0x4644723df8edc112},
      {"nested", 0xb02317a568193a2b},  {"strided", 0x7144227412ab925b},
      {"bursts", 0x6ce90900d524f5fd},  {"uniform-bits", 0x088811449ddca0aa},
  };
  for (size_t i = 0; i < FID_COUNT_OF(golden); i++) {
    const char *spec = golden[i].spec;
    const uint64_t sum = digest(spec, 10000, 29999, 1) + digest(spec, 10000, 199999, 2) +
                         digest(spec, 10000, UINT64_MAX, 3);
    assert_int_equal(sum, golden[i].digest);
    assert_int_not_equal(digest(spec, 100, 99999, 1), digest(spec, 100, 99999, 2));
  }
}

static double choose(uint64_t n, uint64_t k) {
  double ways = k <= n;
  for (uint64_t i = 0; i < k && k <= n; i++)
    ways = ways * (double)(n - i) / (double)(i + 1);
  return ways;
}

/* Pearson's statistic, over the cells that expect at least 5. */
typedef struct chi_square {
  double sum, cells;
} chi_square;

static void add_cell(chi_square *test, double seen, double expected) {
  if (expected < 5)
    return;
  test->sum += (seen - expected) * (seen - expected) / expected;
  test->cells++;
}

static void expect_fit(chi_square test) {
  assert_true(test.cells >= 5);
  if (test.sum > test.cells + 5 * sqrt(2 * test.cells))
    fail_because("chi-square is %.1f over %.0f cells", test.sum, test.cells);
}

static void expect_uniform_subsets(uint64_t n, uint64_t universe, uint64_t draws_each) {
  const size_t subsets = (size_t)choose(universe, n);
  unsigned *seen = calloc(subsets, sizeof *seen);
  assert_non_null(seen);
  rng random = rng_seeded(n, "subsets");
  for (uint64_t draw = 0; draw < subsets * draws_each; draw++) {
    uint64_t keys[16];
    fid_error error;
    expect_ok(sample_subset(&random, keys, n, 7, 6 + universe, &error), &error);
    double position = 0; /* in the combinatorial number system */
    for (uint64_t i = 0; i < n; i++)
      position += choose(keys[i] - 7, i + 1);
    seen[(size_t)position]++;
  }
  chi_square test = {0};
  for (size_t i = 0; i < subsets; i++)
    add_cell(&test, seen[i], (double)draws_each);
  expect_fit(test);
  free(seen);
}

TEST(every_subset_is_equally_likely) {
  expect_uniform_subsets(5, 10, 200);
  expect_uniform_subsets(11, 13, 200);
  expect_uniform_subsets(1, 37, 500);
  expect_uniform_subsets(2, 33, 400); /* sparse, with many repeats to make up */
  expect_uniform_subsets(3, 50, 15);
}

/* Sets this large go through the splitting of ranges. The number of keys below any point must be
 * hypergeometric. */
TEST(large_subsets_split_exactly) {
  enum { N = 40, U = 700, DRAWS = 20000 };
  static const uint64_t points[] = {100, 256, 333, 512, 650};
  unsigned seen[FID_COUNT_OF(points)][N + 1] = {{0}};
  for (uint64_t seed = 0; seed < DRAWS; seed++) {
    dataset data = generate("set", "uniform", N, U - 1, seed);
    for (size_t p = 0, rank = 0; p < FID_COUNT_OF(points); p++) {
      while (rank < N && data.input.values[rank] < points[p])
        rank++;
      seen[p][rank]++;
    }
    dataset_free(&data);
  }
  for (size_t p = 0; p < FID_COUNT_OF(points); p++) {
    chi_square test = {0};
    for (uint64_t k = 0; k <= N; k++)
      add_cell(&test, seen[p][k],
               DRAWS * choose(points[p], k) * choose(U - points[p], N - k) / choose(U, N));
    expect_fit(test);
  }
}

/* How many neighbouring keys are more than `distance` apart. */
static uint64_t gaps_above(const dataset *data, uint64_t distance) {
  uint64_t count = 0;
  for (uint64_t i = 1; i < data->input.n; i++)
    count += data->input.values[i] - data->input.values[i - 1] > distance;
  return count;
}

TEST(uniform_draws_the_same_keys_as_words) {
  for (uint64_t n = 63; n <= 1000; n += 67) {
    uint64_t keys[1000];
    fid_error error;
    rng random = rng_seeded(7, "uniform");
    expect_ok(sample_subset(&random, keys, n, 0, 999, &error), &error);
    dataset data = generate_as_held("set", "uniform", n, 999, 7);
    assert_non_null(fid_set_words(&data.input));
    expect_ok(dataset_to_keys(&data, UINT64_MAX, &error), &error);
    assert_memory_equal(data.input.values, keys, n * sizeof *keys);
    dataset_free(&data);
  }
}

/* Fewer than half, half, and more; 3/7 has binary digits without end. */
TEST(uniform_bits_makes_every_subset_equally_likely) {
  static const uint64_t sizes[][2] = {{3, 7}, {4, 8}, {6, 8}};
  for (size_t s = 0; s < FID_COUNT_OF(sizes); s++) {
    const uint64_t n = sizes[s][0], universe = sizes[s][1];
    const double draws = 100 * choose(universe, n);
    unsigned seen[256] = {0};
    for (uint64_t seed = 0; (double)seed < draws; seed++) {
      dataset data = generate_as_held("set", "uniform-bits", n, universe - 1, seed);
      seen[fid_set_words(&data.input)[0]]++;
      dataset_free(&data);
    }
    chi_square test = {0};
    for (uint64_t word = 0; word >> universe == 0; word++)
      if (fid_popcount(word) == n)
        add_cell(&test, seen[word], 100);
      else
        assert_int_equal(seen[word], 0);
    expect_fit(test);
  }
}

/* The ones in the first words are hypergeometric. In the last case no bit is tossed. */
TEST(uniform_bits_spreads_over_its_words_exactly) {
  static const uint64_t sizes[][3] = {{100, 200, 1}, {37, 300, 2}, {10235, 10240, 80}};
  enum { DRAWS = 4000 };
  for (size_t s = 0; s < FID_COUNT_OF(sizes); s++) {
    const uint64_t n = sizes[s][0], universe = sizes[s][1], part = 64 * sizes[s][2];
    const uint64_t fewer = fid_min(n, universe - n);
    unsigned seen[101] = {0};
    for (uint64_t seed = 0; seed < DRAWS; seed++) {
      dataset data = generate_as_held("set", "uniform-bits", n, universe - 1, seed);
      const uint64_t ones = fid_count_ones(fid_set_words(&data.input), part / 64);
      seen[fewer == n ? ones : part - ones]++;
      dataset_free(&data);
    }
    chi_square test = {0};
    for (uint64_t k = 0; k <= fewer; k++)
      add_cell(&test, seen[k],
               DRAWS * choose(part, k) * choose(universe - part, fewer - k) /
                   choose(universe, fewer));
    expect_fit(test);
  }
}

TEST(outliers_lie_far_apart_above_the_clusters) {
  dataset data = generate("set", "clustered:clusters=1,outliers=20", 1000, 999999999999, 1);
  assert_in_range(data.input.values[979] - data.input.values[0], 979, 4 * 980);
  assert_int_equal(gaps_above(&data, 1000000), 20);
  dataset_free(&data);
}

TEST(clustered_has_sixteen_tight_clusters) {
  dataset data = generate("set", "clustered", 16000, 999999999999, 1);
  assert_int_equal(gaps_above(&data, 100), 15);
  for (size_t start = 0; start < 16000; start += 1000)
    assert_in_range(data.input.values[start + 999] - data.input.values[start], 3900, 3999);
  dataset_free(&data);
}

TEST(runs_has_the_stated_number_of_runs) {
  static const uint64_t cases[][2] = {{UINT64_MAX, 100}, {6999, 100}, {6409, 11}, {6399, 1}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = generate("set", "runs", 6400, cases[i][0], 1);
    assert_int_equal(gaps_above(&data, 1) + 1, cases[i][1]);
    dataset_free(&data);
  }
}

TEST(zipf_gaps_follow_the_power_law) {
  enum { N = 200000 };
  dataset data = generate("set", "zipf-gaps:s=1.5", N, UINT64_MAX, 1);
  const double zeta = 2.612375348685488;
  chi_square test = {0};
  for (uint64_t low = 1, high = 2; low < 100000; low = high, high += 1 + high / 2) {
    double share = 0;
    for (uint64_t g = low; g < high; g++)
      share += pow((double)g, -1.5) / zeta;
    add_cell(&test, (double)(gaps_above(&data, low - 1) - gaps_above(&data, high - 1)), share * N);
  }
  expect_fit(test);
  dataset_free(&data);
}

TEST(zipf_gaps_span_the_universe) {
  dataset data = generate("set", "zipf-gaps", 10000, 99999999, 1);
  assert_true(data.input.values[9999] - data.input.values[0] > 90000000);
  dataset_free(&data);
}

static uint64_t median_of(uint64_t *values, uint64_t count) {
  sort_values(values, count);
  return values[count / 2];
}

/* The pauses are so long that the two kinds of gap do not overlap. */
TEST(bursts_have_their_length_and_their_pauses) {
  enum { N = 50000, LENGTH = 10, PAUSE = 100000000 };
  static uint64_t waits[N], pauses[N];
  dataset data = generate("set", "bursts:length=10,pause=1e8", N, UINT64_MAX, 1);
  const uint64_t *keys = data.input.values;
  uint64_t wait_count = 0, pause_count = 0;
  for (uint64_t i = 1; i < N; i++)
    if (keys[i] - keys[i - 1] < UINT64_C(1) << 35)
      waits[wait_count++] = keys[i] - keys[i - 1];
    else
      pauses[pause_count++] = keys[i] - keys[i - 1];
  assert_in_range(pause_count, N / LENGTH - 250, N / LENGTH + 250);
  assert_in_range(median_of(pauses, pause_count) / median_of(waits, wait_count), PAUSE - PAUSE / 8,
                  PAUSE + PAUSE / 8);
  assert_int_equal(keys[N - 1], UINT64_MAX);
  dataset_free(&data);
}

/* With four levels and 40 spare bits, each level is 2^10 times as dense as the one around it. */
TEST(nested_is_clustered_at_every_scale) {
  dataset data = generate("set", "nested:fanout=8", 4096, UINT64_C(1) << 52, 1);
  const uint64_t *keys = data.input.values;
  for (uint64_t size = 8, room = 1 << 10; size <= 4096; size *= 8, room <<= 10)
    for (size_t start = 0; start < 4096; start += size)
      assert_in_range(keys[start + size - 1] - keys[start], size * room / 32, size * room);
  dataset_free(&data);
}

/* How many neighbouring keys are not a multiple of `stride` apart. */
static uint64_t gaps_off_stride(const char *spec, uint64_t stride) {
  dataset data = generate("set", spec, 10000, UINT64_MAX, 1);
  uint64_t count = 0;
  for (uint64_t i = 1; i < data.input.n; i++)
    count += (data.input.values[i] - data.input.values[i - 1]) % stride != 0;
  dataset_free(&data);
  return count;
}

/* Ten clusters have nine gaps between them, and a stray spoils the gaps on both its sides. */
TEST(strided_leaves_its_stride_only_between_clusters_and_at_strays) {
  assert_int_equal(gaps_off_stride("strided:stride=1001", 1001), 9);
  assert_in_range(gaps_off_stride("strided:stride=1001,strays=0.02", 1001), 300, 500);
  assert_true(gaps_off_stride("strided:stride=1001,mixed=yes", 1001) > 9000);
}

static int ascending(const void *a, const void *b) {
  const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
  return (left > right) - (left < right);
}

TEST(sorting_agrees_with_qsort) {
  enum { MOST = 30000 };
  static const uint64_t masks[] = {0, 1, 0x1ff, 0x8000000100000081, 0xffff00000000, UINT64_MAX};
  static uint64_t values[MOST], expected[MOST];
  rng random = rng_seeded(1, "sort");
  for (size_t m = 0; m < FID_COUNT_OF(masks); m++)
    for (size_t count = 0; count < MOST; count = 3 * count + 1) {
      for (size_t i = 0; i < count; i++)
        values[i] = expected[i] = rng_next(&random) & masks[m];
      sort_values(values, count);
      qsort(expected, count, sizeof *expected, ascending);
      assert_memory_equal(values, expected, count * sizeof *values);
    }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_size_gives_n_ascending_keys),
      cmocka_unit_test(impossible_sizes_are_refused),
      cmocka_unit_test(keys_are_the_same_on_every_machine),
      cmocka_unit_test(every_subset_is_equally_likely),
      cmocka_unit_test(large_subsets_split_exactly),
      cmocka_unit_test(uniform_draws_the_same_keys_as_words),
      cmocka_unit_test(uniform_bits_makes_every_subset_equally_likely),
      cmocka_unit_test(uniform_bits_spreads_over_its_words_exactly),
      cmocka_unit_test(outliers_lie_far_apart_above_the_clusters),
      cmocka_unit_test(clustered_has_sixteen_tight_clusters),
      cmocka_unit_test(runs_has_the_stated_number_of_runs),
      cmocka_unit_test(zipf_gaps_follow_the_power_law),
      cmocka_unit_test(zipf_gaps_span_the_universe),
      cmocka_unit_test(bursts_have_their_length_and_their_pauses),
      cmocka_unit_test(nested_is_clustered_at_every_scale),
      cmocka_unit_test(strided_leaves_its_stride_only_between_clusters_and_at_strays),
      cmocka_unit_test(sorting_agrees_with_qsort),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
