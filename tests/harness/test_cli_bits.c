/* Sets that travel as bits, through the program. */
#include "tests/support/shell.h"

#define WORDS " --plugin $BUILD/tests/words.so "

static void expect_row(const table *rows, const char *structure, const char *status) {
  assert_string_equal(table_text(rows, find_row(rows, structure, "rank"), "status"), status);
}

/* `uniform-bits` makes words, and `runs` keys. */
TEST(each_structure_gets_its_form_and_may_not_keep_it) {
  static const char *const datasets[] = {"uniform-bits", "runs"};
  for (size_t i = 0; i < FID_COUNT_OF(datasets); i++) {
    expect_status(
        shell("fidbench run" WORDS BRIEFLY "--op rank --n 500 --universe 1001 --dataset %s "
              "--structure copied-words,borrowed-words,elias-fano,rrr --overwrite --out r",
              datasets[i]),
        1);
    table rows = read_table("r/results.csv");
    assert_int_equal(count_rows(&rows, "status", "ok"), 3);
    expect_row(&rows, "borrowed-words", "wrong");
    table_free(&rows);
  }
}

TEST(keys_that_do_not_fit_cost_only_the_structures_that_need_them) {
  shell("fidbench run" BRIEFLY "--op rank --dataset uniform-bits --n 2^22 --universe 2^23 "
        "--memory-limit 2^24 --structure bitvector,null,elias-fano --out r");
  table rows = read_table("r/results.csv");
  expect_row(&rows, "bitvector", "ok");
  expect_row(&rows, "null", "ok");
  expect_row(&rows, "elias-fano", "out-of-memory");
  expect_contains(table_text(&rows, find_row(&rows, "elias-fano", "rank"), "note"),
                  "an array of 4194304 keys needs");
  table_free(&rows);
}

TEST(verify_tries_both_forms_and_shrinks_from_either) {
  static const char *const datasets[] = {"uniform-bits", "runs:length=1"};
  for (size_t i = 0; i < FID_COUNT_OF(datasets); i++) {
    const shell_result result = expect_status(
        shell("fidbench verify" WORDS "--structure lost-word --op rank --queries 10 --dataset %s "
              "--n 20 --universe 70",
              datasets[i]),
        1);
    expect_contains(result.out, "with 1 of its 20 keys");
    expect_contains(result.out, "built from words");
  }
}

TEST(bits_are_written_and_then_read_from_a_pipe) {
  expect_status(shell("printf '%%s\\n' 0 2 9 | fidbench gen --dataset file:- --format bits --out f "
                      "&& printf '\\005\\002' | cmp - f"),
                0);
  const shell_result result = expect_status(
      shell("cat f | fidbench gen --dataset file:-,format=bits --universe 10 --out -"), 0);
  assert_string_equal(result.out, "0\n2\n9\n");
}

/* Results that were stored when every set was held as keys must still be found. */
TEST(a_file_is_known_by_its_keys_in_either_form) {
  static const char run[] = "fidbench run" BRIEFLY "--structure rrr --op rank --dataset file:f "
                            "--universe 1000 --out r";
  expect_status(shell("fidbench gen --dataset runs --n 500 --universe 1000 --out f && %s", run), 0);
  const shell_result again = expect_status(
      shell("fidbench gen --dataset file:f --universe 1000 --format sdsl-bit-vector --out f && %s",
            run),
      0);
  expect_contains(again.err, "has 1 of the 1 rows already");
}

/* Its 4,096 keys would take 32,768 bytes. */
TEST(a_saved_dense_set_is_read_as_words) {
  expect_status(shell("fidbench gen --dataset uniform-bits --n 4096 --universe 8200 --out f.bv && "
                      "fidbench build --structure hybrid --keys f.bv --out f.fid && "
                      "fidbench gen --dataset file:f.fid --memory-limit 16000 --out back.bv && "
                      "cmp f.bv back.bv"),
                0);
}

/* Each reading of the file gives a notice. Another universe or seed makes another input. */
TEST(sections_share_one_reading_of_a_file) {
  const shell_result result = expect_status(
      shell(
          "printf '%%s\\n' 9 2 > f && printf '%%s\\n' 'dataset = file:f' 'op = rank' 'rounds = 0' "
          "'structure = rrr' '[a]' 'universe = 99' '[b]' '[c]' 'structure = hybrid' '[d]' "
          "'seed = 2' > c.ini && fidbench run c.ini --no-plot --out r 2>&1 | grep -c 'sorted the'"),
      0);
  assert_string_equal(result.out, "3\n");
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "universe", "10"), 3);
  assert_int_equal(count_rows(&rows, "seed", "2"), 1);
  table_free(&rows);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(each_structure_gets_its_form_and_may_not_keep_it),
      SHELL_TEST(keys_that_do_not_fit_cost_only_the_structures_that_need_them),
      SHELL_TEST(verify_tries_both_forms_and_shrinks_from_either),
      SHELL_TEST(bits_are_written_and_then_read_from_a_pipe),
      SHELL_TEST(a_file_is_known_by_its_keys_in_either_form),
      SHELL_TEST(a_saved_dense_set_is_read_as_words),
      SHELL_TEST(sections_share_one_reading_of_a_file),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
