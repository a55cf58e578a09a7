/* Mixes and streams: their text, and the oracle behind them against a plain array. */
#include <stdlib.h>
#include <string.h>

#include "problems/answers.h"
#include "problems/updates/stream.h"
#include "structures/majority/grid/input.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const problem *find(const char *name) {
  fid_error error;
  return problem_find(name, &error);
}

static stream draw(const char *problem_name, const fid_input *input, const char *text, size_t count,
                   uint64_t seed) {
  fid_error error;
  oracle truth;
  mix shares;
  stream steps;
  expect_ok(oracle_open(&truth, find(problem_name), input, &error), &error);
  expect_ok(mix_parse(truth.problem, text, &shares, &error), &error);
  expect_ok(stream_draw(&steps, &truth, &shares, count, seed, &error), &error);
  oracle_close(&truth);
  return steps;
}

TEST(a_mix_is_checked) {
  static const char *const refused[][2] = {{"insert", "has no share"},
                                           {"", "has no share"},
                                           {"insert=1,", "has no share"},
                                           {"insrt=1", "insert"},
                                           {"insert=1,insert=2", "insert twice"},
                                           {"insert=0,delete=0", "every share"},
                                           {"insert=1 2", "1 2"},
                                           {"insert=1e10", "from 0 to"}};
  mix shares;
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(refused); i++)
    expect_error(mix_parse(find("range-majority"), refused[i][0], &shares, &error), FID_BAD_INPUT,
                 &error, refused[i][1]);
  expect_error(mix_parse(find("set"), "rank=1", &shares, &error), FID_BAD_INPUT, &error,
               "set has no updates");
  assert_null(problem_find_op(find("range-majority"), "insert", &error));
  expect_contains(error.message, "--mix");
}

TEST(a_stream_follows_its_mix_and_its_seed_and_extends_a_shorter_one) {
  dataset data = generate("range-majority", "planted-points", 2000, 99, 1);
  stream one = draw("range-majority", &data.input, "insert=3,delete=1,majority=4", 4000, 1);
  stream same =
      draw("range-majority", &data.input, "majority = 1/2, delete=1/8, insert=3/8", 100, 1);
  stream other = draw("range-majority", &data.input, "insert=3,delete=1,majority=4", 100, 2);
  assert_memory_equal(one.steps, same.steps, 100 * sizeof *one.steps);
  assert_memory_not_equal(one.steps, other.steps, 100 * sizeof *one.steps);
  size_t insertions = 0, deletions = 0, found = 0;
  for (const stream_step *step = one.steps; step < one.steps + one.count; step++) {
    const problem_op *op = one.ops[step->op];
    assert_true(!op_is_update(op) || step->expected.value == 1);
    insertions += strcmp(op->name, "insert") == 0;
    deletions += strcmp(op->name, "delete") == 0;
    found += !op_is_update(op) && step->expected.found;
  }
  assert_in_range(insertions, 1380, 1620);
  assert_in_range(deletions, 420, 580);
  assert_in_range(found, 500, 2100);
  assert_int_equal(one.final_n, 2000 + insertions - deletions);
  stream_free(&one);
  stream_free(&same);
  stream_free(&other);
  dataset_free(&data);
}

/* ---- A plain array of points. A string's x is renumbered after every update. ---- */

enum { COLOURS = 400 };

typedef struct point {
  uint64_t x, y, colour;
} point;

typedef struct array {
  point *points;
  size_t count;
  unsigned dimensions;
} array;

static bool remove_point(array *all, uint64_t x, uint64_t y) {
  point *least = NULL;
  for (point *at = all->points; at < all->points + all->count; at++)
    if (at->x == x && at->y == y && (least == NULL || at->colour < least->colour))
      least = at;
  if (least != NULL)
    *least = all->points[--all->count];
  for (size_t i = 0; least != NULL && all->dimensions == 0 && i < all->count; i++)
    all->points[i].x -= all->points[i].x > x;
  return least != NULL;
}

static fid_answer apply(array *all, const problem_op *op, const uint64_t *args) {
  const bool plane = all->dimensions == 2;
  if (!op_is_update(op)) {
    uint64_t counts[COLOURS] = {0}, total = 0;
    for (const point *at = all->points; at < all->points + all->count; at++)
      if (at->x >= args[0] && at->x <= args[1] &&
          (!plane || (at->y >= args[2] && at->y <= args[3])))
        total += ++counts[at->colour] > 0;
    fid_sink sink = {0};
    for (size_t colour = 0; colour < COLOURS; colour++)
      if (8 * counts[colour] > total)
        fid_emit(&sink, colour);
    return fid_sink_answer(&sink);
  }
  const point given = {args[0], plane ? args[1] : 0, args[op->arity - 1]};
  if (op->name[0] == 'd')
    return fid_some(remove_point(all, given.x, given.y));
  if (given.colour >= COLOURS || (op->name[0] == 'm' && !remove_point(all, given.x, given.y)) ||
      (all->dimensions == 0 && given.x > all->count))
    return fid_some(0);
  for (size_t i = 0; all->dimensions == 0 && i < all->count; i++)
    all->points[i].x += all->points[i].x >= given.x;
  all->points[all->count++] = given;
  return fid_some(1);
}

