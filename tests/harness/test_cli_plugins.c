/* Plug-ins from source, and what a plug-in must not share with the program. */
#include <stdlib.h>
#include <string.h>

#include "tests/support/shell.h"

#define COUNTED " \"$TOP/tests/plugins/counted.c\" "
#define COPY "cp" COUNTED
#define FLAGS " --plugin-flags '-O1 -D_GNU_SOURCE"
#define SMALL " --n 1000 --op select --queries 300 --rounds 0 --no-plot --overwrite --out r "
#define BY_HAND "cc -D_GNU_SOURCE -I\"$TOP/include\" -shared -fPIC "

/* The objects in the cache after listing mine.c. */
static long cached_after(const char *command) {
  return strtol(
      expect_status(
          shell(
              "%s && LIBRARY_PATH=none:far $RELEASE list --plugin mine.c --plugin-flags '-include "
              "inner.h -D_GNU_SOURCE -O0 -L. -lextra -Wl,-O1,listed.a -lfar' >/dev/null && ls "
              "fidbench | wc -l",
              command),
          0)
          .out,
      NULL, 10);
}

TEST(the_cache_follows_contents_and_not_dates) {
  write_text("inner.h", "#define EXTRA_NOPS 1\n");
  assert_int_equal(
      cached_after(
          COPY "mine.c && mkdir far && for a in libextra listed far/libfar; do ar rc $a.a; done"),
      1);
  assert_int_equal(cached_after("touch mine.c inner.h && ls -i fidbench >first"), 1);
  expect_status(shell("ls -i fidbench | cmp - first"), 0);
  assert_int_equal(cached_after("sed -i s/1/2/ inner.h && touch -d 2001-01-01 inner.h"), 2);
  assert_int_equal(cached_after("echo 'int x;' | cc -c -x c - -o x.o && ar r libextra.a x.o"), 3);
  assert_int_equal(cached_after("ar r listed.a x.o"), 4);
  assert_int_equal(cached_after("ar r far/libfar.a x.o"), 5);
}

TEST(paths_and_flags_never_meet_a_shell) {
  expect_status(shell(COPY
                      "'./-a $(touch ran);.c' && mkdir 'my lib' && : >'my lib/empty.h' && "
                      "CC='env cc' fidbench list '--plugin=-a $(touch ran);.c'" FLAGS
                      " -I\"my lib\" -include empty.h -DA=`touch${IFS}ran`;' | grep counted && "
                      "test ! -e ran"),
                0);
}

TEST(what_stops_a_compilation_is_shown) {
  write_text("typo.c", "int main(void) { return undeclared; }\n");
  write_text("lost.cpp", "#include \"absent.h\"\n");
  const shell_result typo = expect_status(shell("fidbench list --plugin typo.c"), 2);
  expect_contains(typo.err, "typo.c:1:25: error:");
  expect_contains(typo.err, "plug-in typo.c: cc failed");
  expect_refusal(shell("fidbench list --plugin lost.cpp"), "absent.h");
  expect_refusal(shell("fidbench list --plugin none.c"), "plug-in none.c: cannot open");
  expect_refusal(shell("CC=./absent fidbench list --plugin typo.c"), "(set CC)");
  expect_refusal(shell("fidbench list --plugin typo.c --plugin-flags '\"-O1'"), "not closed");
  assert_string_equal(shell("ls fidbench").out, "");
}

TEST(each_instruction_set_gets_its_own_copy) {
  if (fid_best_isa() < FID_AVX2)
    skip();
  expect_status(shell("$RELEASE run --plugin" COUNTED FLAGS " -DWRONG_IF_PORTABLE' --structure "
                      "counted --isa portable,avx2" SMALL),
                1);
  table rows = read_table("r/results.csv");
  assert_string_equal(table_text(&rows, 0, "isa"), "portable");
  assert_string_equal(table_text(&rows, 0, "status"), "wrong");
  assert_string_equal(table_text(&rows, 1, "isa"), "avx2");
  assert_string_equal(table_text(&rows, 1, "status"), "ok");
  table_free(&rows);
  const shell_result verified =
      shell("$RELEASE verify --plugin" COUNTED FLAGS " -DWRONG_IF_PORTABLE' --structure counted "
            "--dataset uniform --n 3");
  expect_contains(expect_status(verified, 1).out, "portable: select");
  expect_contains(verified.out, "--plugin-flags '-O1 ");
}

