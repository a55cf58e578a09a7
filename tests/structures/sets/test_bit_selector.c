/* Beneš networks, the paper's bit selector and the portable twin of the processor's. */
#include "common/random.h"
#include "structures/sets/gamma/gather.h"
#include "structures/sets/gamma/selector.h"
#include "tests/support/check.h"

static void check_permutation(const uint8_t *target, unsigned size) {
  const fid_benes network = fid_benes_route(target, size);
  const uint64_t controls = fid_benes_by_columns(&network, size);
  const uint64_t rows = fid_benes_by_rows(&network, size);
  assert_true(controls >> (fid_benes_stages(size) * size) == 0);
  uint64_t blocks = 0, expected = 0;
  for (unsigned i = 0; i < size; i++) {
    assert_int_equal(fid_benes_permute_bits(UINT64_C(1) << i, controls, size), 1U << target[i]);
    const uint64_t pattern = fid_low_bits(0x5b * (i + 1), size); /* different in each block */
    blocks |= pattern << i * size;
    expected |= pattern << target[i] * size;
  }
  assert_int_equal(fid_benes_permute_blocks(blocks, rows, size), expected);
}

/* Returns how many permutations it checked. */
static unsigned check_completions(uint8_t *target, unsigned size, unsigned placed, unsigned used) {
  if (placed == size) {
    check_permutation(target, size);
    return 1;
  }
  unsigned checked = 0;
  for (unsigned next = 0; next < size; next++)
    if (!(used >> next & 1)) {
      target[placed] = (uint8_t)next;
      checked += check_completions(target, size, placed + 1, used | 1U << next);
    }
  return checked;
}

TEST(the_looping_algorithm_routes_every_permutation) {
  uint8_t target[FID_BENES_MAX_SIZE];
  assert_int_equal(check_completions(target, 4, 0, 0), 24);
  assert_int_equal(check_completions(target, 8, 0, 0), 40320);
}

/* The word after each phase. From phase 4 the selector keeps only the leftmost block. */
static void expect_phases(const fid_selector *selector, uint64_t x, const uint16_t after[8]) {
  enum { SIDE = 4, LEFTMOST = 12 };
  assert_int_equal(x &= selector->mask, after[0]);
  x = fid_selector_pack_blocks(selector, x, SIDE);
  assert_int_equal(x, after[1]);
  x = fid_selector_sort_blocks(selector, x, SIDE);
  assert_int_equal(x, after[2]);
  x = fid_selector_disperse(selector, x, SIDE);
  assert_int_equal(x, after[3]);
  x = fid_selector_pack_heads(x, SIDE);
  assert_int_equal(x << LEFTMOST, after[4]);
  x = fid_selector_space(selector, x, SIDE);
  assert_int_equal(x << LEFTMOST, after[5]);
  x = fid_selector_duplicate(selector, x, SIDE);
  assert_int_equal(x << LEFTMOST, after[6]);
  assert_int_equal(fid_selector_place(selector, x, SIDE) << LEFTMOST, after[7]);
}

/* Section 5.1: x = 1000 1101 1110 0011 and I = 0, 15, 12, 15, with both x and M at each phase. */
TEST(the_papers_example_holds_phase_by_phase) {
  const fid_selector selector = fid_selector_make((const uint8_t[]){0, 15, 12, 15}, 4, 4);
  assert_int_equal(selector.mask, 0x8009);
  expect_phases(&selector, 0x8de3,
                (const uint16_t[]){0x8001, 0x8004, 0x4800, 0x0880, 0x6000, 0x6000, 0x7000, 0xd000});
  expect_phases(&selector, selector.mask,
                (const uint16_t[]){0x8009, 0x800c, 0xc800, 0x8880, 0xe000, 0xe000, 0xf000, 0xf000});
  assert_int_equal(fid_selector_select(&selector, 0x8de3, 4), 0xd);
}

/* In the paper's example phase 5 happens to move nothing. Here it makes room for two copies. */
TEST(phase_five_makes_room_for_copies) {
  const fid_selector selector = fid_selector_make((const uint8_t[]){9, 2, 2, 2}, 4, 4);
  expect_phases(&selector, 0xffff,
                (const uint16_t[]){0x2040, 0x8080, 0x8800, 0x8800, 0xc000, 0x9000, 0xf000, 0xf000});
  expect_phases(&selector, 0x2000,
                (const uint16_t[]){0x2000, 0x8000, 0x8000, 0x8000, 0x8000, 0x8000, 0xe000, 0x7000});
}

static uint64_t select_naively(const uint8_t *indices, unsigned count, unsigned side, uint64_t x) {
  uint64_t selected = 0;
  for (unsigned i = 0; i < count; i++)
    selected |= (x >> (side * side - 1 - indices[i]) & 1) << (side - 1 - i);
  return selected;
}

/* Each selected bit alone, and a random word. */
static void check_sequence(const uint8_t *indices, unsigned count, unsigned side, rng *random) {
  const fid_selector selector = fid_selector_make(indices, count, side);
  for (unsigned i = 0; i <= count; i++) {
    const uint64_t x = i < count ? UINT64_C(1) << (side * side - 1 - indices[i])
                                 : fid_low_bits(rng_next(random), side * side);
    assert_int_equal(fid_selector_select(&selector, x, side),
                     select_naively(indices, count, side, x));
  }
}

TEST(every_sequence_of_a_16_bit_word_is_selected) {
  rng random = rng_seeded(1, "16 bits");
  for (unsigned count = 0; count <= 4; count++)
    for (unsigned code = 0; code < 1U << 4 * count; code++) {
      uint8_t indices[4];
      for (unsigned i = 0; i < 4; i++)
        indices[i] = code >> 4 * i & 15;
      check_sequence(indices, count, 4, &random);
    }
}

/* A narrow range of indices gives full blocks and many repeats; a stride of 8 gives one a block. */
TEST(random_sequences_of_a_64_bit_word_are_selected) {
  rng random = rng_seeded(1, "64 bits");
  for (unsigned trial = 0; trial < 40000; trial++) {
    const uint64_t range = UINT64_C(1) << trial % 7, stride = trial % 3 == 0 ? 8 : 1;
    const uint64_t base = rng_below(&random, 64);
    const unsigned count = trial % 2 == 0 ? 8 : (unsigned)rng_below(&random, 9);
    uint8_t indices[FID_SELECTOR_SIDE];
    for (unsigned i = 0; i < FID_SELECTOR_SIDE; i++)
      indices[i] = (base + stride * rng_below(&random, range)) % 64;
    check_sequence(indices, count, FID_SELECTOR_SIDE, &random);
  }
  check_sequence((const uint8_t[]){15, 14, 13, 12, 11, 10, 9, 8}, 8, FID_SELECTOR_SIDE, &random);
  check_sequence((const uint8_t[]){63, 55, 47, 39, 31, 23, 15, 7}, 8, FID_SELECTOR_SIDE, &random);
}

TEST(gathering_takes_any_order_and_repeats) {
  assert_int_equal(fid_gather_positions(UINT64_C(1) << 63 | 2, UINT64_C(0x3f00010203013e3f)), 0x25);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_looping_algorithm_routes_every_permutation),
      cmocka_unit_test(the_papers_example_holds_phase_by_phase),
      cmocka_unit_test(phase_five_makes_room_for_copies),
      cmocka_unit_test(every_sequence_of_a_16_bit_word_is_selected),
      cmocka_unit_test(random_sequences_of_a_64_bit_word_are_selected),
      cmocka_unit_test(gathering_takes_any_order_and_repeats),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
