/* Vectors stored by sdsl-lite. Each is a header, and then its bits in u64 words, lowest first.
 *
 *   version 2   u64 bits | u8 width, unless the type fixes it, as bit_vector does
 *   version 3   u64 (width << 56 | bits)
 *
 * An sd_vector is an Elias-Fano code, with select structures after it that are not read:
 *
 *   u64 U | u8 low width | int_vector of low parts | bit_vector of high parts, in unary */
#include <inttypes.h>

#include "datasets/formats/binary.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"
#include "structures/components/bits/word.h"

/* `width` is the one that the type fixes, or 0. */
static fid_status read_header(key_reading *file, uint64_t width, sdsl_header *header,
                              fid_error *error) {
  uint64_t word;
  FID_TRY(source_read_integer(file->in, 8, &word, error));
  *header = sdsl_header_of(word);
  if (header->width > 0 && width > 0 && header->width != width)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "its header gives the width %u, not %" PRIu64
                    "; format=sdsl goes by the header",
                    header->width, width);
  if (header->width == 0 && width == 0)
    FID_TRY(source_read_integer(file->in, 1, &width, error));
  header->width = header->width > 0 ? header->width : (unsigned)width;
  if (header->width == 0 || header->width > 64 || header->bits % header->width != 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%" PRIu64 " bits are no int_vector of width %u; if its type fixes the width, "
                    "give that as the option width",
                    header->bits, header->width);
  /* A sparse bit vector is mostly zeros, and `gen` writes one of up to 2^36 bits. */
  return binary_expect(file->in, fid_ceil_div(header->bits, 64), 8,
                       fid_max(file->request->memory_limit, UINT64_C(1) << 33), error);
}

static fid_status read_packed(key_reading *file, uint64_t fixed_width, fid_error *error) {
  sdsl_header header;
  FID_TRY(read_header(file, fixed_width, &header, error));
  const unsigned width = header.width;
  uint64_t count = header.bits / width;
  FID_TRY(value_list_check(&file->keys, count, error));
  fid_u128 pending = 0;
  for (unsigned held = 0; count > 0; count--, held -= width, pending >>= width) {
    if (held < width) {
      uint64_t word;
      FID_TRY(source_read_integer(file->in, 8, &word, error));
      pending |= (fid_u128)word << held;
      held += 64;
    }
    FID_TRY(value_list_add(&file->keys, (uint64_t)pending & fid_low_mask(width), error));
  }
  return FID_OK;
}

fid_status read_int_vector(key_reading *file, fid_error *error) {
  uint64_t width = 0;
  FID_TRY(file_request_integer(file->request, "width", 1, 64, &width, error));
  FID_TRY(read_packed(file, width, error));
  return binary_expect_end(file->in, error);
}

/* sdsl leaves whatever it likes in the bits past the end. */
static fid_status read_word(source *in, uint64_t left, uint64_t *word, fid_error *error) {
  FID_TRY(source_read_integer(in, 8, word, error));
  *word &= fid_low_mask((unsigned)fid_min(left, 64));
  return FID_OK;
}

fid_status read_bit_vector(key_reading *file, fid_error *error) {
  sdsl_header header;
  FID_TRY(read_header(file, 1, &header, error));
  FID_TRY(key_reading_set_universe(file, header.bits, error));
  for (uint64_t index = 0, word; index < fid_ceil_div(header.bits, 64); index++) {
    FID_TRY(read_word(file->in, header.bits - 64 * index, &word, error));
    FID_TRY(key_reading_add_word(file, word, error));
  }
  return binary_expect_end(file->in, error);
}

/* The one of rank i, at position p of the high bits, gives key i the high part p - i. */
fid_status read_sd_vector(key_reading *file, fid_error *error) {
  uint64_t universe, low_width, rank = 0;
  sdsl_header high;
  FID_TRY(source_read_integer(file->in, 8, &universe, error));
  FID_TRY(key_reading_set_universe(file, universe, error));
  FID_TRY(source_read_integer(file->in, 1, &low_width, error));
  FID_TRY(read_packed(file, 0, error));
  FID_TRY(read_header(file, 1, &high, error));
  bool agrees = low_width < 64;
  for (uint64_t index = 0, word; agrees && index < fid_ceil_div(high.bits, 64); index++) {
    FID_TRY(read_word(file->in, high.bits - 64 * index, &word, error));
    for (; agrees && word != 0; word &= word - 1, rank++) {
      const uint64_t part = 64 * index + fid_lowest_one(word) - rank;
      agrees = rank < file->keys.count && part <= file->max_key >> low_width &&
               file->keys.values[rank] >> low_width == 0;
      if (agrees)
        file->keys.values[rank] |= part << low_width;
    }
  }
  if (!agrees || rank != file->keys.count)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is damaged, or no sd_vector: its high and low parts disagree");
  return FID_OK;
}
