/* Steps that several commands share. */
#include <inttypes.h>
#include <unistd.h>

#include "analysis/export.h"
#include "analysis/tables/summary.h"
#include "common/io/codec.h"
#include "common/io/sink.h"
#include "common/suggest.h"
#include "harness/adapters.h"
#include "harness/commands/commands.h"
#include "harness/plan/expand.h"
#include "harness/plan/lists.h"

static path_text plugin_path(const config *file, const char *name) {
  path_text path;
  snprintf(path.text, sizeof path.text, "%s", name);
  return file != NULL ? config_resolve(file, name) : path;
}

/* A value is a list, unless there is a file of that very name. */
static fid_status load_listed(const setting *plugin, const char *flags, const config *file,
                              fid_error *error) {
  if (access(plugin_path(file, plugin->value).text, F_OK) == 0)
    return adapters_load_plugin(plugin_path(file, plugin->value).text, flags, error);
  item_list names = {0};
  fid_status status = list_parse(&names, LIST_OF_WORDS, plugin->value, NULL, plugin, error);
  for (size_t i = 0; status == FID_OK && i < names.count; i++)
    status = adapters_load_plugin(plugin_path(file, names.items[i].text).text, flags, error);
  list_free(&names);
  return status;
}

fid_status load_plugins(const settings *from, const config *file, fid_error *error) {
  const setting *plugin;
  for (size_t i = 0; (plugin = settings_get(from, "plugin", i)) != NULL; i++)
    FID_TRY(load_listed(plugin, settings_text(from, "plugin-flags", ""), file, error));
  return FID_OK;
}

fid_status open_config(const arguments *given, config *file, settings *global, fid_error *error) {
  *file = (config){0};
  if (given->operand_count > 0)
    FID_TRY(config_read(file, given->operands[0], error));
  FID_TRY(run_settings(global, &given->flags, file, error));
  return load_plugins(global, file, error);
}

fid_status read_keys(const settings *from, const problem *kind, input_source *input,
                     fid_error *error) {
  *input = (input_source){.problem = kind, .memory_limit = fid_default_options().memory_limit};
  const setting *keys;
  FID_TRY(settings_require(from, "keys", &keys, error));
  FID_TRY(settings_bytes(from, "memory-limit", &input->memory_limit, error));
  return input_from_file(input, keys->value, keys->value, settings_text(from, "universe", NULL),
                         error);
}

fid_status build_on(const fid_spec *spec, const input_source *input, fid_isa isa,
                    fid_structure **structure, fid_error *error) {
  const fid_options options = {.isa = isa, .memory_limit = input->memory_limit};
  const fid_status status = fid_build(spec, &input->data.input, &options, structure, error);
  const bool refused = status == FID_NOT_APPLICABLE || status == FID_NO_MEMORY;
  if (status != FID_OK)
    fid_add_context(error, refused ? "%s does not apply to this input" : "%s", spec->adapter->name);
  return refused ? FID_NOT_APPLICABLE : status;
}

fid_status check_saved_name(const char *path, fid_error *error) {
  if (codec_for_path(path) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: a saved set is mapped as it is, so it cannot be compressed", path);
  return FID_OK;
}

fid_status build_and_save(const fid_spec *spec, const input_source *input, fid_isa isa,
                          const char *path, fid_error *error) {
  fid_structure *set;
  FID_TRY(build_on(spec, input, isa, &set, error));
  const fid_status status = fid_save(set, sink_path(path), error);
  if (status == FID_OK)
    fprintf(stderr, "%s: %s, n = %" PRIu64 ", U = %s, %" PRIu64 " bits\n", path,
            spec->adapter->name, input->n, input_universe_text(input).text, fid_total_bits(set));
  if (status == FID_OK && input->data.input.values != NULL && input->data.input.detail != NULL)
    fprintf(stderr, "%s: the values are saved as the integer keys that they map to\n", path);
  fid_free(set);
  return status;
}

fid_status read_sweep_options(const arguments *given, const settings *from, sweep_options *options,
                              fid_error *error) {
  *options = (sweep_options){.command_line = given->command_line, .cpu = ANY_CPU};
  FID_TRY(settings_integer(from, "cpu", 0, INT32_MAX, &options->cpu, error));
  FID_TRY(settings_switch(from, "quiet", &options->quiet, error));
  FID_TRY(settings_switch(from, "overwrite", &options->policy.overwrite, error));
  FID_TRY(settings_switch(from, "append", &options->policy.append, error));
  return settings_switch(from, "retry", &options->policy.retry, error);
}

fid_status present_results(const settings *from, const char *directory, fid_error *error) {
  bool no_plot = false;
  plot_options drawing;
  FID_TRY(read_plot_options(from, &drawing, error));
  FID_TRY(settings_switch(from, "no-plot", &no_plot, error));
  const path_text path = path_join(directory, "results.csv");
  row_counts counted;
  FID_TRY(summary_print(directory, stdout, &counted, error));
  const size_t rows = counted.rows, failures = counted.failures;
  fflush(stdout);
  fprintf(stderr, "\n%zu row%s in %s\n", rows, rows == 1 ? "" : "s", path.text);
  if (export_benchmark_json(directory, NULL, NULL, error) != FID_OK)
    fprintf(stderr, "fidbench: warning: no benchmark.json: %s\n", error->message);
  if (!no_plot && draw_figures(&drawing, directory, error) != FID_OK)
    fprintf(stderr, "fidbench: warning: no figures: %s\n", error->message);
  if (failures > 0)
    return FID_FAIL(error, FID_WRONG,
                    "%zu of %zu rows were wrong, failed, crashed or ran out of time", failures,
                    rows);
  return FID_OK;
}
