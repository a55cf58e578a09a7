/* Checks a structure's stated size against what the process's allocator handed out. */
#ifndef HARNESS_MEASURE_MACHINE_HEAP_H
#define HARNESS_MEASURE_MACHINE_HEAP_H

#include "fidbench/fidbench.h"

/* Bytes in use through malloc and new, plus private memory mapped without them. */
int64_t heap_in_use(void);

/* Why heap_in_use cannot be trusted in this process, or NULL if it can. */
const char *heap_obstacle(void);

/* A line of /proc/self/status, such as "VmHWM:", in bytes; 0 if it cannot be read. */
uint64_t process_bytes(const char *label);

/* Whether the structure holds memory that did not come from its builder. */
bool holds_foreign_memory(const fid_structure *structure);

typedef struct size_audit {
  uint64_t measured_bits; /* 0 if it could not be measured */
  char note[200];         /* why not, or that it is more than was declared; otherwise "" */
} size_audit;

/* `growth` is the change in heap_in_use over the build. FID_WRONG if the structure's own blocks
 * and what it declared are far from explaining it. */
fid_status heap_check(const fid_structure *structure, int64_t growth, size_audit *audit,
                      fid_error *error);

#endif
