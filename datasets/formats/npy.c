/* NumPy's .npy: six magic bytes, a version of two, the length of a header, and the header, such as
 *
 *   {'descr': '<u8', 'fortran_order': False, 'shape': (6, 1), }
 *
 * The elements follow. They may be numbers, times, strings, or a mask of booleans. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "common/arithmetic.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/binary.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"

/* One of the two is 0. */
typedef struct time_unit {
  const char *name;
  int64_t months, nanoseconds;
} time_unit;

#define SECONDS(count) ((int64_t)(count)*NANOSECONDS_PER_SECOND)
static const time_unit UNITS[] = {{"[Y]", 12, 0},
                                  {"[M]", 1, 0},
                                  {"[W]", 0, SECONDS(7 * SECONDS_PER_DAY)},
                                  {"[D]", 0, SECONDS(SECONDS_PER_DAY)},
                                  {"[h]", 0, SECONDS(3600)},
                                  {"[m]", 0, SECONDS(60)},
                                  {"[s]", 0, SECONDS(1)},
                                  {"[ms]", 0, 1000000},
                                  {"[us]", 0, 1000},
                                  {"[ns]", 0, 1}};

enum { LONGEST_STRING = 1024 };

typedef struct npy_array {
  char kind;             /* NumPy's letter for the type */
  unsigned size;         /* bytes */
  const time_unit *unit; /* of a datetime64 */
  bool big_endian, by_columns;
  uint64_t rows, columns;
} npy_array;

/* The text of a key's value, or "". */
static const char *value_of(const char *header, const char *key) {
  const char *at = strstr(header, key);
  at = at != NULL ? strchr(at, ':') : NULL;
  return at != NULL ? at + 1 + strspn(at + 1, " ") : "";
}

static bool is_known_type(const npy_array *array) {
  const unsigned size = array->size;
  switch (array->kind) {
  case 'b':
    return size == 1;
  case 'u':
  case 'i':
    return size == 1 || size == 2 || size == 4 || size == 8;
  case 'f':
    return size == 2 || size == 4 || size == 8;
  case 'm': /* timedelta64 */
    return size == 8;
  case 'M':
    return size == 8 && array->unit != NULL;
  case 'S':
  case 'U':
    return size >= 1 && size <= LONGEST_STRING;
  default:
    return false;
  }
}

static fid_status parse_type(const char *header, npy_array *array, fid_error *error) {
  const char *type = value_of(header, "descr");
  char order = '\0', digits[8] = "", unit[8] = "";
  *array = (npy_array){0};
  sscanf(type, "%*1['\"]%c%c%6[0-9]%7[^'\"]", &order, &array->kind, digits, unit);
  array->size = (unsigned)strtoul(digits, NULL, 10) * (array->kind == 'U' ? 4 : 1);
  for (size_t i = 0; i < FID_COUNT_OF(UNITS); i++)
    if (strcmp(unit, UNITS[i].name) == 0)
      array->unit = &UNITS[i];
  if (strchr("<>|=", order) == NULL || !is_known_type(array))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "its elements are not integers, floats, times or strings (%.12s); save one "
                    "array of those, as with astype('uint64')",
                    text_show(type).text);
  array->big_endian = order == '>';
  array->by_columns = value_of(header, "fortran_order")[0] == 'T';
  return FID_OK;
}

/* Dimensions of length 1 do not count. */
static fid_status parse_shape(const char *header, npy_array *array, fid_error *error) {
  const char *at = value_of(header, "shape");
  uint64_t lengths[3] = {1, 1, 1}, dimensions = 0;
  const bool opens = *at == '(';
  for (at += opens; dimensions < 3 && *(at += strspn(at, ", L")) >= '0' && *at <= '9';) {
    char *end;
    lengths[dimensions] = strtoull(at, &end, 10);
    dimensions += lengths[dimensions] != 1;
    at = end;
  }
  if (dimensions == 3)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "its array has more than two dimensions; flatten it with ravel()");
  array->rows = lengths[0];
  array->columns = lengths[1];
  uint64_t product;
  if (!opens || *at != ')' || __builtin_mul_overflow(array->rows, array->columns, &product))
    return FID_FAIL(error, FID_BAD_INPUT, "it is damaged: its NumPy header has no valid shape");
  return FID_OK;
}

