#include "plots/report.h"

#include "analysis/claims/tables.h"
#include "analysis/rows/origin.h"
#include "analysis/tables/listings.h"
#include "common/io/files.h"
#include "common/io/sink.h"
#include "plots/explorer/explorer.h"
#include "plots/figures/general.h"
#include "plots/figures/stated.h"
#include "plots/report/judgement.h"
#include "plots/report/standings.h"

typedef struct report_job {
  const char *directory;
  const plot_options *options;
  report_summary *summary;
} report_job;

/* What the page says about one run. */
typedef struct chapter {
  const run *loaded;
  gallery shown;
  string_list on_page; /* the names of its figures that are there already */
  grid machine, standings;
  grid_list listings;
} chapter;

typedef struct report {
  pool *memory;
  const report_job *job;
  run_list runs;
  LIST(chapter) chapters;
  string_list plugins; /* by run */
  docket opened;
  finding_list claims;
  grid targets, failures;
  grid_list files; /* the tables for tables/ */
  string_list notices;
  page out;
} report;

static void add_file(report *whole, const run *loaded, grid table) {
  if (loaded->name[0] != '\0')
    table.name = pool_format(whole->memory, "%s_%s", slug(whole->memory, loaded->name), table.name);
  PUSH(whole->memory, whole->files, table);
}

static void gather_chapter(report *whole, run *loaded) {
  pool *memory = whole->memory;
  const plot_options *options = whole->job->options;
  struct json_t *record = run_record(loaded);
  PUSH(memory, whole->plugins, origin_plugins(memory, record));

  chapter told = {.loaded = loaded,
                  .shown = gallery_open(loaded, options->all),
                  .machine = machine_grid(loaded, record)};
  gallery_fill(&told.shown);
  told.standings = standings_grid(&told.shown);
  if (!options->main_only) {
    PUSH(memory, told.listings, told.standings);
    PUSH(memory, told.listings, rows_grid(loaded));
    PUSH(memory, told.listings, repeats_grid(loaded));
    PUSH(memory, told.listings, skipped_grid(loaded));
  }
  EACH (table, told.listings)
    add_file(whole, loaded, *table);
  PUSH(memory, whole->chapters, told);

  whole->job->summary->rows += loaded->rows.count;
  whole->job->summary->failed_rows += select_if(loaded->rows, result_failed).count;
}

/* ---- The sections, in their order on the page ---- */

/* If several runs have an overview, the one with the most structures leads. */
static void put_overview(report *whole) {
  chapter *leader = NULL;
  const figure *best = NULL;
  EACH (told, whole->chapters)
    EACH (drawn, told->shown.figures)
      if (same((*drawn)->name, "overview") &&
          (leader == NULL || group_by(told->shown.rows, BY_STRUCTURE).count >
                                 group_by(leader->shown.rows, BY_STRUCTURE).count)) {
        leader = told;
        best = *drawn;
      }
  if (leader == NULL)
    return;
  page_figure(&whole->out, best);
  PUSH(whole->memory, leader->on_page, best->name);
}

static void put_results(report *whole) {
  for (size_t i = 0; i < whole->chapters.count; i++) {
    chapter *told = &whole->chapters.items[i];
    page_section(&whole->out, pool_format(whole->memory, "results-%zu", i + 1),
                 told->loaded->name[0] != '\0' ? told->loaded->name : "Results");
    const string_list names = put_standings(&whole->out, &told->shown);
    EACH (name, names)
      PUSH(whole->memory, told->on_page, *name);
  }
}

static void put_failures(report *whole) {
  if (grid_rows(&whole->failures) == 0)
    return;
  page_section(&whole->out, "failures", whole->failures.title);
  put(&whole->out.body, "%s", grid_html(&whole->failures));
}

static void put_explorer_section(report *whole) {
  size_t measured = 0;
  EACH (loaded, whole->runs)
    measured += loaded->measured.count;
  const char *library = measured > 0 ? explorer_library(whole->memory, &whole->notices) : NULL;
  if (library == NULL)
    return;
  page_section(&whole->out, "explorer", "Explorer");
  put_explorer(&whole->out.body, whole->runs, &whole->plugins, library);
}

static void put_appendix(report *whole) {
  pool *memory = whole->memory;
  page_section(&whole->out, "runs", "Figures, rows and machines");
  for (size_t i = 0; i < whole->chapters.count; i++) {
    const chapter *told = &whole->chapters.items[i];
    figure_list rest = {0};
    EACH (drawn, told->shown.figures)
      if (!string_listed(&told->on_page, (*drawn)->name) &&
          ((*drawn)->main || !whole->job->options->main_only))
        PUSH(memory, rest, *drawn);
    const bool named = told->loaded->name[0] != '\0';
    if (named)
      put(&whole->out.body, "<details class=run id=run-%zu><summary>%s</summary>\n", i + 1,
          escape_html(memory, told->loaded->name));
    page_more_figures(&whole->out, rest);
    EACH (table, told->listings)
      page_folded_table(&whole->out, table, true);
    page_folded_table(&whole->out, &told->machine, false);
    if (named)
      put(&whole->out.body, "</details>\n");
  }
}

