/* Claims, figures and targets as a user writes them: verdicts, storing, and mistakes. */
#include <string.h>

#include "datasets/dataset.h"
#include "tests/support/shell.h"

#define HEADER                                                                                     \
  "structure,spec,params,dataset,n,universe,t,op,status,redundancy_bits,table_bits,words_max\n"
#define MINE(t, bits, words)                                                                       \
  "mine,mine:t=" #t ",t=" #t ",uniform,64,1e6," #t ",rank,ok," #bits ",0," #words "\n"
#define RIVAL(spec, input, bits, words)                                                            \
  "rival," spec ",," input ",64,1e6,,rank,ok," #bits ",0," #words "\n"
#define SOUND MINE(1, 300, 10) MINE(2, 200, 30) MINE(3, 100, 45)
#define CONTROL RIVAL("rival", "uniform", 200, 5)
#define CLAIM_HEAD "[claim mine]\ntheorem = My paper, Theorem 2\nstructure = mine\n"
#define BOUNDS                                                                                     \
  "where = t <= 3\nbound = redundancy_bits <= 14 * n / 2^t\nbound = words_max <= 20 * t\n"
#define CLAIM CLAIM_HEAD "control = rival\n" BOUNDS

/* Without a PATH there is no gnuplot to wait for. */
#define REPORT "PATH=/nonexistent \"$BUILD\"/sanitized/fidbench report "
#define RUN_FLAGS " --rounds 0 --queries 200 --no-plot --out r"

static shell_result report(const char *rows, const char *config, const char *flags) {
  expect_status(shell("mkdir -p r"), 0);
  write_text("r/results.csv", rows);
  write_text("c.ini", config);
  return shell(REPORT "r --main --claims-from c.ini %s", flags);
}

static void expect_cell(const char *path, const char *column, const char *words) {
  table found = read_table(path);
  expect_contains(table_text(&found, 0, column), words);
  table_free(&found);
}

static void expect_verdict(const char *rows, const char *config, const char *verdict,
                           const char *grounds) {
  expect_status(report(rows, config, ""), 0);
  table found = read_table("r/tables/claims.csv");
  assert_string_equal(table_text(&found, 0, "Verdict"), verdict);
  expect_contains(table_text(&found, 0, "Finding"), grounds);
  table_free(&found);
}

#define CANNOT_TELL "cannot tell at this size"
#define DOES_NOT_HOLD "does not hold at this size"

TEST(a_claim_holds_inside_its_hypothesis) {
  expect_verdict(HEADER SOUND MINE(4, 9000, 9000) CONTROL, CLAIM, "holds",
                 "rival breaks redundancy_bits");
  expect_cell("r/tables/claims.csv", "Fit", "12.5; 15");
  expect_cell("r/tables/claims.csv", "Control's fit", "25; 5");
  expect_cell("r/tables/claims.csv", "Rows", "3 rows on 1 input; 1 outside");
  expect_contains(shell("head -n 1 r/tables/claims.csv").out,
                  "Theorem,Predicted shape,Test,Fit,Rows,Verdict,Structure,Control,Control's "
                  "fit,Finding,Id");
  expect_status(shell("grep -q '<h2 id=paper-.>My paper<' r/report.html && "
                      "grep -q '>words_max &#60;= 20 \\* t<' r/report.html"),
                0);
  expect_status(shell("fidbench plot r --claims-from c.ini --main --formats svg && "
                      "cd r/figures && grep -q 'outside the hypothesis' claim_mine.svg && "
                      "grep -c '^3 112$\\|^3 100$\\|^3 200$\\|^4 56$' claim_mine.gp | grep -qx 6"),
                0);
}

