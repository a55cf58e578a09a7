/* A bit matrix whose rows can be listed in constant time for each one, in space that follows the
 * number of ones. It stands in for the thesis's strings with select (Lemma 1.5.4).
 *
 * Rows are cut into chunks of 1, 8 or 64 columns, whichever takes least space. Only the chunks that
 * hold a one are stored:
 *
 *   chunks  | the number of each, counted through all rows |     Elias-Fano
 *   masks   | its bits |                                         unless a chunk is one column
 *
 * With N ones in C cells that is at most N (2 + log2 C/N) bits, and at most about 1.04 C. */
#ifndef FID_POSET_ROW_LISTS_H
#define FID_POSET_ROW_LISTS_H

#include "structures/sets/elias_fano/elias_fano.h"

typedef struct fid_row_lists {
  fid_ef chunks;
  fid_packed masks;
  uint64_t row_chunks;
  unsigned chunk_log;
} fid_row_lists;

/* A matrix to build from, in which each row starts a word. */
typedef struct fid_bit_rows {
  uint64_t *words;
  uint64_t rows, row_words;
} fid_bit_rows;

/* Zeroed scratch. */
fid_status fid_bit_rows_init(fid_bit_rows *matrix, fid_builder *builder, uint64_t rows,
                             uint64_t columns);

static inline void fid_bit_rows_set(const fid_bit_rows *matrix, uint64_t row, uint64_t column) {
  fid_bit_set(matrix->words + row * matrix->row_words, column);
}

/* Releases the matrix. */
fid_status fid_row_lists_adopt(fid_row_lists *lists, fid_builder *builder,
                               const fid_bit_rows *matrix, fid_role role, const char *part);

FID_INLINE uint64_t fid_row_lists_mask(const fid_row_lists *lists, uint64_t index) {
  return lists->chunk_log == 0 ? 1 : fid_packed_get(&lists->masks, index);
}

FID_INLINE bool fid_row_lists_get(const fid_row_lists *lists, uint64_t row, uint64_t column) {
  const uint64_t chunk = row * lists->row_chunks + (column >> lists->chunk_log);
  const uint64_t index = fid_ef_rank(&lists->chunks, chunk);
  return index < lists->chunks.count && fid_ef_select(&lists->chunks, index) == chunk &&
         (fid_row_lists_mask(lists, index) >> fid_low_bits(column, lists->chunk_log) & 1);
}

typedef struct fid_row_cursor {
  const fid_row_lists *lists;
  uint64_t first_chunk;  /* of the row */
  uint64_t index;        /* of the next chunk */
  uint64_t column, ones; /* the start of the current chunk, and what is left of it */
} fid_row_cursor;

FID_OUTLINE fid_row_cursor fid_row_begin(const fid_row_lists *lists, uint64_t row) {
  const uint64_t first = row * lists->row_chunks;
  return (fid_row_cursor){lists, first, fid_ef_rank(&lists->chunks, first), 0, 0};
}

/* Gives the column of the row's next one; false at its end. */
FID_INLINE bool fid_row_next(fid_row_cursor *at, uint64_t *column) {
  const fid_row_lists *lists = at->lists;
  if (at->ones == 0) {
    if (at->index == lists->chunks.count)
      return false;
    const uint64_t chunk = fid_ef_select(&lists->chunks, at->index) - at->first_chunk;
    if (chunk >= lists->row_chunks)
      return false;
    at->column = chunk << lists->chunk_log;
    at->ones = fid_row_lists_mask(lists, at->index++);
  }
  *column = at->column + fid_lowest_one(at->ones);
  at->ones &= at->ones - 1;
  return true;
}

#endif
