/* Reading the directory of a set in parts, and finding a part in it. */
#ifndef FID_PARTITIONED_DIRECTORY_H
#define FID_PARTITIONED_DIRECTORY_H

#include "structures/sets/partitioned/partitioned.h"

FID_INLINE fid_part_tree fid_part_keys(const fid_partitioned *set) {
  return fid_part_tree_in(set->directory, set->keys, set->span);
}

FID_INLINE fid_part_tree fid_part_ranks(const fid_partitioned *set) {
  return fid_part_tree_in(set->directory, set->ranks, set->shape.n);
}

FID_INLINE const fid_part_entry *fid_part_entries(const fid_partitioned *set) {
  return (const void *)(set->directory + set->entries);
}

FID_INLINE fid_part_code fid_part_code_of(fid_part_entry entry) {
  return entry.code == FID_PART_RUN && entry.low_width != 0 ? FID_PART_LEARNED
                                                            : (fid_part_code)entry.code;
}

FID_INLINE uint64_t fid_part_first_key(const fid_partitioned *set, uint64_t index) {
  return set->first_key + fid_part_tree_value(fid_part_keys(set), index);
}

/* n for the part after the last. */
FID_INLINE uint64_t fid_part_first_rank(const fid_partitioned *set, uint64_t index) {
  return fid_part_tree_value(fid_part_ranks(set), index);
}

/* The first byte of a part's payload. */
FID_INLINE uint64_t fid_part_payload(const fid_partitioned *set, uint64_t index) {
  const uint64_t base = fid_line_word(set->directory, index / FID_PARTS_PER_BASE);
  return base + (fid_part_entries(set)[index].offset - base) % (1 << FID_PART_OFFSET_BITS);
}

/* The part of the last key at or before x, which is from the first key to before the last. */
FID_INLINE uint64_t fid_part_of_key(const fid_partitioned *set, uint64_t x) {
  return fid_part_tree_find(fid_part_keys(set), x - set->first_key);
}

/* i < n. */
FID_INLINE uint64_t fid_part_of_rank(const fid_partitioned *set, uint64_t i) {
  return fid_part_tree_find_near(fid_part_ranks(set), set->directory, set->shortcuts,
                                 set->shortcut_shift, i);
}

#endif
