#include "harness/commands/verify_report.h"

#include <inttypes.h>

#include "analysis/rows/status.h"
#include "common/grow.h"
#include "common/number.h"
#include "harness/adapters.h"
#include "harness/measure/checking/shrink.h"
#include "harness/progress.h"
#include "structures/core/params.h"
#include "structures/core/set_form.h"

enum { MOST_KEYS_INLINE = 16, MOST_BYTES_SHRUNK = 1 << 28 };

typedef struct listing {
  const trial *job;
  const input_source *source;
  const trial_result *result;
  input_keeper *keeper;
  size_t seen, listed;
} listing;

static fid_param_text spec_of(const planned_build *build) {
  const fid_adapter *adapter = build->spec.adapter;
  return fid_format_spec(adapter->name, adapter->params, build->spec.params);
}

static fid_digits universe_of(const fid_input *input) {
  return fid_decimal((fid_u128)input->max_value + 1);
}

void print_verdict_start(const planned_build *build, const input_source *source,
                         const char *status) {
  printf("%-14s ", status);
  print_plain(stdout, spec_of(build).text, 24);
  if (source != NULL) {
    fputs(" on ", stdout);
    print_plain(stdout, source->label, 0);
    printf(", n = %" PRIu64 ", U = %s:", source->n, input_universe_text(source).text);
  }
  putchar(' ');
}

/* ---- The command that repeats a failure ---- */

/* The value is quoted for sh, if it needs to be. */
static void print_flag(const char *flag, const char *prefix, const char *value) {
  static const char SAFE[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=_";
  const char *quote = value[strspn(value, SAFE)] != '\0' ? "'" : "";
  printf(" --%s %s%s", flag, quote, prefix);
  for (; *value != '\0'; value++)
    print_plain(stdout, *value == '\'' ? "'\\''" : (const char[]){*value, '\0'}, 0);
  fputs(quote, stdout);
}

static void print_command_start(const trial *job) {
  const plugin_origin *origin = adapter_origin(job->build->spec.adapter);
  fputs("fidbench verify", stdout);
  if (origin != NULL)
    print_flag("plugin", "", origin->path);
  if (origin != NULL && origin->source != NULL && origin->source->flags[0] != '\0')
    print_flag("plugin-flags", "", origin->source->flags);
  print_flag("structure", "", spec_of(job->build).text);
  printf(" --seed %" PRIu64 " --queries %zu", job->plan.seed, job->plan.draws);
  for (const char *const *op = job->plan.ops; op != NULL && *op != NULL; op++)
    printf("%s%s", op == job->plan.ops ? " --op " : ",", *op);
  if (job->build->effort.memory_limit != fid_default_options().memory_limit)
    printf(" --memory-limit %" PRIu64, job->build->effort.memory_limit);
  if (job->time_limit != DEFAULT_TIME_LIMIT)
    printf(" --time-limit %g", job->time_limit);
}

static void print_inline(const trial *job, const fid_input *set) {
  if (set->n > 0)
    fputs("printf '%s\\n'", stdout);
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk);)
    printf(" %" PRIu64 "%s", walk.key, walk.left == 0 ? " | " : "");
  print_command_start(job);
  printf(" --dataset %s --universe %s", set->n > 0 ? "file:-" : "uniform --n 0",
         universe_of(set).text);
}

static fid_status keep_input(listing *self, const fid_input *input, path_text *path,
                             fid_error *error) {
  input_keeper *keeper = self->keeper;
  const problem *kind = self->job->problem;
  if (kind->write == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "%s has no file format", kind->name);
  if (keeper->count == 0 && mkdtemp((keeper->folder = path_temporary()).text) == NULL) {
    file_describe_errno("create", keeper->folder.text, error);
    return FID_FAILED;
  }
  char name[32];
  snprintf(name, sizeof name, "input-%zu.txt", ++keeper->count);
  *path = path_join(keeper->folder.text, name);
  file_request request;
  FID_TRY(file_request_parse(path->text, kind->file_options, &request, error));
  return kind->write(&request, input, error);
}

