#include "structures/sets/liang_zhou/gap_model.h"

#include <math.h>

/* How far fid_lz_log may fall short: 1 / (8 * 64^2 * ln 2) along a chord, and less than 2^-21 for
 * the bits that it drops. */
#define LOG_ERROR 4.5e-5

static double largest_scale(const void *most_gap, double length) {
  return length * (*(const double *)most_gap + 0.5);
}

/* (x1 * x2)^(m/2 - 1), where x1 and x2 are x * (1 +- spread) / 2, relative to its peak. */
static double density(const void *most_gap, double length, double spread) {
  (void)most_gap;
  return pow((1 - spread) * (1 + spread), length / 2 - 1);
}

static double step(const void *most_gap, uint64_t left_length, uint64_t right_length) {
  (void)most_gap;
  const double left = (double)left_length - 1, right = (double)right_length - 1;
  const double both = left + right, length = both + 2;
  const double peak = left * log2(left / both) + right * log2(right / both);
  /* Uneven children may dip less than their parent: by four times its dip, at an x of 4 or more. */
  if (left_length != right_length)
    return peak + length * LOG_ERROR + 1.0 / 16;
  /* A label is a cell of width 2 / x. Over it the density may average less than at its centre.
   * The dip pays for that as long as there is one. */
  const double least_scale = fmax(length / 2, 1 << FID_LZ_DIP_BITS);
  const double cell = 1 - both / (6 * least_scale * least_scale);
  return peak - 1 - log2(cell) + length * LOG_ERROR;
}

/* The dip is a quarter of a bit at 1, and a quarter as deep after each power of two. */
static void fill_logarithm(fid_lz_logarithm *logarithm) {
  _Static_assert(2 * FID_LZ_DIP_BITS == FID_LZ_LOG_POINT, "the dip is exact until it is 0");
  for (uint32_t exponent = 0, dip = 1 << (FID_LZ_LOG_POINT - 2); exponent < FID_LZ_MAX_LABEL_BITS;
       exponent++, dip /= 4)
    logarithm->deductions[exponent] = ((63 - exponent) << FID_LZ_LOG_POINT) + dip;
  int32_t start = 0;
  for (int32_t line = 0; line < FID_LZ_LOG_LINES; line++) {
    const int32_t end = (int32_t)ldexp(log2(1 + (line + 1.0) / FID_LZ_LOG_LINES), FID_LZ_LOG_POINT);
    logarithm->slopes[line] = (uint32_t)(end - start);
    logarithm->intercepts[line] =
        (63 << FID_LZ_LOG_POINT) + start - (end - start) * (FID_LZ_LOG_LINES + line);
    start = end;
  }
}

fid_status fid_lz_gap_model_init(fid_lz_gap_model *model, fid_builder *builder,
                                 const fid_lz_extent *extent, unsigned gap_bits) {
  if (extent->longest == FID_LZ_LEAF_LENGTH)
    return FID_OK;
  fid_lz_logarithm *logarithm = fid_alloc(builder, 1, sizeof *logarithm, FID_TABLE, "size tables");
  if (logarithm == NULL)
    return FID_NO_MEMORY;
  fill_logarithm(logarithm);
  model->logarithm = logarithm;

  const double most_gap = exp2(gap_bits) - 1;
  const fid_lz_law law = {.model = &most_gap,
                          .leaf_constant = -log2(6),
                          .largest_scale = largest_scale,
                          .density = density,
                          .step = step,
                          .reciprocals = true};
  return fid_lz_curves_init(&model->curves, builder, &law, extent);
}
