/* What the tests of `partitioned` share. */
#ifndef TESTS_STRUCTURES_SETS_PARTITIONED_H
#define TESTS_STRUCTURES_SETS_PARTITIONED_H

#include "tests/support/component.h"

static inline void expect_answer(const fid_structure *structure, const fid_kernel *kernel,
                                 uint64_t x, uint64_t value) {
  assert_int_equal(fid_query(structure, kernel, &x).value, value);
}

static inline void ask_at_every_key(const fid_structure *set, const fid_input *input) {
  const fid_kernel *rank = fid_find_kernel(set, "rank"), *select = fid_find_kernel(set, "select");
  const fid_kernel *pred = fid_find_kernel(set, "pred"), *succ = fid_find_kernel(set, "succ");
  const uint64_t *keys = input->values;
  for (uint64_t i = 0; i < input->n; i++) {
    expect_answer(set, select, i, keys[i]);
    expect_answer(set, rank, keys[i], i);
    expect_answer(set, pred, keys[i], keys[i]);
    if (i == 0)
      continue;
    expect_answer(set, rank, keys[i - 1] + 1, i);
    expect_answer(set, succ, keys[i - 1] + 1, keys[i]);
    expect_answer(set, pred, keys[i] - 1, keys[i - 1]);
  }
}

/* Random queries seldom meet the one key at the end of a line, a chunk or a part, so this asks at
 * every key and on both its sides, in portable code and in the best instruction set. */
static inline void check_every_key(const char *text, const fid_input *input) {
  const fid_isa isas[] = {FID_PORTABLE, fid_best_isa()};
  fid_options options = fid_default_options();
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec(text, &spec, &error), &error);
  for (size_t i = 0; i < sizeof isas / sizeof *isas; i++) {
    fid_structure *structure;
    options.isa = isas[i];
    expect_ok(fid_build(&spec, input, &options, &structure, &error), &error);
    ask_at_every_key(structure, input);
    fid_free(structure);
  }
}

#endif
