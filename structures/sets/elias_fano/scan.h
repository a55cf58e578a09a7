/* Decoding consecutive values: one select, and then the ones that follow. */
#ifndef FID_ELIAS_FANO_SCAN_H
#define FID_ELIAS_FANO_SCAN_H

#include "structures/components/bits/decode.h"
#include "structures/sets/elias_fano/layout.h"

/* The `decode` of <fidbench/scan.h>. It adds `offset` to each value. */
FID_OUTLINE size_t fid_ef_decode(const fid_ef *ef, uint64_t i, size_t count, uint64_t offset,
                                 uint64_t *values) {
  const unsigned width = ef->low.width;
  fid_prefetch_bits(ef->low.words, i * width, count * width);
  const uint64_t start = fid_select_indexed(&ef->ones, ef->high, FID_ONES, i);
  uint16_t buckets[FID_ONES_ROOM];
  count = fid_spread_ones(ef->high, start, count, true, buckets);
  fid_join_fields(ef->low.words, i * width, width, buckets, ((start - i) << width) + offset, count,
                  values);
  return count;
}

#endif
