/* format=bwt, against a transform that is made by sorting the suffixes one by one. */
#include <stdlib.h>

#include "datasets/formats/wavelet_bits.h"
#include "fidbench/words.h"
#include "structures/components/bits/packed.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

enum { MOST_BYTES = 3000, MOST_WORDS = (MOST_BYTES + 1) * 9 / 64 + 1 };

static uint8_t text[MOST_BYTES];
static size_t text_size;

static int compare_suffixes(const void *left, const void *right) {
  const size_t a = *(const size_t *)left, b = *(const size_t *)right;
  const int order = memcmp(text + a, text + b, text_size - fid_max(a, b));
  return order != 0 ? order : (a < b) - (a > b);
}

static int compare_weights(const void *left, const void *right) {
  const uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
  return (a > b) - (a < b);
}

/* The bits of the text and its end marker in a Huffman code. */
static uint64_t huffman_bits(void) {
  uint64_t weights[WAVELET_SYMBOLS] = {1}, bits = 0;
  for (size_t i = 0; i < text_size; i++)
    weights[text[i] + 1]++;
  for (size_t i = 0; i + 1 < WAVELET_SYMBOLS; i++) {
    qsort(weights + i, WAVELET_SYMBOLS - i, sizeof *weights, compare_weights);
    weights[i + 1] += weights[i];
    bits += weights[i] > 0 ? weights[i + 1] : 0;
  }
  return bits;
}

/* Reading the tree from the root down must spell the transform. */
static void check_text(void) {
  static size_t suffixes[MOST_BYTES + 1];
  for (size_t i = 0; i <= text_size; i++)
    suffixes[i] = i;
  qsort(suffixes, text_size + 1, sizeof *suffixes, compare_suffixes);
  dataset data = key_file_read(text, text_size, "f,format=bwt");
  assert_int_equal(data.input.max_value + 1, huffman_bits());
  uint64_t words[MOST_WORDS] = {0}, taken[WAVELET_NODES] = {0}, ones = 0;
  fid_write_words(&data.input, words);
  wavelet_shape shape;
  wavelet_shape_init(&shape, text, text_size);
  for (size_t i = 0; i <= text_size; i++) {
    unsigned node = shape.root;
    while (node >= WAVELET_SYMBOLS) {
      const bool bit = fid_bit_get(words, shape.nodes[node].start + taken[node]++);
      node = shape.nodes[node].children[bit];
      ones += bit;
    }
    assert_int_equal(node, suffixes[i] == 0 ? 0 : text[suffixes[i] - 1] + 1);
  }
  assert_int_equal(data.input.n, ones);
  dataset_free(&data);
}

/* The transform is annb$aa, and the codes are a = 0, n = 10, $ = 110 and b = 111. */
TEST(banana_gives_its_three_nodes_as_words) {
  dataset data = key_file_read(BYTES("banana"), "f,format=bwt");
  const char *expected = "0111100"
                         "0011"
                         "10";
  assert_non_null(fid_set_words(&data.input));
  assert_int_equal(data.input.max_value + 1, strlen(expected));
  for (size_t i = 0; expected[i] != '\0'; i++)
    assert_int_equal(fid_bit_get(fid_set_words(&data.input), i), expected[i] == '1');
  assert_string_equal(data.notice, "");
  dataset_free(&data);
}

TEST(every_short_text_of_two_bytes_is_transformed) {
  for (text_size = 1; text_size <= 6; text_size++)
    for (unsigned pattern = 0; pattern >> text_size == 0; pattern++) {
      for (size_t i = 0; i < text_size; i++)
        text[i] = pattern >> i & 1 ? 255 : 0;
      check_text();
    }
}

TEST(random_skewed_and_periodic_texts_are_transformed) {
  text_size = MOST_BYTES;
  for (unsigned kind = 0; kind < 3; kind++) {
    for (size_t i = 0; i < text_size; i++) {
      const uint64_t random = fid_mix(kind == 2 ? i % 37 + 1 : i + 1);
      text[i] = (uint8_t)(kind == 1 ? fid_lowest_one(random) : random);
    }
    check_text();
  }
}

TEST(an_empty_text_or_one_too_long_is_refused) {
  key_file_refused(BYTES(""), "f,format=bwt", "it is empty");
  /* That it starts as an archive does is no reason to refuse a text. */
  static const char archive[1 << 18] = "PK\3\4";
  file_request request = key_file_request("f,format=bwt");
  request.memory_limit = 4 * sizeof archive;
  dataset data;
  fid_error error;
  expect_error(key_file_try(archive, sizeof archive, &request, &data, &error), FID_NO_MEMORY,
               &error, "its transform would take");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(banana_gives_its_three_nodes_as_words),
      cmocka_unit_test(every_short_text_of_two_bytes_is_transformed),
      cmocka_unit_test(random_skewed_and_periodic_texts_are_transformed),
      cmocka_unit_test(an_empty_text_or_one_too_long_is_refused),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
