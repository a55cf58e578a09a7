/* Configs: INI, where keys before the first section are defaults and each section is a sweep, or a
 * claim, figure or target. */
#ifndef HARNESS_CLI_CONFIG_H
#define HARNESS_CLI_CONFIG_H

#include <jansson.h>

#include "common/io/files.h"
#include "harness/cli/settings.h"

typedef struct config_section {
  char *name;
  layer values;
} config_section;

typedef struct config {
  path_text path; /* empty if there is no file */
  layer defaults;
  config_section *sections; /* the sweeps */
  size_t section_count;
  json_t *statements; /* the other sections, as in analysis/claims/sources.h; or NULL */
} config;

/* `name` is a path, or the name of a shipped config. Free the result even if these fail. */
fid_status config_read(config *file, const char *name, fid_error *error);
fid_status config_parse(config *file, const char *path, const char *text, size_t size,
                        fid_error *error);
void config_free(config *file);

/* Its file's name, without folder or ending. */
path_text config_name(const config *file);

bool config_has_statements(const config *file);

/* Puts them in the object under the config's name, if there is a config. False without memory. */
bool config_add_statements(const config *file, json_t *configs);

/* With a final slash; empty if the program has no configs beside it. */
path_text config_shipped_folder(void);

/* A relative path in a config is tried from the working folder, then from the config's. */
path_text config_resolve(const config *file, const char *path);

#endif
