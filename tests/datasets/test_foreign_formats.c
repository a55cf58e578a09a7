/* Files that other programs write: sdsl-lite, Roaring, NumPy, JSON and the formats of genomics. */
#include <math.h>
#include <roaring/roaring.h>
#include <string.h>

#include "common/arithmetic.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

static void expect_every_cut_refused(const void *bytes, size_t size, const char *name) {
  for (size_t cut = 8; cut < size; cut++)
    key_file_refused(bytes, cut, name, "truncated");
}

/* ---- sdsl-lite ---- */

TEST(version_3_of_sdsl_has_the_width_in_its_header) {
  static const char bits[] = "\x32\0\0\0\0\0\0\1\x08\0\2\0\0\1\0\0";
  static const char packed[] = "\x28\0\0\0\0\0\0\x0a\x03\x44\x80\xc2\xf9\0\0\0";
  expect_set(key_file_read(BYTES(bits), "f.bv"), KEYS(3, 17, 40), 49, "");
  expect_set(key_file_read(BYTES(bits), "f"), KEYS(3, 17, 40), 49, "sdsl-bit-vector");
  expect_set(key_file_read(BYTES(packed), "f.iv"), KEYS(3, 17, 40, 999), 999, "");
  expect_set(key_file_read(BYTES(packed), "f.sdsl"), KEYS(3, 17, 40, 999), 999, "sdsl-int-vector");
  key_file_refused(BYTES(packed), "f.bv", "width 10, not 1");
  expect_every_cut_refused(BYTES(packed), "f.iv");
}

/* U = 1000 and seven low bits, so that 999 is the high part 7 and the low part 103. */
#define SD_START "\xe8\3\0\0\0\0\0\0\7"
#define SD_LOW "\x83\x08\xea\x0c\0\0\0\0"
#define SD_HIGH "\7\4\0\0\0\0\0\0"
#define SD_VERSION_2 SD_START "\x1c" ZEROS "\7" SD_LOW "\x0c" ZEROS

TEST(an_sd_vector_gives_its_keys_and_universe) {
  expect_set(key_file_read(BYTES(SD_VERSION_2 SD_HIGH "\4" ZEROS), "f"), KEYS(3, 17, 40, 999), 999,
             "");
  expect_set(key_file_read(BYTES(SD_START "\x1c\0\0\0\0\0\0\7" SD_LOW "\x0c\0\0\0\0\0\0\1" SD_HIGH),
                           "f.sdsl"),
             KEYS(3, 17, 40, 999), 999, "");
  key_file_refused(BYTES(SD_VERSION_2 "\7" ZEROS), "f", "disagree");
  key_file_refused(BYTES(SD_VERSION_2 "\x0f\4\0\0\0\0\0\0"), "f", "disagree");
  key_file_refused(BYTES(SD_VERSION_2 "\7\x08\0\0\0\0\0\0"), "f", "disagree");
  expect_every_cut_refused(BYTES(SD_VERSION_2 SD_HIGH), "f,format=sdsl-sd-vector");
}

/* ---- Roaring ---- */

enum { SPARSE = 100, DENSE = 5000, RUN = 70000, ROARING_KEYS = SPARSE + DENSE + RUN };

/* An array, a bitmap and runs. Returns the size. */
static size_t serialize(bool with_runs, uint64_t high, uint64_t *keys, char *out) {
  roaring_bitmap_t *bitmap = roaring_bitmap_create();
  for (uint32_t i = 0; i < ROARING_KEYS; i++) {
    const uint32_t low = i < SPARSE           ? 7 * i
                         : i < SPARSE + DENSE ? 65536 + 3 * i
                                              : UINT32_MAX - (ROARING_KEYS - 1 - i);
    roaring_bitmap_add(bitmap, low);
    keys[i] = high << 32 | low;
  }
  if (with_runs)
    roaring_bitmap_run_optimize(bitmap);
  const size_t size = roaring_bitmap_portable_serialize(bitmap, out);
  roaring_bitmap_free(bitmap);
  return size;
}

TEST(roaring_bitmaps_of_both_widths_are_read) {
  static uint64_t keys[2 * ROARING_KEYS];
  static char bytes[1 << 16];
  for (int with_runs = 0; with_runs < 2; with_runs++) {
    const size_t size = serialize(with_runs, 0, keys, bytes);
    expect_set(key_file_read(bytes, size, "f.bin"), keys, ROARING_KEYS, UINT32_MAX, "");
    for (size_t cut = 8; cut < size; cut += 1 + cut / 4)
      key_file_refused(bytes, cut, "f.roaring", "truncated");
    key_file_refused(bytes, size + 1, "f", "1 bytes follow");
  }
  memcpy(bytes, (const uint32_t[]){2, 0, 5}, 12);
  size_t size = 12 + serialize(false, 5, keys, bytes + 12);
  char *second = memset(bytes + size, 0xff, 4);
  size += 4 + serialize(true, UINT32_MAX, keys + ROARING_KEYS, second + 4);
  expect_set(key_file_read(bytes, size, "f"), keys, 2 * ROARING_KEYS, UINT64_MAX, "");
  key_file_refused(bytes, (size_t)(second - bytes), "f", "truncated");
  memset(second, 0, 4);
  key_file_refused(bytes, size, "f", "out of order");
}

