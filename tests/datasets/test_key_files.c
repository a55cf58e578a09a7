/* Key files: every format read, written, recognised, and refused when it is damaged. */
#include <dirent.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/io/source.h"
#include "datasets/formats/keys.h"
#include "structures/components/bits/word.h"
#include "tests/support/check.h"

#define BYTES(literal) literal, sizeof(literal) - 1
#define ZEROS "\0\0\0\0\0\0\0"
#define KEYS(...) (const uint64_t[]){__VA_ARGS__}, sizeof((uint64_t[]){__VA_ARGS__}) / 8

static char folder[] = "/tmp/fidbench-keys-XXXXXX";
static fid_error error;

static file_request request_for(const char *name) {
  file_request request = {.memory_limit = 64 << 20};
  expect_ok(file_request_parse(path_join(folder, name).text, key_file_options, &request, &error),
            &error);
  return request;
}

static fid_status read_stream(const void *bytes, size_t size, const file_request *request,
                              dataset *data) {
  FILE *file = fopen(request->path, "w");
  assert_true(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
  *data = (dataset){0};
  const fid_status status = keys_read(request, data, &error);
  unlink(request->path);
  return status;
}

static dataset read_named(const void *bytes, size_t size, const char *name) {
  const file_request request = request_for(name);
  dataset data;
  expect_ok(read_stream(bytes, size, &request, &data), &error);
  return data;
}

static void expect_refused(const void *bytes, size_t size, const char *name, const char *words) {
  const file_request request = request_for(name);
  dataset data;
  expect_error(read_stream(bytes, size, &request, &data), FID_BAD_INPUT, &error, words);
  expect_contains(error.message, request.path);
  assert_null(data.input.values);
}

/* Frees the dataset. */
static void expect_set(dataset data, const uint64_t *keys, uint64_t n, uint64_t max_key,
                       const char *notice) {
  assert_int_equal(data.input.n, n);
  assert_int_equal(data.input.value_count, n);
  assert_int_equal(data.input.max_value, max_key);
  assert_memory_equal(data.input.values, keys, n * sizeof *keys);
  assert_string_equal(data.notice, notice);
  dataset_free(&data);
}

TEST(disorder_and_duplicates_are_mended_with_a_notice) {
  expect_set(read_named(BYTES("5\n2\n"), "f"), KEYS(2, 5), 5,
             "sorted the keys, which were not in ascending order");
  expect_set(read_named(BYTES("7,7,9"), "f"), KEYS(7, 9), 9, "dropped 1 duplicate key");
  expect_set(read_named(BYTES("5\n18446744073709551615\n"), "f"), KEYS(5, UINT64_MAX), UINT64_MAX,
             "");
  expect_set(read_named(BYTES("\n"), "f"), NULL, 0, 0, "it holds no keys");
}

TEST(a_given_universe_is_kept_and_enforced) {
  file_request request = request_for("f");
  request.has_universe = true;
  request.max_value = 99;
  dataset data;
  expect_ok(read_stream(BYTES("3\n"), &request, &data), &error);
  expect_set(data, KEYS(3), 99, "");
  expect_error(read_stream(BYTES("99\n100\n"), &request, &data), FID_BAD_INPUT, &error,
               "line 2: 100 is outside the universe [0, 100)");
  expect_error(read_stream(BYTES("\2" ZEROS "\5" ZEROS "\x64" ZEROS), &request, &data),
               FID_BAD_INPUT, &error, "key number 2: 100 is outside the universe");
}

TEST(other_programs_layouts_are_recognised) {
  expect_set(read_named(BYTES("\x46" ZEROS "\x09" ZEROS "\x20" ZEROS), "f"), KEYS(0, 3, 69), 69,
             "");
  expect_set(read_named(BYTES("\x05" ZEROS "\xe1" ZEROS), "f"), KEYS(0), 4, "");
  expect_set(read_named(BYTES("\x0c" ZEROS "\x04\x51\x09\0\0\0\0\0\0"), "f"), KEYS(1, 5, 9), 9, "");
  expect_set(read_named(BYTES("\x40" ZEROS "\4\0\0\0\6\0\0\0"), "f.iv,width=32"), KEYS(4, 6), 6,
             "");
  expect_set(read_named(BYTES("\2" ZEROS "\4\0\0\0\6\0\0\0"), "f"), KEYS(4, 6), 6, "");
  expect_set(read_named(BYTES("\1" ZEROS "\xff\xff\xff\xff\xff\xff\xff\xff"), "f"),
             KEYS(UINT64_MAX), UINT64_MAX, "");
  expect_set(read_named(BYTES("\xff\xfe\x37\0\n\0"), "f"), KEYS(7), 7, "");
}

TEST(docs_files_give_the_chosen_list) {
  static const char docs[] = "\1\0\0\0\x0a\0\0\0"
                             "\1\0\0\0\4\0\0\0"
                             "\0\0\0\0"
                             "\2\0\0\0\3\0\0\0\7\0\0\0";
  expect_set(read_named(BYTES(docs), "f"), KEYS(3, 7), 9,
             "read list 2, the longest of 3 (the option list=N picks another)");
  expect_set(read_named(BYTES(docs), "f,list=0"), KEYS(4), 9, "");
  expect_set(read_named(BYTES(docs), "f,list=1"), NULL, 0, 9, "it holds no keys");
  expect_refused(BYTES(docs), "f,list=3", "its lists are 0..2");
  expect_refused(BYTES("\1\0\0\0\4\0\0\0\1\0\0\0\4\0\0\0"), "f", "outside the universe [0, 4)");
}

TEST(fasta_gives_its_kmers) {
  expect_set(read_named(BYTES(">one\nAC\r\ngtNTT\n>two\nTAC\nG\n"), "f,k=3"), KEYS(6, 27, 49), 63,
             "");
  expect_set(read_named(BYTES(">\nTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTT"), "f,k=32"), KEYS(UINT64_MAX),
             UINT64_MAX, "");
  expect_refused(BYTES(">protein\nMEL\n"), "f", "line 2: 'E' is not a nucleotide code");
}

TEST(doubtful_binary_files_are_refused) {
  expect_refused(BYTES("\1" ZEROS "\1" ZEROS), "f", "format=sosd64 or format=sdsl-bit-vector");
  expect_refused(BYTES("\1" ZEROS "\7" ZEROS), "f_uint32", "goes on after byte 12");
  expect_refused(BYTES("\2" ZEROS "\7" ZEROS), "f_uint64", "truncated");
  expect_refused(BYTES("\x08" ZEROS "\x41" ZEROS "\0"), "f.iv", "width 65");
  expect_refused(BYTES("100\n200\n3\0\n"), "f", "line 3: a zero byte");
  expect_refused(BYTES("PK\3\4" ZEROS), "f", "save it as CSV");
  expect_refused(BYTES("1\n"), "f,list=2", "option list is for format=docs");
  expect_refused(BYTES("1\n"), "f,format=sods", "did you mean");
  uint8_t fixed_width[8 * 21] = {0, 5}; /* 20 keys of 64 bits */
  for (uint8_t i = 1; i <= 20; i++)
    fixed_width[8 * i] = i;
  expect_refused(fixed_width, sizeof fixed_width, "f", "width=64");
}

TEST(huge_counts_are_refused_before_allocating) {
  static const char *const names[] = {"f", "f_uint64", "f_uint32", "f.bv", "f,format=sosd"};
  static char bytes[100000] = "\x86\xff\xff\xff\xff\xff\xff\xff"; /* 2^64 - 122 */
  for (size_t i = 0; i < FID_COUNT_OF(names); i++) {
    expect_refused(bytes, 8, names[i], "truncated");
    expect_refused(bytes, 4096, names[i], "truncated");
  }
  file_request request = request_for("f_uint64");
  dataset data;
  request.memory_limit = 24;
  expect_error(read_stream(BYTES("1\n2\n3\n4\n"), &request, &data), FID_NO_MEMORY, &error,
               "line 4: 4 values are too many");
}

static const char *const written_names[] = {
    "f.txt", "f_uint64", "f_uint32",  "f.docs",       "f.bv",
    "f.iv",  "f.sosd",   "f.txt.zst", "f_uint32.zst", "f.zst,format=sosd",
};

/* Returns the file's contents, and removes it. */
static char *written(const char *name, const fid_input *input, size_t *size) {
  const file_request request = request_for(name);
  char *bytes = malloc(1 << 20);
  expect_ok(keys_write(&request, input, &error), &error);
  FILE *file = fopen(request.path, "r");
  assert_true(file != NULL && bytes != NULL);
  *size = fread(bytes, 1, 1 << 20, file);
  fclose(file);
  dataset back = {0};
  expect_ok(keys_read(&request, &back, &error), &error);
  const bool states_universe = strstr(name, ".docs") != NULL || strstr(name, ".bv") != NULL;
  const uint64_t largest = input->n > 0 ? input->values[input->n - 1] : 0;
  expect_set(back, input->values, input->n, states_universe ? input->max_value : largest,
             input->n > 0 ? "" : "it holds no keys");
  unlink(request.path);
  return bytes;
}

/* 65279 as a count spells a byte-order mark. */
TEST(every_format_reads_back_by_name_and_from_a_nameless_stream) {
  static const uint64_t counts[] = {0, 3, 64, 65279};
  for (size_t c = 0; c < FID_COUNT_OF(counts); c++) {
    dataset data = generate("set", "uniform", counts[c], 999999, 1);
    for (size_t i = 0; i < FID_COUNT_OF(written_names); i++) {
      size_t size;
      char *bytes = written(written_names[i], &data.input, &size);
      dataset back = read_named(bytes, size, "stdin");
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
    const bool only_size_gives_width = strcmp(written_names[i], "f.sosd") == 0;
    for (size_t cut = 8; cut < size; cut++)
      if (!only_size_gives_width || cut != 8 + 4 * input.n)
        expect_refused(bytes, cut, written_names[i], "truncated");
    free(bytes);
  }
}

static size_t files_in_folder(void) {
  DIR *listing = opendir(folder);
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
    const file_request request = request_for(names[i]);
    dataset back = {0};
    expect_ok(keys_write(&request, &small, &error), &error);
    expect_error(write_to_full_disk(&request, &large.input), FID_FAILED, &error, "too large");
    expect_ok(keys_read(&request, &back, &error), &error);
    expect_set(back, KEYS(1, 2), 2, "");
    assert_int_equal(files_in_folder(), 1);
    unlink(request.path);
  }
  const file_request narrow = request_for("f_uint32");
  expect_error(keys_write(&narrow, &large.input, &error), FID_BAD_INPUT, &error, "at most 2^32");
  dataset_free(&large);
}

TEST(writing_follows_links_and_keeps_permissions) {
  const file_request target = request_for("target"), link = request_for("link");
  const fid_input input = set_input(KEYS(1, 2), 9);
  expect_ok(sink_write_bytes(target.path, "", 0, &error), &error);
  assert_true(chmod(target.path, 0600) == 0 && symlink("target", link.path) == 0);
  expect_ok(keys_write(&link, &input, &error), &error);
  struct stat about;
  assert_int_equal(lstat(target.path, &about), 0);
  assert_int_equal(about.st_size, 4);
  assert_int_equal(about.st_mode & 0777, 0600);
  unlink(target.path);
  unlink(link.path);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(disorder_and_duplicates_are_mended_with_a_notice),
      cmocka_unit_test(a_given_universe_is_kept_and_enforced),
      cmocka_unit_test(other_programs_layouts_are_recognised),
      cmocka_unit_test(docs_files_give_the_chosen_list),
      cmocka_unit_test(fasta_gives_its_kmers),
      cmocka_unit_test(doubtful_binary_files_are_refused),
      cmocka_unit_test(huge_counts_are_refused_before_allocating),
      cmocka_unit_test(every_format_reads_back_by_name_and_from_a_nameless_stream),
      cmocka_unit_test(every_truncation_of_a_binary_file_is_refused),
      cmocka_unit_test(a_failed_write_keeps_the_old_file),
      cmocka_unit_test(writing_follows_links_and_keeps_permissions),
  };
  if (mkdtemp(folder) == NULL)
    return 1;
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  rmdir(folder);
  return failures;
}
