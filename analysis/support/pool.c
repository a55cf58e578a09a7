#include "analysis/support/pool.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

/* One allocation, or one deferred release. */
typedef struct block {
  struct block *earlier;
  void (*release)(void *resource);
  void *resource;
  max_align_t bytes[];
} block;

struct pool {
  block *latest;
  jmp_buf exhausted;
};

static fid_status guarded(pool *memory, pool_job *job, const void *context, fid_error *error) {
  if (setjmp(memory->exhausted) != 0)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to work on these results");
  return job(memory, context, error);
}

fid_status pool_run(pool_job *job, const void *context, fid_error *error) {
  pool memory = {0};
  const fid_status status = guarded(&memory, job, context, error);
  for (block *next = memory.latest; next != NULL;) {
    block *done = next;
    next = done->earlier;
    if (done->release != NULL)
      done->release(done->resource);
    free(done);
  }
  return status;
}

void pool_exhausted(pool *memory) {
  longjmp(memory->exhausted, 1);
}

static block *add_block(pool *memory, size_t size) {
  block *added = calloc(1, sizeof *added + size);
  if (added != NULL) {
    added->earlier = memory->latest;
    memory->latest = added;
  }
  return added;
}

void *pool_alloc(pool *memory, size_t count, size_t size) {
  size_t bytes;
  const bool fits = !__builtin_mul_overflow(count, size, &bytes) && bytes < SIZE_MAX / 4;
  block *added = fits ? add_block(memory, bytes) : NULL;
  if (added == NULL)
    pool_exhausted(memory);
  return added->bytes;
}

void pool_defer(pool *memory, void (*release)(void *resource), void *resource) {
  block *added = add_block(memory, 0);
  if (added == NULL) {
    release(resource);
    pool_exhausted(memory);
  }
  added->release = release;
  added->resource = resource;
}

void *pool_grow(pool *memory, void *items, size_t count, size_t *capacity, size_t size) {
  if (count < *capacity)
    return items;
  *capacity = 2 * count + 4;
  void *larger = pool_alloc(memory, *capacity, size);
  return count > 0 ? memcpy(larger, items, count * size) : larger;
}

void pool_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  if (count > 1)
    qsort(items, count, size, compare);
}

/* Room for `size` more bytes and a terminator. */
static char *reserve(buffer *out, size_t size) {
  if (out->size + size >= out->capacity) {
    out->capacity = 2 * out->size + size + 1;
    out->bytes = memcpy(pool_alloc(out->memory, out->capacity, 1), buffer_text(out), out->size);
  }
  out->size += size;
  return out->bytes + out->size - size;
}

void put_bytes(buffer *out, const char *bytes, size_t size) {
  memcpy(reserve(out, size), bytes, size);
}

static void put_arguments(buffer *out, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  const int length = vsnprintf(NULL, 0, format, again);
  va_end(again);
  const size_t size = length > 0 ? (size_t)length : 0;
  vsnprintf(reserve(out, size), size + 1, format, arguments);
}

void put(buffer *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  put_arguments(out, format, arguments);
  va_end(arguments);
}

char *pool_format(pool *memory, const char *format, ...) {
  buffer out = {.memory = memory};
  va_list arguments;
  va_start(arguments, format);
  put_arguments(&out, format, arguments);
  va_end(arguments);
  return out.bytes;
}

static size_t position_of(const string_list *list, const char *text) {
  size_t position = 0;
  while (position < list->count && strcmp(list->items[position], text) != 0)
    position++;
  return position;
}

bool string_listed(const string_list *list, const char *text) {
  return position_of(list, text) < list->count;
}

size_t string_intern(pool *memory, string_list *list, const char *text) {
  const size_t position = position_of(list, text);
  if (position == list->count)
    PUSH(memory, *list, text);
  return position;
}

const char *string_join(pool *memory, const string_list *list, const char *separator) {
  buffer out = {.memory = memory};
  for (size_t i = 0; i < list->count; i++)
    put(&out, "%s%s", i > 0 ? separator : "", list->items[i]);
  return buffer_text(&out);
}
