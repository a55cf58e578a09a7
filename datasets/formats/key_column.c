#include "datasets/formats/key_column.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "common/io/text.h"
#include "common/suggest.h"

static const char *const TYPE_PLURALS[] = {[KEY_INTEGER] = "integers",
                                           [KEY_SIGNED] = "signed integers",
                                           [KEY_FLOAT] = "floating-point numbers",
                                           [KEY_DATE] = "dates",
                                           [KEY_CLOCK] = "times of day",
                                           [KEY_IPV4] = "IPv4 addresses",
                                           [KEY_IPV6] = "IPv6 addresses"};

fid_status key_column_open(key_column *column, const file_request *request, bool may_map,
                           fid_error *error) {
  static const char *const words[] = {"auto",     "integer", "signed", "float", "date", "date-dmy",
                                      "date-mdy", "time",    "ipv4",   "ipv6",  NULL};
  static const key_map maps[] = {{.type = KEY_INTEGER},
                                 {.type = KEY_INTEGER},
                                 {.type = KEY_SIGNED},
                                 {.type = KEY_FLOAT},
                                 {.type = KEY_DATE},
                                 {.type = KEY_DATE, .order = DAY_FIRST},
                                 {.type = KEY_DATE, .order = MONTH_FIRST},
                                 {.type = KEY_CLOCK},
                                 {.type = KEY_IPV4},
                                 {.type = KEY_IPV6}};
  size_t choice = 0;
  FID_TRY(file_request_choice(request, "type", words, &choice, error));
  column->map = maps[choice];
  column->is_stated = choice > 0 || !may_map;
  column->dispelled[DOUBT_POINT] = column->dispelled[DOUBT_ROUNDED] = column->is_stated;
  return file_request_skips_empty(request, &column->skips_empty, error);
}

static bool may_become(const key_column *column, key_type type) {
  const key_type now = column->map.type;
  if (now == type || column->is_stated)
    return now == type;
  return type <= KEY_FLOAT ? now < type : column->keys->count == 0;
}

static void become(key_column *column, key_type type) {
  column->map.type = type;
  column->deciding_line = column->line;
}

fid_status key_column_add_missing(key_column *column, const char *mark, fid_error *error) {
  if (!column->skips_empty)
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is a missing value" ADVICE_TO_SKIP,
                    text_show(mark).text);
  column->skipped++;
  return FID_OK;
}

/* ---- Numbers ---- */

typedef struct number_text {
  char text[32];
} number_text;

static number_text show_integer(wide_integer value) {
  number_text out;
  snprintf(out.text, sizeof out.text, "%s%" PRIu64, value < 0 ? "-" : "",
           (uint64_t)(value < 0 ? -value : value));
  return out;
}

/* The key of an integer among signed or floating-point numbers. */
static fid_status map_integer(const key_column *column, wide_integer value, uint64_t *key,
                              fid_error *error) {
  const bool is_signed = column->map.type == KEY_SIGNED;
  *key = is_signed ? (uint64_t)(value + KEY_OF_ZERO) : key_of_real((double)value);
  if (is_signed && !key_is_in_range(value + KEY_OF_ZERO))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the column has signed integers, and %s is outside their range -2^63..2^63-1",
                    show_integer(value).text);
  if (!is_signed && !column->is_stated && (wide_integer)(double)value != value)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the column has floating-point numbers, and %s would lose digits as one; the "
                    "option type=float accepts that",
                    show_integer(value).text);
  return FID_OK;
}

static fid_status widen_numbers(key_column *column, key_type type, fid_error *error) {
  const wide_integer zero = column->map.type == KEY_SIGNED ? KEY_OF_ZERO : 0;
  if (column->map.type == type)
    return FID_OK;
  become(column, type);
  for (uint64_t i = 0; i < column->keys->count; i++)
    FID_TRY(map_integer(column, column->keys->values[i] - zero, &column->keys->values[i], error));
  return FID_OK;
}

fid_status key_column_add_integer(key_column *column, wide_integer value, fid_error *error) {
  const key_type type = column->map.type;
  if (column->visit != NULL || type > KEY_FLOAT)
    return key_column_add_text(column, show_integer(value).text, error);
  if (type == KEY_INTEGER && value >= 0)
    return value_list_add(column->keys, (uint64_t)value, error);
  if (type == KEY_INTEGER && column->is_stated)
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is negative", show_integer(value).text);
  if (type == KEY_INTEGER)
    FID_TRY(widen_numbers(column, KEY_SIGNED, error));
  uint64_t key;
  FID_TRY(map_integer(column, value, &key, error));
  return value_list_add(column->keys, key, error);
}

