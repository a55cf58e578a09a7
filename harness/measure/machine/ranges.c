#include "harness/measure/machine/ranges.h"

#include <inttypes.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "harness/measure/machine/heap.h"
#include "structures/core/structure.h"

enum { LINE = 64 };

fid_status ranges_add(range_list *list, uintptr_t start, uintptr_t end, fid_error *error) {
  if (start >= end)
    return FID_OK;
  memory_range *range = APPEND(list->ranges, list->count);
  if (range == NULL)
    return out_of_memory(error);
  *range = (memory_range){start, end};
  return FID_OK;
}

/* Adds the parts of a range that the sorted list `except` does not cover. */
static fid_status add_except(range_list *list, memory_range range, const range_list *except,
                             fid_error *error) {
  for (size_t i = 0; i < except->count && except->ranges[i].start < range.end; i++)
    if (except->ranges[i].end > range.start) {
      FID_TRY(ranges_add(list, range.start, except->ranges[i].start, error));
      range.start = except->ranges[i].end;
    }
  return ranges_add(list, range.start, range.end, error);
}

static fid_status add_mappings(range_list *list, bool with_heap, const range_list *except,
                               fid_error *error) {
  FILE *maps = fopen("/proc/self/maps", "re");
  if (maps == NULL) {
    file_describe_errno("read", "/proc/self/maps", error);
    return FID_FAILED;
  }
  fid_status status = FID_OK;
  for (char line[sizeof(path_text)]; status == FID_OK && fgets(line, sizeof line, maps) != NULL;) {
    memory_range range;
    char access[8], name[8] = "";
    if (sscanf(line, "%" SCNxPTR "-%" SCNxPTR " %7s %*s %*s %*s %7s", &range.start, &range.end,
               access, name) >= 3 &&
        strcmp(access, "rw-p") == 0 &&
        (name[0] == '\0' || (with_heap && strcmp(name, "[heap]") == 0)))
      status = add_except(list, range, except, error);
  }
  fclose(maps);
  return status;
}

fid_status ranges_of_mappings(range_list *list, bool with_heap, fid_error *error) {
  return add_mappings(list, with_heap, &(const range_list){0}, error);
}

fid_status ranges_of_structure(range_list *list, const fid_structure *structure,
                               const range_list *before, fid_error *error) {
  const fid_arena *arena = &structure->arena;
  for (const fid_block *block = arena->blocks; block < arena->blocks + arena->block_count; block++)
    if (block->start != NULL)
      FID_TRY(
          ranges_add(list, (uintptr_t)block->start, (uintptr_t)block->start + block->bytes, error));
  if (!holds_foreign_memory(structure))
    return FID_OK;
  return add_mappings(list, true, before, error);
}

uint64_t ranges_bytes(const range_list *list) {
  uint64_t bytes = 0;
  for (size_t i = 0; i < list->count; i++)
    bytes += list->ranges[i].end - list->ranges[i].start;
  return bytes;
}

/* A range of the heap has gaps between its blocks, which ASan would object to. */
__attribute__((no_sanitize_address)) void ranges_read(const range_list *list) {
  for (size_t i = 0; i < list->count; i++)
    for (uintptr_t at = list->ranges[i].start; at < list->ranges[i].end; at += LINE)
      (void)*(const volatile char *)at; /* NOLINT(performance-no-int-to-ptr) */
}