static const char *introduction(const report *whole) {
  const report_summary *sum = whole->job->summary;
  buffer out = {.memory = whole->memory};
  string_list processors = {0};
  EACH (loaded, whole->runs)
    EACH (row, loaded->measured)
      string_intern(out.memory, &processors,
                    (*row)->cpu[0] != '\0' ? (*row)->cpu : "an unnamed processor");
  put(&out, "<p>Rows: %zu, of which %zu failed.", sum->rows, sum->failed_rows);
  if (processors.count > 0)
    put(&out, " Measured on %s.",
        escape_html(out.memory, string_join(out.memory, &processors, " and ")));
  if (sum->claims[0] != '\0')
    put(&out, "<br>Claims: %s.", sum->claims);
  if (sum->targets[0] != '\0')
    put(&out, "<br>Targets: %s.", sum->targets);
  put(&out, "</p>\n");
  return buffer_text(&out);
}

static fid_status write_page(report *whole, fid_error *error) {
  const report_job *job = whole->job;
  put_overview(whole);
  const bool results_lead = whole->claims.count == 0 && whole->out.figures.count == 0;
  if (results_lead)
    put_results(whole);
  put_explorer_section(whole);
  put_theorems(&whole->out, whole->claims, &whole->files);
  put_papers(&whole->out, whole->runs, &whole->opened, job->options->main_only);
  if (!results_lead && (whole->claims.count == 0 || whole->runs.count == 1))
    put_results(whole);
  put_failures(whole);
  if (job->options->sources.all_targets)
    put_targets(&whole->out, &whole->targets);
  put_appendix(whole);
  EACH (loaded, whole->runs)
    EACH (notice, loaded->notices)
      PUSH(whole->memory, whole->notices, *notice);

  const char *html;
  const fid_status status = page_finish(&whole->out, introduction(whole), &whole->notices, &html,
                                        &job->summary->figures, error);
  notices_print(whole->memory, &whole->notices, job->options->notices);
  FID_TRY(status);
  return sink_write_text(path_join(job->directory, "report.html").text, html, error);
}

static fid_status export_tables(const report *whole, fid_error *error) {
  static const struct {
    const char *ending;
    grid_form *form;
  } FORMS[] = {{"md", grid_markdown}, {"tex", grid_latex}, {"csv", grid_csv}};
  const char *folder = pool_format(whole->memory, "%s/tables", whole->job->directory);
  FID_TRY(directory_create(folder, error));
  EACH (table, whole->files)
    for (size_t i = 0; i < COUNT_OF(FORMS); i++)
      FID_TRY(sink_write_text(
          pool_format(whole->memory, "%s/%s.%s", folder, table->name, FORMS[i].ending),
          FORMS[i].form(table), error));
  return FID_OK;
}

static fid_status judge(report *whole, fid_error *error) {
  pool *memory = whole->memory;
  const claim_sources *sources = &whole->job->options->sources;
  report_summary *sum = whole->job->summary;
  FID_TRY(stated_open(whole->runs, sources, &whole->opened, error));
  whole->claims = findings_of_kind(memory, whole->opened.findings, CLAIM);
  const finding_list targets = findings_of_kind(memory, whole->opened.findings, TARGET);
  whole->targets = targets_grid(memory, targets);
  if (whole->claims.count > 0 || sources->all_claims)
    snprintf(sum->claims, sizeof sum->claims, "%s", findings_tally(memory, whole->claims));
  if (sources->all_targets)
    snprintf(sum->targets, sizeof sum->targets, "%s", findings_tally(memory, targets));
  PUSH(memory, whole->files, claims_grid(memory, whole->claims));
  PUSH(memory, whole->files, whole->targets);
  return FID_OK;
}

static fid_status write_report(pool *memory, const void *context, fid_error *error) {
  const report_job *job = context;
  report whole = {.memory = memory, .job = job, .out = {.body = {.memory = memory}}};
  FID_TRY(runs_load(memory, job->directory, job->options->mix_machines, &whole.runs, error));
  job->summary->runs = whole.runs.count;
  EACH (loaded, whole.runs)
    gather_chapter(&whole, loaded);
  FID_TRY(judge(&whole, error));
  whole.failures = failures_grid(memory, whole.runs);
  PUSH(memory, whole.files, whole.failures);
  FID_TRY(write_page(&whole, error));
  return export_tables(&whole, error);
}

fid_status report_results(const char *directory, const plot_options *options,
                          report_summary *summary, fid_error *error) {
  *summary = (report_summary){0};
  return pool_run(write_report, &(report_job){directory, options, summary}, error);
}
