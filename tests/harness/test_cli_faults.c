/* A structure that is wrong, crashes, hangs or misreports its size costs its own rows only. */
#include <string.h>

#include "tests/support/shell.h"

#define WITH_FAULTS " --plugin \"$BUILD/tests/faulty.so\" --n 1500 --universe 1e6 "

/* A sound structure runs after the faulty one, and must be unharmed. */
static void expect_caught(const char *program, const char *fault, const char *flags,
                          int exit_status, const char *status, const char *note) {
  expect_status(shell("%s run" WITH_FAULTS BRIEFLY "--op rank --out r --overwrite %s "
                      "--structure faulty:fault=%s --structure sorted-array",
                      program, flags, fault),
                exit_status);
  table rows = read_table("r/results.csv");
  const size_t row = find_row(&rows, "faulty", "rank");
  assert_int_equal(rows.row_count, 2);
  assert_string_equal(table_text(&rows, row, "status"), status);
  expect_contains(table_text(&rows, row, "note"), note);
  assert_int_equal(table_text(&rows, row, "ns_per_query")[0] != '\0', note[0] == '\0');
  assert_string_equal(table_text(&rows, find_row(&rows, "sorted-array", "rank"), "status"), "ok");
  table_free(&rows);
}

TEST(sound_structures_pass) {
  expect_caught("fidbench", "none", "", 0, "ok", "");
  expect_caught("$RELEASE", "declared", "--mode cold", 0, "ok", "");
  expect_caught("$RELEASE", "declared-by-address", "", 0, "ok", "");
}

TEST(wrong_answers_get_no_time) {
  expect_caught("fidbench", "wrong", "", 1, "wrong", "expected 1");
  expect_caught("fidbench", "wrong-at-the-end", "", 1, "wrong",
                "rank 999999 gave 1501, expected 1500");
  expect_caught("fidbench", "wrong-batch", "--mode batch", 1, "wrong",
                "no valid answer in a batch");
  expect_caught("fidbench", "wrong-when-timed", "", 1, "wrong", "while it was timed");
}

TEST(crashes_are_contained) {
  expect_caught("$RELEASE", "crashing-build", "", 1, "crashed", "Aborted");
  expect_caught("$RELEASE", "crashing-query", "", 1, "crashed", "Segmentation fault");
  expect_caught("$RELEASE", "exiting", "", 1, "crashed", "exited with status 0");
  expect_caught("$RELEASE", "failing", "", 1, "failed", "no hash function was found");
}

TEST(hangs_are_stopped) {
  expect_caught("$RELEASE", "hanging-build", "--time-limit 1.5", 1, "timeout",
                "time limit of 1.5 s");
  expect_caught("$RELEASE", "hanging-query", "--time-limit 1.5", 1, "timeout", "time limit");
}

