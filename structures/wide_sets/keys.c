#include "structures/wide_sets/keys.h"

#include <inttypes.h>

fid_status fid_wide_check_input(const fid_input *input, fid_error *error) {
  if (input->detail == NULL || !fid_wide_is_width(*(const uint64_t *)input->detail))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "a wide set's detail must point to its w: 16, 32, 64, 128 or 256");
  const fid_wide_keys keys = fid_wide_keys_of(input);
  const unsigned w = keys.width, limbs = fid_wide_limb_count(w);
  if (input->value_count != (fid_u128)input->n * limbs)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "at w = %u, a wide set's value_count must be %u times its n", w, limbs);
  for (uint64_t i = 0; i < input->n; i++) {
    if (fid_shift_right(input->values[i * limbs], w) != 0)
      return FID_FAIL(error, FID_BAD_INPUT, "the key at index %" PRIu64 " has more than %u bits", i,
                      w);
    if (i > 0 && !fid_wide_below(fid_wide_at(&keys, i - 1), fid_wide_at(&keys, i), w))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "the key at index %" PRIu64 " is a duplicate or out of order", i);
  }
  return FID_OK;
}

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
