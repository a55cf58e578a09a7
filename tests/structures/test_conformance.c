/* What every structure must pass at its defaults. A family's own tests cover its other
 * settings and its mechanisms. Arguments, if any, name the structures to test. */
#include <stdlib.h>
#include <string.h>

#include "harness/adapters.h"
#include "tests/support/check.h"

static const fid_adapter *adapter_in(void **state) {
  return *state;
}

static void small_inputs(void **state) {
  check_small_inputs(adapter_in(state)->name);
}

static void generated_inputs(void **state) {
  check_generated_inputs(adapter_in(state)->name, 1);
}

static fid_status fail_allocations_on(const fid_input *input, const char *name, void *context,
                                      fid_error *error) {
  (void)name;
  const fid_adapter *adapter = context;
  if (input->n <= 3001 && try_build(adapter->name, input, error) == FID_OK)
    check_allocation_failures(adapter->name, input);
  return FID_OK;
}

static void failed_allocations(void **state) {
  fid_error error;
  const problem *kind = problem_find(adapter_in(state)->problem, &error);
  assert_non_null(kind);
  expect_ok(visit_generated_inputs(kind, 2, fail_allocations_on, *state, &error), &error);
}

static bool is_chosen(const char *name, int argc, char **argv) {
  for (int i = 1; i < argc; i++)
    if (strcmp(argv[i], name) == 0)
      return true;
  return argc == 1;
}

int main(int argc, char **argv) {
  fid_error error;
  int failures = adapters_add_baselines(&error) != FID_OK;
  for (int i = 1; i < argc; i++)
    if (fid_find_adapter(argv[i], &error) == NULL) {
      print_error("%s\n", error.message);
      return 2;
    }
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    void *adapter = (void *)fid_adapter_at(i);
    const char *name = fid_adapter_at(i)->name;
    if (!is_chosen(name, argc, argv))
      continue;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(small_inputs, adapter),
        cmocka_unit_test_prestate(generated_inputs, adapter),
        cmocka_unit_test_prestate(failed_allocations, adapter),
    };
    print_message("%s\n", name);
    failures += cmocka_run_group_tests_name(name, tests, NULL, NULL);
  }
  return failures > 0;
}
