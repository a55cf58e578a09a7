#include "datasets/formats/formats.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/codec.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/marks.h"
#include "structures/core/archive.h"

#define ONLY(format) (1U << FORMAT_##format)
#define SOSD (ONLY(SOSD64) | ONLY(SOSD32))
#define SDSL (ONLY(INT_VECTOR) | ONLY(BIT_VECTOR) | ONLY(SD_VECTOR))
#define ROARING (ONLY(ROARING32) | ONLY(ROARING64))
#define TEXT_FORMATS (ONLY(TEXT) | ONLY(JSON) | ONLY(BED) | ONLY(VCF) | ONLY(FASTA) | ONLY(FASTQ))
#define BINARY (SOSD | SDSL | ROARING | ONLY(DOCS) | ONLY(SAVED) | ONLY(NPY) | ONLY(NPZ))

/* ---- Names ---- */

/* Each format, then the families. */
static const char *const names[] = {"text",
                                    "json",
                                    "npy",
                                    "npz",
                                    "raw64",
                                    "raw32",
                                    "sosd64",
                                    "sosd32",
                                    "sdsl-int-vector",
                                    "bed",
                                    "vcf",
                                    "sdsl-bit-vector",
                                    "sdsl-sd-vector",
                                    "bits",
                                    "bwt",
                                    "docs",
                                    "roaring32",
                                    "roaring64",
                                    "fasta",
                                    "fastq",
                                    "fid",
                                    "sosd",
                                    "sdsl",
                                    "roaring",
                                    NULL};
static const format_set families[] = {SOSD, SDSL, ROARING};

const char *format_name(key_format format) {
  return names[format];
}

bool format_is_text(key_format format) {
  return (1U << format & TEXT_FORMATS) != 0;
}

