/* What the readers of the three formats share. */
#ifndef PROBLEMS_RANGE_MAJORITY_READER_H
#define PROBLEMS_RANGE_MAJORITY_READER_H

#include "datasets/formats/value_list.h"
#include "problems/range_majority/range_majority.h"

typedef struct symbol_reader {
  const file_request *request;
  dataset *data;
  name_table names;
  value_list symbols;
  value_list coordinates; /* empty unless the file has points */
} symbol_reader;

#define READER_NOTICE(reader, ...)                                                                 \
  snprintf((reader)->data->notice, sizeof(reader)->data->notice, __VA_ARGS__)

/* The bytes of the UTF-8 character at `text`, or 0 if there is none. */
size_t reader_character_size(const unsigned char *text, size_t available);

/* The message of a failure names neither the file nor the line. */
fid_status reader_add_symbol(symbol_reader *reader, const char *token, fid_error *error);

fid_status read_characters(symbol_reader *reader, fid_error *error);
fid_status read_tokens(symbol_reader *reader, fid_error *error);
fid_status read_points(symbol_reader *reader, fid_error *error);

#endif
