/* Measures of a set that, unlike log2 C(U, n), tell skewed keys from uniform ones. */
#include <math.h>

#include "problems/set/set.h"

/* A gap g is told by floor(log2 g), at the entropy of those numbers, and then by that many bits.
 * The entropy of the gaps themselves would be log2 n on any sparse set, where they all differ. */
double set_gap_entropy_bits(const fid_input *input) {
  uint64_t counts[64] = {0};
  for (uint64_t i = 1; i < input->n; i++)
    counts[fid_floor_log2(input->values[i] - input->values[i - 1])]++;
  double bits = 0;
  for (unsigned length = 0; length < FID_COUNT_OF(counts); length++) {
    const double count = (double)counts[length];
    bits += count > 0 ? count * (length + log2((double)(input->n - 1) / count)) : 0;
  }
  return bits;
}

uint64_t set_run_count(const fid_input *input) {
  uint64_t runs = input->n > 0;
  for (uint64_t i = 1; i < input->n; i++)
    runs += input->values[i] - input->values[i - 1] > 1;
  return runs;
}
