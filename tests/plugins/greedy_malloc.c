/* For LD_PRELOAD: an allocator that, like jemalloc, maps memory long before it hands it out. It
 * never reuses any, and is for one thread. */
#include <errno.h>
#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static _Alignas(64) unsigned char arena[1 << 28];
static size_t used;

void *aligned_alloc(size_t alignment, size_t size) {
  const size_t start = used + sizeof size + (-((uintptr_t)arena + used + sizeof size) % alignment);
  if (size > sizeof arena || start + size > sizeof arena)
    return NULL;
  used = start + size;
  memcpy(arena + start - sizeof size, &size, sizeof size);
  return arena + start;
}

void *malloc(size_t size) {
  return aligned_alloc(16, size);
}

void *calloc(size_t nmemb, size_t size) {
  return size == 0 || nmemb <= SIZE_MAX / size ? aligned_alloc(16, nmemb * size) : NULL;
}

int posix_memalign(void **memptr, size_t alignment, size_t size) {
  return (*memptr = aligned_alloc(alignment, size)) != NULL ? 0 : ENOMEM;
}

size_t malloc_usable_size(void *ptr) { /* NOLINT(readability-non-const-parameter) */
  size_t size = 0;
  if (ptr != NULL)
    memcpy(&size, (unsigned char *)ptr - sizeof size, sizeof size);
  return size;
}

void *realloc(void *ptr, size_t size) {
  const size_t old_size = malloc_usable_size(ptr);
  void *moved = aligned_alloc(16, size);
  if (moved != NULL && ptr != NULL)
    memcpy(moved, ptr, old_size < size ? old_size : size);
  return moved;
}

void free(void *ptr) {
  (void)ptr;
}
