/* The spill-over tree by itself, under a model small enough to check by eye: entries of 0 to 3,
 * leaves of two, and splits that count the children's codes on every call. */
#include <math.h>

#include "structures/components/spill_tree/spill_tree.h"
#include "tests/support/check.h"

enum { LARGEST_ENTRY = 3, LEAF_LENGTH = 2, LONGEST = 70, UNIT_BITS = 24, WORDS = 8 };

typedef struct toy_model {
  fid_spill_shape shapes[LONGEST + 1][LONGEST * LARGEST_ENTRY + 1];
  int unit[LONGEST + 1][LONGEST * LARGEST_ENTRY + 1]; /* log2 of the codes that round together */
} toy_model;

typedef struct toy_source {
  uint64_t prefix[LONGEST + 1];
} toy_source;

static uint64_t toy_leaf_length(const toy_model *model __attribute__((unused))) {
  return LEAF_LENGTH;
}

static fid_spill_shape toy_shape(const toy_model *model, uint64_t length, uint64_t label) {
  return model->shapes[length][label];
}

/* The codes of two children; 0 if a label is impossible. */
static double codes_of(const toy_model *model, uint64_t length, uint64_t label, uint64_t left) {
  const uint64_t half = fid_spill_left_length(length);
  const fid_spill_shape a = model->shapes[half][left];
  const fid_spill_shape b = model->shapes[length - half][label - left];
  return ldexp((double)(a.spills * b.spills), (int)(a.bits + b.bits));
}

static uint64_t units_of(const toy_model *model, uint64_t length, uint64_t label, uint64_t left) {
  return (uint64_t)ceil(ldexp(codes_of(model, length, label, left), -model->unit[length][label]));
}

static uint64_t toy_split(const toy_model *model, const fid_spill_node *node, uint64_t point) {
  uint64_t rest =
      point >> (model->unit[node->length][node->label] + FID_SPILL_WINDOW - (int)node->shape.bits);
  uint64_t left = 0;
  for (; left < node->label && rest >= units_of(model, node->length, node->label, left); left++)
    rest -= units_of(model, node->length, node->label, left);
  return left;
}

static uint64_t toy_prefix(const toy_source *source, uint64_t index) {
  return source->prefix[index];
}

static uint64_t least_first_entry(const fid_spill_node *leaf) {
  const uint64_t rest = (leaf->length - 1) * LARGEST_ENTRY;
  return leaf->label > rest ? leaf->label - rest : 0;
}

static uint64_t toy_leaf_code(const toy_model *model __attribute__((unused)),
                              const toy_source *source, const fid_spill_node *leaf) {
  return source->prefix[leaf->first + 1] - source->prefix[leaf->first] - least_first_entry(leaf);
}

#define FID_SPILL_NAME toy
#define FID_SPILL_MODEL toy_model
#define FID_SPILL_LEAF_LENGTH toy_leaf_length
#define FID_SPILL_SHAPE toy_shape
#define FID_SPILL_SPLIT toy_split
#include "structures/components/spill_tree/descent.h"

#define FID_SPILL_NAME toy
#define FID_SPILL_MODEL toy_model
#define FID_SPILL_SOURCE toy_source
#define FID_SPILL_PREFIX toy_prefix
#define FID_SPILL_LEAF_CODE toy_leaf_code
#include "structures/components/spill_tree/encoder.h"

static void shape_inner_node(toy_model *model, uint64_t length, uint64_t label,
                             unsigned precision) {
  double total = 0;
  for (uint64_t left = 0; left <= label; left++)
    total += codes_of(model, length, label, left);
  const int unit = ilogb(total) > UNIT_BITS ? ilogb(total) - UNIT_BITS : 0;
  model->unit[length][label] = unit;
  uint64_t units = 0;
  for (uint64_t left = 0; left <= label; left++)
    units += units_of(model, length, label, left);
  model->shapes[length][label] = fid_spill_shape_for(units, precision);
  model->shapes[length][label].bits += (uint64_t)unit;
}

