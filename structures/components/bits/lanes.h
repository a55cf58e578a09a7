/* Eight 64-bit lanes, for the AVX-512 batch paths that take a query in each. */
#ifndef FID_BITS_LANES_H
#define FID_BITS_LANES_H

#include "structures/components/bits/variant.h"

#if FID_HAS_AVX512

typedef uint64_t fid_lanes __attribute__((vector_size(64)));

FID_INLINE fid_lanes fid_lanes_choose(__mmask8 condition, fid_lanes when_true,
                                      fid_lanes when_false) {
  return (fid_lanes)_mm512_mask_blend_epi64(condition, (__m512i)when_false, (__m512i)when_true);
}

FID_INLINE __mmask8 fid_lanes_below(fid_lanes a, fid_lanes b) {
  return _mm512_cmplt_epu64_mask((__m512i)a, (__m512i)b);
}

#endif
#endif
