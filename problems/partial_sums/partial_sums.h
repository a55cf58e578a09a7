/* The parts of the `partial-sums` problem. structures/sums/partial_sums.h defines it. */
#ifndef PROBLEMS_PARTIAL_SUMS_H
#define PROBLEMS_PARTIAL_SUMS_H

#include "problems/problem.h"
#include "structures/sums/partial_sums.h"

/* The entries in file order. Without a universe, U is the least power of two above them. */
extern const char *const sums_file_options[];
fid_status sums_read(const file_request *request, dataset *data, fid_error *error);

fid_status sums_small_inputs(input_visitor *visit, void *context, fid_error *error);

#endif
