/* Writing runs into a bit string that is still zero there. */
#ifndef FID_BITPROBE_FILL_H
#define FID_BITPROBE_FILL_H

#include "structures/components/bits/packed.h"

/* fid_bits_put for storage that has no spare word at its end. */
static inline void fid_fill_field(uint64_t *words, uint64_t position, uint64_t value) {
  const uint64_t spilled = value >> 1 >> (63 - position % 64);
  words[position / 64] |= value << position % 64;
  if (spilled != 0)
    words[position / 64 + 1] |= spilled;
}

/* Sets the bits [first, end). */
static inline void fid_fill_ones(uint64_t *words, uint64_t first, uint64_t end) {
  for (; first < end; first += 64)
    fid_fill_field(words, first, fid_low_mask((unsigned)fid_min(64, end - first)));
}

/* Sets the entries [first, end) of a table of `width`-bit values that starts at bit `table`. */
static inline void fid_fill_values(uint64_t *words, uint64_t table, unsigned width, uint64_t first,
                                   uint64_t end, uint64_t value) {
  if (value == 0)
    return;
  if (width == 1)
    fid_fill_ones(words, table + first, table + end);
  else
    for (; first < end; first++)
      fid_fill_field(words, table + first * width, value);
}

#endif
