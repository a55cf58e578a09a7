/* Compressed files: several streams, damage, long windows, and the limits on expansion. */
#include <stdlib.h>
#include <string.h>
#include <zstd.h>

#include "common/arithmetic.h"
#include "common/io/sink.h"
#include "common/io/source.h"
#include "common/random.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

static const char *const names[] = {"f.zst", "f.gz", "f.xz", "f.bz2"};
static fid_error error;

/* `copies` streams, one after another, of `size` bytes each. */
static char *compressed(const char *name, const void *bytes, size_t size, size_t copies,
                        size_t *total) {
  size_t one;
  expect_ok(sink_write_bytes(name, bytes, size, &error), &error);
  char *first = stored_bytes(name, &one);
  *total = one * copies;
  char *all = realloc(first, *total + 8);
  assert_non_null(all);
  for (size_t i = 1; i < copies; i++)
    memcpy(all + i * one, all, one);
  return all;
}

TEST(every_stream_of_a_file_is_read_and_no_name_is_needed) {
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    size_t size;
    char *bytes = compressed(names[i], BYTES("3\n17\n"), 3, &size);
    expect_set(key_file_read(bytes, size, "f"), KEYS(3, 17), 17, "dropped 4 duplicate");
    memset(bytes + size, 0, 8);
    expect_set(key_file_read(bytes, size + 8, "f"), KEYS(3, 17), 17, "dropped 4 duplicate");
    key_file_refused(bytes, size - 1, "f", "truncated");
    memset(bytes + size, '7', 8);
    const file_request request = key_file_request("f");
    dataset data;
    assert_int_equal(key_file_try(bytes, size + 8, &request, &data, &error), FID_BAD_INPUT);
    free(bytes);
  }
}

TEST(no_flipped_bit_changes_the_keys_in_silence) {
  const file_request request = key_file_request("f");
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    size_t size;
    char *bytes = compressed(names[i], BYTES("4\n17\n40\n999\n"), 1, &size);
    for (size_t bit = 64; bit < 8 * size; bit += 3) {
      dataset data;
      bytes[bit / 8] ^= (char)(1 << bit % 8);
      if (key_file_try(bytes, size, &request, &data, &error) == FID_OK)
        expect_set(data, KEYS(4, 17, 40, 999), 999, "");
      else if (strstr(error.message, "stream") == NULL && strstr(error.message, "window") == NULL)
        fail_because("%s, bit %zu: %s", names[i], bit, error.message);
      bytes[bit / 8] ^= (char)(1 << bit % 8);
    }
    free(bytes);
  }
}

/* As `zstd --long=28` writes from a pipe, where it cannot know that less would do. */
static size_t with_long_window(const void *bytes, size_t size, void *out, size_t room) {
  ZSTD_CCtx *zstd = ZSTD_createCCtx();
  ZSTD_CCtx_setParameter(zstd, ZSTD_c_windowLog, 28);
  ZSTD_outBuffer to = {out, room, 0};
  ZSTD_compressStream2(zstd, &to, &(ZSTD_inBuffer){bytes, size, 0}, ZSTD_e_flush);
  assert_int_equal(ZSTD_compressStream2(zstd, &to, &(ZSTD_inBuffer){"", 0, 0}, ZSTD_e_end), 0);
  ZSTD_freeCCtx(zstd);
  return to.pos;
}

TEST(a_long_window_counts_only_as_far_as_it_is_filled) {
  static char bytes[4096], blank_lines[1 << 21];
  file_request request = key_file_request("f");
  request.memory_limit = 1 << 20;
  dataset data;
  size_t size = with_long_window(BYTES("1\n9\n"), bytes, sizeof bytes);
  expect_ok(key_file_try(bytes, size, &request, &data, &error), &error);
  expect_set(data, KEYS(1, 9), 9, "");
  bytes[5] += 8; /* the window's exponent */
  expect_error(key_file_try(bytes, size, &request, &data, &error), FID_NO_MEMORY, &error, "window");
  memset(blank_lines, '\n', sizeof blank_lines);
  for (size_t i = 0; i < 100; i += 2)
    blank_lines[i] = '1';
  size = with_long_window(blank_lines, sizeof blank_lines, bytes, sizeof bytes);
  expect_error(key_file_try(bytes, size, &request, &data, &error), FID_NO_MEMORY, &error, "window");
}

