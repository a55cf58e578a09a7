/* A results.csv that a spreadsheet has saved again reads the same, or says what it has lost. */
#include <math.h>
#include <stdlib.h>

#include "analysis/rows/run.h"
#include "tests/support/fake_run.h"

#define HEADER                                                                                     \
  "structure,spec,dataset,n,universe,status,redundancy_bits,ns_per_query,cycles_per_query"
#define SEMICOLONS                                                                                 \
  "structure;spec;dataset;n;universe;status;redundancy_bits;ns_per_query;cycles_per_query"
#define ROW "tree,\"tree:t=2,h=8\",=é,1048576,1000000000000,ok,-2500.25,12.125,36.5"

typedef struct reading_case {
  const char *directory;
  const char *notice; /* words that a notice must have, or NULL */
  double n, universe;
} reading_case;

static fid_status read_and_check(pool *memory, const void *context, fid_error *error) {
  const reading_case *wanted = context;
  run loaded;
  FID_TRY(run_load(memory, wanted->directory, false, &loaded, error));
  if (loaded.measured.count != 1)
    fail_because("%zu rows", loaded.measured.count);
  const result *row = loaded.measured.items[0];
  const char *notices = string_join(memory, &loaded.notices, "\n");
  assert_string_equal(row->spec, "tree:t=2,h=8");
  assert_string_equal(row->dataset, "=é");
  assert_true(row->n == wanted->n && row->universe == wanted->universe);
  assert_true(row->redundancy_bits == -2500.25 && row->ns_per_query == 12.125);
  if (wanted->notice != NULL)
    expect_contains(notices, wanted->notice);
  else
    assert_true(row->cycles_per_query == 36.5 && strstr(notices, "digits") == NULL);
  return FID_OK;
}

static fid_status read_bytes(const void *bytes, size_t size, reading_case wanted,
                             fid_error *error) {
  fake_run made = fake_run_begin(NULL, NULL);
  fake_run_end(&made);
  fake_run_write(made.directory, "results.csv", bytes, size);
  wanted.directory = made.directory;
  const fid_status status = pool_run(read_and_check, &wanted, error);
  fake_run_remove(made.directory);
  return status;
}

static void expect_read(const char *text, const char *notice, double universe) {
  fid_error error;
  expect_ok(read_bytes(text, strlen(text), (reading_case){NULL, notice, 0x1p20, universe}, &error),
            &error);
}

static void expect_refused(const char *text, const char *words) {
  fid_error error;
  expect_error(read_bytes(text, strlen(text), (reading_case){0}, &error), FID_BAD_INPUT, &error,
               words);
}

TEST(other_layouts_read_the_same) {
  static const char *const SAME[] = {
      HEADER "\n" ROW "\n",
      "\xef\xbb\xbf" HEADER "\r\n" ROW "\r\n",
      HEADER "\r" ROW,
      "Results of Monday,,\n\n" HEADER ",,\n,,,,\n" ROW ",,\n\n",
      ("Structure, Spec, Dataset, N, Universe, Status, Redundancy Bits, NS_per_query, "
       "Cycles_per_query\n" ROW),
      HEADER "\ntree,\"tree:t=2,h=8\",'=é,\"1,048,576\",1E+12,ok,\"-2,500.25\",12.125,3.65E+01\n",
      "sep=;\n" SEMICOLONS "\ntree;tree:t=2,h=8;=é;1048576;1E+12;ok;-2500,25;12,125;36,5\n",
      SEMICOLONS "\ntree;tree:t=2,h=8;=é;1.048.576;1.000.000.000.000;ok;-2.500,25;12,125;36,5\n",
      SEMICOLONS "\ntree;tree:t=2,h=8;=é;1 048 576;1'000'000'000'000;ok;−2500.25;12.125;36.5\n",
      ("n\tstructure\tspec\tdataset\tuniverse\tredundancy_bits\tns_per_query\tcycles_per_query\n"
       "1048576.000\ttree\ttree:t=2,h=8\t=é\t1000000000000\t-2500.25\t12.125\t36.5\n")};
  for (size_t i = 0; i < COUNT_OF(SAME); i++)
    expect_read(SAME[i], NULL, 1e12);
}

TEST(utf_16_reads_the_same) {
  static const uint16_t TEXT[] = u"\ufeff" HEADER "\r\n" ROW "\r\n";
  fid_error error;
  expect_ok(read_bytes(TEXT, sizeof TEXT - 2, (reading_case){NULL, NULL, 0x1p20, 1e12}, &error),
            &error);
}

TEST(losses_are_named) {
  const char *lost = "digits were lost";
  expect_read(HEADER "\ntree,\"tree:t=2,h=8\",=é,1.05E+06,1.09951E+12,ok,-2500.25,12.125,36.5\n",
              lost, 0x1p40);
  expect_read(HEADER "\ntree,\"tree:t=2,h=8\",=é,1048576,1.23457E+12,ok,-2500.25,12.125,36.5\n",
              lost, 1.23457e12);
  expect_read(HEADER "\ntree,\"tree:t=2,h=8\",=é,1048576,1.1E+12,ok,-2500.25,12.125,36.5\n",
              "no column params", 1.1e12);
  expect_read(HEADER "\n" ROW "\ntree,tree,unif", "the last row is incomplete", 1e12);
  expect_read(HEADER "\n" ROW "\nTotal,,,,,,12,,\n", "line 3 has no n and was left out", 1e12);
  expect_read("structure,params,dataset,n,universe,total_bits,bound_bits,ns_per_query\n"
              "tree,t=2 h=8,=é,1048576,1000000000000,1000,3500.25,12.125\n",
              "no column cycles_per_query: times are drawn in nanoseconds", 1e12);
}

TEST(what_cannot_be_read_is_refused) {
  expect_refused("", "no header row");
  expect_refused("structure,op\ntree,rank\n", "no column n");
  expect_refused(HEADER "\ntree,tree,uniform,####,8,ok,1,1,1\n", "line 2: n is '####'");
  expect_refused(HEADER "\n\ntree,tree,uniform,8,8,ok,1,12-Mar,1\n",
                 "line 3: ns_per_query is '12-Mar'");
  expect_refused(HEADER "\ntree,tree,uniform,8,8,ok,1,12,5,36,5\n",
                 "line 2: 11 cells where the header has 9");
  expect_refused(HEADER "\ntree,\"tree,uniform\n", "a quote is never closed");
  expect_refused(SEMICOLONS "\ntree;tree;uniform;8;8;ok;1;1,125;3\n",
                 "a decimal mark or a thousands separator");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(other_layouts_read_the_same),
      cmocka_unit_test(utf_16_reads_the_same),
      cmocka_unit_test(losses_are_named),
      cmocka_unit_test(what_cannot_be_read_is_refused),

  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
