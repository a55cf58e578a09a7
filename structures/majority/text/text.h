/* What every range majority structure keeps: the string, and the way from a query to a range of it.
 *
 * Symbols are replaced by their ranks in descending order of frequency. Coloured points become the
 * string of their colours, and two predecessor searches turn coordinates into positions, which is
 * Theorem 3.8.1 of Nicholson's thesis (2013).
 *
 *   symbols      | most frequent | next | ...      rank -> symbol
 *   ranks        | rank | rank | ...               the string; see codes.h
 *   coordinates  a van Emde Boas tree or Elias-Fano, for points only */
#ifndef FID_RANGE_MAJORITY_TEXT_H
#define FID_RANGE_MAJORITY_TEXT_H

#include "fidbench/loops.h"
#include "structures/components/veb/linear_veb.h"
#include "structures/majority/input.h"
#include "structures/majority/text/codes.h"
#include "structures/sets/elias_fano/elias_fano.h"

typedef enum fid_line_kind { FID_LINE_VEB, FID_LINE_ELIAS_FANO, FID_LINE_NONE } fid_line_kind;

typedef struct fid_majority_text {
  uint64_t length;        /* n */
  uint64_t alphabet_size; /* σ, the symbols that occur */
  fid_fraction alpha;
  fid_packed symbols;
  fid_codes ranks; /* A */
  fid_line_kind line;
  union {
    fid_linear_veb veb;
    fid_ef elias_fano;
  } coordinates;
} fid_majority_text;

/* Checks the input. `line` applies if it has points; for `spare_bits` see fid_codes_init. *ranks
 * receives the string as a scratch block. */
fid_status fid_majority_text_init(fid_majority_text *text, fid_builder *builder,
                                  const fid_input *input, fid_line_kind line, uint64_t spare_bits,
                                  const uint32_t **ranks);

/* Asks for the symbols that occur more than `limit` times in [first, first + length). */
typedef struct fid_majority_query {
  uint64_t first, length, limit;
} fid_majority_query;

FID_OUTLINE uint64_t fid_majority_points_below(const fid_majority_text *text, uint64_t x) {
  FID_TRACE("majority.predecessor");
  if (text->line == FID_LINE_VEB)
    return fid_linear_veb_rank(&text->coordinates.veb, x);
  const fid_ef *coordinates = &text->coordinates.elias_fano;
  return x > coordinates->max_value ? text->length : fid_ef_rank(coordinates, x);
}

FID_INLINE uint64_t fid_majority_position(const fid_majority_text *text, uint64_t x) {
  return text->line == FID_LINE_NONE ? fid_min(x, text->length)
                                     : fid_majority_points_below(text, x);
}

/* For positions or coordinates in [a, b]. A β below α counts as α. False if nothing can be a
 * majority. */
FID_INLINE bool fid_majority_resolve(const fid_majority_text *text, uint64_t a, uint64_t b,
                                     fid_fraction beta, fid_majority_query *query) {
  if (a > b)
    return false;
  query->first = fid_majority_position(text, a);
  query->length =
      (b == UINT64_MAX ? text->length : fid_majority_position(text, b + 1)) - query->first;
  query->limit =
      fid_majority_limit(fid_fraction_below(beta, text->alpha) ? text->alpha : beta, query->length);
  return query->limit < query->length;
}

FID_INLINE void fid_majority_report(const fid_majority_text *text, uint32_t rank, fid_sink *sink) {
  fid_emit(sink, fid_packed_get(&text->symbols, rank));
}

/* Defines the kernel table `name` for a `type` that has a member `text`, from
 * `void search(const type *, fid_majority_query, fid_sink *)`. */
#define FID_DEFINE_MAJORITY_KERNELS(name, type, search)                                            \
  FID_OUTLINE void search##_beta(const type *self, const uint64_t *args, fid_sink *sink) {         \
    fid_majority_query query;                                                                      \
    if (fid_majority_resolve(&self->text, args[0], args[1], args[2], &query))                      \
      search(self, query, sink);                                                                   \
  }                                                                                                \
  FID_INLINE void search##_alpha(const type *self, const uint64_t *args, fid_sink *sink) {         \
    search##_beta(self, (const uint64_t[]){args[0], args[1], self->text.alpha}, sink);             \
  }                                                                                                \
  FID_DEFINE_LIST_LOOPS(search##_alpha, type, 2)                                                   \
  FID_DEFINE_LIST_LOOPS(search##_beta, type, 3)                                                    \
  const fid_kernel FID_ISA_NAME(name)[] = {FID_LIST_KERNEL("majority", search##_alpha),            \
                                           FID_LIST_KERNEL("beta-majority", search##_beta),        \
                                           FID_KERNEL_END};

#endif
