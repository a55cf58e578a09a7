#include "common/number.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum { DEEPEST = 32 };

/* The first fault is kept; after it the values returned mean nothing. */
typedef struct parser {
  const char *at;
  const uint64_t *n;
  const char *fault;
  unsigned depth;
} parser;

static fid_u128 fault(parser *p, const char *why) {
  if (p->fault == NULL)
    p->fault = why;
  return 1;
}

static bool take(parser *p, char symbol) {
  while (isspace((unsigned char)*p->at))
    p->at++;
  if (*p->at != symbol || p->fault != NULL)
    return false;
  p->at++;
  return true;
}

static fid_u128 add(parser *p, fid_u128 a, fid_u128 b) {
  return a + b < a ? fault(p, "it is too large") : a + b;
}

static fid_u128 multiply(parser *p, fid_u128 a, fid_u128 b) {
  return a != 0 && b > ~(fid_u128)0 / a ? fault(p, "it is too large") : a * b;
}

static fid_u128 raise_to(parser *p, fid_u128 base, fid_u128 exponent) {
  if (base <= 1)
    return exponent == 0 ? 1 : base;
  fid_u128 power = 1;
  for (; exponent > 0 && p->fault == NULL; exponent--)
    power = multiply(p, power, base);
  return power;
}

/* Appends the digits at the cursor to `value`, and counts them. */
static fid_u128 digits(parser *p, fid_u128 value, unsigned base, size_t *count) {
  for (*count = 0; base == 16 ? isxdigit((unsigned char)*p->at) : isdigit((unsigned char)*p->at);
       ++*count) {
    const int symbol = tolower((unsigned char)*p->at++);
    value = add(p, multiply(p, value, base),
                (unsigned)(symbol <= '9' ? symbol - '0' : symbol - 'a' + 10));
  }
  return *count > 0 ? value : fault(p, "write it like 1000000, 1e6, 2^20 or 2^40-1");
}

static fid_u128 literal(parser *p) {
  size_t count = 0, decimals = 0;
  if (p->at[0] == '0' && tolower((unsigned char)p->at[1]) == 'x') {
    p->at += 2;
    return digits(p, 0, 16, &count);
  }
  fid_u128 value = digits(p, 0, 10, &count);
  if (*p->at == '.') {
    p->at++;
    value = digits(p, value, 10, &decimals);
  }
  if (tolower((unsigned char)*p->at) == 'e') {
    p->at += p->at[1] == '+' ? 2 : 1;
    value = multiply(p, value, raise_to(p, 10, digits(p, 0, 10, &count)));
  } else if (decimals > 0) {
    return fault(p, "it has a decimal point"); /* 1.000 may mean one or a thousand */
  }
  const fid_u128 scale = raise_to(p, 10, decimals);
  return scale != 0 && value % scale == 0 ? value / scale : fault(p, "it is not whole");
}

static fid_u128 sum(parser *p);

static fid_u128 atom(parser *p) {
  if (take(p, '(')) {
    const fid_u128 value = sum(p);
    return take(p, ')') ? value : fault(p, "a bracket is not closed");
  }
  if (take(p, 'n'))
    return p->n != NULL ? *p->n : fault(p, "n has no value here");
  return take(p, '-') ? fault(p, "it is negative") : literal(p);
}

static fid_u128 power(parser *p) {
  if (++p->depth > DEEPEST)
    return fault(p, "it is nested too deeply");
  fid_u128 value = atom(p);
  if (take(p, '^'))
    value = raise_to(p, value, power(p));
  p->depth--;
  return value;
}

static fid_u128 product(parser *p) {
  fid_u128 value = power(p);
  for (;;) {
    if (take(p, '*')) {
      value = multiply(p, value, power(p));
    } else if (take(p, '/')) {
      const fid_u128 divisor = power(p);
      value = divisor != 0 ? value / divisor : fault(p, "it divides by zero");
    } else {
      return value;
    }
  }
}

static fid_u128 sum(parser *p) {
  fid_u128 value = product(p);
  for (;;) {
    if (take(p, '+')) {
      value = add(p, value, product(p));
    } else if (take(p, '-')) {
      const fid_u128 less = product(p);
      value = less <= value ? value - less : fault(p, "it is negative");
    } else {
      return value;
    }
  }
}

fid_status fid_parse_number(const char *text, const uint64_t *n, fid_u128 *value,
                            fid_error *error) {
  parser p = {.at = text, .n = n};
  *value = sum(&p);
  if (!take(&p, '\0'))
    fault(&p, "write it like 1000000, 1e6, 2^20 or 2^40-1");
  if (p.fault != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "'%.200s' is not a valid number: %s", text, p.fault);
  return FID_OK;
}

fid_status fid_parse_u64(const char *text, uint64_t min, uint64_t max, uint64_t *value,
                         fid_error *error) {
  fid_u128 wide;
  FID_TRY(fid_parse_number(text, NULL, &wide, error));
  if (wide < min || wide > max)
    return FID_FAIL(error, FID_BAD_INPUT, "%.200s is outside the range %" PRIu64 "..%" PRIu64, text,
                    min, max);
  *value = (uint64_t)wide;
  return FID_OK;
}

fid_status fid_parse_real(const char *text, double *value, fid_error *error) {
  char *end;
  *value = strtod(text, &end);
  if (end != text && *end == '/') {
    const double divisor = strtod(end + 1, &end);
    *value = divisor != 0 ? *value / divisor : (double)NAN;
  }
  if (end == text || *end != '\0' || !isfinite(*value))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%.200s' is not a valid number: write it like 0.25 or 1/4", text);
  return FID_OK;
}

fid_digits fid_decimal(fid_u128 value) {
  fid_digits out = {{0}};
  size_t length = 1;
  for (fid_u128 rest = value / 10; rest != 0; rest /= 10)
    length++;
  for (; length > 0; value /= 10)
    out.text[--length] = (char)('0' + (int)(value % 10));
  return out;
}
