/* Every case has a place of its own in every table, chosen figure and view of the explorer. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <wordexp.h>

#include "analysis/support/owned.h"
#include "analysis/tables/pivot.h"
#include "harness/adapters.h"
#include "harness/cli/arguments.h"
#include "harness/plan/expand.h"
#include "plots/explorer/explorer.h"
#include "plots/figures/chart.h"
#include "tests/support/pooled.h"
#include "tests/support/shell.h"

#define LONG_NAME(middle)                                                                          \
  "file:a-name-that-goes-on-for-a-long-time-" middle "-and-then-goes-on-for-as-long-again"

/* Values that are hard to tell apart. The first INPUT_AXES decide a size. */
static const struct {
  const char *name, *values[4];
} AXES[] = {{"spec", {"tree:t=4", "tree:t=5", "\"tree:t=4,h=2\"", "array"}},
            {"dataset", {"file:a/keys.txt", "file:b/keys.txt", LONG_NAME("x"), LONG_NAME("y")}},
            {"input_id", {"f01", "f02", "f01", "f02"}},
            {"n", {"1000", "10000000001", "10000000002", "1001"}},
            {"universe",
             {"18446744073709551615", "18446744073709551616", "1001000000000", "1000000000000"}},
            {"op", {"rank", "select", "rank", "pred"}},
            {"mode", {"throughput", "latency", "batch", "cold"}},
            {"workload", {"", "zipf", "file:a/log", "file:b/log"}},
            {"threads", {"", "2", "4", "8"}},
            {"isa", {"avx2", "avx512", "portable", "avx2"}},
            {"cpu", {"Alpha", "Beta", "Alpha", "Gamma"}},
            {"pages", {"", "small", "huge", "small"}}};

enum { AXIS_COUNT = COUNT_OF(AXES), INPUT_AXES = 5, CASES = 14, DRAWS = 25, FIRST_VALUE = 500000 };

/* Each case is a step away from an earlier one, so most differ from another in one column only.
 * Case i takes FIRST_VALUE + 10i nanoseconds, as the mean of two seeds. Returns how many builds
 * there are, which have such sizes. */
static size_t write_cases(pool *memory, rng *random) {
  const char *cases[CASES][AXIS_COUNT];
  string_list seen = {0}, builds = {0};
  buffer out = {.memory = memory};
  put(&out, "structure,seed,ns_per_query,total_bits");
  for (size_t which = 0; which < AXIS_COUNT; which++) {
    put(&out, ",%s", AXES[which].name);
    cases[0][which] = AXES[which].values[rng_below(random, 4)];
  }
  while (seen.count < CASES) {
    const size_t i = seen.count, which = rng_below(random, AXIS_COUNT);
    memmove(cases[i], cases[rng_below(random, i + (i == 0))], sizeof cases[i]);
    cases[i][which] = AXES[which].values[rng_below(random, 4)];
    const char *line = string_join(memory, &(string_list){cases[i], AXIS_COUNT, 0}, ",");
    if (string_intern(memory, &seen, line) < i)
      continue;
    const size_t build = string_intern(
        memory, &builds, string_join(memory, &(string_list){cases[i], INPUT_AXES, 0}, ","));
    for (int seed = 0; seed < 2; seed++)
      put(&out, "\n%s,1844674407370955161%d,%zu,%zu,%s", cases[i][0][0] == 'a' ? "array" : "tree",
          seed, FIRST_VALUE + 10 * i - 1 + 2 * (size_t)seed, FIRST_VALUE + 10 * build, line);
  }
  put(&out, "\n");
  write_text("results.csv", buffer_text(&out));
  return builds.count;
}

static size_t count_in(pool *memory, const char *text, size_t value) {
  const char *digits = pool_format(memory, "%zu", value);
  size_t count = 0;
  for (; (text = strstr(text, digits)) != NULL; text++)
    count++;
  return count;
}

