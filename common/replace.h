/* Writing a file all at once or not at all.
 *
 * A regular file is written beside its path and then renamed, so that after any failure or crash
 * it is either the old file or the new, with the old permissions, owner and group where the system
 * allows. Symbolic links are followed, even to a file that does not exist yet. Pipes and devices
 * are written through, and so are the names of open descriptors, such as /dev/stderr.
 *
 * Whatever returns false leaves the cause in errno. */
#ifndef COMMON_REPLACE_H
#define COMMON_REPLACE_H

#include <stdbool.h>
#include <stddef.h>

/* Goes on through short writes and interruptions. */
bool fid_write_all(int descriptor, const void *bytes, size_t size);

/* Writes all of the file, and leaves the descriptor open. */
typedef bool fid_file_writer(int descriptor, void *context);

bool fid_replace_file(const char *path, fid_file_writer *writer, void *context);

/* Removes the regular file that writing to `path` would replace, if there is one. Links stay. */
bool fid_remove_file(const char *path);

#endif
