/* Small sets that between them use every saved form and field. Each released format version has
 * their files in a folder here, so a sample is never changed or removed. Needs only libc and libm.
 */
#ifndef TESTS_SAVED_SAMPLES_H
#define TESTS_SAVED_SAMPLES_H

#include "problems/verify.h"

typedef struct sample {
  const char *name, *spec, *dataset;
  uint64_t n, max_key;
} sample;

/* Ends with a NULL name. */
extern const sample samples[];

typedef struct sample_path {
  char text[512];
} sample_path;

sample_path sample_in(const char *folder, const sample *chosen);

/* Free with dataset_free. */
fid_status sample_keys(const sample *chosen, dataset *keys, fid_error *error);

fid_status save_built_for(fid_isa isa, const char *spec, const fid_input *keys, const char *path,
                          fid_error *error);

/* Opens a file for each instruction set, and checks every operation against the keys. */
fid_status check_saved(const char *path, const fid_input *keys, size_t draws, fid_error *error);

/* FID_WRONG unless the two files have the same bytes. */
fid_status check_same_bytes(const char *path, const char *other, fid_error *error);

#endif