static void check_table(pool *memory, const char *show, const char *across, size_t values) {
  char *text;
  size_t size;
  fid_error error;
  FILE *out = open_memstream(&text, &size);
  const pivot_request request = {.show = (const char *[]){show, NULL},
                                 .across = (const char *[]){across, NULL},
                                 .format = "csv"};
  expect_ok(pivot_results(".", &request, out, &error), &error);
  fclose(out);
  pool_defer(memory, free, text);
  const bool is_size = same(show, "total_bits");
  for (size_t i = 0; i < values; i++) {
    const size_t count = count_in(memory, text, FIRST_VALUE + 10 * i);
    if (count != 1 && !(is_size && count > 1)) /* a size may stand under several operations */
      fail_because("value %zu is there %zu times, across %s:\n%s", i, count, across, text);
  }
  write_text("table.csv", text);
  table lines = read_table("table.csv");
  string_list headings = {0};
  for (size_t i = 0; i < lines.column_count; i++)
    assert_int_equal(string_intern(memory, &headings, table_header(&lines, i)), i);
  table_free(&lines);
}

static void check_chart(pool *memory, const char *x, const char *by) {
  run loaded = load_run(memory, ".");
  const chart_request request = {
      .x = {.column = x}, .y = {.column = "ns_per_query"}, .by = (const char *[]){by, NULL}};
  figure *drawn;
  fid_error error;
  const fid_status status = chart_figure(&loaded, &request, &drawn, &error);
  if (status != FID_OK && same(x, "t")) { /* every structure may be one without it */
    expect_contains(error.message, "of t");
    return;
  }
  expect_ok(status, &error);
  size_t marks[CASES] = {0};
  string_list labels = {0};
  const panel *view = drawn->panels.items[0];
  EACH (line, view->series) {
    if (line->stroke == HAIRLINE)
      continue;
    if (line->label != NULL && string_listed(&labels, line->label))
      fail_because("two series are called %s", line->label);
    PUSH(memory, labels, line->label != NULL ? line->label : "");
    EACH (mark, line->points) {
      const double place = (mark->y - FIRST_VALUE) / 10;
      assert_true(place == floor(place) && place >= 0 && place < CASES);
      marks[(size_t)place]++;
    }
  }
  for (size_t i = 0; i < CASES; i++)
    if (marks[i] != 1)
      fail_because("case %zu has %zu marks along %s by %s", i, marks[i], x, by);
}

static const json_t *explorer_rows(pool *memory, run loaded) {
  buffer page = {.memory = memory};
  put_explorer(&page, (run_list){&loaded, 1, 1}, &(string_list){(const char *[]){""}, 1, 1}, "");
  const char *start = strchr(strstr(buffer_text(&page), "id=explorer-rows"), '{');
  return owned_json(memory, json_loads(start, JSON_DISABLE_EOF_CHECK, NULL));
}

static const char *explorer_text(const json_t *rows, const char *name, size_t row) {
  const json_t *place = json_array_get(json_object_get(json_object_get(rows, "texts"), name), row);
  assert_non_null(place);
  return json_string_value(
      json_array_get(json_object_get(rows, "strings"), (size_t)json_integer_value(place)));
}

/* A view is an input, an operation and a mode, and in it a mark is named by its setting. */
static void check_explorer(pool *memory) {
  const run loaded = load_run(memory, ".");
  const json_t *rows = explorer_rows(memory, loaded), *times = NULL;
  size_t index;
  json_t *entry;
  json_array_foreach (json_object_get(rows, "quantities"), index, entry)
    if (same(json_string_value(json_object_get(entry, "name")), "ns_per_query"))
      times = json_object_get(entry, "values");
  assert_int_equal(json_array_size(times), 2 * CASES);
  string_list marks = {0};
  for (size_t i = 0; i < loaded.rows.count; i++) {
    const char *mark = pool_format(memory, "%s|%s|%s|%s", explorer_text(rows, "input", i),
                                   explorer_text(rows, "op", i), explorer_text(rows, "mode", i),
                                   explorer_text(rows, "spec", i));
    if (string_intern(memory, &marks, mark) != i)
      fail_because("two rows are %s", mark);
    assert_true(json_number_value(json_array_get(times, i)) == loaded.rows.items[i]->ns_per_query);
  }
}

