/* What the report opens on, and what its figures mark. tests/browser/ drives the page itself. */
#include <string.h>

#include "tests/support/shell.h"

#define HEADER                                                                                     \
  "structure,dataset,n,universe,op,mode,total_bits,bound_bits,ns_per_query,ns_low,ns_high\n"

static int with_folder(void **state) {
  return shell_enter(state) | shell("mkdir r").status;
}

static const char *output_of(const char *command) {
  return expect_status(shell("%s", command), 0).out;
}

static void write_three_structures(void) {
  write_text("r/results.csv", HEADER "a,file:keys,100,1e6,rank,throughput,6400,1500,10,9,11\n"
                                     "b,file:keys,100,1e6,rank,throughput,1200,1500,12,10,13\n"
                                     "c,file:keys,100,1e6,rank,throughput,1600,1500,30,28,32\n"
                                     "a,file:keys,100,1e6,select,throughput,6400,1500,20,19,21\n"
                                     "b,file:keys,100,1e6,select,throughput,1200,1500,8,7,9\n");
}

TEST(a_users_report_opens_on_their_results) {
  write_three_structures();
  assert_null(strstr(output_of("fidbench report r"), "claims"));
  const char *page = output_of("cut -c 1-400 r/report.html | grep '^<h\\|^<li\\|^<figure'");
  expect_contains(page,
                  "<h2 id=results-1>Results</h2>\n<h3>keys, n = 100, U = 10⁶</h3>\n"
                  "<li>The smallest is b, at 12 bits per key, 3 below the bound. The next is "
                  "c, at 16 bits per key, 1 above the bound.\n"
                  "<li>For rank, a takes 10 ns per query (95% interval 9 to 11), and ties for "
                  "the fastest with b.\n"
                  "<li>For select, the fastest is b, at 8 ns per query (95% interval 7 to 9). "
                  "The next, a, takes 2.5 times as long.\n<figure>");
  assert_null(strstr(page, "id=paper"));
  assert_null(strstr(page, "id=targets"));
  expect_status(shell("ls r/tables/claims.md r/tables/targets.tex r/tables/rows.csv"), 0);
  expect_contains(output_of("$RELEASE report r --claims --targets"), "\n  targets: ");
  expect_status(shell("grep -q '<h2 id=targets' r/report.html"), 0);
}

TEST(a_dense_sets_sentence_has_the_unit_of_its_figure) {
  write_text("r/results.csv", HEADER "a,file:keys,100,1000,rank,throughput,1000,450,10,9,11\n"
                                     "b,file:keys,100,1000,rank,throughput,500,450,20,19,21\n");
  expect_contains(output_of("fidbench report r >/dev/null && grep '^<li' r/report.html"),
                  "b, at 5 bits per key, 0.5 above the bound (by 0.05 bits per position).");
}

/* 4096 bytes are reached half way between the first two sizes, on a logarithmic axis. */
TEST(a_curve_is_marked_where_it_outgrows_a_cache) {
  write_text("r/results.csv", HEADER "a,uniform,100,1e9,rank,throughput,16384,1,10,9,11\n"
                                     "a,uniform,400,1e9,rank,throughput,65536,1,40,39,41\n"
                                     "a,uniform,1600,1e9,rank,throughput,262144,1,50,49,51\n");
  write_text("r/run.json", "{\"topology\": {\"caches\": [{\"level\": 1, \"bytes\": 4096}, "
                           "{\"level\": 2, \"bytes\": 1048576}]}}");
  assert_string_equal(output_of("fidbench plot r --formats svg && "
                                "grep -ho '\"L[123]\" at [0-9.,]*' r/figures/time-vs-n*.gp"),
                      "\"L1\" at 200,20\n");
}

/* These four share two colours, and all are drawn as levels. */
TEST(lines_differ_in_colour_or_dashes) {
  write_text("r/results.csv",
             "structure,t,dataset,n,universe,total_bits,bound_bits\n"
             "liang-zhou,4,uniform,100,1e9,900,1\nliang-zhou,5,uniform,100,1e9,800,1\n"
             "gap-planes,,uniform,100,1e9,1000,1\nstatic-btree,,uniform,100,1e9,2000,1\n"
             "sdsl-sd,,uniform,100,1e9,3000,1\nsorted-array,,uniform,100,1e9,4000,1\n");
  assert_string_equal(
      output_of("fidbench plot r --formats svg && grep -h 'e+0[0-9] with lines' "
                "r/figures/redundancy-vs-t*.gp | grep -o 'dt .*\"' | sort -u | wc -l"),
      "4\n");
}

