/* The example with updates, made to go wrong in one way at a time. */
#include <stdlib.h>

#define fid_plugin_adapters example_adapters
#include "../../examples/dynamic_plugin.c" /* NOLINT(bugprone-suspicious-include) */
#undef fid_plugin_adapters

const fid_adapter *const *fid_plugin_adapters(void);

enum { NONE, FORGETS, DENIES, FAILS, HOARDS };

static uint64_t fault, insertions;
static void *hoard;

/* A hoard is 64 KiB from malloc for each insertion, chained together. */
static fid_status faulty_insert(array *self, const uint64_t *args, bool *changed) {
  if (++insertions > 20 && fault == FAILS)
    return FID_FAIL(self->builder->error, FID_NO_MEMORY, "no room for more");
  if (insertions == 20 && fault == FORGETS) {
    *changed = true;
    return FID_OK;
  }
  void **link = fault == HOARDS ? malloc(1 << 16) : NULL;
  if (link != NULL) {
    *link = hoard;
    hoard = link;
  }
  FID_TRY(insert(self, args, changed));
  *changed &= fault != DENIES;
  return FID_OK;
}

FID_DEFINE_UPDATE(faulty_insert, array, 2)

static fid_status build_faulty(fid_builder *builder, const fid_input *input, void **instance) {
  fault = builder->params[0].integer;
  insertions = 0;
  return build(builder, input, instance);
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_kernel kernels[] = {FID_LIST_KERNEL("majority", majority),
                                       FID_UPDATE_KERNEL("insert", faulty_insert),
                                       FID_UPDATE_KERNEL("delete", erase), FID_KERNEL_END};
  static const fid_kernel_set kernel_set = {{kernels}, NULL};
  static const fid_param params[] = {
      {"fault", FID_CHOICE, "none", 0, 0, "none|forgets|denies|fails|hoards", ""}, {0}};
  static const fid_adapter faulty = {.interface_version = FID_INTERFACE_VERSION,
                                     .name = "faulty",
                                     .problem = "range-majority",
                                     .summary = "",
                                     .params = params,
                                     .kernels = &kernel_set,
                                     .build = build_faulty};
  static const fid_adapter *adapters[] = {&faulty, NULL, NULL};
  adapters[1] = example_adapters()[0];
  return adapters;
}
