/* fidbench list */
#include "analysis/tables/listings.h"
#include "common/grow.h"
#include "common/io/table.h"
#include "harness/commands/commands.h"
#include "harness/progress.h"
#include "structures/core/params.h"

typedef struct line {
  char text[2048];
} line;

__attribute__((format(printf, 2, 3))) static void add_word(line *to, const char *format, ...) {
  size_t used = strlen(to->text);
  if (used > 0 && used + 1 < sizeof to->text)
    to->text[used++] = ' ';
  va_list values;
  va_start(values, format);
  vsnprintf(to->text + used, sizeof to->text - used, format, values);
  va_end(values);
}

static line ops_of(const fid_adapter *adapter) {
  line ops = {""};
  for (const fid_kernel *kernel = adapter->kernels->by_isa[FID_PORTABLE]; kernel->op != NULL;
       kernel++)
    add_word(&ops, "%s", kernel->op);
  return ops;
}

/* key=default[range] */
static void add_param(line *to, const fid_param *param) {
  if (param->kind == FID_CHOICE)
    add_word(to, "%s=%s[%s]", param->name, param->default_text, param->choices);
  else if (param->max >= 0x1p64)
    add_word(to, "%s=%s[%.15g..]", param->name, param->default_text, param->min);
  else
    add_word(to, "%s=%s[%.15g..%.15g]", param->name, param->default_text, param->min, param->max);
}

static const char *or_empty(const char *text) {
  return text != NULL ? text : "";
}

static void list_as_csv(void) {
  puts("name,problem,ops,params,summary");
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    const fid_adapter *adapter = fid_adapter_at(i);
    const line ops = ops_of(adapter);
    line params = {""};
    for (size_t k = 0; k < fid_param_count(adapter->params); k++)
      add_param(&params, &adapter->params[k]);
    const char *const cells[] = {adapter->name, adapter->problem, ops.text, params.text,
                                 or_empty(adapter->summary)};
    table_write_record(stdout, cells, FID_COUNT_OF(cells));
  }
}

static void print_entry(const char *name, const char *summary, const fid_param *params) {
  fputs("  ", stdout);
  print_plain(stdout, name, 20);
  printf(" %s\n", or_empty(summary));
  for (size_t k = 0; params != NULL && params[k].name != NULL; k++) {
    line param = {""};
    add_param(&param, &params[k]);
    printf("      %-30s %s\n", param.text, or_empty(params[k].help));
  }
}

static void print_ops(const char *heading, const problem_op *ops) {
  fputs(heading, stdout);
  for (const problem_op *op = ops; op->name != NULL; op++)
    printf(" %s %s%s", op->name, op->usage, op[1].name != NULL ? "," : "\n");
}

static void list_problem(const problem *kind) {
  printf("%s: %s\n\n Structures, with key=default[range]:\n", kind->name, kind->summary);
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    const fid_adapter *adapter = fid_adapter_at(i);
    if (strcmp(adapter->problem, kind->name) != 0)
      continue;
    print_entry(adapter->name, adapter->summary, adapter->params);
    printf("      ops: %s\n", ops_of(adapter).text);
  }
  puts("\n Datasets:");
  for (size_t i = 0; generator_at(i) != NULL; i++)
    if (strcmp(generator_at(i)->problem, kind->name) == 0)
      print_entry(generator_at(i)->name, generator_at(i)->summary, generator_at(i)->params);
  line options = {"options:"};
  for (const char *const *key = kind->file_options; key != NULL && *key != NULL; key++)
    add_word(&options, "%s", *key);
  print_entry("file:PATH", options.text, NULL);
  print_ops("\n Queries:", kind->ops);
  if (kind->model != NULL)
    print_ops(" Updates:", kind->model->updates);
  putchar('\n');
}

fid_status command_list(const arguments *given, fid_error *error) {
  static const char *const formats[] = {"text", "csv", NULL};
  const settings from = arguments_settings(given);
  size_t format = 0;
  FID_TRY(settings_choice(&from, "format", formats, &format, error));
  FID_TRY(load_plugins(&from, NULL, error));
  bool columns = false;
  FID_TRY(settings_switch(&from, "columns", &columns, error));
  if (columns) {
    columns_print(stdout);
    return FID_OK;
  }
  if (format == 1) {
    list_as_csv();
    return FID_OK;
  }
  const problem *sets = problem_find("set", error);
  list_problem(sets);
  for (size_t i = 0; problem_at(i) != NULL; i++)
    if (problem_at(i) != sets)
      list_problem(problem_at(i));
  return FID_OK;
}