static fid_status read_header(source *in, npy_array *array, fid_error *error) {
  uint64_t start, length;
  FID_TRY(source_read_integer(in, 8, &start, error));
  const unsigned version = start >> 48 & 0xff;
  if (start << 16 >> 16 != little_endian((const uint8_t *)NPY_MAGIC, 6) || version < 1 ||
      version > 3)
    return FID_FAIL(error, FID_BAD_INPUT, "it is not a NumPy file of version 1 to 3");
  FID_TRY(source_read_integer(in, version == 1 ? 2 : 4, &length, error));
  char header[4096] = "";
  for (uint64_t i = 0, byte; i < length; i++) {
    FID_TRY(source_read_integer(in, 1, &byte, error));
    if (i + 1 < sizeof header)
      header[i] = (char)byte;
  }
  FID_TRY(parse_type(header, array, error));
  return parse_shape(header, array, error);
}

/* ---- Elements ---- */

static uint64_t word_at(const npy_array *array, const uint8_t *bytes, unsigned size) {
  const uint64_t word = little_endian(bytes, size);
  return array->big_endian ? __builtin_bswap64(word) >> (64 - 8 * size) : word;
}

/* A sign, 5 bits of exponent and 10 of fraction. */
static double real_of_half(uint64_t bits) {
  const int exponent = bits >> 10 & 31, fraction = bits & 1023;
  const double size = exponent == 31  ? (double)(fraction > 0 ? NAN : INFINITY)
                      : exponent == 0 ? ldexp(fraction, -24)
                                      : ldexp(1024 + fraction, exponent - 25);
  return bits >> 15 != 0 ? -size : size;
}

static fid_status add_float(key_column *cells, uint64_t bits, unsigned size, fid_error *error) {
  float narrow;
  double wide;
  memcpy(&narrow, &(uint32_t){(uint32_t)bits}, sizeof narrow);
  memcpy(&wide, &bits, sizeof wide);
  cells->map.is_single = size == 4;
  return size == 2   ? key_column_add_real(cells, real_of_half(bits), 0x1p11, error)
         : size == 4 ? key_column_add_real(cells, (double)narrow, 0x1p24, error)
                     : key_column_add_real(cells, wide, 0x1p53, error);
}

static fid_status add_datetime(key_column *cells, const time_unit *unit, int64_t count,
                               fid_error *error) {
  const wide_integer months = (wide_integer)count * unit->months;
  const wide_integer nanoseconds = (wide_integer)count * unit->nanoseconds;
  const wide_integer fraction = (nanoseconds % SECONDS(1) + SECONDS(1)) % SECONDS(1);
  const wide_integer seconds = (nanoseconds - fraction) / SECONDS(1);
  if (months != (int32_t)months || seconds != (int64_t)seconds)
    return FID_FAIL(error, FID_BAD_INPUT, "it lies too far from 1970");
  moment at = {.seconds = (int64_t)seconds, .nanoseconds = (uint32_t)fraction, .has_date = true};
  if (months != 0)
    at.seconds = timegm(&(struct tm){.tm_year = 70, .tm_mon = (int)months, .tm_mday = 1});
  at.has_clock = at.seconds % SECONDS_PER_DAY != 0 || fraction > 0;
  return key_column_add_moment(cells, at, error);
}

