/* Counting cells, and the structures that exist for it. */

#include "tests/support/shell.h"

#define UNTIMED " --n 1024 --op rank --queries 16 --rounds 0 --no-plot "

TEST(each_size_of_cell_is_a_case_of_its_own) {
  expect_status(shell("for flag in --probes '--cell-bits 128' '--cell-bits 65536'; do "
                      "fidbench run --structure sorted-array $flag --out r --append" UNTIMED
                      "|| exit; done"),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "words_max", "11"), 3);
  assert_int_equal(count_rows(&rows, "cell_bits", ""), 1);
  assert_int_equal(count_rows(&rows, "cells_max", "11"), 1);
  assert_int_equal(count_rows(&rows, "cells_max", "10"), 1);
  assert_int_equal(count_rows(&rows, "cells_max", "1"), 1);
  table_free(&rows);
  expect_contains(expect_status(shell("fidbench table r --show cells_max"), 0).out, "cell bits");
  expect_refusal(shell("fidbench run --cell-bits 100 --dry-run"), "power of two");
}

TEST(a_structure_with_a_w_is_counted_in_its_own_cells) {
  expect_status(shell("for flag in --probes '--cell-bits 256'; do "
                      "fidbench run --structure succincter-cells:w=256 $flag --out r --overwrite"
                      " --universe 2^14" UNTIMED "| grep -A2 'cells read' >> seen || exit; done; "
                      "test $(sort -u seen | wc -l) = 3"),
                0);
}

TEST(slow_structures_run_only_where_they_are_named) {
  expect_status(shell("fidbench run --dry-run > plan && grep -q succincter plan && "
                      "! grep -q -e -cells plan"),
                0);
  expect_status(shell("seq 0 3 300 > keys && $RELEASE pick --keys keys --op rank --queries 16 "
                      "--max-bits 99 --min-time 0.0001 --repetitions 1 --quiet --out r && "
                      "grep -q succincter r/results.csv && ! grep -q -e -cells r/results.csv"),
                0);
}

TEST(a_guide_is_drawn_from_its_formula) {
  write_text("a.ini", "[sweep]\nstructure = elias-fano:t=5..6\n"
                      "[figure f]\nx = t\ny = total_bits\nguide = my bound: 12345 + 0 * x\n");
  expect_status(shell("fidbench run a.ini --n 1024 --rounds 0 --out r && "
                      "grep -q 'my bound' r/figures/figure_f.gp && "
                      "grep -q 12345 r/figures/figure_f.gp"),
                0);
  expect_refusal(shell("sed -i 's/0 . x/t/' a.ini; fidbench run a.ini --dry-run"),
                 "an expression in x");
}

TEST(marks_along_one_line_are_labelled_by_t_even_at_its_default) {
  write_text("a.ini", "[sweep]\nstructure = succincter-cells:w=64,branching=3,t=1..2\n"
                      "probes = yes\n[figure f]\nx = cells_mean\ny = total_bits\nby = w\n");
  expect_status(shell("fidbench run a.ini --n 256 --universe 2^10 --op rank --queries 16 "
                      "--rounds 0 --out r && grep -q t=2,branching=3 r/figures/figure_f.gp && "
                      "! grep -q t=1,w=64 r/figures/figure_f.gp"),
                0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(each_size_of_cell_is_a_case_of_its_own),
      SHELL_TEST(a_structure_with_a_w_is_counted_in_its_own_cells),
      SHELL_TEST(slow_structures_run_only_where_they_are_named),
      SHELL_TEST(a_guide_is_drawn_from_its_formula),
      SHELL_TEST(marks_along_one_line_are_labelled_by_t_even_at_its_default),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
