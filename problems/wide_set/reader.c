/* A wide set from a file: a column of a table, the k-mers of a FASTA file, or each line's first
 * bytes.
 */
#include <inttypes.h>
#include <stdlib.h>

#include "common/io/text.h"
#include "datasets/formats/fasta.h"
#include "datasets/formats/keys.h"
#include "problems/wide_set/key_list.h"

const char *const wide_file_options[] = {"format",    "w",       "k",     "column",
                                         "delimiter", "header",  "skip",  "encoding",
                                         "empty",     "partial", "array", NULL};

/* The notations, in their order, and then these. */
enum { FORMAT_FASTA = NOTATION_COUNT, FORMAT_FASTQ, FORMAT_AUTO };
static const char *const FORMATS[] = {"hex",   "decimal", "ipv6",  "uuid", "kmers",
                                      "bytes", "fasta",   "fastq", "auto", NULL};

enum { USUAL_K = 63 };

typedef struct kmer_reading {
  key_list *keys;
  spelt_key window;
} kmer_reading;

static fid_status add_base(void *context, unsigned base, uint64_t run, fid_error *error) {
  kmer_reading *reading = context;
  spelt_key *window = &reading->window;
  key_append_digit(&window->key, 4, base);
  if (window->bits < FID_WIDE_MAX)
    window->key.limbs[window->bits / 64] &= fid_low_mask(window->bits % 64);
  for (unsigned i = window->bits / 64 + 1; i < FID_WIDE_LIMBS; i++)
    window->key.limbs[i] = 0;
  return 2 * run >= window->bits ? key_list_add(reading->keys, window, error) : FID_OK;
}

static fid_status read_kmers(key_list *keys, text_reader *text, fid_error *error) {
  wide_detail *detail = &keys->detail;
  detail->notation = NOTATION_KMERS;
  if (detail->kmer_length == 0)
    detail->kmer_length = detail->width > 0 ? (unsigned)detail->width / 2 - 1 : USUAL_K;
  keys->bits = 2 * detail->kmer_length;
  kmer_reading reading = {keys, {.bits = keys->bits}};
  return fasta_visit_bases(text, add_base, &reading, error);
}

static fid_status read_lines(key_list *keys, text_reader *text, fid_error *error) {
  const unsigned w = (unsigned)keys->detail.width;
  for (text_line line;;) {
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return FID_OK;
    if (line.length > 0)
      FID_TRY(key_list_add(keys, &(spelt_key){key_of_bytes(line.text, line.length, w), w}, error));
  }
}

static fid_status skip_lines(text_reader *text, const file_request *request, fid_error *error) {
  uint64_t skip = 0;
  FID_TRY(file_request_integer(request, "skip", 0, UINT64_MAX, &skip, error));
  for (text_line line = {.text = ""}; skip > 0 && line.text != NULL; skip--)
    FID_TRY(text_next_line(text, &line, error));
  return FID_OK;
}

static fid_status starts_a_sequence(text_reader *text, bool *starts, fid_error *error) {
  const text_mark mark = text_set_mark(text);
  text_line line;
  do
    FID_TRY(text_next_line(text, &line, error));
  while (line.text != NULL && line.length == 0);
  *starts = line.text != NULL && (line.text[0] == '>' || line.text[0] == '@');
  text_rewind(text, mark);
  return FID_OK;
}

/* Reads the formats that are not tables, and sets *is_table for the others. */
static fid_status read_plain(key_list *keys, text_reader *text, const file_request *request,
                             size_t format, bool *is_table, fid_error *error) {
  FID_TRY(skip_lines(text, request, error));
  bool is_fasta = format == FORMAT_FASTA || format == FORMAT_FASTQ;
  if (format == FORMAT_AUTO)
    FID_TRY(starts_a_sequence(text, &is_fasta, error));
  const bool has_column = file_request_option(request, "column") != NULL;
  *is_table = !is_fasta && (format != NOTATION_BYTES || has_column);
  if (*is_table)
    return FID_OK;
  if (has_column || file_request_option(request, "delimiter") != NULL ||
      file_request_option(request, "header") != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s",
                    is_fasta
                        ? "a FASTA file has no column, delimiter or header"
                        : "whole lines have no delimiter or header; add column=, or use skip=");
  return is_fasta ? read_kmers(keys, text, error) : read_lines(keys, text, error);
}

static fid_status apply_options(key_list *keys, const file_request *request, size_t *format,
                                fid_error *error) {
  wide_detail *detail = &keys->detail;
  uint64_t k = 0;
  if (request->has_universe)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "a wide set's universe is 2^w; leave the universe out, or add the option w");
  FID_TRY(file_request_choice(request, "format", FORMATS, format, error));
  FID_TRY(file_request_integer(request, "w", 0, UINT64_MAX, &detail->width, error));
  if (file_request_option(request, "w") != NULL && !fid_wide_is_width(detail->width))
    return FID_FAIL(error, FID_BAD_INPUT, "w is 16, 32, 64, 128 or 256, not %" PRIu64,
                    detail->width);
  FID_TRY(file_request_integer(request, "k", 1,
                               (detail->width > 0 ? detail->width : FID_WIDE_MAX) / 2, &k, error));
  detail->kmer_length = (unsigned)k;
  detail->notation = (key_notation)fid_min(*format, NOTATION_COUNT);
  if (*format == NOTATION_BYTES && detail->width == 0)
    detail->width = FID_WIDE_MAX;
  return FID_OK;
}

static fid_status read_keys(key_list *keys, const file_request *request, dataset *data,
                            fid_error *error) {
  size_t format = FORMAT_AUTO;
  source *in;
  FID_TRY(file_blame(request->path, apply_options(keys, request, &format, error), error));
  FID_TRY(file_blame(request->path, source_open_request(&in, request, data->notice, error), error));
  text_reader text = {0};
  bool is_table = false;
  fid_status status = cells_are_numpy(in, &is_table, error);
  if (status == FID_OK && !is_table)
    status = text_open(&text, in, file_request_option(request, "encoding"),
                       request->memory_limit / 4, error);
  if (status == FID_OK && !is_table)
    status = read_plain(keys, &text, request, format, &is_table, error);
  text_close(&text);
  source_close(in);
  FID_TRY(file_blame(request->path, status, error));
  if (is_table)
    FID_TRY(key_list_read_table(keys, request, data, error));
  if (keys->detail.notation != NOTATION_KMERS && keys->detail.kmer_length > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: the option k is for k-mers, which these are not",
                    request->path);
  return file_blame(request->path, key_list_give(keys, data, error), error);
}

fid_status wide_read(const file_request *request, dataset *data, fid_error *error) {
  key_list keys = {.limbs = {.memory_limit = request->memory_limit}};
  const fid_status status = read_keys(&keys, request, data, error);
  free(keys.limbs.values);
  return status;
}
