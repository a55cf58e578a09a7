/* Whole files and directories, with errors that name the path and the cause. */
#ifndef COMMON_IO_FILES_H
#define COMMON_IO_FILES_H

#include "fidbench/adapter.h"

/* Returned by value, so that `path_join(dir, name).text` can be an argument. */
typedef struct path_text {
  char text[4352];
} path_text;

/* A result too long for any file system is cut at a length that the system still refuses. */
path_text path_join(const char *directory, const char *name);

/* Writes "cannot ACTION PATH: " and the text for errno. */
void file_describe_errno(const char *action, const char *path, fid_error *error);

/* The contents, with a terminating zero, from malloc. */
fid_status file_read(const char *path, char **text, size_t *size, fid_error *error);

/* Writes everything, through short writes and interruptions. False with errno set on failure. */
bool file_write_all(int descriptor, const void *bytes, size_t size);

/* Replaces a file in one step: after any failure or crash it is either the old one or the new. */
fid_status file_replace(const char *path, const void *bytes, size_t size, fid_error *error);

/* Creates a directory and its parents, unless they exist. */
fid_status directory_create(const char *path, fid_error *error);

#endif
