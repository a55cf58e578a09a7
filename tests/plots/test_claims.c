/* Every claim can fail. On the rows that its paper's file in claims/ writes, it holds; it fails
 * once the control's rows take the structure's name; and it cannot tell once the structure's rows
 * take the control's. The stored reference run gets the same exchanges. */
#include <math.h>

#include "analysis/rows/fit.h"
#include "harness/adapters.h"
#include "tests/plots/claims/rows.h"
#include "tests/support/pooled.h"
#include "tests/support/renamed.h"

typedef struct trial {
  const paper *source;
  claim_rows *write;
  const char *directory;
} trial;

static trial trials[64];
static size_t trial_count;

void claim_rows_register(const paper *source, claim_rows *write) {
  trials[trial_count++] = (trial){.source = source, .write = write};
}

static void expect_verdict(const claim *stated, selection rows, verdict wanted, const char *when) {
  const finding found = claim_assess(stated, rows);
  if (found.verdict != wanted)
    fail_because("%s, %s: '%s' in place of '%s'. %s", stated->id, when, verdict_name(found.verdict),
                 verdict_name(wanted), found.sentence != NULL ? found.sentence : "");
}

/* The claim holds on these rows. */
static void check_exchanges(const claim *stated, selection rows) {
  const selection own = structure_rows(stated, rows), control = control_rows(stated, rows);
  selection impostor = renamed(control, stated->control, stated->structure);
  selection_append(&impostor, control);
  expect_verdict(stated, impostor, DOES_NOT_HOLD, "with the control's rows as the structure's");
  selection twin = renamed(own, stated->structure, stated->control);
  selection_append(&twin, own);
  expect_verdict(stated, twin, CANNOT_TELL, "with the structure's rows as the control's");
  expect_verdict(stated, own, NOT_MEASURED, "without the control");
  expect_verdict(stated, control, NOT_MEASURED, "without the structure");
}

static void expect_text(const claim *stated, const char *text, const char *field) {
  if (text == NULL || text[0] == '\0')
    fail_because("the claim %s has no %s", stated->id, field);
}

static void expect_real_setting(const claim *stated, const char *setting) {
  fid_error error;
  fid_spec parsed;
  if (fid_parse_spec(setting, &parsed, &error) != FID_OK)
    fail_because("%s: %s", stated->id, error.message);
}

static fid_status check_statements(pool *memory, const void *context, fid_error *error) {
  (void)context;
  FID_TRY(adapters_add_baselines(error));
  const paper_list papers = all_papers(memory);
  string_list ids = {0};
  EACH (source, papers) {
    bool has_rows = false;
    for (size_t i = 0; i < trial_count; i++)
      has_rows |= trials[i].source == *source;
    if (!has_rows)
      fail_because("%s has no file in tests/plots/claims/", (*source)->title);
    assert_true(fake_run_has("configs", fake_spec("%s.ini", (*source)->config).text));
    for (const claim *stated = (*source)->claims; stated->id != NULL; stated++) {
      expect_text(stated, stated->control, "control");
      expect_text(stated, stated->lacks, "words on what its control lacks");
      expect_text(stated, stated->needs, "sentence on the size that it needs");
      expect_text(stated, stated->quantity, "quantity");
      expect_text(stated, stated->what.label, "label for its figure");
      expect_real_setting(stated, stated->structure);
      expect_real_setting(stated, stated->control);
      assert_string_not_equal(stated->structure, stated->control);
      assert_false(string_listed(&ids, stated->id));
      PUSH(memory, ids, stated->id);
    }
  }
  return FID_OK;
}

TEST(every_claim_has_a_control_and_rows) {
  run_job(check_statements, NULL);
}

static fid_status check_paper(pool *memory, const void *context, fid_error *error) {
  const trial *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  size_t count = 0;
  for (const claim *stated = job->source->claims; stated->id != NULL; stated++, count++) {
    expect_verdict(stated, loaded.measured, HOLDS, "on its own rows");
    check_exchanges(stated, loaded.measured);
  }
  gallery shown = gallery_open(&loaded, false);
  const figure_list drawn = paper_draw(job->source, &shown);
  assert_true(drawn.count >= count && count > 0);
  if (job->source->opening != NULL)
    assert_true(starts_with(drawn.items[0]->name, job->source->opening));
  EACH (next, drawn)
    if (starts_with((*next)->name, "claim_"))
      expect_contains(figure_script(*next), "control: ");
  return FID_OK;
}

TEST(no_control_passes_for_its_structure) {
  for (size_t i = 0; i < trial_count; i++) {
    fake_run made = fake_run_begin(NULL, NULL);
    trials[i].write(&made);
    fake_run_end(&made);
    run_job(check_paper, &(trial){trials[i].source, NULL, made.directory});
    fake_run_remove(made.directory);
  }
}

static fid_status check_reference(pool *memory, const void *context, fid_error *error) {
  run_list runs;
  FID_TRY(runs_load(memory, context, false, &runs, error));
  const paper_list papers = all_papers(memory);
  size_t held = 0;
  EACH (source, papers)
    EACH (loaded, runs)
      for (const claim *stated = (*source)->claims; stated->id != NULL; stated++)
        if (same(loaded->name, (*source)->config) &&
            claim_assess(stated, loaded->measured).verdict == HOLDS) {
          check_exchanges(stated, loaded->measured);
          held++;
        }
  assert_true(held > 0);
  return FID_OK;
}

TEST(nor_on_the_rows_of_the_reference_run) {
  run_job(check_reference, "results/reference");
}

TEST(a_fit_reports_its_standard_error) {
  sample points[] = {{1, 2, NULL}, {2, 4, NULL}, {3, 5, NULL}, {4, 4, NULL}, {5, 5, NULL}};
  const fit line = fit_curve((curve){points, 5, 5}, STRAIGHT);
  assert_true(line.valid && fabs(line.slope - 0.6) < 1e-12 && fabs(line.intercept - 2.2) < 1e-12);
  assert_true(fabs(line.slope_error - sqrt(2.4 / 3 / 10)) < 1e-12);
  assert_false(fit_curve((curve){points, 2, 2}, STRAIGHT).valid);
  points[0].y = 0;
  assert_false(fit_curve((curve){points, 5, 5}, POWER).valid);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_claim_has_a_control_and_rows),
      cmocka_unit_test(no_control_passes_for_its_structure),
      cmocka_unit_test(nor_on_the_rows_of_the_reference_run),
      cmocka_unit_test(a_fit_reports_its_standard_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
