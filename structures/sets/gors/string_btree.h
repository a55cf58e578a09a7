/* The succinct String B-tree of Lemma 3.3: a search that stores no key.
 *
 * A node is the Patricia trie of up to 8 = sqrt(64) keys. The trie is determined by its skip
 * values, the bit at which each key parts from the next, so those are all that is kept. A blind
 * search follows the query's bits to one key, reads that key from the Elias-Fano array, and from
 * the bit at which the two differ finds the query's place among all eight.
 *
 * Level k samples every (leaf * 8^k)-th key of the whole sequence. Any eight neighbouring samples
 * of one superblock make a node, so the trees of all blocks share these arrays and need no
 * pointers.
 *
 *   level 1  |       skip        |       skip        | ...      6 bits each
 *   level 0  | skip | skip | ... | skip | skip | ... | ...
 *   keys     | leaf | leaf | ...                                in the Elias-Fano array
 *
 * Space 48 / (7 leaf) bits a key. A search among p keys reads one key on each of log8(p / leaf)
 * levels, then searches a leaf. With leaf = 1 every key is in a trie, as in the paper. */
#ifndef FID_GORS_STRING_BTREE_H
#define FID_GORS_STRING_BTREE_H

#include "structures/sets/gors/superblocks.h"

enum {
  FID_BTREE_FANOUT_LOG = 3,
  FID_BTREE_SKIP_WIDTH = 6,
  FID_BTREE_MAX_LEVELS = 4,
  FID_BTREE_MAX_SPAN = 1 << FID_BTREE_FANOUT_LOG * FID_BTREE_MAX_LEVELS /* log^2 of 2^64 */
};

/* Byte i has bit i. */
#define FID_PATRICIA_DIAGONAL UINT64_C(0x8040201008040201)

typedef struct fid_string_btree {
  /* The width of the XOR of two neighbouring samples' low bits: 0 if they are equal. */
  const uint64_t *skips[FID_BTREE_MAX_LEVELS];
  unsigned leaf_log;
} fid_string_btree;

/* Value i of a sequence, wherever and however that is stored. */
typedef uint64_t fid_string_reader(const void *keys, uint64_t i);

/* One level's skips, between every 2^shift-th of `count` > 0 values below 2^63. */
fid_status fid_string_btree_level_init(const uint64_t **level, fid_builder *builder, unsigned shift,
                                       fid_string_reader *read, const void *keys, uint64_t count);

/* For searches among at most `span` <= FID_BTREE_MAX_SPAN values. Builds only the levels that they
 * need, which is none if span <= 2^leaf_log. */
fid_status fid_string_btree_init(fid_string_btree *tree, fid_builder *builder,
                                 const fid_superblocks *keys, uint64_t span, unsigned leaf_log);

/* The levels of nodes above the leaves, for `span` values. */
FID_INLINE unsigned fid_string_btree_height(uint64_t span, unsigned leaf_log) {
  const unsigned above_leaves = (unsigned)fid_max(fid_ceil_log2(span), leaf_log) - leaf_log;
  return (above_leaves + FID_BTREE_FANOUT_LOG - 1) / FID_BTREE_FANOUT_LOG;
}

/* The most words that a search reads: a node's skips and one key on each level, then a leaf. */
static inline unsigned fid_string_btree_max_words(uint64_t span, unsigned leaf_log) {
  return 4 * fid_string_btree_height(span, leaf_log) +
         fid_superblocks_search_words(UINT64_C(1) << leaf_log);
}

/* fid_bit_width for a value below 2^63, without its branch on zero, which would be mispredicted. */
FID_INLINE unsigned fid_patricia_width(uint64_t value) {
  return fid_floor_log2(2 * value + 1);
}

/* The skips of a node of 1 to 8 keys, one to a byte, with zeros after the last. */
FID_INLINE uint64_t fid_patricia_skips(const uint64_t *level, uint64_t first, unsigned count) {
  const uint64_t packed =
      fid_bits_get_short(level, first * FID_BTREE_SKIP_WIDTH, (count - 1) * FID_BTREE_SKIP_WIDTH);
#if FID_HAS_AVX2
  return fid_scatter_bits(packed, fid_low_mask(FID_BTREE_SKIP_WIDTH) * FID_BYTE_ONES);
#else
  uint64_t skips = 0;
  for (unsigned i = 0; i < 7; i++)
    skips |= fid_low_bits(packed >> FID_BTREE_SKIP_WIDTH * i, FID_BTREE_SKIP_WIDTH) << 8 * i;
  return skips;
#endif
}

#if FID_HAS_AVX2
/* Byte i has bit k set if skip k is greater than skip i. */
FID_INLINE uint64_t fid_patricia_higher(uint64_t skips) {
  const long long ones = FID_BYTE_ONES;
  const __m256i all = _mm256_set1_epi64x((long long)skips);
  const __m256i first = _mm256_shuffle_epi8(all, _mm256_setr_epi64x(0, ones, 2 * ones, 3 * ones));
  const __m256i second =
      _mm256_shuffle_epi8(all, _mm256_setr_epi64x(4 * ones, 5 * ones, 6 * ones, 7 * ones));
  return (uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi8(all, first)) |
         (uint64_t)(uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi8(all, second)) << 32;
}

