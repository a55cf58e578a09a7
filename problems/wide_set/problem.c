#include <math.h>
#include <stdlib.h>

#include "problems/set/set.h"
#include "problems/wide_set/wide_set.h"

static unsigned word_bits(const fid_input *input) {
  return fid_wide_keys_of(input).width;
}

/* log2 C(2^w, n). From w = 128, n is so far below 2^w that this is n w - log2 n!. */
static double bound_bits(const fid_input *input) {
  const unsigned w = word_bits(input);
  if (w <= 64)
    return log2_binomial((fid_u128)1 << w, input->n);
  return (double)((long double)input->n * w - lgammal((long double)input->n + 1) / logl(2));
}

static fid_status parse_query(const oracle *truth, const char *text, uint64_t *args,
                              fid_error *error) {
  const wide_detail *detail = truth->input->detail;
  spelt_key spelt;
  FID_TRY(notation_parse(detail->notation, text, (unsigned)detail->width, &spelt, error));
  if (detail->notation == NOTATION_KMERS && spelt.bits != 2 * detail->kmer_length)
    return FID_FAIL(error, FID_BAD_INPUT, "the query has %u bases, and the keys have %u",
                    spelt.bits / 2, detail->kmer_length);
  memcpy(args, spelt.key.limbs, sizeof spelt.key.limbs);
  return FID_OK;
}

#define OP(op, swept)                                                                              \
  {                                                                                                \
    .name = #op, .arity = FID_WIDE_LIMBS, .usage = "x", .by_default = (swept),                     \
    .answer = wide_##op, .draw = wide_draw_##op, .edges = wide_edges, .parse_whole = parse_query   \
  }

static const problem_op ops[] = {OP(rank, true), OP(member, false), {0}};

static const problem_size check_sizes[] = {{33, 0}, {1025, 0}, {9001, 0}, {0, 0}};

FID_PROBLEM(wide_set) = {
    .name = "wide-set",
    .summary = "n distinct keys of w = 16, 32, 64, 128 or 256 bits",
    .units = {.counts_keys = true, .implies_universe = true},
    .ops = ops,
    .bound_bits = bound_bits,
    .draws_aimed = true,
    .default_dataset = "uniform",
    .default_n = "1e6",
    .default_universe = WIDE_NO_UNIVERSE,
    .word_bits = word_bits,
    .file_options = wide_file_options,
    .read = wide_read,
    .write = wide_write,
    .small_inputs = wide_small_inputs,
    .check_sizes = check_sizes,
};