/* Each of these would take minutes. */
TEST(the_drivers_own_work_is_limited) {
  static const char *const cases[][3] = {
      {"--structure poset --dataset chain --n 300001", "not-applicable", "components"},
      {"--structure poset --dataset chain --n 8000 --op cover --queries 2^23 --time-limit 0.2",
       "timeout", "right answers"},
      {"--structure elias-fano --n 2^28 --memory-limit 4G --time-limit 0.02", "timeout",
       "generating the input"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    expect_status(shell("timeout 60 $RELEASE run --no-plot --out r --overwrite %s", cases[i][0]),
                  strcmp(cases[i][1], "timeout") == 0);
    table rows = read_table("r/results.csv");
    assert_int_equal(count_rows(&rows, "status", cases[i][1]), rows.row_count);
    expect_contains(table_text(&rows, 0, "note"), cases[i][2]);
    table_free(&rows);
  }
  expect_contains(shell("mkfifo silent; timeout 60 fidbench run --structure elias-fano "
                        "--dataset file:silent --time-limit 0.1")
                      .err,
                  "silent: stopped at the time limit");
}

TEST(memory_is_limited) {
  expect_caught("fidbench", "greedy", "", 0, "out-of-memory", "memory limit");
  expect_caught("$RELEASE", "greedy-malloc", "--memory-limit 16M", 0, "out-of-memory",
                "malloc refused");
}

TEST(misreported_sizes_are_wrong) {
  expect_caught("fidbench", "hidden-malloc", "", 1, "wrong", "size misreported");
  expect_caught("$RELEASE", "hidden-malloc", "", 1, "wrong", "size misreported");
  expect_caught("$RELEASE", "hidden-mapping", "", 1, "wrong", "size misreported");
  expect_caught("$RELEASE", "overstated", "", 1, "wrong", "size misreported");
  expect_caught("$RELEASE", "borrowed-keys", "", 1, "wrong", "expected");
}

/* Runs one structure on 10^5 keys, which take 64 bits each. */
static table audit(const char *launcher, const char *structure) {
  expect_status(shell("%s $RELEASE run --plugin \"$BUILD/tests/faulty.so\" --n 1e5 --op select "
                      "--rounds 0 --queries 10 --no-plot --out r --overwrite --structure %s",
                      launcher, structure),
                0);
  table rows = read_table("r/results.csv");
  assert_string_equal(table_text(&rows, 0, "status"), "ok");
  return rows;
}

TEST(a_slightly_understated_size_is_measured_and_noted) {
  table rows = audit("", "faulty:fault=understated");
  assert_in_range(table_number(&rows, 0, "total_bits"), 4900000, 4901000);
  assert_in_range(table_number(&rows, 0, "measured_bits"), 6400000, 6440000);
  expect_contains(table_text(&rows, 0, "note"), "size understated: it holds 30.");
  table_free(&rows);
  rows = audit("", "faulty:fault=declared");
  assert_in_range(table_number(&rows, 0, "measured_bits"), 6400000, 6440000);
  assert_string_equal(table_text(&rows, 0, "note"), "");
  table_free(&rows);
}

TEST(an_audit_that_cannot_work_blames_no_structure) {
  table rows = audit("LD_PRELOAD=\"$BUILD/tests/greedy_malloc.so\"", "sdsl-sd");
  expect_contains(table_text(&rows, 0, "note"), "size not audited: malloc");
  assert_string_equal(table_text(&rows, 0, "measured_bits"), "");
  table_free(&rows);
}

TEST(one_wrong_operation_costs_all_the_rows_of_a_build) {
  expect_status(shell("fidbench run" WITH_FAULTS BRIEFLY
                      "--op select,rank --out r --structure faulty:fault=wrong-at-the-end"),
                1);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "status", "wrong"), 2);
  assert_int_equal(count_rows(&rows, "total_bits", ""), 2);
  table_free(&rows);
}

TEST(verify_catches_them_too) {
  const shell_result result = expect_status(
      shell("$RELEASE verify" WITH_FAULTS "--time-limit 2 --queries 50 --structure "
            "'faulty:fault=none|wrong-batch|crashing-query|hanging-build|hidden-malloc'"),
      1);
  expect_contains(result.out, "ok             faulty  ");
  expect_contains(result.out, "wrong          faulty:fault=wrong-batch");
  expect_contains(result.out, "crashed        faulty:fault=crashing-query");
  expect_contains(result.out, "timeout        faulty:fault=hanging-build");
  expect_contains(result.out, "size misreported");
  expect_contains(result.err, "4 of 5 checks failed");
  expect_contains(
      expect_status(
          shell(
              "fidbench verify --plugin \"$BUILD/tests/faulty.so\" --structure faulty:fault=wrong"),
          1)
          .out,
      "{} in U = 1: portable: rank 0 gave 1, expected 0");
}

#define VERIFY_FAULT "$RELEASE verify --plugin \"$BUILD/tests/faulty.so\" --queries 5 --op select "

TEST(verify_lists_each_failing_input_with_a_command_that_repeats_it) {
  expect_status(shell(VERIFY_FAULT "--structure faulty:fault=crashing-on-a-pair > listed"), 1);
  const char *listed = shell("cat listed").out;
  expect_contains(listed, "keys across 2^32: ended by signal 6");
  expect_contains(listed, "with 2 of its 2001 keys");
  expect_contains(listed, "uniform, n = 9001");
  expect_status(shell("grep ' | fidbench verify' listed | sed 's/| fidbench/| $RELEASE/' > commands"
                      " && test $(wc -l < commands) -ge 2"),
                0);
  expect_contains(expect_status(shell("head -n 1 commands | sh"), 1).out, "n = 2, ");
}

TEST(verify_fails_a_small_input_that_runs_out_of_memory) {
  const shell_result result =
      expect_status(shell(VERIFY_FAULT "--structure faulty:fault=greedy --n 5"), 1);
  expect_contains(result.out, "out-of-memory");
  expect_contains(result.out, "--dataset uniform --n 0 --universe 1\n");
  expect_status(shell(VERIFY_FAULT "--structure faulty:fault=greedy --n 2e5"), 0);
}

TEST(verify_names_the_input_that_hangs) {
  expect_contains(
      expect_status(shell(VERIFY_FAULT "--structure faulty:fault=hanging-build --time-limit 1"), 1)
          .out,
      "{} in U = 1: stopped at the time limit");
}

