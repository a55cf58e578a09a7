/* fidbench plot, table, report, export and compare: the commands that only read results. */
#include "analysis/compare/compare.h"
#include "analysis/export.h"
#include "analysis/tables/pivot.h"
#include "harness/commands/claims.h"
#include "harness/commands/commands.h"
#include "plots/figures/chart.h"
#include "plots/report.h"

enum { MOST_REPEATS = 32 };

fid_status read_plot_options(const settings *from, plot_options *options, fid_error *error) {
  *options = (plot_options){.formats = settings_text(from, "formats", NULL),
                            .claims_from = settings_text(from, "claims-from", NULL),
                            .notices = stderr};
  FID_TRY(settings_switch(from, "mix-machines", &options->mix_machines, error));
  FID_TRY(settings_switch(from, "all", &options->all, error));
  return settings_switch(from, "main", &options->main_only, error);
}

fid_status draw_figures(const plot_options *options, const char *directory, fid_error *error) {
  size_t count = 0;
  plot_options own = *options;
  fid_status status = claim_sources_open(&own, error);
  if (status == FID_OK)
    status = plot_results(directory, &own, &count, error);
  claim_sources_close(&own);
  FID_TRY(status);
  fprintf(stderr, "%zu figure%s in %s\n", count, count == 1 ? "" : "s",
          path_join(directory, "figures").text);
  return FID_OK;
}

/* A flag's values. */
typedef struct repeats {
  const char *texts[MOST_REPEATS + 1];
} repeats;

/* Points `list` at them, ending with NULL, or leaves it NULL if the flag is not given. */
static fid_status read_repeats(const settings *from, const char *key, repeats *values,
                               const char *const **list, fid_error *error) {
  if (settings_get(from, key, MOST_REPEATS) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "--%s may be given %d times at most", key, MOST_REPEATS);
  for (size_t i = 0; i <= MOST_REPEATS; i++) {
    const setting *next = settings_get(from, key, i);
    values->texts[i] = next != NULL ? next->value : NULL;
  }
  *list = values->texts[0] != NULL ? values->texts : NULL;
  return FID_OK;
}

static fid_status draw_chosen(const settings *from, const char *directory, fid_error *error) {
  const setting *x, *y;
  repeats where, by;
  FID_TRY(settings_require(from, "x", &x, error));
  FID_TRY(settings_require(from, "y", &y, error));
  chart_request request = {
      .x = {x->value, settings_text(from, "x-label", NULL), settings_text(from, "x-scale", NULL)},
      .y = {y->value, settings_text(from, "y-label", NULL), settings_text(from, "y-scale", NULL)},
      .title = settings_text(from, "title", NULL),
      .width = settings_text(from, "width", NULL),
      .out = settings_text(from, "out", NULL),
      .formats = settings_text(from, "formats", NULL),
      .notices = stderr};
  FID_TRY(read_repeats(from, "where", &where, &request.where, error));
  FID_TRY(read_repeats(from, "by", &by, &request.by, error));
  return chart_results(directory, &request, error);
}

fid_status command_plot(const arguments *given, fid_error *error) {
  static const char *const FOR_ONE_FIGURE[] = {"x",       "y",       "where",   "by",
                                               "width",   "title",   "x-label", "y-label",
                                               "x-scale", "y-scale", "out",     NULL};
  const settings from = arguments_settings(given);
  plot_options options;
  FID_TRY(read_plot_options(&from, &options, error));
  for (const char *const *key = FOR_ONE_FIGURE; *key != NULL; key++) {
    if (settings_get(&from, *key, 0) == NULL)
      continue;
    if (options.all || options.main_only || options.mix_machines || options.claims_from != NULL)
      return FID_FAIL(
          error, FID_BAD_INPUT,
          "--%s is for one figure, and --all, --main, --mix-machines and --claims-from are not",
          *key);
    return draw_chosen(&from, given->operands[0], error);
  }
  return draw_figures(&options, given->operands[0], error);
}

fid_status command_table(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  repeats show, where, across;
  pivot_request request = {.format = settings_text(&from, "format", NULL), .notices = stderr};
  FID_TRY(read_repeats(&from, "show", &show, &request.show, error));
  FID_TRY(read_repeats(&from, "where", &where, &request.where, error));
  FID_TRY(read_repeats(&from, "across", &across, &request.across, error));
  return pivot_results(given->operands[0], &request, stdout, error);
}

fid_status command_report(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  plot_options options;
  report_summary found = {0};
  FID_TRY(read_plot_options(&from, &options, error));
  FID_TRY(settings_switch(&from, "claims", &options.sources.all_claims, error));
  FID_TRY(settings_switch(&from, "targets", &options.sources.all_targets, error));
  fid_status status = claim_sources_open(&options, error);
  if (status == FID_OK)
    status = report_results(given->operands[0], &options, &found, error);
  claim_sources_close(&options);
  FID_TRY(status);
  printf("%s\n  runs: %zu, rows: %zu, failed rows: %zu, figures: %zu\n",
         path_join(given->operands[0], "report.html").text, found.runs, found.rows,
         found.failed_rows, found.figures);
  if (found.claims[0] != '\0')
    printf("  claims: %s\n", found.claims);
  if (found.targets[0] != '\0')
    printf("  targets: %s\n", found.targets);
  return FID_OK;
}

fid_status command_export(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  return export_benchmark_json(given->operands[0], settings_text(&from, "out", NULL), stderr,
                               error);
}

fid_status command_compare(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  compare_options options = {.time_tolerance = COMPARE_TIME_TOLERANCE,
                             .space_tolerance = COMPARE_SPACE_TOLERANCE,
                             .count_tolerance = COMPARE_COUNT_TOLERANCE,
                             .by = settings_text(&from, "by", NULL),
                             .format = settings_text(&from, "format", NULL),
                             .notices = stderr};
  FID_TRY(settings_real(&from, "time-tolerance", 0, 1000, &options.time_tolerance, error));
  FID_TRY(settings_real(&from, "space-tolerance", 0, 1000, &options.space_tolerance, error));
  FID_TRY(settings_real(&from, "count-tolerance", 0, 1000, &options.count_tolerance, error));
  FID_TRY(settings_switch(&from, "mix-machines", &options.mix_machines, error));
  FID_TRY(settings_switch(&from, "all", &options.all, error));
  compare_summary found;
  FID_TRY(compare_runs(given->operands[0], given->operands[1], &options, stdout, &found, error));
  if (found.regressions > 0)
    return FID_FAIL(error, FID_WRONG, "%zu regression%s", found.regressions,
                    found.regressions == 1 ? "" : "s");
  return FID_OK;
}
