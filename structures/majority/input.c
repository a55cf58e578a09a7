#include "structures/majority/input.h"

#include <inttypes.h>

#include "structures/components/bits/word.h"

static fid_status check_shape(const fid_input *input, fid_error *error) {
  if (input->n > FID_MAJORITY_MAX_LENGTH)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "range majority takes at most 2^30 symbols");
  if (input->value_count != input->n && input->value_count != 2 * input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "value_count must be n for a string, or 2n for points");
  const fid_fraction alpha = fid_majority_alpha(input);
  if (fid_denominator(alpha) == 0 || fid_numerator(alpha) > fid_denominator(alpha) ||
      fid_fraction_below(alpha, fid_fraction_from(1, FID_MAJORITY_MAX_ANSWERS)))
    return FID_FAIL(error, FID_BAD_INPUT, "alpha must be from 1/%d to 1, not %" PRIu64 "/%" PRIu64,
                    FID_MAJORITY_MAX_ANSWERS, fid_numerator(alpha), fid_denominator(alpha));
  return FID_OK;
}

fid_status fid_majority_check_input(const fid_input *input, fid_error *error) {
  FID_TRY(check_shape(input, error));
  const uint64_t largest = fid_min(input->max_value, UINT32_MAX);
  for (uint64_t i = 0; i < input->n; i++)
    if (input->values[i] > largest)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "symbol %" PRIu64 " at index %" PRIu64 " is outside the alphabet 0..%" PRIu64,
                      input->values[i], i, largest);
  for (uint64_t i = input->n + 1; i < input->value_count; i++)
    if (input->values[i] < input->values[i - 1])
      return FID_FAIL(error, FID_BAD_INPUT, "point %" PRIu64 " at %" PRIu64 " is out of order",
                      i - input->n, input->values[i]);
  return FID_OK;
}
