/* Outcomes come from the rows: every target is met on rows made to meet it, and missed on rows made
 * to miss it. The files in targets/ write those rows. */
#include <math.h>

#include "tests/plots/targets/rows.h"

typedef struct trial {
  const target_set *set;
  target_rows *write;
  const char *directory;
  bool met;
} trial;

static trial trials[64];
static size_t trial_count;

void target_rows_register(const target_set *set, target_rows *write) {
  trials[trial_count++] = (trial){.set = set, .write = write};
}

void add_depths(fake_run *made, bool met, const char *structure, fake_build row) {
  const fake_build base = row;
  for (int t = 4; t <= 12; t++) {
    const spec_text setting = fake_spec("%s:t=%d", structure, t);
    row.spec = setting.text;
    row.redundancy = base.redundancy * if_met(met, exp2(-t), 1.0 / t);
    row.ns = base.ns * if_met(met, 1 + t / 10.0, t * t);
    row.build_ns = if_met(met, 2, 500);
    row.build_peak_bits = base.universe * if_met(met, 1.5, 3);
    fake_run_add(made, row);
  }
}

static fid_status check_targets(pool *memory, const void *context, fid_error *error) {
  const trial *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  const selection unrelated = WHERE(loaded.measured, .structure = "null");
  assert_true(unrelated.count > 0);
  for (const target *goal = job->set->targets; goal->id != NULL; goal++) {
    const attainment reached = target_assess(goal, loaded.measured);
    if (reached.inputs == 0 || reached.met != job->met)
      fail_because("%s should be %s: %g against %g (%s)", goal->id, job->met ? "met" : "missed",
                   reached.worst.value, goal->limit, reached.evidence);
    assert_int_equal(target_assess(goal, unrelated).inputs, 0);
  }
  return FID_OK;
}

static void check_every_set(bool met) {
  for (size_t i = 0; i < trial_count; i++) {
    fake_run made = fake_run_begin(NULL, NULL);
    trials[i].write(&made, met);
    FAKE(&made, "null", .n = 1000, .ns = 1);
    fake_run_end(&made);
    fid_error error;
    const trial job = {trials[i].set, NULL, made.directory, met};
    expect_ok(pool_run(check_targets, &job, &error), &error);
    fake_run_remove(made.directory);
  }
}

TEST(every_set_of_targets_has_rows_and_a_config) {
  for (const target_set *const *set = TARGET_SETS; *set != NULL; set++) {
    bool found = false;
    for (size_t i = 0; i < trial_count; i++)
      found |= trials[i].set == *set;
    if (!found)
      fail_because("the targets of %s have no file in tests/plots/targets/", (*set)->config);
    assert_true(fake_run_has("configs", fake_spec("%s.ini", (*set)->config).text));
  }
}

TEST(good_rows_meet_every_target) {
  check_every_set(true);
}

TEST(bad_rows_miss_every_target) {
  check_every_set(false);
}

extern FID_TARGETS(partitioned_real);

static fid_status check_mean(pool *memory, const void *context, fid_error *error) {
  const trial *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  const target *goal = job->set->targets;
  while (!same(goal->id, "partitioned-select"))
    goal++;
  const attainment reached = target_assess(goal, loaded.measured);
  assert_int_equal(reached.met, job->met);
  assert_string_equal(reached.evidence, job->met ? "6.00 over the 3 of 5 sets that are cut" : "");
  return FID_OK;
}

/* Leaving out a slow set would lower the mean. */
TEST(a_mean_over_the_real_sets_needs_them_all_and_shows_those_that_are_cut) {
  const char *const sets[] = {"file:data/ipv4_uint32", "file:data/ipv6_uint64",
                              "file:data/oui_uint32", "file:data/ecoli_31mers_uint64", "uniform"};
  for (size_t first = 0; first <= 1; first++) {
    fake_run made = fake_run_begin(NULL, NULL);
    for (size_t i = first; i < FID_COUNT_OF(sets); i++) {
      FAKE(&made, "elias-fano", .dataset = sets[i], .ns = 10);
      FAKE(&made, "partitioned", .dataset = sets[i], .ns = i < 3 ? 60 : 10,
           .params = i < 3 ? "layout=parts" : "layout=elias-fano");
    }
    fake_run_end(&made);
    fid_error error;
    const trial job = {&targets_partitioned_real, NULL, made.directory, first == 0};
    expect_ok(pool_run(check_mean, &job, &error), &error);
    fake_run_remove(made.directory);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_set_of_targets_has_rows_and_a_config),
      cmocka_unit_test(good_rows_meet_every_target),
      cmocka_unit_test(bad_rows_miss_every_target),
      cmocka_unit_test(a_mean_over_the_real_sets_needs_them_all_and_shows_those_that_are_cut),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
