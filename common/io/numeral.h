/* One whole number as a data file spells it. A spelling that has two readings, or that may have
 * lost digits, is refused with the cause and the remedy. */
#ifndef COMMON_IO_NUMERAL_H
#define COMMON_IO_NUMERAL_H

#include "fidbench/adapter.h"

typedef struct numeral_style {
  bool hexadecimal;   /* even without 0x */
  char thousands;     /* ',', '.' or ' ' if that mark is known to group digits; else 0 */
  bool decimal_comma; /* 5,00 may be 5 */
} numeral_style;

/* Accepts 17, +17, 0x11, 17.0, 1.7e+01, 1e6, 1e+05, 1_000, 1'000 and a spreadsheet's ="17" or '17.
 */
fid_status numeral_parse(const char *text, numeral_style style, uint64_t *value, fid_error *error);

/* Adds a notice if this text, which has been accepted, might have been rounded all the same. */
void numeral_add_notice(const char *text, char *notice);

/* Whether a point, comma or space in the text may be a thousands separator, as in 1.250. */
bool numeral_may_be_grouped(const char *text);

/* The length of the minus sign that starts the text, or 0. */
size_t numeral_minus_length(const char *text);

/* Whether the text is an attempt at a number, valid or not, rather than a word. */
bool numeral_is_attempt(const char *text, numeral_style style);

/* Whether the text is empty, or a program's mark for a missing value, such as NA or #N/A. */
bool numeral_is_missing(const char *text);

#endif
