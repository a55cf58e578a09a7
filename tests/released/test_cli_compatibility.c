/* What was written against a release, or by it, keeps working. README.md lists the fixtures. */
#include "tests/support/shell.h"

#include <stdlib.h>

#define RELEASED "\"$TOP/tests/released/$COMMIT\""
#define OLD_CC "cc -std=c11 -O1 -I" RELEASED "/include "
#define RESUME "fidbench run sweep.ini --plugin old.so --no-plot "

enum { SWEEP_ROWS = 16 };

typedef struct release {
  const char *commit;
  const char *half_resumed, *every_resumed; /* what resuming the two interrupted runs says */
  const char *every_lines, *reference_rows;
} release;

static const release RELEASES[] = {
    {"0275f44", "has 11 of the 16 rows already", "has 68 of the 79 rows already", "80\n",
     "rows: 296, failed rows: 0"},
    {"d433c11", "has 8 of the 16 rows already", "has 100 of the 110 rows already", "111\n",
     "rows: 535, failed rows: 0"}};

static const release *tested;

/* Copies the stored sweep here, as if this machine had measured it: only then may it resume. */
static int with_stored_runs(void **state) {
  return shell_enter(state) |
         shell("cp -r " RELEASED "/runs/* . && seq 3 7 3000 > keys.txt && " OLD_CC
               "-shared -fPIC " RELEASED "/examples/plugin.c -o old.so && "
               "$RELEASE run --structure null --n 9 --out here" BRIEFLY "&& "
               "cpu=$(grep -m1 '^  \"cpu\":' here/run.json | sed 's/[&|\\\\]/\\\\&/g') && "
               "sed -i \"s|^  \\\"cpu\\\":.*|$cpu|\" half/run.json every/run.json shard-?/run.json")
             .status;
}

/* Every cell of `old_path` is in `new_path`, from row `first` on, under the same heading. */
static void expect_kept(const char *old_path, const char *new_path, size_t first) {
  table before = read_table(old_path), after = read_table(new_path);
  assert_true(before.row_count > 0 && after.row_count >= first + before.row_count);
  for (size_t column = 0; column < before.column_count; column++) {
    assert_string_equal(table_header(&after, column), table_header(&before, column));
    for (size_t row = 0; row < before.row_count; row++)
      assert_string_equal(table_cell(&after, first + row, column),
                          table_cell(&before, row, column));
  }
  table_free(&before);
  table_free(&after);
}

static void expect_rows(const char *path, size_t count) {
  table rows = read_table(path);
  assert_int_equal(rows.row_count, count);
  assert_int_equal(count_rows(&rows, "status", "ok"), count);
  table_free(&rows);
}

TEST(a_plugin_built_against_its_headers_runs) {
  expect_status(shell("fidbench verify --plugin old.so --structure interpolation --queries 50 && "
                      "fidbench run --plugin old.so --structure interpolation --t 0..2 --n 999 "
                      "--mode throughput,latency,batch --out r" BRIEFLY),
                0);
  expect_rows("r/results.csv", 18);
}

TEST(its_class_and_dynamic_plugins_run) {
  expect_status(shell("c++ -std=c++17 -O1 -I" RELEASED "/include -shared -fPIC " RELEASED
                      "/examples/class_plugin.cpp -o class.so && " OLD_CC "-shared -fPIC " RELEASED
                      "/examples/dynamic_plugin.c -o dynamic.so && "
                      "$RELEASE run --plugin class.so --structure il-512 --n 99 --out a" BRIEFLY
                      "&& $RELEASE run --plugin dynamic.so --structure array --n 99 "
                      "--mix insert=1,delete=1,majority=2 --out b" BRIEFLY),
                0);
  expect_rows("a/results.csv", 2);
  expect_rows("b/results.csv", 1);
}

TEST(a_library_program_built_against_its_headers_runs) {
  assert_string_equal(
      expect_status(shell(OLD_CC RELEASED
                          "/examples/library.c \"$BUILD\"/libfidbench.so.*.* -o old "
                          "&& ln -s \"$BUILD\"/libfidbench.so.*.* libfidbench.so.0 && "
                          "LD_LIBRARY_PATH=. ./old"),
                    0)
          .out,
      "pred 39 = 17\n");
}

TEST(the_library_still_has_its_functions) {
  expect_status(shell("grep -v '^ *[/]\\?[*]' " RELEASED "/include/fidbench/fidbench.h | "
                      "grep -o 'fid_[a-z0-9_]*(' | tr -d '(' | sort -u > old && test -s old && "
                      "nm -D --defined-only \"$BUILD\"/libfidbench.so.*.* | awk '{print $3}' | "
                      "sort > new && test -z \"$(comm -23 old new)\""),
                0);
}

