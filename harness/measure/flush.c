#include "harness/measure/flush.h"

#include <inttypes.h>
#include <malloc.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "common/grow.h"
#include "common/io/files.h"
#include "harness/measure/heap.h"
#include "structures/core/structure.h"

enum { LINE = 64 };

static fid_status add_range(range_list *list, uintptr_t start, uintptr_t end, fid_error *error) {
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
      FID_TRY(add_range(list, range.start, except->ranges[i].start, error));
      range.start = except->ranges[i].end;
    }
  return add_range(list, range.start, range.end, error);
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

fid_status ranges_of_mappings(range_list *list, fid_error *error) {
  return add_mappings(list, false, &(const range_list){0}, error);
}

fid_status ranges_of_structure(range_list *list, const fid_structure *structure,
                               const range_list *before, fid_error *error) {
  const fid_arena *arena = &structure->arena;
  for (const fid_block *block = arena->blocks; block < arena->blocks + arena->block_count; block++)
    if (block->start != NULL)
      FID_TRY(
          add_range(list, (uintptr_t)block->start, (uintptr_t)block->start + block->bytes, error));
  if (!holds_foreign_memory(structure))
    return FID_OK;
#ifndef FID_SANITIZED
  mallopt(M_TRIM_THRESHOLD, -1); /* the heap must not shrink under the list */
#endif
  return add_mappings(list, true, before, error);
}

#define FOR_EACH_LINE(list, instruction)                                                           \
  for (const memory_range *range = (list)->ranges; range < (list)->ranges + (list)->count;         \
       range++)                                                                                    \
    for (uintptr_t line = range->start / LINE * LINE; line < range->end; line += LINE)             \
  __asm__ volatile(instruction : : "r"(line) : "memory")

#if defined(__x86_64__)

bool can_flush(void) {
  return true;
}

static bool has_clflushopt(void) {
  static int known = -1; /* CPUID is slow in a virtual machine */
  unsigned eax, ebx, ecx, edx;
  if (known < 0)
    known = __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && (ebx & bit_CLFLUSHOPT);
  return known;
}

void flush_ranges(const range_list *list) {
  if (has_clflushopt()) {
    FOR_EACH_LINE(list, "clflushopt (%0)");
  } else {
    FOR_EACH_LINE(list, "clflush (%0)");
  }
  __asm__ volatile("mfence" : : : "memory");
}

#elif defined(__aarch64__)

bool can_flush(void) {
  return true;
}

void flush_ranges(const range_list *list) {
  FOR_EACH_LINE(list, "dc civac, %0");
  __asm__ volatile("dsb sy" : : : "memory");
}

#else

bool can_flush(void) {
  return false;
}

void flush_ranges(const range_list *list) {
  (void)list;
}

#endif
