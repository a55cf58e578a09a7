/* Select in worst-case constant time over bits that the caller keeps, for the ones or the zeros.
 *
 * Every 2^shift-th one is sampled, so that samples lie at most about 2^t bits apart on average. A
 * query scans from its sample. A sample whose stretch is too long to scan, or whose position does
 * not fit 15 bits, is an exception; a long stretch lists the offset of each of its ones.
 *
 *   groups      | position of the group's first sample | ...    64 bits each
 *   samples     | 0, offset from the group | 1, exception |     16 bits each
 *   exceptions  | position, where its list is, its width |      128 bits each
 *   lists       | offsets from the exception's position |       packed
 *
 * A query reads at most six index words, and scans at most 8 * 2^t bits. */
#ifndef FID_BITS_SELECT_INDEX_H
#define FID_BITS_SELECT_INDEX_H

#include "structures/components/bits/line.h"

enum { FID_SELECT_MIN_T = 5, FID_SELECT_MAX_T = 14, FID_SELECT_EXCEPTION = 1 << 15 };

/* The most 64-bit words that one select reads, of the index and the bits together. */
#define FID_SELECT_MAX_WORDS(t) ((1 << (t)) / 8 + 13)

typedef struct fid_select_exception {
  uint64_t position;
  uint64_t list; /* 64 times its first bit in `lists`, plus its width; 0 if there is none */
} fid_select_exception;

typedef struct fid_select_index {
  const uint16_t *samples;
  const uint64_t *groups;
  const uint64_t *first_exceptions; /* of each group; NULL if there is no exception */
  const fid_select_exception *exceptions;
  const uint64_t *lists;
  unsigned shift, group_shift; /* log2 of the ones in a sample's stretch, and in a group */
} fid_select_index;

/* Indexes the `count` ones (flip = FID_ONES) or zeros (FID_ZEROS) of `length` bits that came from
 * fid_alloc_lines. */
fid_status fid_select_index_init(fid_select_index *index, fid_builder *builder,
                                 const uint64_t *words, uint64_t length, uint64_t flip,
                                 uint64_t count, unsigned t, const char *part);

FID_OUTLINE uint64_t fid_select_exceptional(const fid_select_index *index, const uint64_t *words,
                                            uint64_t flip, uint64_t rank) {
  const uint64_t within = index->samples[rank >> index->shift] % FID_SELECT_EXCEPTION;
  const fid_select_exception *exception =
      &index->exceptions[index->first_exceptions[rank >> index->group_shift] + within];
  const uint64_t rest = fid_low_bits(rank, index->shift);
  if (exception->list == 0) {
    FID_TRACE("select-far-sample");
    return fid_select_from(words, flip, exception->position, rest);
  }
  FID_TRACE("select-list");
  const unsigned width = exception->list % 64;
  return exception->position +
         fid_bits_get(index->lists, exception->list / 64 + rest * width, width);
}

/* Where the scan for `rank` starts. Only a hint, since it is wrong for an exception. */
FID_INLINE uint64_t fid_select_hint(const fid_select_index *index, uint64_t rank) {
  return index->groups[rank >> index->group_shift] + index->samples[rank >> index->shift];
}

FID_INLINE void fid_select_prefetch_sample(const fid_select_index *index, uint64_t rank) {
  fid_prefetch(&index->samples[rank >> index->shift]);
  fid_prefetch(&index->groups[rank >> index->group_shift]);
}

/* The position of the one, or zero, that has `rank` others before it. rank < count. */
FID_INLINE uint64_t fid_select_indexed(const fid_select_index *index, const uint64_t *words,
                                       uint64_t flip, uint64_t rank) {
  const uint64_t sample = index->samples[rank >> index->shift];
  if (FID_UNLIKELY(sample >= FID_SELECT_EXCEPTION))
    return fid_select_exceptional(index, words, flip, rank);
  return fid_select_from(words, flip, index->groups[rank >> index->group_shift] + sample,
                         fid_low_bits(rank, index->shift));
}

#endif
