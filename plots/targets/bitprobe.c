/* Targets for the bit-probe schemes. */
#include <math.h>

#include "plots/claims/bitprobe.h"
#include "plots/targets/readers.h"

#define TOLERANCE 0.03
#define WORD_ROUNDING 63 /* storage is counted in whole words */

static double pair_constant_of(const result *row) {
  return (storage_of(row) - WORD_ROUNDING) / pow(row->universe, 0.4);
}

static reading read_pair_constant(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){pair_constant_of, AS_IS, NULL}));
}

static reading read_bits_read(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){share_of_allowance, AS_IS, NULL}));
}

static reading read_exponent_gap(selection rows, const target *goal) {
  const growth_list growths = growths_of(select_matching(rows, goal->ours));
  reading widest = reading_of((double)NAN);
  EACH (next, growths)
    if (!(fabs(next->line.slope - next->predicted) <= widest.value))
      widest = (reading){fabs(next->line.slope - next->predicted), next->sizes.items[0].row->spec};
  return widest;
}

static const target TARGETS[] = {{"bitprobe-allowance",
                                  "The most bits read by any query, over the theorem's number",
                                  {.problem = "set"},
                                  read_bits_read,
                                  .sense = AT_MOST,
                                  .limit = 1,
                                  .across_inputs = true},
                                 {"bitprobe-pair-size",
                                  "The pair scheme's storage at t = 3, less the 63 bits that "
                                  "rounding to a word may add, over U^(2/5)",
                                  {.problem = "set"},
                                  read_pair_constant,
                                  .sense = AT_MOST,
                                  .limit = 7,
                                  .ours = {.structure = "bitprobe-pair", .parameter = "t=3"}},
                                 {"bitprobe-exponents",
                                  "The widest gap between a fitted exponent of U and the theorem's",
                                  {.problem = "set"},
                                  read_exponent_gap,
                                  .sense = AT_MOST,
                                  .limit = TOLERANCE,
                                  .across_inputs = true},
                                 {"bitprobe-parallel-exponents",
                                  "The same for Theorem 4.4.3's scheme alone",
                                  {.problem = "set"},
                                  read_exponent_gap,
                                  .sense = AT_MOST,
                                  .limit = 0.02,
                                  .across_inputs = true,
                                  .ours = {.parameter = "scheme=parallel"}},
                                 {0}};

FID_TARGETS(bitprobe) = {"bitprobe", TARGETS};
