/* A plug-in with updates: a string in a plain array, for the range-majority problem.
 *
 *   fidbench verify --plugin dynamic_plugin.c --structure array
 *   fidbench run --plugin dynamic_plugin.c --structure array,range-majority-dynamic --n 1e3 \
 *     --mix insert=1,delete=1,majority=2 */
#include <string.h>

#include <fidbench/updates.h>

typedef struct array {
  fid_builder *builder;
  uint32_t *symbols;
  uint64_t length, capacity, max_symbol;
  uint64_t numerator, denominator; /* of α */
} array;

/* Counts each symbol from its first occurrence in the range. */
static void majority(const array *self, const uint64_t *args, fid_sink *sink) {
  const uint64_t first = args[0], end = args[1] < self->length ? args[1] + 1 : self->length;
  for (uint64_t i = first; i < end; i++) {
    uint64_t count = 0, before = first;
    while (self->symbols[before] != self->symbols[i])
      before++;
    for (uint64_t j = i; before == i && j < end; j++)
      count += self->symbols[j] == self->symbols[i];
    if (count * self->denominator > (end - first) * self->numerator)
      fid_emit(sink, self->symbols[i]);
  }
}

static fid_status insert(array *self, const uint64_t *args, bool *changed) {
  if (args[0] > self->length || args[1] > self->max_symbol)
    return FID_OK;
  if (self->length == self->capacity) {
    uint32_t *grown = fid_resize(self->builder, self->symbols, 2 * self->capacity, sizeof *grown);
    if (grown == NULL)
      return FID_NO_MEMORY;
    self->symbols = grown;
    self->capacity *= 2;
  }
  uint32_t *at = self->symbols + args[0];
  memmove(at + 1, at, (self->length++ - args[0]) * sizeof *at);
  *at = (uint32_t)args[1];
  *changed = true;
  return FID_OK;
}

static fid_status erase(array *self, const uint64_t *args, bool *changed) {
  if (args[0] >= self->length)
    return FID_OK;
  uint32_t *at = self->symbols + args[0];
  memmove(at, at + 1, (--self->length - args[0]) * sizeof *at);
  *changed = true;
  return FID_OK;
}

FID_DEFINE_LIST_LOOPS(majority, array, 2)
FID_DEFINE_UPDATE(insert, array, 2)
FID_DEFINE_UPDATE(erase, array, 1)

/* The input's detail starts with α: a numerator above a denominator, 32 bits each. */
static fid_status build(fid_builder *builder, const fid_input *input, void **instance) {
  if (input->value_count != input->n || input->n > 2000)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "it takes strings of up to 2000 symbols");
  const uint64_t alpha = input->detail ? *(const uint64_t *)input->detail : UINT64_C(1) << 32 | 2;
  array *self = *instance = fid_alloc(builder, 1, sizeof *self, FID_HEADER, "header");
  uint32_t *symbols = fid_alloc(builder, input->n + 1, sizeof *symbols, FID_DATA, "symbols");
  if (self == NULL || symbols == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < input->n; i++)
    symbols[i] = (uint32_t)input->values[i];
  *self = (array){builder,          symbols,     input->n,          input->n + 1,
                  input->max_value, alpha >> 32, alpha & UINT32_MAX};
  return FID_OK;
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_kernel kernels[] = {FID_LIST_KERNEL("majority", majority),
                                       FID_UPDATE_KERNEL("insert", insert),
                                       FID_UPDATE_KERNEL("delete", erase), FID_KERNEL_END};
  static const fid_kernel_set kernel_set = {{kernels}, NULL};
  static const fid_adapter adapter = {.interface_version = FID_INTERFACE_VERSION,
                                      .name = "array",
                                      .problem = "range-majority",
                                      .summary = "a plain array, with quadratic queries",
                                      .kernels = &kernel_set,
                                      .build = build};
  static const fid_adapter *const adapters[] = {&adapter, NULL};
  return adapters;
}
