/* fidbench plot, report, export and compare: the commands that only read results. */
#include "harness/commands/commands.h"
#include "plots/compare.h"
#include "plots/export.h"
#include "plots/report.h"

fid_status read_plot_options(const settings *from, plot_options *options, fid_error *error) {
  *options = (plot_options){.formats = settings_text(from, "formats", NULL), .notices = stderr};
  FID_TRY(settings_switch(from, "mix-machines", &options->mix_machines, error));
  FID_TRY(settings_switch(from, "all", &options->all, error));
  return settings_switch(from, "main", &options->main_only, error);
}

fid_status draw_figures(const plot_options *options, const char *directory, fid_error *error) {
  size_t count = 0;
  FID_TRY(plot_results(directory, options, &count, error));
  fprintf(stderr, "%zu figure%s in %s\n", count, count == 1 ? "" : "s",
          path_join(directory, "figures").text);
  return FID_OK;
}

fid_status command_plot(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  plot_options options;
  FID_TRY(read_plot_options(&from, &options, error));
  return draw_figures(&options, given->operands[0], error);
}

fid_status command_report(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  plot_options options;
  report_summary found;
  FID_TRY(read_plot_options(&from, &options, error));
  FID_TRY(report_results(given->operands[0], &options, &found, error));
  printf("%s\n  runs: %zu, rows: %zu, failed rows: %zu, figures: %zu\n"
         "  claims: %zu hold, %zu hold only without tables, %zu cannot tell at this size, %zu do "
         "not hold at this size, %zu not measured\n"
         "  targets: %zu met, %zu missed, %zu not measured\n",
         path_join(given->operands[0], "report.html").text, found.runs, found.rows,
         found.failed_rows, found.figures, found.claims_held, found.claims_held_without_tables,
         found.claims_undecided, found.claims_failed, found.claims_unmeasured, found.targets_met,
         found.targets_missed, found.targets_unmeasured);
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
                             .format = settings_text(&from, "format", NULL),
                             .notices = stderr};
  FID_TRY(settings_real(&from, "time-tolerance", 0, 1000, &options.time_tolerance, error));
  FID_TRY(settings_real(&from, "space-tolerance", 0, 1000, &options.space_tolerance, error));
  FID_TRY(settings_switch(&from, "mix-machines", &options.mix_machines, error));
  FID_TRY(settings_switch(&from, "all", &options.all, error));
  compare_summary found;
  FID_TRY(compare_runs(given->operands[0], given->operands[1], &options, stdout, &found, error));
  if (found.regressions > 0)
    return FID_FAIL(error, FID_WRONG, "%zu regression%s", found.regressions,
                    found.regressions == 1 ? "" : "s");
  return FID_OK;
}