static fid_status add_fraction(key_column *column, double value, real_doubt mark,
                               fid_error *error) {
  column->dispelled[mark] = column->dispelled[DOUBT_ROUNDED] = true;
  FID_TRY(widen_numbers(column, KEY_FLOAT, error));
  return value_list_add(column->keys, key_of_real(value), error);
}

/* `error` comes with the reason why the cell is no integer. */
static fid_status add_doubtful(key_column *column, double value, real_doubt doubt,
                               fid_error *error) {
  fid_error *first = &column->doubts[doubt], other;
  if (first->message[0] == '\0') {
    fid_set_error(first, "%.800s%s", error->message,
                  doubt == DOUBT_COMMA ? ""
                                       : "; for floating-point keys, add the option type=float");
    if (column->line > 0)
      fid_add_context(first, "line %" PRIu64, column->line);
  }
  if (widen_numbers(column, KEY_FLOAT, &other) != FID_OK)
    return FID_BAD_INPUT;
  return value_list_add(column->keys, key_of_real(value), error);
}

fid_status key_column_add_real(key_column *column, double value, double exact_below,
                               fid_error *error) {
  const bool is_whole = value == floor(value);
  if (isnan(value))
    return key_column_add_missing(column, "nan", error);
  if (is_whole && fabs(value) < exact_below)
    return key_column_add_integer(column, (wide_integer)value, error);
  const bool may_be_real = column->visit == NULL && may_become(column, KEY_FLOAT);
  if (may_be_real && !is_whole)
    return add_fraction(column, value, DOUBT_POINT, error);
  fid_set_error(error, "%.17g %s", value,
                is_whole ? "is a float so large that it may have lost digits; save the array as "
                           "integers"
                         : "is not a whole number");
  return may_be_real ? add_doubtful(column, value, DOUBT_ROUNDED, error) : FID_BAD_INPUT;
}

static fid_status add_number(key_column *column, const char *text, fid_error *error) {
  numeral_style style = column->style;
  style.decimal_comma |= column->is_stated || style.thousands == '.';
  double real = 0;
  const bool is_real =
      !style.hexadecimal && may_become(column, KEY_FLOAT) && key_parse_real(text, style, &real);
  const real_doubt mark =
      strchr(text, ',') != NULL && style.thousands != ',' ? DOUBT_COMMA : DOUBT_POINT;
  const bool may_be_grouped = is_real && style.thousands == '\0' &&
                              numeral_may_be_grouped(text + numeral_minus_length(text));
  if (is_real && real != floor(real) && !may_be_grouped)
    return add_fraction(column, real, mark, error);
  wide_integer whole;
  if (key_parse_signed(text, column->style, &whole, error) != FID_OK)
    return is_real ? add_doubtful(column, real, may_be_grouped ? mark : DOUBT_ROUNDED, error)
                   : FID_BAD_INPUT;
  return key_column_add_integer(column, whole, error);
}

/* ---- Times ---- */

static fid_status place_moment(const key_map *map, moment at, uint64_t *key, fid_error *error) {
  const wide_integer place = key_of_moment(map, at).key;
  *key = (uint64_t)place;
  if (key_is_in_range(place))
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "with %u decimals of a second, the times lie too far from 1970 for 64 bits",
                  map->decimals);
}

fid_status key_column_add_moment(key_column *column, moment at, fid_error *error) {
  if (column->visit != NULL || !may_become(column, at.has_date ? KEY_DATE : KEY_CLOCK))
    return FID_FAIL(error, FID_BAD_INPUT, "it is a date, where %s are expected",
                    TYPE_PLURALS[column->map.type]);
  key_map *map = &column->map;
  const key_map before = *map;
  map->type = at.has_date ? KEY_DATE : KEY_CLOCK;
  map->before_1970 |= at.seconds < 0;
  map->has_clock |= at.has_clock;
  column->lacks_zone |= at.has_date && !at.has_zone;
  while (key_of_moment(map, at).is_between)
    map->decimals += 3;
  const bool has_changed =
      map->decimals != before.decimals || map->before_1970 != before.before_1970;
  uint64_t *keys = column->keys->values, key;
  for (uint64_t i = 0; has_changed && i < column->keys->count; i++)
    FID_TRY(place_moment(map, moment_of_key(&before, keys[i]), &keys[i], error));
  FID_TRY(place_moment(map, at, &key, error));
  return value_list_add(column->keys, key, error);
}

/* ---- Text of any type ---- */