static format_set formats_for_path(const char *path) {
  static const struct {
    const char *suffix;
    format_set formats;
  } endings[] = {
      {"_uint64", ONLY(SOSD64)}, {"_uint32", ONLY(SOSD32)}, {".sosd", SOSD},
      {".docs", ONLY(DOCS)},     {".sdsl", SDSL},           {".bv", ONLY(BIT_VECTOR)},
      {".iv", ONLY(INT_VECTOR)}, {".fa", ONLY(FASTA)},      {".fna", ONLY(FASTA)},
      {".fasta", ONLY(FASTA)},   {".fq", ONLY(FASTQ)},      {".fastq", ONLY(FASTQ)},
      {".npy", ONLY(NPY)},       {".json", ONLY(JSON)},     {".roaring", ROARING},
      {".fid", ONLY(SAVED)},     {".bed", ONLY(BED)},       {".vcf", ONLY(VCF)},
      {".npz", ONLY(NPZ)},       {".bedGraph", ONLY(BED)},  {".narrowPeak", ONLY(BED)},
      {".broadPeak", ONLY(BED)},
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
  const format_set stated = index < FORMAT_COUNT ? 1U << index : families[index - FORMAT_COUNT];
  *formats = (stated & *formats) != 0 ? stated & *formats : stated;
  return FID_OK;
}

/* The first bytes of a file, and its size. */
typedef struct file_head {
  const uint8_t *bytes;
  size_t count;
  uint64_t size;
} file_head;

/* 0 past the end. */
static uint64_t integer_at(file_head head, size_t offset, unsigned width) {
  return offset + width <= head.count ? little_endian(head.bytes + offset, width) : 0;
}

/* ---- Text ---- */

/* Eight characters make no plausible count, so zero bytes after them are damage to a text, which
 * its reader locates. No text has two bytes of 255 where a huge count does. */
static bool is_text(file_head head) {
  size_t characters = 0;
  while (characters < fid_min(head.count, 8) &&
         (isprint(head.bytes[characters]) || isspace(head.bytes[characters])))
    characters++;
  return characters == 8 ||
         (text_is_plausible(head.bytes, head.count) && integer_at(head, 6, 2) != 0xffff);
}

/* A genome browser's line, an interval on a chromosome that is named as UCSC names them, or one on
 * any chromosome with a name, a score, a strand and a thick part. */
static bool starts_as_bed(const char *text) {
  while (*text == '#')
    text += strcspn(text, "\r\n") + strspn(text + strcspn(text, "\r\n"), " \t\r\n");
  int track = 0, browser = 0, interval = 0;
  sscanf(text, "track%*[ \t]%*[a-zA-Z]=%n", &track);
  sscanf(text, "browser%*[ \t]position%n", &browser);
  if (strncmp(text, "chr", 3) == 0 && strchr("0123456789IMUVWXYZ", text[3]) != NULL)
    sscanf(text, "%*[^ \t\r\n,;]%*[ \t]%*[0-9]%*[ \t]%*[0-9]%n", &interval);
  char line[256] = "";
  sscanf(text, "%255[^\r\n]", line);
  sscanf(line, "%*[^ \t,;] %*[0-9] %*[0-9] %*s %*[0-9] %*1[-+.]%*[ \t]%*[0-9] %*[0-9]%n",
         &interval);
  return track + browser + interval > 0;
}

/* Keeping only the ASCII bytes does for decoding here. */
static key_format text_format(file_head head, format_set named) {
  char ascii[4096] = "";
  for (size_t i = 0, used = 0; i < head.count && used + 1 < sizeof ascii; i++)
    if (head.bytes[i] > 0 && head.bytes[i] < 0x80)
      ascii[used++] = (char)head.bytes[i];
  const char *text = ascii + strspn(ascii, " \t\r\n");
  int json = 0, fastq = 0;
  sscanf(text, text[0] == '{' ? "{ \"%n" : "[ %*1[]0-9\"[{-]%n", &json);
  sscanf(text, "[ null%n", &json);
  sscanf(text, "[ NaN%n", &json);
  sscanf(text, "@%*[^\r\n] %*[ACGTUNacgtun.]%n", &fastq);
  if (text[0] == '>' || named == ONLY(FASTA))
    return FORMAT_FASTA;
  if ((fastq > 0 && strchr("\r\n", text[fastq]) != NULL) || named == ONLY(FASTQ))
    return FORMAT_FASTQ;
  if (strncmp(text, "##fileformat=VCF", 16) == 0 || named == ONLY(VCF))
    return FORMAT_VCF;
  if (json > 0 || (named == ONLY(JSON) && strpbrk(text, "[{") != NULL))
    return FORMAT_JSON;
  return named == ONLY(BED) || starts_as_bed(text) ? FORMAT_BED : FORMAT_TEXT;
}

/* ---- Binary formats ---- */

/* A zip archive whose first member is named as a NumPy array is. */
static bool starts_as_npz(file_head head) {
  enum { NAME_LENGTH = 26, NAME = 30 };
  const size_t end = NAME + integer_at(head, NAME_LENGTH, 2);
  return end <= head.count && memcmp(head.bytes, "PK\3\4", 4) == 0 &&
         memcmp(head.bytes + end - 4, ".npy", 4) == 0;
}

/* These have no magic number, but each states its length. */
static format_set formats_of_this_size(file_head head) {
  const uint64_t stated = integer_at(head, 0, 8), body = head.size - 8;
  const sdsl_header vector = sdsl_header_of(stated);
  const uint64_t packed = 8 * fid_ceil_div(vector.bits, 64), width = integer_at(head, 8, 1);
  if (head.size == SOURCE_SIZE_UNKNOWN)
    return 0;
  if (vector.width > 0)
    return body != packed || vector.bits % vector.width != 0 ? 0
           : vector.width == 1                               ? ONLY(BIT_VECTOR)
                                                             : ONLY(INT_VECTOR);
  format_set fits = 0;
  if (body % 8 == 0 && body / 8 == stated)
    fits |= ONLY(SOSD64);
  if (body % 4 == 0 && body / 4 == stated && stated > 0)
    fits |= ONLY(SOSD32);
  if (body == packed + 1 && width >= 1 && width <= 64 && stated % width == 0)
    fits |= ONLY(INT_VECTOR);
  if (body == packed && stated > 0 && (stated > 2 || integer_at(head, 8, 8) >> stated == 0))
    fits |= ONLY(BIT_VECTOR);
  return fits;
}

/* These have marks of their own, though none so long that a count could not spell it. */
static format_set formats_with_this_start(file_head head) {
  const uint64_t low_width = integer_at(head, 8, 1);
  const sdsl_header low = sdsl_header_of(integer_at(head, 9, 8));
  if (roaring_is_cookie(integer_at(head, 0, 4)) &&
      integer_at(head, 0, 8) != ROARING_COOKIE_WITH_RUNS)
    return ONLY(ROARING32);
  if (integer_at(head, 4, 4) == 0 && roaring_is_cookie(integer_at(head, 12, 4)))
    return ONLY(ROARING64);
  if (low_width >= 1 && low_width < 64 && low.bits % low_width == 0 &&
      low.bits / low_width <= integer_at(head, 0, 8) &&
      low_width == (low.width > 0 ? low.width : integer_at(head, 17, 1)))
    return ONLY(SD_VECTOR);
  return integer_at(head, 0, 4) == 1 && integer_at(head, 4, 4) > 0 ? ONLY(DOCS) : 0;
}

/* Whether the integers after the first eight bytes never descend. */
static bool ascends(file_head head, unsigned width) {
  for (size_t at = 8 + width; at + width <= head.count; at += width)
    if (integer_at(head, at - width, width) > integer_at(head, at, width))
      return false;
  return true;
}

/* Half of a file of 64-bit keys has the size of a whole one of 32. */
bool sosd_is_half_of_64(const uint8_t *bytes, size_t count) {
  const file_head head = {.bytes = bytes, .count = count};
  bool high_halves_are_zero = true;
  for (size_t at = 12; at < head.count; at += 8)
    high_halves_are_zero &= integer_at(head, at, 4) == 0;
  return !ascends(head, 4) && (high_halves_are_zero || ascends(head, 8));
}

/* sdsl-lite 2 stores an int_vector<32> or <64> as it does a bit_vector. Bits that ascend word after
 * word are far more likely to be keys. */
static bool has_ascending_words(file_head head) {
  const uint64_t stated = integer_at(head, 0, 8);
  const size_t words = head.count / 8;
  for (size_t i = 2; i + 1 < words; i++)
    if (integer_at(head, 8 * i - 8, 8) >= integer_at(head, 8 * i, 8))
      return false;
  return words > 12 && stated % 32 == 0 && sdsl_header_of(stated).width == 0;
}

/* The largest size that the header allows in any format, among files that the limit can hold. */
static uint64_t largest_size(file_head head, uint64_t memory_limit) {
  const uint64_t stated = integer_at(head, 0, 8), packed = sdsl_header_of(stated).bits / 8;
  return 17 + (stated <= memory_limit / 8 ? 8 * stated : packed <= memory_limit ? packed : 0);
}

static fid_status explain_misfit(file_head head, format_set formats, uint64_t memory_limit,
                                 fid_error *error) {
  const uint64_t stated = integer_at(head, 0, 8);
  char as_sosd[200] = "";
  if (head.size == SOURCE_SIZE_UNKNOWN && stated > memory_limit / 8 && stated >> 40 == 0)
    snprintf(as_sosd, sizeof as_sosd, "; as SOSD, its %" PRIu64 " keys would pass the memory limit",
             stated);
  else if (head.size != SOURCE_SIZE_UNKNOWN && (stated >> 40 == 0 || formats != BINARY))
    snprintf(as_sosd, sizeof as_sosd,
             "; a SOSD or sdsl header would count %" PRIu64 " keys or bits, but %" PRIu64
             " bytes follow",
             stated, head.size - 8);
  const sdsl_header vector = sdsl_header_of(stated);
  const bool is_short =
      head.size != SOURCE_SIZE_UNKNOWN &&
      (formats & SOSD ? stated < BINARY_MOST_PLAUSIBLE && head.size - 8 < 8 * stated
                      : (formats & SDSL) && vector.bits < BINARY_MOST_PLAUSIBLE &&
                            head.size <= 8 + 8 * fid_ceil_div(vector.bits, 64));
  if (formats != BINARY)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is %snot in the format that its name or option gives%s",
                    is_short ? "truncated, or " : "", formats == ROARING ? "" : as_sosd);
  return FID_FAIL(error, FID_BAD_INPUT,
                  "its format is not recognised%s. For keys without a header, add the option "
                  "format=raw32 or format=raw64; for a bare bit vector, format=bits; for text with "
                  "zero bytes, format=text finds them",
                  as_sosd);
}

