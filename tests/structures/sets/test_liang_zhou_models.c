/* The computed split models: every pair of children must have room in its parent. */
#include <inttypes.h>
#include <math.h>

#include "structures/core/arena.h"
#include "structures/sets/liang_zhou/entry_model.h"
#include "structures/sets/liang_zhou/gap_model.h"
#include "structures/sets/liang_zhou/regions.h"
#include "tests/support/component.h"

static fid_arena arena;
static fid_error error;

/* Numbers of entries that give the coarsest tables, middling ones and the finest. */
static const uint64_t table_sizes[] = {1, UINT64_C(1) << 20, UINT64_C(1) << 30};

/* Either model. */
typedef struct model {
  bool bounded;
  uint64_t most; /* entry */
  fid_lz_gap_model gaps;
  fid_lz_entry_model entries;
} model;

/* With complete trees of 2^level entries, and a last one that is ragged on every level. */
static fid_lz_extent extent_for(uint64_t entries, unsigned level) {
  const uint64_t longest = UINT64_C(1) << level;
  return (fid_lz_extent){entries, longest, fid_max(longest, 8) - FID_LZ_LEAF_LENGTH};
}

static model gap_model(fid_lz_extent extent, unsigned gap_bits) {
  model made = {.most = fid_low_mask(gap_bits)};
  expect_ok(fid_lz_gap_model_init(&made.gaps, reopen_arena(&arena, &error), &extent, gap_bits),
            &error);
  return made;
}

static model entry_model(fid_lz_extent extent, uint64_t most) {
  model made = {.bounded = true, .most = most};
  expect_ok(fid_lz_entry_model_init(&made.entries, reopen_arena(&arena, &error), &extent, most),
            &error);
  return made;
}

static fid_spill_shape shape_of(const model *of, uint64_t length, uint64_t label) {
  return of->bounded ? fid_lz_entry_shape(&of->entries, length, label)
                     : fid_lz_gap_shape(&of->gaps, length, label);
}

static uint64_t split_of(const model *of, const fid_spill_node *node, uint64_t point) {
  return of->bounded ? fid_lz_entry_split(&of->entries, node, point)
                     : fid_lz_gap_split(&of->gaps, node, point);
}

static uint64_t least_of(const model *of, const fid_spill_node *node, uint64_t left_label) {
  return of->bounded ? fid_lz_entry_least(&of->entries, node, left_label)
                     : fid_lz_gap_least(&of->gaps, node, left_label);
}

/* The tree's own condition: from the label's first point on, as many points as the children need
 * all exist and all decode to the label. The split is monotone, so the two ends decide. */
static void expect_room(const model *of, uint64_t length, uint64_t label, uint64_t left_label) {
  const uint64_t left_length = fid_spill_left_length(length);
  const fid_spill_node node = {
      .shape = shape_of(of, length, label), .length = length, .label = label};
  const fid_spill_shape left = shape_of(of, left_length, left_label);
  const fid_spill_shape right = shape_of(of, length - left_length, label - left_label);
  const unsigned foreign = fid_spill_foreign_bits(node.shape.bits - left.bits - right.bits);
  const uint64_t spacing = UINT64_C(1) << fid_spill_foreign_bits(node.shape.bits);
  const uint64_t first = fid_ceil_div(least_of(of, &node, left_label), spacing) * spacing;
  const fid_u128 last = first + ((fid_u128)(left.spills * right.spills) << foreign) - spacing;
  if (left.bits + right.bits > node.shape.bits || left.spills == 0 || right.spills == 0 ||
      last >> FID_SPILL_WINDOW >= node.shape.spills || split_of(of, &node, first) != left_label ||
      split_of(of, &node, (uint64_t)last) != left_label)
    fail_because("%s up to %" PRIu64 ": no room at length %" PRIu64 " for %" PRIu64 " of %" PRIu64,
                 of->bounded ? "entries" : "gaps", of->most, length, left_label, label);
}

/* The left labels that a node can have. */
static void left_range(const model *of, uint64_t length, uint64_t label, uint64_t *lowest,
                       uint64_t *highest) {
  const uint64_t left = fid_spill_left_length(length), right = length - left;
  *lowest = label - fid_min(label, right * of->most);
  *highest = fid_min(left * of->most, label);
}

static void check_every_split(const model *of, uint64_t length, uint64_t first, uint64_t labels) {
  for (uint64_t label = first; label < first + labels; label++) {
    uint64_t left_label, highest;
    left_range(of, length, label, &left_label, &highest);
    for (; left_label <= highest; left_label++)
      expect_room(of, length, label, left_label);
  }
}