static fid_status check_draw(pool *memory, const void *seed, fid_error *error) {
  static const char *const CHOICES[] = {"op",  "dataset", "n",      "universe", "structure",
                                        "isa", "pages",   "spec",   "workload", "threads",
                                        "cpu", "mode",    "U/n>1e9"};
  (void)error;
  rng random = rng_seeded(*(const uint64_t *)seed, "cases");
  const size_t builds = write_cases(memory, &random);
  for (size_t i = 0; i < COUNT_OF(CHOICES); i++) {
    const char *other = CHOICES[rng_below(&random, COUNT_OF(CHOICES))];
    if (rng_below(&random, 3) > 0)
      continue;
    check_table(memory, "ns_per_query", CHOICES[i], CASES);
    check_table(memory, "total_bits", pool_format(memory, "%s,%s", CHOICES[i], other), builds);
    check_chart(memory, CHOICES[i], other);
    check_chart(memory, "total_bits", other);
  }
  check_chart(memory, "t", NULL);
  check_explorer(memory);
  return FID_OK;
}

TEST(each_value_is_found_once) {
  for (uint64_t seed = 0; seed < DRAWS; seed++)
    run_job(check_draw, &seed);
}

/* What --dry-run does, without a process for each of several thousand commands. */
static void expect_one_row(const char *command, const result *row) {
  wordexp_t words;
  arguments given;
  plan sweep = {0};
  fid_error error;
  assert_int_equal(wordexp(command, &words, WRDE_NOCMD), 0);
  if (arguments_parse(&given, FOR_RUN, (int)words.we_wordc, words.we_wordv, &error) != FID_OK ||
      plan_expand(&sweep, &given.flags, &(config){0}, false, &error) != FID_OK)
    fail_because("%s: %s", command, error.message);
  assert_int_equal(plan_pending_cases(&sweep), 1);
  const planned_case *planned = sweep.inputs[0].builds[0].cases;
  assert_string_equal(planned->op->name, row->op);
  assert_string_equal(planned->pattern->name, row->workload);
  if (!row_is_from_file(row))
    assert_string_equal(input_universe_text(&sweep.inputs[0].source).text,
                        row_text(row, COLUMN_universe));
  plan_free(&sweep);
  arguments_free(&given);
  wordfree(&words);
}

static fid_status check_commands(pool *memory, const void *folder, fid_error *error) {
  run_list runs;
  size_t streams = 0;
  FID_TRY(adapters_add_baselines(error));
  FID_TRY(runs_load(memory, folder, false, &runs, error));
  EACH (loaded, runs) {
    const json_t *rows = explorer_rows(memory, *loaded);
    for (size_t i = 0; i < loaded->measured.count; i++) {
      const char *command = pool_format(memory, "%s%s", explorer_text(rows, "build", i),
                                        explorer_text(rows, "query", i));
      expect_one_row(command, loaded->measured.items[i]);
      if (strstr(command, "--mix") != NULL && streams++ == 0)
        expect_status(shell("%s --dry-run", command), 0);
    }
  }
  assert_true(streams > 0);
  return FID_OK;
}

/* Small files stand in for the real sets. */
TEST(each_command_of_the_explorer_plans_its_one_row) {
  expect_status(shell("ln -s \"$TOP\"/results/reference . && mkdir data && for name in "
                      "$(grep -oh 'data/[a-z0-9_.-]*' reference/*/results.csv | sort -u); do "
                      "case $name in *_uint*) $RELEASE gen --dataset uniform --n 9 --universe 99 "
                      "--out $name ;; *.tsv) echo 1 2 > $name ;; *) seq 9 > $name ;; esac; done"),
                0);
  run_job(check_commands, "reference");
}

int main(void) {
  const struct CMUnitTest tests[] = {SHELL_TEST(each_value_is_found_once),
                                     SHELL_TEST(each_command_of_the_explorer_plans_its_one_row)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
