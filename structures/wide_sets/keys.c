#include "structures/wide_sets/keys.h"

fid_wide_keys fid_wide_sample(const fid_wide_keys *keys, uint64_t step, bool first) {
  fid_wide_keys samples = {keys->bytes, fid_ceil_div(keys->count, step), keys->stride * step,
                           keys->width};
  if (!first && samples.count > 0 && --samples.count > 0)
    samples.bytes += samples.stride;
  return samples;
}

fid_status fid_wide_copy(fid_wide_keys *copy, fid_builder *builder, const fid_wide_keys *keys,
                         uint64_t padding, fid_role role, const char *part) {
  const size_t size = keys->width / 8;
  unsigned char *bytes = fid_alloc(builder, keys->count + padding, size, role, part);
  if (bytes == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < keys->count; i++)
    memcpy(bytes + i * size, fid_wide_at(keys, i), size);
  memset(bytes + keys->count * size, 0xff, padding * size);
  *copy = (fid_wide_keys){bytes, keys->count, size, keys->width};
  return FID_OK;
}

void fid_wide_put(void *words, uint64_t at, uint64_t value) {
  unsigned char *byte = (unsigned char *)words + at / 8;
  for (fid_u128 rest = (fid_u128)value << at % 8; rest != 0; rest >>= 8)
    *byte++ |= (unsigned char)rest;
}
