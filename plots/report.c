#include "plots/report.h"

#include "common/io/files.h"
#include "common/io/sink.h"
#include "plots/draw/render.h"
#include "plots/report/page.h"
#include "plots/support/disk.h"

typedef struct report_job {
  const char *directory;
  const plot_options *options;
  report_summary *summary;
} report_job;

/* What the page says about one run. */
typedef struct chapter {
  const run *loaded;
  figure_list main, others;
  grid machine;
  grid_list paper_tables, listings;
} chapter;

typedef struct report {
  pool *memory;
  const report_job *job;
  run_list runs;
  LIST(chapter) chapters;
  grid claims, targets, failures;
  const char *images; /* the folder of SVG files; NULL without gnuplot */
  string_list notices;
} report;

static const char *prefixed(pool *memory, const run *loaded, const char *name) {
  return loaded->name[0] == '\0' ? name
                                 : pool_format(memory, "%s_%s", slug(memory, loaded->name), name);
}

static chapter gather_chapter(const report *whole, run *loaded) {
  pool *memory = whole->memory;
  const plot_options *options = whole->job->options;
  chapter gathered = {.loaded = loaded, .machine = machine_grid(loaded)};
  const gallery shown = gallery_of_run(loaded, options->all);
  gathered.main = main_figures(&shown);
  EACH (next, shown.figures)
    if (!(*next)->main && !options->main_only)
      PUSH(memory, gathered.others, *next);
  const paper_list papers = all_papers(memory);
  EACH (source, papers)
    if ((*source)->tabulate != NULL)
      (*source)->tabulate(loaded->measured, &gathered.paper_tables);
  if (!options->main_only) {
    PUSH(memory, gathered.listings, rows_grid(loaded));
    PUSH(memory, gathered.listings, skipped_grid(loaded));
  }
  return gathered;
}

static const char *image_name(pool *memory, size_t chapter_number, const figure *drawn) {
  return pool_format(memory, "%zu_%s", chapter_number, drawn->name);
}

static void queue_images(pool *memory, size_t chapter_number, figure_list figures,
                         figure_list *queue) {
  EACH (next, figures) {
    figure *renamed = pool_alloc(memory, 1, sizeof *renamed);
    *renamed = **next;
    renamed->name = image_name(memory, chapter_number, *next);
    PUSH(memory, *queue, renamed);
  }
}

/* In a temporary folder, so that the runs' own figures/ stay as they are. */
static fid_status draw_images(report *whole, fid_error *error) {
  pool *memory = whole->memory;
  figure_list queue = {0};
  string_list formats;
  for (size_t i = 0; i < whole->chapters.count; i++) {
    queue_images(memory, i, whole->chapters.items[i].main, &queue);
    queue_images(memory, i, whole->chapters.items[i].others, &queue);
  }
  FID_TRY(formats_parse(memory, "svg", &formats, error));
  FID_TRY(temporary_folder(memory, &whole->images, error));
  FID_TRY(scripts_write(memory, &queue, whole->images, &whole->notices, error));
  const fid_status status = scripts_render(memory, &queue, whole->images, &formats, error);
  if (status != FID_UNSUPPORTED) {
    whole->job->summary->figures = queue.count;
    return status;
  }
  PUSH(memory, whole->notices,
       pool_format(memory, "%s, so the report has no figures", error->message));
  whole->images = NULL;
  return FID_OK;
}

static fid_status put_figures(buffer *out, const report *whole, size_t chapter_number,
                              figure_list figures, fid_error *error) {
  pool *memory = out->memory;
  if (whole->images == NULL)
    return FID_OK;
  put(out, "<div class=figures>\n");
  EACH (next, figures) {
    const char *svg, *name = image_name(memory, chapter_number, *next);
    FID_TRY(text_load(memory, pool_format(memory, "%s/%s.svg", whole->images, name), &svg, error));
    page_image(out, svg, pool_format(memory, "%s: %s", (*next)->title, (*next)->subtitle),
               (*next)->name);
  }
  put(out, "</div>\n");
  return FID_OK;
}

