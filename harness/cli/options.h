/* Every flag and config key, in one table. */
#ifndef HARNESS_CLI_OPTIONS_H
#define HARNESS_CLI_OPTIONS_H

#include "fidbench/adapter.h"

/* The commands, as bits. */
enum {
  FOR_LIST = 1 << 0,
  FOR_RUN = 1 << 1,
  FOR_QUERY = 1 << 2,
  FOR_VERIFY = 1 << 3,
  FOR_GEN = 1 << 4,
  FOR_PLOT = 1 << 5,
  FOR_PICK = 1 << 6,
  FOR_MERGE = 1 << 7,
  FOR_REPORT = 1 << 8,
  FOR_COMPARE = 1 << 9,
  FOR_EXPORT = 1 << 10,
  FOR_TABLE = 1 << 11,
  FOR_BUILD = 1 << 12
};

enum {
  OPTION_REPEATS = 1, /* further uses add to it */
  OPTION_GLOBAL = 2   /* in a config, it belongs before the first section */
};

typedef struct option_info {
  const char *name;
  const char *value; /* what --help calls its value; NULL for a switch */
  unsigned commands;
  unsigned traits;
  const char *help;
} option_info;

/* A name may have several entries, for commands in which it means different things. NULL past the
 * last. */
const option_info *option_at(size_t index);

/* NULL, with the nearest name in the error, if the command has no such option. `kind` is "flag" or
 * "key". */
const option_info *option_find(unsigned command, const char *name, const char *kind,
                               fid_error *error);

void options_print_help(unsigned command, FILE *out);

#endif