TEST(its_configs_plan_the_same_rows) {
  expect_status(shell("while read -r name rows; do "
                      "$RELEASE run " RELEASED "/configs/$name --dry-run 2>&1 | tail -n 1 | "
                      "grep \"^$rows rows\" || exit; done < " RELEASED "/configs/rows"),
                0);
  expect_status(shell("mkdir data && for name in $(grep -o 'data/[a-z0-9_.]*' " RELEASED
                      "/configs/real.ini); do seq 9 > $name; done && "
                      "$RELEASE run " RELEASED "/configs/real.ini --dry-run"),
                0);
}

TEST(its_structures_and_parameters_are_known) {
  expect_status(shell("while read -r spec; do $RELEASE run --structure \"$spec\" --dry-run || "
                      "exit; done < " RELEASED "/specs"),
                0);
}

TEST(its_half_finished_run_resumes) {
  expect_contains(expect_status(shell("cp -r half before && " RESUME "--out half"), 0).err,
                  tested->half_resumed);
  expect_rows("half/results.csv", SWEEP_ROWS);
  expect_kept("before/results.csv", "half/results.csv", 0);
  expect_status(shell("grep -q '^  \"complete\": true' half/run.json && "
                      "fidbench plot half --formats svg && fidbench compare before half"),
                0);
}

/* Adding a parameter to a structure must not make it a different sweep. */
TEST(its_run_of_every_structure_resumes) {
  expect_contains(
      expect_status(shell("cp -r every before && $RELEASE run every.ini --out every --no-plot"), 0)
          .err,
      tested->every_resumed);
  expect_kept("before/results.csv", "every/results.csv", 0);
  assert_string_equal(shell("wc -l < every/results.csv").out, tested->every_lines);
}

TEST(its_shards_merge) {
  expect_status(shell("fidbench merge --no-plot --out all shard-1 shard-2"), 0);
  expect_rows("all/results.csv", SWEEP_ROWS);
  expect_kept("shard-1/results.csv", "all/results.csv", 0);
  expect_kept("shard-2/results.csv", "all/results.csv", SWEEP_ROWS / 2);
  expect_kept("shard-1/space.csv", "all/space.csv", 0);
}

TEST(its_shard_merges_with_a_new_one) {
  expect_status(
      shell(RESUME "--shard 2/2 --out new && fidbench merge --no-plot --out all shard-1 new"), 0);
  expect_rows("all/results.csv", SWEEP_ROWS);
  expect_kept("shard-1/results.csv", "all/results.csv", 0);
}

TEST(its_reference_run_opens_whole) {
  const shell_result result =
      expect_status(shell("cp -r " RELEASED "/reference old && fidbench report old --main"), 0);
  expect_contains(result.out, tested->reference_rows);
  assert_string_equal(result.err, "");
  expect_status(shell("cp -r old/harness before && fidbench export before && "
                      "fidbench run --structure null --n 9 --out old/harness --append" BRIEFLY),
                0);
  expect_kept("before/results.csv", "old/harness/results.csv", 0);
  expect_kept("before/space.csv", "old/harness/space.csv", 0);
}

#define WITH_RUNS(name) cmocka_unit_test_setup_teardown(name, with_stored_runs, shell_leave)

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_RUNS(a_plugin_built_against_its_headers_runs),
      SHELL_TEST(a_library_program_built_against_its_headers_runs),
      SHELL_TEST(the_library_still_has_its_functions),
      SHELL_TEST(its_configs_plan_the_same_rows),
      SHELL_TEST(its_structures_and_parameters_are_known),
      WITH_RUNS(its_half_finished_run_resumes),
      WITH_RUNS(its_run_of_every_structure_resumes),
      WITH_RUNS(its_shards_merge),
      WITH_RUNS(its_shard_merges_with_a_new_one),
      SHELL_TEST(its_reference_run_opens_whole),
  };
  int failures = 0;
  for (size_t i = 0; i < sizeof RELEASES / sizeof *RELEASES; i++) {
    tested = &RELEASES[i];
    setenv("COMMIT", tested->commit, 1);
    failures += cmocka_run_group_tests_name(tested->commit, tests, NULL, NULL);
  }
  const struct CMUnitTest latest_only[] = {SHELL_TEST(its_class_and_dynamic_plugins_run)};
  return failures + cmocka_run_group_tests(latest_only, NULL, NULL);
}
