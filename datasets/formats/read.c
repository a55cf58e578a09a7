/* Reading a file of integers: recognise its format, read it, and make a set of it if one is wanted.
 */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/records.h"
#include "common/sort.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/keys.h"

const char *const key_file_options[] = {"format", "list", "width",           "k", "chromosome",
                                        "array",  "type", TEXT_FILE_OPTIONS, NULL};

static const struct {
  key_reader *read;
  const char *options[16]; /* besides format and partial */
  bool names_the_file;
} readers[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {read_text, {"type", TEXT_FILE_OPTIONS}, true},
    [FORMAT_JSON] = {.read = read_json, .options = {"column", "type", "empty", "encoding"}},
    [FORMAT_NPY] = {.read = read_npy, .options = {"column", "type", "empty"}},
    [FORMAT_NPZ] = {.read = read_npz, .options = {"array", "column", "type", "empty"}},
    [FORMAT_RAW64] = {.read = read_raw64},
    [FORMAT_RAW32] = {.read = read_raw32},
    [FORMAT_SOSD64] = {.read = read_sosd64},
    [FORMAT_SOSD32] = {.read = read_sosd32},
    [FORMAT_INT_VECTOR] = {.read = read_int_vector, .options = {"width"}},
    [FORMAT_BED] = {read_bed, {"chromosome", "type", TEXT_FILE_OPTIONS}, true},
    [FORMAT_VCF] = {read_vcf, {"chromosome", "type", TEXT_FILE_OPTIONS}, true},
    [FORMAT_BIT_VECTOR] = {.read = read_bit_vector},
    [FORMAT_SD_VECTOR] = {.read = read_sd_vector},
    [FORMAT_BITS] = {.read = read_bits},
    [FORMAT_BWT] = {.read = read_bwt},
    [FORMAT_DOCS] = {.read = read_docs, .options = {"list"}},
    [FORMAT_ROARING32] = {.read = read_roaring32},
    [FORMAT_ROARING64] = {.read = read_roaring64},
    [FORMAT_SAVED] = {.read = read_saved},
    [FORMAT_FASTA] = {.read = read_fasta, .options = {"k"}},
    [FORMAT_FASTQ] = {.read = read_fasta, .options = {"k"}},
};

static bool takes_option(key_format format, const char *key) {
  for (size_t i = 0; i < FID_COUNT_OF(readers[0].options) && readers[format].options[i] != NULL;
       i++)
    if (strcmp(readers[format].options[i], key) == 0)
      return true;
  return strcmp(key, "format") == 0 || strcmp(key, "partial") == 0;
}

static fid_status check_format(const key_reading *file, key_format format, fid_error *error) {
  if (!file->wants_set && format >= FIRST_SET_FORMAT)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "format %s holds a set, and this problem needs a sequence",
                    format_name(format));
  for (size_t i = 0; i < file->request->option_count; i++) {
    const char *key = file->request->options[i].key;
    key_format owner = FORMAT_TEXT;
    while (owner + 1 < FORMAT_COUNT && !takes_option(owner, key))
      owner++;
    if (!takes_option(format, key))
      return FID_FAIL(error, FID_BAD_INPUT, "option %s is for format=%s, and this is read as %s",
                      key, format_name(owner), format_name(format));
  }
  return FID_OK;
}

/* The request's U wins over the file's, which wins over the largest key. */
static fid_status settle_universe(key_reading *file, fid_error *error) {
  const file_request *request = file->request;
  const uint64_t limit = fid_min(file->has_universe ? file->max_key : UINT64_MAX,
                                 request->has_universe ? request->max_value : UINT64_MAX);
  uint64_t largest = 0;
  if (file->holds_words)
    FID_TRY(key_reading_check_words(file, limit, error));
  for (uint64_t i = 0; !file->holds_words && i < file->keys.count; i++) {
    largest = fid_max(largest, file->keys.values[i]);
    if (largest > limit)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "%s number %" PRIu64 ": %" PRIu64 " is outside the universe [0, %" PRIu64 ")",
                      file->wants_set ? "key" : "entry", i + 1, largest, limit + 1);
  }
  if (request->has_universe || !file->has_universe)
    file->max_key = request->has_universe ? request->max_value : largest;
  return FID_OK;
}

/* With `expected`, disorder and repeats are in the format's nature and get no notice. */
static void make_set(key_reading *file, bool expected) {
  value_list *keys = &file->keys;
  const uint64_t found = keys->count;
  bool sorted = true;
  for (uint64_t i = 1; i < found && sorted; i++)
    sorted = keys->values[i - 1] <= keys->values[i];
  if (!sorted)
    sort_values(keys->values, found);
  keys->count = drop_repeats(keys->values, found);
  if (found == 0)
    notice_add(file->notice, "it holds no keys");
  if (!sorted && !expected)
    notice_add(file->notice, "sorted the keys, which were not in ascending order");
  if (keys->count < found && !expected)
    notice_add(file->notice, "dropped %" PRIu64 " duplicate key%s", found - keys->count,
               found - keys->count > 1 ? "s" : "");
}

static fid_status open_cells(key_reading *file, fid_error *error) {
  file->cells.keys = &file->keys;
  file->cells.notice = file->notice;
  return key_column_open(&file->cells, file->request, file->wants_set, error);
}