static fid_status choose_binary(key_reading *file, file_head head, format_set formats,
                                key_format *format, bool *guessed, fid_error *error) {
  const uint64_t memory_limit = file->request->memory_limit;
  if (head.count < 8)
    return FID_FAIL(error, FID_BAD_INPUT, "it is %s: it ends after %zu bytes",
                    formats == BINARY ? "in no format that is recognised" : "truncated",
                    head.count);
  FID_TRY(source_measure(file->in, largest_size(head, memory_limit), error));
  FID_TRY(source_peek(file->in, SOURCE_WINDOW, &head.bytes, &head.count, error));
  head.size = source_size(file->in);
  format_set fits = formats & formats_of_this_size(head);
  *guessed = fits != 0 && head.size > 8;
  if (fits == 0 && (fits = formats & formats_with_this_start(head)) == 0)
    return explain_misfit(head, formats, memory_limit, error);
  *format = (key_format)fid_lowest_one(fits);
  *guessed |= *format == FORMAT_DOCS;
  if (fid_popcount(fits) > 1)
    return FID_FAIL(error, FID_BAD_INPUT, "it is ambiguous: add the option format=%s or format=%s",
                    names[*format], names[fid_floor_log2(fits)]);
  if (*format == FORMAT_BIT_VECTOR && has_ascending_words(head))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is ambiguous: add the option format=sdsl-bit-vector, format=raw64, or "
                    "format=sdsl-int-vector with width=32 or width=64");
  if (*format == FORMAT_SOSD32 && sosd_is_half_of_64(head.bytes, head.count))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is probably truncated: it has half of its %" PRIu64 " keys of 64 bits. If "
                    "they are unsorted keys of 32 bits, add the option format=sosd32",
                    integer_at(head, 0, 8));
  return FID_OK;
}

