#include "harness/adapters.h"

#include <dlfcn.h>
#include <string.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/source.h"
#include "common/suggest.h"
#include "harness/plan/input_source.h"
#include "problems/problem.h"
#include "structures/baselines/roaring/roaring.h"
#include "structures/baselines/sdsl/baselines.h"
#include "structures/baselines/sdsl/wavelet_tree.h"

fid_status adapters_add_baselines(fid_error *error) {
  FID_TRY(fid_register(&fid_roaring, error));
  FID_TRY(fid_register(&fid_sdsl_sd, error));
  FID_TRY(fid_register(&fid_sdsl_rrr, error));
  FID_TRY(fid_register(&fid_sdsl_plain, error));
  FID_TRY(fid_register(&fid_sdsl_wt, error));
  return fid_register(&fid_sdsl_hyb, error);
}

static plugin_origin *origins;
static size_t origin_count;

const plugin_origin *adapter_origin(const fid_adapter *adapter) {
  for (size_t i = 0; i < origin_count; i++)
    if (origins[i].adapter == adapter)
      return &origins[i];
  return NULL;
}

const char *adapter_isa_name(const fid_adapter *adapter, fid_isa asked) {
  const plugin_origin *origin = adapter_origin(adapter);
  if (origin == NULL)
    return fid_isa_name(asked);
  fid_isa table = asked;
  while (adapter->kernels->by_isa[table] == NULL)
    table--;
  if (origin->compiled_for == FID_ISA_COUNT)
    return table > FID_PORTABLE ? fid_isa_name(table) : "unknown";
  return fid_isa_name(table > origin->compiled_for ? table : origin->compiled_for);
}

/* One that is built from several files has the mark of each, and the lowest is its plain table's.
 */
static fid_isa compiled_for(void *library) {
  fid_isa isa = FID_PORTABLE;
  for (char mark[64]; isa < FID_ISA_COUNT; isa++) {
    snprintf(mark, sizeof mark, "fid_compiled_for_%s", fid_isa_name(isa));
    if (dlsym(library, mark) != NULL)
      break;
  }
  return isa;
}

static fid_status add_origin(const fid_adapter *adapter, const char *path, void *library,
                             fid_error *error) {
  char *bytes;
  size_t size;
  FID_TRY(source_read_file(path, &bytes, &size, error));
  uint64_t fingerprint = size;
  for (size_t at = 0; at < size; at += 8)
    fingerprint = fingerprint_word(
        fingerprint, little_endian((const uint8_t *)bytes + at, (unsigned)fid_min(size - at, 8)));
  free(bytes);
  plugin_origin *origin = APPEND(origins, origin_count);
  if (origin != NULL)
    *origin = (plugin_origin){adapter, strdup(path), fingerprint, compiled_for(library)};
  return origin != NULL && origin->path != NULL ? FID_OK : out_of_memory(error);
}

static fid_status add_adapter(const fid_adapter *adapter, fid_error *error) {
  FID_TRY(fid_register(adapter, error));
  const problem *kind = problem_find(adapter->problem, error);
  if (kind == NULL)
    return FID_BAD_INPUT;
  for (const fid_kernel *kernel = adapter->kernels->by_isa[FID_PORTABLE]; kernel->op; kernel++) {
    const problem_op *op = problem_find_step(kind, kernel->op, error);
    if (op == NULL)
      return FID_BAD_INPUT;
    if (op_is_update(op) && (kernel->answer == NULL || kernel->throughput != NULL))
      return FID_FAIL(error, FID_BAD_INPUT, "%s of %s is an update; use FID_UPDATE_KERNEL",
                      kernel->op, adapter->name);
    if (!op_is_update(op) &&
        (kernel->answer == NULL || kernel->throughput == NULL || kernel->latency == NULL))
      return FID_FAIL(error, FID_BAD_INPUT, "the %s kernel of %s lacks a loop; use FID_KERNEL",
                      kernel->op, adapter->name);
  }
  return FID_OK;
}

static fid_status load(const char *path, fid_error *error) {
  /* Without a slash, dlopen would search the system's folders instead of this one. */
  const path_text local = path_join(".", path);
  void *library = dlopen(strchr(path, '/') != NULL ? path : local.text, RTLD_NOW | RTLD_LOCAL);
  if (library == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s", dlerror());
  const fid_adapter *const *(*list_adapters)(void);
  void *symbol = dlsym(library, "fid_plugin_adapters");
  memcpy(&list_adapters, &symbol, sizeof list_adapters);
  if (list_adapters == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it does not export fid_plugin_adapters");
  const fid_adapter *const *adapter = list_adapters();
  if (adapter == NULL || *adapter == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "fid_plugin_adapters lists no adapter");
  for (; *adapter != NULL; adapter++)
    if (adapter_origin(*adapter) == NULL) {
      FID_TRY(add_adapter(*adapter, error));
      FID_TRY(add_origin(*adapter, path, library, error));
    }
  return FID_OK;
}

fid_status adapters_load_plugin(const char *path, fid_error *error) {
  const fid_status status = load(path, error);
  if (status != FID_OK)
    fid_add_context(error, "plug-in %s", path);
  return status;
}
