/* A data file as the user asked for it: its path, its options, and the limits on reading it. */
#ifndef COMMON_IO_REQUEST_H
#define COMMON_IO_REQUEST_H

#include "fidbench/adapter.h"

enum { FILE_MAX_OPTIONS = 8, FILE_PATH_SIZE = 4096 };

typedef struct file_option {
  char key[32];
  char value[224];
} file_option;

typedef struct file_request {
  char path[FILE_PATH_SIZE];
  file_option options[FILE_MAX_OPTIONS];
  size_t option_count;
  bool has_universe; /* if not, the reader takes U from the file or from its largest value */
  uint64_t max_value;
  uint64_t memory_limit;
} file_request;

/* Reads `PATH[,key=value]...`, where `keys` lists the valid options and ends with NULL. Text that
 * names an existing file is all path, commas included. Sets only the path and the options. */
fid_status file_request_parse(const char *text, const char *const *keys, file_request *request,
                              fid_error *error);

/* Fails if the option is there already. */
fid_status file_request_add(file_request *request, const char *key, const char *value,
                            fid_error *error);

/* NULL if the option was not given. */
const char *file_request_option(const file_request *request, const char *key);

/* Both leave the result alone if the option was not given. `words` ends with NULL. */
fid_status file_request_integer(const file_request *request, const char *key, uint64_t min,
                                uint64_t max, uint64_t *value, fid_error *error);
fid_status file_request_choice(const file_request *request, const char *key,
                               const char *const *words, size_t *index, fid_error *error);

/* Whether the option `empty` says to skip missing values, and the advice if it does not. */
fid_status file_request_skips_empty(const file_request *request, bool *skips, fid_error *error);
#define ADVICE_TO_SKIP "; the option empty=skip leaves out missing values"

#endif
