#include "datasets/formats/moment.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "common/arithmetic.h"

#define DIGITS "0123456789"
#define MALFORMED "is not a date or a time as ISO 8601 writes them"

/* strptime is lax about the numbers of digits, so each of its formats comes with a shape. There a
 * digit stands for so many digits, n for one or two, b for a month's name, and anything else for
 * itself. */
typedef struct spelling {
  const char *shape, *format;
  const char *month_first; /* for a date that ends in its year, whose `format` has the day first */
} spelling;

static const spelling DATES[] = {{"4-n-n", "%Y-%m-%d", NULL},
                                 {"4/n/n", "%Y/%m/%d", NULL},
                                 {"4.n.n", "%Y.%m.%d", NULL},
                                 {"8", "%Y%m%d", NULL},
                                 {"4-3", "%Y-%j", NULL},
                                 {"4-2", "%Y-%m", NULL},
                                 {"n b 4", "%d %b %Y", NULL},
                                 {"n-b-4", "%d-%b-%Y", NULL},
                                 {"b n, 4", "%b %d, %Y", NULL},
                                 {"n/n/4", "%d/%m/%Y", "%m/%d/%Y"},
                                 {"n.n.4", "%d.%m.%Y", "%m.%d.%Y"},
                                 {"n-n-4", "%d-%m-%Y", "%m-%d-%Y"},
                                 {"n/n/2", "%d/%m/%y", "%m/%d/%y"},
                                 {NULL, NULL, NULL}};
static const spelling CLOCKS[] = {{"n:2:2", "%H:%M:%S", NULL}, {"n:2", "%H:%M", NULL},
                                  {"6", "%H%M%S", NULL},       {"4", "%H%M", NULL},
                                  {"2", "%H", NULL},           {NULL, NULL, NULL}};

/* Each gives the length of the start of the text that fits, or 0. */
static size_t match_symbol(const char *text, char symbol) {
  const size_t digits = strspn(text, DIGITS);
  if (symbol == 'b') {
    const char *end = strptime(text, "%b", &(struct tm){0});
    return end != NULL ? (size_t)(end - text) : 0;
  }
  if (symbol == 'n')
    return digits <= 2 ? digits : 0;
  if (isdigit((unsigned char)symbol))
    return digits == (size_t)(symbol - '0') ? digits : 0;
  return *text == symbol;
}

static size_t match_shape(const char *text, const char *shape) {
  size_t at = 0;
  for (size_t length; *shape != '\0'; shape++, at += length)
    if ((length = match_symbol(text + at, *shape)) == 0)
      return 0;
  return at;
}

static const spelling *find_spelling(const char *text, const spelling *known) {
  while (known->shape != NULL && match_shape(text, known->shape) == 0)
    known++;
  return known->shape != NULL ? known : NULL;
}

/* Each take_ function moves *text past what it reads. */
static bool take_fields(const char **text, const char *shape, const char *format,
                        struct tm *fields) {
  const char *end = *text + match_shape(*text, shape);
  const bool valid = strptime(*text, format, fields) == end;
  *text = end;
  return valid;
}

static size_t match_week_date(const char *text) {
  return fid_max(match_shape(text, "4-W2-1"), match_shape(text, "4W3"));
}

/* strptime reads a week but makes no date of it. Week 1 has the 4th of January, and a week belongs
 * to the year of its Thursday. */
static bool take_week_date(const char **text, int64_t *seconds) {
  enum { THURSDAY = 4 };
  const size_t length = match_week_date(*text);
  const char *week_digits = strchr(*text, 'W') + 1;
  const int week = 10 * (week_digits[0] - '0') + week_digits[1] - '0';
  const int weekday = (*text)[length - 1] - '0';
  struct tm day = {.tm_mday = 4};
  strptime(*text, "%Y", &day);
  const int year = day.tm_year;
  timegm(&day);
  day.tm_mday += 7 * (week - 1) + THURSDAY - (day.tm_wday > 0 ? day.tm_wday : 7);
  *seconds = timegm(&day) + (int64_t)(weekday - THURSDAY) * SECONDS_PER_DAY;
  *text += length;
  return day.tm_year == year && weekday >= 1 && weekday <= 7;
}

static const char *take_date(const char **text, date_order order, moment *at) {
  static const char no_such_day[] = "is not a day of the calendar";
  const spelling *date = find_spelling(*text, DATES);
  at->has_date = date != NULL || match_week_date(*text) > 0;
  if (date == NULL)
    return !at->has_date || take_week_date(text, &at->seconds) ? NULL : no_such_day;
  if (date->month_first != NULL && order == ORDER_UNKNOWN)
    return "is an ambiguous date, since its day or its month may come first; add the option "
           "type=date-dmy or type=date-mdy, or write it year first, as ISO 8601 does";
  const bool month_first = date->month_first != NULL && order == MONTH_FIRST;
  struct tm day = {.tm_mday = 1};
  if (!take_fields(text, date->shape, month_first ? date->month_first : date->format, &day))
    return no_such_day;
  const bool is_ordinal = strchr(date->format, 'j') != NULL;
  if (is_ordinal)
    day = (struct tm){.tm_year = day.tm_year, .tm_mday = day.tm_yday + 1};
  const struct tm written = day;
  at->seconds = timegm(&day);
  const bool overflows = is_ordinal ? day.tm_year != written.tm_year : day.tm_mon != written.tm_mon;
  return overflows ? no_such_day : NULL;
}

