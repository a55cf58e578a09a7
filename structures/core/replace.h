/* Writing a file all at once or not at all. */
#ifndef FID_CORE_REPLACE_H
#define FID_CORE_REPLACE_H

#include <sys/uio.h>

#include "fidbench/adapter.h"

/* Writes the pieces to a new file, flushes it to the disk and renames it over `path`, or over where
 * a link leads. An old file's permissions are kept. A pipe or a device is written directly. */
fid_status fid_replace_file(const char *path, const struct iovec *pieces, size_t count,
                            fid_error *error);

#endif
