#include "structures/sets/gors/rows.h"

#include <inttypes.h>

static fid_status check_row(const fid_input *input, uint64_t row, fid_error *error) {
  const uint64_t first = input->offsets[row], end = input->offsets[row + 1];
  if (end < first || end > input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "the offsets of sequence %" PRIu64 " are out of order",
                    row);
  for (uint64_t i = first; i < end; i++) {
    const uint64_t value = input->values[i];
    if (value > input->max_value)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "value %" PRIu64 " of sequence %" PRIu64
                      " is outside the universe 0..%" PRIu64,
                      value, row, input->max_value);
    if (i > first && value <= input->values[i - 1])
      return FID_FAIL(error, FID_BAD_INPUT, "value %" PRIu64 " of sequence %" PRIu64 " is %s",
                      value, row, value == input->values[i - 1] ? "a duplicate" : "out of order");
  }
  return FID_OK;
}

fid_status fid_rows_of(const fid_input *input, fid_rows *rows, fid_error *error) {
  if (input->offsets == NULL || input->value_count != input->n || input->offsets[0] != 0 ||
      input->offsets[input->group_count] != input->n)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "a multirank input needs n values, and offsets that run from 0 to n");
  for (uint64_t row = 0; row < input->group_count; row++)
    FID_TRY(check_row(input, row, error));
  *rows = (fid_rows){input->values, input->offsets, input->group_count, input->max_value};
  return FID_OK;
}