TEST(each_structure_is_built_once_for_an_input) {
  expect_status(shell("BUILD_LOG=log $RELEASE run" WITH_FAULTS BRIEFLY
                      "--structure faulty --op rank,select,pred "
                      "--mode throughput,latency,batch,cold --out r && test $(cat log) = ."),
                0);
}

TEST(a_wrapped_class_is_checked_and_its_exceptions_become_statuses) {
  write_text("mine.cpp", "#include <algorithm>\n#include <fidbench/set_class.hpp>\n"
                         "template <int fault> struct sorted {\n"
                         "  std::vector<uint64_t> keys;\n"
                         "  sorted(const fid_input &in) : keys(in.values, in.values + in.n) {\n"
                         "    if (fault == 1) throw std::length_error(\"too long\");\n"
                         "    if (fault == 2) throw std::bad_alloc();\n"
                         "    if (fault == 3) throw 7;\n"
                         "  }\n"
                         "  uint64_t size_in_bytes() const { return 8 * keys.size(); }\n"
                         "  fid_answer pred(uint64_t x) const {\n"
                         "    auto after = std::upper_bound(keys.begin(), keys.end(), x);\n"
                         "    return after == keys.begin() ? fid_none() : fid_some(after[-1]);\n"
                         "  }\n};\n"
                         "#define ONE(fault) fid::set_adapter<sorted<fault>>(\"s\" #fault, \"\")\n"
                         "FID_PLUGIN(ONE(0), ONE(1), ONE(2), ONE(3))\n");
  expect_status(
      shell("c++ -std=c++17 -Wall -Wextra -Werror -I\"$TOP/include\" -shared -fPIC mine.cpp "
            "-o mine.so && $RELEASE run --plugin mine.so --structure s0,s1,s2,s3 --n 5000 "
            "--op pred,member --out r" BRIEFLY),
      1);
  table rows = read_table("r/results.csv");
  static const char *const statuses[] = {"ok", "not-applicable", "out-of-memory", "failed"};
  for (size_t row = 0; row < 8; row++)
    assert_string_equal(table_text(&rows, row, "status"), statuses[row / 2]);
  assert_in_range(table_number(&rows, 0, "total_bits"), 320000, 321000);
  assert_string_equal(table_text(&rows, 2, "note"), "too long");
  table_free(&rows);
}

TEST(the_class_example_is_right) {
  expect_status(
      shell("c++ -std=c++17 -I\"$TOP/include\" -shared -fPIC -o il.so "
            "\"$TOP/examples/class_plugin.cpp\" -lsdsl && $RELEASE verify --plugin il.so "
            "--structure il-512,il-1024 --n 0,3000 --universe 1e5 | grep -c ^ok | grep 4"),
      0);
}

TEST(plugins_are_checked_at_load) {
  expect_refusal(shell("FROM_THE_FUTURE=1 fidbench list --plugin \"$BUILD/tests/faulty.so\""),
                 "built for interface version 2");
  expect_refusal(shell("fidbench list --plugin missing.so"), "plug-in missing.so");
  expect_refusal(
      shell("echo 'int x;' | cc -shared -x c - -o empty.so && fidbench list --plugin empty.so"),
      "does not export fid_plugin_adapters");
  expect_refusal(shell("cp \"$BUILD/tests/faulty.so\" copy.so && fidbench list --plugin copy.so "
                       "--plugin \"$BUILD/tests/faulty.so\""),
                 "name is taken");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(sound_structures_pass),
      SHELL_TEST(wrong_answers_get_no_time),
      SHELL_TEST(crashes_are_contained),
      SHELL_TEST(hangs_are_stopped),
      SHELL_TEST(the_drivers_own_work_is_limited),
      SHELL_TEST(memory_is_limited),
      SHELL_TEST(misreported_sizes_are_wrong),
      SHELL_TEST(one_wrong_operation_costs_all_the_rows_of_a_build),
      SHELL_TEST(verify_catches_them_too),
      SHELL_TEST(a_slightly_understated_size_is_measured_and_noted),
      SHELL_TEST(an_audit_that_cannot_work_blames_no_structure),
      SHELL_TEST(verify_lists_each_failing_input_with_a_command_that_repeats_it),
      SHELL_TEST(verify_fails_a_small_input_that_runs_out_of_memory),
      SHELL_TEST(verify_names_the_input_that_hangs),
      SHELL_TEST(each_structure_is_built_once_for_an_input),
      SHELL_TEST(a_wrapped_class_is_checked_and_its_exceptions_become_statuses),
      SHELL_TEST(the_class_example_is_right),
      SHELL_TEST(plugins_are_checked_at_load),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
