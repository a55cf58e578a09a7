/* Compiles a plug-in's source into shared objects, which are cached by content.
 *
 * An object's key covers the compiler, its flags, the source as the preprocessor leaves it, and the
 * files and static libraries that the flags name. */
#ifndef HARNESS_PLUGINS_COMPILER_H
#define HARNESS_PLUGINS_COMPILER_H

#include "common/io/files.h"
#include "harness/plugins/command.h"

/* A source has a copy for each fid_isa, and this one: portable, with its loads counted. */
enum { PROBED_COPY = FID_ISA_COUNT, COPY_COUNT };

typedef struct plugin_source {
  char *path;
  char *flags; /* the user's, as typed */
  bool is_cxx, by_clang;
  uint64_t fingerprint;                    /* of all its timed copies */
  uint64_t surroundings, keys[COPY_COUNT]; /* a key is 0 until it is needed */
} plugin_source;

/* By the ending of its name. */
bool is_plugin_source(const char *path);

/* Copies both texts. The compiler's own messages go to standard error, here and below. */
fid_status plugin_source_open(plugin_source *plugin, const char *path, const char *flags,
                              fid_error *error);

/* Compiles a copy, unless the cache has it. */
fid_status plugin_source_compile(plugin_source *plugin, size_t copy, path_text *object,
                                 fid_error *error);

#endif
