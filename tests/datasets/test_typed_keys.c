/* Keys that are not plain integers, and missing ones, in text, JSON and NumPy. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "common/arithmetic.h"
#include "common/random.h"
#include "problems/query_line.h"
#include "tests/support/key_file.h"
#include "tests/support/shell.h"

#define ZERO (UINT64_C(1) << 63)

static dataset read_string(const char *text, const char *name) {
  return key_file_read(text, strlen(text), name);
}

/* The keys in their own notation, joined by spaces. Frees the dataset. */
static void expect_shown(dataset data, const char *expected, const char *notice) {
  char shown[512] = "";
  FILE *out = fmemopen(shown, sizeof shown, "w");
  for (uint64_t i = 0; i < data.input.n; i++) {
    fputs(i > 0 ? " " : "", out);
    key_map_print(out, data.input.detail != NULL ? data.input.detail : &(const key_map){0},
                  data.input.values[i]);
  }
  fclose(out);
  assert_string_equal(shown, expected);
  expect_contains(data.notice, notice);
  dataset_free(&data);
}

TEST(each_type_has_its_documented_keys) {
  expect_set(read_string("192.0.2.200\n198.151.100.110\n", "f"), KEYS(3221226184, 3331810414),
             3331810414, "IPv4");
  expect_set(
      read_string("when,v\n2021-03-04 05:06:07,1\n2021-03-04T05:06:09Z,2\n", "f,column=when"),
      KEYS(1614834367, 1614834369), 1614834369, "without a zone as UTC");
  expect_set(read_string("1970-01-01T00:00:01Z\n1970-01-01T00:00:02.5Z\n", "f"), KEYS(1000, 2500),
             2500, "milliseconds");
  expect_set(read_string("5\n-73\n", "f"), KEYS(ZERO - 73, ZERO + 5), ZERO + 5, "line 2");
  expect_set(read_string("::1\nfe80::1\n", "f"), KEYS(0, UINT64_C(0xfe80) << 48),
             UINT64_C(0xfe80) << 48, "top 64 bits");
}

