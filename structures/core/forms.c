#include "structures/core/forms.h"

#include <string.h>

#include "fidbench/fidbench.h"

#define ENTRY(name) extern FID_FORM(name);
#include "forms.inc"
#undef ENTRY

static const fid_form *const forms[] = {
#define ENTRY(name) &fid_form_##name,
#include "forms.inc"
#undef ENTRY
};

const fid_form *fid_form_named(const char *name) {
  for (size_t i = 0; i < FID_COUNT_OF(forms); i++)
    if (strcmp(forms[i]->name, name) == 0)
      return forms[i];
  return NULL;
}

const fid_form *fid_form_with(const fid_kernel_set *kernels) {
  for (size_t i = 0; i < FID_COUNT_OF(forms); i++)
    if (forms[i]->kernels.by_isa[FID_PORTABLE] == kernels->by_isa[FID_PORTABLE])
      return forms[i];
  return NULL;
}

static bool has_a_form(const fid_adapter *adapter) {
  for (size_t i = 0; i < FID_COUNT_OF(forms); i++)
    if (strcmp(forms[i]->structure, adapter->name) == 0)
      return true;
  return false;
}

fid_status fid_can_save(const fid_adapter *adapter, fid_error *error) {
  if (has_a_form(adapter))
    return FID_OK;
  char names[256] = "";
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if (has_a_form(fid_adapter_at(i)))
      snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s",
               names[0] != '\0' ? ", " : "", fid_adapter_at(i)->name);
  return FID_FAIL(error, FID_UNSUPPORTED, "%s cannot be saved; these can: %s", adapter->name,
                  names);
}
