/* A code for gaps that is learned from them. A bin is a base and a width, and a gap is written as
 * the number of its bin and its offset from that base, in that width:
 *
 *   bins   0: 1 + 0 bits   1: 14 + 3 bits   2: 60 + 2 bits   3: 64 + 9 bits
 *   gaps       1      62     17     1      300
 *   numbers    0      2      1      0      3
 *   offsets           10     011           011101100
 *
 * All numbers have one length, from 0 to 4 bits, so many gaps can be decoded at once. */
#ifndef FID_PARTITIONED_BINS_H
#define FID_PARTITIONED_BINS_H

#include "structures/components/bits/word.h"

enum { FID_MAX_NUMBER_BITS = 4, FID_MAX_BINS = 1 << FID_MAX_NUMBER_BITS };

/* The bases do not decrease. With shorter numbers the bins repeat to fill the table, so that a
 * lookup need not clear the bits above a number. */
typedef struct fid_bin_table {
  uint64_t bases[FID_MAX_BINS];
  uint8_t widths[FID_MAX_BINS];
} fid_bin_table;

typedef struct fid_bins {
  fid_bin_table table;
  unsigned number_bits;
} fid_bins;

/* The bins in which `count` > 0 gaps, none of them 0, take about the fewest bits. */
fid_status fid_learn_bins(fid_bins *bins, fid_builder *builder, const uint64_t *gaps,
                          uint64_t count);

/* The last bin whose base is at most the gap, or 0. It holds the gap if that was learned from. */
static inline unsigned fid_bin_of(const fid_bins *bins, uint64_t gap) {
  unsigned bin = 0;
  for (unsigned step = (1U << bins->number_bits) / 2; step > 0; step /= 2)
    bin += step * (bins->table.bases[bin + step] <= gap);
  return bin;
}

static inline bool fid_bin_holds(const fid_bins *bins, unsigned bin, uint64_t gap) {
  return gap >= bins->table.bases[bin] &&
         fid_bit_width(gap - bins->table.bases[bin]) <= bins->table.widths[bin];
}

#endif
