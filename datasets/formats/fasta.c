/* The k-mers of a FASTA file as keys of 2k bits: A, C, G and T (or U) are 0 to 3, and the first
 * base is the highest. No k-mer spans two sequences or an unknown base such as N. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "common/io/text.h"
#include "datasets/formats/formats.h"
#include "structures/components/bits/word.h"

typedef struct kmer_window {
  uint64_t length; /* k */
  uint64_t bases;  /* since the last break */
  uint64_t code;
} kmer_window;

static fid_status add_kmers(key_reading *file, const text_line *line, kmer_window *window,
                            fid_error *error) {
  static const char bases[] = "ACGTU";
  for (size_t i = 0; i < line->length; i++) {
    const int symbol = toupper((unsigned char)line->text[i]);
    const char *base = strchr(bases, symbol);
    if (base != NULL) {
      window->code = (window->code << 2 | fid_min((uint64_t)(base - bases), 3)) & file->max_key;
      if (++window->bases >= window->length)
        FID_TRY(value_list_add(&file->keys, window->code, error));
    } else if (strchr("NRYKMSWBDHVX-.*", symbol) != NULL) {
      window->bases = 0;
    } else if (!isblank(symbol)) {
      return FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": '%s' is not a nucleotide code",
                      line->number, text_show((const char[]){line->text[i], '\0'}).text);
    }
  }
  return FID_OK;
}

static fid_status read_sequences(key_reading *file, text_reader *text, kmer_window window,
                                 fid_error *error) {
  for (;;) {
    text_line line;
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return FID_OK;
    if (line.text[0] == '>')
      window.bases = 0;
    else if (line.text[0] != ';')
      FID_TRY(add_kmers(file, &line, &window, error));
  }
}

fid_status read_fasta(key_reading *file, fid_error *error) {
  kmer_window window = {.length = 31};
  FID_TRY(file_request_integer(file->request, "k", 1, 32, &window.length, error));
  file->has_universe = true;
  file->max_key = fid_low_mask(2 * (unsigned)window.length);
  text_reader text;
  fid_status status = text_open(&text, file->in, NULL, file->request->memory_limit / 4, error);
  if (status == FID_OK)
    status = read_sequences(file, &text, window, error);
  text_close(&text);
  return status;
}
