#include "common/io/real.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"

#define DIGITS "0123456789"

/* The cell without the spaces and apostrophes that some locales put between thousands. Returns
 * false if it cannot be a number. */
static bool compact(const char *cell, char *out, size_t room) {
  static const char *const SKIPPED[] = {" ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x99"};
  size_t size = 0;
  while (*cell != '\0' && size + 1 < room) {
    size_t skip = 0;
    for (size_t i = 0; !strchr(DIGITS, *cell) && i < FID_COUNT_OF(SKIPPED); i++)
      skip = strncmp(cell, SKIPPED[i], strlen(SKIPPED[i])) == 0 ? strlen(SKIPPED[i]) : skip;
    if (strncmp(cell, "−", strlen("−")) == 0) {
      out[size++] = '-';
      skip = strlen("−");
    }
    if (skip == 0)
      out[size++] = *cell++;
    cell += skip;
  }
  out[size] = '\0';
  return *cell == '\0' && strspn(out, DIGITS ".,+-eE") == size;
}

/* The decimal mark that the text proves, or 0: 1,024 proves nothing. */
static char proven_mark(const char *text) {
  const char *first = strpbrk(text, ".,"), *last = first;
  if (first == NULL)
    return 0;
  for (const char *next; (next = strpbrk(last + 1, ".,")) != NULL;)
    last = next;
  if (first != last)
    return (char)(*first != *last ? *last : *last == '.' ? ',' : '.');
  const char *digits = text + strspn(text, "+-");
  const bool could_be_thousands = strspn(last + 1, DIGITS) == 3 && last[4] == '\0' &&
                                  last - digits >= 1 && last - digits <= 3 && *digits != '0';
  return (char)(could_be_thousands ? 0 : *last);
}

/* By majority, since a cell of text may happen to look like a number. */
char real_find_mark(const char *const *cells, size_t count) {
  size_t points = 0, commas = 0;
  for (size_t i = 0; i < count; i++) {
    char text[64];
    const int mark =
        strpbrk(cells[i], ".,") && compact(cells[i], text, sizeof text) ? proven_mark(text) : 0;
    points += mark == '.';
    commas += mark == ',';
  }
  return (char)(points + commas == 0 ? 0 : commas > points ? ',' : '.');
}

/* Rewrites the text for strtod. False if its thousands are not in threes. */
static bool normalise(char *text, char mark) {
  char *out = text;
  bool fraction = false;
  for (const char *at = text; *at != '\0'; at++) {
    if (*at == mark || (*at != '.' && *at != ','))
      *out++ = (char)(*at == mark ? '.' : *at);
    else if (fraction || strspn(at + 1, DIGITS) != 3)
      return false;
    fraction |= out > text && out[-1] == '.';
  }
  *out = '\0';
  return true;
}

/* Half a unit in the last place of a number such as 1.09951E+12. A spreadsheet that shows fewer
 * than three digits has dropped zeros from its usual six. */
static double rounding_of(const char *text) {
  const char *exponent = strpbrk(text, "eE"), *point = strchr(text, '.');
  if (exponent == NULL || point == NULL)
    return 0;
  const double places = exponent - point > 2 ? (double)(exponent - point - 1) : 5;
  return pow(10, strtod(exponent + 1, NULL) - places) / 2;
}

const char *real_parse(const char *cell, char usual_mark, bool whole, real_number *number) {
  char text[400], *end = text;
  *number = (real_number){(double)NAN, 0};
  const bool numeric = compact(cell, text, sizeof text);
  if (numeric && text[0] == '\0')
    return NULL;
  char mark = proven_mark(text);
  const char *unproven = mark == 0 ? strpbrk(text, ".,") : NULL;
  if (unproven != NULL && whole && strcmp(unproven + 1, "000") != 0)
    mark = *unproven == '.' ? ',' : '.';
  else if (mark == 0)
    mark = usual_mark;
  if (numeric && unproven != NULL && mark == 0)
    return "may have a decimal mark or a thousands separator; save the file without thousands "
           "separators";
  if (numeric && normalise(text, mark))
    *number = (real_number){strtod(text, &end), rounding_of(text)};
  return end == text || *end != '\0' || !isfinite(number->value) ? "is not a number" : NULL;
}
