/* Writes a token a line, or points as a table with the columns x and colour. */
#include <inttypes.h>

#include "common/io/sink.h"
#include "problems/range_majority/range_majority.h"

static void write_symbols(FILE *out, const void *context) {
  const fid_input *input = context;
  const bool has_points = fid_majority_has_points(input);
  if (has_points)
    fputs("x,colour\n", out);
  for (uint64_t i = 0; i < input->n; i++) {
    if (has_points)
      fprintf(out, "%" PRIu64 ",", input->values[input->n + i]);
    majority_print_symbol(input, input->values[i], out);
    putc('\n', out);
  }
}

fid_status majority_write(const file_request *request, const fid_input *input, fid_error *error) {
  if (request->option_count > 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "tokens and points are written one way only; give '%s' when reading them",
                    request->options[0].key);
  return sink_write(request->path, write_symbols, input, error);
}
