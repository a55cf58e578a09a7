/* The two forms of a set, keys and words, and how one becomes the other. */
#ifndef FID_CORE_SET_FORM_H
#define FID_CORE_SET_FORM_H

#include "fidbench/words.h"

/* Visits the keys of a set of either form in order:
 *
 *   for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk);)
 *     use(walk.key); */
typedef struct fid_key_walk {
  const uint64_t *keys, *words; /* the next of one or the other */
  uint64_t left;                /* keys */
  uint64_t ones, first;         /* the unvisited ones of the last word read, and its position */
  uint64_t key;
} fid_key_walk;

static inline fid_key_walk fid_walk_keys(const fid_input *set) {
  const fid_key_walk walk = {set->values, fid_set_words(set), set->n, 0, -UINT64_C(64), 0};
  return walk;
}

static inline bool fid_next_key(fid_key_walk *walk) {
  if (walk->left == 0)
    return false;
  walk->left--;
  if (walk->words == NULL) {
    walk->key = *walk->keys++; /* NOLINT(clang-analyzer-core.NullDereference): n > 0 */
    return true;
  }
  for (; walk->ones == 0; walk->first += 64)
    walk->ones = *walk->words++;
  walk->key = walk->first + (uint64_t)__builtin_ctzll(walk->ones);
  walk->ones &= walk->ones - 1;
  return true;
}

/* fid_set_words for an input of any problem. */
static inline const uint64_t *fid_input_words(const char *problem_name, const fid_input *input) {
  return strcmp(problem_name, "set") == 0 ? fid_set_words(input) : NULL;
}

uint64_t fid_count_ones(const uint64_t *words, uint64_t count);

/* Zeroed words, in huge pages if they are many, or NULL. Release them with free. */
uint64_t *fid_input_block(uint64_t count);

/* An input, and the block that was made for it if it had to be converted; free that afterwards. */
typedef struct fid_converted {
  fid_input input;
  uint64_t *block;
} fid_converted;

/* Each takes a checked set of either form, and refuses to make a block of over `memory_limit`. */
fid_status fid_as_keys(const fid_input *set, uint64_t memory_limit, fid_converted *out,
                       fid_error *error);
fid_status fid_as_words(const fid_input *set, uint64_t memory_limit, fid_converted *out,
                        fid_error *error);

/* Whether the adapter takes a checked input, of any problem, in the form that it has; and the input
 * in a form that the adapter takes. A failure leaves the input as it is in `out`. */
bool fid_takes_as_it_is(const fid_adapter *adapter, const fid_input *input);
fid_status fid_as_taken_by(const fid_adapter *adapter, const fid_input *input,
                           uint64_t memory_limit, fid_converted *out, fid_error *error);

#endif
