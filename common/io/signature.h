/* Naming a file that is not what its reader expects. */
#ifndef COMMON_IO_SIGNATURE_H
#define COMMON_IO_SIGNATURE_H

#include "fidbench/adapter.h"

/* What a file with these first bytes is, and what to do about it, to follow "it is "; or NULL.
 * Text, other than PDF, is never named. */
const char *signature_describe(const uint8_t *bytes, size_t count);

/* Whether the first bytes have a control character, other than zero, that no text has. */
bool signature_has_controls(const uint8_t *bytes, size_t count);

#endif
