/* Measured rows under another structure's name, for testing that a claim is not fooled. */
#ifndef TESTS_SUPPORT_RENAMED_H
#define TESTS_SUPPORT_RENAMED_H

#include "analysis/rows/select.h"

/* Copies of the rows of the setting `from`, which say that they are of the setting `to`. They keep
 * their swept parameters, and any effective ones that neither setting names. */
selection renamed(selection rows, const char *from, const char *to);

#endif