/* Zeros pad a string. No key has a character outside ASCII. */
static fid_status add_string(key_column *cells, const npy_array *array, const uint8_t *bytes,
                             fid_error *error) {
  const size_t width = array->kind == 'U' ? 4 : 1;
  char text[LONGEST_STRING + 1] = "";
  for (size_t i = 0; i < array->size / width; i++) {
    const uint64_t code = word_at(array, bytes + i * width, (unsigned)width);
    text[i] = (char)(code < 0x80 ? code : '?');
  }
  return key_column_add_text(cells, fid_trim(text), error);
}

static fid_status add_element(key_column *cells, const npy_array *array, const uint8_t *bytes,
                              fid_error *error) {
  if (array->kind == 'S' || array->kind == 'U')
    return add_string(cells, array, bytes, error);
  const uint64_t word = word_at(array, bytes, array->size);
  const unsigned spare = 64 - 8 * array->size;
  const int64_t with_sign = (int64_t)(word << spare) >> spare;
  if (array->kind == 'f')
    return add_float(cells, word, array->size, error);
  if (array->kind == 'u' || array->kind == 'b')
    return key_column_add_integer(cells, word, error);
  if (array->kind != 'i' && with_sign == INT64_MIN)
    return key_column_add_missing(cells, "NaT", error);
  return array->kind == 'M' ? add_datetime(cells, array->unit, with_sign, error)
                            : key_column_add_integer(cells, with_sign, error);
}

static fid_status take_element(source *in, unsigned size, const uint8_t **bytes, fid_error *error) {
  size_t held;
  FID_TRY(source_peek(in, size, bytes, &held, error));
  if (held < size)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: it ends after %" PRIu64 " bytes",
                    source_size(in));
  source_consume(in, size);
  return FID_OK;
}

/* ---- The array ---- */

/* 0 for all. */
static fid_status choose_column(const key_reading *file, const npy_array *array, uint64_t *column,
                                fid_error *error) {
  const char *option = file_request_option(file->request, "column");
  *column = 0;
  if (option == NULL && array->columns > 1 && array->rows > 0)
    return FID_FAIL(
        error, FID_BAD_INPUT,
        "its %" PRIu64
        " columns are ambiguous: add the option column=NUMBER to read one, or column=all",
        array->columns);
  if (option == NULL || strcmp(option, "all") == 0)
    return FID_OK;
  return file_request_integer(file->request, "column", 1, array->columns, column, error);
}

fid_status read_npy(key_reading *file, fid_error *error) {
  npy_array array;
  uint64_t column;
  FID_TRY(read_header(file->in, &array, error));
  FID_TRY(choose_column(file, &array, &column, error));
  const uint64_t total = array.rows * array.columns, wanted = column > 0 ? array.rows : total;
  const bool is_mask = array.kind == 'b' && file->wants_set;
  if (column == 0 && array.by_columns && array.columns > 1 && (is_mask || !file->wants_set))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is stored by columns, so its order is in doubt; flatten it with ravel()");
  if (is_mask && file->cells.is_stated)
    return FID_FAIL(error, FID_BAD_INPUT, "it is a mask, which takes no option type");
  FID_TRY(binary_expect(file->in, total, array.size, file->request->memory_limit, error));
  FID_TRY(is_mask ? key_reading_set_universe(file, wanted, error)
                  : value_list_check(&file->keys, wanted, error));
  for (uint64_t i = 0, taken = 0, word = 0; i < total; i++) {
    const uint8_t *bytes;
    FID_TRY(take_element(file->in, array.size, &bytes, error));
    if (column > 0 && (array.by_columns ? i / array.rows : i % array.columns) != column - 1)
      continue;
    const fid_status status = is_mask ? FID_OK : add_element(&file->cells, &array, bytes, error);
    if (status != FID_OK) {
      fid_add_context(error, "the element at index %" PRIu64, taken);
      return status;
    }
    word |= (uint64_t)(bytes[0] != 0) << taken++ % 64;
    if (is_mask && (taken % 64 == 0 || taken == wanted)) {
      FID_TRY(key_reading_add_word(file, word, error));
      word = 0;
    }
  }
  return binary_expect_end(file->in, error);
}
