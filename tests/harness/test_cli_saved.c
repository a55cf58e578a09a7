/* build, query --load, pick --save, saved files as datasets, and the operations of cursors. */
#include <stdlib.h>

#include "tests/support/shell.h"

#define BUILD_SET                                                                                  \
  "printf '3\\n17\\n40\\n900\\n' > keys && fidbench build --structure gap-planes --keys keys "     \
  "--universe 1000 --out set.fid && "

TEST(a_built_file_answers_queries) {
  const shell_result result = expect_status(
      shell(BUILD_SET
            "rm keys && printf 'rank 18\\nrank0 2^70\\nscan 1 2\\nscan 2^64 1\\nskip 41\\n' "
            "| fidbench query --load set.fid --isa portable"),
      0);
  assert_string_equal(result.out, "2\n996\n17 40\nnone\n900\n");
  expect_contains(result.err, "set.fid: gap-planes, n = 4, U = 1000, ");
}

TEST(a_saved_file_is_a_dataset_under_any_name) {
  assert_string_equal(
      expect_status(shell(BUILD_SET "gzip < set.fid > packed && "
                                    "fidbench gen --dataset file:packed --out back.txt && "
                                    "fidbench build --structure gap-planes --keys set.fid --out b "
                                    "&& cmp b set.fid && grep -v '^#' back.txt"),
                    0)
          .out,
      "3\n17\n40\n900\n");
}

TEST(a_set_is_saved_to_standard_output_and_through_a_new_link) {
  expect_status(shell(BUILD_SET
                      "again='fidbench build --structure gap-planes --keys set.fid --out' "
                      "&& $again - > both && $again /dev/stdout >> both && "
                      "cat set.fid set.fid | cmp - both && "
                      "ln -s new link && $again link && cmp new set.fid"),
                0);
}

TEST(run_times_scan_and_skip_natively_or_derived) {
  expect_status(shell("fidbench gen --dataset uniform --n 3000 --universe 2^20 --out keys && "
                      "fidbench build --structure succincter --keys keys --out set.fid && "
                      "\"$RELEASE\" run --dataset file:set.fid --op scan,skip --out r --probes "
                      "--structure elias-fano --structure roaring --structure sdsl-sd "
                      "--mode throughput,latency,batch" BRIEFLY),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "status", "ok"), 18);
  table_free(&rows);
}

TEST(pick_saves_its_choice) {
  expect_status(shell("fidbench gen --dataset uniform --n 3000 --universe 2^30 --out keys && "
                      "\"$RELEASE\" pick --keys keys --max-bits 64 --save set.fid --rounds 1 "
                      "--queries 100 --min-time 0.0001 --repetitions 1 --quiet > out && "
                      "fidbench build --structure $(head -n 1 out) --keys keys --out same.fid && "
                      "cmp set.fid same.fid"),
                0);
  expect_status(shell("fidbench pick --keys keys --max-bits 1 --structure elias-fano --save no.fid "
                      "--queries 100 --min-time 0.0001 || test -e no.fid"),
                1);
  expect_refusal(shell("fidbench pick --keys keys --max-bits 64 --structure rrr --save set.fid"),
                 "rrr cannot be saved");
}

TEST(mistakes_and_damage_are_refused) {
  expect_status(shell(BUILD_SET "head -c 300 set.fid > cut.fid && cp set.fid bad.fid && printf x | "
                                "dd of=bad.fid bs=1 seek=$(($(wc -c < set.fid) - 1)) conv=notrunc"),
                0);
  static const char *const refusals[][2] = {
      {"build --structure sdsl-sd --keys none --out set.fid", "these can: bitvector, elias-fano"},
      {"build --structure elias-fano --keys keys", "--out"},
      {"build --structure elias-fano --keys keys --out none/a", "cannot write none/a"},
      {"build --structure elias-fano --keys keys --out a.fid.gz", "cannot be compressed"},
      {"pick --keys keys --max-bits 64 --save a.fid.zst", "cannot be compressed"},
      {"query --structure elias-fano --keys keys --skip-checksum", "only with --load"},
      {"query --load cut.fid", "cut.fid: it is cut short"},
      {"query --load bad.fid", "bad.fid: it is damaged"},
      {"query --load keys", "not a saved set"},
      {"query --load set.fid --keys keys", "so --keys does not go with it"},
      {"gen --dataset file:cut.fid --out a.txt", "cut.fid: it is cut short"},
      {"gen --dataset file:keys --out a.fid", "fidbench build"},
  };
  for (size_t k = 0; k < FID_COUNT_OF(refusals); k++)
    expect_refusal(shell("fidbench %s < /dev/null", refusals[k][0]), refusals[k][1]);
  assert_string_equal(shell("echo 'select 3' | fidbench query --load bad.fid --skip-checksum").out,
                      "900\n");
  expect_status(shell("fidbench build --structure bitvector --keys keys --universe 2^60 --out a"),
                3);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(a_built_file_answers_queries),
      SHELL_TEST(a_saved_file_is_a_dataset_under_any_name),
      SHELL_TEST(a_set_is_saved_to_standard_output_and_through_a_new_link),
      SHELL_TEST(run_times_scan_and_skip_natively_or_derived),
      SHELL_TEST(pick_saves_its_choice),
      SHELL_TEST(mistakes_and_damage_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
