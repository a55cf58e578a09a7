/* The whole numbers of a text file, in file order: one a line, all on one line, or one column of a
 * table. The options are TEXT_FILE_OPTIONS; column=all takes every field of every line. */
#ifndef DATASETS_FORMATS_INTEGERS_H
#define DATASETS_FORMATS_INTEGERS_H

#include "common/io/records.h"
#include "datasets/formats/value_list.h"

/* Sets the dataset's `values`, `value_count` and `notice`, and nothing else. A value above
 * `max_value` is refused as outside the universe. */
fid_status integers_read(const file_request *request, uint64_t max_value, dataset *data,
                         fid_error *error);

/* The same, from a reader just opened for `request`, onto a list. */
fid_status integers_collect(record_reader *reader, const file_request *request, uint64_t max_value,
                            value_list *list, fid_error *error);

#endif
