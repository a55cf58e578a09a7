/* The list of forms. The build writes forms.inc from the FID_FORM lines it finds. */
#ifndef FID_CORE_FORMS_H
#define FID_CORE_FORMS_H

#include "structures/core/describe.h"

/* Both return NULL if there is none. */
const fid_form *fid_form_named(const char *name);
const fid_form *fid_form_with(const fid_kernel_set *kernels);

#endif
