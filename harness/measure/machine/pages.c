#include "harness/measure/machine/pages.h"

#include <inttypes.h>
#include <malloc.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/system_file.h"

enum {
  HUGE_PAGE = 2 << 20,
  CHUNK = 16 << 20, /* moved at a time, so that a structure never needs its size twice */
  SMALLEST_PAGE = 4096,
  DRIVER_MMAP_THRESHOLD = 128 << 10,
  BUILD_MMAP_THRESHOLD = 32 << 20 /* where glibc's own adjustment would end up */
};

static void tune_malloc(int parameter, int value) {
#ifdef FID_SANITIZED
  (void)parameter;
  (void)value;
#else
  mallopt(parameter, value);
#endif
}

void pages_prepare_driver(void) {
  tune_malloc(M_MMAP_THRESHOLD, DRIVER_MMAP_THRESHOLD);
}

/* A huge page needs an aligned 2 MiB that is all mapped. So for those, everything comes from the
 * one heap, with a margin at each end. */
void pages_before_build(page_choice choice) {
  tune_malloc(M_MMAP_THRESHOLD, BUILD_MMAP_THRESHOLD);
  tune_malloc(M_TRIM_THRESHOLD, 2 * BUILD_MMAP_THRESHOLD);
  if (choice != PAGES_HUGE)
    return;
  tune_malloc(M_MMAP_MAX, 0);
  sbrk(HUGE_PAGE);
}

void pages_after_build(page_choice choice) {
#ifndef FID_SANITIZED
  malloc_trim(0);
#endif
  tune_malloc(M_TRIM_THRESHOLD, -1);
  if (choice == PAGES_HUGE)
    sbrk(HUGE_PAGE);
}

/* Whole pages hold more than the structure's own blocks, which ASan would object to. */
__attribute__((no_sanitize_address)) static void copy_pages(void *to, const void *from,
                                                            size_t size) {
#ifdef FID_SANITIZED
  for (size_t i = 0; i < size / sizeof(uint64_t); i++)
    ((volatile uint64_t *)to)[i] = ((const uint64_t *)from)[i];
#else
  memcpy(to, from, size);
#endif
}

/* Address space that was reserved and never used is not to be filled. */
static bool is_untouched(void *start, size_t size) {
  unsigned char resident[CHUNK / SMALLEST_PAGE] = {0};
  if (mincore(start, size, resident) != 0)
    return false;
  for (size_t i = 0; i < sizeof resident; i++)
    if (resident[i] & 1)
      return false;
  return true;
}

/* The copy has the original's offset within a huge page, so that huge pages move whole. */
static bool move_chunk(uintptr_t start, size_t size, page_choice choice) {
  void *old = (void *)start; /* NOLINT(performance-no-int-to-ptr) */
  if (is_untouched(old, size))
    return true;
  char *room =
      mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED)
    return false;
  char *fresh = room + (start - (uintptr_t)room) % HUGE_PAGE;
  if (choice != PAGES_SYSTEM)
    madvise(fresh, size, choice == PAGES_HUGE ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
#ifdef MADV_POPULATE_WRITE
  madvise(fresh, size, MADV_POPULATE_WRITE);
#endif
  copy_pages(fresh, old, size);
  const bool moved = mremap(fresh, size, size, MREMAP_MAYMOVE | MREMAP_FIXED, old) != MAP_FAILED;
  munmap(room, size + HUGE_PAGE);
  return moved;
}

static int by_start(const void *a, const void *b) {
  const uintptr_t left = ((const memory_range *)a)->start, right = ((const memory_range *)b)->start;
  return (left > right) - (left < right);
}

/* Sorts the ranges, and joins those that meet. */
static void join_ranges(range_list *list) {
  if (list->count > 1)
    qsort(list->ranges, list->count, sizeof *list->ranges, by_start);
  size_t kept = 0;
  for (size_t i = 0; i < list->count; i++)
    if (kept > 0 && list->ranges[i].start <= list->ranges[kept - 1].end)
      list->ranges[kept - 1].end = fid_max(list->ranges[kept - 1].end, list->ranges[i].end);
    else
      list->ranges[kept++] = list->ranges[i];
  list->count = kept;
}

static bool move_overlap(memory_range a, memory_range b, page_choice choice) {
  const uintptr_t end = fid_min(a.end, b.end);
  for (uintptr_t start = fid_max(a.start, b.start), next; start < end; start = next) {
    next = fid_min(end, (start / CHUNK + 1) * CHUNK);
    if (!move_chunk(start, next - start, choice))
      return false;
  }
  return true;
}

/* Static tables, which are in the program's own file, stay where they are. */
bool pages_move(const range_list *memory, page_choice choice) {
  const uintptr_t unit = choice == PAGES_HUGE ? HUGE_PAGE : (uintptr_t)sysconf(_SC_PAGESIZE);
  range_list pages = {0}, anonymous = {0};
  fid_error error;
  bool moved = system_number("/proc/self/status", "Threads:") == 1 &&
               ranges_of_mappings(&anonymous, true, &error) == FID_OK;
  for (size_t i = 0; moved && i < memory->count; i++)
    moved = ranges_add(&pages, memory->ranges[i].start / unit * unit,
                       fid_ceil_div(memory->ranges[i].end, unit) * unit, &error) == FID_OK;
  join_ranges(&pages);
  join_ranges(&anonymous);
  for (size_t i = 0; moved && i < pages.count; i++)
    for (size_t k = 0; moved && k < anonymous.count; k++)
      moved = move_overlap(pages.ranges[i], anonymous.ranges[k], choice);
  free(pages.ranges);
  free(anonymous.ranges);
  return moved;
}

static uint64_t bytes_within(const range_list *memory, memory_range mapping) {
  uint64_t bytes = 0;
  for (size_t i = 0; i < memory->count; i++) {
    const uintptr_t start = fid_max(memory->ranges[i].start, mapping.start);
    const uintptr_t end = fid_min(memory->ranges[i].end, mapping.end);
    bytes += end > start ? end - start : 0;
  }
  return bytes;
}

/* The kernel gives the share for each mapping, which counts by the resident bytes of the ranges in
 * it. */
double pages_huge_share(const range_list *memory) {
  FILE *mappings = fopen("/proc/self/smaps", "re");
  if (mappings == NULL)
    return (double)NAN;
  double huge = 0, all = 0, within = 0;
  uint64_t resident = 0, in_huge_pages;
  for (char line[sizeof(path_text)]; fgets(line, sizeof line, mappings) != NULL;) {
    memory_range mapping;
    if (sscanf(line, "%" SCNxPTR "-%" SCNxPTR, &mapping.start, &mapping.end) == 2)
      within = (double)bytes_within(memory, mapping);
    sscanf(line, "Rss: %" SCNu64, &resident);
    if (sscanf(line, "AnonHugePages: %" SCNu64, &in_huge_pages) == 1) {
      const double weight = fmin(within, 1024 * (double)resident);
      huge += weight * (double)in_huge_pages / fmax((double)resident, 1);
      all += weight;
    }
  }
  fclose(mappings);
  return all > 0 ? huge / all : (double)NAN;
}
