/* The `wide-set` problem: its oracle, bound, generators, queries and files. */
#include <math.h>
#include <stdlib.h>

#include "problems/query_line.h"
#include "problems/wide_set/wide_set.h"
#include "structures/core/structure.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

extern FID_PROBLEM(wide_set);

static fid_status read_text(const char *text, const char *with, dataset *data, fid_error *error) {
  const file_request request = memory_file_request(text, strlen(text), with, wide_file_options);
  return wide_read(&request, data, error);
}

static dataset must_read(const char *text, const char *with) {
  dataset data = {0};
  fid_error error;
  expect_ok(read_text(text, with, &data, &error), &error);
  expect_ok(fid_check_input("wide-set", &data.input, &error), &error);
  return data;
}

/* Each key in hexadecimal, and a space. From malloc. */
static char *listing_of(const fid_input *input) {
  char *text;
  size_t size;
  FILE *out = open_memstream(&text, &size);
  const fid_wide_keys keys = fid_wide_keys_of(input);
  for (uint64_t i = 0; i < keys.count; i++) {
    notation_print(out, NOTATION_HEX, fid_wide_at(&keys, i), keys.width);
    fputc(' ', out);
  }
  fclose(out);
  return text;
}

#define ZEROS "0000000000000000"
#define ADDRESS "0x20010db8000000000000000000000001 "
#define UUID "123e4567-e89b-12d3-a456-426614174000"
#define UUID_KEY "0x123e4567e89b12d3a456426614174000 "

TEST(every_format_gives_the_keys_worked_out_by_hand) {
  static const struct {
    const char *text, *with, *keys, *notice;
  } cases[] = {
      {"", "", "", ""},
      {"0x10\n0xFFFF\n", "", "0x0010 0xffff ", ""},
      {"0010\n00ab\n", "", "0x0010 0x00ab ", ""},
      {"00000010\n00000009\n00000010\n", ",format=hex", "0x00000009 0x00000010 ",
       "duplicates dropped: 1"},
      {"10\n65536\n", "", "0x0000000a 0x00010000 ", "as decimal"},
      {"18446744073709551616\n", ",format=decimal", "0x0000000000000001" ZEROS " ", ""},
      {"0x1\n", ",w=256", "0x" ZEROS ZEROS ZEROS "0000000000000001 ", ""},
      {"abcd\n1234\n1235\n", "", "0x1234 0x1235 0xabcd ", "sorted"},
      {"Known files\nsha256\nabcd\n", "", "0xabcd ", "('sha256') for a heading"},
      {"host,address\nx,2001:db8::1\nhost,address\n", ",column=2", ADDRESS, "repeat the header"},
      {"# ranges\n2001:DB8::1,2001:db8::ff,DE\n", ",column=1", ADDRESS, ""},
      {"\xef\xbb\xbfnet;first\r\nx;2001:db8:0:0:0:0:0:1/128\r\n", ",column=first", ADDRESS, ""},
      {"ip\n::ffff:1.2.3.4\n", "", "0x" ZEROS "0000ffff01020304 ", "heading"},
      {UUID "\n{" UUID "}\nURN:UUID:" UUID "\n", "", UUID_KEY, "duplicates dropped: 2"},
      {"urn:uuid:" UUID "\n", "", UUID_KEY, ""},
      {"ACGT\ntttu\n", "", "0x001b 0x00ff ", ""},
      {">one\nACG\nTNAC\n>two\nGTT\n", ",k=3", "0x0006 0x001b 0x002f ", ""},
      {">\nCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAT\n", ",k=33",
       "0x" ZEROS "0000000000000003 0x0000000000000001" ZEROS " ", "sorted"},
      {"b, \"c\"\n\n a\nb, \"d\n", ",format=bytes,w=32", "0x20610000 0x622c2022 ", "dropped: 1"},
      {"id,url\n1,ab\n", ",format=bytes,w=16,column=url", "0x6162 ", ""},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = must_read(cases[i].text, cases[i].with);
    char *keys = listing_of(&data.input);
    assert_string_equal(keys, cases[i].keys);
    expect_contains(data.notice, cases[i].notice);
    assert_int_equal(data.notice[0] == '\0', cases[i].notice[0] == '\0');
    free(keys);
    dataset_free(&data);
  }
}

TEST(json_gives_the_keys_that_text_does) {
  dataset json =
      must_read("{\"ip\":\"::1\"}\n{\"ip\":null}\n{\"ip\":\"fe80::2\"}\n", ",column=ip,empty=skip");
  dataset text = must_read("n,ip\n1,::1\n2,\n3,fe80::2\n", ",column=ip,empty=skip");
  assert_true(json.input.n == 2 && json.input.value_count == text.input.value_count);
  assert_memory_equal(json.input.values, text.input.values, 8 * text.input.value_count);
  dataset_free(&json);
  dataset_free(&text);
}

