#include "structures/components/veb/linear_veb.h"

fid_status fid_linear_veb_init(fid_linear_veb *set, fid_builder *builder, const uint64_t *keys,
                               uint64_t count, uint64_t stride, const char *part) {
  set->count = count;
  set->stride = stride;
  const unsigned width = count > 0 ? fid_bit_width(keys[count - 1]) : 0;
  FID_TRY(fid_packed_init(&set->keys, builder, count, width, FID_DATA, part));
  for (uint64_t i = 0; i < count; i++)
    fid_packed_put(&set->keys, i, keys[i]);

  const uint64_t sample_count = count / stride;
  uint64_t *samples = fid_alloc(builder, sample_count, sizeof *samples, FID_SCRATCH, part);
  if (samples == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < sample_count; i++)
    samples[i] = keys[(i + 1) * stride - 1];
  FID_TRY(fid_veb_init(&set->tree, builder, samples, sample_count, FID_VEB_WORD_LEAF_BITS, part));
  fid_release(builder, samples);
  return FID_OK;
}
