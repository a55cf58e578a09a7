/* Files that hold a set as bits: format=bits, and the form in which every such set is handed over.
 */
#include <stdlib.h>
#include <unistd.h>

#include "structures/core/set_form.h"
#include "structures/core/structure.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

static fid_error error;

TEST(bits_come_least_significant_first) {
  expect_set(key_file_read(BYTES("\x05\x80"), "f,format=bits"), KEYS(0, 2, 15), 15, "");
  expect_set(key_file_read(BYTES("\1" ZEROS "\2\0\x40"), "f,format=bits"), KEYS(0, 65, 86), 87, "");
  expect_set(key_file_read(BYTES("1"), "f,format=bits"), KEYS(0, 4, 5), 7, "");
  expect_set(key_file_read(BYTES(ZEROS), "f,format=bits"), NULL, 0, 55, "it holds no keys");
  key_file_refused(BYTES(""), "f,format=bits", "its universe is empty");
  key_file_refused(BYTES("\1"), "f,format=bits,column=1", "option column is for");
}

/* `dense` bytes of ones, and then zeros. */
static fid_status try_bytes(size_t dense, size_t size, uint64_t universe, uint64_t memory_limit,
                            dataset *data) {
  char *bytes = calloc(size, 1);
  assert_non_null(bytes);
  memset(bytes, 0xff, dense);
  file_request request = key_file_request("f,format=bits");
  request.has_universe = universe > 0;
  request.max_value = universe - 1;
  request.memory_limit = memory_limit;
  const fid_status status = key_file_try(bytes, size, &request, data, &error);
  free(bytes);
  return status;
}

TEST(a_set_ends_in_its_smaller_form) {
  static const struct {
    size_t dense, size;
    uint64_t universe, memory_limit;
    bool as_words;
  } cases[] = {
      {1, 56, 0, 1 << 20, true},
      {1, 64, 0, 1 << 20, false},
      {20000, 20001, 0, 1 << 20, true},
      {20000, 20000, 0, 20000, true},    /* there is no room for the keys */
      {100, 100000, 0, 6400, false},     /* or for the words */
      {9000, 800000, 0, 1 << 20, false}, /* only its start is dense */
      {20000, 20100, 160003, 1 << 20, true},
      {20000, 20000, 999999, 1 << 20, true},
      {20000, 20000, UINT64_MAX, 1 << 21, false},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data;
    expect_ok(
        try_bytes(cases[i].dense, cases[i].size, cases[i].universe, cases[i].memory_limit, &data),
        &error);
    const fid_input *set = &data.input;
    assert_int_equal(fid_set_words(set) != NULL, cases[i].as_words);
    assert_int_equal(set->n, 8 * cases[i].dense);
    assert_int_equal(set->max_value + 1,
                     cases[i].universe > 0 ? cases[i].universe : 8 * cases[i].size);
    expect_ok(fid_check_input("set", set, &error), &error);
    uint64_t expected = 0;
    for (fid_key_walk walk = fid_walk_keys(set); fid_next_key(&walk);)
      assert_true(walk.key == expected++);
    dataset_free(&data);
  }
}

TEST(a_one_outside_the_universe_and_too_many_bits_are_refused) {
  dataset data;
  expect_error(try_bytes(2, 2, 13, 1 << 20, &data), FID_BAD_INPUT, &error,
               "key number 14: 13 is outside the universe [0, 13)");
  expect_error(try_bytes(20000, 20000, 100001, 1 << 20, &data), FID_BAD_INPUT, &error,
               "key number 100002: 100001 is outside the universe [0, 100001)");
  expect_error(try_bytes(20000, 20000, 128, 1 << 20, &data), FID_BAD_INPUT, &error,
               "key number 129: 128 is outside");
  expect_error(try_bytes(20000, 20000, 0, 19999, &data), FID_NO_MEMORY, &error,
               "too many bits: the memory limit of 2e+04 bytes holds 159936");
}

static char *bytes_written(const char *name, const fid_input *set, size_t *size) {
  const file_request request = key_file_request(name);
  expect_ok(keys_write(&request, set, &error), &error);
  char *bytes = stored_bytes(request.path, size);
  unlink(request.path);
  return bytes;
}

/* A compressed file's length is not known until its end. */
TEST(words_are_written_as_keys_are_and_read_back) {
  static const char *const names[] = {
      "f,format=bits", "f.zst,format=bits", "f.bv", "f.txt", "f.json", "f.iv", "f_uint32"};
  dataset words = generate_as_held("set", "uniform-bits", 70000, 600007, 1);
  dataset keys = generate("set", "uniform-bits", 70000, 600007, 1);
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    size_t sizes[2];
    char *from_words = bytes_written(names[i], &words.input, &sizes[0]);
    char *from_keys = bytes_written(names[i], &keys.input, &sizes[1]);
    assert_int_equal(sizes[0], sizes[1]);
    assert_memory_equal(from_words, from_keys, sizes[0]);
    if (i < 3) {
      const dataset back = key_file_read(from_words, sizes[0], names[i]);
      assert_non_null(fid_set_words(&back.input));
      expect_set(back, keys.input.values, 70000, 600007, "");
    }
    free(from_words);
    free(from_keys);
  }
  dataset_free(&words);
  dataset_free(&keys);
}

TEST(a_numpy_mask_is_held_as_words) {
  enum { LENGTH = 130 };
  char bytes[128 + LENGTH] = "\x93NUMPY\1\0\x76\0{'descr': '|b1', 'shape': (130,)}";
  static const uint64_t keys[] = {0, 63, 64, 127, 129};
  for (size_t i = 0; i < FID_COUNT_OF(keys); i++)
    bytes[128 + keys[i]] = 1;
  const dataset mask = key_file_read(bytes, sizeof bytes, "f.npy");
  assert_non_null(fid_set_words(&mask.input));
  expect_set(mask, keys, FID_COUNT_OF(keys), LENGTH - 1, "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(bits_come_least_significant_first),
      cmocka_unit_test(a_set_ends_in_its_smaller_form),
      cmocka_unit_test(a_one_outside_the_universe_and_too_many_bits_are_refused),
      cmocka_unit_test(words_are_written_as_keys_are_and_read_back),
      cmocka_unit_test(a_numpy_mask_is_held_as_words),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
