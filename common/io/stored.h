/* The bytes of a file as they are stored, which can be read again even if it is a pipe.
 *
 * What comes out of a pipe is copied to a nameless temporary file, which lasts as long as the
 * process. Opening the same pipe again, by any name, gives that copy and then the rest. */
#ifndef COMMON_IO_STORED_H
#define COMMON_IO_STORED_H

#include "fidbench/adapter.h"

typedef struct pipe_copy pipe_copy;

typedef struct stored_file {
  int descriptor;  /* of a regular file; otherwise -1 */
  pipe_copy *pipe; /* or NULL */
  uint64_t start;  /* standard input may begin in the middle of a file */
  uint64_t size;   /* UINT64_MAX for a pipe */
} stored_file;

/* "-" is standard input. A pipe's copy is given up beyond four times `memory_limit`, which is room
 * for as many keys as the limit holds, in decimal. Close the file even if this fails. */
fid_status stored_open(stored_file *file, const char *path, uint64_t memory_limit,
                       fid_error *error);
void stored_close(stored_file *file);

/* Fills `room` unless the file ends first. `offset` must not be past what has been read. */
fid_status stored_read(const stored_file *file, uint64_t offset, uint8_t *bytes, size_t room,
                       size_t *count, fid_error *error);

/* Whether the path is "-", or another name for the file that standard input reads. */
bool stored_is_standard_input(const char *path);

#endif
