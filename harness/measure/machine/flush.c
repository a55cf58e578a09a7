#include "harness/measure/machine/flush.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

enum { LINE = 64 };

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
