/* A program and its arguments, run without a shell. */
#ifndef HARNESS_PLUGINS_COMMAND_H
#define HARNESS_PLUGINS_COMMAND_H

#include "fidbench/adapter.h"

/* It starts zeroed, and owns its words. */
typedef struct command_words {
  char **words;
  size_t count;
} command_words;

fid_status command_add(command_words *command, const char *word, fid_error *error);

/* Adds the words of `text`, which white space parts. Quotes and backslashes keep a word together as
 * in a shell, and nothing is expanded. */
fid_status command_split(command_words *command, const char *text, fid_error *error);

/* Runs it to its end. What it prints goes to standard error; or, with `output`, its standard output
 * is returned there, from malloc, and its standard error is shown only if it fails. */
fid_status command_execute(const command_words *command, char **output, fid_error *error);

void command_free(command_words *command);

#endif