static void put_folded(buffer *out, const grid *table, bool searchable) {
  if (grid_rows(table) == 0)
    return;
  put(out, "<details><summary>%s", escape_html(out->memory, table->title));
  if (searchable)
    put(out,
        " (%zu)</summary><input type=search aria-label=Filter placeholder=\"Words to filter "
        "by\">\n",
        grid_rows(table));
  else
    put(out, "</summary>\n");
  put(out, "%s</details>\n", grid_html(table));
}

static const char *chapter_title(pool *memory, const chapter *told) {
  return told->loaded->name[0] != '\0' ? escape_html(memory, told->loaded->name) : "Results";
}

static fid_status put_chapter(buffer *out, const report *whole, size_t number, fid_error *error) {
  const chapter *told = &whole->chapters.items[number];
  put(out, "<h2 id=run-%zu>%s</h2>\n", number + 1, chapter_title(out->memory, told));
  FID_TRY(put_figures(out, whole, number, told->main, error));
  EACH (table, told->paper_tables)
    put(out, "<h3>%s</h3>\n%s", escape_html(out->memory, table->title), grid_html(table));
  if (told->others.count > 0 && whole->images != NULL) {
    put(out, "<details><summary>More figures (%zu)</summary>\n", told->others.count);
    FID_TRY(put_figures(out, whole, number, told->others, error));
    put(out, "</details>\n");
  }
  EACH (table, told->listings)
    put_folded(out, table, true);
  put_folded(out, &told->machine, false);
  return FID_OK;
}

/* The lines whose verdict says that they were not measured go in a folded table of their own. */
static void put_verdicts(buffer *out, const grid *table, const char *explanation) {
  grid halves[2] = {*table, *table};
  const size_t columns = table->header.count;
  for (size_t half = 0; half < 2; half++) {
    halves[half].cells.count = halves[half].cells.capacity = 0;
    halves[half].header = (string_list){0};
    EACH (name, table->header)
      PUSH(out->memory, halves[half].header, *name);
  }
  for (size_t i = 0; i < table->cells.count; i++) {
    grid *half = &halves[table->cells.items[i - i % columns + VERDICT_COLUMN].tone == MUTED];
    PUSH(out->memory, half->cells, table->cells.items[i]);
  }
  put(out, "<h2 id=%s>%s</h2>\n", table->name, escape_html(out->memory, table->title));
  if (grid_rows(&halves[0]) > 0)
    put(out, "<p>%s</p>\n%s", explanation, grid_html(&halves[0]));
  halves[1].title =
      pool_format(out->memory, "Not measured by these rows (%zu)", grid_rows(&halves[1]));
  grid_drop_empty_columns(&halves[1]);
  put_folded(out, &halves[1], false);
}

static void put_overview(buffer *out, const report *whole) {
  const report_summary *sum = whole->job->summary;
  string_list processors = {0};
  EACH (loaded, whole->runs)
    EACH (row, loaded->measured)
      string_intern(out->memory, &processors,
                    (*row)->cpu[0] != '\0' ? (*row)->cpu : "an unnamed processor");
  put(out, "<p>Rows: %zu, of which %zu failed.", sum->rows, sum->failed_rows);
  if (processors.count > 0)
    put(out, " Measured on %s.",
        escape_html(out->memory, string_join(out->memory, &processors, " and ")));
  put(out,
      "<br>Claims: %zu hold, %zu hold only without tables, %zu cannot tell at this size, %zu do "
      "not "
      "hold at this size, %zu not measured."
      "<br>Targets: %zu met, %zu missed, %zu not measured.</p>\n",
      sum->claims_held, sum->claims_held_without_tables, sum->claims_undecided, sum->claims_failed,
      sum->claims_unmeasured, sum->targets_met, sum->targets_missed, sum->targets_unmeasured);
  put(out, "<nav><a href=#claims>Claims</a> <a href=#targets>Targets</a> <a href=#failures>Failed "
           "cases</a>");
  for (size_t i = 0; i < whole->chapters.count; i++)
    put(out, " <a href=#run-%zu>%s</a>", i + 1,
        chapter_title(out->memory, &whole->chapters.items[i]));
  put(out, "</nav>\n");
  EACH (notice, whole->notices)
    put(out, "<p class=mixed>Note: %s</p>\n", escape_html(out->memory, *notice));
}

