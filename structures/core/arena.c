#include "structures/core/arena.h"

#include <stdlib.h>
#include <string.h>

#include "structures/components/bits/word.h"

#ifdef FID_SANITIZED
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#endif

enum { LINE = 64 };

static fid_arena *arena_of(fid_builder *builder) {
  return (fid_arena *)builder;
}

static void *refuse(fid_arena *arena, fid_u128 bytes, const char *part, const char *why) {
  fid_set_error(arena->builder.error, "no memory for %.4g bytes of %s: %s", (double)bytes, part,
                why);
  return NULL;
}

static bool reserve_slot(fid_arena *arena) {
  if (arena->block_count < arena->block_capacity)
    return true;
  const size_t capacity = fid_max(16, 2 * arena->block_capacity);
  fid_block *blocks = realloc(arena->blocks, capacity * sizeof *blocks);
  if (blocks == NULL)
    return false;
  arena->blocks = blocks;
  arena->block_capacity = capacity;
  return true;
}

/* A new empty block after the last, with the current scope applied; not yet counted. */
static fid_block *next_block(fid_arena *arena, fid_role role, const char *part) {
  const fid_scope scope = arena->builder.scope;
  const bool scoped = scope.part != NULL &&
                      (scope.role == FID_SCRATCH || (role != FID_TABLE && role != FID_SCRATCH));
  if (!reserve_slot(arena))
    return NULL;
  fid_block *block = &arena->blocks[arena->block_count];
  *block = (fid_block){.role = scoped ? scope.role : role, .part = scoped ? scope.part : part};
  return block;
}

/* Gives a block a new size. The alignment padding is poisoned, so that ASan sees every overrun.
 * A first allocation uses calloc, which leaves large blocks untouched until they are written. */
static void *set_size(fid_arena *arena, fid_block *block, uint64_t count, size_t size) {
  const fid_u128 wanted = ((fid_u128)count * size + 7) / 8 * 8;
  if (++arena->allocations == arena->failing_allocation)
    return refuse(arena, wanted, block->part, "failed on purpose");
  if (wanted + arena->live_bytes - block->bytes > fid_min(arena->builder.memory_limit, INT64_MAX))
    return refuse(arena, wanted, block->part, "that would pass the memory limit");

  const size_t bytes = (size_t)wanted, kept = fid_min(bytes, block->bytes);
  const size_t old_padding = block->padding;
  const bool fresh = block->allocation == NULL;
  if (!fresh)
    ASAN_UNPOISON_MEMORY_REGION(block->allocation, block->bytes + LINE);
  unsigned char *allocation =
      fresh ? calloc(1, bytes + LINE) : realloc(block->allocation, bytes + LINE);
  if (allocation == NULL)
    return refuse(arena, wanted, block->part, "the system has none left");

  const size_t padding = -(uintptr_t)allocation % LINE;
  unsigned char *start = allocation + padding;
  if (!fresh) {
    if (padding != old_padding)
      memmove(start, allocation + old_padding, kept);
    memset(start + kept, 0, bytes - kept);
  }
  ASAN_POISON_MEMORY_REGION(allocation, padding);
  ASAN_POISON_MEMORY_REGION(start + bytes, LINE - padding);
  arena->live_bytes += bytes - block->bytes;
  arena->peak_bytes = fid_max(arena->peak_bytes, arena->live_bytes);
  block->allocation = allocation;
  block->padding = padding;
  block->start = start;
  block->bytes = bytes;
  return start;
}

static void *arena_alloc(fid_builder *builder, uint64_t count, size_t size, fid_role role,
                         const char *part) {
  fid_arena *arena = arena_of(builder);
  fid_block *block = next_block(arena, role, part);
  if (block == NULL)
    return refuse(arena, sizeof *block, part, "the system has none left");
  void *start = set_size(arena, block, count, size);
  arena->block_count += start != NULL;
  return start;
}

/* Searches from the newest block, which is the likeliest to be resized or released. */
static fid_block *owned_block(fid_arena *arena, const void *start) {
  for (size_t i = arena->block_count; i-- > 0;)
    if (arena->blocks[i].start == start && arena->blocks[i].allocation != NULL)
      return &arena->blocks[i];
  return NULL;
}

static void *arena_resize(fid_builder *builder, void *start, uint64_t count, size_t size) {
  fid_arena *arena = arena_of(builder);
  fid_block *block = owned_block(arena, start);
  if (block == NULL)
    return refuse(arena, (fid_u128)count * size, "a resized block", "it is not the builder's");
  return set_size(arena, block, count, size);
}

static void drop_block(fid_arena *arena, fid_block *block) {
  if (block->allocation != NULL)
    arena->live_bytes -= block->bytes;
  free(block->allocation);
  *block = arena->blocks[--arena->block_count];
}

static void arena_release(fid_builder *builder, void *start) {
  fid_block *block = start != NULL ? owned_block(arena_of(builder), start) : NULL;
  if (block != NULL)
    drop_block(arena_of(builder), block);
}

static fid_status arena_declare(fid_builder *builder, const void *address, uint64_t bytes,
                                fid_role role, const char *part) {
  fid_arena *arena = arena_of(builder);
  fid_block *block = next_block(arena, role, part);
  if (block == NULL)
    return FID_FAIL(builder->error, FID_NO_MEMORY, "no memory to record %s", part);
  block->start = address;
  block->bytes = bytes;
  arena->block_count++;
  return FID_OK;
}

void fid_arena_init(fid_arena *arena, const fid_options *options, fid_error *error) {
  *arena = (fid_arena){.builder = {.isa = options->isa,
                                   .memory_limit = options->memory_limit,
                                   .error = error,
                                   .alloc = arena_alloc,
                                   .resize = arena_resize,
                                   .release = arena_release,
                                   .declare = arena_declare},
                       .failing_allocation = options->failing_allocation};
}

static int by_address(const void *a, const void *b) {
  const uintptr_t left = (uintptr_t)((const fid_block *)a)->start;
  const uintptr_t right = (uintptr_t)((const fid_block *)b)->start;
  return (left > right) - (left < right);
}

void fid_arena_seal(fid_arena *arena) {
  for (size_t i = arena->block_count; i-- > 0;)
    if (arena->blocks[i].role == FID_SCRATCH)
      drop_block(arena, &arena->blocks[i]);
  if (arena->block_count > 0)
    qsort(arena->blocks, arena->block_count, sizeof *arena->blocks, by_address);
}

const fid_block *fid_arena_find(const fid_arena *arena, uintptr_t address) {
  size_t low = 0, high = arena->block_count;
  while (low < high) {
    const size_t middle = low + (high - low) / 2;
    if ((uintptr_t)arena->blocks[middle].start <= address)
      low = middle + 1;
    else
      high = middle;
  }
  const fid_block *block = low > 0 ? &arena->blocks[low - 1] : NULL;
  if (block == NULL || block->start == NULL || address - (uintptr_t)block->start >= block->bytes)
    return NULL;
  return block;
}

void fid_arena_free(fid_arena *arena) {
  for (size_t i = 0; i < arena->block_count; i++)
    free(arena->blocks[i].allocation);
  free(arena->blocks);
  arena->blocks = NULL;
  arena->block_count = arena->block_capacity = 0;
}
