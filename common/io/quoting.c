/* Whether a tab-separated file has quoting. The format has none, but spreadsheets and R add that of
 * RFC 4180, so a file is taken to have it if every quote in it follows those rules. Within a field,
 * R writes \" in place of a doubled quote. */
#include <string.h>

#include "common/io/record_reader.h"

typedef struct quote_survey {
  bool is_open;     /* inside a quoted field */
  bool has_stray;   /* a quote that neither opens, closes nor is doubled */
  bool in_span;     /* the record has gone past its first line */
  size_t span_tabs; /* that each of its lines has; 0 if they differ */
  size_t even_tabs; /* the same of the latest record that spanned lines with as many on each */
  size_t row_tabs;  /* of the latest record of one line that had any */
} quote_survey;

static void follow_quotes(quote_survey *seen, const text_line *line) {
  bool at_field_start = !seen->is_open;
  for (const char *at = line->text, *end = at + line->length; at < end; at++) {
    if (*at != '"') {
      at_field_start = !seen->is_open && (*at == '\t' || (*at == ' ' && at_field_start));
    } else if (!seen->is_open) {
      seen->has_stray |= !at_field_start;
      seen->is_open = true;
    } else if (at[1] == '"') {
      at++;
    } else {
      const char *next = at + 1 + strspn(at + 1, " ");
      seen->is_open = next < end && *next != '\t';
      seen->has_stray |= seen->is_open && (at == line->text || at[-1] != '\\');
      at_field_start = false;
    }
  }
}

/* Two stray quotes can pass for a field that spans lines, but those lines are each a whole row. */
static void survey_line(quote_survey *seen, const text_line *line, bool has_quoting) {
  size_t tabs = 0;
  for (size_t at = 0; at < line->length; at++)
    tabs += line->text[at] == '\t';
  seen->span_tabs = !seen->in_span || tabs == seen->span_tabs ? tabs : 0;
  if (has_quoting)
    follow_quotes(seen, line);
  if (!seen->is_open && seen->span_tabs > 0)
    *(seen->in_span ? &seen->even_tabs : &seen->row_tabs) = tabs;
  seen->has_stray |= seen->even_tabs > 0 && seen->even_tabs == seen->row_tabs;
  seen->in_span = seen->is_open;
}

static fid_status survey(const record_reader *reader, text_reader *text, uint64_t first_line,
                         bool *quoted, fid_error *error) {
  quote_survey seen = {0};
  for (text_line line = {.text = ""}; line.text != NULL && !seen.has_stray;) {
    FID_TRY(text_next_line(text, &line, error));
    if (line.text != NULL && (seen.is_open || !fields_is_comment(reader, &line)))
      survey_line(&seen, &line, line.number >= first_line);
  }
  const bool has_only_even_spans = seen.even_tabs > 0 && seen.row_tabs == 0;
  *quoted = !seen.has_stray && !seen.is_open && !has_only_even_spans;
  return FID_OK;
}

fid_status quoting_decide(record_reader *reader, uint64_t first_line, fid_error *error) {
  source *in;
  text_reader text;
  bool quoted = false;
  FID_TRY(source_open_request(&in, reader->request, reader->notice, error));
  fid_status status = text_open(&text, in, file_request_option(reader->request, "encoding"),
                                reader->text.longest_line, error);
  if (status == FID_OK)
    status = survey(reader, &text, first_line, &quoted, error);
  text_close(&text);
  source_close(in);
  reader->quoting = quoted ? QUOTES_ENCLOSE : QUOTES_ARE_TEXT;
  return status;
}
