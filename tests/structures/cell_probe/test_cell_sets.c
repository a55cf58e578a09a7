/* `succincter-cells` and `liang-zhou-cells`, beyond their defaults. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "structures/cell_probe/adapters.h"
#include "structures/cell_probe/liang_zhou/liang_zhou_cells.h"
#include "structures/core/structure.h"
#include "tests/support/component.h"

enum { MOST_BLOCKS = 64, FRESH_KEYS = 3000, FRESH_STRIDE = 97 };

/* ---- A process that has seen no key ---- */

typedef struct image {
  size_t count;
  uintptr_t self;
  fid_block blocks[MOST_BLOCKS];
} image;

static void receive(FILE *from, void *to, size_t bytes) {
  if (to == NULL || fread(to, 1, bytes, from) != bytes)
    _exit(2);
}

static uintptr_t relocated(const image *old, uintptr_t *const *copies, uintptr_t word) {
  for (size_t i = 0; i < old->count; i++)
    if (word - (uintptr_t)old->blocks[i].start < old->blocks[i].bytes)
      return (uintptr_t)copies[i] + (word - (uintptr_t)old->blocks[i].start);
  return word;
}

/* Gets the counted blocks, and only then the keys to check them by. */
__attribute__((noreturn)) static void answer_from_copy(const fid_adapter *adapter, FILE *from) {
  image old;
  uintptr_t *copies[MOST_BLOCKS];
  const void *self = NULL;
  receive(from, &old, sizeof old);
  for (size_t i = 0; i < old.count; i++)
    receive(from, copies[i] = malloc(old.blocks[i].bytes), old.blocks[i].bytes);
  for (size_t i = 0; i < old.count; i++) {
    self = (uintptr_t)old.blocks[i].start == old.self ? copies[i] : self;
    for (size_t k = 0; old.blocks[i].role == FID_HEADER && k < old.blocks[i].bytes / 8; k++)
      copies[i][k] = relocated(&old, copies, copies[i][k]);
  }
  const fid_kernel *kernels = adapter->kernels->by_isa[FID_PORTABLE];
  for (uint64_t rank = 0, key; rank < FRESH_KEYS; rank += FRESH_STRIDE) {
    fid_answer selected, ranked;
    fid_kernel_named(kernels, "select")->answer(self, &rank, 1, &selected);
    receive(from, &key, sizeof key);
    fid_kernel_named(kernels, "rank")->answer(self, &key, 1, &ranked);
    if (selected.value != key || ranked.value != rank)
      _exit(1);
  }
  _exit(0);
}

static void send_copy(const fid_adapter *adapter, FILE *to) {
  dataset data = generate("set", "clustered", FRESH_KEYS, (1 << 22) - 1, 5);
  fid_structure *set = build(adapter->name, &data.input);
  image sent = {.count = set->arena.block_count, .self = (uintptr_t)set->self};
  assert_in_range(sent.count, 1, MOST_BLOCKS);
  memcpy(sent.blocks, set->arena.blocks, sent.count * sizeof *sent.blocks);
  fwrite(&sent, sizeof sent, 1, to);
  uint64_t bytes = 0;
  for (size_t i = 0; i < sent.count; i++)
    bytes += fwrite(sent.blocks[i].start, 1, sent.blocks[i].bytes, to);
  assert_int_equal(8 * bytes, fid_total_bits(set));
  assert_int_equal(fid_role_bits(set, FID_TABLE), 0);
  for (uint64_t rank = 0; rank < FRESH_KEYS; rank += FRESH_STRIDE)
    fwrite(&data.input.values[rank], sizeof(uint64_t), 1, to);
  fid_free(set);
  dataset_free(&data);
}

/* The first test: both children are forked before anything has been built. */
TEST(a_fresh_process_answers_from_the_counted_bits_alone) {
  const fid_adapter *const adapters[] = {&fid_succincter_cells, &fid_liang_zhou_cells};
  pid_t children[FID_COUNT_OF(adapters)];
  int ends[FID_COUNT_OF(adapters)][2];
  for (size_t i = 0; i < FID_COUNT_OF(adapters); i++) {
    assert_int_equal(pipe(ends[i]), 0);
    if ((children[i] = fork()) == 0) {
      close(ends[i][1]);
      answer_from_copy(adapters[i], fdopen(ends[i][0], "r"));
    }
  }
  for (size_t i = 0; i < FID_COUNT_OF(adapters); i++) {
    FILE *to = fdopen(ends[i][1], "w");
    close(ends[i][0]);
    send_copy(adapters[i], to);
    fclose(to);
    int status = -1;
    assert_int_equal(waitpid(children[i], &status, 0), children[i]);
    assert_int_equal(status, 0);
  }
}

/* ---- Answers ---- */

/* The oracle's own checks would take many seconds at the larger cells. */
static void check_some_keys(const char *spec, const fid_input *input) {
  fid_structure *set = build(spec, input);
  const uint64_t stride = input->n / 12;
  for (uint64_t rank = (input->n - 1) % stride; rank < input->n; rank += stride) {
    assert_int_equal(ask(set, "select", rank, 0).value, input->values[rank]);
    assert_int_equal(ask(set, "rank", input->values[rank], 0).value, rank);
    assert_int_equal(ask(set, "rank", input->values[rank] + 1, 0).value, rank + 1);
  }
  fid_free(set);
}