TEST(other_forms_of_roaring_are_named) {
  static char bytes[1 << 15];
  for (uint32_t end = 10; end < 100000; end *= 90) {
    roaring_bitmap_t *bitmap = roaring_bitmap_from_range(1, end, 3);
    key_file_refused(bytes, roaring_bitmap_serialize(bitmap, bytes), "f", "non-portable");
    key_file_refused(bytes, roaring_bitmap_size_in_bytes(bitmap), "f.roaring", "non-portable");
    roaring_bitmap_frozen_serialize(bitmap, bytes);
    key_file_refused(bytes, roaring_bitmap_frozen_size_in_bytes(bitmap), "f.roaring", "frozen");
    roaring_bitmap_free(bitmap);
  }
}

TEST(a_small_bitmap_of_too_many_keys_is_refused_at_once) {
  static char bytes[1 << 20];
  roaring_bitmap_t *bitmap = roaring_bitmap_from_range(0, UINT32_MAX, 1);
  const size_t size = roaring_bitmap_portable_serialize(bitmap, bytes);
  roaring_bitmap_free(bitmap);
  const file_request request = key_file_request("f");
  dataset data;
  fid_error error;
  expect_error(key_file_try(bytes, size, &request, &data, &error), FID_NO_MEMORY, &error,
               "4294967295 values are too many");
}

/* ---- NumPy ---- */

typedef struct npy_file {
  char bytes[256];
  size_t size;
} npy_file;

static npy_file npy(int version, const char *type, const char *order, const char *shape,
                    const void *elements, size_t size) {
  npy_file file = {"\x93NUMPY", version == 1 ? 10 : 12};
  const int length =
      sprintf(file.bytes + file.size, "{'descr': %s, 'fortran_order': %s, 'shape': %s, } \n", type,
              order, shape);
  file.bytes[6] = (char)version;
  file.bytes[8] = (char)length;
  memcpy(file.bytes + file.size + length, elements, size);
  file.size += (size_t)length + size;
  return file;
}

#define ARRAY(type, ...) (const type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})

