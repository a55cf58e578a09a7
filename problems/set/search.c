/* The three searches that all of the oracle's answers come from. Keys are bisected. Words have the
 * count of the ones before every block: that is bisected, and the rest is counted word by word and
 * then bit by bit. Shares no code with any structure. */
#include <stdlib.h>

#include "fidbench/words.h"
#include "problems/set/set.h"

enum { BLOCK_WORDS = 32, BLOCK_BITS = 64 * BLOCK_WORDS };

static uint64_t ones_in(uint64_t word) {
  return (uint64_t)__builtin_popcountll(word);
}

static uint64_t block_count(const fid_input *input) {
  return input->max_value / BLOCK_BITS + 1;
}

fid_status set_prepare(oracle *truth, fid_error *error) {
  const fid_input *input = truth->input;
  const uint64_t *words = fid_set_words(input);
  const uint64_t blocks = words != NULL ? block_count(input) : 0;
  set_state *state = truth->state = malloc(sizeof *state + blocks * sizeof *state->ones_before);
  if (state == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for the oracle");
  state->skewed = set_is_skewed(input);
  for (uint64_t i = 0, ones = 0; words != NULL && i < fid_word_count(input); i++) {
    if (i % BLOCK_WORDS == 0)
      state->ones_before[i / BLOCK_WORDS] = ones;
    ones += ones_in(words[i]);
  }
  return FID_OK;
}

/* ---- In words ---- */

/* How many bits before a block have that value. */
static uint64_t before_block(const oracle *truth, bool value, uint64_t block) {
  const uint64_t ones = ((const set_state *)truth->state)->ones_before[block];
  return value ? ones : block * BLOCK_BITS - ones;
}

/* x < U. */
static uint64_t ones_below(const oracle *truth, uint64_t x) {
  const uint64_t *words = truth->input->detail;
  uint64_t ones = before_block(truth, true, x / BLOCK_BITS);
  for (uint64_t i = x / BLOCK_BITS * BLOCK_WORDS; i < x / 64; i++)
    ones += ones_in(words[i]);
  return ones + ones_in(words[x / 64] & ((UINT64_C(1) << x % 64) - 1));
}

/* The position of the bit of that value which has `rank` such bits before it. */
static uint64_t find_bit(const oracle *truth, bool value, uint64_t rank) {
  uint64_t low = 0, high = block_count(truth->input);
  while (high - low > 1) {
    const uint64_t middle = low + (high - low) / 2;
    if (before_block(truth, value, middle) <= rank)
      low = middle;
    else
      high = middle;
  }
  rank -= before_block(truth, value, low);
  const uint64_t *words = truth->input->detail;
  for (uint64_t i = low * BLOCK_WORDS;; i++) {
    uint64_t matches = value ? words[i] : ~words[i];
    if (rank < ones_in(matches)) {
      for (; rank > 0; rank--)
        matches &= matches - 1;
      return 64 * i + (uint64_t)__builtin_ctzll(matches);
    }
    rank -= ones_in(matches);
  }
}

/* ---- In either form ---- */

uint64_t set_keys_below(const oracle *truth, fid_u128 x) {
  const fid_input *input = truth->input;
  if (fid_set_words(input) != NULL)
    return x > input->max_value ? input->n : ones_below(truth, (uint64_t)x);
  uint64_t low = 0, high = input->n;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (input->values[middle] < x)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

uint64_t set_key(const oracle *truth, uint64_t rank) {
  return fid_set_words(truth->input) != NULL ? find_bit(truth, true, rank)
                                             : truth->input->values[rank];
}

uint64_t set_non_key(const oracle *truth, uint64_t rank) {
  const fid_input *input = truth->input;
  if (fid_set_words(input) != NULL)
    return find_bit(truth, false, rank);
  uint64_t low = 0, high = input->n;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (input->values[middle] - middle <= rank)
      low = middle + 1;
    else
      high = middle;
  }
  return rank + low;
}
