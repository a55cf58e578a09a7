#include "common/io/numeral.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/io/files.h"
#include "common/io/text.h"

#define DECIMAL_DIGITS "0123456789"
#define HEX_DIGITS "0123456789abcdefABCDEF"
#define UNICODE_MINUS "\xe2\x88\x92"
#define TOO_LARGE "is above 2^64-1"
#define NOT_A_NUMBER "is not a whole number"

enum { LONGEST_NUMERAL = 128 };

/* The functions that return a string return what is wrong, or NULL. */

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_made_of(const char *text, const char *symbols) {
  return *text != '\0' && text[strspn(text, symbols)] == '\0';
}

static const char *convert(const char *digits, size_t count, unsigned base, uint64_t *value) {
  uint64_t sum = 0;
  for (size_t i = 0; i < count; i++) {
    const int digit = digits[i] <= '9' ? digits[i] - '0' : (digits[i] | ' ') - 'a' + 10;
    if (__builtin_mul_overflow(sum, base, &sum) || __builtin_add_overflow(sum, digit, &sum))
      return TOO_LARGE;
  }
  *value = sum;
  return NULL;
}

/* The length of the mark that groups digits at the start of `text`, or 0. */
static size_t group_mark_length(const char *text, char thousands) {
  static const char *const never_decimal[] = {
      "_", "'", "\xe2\x80\x99", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89"};
  for (size_t i = 0; i < FID_COUNT_OF(never_decimal); i++)
    if (starts_with(text, never_decimal[i]))
      return strlen(never_decimal[i]);
  return thousands != '\0' && *text == thousands;
}

/* Removes the marks between groups of three digits, in place. Returns how many it removed. */
static size_t ungroup(char *text, char thousands) {
  size_t digits = strspn(text, DECIMAL_DIGITS), removed = 0;
  if (digits == 0 || digits > 3 || text[0] == '0')
    return 0;
  for (size_t mark; (mark = group_mark_length(text + digits, thousands)) > 0 &&
                    strspn(text + digits + mark, DECIMAL_DIGITS) == 3;
       digits += 3, removed++)
    memmove(text + digits, text + digits + mark, strlen(text + digits + mark) + 1);
  return removed;
}

static const char *doubtful_grouping(const char *text) {
  static const struct {
    char mark;
    const char *doubt;
  } marks[] = {
      {',', "is ambiguous: if the comma is a thousands separator, add the option thousands=comma"},
      {'.', "is ambiguous: if the point is a thousands separator, add the option thousands=point"},
      {' ', "is ambiguous: if the space is a thousands separator, add the option thousands=space"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(marks); i++) {
    char copy[LONGEST_NUMERAL];
    memcpy(copy, text, strlen(text) + 1);
    if (ungroup(copy, marks[i].mark) > 0 && strpbrk(copy, "eE") == NULL &&
        strchr(copy, marks[i].mark) == NULL)
      return marks[i].doubt;
  }
  return NULL;
}

bool numeral_may_be_grouped(const char *text) {
  return strlen(text) < LONGEST_NUMERAL && doubtful_grouping(text + (*text == '+')) != NULL;
}

size_t numeral_minus_length(const char *text) {
  return *text == '-' ? 1 : starts_with(text, UNICODE_MINUS) ? strlen(UNICODE_MINUS) : 0;
}

/* `digits` is the mantissa without its point, and `shift` the power of ten that scales it. */
static const char *scale(const char *digits, long shift, uint64_t *value) {
  size_t count = strlen(digits);
  for (; shift < 0 && count > 0; shift++)
    if (digits[--count] != '0')
      return NOT_A_NUMBER;
  const char *fault = convert(digits, count, 10, value);
  for (; fault == NULL && shift > 0 && *value != 0; shift--)
    if (__builtin_mul_overflow(*value, 10, value))
      fault = TOO_LARGE;
  return fault;
}

/* Whether the text is a round number as R writes it: 1e+05 or 1.2e+07, where that is shorter than
 * all its digits, which R keeps to 15 places. A spreadsheet's E and printf's six digits, which do
 * lose some, are not. */
static bool is_shortened(const char *text) {
  const size_t length = strlen(text);
  if (length < 5 || text[0] < '1' || text[0] > '9' || !starts_with(text + length - 4, "e+"))
    return false;
  const size_t decimals = text[1] == '.' ? strspn(text + 2, DECIMAL_DIGITS) : 0;
  const size_t digits = strtoul(text + length - 2, NULL, 10) + 1;
  return length == (decimals > 0 ? decimals + 6 : 5) && text[length - 5] != '0' && decimals != 5 &&
         length < digits && digits <= 15;
}

void numeral_add_notice(const char *text, char *notice) {
  if (text[1] == '.' && is_shortened(text))
    notice_add(notice, "took numbers in the style of 1.2e+07 for exact, as they are from R");
}

/* Programs write a sign in the exponent, or a fraction; 1e6 has neither, so a person typed it. */
static const char *parse_float(char *text, numeral_style style, uint64_t *value) {
  const bool shortened = is_shortened(text);
  char *end = text + strspn(text, DECIMAL_DIGITS);
  const bool comma = *end == ',' && (style.decimal_comma || strpbrk(end, "eE") != NULL);
  const bool has_point = *end != style.thousands && (*end == '.' || comma);
  size_t decimals = 0;
  if (has_point) {
    memmove(end, end + 1, strlen(end));
    decimals = strspn(end, DECIMAL_DIGITS);
    end += decimals;
  }
  long exponent = 0;
  bool typed = !has_point;
  if (*end == 'e' || *end == 'E') {
    const bool has_sign = end[1] == '+' || end[1] == '-';
    if (!is_made_of(end + 1 + has_sign, DECIMAL_DIGITS) || strlen(end) > 6)
      return NOT_A_NUMBER;
    exponent = strtol(end + 1, NULL, 10);
    typed &= !has_sign;
    *end = '\0';
  }
  if (*end != '\0' || end == text)
    return NOT_A_NUMBER;
  const long shift = exponent - (long)decimals;
  const char *fault = scale(text, shift, value);
  if (fault == NULL && !typed && !shortened && (shift > 0 || *value >= UINT64_C(1) << 53))
    return "is in floating-point or scientific notation and may have lost digits; save the "
           "numbers as full integers or as text (in R, with options(scipen=99))";
  return fault;
}

static const char *parse_decimal(char *text, numeral_style style, uint64_t *value) {
  ungroup(text, style.thousands);
  if (is_made_of(text, DECIMAL_DIGITS))
    return convert(text, strlen(text), 10, value);
  const bool hex_digits = is_made_of(text, HEX_DIGITS);
  const char *fault = doubtful_grouping(text);
  if (fault == NULL)
    fault = parse_float(text, style, value);
  return fault != NULL && hex_digits ? NOT_A_NUMBER "; if it is hexadecimal, add the option base=16"
                                     : fault;
}

/* Removes what spreadsheets put around a number to keep it as text. */
static char *unwrap(char *text) {
  const size_t length = strlen(text);
  const bool formula = length > 3 && starts_with(text, "=\"") && text[length - 1] == '"';
  if (formula || (length > 2 && text[0] == '\'' && text[length - 1] == '\''))
    text[length - 1] = '\0';
  return text + (formula ? 2 : text[0] == '\'');
}

static const char *parse_spelled(const char *spelled, numeral_style style, uint64_t *value) {
  char copy[LONGEST_NUMERAL];
  if (strlen(spelled) >= sizeof copy)
    return is_made_of(spelled, DECIMAL_DIGITS) ? "has too many digits" : NOT_A_NUMBER;
  char *text = unwrap(memcpy(copy, spelled, strlen(spelled) + 1));
  if (numeral_minus_length(text) > 0 && numeral_is_attempt(text, style))
    return "is negative";
  text += text[0] == '+';
  const bool prefixed = starts_with(text, "0x") || starts_with(text, "0X");
  if (!prefixed && !style.hexadecimal)
    return parse_decimal(text, style, value);
  text += prefixed ? 2 : 0;
  return is_made_of(text, HEX_DIGITS) ? convert(text, strlen(text), 16, value)
                                      : "is not a hexadecimal number";
}

fid_status numeral_parse(const char *text, numeral_style style, uint64_t *value, fid_error *error) {
  size_t digits = 0;
  while (isdigit((unsigned char)text[digits]))
    digits++;
  const bool plain = digits > 0 && text[digits] == '\0' && !style.hexadecimal;
  const char *fault = plain ? convert(text, digits, 10, value) : parse_spelled(text, style, value);
  if (fault == NULL)
    return FID_OK;
  if (*text == '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "a cell is empty where a number should be");
  return FID_FAIL(error, FID_BAD_INPUT, "'%s' %s", text_show(text).text, fault);
}

bool numeral_is_attempt(const char *text, numeral_style style) {
  text += strspn(text, "+-.([{$='\"" UNICODE_MINUS);
  if (style.hexadecimal && is_made_of(text, HEX_DIGITS))
    return true;
  for (const char *space = text; (space = strchr(space, ' ')) != NULL; space++)
    if (isalpha((unsigned char)space[1]))
      return false;
  return isdigit((unsigned char)*text);
}

bool numeral_is_missing(const char *text) {
  static const char *const marks[] = {"",        "NaN",   "NaT",    "NA",  "<NA>",  "N/A",
                                      "#N/A",    "null",  "None",   "\\N", "#REF!", "#VALUE!",
                                      "#DIV/0!", "#NUM!", "#NAME?", "-nan"};
  for (size_t i = 0; !isdigit((unsigned char)*text) && i < FID_COUNT_OF(marks); i++)
    if (strcasecmp(text, marks[i]) == 0)
      return true;
  return false;
}
