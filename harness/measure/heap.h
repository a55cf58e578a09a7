/* Checks a structure's stated size against what the process's allocator handed out. */
#ifndef HARNESS_MEASURE_HEAP_H
#define HARNESS_MEASURE_HEAP_H

#include "fidbench/fidbench.h"

/* Bytes in use through malloc and new, plus private memory mapped without them. */
int64_t heap_in_use(void);

/* A line of /proc/self/status, such as "VmHWM", in bytes; 0 if it cannot be read. */
uint64_t process_bytes(const char *field);

/* Whether the structure holds memory that did not come from its builder. */
bool holds_foreign_memory(const fid_structure *structure);

/* `growth` is the change in heap_in_use over the build. FID_WRONG if the structure's own blocks
 * and what it declared do not explain it. */
fid_status heap_check(const fid_structure *structure, int64_t growth, fid_error *error);

#endif
