/* Targets of `partitioned`, on real and on generated keys, and of `bitvector`'s small indexes. */
#include <math.h>

#include "plots/targets/readers.h"

#define OURS .ours = {.spec = "partitioned"}
#define AGAINST_ELIAS_FANO OURS, .theirs = {.spec = "elias-fano"}
#define REAL_SET(name) .dataset = "file:data/" name

static const measure BITS_PER_KEY = {total_bits_of, PER_KEY, NULL};

static reading read_bits_per_key(selection rows, const target *goal) {
  return reading_of(mean_of(select_matching(rows, goal->ours), &BITS_PER_KEY));
}

static reading read_excess_per_key(selection rows, const target *goal) {
  return reading_of(read_bits_per_key(rows, goal).value -
                    mean_of(select_matching(rows, goal->theirs), &BITS_PER_KEY));
}

/* A mean over fewer of these would be another figure, so each must have been timed. */
static const char *const REAL_SETS[] = {"file:data/ipv4_uint32", "file:data/ipv6_uint64",
                                        "file:data/oui_uint32", "file:data/ecoli_31mers_uint64",
                                        "uniform"};

/* A set that is kept whole has a ratio of 1 by construction, so the mean over the others is shown
 * beside the figure. */
static reading read_mean_slow_down(selection rows, const target *goal) {
  const size_t count = COUNT_OF(REAL_SETS);
  double logs = 0, cut_logs = 0;
  size_t cut = 0;
  for (size_t i = 0; i < count; i++) {
    const selection input = WHERE(rows, .dataset = REAL_SETS[i]);
    const selection ours = select_matching(input, goal->ours);
    const double slow_down = -log(speed_up_of(ours, select_matching(input, goal->theirs), goal));
    logs += slow_down;
    if (WHERE(ours, .parameter = "layout=parts").count > 0) {
      cut_logs += slow_down;
      cut++;
    }
  }
  return (reading){exp(logs / (double)count),
                   cut == 0 ? "every set is kept whole"
                            : pool_format(rows.memory, "%.2f over the %zu of %zu sets that are cut",
                                          exp(cut_logs / (double)cut), cut, count)};
}

#define SIZE_TARGET(id, file, what, most)                                                          \
  {                                                                                                \
    "partitioned-" id, "partitioned's total bits per key on " what, {REAL_SET(file)},              \
        read_bits_per_key, .sense = AT_MOST, .limit = (most), OURS                                 \
  }

#define TIME_TARGET(op, most)                                                                      \
  {                                                                                                \
    "partitioned-" op,                                                                             \
        "partitioned's " op                                                                        \
        " time over elias-fano's, as the geometric mean over the real sets and uniform keys",      \
        {.problem = "set"}, read_mean_slow_down,                                                   \
        .sense = AT_MOST, .limit = (most), .across_inputs = true, AGAINST_ELIAS_FANO, .ops = (op)  \
  }

static const target ON_REAL_SETS[] = {
    SIZE_TARGET("ipv4", "ipv4_uint32", "the IPv4 range starts", 7),
    SIZE_TARGET("ipv6", "ipv6_uint64", "the IPv6 range starts", 7.5),
    SIZE_TARGET("oui", "oui_uint32", "the MAC address prefixes", 6.44),
    {"partitioned-31-mers",
     "partitioned's bits per key above elias-fano's, on the 31-mers",
     {REAL_SET("ecoli_31mers_uint64")},
     read_excess_per_key,
     .sense = AT_MOST,
     .limit = 0.1,
     AGAINST_ELIAS_FANO},
    TIME_TARGET("rank", 1.5),
    TIME_TARGET("pred", 1.5),
    TIME_TARGET("select", 4),
    {0}};

FID_TARGETS(partitioned_real) = {"real", ON_REAL_SETS};

static bool is_large(const result *row) {
  return row->n >= 1e6;
}

/* Smaller builds are too brief to time. */
static selection large_builds(selection rows, const target *goal) {
  return select_if(select_matching(rows, goal->ours), is_large);
}

static reading read_slowest_build(selection rows, const target *goal) {
  return read_build_per_key(large_builds(rows, goal), goal);
}

static reading read_build_growth(selection rows, const target *goal) {
  const measure build = {build_time_of, AS_IS, NULL};
  const selection builds = large_builds(rows, goal);
  return reading_of(mean_of(WHERE(builds, .n = 1e8), &build) /
                    mean_of(WHERE(builds, .n = 1e6), &build));
}

static reading read_index_percent(selection rows, const target *goal) {
  const selection ours = select_matching(rows, goal->ours);
  return reading_of(100 * (mean_of(ours, &(measure){total_bits_of, PER_POSITION, NULL}) - 1));
}

#define HALF_FULL .generator = "uniform", .n = 1.5e8, .universe = 3e8

static const target TARGETS[] = {
    {"partitioned-generators",
     "partitioned's bits per key above elias-fano's, on every input",
     {.problem = "set"},
     read_excess_per_key,
     .sense = AT_MOST,
     .limit = 0.1,
     AGAINST_ELIAS_FANO},
    {"partitioned-build",
     "partitioned's build time in ns per key, from n = 10⁶ up",
     {.problem = "set"},
     read_slowest_build,
     .sense = AT_MOST,
     .limit = 300,
     .ours = {.structure = "partitioned"}},
    {"partitioned-build-growth",
     "partitioned's build time per key at n = 10⁸, over that at n = 10⁶",
     {.generator = "uniform", .universe = 1e15},
     read_build_growth,
     .sense = AT_MOST,
     .limit = 1.25,
     .across_inputs = true,
     .ours = {.spec = "partitioned:layout=parts"}},
    {"bitvector-t11-space",
     "bitvector:t=11's indexes, in % of U, half full at U = 3·10⁸",
     {HALF_FULL},
     read_index_percent,
     .sense = AT_MOST,
     .limit = 0.9,
     .ours = {.spec = "bitvector:t=11"}},
    {"bitvector-t11-time",
     "bitvector:t=11's time over the default's there, the greater of rank and select",
     {HALF_FULL},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 2.5,
     .ours = {.spec = "bitvector:t=11"},
     .theirs = {.spec = "bitvector"},
     .ops = "rank select"},
    {"bitvector-t12-space",
     "bitvector:t=12's indexes there, in % of U",
     {HALF_FULL},
     read_index_percent,
     .sense = AT_MOST,
     .limit = 0.5,
     .ours = {.spec = "bitvector:t=12"}},
    {0}};

FID_TARGETS(partitioned) = {"partitioned", TARGETS};
