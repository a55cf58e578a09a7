/* The binary formats, all little-endian. A stated length is checked against the file's size, where
 * that is known, and against the memory limit; memory is then taken only as keys arrive.
 *
 *   SOSD             u64 count | count keys of 32 or 64 bits
 *   ds2i/PISA .docs  u32 1, u32 U | u32 length, length u32 keys | more such lists
 *   sdsl bit_vector  u64 U | bits in u64 words, lowest first
 *   sdsl int_vector  u64 bits | u8 width, unless the type fixes it | keys packed in u64 words */
#include <inttypes.h>

#include "datasets/formats/formats.h"
#include "structures/components/bits/word.h"

static fid_status expect_items(const source *in, uint64_t count, unsigned size, const char *items,
                               fid_error *error) {
  const uint64_t left = source_size(in) - source_offset(in);
  if (source_size(in) == SOURCE_SIZE_UNKNOWN || count <= left / size)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "it is truncated: %" PRIu64 " %s of %u bytes should follow byte %" PRIu64
                  ", and there is room for %" PRIu64,
                  count, items, size, source_offset(in), left / size);
}

static fid_status expect_end(source *in, fid_error *error) {
  bool ended;
  FID_TRY(source_at_end(in, &ended, error));
  if (ended)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "it goes on after byte %" PRIu64
                  ", where its header says that it ends; is the format or key width right?",
                  source_offset(in));
}

/* With no list, passes over the keys. */
static fid_status read_array(source *in, uint64_t count, unsigned size, value_list *list,
                             fid_error *error) {
  FID_TRY(expect_items(in, count, size, "keys", error));
  if (list != NULL)
    FID_TRY(value_list_check(list, count, error));
  while (count > 0) {
    const uint8_t *bytes;
    size_t held;
    FID_TRY(source_peek(in, size, &bytes, &held, error));
    const uint64_t ready = fid_min(count, held / size);
    if (ready == 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "it is truncated: the last %" PRIu64 " keys are missing", count);
    for (uint64_t i = 0; list != NULL && i < ready; i++, bytes += size)
      FID_TRY(value_list_add(list, size == 8 ? little_endian(bytes, 8) : little_endian(bytes, 4),
                             error));
    source_consume(in, ready * size);
    count -= ready;
  }
  return FID_OK;
}

static fid_status read_sosd(key_reading *file, unsigned size, fid_error *error) {
  uint64_t count;
  FID_TRY(source_read_integer(file->in, 8, &count, error));
  FID_TRY(read_array(file->in, count, size, &file->keys, error));
  return expect_end(file->in, error);
}

fid_status read_sosd64(key_reading *file, fid_error *error) {
  return read_sosd(file, 8, error);
}

fid_status read_sosd32(key_reading *file, fid_error *error) {
  return read_sosd(file, 4, error);
}

static fid_status set_universe(key_reading *file, uint64_t universe, fid_error *error) {
  file->has_universe = true;
  file->max_key = universe - 1;
  return universe > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "its universe is empty");
}

static fid_status read_docs_header(key_reading *file, fid_error *error) {
  uint64_t header;
  FID_TRY(source_read_integer(file->in, 8, &header, error));
  if ((uint32_t)header != 1)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is not a .docs file: those start with 1 and the number of documents");
  return set_universe(file, header >> 32, error);
}

/* Reads the list that the option names and stops there, or else keeps the longest so far. */
fid_status read_docs(key_reading *file, fid_error *error) {
  const uint64_t longest = UINT64_MAX;
  uint64_t wanted = longest, lists = 0, chosen = 0;
  FID_TRY(file_request_integer(file->request, "list", 0, longest - 1, &wanted, error));
  FID_TRY(read_docs_header(file, error));
  for (bool ended = false; lists <= wanted; lists++) {
    uint64_t length;
    FID_TRY(source_at_end(file->in, &ended, error));
    if (ended)
      break;
    FID_TRY(source_read_integer(file->in, 4, &length, error));
    const bool take = wanted == longest ? length > file->keys.count : lists == wanted;
    if (take) {
      file->keys.count = 0;
      chosen = lists;
    }
    FID_TRY(read_array(file->in, length, 4, take ? &file->keys : NULL, error));
  }
  if (lists == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: it holds no list");
  if (wanted != longest && wanted >= lists)
    return FID_FAIL(error, FID_BAD_INPUT, "there is no list %" PRIu64 "; its lists are 0..%" PRIu64,
                    wanted, lists - 1);
  if (wanted == longest && lists > 1)
    snprintf(file->notice, sizeof file->notice,
             "read list %" PRIu64 ", the longest of %" PRIu64 " (the option list=N picks another)",
             chosen, lists);
  return FID_OK;
}

static fid_status expect_bits(const source *in, uint64_t bits, fid_error *error) {
  return expect_items(in, bits / 64 + (bits % 64 != 0), 8, "words", error);
}

/* sdsl leaves whatever it likes in the bits past the end. */
fid_status read_bit_vector(key_reading *file, fid_error *error) {
  uint64_t length, word;
  FID_TRY(source_read_integer(file->in, 8, &length, error));
  FID_TRY(set_universe(file, length, error));
  FID_TRY(expect_bits(file->in, length, error));
  for (uint64_t start = 0, bits; start < length; start += bits) {
    bits = fid_min(length - start, 64);
    FID_TRY(source_read_integer(file->in, 8, &word, error));
    for (word &= fid_low_mask((unsigned)bits); word != 0; word &= word - 1)
      FID_TRY(value_list_add(&file->keys, start + fid_lowest_one(word), error));
  }
  return expect_end(file->in, error);
}

static fid_status unpack(key_reading *file, uint64_t count, unsigned width, fid_error *error) {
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
  uint64_t bits, width = 0;
  FID_TRY(file_request_integer(file->request, "width", 1, 64, &width, error));
  FID_TRY(source_read_integer(file->in, 8, &bits, error));
  if (width == 0)
    FID_TRY(source_read_integer(file->in, 1, &width, error));
  if (width == 0 || width > 64 || bits % width != 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%" PRIu64 " bits are no int_vector of width %" PRIu64
                    "; if its type fixes the width, give that as the option width",
                    bits, width);
  FID_TRY(expect_bits(file->in, bits, error));
  FID_TRY(value_list_check(&file->keys, bits / width, error));
  FID_TRY(unpack(file, bits / width, (unsigned)width, error));
  return expect_end(file->in, error);
}
