#include "structures/sets/gamma/gamma_node.h"

/* The way from the root to a trie node. Both words have the last fork at their low end. */
typedef struct route {
  uint64_t bits;  /* I_q, a byte for each fork */
  uint64_t turns; /* ζ_q */
  unsigned depth;
} route;

/* A node so far, before its selector is made. */
typedef struct layout {
  uint64_t paths;
  uint8_t indices[FID_GAMMA_FORKS]; /* I */
  unsigned count;
} layout;

static void find_routes(const uint64_t *keys, unsigned first, unsigned end, route above,
                        route *routes) {
  while (end - first > 1) {
    const fid_trie_fork fork = fid_trie_fork_of(keys, first, end);
    above = (route){above.bits << 8 | fork.bit, above.turns << 1, above.depth + 1};
    find_routes(keys, first, fork.split, above, routes);
    above.turns |= 1;
    first = fork.split;
  }
  routes[first] = above;
}

/* The forks that two leaves have in common: j_L(q) or j_R(q). */
static unsigned common_forks(const route *a, const route *b) {
  return fid_common_prefix(a->turns << (64 - a->depth), b->turns << (64 - b->depth)) + 1;
}

/* When the search compares leaf q, its boundaries are the leaves q -+ step, which it has compared
 * before, unless they are 0 or past the last. */
static void add_tail(layout *all, const route *routes, unsigned count, unsigned leaf) {
  const route *own = &routes[leaf];
  const unsigned step = leaf & -leaf, left = leaf - step, right = leaf + step;
  const unsigned with_left = left > 0 ? common_forks(own, &routes[left]) : 0;
  const unsigned with_right = right < count ? common_forks(own, &routes[right]) : 0;
  const bool from_right = with_right > with_left;
  const unsigned common = from_right ? with_right : with_left;
  const unsigned drop = common > 0 ? routes[from_right ? right : left].depth - common : 0;
  const uint64_t entry = drop << FID_GAMMA_DROP_SHIFT | (unsigned)from_right
                                                            << FID_GAMMA_SIDE_SHIFT;
  all->paths |= entry << 8 * leaf;
  for (unsigned below = own->depth - common; below-- > 0; all->count++) {
    all->indices[all->count] = (uint8_t)(own->bits >> 8 * below);
    all->paths |= (own->turns >> below & 1) << (FID_GAMMA_FORKS - 1 - all->count);
  }
}

static layout cut_into_tails(const uint64_t *keys, unsigned count) {
  route routes[FID_CHUNK] = {{0}};
  find_routes(keys, 0, count, (route){0}, routes);
  layout all = {0};
  for (unsigned leaf = 1; leaf < FID_CHUNK; leaf++) {
    all.paths |= (uint64_t)(FID_GAMMA_FORKS - all.count) << 8 * leaf;
    if (leaf < count)
      add_tail(&all, routes, count, leaf);
    else
      all.paths |= (uint64_t)FID_GAMMA_DROP_ALL << FID_GAMMA_DROP_SHIFT << 8 * leaf;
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
