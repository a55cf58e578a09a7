#include "structures/sets/bitvector/trie.h"

/* Once x falls in an empty chunk, it stands for the start of the next stored one. */
FID_OUTLINE uint64_t trie_rank(const fid_bitmap_trie *trie, uint64_t x) {
  const unsigned t = trie->chunk_log;
  uint64_t position = x >> trie->top * t;
  for (unsigned level = trie->top; level > 0; level--) {
    FID_TRACE("trie-level");
    const fid_bitvector *bits = &trie->levels[level];
    x &= -(uint64_t)fid_bit_get(bits->words, position);
    position = fid_bitvector_rank(bits, position) << t | fid_low_bits(x >> (level - 1) * t, t);
  }
  return fid_bitvector_rank(trie->levels, position);
}

FID_OUTLINE uint64_t trie_select(const fid_bitmap_trie *trie, uint64_t i) {
  const unsigned t = trie->chunk_log;
  for (uint64_t level = 0, key = 0;; level++) {
    const uint64_t position = fid_bitvector_select1(&trie->levels[level], i);
    if (level == trie->top)
      return key | position << level * t;
    key |= fid_low_bits(position, t) << level * t;
    i = position >> t;
  }
}

#define FID_SET_NAME FID_ISA_NAME(fid_bitmap_trie_kernels)
#define FID_SET_TYPE fid_bitmap_trie
#define FID_SET_RANK trie_rank
#define FID_SET_SELECT trie_select
#include "fidbench/set_kernels.h"
