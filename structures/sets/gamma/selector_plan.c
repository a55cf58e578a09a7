/* Section 5.4: follows each selected bit through the phases, and sets each phase to suit. All
 * positions here count from the left. */
#include "structures/sets/gamma/selector_plan.h"

enum { MOST = FID_BENES_MAX_SIZE };

/* Where the bit of each index of I is now: the paper's I_t. */
typedef struct positions {
  unsigned blocks, block_bits, count;
  uint8_t block[MOST], column[MOST];
  uint8_t filled[MOST]; /* selected bits in each block: b_j */
} positions;

/* A network that sends element i to target[i]. Networks count from the right. */
static fid_benes route(const uint8_t *target, unsigned size) {
  uint8_t mirrored[MOST] = {0};
  for (unsigned i = 0; i < size; i++)
    mirrored[size - 1 - i] = (uint8_t)(size - 1 - target[i]);
  return fid_benes_route(mirrored, size);
}

/* Phases 0 and 1. */
static void plan_packing(fid_selector_plan *plan, positions *at, const uint8_t *indices) {
  const unsigned bits = at->block_bits;
  for (unsigned i = 0; i < at->count; i++) {
    at->block[i] = (uint8_t)(indices[i] / bits);
    at->column[i] = (uint8_t)(indices[i] % bits);
    plan->selected[at->block[i]] |= (uint8_t)(1U << (bits - 1 - at->column[i]));
  }
  for (unsigned i = 0; i < at->count; i++) {
    const uint64_t selected = plan->selected[at->block[i]];
    at->column[i] = (uint8_t)fid_popcount(selected >> (bits - at->column[i]));
    at->filled[at->block[i]] = (uint8_t)fid_popcount(selected);
  }
}

/* Phase 2: a stable sort. */
static void plan_sorting(fid_selector_plan *plan, positions *at) {
  uint8_t target[MOST] = {0};
  for (unsigned block = 0; block < at->blocks; block++) {
    unsigned ahead = 0;
    for (unsigned other = 0; other < at->blocks; other++)
      ahead += at->filled[other] + (other < block) > at->filled[block];
    target[block] = (uint8_t)ahead;
  }
  for (unsigned i = 0; i < at->count; i++)
    at->block[i] = target[at->block[i]];
  plan->sorting = route(target, at->blocks);
}

/* Phase 3. A sum that reaches k is stored as 0, which does no harm: every later column is empty. */
static void plan_dispersal(fid_selector_plan *plan, positions *at) {
  uint8_t before[FID_SELECTOR_MAX_BLOCK_BITS] = {0};
  for (unsigned column = 1; column < at->block_bits; column++) {
    for (unsigned block = 0; block < at->blocks; block++)
      before[column] += (uint8_t)fid_min(at->filled[block], column);
    plan->sums |= (uint64_t)(before[column] & (at->blocks - 1))
                  << (column - 1) * fid_floor_log2(at->blocks);
  }
  for (unsigned i = 0; i < at->count; i++)
    at->block[i] += before[at->column[i]];
}

/* Phase 4 is the same for every I. After it only `column` matters, and counts from the word's left
 * end. */
static void follow_folds(positions *at) {
  for (unsigned i = 0; i < at->count; i++) {
    unsigned place = at->block[i] * at->block_bits, half = at->blocks * at->block_bits / 2;
    for (unsigned column = (unsigned)fid_min(at->blocks, at->block_bits) / 2; column > 0;
         column /= 2, half /= 2)
      place -= place >= half ? half - column : 0;
    at->column[i] = (uint8_t)place;
  }
}

/* Adds the masks M_i that turn the bit at `first` into a run of `length`. */
static void add_copies(fid_selector_plan *plan, unsigned first, unsigned length, unsigned size) {
  for (unsigned distance = size / 2, step = 0; distance > 0; distance /= 2, step++)
    for (unsigned offset = 0; offset + distance < length; offset += 2 * distance)
      plan->copies[step] |= UINT32_C(1) << (size - 1 - first - offset);
}

/* Phases 5 and 6. The unused bits, which are zero, take the places that are left over. */
static void plan_copies(fid_selector_plan *plan, positions *at) {
  uint8_t uses[MOST] = {0}, target[MOST] = {0};
  for (unsigned i = 0; i < at->count; i++)
    uses[at->column[i]]++;
  uint64_t vacant = fid_low_mask(at->blocks);
  for (unsigned bit = 0, next = 0; bit < at->blocks; next += uses[bit++]) {
    target[bit] = (uint8_t)next;
    vacant ^= (uint64_t)(uses[bit] > 0) << next;
    add_copies(plan, next, uses[bit], at->blocks);
  }
  for (unsigned bit = 0; bit < at->blocks; bit++)
    if (uses[bit] == 0) {
      target[bit] = (uint8_t)fid_lowest_one(vacant);
      vacant &= vacant - 1;
    }
  plan->spacing = route(target, at->blocks);
  for (unsigned i = 0; i < at->count; i++)
    at->column[i] = target[at->column[i]]++;
}

/* Phase 7. The copies fill the first `count` places, in some order. */
static void plan_placing(fid_selector_plan *plan, const positions *at) {
  uint8_t target[MOST] = {0};
  for (unsigned i = 0; i < at->blocks; i++)
    target[i < at->count ? at->column[i] : i] = (uint8_t)i;
  plan->placing = route(target, at->blocks);
}

fid_selector_plan fid_plan_selector(const uint8_t *indices, unsigned count, unsigned blocks,
                                    unsigned block_bits) {
  positions at = {.blocks = blocks, .block_bits = block_bits, .count = count};
  fid_selector_plan plan = {.sums = 0};
  plan_packing(&plan, &at, indices);
  plan_sorting(&plan, &at);
  plan_dispersal(&plan, &at);
  follow_folds(&at);
  plan_copies(&plan, &at);
  plan_placing(&plan, &at);
  return plan;
}
