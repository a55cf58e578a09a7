/* Measures of a set that, unlike log2 C(U, n), tell skewed keys from uniform ones. Each gives the
 * same for keys as for words, which it takes a word at a time. */
#include <math.h>

#include "problems/set/set.h"
#include "structures/components/bits/packed.h"
#include "structures/core/set_form.h"

/* ---- Gaps ---- */

/* of_log[k] counts the gaps g between neighbouring keys that have floor(log2 g) = k. */
typedef struct gap_counts {
  uint64_t of_log[64];
} gap_counts;

/* Each round takes out the ones that have another fewer than 2^(k + 1) places below them. */
static void count_gaps_within(uint64_t word, gap_counts *gaps) {
  uint64_t left = word & (word - 1), covered = 0;
  for (unsigned k = 0; k < 6; k++) {
    covered |= (covered | word) << (1U << k);
    gaps->of_log[k] += fid_popcount(left & covered);
    left &= ~covered;
  }
}

static gap_counts count_gaps(const fid_input *input) {
  gap_counts gaps = {{0}};
  const uint64_t *words = fid_set_words(input);
  if (words == NULL) {
    for (uint64_t i = 1; i < input->n; i++)
      gaps.of_log[fid_floor_log2(input->values[i] - input->values[i - 1])]++;
    return gaps;
  }
  const uint64_t none = UINT64_MAX;
  for (uint64_t i = 0, previous = none; i < fid_word_count(input); i++) {
    if (words[i] == 0)
      continue;
    if (previous != none)
      gaps.of_log[fid_floor_log2(64 * i + fid_lowest_one(words[i]) - previous)]++;
    count_gaps_within(words[i], &gaps);
    previous = 64 * i + fid_floor_log2(words[i]);
  }
  return gaps;
}

/* A gap g is told by floor(log2 g), at the entropy of those numbers, and then by that many bits.
 * The entropy of the gaps themselves would be log2 n on any sparse set, where they all differ. */
double set_gap_entropy_bits(const fid_input *input) {
  const gap_counts gaps = count_gaps(input);
  double bits = 0;
  for (unsigned length = 0; length < FID_COUNT_OF(gaps.of_log); length++) {
    const double count = (double)gaps.of_log[length];
    bits += count > 0 ? count * (length + log2((double)(input->n - 1) / count)) : 0;
  }
  return bits;
}

uint64_t set_run_count(const fid_input *input) {
  return input->n - count_gaps(input).of_log[0];
}

/* ---- Skew ---- */

static uint64_t occupied_by_keys(const fid_input *input, uint64_t width) {
  uint64_t occupied = 0;
  fid_u128 bucket_end = 0;
  for (fid_key_walk walk = fid_walk_keys(input); fid_next_key(&walk);)
    if (walk.key >= bucket_end) {
      occupied++;
      bucket_end = (fid_u128)(walk.key - walk.key % width) + width;
    }
  return occupied;
}

/* Takes as many buckets at once as fit in a word. Adding all ones to the lower bits of a bucket
 * carries into its top bit unless they are zero. */
static uint64_t occupied_in_words(const fid_input *input, unsigned width) {
  const uint64_t *words = input->detail;
  const unsigned span = 64 / width * width;
  uint64_t tops = 0, occupied = 0;
  for (unsigned end = width; end <= span; end += width)
    tops |= UINT64_C(1) << (end - 1);
  const uint64_t lower = fid_low_bits(~tops, span);
  for (uint64_t first = 0; first <= input->max_value; first += span) {
    const uint64_t i = first / 64;
    const uint64_t pair[] = {words[i], i + 1 < fid_word_count(input) ? words[i + 1] : 0};
    const uint64_t bits = fid_bits_window(pair, first % 64);
    occupied += fid_popcount((((bits & lower) + lower) | bits) & tops);
  }
  return occupied;
}

/* Cut U into about n equal buckets: uniform keys occupy at least 63% of them. */
bool set_is_skewed(const fid_input *input) {
  if (input->n < 2)
    return input->n == 1 && input->max_value > 1;
  const uint64_t width = input->max_value / input->n + 1, buckets = input->max_value / width + 1;
  const uint64_t occupied = fid_set_words(input) != NULL && width <= 64
                                ? occupied_in_words(input, (unsigned)width)
                                : occupied_by_keys(input, width);
  return (double)occupied < 0.5 * (double)buckets;
}
