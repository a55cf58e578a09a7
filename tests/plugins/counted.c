/* An array with select alone, whose reads and instructions are known. */
#include <fidbench/loops.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef EXTRA_NOPS
#define EXTRA_NOPS 0
#endif

typedef enum reading {
  PLAIN,
  BY_MALLOC,
  TABLES,
  COPIED,
  UNSEEN,
  RARELY_UNSEEN,
  IN_LIBRARY,
  IN_HEADER,
  UNSEEN_IN_HEADER
} reading;

typedef struct array {
  uint64_t n, *keys;
  uint64_t spins;
  reading how;
} array;

static const uint64_t constant_table[16] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
static uint64_t built_table[16];

__attribute__((noinline, no_sanitize("address"))) static uint64_t unseen(const uint64_t *key) {
  return *key;
}

/* Two instructions for each turn. */
static inline void spin(uint64_t turns) {
#ifdef __x86_64__
  __asm__ volatile("1: dec %0; jnz 1b" : "+r"(turns) : : "cc");
#else
  __asm__ volatile("1: subs %0, %0, 1; bne 1b" : "+r"(turns) : : "cc");
#endif
}

static inline uint64_t key_at(const array *self, uint64_t i) {
  uint64_t key = 0, swapped;
  size_t size = sizeof key;
  FID_OPAQUE(size);
  switch (self->how) {
  case TABLES:
    return self->keys[i] + constant_table[i % 16] - built_table[i % 16];
  case COPIED:
    memcpy(&key, &self->keys[i], size);
    return key;
  case UNSEEN:
  case UNSEEN_IN_HEADER:
    return unseen(&self->keys[i]);
  case RARELY_UNSEEN:
    return i % 100 == 57 ? unseen(&self->keys[i]) : self->keys[i];
  case IN_LIBRARY:
    swab(&self->keys[i], &swapped, (ssize_t)size);
    swab(&swapped, &key, (ssize_t)size);
    return key;
  default:
    return self->keys[i];
  }
}

static inline fid_answer select_query(const array *self, const uint64_t *args) {
  if (args[0] >= self->n)
    return fid_none();
  spin(self->spins + args[0] % 2);
  __asm__ volatile(".rept %c0\n\tnop\n\t.endr" : : "i"(EXTRA_NOPS));
#ifdef WRONG_IF_PORTABLE
#ifndef __AVX2__
  return fid_none();
#endif
#endif
  return fid_some(key_at(self, args[0]));
}
FID_DEFINE_LOOPS(select_query, array, 1)

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  const reading how = (reading)builder->params[0].integer;
  const size_t bytes = input->n * sizeof(uint64_t), inside = how >= IN_HEADER ? bytes : 0;
  array *set = *self = fid_alloc(builder, 1, sizeof *set + inside, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  *set = (array){input->n, (uint64_t *)(set + 1), builder->params[1].integer, how};
  if (inside == 0)
    set->keys =
        how == BY_MALLOC ? malloc(bytes + 1) : fid_alloc(builder, bytes, 1, FID_DATA, "keys");
  if (set->keys == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < input->n; i++)
    set->keys[i] = input->values[i];
  memcpy(built_table, constant_table, sizeof built_table);
  return set->how == BY_MALLOC ? fid_declare(builder, NULL, bytes, FID_DATA, "keys") : FID_OK;
}

static void destroy(void *self) {
  const array *set = self;
  if (set->how == BY_MALLOC)
    free(set->keys);
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_param params[] = {
      {"reads", FID_CHOICE, "plain", 0, 0,
       "plain|malloc|tables|copied|unseen|rarely|library|header|unseen-header", ""},
      {"spins", FID_INTEGER, "1", 1, 1e7, NULL, ""},
      {0}};
  static const fid_kernel table[] = {FID_KERNEL("select", select_query, NULL), FID_KERNEL_END};
  static const fid_kernel_set kernels = {{table}, NULL};
  static const fid_adapter adapter = {
      FID_INTERFACE_VERSION, "counted", "set", "for tests", params, &kernels, build, destroy, 0};
  static const fid_adapter *const adapters[] = {&adapter, NULL};
  return adapters;
}
