#include "structures/wide_sets/gamma/selector.h"

#include "structures/sets/gamma/selector_plan.h"

/* The switches of both stages at the distance 2^level. The middle stage has no second. */
static uint64_t slice_of(const fid_benes *network, unsigned level, unsigned log_k) {
  const uint64_t leaving = level > 0 ? network->switches[log_k - 1 + level] : 0;
  return network->switches[log_k - 1 - level] | leaving << (1U << level);
}

void fid_wide_selector_make(void *selector, const uint8_t *indices, unsigned count, unsigned w) {
  const unsigned b = fid_wide_block_bits(w), k = fid_wide_chunk(w), log_k = fid_wide_chunk_log(w);
  const fid_selector_plan plan = fid_plan_selector(indices, count, k, b);
  for (unsigned block = 0; block < k; block++)
    fid_wide_put(selector, (k - 1 - block) * b, plan.selected[block]);
  for (unsigned level = 0; level < log_k; level++) {
    for (uint64_t rest = slice_of(&plan.sorting, level, log_k); rest != 0; rest &= rest - 1)
      fid_wide_put(selector, w + fid_lowest_one(rest) * b + level, 1);
    const uint64_t slices[] = {[FID_SELECTOR_SPACING] = slice_of(&plan.spacing, level, log_k),
                               [FID_SELECTOR_COPIES] = plan.copies[log_k - 1 - level],
                               [FID_SELECTOR_PLACING] = slice_of(&plan.placing, level, log_k)};
    for (fid_selector_field field = 0; field < FID_COUNT_OF(slices); field++)
      fid_wide_put(selector, fid_wide_selector_offset(field, w) + level * k, slices[field]);
  }
  fid_wide_put(selector, fid_wide_selector_offset(FID_SELECTOR_SUMS, w), plan.sums);
}
