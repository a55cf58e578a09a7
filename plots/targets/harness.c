/* Targets for the basic structures: Elias-Fano and the plain bit vector. */
#include <math.h>

#include "plots/targets/readers.h"

#define MILLION_KEYS .n = 1e6, .universe = 1e12
#define HALF_FULL .generator = "uniform", .n = 0x1p27, .universe = 0x1p28

static reading read_clustered_penalty(selection rows, const target *goal) {
  const selection ours = select_matching(rows, goal->ours);
  return reading_of(
      speed_up_of(WHERE(ours, .dataset = "uniform"), WHERE(ours, .dataset = "clustered"), goal));
}

static reading read_index_share(selection rows, const target *goal) {
  return reading_of(100 * mean_of(select_matching(rows, goal->ours),
                                  &(measure){index_bits_of, PER_POSITION, NULL}));
}

static reading read_build_growth(selection rows, const target *goal) {
  const selection ours = select_matching(rows, goal->ours);
  const measure build = {build_time_of, AS_IS, NULL};
  return reading_of(mean_of(WHERE(ours, .n = 1e8), &build) /
                    mean_of(WHERE(ours, .n = 1e6), &build));
}

/* A query is one word, and its checked answer is not kept. */
static reading read_memory_ratio(selection rows, const target *goal) {
  const selection ours = select_matching(rows, goal->ours);
  double most = (double)NAN;
  EACH (row, ours)
    most = fmax(most, (*row)->peak_rss_bytes /
                          (8 * (*row)->n + (*row)->total_bits / 8 + 8 * (*row)->queries));
  return reading_of(most);
}

static const target TARGETS[] = {
    {"elias-fano-space",
     "elias-fano's redundancy over sdsl-sd's, at n = 10⁶, U = 10¹²",
     {.generator = "uniform", MILLION_KEYS},
     read_redundancy_ratio,
     .sense = AT_MOST,
     .limit = 1,
     .ours = {.spec = "elias-fano"},
     .theirs = {.spec = "sdsl-sd"}},
    {"elias-fano-speed",
     "elias-fano's speed-up over sdsl-sd there, the lesser of rank and select",
     {.generator = "uniform", MILLION_KEYS},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 2,
     .ours = {.spec = "elias-fano"},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank select"},
    {"elias-fano-clustered",
     "elias-fano's rank time on clustered keys over that on uniform keys",
     {MILLION_KEYS},
     read_clustered_penalty,
     .sense = AT_MOST,
     .limit = 4,
     .ours = {.spec = "elias-fano"},
     .ops = "rank",
     .across_inputs = true},
    {"bitvector-space",
     "bitvector's indexes, in % of U, half full at U = 2²⁸",
     {HALF_FULL},
     read_index_share,
     .sense = AT_MOST,
     .limit = 3.6,
     .ours = {.spec = "bitvector"}},
    {"bitvector-rank",
     "bitvector's speed-up over sdsl-plain:rank=v5 there, for rank",
     {HALF_FULL},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     .ours = {.spec = "bitvector"},
     .theirs = {.structure = "sdsl-plain", .parameter = "rank=v5"},
     .ops = "rank"},
    {"bitvector-select",
     "bitvector's speed-up over sdsl-plain:rank=v5 there, for select",
     {HALF_FULL},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1.5,
     .ours = {.spec = "bitvector"},
     .theirs = {.structure = "sdsl-plain", .parameter = "rank=v5"},
     .ops = "select"},
    {"large-memory",
     "Peak memory over that of the keys, elias-fano and the queries, at n = 10⁸",
     {.generator = "uniform", .n = 1e8},
     read_memory_ratio,
     .sense = AT_MOST,
     .limit = 1.25,
     .ours = {.spec = "elias-fano"}},
    {"large-build",
     "elias-fano's build time per key at n = 10⁸ over that at n = 10⁶",
     {.generator = "uniform"},
     read_build_growth,
     .sense = AT_MOST,
     .limit = 2,
     .ours = {.spec = "elias-fano"},
     .across_inputs = true},
    {0}};

FID_TARGETS(harness) = {"harness", TARGETS};
