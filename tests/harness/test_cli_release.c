/* The other tests use the sanitized build. These check the code that is timed, which is inlined and
 * vectorised quite differently, on every instruction set. */
#include <string.h>

#include "tests/support/shell.h"

static void expect_all_right(const char *flags) {
  const shell_result result =
      expect_status(shell("$RELEASE verify --queries 300 --memory-limit 1G %s", flags), 0);
  assert_null(strstr(result.out, "not-applicable"));
  assert_null(strstr(result.out, "out-of-memory"));
}

TEST(every_structure_at_its_defaults) {
  expect_all_right("");
}

TEST(settings_that_have_query_code_of_their_own) {
  expect_all_right(
      "--structure 'sdsl-rrr:block=15|127|255' --structure 'sdsl-plain:rank=v|v5,select0=mcl' "
      "--structure 'gamma-node:top=fusion|y-fast|veb|gamma,selector=paper' --structure "
      "'gamma-node:search=tails|walk' "
      "--structure static-btree:lines=2,fusion-tree:sketch=hardware,rrr:block=63 "
      "--structure succincter:leaf=8,branching=4,succincter:leaf=64,gors:block=4,leaf=1 "
      "--structure liang-zhou:t=4,h=2,split=table,liang-zhou:t=12,poset:map=rank");
}

/* Large enough for nested intervals, fat superblocks and several levels of every index. */
TEST(every_set_structure_on_larger_inputs) {
  const shell_result result = expect_status(
      shell("$RELEASE verify --queries 2000 --memory-limit 256M --dataset uniform,clustered,nested "
            "--n 70001 --universe 30*n,2^52"),
      0);
  assert_null(strstr(result.out, "out-of-memory"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(every_structure_at_its_defaults),
      SHELL_TEST(settings_that_have_query_code_of_their_own),
      SHELL_TEST(every_set_structure_on_larger_inputs),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
