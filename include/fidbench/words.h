/* A set as a bit vector: x is a key if bit x % 64 of word x / 64 is one.
 *
 * In this form an input's `values` is NULL, its `value_count` is 0, and its `detail` points to
 * fid_word_count(input) words, whose bits from U on are zero. `n` is still the number of keys.
 * An adapter's flags say which form its build is given, and fidbench converts the other:
 *
 *   neither flag                        keys
 *   FID_TAKES_WORDS                     words; not applicable if they would pass the memory limit
 *   FID_TAKES_WORDS | FID_TAKES_KEYS    whichever form the set has
 *
 * This header is valid C11 and C++11. Only fid_build_bits needs the library at link time. */
#ifndef FIDBENCH_WORDS_H
#define FIDBENCH_WORDS_H

#include <string.h>

#include "fidbench.h"

/* For the flags of an adapter whose problem is `set`. */
enum { FID_TAKES_WORDS = 1 << 9, FID_TAKES_KEYS = 1 << 10 };

/* NULL if the set is given as keys. */
static inline const uint64_t *fid_set_words(const fid_input *set) {
  return set->values == NULL ? (const uint64_t *)set->detail : NULL;
}

/* The words that U bits take. */
static inline uint64_t fid_word_count(const fid_input *set) {
  return set->max_value / 64 + 1;
}

/* The input of the n ones among the bits 0 to max_key of `words`, for fid_build. */
static inline fid_input fid_input_of_words(const uint64_t *words, uint64_t n, uint64_t max_key) {
  const fid_input set = {n, max_key, NULL, 0, NULL, 0, words};
  return set;
}

/* Writes a set of either form to fid_word_count(set) words that are zero. */
static inline void fid_write_words(const fid_input *set, uint64_t *words) {
  if (fid_set_words(set) != NULL) {
    memcpy(words, fid_set_words(set), fid_word_count(set) * sizeof *words);
    return;
  }
  for (uint64_t i = 0; i < set->n; i++)
    words[set->values[i] / 64] |= UINT64_C(1) << set->values[i] % 64;
}

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* fid_build_set for the ones among the first `length` >= 1 bits of `words`. Any set structure can
 * be built so. No word after the last of those bits is read, and the rest of that word is ignored.
 * The words are not needed afterwards. */
fid_status fid_build_bits(const char *spec, const uint64_t *words, uint64_t length,
                          fid_structure **structure, fid_error *error);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