static toy_model *toy_model_at(unsigned precision) {
  static toy_model model;
  for (uint64_t length = 1; length <= LONGEST; length++)
    for (uint64_t label = 0; label <= length * LARGEST_ENTRY; label++) {
      const fid_spill_node leaf = {.length = length, .label = label};
      if (length > LEAF_LENGTH)
        shape_inner_node(&model, length, label, precision);
      else
        model.shapes[length][label] = fid_spill_shape_for(
            fid_min(label, LARGEST_ENTRY) - least_first_entry(&leaf) + 1, precision);
    }
  return &model;
}

static void check_descents(const toy_model *model, const toy_source *source, const uint64_t *words,
                           fid_spill_node root) {
  for (uint64_t index = 0; index < root.length; index++) {
    fid_spill_node leaf = root;
    toy_descend_to_index(model, words, &leaf, index);
    assert_int_equal(leaf.first, index - index % LEAF_LENGTH);
    assert_int_equal(leaf.before, source->prefix[leaf.first]);
    assert_int_equal(leaf.before + leaf.label, source->prefix[leaf.first + leaf.length]);
    assert_int_equal(fid_spill_leaf_code(words, &leaf), toy_leaf_code(model, source, &leaf));
  }
  for (uint64_t sum = 0; sum <= root.label; sum++) {
    fid_spill_node leaf = root;
    toy_descend_to_sum(model, words, &leaf, sum);
    assert_int_equal(leaf.before, source->prefix[leaf.first]);
    assert_true(leaf.before <= sum);
    assert_true(sum < leaf.before + leaf.label || leaf.first + leaf.length == root.length);
  }
}

/* The tree is surrounded by ones, which it must not depend on. */
static void check_round_trip(const toy_model *model, const toy_source *source, uint64_t length,
                             uint64_t start) {
  fid_spill_node root = toy_root(model, start, 0, length, source->prefix[length]);
  uint64_t words[WORDS] = {0};
  for (uint64_t bit = 0; bit < 64 * WORDS; bit++)
    if (bit < start || bit >= root.end)
      fid_bit_set(words, bit);
  fid_error error;
  expect_ok(toy_encode(model, source, length, words, start, &root.spill, &error), &error);
  assert_true(root.spill < root.shape.spills);
  check_descents(model, source, words, root);
}

TEST(every_short_sequence_round_trips) {
  const toy_model *model = toy_model_at(1);
  for (uint64_t length = 1; length <= 6; length++)
    for (uint64_t digits = 0; digits < UINT64_C(1) << 2 * length; digits++) {
      toy_source source = {{0}};
      for (uint64_t i = 0; i < length; i++)
        source.prefix[i + 1] = source.prefix[i] + (digits >> 2 * i & 3);
      check_round_trip(model, &source, length, digits % 67);
    }
}

TEST(every_length_round_trips_at_any_precision) {
  for (unsigned precision = 1; precision <= FID_SPILL_MAX_PRECISION; precision += 7) {
    const toy_model *model = toy_model_at(precision);
    for (uint64_t length = 1; length <= LONGEST; length++) {
      toy_source random = {{0}}, lopsided = {{0}};
      for (uint64_t i = 0; i < length; i++) {
        random.prefix[i + 1] = random.prefix[i] + fid_mix(length << 32 | i << 8 | precision) % 4;
        lopsided.prefix[i + 1] = lopsided.prefix[i] + (2 * i < length ? 0 : LARGEST_ENTRY);
      }
      check_round_trip(model, &random, length, length);
      check_round_trip(model, &lopsided, length, 0);
    }
  }
}

TEST(a_model_without_room_is_an_error) {
  toy_model *model = toy_model_at(8);
  const toy_source source = {{0, 3, 6, 6, 6}};
  uint64_t words[WORDS] = {0}, spill;
  fid_error error;
  model->shapes[4][6].spills--;
  expect_error(toy_encode(model, &source, 4, words, 0, &spill, &error), FID_FAILED, &error,
               "length 4 and label 6");
  model->shapes[2][3].spills--;
  expect_error(toy_encode(model, &(toy_source){{0, 3, 3}}, 2, words, 0, &spill, &error), FID_FAILED,
               &error, "length 2 and label 3");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_short_sequence_round_trips),
      cmocka_unit_test(every_length_round_trips_at_any_precision),
      cmocka_unit_test(a_model_without_room_is_an_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
