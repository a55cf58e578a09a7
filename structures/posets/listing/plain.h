/* The two plain ways to list predecessors and successors.
 *
 *   adjacency lists   | each element's predecessors, then its successors |    2m log n bits
 *   square matrix     | a row of n bits for each element |                    n^2 bits
 *
 * The lists take constant time for each element reported, and a binary search for precedence. The
 * matrix is symmetric, so either list is a scan of part of one row. */
#ifndef FID_POSET_PLAIN_H
#define FID_POSET_PLAIN_H

#include "structures/posets/listing/members.h"

/* Both ways between vertices and elements. */
typedef struct fid_element_names {
  uint64_t vertices, count;
  fid_packed elements;
  fid_members members;
} fid_element_names;

typedef struct fid_adjacency_lists {
  fid_element_names names;
  fid_packed starts; /* two for each element */
  fid_packed neighbours;
} fid_adjacency_lists;

typedef struct fid_square_matrix {
  fid_element_names names;
  uint64_t row_words;
  const uint64_t *rows;
} fid_square_matrix;

FID_DECLARE_KERNELS(fid_adjacency_lists_kernels)
FID_DECLARE_KERNELS(fid_square_matrix_kernels)

#endif