key_format format_of_cells(const uint8_t *bytes, size_t count) {
  const file_head head = {.bytes = bytes, .count = count};
  if (count >= strlen(NPY_MAGIC) && memcmp(bytes, NPY_MAGIC, strlen(NPY_MAGIC)) == 0)
    return FORMAT_NPY;
  return starts_as_npz(head) ? FORMAT_NPZ : text_format(head, ANY_FORMAT);
}

fid_status format_recognise(key_reading *file, key_format *format, bool *guessed,
                            fid_error *error) {
  format_set formats;
  file_head head = {0};
  FID_TRY(formats_named(file->request, &formats, error));
  FID_TRY(source_peek(file->in, SOURCE_WINDOW, &head.bytes, &head.count, error));
  if (file_request_option(file->request, "format") == NULL) {
    const key_format by_start = format_of_cells(head.bytes, head.count);
    const bool has_chromosomes = file_request_option(file->request, "chromosome") != NULL;
    if (by_start == FORMAT_NPY || by_start == FORMAT_NPZ)
      formats = 1U << by_start;
    else if (head.count >= FID_SIGNATURE_BYTES &&
             memcmp(head.bytes, FID_FILE_SIGNATURE, FID_SIGNATURE_BYTES) == 0)
      formats = ONLY(SAVED);
    else if (is_text(head) && (head.count >= 8 || (formats & ~BINARY) != 0))
      formats =
          1U << text_format(head, has_chromosomes && formats == ANY_FORMAT ? ONLY(BED) : formats);
    else if ((formats & ~BINARY) != 0)
      formats = BINARY;
  }
  *format = (key_format)fid_lowest_one(formats);
  return fid_popcount(formats) > 1 ? choose_binary(file, head, formats, format, guessed, error)
                                   : FID_OK;
}
