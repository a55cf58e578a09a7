/* The input of the `multirank` problem (Section 4.2): c sorted sequences over one universe.
 *
 *   rank i x    the values of sequence i that are below x; none if i >= c
 *
 * In a fid_input, `values` holds the n = r values of all sequences, `group_count` is c, and
 * `offsets` says where each sequence starts. Each is strictly increasing, and may be empty. */
#ifndef FID_GORS_ROWS_H
#define FID_GORS_ROWS_H

#include "structures/components/bits/word.h"

/* Row i is values[offsets[i]] to values[offsets[i + 1] - 1]. */
typedef struct fid_rows {
  const uint64_t *values, *offsets;
  uint64_t count; /* c */
  uint64_t max_value;
} fid_rows;

/* FID_BAD_INPUT, with the place, unless the input is as described above. */
fid_status fid_rows_of(const fid_input *input, fid_rows *rows, fid_error *error);

#endif
