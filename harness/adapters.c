#include "harness/adapters.h"

#include <dlfcn.h>
#include <string.h>

#include "common/grow.h"
#include "common/suggest.h"
#include "harness/plugins/shared_object.h"
#include "problems/problem.h"
#include "structures/baselines/roaring/roaring.h"
#include "structures/baselines/sdsl/baselines.h"
#include "structures/baselines/sdsl/wavelet_tree.h"
#include "structures/cell_probe/adapters.h"
#include "structures/core/params.h"
#include "structures/core/probe.h"

fid_status adapters_add_baselines(fid_error *error) {
  FID_TRY(fid_register(&fid_succincter_cells, error));
  FID_TRY(fid_register(&fid_liang_zhou_cells, error));
  FID_TRY(fid_register(&fid_roaring, error));
  FID_TRY(fid_register(&fid_sdsl_sd, error));
  FID_TRY(fid_register(&fid_sdsl_rrr, error));
  FID_TRY(fid_register(&fid_sdsl_plain, error));
  FID_TRY(fid_register(&fid_sdsl_wt, error));
  return fid_register(&fid_sdsl_hyb, error);
}

/* ---- Origins. Each copy of a source has its own adapters, and each of those an origin. ---- */

static plugin_origin *origins;
static size_t origin_count;
static plugin_source **sources;
static size_t source_count;

const plugin_origin *adapter_origin(const fid_adapter *adapter) {
  for (size_t i = 0; i < origin_count; i++)
    if (origins[i].adapter == adapter)
      return &origins[i];
  return NULL;
}

const char *adapter_isa_name(const fid_adapter *adapter, fid_isa asked) {
  const plugin_origin *origin = adapter_origin(adapter);
  if (origin == NULL || (origin->source != NULL && asked > fid_best_isa()))
    return fid_isa_name(asked);
  fid_isa table = asked;
  while (adapter->kernels->by_isa[table] == NULL)
    table--;
  if (origin->compiled_for == FID_ISA_COUNT)
    return table > FID_PORTABLE ? fid_isa_name(table) : "unknown";
  return fid_isa_name(table > origin->compiled_for ? table : origin->compiled_for);
}

static fid_status add_origin(plugin_origin origin, const char *path, fid_error *error) {
  plugin_origin *added = APPEND(origins, origin_count);
  if (added == NULL || (origin.path = strdup(path)) == NULL)
    return out_of_memory(error);
  *added = origin;
  return FID_OK;
}

/* ---- Loading ---- */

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

static fid_status list_adapters(const shared_object *object, const fid_adapter *const **listed,
                                fid_error *error) {
  const fid_adapter *const *(*list)(void);
  void *symbol = dlsym(object->handle, "fid_plugin_adapters");
  memcpy(&list, &symbol, sizeof list);
  if (list == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it does not export fid_plugin_adapters");
  if ((*listed = list()) == NULL || **listed == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "fid_plugin_adapters lists no adapter");
  return FID_OK;
}

static fid_status open_copy(plugin_source *plugin, size_t copy, shared_object *object,
                            fid_error *error) {
  path_text compiled;
  FID_TRY(plugin_source_compile(plugin, copy, &compiled, error));
  FID_TRY(shared_object_open(compiled.text, object, error));
  object->fingerprint = plugin->fingerprint;
  void (**note_load)(const void *, size_t) = dlsym(object->handle, "fid_note_load");
  if (copy == PROBED_COPY && note_load != NULL)
    *note_load = fid_probe_read_range;
  return FID_OK;
}

/* The copy that is registered is the one for this processor, which a run most often needs. */
static fid_status load(const char *path, const char *flags, fid_error *error) {
  plugin_source *plugin = NULL;
  shared_object object;
  if (is_plugin_source(path)) {
    plugin_source **slot = APPEND(sources, source_count);
    if (slot == NULL || (plugin = *slot = malloc(sizeof *plugin)) == NULL)
      return out_of_memory(error);
    FID_TRY(plugin_source_open(plugin, path, flags, error));
    FID_TRY(open_copy(plugin, fid_best_isa(), &object, error));
  } else {
    FID_TRY(shared_object_open(path, &object, error));
  }
  const fid_adapter *const *adapter;
  FID_TRY(list_adapters(&object, &adapter, error));
  for (; *adapter != NULL; adapter++)
    if (adapter_origin(*adapter) == NULL) {
      FID_TRY(add_adapter(*adapter, error));
      FID_TRY(add_origin(
          (plugin_origin){*adapter, NULL, object.fingerprint, object.compiled_for, plugin}, path,
          error));
    }
  return FID_OK;
}

static fid_status blame_plugin(const char *path, fid_status status, fid_error *error) {
  if (status != FID_OK)
    fid_add_context(error, "plug-in %s", path);
  return status;
}

fid_status adapters_load_plugin(const char *path, const char *flags, fid_error *error) {
  return blame_plugin(path, load(path, flags, error), error);
}

/* ---- Further copies of a source ---- */

static bool is_counterpart(const fid_adapter *a, const fid_adapter *b) {
  return strcmp(a->name, b->name) == 0 && strcmp(a->problem, b->problem) == 0 &&
         fid_param_count(a->params) == fid_param_count(b->params);
}

static fid_status switch_copy(const fid_adapter **adapter, plugin_source *plugin, size_t copy,
                              fid_error *error) {
  shared_object object;
  const fid_adapter *const *listed;
  FID_TRY(open_copy(plugin, copy, &object, error));
  FID_TRY(list_adapters(&object, &listed, error));
  while (*listed != NULL && !is_counterpart(*listed, *adapter))
    listed++;
  if (*listed == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "compiled as %s, it does not have the same %s",
                    copy == PROBED_COPY ? "portable, for probes" : fid_isa_name((fid_isa)copy),
                    (*adapter)->name);
  *adapter = *listed;
  if (adapter_origin(*adapter) != NULL)
    return FID_OK;
  return add_origin(
      (plugin_origin){*adapter, NULL, object.fingerprint, object.compiled_for, plugin},
      plugin->path, error);
}

fid_status adapter_for_isa(const fid_adapter **adapter, fid_isa isa, fid_error *error) {
  const plugin_origin *origin = adapter_origin(*adapter);
  plugin_source *plugin = origin != NULL ? origin->source : NULL;
  if (plugin == NULL || isa > fid_best_isa())
    return FID_OK;
  return blame_plugin(plugin->path, switch_copy(adapter, plugin, isa, error), error);
}

fid_status adapter_probed_copy(const fid_adapter *adapter, const fid_adapter **copy,
                               fid_error *error) {
  const plugin_origin *origin = adapter_origin(adapter);
  plugin_source *plugin = origin != NULL ? origin->source : NULL;
  *copy = plugin != NULL || (origin == NULL && (adapter->flags & FID_BASELINE)) ? adapter : NULL;
  if (plugin == NULL)
    return FID_OK;
  return blame_plugin(plugin->path, switch_copy(copy, plugin, PROBED_COPY, error), error);
}
