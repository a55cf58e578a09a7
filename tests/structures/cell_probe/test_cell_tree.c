/* The B-ary spill-over tree, against exact counts and plain prefix sums. */
#include <gmp.h>
#include <inttypes.h>
#include <stdlib.h>

#include "structures/cell_probe/tree/descent.h"
#include "structures/cell_probe/tree/hypergeometric.h"
#include "tests/support/check.h"

static void expect_lemma_size(const fid_cell_tree *tree, uint64_t length, uint64_t label) {
  mpz_t count;
  mpz_init(count);
  if (tree->entries == FID_CELL_BITS)
    mpz_bin_uiui(count, length, label);
  else
    mpz_bin_uiui(count, label + length - 1, length - 1);
  const uint64_t bits = fid_cell_tree_bits(tree, length, label);
  const uint64_t floor_log = mpz_sizeinbase(count, 2) - 1;
  if (bits < floor_log + (mpz_popcount(count) > 1) || bits > floor_log + 2)
    fail_because("%" PRIu64 " bits for about 2^%" PRIu64 " sequences of %" PRIu64
                 " with sum %" PRIu64,
                 bits, floor_log, length, label);
  mpz_clear(count);
}

TEST(every_label_of_a_small_tree_is_within_two_bits) {
  for (uint32_t branching = 2; branching <= 5; branching++)
    for (uint64_t length = 1; length <= 16 * branching * branching; length += 1 + length / 16)
      for (uint64_t label = 0; label <= length; label++) {
        expect_lemma_size(&(fid_cell_tree){FID_CELL_BITS, 16, branching, 2}, length, label);
        expect_lemma_size(&(fid_cell_tree){FID_CELL_GAPS, 16, branching, 2}, length, label);
      }
}

TEST(large_trees_are_within_two_bits_at_any_length_and_label) {
  fid_error error;
  for (uint32_t cell = 64; cell <= 1024; cell *= 2)
    for (uint32_t height = 0;; height += 1 + height / 4) {
      const fid_cell_tree bits = {FID_CELL_BITS, cell, cell / 32, height};
      const fid_cell_tree gaps = {FID_CELL_GAPS, cell / 8, cell / 32, height};
      if (fid_cell_check_tree(&bits, &error) != FID_OK)
        break;
      const uint64_t full = fid_cell_full_length(&bits, height);
      const uint64_t lengths[] = {full, full - 1, full / bits.branching + 1, 9};
      for (size_t i = 0; i < FID_COUNT_OF(lengths); i++) {
        const uint64_t length = lengths[i], few = fid_min(length, 1000);
        const uint64_t middle = length <= 1 << 20 ? length / 2 : 20000;
        const uint64_t labels[] = {0, 1, 2, few, middle, length - few, length - 1, length};
        const uint64_t gap_count = fid_ceil_div(length, 8);
        for (size_t k = 0; k < FID_COUNT_OF(labels); k++) {
          expect_lemma_size(&bits, length, labels[k]);
          if (gap_count <= 1 << 13 || labels[k] <= 20000)
            expect_lemma_size(&gaps, gap_count, labels[k]);
        }
        if (gap_count <= 1 << 12)
          expect_lemma_size(&gaps, gap_count, gap_count * UINT32_MAX);
      }
    }
}

static void set_wide(mpz_t to, fid_u128 value) {
  mpz_import(to, 1, -1, sizeof value, 0, 0, &value);
}

/* |below / total - exact / all| <= 2^-accuracy, for every count. */
static void expect_accurate(uint64_t ones, uint64_t zeros, uint64_t draws, unsigned accuracy) {
  const fid_hypergeometric law = fid_hypergeometric_of(ones, zeros, draws, accuracy);
  mpz_t all, exact, total, limit, left, right;
  mpz_inits(all, exact, total, limit, left, right, NULL);
  mpz_bin_uiui(all, ones + zeros, ones);
  set_wide(total, law.total);
  mpz_mul(limit, all, total);
  mpz_tdiv_q_2exp(limit, limit, accuracy);
  for (uint64_t count = 0; count <= ones; count++) {
    mpz_bin_uiui(left, draws, count);
    mpz_bin_uiui(right, ones + zeros - draws, ones - count);
    mpz_addmul(exact, left, right);
    set_wide(left, fid_hypergeometric_below(&law, count + 1));
    mpz_mul(left, left, all);
    mpz_submul(left, exact, total);
    assert_true(mpz_cmpabs(left, limit) <= 0);
  }
  mpz_clears(all, exact, total, limit, left, right, NULL);
}

TEST(distributions_are_as_accurate_as_asked) {
  for (unsigned accuracy = 10; accuracy <= 90; accuracy += 40) {
    for (uint64_t draws = 0; draws <= 12; draws++)
      for (uint64_t ones = 0; ones <= 12; ones++)
        expect_accurate(ones, 12 - ones, draws, accuracy);
    expect_accurate(1000, 1000, 1000, accuracy);
    expect_accurate(3, 1 << 20, 1 << 10, accuracy);
    expect_accurate(127, UINT64_C(1) << 60, UINT64_C(1) << 58, accuracy);
  }
}

/* Stores the entries between bits that are set, and asks for every `stride`-th prefix both by its
 * length and by its sum. */
