#include "structures/sets/gamma/tails.h"

#include "structures/components/bits/prefix.h"

/* The way from the root to a trie node. */
typedef struct route {
  uint8_t bits[FID_TAILS_MAX_KEYS]; /* I_q, from the root's */
  uint32_t turns;                   /* ζ_q, with the last at the low end */
  unsigned depth;
} route;

/* The keys first..end-1 fork where two neighbours among them share the fewest bits. */
static void find_routes(const uint8_t *shared, unsigned first, unsigned end, route above,
                        route *routes) {
  while (end - first > 1) {
    unsigned split = first + 1;
    for (unsigned i = first + 2; i < end; i++)
      split = shared[i] < shared[split] ? i : split;
    above.bits[above.depth++] = shared[split];
    above.turns <<= 1;
    find_routes(shared, first, split, above, routes);
    above.turns |= 1;
    first = split;
  }
  routes[first] = above;
}

/* The forks that two leaves have in common: j_L(q) or j_R(q). */
static unsigned common_forks(const route *a, const route *b) {
  return fid_common_prefix((uint64_t)a->turns << (64 - a->depth),
                           (uint64_t)b->turns << (64 - b->depth)) +
         1;
}

/* When the search compares leaf q, its boundaries are the leaves q -+ step, which it has compared
 * before, unless they are 0 or past the last. Returns how many forks q shares with the nearer. */
static unsigned attach(fid_tail *tail, const route *routes, unsigned count, unsigned leaf) {
  const unsigned step = leaf & -leaf, left = leaf - step, right = leaf + step;
  const unsigned with_left = left > 0 ? common_forks(&routes[leaf], &routes[left]) : 0;
  const unsigned with_right = right < count ? common_forks(&routes[leaf], &routes[right]) : 0;
  tail->from_right = with_right > with_left;
  const unsigned common = tail->from_right ? with_right : with_left;
  tail->drop = common > 0 ? routes[tail->from_right ? right : left].depth - common : 0;
  return common;
}

/* A leaf that a short chunk lacks drops a whole path, which leaves a turn that x cannot take. */
fid_tails fid_tails_cut(const uint8_t *shared, unsigned count, unsigned k) {
  route routes[FID_TAILS_MAX_KEYS];
  find_routes(shared, 0, count, (route){.depth = 0}, routes);
  fid_tails tails = {.turns = 0};
  for (unsigned leaf = 1, listed = 0; leaf < k; leaf++) {
    tails.of[leaf] = (fid_tail){.drop = k - 1, .rest = k - 1 - listed};
    if (leaf >= count)
      continue;
    const route *own = &routes[leaf];
    for (unsigned fork = attach(&tails.of[leaf], routes, count, leaf); fork < own->depth; fork++) {
      tails.turns |= (uint64_t)(own->turns >> (own->depth - 1 - fork) & 1) << (k - 2 - listed);
      tails.indices[listed++] = own->bits[fork];
    }
  }
  return tails;
}
