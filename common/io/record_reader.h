/* Shared by the parts of the record reader, each of which uses only those before it: fields.c
 * splits lines, quoting.c learns whether tabs come with quotes, layout.c looks ahead to learn how,
 * heading.c finds where the data starts, and records.c hands it out. Messages from these functions
 * name the line but not the file. */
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

/* A tab-separated file's is undecided until its first quote. */
typedef enum quote_role { QUOTES_ENCLOSE, QUOTES_ARE_TEXT, QUOTES_UNDECIDED } quote_role;

enum { MOST_NEEDED_COLUMNS = 8 };

struct record_reader {
  const file_request *request;
  record_kind kind;
  value_test *is_attempt;  /* or NULL, where the values are numbers */
  const char *column_name; /* one that an option gives, which the header must have; or NULL */
  source *owned_source;    /* or NULL */
  text_reader text;
  char delimiter; /* ' ' for any run of blanks; '\n' for one field a line */
  quote_role quoting;
  numeral_style style;
  bool skips_empty;
  size_t needed_columns[MOST_NEEDED_COLUMNS], needed_count;
  uint64_t skipped;       /* records that lacked one of those */
  uint64_t spanning_line; /* the first with a quoted field that goes past it, or 0 */
  record_store current, header;
  size_t previous_width; /* of the last record that records_cell saw, or 0 */
  bool header_is_guess;
  bool ends_in_quote; /* reading failed because the file ends inside one */
  char heading_notice[NOTICE_SIZE], notice[NOTICE_SIZE];
};

/* Splits a line, and any that its quotes take in, into `current`. */
fid_status fields_split(record_reader *reader, const text_line *line, fid_error *error);
void fields_free(record_store *store);
bool fields_is_comment(const record_reader *reader, const text_line *line);

/* Whether these are numbers with a space between them that is no thousands separator. */
bool fields_are_spaced_numbers(const char *text, size_t length);

/* Sets `quoting` from all the lines from this one on, which it reads a second time. */
fid_status quoting_decide(record_reader *reader, uint64_t first_line, fid_error *error);

/* Reads the next record into `current`, whose count is 0 at the end. */
fid_status layout_read_record(record_reader *reader, fid_error *error);

/* Applies the options, and detects the delimiter if they leave it open. */
fid_status layout_detect(record_reader *reader, fid_error *error);

enum { SAMPLE_LINES = 40 };
bool layout_sample_is_full(const record_reader *reader, text_mark mark, size_t taken);

/* Steps over titles and the header. `stated` says that there is a header. */
fid_status heading_skip(record_reader *reader, bool stated, fid_error *error);
void heading_take_current(record_reader *reader);

/* Whether the text is an attempt at a value, valid or not, rather than a word. */
bool heading_is_value(const record_reader *reader, const char *text);

/* Refuses a guessed header whose cell in this column looks like data. */
fid_status heading_check_column(const record_reader *reader, size_t column, fid_error *error);

/* Whether the text of a column option is a name rather than a number. */
bool heading_is_column_name(const char *text);

/* Finds a name in a header: exactly, or else in any case. */
bool heading_find_name(const record *header, const char *name, size_t *column);

#endif
