/* A text file as records of fields: what every reader of text is built on.
 *
 *   record_reader *reader;
 *   FID_TRY(records_open(&reader, request, RECORDS_OF_NUMBERS, error));
 *   const record *row;
 *   while ((status = records_next(reader, &row, error)) == FID_OK && row != NULL)
 *     ... records_integer(reader, i, &value, error) for i < row->count ...
 *   records_close(reader);
 *
 * Opening finds the encoding and the delimiter and steps over any title and header. Blank records
 * and repeats of the header are skipped, fields are unquoted and trimmed, and empty fields at the
 * end are dropped. Every message starts with the path, and with the line if there is one. */
#ifndef COMMON_IO_RECORDS_H
#define COMMON_IO_RECORDS_H

#include "common/io/files.h"
#include "common/io/numeral.h"
#include "common/io/request.h"
#include "common/io/source.h"

/* For a problem's file_options. See docs/datasets.md. */
#define TEXT_FILE_OPTIONS                                                                          \
  "column", "delimiter", "header", "skip", "base", "thousands", "encoding", "empty", "partial"

/* What the fields hold, which decides how a header is told from data. With header=yes, or a
 * `column` option that is a name, there always is one. */
typedef enum record_kind {
  RECORDS_OF_NUMBERS, /* leading lines with words where the rest has numbers are headings */
  RECORDS_OF_NAMES,   /* names or numbers: such lines are headings only above numbers alone */
  RECORDS_OF_TOKENS,  /* any text: no heading is guessed, and spaces and # are ordinary */
  RECORDS_OF_CELLS,   /* the same, and what is inside quotes keeps its padding */
  RECORDS_OF_LINES    /* one field a line, with nothing guessed: for a format with its own rules */
} record_kind;

typedef struct record {
  char **fields;
  size_t count;          /* at least 1 */
  size_t width;          /* with the empty fields at the end */
  uint64_t line;         /* where it starts, from 1 */
  uint64_t blank_before; /* blank lines since the record before, or the header */
  bool quoted;           /* the first field is in quotes */
  bool unfinished;       /* the file stops without a line end */
} record;

typedef struct record_reader record_reader;
typedef bool value_test(const char *text);

/* All leave NULL on failure. The request, and an attached source, must outlive the reader.
 * `column_options` lists the options besides `column` that may name a column, and ends with NULL.
 */
fid_status records_open(record_reader **reader, const file_request *request, record_kind kind,
                        fid_error *error);
fid_status records_open_named(record_reader **reader, const file_request *request, record_kind kind,
                              const char *const *column_options, fid_error *error);

/* From an open source. Among numbers, `is_attempt` tells any further kinds of value, or is NULL. */
fid_status records_attach(record_reader **reader, source *in, const file_request *request,
                          record_kind kind, value_test *is_attempt, fid_error *error);

/* For names in a notation of the caller's, such as IPv6. Headings are guessed as they are above
 * numbers, with `is_attempt` to tell an attempt at a value, valid or not, from a word. */
fid_status records_open_notation(record_reader **reader, const file_request *request,
                                 value_test *is_attempt, fid_error *error);
void records_close(record_reader *reader);

/* The record is valid until the next call. NULL after the last. */
fid_status records_next(record_reader *reader, const record **row, fid_error *error);

/* NULL if there is none. */
const record *records_header(const record_reader *reader);

/* For a reader that knows a header by its words: the first makes the current record the header,
 * and the second ends all doubt about the header that there is. */
void records_take_header(record_reader *reader);
void records_trust_header(record_reader *reader);

/* The first column of data, for a reader that needs `needed` and was not told which. It is 1, with
 * a notice, if the header leaves the first column unnamed, as R and pandas do for rows' names. */
size_t records_first_column(record_reader *reader, size_t needed);

/* ' ' for any run of blanks, and '\n' for one field a line. Of lines: the option's, or 0. */
char records_delimiter(const record_reader *reader);
numeral_style records_style(const record_reader *reader);

/* What has been guessed so far, such as a heading that might have been data; or "". */
const char *records_notice(record_reader *reader);

/* Finds a column by its name in the header, or by its number from 1. `column` counts from 0. The
 * first needs that column too. The second takes any header, or NULL, and does not name the file. */
fid_status records_find_column(record_reader *reader, const char *name, size_t *column,
                               fid_error *error);
fid_status record_find_column(const record *header, const char *name, size_t *column,
                              fid_error *error);

/* With empty=skip, later records that have no value in this column are skipped, with a notice.
 * The second is for a reader that chose its columns from the current record, and must skip it. */
void records_need_column(record_reader *reader, size_t column);
bool records_passes_over(record_reader *reader);

/* Refuses a guessed header that, against this column of the current record, looks like a damaged
 * first row. */
fid_status records_check_header(const record_reader *reader, size_t column, fid_error *error);

/* The same check, and then a non-empty cell of the current record, which must be shaped like the
 * rest of its table. */
fid_status records_cell(record_reader *reader, size_t column, const char **text, fid_error *error);

/* Field `index` of the current record as a whole number. See numeral.h. */
fid_status records_integer(record_reader *reader, size_t index, uint64_t *value, fid_error *error);

/* Whether field `index` of the current record is an attempt at a value, rather than a word. */
bool records_is_numeric(const record_reader *reader, size_t index);

/* Refuses the current record if its fields could be the digit groups of one number, as in 1,234.
 * With `only_if_padded`, just when they make no sense as a list, as in 1,000. */
fid_status records_refuse_grouped(const record_reader *reader, bool only_if_padded,
                                  fid_error *error);

/* For RECORDS_OF_LINES: cuts a line, in place, at each delimiter, or for ' ' at each run of blanks.
 * `row` starts zeroed and may be used again; free its `fields` at the end. */
fid_status record_split(record *row, char *line, char delimiter, fid_error *error);

/* Puts the path and the current record's line in front of the message. */
void records_locate(const record_reader *reader, fid_error *error);

/* FID_FAIL, for FID_BAD_INPUT in the current record. */
#define RECORDS_FAIL(reader, error, ...)                                                           \
  (fid_set_error((error), __VA_ARGS__), records_locate((reader), (error)), FID_BAD_INPUT)

#endif
