/* The parts of the `multirank` problem. structures/sets/gors/rows.h defines its input and
 * operation. */
#ifndef PROBLEMS_MULTIRANK_H
#define PROBLEMS_MULTIRANK_H

#include "problems/problem.h"

/* Gives `data` room for n values and the offsets of `sequences` sequences, and sets its counts. */
fid_status multirank_alloc(dataset *data, uint64_t n, uint64_t sequences, uint64_t memory_limit,
                           uint64_t **values, uint64_t **offsets, fid_error *error);

/* file.c */
extern const char *const multirank_file_options[];
fid_status multirank_read(const file_request *request, dataset *data, fid_error *error);
fid_status multirank_write(const file_request *request, const fid_input *input, fid_error *error);

#endif
