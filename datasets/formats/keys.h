/* Files of keys, for the `set` problem. docs/datasets.md describes the formats and options. */
#ifndef DATASETS_KEYS_KEYS_H
#define DATASETS_KEYS_KEYS_H

#include "datasets/dataset.h"

/* Ends with NULL. */
extern const char *const key_file_options[];

/* Sorts the keys and drops repeats, with a notice if that changed anything. */
fid_status keys_read(const file_request *request, dataset *data, fid_error *error);

fid_status keys_write(const file_request *request, const fid_input *input, fid_error *error);

#endif
