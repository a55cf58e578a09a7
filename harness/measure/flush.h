/* Evicts a structure from every cache, line by line. Cache sizes are not trusted: virtual machines
 * misreport them. */
#ifndef HARNESS_MEASURE_FLUSH_H
#define HARNESS_MEASURE_FLUSH_H

#include "fidbench/fidbench.h"

typedef struct memory_range {
  uintptr_t start, end;
} memory_range;

typedef struct range_list {
  memory_range *ranges;
  size_t count;
} range_list;

/* Lists the process's anonymous writable mappings, other than malloc's main heap. */
fid_status ranges_of_mappings(range_list *list, fid_error *error);

/* Lists the structure's memory. Where foreign memory lies is not known, so for a structure that has
 * any, this takes the main heap and whatever has been mapped since `before` was listed. */
fid_status ranges_of_structure(range_list *list, const fid_structure *structure,
                               const range_list *before, fid_error *error);

/* False on processors for which no flush instruction is built in. */
bool can_flush(void);
void flush_ranges(const range_list *list);

#endif