static fid_status write_page(const report *whole, fid_error *error) {
  buffer out = {.memory = whole->memory};
  page_begin(&out, "fidbench report");
  put_overview(&out, whole);
  put_verdicts(
      &out, &whole->claims,
      "No measurement can prove or refute an asymptotic bound, so each claim names the test that "
      "stands in for it. Verdicts are computed from the rows, with lookup tables counted. After ± "
      "is one "
      "standard error; scatter is the root mean square of the points' relative distances from the "
      "fit.");
  put_verdicts(&out, &whole->targets,
               "Every speed is a ratio between rows of one run on one processor.");
  put(&out, "<h2 id=failures>%s</h2>\n%s", whole->failures.title,
      grid_rows(&whole->failures) > 0 ? grid_html(&whole->failures) : "<p>None.</p>\n");
  for (size_t i = 0; i < whole->chapters.count; i++)
    FID_TRY(put_chapter(&out, whole, i, error));
  page_end(&out);
  return sink_write_text(pool_format(out.memory, "%s/report.html", whole->job->directory),
                         buffer_text(&out), error);
}

static fid_status export_table(const char *folder, const char *name, const grid *table,
                               fid_error *error) {
  pool *memory = table->memory;
  FID_TRY(
      sink_write_text(pool_format(memory, "%s/%s.md", folder, name), grid_markdown(table), error));
  FID_TRY(
      sink_write_text(pool_format(memory, "%s/%s.tex", folder, name), grid_latex(table), error));
  return sink_write_text(pool_format(memory, "%s/%s.csv", folder, name), grid_csv(table), error);
}

static fid_status export_tables(const report *whole, fid_error *error) {
  const char *folder = pool_format(whole->memory, "%s/tables", whole->job->directory);
  const grid *const shared[] = {&whole->claims, &whole->targets, &whole->failures};
  FID_TRY(directory_create(folder, error));
  for (size_t i = 0; i < COUNT_OF(shared); i++)
    FID_TRY(export_table(folder, shared[i]->name, shared[i], error));
  EACH (told, whole->chapters) {
    const grid_list *const lists[] = {&told->paper_tables, &told->listings};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
      EACH (table, *lists[i])
        FID_TRY(
            export_table(folder, prefixed(whole->memory, told->loaded, table->name), table, error));
  }
  return FID_OK;
}

static fid_status write_report(pool *memory, const void *context, fid_error *error) {
  const report_job *job = context;
  report whole = {.memory = memory, .job = job};
  FID_TRY(runs_load(memory, job->directory, job->options->mix_machines, &whole.runs, error));
  EACH (loaded, whole.runs) {
    PUSH(memory, whole.chapters, gather_chapter(&whole, loaded));
    EACH (notice, loaded->notices)
      PUSH(memory, whole.notices, *notice);
    job->summary->rows += loaded->rows.count;
    job->summary->failed_rows += select_if(loaded->rows, result_failed).count;
  }
  job->summary->runs = whole.runs.count;
  whole.claims = claims_grid(memory, whole.runs, job->summary);
  whole.targets = targets_grid(memory, whole.runs, job->summary);
  whole.failures = failures_grid(memory, whole.runs);
  FID_TRY(draw_images(&whole, error));
  notices_print(memory, &whole.notices, job->options->notices);
  FID_TRY(export_tables(&whole, error));
  return write_page(&whole, error);
}

fid_status report_results(const char *directory, const plot_options *options,
                          report_summary *summary, fid_error *error) {
  *summary = (report_summary){0};
  return pool_run(write_report, &(report_job){directory, options, summary}, error);
}
