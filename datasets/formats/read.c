/* Reading a key file: choose its format, read it, then make a set of what it held. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/sort.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/integers.h"
#include "datasets/formats/keys.h"
#include "structures/components/bits/word.h"

const char *const key_file_options[] = {"format", "list", "width", "k", TEXT_FILE_OPTIONS, NULL};

static key_format owner_of(const char *option) {
  if (strcmp(option, "list") == 0)
    return FORMAT_DOCS;
  if (strcmp(option, "width") == 0)
    return FORMAT_INT_VECTOR;
  return strcmp(option, "k") == 0 ? FORMAT_FASTA : FORMAT_TEXT;
}

static fid_status check_options(const file_request *request, key_format format, fid_error *error) {
  for (size_t i = 0; i < request->option_count; i++) {
    const char *key = request->options[i].key;
    if (strcmp(key, "format") != 0 && owner_of(key) != format)
      return FID_FAIL(error, FID_BAD_INPUT, "option %s is for format=%s, and this is read as %s",
                      key, format_name(owner_of(key)), format_name(format));
  }
  return FID_OK;
}

static fid_status choose_format(key_reading *file, key_format *format, fid_error *error) {
  format_set formats;
  FID_TRY(formats_suggested(file->in, file->request, &formats, error));
  *format = (key_format)fid_lowest_one(formats);
  if (fid_popcount(formats) > 1) {
    FID_TRY(source_measure(file->in, file->request->memory_limit, error));
    FID_TRY(format_fitting(file->in, formats, format, error));
  }
  return check_options(file->request, *format, error);
}

static fid_status read_text(key_reading *file, fid_error *error) {
  const file_request *request = file->request;
  record_reader *reader;
  FID_TRY(records_attach(&reader, file->in, request, RECORDS_OF_NUMBERS, error));
  const fid_status status = integers_collect(
      reader, request, request->has_universe ? request->max_value : UINT64_MAX, &file->keys, error);
  snprintf(file->notice, sizeof file->notice, "%s", records_notice(reader));
  records_close(reader);
  return status;
}

/* The request's U wins over the file's, which wins over the largest key. */
static fid_status settle_universe(key_reading *file, fid_error *error) {
  const file_request *request = file->request;
  const uint64_t limit = fid_min(file->has_universe ? file->max_key : UINT64_MAX,
                                 request->has_universe ? request->max_value : UINT64_MAX);
  uint64_t largest = 0;
  for (uint64_t i = 0; i < file->keys.count; i++) {
    largest = fid_max(largest, file->keys.values[i]);
    if (largest > limit)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "key number %" PRIu64 ": %" PRIu64 " is outside the universe [0, %" PRIu64
                      ")",
                      i + 1, largest, limit + 1);
  }
  if (request->has_universe || !file->has_universe)
    file->max_key = request->has_universe ? request->max_value : largest;
  return FID_OK;
}

static void add_notice(dataset *data, const char *text) {
  const size_t used = strlen(data->notice);
  snprintf(data->notice + used, sizeof data->notice - used, "%s%s", used > 0 ? "; " : "", text);
}

/* With `expected`, disorder and repeats are in the format's nature and get no notice. */
static fid_status make_set(key_reading *file, bool expected, dataset *data, fid_error *error) {
  value_list *keys = &file->keys;
  const uint64_t found = keys->count;
  bool sorted = true;
  for (uint64_t i = 1; i < found && sorted; i++)
    sorted = keys->values[i - 1] <= keys->values[i];
  if (!sorted)
    sort_values(keys->values, found);
  keys->count = drop_repeats(keys->values, found);
  snprintf(data->notice, sizeof data->notice, "%s", file->notice);
  if (found == 0)
    add_notice(data, "it holds no keys");
  if (!sorted && !expected)
    add_notice(data, "sorted the keys, which were not in ascending order");
  if (keys->count < found && !expected) {
    char text[64];
    snprintf(text, sizeof text, "dropped %" PRIu64 " duplicate key%s", found - keys->count,
             found - keys->count > 1 ? "s" : "");
    add_notice(data, text);
  }
  data->input.n = keys->count;
  data->input.max_value = file->max_key;
  return value_list_give(keys, data, error);
}

static fid_status read_as(key_reading *file, key_format format, dataset *data, fid_error *error) {
  static key_reader *const readers[FORMAT_COUNT] = {
      [FORMAT_TEXT] = read_text,
      [FORMAT_SOSD64] = read_sosd64,
      [FORMAT_SOSD32] = read_sosd32,
      [FORMAT_DOCS] = read_docs,
      [FORMAT_INT_VECTOR] = read_int_vector,
      [FORMAT_BIT_VECTOR] = read_bit_vector,
      [FORMAT_FASTA] = read_fasta,
  };
  FID_TRY(readers[format](file, error));
  FID_TRY(settle_universe(file, error));
  return make_set(file, format == FORMAT_FASTA, data, error);
}

fid_status keys_read(const file_request *request, dataset *data, fid_error *error) {
  key_reading file = {.request = request, .keys.memory_limit = request->memory_limit};
  key_format format = FORMAT_TEXT;
  fid_status status = source_open(&file.in, request->path, request->memory_limit, error);
  if (status == FID_OK)
    status = choose_format(&file, &format, error);
  const bool names_itself = status == FID_OK && format == FORMAT_TEXT;
  if (status == FID_OK)
    status = read_as(&file, format, data, error);
  if (status != FID_OK && !names_itself)
    fid_add_context(error, "%.500s", request->path);
  free(file.keys.values);
  source_close(file.in);
  return status;
}
