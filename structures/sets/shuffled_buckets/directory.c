/* Builds the anchors and the samples. Anchors are stored as distances from a straight line, which
 * on even keys take half the bits of the totals themselves. */
#include "structures/sets/shuffled_buckets/build.h"

enum { MOST_TILT = 5 << FID_SB_TILT_POINT };

typedef struct anchor {
  uint64_t keys, hidden;
} anchor;

/* The line through the first and last values, lowered until none is under it. */
static fid_sb_trend fit(const uint64_t *values, uint64_t count, uint64_t rise) {
  fid_sb_trend trend = {.slope = (rise << FID_SB_SLOPE_POINT) / fid_max(count - 1, 1)};
  int64_t least = INT64_MAX, most = INT64_MIN;
  for (uint64_t a = 0; a < count; a++) {
    const int64_t residual = (int64_t)(values[a] - fid_sb_trend_at(&trend, a));
    least = residual < least ? residual : least;
    most = residual > most ? residual : most;
  }
  trend.base = (uint64_t)least;
  trend.width = fid_bit_width((uint64_t)(most - least));
  return trend;
}

/* Fits the hidden bits, less what the keys' residuals explain; leaves the differences in `values`.
 */
static fid_sb_trend fit_hidden(const fid_sb_trend *keys, const anchor *anchors, uint64_t count,
                               uint64_t tilt, uint64_t *values) {
  for (uint64_t a = 0; a < count; a++)
    values[a] = anchors[a].hidden -
                ((anchors[a].keys - fid_sb_trend_at(keys, a)) * tilt >> FID_SB_TILT_POINT);
  return fit(values, count, anchors[count - 1].hidden - anchors[0].hidden);
}

static fid_status pack_anchors(fid_sb_directory *directory, fid_builder *builder,
                               const anchor *anchors, uint64_t count) {
  uint64_t *values = fid_alloc(builder, count, sizeof *values, FID_SCRATCH, "anchors");
  if (values == NULL)
    return FID_NO_MEMORY;
  for (uint64_t a = 0; a < count; a++)
    values[a] = anchors[a].keys;
  const fid_sb_trend keys = directory->keys = fit(values, count, values[count - 1] - values[0]);
  for (unsigned tilt = 0, least = 64; tilt <= MOST_TILT; tilt++) {
    const unsigned width = fit_hidden(&keys, anchors, count, tilt, values).width;
    if (width < least) {
      least = width;
      directory->tilt = tilt;
    }
  }
  directory->hidden = fit_hidden(&keys, anchors, count, directory->tilt, values);
  const uint64_t width = directory->anchor_width = keys.width + directory->hidden.width;
  directory->anchors = fid_alloc_bits(builder, count * width, FID_INDEX, "anchors");
  if (directory->anchors == NULL)
    return FID_NO_MEMORY;
  for (uint64_t a = 0; a < count; a++) {
    fid_bits_put(directory->anchors, a * width, anchors[a].keys - fid_sb_trend_at(&keys, a));
    fid_bits_put(directory->anchors, a * width + keys.width,
                 values[a] - fid_sb_trend_at(&directory->hidden, a));
  }
  fid_release(builder, values);
  return FID_OK;
}

fid_status fid_sb_index(fid_sb_directory *directory, fid_builder *builder, uint64_t buckets,
                        uint64_t keys) {
  const unsigned t = directory->span_log, sample_log = t + FID_SB_SAMPLE_LOG;
  const uint64_t span = UINT64_C(1) << t, count = fid_ceil_div(buckets, span);
  const uint64_t samples = ((keys - 1) >> sample_log) + 1;
  FID_TRY(fid_packed_init(&directory->samples, builder, samples + 1, fid_bit_width(buckets),
                          FID_INDEX, "select samples"));
  anchor *anchors = fid_alloc(builder, count, sizeof *anchors, FID_SCRATCH, "anchors");
  if (anchors == NULL)
    return FID_NO_MEMORY;
  anchor so_far = {0};
  for (uint64_t bucket = 0, sampled = 0; bucket < count * span; bucket++) {
    if (bucket % span == span / 2)
      anchors[bucket >> t] = so_far;
    so_far.keys += directory->tables->count[directory->codes[bucket]];
    so_far.hidden += directory->tables->hidden[directory->codes[bucket]];
    if (sampled << sample_log < so_far.keys)
      fid_packed_put(&directory->samples, sampled++, bucket);
  }
  directory->hidden_per_key = (so_far.hidden << FID_SB_SLOPE_POINT) / keys;
  fid_packed_put(&directory->samples, samples, buckets - 1);
  FID_TRY(pack_anchors(directory, builder, anchors, count));
  fid_release(builder, anchors);
  return FID_OK;
}
