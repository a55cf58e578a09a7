#include "structures/sets/gors/sampled_veb.h"

fid_status fid_sampled_veb_init(fid_sampled_veb *index, fid_builder *builder,
                                const fid_sequence *values, uint64_t stride, double epsilon,
                                const char *part) {
  index->stride = stride;
  const uint64_t count = values->count / stride;
  uint64_t *samples = fid_alloc(builder, count, sizeof *samples, FID_SCRATCH, part);
  if (samples == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++)
    samples[i] = fid_sequence_at(values, (i + 1) * stride - 1);
  const unsigned leaf_bits = fid_veb_leaf_bits(count, count > 0 ? samples[count - 1] : 0, epsilon);
  FID_TRY(fid_veb_init(&index->tree, builder, samples, count, leaf_bits, part));
  fid_release(builder, samples);
  return FID_OK;
}

unsigned fid_sampled_veb_max_words(uint64_t stride, double epsilon) {
  const unsigned tree = fid_veb_max_words(fid_veb_max_depth(epsilon));
  return stride == 1 ? tree
                     : tree + FID_SUPERBLOCK_MAX_WORDS + fid_superblocks_search_words(stride - 1);
}