TEST(numpy_arrays_of_every_type_are_read) {
  const struct {
    npy_file file;
    const char *name;
  } cases[] = {
      {npy(1, "'<u8'", "False", "(3,)", ARRAY(uint64_t, 3, 17, 40)), "f"},
      {npy(2, "'<i8'", "False", "(3, 1)", ARRAY(int64_t, 3, 17, 40)), "f.npy"},
      {npy(3, "'<i4'", "True", "(1, 3, 1)", ARRAY(int32_t, 3, 17, 40)), "f"},
      {npy(1, "'>u2'", "False", "(3L,)", BYTES("\0\3\0\x11\0\x28")), "f"},
      {npy(1, "'|u1'", "False", "(3,)", ARRAY(uint8_t, 3, 17, 40)), "f"},
      {npy(1, "'<f8'", "False", "(3,)", ARRAY(double, 3, 17, 40)), "f"},
      {npy(1, "'<f4'", "False", "(3,)", ARRAY(float, 3, 17, 40)), "f"},
      {npy(1, "'|i1'", "False", "(3, 2)", ARRAY(int8_t, -1, 3, -2, 17, -3, 40)), "f,column=2"},
      {npy(1, "'|i1'", "True", "(3, 2)", ARRAY(int8_t, -1, -2, -3, 3, 17, 40)), "f,column=2"},
      {npy(1, "'|b1'", "False", "(41,)", ARRAY(uint8_t, [3] = 1, [17] = 1, [40] = 1)), "f"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    expect_set(key_file_read(cases[i].file.bytes, cases[i].file.size, cases[i].name),
               KEYS(3, 17, 40), 40, "");
}

TEST(doubtful_numpy_arrays_are_refused) {
  const struct {
    npy_file file;
    const char *words;
  } cases[] = {
      {npy(1, "'<f8'", "False", "(2,)", ARRAY(double, 3, (double)NAN)),
       "index 1: 'nan' is a missing"},
      {npy(1, "'<f4'", "False", "(1,)", ARRAY(float, 2e7F)), "lost digits"},
      {npy(1, "'|u1'", "False", "(2, 2)", BYTES("abcd")), "column=all"},
      {npy(1, "'|u1'", "False", "(2, 2, 2)", BYTES("abcdefgh")), "ravel"},
      {npy(1, "'|O'", "False", "(1,)", BYTES("a")), "not integers"},
      {npy(1, "[('id', '<u8')]", "False", "(1,)", BYTES("abcdefgh")), "not integers"},
      {npy(1, "'|u1'", "False", "(4294967296, 4294967296)", BYTES("a")), "no valid shape"},
      {npy(1, "'|u1'", "False", "(1,)", BYTES("ab")), "goes on after"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    key_file_refused(cases[i].file.bytes, cases[i].file.size, "f", cases[i].words);
}

TEST(a_sequence_keeps_its_order_in_numpy) {
  const fid_input entries = {
      .n = 3, .max_value = 9, .values = (const uint64_t[]){9, 2, 2}, .value_count = 3};
  const file_request request = key_file_request("f.npy"), set_only = key_file_request("f.bv");
  dataset back = {0};
  fid_error error;
  size_t size;
  expect_ok(entries_write(&request, &entries, &error), &error);
  char *bytes = stored_bytes("f.npy", &size);
  assert_int_equal(size, 128 + 3 * 8);
  assert_memory_equal(
      bytes, "\x93NUMPY\1\0\x76\0{'descr': '<u8', 'fortran_order': False, 'shape': (3,), } ", 68);
  assert_int_equal(bytes[127], '\n');
  free(bytes);
  expect_ok(entries_read(&request, &back, &error), &error);
  expect_set(back, KEYS(9, 2, 2), 9, "");
  expect_error(entries_write(&set_only, &entries, &error), FID_BAD_INPUT, &error, "holds a set");
}

/* ---- Text formats ---- */

TEST(a_json_array_is_read) {
  expect_set(key_file_read(BYTES("[3, 17, 40]\n"), "f"), KEYS(3, 17, 40), 40, "");
  expect_set(key_file_read(BYTES("\xef\xbb\xbf[\r\n 3.0\r\n ,\"18446744073709551615\"]"), "f.json"),
             KEYS(3, UINT64_MAX), UINT64_MAX, "");
  expect_set(key_file_read(BYTES("[]"), "f"), NULL, 0, 0, "no keys");
  key_file_refused(BYTES("[3,\n17,\n4"), "f", "truncated");
  key_file_refused(BYTES("[3,\nnull]"), "f", "line 2: 'null' is a missing value");
  key_file_refused(BYTES("[1 000]"), "f", "expected a comma");
  key_file_refused(BYTES("[[1], [2]]"), "f", "column=NUMBER");
  key_file_refused(BYTES("{\"keys\": [1]}"), "f", "column=keys");
  key_file_refused(BYTES("[1]\n[2]\n"), "f", "line 2: expected nothing more");
}

TEST(bed_and_vcf_give_positions) {
  static const char vcf[] =
      "##fileformat=VCFv4.2\n##INFO=<ID=DP,Description=\"Depth, total\">\n"
      "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"
      "1\t100\t.\tA\tC,T\t30\tPASS\tDP=4;AF=1\n1\t250\t.\tG\tT\t31\tPASS\tDP=5;AF=1\n";
  static const char bed[] = "chr1\t100\t200\nchr1\t300\t400\nchr2\t500\t600\n";
  expect_set(key_file_read(BYTES(vcf), "f"), KEYS(100, 250), 250, "");
  expect_set(key_file_read(BYTES(vcf), "f.vcf,column=POS"), KEYS(100, 250), 250, "");
  expect_set(key_file_read(BYTES(vcf), "f,column=qual"), KEYS(30, 31), 31, "");
  key_file_refused(BYTES(vcf), "f,column=POSS", "did you mean 'POS'");
  key_file_refused(BYTES(bed), "f", "column=2");
  expect_set(key_file_read(BYTES(bed), "f,column=2"), KEYS(100, 300, 500), 500, "merged");
  expect_set(key_file_read(BYTES(bed), "f,column=chromEnd,chromosome=chr1"), KEYS(200, 400), 400,
             "");
  key_file_refused(BYTES(bed), "f,column=2,chromosome=1", "the first is on 'chr1'");
  expect_set(key_file_read(BYTES("track name=x description=\"a, b\"\n7\t5\t9\tgene\n"),
                           "f.bed,column=start"),
             KEYS(5), 5, "");
}

#define VCF_HEADER "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n"

TEST(bed_and_vcf_follow_their_specifications) {
  static const char *const cases[][2] = {
      {"chr3 7 41 a 5 + 7 41 0 2 3,2, 0,31\nchr3  90\t99 b 6 - 90 99 0 2 1,3, 0,5\n", "f,column=2"},
      {"1\t7\t8\t\"a\n1\t90\t99\tb\"\n", "f.bed,column=2"},
      {"X\t7\t8\n\n# note\n1\t90\t99\n", "f.bed,column=2"},
      {"browser position 1:1-9\ntrack name=a\n1\t7\t8\ntrack name=b\ntrack 90 99 n\n",
       "f,column=2"},
      {"1\t1\t2\ta b;c|d\t7\n1\t3\t4\t\t90\n", "f.bed,column=score"},
      {"#chr\tfrom\tto\tscore\n1\t1\t2\t7\n1\t3\t4\t90\n", "f.bed,column=score"},
      {"sp|Q|x\t7\t8\nsp|Q|x\t90\t99\n", "f.bed,column=2"},
      {"3 7 41 a 5 + 7 41 9,0,0 2 3,2, 0,31,\n3 90 99 b 6 - 90 99 9,0,0 2 1,3, 0,5,\n",
       "f,column=2"},
      {VCF_HEADER "ENA|C|C.1\t7\t.\tA\tG\t.\t.\t.\nENA|C|C.1\t90\t.\tA\tG\t.\t.\t.\n", "f"},
      {"chr,from,to\n1,7,8\n1,90,99\n", "f.bed,column=from,delimiter=comma"},
      {VCF_HEADER "X\t7\t.\tA\tG\t.\t.\tN=\"a\n1\t90\trs1\tA\tG\t3\tPASS\tN=b c\"\n", "f"},
      {VCF_HEADER "1 7 . A G 5 PASS DP=4;AF=0.5\n1 90 . C T 5 PASS DP=7;AF=0.1\n", "f"},
      {VCF_HEADER "1 1 . A G 7 . .\n1 2 . A G . . .\n1 3 . A G 90 . .\n", "f,column=6,empty=skip"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = key_file_read(cases[i][0], strlen(cases[i][0]), cases[i][1]);
    assert_int_equal(data.input.n, 2);
    assert_true(data.input.values[0] == 7 && data.input.values[1] == 90);
    dataset_free(&data);
  }
  key_file_refused(BYTES("1\t7\t8\n1\t9\n"), "f.bed,column=2", "line 2: a line of BED has at");
  key_file_refused(BYTES("1\t-7\t8\n"), "f.bed,column=2", "line 1: '-7' is negative");
  key_file_refused(BYTES("1 1 2 a 7\n1 3 4 b 2 9\n"), "f.bed,column=5", "line 2: 6 fields");
  key_file_refused(BYTES("chr1,7,8\n"), "f.bed,column=2", "delimiter=comma");
  key_file_refused(BYTES(VCF_HEADER "1 x . A G . . .\n"), "f", "line 3: 'x' is not");
  key_file_refused(BYTES(VCF_HEADER "1\t12"), "f", "line 3: only 2 of the header's 8");
}

TEST(fastq_gives_the_kmers_of_its_bases_alone) {
  expect_set(key_file_read(BYTES("@one\nACGT\n+\n@+AA\n@two\nTA\nCN\n+two\n>C\nCC\n@none\n\n+\n\n"),
                           "f,k=3"),
             KEYS(6, 27, 49), 63, "");
  key_file_refused(BYTES("@one\nACGT\n+\nII"), "f", "truncated");
  key_file_refused(BYTES("@one\nACGT\n+\nII\n@two\nA\n+\nI\n"), "f", "line 1 has 4 bases");
  key_file_refused(BYTES("@one\nAC\n+\nII\nACGT\n"), "f.fq", "line 5");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(version_3_of_sdsl_has_the_width_in_its_header),
      cmocka_unit_test(an_sd_vector_gives_its_keys_and_universe),
      cmocka_unit_test(roaring_bitmaps_of_both_widths_are_read),
      cmocka_unit_test(a_small_bitmap_of_too_many_keys_is_refused_at_once),
      cmocka_unit_test(numpy_arrays_of_every_type_are_read),
      cmocka_unit_test(doubtful_numpy_arrays_are_refused),
      cmocka_unit_test(a_sequence_keeps_its_order_in_numpy),
      cmocka_unit_test(a_json_array_is_read),
      cmocka_unit_test(fastq_gives_the_kmers_of_its_bases_alone),
      cmocka_unit_test(bed_and_vcf_give_positions),
      cmocka_unit_test(bed_and_vcf_follow_their_specifications),
      cmocka_unit_test(other_forms_of_roaring_are_named),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
