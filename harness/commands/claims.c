#include "harness/commands/claims.h"

#include "analysis/claims/check.h"
#include "analysis/claims/tables.h"
#include "analysis/support/disk.h"
#include "common/grow.h"
#include "plots/figures/stated.h"

typedef struct check_job {
  const config *file;
  const plan *cases;
  FILE *notices;
} check_job;

static run planned_run(pool *memory, const plan *cases) {
  run planned = run_of_nothing(memory);
  for (const planned_input *input = cases->inputs; input < cases->inputs + cases->input_count;
       input++)
    for (const planned_build *build = input->builds; build < input->builds + input->build_count;
         build++)
      for (const planned_case *next = build->cases; next < build->cases + build->case_count;
           next++) {
        result *row = run_add_unmeasured(&planned, &build->spec, input->source.label);
        row->op = next->op->name;
        row->mode = mode_names[next->mode];
        row->workload = next->pattern->name;
        row->sweep = next->sweep;
      }
  return planned;
}

static fid_status check(pool *memory, const void *context, fid_error *error) {
  const check_job *job = context;
  statement_list statements = {0};
  FID_TRY(statements_read(memory, "", job->file->statements, &statements, error));
  if (statements.count == 0)
    return FID_OK;
  const run planned = planned_run(memory, job->cases), named = run_with_every_name(&planned);
  string_list gaps = {0};
  EACH (stated, statements) {
    FID_TRY((stated->kind == FIGURE ? figure_check : claim_check)(&named, stated, error));
    const char *gap = stated->kind == CLAIM ? claim_gap(&named, planned.rows, stated) : NULL;
    if (gap != NULL)
      PUSH(memory, gaps,
           pool_format(memory, "%s: [claim %s] will not be measured: %s", stated->origin,
                       stated->name, gap));
  }
  notices_print(memory, &gaps, job->notices);
  return FID_OK;
}

fid_status claims_check(const config *file, const plan *cases, FILE *notices, fid_error *error) {
  return pool_run(check, &(check_job){file, cases, notices}, error);
}

typedef struct print_job {
  const char *directory;
  FILE *out;
} print_job;

static fid_status print(pool *memory, const void *context, fid_error *error) {
  const print_job *job = context;
  run_list runs;
  docket opened;
  FID_TRY(runs_load(memory, job->directory, false, &runs, error));
  FID_TRY(docket_open(runs, &(claim_sources){0}, &opened, error));
  EACH (found, opened.findings)
    fprintf(job->out, "%s\n",
            escape_terminal(
                memory, pool_format(memory, "%s: %s. %s", theorem_of(memory, found->parsed.stated),
                                    verdict_name(CLAIM, found->verdict), found->grounds)));
  return FID_OK;
}

fid_status claims_print(const char *directory, FILE *out, fid_error *error) {
  return pool_run(print, &(print_job){directory, out}, error);
}

static fid_status add_config(json_t *configs, const char *name, bool must_state, fid_error *error) {
  config file;
  fid_status status = config_read(&file, name, error);
  if (status == FID_OK && must_state && !config_has_statements(&file))
    status = FID_FAIL(error, FID_BAD_INPUT, "%.800s has no [claim], [figure] or [target] section",
                      file.path.text);
  if (status == FID_OK && !config_add_statements(&file, configs))
    status = out_of_memory(error);
  config_free(&file);
  return status;
}

static fid_status add_shipped(pool *memory, const void *configs, fid_error *error) {
  const path_text folder = config_shipped_folder();
  string_list names = {0};
  if (folder.text[0] != '\0')
    FID_TRY(folder_entries(memory, folder.text, &names, error));
  EACH (name, names) {
    const char *ending = strrchr(*name, '.');
    if (ending != NULL && same(ending, ".ini"))
      FID_TRY(add_config((json_t *)configs, pool_format(memory, "%s%s", folder.text, *name), false,
                         error));
  }
  return FID_OK;
}

fid_status claim_sources_open(plot_options *options, fid_error *error) {
  claim_sources *sources = &options->sources;
  if (options->claims_from != NULL)
    return add_config(sources->given = json_object(), options->claims_from, true, error);
  const fid_status status = pool_run(add_shipped, sources->shipped = json_object(), error);
  /* A shipped config that has been edited into nonsense stops only those who ask for it. */
  if (!sources->all_claims && !sources->all_targets)
    return FID_OK;
  if (status == FID_OK && json_object_size(sources->shipped) == 0)
    fputs("note: this program has no shipped configs beside it\n", stderr);
  return status;
}

void claim_sources_close(plot_options *options) {
  json_decref(options->sources.given);
  json_decref(options->sources.shipped);
}
