/* The floors and the absence of circles, and the script that checks them. */
#include "tests/support/shell.h"

#define CHECK "\"$TOP\"/mk/scripts/check-layout"

TEST(no_files_include_or_call_each_other_in_a_circle) {
  expect_status(shell("cd \"$TOP\" && " CHECK " \"$BUILD\"/release"), 0);
}

TEST(each_kind_of_fault_is_named) {
  static const char *const cases[][2] = {
      {"use common/a.c plots/b.h", "common/a.c includes plots/b.h, which is above it"},
      {"use harness/a.c tests/b.h", "which is above it"},
      {"use common/a.c ../plots/b.h", "does not start at the top"},
      {"use structures/a.c common/io/b.h", "the library does not have"},
      {"use structures/a.c structures/baselines/b.h", "the library does not have"},
      {"use structures/components/a.h structures/sets/b.h", "built on the components"},
      {"use plots/a.h plots/b.h; use plots/b.h a.h", "plots/a.h"},
      {"use plots/a.c plots/b.h; use plots/b.c plots/a.h", "plots/a"},
      {"for p in a:b b:a; do f=${p%:*} g=${p#*:}; "
       "echo \"void $g(void); void $f(void) { $g(); }\" > plots/$f.c; "
       "cc -c plots/$f.c -o plots/$f.o; done",
       "plots/a"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const shell_result result =
        shell("mkdir %zu && cd %zu && mkdir -p include common structures/components datasets "
              "problems analysis plots harness && use() { echo \"#include \\\"$2\\\"\" > $1; } && "
              "{ %s; } && " CHECK " .",
              i, i, cases[i][0]);
    expect_contains(expect_status(result, 1).err, cases[i][1]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(no_files_include_or_call_each_other_in_a_circle),
      SHELL_TEST(each_kind_of_fault_is_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
