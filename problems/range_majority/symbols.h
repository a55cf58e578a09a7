/* The symbols that a file has given so far, numbered in order of first appearance. */
#ifndef PROBLEMS_RANGE_MAJORITY_SYMBOLS_H
#define PROBLEMS_RANGE_MAJORITY_SYMBOLS_H

#include "datasets/formats/value_list.h"
#include "problems/range_majority/range_majority.h"

typedef struct symbol_reader {
  const file_request *request;
  dataset *data;
  fid_value params[MAJORITY_PARAM_COUNT];
  name_table names;
  value_list symbols;
  value_list coordinates; /* empty unless the file has points */
} symbol_reader;

/* Reads the options that set thresholds. Close the reader even if this fails. */
fid_status reader_open(symbol_reader *reader, const file_request *request, dataset *data,
                       fid_error *error);
void reader_close(symbol_reader *reader);

/* Sets all of the input but its values. There is at least one symbol. */
fid_status reader_describe_input(const symbol_reader *reader, fid_error *error);

/* The number that a token got, in an input that has been read. */
bool majority_find_symbol(const fid_input *input, const char *token, uint64_t *symbol);

/* The message of a failure names neither the file nor the line. */
fid_status reader_add_symbol(symbol_reader *reader, const char *token, fid_error *error);

#endif
