/* What an input carries beside its symbols: thresholds, and the names of tokens. */
#include <csv.h>
#include <ctype.h>
#include <inttypes.h>
#include <math.h>

#include "common/grow.h"
#include "problems/range_majority/range_majority.h"

/* The convergents of a continued fraction, by Euclid's algorithm on value * 2^63 and 2^63. */
fid_fraction fraction_near(double value) {
  uint64_t dividend = UINT64_C(1) << 63, divisor = (uint64_t)ldexp(value, 63);
  uint64_t numerators[2] = {1, 0}, denominators[2] = {0, 1};
  while (divisor != 0 && (double)numerators[1] / (double)denominators[1] != value) {
    const uint64_t quotient = dividend / divisor, rest = dividend % divisor;
    if (quotient > (UINT32_MAX - denominators[0]) / denominators[1])
      break;
    const uint64_t numerator = quotient * numerators[1] + numerators[0];
    const uint64_t denominator = quotient * denominators[1] + denominators[0];
    numerators[0] = numerators[1];
    numerators[1] = numerator;
    denominators[0] = denominators[1];
    denominators[1] = denominator;
    dividend = divisor;
    divisor = rest;
  }
  return fid_fraction_from((uint32_t)numerators[1], (uint32_t)denominators[1]);
}

fid_status majority_set_detail(dataset *data, const fid_value *params, const name_table *names,
                               fid_error *error) {
  const double alpha = params[MAJORITY_ALPHA].real, beta = params[MAJORITY_BETA].real;
  if (beta != 0 && beta < alpha)
    return FID_FAIL(error, FID_BAD_INPUT, "beta = %g is below alpha = %g", beta, alpha);
  const uint64_t count = names != NULL ? names->count : 0;
  const size_t starts_size = count * sizeof(uint64_t);
  majority_detail *detail =
      malloc(sizeof *detail + starts_size + (count > 0 ? names->text_size : 0));
  if (detail == NULL)
    return out_of_memory(error);
  *detail = (majority_detail){.base.alpha = fraction_near(alpha),
                              .beta = beta != 0 ? fraction_near(beta) : 0,
                              .range_length = params[MAJORITY_LENGTH].integer,
                              .name_count = count};
  if (count > 0) {
    memcpy(detail->name_starts, names->starts, starts_size);
    memcpy(detail->name_starts + count, names->text, names->text_size);
  }
  data->input.detail = detail;
  return FID_OK;
}

/* "none" is how an empty list is printed. */
static bool is_plain_word(const char *token) {
  const unsigned char *at = (const unsigned char *)token;
  while (isalnum(*at) || *at >= 0x80 || (*at != '\0' && strchr("_-+.:/", *at) != NULL))
    at++;
  return *at == '\0' && strcmp(token, "none") != 0;
}

void majority_print_symbol(const fid_input *input, uint64_t symbol, FILE *out) {
  const majority_detail *detail = input->detail;
  if (detail == NULL || symbol >= detail->name_count) {
    fprintf(out, "%" PRIu64, symbol);
    return;
  }
  const char *token =
      (const char *)(detail->name_starts + detail->name_count) + detail->name_starts[symbol];
  if (is_plain_word(token))
    fputs(token, out);
  else
    csv_fwrite(out, token, strlen(token));
}
