#include "harness/measure/heap.h"

#include <fcntl.h>
#include <inttypes.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "structures/core/structure.h"

/* First uses of the C and C++ libraries allocate a little. Foreign code that makes many small
 * allocations also has malloc's own headers, and descriptors that its size leaves out. */
enum { FIXED_TOLERANCE = 4096, BLOCK_TOLERANCE = 16, FOREIGN_TOLERANCE_DIVISOR = 3 };

uint64_t process_bytes(const char *field) {
  char text[8192];
  const int file = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
  if (file < 0)
    return 0;
  const ssize_t size = read(file, text, sizeof text - 1);
  close(file);
  text[size > 0 ? size : 0] = '\0';
  const char *line = strstr(text, field);
  return line != NULL ? 1024 * strtoull(line + strlen(field) + 1, NULL, 10) : 0;
}

#ifdef FID_SANITIZED

size_t __sanitizer_get_current_allocated_bytes(void); /* NOLINT(bugprone-reserved-identifier) */

int64_t heap_in_use(void) {
  return (int64_t)__sanitizer_get_current_allocated_bytes();
}

#else

/* glibc counts the small chunks in its per-thread cache as in use. Filling the cache makes that a
 * constant. */
static void fill_thread_cache(void) {
  enum { LARGEST_CACHED = 1032, MORE_THAN_A_BIN = 32 };
  for (size_t size = 24; size <= LARGEST_CACHED; size += 16) {
    void *volatile chunks[MORE_THAN_A_BIN];
    for (size_t i = 0; i < MORE_THAN_A_BIN; i++)
      chunks[i] = malloc(size);
    for (size_t i = 0; i < MORE_THAN_A_BIN; i++)
      free(chunks[i]);
  }
}

/* All private writable memory, less what malloc holds free. */
int64_t heap_in_use(void) {
  fill_thread_cache();
  const struct mallinfo2 heap = mallinfo2();
  const uint64_t mapped = process_bytes("VmData");
  return (int64_t)(mapped > 0 ? mapped - heap.fordblks : heap.uordblks + heap.hblkhd);
}

#endif

static bool is_foreign(const fid_block *block) {
  return block->start == NULL;
}

bool holds_foreign_memory(const fid_structure *structure) {
  for (size_t i = 0; i < structure->arena.block_count; i++)
    if (is_foreign(&structure->arena.blocks[i]))
      return true;
  return false;
}

static int64_t usable(const void *allocation) {
  return (int64_t)malloc_usable_size((void *)allocation);
}

fid_status heap_check(const fid_structure *structure, int64_t growth, fid_error *error) {
  const fid_arena *arena = &structure->arena;
  int64_t foreign = growth - usable(structure) - usable(structure->parts) - usable(arena->blocks);
  int64_t declared = 0, tables = 0; /* a table may be older than the build */
  for (const fid_block *block = arena->blocks; block < arena->blocks + arena->block_count;
       block++) {
    foreign -= usable(block->allocation);
    if (is_foreign(block))
      *(block->role == FID_TABLE ? &tables : &declared) += (int64_t)block->bytes;
  }
  const int64_t slack = FIXED_TOLERANCE + BLOCK_TOLERANCE * (int64_t)arena->block_count;
  if (foreign >= declared - slack &&
      foreign <= declared + tables + slack + declared / FOREIGN_TOLERANCE_DIVISOR)
    return FID_OK;
  return FID_FAIL(error, FID_WRONG,
                  "size misreported: it declares %" PRId64
                  " bytes outside the builder and holds %" PRId64,
                  declared + tables, foreign);
}
