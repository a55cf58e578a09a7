/* The γ-node of Cohen, Fiat, Hershcovitch and Kaplan (Theorem 4.1): the rank of x among 8 keys, in
 * O(1) words, with one read of a key.
 *
 * A blind search follows x through the keys' trie, looking only at the bits where it forks. It ends
 * at a key that shares a longest prefix with x. That key is read, x is padded from the bit where
 * they differ, and a second blind search ends beside x's place.
 *
 * A blind search is a binary search over the leaves (Section 4.2). The bits x[I] at the 7 forks are
 * selected once. Each round compares those on the way to a leaf q, x[I_q], with that way's turns
 * ζ_q. The word `paths` has a byte for each leaf q = 1..7, in one of two forms.
 *
 * Tails, as in the paper; tails.h defines the fields.
 *
 *   byte q   | 0 | drop:3 | side:1 | rest:3 |           byte 0   | 0 | Z:7 |   the tails' turns
 *
 * Masks. Whole paths take k^2 bits, which is one word only because k = 8, and make a round a few
 * instructions. I is in preorder. A path stops at its last right turn, which changes no comparison
 * x[I_q] >= ζ_q.
 *
 *   byte q   | no such leaf:1 | the path's forks:7 |    byte 0   | 0 | left child is a fork:7 |
 *
 * With the paper's selector a node is 5 words, and with the processor's 2. The slow node of Section
 * 4.1 walks down the trie instead, and is 1 word:
 *
 *   forks in preorder, from the low end   | keys on the left:3 | bit index:6 |  x 7 */
#ifndef FID_GAMMA_GAMMA_NODE_H
#define FID_GAMMA_GAMMA_NODE_H

#include "structures/sets/gamma/gather.h"
#include "structures/sets/gamma/selector.h"
#include "structures/sets/gamma/tails.h"
#include "structures/sets/gamma/trie.h"

enum {
  FID_GAMMA_FORKS = FID_CHUNK - 1,
  FID_GAMMA_FIELD_MASK = 7,
  FID_GAMMA_SIDE_SHIFT = 3,
  FID_GAMMA_DROP_SHIFT = 4,
  FID_GAMMA_NO_LEAF = 0x80,
  FID_SLOW_BIT_WIDTH = 6,
  FID_SLOW_FORK_WIDTH = 9
};

typedef struct fid_gamma_paper_node {
  uint64_t paths;
  fid_selector selector; /* D(I) */
} fid_gamma_paper_node;

typedef struct fid_gamma_hardware_node {
  uint64_t paths;
  uint64_t positions; /* I, for fid_gather_positions */
} fid_gamma_hardware_node;

typedef struct fid_gamma_slow_node {
  uint64_t forks;
} fid_gamma_slow_node;

/* Each writes a node for 1 to 8 increasing keys: the paper's, with tails; the hardware one in
 * either form; and the slow one. */
void fid_gamma_paper_make(void *node, const uint64_t *keys, unsigned count);
void fid_gamma_tails_make(void *node, const uint64_t *keys, unsigned count);
void fid_gamma_masks_make(void *node, const uint64_t *keys, unsigned count);
void fid_gamma_slow_make(void *node, const uint64_t *keys, unsigned count);

/* bs(x, S), from the 7 bits x[I]. */
FID_INLINE uint64_t fid_gamma_search_tails(uint64_t paths, uint64_t selected) {
  fid_tail_search search = fid_tail_search_begin();
  for (uint64_t step = FID_CHUNK / 2; step > 0; step /= 2) {
    const uint64_t entry = paths >> 8 * (search.leaf + step);
    const fid_tail tail = {.drop = entry >> FID_GAMMA_DROP_SHIFT & FID_GAMMA_FIELD_MASK,
                           .rest = entry & FID_GAMMA_FIELD_MASK,
                           .from_right = entry >> FID_GAMMA_SIDE_SHIFT & 1};
    fid_tail_search_round(&search, step, tail, entry >> 8 & FID_GAMMA_FIELD_MASK, selected, paths);
  }
  return search.leaf;
}

/* The same search over masks. In preorder a fork's left child comes next, so a path turns left
 * exactly where that child is a fork and is on the path too. */
