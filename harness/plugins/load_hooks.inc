/* Compiled, as C or as C++, into the copy of a plug-in whose loads are counted. It takes the calls
 * that -fsanitize=kernel-address puts before each load, and hands them to the probe counter. */
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define HOOK __attribute__((no_sanitize("kernel-address"), visibility("hidden")))

/* The program sets this once the plug-in's constructors have run. */
__attribute__((visibility("default"))) void (*fid_note_load)(const void *address, size_t size);

HOOK void __asan_loadN_noabort(void *address, ptrdiff_t size) {
  if (fid_note_load)
    fid_note_load(address, (size_t)size);
}

#define LOAD_HOOK(size)                                                                            \
  HOOK void __asan_load##size##_noabort(void *address) {                                           \
    __asan_loadN_noabort(address, size);                                                           \
  }
LOAD_HOOK(1)
LOAD_HOOK(2)
LOAD_HOOK(4)
LOAD_HOOK(8)
LOAD_HOOK(16)

HOOK void __asan_handle_no_return(void) {}
HOOK void __asan_before_dynamic_init(const void *file) {}
HOOK void __asan_after_dynamic_init(void) {}

/* Compilers leave these to the C library, so the linker is told to wrap them. */

void *__real_memmove(void *to, const void *from, size_t size);

HOOK void *__wrap_memmove(void *to, const void *from, size_t size) {
  __asan_loadN_noabort((void *)from, (ptrdiff_t)size);
  return __real_memmove(to, from, size);
}

HOOK void *__wrap_memcpy(void *to, const void *from, size_t size) {
  return __wrap_memmove(to, from, size);
}

HOOK int __wrap_memcmp(const void *left, const void *right, size_t size) {
  unsigned char *a = (unsigned char *)left, *b = (unsigned char *)right;
  for (size_t i = 0; i < size; i++) {
    __asan_load1_noabort(a + i);
    __asan_load1_noabort(b + i);
    if (a[i] != b[i])
      return a[i] - b[i];
  }
  return 0;
}

HOOK int __wrap_bcmp(const void *left, const void *right, size_t size) {
  return __wrap_memcmp(left, right, size);
}

#ifdef __cplusplus
}
#endif
