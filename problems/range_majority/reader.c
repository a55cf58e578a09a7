/* Chooses a file's format, and turns what its reader found into an input. */
#include "common/grow.h"
#include "common/suggest.h"
#include "problems/range_majority/formats.h"

enum { TOKENS, STRING, POINTS };

static fid_status choose_format(const file_request *request, size_t *format, fid_error *error) {
  static const char *const formats[] = {"tokens", "string", "points", NULL};
  static const char *const not_taken[][8] = {
      [TOKENS] = {"x", "base", "thousands"},
      [STRING] = {"x", "base", "thousands", "column", "delimiter", "header", "empty"},
      [POINTS] = {NULL}};
  const char *stated = file_request_option(request, "format");
  *format = file_request_option(request, "x") != NULL ? POINTS : TOKENS;
  if (stated != NULL)
    FID_TRY(fid_find_word(formats, stated, "format", format, error));
  for (const char *const *key = not_taken[*format]; *key != NULL; key++)
    if (file_request_option(request, *key) != NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "format=%s takes no option '%s'", formats[*format],
                      *key);
  return FID_OK;
}

typedef struct point {
  uint64_t coordinate, colour;
} point;

static int from_left_to_right(const void *a, const void *b) {
  const point *left = a, *right = b;
  if (left->coordinate != right->coordinate)
    return left->coordinate < right->coordinate ? -1 : 1;
  return left->colour < right->colour ? -1 : left->colour > right->colour;
}

static fid_status give_points(const symbol_reader *reader, fid_error *error) {
  const uint64_t n = reader->symbols.count;
  uint64_t *values;
  FID_TRY(dataset_alloc_values(reader->data, 2 * n, reader->request->memory_limit, &values, error));
  point *points = malloc(n * sizeof *points);
  if (points == NULL)
    return out_of_memory(error);
  for (uint64_t i = 0; i < n; i++)
    points[i] = (point){reader->coordinates.values[i], reader->symbols.values[i]};
  qsort(points, n, sizeof *points, from_left_to_right);
  for (uint64_t i = 0; i < n; i++) {
    values[i] = points[i].colour;
    values[n + i] = points[i].coordinate;
  }
  free(points);
  return FID_OK;
}

static fid_status give_input(symbol_reader *reader, fid_error *error) {
  if (reader->symbols.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it has no symbols");
  FID_TRY(reader_describe_input(reader, error));
  return reader->coordinates.count > 0 ? give_points(reader, error)
                                       : value_list_give(&reader->symbols, reader->data, error);
}

static fid_status read_input(symbol_reader *reader, fid_error *error) {
  const file_request *request = reader->request;
  size_t format;
  FID_TRY(file_blame(request->path, choose_format(request, &format, error), error));
  if (format == STRING)
    FID_TRY(file_blame(request->path, read_characters(reader, error), error));
  else
    FID_TRY(format == TOKENS ? read_tokens(reader, error) : read_points(reader, error));
  return file_blame(request->path, give_input(reader, error), error);
}

fid_status majority_read(const file_request *request, dataset *data, fid_error *error) {
  symbol_reader reader;
  fid_status status = reader_open(&reader, request, data, error);
  if (status == FID_OK)
    status = read_input(&reader, error);
  reader_close(&reader);
  return status;
}
