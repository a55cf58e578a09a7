/* format=string: each character of the text is a symbol, but line ends are not. */
#include <inttypes.h>
#include <string.h>

#include "common/io/text.h"
#include "common/suggest.h"
#include "problems/range_majority/formats.h"

/* Characters that would not show in an answer are named by their code. */
static fid_status add_line(symbol_reader *reader, const text_line *line, fid_error *error) {
  const unsigned char *text = (const unsigned char *)line->text;
  for (size_t at = 0, size; at < line->length; at += size) {
    if ((size = text_character_size(line->text + at, line->length - at)) == 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "byte %zu is not UTF-8; name the encoding, as in encoding=latin1", at + 1);
    char token[8] = "";
    memcpy(token, text + at, size);
    if (text[at] <= ' ' || text[at] == 0x7f || strcmp(token, "\u00a0") == 0)
      snprintf(token, sizeof token, "U+%04X", text[at + size - 1]);
    FID_TRY(reader_add_symbol(reader, token, error));
  }
  return FID_OK;
}

static fid_status add_lines(symbol_reader *reader, text_reader *text, fid_error *error) {
  uint64_t skip = 0;
  FID_TRY(file_request_integer(reader->request, "skip", 0, UINT64_MAX, &skip, error));
  for (;;) {
    text_line line;
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return FID_OK;
    const fid_status status = line.number > skip ? add_line(reader, &line, error) : FID_OK;
    if (status != FID_OK) {
      fid_add_context(error, "line %" PRIu64, line.number);
      return status;
    }
  }
}

fid_status read_characters(symbol_reader *reader, fid_error *error) {
  const file_request *request = reader->request;
  source *in;
  FID_TRY(source_open_request(&in, request, reader->data->notice, error));
  text_reader text;
  fid_status status = text_open(&text, in, file_request_option(request, "encoding"),
                                request->memory_limit / 4 + SOURCE_WINDOW, error);
  if (status == FID_OK)
    status = add_lines(reader, &text, error);
  text_close(&text);
  source_close(in);
  return status;
}
