#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/sort.h"
#include "problems/range_majority/range_majority.h"

double majority_entropy_bits(const fid_input *input) {
  const uint64_t n = input->n;
  if (n == 0)
    return 0;
  uint64_t *symbols = malloc(n * sizeof *symbols);
  if (symbols == NULL)
    return (double)NAN;
  memcpy(symbols, input->values, n * sizeof *symbols);
  sort_values(symbols, n);
  double bits = 0;
  for (uint64_t first = 0, end = 0; first < n; first = end) {
    while (end < n && symbols[end] == symbols[first])
      end++;
    bits += (double)(end - first) * log2((double)n / (double)(end - first));
  }
  free(symbols);
  return bits;
}