static void expect_reads(const table *rows, size_t row, const char *words, const char *keys) {
  assert_string_equal(table_text(rows, row, "status"), "ok");
  assert_string_equal(table_text(rows, row, "words_max"), words);
  assert_string_equal(table_text(rows, row, "key_words_max"), keys);
}

TEST(reads_are_counted_or_said_to_be_missing) {
  expect_status(shell("$RELEASE run --plugin" COUNTED FLAGS "' --probes --structure "
                      "'counted:reads=plain|malloc|tables|copied|unseen|rarely|library'" SMALL),
                0);
  table rows = read_table("r/results.csv");
  expect_reads(&rows, 0, "1", "1");
  expect_reads(&rows, 1, "1", "1");
  expect_reads(&rows, 2, "3", "1");
  expect_reads(&rows, 3, "1", "1");
  for (size_t row = 4; row < 7; row++) {
    expect_reads(&rows, row, "", "");
    expect_contains(table_text(&rows, row, "note"), "code that is not instrumented");
  }
  table_free(&rows);
  expect_contains(
      shell("fidbench run --plugin \"$BUILD/tests/counted.so\" --structure counted --probes" SMALL)
          .out,
      "no probe counts: give --plugin the source file");
}

TEST(an_array_inside_the_header_is_not_free) {
  expect_status(shell("$RELEASE run --plugin" COUNTED FLAGS "' --probes --structure "
                      "'counted:reads=header|unseen-header'" SMALL),
                0);
  table rows = read_table("r/results.csv");
  expect_reads(&rows, 0, "5", ""); /* the key, and the four members that lead to it */
  expect_reads(&rows, 1, "", "");
  table_free(&rows);
}

/* Its member reads one word, where rank would read two. Its batch is wrong on purpose. */
TEST(a_class_is_counted_through_its_own_operations_batches_and_tables) {
  write_text(
      "mine.cpp",
      "#include <fidbench/set_class.hpp>\n"
      "static const uint64_t steps[64] = {1};\n"
      "static std::vector<int> constructed_at_load(3);\n"
      "struct lookup { virtual uint64_t at(const uint64_t *p) const { return *p; } };\n"
      "struct mine {\n"
      "  std::vector<uint64_t> ranks, next;\n"
      "  lookup reader; const lookup *through = &reader;\n"
      "  mine(const fid_input &in) : ranks(in.max_value + 2), next(in.max_value + 1) {\n"
      "    for (uint64_t x = 0, i = 0; x <= in.max_value; x++) {\n"
      "      next[x] = i < in.n ? in.values[i] + 1 : 0;\n"
      "      ranks[x + 1] = i += next[x] == x + 1;\n"
      "    }\n  }\n"
      "  uint64_t size_in_bytes() const { return 8 * (ranks.size() + next.size()); }\n"
      "  uint64_t rank(uint64_t x) const { return through->at(&ranks[x]); }\n"
      "  bool member(uint64_t x) const { return next[x] == x + 1; }\n"
      "  fid_answer succ(uint64_t x) const {\n"
      "    return next[x] ? fid_some(next[x] - 1 + steps[1 + x % 63]) : fid_none();\n  }\n"
      "  void rank_batch(const uint64_t *x, size_t count, fid_answer *out) const {\n"
      "    for (size_t i = 0; i < count; i++) out[i] = fid_some(ranks.at(x[i]) + (count == 300));\n"
      "  }\n"
      "  fid_status declare_tables(fid_builder *builder) const {\n"
      "    return fid::declare_table(builder, steps, \"steps\");\n  }\n};\n"
      "FID_PLUGIN(fid::set_adapter<mine>(\"mine\", \"\"))\n");
#define MINE                                                                                       \
  "$RELEASE run --plugin mine.cpp --plugin-flags '-O0 -Wall -Wextra -Werror' --structure mine "    \
  "--n 500 --universe 3000 --queries 300 --rounds 0 --no-plot --overwrite --out r "
  expect_status(shell(MINE "--op rank,member,succ --probes"), 0);
  table rows = read_table("r/results.csv");
  assert_string_equal(table_text(&rows, 0, "table_bits"), "4096");
  expect_reads(&rows, 0, "2", "2"); /* one is in the table of virtual functions */
  expect_reads(&rows, 1, "1", "1");
  expect_reads(&rows, 2, "2", "1");
  table_free(&rows);
  expect_contains(expect_status(shell(MINE "--op rank --mode batch"), 1).out, "in a batch");
}

