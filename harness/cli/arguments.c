#include "harness/cli/arguments.h"

#include <getopt.h>

#include "common/grow.h"

enum { OPERAND = 1, MOST_OPTIONS = 64 };

static void list_options(unsigned command, struct option *list) {
  size_t count = 0;
  list[count++] = (struct option){"help", no_argument, NULL, 'h'};
  for (size_t i = 0; option_at(i) != NULL && count + 1 < MOST_OPTIONS; i++)
    if (option_at(i)->commands & command)
      list[count++] = (struct option){
          option_at(i)->name, option_at(i)->value ? required_argument : optional_argument, NULL, 0};
  list[count] = (struct option){0};
}

static fid_status add_operand(arguments *parsed, char *text, fid_error *error) {
  char **operand = APPEND(parsed->operands, parsed->operand_count);
  if (operand == NULL)
    return out_of_memory(error);
  *operand = text;
  return FID_OK;
}

/* The name is looked up as typed. getopt would accept an abbreviation, which a later flag could
 * make ambiguous. `value` is NULL if none was given. */
static fid_status add_flag(arguments *parsed, unsigned command, const char *typed,
                           const char *value, fid_error *error) {
  char flag[128];
  snprintf(flag, sizeof flag, "%.*s", (int)strcspn(typed, "="), typed);
  const option_info *option = option_find(command, flag + strspn(flag, "-"), "flag", error);
  if (option == NULL)
    return FID_BAD_INPUT;
  if (strspn(flag, "-") != 2)
    return FID_FAIL(error, FID_BAD_INPUT, "write %s as --%s", flag, option->name);
  if (option->value != NULL &&
      (value == NULL || (strncmp(value, "--", 2) == 0 && !strchr(typed, '='))))
    return FID_FAIL(error, FID_BAD_INPUT, "%s needs a value: %s", flag, option->value);
  return layer_add(&parsed->flags, option, value != NULL ? value : "yes", flag, false, error);
}

fid_status arguments_parse(arguments *parsed, unsigned command, int argc, char *const *argv,
                           fid_error *error) {
  *parsed = (arguments){.command_line = argv};
  struct option list[MOST_OPTIONS];
  list_options(command, list);
  opterr = 0;
  for (optind = 2; optind < argc;) {
    const char *typed = argv[optind];
    const int found = getopt_long(argc, argv, "-:h", list, NULL);
    if (found == -1)
      break;
    if (found == 'h')
      parsed->wants_help = true;
    else if (found == OPERAND)
      FID_TRY(add_operand(parsed, optarg, error));
    else
      FID_TRY(add_flag(parsed, command, typed, found == 0 ? optarg : NULL, error));
  }
  for (; optind < argc; optind++)
    FID_TRY(add_operand(parsed, argv[optind], error));
  return FID_OK;
}

void arguments_free(arguments *parsed) {
  layer_free(&parsed->flags);
  free(parsed->operands);
}
