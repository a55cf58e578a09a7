/* Writing a data file so that a failure never leaves part of it in place of an old one. */
#ifndef COMMON_IO_SINK_H
#define COMMON_IO_SINK_H

#include "fidbench/adapter.h"

/* Writes the contents with stdio. It need not check for write errors. */
typedef void output_writer(FILE *out, const void *context);

/* Writes beside the file and renames, following a symbolic link and keeping the permissions. A pipe
 * or device is written directly, as is "-" for standard output. A name that ends in .zst gets
 * zstd compression. */
fid_status output_write(const char *path, output_writer *writer, const void *context,
                        fid_error *error);

bool path_ends_with(const char *path, const char *suffix);

#endif
