/* Shared by fields.c, which splits lines, layout.c, which looks ahead to learn how, and
 * records.c. Messages from these functions name the line but not the file. */
#ifndef COMMON_IO_RECORD_READER_H
#define COMMON_IO_RECORD_READER_H

#include "common/io/numeral.h"
#include "common/io/records.h"
#include "common/io/text.h"

/* A record and the memory behind it: its fields, each terminated, one after another. */
typedef struct record_store {
  record row;
  char *bytes;
  size_t used, capacity, field_capacity;
} record_store;

struct record_reader {
  const file_request *request;
  record_kind kind;
  source *owned_source; /* or NULL */
  text_reader text;
  char delimiter; /* ' ' for any run of blanks; '\n' for one field a line */
  numeral_style style;
  record_store current, header;
  size_t previous_width; /* of the last record that records_cell saw, or 0 */
  char notice[160];
};

/* Reads the next record into `current`, whose count is 0 at the end. */
fid_status fields_read(record_reader *reader, fid_error *error);
void fields_free(record_store *store);
bool fields_is_comment(const record_reader *reader, const text_line *line);

/* Applies the options, detects what they leave open, and stops before the first data. */
fid_status layout_detect(record_reader *reader, fid_error *error);

/* Whether the text of a `column` option is a name rather than a number. */
bool layout_is_column_name(const char *text);

/* Finds a name in a header: exactly, or else in any case. */
bool layout_find_name(const record *header, const char *name, size_t *column);

#endif
