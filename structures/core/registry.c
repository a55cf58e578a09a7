/* The list of adapters. The build writes adapters.inc from the FID_ADAPTER lines it finds. */
#include <string.h>

#include "common/suggest.h"
#include "fidbench/fidbench.h"
#include "structures/components/bits/word.h"
#include "structures/core/params.h"

#define ENTRY(name) extern FID_ADAPTER(name);
#include "adapters.inc"
#undef ENTRY

static const fid_adapter *const built_in[] = {
#define ENTRY(name) &fid_adapter_##name,
#include "adapters.inc"
#undef ENTRY
};

static const fid_adapter *registered[256];
static size_t registered_count;

const fid_adapter *fid_adapter_at(size_t index) {
  if (index < FID_COUNT_OF(built_in))
    return built_in[index];
  index -= FID_COUNT_OF(built_in);
  return index < registered_count ? registered[index] : NULL;
}

const fid_adapter *fid_find_adapter(const char *name, fid_error *error) {
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if (strcmp(fid_adapter_at(i)->name, name) == 0)
      return fid_adapter_at(i);
  fid_suggestion suggestion = fid_suggest_for(name);
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    fid_suggest(&suggestion, fid_adapter_at(i)->name);
  fid_describe_unknown(&suggestion, "structure", error);
  return NULL;
}

static fid_status check_params(const fid_param *params, fid_error *error) {
  if (fid_param_count(params) > FID_MAX_PARAMS)
    return FID_FAIL(error, FID_BAD_INPUT, "it has more than %d parameters", FID_MAX_PARAMS);
  for (size_t i = 0; i < fid_param_count(params); i++)
    if (params[i].default_text == NULL || (params[i].kind == FID_CHOICE && !params[i].choices))
      return FID_FAIL(error, FID_BAD_INPUT, "parameter %s lacks a default or its choices",
                      params[i].name);
  fid_value defaults[FID_MAX_PARAMS];
  return fid_parse_params(params, "", defaults, error);
}

static fid_status check_adapter(const fid_adapter *adapter, fid_error *error) {
  if (adapter->problem == NULL || adapter->build == NULL || adapter->kernels == NULL ||
      adapter->kernels->by_isa[FID_PORTABLE] == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it needs a problem, a build and portable kernels");
  if (adapter->name[0] == '\0' || strlen(adapter->name) > 64 || strpbrk(adapter->name, ":,|"))
    return FID_FAIL(error, FID_BAD_INPUT, "a name has 1 to 64 bytes, without ':', ',' or '|'");
  if (fid_find_adapter(adapter->name, error) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "that name is taken");
  if (registered_count == FID_COUNT_OF(registered))
    return FID_FAIL(error, FID_BAD_INPUT, "%zu adapters are registered already", registered_count);
  return check_params(adapter->params, error);
}

fid_status fid_register(const fid_adapter *adapter, fid_error *error) {
  if (adapter->interface_version != FID_INTERFACE_VERSION)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the adapter is built for interface version %u, and this is version %d",
                    adapter->interface_version, FID_INTERFACE_VERSION);
  if (adapter->name == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "the adapter has no name");
  const fid_status status = check_adapter(adapter, error);
  if (status == FID_OK)
    registered[registered_count++] = adapter;
  else
    fid_add_context(error, "adapter '%s'", adapter->name);
  return status;
}

fid_status fid_parse_spec(const char *text, fid_spec *spec, fid_error *error) {
  char name[FID_SPEC_SIZE];
  const char *params;
  FID_TRY(fid_split_spec(text, name, &params, error));
  *spec = (fid_spec){.adapter = fid_find_adapter(name, error)};
  if (spec->adapter == NULL)
    return FID_BAD_INPUT;
  const fid_status status = fid_parse_params(spec->adapter->params, params, spec->params, error);
  if (status != FID_OK)
    fid_add_context(error, "%s", name);
  return status;
}
