/* A split without a row: a piecewise linear quantile function, which serves every label.
 *
 * A node's point, divided by K, is its share: a fraction in [0, 1). The table turns the share into
 * a spread in [0, 1], and the spread, times a scale, is the difference between the children's
 * labels. The table holds one half of a symmetric curve, as the knots between pieces of equal
 * share.
 *
 *   share       0                  1/2                  1
 *               |  piece  | ... | 0 | 0 | ... |  piece  |
 *   spread      1 <---------------- 0 ----------------> 1
 *   larger child        right                left
 *
 * The pieces form a step function that lies above a given density, its envelope. */
#ifndef FID_SPILL_TREE_QUANTILE_H
#define FID_SPILL_TREE_QUANTILE_H

#include "structures/components/spill_tree/spill_tree.h"

enum {
  FID_QUANTILE_KNOT_POINT = 31, /* a knot is in units of 2^-31 */
  FID_QUANTILE_HALF_BITS = 47   /* a share is in units of 2^-48 */
};

_Static_assert(FID_QUANTILE_HALF_BITS + 1 == FID_SPILL_WINDOW, "a share is a point divided by K");

typedef struct fid_quantile {
  const uint32_t *knots;            /* 2^piece_bits + 1 of them */
  uint32_t piece_bits, piece_shift; /* these add up to 64 */
} fid_quantile;

/* The spread of a share, times scale < 2^33 and rounded down; complemented in the lower half.
 * Children whose labels differ by e own the two values e - 1 and e. */
FID_INLINE uint64_t fid_quantile_spread(const fid_quantile *quantile, uint64_t scale,
                                        uint64_t share) {
  const uint64_t lower_half = (share >> FID_QUANTILE_HALF_BITS) - 1;
  const uint64_t distance = (share ^ lower_half) << (64 - FID_QUANTILE_HALF_BITS);
  const uint32_t *knot = quantile->knots + (distance >> quantile->piece_shift);
  const uint64_t within =
      fid_mul_high(distance << quantile->piece_bits, scale << FID_QUANTILE_KNOT_POINT);
  const uint64_t width = (uint64_t)(knot[1] - knot[0]) << (64 - FID_QUANTILE_KNOT_POINT);
  return (knot[0] * scale + fid_mul_high(within, width)) >> FID_QUANTILE_KNOT_POINT ^ lower_half;
}

FID_INLINE uint64_t fid_quantile_left_label(const fid_quantile *quantile, uint64_t scale,
                                            uint64_t label, uint64_t share) {
  return (label + 1 + fid_quantile_spread(quantile, scale, share)) >> 1;
}

#if FID_HAS_AVX512
/* fid_quantile_left_label for eight nodes, in doubles, as there is no vector multiplication with a
 * high half. The integer spread differs from the real one by less than `doubt`: 2^-17 for
 * roundings, and two units of share on the widest possible piece. Lanes whose spread is that near a
 * whole number are cleared from `sure`. */
FID_INLINE __m512i fid_quantile_left_labels(const fid_quantile *quantile, __m512i scales,
                                            __m512i labels, __m512d shares, __mmask8 *sure) {
  const uint64_t pieces = UINT64_C(1) << quantile->piece_bits;
  const double pieces_per_share = (double)pieces / (double)(UINT64_C(1) << FID_QUANTILE_HALF_BITS);
  const __m512d place = shares * pieces_per_share - (double)pieces, distance = _mm512_abs_pd(place);
  const __m512i piece =
      _mm512_min_epu64(_mm512_cvttpd_epu64(distance), _mm512_set1_epi64((long long)pieces - 1));
  const __m512i knots = _mm512_i64gather_epi64(piece, quantile->knots, sizeof *quantile->knots);
  const __m512d inner = _mm512_cvtepu64_pd(knots & UINT32_MAX),
                outer = _mm512_cvtepu64_pd(_mm512_srli_epi64(knots, 32));
  const __m512d scale = _mm512_cvtepu64_pd(scales);
  const __m512d spread = (inner + (distance - _mm512_cvtepu64_pd(piece)) * (outer - inner)) *
                         (scale * (1 / (double)(UINT64_C(1) << FID_QUANTILE_KNOT_POINT)));
  const __m512d doubt = scale * (2 * pieces_per_share) + 0x1p-17;
  *sure &= _mm512_cmp_pd_mask(_mm512_abs_pd(_mm512_reduce_pd(spread, _MM_FROUND_TO_NEAREST_INT)),
                              doubt, _CMP_GT_OQ);
  const __m512i whole = _mm512_cvttpd_epu64(spread) ^ _mm512_srai_epi64((__m512i)place, 63);
  return _mm512_srli_epi64(_mm512_add_epi64(_mm512_add_epi64(labels, whole), _mm512_set1_epi64(1)),
                           1);
}
#endif

/* ---- Building ---- */

/* The first share that gives `left_label` or more. */
uint64_t fid_quantile_least_share(const fid_quantile *quantile, uint64_t scale, uint64_t label,
                                  uint64_t left_label);

/* It falls from 1 as the spread goes from 0 to 1, and is at least 1 / sqrt(length) wide. */
typedef struct fid_density {
  double (*at)(const void *model, double length, double spread);
  const void *model;
  double length;
} fid_density;

/* Writes 2^piece_bits + 1 knots, which must be zero. Returns the envelope's integral over [-1, 1]:
 * the least, or nearly, that so many pieces allow. */
double fid_quantile_fit(fid_quantile *quantile, uint32_t *knots, unsigned piece_bits,
                        const fid_density *density);

#endif
