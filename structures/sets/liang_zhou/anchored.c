#include "structures/sets/liang_zhou/anchored.h"

#include <inttypes.h>

/* The places are 32-bit sums of widths. */
#define MAX_GROUPS (UINT32_MAX / 64)

/* The residual of a value, modulo 2^64. */
static uint64_t residual_of(const fid_lz_group *group, const uint64_t *values, uint64_t count,
                            uint64_t index) {
  return values[fid_min(index, count)] - fid_lz_group_line(group, index % FID_LZ_GROUP);
}

/* A width of w holds the residuals from 1 - 2^(w-1) to 2^(w-1). */
static unsigned width_for(uint64_t residual) {
  return residual != 0 ? fid_bit_width(fid_min(residual - 1, -residual)) + 1 : 0;
}

fid_status fid_lz_anchored_init(fid_lz_anchored *sequence, fid_builder *builder,
                                const uint64_t *values, uint64_t count, fid_role role,
                                const char *part) {
  const uint64_t groups = fid_ceil_div(count, FID_LZ_GROUP);
  if (groups > MAX_GROUPS)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "the %s would have %" PRIu64 " entries, and the limit is 2^31: raise t", part,
                    count);
  uint64_t *anchors = fid_alloc(builder, groups + 1, sizeof *anchors, role, part);
  uint32_t *places = fid_alloc(builder, groups + 1, sizeof *places, role, part);
  if (anchors == NULL || places == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < groups; i++) {
    anchors[i + 1] = values[fid_min((i + 1) * FID_LZ_GROUP, count)];
    const fid_lz_group group = {.anchor = anchors[i],
                                .slope = (anchors[i + 1] - anchors[i]) / FID_LZ_GROUP};
    uint64_t width = 0;
    for (uint64_t within = 1; within < FID_LZ_GROUP; within++)
      width =
          fid_max(width, width_for(residual_of(&group, values, count, i * FID_LZ_GROUP + within)));
    places[i + 1] = places[i] + (uint32_t)width;
  }
  uint64_t *residuals = fid_alloc_bits(
      builder, (uint64_t)places[groups] * (FID_LZ_GROUP - 1) + FID_LZ_RESIDUAL_MARGIN, role, part);
  if (residuals == NULL)
    return FID_NO_MEMORY;
  *sequence = (fid_lz_anchored){count, anchors, places, residuals};
  for (uint64_t i = 0; i < groups; i++) {
    const fid_lz_group group = fid_lz_open_group(sequence, i);
    for (uint64_t within = 1; within < FID_LZ_GROUP; within++)
      fid_bits_put(residuals, group.start + within * group.width,
                   residual_of(&group, values, count, i * FID_LZ_GROUP + within) +
                       fid_lz_group_bias(&group));
  }
  return FID_OK;
}

fid_status fid_lz_searchable_init(fid_lz_searchable *sequence, fid_builder *builder,
                                  const uint64_t *values, uint64_t count, const char *part) {
  FID_TRY(fid_lz_anchored_init(&sequence->values, builder, values, count, FID_DATA, part));
  return fid_veb_init(&sequence->tree, builder, sequence->values.anchors + 1,
                      fid_ceil_div(count, FID_LZ_GROUP), FID_VEB_WORD_LEAF_BITS, part);
}
