#include "datasets/formats/key_map.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/text.h"
#include "common/suggest.h"

static const uint64_t SIGN_BIT = UINT64_C(1) << 63;

/* ---- Numbers ---- */

uint64_t key_of_real(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return value < 0 ? ~bits : bits | SIGN_BIT;
}

static double real_of_key(uint64_t key) {
  double value;
  memcpy(&value, &(uint64_t){key >= SIGN_BIT ? key ^ SIGN_BIT : ~key}, sizeof value);
  return value;
}

fid_status key_parse_signed(const char *text, numeral_style style, wide_integer *value,
                            fid_error *error) {
  const size_t sign = numeral_minus_length(text);
  uint64_t magnitude;
  if (sign > 0 && !isdigit((unsigned char)text[sign]))
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is not a whole number", text_show(text).text);
  const fid_status status = numeral_parse(text + sign, style, &magnitude, error);
  if (status != FID_OK && sign > 0)
    fid_add_context(error, "in '%s'", text_show(text).text);
  *value = status != FID_OK ? 0 : sign > 0 ? -(wide_integer)magnitude : magnitude;
  return status;
}

bool key_parse_real(const char *text, numeral_style style, double *value) {
  char plain[400], *end = plain;
  const size_t sign = numeral_minus_length(text);
  if (strlen(text) >= sizeof plain || strpbrk(text, "xX") != NULL)
    return false;
  *end++ = sign > 0 ? '-' : ' ';
  for (text += sign; *text != '\0'; text++)
    if (*text != style.thousands || strspn(text + 1, "0123456789") != 3)
      *end++ = *text == ',' && style.decimal_comma ? '.' : *text;
  *end = '\0';
  errno = 0;
  *value = strtod(plain, &end);
  const bool is_lost = errno == ERANGE && (isinf(*value) || *value == 0);
  return end > plain && *end == '\0' && !isnan(*value) && !is_lost;
}

static double round_as(const key_map *map, double value) {
  return map->is_single && fabs(value) <= (double)FLT_MAX ? (double)(float)value : value;
}

/* With the fewest digits that read back as the same number. */
static void print_real(FILE *out, const key_map *map, double value) {
  char text[32];
  int digits = fabs(value) < DBL_MIN ? 1 : map->is_single ? FLT_DIG : DBL_DIG;
  do
    snprintf(text, sizeof text, "%.*g", digits, value);
  while (digits++ < DBL_DECIMAL_DIG && round_as(map, strtod(text, NULL)) != value);
  fputs(text, out);
}

/* ---- Times ---- */

static uint32_t ticks_per_second(const key_map *map) {
  static const uint32_t ticks[] = {[0] = 1, [3] = 1000, [6] = 1000000, [9] = 1000000000};
  return ticks[map->decimals];
}

key_place key_of_moment(const key_map *map, moment at) {
  const uint32_t tick = NANOSECONDS_PER_SECOND / ticks_per_second(map);
  return (key_place){(wide_integer)at.seconds * ticks_per_second(map) + at.nanoseconds / tick +
                         (map->before_1970 ? KEY_OF_ZERO : 0),
                     at.nanoseconds % tick != 0};
}

moment moment_of_key(const key_map *map, uint64_t key) {
  const uint32_t rate = ticks_per_second(map);
  const wide_integer ticks = key - (map->before_1970 ? KEY_OF_ZERO : 0);
  const uint32_t fraction = (uint32_t)((ticks % rate + rate) % rate);
  const int64_t seconds = (int64_t)((ticks - fraction) / rate);
  return (moment){.seconds = seconds,
                  .nanoseconds = fraction * (NANOSECONDS_PER_SECOND / rate),
                  .has_date = map->type == KEY_DATE,
                  .has_clock = map->has_clock || seconds % SECONDS_PER_DAY != 0 || fraction > 0};
}

fid_status key_parse_moment(const key_map *map, const char *text, moment *at, fid_error *error) {
  const char *fault = moment_parse(text, map->order, at);
  if (fault == NULL && at->has_date != (map->type == KEY_DATE))
    fault = at->has_date ? "is a date, among times of day" : "is a time of day, among dates";
  return fault == NULL ? FID_OK
                       : FID_FAIL(error, FID_BAD_INPUT, "'%s' %s", text_show(text).text, fault);
}

/* ---- Addresses ---- */

/* inet_pton refuses leading zeros, which once meant octal. In groups that all have three digits
 * they are padding. */
