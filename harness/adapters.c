#include "harness/adapters.h"

#include <dlfcn.h>
#include <string.h>

#include "common/io/files.h"
#include "common/suggest.h"
#include "problems/problem.h"
#include "structures/baselines/sdsl/baselines.h"
#include "structures/baselines/sdsl/wavelet_tree.h"

fid_status adapters_add_baselines(fid_error *error) {
  FID_TRY(fid_register(&fid_sdsl_sd, error));
  FID_TRY(fid_register(&fid_sdsl_rrr, error));
  FID_TRY(fid_register(&fid_sdsl_plain, error));
  FID_TRY(fid_register(&fid_sdsl_wt, error));
  return fid_register(&fid_sdsl_hyb, error);
}

static bool is_registered(const fid_adapter *adapter) {
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if (fid_adapter_at(i) == adapter)
      return true;
  return false;
}

static fid_status add_adapter(const fid_adapter *adapter, fid_error *error) {
  FID_TRY(fid_register(adapter, error));
  const problem *kind = problem_find(adapter->problem, error);
  if (kind == NULL)
    return FID_BAD_INPUT;
  for (const fid_kernel *kernel = adapter->kernels->by_isa[FID_PORTABLE]; kernel->op; kernel++) {
    if (problem_find_op(kind, kernel->op, error) == NULL)
      return FID_BAD_INPUT;
    if (kernel->answer == NULL || kernel->throughput == NULL || kernel->latency == NULL)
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
    if (!is_registered(*adapter))
      FID_TRY(add_adapter(*adapter, error));
  return FID_OK;
}

fid_status adapters_load_plugin(const char *path, fid_error *error) {
  const fid_status status = load(path, error);
  if (status != FID_OK)
    fid_add_context(error, "plug-in %s", path);
  return status;
}
