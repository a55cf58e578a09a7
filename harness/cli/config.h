/* Sweep files: INI, where keys before the first section are defaults and each section is a sweep.
 */
#ifndef HARNESS_CLI_CONFIG_H
#define HARNESS_CLI_CONFIG_H

#include "common/io/files.h"
#include "harness/cli/settings.h"

typedef struct config_section {
  char *name;
  layer values;
} config_section;

typedef struct config {
  path_text path; /* empty if there is no file */
  layer defaults;
  config_section *sections;
  size_t section_count;
} config;

/* `name` is a path, or the name of a shipped config. Free the result even if these fail. */
fid_status config_read(config *file, const char *name, fid_error *error);
fid_status config_parse(config *file, const char *path, const char *text, size_t size,
                        fid_error *error);
void config_free(config *file);

/* A relative path in a config is tried from the working folder, then from the config's. */
path_text config_resolve(const config *file, const char *path);

#endif