static void drop_padding(char *address) {
  static const char padded[] = "000.000.000.000";
  char *end = address;
  if (strlen(address) != strlen(padded))
    return;
  for (const char *at = address; *at != '\0'; at++) {
    const bool starts_group = end == address || end[-1] == '.';
    if (!starts_group || *at != '0' || !isdigit((unsigned char)at[1]))
      *end++ = *at;
  }
  *end = '\0';
}

/* A prefix, such as 10.0.0.0/8, stands for its address. */
static bool parse_address(key_type type, const char *text, uint64_t *key) {
  char address[INET6_ADDRSTRLEN] = "", *end;
  const size_t length = strcspn(text, "/");
  if (length >= sizeof address)
    return false;
  if (text[length] == '/' &&
      (!isdigit((unsigned char)text[length + 1]) ||
       strtoul(text + length + 1, &end, 10) > (type == KEY_IPV4 ? 32 : 128) || *end != '\0'))
    return false;
  memcpy(address, text, length);
  if (type == KEY_IPV4)
    drop_padding(address);
  uint64_t halves[2] = {0};
  const bool valid = inet_pton(type == KEY_IPV4 ? AF_INET : AF_INET6, address, halves) == 1;
  *key = be64toh(halves[0]) >> (type == KEY_IPV4 ? 32 : 0);
  return valid;
}

static void print_address(FILE *out, key_type type, uint64_t key) {
  const uint64_t halves[2] = {htobe64(type == KEY_IPV4 ? key << 32 : key), 0};
  char address[INET6_ADDRSTRLEN];
  fputs(inet_ntop(type == KEY_IPV4 ? AF_INET : AF_INET6, halves, address, sizeof address), out);
}

/* ---- Any type ---- */

key_type key_type_attempted(const char *text) {
  uint64_t unused;
  moment at;
  int dotted = 0;
  sscanf(text, "%*3[0-9].%*3[0-9].%*3[0-9].%*3[0-9]%n", &dotted);
  if (dotted > 0 && text[dotted] != '.')
    return KEY_IPV4;
  if (parse_address(KEY_IPV6, text, &unused))
    return KEY_IPV6;
  if (!moment_is_attempt(text))
    return KEY_INTEGER;
  moment_parse(text, ORDER_UNKNOWN, &at);
  return at.has_date ? KEY_DATE : KEY_CLOCK;
}

fid_status key_map_parse(const key_map *map, const char *text, key_place *place, fid_error *error) {
  *place = (key_place){0};
  if (map->type == KEY_SIGNED) {
    FID_TRY(key_parse_signed(text, (numeral_style){0}, &place->key, error));
    place->key += KEY_OF_ZERO;
  } else if (map->type == KEY_FLOAT) {
    double value;
    if (!key_parse_real(text, (numeral_style){0}, &value))
      return FID_FAIL(error, FID_BAD_INPUT, "'%s' is not a number", text_show(text).text);
    place->key = key_of_real(round_as(map, value));
  } else if (map->type == KEY_DATE || map->type == KEY_CLOCK) {
    moment at;
    FID_TRY(key_parse_moment(map, text, &at, error));
    *place = key_of_moment(map, at);
  } else {
    uint64_t key;
    if (!parse_address(map->type, text, &key))
      return FID_FAIL(error, FID_BAD_INPUT, "'%s' is not an IPv%d address", text_show(text).text,
                      map->type == KEY_IPV4 ? 4 : 6);
    place->key = key;
  }
  return FID_OK;
}

/* A non-key may stand for no value that can be written, and is then printed as the key it is. */
void key_map_print(FILE *out, const key_map *map, uint64_t key) {
  static const int64_t YEAR_0 = -62167219200, YEAR_10000 = 253402300800;
  const bool is_time = map->type == KEY_DATE || map->type == KEY_CLOCK;
  const moment at = moment_of_key(map, key);
  if (map->type == KEY_SIGNED)
    fprintf(out, "%" PRId64, (int64_t)(key - KEY_OF_ZERO));
  else if (map->type == KEY_FLOAT && !isnan(real_of_key(key)))
    print_real(out, map, real_of_key(key));
  else if (is_time && at.seconds >= YEAR_0 && at.seconds < YEAR_10000)
    moment_print(out, at, map->decimals);
  else if (map->type == KEY_IPV6 || (map->type == KEY_IPV4 && key <= UINT32_MAX))
    print_address(out, map->type, key);
  else
    fprintf(out, "%" PRIu64, key);
}
