/* Key files: every format read, written, recognised, and refused when it is damaged. */
#include <dirent.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/arithmetic.h"
#include "common/io/sink.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

static fid_error error;

TEST(disorder_and_duplicates_are_mended_with_a_notice) {
  expect_set(key_file_read(BYTES("5\n2\n"), "f"), KEYS(2, 5), 5,
             "sorted the keys, which were not in ascending order");
  expect_set(key_file_read(BYTES("7,7,9"), "f"), KEYS(7, 9), 9, "dropped 1 duplicate key");
  expect_set(key_file_read(BYTES("5\n18446744073709551615\n"), "f"), KEYS(5, UINT64_MAX),
             UINT64_MAX, "");
  expect_set(key_file_read(BYTES("\n"), "f"), NULL, 0, 0, "it holds no keys");
}

TEST(a_given_universe_is_kept_and_enforced) {
  file_request request = key_file_request("f");
  request.has_universe = true;
  request.max_value = 99;
  dataset data;
  expect_ok(key_file_try(BYTES("3\n"), &request, &data, &error), &error);
  expect_set(data, KEYS(3), 99, "");
  expect_error(key_file_try(BYTES("99\n100\n"), &request, &data, &error), FID_BAD_INPUT, &error,
               "line 2: 100 is outside the universe [0, 100)");
  expect_error(key_file_try(BYTES("\2" ZEROS "\5" ZEROS "\x64" ZEROS), &request, &data, &error),
               FID_BAD_INPUT, &error, "key number 2: 100 is outside the universe");
}

TEST(a_format_that_only_the_size_tells_is_announced) {
  expect_set(key_file_read(BYTES("\x46" ZEROS "\x09" ZEROS "\x20" ZEROS), "f"), KEYS(0, 3, 69), 69,
             "guessed format=sdsl-bit-vector");
  expect_set(key_file_read(BYTES("\x05" ZEROS "\xe1" ZEROS), "f.bv"), KEYS(0), 4, "");
  expect_set(key_file_read(BYTES("\x0c" ZEROS "\x04\x51\x09\0\0\0\0\0\0"), "f"), KEYS(1, 5, 9), 9,
             "guessed format=sdsl-int-vector");
  expect_set(key_file_read(BYTES("\x40" ZEROS "\4\0\0\0\6\0\0\0"), "f.iv,width=32"), KEYS(4, 6), 6,
             "");
  expect_set(key_file_read(BYTES("\2" ZEROS "\4\0\0\0\6\0\0\0"), "f.sosd"), KEYS(4, 6), 6,
             "guessed format=sosd32");
  expect_set(key_file_read(BYTES("\1" ZEROS "\xff\xff\xff\xff\xff\xff\xff\xff"), "f"),
             KEYS(UINT64_MAX), UINT64_MAX, "guessed format=sosd64");
  expect_set(key_file_read(BYTES("\xff\xfe\x37\0\n\0"), "f"), KEYS(7), 7, "");
}

TEST(keys_without_a_header_are_read_when_the_format_says_so) {
  uint64_t keys[17];
  for (size_t i = 0; i < FID_COUNT_OF(keys); i++)
    keys[i] = 1000 + i;
  expect_set(key_file_read(keys, sizeof keys, "f,format=raw64"), keys, 17, 1016, "");
  dataset guessed = key_file_read(keys, sizeof keys, "f");
  expect_contains(guessed.notice, "raw64");
  dataset_free(&guessed);
  expect_set(key_file_read(BYTES("\1\0\0\0\2\0\0\0\3\0\0\0"), "f,format=raw32"), KEYS(1, 2, 3), 3,
             "");
  key_file_refused(BYTES("\1\0\0\0\2\0\0\0\3\0\0\0"), "f", "format=raw32");
  key_file_refused(keys, sizeof keys - 8 * 5, "f", "not recognised");
  key_file_refused(keys, sizeof keys - 4, "f,format=raw64", "no multiple of 8");
}