/* Up to `most`, with every order of magnitude as likely. */
static uint64_t any_magnitude(rng *random, uint64_t most) {
  return rng_between(random, 0, most >> rng_between(random, 0, fid_bit_width(most)));
}

/* Labels near either end of their range; splits near either end and near the middle, where the
 * envelope is tightest. */
static void check_sampled_splits(const model *of, uint64_t length, rng *random) {
  for (unsigned sample = 0; sample < 600; sample++) {
    const uint64_t largest = length * of->most, offset = any_magnitude(random, largest);
    const uint64_t label = sample % 2 == 0 ? offset : largest - offset;
    uint64_t lowest, highest;
    left_range(of, length, label, &lowest, &highest);
    const uint64_t half = (highest - lowest) / 2, step = any_magnitude(random, half);
    expect_room(of, length, label, lowest + step);
    expect_room(of, length, label, highest - step);
    expect_room(of, length, label, lowest + half - step);
    expect_room(of, length, label, highest - half + step);
  }
}

static void check_every_level(const model *of, unsigned top, rng *random) {
  for (unsigned level = FID_LZ_LEAF_LEVEL + 1; level <= top; level++) {
    check_sampled_splits(of, UINT64_C(1) << level, random);
    if (level > FID_LZ_LEAF_LEVEL + 1)
      check_sampled_splits(of, (UINT64_C(1) << level) - FID_LZ_LEAF_LENGTH, random);
  }
}

static const uint64_t short_lengths[] = {8, 12, 16, 28, 32, 60, 64, 124, 128, 252, 256};

TEST(gaps_with_small_labels_all_have_room) {
  for (size_t size = 0; size < FID_COUNT_OF(table_sizes); size++) {
    const model gaps = gap_model(extent_for(table_sizes[size], 8), 16);
    for (size_t i = 0; i < FID_COUNT_OF(short_lengths); i++)
      check_every_split(&gaps, short_lengths[i], 0, 300);
  }
}

/* The dip changes at each power of two, and ends at 2^FID_LZ_DIP_BITS. */
TEST(gaps_have_room_wherever_the_dip_changes) {
  const model gaps = gap_model(extent_for(table_sizes[2], 8), 16);
  for (uint64_t scale = 512; scale <= 2 << FID_LZ_DIP_BITS; scale *= 2)
    for (size_t i = 0; i < FID_COUNT_OF(short_lengths); i++)
      check_every_split(&gaps, short_lengths[i], scale - short_lengths[i] / 2 - 2, 4);
}

TEST(gaps_up_to_the_largest_labels_have_room) {
  rng random = rng_seeded(1, "gaps");
  for (size_t size = 0; size < FID_COUNT_OF(table_sizes); size++)
    for (unsigned top = FID_LZ_MAX_LABEL_BITS - FID_LZ_MAX_GAP_BITS; top <= FID_LZ_MAX_LEVEL;
         top++) {
      const model gaps = gap_model(extent_for(table_sizes[size], top), FID_LZ_MAX_LABEL_BITS - top);
      check_every_level(&gaps, top, &random);
    }
}

TEST(small_entries_all_have_room) {
  for (size_t size = 0; size < FID_COUNT_OF(table_sizes); size++)
    for (uint64_t most = 1; most <= 5; most++) {
      const model entries = entry_model(extent_for(table_sizes[size], 8), most);
      for (size_t i = 0; i < FID_COUNT_OF(short_lengths) && short_lengths[i] * most < 400; i++)
        check_every_split(&entries, short_lengths[i], 0, short_lengths[i] * most + 1);
    }
}

TEST(entries_up_to_the_largest_labels_have_room) {
  static const uint64_t bounds[] = {1, 16, 333, FID_LZ_MAX_ENTRY};
  rng random = rng_seeded(1, "entries");
  for (size_t size = 0; size < FID_COUNT_OF(table_sizes); size++)
    for (size_t i = 0; i < FID_COUNT_OF(bounds); i++) {
      const model entries = entry_model(extent_for(table_sizes[size], FID_LZ_MAX_LEVEL), bounds[i]);
      check_every_level(&entries, FID_LZ_MAX_LEVEL, &random);
    }
}

TEST(the_logarithm_errs_only_as_stated) {
  const model gaps = gap_model(extent_for(1, 3), 16);
  rng random = rng_seeded(1, "logarithms");
  for (uint64_t i = 1; i < 200000; i++) {
    const uint64_t x = i < 100000 ? i : rng_between(&random, 1, UINT32_MAX);
    const double dip = x >> FID_LZ_DIP_BITS == 0 ? pow(4, -1.0 - fid_floor_log2(x)) : 0;
    const double short_by = log2((double)x) - dip -
                            ldexp((double)fid_lz_log(gaps.gaps.logarithm, x), -FID_LZ_SIZE_POINT);
    assert_true(short_by > -1e-12 && short_by < 4.5e-5);
  }
}

