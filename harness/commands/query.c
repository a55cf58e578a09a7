/* fidbench query */
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/io/stored.h"
#include "common/number.h"
#include "common/sort.h"
#include "common/suggest.h"
#include "fidbench/updates.h"
#include "harness/adapters.h"
#include "harness/commands/commands.h"
#include "harness/plan/candidates.h"
#include "problems/query_line.h"
#include "structures/core/archive.h"

typedef struct session {
  input_source input;
  oracle truth;
  fid_structure *structure;
} session;

static void print_value(const session *self, const problem_op *op, uint64_t value) {
  if (op->print != NULL)
    op->print(&self->truth, value, stdout);
  else
    printf("%" PRIu64, value);
}

static fid_status print_list(const session *self, const problem_op *op, const uint64_t *args,
                             fid_error *error) {
  const bound_kernel bound = op_bind(op, self->structure);
  fid_sink counted = {0};
  bound.kernel->list(bound.self, args, &counted);
  fid_sink sink = {.items = calloc(counted.count + 1, sizeof *sink.items),
                   .capacity = counted.count};
  if (sink.items == NULL)
    return out_of_memory(error);
  bound.kernel->list(bound.self, args, &sink);
  sort_values(sink.items, sink.capacity);
  for (size_t i = 0; i < sink.capacity; i++) {
    if (i > 0)
      putchar(' ');
    print_value(self, op, sink.items[i]);
  }
  puts(sink.capacity == 0 ? "none" : "");
  free(sink.items);
  return FID_OK;
}

static fid_status print_update(const session *self, const fid_kernel *kernel, const uint64_t *args,
                               fid_error *error) {
  bool changed;
  FID_TRY(fid_update(self->structure, kernel, args, &changed, error));
  puts(changed ? "1" : "0");
  return FID_OK;
}

static fid_status answer_line(const session *self, char *line, fid_error *error) {
  const char *name = query_next_word(&line);
  if (name == NULL || name[0] == '#')
    return FID_OK;
  const problem *kind = self->truth.problem;
  const problem_op *op = problem_find_step(kind, name, error);
  if (op == NULL)
    return FID_BAD_INPUT;
  const bound_kernel bound = op_bind(op, self->structure);
  const fid_kernel *kernel = bound.kernel;
  if (kernel == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "%s does not support %s",
                    fid_effective_spec(self->structure)->adapter->name, name);
  fid_u128 wide[FID_MAX_ARITY] = {0}, wide_answer;
  bool found;
  FID_TRY(query_parse_args(&self->truth, op, line, wide, error));
  if (kind->answer_wide != NULL && !op_is_update(op) &&
      kind->answer_wide(self->truth.input, name, wide, &wide_answer, &found)) {
    puts(found ? fid_decimal(wide_answer).text : "none");
    return FID_OK;
  }
  uint64_t args[FID_MAX_ARITY] = {0};
  FID_TRY(query_narrow_args(&self->truth, op, wide, args, error));
  if (op_is_update(op))
    return print_update(self, kernel, args, error);
  if (kernel->list != NULL)
    return print_list(self, op, args, error);
  fid_answer answer;
  kernel->answer(bound.self, args, 1, &answer);
  if (answer.found)
    print_value(self, op, answer.value);
  puts(answer.found ? "" : "none");
  return FID_OK;
}

/* Unless the queries come from a file, their writer may be waiting for each answer. */
static fid_status answer_lines(const session *self, fid_error *error) {
  static const char BOM[] = "\xef\xbb\xbf";
  struct stat queries;
  const bool interactive = fstat(STDIN_FILENO, &queries) != 0 || !S_ISREG(queries.st_mode);
  char *line = NULL;
  size_t capacity = 0, number = 0;
  fid_status status = FID_OK;
  for (ssize_t length; status == FID_OK && (length = getline(&line, &capacity, stdin)) >= 0;) {
    number++;
    if (strlen(line) != (size_t)length)
      status = FID_FAIL(error, FID_BAD_INPUT,
                        "it has a zero byte; queries must be ASCII or UTF-8, not UTF-16");
    else
      status =
          answer_line(self, line + (strncmp(line, BOM, strlen(BOM)) == 0 ? strlen(BOM) : 0), error);
    if (interactive)
      fflush(stdout);
  }
  free(line);
  if (status != FID_OK)
    fid_add_context(error, "standard input, line %zu", number);
  return status;
}

/* The oracle then has only n and U, which is all that reading and printing queries need. */
static fid_status open_structure(const settings *from, fid_isa isa, session *self,
                                 fid_error *error) {
  static const char *const settled[] = {"structure", "keys", "universe"};
  for (size_t i = 0; i < FID_COUNT_OF(settled); i++)
    if (settings_get(from, settled[i], 0) != NULL)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "--load gives the whole set, so --%s does not go with it", settled[i]);
  bool skip = false;
  FID_TRY(settings_switch(from, "skip-checksum", &skip, error));
  FID_TRY(fid_open_for(isa, settings_text(from, "load", ""), skip ? FID_SKIP_CHECKSUM : 0,
                       &self->structure, error));
  fid_input *shape = &self->input.data.input;
  *shape =
      (fid_input){.n = fid_key_count(self->structure), .max_value = fid_max_key(self->structure)};
  self->truth = (oracle){.problem = problem_find("set", error), .input = shape};
  return FID_OK;
}

static fid_status build_structure(const settings *from, fid_isa isa, session *self,
                                  fid_error *error) {
  const setting *structure;
  fid_spec spec;
  if (settings_get(from, "skip-checksum", 0) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "--skip-checksum goes only with --load");
  FID_TRY(load_plugins(from, NULL, error));
  FID_TRY(settings_require(from, "structure", &structure, error));
  FID_TRY(fid_parse_spec(structure->value, &spec, error));
  FID_TRY(adapter_for_isa(&spec.adapter, isa, error));
  if (spec.adapter->flags & FID_REFERENCE)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "%s only measures overhead; it has no answers",
                    spec.adapter->name);
  if (stored_is_standard_input(settings_text(from, "keys", "")))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the queries come from standard input, so the keys cannot; use a file, or "
                    "--keys <(COMMAND)");
  FID_TRY(read_keys(from, problem_find(spec.adapter->problem, error), &self->input, error));
  FID_TRY(oracle_open(&self->truth, self->input.problem, &self->input.data.input, error));
  return build_on(&spec, &self->input, isa, &self->structure, error);
}

static fid_status query(const settings *from, session *self, fid_error *error) {
  fid_isa isa;
  FID_TRY(parse_isa(settings_text(from, "isa", "auto"), &isa, error));
  FID_TRY(settings_get(from, "load", 0) != NULL ? open_structure(from, isa, self, error)
                                                : build_structure(from, isa, self, error));
  return answer_lines(self, error);
}

fid_status command_query(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  session self = {0};
  const fid_status status = query(&from, &self, error);
  fid_free(self.structure);
  oracle_close(&self.truth);
  input_free(&self.input);
  return status;
}