TEST(half_of_a_file_of_wide_keys_is_not_one_of_narrow_keys) {
  static const char half[] = "\4" ZEROS "\3" ZEROS "\x11" ZEROS;
  key_file_refused(BYTES(half), "f.sosd", "probably truncated");
  key_file_refused(BYTES(half), "f", "format=sosd32");
  key_file_refused(BYTES("\4" ZEROS "\x09\0\0\0\1\0\0\0\5\0\0\0\2\0\0\0"), "f",
                   "probably truncated");
  expect_set(key_file_read(BYTES(half), "f,format=sosd32"), KEYS(0, 3, 17), 17, "sorted");
}

/* These counts spell the signatures of gzip and of both kinds of Roaring bitmap, and a byte-order
 * mark. */
TEST(a_count_is_not_taken_for_a_signature) {
  static const uint64_t counts[] = {0x088b1f, 12346, 12347, 0xfeff};
  for (size_t c = 0; c < FID_COUNT_OF(counts); c++) {
    uint64_t *words = malloc(8 * (counts[c] + 1));
    assert_non_null(words);
    for (uint64_t i = 0; i <= counts[c]; i++)
      words[i] = i == 0 ? counts[c] : i - 1 + c;
    expect_set(key_file_read(words, 8 * (counts[c] + 1), "f"), words + 1, counts[c],
               counts[c] - 1 + c, "sosd64");
    free(words);
  }
}

TEST(other_formats_are_named_and_not_called_truncated) {
  char tar[1024] = "keys-of-2024.txt";
  memcpy(tar + 257, "ustar", 6);
  key_file_refused(tar, sizeof tar, "f", "f: it is a tar archive");
  key_file_refused(BYTES("PK\3\4" ZEROS "\0"), "f_uint64", "f_uint64: it is a zip archive");
  key_file_refused(BYTES("\3" ZEROS "\1\0\0\0\5\0\0\0\7\0\0\0"), "f_uint64", "format=sosd32");
  key_file_refused(BYTES("100\n200\n300\n"), "f,format=sosd64", "f: it is text");
  key_file_refused(BYTES("PAR1\x15\4" ZEROS), "f", "Parquet");
  key_file_refused(BYTES("%PDF-1.7\n"), "f", "PDF");
  key_file_refused(BYTES("\x91\x02\xa3\x17\xe5\x86\x01\x99\x20\x04"), "f",
                   "f: its format is not recognised.");
}

TEST(docs_files_give_the_chosen_list) {
  static const char docs[] = "\1\0\0\0\x0a\0\0\0"
                             "\1\0\0\0\4\0\0\0"
                             "\0\0\0\0"
                             "\2\0\0\0\3\0\0\0\7\0\0\0";
  expect_set(key_file_read(BYTES(docs), "f"), KEYS(3, 7), 9,
             "read list 2, the longest of 3 (the option list=N picks another)");
  expect_set(key_file_read(BYTES(docs), "f.docs,list=0"), KEYS(4), 9, "");
  expect_set(key_file_read(BYTES(docs), "f,list=1"), NULL, 0, 9, "it holds no keys");
  key_file_refused(BYTES(docs), "f,list=3", "its lists are 0..2");
  key_file_refused(BYTES("\1\0\0\0\4\0\0\0\1\0\0\0\4\0\0\0"), "f", "outside the universe [0, 4)");
}

TEST(fasta_gives_its_kmers) {
  expect_set(key_file_read(BYTES(">one\nAC\r\ngtNTT\n>two\nTAC\nG\n"), "f,k=3"), KEYS(6, 27, 49),
             63, "");
  expect_set(key_file_read(BYTES(">\nTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTT"), "f,k=32"),
             KEYS(UINT64_MAX), UINT64_MAX, "");
  key_file_refused(BYTES(">protein\nMEL\n"), "f", "line 2: 'E' is not a nucleotide code");
}

