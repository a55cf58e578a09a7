/* NumPy's .npy: six magic bytes, a version of two, the length of a header, and the header, such as
 *
 *   {'descr': '<u8', 'fortran_order': False, 'shape': (6, 1), }
 *
 * The elements follow. They may be integers, floats that hold integers, or a mask of booleans. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/text.h"
#include "datasets/formats/binary.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"

typedef struct npy_array {
  char kind; /* 'u', 'i', 'f' or 'b' */
  unsigned size;
  bool big_endian, by_columns;
  uint64_t rows, columns;
} npy_array;

/* The text of a key's value, or "". */
static const char *value_of(const char *header, const char *key) {
  const char *at = strstr(header, key);
  at = at != NULL ? strchr(at, ':') : NULL;
  return at != NULL ? at + 1 + strspn(at + 1, " ") : "";
}

static fid_status parse_type(const char *header, npy_array *array, fid_error *error) {
  const char *type = value_of(header, "descr");
  char order, size;
  int end = 0;
  sscanf(type, "%*1['\"]%c%c%c%*1['\"]%n", &order, &array->kind, &size, &end);
  const char *sizes = end == 0 ? "" : array->kind == 'b' ? "1" : array->kind == 'f' ? "48" : "1248";
  if (end == 0 || !strchr("<>|=", order) || !strchr("uifb", array->kind) || !strchr(sizes, size))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "its elements are not integers (%.12s); save one array with astype('uint64')",
                    text_show(type).text);
  array->size = (unsigned)(size - '0');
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

/* Returns what is wrong with the element, or NULL. */
static const char *convert(const npy_array *array, uint64_t *value) {
  const unsigned bits = 8 * array->size;
  if (array->big_endian)
    *value = __builtin_bswap64(*value) >> (64 - bits);
  if (array->kind != 'f')
    return array->kind == 'i' && *value >> (bits - 1) != 0 ? "is negative" : NULL;
  float narrow;
  double real;
  memcpy(&narrow, &(uint32_t){(uint32_t)*value}, sizeof narrow);
  memcpy(&real, value, sizeof real);
  real = bits == 32 ? (double)narrow : real;
  if (real != floor(real) || real < 0)
    return real < 0 ? "is negative" : "is not a whole number";
  if (real >= (bits == 32 ? 0x1p24 : 0x1p53))
    return "is a float so large that it may have lost digits; save the array as integers";
  *value = (uint64_t)real;
  return NULL;
}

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
  FID_TRY(binary_expect(file->in, total, array.size, file->request->memory_limit, error));
  FID_TRY(is_mask ? key_reading_set_universe(file, wanted, error)
                  : value_list_check(&file->keys, wanted, error));
  for (uint64_t i = 0, taken = 0, word = 0, value; i < total; i++) {
    FID_TRY(source_read_integer(file->in, array.size, &value, error));
    if (column > 0 && (array.by_columns ? i / array.rows : i % array.columns) != column - 1)
      continue;
    const char *fault = convert(&array, &value);
    if (fault != NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "the element at index %" PRIu64 " %s", taken, fault);
    word |= (uint64_t)(value != 0) << taken++ % 64;
    if (!is_mask) {
      FID_TRY(value_list_add(&file->keys, value, error));
    } else if (taken % 64 == 0 || taken == wanted) {
      FID_TRY(key_reading_add_word(file, word, error));
      word = 0;
    }
  }
  return binary_expect_end(file->in, error);
}
