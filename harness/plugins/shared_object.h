/* Loads a plug-in's shared object so that its own symbols win over those of the program and of
 * other plug-ins: one that bundles CRoaring or sdsl-lite must run its own copy. */
#ifndef HARNESS_PLUGINS_SHARED_OBJECT_H
#define HARNESS_PLUGINS_SHARED_OBJECT_H

#include "fidbench/fidbench.h"

typedef struct shared_object {
  void *handle;         /* for dlsym */
  uint64_t fingerprint; /* of the file's contents */
  fid_isa compiled_for; /* FID_ISA_COUNT if it does not say */
} shared_object;

/* It stays loaded for good. Opening the same file again gives the same object. */
fid_status shared_object_open(const char *path, shared_object *object, fid_error *error);

#endif
