/* Writing files of integers. Each format's reader shows its layout. */
#include <inttypes.h>
#include <string.h>

#include "common/io/sink.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/keys.h"
#include "datasets/formats/marks.h"
#include "structures/components/bits/word.h"
#include "structures/core/set_form.h"

static void put_integer(FILE *out, uint64_t value, unsigned size) {
  for (unsigned i = 0; i < size; i++)
    putc_unlocked((uint8_t)(value >> (8 * i)), out);
}

static void put_keys(FILE *out, const fid_input *set, unsigned size) {
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk) && !ferror_unlocked(out);)
    put_integer(out, walk.key, size);
}

static void write_text(FILE *out, const void *context) {
  const fid_input *set = context;
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk) && !ferror_unlocked(out);)
    fprintf(out, "%" PRIu64 "\n", walk.key);
}

static void write_json(FILE *out, const void *context) {
  const fid_input *set = context;
  fputc('[', out);
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk) && !ferror_unlocked(out);)
    fprintf(out, "%s\n%" PRIu64, walk.left + 1 < set->n ? "," : "", walk.key);
  fputs("\n]\n", out);
}

static void write_raw64(FILE *out, const void *context) {
  put_keys(out, context, 8);
}

static void write_raw32(FILE *out, const void *context) {
  put_keys(out, context, 4);
}

/* The header is padded so that the keys start at byte 128. */
static void write_npy(FILE *out, const void *context) {
  enum { HEADER_LENGTH = 118 };
  const fid_input *set = context;
  char header[HEADER_LENGTH];
  snprintf(header, sizeof header,
           "{'descr': '<u8', 'fortran_order': False, 'shape': (%" PRIu64 ",), }", set->n);
  fputs(NPY_MAGIC, out);
  put_integer(out, 1, 2);
  put_integer(out, HEADER_LENGTH, 2);
  fprintf(out, "%-*s\n", HEADER_LENGTH - 1, header);
  put_keys(out, set, 8);
}

static void write_sosd64(FILE *out, const void *context) {
  const fid_input *set = context;
  put_integer(out, set->n, 8);
  put_keys(out, set, 8);
}

static void write_sosd32(FILE *out, const void *context) {
  const fid_input *set = context;
  put_integer(out, set->n, 8);
  put_keys(out, set, 4);
}

static void write_docs(FILE *out, const void *context) {
  const fid_input *set = context;
  put_integer(out, 1, 4);
  put_integer(out, set->max_value + 1, 4);
  put_integer(out, set->n, 4);
  put_keys(out, set, 4);
}

static void write_int_vector(FILE *out, const void *context) {
  const fid_input *set = context;
  const unsigned width = fid_bit_width(set->max_value | 1);
  put_integer(out, set->n * width, 8);
  put_integer(out, width, 1);
  fid_u128 pending = 0;
  unsigned held = 0;
  for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk) && !ferror_unlocked(out);) {
    pending |= (fid_u128)walk.key << held;
    for (held += width; held >= 64; held -= 64, pending >>= 64)
      put_integer(out, (uint64_t)pending, 8);
  }
  if (held > 0)
    put_integer(out, (uint64_t)pending, 8);
}

/* The last word is cut to `last_size` bytes. */
static void put_words(FILE *out, const fid_input *set, unsigned last_size) {
  const uint64_t *words = fid_set_words(set), count = fid_word_count(set);
  for (uint64_t index = 0, i = 0; index < count && !ferror_unlocked(out); index++) {
    uint64_t word = words != NULL ? words[index] : 0;
    for (; i < set->value_count && set->values[i] / 64 == index; i++)
      word |= UINT64_C(1) << set->values[i] % 64;
    put_integer(out, word, index + 1 < count ? 8 : last_size);
  }
}

static void write_bit_vector(FILE *out, const void *context) {
  const fid_input *set = context;
  put_integer(out, set->max_value + 1, 8);
  put_words(out, set, 8);
}

static void write_bits(FILE *out, const void *context) {
  const fid_input *set = context;
  put_words(out, set, (unsigned)(set->max_value % 64 / 8 + 1));
}

static const struct {
  sink_writer *write;
  uint64_t largest;     /* U - 1 */
  const char *universe; /* that limit in words */
} writers[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {write_text, UINT64_MAX, "2^64"},
    [FORMAT_JSON] = {write_json, UINT64_MAX, "2^64"},
    [FORMAT_NPY] = {write_npy, UINT64_MAX, "2^64"},
    [FORMAT_RAW64] = {write_raw64, UINT64_MAX, "2^64"},
    [FORMAT_RAW32] = {write_raw32, UINT32_MAX, "2^32"},
    [FORMAT_SOSD64] = {write_sosd64, UINT64_MAX, "2^64"},
    [FORMAT_SOSD32] = {write_sosd32, UINT32_MAX, "2^32"},
    [FORMAT_DOCS] = {write_docs, UINT32_MAX - 1, "2^32-1"},
    [FORMAT_INT_VECTOR] = {write_int_vector, UINT64_MAX, "2^64"},
    [FORMAT_BIT_VECTOR] = {write_bit_vector, (UINT64_C(1) << 36) - 1, "2^36"},
    [FORMAT_BITS] = {write_bits, (UINT64_C(1) << 36) - 1, "2^36"},
};

static fid_status choose_writer(const file_request *request, const fid_input *input, bool is_set,
                                sink_writer **writer, fid_error *error) {
  for (size_t i = 0; i < request->option_count; i++)
    if (strcmp(request->options[i].key, "format") != 0)
      return FID_FAIL(error, FID_BAD_INPUT, "option %s is for reading only",
                      request->options[i].key);
  format_set formats;
  FID_TRY(formats_named(request, &formats, error));
  const key_format format = (key_format)fid_lowest_one(formats);
  *writer = writers[format].write;
  if (format == FORMAT_SAVED)
    return FID_FAIL(error, FID_BAD_INPUT, "a saved set is written by fidbench build");
  if (*writer == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s is for reading only", format_name(format));
  if (!is_set && format >= FIRST_SET_FORMAT)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s holds a set, not a sequence",
                    format_name(format));
  if (input->max_value > writers[format].largest)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s holds a universe of at most %s",
                    format_name(format), writers[format].universe);
  return FID_OK;
}

static fid_status write_integers(const file_request *request, const fid_input *input, bool is_set,
                                 fid_error *error) {
  sink_writer *writer = NULL;
  FID_TRY(file_blame(request->path, choose_writer(request, input, is_set, &writer, error), error));
  return sink_write(request->path, writer, input, error);
}

fid_status keys_write(const file_request *request, const fid_input *input, fid_error *error) {
  return write_integers(request, input, true, error);
}

fid_status entries_write(const file_request *request, const fid_input *input, fid_error *error) {
  return write_integers(request, input, false, error);
}
