/* The one way out: every whole file that the program writes goes through here, but for saved sets.
 *
 * Both kinds are written as common/replace.h describes, so that after any failure or crash a file
 * is either the old one or the new. Here "-" is standard output, and a name that ends in .zst, .gz,
 * .bgz, .xz or .bz2 is compressed.
 */
#ifndef COMMON_IO_SINK_H
#define COMMON_IO_SINK_H

#include <string.h>

#include "fidbench/adapter.h"

/* Writes the contents with stdio. It need not check for write errors. */
typedef void sink_writer(FILE *out, const void *context);

fid_status sink_write(const char *path, sink_writer *writer, const void *context, fid_error *error);
fid_status sink_write_bytes(const char *path, const void *bytes, size_t size, fid_error *error);

static inline fid_status sink_write_text(const char *path, const char *text, fid_error *error) {
  return sink_write_bytes(path, text, strlen(text), error);
}

/* The system's name for what `path` stands for, which differs for "-". */
const char *sink_path(const char *path);

/* Removes the regular file that writing to `path` would replace, if there is one. Links stay. */
fid_status sink_remove(const char *path, fid_error *error);

#endif