/* Both symbols are also the program's, through its libraries. The second is one of GCC's unique
 * ones, and the two plug-ins have it in common as well. */
TEST(a_plugins_own_symbols_win) {
  write_text("own.cpp",
             "#include <fidbench/adapter.h>\n"
             "extern \"C\" const char *roaring_bitmap_create() { return \"own-\"; }\n"
             "namespace sdsl { struct memory_monitor {\n"
             "  static const char *&the_monitor() { static const char *m = NAME; return m; }\n};}\n"
             "const fid_adapter *const *fid_plugin_adapters(void) {\n"
             "  printf(\"%s%s \", roaring_bitmap_create(), sdsl::memory_monitor::the_monitor());\n"
             "  static const fid_kernel none[1] = {};\n"
             "  static const fid_kernel_set kernels = {{none}};\n"
             "  static const fid_adapter adapter = {1, NAME, \"set\", \"\", 0, &kernels,\n"
             "      [](fid_builder *, const fid_input *, void **) { return FID_FAILED; }};\n"
             "  static const fid_adapter *const all[] = {&adapter, 0};\n"
             "  return all;\n}\n");
  expect_status(shell("for name in a b; do c++ -I\"$TOP/include\" -shared -fPIC own.cpp "
                      "-DNAME=\\\"$name\\\" -o $name.so || exit; done"),
                0);
  static const char *const programs[] = {"$RELEASE", "fidbench",
                                         "LD_PRELOAD=\"$BUILD/tests/greedy_malloc.so\" $RELEASE"};
  for (size_t i = 0; i < FID_COUNT_OF(programs); i++)
    expect_contains(expect_status(shell("%s list --plugin a.so,b.so,./a.so", programs[i]), 0).out,
                    "own-a own-b own-a ");
}

TEST(a_version_script_does_not_hide_the_instruction_set) {
  write_text("exports", "{ global: fid_plugin_adapters; local: *; };\n");
  expect_contains(shell(BY_HAND "-s -Wl,--version-script=exports" COUNTED
                                "-o mine.so && $RELEASE run "
                                "--plugin mine.so --structure counted --dry-run")
                      .out,
                  ",portable,");
}

TEST(no_variable_reaches_google_benchmark) {
  write_text("notes.txt", "mine\n");
  write_text("cc", "#!/bin/sh\necho \"$BENCHMARK_OUT $V\" >seen; exec cc \"$@\"\n");
  const shell_result result = expect_status(
      shell("chmod +x cc && CC=./cc BENCHMARK_OUT=notes.txt BENCHMARK_LIST_TESTS=1 V=loud "
            "BENCHMARK_REPETITIONS=many $RELEASE run --plugin" COUNTED FLAGS "' --structure "
            "counted --n 100 --quiet --out r" BRIEFLY),
      0);
  assert_null(strstr(result.err, "nvironment variable"));
  assert_string_equal(shell("cat notes.txt seen").out, "mine\nnotes.txt loud\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(the_cache_follows_contents_and_not_dates),
      SHELL_TEST(paths_and_flags_never_meet_a_shell),
      SHELL_TEST(what_stops_a_compilation_is_shown),
      SHELL_TEST(each_instruction_set_gets_its_own_copy),
      SHELL_TEST(reads_are_counted_or_said_to_be_missing),
      SHELL_TEST(an_array_inside_the_header_is_not_free),
      SHELL_TEST(a_class_is_counted_through_its_own_operations_batches_and_tables),
      SHELL_TEST(a_plugins_own_symbols_win),
      SHELL_TEST(a_version_script_does_not_hide_the_instruction_set),
      SHELL_TEST(no_variable_reaches_google_benchmark),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