static void print_command(listing *self, const fid_input *input, bool is_set, bool as_given) {
  path_text path;
  fid_error why;
  fputs("      ", stdout);
  if (is_set && input->n <= MOST_KEYS_INLINE) {
    print_inline(self->job, input);
  } else if (as_given && self->source != NULL) {
    print_command_start(self->job);
    print_flag("dataset", "", self->source->label);
    if (self->source->file == NULL)
      printf(" --n %" PRIu64, input->n);
    if (self->source->file == NULL || self->source->file->has_universe)
      print_flag("universe", "", input_universe_text(self->source).text);
  } else if (keep_input(self, input, &path, &why) == FID_OK) {
    print_command_start(self->job);
    print_flag("dataset", "file:", path.text);
    if (is_set)
      print_flag("universe", "", universe_of(input).text);
  } else {
    print_command_start(self->job);
    fputs("  # the input could not be saved: ", stdout);
    print_plain(stdout, why.message, 0);
  }
  putchar('\n');
}

/* ---- The failing inputs ---- */

static fid_status print_shrunk(listing *self, const fid_input *input, const trial_fault *fault,
                               fid_error *error) {
  shrunk_set small;
  const fid_status status = shrink_set(self->job, input, fault, &small, error);
  const bool changed = small.input.n < input->n || small.input.max_value < input->max_value;
  if (status == FID_OK && changed) {
    printf("      with %" PRIu64 " of its %" PRIu64 " keys, in U = %s: ", small.input.n, input->n,
           universe_of(&small.input).text);
    print_plain(stdout, small.fault.note.message, 0);
    putchar('\n');
  }
  if (status == FID_OK)
    print_command(self, &small.input, true, !changed);
  free(small.keys);
  return status;
}

/* A hang is not shrunk, since each try would take the whole time limit; nor is a long bit
 * vector, whose keys would have to be listed. */
static fid_status list_if_failed(const fid_input *input, const char *name, void *context,
                                 fid_error *error) {
  listing *self = context;
  const trial_result *result = self->result;
  if (self->listed == result->fault_count || result->faults[self->listed].index > self->seen++)
    return FID_OK;
  const trial_fault *fault = &result->faults[self->listed];
  if (self->listed++ == 0)
    print_verdict_start(self->job->build, self->source, fault->status);
  else
    printf("  %-12s %-24s ", fault->status, "");
  if (name != NULL)
    printf("%s: ", name);
  print_plain(stdout, fault->note.message, 0);
  putchar('\n');
  const bool is_set = strcmp(self->job->problem->name, "set") == 0;
  fid_converted keys;
  fid_error too_many;
  if (!is_set || strcmp(fault->status, "timeout") == 0 ||
      fid_as_keys(input, MOST_BYTES_SHRUNK, &keys, &too_many) != FID_OK) {
    print_command(self, input, is_set, true);
    return FID_OK;
  }
  const fid_status status = print_shrunk(self, &keys.input, fault, error);
  free(keys.block);
  return status;
}

static fid_status print_faults(listing self, fid_error *error) {
  const trial_result *result = self.result;
  FID_TRY(trial_visit(self.job, list_if_failed, &self, error));
  if (self.source != NULL)
    return FID_OK;
  printf("  %zu inputs failed and %" PRIu64 " passed", result->fault_count, result->passed);
  if (strcmp(result->faults[result->fault_count - 1].status, "timeout") == 0)
    fputs("; those after the timeout were not tried", stdout);
  else if (result->untried > 0)
    printf("; %" PRIu64 " more tiny ones were not tried", result->untried);
  putchar('\n');
  return FID_OK;
}

fid_status print_trial(const trial *job, const input_source *source, const trial_result *result,
                       input_keeper *keeper, fid_error *error) {
  if (result->fault_count > 0)
    return print_faults((listing){job, source, result, keeper, 0, 0}, error);
  if (result->passed == 0) {
    print_verdict_start(job->build, source, result->refusal.status);
    print_plain(stdout, result->refusal.note.message, 0);
    putchar('\n');
    return FID_OK;
  }
  print_verdict_start(job->build, source, "ok");
  printf("%" PRIu64 " queries", result->queries);
  if (source == NULL)
    printf(" on %" PRIu64 " inputs; %" PRIu64 " more did not apply", result->passed,
           result->refused);
  printf("%s%s\n", result->remark[0] != '\0' ? "; " : "", result->remark);
  static bool explained;
  if (!explained && (explained = strstr(result->remark, SDSL_UNDERSTATES) != NULL))
    fprintf(stderr, "%s\n", SDSL_UNDERSTATES_CAUSE);
  return FID_OK;
}
