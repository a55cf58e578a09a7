#include "structures/sets/liang_zhou/entry_model.h"

#include <math.h>

static double curvature_of(const fid_lz_entry_model *model) {
  return ldexp((double)model->curvature, -FID_LZ_CURVATURE_POINT);
}

static double largest_scale(const void *model, double length) {
  return (double)fid_lz_entry_scale(model, (uint64_t)length);
}

/* Children whose labels differ by e are 4 * curvature * e^2 / length bits smaller together. */
static double density(const void *model, double length, double spread) {
  const double difference = spread * largest_scale(model, length);
  return exp2(-4 * curvature_of(model) * difference * difference / length);
}

static double step(const void *model, uint64_t left_length, uint64_t right_length) {
  const double length = (double)(left_length + right_length), scale = largest_scale(model, length);
  if (left_length != right_length)
    return log2(2 * scale);
  /* A label is a cell of width 2 / scale. Over it the density may average less than at its centre.
   */
  const double cell = 1 - 8 * log(2) * curvature_of(model) / (6 * length);
  return log2(scale / 2) - log2(cell);
}

/* The least constant with which the Gaussian covers every leaf. */
static double leaf_constant(const fid_lz_entry_model *model) {
  double constant = 0;
  for (uint64_t label = 0; label <= 2 * model->most; label++) {
    const double deviation = 2 * (double)label - FID_LZ_LEAF_LENGTH * (double)model->most;
    constant = fmax(constant, log2((double)fid_lz_entry_leaf_count(model, label)) +
                                  curvature_of(model) * deviation * deviation / FID_LZ_LEAF_LENGTH);
  }
  return constant;
}

static fid_status init_leaves(fid_lz_entry_model *model, fid_builder *builder) {
  const uint64_t most = model->most;
  uint32_t *pairs = fid_alloc(builder, 2 * most + 2, sizeof *pairs, FID_TABLE, "leaf tables");
  uint32_t *triples = fid_alloc(builder, 3 * most + 2, sizeof *triples, FID_TABLE, "leaf tables");
  if (pairs == NULL || triples == NULL)
    return FID_NO_MEMORY;
  for (uint64_t sum = 0; sum <= 2 * most; sum++)
    pairs[sum + 1] = pairs[sum] + (uint32_t)fid_min(sum, 2 * most - sum) + 1;
  for (uint64_t sum = 0; sum <= 3 * most; sum++)
    triples[sum + 1] =
        triples[sum] + pairs[fid_min(sum, 2 * most) + 1] - pairs[fid_lz_least_before(model, sum)];
  model->pairs = pairs;
  model->triples = triples;
  return FID_OK;
}

fid_status fid_lz_entry_model_init(fid_lz_entry_model *model, fid_builder *builder,
                                   const fid_lz_extent *extent, uint64_t most) {
  /* A sum of four entries is flatter than a Gaussian. A wider one covers it with less to spare. */
  const double widening = 1.12, variance = widening * (double)(most * (most + 2)) / 12;
  model->most = most;
  model->curvature = (uint64_t)ldexp(1 / (8 * log(2) * variance), FID_LZ_CURVATURE_POINT);
  FID_TRY(init_leaves(model, builder));
  if (extent->longest == FID_LZ_LEAF_LENGTH)
    return FID_OK;
  const fid_lz_law law = {.model = model,
                          .leaf_constant = leaf_constant(model),
                          .largest_scale = largest_scale,
                          .density = density,
                          .step = step};
  return fid_lz_curves_init(&model->curves, builder, &law, extent);
}
