/* Instructions, events and the baselines' probes, on code whose costs are known. */
#include <errno.h>
#include <linux/perf_event.h>
#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fidbench/loops.h"
#include "harness/adapters.h"
#include "harness/measure/counting/events.h"
#include "harness/measure/counting/instructions.h"
#include "harness/measure/machine/clock.h"
#include "structures/core/structure.h"
#include "tests/support/check.h"

enum { QUERIES = 64 };

static timing_subject subject_of(const fid_kernel *kernel, const void *self, uint64_t *args,
                                 mode how) {
  static const problem_op op = {.name = "test", .arity = 1};
  static const range_list nowhere;
  static fid_answer expected[QUERIES];
  return (timing_subject){.kernel = kernel,
                          .self = self,
                          .load = {.op = &op, .args = args, .expected = expected, .count = QUERIES},
                          .memory = &nowhere,
                          .mode = how,
                          .threads = 1};
}

static instruction_count count_by(int counter, timing_subject subject) {
  instruction_count count;
  fid_error error;
  expect_ok(instructions_count(&subject, counter, &count, &error), &error);
  return count;
}

#undef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES __attribute__((no_sanitize("address", "undefined")))

#ifdef __x86_64__

/* Two instructions for each turn. */
FID_LOOP_ATTRIBUTES static inline fid_answer spin(const void *self, const uint64_t *args) {
  (void)self;
  fid_answer answer = {args[0], 1};
  __asm__ volatile("1: dec %0; jnz 1b" : "+r"(answer.value) : : "cc");
  return answer;
}
FID_DEFINE_LOOPS(spin, void, 1)

/* Its string instruction repeats as often as the first query says. */
FID_LOOP_ATTRIBUTES static void clear(const void *self, const uint64_t *args, size_t count,
                                      fid_answer *out) {
  (void)self;
  size_t bytes = args[0];
  __asm__ volatile("rep stosb" : "+D"(out), "+c"(bytes) : "a"(0) : "memory");
  for (; count > 0; count--)
    __asm__ volatile(".rept 20\n\tnop\n\t.endr");
}

TEST(a_loop_of_known_length_is_counted_exactly) {
  const fid_kernel kernel = FID_KERNEL("test", spin, NULL);
  uint64_t turns[QUERIES];
  for (size_t i = 0; i < QUERIES; i++)
    turns[i] = i == 40 ? 37 : 5;
  for (mode how = MODE_THROUGHPUT; how <= MODE_BATCH; how++) {
    const instruction_count count = count_by(-1, subject_of(&kernel, NULL, turns, how));
    assert_int_equal(count.queries, QUERIES);
    assert_true(count.mean == 11 && count.most == 74);
  }
}

TEST(a_batch_path_has_a_mean_only_and_a_repeat_counts_once) {
  const fid_kernel kernel = FID_KERNEL("test", spin, clear);
  uint64_t few[QUERIES] = {2}, many[QUERIES] = {200};
  const instruction_count count = count_by(-1, subject_of(&kernel, NULL, few, MODE_BATCH));
  assert_true(count.mean > 10 && count.mean <= 20 && isnan(count.most));
  assert_true(count_by(-1, subject_of(&kernel, NULL, many, MODE_BATCH)).mean == count.mean);
}

#endif

/* ---- The counters' plumbing, on a software event: a query takes as many page faults as it says */

enum { MOST_FAULTS = 8 };

FID_LOOP_ATTRIBUTES static inline fid_answer fault(const char *pages, const uint64_t *args) {
  const size_t page = (size_t)sysconf(_SC_PAGESIZE);
  madvise((void *)pages, MOST_FAULTS * page, MADV_DONTNEED);
  for (uint64_t i = 0; i < args[0]; i++)
    (void)*(const volatile char *)(pages + i * page);
  return fid_none();
}
FID_DEFINE_LOOPS(fault, char, 1)

TEST(counters_are_read_around_the_queries) {
  const int counter = counter_open(PERF_TYPE_SOFTWARE, PERF_COUNT_SW_PAGE_FAULTS);
  if (counter < 0)
    skip();
  const size_t bytes = MOST_FAULTS * (size_t)sysconf(_SC_PAGESIZE);
  char *pages = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  const fid_kernel kernel = FID_KERNEL("test", fault, NULL);
  uint64_t faults[QUERIES];
  for (size_t i = 0; i < QUERIES; i++)
    faults[i] = i % 2 == 0 ? 2 : 6;
  const instruction_count count =
      count_by(counter, subject_of(&kernel, pages, faults, MODE_THROUGHPUT));
  assert_true(count.mean == 4 && count.most == 6);
  for (mode how = MODE_THROUGHPUT; how < MODE_COUNT; how++) {
    const timing_subject subject = subject_of(&kernel, pages, faults, how);
    event_counts events;
    events_count(&subject, &events);
    assert_true(fabs(events.totals[EVENT_PAGE_FAULTS] / (double)events.queries - 4) < 0.2);
  }
  munmap(pages, bytes);
  close(counter);
}

TEST(the_paranoid_setting_is_named_only_when_it_is_the_cause) {
  expect_contains(counters_refusal(EACCES, 3), "kernel.perf_event_paranoid");
  expect_contains(counters_refusal(EPERM, 2), "forbids perf_event_open");
  expect_contains(counters_refusal(EPERM, (uint64_t)-1), "forbids perf_event_open");
  assert_null(counters_refusal(ENOENT, 4));
}

/* ---- Baselines ---- */

/* A word of the vector, the two of its block's counts, and a mask from a table. */
TEST(sdsl_rank_reads_what_its_layout_says) {
  dataset data = generate("set", "uniform", 3000, 99999, 1);
  fid_structure *structure = build("sdsl-plain", &data.input);
  const probe_summary reads = probe_queries(structure, &data.input, "rank", 50);
  assert_int_equal(reads.most.words, 4);
  assert_int_equal(reads.most.lines, 3);
  fid_free(structure);
  dataset_free(&data);
}

TEST(no_timed_query_of_a_baseline_is_instrumented) {
  static const char *const specs[] = {"sdsl-plain:select0=mcl", "sdsl-sd", "sdsl-hyb",
                                      "sdsl-rrr:block=15", "sdsl-rrr:block=255"};
  dataset data = generate("set", "uniform", 3000, 99999, 1);
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    fid_structure *structure = build(specs[i], &data.input);
    assert_true(probe_queries(structure, &data.input, "rank", 10).total.loads > 0);
    structure->probed_kernels = structure->kernels;
    for (const fid_kernel *kernel = structure->kernels; kernel->op != NULL; kernel++)
      assert_int_equal(probe_queries(structure, &data.input, kernel->op, 10).total.loads, 0);
    fid_free(structure);
  }
  dataset_free(&data);
}

int main(void) {
  fid_error error;
  if (adapters_add_baselines(&error) != FID_OK)
    return EXIT_FAILURE;
  const struct CMUnitTest tests[] = {
#ifdef __x86_64__
      cmocka_unit_test(a_loop_of_known_length_is_counted_exactly),
      cmocka_unit_test(a_batch_path_has_a_mean_only_and_a_repeat_counts_once),
#endif
      cmocka_unit_test(counters_are_read_around_the_queries),
      cmocka_unit_test(the_paranoid_setting_is_named_only_when_it_is_the_cause),
      cmocka_unit_test(sdsl_rank_reads_what_its_layout_says),
      cmocka_unit_test(no_timed_query_of_a_baseline_is_instrumented),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
