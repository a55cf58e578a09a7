/* Feeding bytes to a file reader without touching the disk. */
#ifndef TESTS_SUPPORT_MEMORY_FILE_H
#define TESTS_SUPPORT_MEMORY_FILE_H

#include "datasets/dataset.h"

/* A request for a file that holds `bytes` until the next call. `with` is "" or ",key=value,...",
 * from among `options`. The memory limit is 64 MiB. */
file_request memory_file_request(const void *bytes, size_t size, const char *with,
                                 const char *const *options);

#endif
