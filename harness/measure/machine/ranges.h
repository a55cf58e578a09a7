/* Where in this process's address space a structure lies. */
#ifndef HARNESS_MEASURE_MACHINE_RANGES_H
#define HARNESS_MEASURE_MACHINE_RANGES_H

#include "fidbench/fidbench.h"

typedef struct memory_range {
  uintptr_t start, end;
} memory_range;

/* The ranges come from malloc. */
typedef struct range_list {
  memory_range *ranges;
  size_t count;
} range_list;

/* Appends a range, unless it is empty. */
fid_status ranges_add(range_list *list, uintptr_t start, uintptr_t end, fid_error *error);

/* Lists the process's anonymous writable mappings in order, with or without malloc's main heap. */
fid_status ranges_of_mappings(range_list *list, bool with_heap, fid_error *error);

/* Lists the structure's memory. Where foreign memory lies is not known, so for a structure that has
 * any, this takes the main heap and whatever has been mapped since `before` was listed. */
fid_status ranges_of_structure(range_list *list, const fid_structure *structure,
                               const range_list *before, fid_error *error);

uint64_t ranges_bytes(const range_list *list);

/* Reads every line once, which leaves in the caches what fits there. */
void ranges_read(const range_list *list);

#endif
