#include "structures/posets/listing/row_lists.h"

#include <math.h>

enum { BYTE_LOG = 3, WORD_LOG = 6 };

fid_status fid_bit_rows_init(fid_bit_rows *matrix, fid_builder *builder, uint64_t rows,
                             uint64_t columns) {
  *matrix = (fid_bit_rows){.rows = rows, .row_words = fid_ceil_div(columns, 64)};
  matrix->words =
      fid_alloc(builder, rows * matrix->row_words, sizeof(uint64_t), FID_SCRATCH, "matrix");
  return matrix->words != NULL ? FID_OK : FID_NO_MEMORY;
}

/* A one at the start of each of the word's chunks that holds a one. */
static uint64_t chunk_starts(uint64_t word, unsigned chunk_log) {
  if (chunk_log == BYTE_LOG)
    return ((((word & ~FID_BYTE_TOPS) + ~FID_BYTE_TOPS) | word) & FID_BYTE_TOPS) >> 7;
  return chunk_log == WORD_LOG ? word != 0 : word;
}

static uint64_t count_chunks(const fid_bit_rows *matrix, unsigned chunk_log) {
  uint64_t count = 0;
  for (uint64_t i = 0; i < matrix->rows * matrix->row_words; i++)
    count += fid_popcount(chunk_starts(matrix->words[i], chunk_log));
  return count;
}

static unsigned smallest_chunks(const fid_bit_rows *matrix) {
  const uint64_t cells = 64 * matrix->rows * matrix->row_words;
  unsigned best = 0;
  double least = (double)INFINITY;
  for (unsigned chunk_log = 0; chunk_log <= WORD_LOG; chunk_log += BYTE_LOG) {
    const double count = (double)count_chunks(matrix, chunk_log);
    const double mask = chunk_log > 0 ? 1 << chunk_log : 0;
    const double bits = count * (2.3 + log2((double)(cells >> chunk_log) / count) + mask);
    if (bits < least) {
      least = bits;
      best = chunk_log;
    }
  }
  return best;
}

static fid_status encode(fid_row_lists *lists, fid_builder *builder, const fid_bit_rows *matrix) {
  const unsigned chunk_log = smallest_chunks(matrix), width = 1U << chunk_log;
  const uint64_t count = count_chunks(matrix, chunk_log);
  *lists =
      (fid_row_lists){.row_chunks = 64 * matrix->row_words >> chunk_log, .chunk_log = chunk_log};
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, &lists->chunks, builder, count, matrix->rows * lists->row_chunks,
                       NULL));
  if (chunk_log > 0)
    FID_TRY(fid_packed_init(&lists->masks, builder, count, width, FID_DATA, "masks"));
  for (uint64_t i = 0; i < matrix->rows * matrix->row_words; i++)
    for (uint64_t starts = chunk_starts(matrix->words[i], chunk_log); starts != 0;
         starts &= starts - 1) {
      const unsigned start = fid_lowest_one(starts);
      if (chunk_log > 0)
        fid_packed_put(&lists->masks, writer.pushed,
                       fid_low_bits(matrix->words[i] >> start, width));
      fid_ef_push(&writer, (64 * i + start) >> chunk_log);
    }
  return fid_ef_finish(&writer, builder);
}

fid_status fid_row_lists_adopt(fid_row_lists *lists, fid_builder *builder,
                               const fid_bit_rows *matrix, fid_role role, const char *part) {
  const fid_scope outer = fid_scope_begin(builder, role, part);
  const fid_status status = encode(lists, builder, matrix);
  fid_scope_end(builder, outer);
  fid_release(builder, matrix->words);
  return status;
}
