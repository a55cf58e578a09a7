#include "datasets/formats/formats.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "common/io/codec.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "structures/components/bits/word.h"

#define ONLY(format) (1U << FORMAT_##format)
#define SOSD (ONLY(SOSD64) | ONLY(SOSD32))
#define SDSL (ONLY(INT_VECTOR) | ONLY(BIT_VECTOR))
#define BINARY (SOSD | SDSL | ONLY(DOCS))

/* Each format, then the families. */
static const char *const names[] = {
    "text",  "sosd64", "sosd32", "docs", "sdsl-int-vector", "sdsl-bit-vector",
    "fasta", "sosd",   "sdsl",   NULL};

const char *format_name(key_format format) {
  return names[format];
}

static format_set formats_for_path(const char *path) {
  static const struct {
    const char *suffix;
    format_set formats;
  } endings[] = {
      {"_uint64", ONLY(SOSD64)}, {"_uint32", ONLY(SOSD32)}, {".sosd", SOSD},
      {".docs", ONLY(DOCS)},     {".sdsl", SDSL},           {".bv", ONLY(BIT_VECTOR)},
      {".iv", ONLY(INT_VECTOR)}, {".fa", ONLY(FASTA)},      {".fna", ONLY(FASTA)},
      {".fasta", ONLY(FASTA)},
  };
  char plain[FILE_PATH_SIZE];
  snprintf(plain, sizeof plain, "%.*s", (int)codec_stem_length(path), path);
  for (size_t i = 0; i < FID_COUNT_OF(endings); i++)
    if (path_ends_with(plain, endings[i].suffix))
      return endings[i].formats;
  return ANY_FORMAT;
}

fid_status formats_named(const file_request *request, format_set *formats, fid_error *error) {
  const char *name = file_request_option(request, "format");
  *formats = formats_for_path(request->path);
  if (name == NULL)
    return FID_OK;
  size_t index;
  FID_TRY(fid_find_word(names, name, "format", &index, error));
  const format_set stated = index < FORMAT_COUNT    ? 1U << index
                            : index == FORMAT_COUNT ? SOSD
                                                    : SDSL;
  *formats = (stated & *formats) != 0 ? stated & *formats : stated;
  return FID_OK;
}

/* Eight characters make no plausible count, so zero bytes after them are damage to a text, which
 * its reader locates. No text has two bytes of 255 where a huge count does. */
static bool is_text(const uint8_t *bytes, size_t count) {
  size_t characters = 0;
  while (characters < fid_min(count, 8) &&
         (isprint(bytes[characters]) || isspace(bytes[characters])))
    characters++;
  if (characters == 8)
    return memcmp(bytes, "BZh", 3) != 0;
  return text_is_plausible(bytes, count) && !(count >= 8 && little_endian(bytes + 6, 2) == 0xffff);
}

fid_status formats_suggested(source *in, const file_request *request, format_set *formats,
                             fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(formats_named(request, formats, error));
  FID_TRY(source_peek(in, SOURCE_WINDOW, &bytes, &count, error));
  if (file_request_option(request, "format") != NULL || *formats == ONLY(FASTA))
    return FID_OK;
  if (is_text(bytes, count) && (count >= 8 || *formats == ANY_FORMAT))
    *formats = count > 0 && bytes[0] == '>' ? ONLY(FASTA) : ONLY(TEXT);
  else
    *formats &= BINARY;
  return FID_OK;
}

/* The first bytes of a file, and its size. */
typedef struct file_head {
  const uint8_t *bytes;
  size_t count;
  uint64_t size;
} file_head;

/* No binary format has a magic number, but each states its length. */
static format_set formats_of_this_size(file_head head) {
  const uint64_t stated = little_endian(head.bytes, 8), body = head.size - 8;
  const uint64_t packed = 8 * (stated / 64 + (stated % 64 != 0));
  const unsigned width = head.count > 8 ? head.bytes[8] : 0;
  format_set fits = 0;
  if (body % 8 == 0 && body / 8 == stated)
    fits |= ONLY(SOSD64);
  if (body % 4 == 0 && body / 4 == stated)
    fits |= ONLY(SOSD32);
  if (body == packed + 1 && width >= 1 && width <= 64 && stated % width == 0)
    fits |= ONLY(INT_VECTOR);
  if (body == packed && stated > 0 &&
      (stated > 2 || little_endian(head.bytes + 8, 8) >> stated == 0))
    fits |= ONLY(BIT_VECTOR);
  if (fits == 0 && (uint32_t)stated == 1 && stated > 1)
    fits |= ONLY(DOCS);
  return fits;
}

/* sdsl stores an int_vector<32> or <64> as it does a bit_vector. Bits that ascend word after word
 * are far more likely to be keys. */
static bool has_ascending_words(file_head head) {
  const size_t words = head.count / 8;
  for (size_t i = 2; i + 1 < words; i++)
    if (little_endian(head.bytes + 8 * i - 8, 8) >= little_endian(head.bytes + 8 * i, 8))
      return false;
  return words > 12 && little_endian(head.bytes, 8) % 32 == 0;
}

static fid_status explain_misfit(file_head head, fid_error *error) {
  static const char *const foreign[][2] = {
      {"\x1f\x8b\x08", "compressed with gzip; decompress it first"},
      {"\xfd\x37zXZ", "compressed with xz; decompress it first"},
      {"BZh", "compressed with bzip2; decompress it first"},
      {"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
      {"\xd0\xcf\x11\xe0", "a spreadsheet; save it as CSV"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(foreign); i++)
    if (memcmp(head.bytes, foreign[i][0], strlen(foreign[i][0])) == 0)
      return FID_FAIL(error, FID_BAD_INPUT, "it is %s", foreign[i][1]);
  return FID_FAIL(error, FID_BAD_INPUT,
                  "it is truncated, or in no known format: its header counts %" PRIu64
                  " keys (SOSD) or bits (sdsl), but %" PRIu64
                  " bytes follow; if it is text with zero bytes, add the option format=text to "
                  "find them",
                  little_endian(head.bytes, 8), head.size - 8);
}

fid_status format_fitting(source *in, format_set formats, key_format *format, fid_error *error) {
  file_head head = {.size = source_size(in)};
  FID_TRY(source_peek(in, SOURCE_WINDOW, &head.bytes, &head.count, error));
  if (head.count < 8)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: it ends after %zu bytes", head.count);
  const format_set fits = formats & formats_of_this_size(head);
  if (fits == 0)
    return explain_misfit(head, error);
  *format = (key_format)fid_lowest_one(fits);
  if (fid_popcount(fits) > 1 && fits != SOSD) /* both widths fit the empty set */
    return FID_FAIL(error, FID_BAD_INPUT, "it is ambiguous: add the option format=%s or format=%s",
                    names[*format], names[fid_floor_log2(fits)]);
  if (*format == FORMAT_BIT_VECTOR && has_ascending_words(head))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is ambiguous: add the option format=sdsl-bit-vector, or "
                    "format=sdsl-int-vector with width=32 or width=64");
  return FID_OK;
}
