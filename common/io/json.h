/* Whole JSON files, by way of the source, the text layer and the sink. */
#ifndef COMMON_IO_JSON_H
#define COMMON_IO_JSON_H

#include <jansson.h>

#include "fidbench/adapter.h"

/* Leaves NULL on failure. Messages start with the path. */
fid_status json_read_file(const char *path, json_t **value, fid_error *error);

/* Indented, with reals to 15 digits and a final line end. */
fid_status json_write_file(const char *path, const json_t *value, fid_error *error);

#endif