TEST(half_a_theorem_does_not_hold) {
  expect_verdict(HEADER MINE(1, 300, 10) MINE(3, 100, 61) CONTROL, CLAIM, DOES_NOT_HOLD,
                 "words_max <= 20 * t is broken by 1 of the rows, most by mine:t=3");
  expect_verdict(HEADER MINE(1, 300, 10) MINE(3, 113, 60) CONTROL, CLAIM, DOES_NOT_HOLD,
                 "redundancy_bits");
  expect_verdict(HEADER MINE(1, 300, 10) MINE(3, 112, 60) CONTROL, CLAIM, "holds", "");
  expect_verdict(HEADER MINE(1, 300, 10) MINE(3, 100, ) CONTROL, CLAIM, CANNOT_TELL,
                 "not measured by 1 of the rows");
  expect_verdict(HEADER MINE(3, 100, ) CONTROL, CLAIM, CANNOT_TELL, "measured by no row");
  expect_verdict(HEADER CONTROL "mine,mine:t=3,t=3,uniform,64,1e6,3,rank,ok,150,50,1\n", CLAIM,
                 "holds only without tables", "redundancy_bits");
}

TEST(a_bound_may_speak_of_some_rows) {
#define SCOPED(ending)                                                                             \
  CLAIM_HEAD                                                                                       \
  "control = rival\nbound = redundancy_bits <= 900 / 2^t\nbound = words_max <= 10 " ending
  expect_verdict(HEADER SOUND CONTROL, SCOPED("if t = 1"), "holds", "");
  expect_verdict(HEADER SOUND CONTROL, SCOPED("if t < 3"), DOES_NOT_HOLD, "");
  expect_verdict(HEADER SOUND CONTROL, SCOPED("if op = select"), CANNOT_TELL, "no row");
  expect_verdict(HEADER MINE(1, 300, 10) MINE(3, 100, ) CONTROL, SCOPED("if measured"), "holds",
                 "");
}

TEST(a_failed_row_vetoes) {
#define FAILED(t, status) "mine,mine:t=" #t ",t=" #t ",runs,64,1e6," #t ",rank," status ",,,\n"
  expect_verdict(HEADER SOUND CONTROL FAILED(2, "wrong"), CLAIM, DOES_NOT_HOLD, "status wrong");
  expect_verdict(HEADER CONTROL FAILED(2, "crashed"), CLAIM, DOES_NOT_HOLD, "status crashed");
  expect_verdict(HEADER SOUND CONTROL FAILED(2, "failed"), CLAIM "where = words_max > 0",
                 DOES_NOT_HOLD, "status failed");
  expect_verdict(HEADER SOUND CONTROL FAILED(4, "wrong") FAILED(4, "out-of-memory"), CLAIM, "holds",
                 "");
}

TEST(a_structure_cannot_pass_by_avoiding_an_input) {
  expect_verdict(HEADER SOUND CONTROL FAILED(2, "not-applicable"), CLAIM, CANNOT_TELL,
                 "status not-applicable: mine:t=2, rank, runs");
  expect_verdict(HEADER SOUND CONTROL FAILED(2, "out-of-memory"), CLAIM, CANNOT_TELL,
                 "status out-of-memory");
  expect_cell("r/tables/claims.csv", "Rows", "1 not applicable or out of memory");
}

TEST(a_control_gets_a_fair_chance) {
  expect_verdict(HEADER SOUND RIVAL("rival", "uniform", 100, 5), CLAIM, CANNOT_TELL,
                 "breaks no bound");
  expect_verdict(HEADER SOUND RIVAL("rival", "runs", 900, 5), CLAIM, "not measured", "same inputs");
  /* Each of these breaks a bound at some t, but at every t one of them meets both. */
  expect_verdict(HEADER SOUND RIVAL("rival:t=7", "uniform", 220, 5)
                     RIVAL("rival:t=9", "uniform", 9, 50),
                 CLAIM, CANNOT_TELL, "breaks no bound");
  /* An ablation that was run at t = 1 alone is not held to the bound at t = 3. */
#define ABLATED(t, bits)                                                                           \
  "mine,\"mine:t=" #t ",h=0\",t=" #t " h=0,uniform,64,1e6," #t ",rank,ok," #bits ",0,1\n"
  expect_verdict(HEADER SOUND ABLATED(1, 400), CLAIM_HEAD "control = mine:h=0\n" BOUNDS,
                 CANNOT_TELL, "");
  expect_verdict(HEADER SOUND ABLATED(3, 400), CLAIM_HEAD "control = mine:h=0\n" BOUNDS, "holds",
                 "");
  expect_verdict(HEADER SOUND ABLATED(3, 400) RIVAL("rival", "uniform", 100, 5),
                 CLAIM_HEAD "control = mine:h=0, rival\n" BOUNDS, CANNOT_TELL, "rival breaks no");
  expect_verdict(HEADER SOUND ABLATED(3, 400) CONTROL,
                 "[claim any]\nstructure = mine:t=2..3,h=*\ncontrol = rival\n" BOUNDS,
                 DOES_NOT_HOLD, "h=0");
}

