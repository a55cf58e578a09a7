/* Targets for shuffled-buckets: nearly Liang-Zhou's space at Elias-Fano's speed, on any keys. */
#include <math.h>

#include "plots/targets/readers.h"

#define LARGE .generator = "uniform", .n = 2e7, .universe = 1e15
#define SPARSE .problem = "set", .n = 1e6, .universe = 1e12
#define GENOME .problem = "set", .universe = 0x1p62
#define DEFAULT .ours = {.spec = "shuffled-buckets"}

static double redundancy_per_key(selection rows) {
  return mean_of(rows, &(measure){redundancy_of, PER_KEY, NULL});
}

static double excess(selection ours, selection all, const target *goal) {
  return redundancy_per_key(ours) - redundancy_per_key(select_matching(all, goal->theirs));
}

static reading read_excess(selection rows, const target *goal) {
  return best_setting(rows, goal, excess);
}

/* Against their settings that are no larger than ours; if there is none, against their smallest. */
static double speed_up_in_same_space(selection ours, selection all, const target *goal) {
  const selection theirs = select_matching(all, goal->theirs);
  const measure size = {redundancy_of, PER_KEY, NULL};
  const double most = fmax(most_of(ours, &size), least_of(theirs, &size));
  selection rivals = {.memory = all.memory};
  EACH (row, theirs)
    if (measure_row(&size, *row) <= most)
      PUSH(all.memory, rivals, *row);
  return speed_up_of(ours, rivals, goal);
}

static reading read_speed_up_in_same_space(selection rows, const target *goal) {
  return best_setting(rows, goal, speed_up_in_same_space);
}

/* The most by which any operation is slower on any generator than on uniform keys. */
static reading read_slow_down_on_skew(selection rows, const target *goal) {
  const selection ours = WHERE(select_matching(rows, goal->ours), .mode = "throughput");
  const group_list cases = group_by(ours, BY_DATASET | BY_OP);
  reading worst = reading_of((double)NAN);
  EACH (one, cases) {
    const result *row = one->items[0];
    const double ratio = time_of(*one, goal, row->op_label) /
                         time_of(WHERE(ours, .generator = "uniform"), goal, row->op_label);
    if (!same(row->dataset, "uniform") && isfinite(ratio) && !(ratio <= worst.value))
      worst = (reading){ratio, pool_format(rows.memory, "%s on %s", row->op_label, row->dataset)};
  }
  return worst;
}

static const target GENERATED[] = {
    {"shuffled-buckets-space",
     "shuffled-buckets: redundancy in bits per key at its default, at n = 2·10⁷",
     {LARGE},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.035,
     DEFAULT},
    {"shuffled-buckets-least-space",
     "shuffled-buckets: redundancy in bits per key at its best t, at n = 2·10⁷",
     {LARGE},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.02,
     .ours = {.structure = "shuffled-buckets"}},
    {"shuffled-buckets-rank",
     "shuffled-buckets: speed-up over elias-fano, the lesser of rank and member, at n = 2·10⁷",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     DEFAULT,
     .theirs = {.spec = "elias-fano"},
     .ops = "rank member"},
    {"shuffled-buckets-select",
     "shuffled-buckets: speed-up over liang-zhou in the same space, the lesser of select and pred",
     {LARGE},
     read_speed_up_in_same_space,
     .sense = AT_LEAST,
     .limit = 2,
     DEFAULT,
     .theirs = {.structure = "liang-zhou"},
     .ops = "select pred"},
    {"shuffled-buckets-batch",
     "shuffled-buckets: speed-up over sdsl-sd for select in batch mode",
     {LARGE},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     DEFAULT,
     .theirs = {.spec = "sdsl-sd"},
     .ops = "select",
     .mode = "batch"},
    {"shuffled-buckets-close-keys",
     "shuffled-buckets: redundancy in bits per key at U/n = 2¹⁰",
     {.generator = "uniform", .n = 1e6, .universe = 1024e6},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.2,
     DEFAULT},
    {"shuffled-buckets-skewed-space",
     "shuffled-buckets: bits per key above elias-fano, on the worst generator",
     {.problem = "set"},
     read_excess,
     .sense = AT_MOST,
     .limit = 0.5,
     DEFAULT,
     .theirs = {.spec = "elias-fano"}},
    {"shuffled-buckets-skewed-time",
     "shuffled-buckets: time over that on uniform keys, for the worst operation and generator",
     {SPARSE},
     read_slow_down_on_skew,
     .sense = AT_MOST,
     .limit = 6,
     DEFAULT,
     .across_inputs = true},
    {0}};

static const target REAL[] = {
    {"shuffled-buckets-genome-space",
     "shuffled-buckets: bits per key above gap-planes, on the 31-mers",
     {GENOME},
     read_excess,
     .sense = AT_MOST,
     .limit = 0,
     DEFAULT,
     .theirs = {.spec = "gap-planes"}},
    {"shuffled-buckets-genome-rank",
     "shuffled-buckets: speed-up over gap-planes for rank, on the 31-mers",
     {GENOME},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1.5,
     DEFAULT,
     .theirs = {.spec = "gap-planes"},
     .ops = "rank"},
    {0}};

FID_TARGETS(shuffled_buckets) = {"frontier", GENERATED};
FID_TARGETS(shuffled_buckets_real) = {"real", REAL};
