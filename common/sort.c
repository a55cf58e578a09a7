#include "common/sort.h"

#include "common/arithmetic.h"

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, FEW_VALUES = 48 };

static void insertion_sort(uint64_t *values, uint64_t count) {
  for (uint64_t i = 1; i < count; i++) {
    const uint64_t value = values[i];
    uint64_t at = i;
    for (; at > 0 && values[at - 1] > value; at--)
      values[at] = values[at - 1];
    values[at] = value;
  }
}

/* Groups the values by the digit at `shift`, and sets where each group ends. A sweep sends every
 * value that it meets to its final place; unlike following one cycle, its misses overlap. */
static void distribute(uint64_t *values, uint64_t count, unsigned shift, uint64_t end[DIGITS]) {
  uint64_t next[DIGITS] = {0};
  for (uint64_t i = 0; i < count; i++)
    next[(values[i] >> shift) % DIGITS]++;
  for (uint64_t digit = 0, start = 0; digit < DIGITS; start = end[digit++]) {
    end[digit] = start + next[digit];
    next[digit] = start;
  }
  for (uint64_t placed = 0; placed < count;)
    for (unsigned digit = 0; digit < DIGITS; digit++)
      for (uint64_t i = next[digit]; i < end[digit]; i++, placed++) {
        const uint64_t value = values[i], home = next[(value >> shift) % DIGITS]++;
        values[i] = values[home];
        values[home] = value;
      }
}

/* A radix sort from the highest bit on which the values differ, so at most 8 calls deep. */
void sort_values(uint64_t *values, uint64_t count) {
  if (count <= FEW_VALUES) {
    insertion_sort(values, count);
    return;
  }
  uint64_t differing = 0, end[DIGITS];
  bool sorted = true;
  for (uint64_t i = 1; i < count; i++) {
    differing |= values[i] ^ values[0];
    sorted &= values[i - 1] <= values[i];
  }
  if (sorted)
    return;
  const unsigned width = fid_bit_width(differing);
  distribute(values, count, width > DIGIT_BITS ? width - DIGIT_BITS : 0, end);
  for (uint64_t digit = 0, start = 0; digit < DIGITS; start = end[digit++])
    sort_values(values + start, end[digit] - start);
}

uint64_t drop_repeats(uint64_t *values, uint64_t count) {
  uint64_t kept = count > 0;
  for (uint64_t i = 1; i < count; i++)
    if (values[i] != values[kept - 1])
      values[kept++] = values[i];
  return kept;
}
