/* Rank for any symbol of a string in O(n (H0 + 1)) bits: what Theorem 3.7.2 of Nicholson's thesis
 * (2013) needs of its Lemma 1.5.8.
 *
 * The occurrence of rank r at position p is the key r n + p. Ranks 2^g - 1 to 2^(g+1) - 2 form
 * group g, whose keys are one Elias-Fano sequence, so frequent symbols get short keys.
 *
 *   keys     | rank 0 ...... | rank 1 ... | rank 2 .. | rank 3 | ...
 *   groups   |       0       |           1            |     2 ...
 *   samples        x       x       x       x       x       x         a van Emde Boas tree
 *
 * A search finds its bucket in constant time. If that holds more keys than lie between two samples,
 * the tree narrows it in O(log log σ) time, since the samples' universe is O(σ) times their number.
 * A binary search of at most eight steps ends it. */
#ifndef FID_RANGE_MAJORITY_OCCURRENCES_H
#define FID_RANGE_MAJORITY_OCCURRENCES_H

#include "structures/majority/text/text.h"

enum { FID_OCCURRENCE_STRIDE = 128 };

typedef struct fid_occurrence_group {
  uint64_t keys_before; /* in the groups before it */
  fid_ef keys;          /* less the first key that the group could have */
} fid_occurrence_group;

typedef struct fid_occurrences {
  uint64_t length;
  const fid_occurrence_group *groups;
  fid_veb samples; /* left out if no bucket needs it */
} fid_occurrences;

/* The text is not empty. */
fid_status fid_occurrences_init(fid_occurrences *index, fid_builder *builder,
                                const fid_majority_text *text, const uint32_t *string);

FID_INLINE uint64_t fid_group_first_rank(unsigned group) {
  return (UINT64_C(1) << group) - 1;
}

/* How many keys of the rank's group come before its occurrences from `position` on. */
FID_OUTLINE uint64_t fid_occurrences_before(const fid_occurrences *index, uint64_t rank,
                                            uint64_t position) {
  const unsigned number = fid_floor_log2(rank + 1);
  const fid_occurrence_group *group = &index->groups[number];
  const fid_packed *low = &group->keys.low;
  const uint64_t key = (rank - fid_group_first_rank(number)) * index->length + position;
  fid_ef_range bucket = fid_ef_bucket(&group->keys, key >> low->width);
  if (FID_UNLIKELY(bucket.end - bucket.begin > FID_OCCURRENCE_STRIDE)) {
    FID_TRACE("majority.crowded");
    const uint64_t before = group->keys_before;
    const uint64_t least =
        fid_veb_rank(&index->samples, rank * index->length + position) * FID_OCCURRENCE_STRIDE;
    bucket.begin = fid_max(before + bucket.begin, least) - before;
    bucket.end = fid_min(before + bucket.end, least + FID_OCCURRENCE_STRIDE - 1) - before;
  }
  return bucket.begin + fid_packed_count_below(low, bucket.begin, bucket.end - bucket.begin,
                                               fid_low_bits(key, low->width));
}

/* The occurrences in [first, end). end <= n. */
FID_INLINE uint64_t fid_occurrences_count(const fid_occurrences *index, uint64_t rank,
                                          uint64_t first, uint64_t end) {
  return fid_occurrences_before(index, rank, end) - fid_occurrences_before(index, rank, first);
}

#endif