static void round_trip(const fid_cell_tree *tree, const uint64_t *entries, uint64_t length,
                       uint64_t stride) {
  enum { START = 37, BASE = 1000 };
  uint64_t *sums = calloc(2 * length + 1, sizeof *sums), *marks = sums + length + 1;
  assert_non_null(sums);
  for (uint64_t i = 0; i < length; i++) {
    sums[i + 1] = sums[i] + entries[i];
    if (tree->entries == FID_CELL_GAPS)
      marks[i] = BASE + sums[i + 1];
    else
      marks[sums[i]] = BASE + i;
  }
  const uint64_t label = sums[length], end = START + fid_cell_tree_bits(tree, length, label);
  uint64_t *words = calloc(end / 64 + 2, sizeof *words);
  assert_non_null(words);
  fid_error error;
  const fid_cell_sequence sequence = {length, label, marks, BASE};
  expect_ok(fid_cell_write_tree(tree, &sequence, words, START, &error), &error);
  assert_int_equal(fid_low_bits(words[0], START) | fid_bits_window(words, end), 0);
  words[0] |= fid_low_mask(START);
  fid_bits_put(words, end, UINT64_MAX);

  const fid_cell_block block = {words, START, length, label};
  for (uint64_t count = (length - 1) % stride; count < length; count += stride) {
    assert_int_equal(fid_cell_sum(tree, block, count), sums[count]);
    const uint64_t last = fid_cell_find(tree, block, (fid_cell_goal){0, 1, sums[count]}).length;
    assert_int_equal(sums[last], sums[count]);
    assert_true(last + 1 == length || entries[last] > 0);
  }
  free(words);
  free(sums);
}

TEST(every_short_sequence_is_decoded) {
  uint64_t entries[9];
  for (uint64_t length = 1; length <= 9; length++)
    for (uint64_t code = 0; code < UINT64_C(1) << length; code++) {
      for (uint64_t i = 0; i < length; i++)
        entries[i] = code >> i & 1;
      round_trip(&(fid_cell_tree){FID_CELL_BITS, 1, 3, 2}, entries, length, 1);
    }
  for (uint64_t code = 0; code < 1 << 10; code++) {
    for (uint64_t i = 0; i < 5; i++)
      entries[i] = (code >> 2 * i & 3) * (code >> 2 * i & 3);
    round_trip(&(fid_cell_tree){FID_CELL_GAPS, 2, 2, 2}, entries, 5, 1);
  }
}

typedef enum pattern { RANDOM, EARLY, LATE, STRIPED, LONE, ALL_BUT_ONE, PATTERNS } pattern;

/* All but the first give some node labels that are astronomically unlikely. */
static uint64_t entry_of(pattern shape, uint64_t i, uint64_t length, uint64_t leaf, uint64_t most) {
  const uint64_t random = fid_mix(i + length) % (most + 1);
  switch (shape) {
  case EARLY:
    return i < length / 2 ? most : 0;
  case LATE:
    return i < length / 2 ? 0 : random;
  case STRIPED:
    return i / leaf % 2 * most;
  case LONE:
    return i == length / 3 ? most : 0;
  case ALL_BUT_ONE:
    return i == length / 3 ? 0 : most;
  default:
    return random;
  }
}

TEST(likely_and_unlikely_sequences_are_decoded_for_any_branching) {
  static const struct {
    fid_cell_tree tree;
    uint64_t most;
  } cases[] = {
      {{FID_CELL_BITS, 64, 2, 6}, 1},
      {{FID_CELL_BITS, 128, 7, 2}, 1},
      {{FID_CELL_BITS, FID_CELL_MAX_LEAF, 32, 1}, 1},
      {{FID_CELL_GAPS, 8, 2, 6}, 100},
      {{FID_CELL_GAPS, 16, 3, 3}, 1},
      {{FID_CELL_GAPS, 32, 5, 2}, 20},
      {{FID_CELL_GAPS, FID_CELL_MAX_GAP_LEAF, 4, 1}, UINT32_MAX},
      {{FID_CELL_GAPS, 8, FID_CELL_MAX_BRANCHING, 1}, UINT32_MAX},
  };
  static uint64_t entries[1 << 15];
  for (size_t c = 0; c < FID_COUNT_OF(cases); c++) {
    const fid_cell_tree *tree = &cases[c].tree;
    const uint64_t full = fid_cell_full_length(tree, tree->height);
    const uint64_t lengths[] = {full, full - 1, full / tree->branching + 1};
    for (size_t k = 0; k < FID_COUNT_OF(lengths); k++)
      for (pattern shape = RANDOM; shape < PATTERNS; shape++) {
        for (uint64_t i = 0; i < lengths[k]; i++)
          entries[i] = entry_of(shape, i, lengths[k], tree->leaf_length, cases[c].most);
        round_trip(tree, entries, lengths[k], lengths[k] / 7 + 1);
      }
  }
}

TEST(the_largest_windows_fit_their_buffer) {
  const fid_cell_tree trees[] = {{FID_CELL_GAPS, 16, FID_CELL_MAX_BRANCHING, 4},
                                 {FID_CELL_GAPS, FID_CELL_MAX_GAP_LEAF, 2, 21}};
  for (const fid_cell_tree *tree = trees; tree < trees + FID_COUNT_OF(trees); tree++)
    for (unsigned height = 0; height <= tree->height; height++) {
      const uint64_t length = fid_cell_full_length(tree, height);
      const fid_cell_node node = fid_cell_node_of(tree, height, length, length * UINT32_MAX);
      assert_in_range(fid_cell_window_bits(tree, &node), 1, 64 * FID_CELL_WINDOW_WORDS);
    }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_label_of_a_small_tree_is_within_two_bits),
      cmocka_unit_test(large_trees_are_within_two_bits_at_any_length_and_label),
      cmocka_unit_test(distributions_are_as_accurate_as_asked),
      cmocka_unit_test(every_short_sequence_is_decoded),
      cmocka_unit_test(likely_and_unlikely_sequences_are_decoded_for_any_branching),
      cmocka_unit_test(the_largest_windows_fit_their_buffer),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
