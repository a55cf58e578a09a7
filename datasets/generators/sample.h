/* Exactly uniform samples, written in ascending order in O(count) time, whatever the range. */
#ifndef DATASETS_GENERATORS_SAMPLE_H
#define DATASETS_GENERATORS_SAMPLE_H

#include "common/random.h"
#include "datasets/dataset.h"

/* `count` independent draws from [first, last]; values may repeat. */
void sample_with_repeats(rng *random, uint64_t *values, uint64_t count, uint64_t first,
                         uint64_t last);

/* A subset of [first, last], which must hold at least `count` values. Each subset is equally
 * likely. It borrows about count / 32 words at most. */
fid_status sample_subset(rng *random, uint64_t *values, uint64_t count, uint64_t first,
                         uint64_t last, fid_error *error);

/* Where the first holds, the second gives the subset of [0, last] that sample_subset would, as ones
 * in words that are zero. */
bool sample_is_dense(uint64_t count, uint64_t first, uint64_t last);
void sample_dense_words(rng *random, uint64_t *words, uint64_t count, uint64_t last);

/* How a generator of sets begins: refuses n > U, then gives `data` its shape and room for the
 * keys, or for their words. */
fid_status sample_begin_set(const generator_request *request, dataset *data, uint64_t **keys,
                            fid_error *error);
fid_status sample_begin_words(const generator_request *request, dataset *data, uint64_t **words,
                              fid_error *error);

#endif