TEST(columns_of_one_type_are_read_in_order) {
  static const char *const cases[][4] = {
      {"12\n-73\n−4\n-0\n", "f", "-73 -4 0 12", "signed"},
      {"-9223372036854775808\n9223372036854775807\n", "f",
       "-9223372036854775808 9223372036854775807", "signed"},
      {"3\n-2\n0.25\n-0.0\n1e300\n", "f", "-2 0 0.25 3 1e+300", "because of line 3"},
      {"inf\n1.250\n-1e-3\n", "f", "-0.001 1.25 inf", "floating-point"},
      {"a;1,250\nb;0,5\n", "f,column=2", "0.5 1.25", "floating-point"},
      {"1,234.5\n2\n", "f,thousands=comma", "2 1234.5", "floating-point"},
      {"1.250\n2.500\n", "f,type=float", "1.25 2.5", "floating-point"},
      {"day\n2021-03-04\n2020-02-29\n1969-07-20\n", "f", "1969-07-20 2020-02-29 2021-03-04",
       "2^63"},
      {"2021-03\n2021-063\n2021-W09-5\n2020-W53-7\n2021/3/6\n", "f",
       "2021-01-03 2021-03-01 2021-03-04 2021-03-05 2021-03-06", "dates"},
      {"at\n2021-03-04 05:06:07\n2021-03-04 06:06+02:00\n", "f,column=at",
       "2021-03-04T04:06:00Z 2021-03-04T05:06:07Z", "UTC"},
      {"20210304T050607-0130\n2021-03-04T24:00Z\n2016-12-31T23:59:60Z\n", "f",
       "2017-01-01T00:00:00Z 2021-03-04T06:36:07Z 2021-03-05T00:00:00Z", "seconds"},
      {"2021-03-04T05:06:07.5Z\n1969-12-31T23:59:59.000001Z\n", "f",
       "1969-12-31T23:59:59.000001Z 2021-03-04T05:06:07.500000Z", "microseconds"},
      {"4 Mar 2021\n15-DEC-2020\n", "f", "2020-12-15 2021-03-04", "dates"},
      {"23:59\n05:06:07\n", "f", "05:06:07 23:59:00", "midnight"},
      {"20210304\n", "f,type=date", "2021-03-04", "dates"},
      {"03/04/2021\n", "f,type=date-dmy", "2021-04-03", "dates"},
      {"3/4/2021 12:30 AM\n", "f,type=date-mdy", "2021-03-04T00:30:00Z", "dates"},
      {"10.0.0.0/8\n9.255.0.1\n", "f", "9.255.0.1 10.0.0.0", "IPv4"},
      {"192.168.001.010\n", "f,type=ipv4", "192.168.1.10", "IPv4"},
      {"192.168.100.200\n", "f,thousands=point", "192168100200", ""},
      {"address\nfe80::1\n2001:db8::7\n", "f", "2001:db8:: fe80::", "IPv6"},
      {"id,other\n1,NA\n2,\n3,30\n4\n5,10\n", "f,column=other,empty=skip", "10 30", "skipped 3"},
      {"NaN\n1.5\n", "f,empty=skip", "1.5", "skipped 1"},
      {"[-1, 2.5e-1, null]", "f,empty=skip", "-1 0.25", "skipped 1"},
      {"[\"2021\\/03\\/04\"]", "f", "2021-03-04", "dates"},
      {"[{\"id\":5,\"v\":[{\"id\":1}]},{\"v\":\"}\\\"\",\"id\":9}]", "f,column=id", "5 9", ""},
      {"{\"a\":{\"id\":18446744073709551615}}\n{\"a\":{}}\n{\"b\":1}\n", "f,column=a.id,empty=skip",
       "18446744073709551615", "skipped 2"},
      {"{\"data\": [{\"caf\\u00e9\": \"10.0.0.1\"}]}", "f,column=data.café", "10.0.0.1", "IPv4"},
      {"{\"n\": 2, \"keys\": [7, 8]}", "f,column=keys", "7 8", ""},
      {"{\"id\":{\"0\":5,\"1\":9},\"v\":{\"0\":1,\"1\":2}}", "f,column=id", "5 9", ""},
      {"[[1, 20], [2, 30]]", "f,column=2", "20 30", ""},
      {"[1, 20]\n[2, 30]\n", "f.jsonl,column=1", "1 2", ""},
      {"[1.125, -2.250, 3.000]", "f", "-2.25 1.125 3", "floating-point"},
      {"[{\"id\":5}, null]", "f,column=id,empty=skip", "5", "skipped 1"},
      {"1.5\n-nan\n", "f,empty=skip", "1.5", "skipped 1"},
      {"2021-03-04T05:06:07,5Z\n", "f", "2021-03-04T05:06:07.500Z", "milliseconds"},
      {"2021-03-04\n2021-03-04 05:06\n", "f", "2021-03-04T00:00:00Z 2021-03-04T05:06:00Z", "UTC"},
      {"host,name,id\nfe80::1,Infinity,5\nfe80::2,Bob,6\n", "f", "5 6", ""},
      {"name,host\nBob,fe80::1\n", "f", "fe80::", "IPv6"},
      {"3\n10\n20\n30\n", "f", "3 10 20 30", "skip=1"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    expect_shown(read_string(cases[i][0], cases[i][1]), cases[i][2], cases[i][3]);
}

TEST(doubtful_values_name_the_cause) {
  static const char *const cases[][3] = {
      {"03/04/2021\n", "f", "line 1: '03/04/2021' is an ambiguous date"},
      {"03.04.2021 05:06\n", "f", "type=date-dmy"},
      {"2021-02-29\n", "f", "not a day of the calendar"},
      {"2021-366\n", "f", "not a day of the calendar"},
      {"2021-W53-1\n", "f", "not a day of the calendar"},
      {"2021-03-04T25:00\n", "f", "ISO 8601"},
      {"2021-03-04\n05:06\n", "f", "line 2: '05:06' is a time of day"},
      {"2021-03-04\n17\n", "f", "line 2: '17' is not a date"},
      {"17\n2021-03-04\n", "f", "line 2: '2021-03-04' is written as dates are"},
      {"1500-01-01T00:00:00.000000001\n", "f", "too far from 1970"},
      {"10.0.0.1\n10.0.0.256\n", "f", "line 2: '10.0.0.256' is not an IPv4"},
      {"10.0.0.010\n", "f", "not an IPv4"},
      {"100.000.000.000\n", "f", "type=ipv4"},
      {"999.100.200.300\n", "f", "thousands=point"},
      {"1.250\n2.500\n", "f", "line 1: '1.250' is ambiguous"},
      {"a\t0.5\nb\t1,250\n", "f,column=2", "line 2: '1,250' is ambiguous"},
      {"5\n1.2E+15\n", "f", "type=float"},
      {"9007199254740993\n0.5\n", "f", "would lose digits"},
      {"9223372036854775808\n-1\n", "f", "outside their range"},
      {"--5\n", "f", "not a whole number"},
      {"-5\n", "f,type=integer", "is negative"},
      {"0.5\n", "f,type=signed", "not a whole number"},
      {"id,other\n1,10\n2,\n", "f,column=other", "empty=skip"},
      {"0.5\nnan\n", "f", "empty=skip"},
      {"[{\"id\":5,\"v\":1},{\"id\":9,\"v\":2}]", "f", "column=id"},
      {"{\"id\":5}\n{\"v\":1}\n", "f,column=id", "line 2: a record has no member 'id'"},
      {"{\"id\":5}\n", "f,column=di,empty=skip", "the first has 'id'"},
      {"[{\"id\":5},{\"id", "f,column=id", "truncated"},
      {"{\"id\":5}\nWARNING\n{\"id\":9}\n", "f,column=id", "line 2: expected a record"},
      {"[{\"id\":5}, null]", "f,column=id", "empty=skip"},
      {"[[1, 2, [3, 4]]]", "f,column=2", "column=2 is ambiguous"},
      {"{\"index\":[0, 1], \"id\":[5, 9]}", "f,column=2", "column=2 is ambiguous"},
      {"2021-03-04T24:00:00.5\n", "f", "ISO 8601"},
      {"2021-03-04T05:06+25:00\n", "f", "ISO 8601"},
      {"[[1, 2], [3]]", "f,column=2", "no member '2'"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    key_file_refused(cases[i][0], strlen(cases[i][0]), cases[i][1], cases[i][2]);
}

/* Printing a key and reading it back gives the key; for floats and dates, libc gives the order. */
TEST(maps_keep_order_and_read_back) {
  static const key_map maps[] = {
      {.type = KEY_SIGNED},
      {.type = KEY_FLOAT},
      {.type = KEY_IPV6},
      {.type = KEY_DATE, .decimals = 9, .before_1970 = true, .has_clock = true}};
  rng random = rng_seeded(1, "maps");
  for (size_t trial = 0; trial < 4000; trial++) {
    const key_map *map = &maps[trial % FID_COUNT_OF(maps)];
    const uint64_t edge = UINT64_C(1) << 53; /* keeps clear of NaN */
    const uint64_t low = rng_between(&random, edge, ZERO + edge);
    char texts[2][64] = {"", ""};
    for (size_t k = 0; k < 2; k++) {
      const uint64_t key = low + k * (1 + (rng_next(&random) >> (2 + trial % 61)));
      FILE *out = fmemopen(texts[k], sizeof texts[k], "w");
      key_map_print(out, map, key);
      fclose(out);
      key_place place;
      fid_error error;
      expect_ok(key_map_parse(map, texts[k], &place, &error), &error);
      assert_true(place.key == key && !place.is_between);
    }
    if (map->type == KEY_FLOAT)
      assert_true(strtod(texts[0], NULL) < strtod(texts[1], NULL));
    if (map->type == KEY_DATE)
      assert_true(strcmp(texts[0], texts[1]) < 0);
  }
}

TEST(queries_use_the_notation_of_the_keys) {
  static const char *const cases[][2] = {{"rank 2021-03-04 05:06:09", "2"},
                                         {"rank 2021-03-04T05:06:07.5Z", "2"},
                                         {"rank 1614834368", "2"},
                                         {"rank 1960-01-01", "0"},
                                         {"member 2021-03-04T06:06:07+01", "1"},
                                         {"member 2021-03-04T05:06:07.5Z", "0"},
                                         {"count 1900-01 2021-03-04T05:06:08.9", "2"},
                                         {"pred 2021-03-04T05:06:08.9Z", "2021-03-04T05:06:07Z"},
                                         {"succ 2021-03-04T05:06:07.1Z", "2021-03-04T05:06:09Z"},
                                         {"select 0", "2000-01-01T00:00:00Z"}};
  dataset data = read_string("2000-01-01\n2021-03-04T05:06:07Z\n2021-03-04T05:06:09Z\n", "f");
  fid_error error;
  oracle truth;
  expect_ok(oracle_open(&truth, problem_find("set", &error), &data.input, &error), &error);
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    char line[64], shown[64] = "", *rest = line;
    snprintf(line, sizeof line, "%s", cases[i][0]);
    const problem_op *op = problem_find_op(truth.problem, query_next_word(&rest), &error);
    fid_u128 wide[FID_MAX_ARITY] = {0};
    uint64_t args[FID_MAX_ARITY] = {0};
    expect_ok(query_parse_args(&truth, op, rest, wide, &error), &error);
    expect_ok(query_narrow_args(&truth, op, wide, args, &error), &error);
    const uint64_t answer = oracle_answer(&truth, op, args).value;
    FILE *out = fmemopen(shown, sizeof shown, "w");
    if (op->print != NULL)
      op->print(&truth, answer, out);
    else
      fprintf(out, "%d", (int)answer);
    fclose(out);
    assert_string_equal(shown, cases[i][1]);
  }
  oracle_close(&truth);
  dataset_free(&data);
}

/* ---- NumPy ---- */

typedef struct npy_file {
  char bytes[256];
  size_t size;
} npy_file;

static npy_file npy(const char *type, size_t count, const void *elements, size_t size) {
  npy_file file = {"\x93NUMPY\1", 10};
  file.bytes[8] = (char)sprintf(
      file.bytes + 10, "{'descr': '%s', 'fortran_order': False, 'shape': (%zu,), }\n", type, count);
  memcpy(file.bytes + 10 + file.bytes[8], elements, size);
  file.size += (size_t)file.bytes[8] + size;
  return file;
}

#define ARRAY(type, ...)                                                                           \
  sizeof((type[]){__VA_ARGS__}) / sizeof(type), (const type[]){__VA_ARGS__},                       \
      sizeof((type[]){__VA_ARGS__})

TEST(numpy_has_the_same_types) {
  const struct {
    npy_file file;
    const char *shown;
  } cases[] = {
      {npy("<i2", ARRAY(int16_t, 3, -1)), "-1 3"},
      {npy("<f8", ARRAY(double, 3, (double)NAN, -0.5, 1e300)), "-0.5 3 1e+300"},
      {npy("<f8", ARRAY(double, 3, (double)NAN)), "3"},
      {npy("<f4", ARRAY(float, 0.1F, -7)), "-7 0.1"},
      {npy("<f2", ARRAY(uint16_t, 0x3e00, 0xc000)), "-2 1.5"},
      {npy("<M8[ns]", ARRAY(int64_t, 1614834367000000000, INT64_MIN)), "2021-03-04T05:06:07Z"},
      {npy("<M8[ms]", ARRAY(int64_t, -1)), "1969-12-31T23:59:59.999Z"},
      {npy("<M8[D]", ARRAY(int64_t, 18690)), "2021-03-04"},
      {npy("<M8[M]", ARRAY(int64_t, -1, 614)), "1969-12-01 2021-03-01"},
      {npy("<m8[s]", ARRAY(int64_t, -4, 9)), "-4 9"},
      {npy("|S8", 2,
           BYTES("1.2.3.4\0"
                 "10.0.0.1")),
       "1.2.3.4 10.0.0.1"},
      {npy("<U4", 1, (const uint32_t[]){'1', ':', ':', 0}, 16), "1::"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    expect_shown(key_file_read(cases[i].file.bytes, cases[i].file.size, "f,empty=skip"),
                 cases[i].shown, "");
}

static char *make_npz(size_t arrays, int method, size_t *size) {
  const npy_file files[] = {npy("<u8", ARRAY(uint64_t, 3, 17, 40)), npy("|u1", 1, "\7", 1)};
  zip_t *archive = zip_open("made.zip", ZIP_CREATE | ZIP_TRUNCATE, NULL);
  for (size_t i = 0; i < arrays; i++) {
    zip_file_add(archive, i == 0 ? "keys.npy" : "other.npy",
                 zip_source_buffer(archive, files[i].bytes, files[i].size, 0), 0);
    zip_set_file_compression(archive, i, method, 0);
  }
  assert_int_equal(zip_close(archive), 0);
  return stored_bytes("made.zip", size);
}

TEST(an_npz_file_gives_one_of_its_arrays) {
  size_t size;
  char *bytes = make_npz(1, ZIP_CM_DEFLATE, &size);
  expect_set(key_file_read(bytes, size, "f"), KEYS(3, 17, 40), 40, "");
  key_file_refused(bytes, size - 9, "f", "truncated");
  free(bytes);
  bytes = make_npz(2, ZIP_CM_STORE, &size);
  key_file_refused(bytes, size, "f.npz", "array=keys, array=other");
  key_file_refused(bytes, size, "f.npz,array=kees", "no array 'kees'");
  expect_set(key_file_read(bytes, size, "f.npz,array=other"), KEYS(7), 7, "");
  *(char *)memmem(bytes, size, "\x11" ZEROS, 8) = 18;
  key_file_refused(bytes, size, "f.npz,array=keys", "damaged");
  free(bytes);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_type_has_its_documented_keys),
      cmocka_unit_test(columns_of_one_type_are_read_in_order),
      cmocka_unit_test(doubtful_values_name_the_cause),
      cmocka_unit_test(maps_keep_order_and_read_back),
      cmocka_unit_test(queries_use_the_notation_of_the_keys),
      cmocka_unit_test(numpy_has_the_same_types),
      cmocka_unit_test(an_npz_file_gives_one_of_its_arrays),
  };
  return cmocka_run_group_tests(tests, shell_enter, shell_leave);
}
