/* An installed copy, used without the source tree. */
#include "tests/support/shell.h"

#define MAKE "make -s -C \"$TOP\" BUILD=\"${BUILD#\"$TOP\"/}\" "
#define INSTALLED "export PATH=\"$HERE/p/bin:$PATH\" PKG_CONFIG_PATH=\"$HERE/p/lib/pkgconfig\"; "

/* The loader's cache is one of the test's own. */
#define LDCONFIG "/sbin/ldconfig -X -f $HERE/ld.conf -C $HERE/ld.cache"

static int install(void **state) {
  return shell_enter(state) | shell("echo \"$HERE/p/lib\" > ld.conf && " MAKE
                                    "install PREFIX=\"$HERE/p\" LDCONFIG=\"" LDCONFIG "\"")
                                  .status;
}

TEST(the_loader_is_told_of_the_library_or_the_user_is) {
  expect_contains(shell(LDCONFIG " -p").out, "/p/lib/libfidbench.so.0");
  expect_contains(
      expect_status(shell(MAKE "install-lib PREFIX=\"$HERE/q\" LDCONFIG=\"" LDCONFIG "\""), 0).out,
      "/q/lib yet: add it to LD_LIBRARY_PATH");
}

TEST(the_program_runs_a_shipped_config_and_plots_it) {
  expect_status(shell(INSTALLED "fidbench run quick --sweep sparse --scale small --n 1000" BRIEFLY
                                "&& "
                                "fidbench plot results/quick-small --formats svg && ls "
                                "results/quick-small/figures/frontier*.svg"),
                0);
}

TEST(the_example_plugin_builds_as_c_and_as_cxx) {
  static const char *const compilers[] = {"cc -std=c11", "c++ -std=c++11 -x c++"};
  for (size_t i = 0; i < FID_COUNT_OF(compilers); i++) {
    expect_status(
        shell(INSTALLED
              "%s -O1 -Wall -Wpedantic -Werror -shared -fPIC $(pkg-config --cflags fidbench) "
              "p/share/fidbench/examples/plugin.c -o mine.so && fidbench verify --plugin mine.so "
              "--structure interpolation --queries 50 && "
              "fidbench run --plugin mine.so --structure interpolation --t 0..2 --n 999 --out r "
              "--overwrite" BRIEFLY,
              compilers[i]),
        0);
    table rows = read_table("r/results.csv");
    assert_int_equal(count_rows(&rows, "status", "ok"), 6);
    table_free(&rows);
  }
}

TEST(the_installed_program_compiles_a_plugin_against_its_own_headers) {
  expect_contains(
      expect_status(shell(INSTALLED "fidbench list --plugin p/share/fidbench/examples/plugin.c"), 0)
          .out,
      "interpolation search");
}

TEST(the_library_links_shared_and_static) {
  assert_string_equal(
      expect_status(shell(INSTALLED
                          "cc p/share/fidbench/examples/library.c $(pkg-config --cflags --libs "
                          "fidbench) -o shared && LD_LIBRARY_PATH=p/lib ./shared && "
                          "cc -static p/share/fidbench/examples/library.c $(pkg-config --static "
                          "--cflags --libs fidbench) -o static && ./static"),
                    0)
          .out,
      "pred 39 = 17\nboth have 17\nboth have 1000000\n"
      "pred 39 = 17\nboth have 17\nboth have 1000000\n");
}

TEST(the_library_exports_its_api_and_nothing_else) {
  expect_status(
      shell("sed -n '/visibility push/,/visibility pop/p' p/include/fidbench/*.h | grep -v '^ "
            "*[/]\\?[*]' | grep -o 'fid_[a-z0-9_]*(' | tr -d "
            "'(' | sort -u > api && grep -q fid_build api && "
            "nm -D --defined-only p/lib/libfidbench.so | awk '{print $3}' | sort | diff - api && "
            "nm -g --defined-only p/lib/libfidbench.a | awk 'NF == 3 {print $3}' | sort | diff - "
            "api"),
      0);
  assert_string_equal(
      shell("readelf -d p/lib/libfidbench.so | awk '/NEEDED/ && !/lib[cm][.]so|ld-linux/'").out,
      "");
}

TEST(the_man_page_and_completion_follow_the_flags) {
  expect_contains(shell("cat p/share/man/man1/fidbench.1").out,
                  ".B \\-\\-time\\-limit SECONDS\nfor one build");
  assert_string_equal(
      expect_status(
          shell(INSTALLED
                "bash -c '. p/share/bash-completion/completions/fidbench; try() { "
                "COMP_WORDS=(fidbench \"$@\"); COMP_CWORD=$#; _fidbench; echo \"${COMPREPLY[@]}\"; "
                "}; "
                "try que; try run --dry; try run --structure sdsl-r; try gen --dataset zipf-'"),
          0)
          .out,
      "query\n--dry-run\nsdsl-rrr\nzipf-gaps\n");
}

TEST(the_slurm_script_runs_its_shard) {
  expect_status(shell(INSTALLED
                      "for task in 1 2; do SLURM_ARRAY_TASK_ID=$task SLURM_ARRAY_TASK_MAX=2 "
                      "sh p/share/fidbench/examples/sweep.sbatch quick job --sweep sparse --n 500 "
                      "--queries 100 --min-time 0.0001 || exit; done; "
                      "fidbench merge --no-plot --out job/all job/shard-*"),
                0);
}

TEST(destdir_is_honoured_and_uninstall_removes_every_file) {
  expect_status(shell(MAKE "install DESTDIR=\"$HERE/stage d\" PREFIX=/opt/x && grep -x "
                           "prefix=/opt/x 'stage d/opt/x/lib/pkgconfig/fidbench.pc' && " MAKE
                           "uninstall DESTDIR=\"$HERE/stage d\" PREFIX=/opt/x"),
                0);
  assert_string_equal(shell("find 'stage d' ! -type d").out, "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_program_runs_a_shipped_config_and_plots_it),
      cmocka_unit_test(the_loader_is_told_of_the_library_or_the_user_is),
      cmocka_unit_test(the_example_plugin_builds_as_c_and_as_cxx),
      cmocka_unit_test(the_installed_program_compiles_a_plugin_against_its_own_headers),
      cmocka_unit_test(the_library_links_shared_and_static),
      cmocka_unit_test(the_library_exports_its_api_and_nothing_else),
      cmocka_unit_test(the_man_page_and_completion_follow_the_flags),
      cmocka_unit_test(the_slurm_script_runs_its_shard),
      cmocka_unit_test(destdir_is_honoured_and_uninstall_removes_every_file),
  };
  return cmocka_run_group_tests(tests, install, shell_leave);
}
