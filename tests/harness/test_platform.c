/* What differs between machines, on synthetic topologies and made-up system files. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/disturbance.h"
#include "harness/measure/machine/pages.h"
#include "harness/measure/machine/processors.h"
#include "harness/results/environment.h"
#include "harness/results/record.h"
#include "structures/core/memory.h"
#include "tests/support/shell.h"

static hwloc_topology_t synthetic(const char *description) {
  hwloc_topology_t hwloc;
  assert_int_equal(hwloc_topology_init(&hwloc), 0);
  assert_int_equal(hwloc_topology_set_synthetic(hwloc, description), 0);
  assert_int_equal(hwloc_topology_load(hwloc), 0);
  return hwloc;
}

static hwloc_bitmap_t listed(const char *list) {
  hwloc_bitmap_t set = hwloc_bitmap_alloc();
  assert_int_equal(hwloc_bitmap_list_sscanf(set, list), 0);
  return set;
}

static void add_kind(hwloc_topology_t hwloc, const char *list, const char *name,
                     const char *value) {
  hwloc_bitmap_t set = listed(list);
  struct hwloc_info_s info = {(char *)name, (char *)value};
  assert_int_equal(hwloc_cpukinds_register(hwloc, set, -1, 1, &info, 0), 0);
  hwloc_bitmap_free(set);
}

static unsigned preferred_among(hwloc_topology_t hwloc, const char *list) {
  hwloc_bitmap_t allowed = listed(list);
  const unsigned chosen = processor_preferred(hwloc, allowed);
  hwloc_bitmap_free(allowed);
  return chosen;
}

static void expect_order(hwloc_topology_t hwloc, const char *list, const unsigned *expected,
                         size_t count) {
  hwloc_bitmap_t allowed = listed(list);
  unsigned order[16];
  assert_int_equal(processors_in_order(hwloc, allowed, expected[0], order), count);
  assert_memory_equal(order, expected, count * sizeof *order);
  hwloc_bitmap_free(allowed);
}

TEST(a_hybrid_chip_is_timed_on_a_performance_core) {
  hwloc_topology_t hwloc = synthetic("pack:1 l3:1 l2:4(size=1048576) core:1 pu:2");
  hwloc_get_obj_by_type(hwloc, HWLOC_OBJ_L2CACHE, 1)->attr->cache.size = 2097152;
  assert_int_equal(preferred_among(hwloc, "0-7"), 7);
  add_kind(hwloc, "0-3", "CoreType", "IntelCore");
  add_kind(hwloc, "4-7", "CoreType", "IntelAtom");
  assert_int_equal(preferred_among(hwloc, "0-7"), 3);
  assert_int_equal(preferred_among(hwloc, "4-6"), 6);
  assert_string_equal(processor_name(hwloc, 3, "x86_64").full, "x86_64, IntelCore");
  assert_string_equal(processor_name(hwloc, 6, "x86_64").kind, "IntelAtom");
  expect_order(hwloc, "0-7", (const unsigned[]){3, 1, 7, 5, 2, 0, 6, 4}, 8);
  json_t *described = processor_topology(hwloc, 3);
  const json_t *cache = json_array_get(json_object_get(described, "caches"), 0);
  assert_int_equal(json_integer_value(json_object_get(cache, "bytes")), 2097152);
  json_decref(described);
  hwloc_topology_destroy(hwloc);
}

TEST(threads_fill_the_near_cores_first) {
  hwloc_topology_t hwloc = synthetic("pack:2 core:2 pu:2");
  expect_order(hwloc, "0-7", (const unsigned[]){0, 3, 7, 5, 1, 2, 6, 4}, 8);
  expect_order(hwloc, "0-2,4", (const unsigned[]){1, 2, 4, 0}, 4);
  hwloc_topology_destroy(hwloc);
}

TEST(arm_designs_have_different_names) {
  hwloc_topology_t hwloc = synthetic("pack:2 core:1 pu:1");
  for (unsigned i = 0; i < 2; i++) {
    hwloc_obj_t package = hwloc_get_obj_by_type(hwloc, HWLOC_OBJ_PACKAGE, i);
    hwloc_obj_add_info(package, "CPUImplementer", "0x41");
    hwloc_obj_add_info(package, "CPUPart", i == 0 ? "0xd0c" : "0xd40");
  }
  const processor_names names = processor_name(hwloc, 1, "aarch64");
  assert_string_equal(names.full, "aarch64 (implementer 0x41, part 0xd40)");
  expect_contains(processor_name(hwloc, 0, "aarch64").full, "0xd0c");
  hwloc_topology_destroy(hwloc);

  json_t *released = json_pack("{ss}", "cpu", "aarch64");
  json_t *here = json_pack("{ss ss}", "cpu", names.full, "cpu_model", names.model);
  json_t *other = json_pack("{ss ss}", "cpu", "aarch64 (part 0xd0c)", "cpu_model", names.model);
  assert_true(record_same_processor(released, here) && record_same_processor(here, here));
  assert_false(record_same_processor(other, here));
  json_decref(released);
  json_decref(here);
  json_decref(other);
}

static void put(const char *path, const char *text) {
  expect_status(shell("mkdir -p \"$(dirname '%s')\"", path), 0);
  write_text(path, text);
}

TEST(cycles_are_counted_on_the_unit_of_the_core) {
  put("cpu_core/cpus", "0-15\n");
  put("cpu_core/type", "4\n");
  assert_int_equal(counter_unit_of(".", 3), 0);
  put("cpu_atom/cpus", "16-23\n");
  put("cpu_atom/type", "10\n");
  assert_int_equal(counter_unit_of(".", 3), 4);
  assert_int_equal(counter_unit_of(".", 16), 10);
}

TEST(the_lowest_limit_above_the_control_group_applies) {
  assert_int_equal(fid_cgroup_memory("."), UINT64_MAX);
  put("proc/self/cgroup", "0::/slurm/job_7/step_0\n");
  put("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max\n");
  assert_int_equal(fid_cgroup_memory("."), UINT64_MAX);
  put("sys/fs/cgroup/slurm/job_7/memory.max", "4000\n");
  put("sys/fs/cgroup/slurm/memory.max", "9000\n");
  assert_int_equal(fid_cgroup_memory("."), 4000);
  put("proc/self/cgroup", "5:cpu:/slurm\n4:memory:/docker/unseen\n");
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "2000\n");
  assert_int_equal(fid_cgroup_memory("."), 2000);
}

TEST(the_systems_settings_are_recorded) {
  put("sys/devices/system/cpu/cpu3/cpufreq/scaling_governor", "powersave\n");
  put("sys/devices/system/cpu/intel_pstate/no_turbo", "1\n");
  put("sys/kernel/mm/transparent_hugepage/enabled", "always [madvise] never\n");
  setenv("MALLOC_TOP_PAD_", "0", 1);
  json_t *found = environment_describe(".", 3);
  unsetenv("MALLOC_TOP_PAD_");
  char *text = json_dumps(found, JSON_COMPACT);
  expect_contains(text, "\"governor\":\"powersave\",\"boost\":false,\"smt\":null");
  expect_contains(text, "\"transparent_huge_pages\":\"madvise\"");
  expect_contains(text, "\"MALLOC_TOP_PAD_=0\"");
  free(text);
  json_decref(found);
}

/* Of a run of ten seconds that used nine itself. Free the text. */
static char *warnings_for(const char *stat_text, double slowest_clock) {
  double clocks[20];
  for (size_t i = 0; i < FID_COUNT_OF(clocks); i++)
    clocks[i] = i % 2 == 0 ? 4 : slowest_clock;
  clocks[0] = 1; /* one stray reading is no drift */
  disturbance watch = {.clocks = clocks, .clock_count = FID_COUNT_OF(clocks)};
  load_reading end = {.wall = 10, .own = 9};
  load_parse(&end, stat_text, 100);
  char *text;
  size_t size;
  FILE *out = open_memstream(&text, &size);
  json_decref(disturbance_warn(disturbance_between(&watch, end), out));
  fclose(out);
  return text;
}