TEST(doubtful_binary_files_are_refused) {
  key_file_refused(BYTES("\1" ZEROS "\1" ZEROS), "f", "format=sosd64 or format=sdsl-bit-vector");
  key_file_refused(BYTES("\1" ZEROS "\7" ZEROS), "f_uint32", "goes on after byte 12");
  key_file_refused(BYTES("\2" ZEROS "\7" ZEROS), "f_uint64", "truncated");
  key_file_refused(BYTES("\x08" ZEROS "\x41" ZEROS "\0"), "f.iv", "width 65");
  key_file_refused(BYTES("100\n200\n3\0\n"), "f", "line 3: a zero byte");
  key_file_refused(BYTES("PK\3\4" ZEROS), "f", "save it as CSV");
  key_file_refused(BYTES("1\n"), "f,list=2", "option list is for format=docs");
  key_file_refused(BYTES("1\n"), "f,format=sods", "did you mean");
  uint8_t fixed_width[8 * 21] = {0, 5}; /* 20 keys of 64 bits */
  for (uint8_t i = 1; i <= 20; i++)
    fixed_width[8 * i] = i;
  key_file_refused(fixed_width, sizeof fixed_width, "f", "width=64");
}

TEST(huge_counts_are_refused_before_allocating) {
  static const char *const names[] = {"f_uint64", "f_uint32", "f.bv", "f,format=sosd"};
  static char bytes[100000] = "\x86\xff\xff\xff\xff\xff\xff\xff"; /* 2^64 - 122 */
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    key_file_refused(bytes, 8, names[i], "format");
    key_file_refused(bytes, 4096, names[i], "format");
  }
  file_request request = key_file_request("f_uint64");
  dataset data;
  request.memory_limit = 24;
  expect_error(key_file_try(BYTES("1\n2\n3\n4\n"), &request, &data, &error), FID_NO_MEMORY, &error,
               "line 4: 4 values are too many");
}

static const char *const written_names[] = {
    "f.txt", "f_uint64", "f_uint32",  "f.docs",       "f.bv",
    "f.iv",  "f.sosd",   "f.txt.zst", "f_uint32.zst", "f.zst,format=sosd64",
    "f.npy", "f.json",   "f.npy.gz",  "f.bv.xz",      "f_uint64.bz2",
};

/* Returns the file's contents, and removes it. */
static char *written(const char *name, const fid_input *input, size_t *size) {
  const file_request request = key_file_request(name);
  expect_ok(keys_write(&request, input, &error), &error);
  char *bytes = stored_bytes(request.path, size);
  dataset back = {0};
  expect_ok(keys_read(&request, &back, &error), &error);
  const bool states_universe = strstr(name, ".docs") != NULL || strstr(name, ".bv") != NULL;
  const uint64_t largest = input->n > 0 ? input->values[input->n - 1] : 0;
  expect_set(back, input->values, input->n, states_universe ? input->max_value : largest,
             input->n == 0                   ? "it holds no keys"
             : strstr(name, ".sosd") != NULL ? "guessed"
                                             : "");
  unlink(request.path);
  return bytes;
}

TEST(every_format_reads_back_by_name_and_without_one) {
  static const uint64_t counts[] = {0, 3, 64};
  for (size_t c = 0; c < FID_COUNT_OF(counts); c++) {
    dataset data = generate("set", "uniform", counts[c], 999999, 1);
    for (size_t i = 0; i < FID_COUNT_OF(written_names); i++) {
      size_t size;
      char *bytes = written(written_names[i], &data.input, &size);
      dataset back = key_file_read(bytes, size, "stdin");
      assert_int_equal(back.input.n, data.input.n);
      assert_memory_equal(back.input.values, data.input.values, 8 * data.input.n);
      dataset_free(&back);
      free(bytes);
    }
    dataset_free(&data);
  }
  size_t size;
  const fid_input widest = set_input(KEYS(0, 5, UINT64_MAX), UINT64_MAX);
  free(written("f.iv", &widest, &size));
  free(written("f.txt", &widest, &size));
}

