/* Succincter's computed splits. The left label of a complete node of m bits and phi ones is
 * hypergeometric, and so close to normal: the children's labels differ by about
 * sigma = sqrt(phi (m - phi) / (m - 1)). One quantile table of the normal distribution, stretched
 * by sigma, therefore replaces the rows of every length and label. */
#ifndef FID_SUCCINCTER_BELL_H
#define FID_SUCCINCTER_BELL_H

#include "structures/components/spill_tree/quantile.h"

/* A node with fewer ones or zeros than this keeps its row, which is short. Every other node of at
 * least 2^FID_BELL_LEAST_LEVEL bits has a whole window of memory. */
enum { FID_BELL_LEAST_LABEL = 16, FID_BELL_LEAST_LEVEL = 9 };

/* The table is finer for a vector of more positions. */
fid_status fid_bell_init(fid_quantile *bell, fid_builder *builder, uint64_t positions);

/* What a spread of 1 stands for. It exceeds every difference of labels, and is below 2^15. */
uint64_t fid_bell_scale(uint64_t length, uint64_t label);

/* The codes of both children together, as a product of their K and a sum of their M. */
typedef fid_spill_shape fid_children_shape(const void *node, uint64_t left_label);

/* The least shape in which every left label's share holds its children. label <= length / 2. */
fid_spill_shape fid_bell_shape(const fid_quantile *bell, uint64_t length, uint64_t label,
                               unsigned precision, fid_children_shape *children, const void *node);

#endif