FID_INLINE uint64_t fid_gamma_search_masks(uint64_t paths, uint64_t selected) {
#if FID_HAS_AVX2
  /* In a vector register the rounds wait for the node outside the integer scheduler, which is then
   * free to start on the next query. Bytes compare as signed, so ζ_q is lowered by one. */
  const __m128i masks = _mm_cvtsi64_si128((long long)paths);
  const __m128i left_turns = _mm_and_si128(_mm_add_epi8(masks, masks), _mm_broadcastb_epi8(masks));
  const __m128i lowered = _mm_add_epi8(_mm_andnot_si128(left_turns, masks), _mm_set1_epi8(-1));
  const __m128i taken = _mm_and_si128(masks, _mm_set1_epi8((char)selected));
  __m128i leaf = _mm_setzero_si128();
  for (int step = FID_CHUNK / 2; step > 0; step /= 2) {
    const __m128i steps = _mm_set1_epi8((char)step), middle = _mm_or_si128(leaf, steps);
    const __m128i reached =
        _mm_cmpgt_epi8(_mm_shuffle_epi8(taken, middle), _mm_shuffle_epi8(lowered, middle));
    leaf = _mm_or_si128(leaf, _mm_and_si128(reached, steps));
  }
  return (uint8_t)_mm_cvtsi128_si32(leaf);
#else
  const uint64_t left_turns = paths << 1 & (paths & 0xff) * FID_BYTE_ONES;
  const uint64_t turns = paths & ~left_turns;
  uint64_t leaf = 0;
  for (uint64_t step = FID_CHUNK / 2; step > 0; step /= 2) {
    FID_TRACE("gamma.round");
    const uint64_t at = 8 * (leaf + step);
    leaf += step & -(uint64_t)((paths >> at & selected) >= (uint8_t)(turns >> at));
  }
  return leaf;
#endif
}

/* A blind search in a node of `count` keys. */
typedef uint64_t fid_blind_search(const void *node, unsigned count, uint64_t x);

FID_INLINE uint64_t fid_gamma_paper_blind(const void *node, unsigned count, uint64_t x) {
  (void)count;
  const fid_gamma_paper_node *self = node;
  const uint64_t selected = fid_selector_select(&self->selector, x, FID_SELECTOR_SIDE);
  return fid_gamma_search_tails(self->paths, selected >> (FID_SELECTOR_SIDE - FID_GAMMA_FORKS));
}

FID_INLINE uint64_t fid_gamma_tails_blind(const void *node, unsigned count, uint64_t x) {
  (void)count;
  const fid_gamma_hardware_node *self = node;
  return fid_gamma_search_tails(self->paths, fid_gather_positions(x, self->positions));
}

FID_INLINE uint64_t fid_gamma_masks_blind(const void *node, unsigned count, uint64_t x) {
  (void)count;
  const fid_gamma_hardware_node *self = node;
  return fid_gamma_search_masks(self->paths, fid_gather_positions(x, self->positions));
}

FID_INLINE uint64_t fid_gamma_slow_blind(const void *node, unsigned count, uint64_t x) {
  uint64_t forks = ((const fid_gamma_slow_node *)node)->forks, leaf = 0;
  for (uint64_t leaves = count; leaves > 1;) {
    FID_TRACE("gamma.walk");
    const bool goes_right = fid_bit_after(x, (unsigned)fid_low_bits(forks, FID_SLOW_BIT_WIDTH));
    const uint64_t on_left = fid_low_bits(forks >> FID_SLOW_BIT_WIDTH, FID_CHUNK_LOG);
    forks >>= FID_SLOW_FORK_WIDTH * fid_choose(goes_right, on_left, 1);
    leaf += fid_choose(goes_right, on_left, 0);
    leaves = fid_choose(goes_right, leaves - on_left, on_left);
  }
  return leaf;
}

/* How many of the node's keys are below x. */
FID_INLINE uint64_t fid_blind_rank(fid_blind_search *blind, const void *node, const uint64_t *keys,
                                   unsigned count, uint64_t x) {
  const uint64_t nearest = keys[blind(node, count, x)]; /* bkey(x) */
  return blind(node, count, fid_pad_after_mismatch(x, nearest)) + (x > nearest);
}

FID_INLINE uint64_t fid_gamma_paper_rank(const void *node, const uint64_t *keys, unsigned count,
                                         uint64_t x) {
  return fid_blind_rank(fid_gamma_paper_blind, node, keys, count, x);
}

FID_INLINE uint64_t fid_gamma_masks_rank(const void *node, const uint64_t *keys, unsigned count,
                                         uint64_t x) {
  return fid_blind_rank(fid_gamma_masks_blind, node, keys, count, x);
}

#endif
