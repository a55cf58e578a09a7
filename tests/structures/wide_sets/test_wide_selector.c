/* The paper's bit selector on words of 16 to 256 bits. Its AVX2 path is tested through the nodes,
 * in test_wide_structures.c. */
#include "problems/wide_set/wide_set.h"
#include "structures/sets/gamma/selector_plan.h"
#include "structures/wide_sets/gamma/gamma.h"
#include "tests/support/check.h"

/* Room for D(I) at any w. */
typedef struct selector_words {
  uint64_t limbs[5 * FID_WIDE_LIMBS];
} selector_words;

static selector_words make(const uint8_t *indices, unsigned count, unsigned w) {
  selector_words selector = {{0}};
  fid_wide_selector_make(&selector, indices, count, w);
  return selector;
}

static uint64_t select_bit_by_bit(const uint8_t *indices, unsigned count, const fid_wide_key *x,
                                  unsigned w) {
  uint64_t selected = 0;
  for (unsigned i = 0; i < count; i++) {
    const unsigned bit = w - 1 - indices[i];
    selected |= (x->limbs[bit / 64] >> bit % 64 & 1) << (fid_wide_chunk(w) - 1 - i);
  }
  return selected;
}

static void expect_selection(const selector_words *selector, const uint8_t *indices, unsigned count,
                             const fid_wide_key *x, unsigned w) {
  if (fid_wide_select(selector, x, w) != select_bit_by_bit(indices, count, x, w))
    fail_because("w = %u: wrong selection of %u bits from index %u on", w, count, indices[0]);
}

/* Every phase commutes with OR, so a selector is right on every x if it is right on each bit alone.
 * The unselected bits can go together, since they must all give zero. */
static void check_sequence(const uint8_t *indices, unsigned count, unsigned w) {
  const selector_words selector = make(indices, count, w);
  fid_wide_key others = fid_wide_pad(&(fid_wide_key){{0}}, w, true, w);
  for (unsigned i = 0; i < count; i++) {
    const unsigned bit = w - 1 - indices[i];
    fid_wide_key alone = {{0}};
    alone.limbs[bit / 64] = UINT64_C(1) << bit % 64;
    others.limbs[bit / 64] &= ~alone.limbs[bit / 64];
    expect_selection(&selector, indices, count, &alone, w);
  }
  expect_selection(&selector, indices, count, &others, w);
}

TEST(every_sequence_of_a_16_bit_word_is_selected) {
  unsigned sequences = 0;
  for (unsigned count = 0; count <= 4; count++)
    for (unsigned code = 0; code < 1U << 4 * count; code++, sequences++) {
      const uint8_t indices[] = {code & 15, code >> 4 & 15, code >> 8 & 15, code >> 12 & 15};
      check_sequence(indices, count, 16);
    }
  assert_int_equal(sequences, 69905);
}

/* Section 5.1: x = 1000 1101 1110 0011 and I = 0, 15, 12, 15. Then every other x. */
TEST(the_papers_example_holds_phase_by_phase) {
  const uint8_t indices[] = {0, 15, 12, 15};
  const selector_words selector = make(indices, 4, 16);
  fid_word x = fid_wide_pack_blocks(&selector, FID_WORD_OF(0x8de3, 0, 0, 0), 16);
  assert_int_equal(x.limb0, 0x8004);
  x = fid_wide_sort_blocks(&selector, x, 16);
  assert_int_equal(x.limb0, 0x4800);
  x = fid_wide_disperse(&selector, x, 16);
  assert_int_equal(x.limb0, 0x0880);
  assert_int_equal(fid_wide_pack_heads(x, 16), 0x6);
  assert_int_equal(fid_wide_permute_bits(&selector, FID_SELECTOR_SPACING, 0x6, 16), 0x6);
  assert_int_equal(fid_wide_duplicate(&selector, 0x6, 16), 0x7);
  assert_int_equal(fid_wide_permute_bits(&selector, FID_SELECTOR_PLACING, 0x7, 16), 0xd);
  for (fid_wide_key word = {{0}}; word.limbs[0] <= UINT16_MAX; word.limbs[0]++)
    expect_selection(&selector, indices, 4, &word, 16);
}

/* A narrow range of indices gives full blocks and many repeats; a stride of 8 gives one a block. */
TEST(random_sequences_are_selected_at_the_other_widths) {
  rng random = rng_seeded(1, "wide sequences");
  for (unsigned w = 32; w <= FID_WIDE_MAX; w *= 2)
    for (unsigned trial = 0, k = fid_wide_chunk(w); trial < 40000 / k; trial++) {
      const uint64_t range = UINT64_C(1) << trial % 9, stride = trial % 5 == 0 ? 8 : 1;
      const uint64_t base = rng_below(&random, w);
      const unsigned count = trial % 2 == 0 ? k : (unsigned)rng_below(&random, k + 1);
      uint8_t indices[FID_BENES_MAX_SIZE];
      for (unsigned i = 0; i < k; i++)
        indices[i] = (uint8_t)((base + stride * rng_below(&random, range)) % w);
      if (trial % 8 < 2)
        check_sequence(indices, count, w);
      const selector_words selector = make(indices, count, w);
      fid_wide_key x = {{0}};
      wide_scramble(&random, x.limbs, w);
      expect_selection(&selector, indices, count, &x, w);
    }
}

TEST(one_bit_of_each_block_and_whole_blocks_are_selected_in_reverse) {
  for (unsigned w = FID_WIDE_MIN; w <= FID_WIDE_MAX; w *= 2)
    for (unsigned stride = 0; stride <= fid_wide_block_bits(w); stride++) {
      uint8_t indices[FID_BENES_MAX_SIZE];
      for (unsigned i = 0; i < fid_wide_chunk(w); i++)
        indices[i] = (uint8_t)(w - 1 - stride * i);
      check_sequence(indices, fid_wide_chunk(w), w);
    }
}

TEST(k_is_the_largest_that_fits_and_a_node_is_a_few_words) {
  for (unsigned w = FID_WIDE_MIN; w <= FID_WIDE_MAX; w *= 2) {
    const unsigned k = fid_wide_chunk(w), log_w = fid_floor_log2(w);
    assert_true(fid_popcount(k) == 1 && k * log_w <= w && 2 * k * log_w > w);
    assert_true(fid_wide_selector_bits(w) <= 8 * sizeof(selector_words));
    assert_in_range(fid_wide_node_bytes(FID_WIDE_PAPER, w) / (w / 8), 4, 6);
    assert_in_range(fid_wide_node_bytes(FID_WIDE_HARDWARE, w) / (w / 8), 2, 4);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_sequence_of_a_16_bit_word_is_selected),
      cmocka_unit_test(the_papers_example_holds_phase_by_phase),
      cmocka_unit_test(random_sequences_are_selected_at_the_other_widths),
      cmocka_unit_test(one_bit_of_each_block_and_whole_blocks_are_selected_in_reverse),
      cmocka_unit_test(k_is_the_largest_that_fits_and_a_node_is_a_few_words),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
