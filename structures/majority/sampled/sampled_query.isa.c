#include "common/random.h"
#include "structures/majority/sampled/sampled.h"
#include "structures/majority/text/census.h"

FID_INLINE uint32_t rank_at(const fid_majority_text *text, uint64_t position) {
  return (uint32_t)fid_packed_get(&text->ranks.digits, position);
}

/* A batch's positions are drawn and fetched before any is read, so that cache misses overlap. */
FID_INLINE void sample(const fid_majority_text *text, fid_majority_query query, rng random,
                       uint64_t count, fid_census *census) {
  uint64_t positions[64];
  for (size_t batch; (batch = fid_min(count, FID_COUNT_OF(positions))) > 0; count -= batch) {
    for (size_t i = 0; i < batch; i++) {
      positions[i] = query.first + rng_below(&random, query.length);
      fid_packed_prefetch(&text->ranks.digits, positions[i]);
    }
    for (size_t i = 0; i < batch; i++)
      fid_census_add(census, rank_at(text, positions[i]), 1);
  }
}

/* A range no longer than the sample is read whole, which is exact. */
FID_OUTLINE void search_beta(const fid_sampled_majority *majority, const uint64_t *args,
                             fid_sink *sink) {
  const fid_majority_text *text = &majority->text;
  fid_majority_query query;
  if (!fid_majority_resolve(text, args[0], args[1], args[2], &query))
    return;
  const fid_fraction beta = fid_fraction_below(args[2], text->alpha) ? text->alpha : args[2];
  const uint64_t count =
      fid_ceil_div(majority->samples * fid_denominator(beta), fid_numerator(beta));
  const bool whole = query.length <= count;
  const rng random = {fid_mix(fid_mix(fid_mix(majority->seed + args[0]) + args[1]) + args[2])};
  fid_census census;
  for (fid_census_begin(&census, fid_min(count, query.length)); fid_census_pass(&census);) {
    for (uint64_t i = 0; whole && i < query.length; i++)
      fid_census_add(&census, rank_at(text, query.first + i), 1);
    if (!whole) {
      FID_TRACE("majority.sample");
      sample(text, query, random, count, &census);
    }
    for (size_t i = 0; i < fid_census_size(&census); i++) {
      fid_colour_count seen = fid_census_at(&census, i);
      if (!whole && 10 * seen.count < majority->samples) {
        FID_TRACE("majority.rarely-sampled");
        continue;
      }
      if (!whole)
        seen.count = (uint32_t)fid_occurrences_count(&majority->occurrences, seen.colour,
                                                     query.first, query.first + query.length);
      if (seen.count > query.limit)
        fid_majority_report(text, seen.colour, sink);
    }
  }
}

FID_INLINE void search(const fid_sampled_majority *majority, const uint64_t *args, fid_sink *sink) {
  search_beta(majority, (const uint64_t[]){args[0], args[1], majority->text.alpha}, sink);
}

FID_DEFINE_LIST_LOOPS(search, fid_sampled_majority, 2)
FID_DEFINE_LIST_LOOPS(search_beta, fid_sampled_majority, 3)

const fid_kernel FID_ISA_NAME(fid_sampled_majority_kernels)[] = {
    FID_LIST_KERNEL("majority", search), FID_LIST_KERNEL("beta-majority", search_beta),
    FID_KERNEL_END};