TEST(bad_files_are_refused_with_the_cause) {
  static const struct {
    const char *text, *with, *words;
  } cases[] = {
      {"0x1\n0x1" ZEROS ZEROS ZEROS ZEROS "\n", "", "line 2: '0x1"},
      {"0x1" ZEROS ZEROS ZEROS ZEROS "\n", "", "more than 256 bits"},
      {"0x1\n0x10000\n", ",w=16", "line 2: the key does not fit in w = 16"},
      {"0x1\n", ",w=48", "w is 16, 32, 64, 128 or 256"},
      {"2001:db8::1\n2001:db8:::2\n", "", "line 2: '2001:db8:::2' is not an IPv6 address"},
      {"fe8o::1\n2001:db8::2\n", "", "line 1: 'fe8o::1' is not an IPv6 address"},
      {"\xc2\xa7"
       "fe80::1\n2001:db8::2\n",
       "", "line 1"},
      {"host,address\nx,null\nx,::1\n", ",column=2", "'null' stands where"},
      {"::1/129\n", ",format=ipv6", "not an IPv6 address"},
      {UUID "\n" UUID "0\n", "", "line 2"},
      {"abcdef0l23456789\nabcdef0123456789\n", "",
       "line 1: 'abcdef0l23456789' is not a hexadecimal"},
      {"digest\n<b>abcd</b>&nbsp;here\nabcd\n", ",delimiter=none", "line 2: '<b>abcd"},
      {"1.2e+30\n17\n", "", "line 1: '1.2e+30' is not a whole number"},
      {"ACGT\nACG\n", "", "line 2: a k-mer of 3 bases, where k is 4"},
      {">one\nACGT\n", ",k=9,w=16", "k"},
      {">one\nAC!T\n", "", "line 2: '!' is not a nucleotide code"},
      {">one\nACGT\n", ",column=1", "no column"},
      {"0x1\n", ",k=5", "for k-mers"},
      {"::1,::2\n", "", "column="},
      {"hello\nworld\n", "", "format=bytes"},
      {"0x1\n", ",format=hx", "hex"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = {0};
    fid_error error;
    expect_error(read_text(cases[i].text, cases[i].with, &data, &error), FID_BAD_INPUT, &error,
                 cases[i].words);
    dataset_free(&data);
  }
}

static uint64_t answer_to(const dataset *data, const char *name, const char *text) {
  const oracle truth = {.problem = &problem_wide_set, .input = &data->input};
  fid_error error;
  fid_u128 parsed[FID_MAX_ARITY];
  uint64_t args[FID_MAX_ARITY];
  char line[128];
  snprintf(line, sizeof line, "%s", text);
  const problem_op *op = problem_find_op(truth.problem, name, &error);
  if (query_parse_args(&truth, op, line, parsed, &error) != FID_OK)
    return UINT64_MAX;
  expect_ok(query_narrow_args(&truth, op, parsed, args, &error), &error);
  return oracle_answer(&truth, op, args).value;
}

TEST(a_query_is_written_as_the_keys_are) {
  static const struct {
    const char *text, *with, *op, *query;
    uint64_t answer;
  } cases[] = {
      {"::1\n1::\n2::\n", "", "rank", "1::1", 2},
      {"::1\n1::\n2::\n", "", "member", "1:0::", 1},
      {"::1\n1::\n2::\n", "", "rank", "17", UINT64_MAX},
      {"0x10\n0x20\n", "", "rank", "11", 1},
      {"0x10\n0x20\n", "", "rank", "0x1" ZEROS "0011", 2},
      {"0x10\n0x20\n", "", "member", "0x10010", 0},
      {"0x10\n0x20\n", "", "rank", "1 2", UINT64_MAX},
      {"10\n20\n", "", "rank", "15", 1},
      {">\nACGTT\n", ",k=4", "member", "cgtt", 1},
      {">\nACGTT\n", ",k=4", "member", "CGT", UINT64_MAX},
      {"a b\nab\nb\n", ",format=bytes", "rank", "\"a c\"", 1},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = must_read(cases[i].text, cases[i].with);
    assert_int_equal(answer_to(&data, cases[i].op, cases[i].query), cases[i].answer);
    dataset_free(&data);
  }
}

TEST(the_bound_counts_subsets) {
  dataset narrow = must_read("0x1\n0x2\n", ""), wide = must_read("0x1\n0x2\n0x3\n", ",w=256");
  assert_true(fabs(problem_wide_set.bound_bits(&narrow.input) - log2(65536.0 * 65535 / 2)) < 1e-9);
  assert_true(fabs(problem_wide_set.bound_bits(&wide.input) - (768 - log2(6))) < 1e-9);
  dataset_free(&narrow);
  dataset_free(&wide);
}

/* How many neighbours share at least `bits` bits. */
static uint64_t sharing(const dataset *data, unsigned bits) {
  const fid_wide_keys keys = fid_wide_keys_of(&data->input);
  fid_error error;
  expect_ok(fid_check_input("wide-set", &data->input, &error), &error);
  uint64_t count = 0;
  for (uint64_t i = 1; i < keys.count; i++)
    count += fid_wide_parting(fid_wide_at(&keys, i - 1), fid_wide_at(&keys, i), keys.width) <=
             keys.width - bits;
  return count;
}

TEST(generators_have_their_shapes) {
  dataset uniform = generate("wide-set", "uniform", 4096, 0, 1);
  assert_int_equal(sharing(&uniform, 64), 0);
  for (unsigned bit = 0; bit < FID_WIDE_MAX; bit++) {
    uint64_t ones = 0;
    for (uint64_t i = 0; i < uniform.input.n; i++)
      ones += fid_wide_bit(uniform.input.values + FID_WIDE_LIMBS * i, bit, FID_WIDE_MAX);
    assert_in_range(ones, 2048 - 160, 2048 + 160); /* five standard deviations */
  }
  dataset prefixed = generate("wide-set", "prefixed", 4001, 0, 1);
  assert_int_equal(sharing(&prefixed, 64), 4001 - 5);
  assert_int_equal(sharing(&prefixed, 192), 4001 - 5);
  dataset nested = generate("wide-set", "nested:w=128", 16 * 16 * 16 * 16, 0, 1);
  for (unsigned level = 1; level <= 3; level++)
    assert_int_equal(sharing(&nested, 32 * level), 65536 - (1U << 4 * level));
  dataset full = generate("wide-set", "uniform:w=16", 65536, 0, 1);
  assert_int_equal(sharing(&full, 15), 32768);
  dataset *const all[] = {&uniform, &prefixed, &nested, &full};
  for (size_t i = 0; i < FID_COUNT_OF(all); i++)
    dataset_free(all[i]);
}

/* A generator must keep its keys, so that results can be reproduced. */
TEST(generators_keep_their_keys) {
  static const struct {
    const char *spec;
    uint64_t digest;
  } cases[] = {{"uniform", UINT64_C(0x6ef207afc33f4e2d)},
               {"prefixed:w=128,group=10", UINT64_C(0x47137ef8002f9045)},
               {"nested:w=32", UINT64_C(0xbd740c5c17684c50)}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = generate("wide-set", cases[i].spec, 300, 0, 1);
    uint64_t digest = 0;
    for (uint64_t k = 0; k < data.input.value_count; k++)
      digest = fid_mix(digest + data.input.values[k]);
    assert_int_equal(digest, cases[i].digest);
    dataset_free(&data);
  }
}

TEST(generators_refuse_what_does_not_fit) {
  static const struct {
    const char *spec;
    uint64_t n, max_value;
    fid_status status;
    const char *words;
  } cases[] = {
      {"uniform:w=16", 65537, 0, FID_NOT_APPLICABLE, "65537 distinct values in 16"},
      {"nested:w=16,fanout=3", 65000, 0, FID_NOT_APPLICABLE, "w is 16"},
      {"prefixed:w=32,shared=30", 5000, 0, FID_NOT_APPLICABLE, "1000 distinct values in 2"},
      {"prefixed:w=32,shared=32", 5, 0, FID_BAD_INPUT, "below w"},
      {"uniform", 5, UINT64_MAX, FID_BAD_INPUT, "leave the universe out"},
      {"uniform", UINT64_MAX, 0, FID_NO_MEMORY, "memory limit"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    generator_spec spec;
    dataset data = {0};
    fid_error error;
    expect_ok(generator_parse("wide-set", cases[i].spec, &spec, &error), &error);
    const generator_request request = {cases[i].n, cases[i].max_value, 1, 1 << 24, spec.params};
    expect_error(spec.generator->generate(&request, &data, &error), cases[i].status, &error,
                 cases[i].words);
    dataset_free(&data);
  }
}

/* On these keys a uniform query would share a few bits with its neighbours, and never be one. */
TEST(drawn_queries_fall_among_the_keys) {
  dataset data = generate("wide-set", "prefixed", 3000, 0, 1);
  const fid_wide_keys keys = fid_wide_keys_of(&data.input);
  const oracle truth = {.problem = &problem_wide_set, .input = &data.input};
  rng random = rng_seeded(1, "draws");
  uint64_t members = 0, x[FID_WIDE_LIMBS];
  for (unsigned i = 0; i < 1000; i++) {
    assert_true(wide_draw_rank(&truth, &random, x) && !wide_member(&truth, x).value);
    const uint64_t rank = wide_rank(&truth, x).value;
    assert_true(fid_min(fid_wide_parting(fid_wide_at(&keys, fid_max(rank, 1) - 1), x, 256),
                        fid_wide_parting(fid_wide_at(&keys, fid_min(rank, 2999)), x, 256)) <= 64);
    assert_true(wide_draw_member(&truth, &random, x));
    members += wide_member(&truth, x).value;
  }
  assert_in_range(members, 420, 580);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_format_gives_the_keys_worked_out_by_hand),
      cmocka_unit_test(json_gives_the_keys_that_text_does),
      cmocka_unit_test(bad_files_are_refused_with_the_cause),
      cmocka_unit_test(a_query_is_written_as_the_keys_are),
      cmocka_unit_test(the_bound_counts_subsets),
      cmocka_unit_test(generators_have_their_shapes),
      cmocka_unit_test(generators_keep_their_keys),
      cmocka_unit_test(generators_refuse_what_does_not_fit),
      cmocka_unit_test(drawn_queries_fall_among_the_keys),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