/* There are more colours than the oracle keeps counts for, and enough points to split its blocks.
 */
TEST(the_oracle_agrees_with_a_plain_array) {
  static const fid_kernel kernels[] = {
      {.op = "insert"}, {.op = "delete"}, {.op = "modify"}, {.op = "majority"}, {0}};
  static const char *const datasets[] = {"planted", "planted-points:bits=10",
                                         "planted-plane:bits=5"};
  for (unsigned d = 0; d < FID_COUNT_OF(datasets); d++) {
    const problem *kind = find(d == 2 ? "grid-majority" : "range-majority");
    dataset data = generate(kind->name, datasets[d], 1600, COLOURS - 1, 1);
    const fid_input *input = &data.input;
    fid_error error;
    oracle truth;
    stream steps;
    expect_ok(oracle_open(&truth, kind, input, &error), &error);
    expect_ok(stream_draw_trial(&steps, &truth, kernels, 600, 1, &error), &error);
    array all = {calloc(input->n + steps.count, sizeof(point)), input->n, d};
    for (uint64_t i = 0; i < input->n; i++)
      all.points[i] = (point){d > 0 ? fid_grid_axis(input, 0)[i] : i,
                              d > 1 ? fid_grid_axis(input, 1)[i] : 0, input->values[i]};
    size_t fewest = all.count, refusals = 0;
    for (const stream_step *step = steps.steps; step < steps.steps + steps.count; step++) {
      const problem_op *op = steps.ops[step->op];
      expect_ok(
          compare_answers(op, step->args, step->expected, apply(&all, op, step->args), "", &error),
          &error);
      fewest = fid_min(fewest, all.count);
      refusals += op_is_update(op) && step->expected.value == 0;
    }
    assert_true(fewest == 0 && refusals > 0 && steps.final_n == all.count);
    free(all.points);
    stream_free(&steps);
    oracle_close(&truth);
    dataset_free(&data);
  }
}

/* ---- Files ---- */

static fid_status read_stream(const char *input_text, uint64_t universe, const char *text,
                              size_t size, stream *steps, fid_error *error) {
  const problem *kind = find("range-majority");
  file_request request =
      memory_file_request(input_text, strlen(input_text), ",alpha=1/2", kind->file_options);
  request.has_universe = universe > 0;
  request.max_value = universe - 1;
  dataset data = {0};
  oracle truth;
  expect_ok(kind->read(&request, &data, error), error);
  expect_ok(oracle_open(&truth, kind, &data.input, error), error);
  request = memory_file_request(text, size, "", kind->file_options);
  const fid_status status = stream_read(steps, &truth, request.path, 1 << 20, error);
  oracle_close(&truth);
  dataset_free(&data);
  return status;
}

TEST(a_file_names_colours_as_its_input_does) {
  static const char text[] =
      "\xef\xbb\xbf# a log\r\nmajority 0 9\r\n\r\n  insert 0 \"dark red\"\r\n"
      "modify 1 2\r\ndelete 7\r\nmajority 0 2^64";
  stream steps;
  fid_error error;
  expect_ok(read_stream("blue\ndark red\n", 3, text, strlen(text), &steps, &error), &error);
  fid_sink dark_red = {0};
  fid_emit(&dark_red, 1);
  const fid_answer expected[] = {fid_none(), fid_some(1), fid_some(1), fid_some(0),
                                 fid_sink_answer(&dark_red)};
  assert_int_equal(steps.count, FID_COUNT_OF(expected));
  for (size_t i = 0; i < steps.count; i++)
    assert_true(same_answer(steps.steps[i].expected, expected[i]));
  assert_int_equal(steps.final_n, 3);
  stream_free(&steps);
}

TEST(a_bad_file_is_refused_with_its_line) {
  static const char *const refused[][2] = {
      {"delete 0\ninsert 0 green\n", "line 2: 'green' is not a colour"},
      {"insert 0 1\n", "'1' is not a colour"},
      {"insert 0\n", "write 'insert x colour'"},
      {"delete 0 a\n", "write 'delete x'"},
      {"\nremove 3\n", "line 2: unknown op"},
      {"delete -1\n", "line 1"},
      {"delete 2^64\n", "below 2^64"},
      {"beta-majority 0 1 1/4\n", "below alpha"},
      {"# nothing\n", "no steps"}};
  stream steps;
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(refused); i++) {
    expect_error(read_stream("a\nb\n", 0, refused[i][0], strlen(refused[i][0]), &steps, &error),
                 FID_BAD_INPUT, &error, refused[i][1]);
    stream_free(&steps);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_mix_is_checked),
      cmocka_unit_test(a_stream_follows_its_mix_and_its_seed_and_extends_a_shorter_one),
      cmocka_unit_test(the_oracle_agrees_with_a_plain_array),
      cmocka_unit_test(a_file_names_colours_as_its_input_does),
      cmocka_unit_test(a_bad_file_is_refused_with_its_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
