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

/* Whether the text is a round number as R writes it: 1e+05 or 1.2e+07, where that is shorter than
 * all its digits, which R keeps to 15 places. A spreadsheet's E and printf's six digits, which do
 * lose some, are not. */
bool numeral_is_shortened(const char *text);

/* Whether the text is an attempt at a number, valid or not, rather than a word. */
bool numeral_is_attempt(const char *text, numeral_style style);

#endif
