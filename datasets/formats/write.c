/* Writing key files. binary.c shows the layouts. */
#include <inttypes.h>
#include <string.h>

#include "common/io/sink.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/keys.h"
#include "structures/components/bits/word.h"

static void put_integer(FILE *out, uint64_t value, unsigned size) {
  for (unsigned i = 0; i < size; i++)
    putc_unlocked((uint8_t)(value >> (8 * i)), out);
}

static void put_keys(FILE *out, const fid_input *set, unsigned size) {
  for (uint64_t i = 0; i < set->n && !ferror_unlocked(out); i++)
    put_integer(out, set->values[i], size);
}

static void write_text(FILE *out, const void *context) {
  const fid_input *set = context;
  for (uint64_t i = 0; i < set->n && !ferror_unlocked(out); i++)
    fprintf(out, "%" PRIu64 "\n", set->values[i]);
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
  for (uint64_t i = 0; i < set->n && !ferror_unlocked(out); i++) {
    pending |= (fid_u128)set->values[i] << held;
    for (held += width; held >= 64; held -= 64, pending >>= 64)
      put_integer(out, (uint64_t)pending, 8);
  }
  if (held > 0)
    put_integer(out, (uint64_t)pending, 8);
}

static void write_bit_vector(FILE *out, const void *context) {
  const fid_input *set = context;
  put_integer(out, set->max_value + 1, 8);
  for (uint64_t index = 0, i = 0; index <= set->max_value / 64 && !ferror_unlocked(out); index++) {
    uint64_t word = 0;
    for (; i < set->n && set->values[i] / 64 == index; i++)
      word |= UINT64_C(1) << set->values[i] % 64;
    put_integer(out, word, 8);
  }
}

static const struct {
  sink_writer *write;
  uint64_t largest;     /* U - 1 */
  const char *universe; /* that limit in words */
} writers[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {write_text, UINT64_MAX, "2^64"},
    [FORMAT_SOSD64] = {write_sosd64, UINT64_MAX, "2^64"},
    [FORMAT_SOSD32] = {write_sosd32, UINT32_MAX, "2^32"},
    [FORMAT_DOCS] = {write_docs, UINT32_MAX - 1, "2^32-1"},
    [FORMAT_INT_VECTOR] = {write_int_vector, UINT64_MAX, "2^64"},
    [FORMAT_BIT_VECTOR] = {write_bit_vector, (UINT64_C(1) << 36) - 1, "2^36"},
};

static fid_status choose_writer(const file_request *request, const fid_input *input,
                                sink_writer **writer, fid_error *error) {
  for (size_t i = 0; i < request->option_count; i++)
    if (strcmp(request->options[i].key, "format") != 0)
      return FID_FAIL(error, FID_BAD_INPUT, "option %s is for reading only",
                      request->options[i].key);
  format_set formats;
  FID_TRY(formats_named(request, &formats, error));
  const key_format format = (key_format)fid_lowest_one(formats);
  *writer = writers[format].write;
  if (*writer == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s is for reading only", format_name(format));
  if (input->max_value > writers[format].largest)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s holds a universe of at most %s",
                    format_name(format), writers[format].universe);
  return FID_OK;
}

fid_status keys_write(const file_request *request, const fid_input *input, fid_error *error) {
  sink_writer *writer;
  if (choose_writer(request, input, &writer, error) == FID_OK)
    return sink_write(request->path, writer, input, error);
  fid_add_context(error, "%.500s", request->path);
  return FID_BAD_INPUT;
}
