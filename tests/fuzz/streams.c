/* Mixes and stream files. An input is a line with a mix, and then the file. The dynamic structures
 * must give the right answers to whatever is accepted. */
#include <stdlib.h>

#include "problems/updates/replay.h"
#include "tests/fuzz/fuzz.h"

enum { MEMORY_LIMIT = 1 << 24, DRAWN_STEPS = 32 };

static void require_right(const fid_spec *spec, const fid_input *input, stream *steps,
                          fid_status made, fid_error *error) {
  fid_structure *structure = NULL;
  replay_probes probes = {0};
  if (fuzz_succeeded(made, error) && fid_build(spec, input, NULL, &structure, error) == FID_OK) {
    const fid_status status = replay_check(structure, steps, &probes, error);
    fuzz_require(status == FID_OK || status == FID_UNSUPPORTED, error->message);
  }
  fid_free(structure);
  stream_free(steps);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static const uint64_t values[] = {0, 1, 1, 2, 2, 7, 5, 0, 5};
  char text[256];
  fuzz_take_line(&bytes, &size, text, sizeof text);
  const char *path = fuzz_file(bytes, size);
  for (uint64_t columns = 1; columns <= 3; columns++) {
    const fid_input input = {3, 9, values, 3 * columns, NULL, 0, NULL};
    fid_error error = {""};
    fid_spec spec;
    oracle truth;
    stream steps;
    mix shares;
    if (fid_parse_spec(columns < 3 ? "range-majority-dynamic" : "range-majority-grid-dynamic",
                       &spec, &error) != FID_OK ||
        oracle_open(&truth, problem_find(spec.adapter->problem, &error), &input, &error) != FID_OK)
      abort();
    require_right(&spec, &input, &steps, stream_read(&steps, &truth, path, MEMORY_LIMIT, &error),
                  &error);
    if (fuzz_succeeded(mix_parse(truth.problem, text, &shares, &error), &error))
      require_right(&spec, &input, &steps,
                    stream_draw(&steps, &truth, &shares, DRAWN_STEPS, size, &error), &error);
    oracle_close(&truth);
  }
  return 0;
}