bool key_column_is_attempt(const char *text) {
  double real;
  return key_type_attempted(text) != KEY_INTEGER || key_parse_real(text, (numeral_style){0}, &real);
}

/* 100.000.000.000 may as well be a number as an address. */
static fid_status choose_type(key_column *column, const char *text, fid_error *error) {
  const key_type type = key_type_attempted(text);
  const bool takes_either = column->map.type == KEY_CLOCK && type == KEY_DATE; /* type=time */
  if (type == KEY_INTEGER || (column->is_stated && !takes_either))
    return FID_OK;
  key_place unused;
  const bool may_be_a_number = type == KEY_IPV4 && numeral_may_be_grouped(text);
  if (may_be_a_number && key_map_parse(&(key_map){.type = type}, text, &unused, error) != FID_OK)
    return FID_OK;
  if (may_be_a_number && strstr(text, ".0") != NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%s' is ambiguous: add the option type=ipv4 for addresses, or thousands=point "
                    "if the point is a thousands separator",
                    text_show(text).text);
  become(column, type);
  return FID_OK;
}

fid_status key_column_add_text(key_column *column, const char *text, fid_error *error) {
  uint64_t plain;
  if (column->map.type == KEY_INTEGER && column->visit == NULL &&
      numeral_parse(text, column->style, &plain, error) == FID_OK) {
    numeral_add_notice(text, column->notice);
    return value_list_add(column->keys, plain, error);
  }
  if (numeral_is_missing(text))
    return key_column_add_missing(column, text, error);
  if (column->visit != NULL)
    return column->visit(column->visit_context, text, error);
  if (column->keys->count == 0)
    FID_TRY(choose_type(column, text, error));
  if (column->map.type <= KEY_FLOAT) {
    const fid_status status = add_number(column, text, error);
    const key_type other = status != FID_OK ? key_type_attempted(text) : KEY_INTEGER;
    if (other == KEY_INTEGER || numeral_may_be_grouped(text))
      return status;
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is written as %s are, among %s",
                    text_show(text).text, TYPE_PLURALS[other], TYPE_PLURALS[column->map.type]);
  }
  if (column->map.type == KEY_DATE || column->map.type == KEY_CLOCK) {
    moment at;
    FID_TRY(key_parse_moment(&column->map, text, &at, error));
    return key_column_add_moment(column, at, error);
  }
  key_place place;
  FID_TRY(key_map_parse(&column->map, text, &place, error));
  return value_list_add(column->keys, (uint64_t)place.key, error);
}

/* ---- The end ---- */

static void describe_times(const key_column *column) {
  static const char *const units[] = {[0] = "", [3] = "milli", [6] = "micro", [9] = "nano"};
  const key_map *map = &column->map;
  notice_add(column->notice, "read %s, whose keys are %sseconds since %s%s",
             TYPE_PLURALS[map->type], units[map->decimals],
             map->type == KEY_DATE ? "1970" : "midnight",
             map->before_1970 ? ", plus 2^63 since some are earlier" : "");
  if (column->lacks_zone)
    notice_add(column->notice, "took each time without a zone as UTC");
}

static void describe_map(const key_column *column) {
  static const char *const keys_are[] = {[KEY_SIGNED] = "the numbers plus 2^63",
                                         [KEY_FLOAT] = "64 bits in the numbers' order",
                                         [KEY_IPV4] = "their 32 bits",
                                         [KEY_IPV6] = "their top 64 bits (a wide set keeps all)"};
  const key_type type = column->map.type;
  char cause[48] = "";
  if (type <= KEY_FLOAT && column->deciding_line > 0)
    snprintf(cause, sizeof cause, " because of line %" PRIu64, column->deciding_line);
  if (type == KEY_DATE || type == KEY_CLOCK)
    describe_times(column);
  else if (type != KEY_INTEGER)
    notice_add(column->notice, "read %s%s, whose keys are %s", TYPE_PLURALS[type], cause,
               keys_are[type]);
}

fid_status key_column_finish(key_column *column, fid_error *error) {
  for (real_doubt doubt = 0; doubt < DOUBT_COUNT; doubt++)
    if (column->doubts[doubt].message[0] != '\0' && !column->dispelled[doubt])
      return FID_FAIL(error, FID_BAD_INPUT, "%s", column->doubts[doubt].message);
  describe_map(column);
  if (column->skipped > 0)
    notice_add(column->notice, "skipped %" PRIu64 " missing value%s", column->skipped,
               column->skipped > 1 ? "s" : "");
  return FID_OK;
}