TEST(an_expression_reads_other_rows) {
  write_text("results.csv",
             HEADER SOUND CONTROL "mine,mine:t=3,t=3,uniform,8,125000,3,rank,ok,1,0,7\n");
  assert_string_equal(
      expect_status(
          shell("fidbench table . --where structure=mine --where n=64 --format csv --show "
                "'words_max - before(words_max, t), at(2*words_max, spec=rival), "
                "at(words_max, t=2), before(words_max, n)' | tail -n +2"),
          0)
          .out,
      "mine:t=1,,10,30,\nmine:t=2,20,10,30,\nmine:t=3,15,10,30,7\n");
  expect_refusal(shell("fidbench table . --show 'at(words_max)'"), "as at(words_max, op=rank)");
  expect_refusal(shell("fidbench table . --show 'before(words_max, op)'"),
                 "not a number that a sweep");
  expect_refusal(shell("fidbench table . --show 'at(n, words_max=3)'"),
                 "not something that a sweep");
}

TEST(a_target_has_an_interval) {
  static const char *const CASES[][2] = {{"1.7", "met"},
                                         {"1.9", "too close to call"},
                                         {"2.1", "too close to call"},
                                         {"2.4", "missed"}};
  const char *rows = "structure,n,op,ns_per_query,ns_low,ns_high\n"
                     "ours,9,rank,10,9,11\nours,9,select,10,1,99\ntheirs,9,rank,20,19,21\n";
  char config[200];
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++) {
    snprintf(config, sizeof config,
             "[target fast]\nstructure = ours\nwhere = op=rank\n"
             "bound = at(ns_per_query, spec=theirs) / ns_per_query >= %s\n",
             CASES[i][0]);
    expect_contains(report(rows, config, "--targets").out, CASES[i][1]);
    expect_cell("r/tables/targets.csv", "Outcome", CASES[i][1]);
  }
  expect_status(shell("grep -q '| 2.0 ± 0.3 |' r/tables/targets.md"), 0);
  assert_null(strstr(report(rows, config, "").out, "targets"));
  assert_string_equal(shell("cat r/tables/targets.csv r/tables/claims.csv | wc -l").out, "2\n");
}

#define SWEEP "structure = elias-fano:t=7|8, sorted-array\nn = 1000, 2000\nop = rank\n"
#define SMALL(bits)                                                                                \
  "[claim small]\nstructure = elias-fano\ncontrol = sorted-array\n"                                \
  "bound = redundancy_per_key <= " #bits "\n"

TEST(a_run_stores_its_claims) {
  write_text("c.ini",
             SWEEP SMALL(20) "[figure size]\nx = n\ny = total_bits/n\ntitle = \"A\" `b`\n");
  expect_contains(expect_status(shell("fidbench run c.ini" RUN_FLAGS), 0).err, "small: holds.");
  expect_status(
      shell("fidbench run c.ini --shard 1/2" RUN_FLAGS
            "1 && fidbench run c.ini --shard 2/2" RUN_FLAGS
            "2 && rm c.ini && fidbench merge r1 r2 --out m --formats svg && "
            "test -f m/figures/claim_small.svg && grep -q '`b`' m/figures/figure_size.svg"),
      0);
  expect_contains(shell(REPORT "m").out, "claims: 1 holds");

  write_text("c.ini", SWEEP SMALL(0.1));
  expect_status(shell("cp r/results.csv before && fidbench run c.ini" RUN_FLAGS
                      " && cmp before r/results.csv"),
                0);
  expect_contains(shell(REPORT "r").out, "claims: 1 does not hold");
  expect_status(shell("fidbench run --structure null --n 9 --append" RUN_FLAGS), 0);
  expect_contains(shell(REPORT "r").out, "claims: 1 does not hold");

  expect_status(shell("sed -i 's/\"bound\"/\"bond\"/' r/run.json"), 0);
  expect_contains(expect_status(shell(REPORT "r"), 0).err, "c.ini:7: unknown claim key 'bond'");
}

