#include "structures/sums/partial_sums.h"

/* ---- prefix-array ---- */

FID_INLINE uint64_t array_sum(const fid_prefix_array *array, uint64_t i) {
  return fid_packed_get(&array->sums, i);
}

FID_INLINE uint64_t array_access(const fid_prefix_array *array, uint64_t i) {
  return array_sum(array, i + 1) - array_sum(array, i);
}

#define FID_SUMS_NAME FID_ISA_NAME(fid_prefix_array_kernels)
#define FID_SUMS_TYPE fid_prefix_array
#define FID_SUMS_SUM array_sum
#define FID_SUMS_ACCESS array_access
#define FID_SUMS_PREFETCH(array, i) fid_packed_prefetch(&(array)->sums, i)
#include "structures/sums/kernels.h"

/* ---- sampled-sums ---- */

FID_INLINE uint64_t sampled_access(const fid_sampled_sums *sums, uint64_t i) {
  return fid_packed_get(&sums->entries, i);
}

/* Entries of a machine type are read as such, so that the compiler can use vectors. */
#define RETURN_IF_WIDTH_OF(type)                                                                   \
  if (entries->width == 8 * sizeof(type)) {                                                        \
    for (uint64_t i = begin; i < end; i++) {                                                       \
      type entry;                                                                                  \
      memcpy(&entry, (const char *)entries->words + i * sizeof entry, sizeof entry);               \
      sum += entry;                                                                                \
    }                                                                                              \
    return sum;                                                                                    \
  }

FID_OUTLINE uint64_t add_up(const fid_packed *entries, uint64_t begin, uint64_t end) {
  uint64_t sum = 0;
  RETURN_IF_WIDTH_OF(uint32_t)
  RETURN_IF_WIDTH_OF(uint16_t)
  RETURN_IF_WIDTH_OF(uint8_t)
  for (uint64_t i = begin; i < end; i++)
    sum += fid_packed_get(entries, i);
  return sum;
}

FID_INLINE uint64_t nearer_sample(const fid_sampled_sums *sums, uint64_t i) {
  return (i + (UINT64_C(1) << sums->sample_bits) / 2) >> sums->sample_bits;
}

FID_INLINE uint64_t sampled_sum(const fid_sampled_sums *sums, uint64_t i) {
  const uint64_t sample = nearer_sample(sums, i);
  const uint64_t sampled = fid_min(sample << sums->sample_bits, sums->n);
  const uint64_t between = add_up(&sums->entries, fid_min(sampled, i), fid_max(sampled, i));
  return fid_packed_get(&sums->samples, sample) + fid_choose(sampled < i, between, -between);
}

FID_INLINE void sampled_prefetch(const fid_sampled_sums *sums, uint64_t i) {
  fid_packed_prefetch(&sums->entries, i);
  fid_packed_prefetch(&sums->samples, nearer_sample(sums, i));
}

#define FID_SUMS_NAME FID_ISA_NAME(fid_sampled_sums_kernels)
#define FID_SUMS_TYPE fid_sampled_sums
#define FID_SUMS_SUM sampled_sum
#define FID_SUMS_ACCESS sampled_access
#define FID_SUMS_PREFETCH sampled_prefetch
#include "structures/sums/kernels.h"

/* ---- elias-fano-sums ---- */

FID_INLINE uint64_t ef_sum(const fid_ef_sums *sums, uint64_t i) {
  return fid_ef_select(&sums->sums, i);
}

FID_INLINE uint64_t ef_access(const fid_ef_sums *sums, uint64_t i) {
  const uint64_t before = ef_sum(sums, i);
  return fid_ef_succ_given(&sums->sums, before, i + 1).value - before;
}

#define FID_SUMS_NAME FID_ISA_NAME(fid_ef_sums_kernels)
#define FID_SUMS_TYPE fid_ef_sums
#define FID_SUMS_SUM ef_sum
#define FID_SUMS_ACCESS ef_access
#define FID_SUMS_PREFETCH(self, i) fid_packed_prefetch(&(self)->sums.low, i)
#include "structures/sums/kernels.h"
