#include "problems/range_majority/symbols.h"

#include <inttypes.h>
#include <string.h>

#include "common/io/text.h"

static bool is_utf8(const char *token) {
  for (size_t at = 0, size, length = strlen(token); at < length; at += size)
    if ((size = text_character_size(token + at, length - at)) == 0)
      return false;
  return true;
}

fid_status reader_add_symbol(symbol_reader *reader, const char *token, fid_error *error) {
  if (reader->symbols.count == FID_MAJORITY_MAX_LENGTH)
    return FID_FAIL(error, FID_BAD_INPUT, "more than 2^30 symbols");
  const uint64_t unused = reader->names.count;
  uint64_t symbol;
  FID_TRY(name_table_add(&reader->names, token, &symbol, error));
  if (symbol == unused && strpbrk(token, "\r\n") != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "a token has a line break; is there a stray quote?");
  if (symbol == unused && !is_utf8(token) && strstr(reader->data->notice, "UTF-8") == NULL)
    DATASET_NOTICE(reader->data,
                   "the token at position %" PRIu64
                   " is not UTF-8 and is kept as bytes; name the encoding, as in encoding=latin1",
                   reader->symbols.count);
  return value_list_add(&reader->symbols, symbol, error);
}
