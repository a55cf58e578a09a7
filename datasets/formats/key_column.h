/* The cells of one column on their way to being keys, whatever the file's format.
 *
 * Unless the option `type` gives it, the first cell shows whether they are times, addresses or
 * numbers. Numbers start as integers, and become signed or floating-point at the first that needs
 * it; the keys so far are then mapped again. So are times, at the first that is finer, or before
 * 1970. Messages name no place: the reader adds that. */
#ifndef DATASETS_FORMATS_KEY_COLUMN_H
#define DATASETS_FORMATS_KEY_COLUMN_H

#include "datasets/formats/key_map.h"
#include "datasets/formats/value_list.h"

/* A cell that is read as floating-point only if another is plainly a fraction: 1.250 or 1,250,
 * whose mark may group digits, or one such as 1.2E+15, which may be a rounded integer. */
typedef enum real_doubt { DOUBT_POINT, DOUBT_COMMA, DOUBT_ROUNDED, DOUBT_COUNT } real_doubt;

typedef fid_status cell_visitor(void *context, const char *text, fid_error *error);

typedef struct key_column {
  value_list *keys;
  char *notice;
  cell_visitor *visit; /* if set, it is given each cell as text, and no keys are made */
  void *visit_context;
  numeral_style style; /* the reader sets these two */
  uint64_t line;       /* of the current cell; 0 in a binary file */
  key_map map;
  bool is_stated; /* the type is not to change */
  bool skips_empty, lacks_zone;
  uint64_t skipped, deciding_line;
  bool dispelled[DOUBT_COUNT];
  fid_error doubts[DOUBT_COUNT]; /* the first of each kind, or empty */
} key_column;

/* `keys` and `notice` must be set. Without `may_map`, only plain integers are taken. */
fid_status key_column_open(key_column *column, const file_request *request, bool may_map,
                           fid_error *error);

fid_status key_column_add_text(key_column *column, const char *text, fid_error *error);
fid_status key_column_add_integer(key_column *column, wide_integer value, fid_error *error);
/* Whole numbers of `exact_below` and more may have been rounded. NaN is a missing value. */
fid_status key_column_add_real(key_column *column, double value, double exact_below,
                               fid_error *error);
fid_status key_column_add_moment(key_column *column, moment at, fid_error *error);
/* `mark` is what stood in its place. */
fid_status key_column_add_missing(key_column *column, const char *mark, fid_error *error);

/* Refuses what is still in doubt, and adds the notices. */
fid_status key_column_finish(key_column *column, fid_error *error);

/* Whether the text is an attempt at a key that is not spelt as a number. */
bool key_column_is_attempt(const char *text);

#endif
