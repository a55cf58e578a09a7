/* The symbols that a file has given so far, numbered in order of first appearance. */
#ifndef PROBLEMS_RANGE_MAJORITY_SYMBOLS_H
#define PROBLEMS_RANGE_MAJORITY_SYMBOLS_H

#include "datasets/formats/value_list.h"
#include "problems/range_majority/range_majority.h"

typedef struct symbol_reader {
  const file_request *request;
  dataset *data;
  name_table names;
  value_list symbols;
  value_list coordinates; /* empty unless the file has points */
} symbol_reader;

/* The message of a failure names neither the file nor the line. */
fid_status reader_add_symbol(symbol_reader *reader, const char *token, fid_error *error);

#endif
