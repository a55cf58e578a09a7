/* The readers of the three formats. */
#ifndef PROBLEMS_RANGE_MAJORITY_FORMATS_H
#define PROBLEMS_RANGE_MAJORITY_FORMATS_H

#include "problems/range_majority/symbols.h"

fid_status read_characters(symbol_reader *reader, fid_error *error);
fid_status read_tokens(symbol_reader *reader, fid_error *error);
fid_status read_points(symbol_reader *reader, fid_error *error);

#endif