TEST(every_cell_size_and_any_branching_answer) {
  static const char *const settings[] = {"w=64,t=7",   "w=64,t=22",
                                         "w=256,t=2",  "w=512,t=1",
                                         "w=1024,t=2", "w=128,t=3,branching=3",
                                         "w=64,t=0",   "w=64,t=1,branching=64"};
  dataset inputs[] = {generate("set", "uniform", 20011, 70000, 1),
                      generate("set", "clustered", 5003, 300000, 1)};
  for (dataset *data = inputs; data < inputs + FID_COUNT_OF(inputs); data++) {
    for (size_t i = 0; i < 2 * FID_COUNT_OF(settings); i++) {
      char spec[64];
      snprintf(spec, sizeof spec, "%s-cells:%s", i % 2 ? "succincter" : "liang-zhou",
               settings[i / 2]);
      check_some_keys(spec, &data->input);
    }
    dataset_free(data);
  }
}

static uint64_t ask_probed(const fid_structure *set, const char *op, uint64_t arg) {
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  expect_ok(fid_probe(set, op, (const uint64_t[FID_MAX_ARITY]){arg}, &answer, &counts, &error),
            &error);
  return answer.value;
}

TEST(high_gaps_and_long_intervals_are_reached) {
  /* The first keys have high gaps at the start of a block, at its end, and side by side. */
  enum { COUNT = 1 << 14, UNEVEN = 250 };
  static uint64_t keys[COUNT];
  for (uint64_t i = 1; i < COUNT; i++) {
    const bool is_high = i < UNEVEN && (i % 47 == 1 || i % 95 == 0 || i == 64);
    keys[i] = keys[i - 1] + (is_high ? UINT64_C(1) << 40 : 1 + fid_mix(i) % 3);
  }
  const fid_input input = set_input(keys, COUNT, keys[COUNT - 1]);
  fid_structure *set = build("liang-zhou-cells:w=64,t=2", &input);
  fid_probe_reset_events();
  for (uint64_t rank = 0; rank < UNEVEN; rank++) {
    assert_int_equal(ask_probed(set, "select", rank), keys[rank]);
    assert_int_equal(ask_probed(set, "rank", keys[rank]), rank);
    assert_int_equal(ask_probed(set, "rank", keys[rank] + 1), rank + 1);
    assert_int_equal(ask_probed(set, "rank", (keys[rank] + keys[rank + 1]) / 2 + 1), rank + 1);
  }
  assert_true(fid_probe_events("cell high part") > 0);
  assert_true(fid_probe_events("cell maximal interval") > 0);
  assert_true(fid_probe_events("cell node without memory") > 0);
  fid_free(set);
}

TEST(the_low_part_is_t_log_b_bits_short_of_the_mean_gap) {
  dataset data = generate("set", "uniform", 1 << 10, (1 << 30) - 1, 1);
  fid_structure *set = build("liang-zhou-cells:w=256,t=2", &data.input);
  const fid_cell_set *inside = fid_instance(set);
  assert_int_equal(inside->tree.branching, 8);
  assert_int_equal(inside->lows.width, 20 - 2 * 3);
  assert_null(inside->high);
  fid_free(set);
  fid_error error;
  expect_error(try_build("succincter-cells:w=1024,t=4", &data.input, &error), FID_NOT_APPLICABLE,
               &error, "t is at most 3");
  dataset_free(&data);
}

/* ---- The curve ---- */

typedef struct point {
  double redundancy;
  uint64_t cells;
} point;

static point measure(const char *name, unsigned cell, unsigned levels, const fid_input *input) {
  char spec[64];
  snprintf(spec, sizeof spec, "%s:w=%u,t=%u", name, cell, levels);
  fid_structure *set = build(spec, input);
  const probe_summary probes = probe_queries(set, input, "select", 16);
  assert_true(probes.total.cells < probes.total.words);
  assert_true(fid_probe_events("cell node") >= 16 * (uint64_t)levels);
  const point found = {(double)(fid_total_bits(set) - fid_role_bits(set, FID_HEADER)) -
                           log2_binomial(fid_universe(input), input->n),
                       probes.most.cells};
  fid_free(set);
  return found;
}

TEST(a_level_divides_the_redundancy_by_most_of_b_for_a_few_cells) {
  dataset dense = generate("set", "uniform", 1 << 20, (1 << 21) - 1, 1);
  dataset sparse = generate("set", "uniform", 1 << 17, (UINT64_C(1) << 34) - 1, 1);
  for (unsigned i = 0; i < 4; i++) {
    const char *name = i < 2 ? "succincter-cells" : "liang-zhou-cells";
    const fid_input *input = i < 2 ? &dense.input : &sparse.input;
    const unsigned branching = 4 << i % 2;
    const point one = measure(name, 32 * branching, 1, input);
    const point two = measure(name, 32 * branching, 2, input);
    assert_true(two.redundancy > 0 && one.redundancy >= 0.6 * branching * two.redundancy);
    assert_true(two.cells <= one.cells + 4);
  }
  dataset_free(&dense);
  dataset_free(&sparse);
}

int main(void) {
  fid_error error;
  if (fid_register(&fid_succincter_cells, &error) != FID_OK ||
      fid_register(&fid_liang_zhou_cells, &error) != FID_OK)
    return 1;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_fresh_process_answers_from_the_counted_bits_alone),
      cmocka_unit_test(every_cell_size_and_any_branching_answer),
      cmocka_unit_test(high_gaps_and_long_intervals_are_reached),
      cmocka_unit_test(the_low_part_is_t_log_b_bits_short_of_the_mean_gap),
      cmocka_unit_test(a_level_divides_the_redundancy_by_most_of_b_for_a_few_cells),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