FID_INLINE __m128i fid_patricia_pick_bytes(uint64_t bytes, uint64_t positions) {
  return _mm_shuffle_epi8(_mm_cvtsi64_si128((long long)bytes),
                          _mm_cvtsi64_si128((long long)positions));
}

/* Byte i is all ones if x goes left at branch i. */
FID_INLINE uint64_t fid_patricia_lefts(uint64_t skips, uint64_t x) {
  const __m128i bytes = fid_patricia_pick_bytes(x << 1, skips >> 3 & 7 * FID_BYTE_ONES);
  const __m128i bits = fid_patricia_pick_bytes(FID_PATRICIA_DIAGONAL, skips & 7 * FID_BYTE_ONES);
  return (uint64_t)_mm_cvtsi128_si64(
      _mm_cmpeq_epi8(_mm_and_si128(bytes, bits), _mm_setzero_si128()));
}
#endif

/* The blind search: the key that the low 63 bits of x lead to. A branch at which x goes left rules
 * out the keys after it, as far as the next higher branch; the answer is the last key that no
 * branch rules out. Between equal keys, and past the last, x goes left. */
FID_INLINE unsigned fid_patricia_descend(uint64_t skips, uint64_t x) {
#if FID_HAS_AVX2
  /* In byte i, a borrow runs from bit i to the next higher branch. Bit k stands for key k + 1. */
  const uint64_t after = UINT64_C(0x80c0e0f0f8fcfe);
  const uint64_t stops = (fid_patricia_higher(skips) & after) | FID_BYTE_TOPS;
  uint64_t out = (stops - FID_PATRICIA_DIAGONAL) & ~stops & fid_patricia_lefts(skips, x);
  out |= out >> 32;
  out |= out >> 16;
  out |= out >> 8;
  return fid_patricia_width(~out & 0x7f);
#else
  uint64_t key = 0, barrier = 0; /* the least skip that ends the keys now ruled out; 0 for none */
  for (unsigned i = 0; i < 7; i++) {
    const uint64_t skip = skips >> 8 * i & 0xff;
    barrier = fid_choose(skip >= barrier, fid_choose(x << 1 >> skip & 1, 0, skip + 1), barrier);
    key = fid_choose(barrier == 0, i + 1, key);
  }
  return (unsigned)key;
#endif
}

/* How many of a node's `count` keys are below x, given the key that the blind search `reached`, and
 * its value. The keys that agree with it down to where x parts from it are all on one side of x. */
FID_INLINE unsigned fid_patricia_place(uint64_t skips, unsigned count, unsigned reached,
                                       uint64_t value, uint64_t x) {
  const uint64_t parting = fid_patricia_width(value ^ x);
  const uint64_t borders = (((skips | FID_BYTE_TOPS) - parting * FID_BYTE_ONES) & FID_BYTE_TOPS) |
                           UINT64_C(0x80) << 8 * (count - 1);
  const unsigned left = fid_patricia_width(fid_low_bits(borders, 8 * reached)) / 8;
  const unsigned right = reached + fid_lowest_one(borders >> 8 * reached) / 8 + 1;
  return (unsigned)fid_choose(value < x, right, left);
}

/* Narrows `range` to the values between two neighbouring samples of one level, whose samples are
 * 2^shift apart. The range has at most eight of them, and its values all have the top bit of x. */
FID_INLINE fid_ef_range fid_string_btree_step(const uint64_t *level, unsigned shift,
                                              fid_string_reader *read, const void *keys,
                                              fid_ef_range range, uint64_t x) {
  const uint64_t first = (range.begin + fid_low_mask(shift)) >> shift;
  const unsigned count = (unsigned)(((range.end + fid_low_mask(shift)) >> shift) - first);
  if (count == 0)
    return range;
  FID_TRACE("gors.blind-search");
  const uint64_t skips = fid_patricia_skips(level, first, count);
  const unsigned reached = fid_patricia_descend(skips, x);
  const uint64_t value = read(keys, (first + reached) << shift);
  const unsigned below = fid_patricia_place(skips, count, reached, value, x);
  return (fid_ef_range){fid_choose(below > 0, ((first + below - 1) << shift) + 1, range.begin),
                        fid_min((first + below) << shift, range.end)};
}

FID_INLINE uint64_t fid_string_btree_read_low(const void *superblocks, uint64_t i) {
  return fid_superblocks_low(superblocks, i);
}

/* As fid_superblocks_search, for a range no longer than the tree's span. */
FID_INLINE uint64_t fid_string_btree_search(const fid_string_btree *tree,
                                            const fid_superblocks *keys, fid_ef_range range,
                                            uint64_t low) {
  for (unsigned level = fid_string_btree_height(range.end - range.begin, tree->leaf_log);
       level-- > 0;)
    range = fid_string_btree_step(tree->skips[level], tree->leaf_log + FID_BTREE_FANOUT_LOG * level,
                                  fid_string_btree_read_low, keys, range, low);
  return fid_superblocks_search(keys, range, low);
}

#endif
