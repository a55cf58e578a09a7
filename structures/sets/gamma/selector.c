/* Section 5.4: follows each selected bit through the phases, and sets each phase to suit. All
 * positions here count from the left. */
#include "structures/sets/gamma/selector.h"

/* Where the bit of each index of I is now: the paper's I_t. */
typedef struct positions {
  unsigned side, count;
  uint8_t block[FID_SELECTOR_SIDE], column[FID_SELECTOR_SIDE];
  uint8_t filled[FID_SELECTOR_SIDE]; /* selected bits in each block: b_j */
} positions;

/* A network that sends element i to target[i]. Networks count from the right. */
static uint64_t route(const uint8_t *target, unsigned side) {
  uint8_t mirrored[FID_SELECTOR_SIDE] = {0};
  for (unsigned i = 0; i < side; i++)
    mirrored[side - 1 - i] = (uint8_t)(side - 1 - target[i]);
  return fid_benes_route(mirrored, side);
}

/* Phases 0 and 1. Returns M. */
static uint64_t plan_packing(positions *at, const uint8_t *indices) {
  const unsigned side = at->side, last = side * side - 1;
  uint64_t mask = 0;
  for (unsigned i = 0; i < at->count; i++)
    mask |= UINT64_C(1) << (last - indices[i]);
  for (unsigned i = 0; i < at->count; i++) {
    const unsigned block = indices[i] / side, column = indices[i] % side;
    const uint64_t selected = fid_low_bits(mask >> (side - 1 - block) * side, side);
    at->block[i] = (uint8_t)block;
    at->column[i] = (uint8_t)fid_popcount(selected >> (side - column));
    at->filled[block] = (uint8_t)fid_popcount(selected);
  }
  return mask;
}

/* Phase 2: a stable sort. Returns its network. */
static uint64_t plan_sorting(positions *at) {
  uint8_t target[FID_SELECTOR_SIDE] = {0};
  for (unsigned block = 0; block < at->side; block++) {
    unsigned ahead = 0;
    for (unsigned other = 0; other < at->side; other++)
      ahead += at->filled[other] + (other < block) > at->filled[block];
    target[block] = (uint8_t)ahead;
  }
  for (unsigned i = 0; i < at->count; i++)
    at->block[i] = target[at->block[i]];
  return fid_benes_by_rows(route(target, at->side), at->side);
}

/* Phases 3 and 4, after which only `column` matters. Returns the sums A_i. One that reaches `side`
 * is stored as 0, which does no harm: every later column is empty. */
static uint64_t plan_dispersal(positions *at) {
  uint8_t before[FID_SELECTOR_SIDE] = {0};
  uint64_t sums = 0;
  for (unsigned column = 1; column < at->side; column++) {
    for (unsigned block = 0; block < at->side; block++)
      before[column] += (uint8_t)fid_min(at->filled[block], column);
    sums |= (uint64_t)(before[column] & (at->side - 1)) << (column - 1) * fid_floor_log2(at->side);
  }
  for (unsigned i = 0; i < at->count; i++)
    at->column[i] = (uint8_t)(before[at->column[i]] + at->block[i]);
  return sums;
}

/* The masks M_i that turn the bit at `first` into a run of `length`. */
static uint64_t copy_masks(unsigned first, unsigned length, unsigned side) {
  uint64_t masks = 0;
  for (unsigned distance = side / 2, shift = 0; distance > 0; distance /= 2, shift += side)
    for (unsigned offset = 0; offset + distance < length; offset += 2 * distance)
      masks |= UINT64_C(1) << (shift + side - 1 - first - offset);
  return masks;
}

/* Phases 5 and 6. The unused bits, which are zero, take the places that are left over. */
static uint64_t plan_copies(positions *at) {
  uint8_t uses[FID_SELECTOR_SIDE] = {0}, target[FID_SELECTOR_SIDE] = {0};
  for (unsigned i = 0; i < at->count; i++)
    uses[at->column[i]]++;
  uint64_t masks = 0, vacant = fid_low_mask(at->side);
  for (unsigned bit = 0, next = 0; bit < at->side; next += uses[bit++]) {
    target[bit] = (uint8_t)(uses[bit] > 0 ? next : fid_lowest_one(vacant));
    vacant ^= UINT64_C(1) << target[bit];
    masks |= copy_masks(next, uses[bit], at->side);
  }
  const uint64_t network = route(target, at->side);
  for (unsigned i = 0; i < at->count; i++)
    at->column[i] = target[at->column[i]]++;
  return network | masks << FID_SELECTOR_NETWORK_BITS;
}

/* Phase 7. The copies fill the first `count` places, in some order. */
static uint64_t plan_placing(const positions *at) {
  uint8_t target[FID_SELECTOR_SIDE] = {0};
  for (unsigned i = 0; i < at->side; i++)
    target[i < at->count ? at->column[i] : i] = (uint8_t)i;
  return route(target, at->side);
}

fid_selector fid_selector_make(const uint8_t *indices, unsigned count, unsigned side) {
  positions at = {.side = side, .count = count};
  fid_selector selector;
  selector.mask = plan_packing(&at, indices);
  selector.sorting = plan_sorting(&at);
  selector.placing = plan_dispersal(&at) << FID_SELECTOR_NETWORK_BITS;
  selector.spacing = plan_copies(&at);
  selector.placing |= plan_placing(&at);
  return selector;
}
