/* fidbench gen */
#include <inttypes.h>

#include "common/number.h"
#include "harness/commands/commands.h"
#include "harness/plan/lists.h"

/* Without --problem: `set`, unless the generator's name exists only in another problem. */
static const problem *choose_problem(const settings *from, const char *name, fid_error *error) {
  generator_spec unused;
  if (settings_get(from, "problem", 0) == NULL && list_file_part(name) == NULL &&
      generator_parse("set", name, &unused, error) != FID_OK)
    for (size_t i = 0; problem_at(i) != NULL; i++)
      if (generator_parse(problem_at(i)->name, name, &unused, error) == FID_OK)
        return problem_at(i);
  return problem_find(settings_text(from, "problem", "set"), error);
}

static fid_status make_input(const settings *from, input_source *input, fid_error *error) {
  const setting *name, *size;
  FID_TRY(settings_require(from, "dataset", &name, error));
  if ((input->problem = choose_problem(from, name->value, error)) == NULL)
    return FID_BAD_INPUT;
  FID_TRY(settings_integer(from, "seed", 0, UINT64_MAX, &input->seed, error));
  FID_TRY(settings_bytes(from, "memory-limit", &input->memory_limit, error));
  const char *path = list_file_part(name->value);
  if (path != NULL)
    return input_from_file(input, path, path, settings_text(from, "universe", NULL), error);
  uint64_t n = 0, max_value = 0;
  FID_TRY(settings_require(from, "n", &size, error));
  FID_TRY(settings_integer(from, "n", 0, UINT64_MAX, &n, error));
  const uint64_t variable = fid_max(n, 1);
  FID_TRY(setting_blame(
      settings_get(from, "universe", 0),
      input_parse_universe(settings_text(from, "universe", input->problem->default_universe),
                           &variable, &max_value, error),
      error));
  FID_TRY(input_from_generator(input, name->value, n, max_value, error));
  const fid_status status = input_load(input, error);
  return status == FID_NOT_APPLICABLE ? FID_BAD_INPUT : status;
}

static fid_status write_input(const settings *from, const char *out, const input_source *input,
                              fid_error *error) {
  const problem *kind = input->problem;
  if (kind->write == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s has no file format", kind->name);
  file_request request = {.memory_limit = input->memory_limit};
  const char *format = settings_text(from, "format", NULL);
  FID_TRY(file_request_parse(out, kind->file_options, &request, error));
  if (format != NULL) {
    if (file_request_option(&request, "format") != NULL || request.option_count == FILE_MAX_OPTIONS)
      return FID_FAIL(error, FID_BAD_INPUT, "the format is given twice");
    file_option *option = &request.options[request.option_count++];
    snprintf(option->key, sizeof option->key, "format");
    snprintf(option->value, sizeof option->value, "%s", format);
  }
  FID_TRY(kind->write(&request, &input->data.input, error));
  fprintf(stderr, "%s: n = %" PRIu64 ", U = %s\n", request.path, input->data.input.n,
          input_universe_text(input).text);
  return FID_OK;
}

fid_status command_gen(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  const setting *out;
  FID_TRY(settings_require(&from, "out", &out, error));
  input_source input = {.seed = 1, .memory_limit = fid_default_options().memory_limit};
  fid_status status = make_input(&from, &input, error);
  if (status == FID_OK)
    status = write_input(&from, out->value, &input, error);
  input_free(&input);
  return status;
}
