/* Checks every structure of the library against its oracle, on a sample of the tiny inputs and on
 * every generator. It needs only libc and libm, so `make test-cross` can run it under an emulator.
 */
#include <inttypes.h>
#include <stdlib.h>

#include "common/suggest.h"
#include "problems/verify.h"

/* The emulator is slow, and the native tests have every tiny input. */
enum { DRAWS = 32, TINY_INPUT_STRIDE = 13 };

typedef struct trial {
  fid_spec spec;
  uint64_t checked, tiny_inputs;
} trial;

static fid_status check_input(const fid_input *input, const char *name, void *context,
                              fid_error *error) {
  trial *tried = context;
  const verify_plan plan = {.options = {.isa = fid_best_isa(), .memory_limit = UINT64_C(1) << 26},
                            .draws = DRAWS,
                            .seed = 1};
  const fid_status status = verify_structure(&tried->spec, input, &plan, &tried->checked, error);
  if (status == FID_OK || status == FID_NOT_APPLICABLE)
    return FID_OK;
  fid_add_context(error, "on %s", name);
  return status;
}

static fid_status check_some(const fid_input *input, const char *name, void *context,
                             fid_error *error) {
  trial *tried = context;
  return tried->tiny_inputs++ % TINY_INPUT_STRIDE == 0 ? check_input(input, name, context, error)
                                                       : FID_OK;
}

static fid_status check_structure(const char *name, trial *tried, fid_error *error) {
  FID_TRY(fid_parse_spec(name, &tried->spec, error));
  const problem *kind = problem_find(tried->spec.adapter->problem, error);
  if (kind == NULL)
    return FID_BAD_INPUT;
  FID_TRY(kind->small_inputs(check_some, tried, error));
  FID_TRY(visit_generated_inputs(kind, 1, check_input, tried, error));
  return tried->checked > 0 ? FID_OK : FID_FAIL(error, FID_FAILED, "no input applied");
}

int main(void) {
  setlinebuf(stdout);
  size_t passed = 0, failed = 0;
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    const fid_adapter *adapter = fid_adapter_at(i);
    if ((adapter->flags & FID_REFERENCE) != 0)
      continue;
    trial tried = {0};
    fid_error error;
    if (check_structure(adapter->name, &tried, &error) == FID_OK) {
      printf("%s: %" PRIu64 " answers are right\n", adapter->name, tried.checked);
      passed++;
    } else {
      printf("%s: FAILED %s\n", adapter->name, error.message);
      failed++;
    }
  }
  printf("%zu passed, %zu failed\n", passed, failed);
  return failed == 0 && passed > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
