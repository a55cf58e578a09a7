/* Dates and times as ISO 8601 writes them: 2021-03-04, 2021-03, 2021-063 or 2021-W09-4, then
 * perhaps T or a space and 05:06:07.25, then perhaps Z or +01:00; or the same without the hyphens
 * and colons. A time of day may stand alone. Spreadsheets' 2021/03/04, 4 Mar 2021 and 5:06 PM are
 * read too. */
#ifndef DATASETS_FORMATS_MOMENT_H
#define DATASETS_FORMATS_MOMENT_H

#include "fidbench/adapter.h"

enum { SECONDS_PER_DAY = 86400, NANOSECONDS_PER_SECOND = 1000000000 };

/* How to read a date that ends in its year. */
typedef enum date_order { ORDER_UNKNOWN, DAY_FIRST, MONTH_FIRST } date_order;

typedef struct moment {
  int64_t seconds; /* since 1970 began in UTC; without a date, since midnight */
  uint32_t nanoseconds;
  bool has_date, has_clock, has_zone;
} moment;

/* Whether the text starts as a date or a time does, valid or not. */
bool moment_is_attempt(const char *text);

/* Returns what is wrong with the text, to follow it in a message; or NULL. */
const char *moment_parse(const char *text, date_order order, moment *at);

/* In UTC, with so many decimals of a second, and with the date and the clock if `at` has them. */
void moment_print(FILE *out, moment at, unsigned decimals);

#endif
