/* Files of integers: a set of keys, or a sequence of entries. docs/datasets.md describes the
 * formats and options. */
#ifndef DATASETS_FORMATS_KEYS_H
#define DATASETS_FORMATS_KEYS_H

#include "common/io/source.h"
#include "datasets/formats/key_column.h"

/* Ends with NULL. */
extern const char *const key_file_options[];

/* Sorts the keys and drops repeats, with a notice if that changed anything. */
fid_status keys_read(const file_request *request, dataset *data, fid_error *error);
fid_status keys_write(const file_request *request, const fid_input *input, fid_error *error);

/* In file order, and only in the formats that keep one. U is the largest entry plus one, unless the
 * request gives it. */
fid_status entries_read(const file_request *request, dataset *data, fid_error *error);
fid_status entries_write(const file_request *request, const fid_input *input, fid_error *error);

/* For keys of another kind: if the file is JSON or NumPy, sets *is_structured and gives each cell
 * of its column to `visit`, as text. */
fid_status cells_visit(const file_request *request, cell_visitor *visit, void *context,
                       char *notice, bool *is_structured, fid_error *error);
fid_status cells_are_numpy(source *in, bool *is_numpy, fid_error *error);

#endif
