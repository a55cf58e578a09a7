/* The manual against the program. */
#include "tests/support/shell.h"

TEST(the_walk_through_runs_as_written) {
  expect_status(
      shell("ln -s \"$BUILD\" build && ln -s \"$TOP/include\" \"$TOP/examples\" . && "
            "sed -n '/^```sh$/,/^```$/{/^```/!p}' \"$TOP/docs/walkthrough.md\" > steps && "
            "sh -e steps 2> log && grep -q %%PDF results/paper/trade-off.pdf && "
            "grep -q '^My paper, Theorem 1: holds' log && "
            "grep -q %%PDF results/paper/theorem/figures/claim_interpolation.pdf && "
            "grep -q '^mine:t=1 & .*pm' results/paper/table.tex"),
      0);
}

TEST(every_link_leads_to_a_file_and_a_heading) {
  assert_string_equal(
      shell(
          "cd \"$TOP\" && for page in *.md $(find docs -name '*.md'); do "
          "grep -o '](\\([^):]*\\))' $page | tr -d '])(' | while IFS='#' read -r path heading; do "
          "file=$(dirname $page)/${path:-$(basename $page)}; "
          "{ test -e $file && { test -z \"$heading\" || grep '^#' $file | sed 's/^#* //' | "
          "tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\\n-' | grep -qx -e \"$heading\"; }; } || "
          "echo \"$page: $path#$heading\"; done; done")
          .out,
      "");
}

#define CHECK_TABLES "\"$TOP\"/mk/scripts/write-tables \"$RELEASE\" --check"

TEST(the_measured_tables_are_those_of_the_reference_run) {
  expect_status(shell("cd \"$TOP\" && " CHECK_TABLES), 0);
}

TEST(a_headline_that_differs_from_the_run_is_noticed) {
  const shell_result result = shell(
      "mkdir docs results && ln -s \"$TOP/results/reference\" results && touch paper-notes.md && "
      "sed 's/^| sdsl-sd | /&1/' \"$TOP/README.md\" > README.md && " CHECK_TABLES);
  expect_contains(expect_status(result, 1).out, "\n-| sdsl-sd | 1");
}

TEST(the_reference_run_is_under_ten_megabytes) {
  expect_status(shell("test $(du -sb \"$TOP/results/reference\" | cut -f 1) -lt 10000000"), 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(the_walk_through_runs_as_written),
      SHELL_TEST(every_link_leads_to_a_file_and_a_heading),
      SHELL_TEST(the_measured_tables_are_those_of_the_reference_run),
      SHELL_TEST(a_headline_that_differs_from_the_run_is_noticed),
      SHELL_TEST(the_reference_run_is_under_ten_megabytes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