TEST(a_small_file_expands_only_as_far_as_the_memory_limit_allows) {
  static char text[1 << 20];
  file_request request = key_file_request("f");
  dataset data;
  size_t size;
  memset(text, ' ', sizeof text);
  for (size_t i = 0; i < sizeof text; i += 1 << 12)
    memcpy(text + i, (const char[]){'\n', '1'}, 2);
  char *bytes = compressed("f.zst", text, sizeof text, 65, &size);
  request.memory_limit = 1 << 30;
  expect_error(key_file_try(bytes, size, &request, &data, &error), FID_NO_MEMORY, &error,
               "raise --memory-limit to 64 times its full size");
  request.memory_limit = sizeof text * 65 * 64;
  expect_ok(key_file_try(bytes, size, &request, &data, &error), &error);
  expect_set(data, KEYS(1), 1, "dropped 16639 duplicate");
  free(bytes);
  memset(text, 0, sizeof text);
  request = key_file_request("f,format=raw64");
  request.memory_limit = 1 << 20;
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    bytes = compressed(names[i], text, 1 << 16, 1 << 12, &size);
    expect_error(key_file_try(bytes, size, &request, &data, &error), FID_NO_MEMORY, &error,
                 "memory limit");
    key_file_refused(bytes, size, "f", "not recognised");
    free(bytes);
  }
}

TEST(a_sparse_bit_vector_may_expand_as_far_as_its_header_says) {
  const fid_input input =
      set_input(KEYS(5, 1 << 29), 8 * (uint64_t)SOURCE_FREE_EXPANSION + (1 << 24));
  file_request request = key_file_request("f.zst,format=sdsl-bit-vector");
  dataset back = {0};
  expect_ok(keys_write(&request, &input, &error), &error);
  request.memory_limit = 1 << 24;
  expect_ok(keys_read(&request, &back, &error), &error);
  expect_set(back, input.values, 2, input.max_value, "");
}

TEST(bgzf_is_written_in_blocks_and_must_be_closed) {
  static const char closing[] = "\x1f\x8b\x08\4\0\0\0\0\0\xff\6\0BC\2\0\x1b\0\3\0" ZEROS "\0";
  static uint64_t keys[20000];
  for (uint64_t i = 0; i < FID_COUNT_OF(keys); i++)
    keys[i] = i << 48 | fid_mix(i) >> 16;
  size_t size, blocks = 0, at = 0;
  char *bytes = compressed("f.bgz", keys, sizeof keys, 1, &size);
  for (; at < size; blocks++)
    at += little_endian((const uint8_t *)bytes + at + 16, 2) + 1;
  assert_true(at == size && blocks == 4);
  const size_t open_size = size - (sizeof closing - 1);
  assert_memory_equal(bytes + open_size, closing, sizeof closing - 1);
  const uint64_t n = FID_COUNT_OF(keys);
  expect_set(key_file_read(bytes, size, "f,format=raw64"), keys, n, keys[n - 1], "");
  key_file_refused(bytes, open_size, "f,format=raw64", "cut short");
  expect_set(key_file_read(bytes, open_size, "f,format=raw64,partial=yes"), keys, n, keys[n - 1],
             "closing block is missing");
  free(bytes);
}

TEST(skippable_frames_may_start_a_zstd_file) {
  static const uint32_t lengths[] = {0, 12, 100000};
  static char bytes[100100];
  for (uint32_t i = 0; i < FID_COUNT_OF(lengths); i++) {
    memcpy(bytes, (const uint32_t[]){ZSTD_MAGIC_SKIPPABLE_START + 7 * i, lengths[i]}, 8);
    const size_t size =
        8 + lengths[i] + ZSTD_compress(bytes + 8 + lengths[i], 64, BYTES("3\n17"), 1);
    expect_set(key_file_read(bytes, size, "f"), KEYS(3, 17), 17, "");
    bytes[size] = '\n';
    key_file_refused(bytes, size + 1, "f", "other bytes follow");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_stream_of_a_file_is_read_and_no_name_is_needed),
      cmocka_unit_test(no_flipped_bit_changes_the_keys_in_silence),
      cmocka_unit_test(bgzf_is_written_in_blocks_and_must_be_closed),
      cmocka_unit_test(skippable_frames_may_start_a_zstd_file),
      cmocka_unit_test(a_long_window_counts_only_as_far_as_it_is_filled),
      cmocka_unit_test(a_small_file_expands_only_as_far_as_the_memory_limit_allows),
      cmocka_unit_test(a_sparse_bit_vector_may_expand_as_far_as_its_header_says),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