TEST(an_older_run_gets_the_shipped_claims) {
  expect_status(shell("cp -r \"$TOP/results/reference/bitprobe\" r && "
                      "sed -i 's/^  \"claims\"/  \"unknown\"/' r/run.json"),
                0);
  const char *command = "PATH=/nonexistent $RELEASE report r --main";
  assert_null(strstr(shell("%s", command).out, "not measured"));
  expect_cell("r/tables/claims.csv", "Theorem", "Theorems 4.4.1");
  expect_status(shell("rm r/run.json"), 0);
  assert_null(strstr(shell("%s", command).out, "claims"));
  expect_contains(shell("%s --claims", command).out, "not measured");
  expect_status(shell("grep -q '4.4.1.*,holds,' r/tables/claims.csv"), 0);
}

TEST(mistakes_are_found_before_anything_is_measured) {
#define START "[claim c]\nstructure = elias-fano\ncontrol = sorted-array\n"
  static const char *const CASES[][2] = {
      {START "bound = word_max <= 3",
       "c.ini:4: unknown column or parameter 'word_max'; did you mean 'words_max'?"},
      {START "bound = words_max <= 3 * leaf", "c.ini:4: unknown column or parameter 'leaf'"},
      {START "bound = words_max <= 3 *", "c.ini:4: in '3 *'"},
      {START "bound = words_max = 3", "c.ini:4: 'words_max = 3' is not one inequality"},
      {START "bound = n < 3 && t < 3", "is not one inequality"},
      {START "bound = n < 3 if opp=rank", "c.ini:4: unknown column or parameter 'opp'"},
      {START "bound = n < 3\nwhere = t", "c.ini:5: 't' is not a condition"},
      {START "bound = n < 3\nx = op", "c.ini:5: x needs numbers"},
      {START "bond = n < 3", "c.ini:4: unknown claim key 'bond'; did you mean 'bound'?"},
      {START "n = 5\nbound = n < 3", "c.ini:4: unknown claim key 'n'"},
      {START "theorem = Erd\xf6s", "c.ini:4: this line is not UTF-8"},
      {START "theorem = a\ntheorem = b", "c.ini:5: theorem is given twice"},
      {START, "c.ini:1: [claim c] needs a line 'bound = ...'"},
      {START "bound = n < 3\ncontrol = sorted-aray",
       "c.ini:5: unknown structure 'sorted-aray'; did you mean 'sorted-array'?"},
      {START "bound = n < 3\nstructure = elias-fano:stor=*", "did you mean 'store'?"},
      {"[claim]\nbound = n < 3", "c.ini:1: give the section a name"},
      {"[target t]\nstructure = null\ncontrol = null", "c.ini:3: unknown target key 'control'"},
      {"[figure f]\nx = n\ny = total_bit",
       "c.ini:3: unknown column 'total_bit'; did you mean 'total_bits'?"},
      {"[figure f]\nx = n\ny = t\nx-scale = lg", "c.ini:4: a scale is linear or log"}};
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++) {
    write_text("c.ini", CASES[i][0]);
    expect_refusal(shell("$RELEASE run c.ini --structure elias-fano,gors" RUN_FLAGS), CASES[i][1]);
    expect_status(shell("test ! -e r"), 0);
  }
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++)
    expect_refusal(report(HEADER SOUND, CASES[i][0], ""), CASES[i][1]);
  expect_refusal(report(HEADER SOUND, SWEEP, ""), "has no [claim], [figure] or [target]");
  write_text("c.ini", SWEEP SMALL(9) "where = op = rnak\n");
  expect_contains(shell("fidbench run c.ini --dry-run").err, "no case is inside its hypothesis");
  expect_contains(shell("fidbench run c.ini --op rank --structure null --dry-run").err,
                  "no sweep has its structure");
}