TEST(every_truncation_of_a_binary_file_is_refused) {
  const fid_input input = set_input(KEYS(300, 1000, 1001, 1500), 1999);
  for (size_t i = 1; i < FID_COUNT_OF(written_names); i++) {
    size_t size;
    char *bytes = written(written_names[i], &input, &size);
    for (size_t cut = 8; cut < size - (strcmp(written_names[i], "f.json") == 0); cut++)
      key_file_refused(bytes, cut, written_names[i],
                       cut == 8 && strstr(written_names[i], "docs") != NULL ? "no list"
                                                                            : "truncated");
    free(bytes);
  }
}

static size_t files_in_folder(void) {
  DIR *listing = opendir(".");
  assert_non_null(listing);
  size_t count = 0;
  while (readdir(listing) != NULL)
    count++;
  closedir(listing);
  return count - 2;
}

static fid_status write_to_full_disk(const file_request *request, const fid_input *input) {
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max});
  const fid_status status = keys_write(request, input, &error);
  setrlimit(RLIMIT_FSIZE, &usual);
  return status;
}

TEST(a_failed_write_keeps_the_old_file) {
  static const char *const names[] = {"old.txt", "old.zst"};
  const fid_input small = set_input(KEYS(1, 2), 9);
  dataset large = generate("set", "uniform", 5000, UINT64_MAX, 1);
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    const file_request request = key_file_request(names[i]);
    dataset back = {0};
    expect_ok(keys_write(&request, &small, &error), &error);
    expect_error(write_to_full_disk(&request, &large.input), FID_FAILED, &error, "too large");
    expect_ok(keys_read(&request, &back, &error), &error);
    expect_set(back, KEYS(1, 2), 2, "");
    assert_int_equal(files_in_folder(), 1);
    unlink(request.path);
  }
  const file_request narrow = key_file_request("f_uint32");
  expect_error(keys_write(&narrow, &large.input, &error), FID_BAD_INPUT, &error, "at most 2^32");
  dataset_free(&large);
}

TEST(writing_follows_links_and_keeps_permissions) {
  const file_request target = key_file_request("target"), link = key_file_request("link");
  const fid_input input = set_input(KEYS(1, 2), 9);
  expect_ok(sink_write_bytes(target.path, "", 0, &error), &error);
  assert_true(chmod(target.path, 0600) == 0 && symlink("target", link.path) == 0);
  const bool given_away = chown(target.path, 1234, 5678) == 0; /* as only root can */
  expect_ok(keys_write(&link, &input, &error), &error);
  struct stat about;
  assert_int_equal(lstat(target.path, &about), 0);
  assert_int_equal(about.st_size, 4);
  assert_int_equal(about.st_mode & 0777, 0600);
  assert_int_equal(about.st_uid, given_away ? 1234 : geteuid());
  assert_true(!given_away || about.st_gid == 5678);
  unlink(target.path);
  unlink(link.path);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(disorder_and_duplicates_are_mended_with_a_notice),
      cmocka_unit_test(a_given_universe_is_kept_and_enforced),
      cmocka_unit_test(a_format_that_only_the_size_tells_is_announced),
      cmocka_unit_test(keys_without_a_header_are_read_when_the_format_says_so),
      cmocka_unit_test(half_of_a_file_of_wide_keys_is_not_one_of_narrow_keys),
      cmocka_unit_test(a_count_is_not_taken_for_a_signature),
      cmocka_unit_test(other_formats_are_named_and_not_called_truncated),
      cmocka_unit_test(docs_files_give_the_chosen_list),
      cmocka_unit_test(fasta_gives_its_kmers),
      cmocka_unit_test(doubtful_binary_files_are_refused),
      cmocka_unit_test(huge_counts_are_refused_before_allocating),
      cmocka_unit_test(every_format_reads_back_by_name_and_without_one),
      cmocka_unit_test(every_truncation_of_a_binary_file_is_refused),
      cmocka_unit_test(a_failed_write_keeps_the_old_file),
      cmocka_unit_test(writing_follows_links_and_keeps_permissions),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
