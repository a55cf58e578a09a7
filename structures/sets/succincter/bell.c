#include "structures/sets/succincter/bell.h"

#include <math.h>

enum {
  REACH = 256, /* in standard deviations. The most lopsided split has fewer than sqrt(m). */
  MIN_PIECE_BITS = 4,
  MAX_PIECE_BITS = 9
};

static double density(const void *model, double length, double spread) {
  (void)model;
  return exp(-length * spread * spread / 2);
}

fid_status fid_bell_init(fid_quantile *bell, fid_builder *builder, uint64_t positions) {
  /* About where a finer table would cost more than it saves. */
  const unsigned balanced = fid_floor_log2(positions >> 12 | 1) / 2;
  const unsigned piece_bits = (unsigned)fid_min(fid_max(balanced, MIN_PIECE_BITS), MAX_PIECE_BITS);
  uint32_t *knots =
      fid_alloc(builder, (1U << piece_bits) + 1, sizeof *knots, FID_TABLE, "split tables");
  if (knots == NULL)
    return FID_NO_MEMORY;
  fid_quantile_fit(bell, knots, piece_bits, &(fid_density){density, NULL, REACH * REACH});
  return FID_OK;
}

uint64_t fid_bell_scale(uint64_t length, uint64_t label) {
  return (uint64_t)(REACH * sqrt((double)(label * (length - label)) / (double)(length - 1)));
}

/* Shares are symmetric, so the lower half decides. Far out, they are equal while the children
 * shrink ever faster, so the search stops once a label needs only a sliver of its share. */
fid_spill_shape fid_bell_shape(const fid_quantile *bell, uint64_t length, uint64_t label,
                               unsigned precision, fid_children_shape *children, const void *node) {
  const double sliver = 0x1p-16, margin = 1 + 0x1p-40;
  const uint64_t scale = fid_bell_scale(length, label);
  const int unit = (int)children(node, label / 2).bits;
  uint64_t end = fid_quantile_least_share(bell, scale, label, label / 2 + 1);
  double most = 0; /* codes for each share, in units of 2^unit */
  for (uint64_t left_label = label / 2 + 1; left_label-- > 0;) {
    const uint64_t start = fid_quantile_least_share(bell, scale, label, left_label);
    const fid_spill_shape both = children(node, left_label);
    const double needed = ldexp((double)both.spills, (int)both.bits - unit) / (double)(end - start);
    if (needed < most * sliver)
      break;
    most = fmax(most, needed);
    end = start;
  }
  int exponent;
  const double fraction = frexp(most * margin, &exponent);
  const uint64_t spills = (uint64_t)ceil(ldexp(fraction, (int)precision + 1));
  const unsigned carry = (unsigned)(spills >> (precision + 1));
  return (fid_spill_shape){spills >> carry, (uint64_t)(unit + FID_SPILL_WINDOW + exponent) -
                                                (precision + 1) + carry};
}