TEST(a_sweep_may_be_named_like_a_claim) {
  write_text(
      "c.ini",
      "op = rank\n[claim one]\nstructure = null\nn = 5\n[figure]\nstructure = null\nn = 6\n" SMALL(
          9) "[targets]\nstructure = null\nn = 7\n");
  assert_string_equal(shell("fidbench run c.ini --dry-run | cut -d, -f10").out,
                      "sweep\nclaim one\nfigure\ntargets\n");
}

TEST(the_shipped_configs_measure_their_claims) {
  assert_string_equal(
      shell("for config in $(grep -l '^\\[claim ' \"$TOP\"/configs/*.ini); do "
            "for scale in full small; do $RELEASE run $config --scale $scale --dry-run "
            "2>&1 >/dev/null | grep -v ' rows from '; done; done")
          .out,
      "");
  expect_status(shell("test $(cat \"$TOP\"/configs/*.ini | grep -c '^\\[target ') -le 30"), 0);
}

/* uniform-bits is uniform again. The claims in cells are about uniform keys alone. */
TEST(claims_on_sets_are_judged_on_every_generator) {
  static const char *const CASES[][2] = {
      {"liang-zhou", "liang-zhou"}, {"succincter", "succincter"}, {"gors", "gors"},
      {"gamma-node", "beta-node"},  {"word-length", "pred-fid"},  {"bitprobe", "bitprobe-rank"}};
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++) {
    const char *planned = shell("$RELEASE run \"$TOP\"/configs/%s.ini --dry-run | grep '^%s,' | "
                                "tr ':\"' ,, | tr , '\\n' | sort -u | tr '\\n' ,",
                                CASES[i][0], CASES[i][1])
                              .out;
    for (size_t k = 0; generator_at(k) != NULL; k++) {
      const char *name = generator_at(k)->name;
      char field[64];
      snprintf(field, sizeof field, ",%s,", name);
      if (strcmp(generator_at(k)->problem, "set") == 0 && strcmp(name, "uniform-bits") != 0 &&
          strstr(planned, field) == NULL)
        fail_msg("configs/%s.ini lacks the generator %s", CASES[i][0], name);
    }
  }
}

/* Appends leave the leaves half full, and then deletions stop just short of the rebuild. */
TEST(the_size_after_updates_is_bounded_apart_from_the_size_as_built) {
  expect_status(
      shell("awk 'BEGIN { for (i = 0; i < 4096; i++) print \"insert\", 64 + i, i %% 7; "
            "for (i = 0; i < 2080; i++) print \"delete\", i }' > steps && "
            "$RELEASE run --structure range-majority-dynamic --dataset planted --n 64 "
            "--universe 256 --mix file:steps --rounds 0 --no-plot --out r && "
            "$RELEASE run \"$TOP\"/configs/dynamic-majority.ini --sweep plane-drift --append "
            "--no-plot --out r"),
      0);
  const char *count = "$RELEASE table r --format csv --show n --where '%s' | tail -n +2 | wc -l";
  assert_string_equal(
      shell(count, "generator = planted && final_bits/final_n > 640 && final_bits/final_n <= 1920")
          .out,
      "1\n");
  assert_string_equal(shell(count, "generator = planted-plane && final_bits/final_n > 320 * log(n) "
                                   "&& final_bits/final_n <= 960 * log(n)")
                          .out,
                      "1\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(a_claim_holds_inside_its_hypothesis),
      SHELL_TEST(half_a_theorem_does_not_hold),
      SHELL_TEST(a_bound_may_speak_of_some_rows),
      SHELL_TEST(a_failed_row_vetoes),
      SHELL_TEST(a_structure_cannot_pass_by_avoiding_an_input),
      SHELL_TEST(a_control_gets_a_fair_chance),
      SHELL_TEST(an_expression_reads_other_rows),
      SHELL_TEST(a_target_has_an_interval),
      SHELL_TEST(a_run_stores_its_claims),
      SHELL_TEST(an_older_run_gets_the_shipped_claims),
      SHELL_TEST(mistakes_are_found_before_anything_is_measured),
      SHELL_TEST(a_sweep_may_be_named_like_a_claim),
      SHELL_TEST(the_shipped_configs_measure_their_claims),
      SHELL_TEST(claims_on_sets_are_judged_on_every_generator),
      SHELL_TEST(the_size_after_updates_is_bounded_apart_from_the_size_as_built),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
