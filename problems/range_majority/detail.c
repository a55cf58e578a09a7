/* What an input carries beside its symbols: thresholds, and the names of tokens. */
#include <csv.h>
#include <ctype.h>
#include <inttypes.h>
#include <math.h>

#include "common/grow.h"
#include "problems/range_majority/symbols.h"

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

/* After the names' starts come the number of slots, the slots and the text. There are names. */
static name_table names_of(const majority_detail *detail) {
  uint64_t *starts = (uint64_t *)detail->name_starts, *slots = starts + detail->name_count + 1;
  return (name_table){.count = detail->name_count,
                      .starts = starts,
                      .slots = slots,
                      .text = (char *)(slots + slots[-1]),
                      .slot_count = slots[-1]};
}

fid_status majority_set_detail(dataset *data, const fid_value *params, const name_table *names,
                               fid_error *error) {
  const double alpha = params[MAJORITY_ALPHA].real, beta = params[MAJORITY_BETA].real;
  if (beta != 0 && beta < alpha)
    return FID_FAIL(error, FID_BAD_INPUT, "beta = %g is below alpha = %g", beta, alpha);
  const name_table none = {0}, *table = names != NULL ? names : &none;
  const size_t word = sizeof(uint64_t), count = table->count;
  majority_detail *detail =
      malloc(sizeof *detail + (count + 1 + table->slot_count) * word + table->text_size);
  if (detail == NULL)
    return out_of_memory(error);
  *detail = (majority_detail){.base.alpha = fraction_near(alpha),
                              .beta = beta != 0 ? fraction_near(beta) : 0,
                              .range_length = params[MAJORITY_LENGTH].integer,
                              .name_count = count};
  if (count > 0) {
    detail->name_starts[count] = table->slot_count;
    const name_table kept = names_of(detail);
    memcpy(kept.starts, table->starts, count * word);
    memcpy(kept.slots, table->slots, table->slot_count * word);
    memcpy(kept.text, table->text, table->text_size);
  }
  data->input.detail = detail;
  return FID_OK;
}

bool majority_find_symbol(const fid_input *input, const char *token, uint64_t *symbol) {
  const majority_detail *detail = input->detail;
  if (detail == NULL || detail->name_count == 0)
    return false;
  const name_table names = names_of(detail);
  return name_table_find(&names, token, symbol);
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
  const name_table names = names_of(detail);
  const char *token = name_table_at(&names, symbol);
  if (is_plain_word(token))
    fputs(token, out);
  else
    csv_fwrite(out, token, strlen(token));
}
