/* The adapters that the program has beyond the library's. */
#ifndef HARNESS_ADAPTERS_H
#define HARNESS_ADAPTERS_H

#include "fidbench/fidbench.h"

/* Registers the sdsl-lite baselines. Call it once. */
fid_status adapters_add_baselines(fid_error *error);

/* Loads a shared object for good and registers its adapters. A second load changes nothing. */
fid_status adapters_load_plugin(const char *path, fid_error *error);

#endif