/* Two neighbours in the key have one colour. Each pattern is drawn in the panel and in the key. */
TEST(the_svg_key_has_each_lines_own_dashes) {
  write_text("r/results.csv",
             "structure,t,dataset,n,universe,total_bits,bound_bits\n"
             "liang-zhou,4,uniform,100,1e9,900,1\nliang-zhou,5,uniform,100,1e9,800,1\n"
             "mine,,uniform,100,1e9,3000,1\nyours,,uniform,100,1e9,4000,1\n");
  assert_string_equal(
      output_of("fidbench plot r --formats svg && grep -oh \"34)' *stroke-dasharray='[^']*\" "
                "r/figures/redundancy-vs-t*.svg | sort | uniq -d | wc -l"),
      "2\n");
}

TEST(a_long_curve_off_the_front_is_named_at_both_ends) {
  expect_status(
      shell(
          "{ echo "
          "structure,spec,t,dataset,n,universe,op,total_bits,bound_bits,ns_per_query; "
          "echo a,a,,uniform,100,1e9,rank,200,100,1; for t in $(seq 2 17); do "
          "echo b,b:t=$t,$t,uniform,100,1e9,rank,$((9000 / t)),100,${t}0; done; } > r/results.csv"),
      0);
  assert_string_equal(output_of("fidbench plot r --main --formats svg && "
                                "grep -ho 'label \"t=[0-9]*' r/figures/frontier*.gp"),
                      "label \"t=2\nlabel \"t=17\n");
}

TEST(the_overview_has_sparse_and_dense_keys_side_by_side) {
  expect_status(shell("$RELEASE run --structure elias-fano,gap-planes,sorted-array,sdsl-sd --n 999 "
                      "--universe 2*n,n^2 --out r" BRIEFLY "&& fidbench report r --main"),
                0);
  expect_contains(output_of("grep -m1 '^<figure' r/report.html"), "<figcaption>overview<");
  expect_contains(
      output_of("fidbench plot r --main --formats svg && grep -o 'set title \"[a-z, ]*' "
                "r/figures/overview.gp | cut -c 12- | tr '\\n' ';'"),
      "rank, sparse keys;rank, dense keys;select, sparse keys;select, dense keys;");
}

/* The number of colours, and then the names. */
static const char *overview_names(void) {
  return output_of(
      "fidbench plot r --main --formats svg && sed -n 's/.*label \"\\([a-z]*\\)\" at "
      "graph.*#/\\1 /p' r/figures/overview.gp | sort -u > names && cut -d' ' -f2 names "
      "| sort -u | wc -l && cut -d' ' -f1 names | tr -d '\\n'");
}

TEST(the_overview_names_at_most_ten_structures_in_as_many_colours) {
  expect_status(
      shell("{ echo structure,dataset,n,universe,op,total_bits,bound_bits,ns_per_query,"
            "mode,sweep; i=0; for s in a b c d e f g h i j k l; do i=$((i + 1)); for u in 200 1e9; "
            "do "
            "echo $s,uniform,100,$u,rank,$((9000 / i)),100,${i}0,throughput,all; done; done; } "
            "> r/results.csv"),
      0);
  assert_string_equal(overview_names(), "10\nabcdefijkl");
  expect_status(shell("sed -i -e '/^[e-h],.*,200,/s/all$/dense/' "
                      "-e '/^[e-h],.*,1e9,/s/all$/sparse/' r/results.csv"),
                0);
  assert_string_equal(overview_names(), "4\nefgh");
}

TEST(the_quick_run_ends_on_one_screen_and_its_report_opens_on_the_picture) {
  expect_status(shell("$RELEASE run $TOP/configs/quick.ini --n 2000 --rounds 6 --out r --sweep "
                      "sparse,sparse-others,dense,dense-others" BRIEFLY "&& fidbench report r "
                      "--main && $TOP/mk/scripts/show-quick $RELEASE r > screen"),
                0);
  assert_string_equal(output_of("wc -l < screen; grep -c ' ± .* ± ' screen; tail -n 1 screen"),
                      "23\n15\nThe picture and all the other rows: r/report.html\n");
  assert_string_equal(output_of("grep -oE '<figcaption>overview|<h2 id=(explorer|results)' "
                                "r/report.html | tr -d '\\n'"),
                      "<figcaption>overview<h2 id=explorer<h2 id=results");
}

#define WITH_FOLDER(name) cmocka_unit_test_setup_teardown(name, with_folder, shell_leave)

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_FOLDER(a_users_report_opens_on_their_results),
      WITH_FOLDER(a_dense_sets_sentence_has_the_unit_of_its_figure),
      WITH_FOLDER(a_curve_is_marked_where_it_outgrows_a_cache),
      WITH_FOLDER(lines_differ_in_colour_or_dashes),
      WITH_FOLDER(the_svg_key_has_each_lines_own_dashes),
      WITH_FOLDER(a_long_curve_off_the_front_is_named_at_both_ends),
      WITH_FOLDER(the_overview_has_sparse_and_dense_keys_side_by_side),
      WITH_FOLDER(the_overview_names_at_most_ten_structures_in_as_many_colours),
      WITH_FOLDER(the_quick_run_ends_on_one_screen_and_its_report_opens_on_the_picture),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
