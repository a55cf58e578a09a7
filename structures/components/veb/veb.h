/* Rank by Pătraşcu and Thorup's variant of the van Emde Boas tree.
 *
 * A table over the top log n bits leaves keys of w = log(U/n) bits. Each level then halves that
 * length. A node keeps its largest key aside and groups the others by their high halves. If the
 * query's high half is in the level's dictionary, the search goes on among that group's low halves;
 * if not, among the node's high halves, its summary. Once keys have at most `leaf_bits` bits, a
 * direct table answers. Every node carries final ranks, so a search never climbs back.
 *
 *   top       | link | link | ...                     link: a rank, or what to search next
 *   level d     nodes   | largest, rank above it, link | ...       keys of ceil(w / 2^d) bits
 *               groups  (node, high half) -> node of level d + 1
 *   tables    | 32 flags, flags before | ...          2^leaf_bits flags for a last-level node
 *   ranks     | rank | rank | ...                     one for each flag that is set
 *
 * With leaf_bits = εw there are ceil(log 1/ε) hashed levels of O(n) words each, and the tables take
 * O(n (U/n)^ε) bits. The tree does not need the keys once built. For O(n) words in all, and for
 * select and predecessor, see linear_veb.h. */
#ifndef FID_VEB_H
#define FID_VEB_H

#include "structures/components/hashing/dictionary.h"

#define FID_VEB_MAX_COUNT (UINT64_C(1) << 30)

enum {
  FID_VEB_MIN_LEAF_BITS = 4,
  FID_VEB_WORD_LEAF_BITS = 5, /* the widest leaf whose table is one word */
  FID_VEB_MAX_DEPTH = 4,      /* halvings from 64 bits to FID_VEB_MIN_LEAF_BITS */
  FID_VEB_FLAGS_PER_WORD = 32
};

typedef struct fid_veb_level {
  const uint64_t *nodes;
  fid_dictionary groups;
  uint8_t key_width;
  uint8_t high_width; /* of the keys' high halves; 0 on the last level */
  uint8_t node_width;
} fid_veb_level;

typedef struct fid_veb {
  uint64_t count;
  uint64_t last; /* the largest key */
  fid_packed top;
  fid_packed ranks;
  const uint64_t *tables;
  uint8_t rank_width, link_width;
  uint8_t depth; /* hashed levels */
  fid_veb_level levels[FID_VEB_MAX_DEPTH + 1];
} fid_veb;

/* ceil(εw) for `count` keys up to `last`, but at least FID_VEB_WORD_LEAF_BITS. 0 <= ε <= 1. */
unsigned fid_veb_leaf_bits(uint64_t count, uint64_t last, double epsilon);

/* The most hashed levels that such leaves need: ceil(log 1/ε), up to FID_VEB_MAX_DEPTH. */
unsigned fid_veb_max_depth(double epsilon);

/* The keys are in order, and may repeat. A `leaf_bits` below FID_VEB_MIN_LEAF_BITS means that.
 * FID_NOT_APPLICABLE, before they are allocated, if the tables would pass the memory limit. The
 * memory is counted as an index, under `part`. */
fid_status fid_veb_init(fid_veb *veb, fid_builder *builder, const uint64_t *keys, uint64_t count,
                        unsigned leaf_bits, const char *part);

/* The most words that fid_veb_rank reads with `depth` hashed levels. A packed field spans at most
 * two: one field of the top, two of a node on each level, then a table word and a rank. */
static inline unsigned fid_veb_max_words(unsigned depth) {
  return 2 + 4 * (depth + 1) + FID_DICTIONARY_MAX_WORDS * depth + 1 + 2;
}

/* A link is twice a rank, or twice an index plus one. */
FID_INLINE bool fid_veb_is_rank(uint64_t link) {
  return (link & 1) == 0;
}

/* The rank carried by the first flag at or after `position`. */
FID_INLINE uint64_t fid_veb_table_rank(const fid_veb *veb, uint64_t position) {
  FID_TRACE("veb.table");
  const uint64_t word = veb->tables[position / FID_VEB_FLAGS_PER_WORD];
  const uint64_t flags = fid_low_bits(word, position % FID_VEB_FLAGS_PER_WORD);
  const uint64_t index = (word >> FID_VEB_FLAGS_PER_WORD) + fid_popcount(flags);
  return fid_bits_get_short(veb->ranks.words, index * veb->rank_width, veb->rank_width);
}

/* How many keys are below x, for any x. */
FID_INLINE uint64_t fid_veb_rank(const fid_veb *veb, uint64_t x) {
  if (x > veb->last || veb->count == 0)
    return veb->count;
  const fid_veb_level *level = veb->levels;
  uint64_t link = fid_packed_get(&veb->top, fid_shift_right(x, level->key_width));
  if (fid_veb_is_rank(link))
    return link / 2;
  x = fid_low_bits(x, level->key_width);
  for (uint64_t node = link / 2;; level++) {
    const uint64_t at = node * level->node_width, fields = at + level->key_width;
    if (x > fid_bits_get(level->nodes, at, level->key_width))
      return fid_bits_get_short(level->nodes, fields, veb->rank_width);
    link = fid_bits_get_short(level->nodes, fields + veb->rank_width, veb->link_width);
    if (fid_veb_is_rank(link))
      return link / 2;
    if (level->high_width == 0)
      return fid_veb_table_rank(veb, link / 2 << level->key_width | x);
    const unsigned low_width = level[1].key_width;
    const uint64_t high = x >> low_width;
    uint64_t group;
    const bool found =
        fid_dictionary_find(&level->groups, node << level->high_width | high, &group);
    FID_TRACE(found ? "veb.group" : "veb.summary");
    node = fid_choose(found, group, link / 2);
    x = fid_choose(found, fid_low_bits(x, low_width), high);
  }
}

#endif
