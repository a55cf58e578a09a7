/* The formats that are plain arrays.
 *
 *   raw              keys of 32 or 64 bits
 *   SOSD             u64 count | count keys of 32 or 64 bits
 *   ds2i/PISA .docs  u32 1, u32 U | u32 length, length u32 keys | more such lists */
#include "datasets/formats/binary.h"

#include <inttypes.h>

#include "common/arithmetic.h"
#include "datasets/formats/formats.h"
#include "datasets/formats/marks.h"

fid_status binary_expect(source *in, uint64_t count, unsigned size, uint64_t most_bytes,
                         fid_error *error) {
  const uint64_t left = source_size(in) - source_offset(in);
  if (count <= most_bytes / size)
    source_allow(in, fid_min(source_offset(in) + count * size, most_bytes));
  if (source_size(in) == SOURCE_SIZE_UNKNOWN || count <= left / size)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "it is %s: %" PRIu64 " words of %u bytes should follow byte %" PRIu64
                  ", and there is room for %" PRIu64,
                  count < BINARY_MOST_PLAUSIBLE ? "truncated" : "damaged, or in another format",
                  count, size, source_offset(in), left / size);
}

fid_status binary_expect_end(source *in, fid_error *error) {
  bool ended;
  FID_TRY(source_at_end(in, &ended, error));
  if (ended)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "it goes on after byte %" PRIu64
                  ", where its header says that it ends; is the format or key width right?",
                  source_offset(in));
}

/* Takes whole keys until `*count` reaches 0 or the file ends. With no list, passes over them. */
static fid_status take_keys(source *in, uint64_t *count, unsigned size, value_list *list,
                            fid_error *error) {
  for (uint64_t ready = 1; ready > 0; *count -= ready) {
    const uint8_t *bytes;
    size_t held;
    FID_TRY(source_peek(in, size, &bytes, &held, error));
    ready = fid_min(*count, held / size);
    for (uint64_t i = 0; list != NULL && i < ready; i++, bytes += size)
      FID_TRY(value_list_add(list, size == 8 ? little_endian(bytes, 8) : little_endian(bytes, 4),
                             error));
    source_consume(in, ready * size);
  }
  return FID_OK;
}

static fid_status read_array(key_reading *file, uint64_t count, unsigned size, bool keeps,
                             fid_error *error) {
  FID_TRY(binary_expect(file->in, count, size, keeps ? file->request->memory_limit : 0, error));
  if (keeps)
    FID_TRY(value_list_check(&file->keys, count, error));
  FID_TRY(take_keys(file->in, &count, size, keeps ? &file->keys : NULL, error));
  if (count > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it is truncated: the last %" PRIu64 " keys are missing",
                    count);
  return FID_OK;
}

static fid_status read_raw(key_reading *file, unsigned size, fid_error *error) {
  uint64_t count = UINT64_MAX;
  if (source_size(file->in) != SOURCE_SIZE_UNKNOWN)
    FID_TRY(value_list_check(&file->keys, source_size(file->in) / size, error));
  FID_TRY(take_keys(file->in, &count, size, &file->keys, error));
  if (source_size(file->in) % size != 0)
    return FID_FAIL(
        error, FID_BAD_INPUT,
        "its %" PRIu64
        " bytes are no multiple of %u; is the width of its keys right, and the file whole?",
        source_size(file->in), size);
  return FID_OK;
}

fid_status read_raw64(key_reading *file, fid_error *error) {
  return read_raw(file, 8, error);
}

fid_status read_raw32(key_reading *file, fid_error *error) {
  return read_raw(file, 4, error);
}

static fid_status read_sosd(key_reading *file, unsigned size, fid_error *error) {
  uint64_t count;
  FID_TRY(source_read_integer(file->in, 8, &count, error));
  FID_TRY(read_array(file, count, size, true, error));
  return binary_expect_end(file->in, error);
}

fid_status read_sosd64(key_reading *file, fid_error *error) {
  return read_sosd(file, 8, error);
}

fid_status read_sosd32(key_reading *file, fid_error *error) {
  return read_sosd(file, 4, error);
}

static fid_status read_docs_header(key_reading *file, fid_error *error) {
  uint64_t header;
  FID_TRY(source_read_integer(file->in, 8, &header, error));
  if ((uint32_t)header != 1)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it is not a .docs file: those start with 1 and the number of documents");
  return key_reading_set_universe(file, header >> 32, error);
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
    FID_TRY(read_array(file, length, 4, take, error));
  }
  if (lists == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it holds no list");
  if (wanted != longest && wanted >= lists)
    return FID_FAIL(error, FID_BAD_INPUT, "there is no list %" PRIu64 "; its lists are 0..%" PRIu64,
                    wanted, lists - 1);
  if (wanted == longest && lists > 1)
    notice_add(file->notice,
               "read list %" PRIu64 ", the longest of %" PRIu64
               " (the option list=N picks another)",
               chosen, lists);
  return FID_OK;
}
