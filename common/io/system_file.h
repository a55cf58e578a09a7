/* The small text files in which Linux describes the machine and the process, under /proc and /sys.
 * A missing one is normal, and no error. Nothing here allocates, so the heap can be measured. */
#ifndef COMMON_IO_SYSTEM_FILE_H
#define COMMON_IO_SYSTEM_FILE_H

#include <stdint.h>

/* Returned by value. */
typedef struct system_text {
  char text[16384];
} system_text;

/* The start of the file, without its last line end; "" if it cannot be read. */
system_text system_read(const char *path);

/* The number after `label` at the start of a line; 0 if there is none. The label may be "". */
uint64_t system_number(const char *path, const char *label);

#endif
