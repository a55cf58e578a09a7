/* The adapters that the program has beyond the library's. */
#ifndef HARNESS_ADAPTERS_H
#define HARNESS_ADAPTERS_H

#include "fidbench/fidbench.h"
#include "harness/plugins/compiler.h"

/* Registers what the library lacks: the baselines, and the structures on GMP. Call it once. */
fid_status adapters_add_baselines(fid_error *error);

/* Loads a shared object for good and registers its adapters. A source file is first compiled, with
 * `flags`. A second load changes nothing. */
fid_status adapters_load_plugin(const char *path, const char *flags, fid_error *error);

/* If the adapter is from a source, replaces it by its copy for an instruction set that this
 * processor has. */
fid_status adapter_for_isa(const fid_adapter **adapter, fid_isa isa, fid_error *error);

/* The adapter of a separate build whose loads are counted: a source's instrumented copy, or a
 * built-in baseline itself. NULL for any other. */
fid_status adapter_probed_copy(const fid_adapter *adapter, const fid_adapter **copy,
                               fid_error *error);

typedef struct plugin_origin {
  const fid_adapter *adapter;
  char *path;
  uint64_t fingerprint;  /* of the file's contents */
  fid_isa compiled_for;  /* FID_ISA_COUNT if it does not say */
  plugin_source *source; /* NULL for a shared object */
} plugin_origin;

/* NULL for an adapter that is built in. */
const plugin_origin *adapter_origin(const fid_adapter *adapter);

/* The isa column: the instruction set of the code that runs when `asked` is asked for. A shared
 * object's is fixed by its own compiler flags and kernel tables. */
const char *adapter_isa_name(const fid_adapter *adapter, fid_isa asked);

#endif
