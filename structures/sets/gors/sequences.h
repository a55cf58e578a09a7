/* The structures for the `multirank` problem of rows.h.
 *
 *   gors-multirank        Lemma 4.1 (recursion.h): one alphabet and one matrix for all sequences.
 *                         B(r, U) + O(r^(1+δ)) bits, plus the redundancy of `gors` on the alphabet.
 *   separate-bitvectors   the paper's trivial solution, a bit vector a sequence: about cU bits
 *   separate-elias-fano   an Elias-Fano code a sequence; its rank searches a bucket
 *   separate-arrays       the sequences end to end, packed, with binary search: no padding
 *
 * The sizes and pointers of c separate structures are not constant in number, so they count as an
 * index, and so do reads of them. */
#ifndef FID_GORS_SEQUENCES_H
#define FID_GORS_SEQUENCES_H

#include "structures/sets/bitvector/bitvector.h"
#include "structures/sets/gors/recursion.h"

typedef struct fid_rows_shape {
  uint64_t count; /* c */
  uint64_t max_value;
} fid_rows_shape;

typedef struct fid_gors_sequences {
  fid_rows_shape shape;
  fid_multirank all;
} fid_gors_sequences;

typedef struct fid_separate_bitvectors {
  fid_rows_shape shape;
  const fid_bitvector *each;
} fid_separate_bitvectors;

typedef struct fid_separate_ef {
  fid_rows_shape shape;
  const fid_ef *each;
} fid_separate_ef;

typedef struct fid_separate_arrays {
  fid_rows_shape shape;
  fid_packed values, starts;
} fid_separate_arrays;

FID_DECLARE_KERNELS(fid_gors_sequences_kernels)
FID_DECLARE_KERNELS(fid_separate_bitvectors_kernels)
FID_DECLARE_KERNELS(fid_separate_ef_kernels)
FID_DECLARE_KERNELS(fid_separate_arrays_kernels)

#endif
