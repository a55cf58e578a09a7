#include "harness/measure/machine/heap.h"

#include <dlfcn.h>
#include <inttypes.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/rows/status.h"
#include "common/io/files.h"
#include "common/io/system_file.h"
#include "structures/core/structure.h"

/* First uses of the C and C++ libraries allocate a little. Foreign code that makes many small
 * allocations also has malloc's own headers, and descriptors that its size leaves out. */
enum { FIXED_TOLERANCE = 4096, BLOCK_TOLERANCE = 16, FOREIGN_TOLERANCE_DIVISOR = 3 };
static const double EXCESS_WORTH_A_NOTE = 0.02;

uint64_t process_bytes(const char *label) {
  return 1024 * system_number("/proc/self/status", label);
}

static int64_t usable(const void *allocation) {
  return (int64_t)malloc_usable_size((void *)allocation);
}

#ifdef FID_SANITIZED

size_t __sanitizer_get_current_allocated_bytes(void); /* NOLINT(bugprone-reserved-identifier) */

int64_t heap_in_use(void) {
  return (int64_t)__sanitizer_get_current_allocated_bytes();
}

const char *heap_obstacle(void) {
  return NULL;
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
  const uint64_t mapped = process_bytes("VmData:");
  return (int64_t)(mapped > 0 ? mapped - heap.fordblks : heap.uordblks + heap.hblkhd);
}

/* Another allocator maps memory ahead of need, and keeps what is freed. */
static bool follows_malloc(void) {
  enum { COUNT = 8 };
  void *volatile blocks[COUNT];
  const int64_t before = heap_in_use();
  int64_t held = 0;
  for (size_t i = 0; i < COUNT; i++)
    held += usable(blocks[i] = malloc((size_t)64 << 2 * i));
  const int64_t growth = heap_in_use() - before;
  for (size_t i = 0; i < COUNT; i++)
    free(blocks[i]);
  return llabs(growth - held) <= FIXED_TOLERANCE &&
         llabs(heap_in_use() - before) <= FIXED_TOLERANCE;
}

/* An emulator shows its guest's mappings, but its own totals. */
static bool totals_match_mappings(void) {
  FILE *maps = fopen("/proc/self/maps", "re");
  if (maps == NULL)
    return true;
  uint64_t writable = 0, start, end;
  char access[8];
  for (char line[sizeof(path_text)]; fgets(line, sizeof line, maps) != NULL;)
    if (sscanf(line, "%" SCNx64 "-%" SCNx64 " %7s", &start, &end, access) == 3 && access[1] == 'w')
      writable += end - start;
  const uint64_t total = process_bytes("VmData:");
  fclose(maps);
  return total <= writable;
}

const char *heap_obstacle(void) {
  if (!totals_match_mappings())
    return "the program runs under an emulator";
  return follows_malloc() ? NULL : "malloc is not the C library's";
}

#endif

/* Declared memory is a static table only if its address is in a loaded file. */
static bool is_foreign(const fid_block *block) {
  Dl_info file;
  return block->allocation == NULL && (block->start == NULL || dladdr(block->start, &file) == 0);
}

bool holds_foreign_memory(const fid_structure *structure) {
  for (size_t i = 0; i < structure->arena.block_count; i++)
    if (is_foreign(&structure->arena.blocks[i]))
      return true;
  return false;
}

static void note_size(size_audit *audit, const fid_structure *structure, int64_t excess,
                      int64_t slack) {
  const uint64_t declared_bits = fid_total_bits(structure);
  const fid_adapter *adapter = structure->spec.adapter;
  const bool is_sdsl = (adapter->flags & FID_BASELINE) && strncmp(adapter->name, "sdsl-", 5) == 0;
  audit->measured_bits = (uint64_t)((int64_t)declared_bits + 8 * excess);
  if (8 * (double)(excess - slack) > EXCESS_WORTH_A_NOTE * (double)declared_bits)
    snprintf(audit->note, sizeof audit->note, "%s: it holds %.1f%% more than it declares",
             is_sdsl ? SDSL_UNDERSTATES : "size understated",
             800 * (double)excess / (double)declared_bits);
}

fid_status heap_check(const fid_structure *structure, int64_t growth, size_audit *audit,
                      fid_error *error) {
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
  if (foreign < declared - slack ||
      foreign > declared + tables + slack + declared / FOREIGN_TOLERANCE_DIVISOR)
    return FID_FAIL(error, FID_WRONG,
                    "size misreported: it declares %" PRId64
                    " bytes outside the builder and holds %" PRId64,
                    declared + tables, foreign);
  const int64_t excess = foreign - declared > tables ? foreign - declared - tables : 0;
  note_size(audit, structure, excess, slack);
  return FID_OK;
}
