/* The k-mers of a FASTA or FASTQ file as keys of 2k bits: A, C, G and T (or U) are 0 to 3, and the
 * first base is the highest. No k-mer spans two sequences or an unknown base such as N. */
#include "datasets/formats/fasta.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "datasets/formats/formats.h"
#include "structures/components/bits/word.h"

static fid_status visit_line(const text_line *line, uint64_t *run, base_visitor *visit,
                             void *context, fid_error *error) {
  static const char bases[] = "ACGTU";
  for (size_t i = 0; i < line->length; i++) {
    const int symbol = toupper((unsigned char)line->text[i]);
    const char *base = strchr(bases, symbol);
    if (base != NULL)
      FID_TRY(visit(context, (unsigned)fid_min((uint64_t)(base - bases), 3), ++*run, error));
    else if (strchr("NRYKMSWBDHVX-.*", symbol) != NULL)
      *run = 0;
    else if (!isblank(symbol))
      return FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": '%s' is not a nucleotide code",
                      line->number, text_show((const char[]){line->text[i], '\0'}).text);
  }
  return FID_OK;
}

/* The rest of a FASTQ read, after its name. Qualities may start with @ or +, so only their number
 * shows where they end. */
static fid_status visit_read(text_reader *text, base_visitor *visit, void *context,
                             fid_error *error) {
  const uint64_t start = text->lines;
  uint64_t run = 0, bases = 0, qualities = 0;
  for (bool in_qualities = false; !in_qualities || qualities < bases;) {
    text_line line;
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "it is truncated: the read on line %" PRIu64 " has no end", start);
    if (in_qualities) {
      qualities += line.length;
    } else if (!(in_qualities = line.text[0] == '+')) {
      FID_TRY(visit_line(&line, &run, visit, context, error));
      bases += line.length;
    }
  }
  if (qualities > bases)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the read on line %" PRIu64 " has %" PRIu64
                    " bases, and another number of qualities",
                    start, bases);
  return FID_OK;
}

fid_status fasta_visit_bases(text_reader *text, base_visitor *visit, void *context,
                             fid_error *error) {
  bool has_reads = false;
  for (uint64_t run = 0;;) {
    text_line line;
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return FID_OK;
    has_reads |= line.text[0] == '@';
    if (line.text[0] == '@')
      FID_TRY(visit_read(text, visit, context, error));
    else if (has_reads && line.length > 0)
      return FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": a FASTQ read must start with @",
                      line.number);
    else if (line.text[0] == '>')
      run = 0;
    else if (line.text[0] != ';')
      FID_TRY(visit_line(&line, &run, visit, context, error));
  }
}

typedef struct kmer_window {
  key_reading *file;
  uint64_t length; /* k */
  uint64_t code;
} kmer_window;

static fid_status add_base(void *context, unsigned base, uint64_t run, fid_error *error) {
  kmer_window *window = context;
  window->code = (window->code << 2 | base) & window->file->max_key;
  return run >= window->length ? value_list_add(&window->file->keys, window->code, error) : FID_OK;
}

fid_status read_fasta(key_reading *file, fid_error *error) {
  kmer_window window = {.file = file, .length = 31};
  FID_TRY(file_request_integer(file->request, "k", 1, 32, &window.length, error));
  file->has_universe = true;
  file->max_key = fid_low_mask(2 * (unsigned)window.length);
  text_reader text;
  fid_status status = text_open(&text, file->in, NULL, file->request->memory_limit / 4, error);
  if (status == FID_OK)
    status = fasta_visit_bases(&text, add_base, &window, error);
  text_close(&text);
  return status;
}
