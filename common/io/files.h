/* Paths and directories, and what is said about files: errors that name the path, and notices. */
#ifndef COMMON_IO_FILES_H
#define COMMON_IO_FILES_H

#include "fidbench/adapter.h"

/* Returned by value, so that `path_join(dir, name).text` can be an argument. */
typedef struct path_text {
  char text[4352];
} path_text;

/* A result too long for any file system is cut at a length that the system still refuses. */
path_text path_join(const char *directory, const char *name);

/* In either case. */
bool path_ends_with(const char *path, const char *suffix);

/* Writes "cannot ACTION PATH: " and the text for errno. */
void file_describe_errno(const char *action, const char *path, fid_error *error);

/* Puts the path in front of the message, if `status` is a failure. Returns `status`. */
fid_status file_blame(const char *path, fid_status status, fid_error *error);

enum { NOTICE_SIZE = 640 };

/* Adds a clause to a string of NOTICE_SIZE bytes that says what a reader changed or guessed. */
__attribute__((format(printf, 2, 3))) void notice_add(char *notice, const char *format, ...);

/* A pattern for mkstemp or mkdtemp, under $TMPDIR. */
path_text path_temporary(void);

/* Creates a directory and its parents, unless they exist. */
fid_status directory_create(const char *path, fid_error *error);

#endif
