/* Targets along the whole space-time frontier, against sdsl-sd. */
#include <math.h>

#include "plots/figures/gallery.h"
#include "plots/targets/readers.h"

#define SMALL .generator = "uniform", .n = 1e6, .universe = 1e12
#define LARGE .generator = "uniform", .n = 2e7, .universe = 1e15

#define AGAINST_SD(name, most_bits, operations, timing)                                            \
  .ours = {.structure = name}, .theirs = {.spec = "sdsl-sd"}, .budget = most_bits,                 \
  .ops = operations, .mode = timing

static bool has_point(const result *row) {
  return !isnan(row->redundancy_bits) && !isnan(row->ns_per_query) &&
         (same(row->op_label, "rank") || same(row->op_label, "select"));
}

/* A sweep of one structure beside a baseline does not try for the whole front. */
static bool is_contest(selection rows) {
  return WHERE(rows, .kind = "baseline").count > 0 &&
         group_by(WHERE(rows, .kind = "structure"), BY_STRUCTURE).count >= 3 &&
         WHERE(rows, .structure = "gap-planes").count > 0;
}

static reading read_baselines_on_front(selection rows, const target *goal) {
  pool *memory = rows.memory;
  const group_list views =
      group_by(select_if(select_matching(rows, goal->ours), has_point), BY_INPUT | BY_OP);
  string_list left = {0}, inputs = {0};
  EACH (view, views) {
    if (!is_contest(*view))
      continue;
    const char *input = input_title(memory, view->items[0], NULL);
    const selection theirs =
        WHERE(pareto_front(*view, &(measure){nanoseconds_of, AS_IS, NULL}), .kind = "baseline");
    string_intern(memory, &inputs, input);
    EACH (row, theirs)
      PUSH(memory, left,
           pool_format(memory, "%s for %s on %s", (*row)->spec, (*row)->op_label, input));
  }
  const double count = inputs.count > 0 ? (double)left.count : (double)NAN;
  PUSH(memory, left, pool_format(memory, "%zu inputs checked", inputs.count));
  return (reading){count, string_join(memory, &left, "; ")};
}

static bool is_avx2(const result *row) {
  return same(row->isa, "avx2");
}

static reading read_speed_up_with_avx2(selection rows, const target *goal) {
  return read_speed_up(select_if(rows, is_avx2), goal);
}

static double neighbours_over_rank(selection ours, selection all, const target *goal) {
  (void)all;
  return fmax(time_of(ours, goal, "pred"), time_of(ours, goal, "succ")) /
         time_of(ours, goal, "rank");
}

static reading read_neighbours_over_rank(selection rows, const target *goal) {
  return best_setting(rows, goal, neighbours_over_rank);
}

static const target TARGETS[] = {
    {"frontier-elias-fano-small",
     "elias-fano within 1 bit per key: speed-up over sdsl-sd, the lesser of rank and select, at n "
     "= "
     "10⁶",
     {SMALL},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 2.5,
     AGAINST_SD("elias-fano", 1, "rank select", NULL)},
    {"frontier-elias-fano-large",
     "elias-fano within 1 bit per key: speed-up, the lesser of rank and select, at n = 2·10⁷",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 2.5,
     AGAINST_SD("elias-fano", 1, "rank select", NULL)},
    {"frontier-elias-fano-batch",
     "elias-fano within 1 bit per key: speed-up in batch mode, the lesser of rank and select",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 5,
     AGAINST_SD("elias-fano", 1, "rank select", "batch")},
    {"frontier-gap-planes-select-small",
     "gap-planes within 0.30 bits per key: speed-up over sdsl-sd for select, at n = 10⁶",
     {SMALL},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1.5,
     AGAINST_SD("gap-planes", 0.3, "select", NULL)},
    {"frontier-gap-planes-select-large",
     "gap-planes within 0.30 bits per key: speed-up for select, at n = 2·10⁷",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1.5,
     AGAINST_SD("gap-planes", 0.3, "select", NULL)},
    {"frontier-gap-planes-rank-small",
     "gap-planes within 0.30 bits per key: speed-up for rank, at n = 10⁶",
     {SMALL},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     AGAINST_SD("gap-planes", 0.3, "rank", NULL)},
    {"frontier-gap-planes-rank-large",
     "gap-planes within 0.30 bits per key: speed-up for rank, at n = 2·10⁷",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     AGAINST_SD("gap-planes", 0.3, "rank", NULL)},
    {"frontier-gap-planes-batch",
     "gap-planes within 0.30 bits per key: speed-up in batch mode, the lesser of rank and select",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 2.5,
     AGAINST_SD("gap-planes", 0.3, "rank select", "batch")},
    {"frontier-gap-planes-neighbours",
     "gap-planes: time of pred or succ over that of rank, on uniform keys",
     {.generator = "uniform"},
     read_neighbours_over_rank,
     .sense = AT_MOST,
     .limit = 1.3,
     .ours = {.spec = "gap-planes"}},
    {"frontier-elias-fano-avx2",
     "elias-fano with AVX2: speed-up over sdsl-sd for rank, at n = 10⁶",
     {SMALL},
     read_speed_up_with_avx2,
     .sense = AT_LEAST,
     .limit = 3.5,
     AGAINST_SD("elias-fano", 1, "rank", NULL)},
    {"frontier-gap-planes-avx2-small",
     "gap-planes with AVX2: speed-up over sdsl-sd for rank, at n = 10⁶",
     {SMALL},
     read_speed_up_with_avx2,
     .sense = AT_LEAST,
     .limit = 1.3,
     AGAINST_SD("gap-planes", 0.3, "rank", NULL)},
    {"frontier-gap-planes-avx2-large",
     "gap-planes with AVX2: speed-up over sdsl-sd for rank, at n = 2·10⁷",
     {LARGE},
     read_speed_up_with_avx2,
     .sense = AT_LEAST,
     .limit = 1.3,
     AGAINST_SD("gap-planes", 0.3, "rank", NULL)},
    {"frontier-shuffled-buckets-avx2-large",
     "shuffled-buckets with AVX2: speed-up over sdsl-sd for rank, at n = 2·10⁷",
     {LARGE},
     read_speed_up_with_avx2,
     .sense = AT_LEAST,
     .limit = 1,
     AGAINST_SD("shuffled-buckets", 0.035, "rank", NULL)},
    {"frontier-liang-zhou",
     "liang-zhou within 0.08 bits per key: time over sdsl-sd's, the greater of rank and select",
     {LARGE},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 4,
     AGAINST_SD("liang-zhou", 0.08, "rank select", NULL)},
    {"frontier-liang-zhou-batch",
     "liang-zhou within 0.08 bits per key: time over sdsl-sd's in batch mode",
     {LARGE},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 2,
     AGAINST_SD("liang-zhou", 0.08, "rank select", "batch")},
    {"frontier-no-baseline",
     "sdsl points left on the Pareto front of rank or select, where gap-planes and two more of "
     "ours ran",
     {.problem = "set"},
     read_baselines_on_front,
     .sense = AT_MOST,
     .limit = 0,
     .ours = {.mode = "throughput"},
     .across_inputs = true},
    {0}};

FID_TARGETS(frontier) = {"frontier", TARGETS};
