/* Wide sets through gen, query and run. */

#include "tests/support/shell.h"

TEST(generated_keys_come_back_through_every_format) {
  expect_status(
      shell(
          "fidbench gen --dataset nested:w=128 --n 300 --out hex && "
          "for format in ipv6 uuid; do "
          "fidbench gen --problem wide-set --dataset file:hex --format $format --out $format.gz && "
          "fidbench gen --problem wide-set --dataset file:$format.gz --out back && "
          "cmp hex back || exit; done"),
      0);
  const shell_result asked =
      expect_status(shell("x=$(gzip -dc ipv6.gz | sed -n 42p); printf 'rank %%s\\nmember "
                          "%%s\\nmember ::\\n' $x $x | "
                          "fidbench query --structure wide-gamma-node --keys ipv6.gz"),
                    0);
  assert_string_equal(asked.out, "41\n1\n0\n");
  expect_refusal(shell("fidbench gen --dataset uniform:w=64 --n 3 --format uuid --out x"),
                 "128 bits");
  expect_refusal(shell("echo 'rank 17' | fidbench query --structure wide-btree --keys ipv6.gz"),
                 "line 1: '17' is not an IPv6 address");
}

TEST(rows_have_the_universe_and_the_reads_in_words_of_w_bits) {
  expect_status(shell("fidbench run --structure wide-gamma-node --dataset 'uniform:w=16|256' --n "
                      "500 --probes --out r" BRIEFLY),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "universe", "65536"), 1);
  assert_int_equal(
      count_rows(&rows, "universe",
                 "115792089237316195423570985008687907853269984665640564039457584007913129639936"),
      1);
  assert_int_equal(count_rows(&rows, "keys_max", "1"), 2);
  assert_int_equal(count_rows(&rows, "key_words_max", "4"), 1);
  assert_int_equal(count_rows(&rows, "wide_words_max", ""), 0);
  table_free(&rows);
  expect_refusal(shell("fidbench run --structure wide-btree --universe 2^64 --out u" BRIEFLY),
                 "leave the universe out");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(generated_keys_come_back_through_every_format),
      SHELL_TEST(rows_have_the_universe_and_the_reads_in_words_of_w_bits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
