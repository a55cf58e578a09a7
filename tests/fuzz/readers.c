/* Every problem's file reader. An input is a line of file options, a line that may give U - 1, and
 * the file. Whatever a reader accepts must be a valid input of its problem. */
#include <stdlib.h>

#include "problems/problem.h"
#include "tests/fuzz/fuzz.h"

enum { MEMORY_LIMIT = 1 << 18 };

static void require_valid(const problem *kind, const fid_input *input) {
  oracle truth;
  fid_error error = {""};
  const fid_status status = oracle_open(&truth, kind, input, &error);
  fuzz_require(status != FID_BAD_INPUT, error.message);
  oracle_close(&truth);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  char options[256], largest[24], text[320];
  fuzz_take_line(&bytes, &size, options, sizeof options);
  fuzz_take_line(&bytes, &size, largest, sizeof largest);
  snprintf(text, sizeof text, "%s%s%s", fuzz_file(bytes, size), options[0] != '\0' ? "," : "",
           options);
  for (size_t i = 0; problem_at(i) != NULL; i++) {
    const problem *kind = problem_at(i);
    file_request request = {.has_universe = largest[0] != '\0',
                            .max_value = strtoull(largest, NULL, 10),
                            .memory_limit = MEMORY_LIMIT};
    dataset data = {0};
    fid_error error = {""};
    if (kind->read != NULL &&
        fuzz_succeeded(file_request_parse(text, kind->file_options, &request, &error), &error) &&
        fuzz_succeeded(kind->read(&request, &data, &error), &error))
      require_valid(kind, &data.input);
    dataset_free(&data);
  }
  return 0;
}