static double bits_of(fid_spill_shape shape) {
  return (double)shape.bits + log2((double)shape.spills);
}

TEST(sizes_are_just_above_the_exact_counts) {
  const double length = 4096, label = length * 1024;
  const fid_lz_extent extent = extent_for(UINT64_C(1) << 24, 12);
  const model gaps = gap_model(extent, 18);
  const double exact = (lgamma(label + length) - lgamma(label + 1) - lgamma(length)) / log(2);
  const double gap_excess = bits_of(shape_of(&gaps, 4096, (uint64_t)label)) - exact;
  assert_true(gap_excess > 0 && gap_excess < 0.008 * length);

  const model entries = entry_model(extent, 256);
  const double peak = length * log2(257) - log2(2 * M_PI * length * 256 * 258 / 12) / 2;
  const double entry_excess = bits_of(shape_of(&entries, 4096, 4096 * 128)) - peak;
  assert_true(entry_excess > 0 && entry_excess < 0.02 * length);
}

/* Writes the leaf's code as the tree would, and decodes it. */
static void expect_round_trip(const model *of, const uint64_t *sums) {
  uint64_t words[3] = {0};
  fid_spill_node node = fid_spill_root(shape_of(of, 4, sums[4]), 0, 0, 4, sums[4]);
  const uint64_t code =
      of->bounded ? fid_lz_entry_leaf_code(&of->entries, sums) : fid_lz_gap_leaf_code(sums);
  assert_true(code < (of->bounded ? fid_lz_entry_leaf_count(&of->entries, sums[4])
                                  : (sums[4] + 1) * (sums[4] + 2) * (sums[4] + 3) / 6));
  assert_true(fid_spill_write_leaf(words, &node, code));
  fid_lz_leaf leaf;
  if (of->bounded)
    fid_lz_entry_leaf_decode(&of->entries, words, &node, &leaf);
  else
    fid_lz_gap_leaf_decode(words, &node, &leaf);
  assert_memory_equal(leaf.sums, sums, sizeof leaf.sums);
}

/* Every leaf of entries below `base`, then random ones over the model's whole range. */
static void check_leaves(const model *of, uint64_t base) {
  rng random = rng_seeded(1, "leaves");
  const uint64_t exhaustive = base * base * base * base;
  for (uint64_t number = 0; number < exhaustive + 20000; number++) {
    uint64_t sums[FID_LZ_LEAF_LENGTH + 1] = {0};
    for (uint64_t j = 0, rest = number; j < FID_LZ_LEAF_LENGTH; j++, rest /= base) {
      const uint64_t drawn = any_magnitude(&random, of->most);
      const uint64_t at_random = rng_next(&random) % 2 == 0 ? drawn : of->most - drawn;
      sums[j + 1] = sums[j] + (number < exhaustive ? rest % base : at_random);
    }
    expect_round_trip(of, sums);
  }
}

TEST(leaves_are_numbered_without_holes) {
  const model gaps = {.most = fid_low_mask(FID_LZ_MAX_GAP_BITS)};
  check_leaves(&gaps, 20);
  static const uint64_t bounds[] = {1, 2, 7, FID_LZ_MAX_ENTRY};
  for (size_t i = 0; i < FID_COUNT_OF(bounds); i++) {
    const model entries = entry_model(extent_for(1, FID_LZ_LEAF_LEVEL), bounds[i]);
    check_leaves(&entries, fid_min(bounds[i] + 1, 8));
    uint64_t codes = 0;
    for (uint64_t label = 0; label <= 4 * bounds[i]; label++)
      codes += fid_lz_entry_leaf_count(&entries.entries, label);
    assert_int_equal(codes, (uint64_t)pow((double)bounds[i] + 1, 4));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(gaps_with_small_labels_all_have_room),
      cmocka_unit_test(gaps_have_room_wherever_the_dip_changes),
      cmocka_unit_test(gaps_up_to_the_largest_labels_have_room),
      cmocka_unit_test(small_entries_all_have_room),
      cmocka_unit_test(entries_up_to_the_largest_labels_have_room),
      cmocka_unit_test(the_logarithm_errs_only_as_stated),
      cmocka_unit_test(sizes_are_just_above_the_exact_counts),
      cmocka_unit_test(leaves_are_numbered_without_holes),
  };
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  fid_arena_free(&arena);
  return failures;
}