/* Sets `named` if the message of a failure names the file. */
static fid_status read_recognised(key_reading *file, key_format *tried, bool *named,
                                  fid_error *error) {
  key_format format;
  bool guessed = false;
  FID_TRY(format_recognise(file, &format, &guessed, error));
  *tried = format;
  FID_TRY(check_format(file, format, error));
  FID_TRY(open_cells(file, error));
  if (guessed)
    notice_add(file->notice,
               "guessed format=%s from its %s alone; give the format to confirm it, or "
               "format=raw32 or raw64 for keys without a header",
               format_name(format), format == FORMAT_DOCS ? "first word" : "size");
  fid_status status = readers[format].read(file, error);
  *named = status != FID_OK && readers[format].names_the_file;
  if (status == FID_OK)
    status = key_column_finish(&file->cells, error);
  if (status == FID_OK)
    status = settle_universe(file, error);
  if (status == FID_BAD_INPUT && guessed)
    fid_add_context(error,
                    "its format is not recognised for certain (for keys without a header, add "
                    "format=raw32 or raw64); as %s",
                    format_name(format));
  if (status == FID_OK && file->wants_set && !file->holds_words)
    make_set(file, format == FORMAT_FASTA || format == FORMAT_FASTQ);
  return status;
}

/* Whether the format that was asked for gives every string of bytes a meaning. */
static bool takes_any_bytes(const file_request *request) {
  const char *name = file_request_option(request, "format");
  return name != NULL && (strcmp(name, format_name(FORMAT_BITS)) == 0 ||
                          strcmp(name, format_name(FORMAT_BWT)) == 0);
}

/* A count can spell another format's signature, so that is believed only once reading has failed.
 */
static fid_status read_opened(key_reading *file, bool *named, fid_error *error) {
  key_format tried = FORMAT_COUNT;
  const fid_status status = read_recognised(file, &tried, named, error);
  const char *foreign =
      status == FID_BAD_INPUT || status == FID_NO_MEMORY ? misfit_describe(file->in, tried) : NULL;
  if (foreign == NULL || takes_any_bytes(file->request))
    return status;
  *named = false;
  return FID_FAIL(error, FID_BAD_INPUT, "it is %s", foreign);
}

static fid_status give(key_reading *file, dataset *data, fid_error *error) {
  if (!file->holds_words && file->word_count > 0 &&
      set_is_smaller_as_words(file->keys.count, file->max_key))
    FID_TRY(key_reading_hold_words(file, file->max_key / 64 + 1, error));
  if (file->holds_words)
    return key_reading_give_words(file, data, error);
  data->input.n = file->keys.count;
  data->input.max_value = file->max_key;
  FID_TRY(value_list_give(&file->keys, data, error));
  if (file->cells.map.type == KEY_INTEGER)
    return FID_OK;
  key_map *map = malloc(sizeof *map);
  if ((data->input.detail = map) == NULL)
    return out_of_memory(error);
  *map = file->cells.map;
  return FID_OK;
}

static fid_status read_integers(const file_request *request, bool wants_set, dataset *data,
                                fid_error *error) {
  key_reading file = {.request = request,
                      .keys.memory_limit = request->memory_limit,
                      .wants_set = wants_set,
                      .notice = data->notice};
  bool named = false;
  fid_status status = source_open_request(&file.in, request, data->notice, error);
  if (status == FID_OK)
    status = read_opened(&file, &named, error);
  if (status == FID_OK)
    status = give(&file, data, error);
  free(file.keys.values);
  source_close(file.in);
  return named ? status : file_blame(request->path, status, error);
}

fid_status keys_read(const file_request *request, dataset *data, fid_error *error) {
  return read_integers(request, true, data, error);
}

fid_status entries_read(const file_request *request, dataset *data, fid_error *error) {
  return read_integers(request, false, data, error);
}

fid_status cells_are_numpy(source *in, bool *is_numpy, fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(source_peek(in, SOURCE_WINDOW, &bytes, &count, error));
  const key_format format = format_of_cells(bytes, count);
  *is_numpy = format == FORMAT_NPY || format == FORMAT_NPZ;
  return FID_OK;
}

static fid_status visit_opened(key_reading *file, bool *is_structured, fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(source_peek(file->in, SOURCE_WINDOW, &bytes, &count, error));
  const key_format format = format_of_cells(bytes, count);
  *is_structured = format == FORMAT_JSON || format == FORMAT_NPY || format == FORMAT_NPZ;
  if (!*is_structured)
    return FID_OK;
  FID_TRY(open_cells(file, error));
  FID_TRY(readers[format].read(file, error));
  return key_column_finish(&file->cells, error);
}

fid_status cells_visit(const file_request *request, cell_visitor *visit, void *context,
                       char *notice, bool *is_structured, fid_error *error) {
  key_reading file = {.request = request,
                      .keys.memory_limit = request->memory_limit,
                      .cells = {.visit = visit, .visit_context = context},
                      .notice = notice};
  fid_status status = source_open_request(&file.in, request, notice, error);
  if (status == FID_OK)
    status = visit_opened(&file, is_structured, error);
  source_close(file.in);
  return file_blame(request->path, status, error);
}