TEST(only_a_disturbed_run_is_warned_of) {
  char *quiet = warnings_for("cpu  850 0 70 1080 0 0 0 1 0 0\n", 3.9);
  char *loud = warnings_for("cpu  1500 0 100 0 0 0 0 400 0 0\n", 3);
  assert_string_equal(quiet, "");
  expect_contains(loud, "the hypervisor took 20%");
  expect_contains(loud, "other programs kept 0.7 processors busy");
  expect_contains(loud, "frequency varied by 33%");
  free(quiet);
  free(loud);
}

/* A page that the kernel was told to wipe in a child is wiped only while it is still that page. */
static bool survives_fork(const unsigned char *byte) {
  const pid_t child = fork();
  if (child == 0)
    _exit(*byte != 0);
  int status;
  assert_int_equal(waitpid(child, &status, 0), child);
  return WEXITSTATUS(status) == 1;
}

TEST(moving_replaces_the_pages_and_keeps_their_bytes) {
  enum { SIZE = 20 << 20, MARGIN = 100000 };
  unsigned char *bytes =
      mmap(NULL, SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  assert_int_equal(madvise(bytes, SIZE, MADV_WIPEONFORK), 0);
  for (size_t i = 0; i < SIZE; i += 61)
    bytes[i] = (unsigned char)(i % 251 + 1);
  memory_range range = {(uintptr_t)bytes + MARGIN, (uintptr_t)bytes + SIZE - MARGIN};
  const range_list memory = {&range, 1};
  const unsigned char *middle = bytes + 61 * 200000;
  assert_false(survives_fork(middle));
  assert_true(pages_move(&memory, PAGES_SMALL));
  assert_true(survives_fork(middle));
  assert_false(survives_fork(bytes));
  assert_true(pages_huge_share(&memory) == 0);
  for (size_t i = 0; i < SIZE; i += 61)
    assert_int_equal(bytes[i], i % 251 + 1);
  munmap(bytes, SIZE);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_hybrid_chip_is_timed_on_a_performance_core),
      cmocka_unit_test(threads_fill_the_near_cores_first),
      cmocka_unit_test(arm_designs_have_different_names),
      SHELL_TEST(cycles_are_counted_on_the_unit_of_the_core),
      SHELL_TEST(the_lowest_limit_above_the_control_group_applies),
      SHELL_TEST(the_systems_settings_are_recorded),
      cmocka_unit_test(only_a_disturbed_run_is_warned_of),
      cmocka_unit_test(moving_replaces_the_pages_and_keeps_their_bytes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