/* Digits after the ninth are dropped. */
static uint32_t take_fraction(const char **text) {
  uint32_t nanoseconds = 0, worth = NANOSECONDS_PER_SECOND;
  if ((**text == '.' || **text == ',') && isdigit((unsigned char)(*text)[1]))
    for (++*text; isdigit((unsigned char)**text); ++*text)
      nanoseconds += (worth /= 10) * (uint32_t)(**text - '0');
  return nanoseconds;
}

static bool take_word(const char **text, const char *word) {
  const char *start = *text + (**text == ' ');
  const bool found = strncasecmp(start, word, strlen(word)) == 0;
  if (found)
    *text = start + strlen(word);
  return found;
}

/* 24:00 ends the day, and a leap second counts as the second after it, as in POSIX. */
static bool take_clock(const char **text, moment *at) {
  const spelling *clock = find_spelling(*text, CLOCKS);
  struct tm time = {0};
  at->has_clock = true;
  if (clock == NULL || (!at->has_date && strchr(clock->shape, ':') == NULL))
    return false;
  const size_t length = match_shape(*text, clock->shape);
  if (strncmp(*text, "24", 2) == 0 && 2 + strspn(*text + 2, ":0") == length) {
    time.tm_hour = 24;
    *text += length;
  } else if (!take_fields(text, clock->shape, clock->format, &time) || time.tm_sec > 60) {
    return false;
  }
  if (strchr(clock->format, 'S') != NULL)
    at->nanoseconds = take_fraction(text);
  const bool afternoon = take_word(text, "PM");
  if (afternoon || take_word(text, "AM")) {
    if (time.tm_hour > 12)
      return false;
    time.tm_hour = time.tm_hour % 12 + (afternoon ? 12 : 0);
  }
  at->seconds += 3600 * time.tm_hour + 60 * time.tm_min + time.tm_sec;
  return time.tm_hour < 24 || at->nanoseconds == 0;
}

static void take_zone(const char **text, moment *at) {
  struct tm zone = {0};
  const char *end = strptime(*text, "%z", &zone);
  if (labs(zone.tm_gmtoff) >= SECONDS_PER_DAY)
    return;
  at->seconds -= end != NULL ? zone.tm_gmtoff : 0;
  *text = end != NULL ? end : *text;
  at->has_zone =
      end != NULL || take_word(text, "Z") || take_word(text, "UTC") || take_word(text, "GMT");
}

bool moment_is_attempt(const char *text) {
  const spelling *date = find_spelling(text, DATES);
  const bool is_a_number = date != NULL && strcmp(date->shape, "8") == 0 && text[8] != 'T';
  return (date != NULL && !is_a_number) || match_week_date(text) > 0 ||
         match_shape(text, "n:2") > 0;
}

const char *moment_parse(const char *text, date_order order, moment *at) {
  *at = (moment){0};
  const char *fault = take_date(&text, order, at);
  if (fault != NULL || (at->has_date && *text == '\0'))
    return fault;
  if (at->has_date && strchr("Tt ", *text++) == NULL)
    return MALFORMED;
  if (!take_clock(&text, at))
    return MALFORMED;
  take_zone(&text, at);
  if (!at->has_date && at->has_zone)
    at->seconds = (at->seconds + 2 * SECONDS_PER_DAY) % SECONDS_PER_DAY;
  return *text == '\0' ? NULL : MALFORMED;
}

void moment_print(FILE *out, moment at, unsigned decimals) {
  struct tm day = {0};
  gmtime_r(&(time_t){at.seconds}, &day);
  if (at.has_date)
    fprintf(out, "%04d-%02d-%02d%s", day.tm_year + 1900, day.tm_mon + 1, day.tm_mday,
            at.has_clock ? "T" : "");
  if (!at.has_clock)
    return;
  char fraction[16];
  snprintf(fraction, sizeof fraction, ".%09" PRIu32, at.nanoseconds);
  fprintf(out, "%02" PRId64 ":%02d:%02d%.*s%s", at.has_date ? day.tm_hour : at.seconds / 3600,
          day.tm_min, day.tm_sec, decimals > 0 ? (int)decimals + 1 : 0, fraction,
          at.has_date ? "Z" : "");
}
