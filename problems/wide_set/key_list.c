#include "problems/wide_set/key_list.h"

#include <inttypes.h>
#include <stdlib.h>

fid_status wide_set_describe(dataset *data, wide_detail detail, fid_error *error) {
  wide_detail *stored = malloc(sizeof *stored);
  if (stored == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for an input");
  *stored = detail;
  data->input.detail = stored;
  data->input.n = data->input.value_count / fid_wide_limb_count((unsigned)detail.width);
  data->input.max_value = fid_low_mask(fid_wide_limb_bits((unsigned)detail.width));
  return FID_OK;
}

fid_status key_list_add(key_list *keys, const spelt_key *spelt, fid_error *error) {
  wide_detail *detail = &keys->detail;
  if (detail->width > 0 && !fid_wide_fits(spelt->key.limbs, (unsigned)detail->width))
    return FID_FAIL(error, FID_BAD_INPUT, "the key does not fit in w = %" PRIu64 " bits",
                    detail->width);
  if (detail->notation == NOTATION_KMERS) {
    if (detail->kmer_length > 0 && spelt->bits != 2 * detail->kmer_length)
      return FID_FAIL(error, FID_BAD_INPUT, "a k-mer of %u bases, where k is %u", spelt->bits / 2,
                      detail->kmer_length);
    detail->kmer_length = spelt->bits / 2;
  }
  keys->bits = (unsigned)fid_max(keys->bits, spelt->bits);
  for (unsigned i = 0; i < FID_WIDE_LIMBS; i++)
    FID_TRY(value_list_add(&keys->limbs, spelt->key.limbs[i], error));
  return FID_OK;
}

static int ascending(const void *a, const void *b) {
  return fid_wide_below(b, a, FID_WIDE_MAX) - fid_wide_below(a, b, FID_WIDE_MAX);
}

fid_status key_list_give(key_list *keys, dataset *data, fid_error *error) {
  if (keys->detail.width == 0)
    keys->detail.width = UINT64_C(1) << fid_ceil_log2(fid_max(keys->bits, FID_WIDE_MIN));
  fid_wide_key *all = (fid_wide_key *)keys->limbs.values;
  const uint64_t count = keys->limbs.count / FID_WIDE_LIMBS;
  bool sorted = true;
  for (uint64_t i = 1; i < count && sorted; i++)
    sorted = ascending(&all[i - 1], &all[i]) <= 0;
  if (!sorted) {
    qsort(all, count, sizeof *all, ascending);
    DATASET_NOTICE(data, "sorted the keys");
  }
  const unsigned limbs = fid_wide_limb_count((unsigned)keys->detail.width);
  uint64_t kept = 0;
  for (uint64_t i = 0; i < count; i++)
    if (i + 1 == count || ascending(&all[i], &all[i + 1]) != 0)
      memmove(keys->limbs.values + kept++ * limbs, &all[i], limbs * sizeof *all->limbs);
  if (kept < count)
    DATASET_NOTICE(data, "duplicates dropped: %" PRIu64, count - kept);
  keys->limbs.count = kept * limbs;
  FID_TRY(value_list_give(&keys->limbs, data, error));
  return wide_set_describe(data, keys->detail, error);
}
