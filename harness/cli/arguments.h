/* A command's flags and operands. */
#ifndef HARNESS_CLI_ARGUMENTS_H
#define HARNESS_CLI_ARGUMENTS_H

#include "harness/cli/settings.h"

typedef struct arguments {
  char *const *command_line; /* the whole argv as typed, ending with NULL */
  layer flags;
  char **operands;
  size_t operand_count;
  bool wants_help;
} arguments;

/* argv[1] is the command's name. Free the result even if this fails. */
fid_status arguments_parse(arguments *parsed, unsigned command, int argc, char *const *argv,
                           fid_error *error);
void arguments_free(arguments *parsed);

/* The flags alone, as settings. */
static inline settings arguments_settings(const arguments *parsed) {
  return (settings){.layers = {&parsed->flags}};
}

#endif
