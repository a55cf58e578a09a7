#include "structures/sets/gamma/gamma_node.h"

#include <string.h>

/* A node so far, before its selector is made. */
typedef struct layout {
  uint64_t paths;
  uint8_t indices[FID_GAMMA_FORKS]; /* I */
  unsigned count;
} layout;

static layout cut_into_tails(const uint64_t *keys, unsigned count) {
  uint8_t shared[FID_CHUNK] = {0};
  for (unsigned i = 1; i < count; i++)
    shared[i] = (uint8_t)fid_common_prefix(keys[i - 1], keys[i]);
  const fid_tails tails = fid_tails_cut(shared, count, FID_CHUNK);
  layout all = {.paths = tails.turns, .count = count - 1};
  memcpy(all.indices, tails.indices, sizeof all.indices);
  for (unsigned leaf = 1; leaf < FID_CHUNK; leaf++) {
    const fid_tail *tail = &tails.of[leaf];
    all.paths |= (tail->drop << FID_GAMMA_DROP_SHIFT |
                  (uint64_t)tail->from_right << FID_GAMMA_SIDE_SHIFT | tail->rest)
                 << 8 * leaf;
  }
  return all;
}

void fid_gamma_paper_make(void *node, const uint64_t *keys, unsigned count) {
  const layout all = cut_into_tails(keys, count);
  *(fid_gamma_paper_node *)node = (fid_gamma_paper_node){
      all.paths, fid_selector_make(all.indices, all.count, FID_SELECTOR_SIDE)};
}

static fid_gamma_hardware_node with_positions(const layout *all) {
  uint64_t positions = 0;
  for (unsigned i = 0; i < FID_GAMMA_FORKS; i++)
    positions = positions << 8 | (63U - all->indices[i]);
  return (fid_gamma_hardware_node){all->paths, positions};
}

void fid_gamma_tails_make(void *node, const uint64_t *keys, unsigned count) {
  const layout all = cut_into_tails(keys, count);
  *(fid_gamma_hardware_node *)node = with_positions(&all);
}

/* The forks over keys[first..end), below those in the mask `above`. A fork is the last right turn
 * on the way to the leaf at its split. */
static void add_masks(layout *all, const uint64_t *keys, unsigned first, unsigned end,
                      uint64_t above) {
  while (end - first > 1) {
    const fid_trie_fork fork = fid_trie_fork_of(keys, first, end);
    const uint64_t own = UINT64_C(1) << (FID_GAMMA_FORKS - 1 - all->count);
    all->indices[all->count++] = (uint8_t)fork.bit;
    above |= own;
    all->paths |= above << 8 * fork.split | (fork.split - first > 1 ? own : 0);
    add_masks(all, keys, first, fork.split, above);
    first = fork.split;
  }
}

void fid_gamma_masks_make(void *node, const uint64_t *keys, unsigned count) {
  layout all = {.paths = fid_shift_left(FID_GAMMA_NO_LEAF * FID_BYTE_ONES, 8 * count)};
  add_masks(&all, keys, 0, count, 0);
  *(fid_gamma_hardware_node *)node = with_positions(&all);
}

/* The forks over keys[first..end), in preorder. */
static uint64_t pack_forks(const uint64_t *keys, unsigned first, unsigned end) {
  if (end - first < 2)
    return 0;
  const fid_trie_fork fork = fid_trie_fork_of(keys, first, end);
  const unsigned on_left = fork.split - first;
  return (fork.bit | on_left << FID_SLOW_BIT_WIDTH) |
         pack_forks(keys, first, fork.split) << FID_SLOW_FORK_WIDTH |
         pack_forks(keys, fork.split, end) << FID_SLOW_FORK_WIDTH * on_left;
}

void fid_gamma_slow_make(void *node, const uint64_t *keys, unsigned count) {
  ((fid_gamma_slow_node *)node)->forks = pack_forks(keys, 0, count);
}
