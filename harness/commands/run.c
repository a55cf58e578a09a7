/* fidbench run */
#include <inttypes.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "common/io/table.h"
#include "common/number.h"
#include "harness/adapters.h"
#include "harness/commands/claims.h"
#include "harness/commands/commands.h"
#include "harness/plan/expand.h"
#include "structures/core/params.h"

static fid_status read_shard(const settings *from, shard *part, fid_error *error) {
  const setting *item = settings_get(from, "shard", 0);
  if (item == NULL)
    return FID_OK;
  int length = 0;
  if (sscanf(item->value, "%9" SCNu64 "/%9" SCNu64 "%n", &part->index, &part->count, &length) !=
          2 ||
      item->value[length] != '\0' || part->index < 1 || part->index > part->count ||
      part->count > INT32_MAX)
    return FID_FAIL(error, FID_BAD_INPUT, "%s: write a shard as I/K with 1 <= I <= K, not '%.100s'",
                    item->origin, item->value);
  return FID_OK;
}

static void list_build(const input_source *input, const planned_build *build) {
  const fid_adapter *adapter = build->spec.adapter;
  const fid_param_text params = fid_format_params(adapter->params, build->spec.params);
  const fid_digits n = fid_decimal(input->n), seed = fid_decimal(input->seed);
  const universe_text universe = input_universe_text(input);
  for (const planned_case *row = build->cases; row < build->cases + build->case_count; row++) {
    if (row->done)
      continue;
    const fid_digits threads = fid_decimal(row->threads);
    const char *const cells[] = {
        adapter->name, params.text,           input->label,
        n.text,        universe.text,         seed.text,
        row->op->name, mode_names[row->mode], adapter_isa_name(adapter, build->isa),
        row->sweep,    row->pattern->name,    threads.text};
    table_write_record(stdout, cells, FID_COUNT_OF(cells));
  }
}

static void list_cases(const plan *sweep) {
  size_t builds = 0;
  puts("structure,params,dataset,n,universe,seed,op,mode,isa,sweep,workload,threads");
  for (const planned_input *input = sweep->inputs; input < sweep->inputs + sweep->input_count;
       input++)
    for (size_t i = 0; i < input->build_count; i++) {
      builds += build_pending_cases(&input->builds[i]) > 0;
      list_build(&input->source, &input->builds[i]);
    }
  fflush(stdout);
  fprintf(stderr, "%zu rows from %zu builds\n", plan_pending_cases(sweep), builds);
}

/* results/CONFIG, so that different configs, scales and shards do not meet by default. */
static path_text default_directory(const config *file, bool small, shard part) {
  path_text path;
  const int used =
      snprintf(path.text, sizeof path.text, "results/%.200s%s",
               file->path.text[0] != '\0' ? config_name(file).text : "run", small ? "-small" : "");
  if (part.count > 0)
    snprintf(path.text + used, sizeof path.text - (size_t)used, "-shard-%" PRIu64, part.index);
  return path;
}

static void on_interrupt(int signal_number) {
  static const char text[] = "\nfidbench: interrupted; the same command resumes\n";
  if (write(STDERR_FILENO, text, sizeof text - 1) < 0) {
    /* nowhere left to say so */
  }
  signal(signal_number, SIG_DFL);
  raise(signal_number);
}

static fid_status run(const arguments *given, config *file, plan *sweep, fid_error *error) {
  settings global;
  sweep_options options;
  bool dry_run = false, no_plot = false;
  FID_TRY(open_config(given, file, &global, error));
  FID_TRY(read_sweep_options(given, &global, &options, error));
  FID_TRY(read_shard(&global, &options.part, error));
  FID_TRY(settings_switch(&global, "dry-run", &dry_run, error));
  FID_TRY(settings_switch(&global, "no-plot", &no_plot, error));
  FID_TRY(plan_expand(sweep, &given->flags, file, false, error));
  const bool whole = settings_get(&global, "sweep", 0) == NULL;
  FID_TRY(claims_check(file, sweep, whole ? stderr : NULL, error));
  options.from = file;
  options.sweep_id = plan_fingerprint(sweep);
  if (options.part.count > 0)
    plan_keep_shard(sweep, options.part.index, options.part.count);
  if (dry_run) {
    list_cases(sweep);
    return FID_OK;
  }
  const path_text directory = default_directory(file, global.small, options.part);
  options.directory = settings_text(&global, "out", directory.text);
  signal(SIGINT, on_interrupt);
  FID_TRY(sweep_run(sweep, &options, error));
  const fid_status status = present_results(&global, options.directory, error);
  fid_error why;
  if (config_has_statements(file) && options.part.count == 0 && !options.quiet &&
      claims_print(options.directory, stderr, &why) != FID_OK)
    fprintf(stderr, "fidbench: warning: no verdicts: %s\n", why.message);
  return status;
}

fid_status command_run(const arguments *given, fid_error *error) {
  config file;
  plan sweep = {0};
  const fid_status status = run(given, &file, &sweep, error);
  plan_free(&sweep);
  config_free(&file);
  return status;
}
