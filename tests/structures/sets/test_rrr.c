/* `rrr` at settings other than its defaults, and the leaf coder that it shares with `succincter`.
 */
#include <gmp.h>

#include "structures/core/arena.h"
#include "structures/sets/rrr/rrr.h"
#include "tests/support/component.h"

static fid_arena arena;
static fid_error error;

static void check_word(const fid_leaf_coder *coder, const fid_leaf_encoder *encoder,
                       uint64_t word) {
  const uint64_t ones = fid_popcount(word), code = fid_leaf_encode(encoder, word);
  assert_true(code < fid_leaf_count(encoder, coder->width, ones));
  assert_int_equal(fid_leaf_decode(coder, ones, code), word);
  const unsigned position = (unsigned)(fid_mix(word) % coder->width);
  const fid_ranked_bit found = fid_leaf_rank(coder, ones, code, position);
  assert_int_equal(found.rank, fid_popcount(word & ((UINT64_C(1) << position) - 1)));
  assert_int_equal(found.set, word >> position & 1);
}

TEST(every_short_word_round_trips_at_each_table_width) {
  for (unsigned width = 1; width <= 17; width++)
    for (unsigned positions_log = 10; positions_log <= 26; positions_log += 16) {
      fid_leaf_coder coder;
      fid_leaf_encoder encoder;
      expect_ok(fid_leaf_coder_init(&coder, &encoder, reopen_arena(&arena, &error), width,
                                    UINT64_C(1) << positions_log),
                &error);
      assert_int_equal(coder.table_width, fid_min(width, positions_log == 10 ? 8 : 16));
      for (uint64_t word = 0; word >> width == 0; word++)
        check_word(&coder, &encoder, word);
    }
}

TEST(wide_words_round_trip) {
  for (unsigned width = 18; width <= 64; width++) {
    fid_leaf_coder coder;
    fid_leaf_encoder encoder;
    expect_ok(fid_leaf_coder_init(&coder, &encoder, reopen_arena(&arena, &error), width,
                                  UINT64_C(1) << width % 28),
              &error);
    for (unsigned ones = 0; ones <= width; ones++) {
      check_word(&coder, &encoder, fid_low_mask(ones));
      check_word(&coder, &encoder, fid_shift_left(fid_low_mask(ones), width - ones));
      check_word(&coder, &encoder, fid_low_bits(fid_mix(width << 8 | ones), width));
    }
  }
}

TEST(every_setting_agrees_with_the_oracle) {
  static const char *const specs[] = {"rrr:block=1,group=256", "rrr:block=7,group=1",
                                      "rrr:block=31,group=4", "rrr:block=63",
                                      "rrr:block=64,group=256"};
  static const uint64_t sizes[] = {40, 20000, 39990};
  for (size_t j = 0; j < FID_COUNT_OF(sizes); j++) {
    dataset data = generate("set", "uniform", sizes[j], 40008, j);
    for (size_t i = 0; i < FID_COUNT_OF(specs); i++)
      check_against_oracle(specs[i], &data.input, 200);
    dataset_free(&data);
  }
}

TEST(a_bit_string_is_read_up_to_its_length) {
  uint64_t words[18];
  for (size_t i = 0; i < FID_COUNT_OF(words); i++)
    words[i] = fid_mix(i) & fid_mix(i + 99);
  for (uint64_t length = 1; length <= 1024; length += 31) {
    fid_rrr rrr;
    expect_ok(fid_rrr_init(&rrr, reopen_arena(&arena, &error), words, length, 63, 2), &error);
    uint64_t ones = 0;
    for (uint64_t x = 0; x < length; x++) {
      assert_int_equal(fid_rrr_get(&rrr, x), fid_bit_get(words, x));
      ones += fid_bit_get(words, x);
    }
    assert_int_equal(rrr.shape.n, ones);
  }
}

TEST(a_block_takes_its_class_and_the_least_offset) {
  enum { WIDTH = 63, BLOCKS = 320 };
  dataset data = generate("set", "uniform", 3000, WIDTH * BLOCKS - 1, 1);
  unsigned classes[BLOCKS] = {0};
  for (uint64_t i = 0; i < data.input.n; i++)
    classes[data.input.values[i] / WIDTH]++;
  uint64_t offset_bits = 0;
  mpz_t last;
  mpz_init(last);
  for (size_t block = 0; block < BLOCKS; block++) {
    mpz_bin_uiui(last, WIDTH, classes[block]);
    mpz_sub_ui(last, last, 1);
    offset_bits += fid_bit_width(mpz_get_ui(last));
  }
  mpz_clear(last);
  fid_structure *set = build("rrr:block=63", &data.input);
  assert_in_range(part_bits(set, "offsets"), offset_bits, offset_bits + 128);
  assert_in_range(part_bits(set, "classes"), 6 * BLOCKS, 6 * BLOCKS + 128);
  fid_free(set);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_short_word_round_trips_at_each_table_width),
      cmocka_unit_test(wide_words_round_trip),
      cmocka_unit_test(every_setting_agrees_with_the_oracle),
      cmocka_unit_test(a_bit_string_is_read_up_to_its_length),
      cmocka_unit_test(a_block_takes_its_class_and_the_least_offset),
  };
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  fid_arena_free(&arena);
  return failures;
}
