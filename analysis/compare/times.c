#include "analysis/compare/times.h"

#include <math.h>

#include "analysis/rows/select.h"
#include "analysis/rows/ties.h"
#include "common/statistics.h"

enum { FEWEST_CONTROLS = 3, FEWEST_FOR_SCATTER = 5, FEWEST_POOLED = 4 };

/* A spread is half the range of a few samples in one process, which understates the noise between
 * runs. */
static const double SPREAD_FACTOR = 2;
/* Four standard deviations, in median absolute deviations: a sweep has hundreds of rows. */
static const double SCATTER_FACTOR = 6;
/* What slows one structure slows another by more or by less, so this much of it counts as noise. */
static const double UNSHARED_DRIFT = 0.5;

typedef LIST(double) number_list;
typedef LIST(time_change *) change_group;
typedef LIST(change_group) change_groups;

bool times_compare(pair rows) {
  return status_is_ok(rows.before->status) && status_is_ok(rows.after->status) &&
         rows.before->ns_per_query > 0 && rows.after->ns_per_query > 0 &&
         same(rows.before->machine, rows.after->machine);
}

static double median_or(number_list numbers, size_t fewest, double otherwise) {
  return numbers.count >= fewest ? median_of(numbers.items, numbers.count) : otherwise;
}

static change_groups group_changes(pool *memory, change_list changes, unsigned fields) {
  string_list keys = {0};
  change_groups groups = {0};
  EACH (next, changes) {
    const size_t group =
        string_intern(memory, &keys, group_key(memory, next->rows.after, fields, NULL));
    if (group >= groups.count)
      PUSH(memory, groups, (change_group){0});
    PUSH(memory, groups.items[group], next);
  }
  return groups;
}

/* `one` and `other` are logarithms, and both must be beyond the margin on the same side. */
static int direction_of(double one, double other, double margin) {
  return (fmin(one, other) > margin) - (fmax(one, other) < -margin);
}

/* ---- Rows without samples ---- */

/* Baselines are other projects' code, so the median change in their times is the machine's. */
static double machine_drift(pool *memory, change_list changes) {
  number_list ratios = {0};
  EACH (next, changes)
    if (same(next->rows.after->kind, "baseline"))
      PUSH(memory, ratios, next->measured);
  return median_or(ratios, FEWEST_CONTROLS, 1);
}

/* A change in the code moves the rows of one structure, operation and mode together, so how far
 * they move apart is noise. It shows even where a single repetition leaves no spread. */
static double scatter_between_runs(pool *memory, change_list changes) {
  const change_groups families = group_changes(memory, changes, BY_STRUCTURE | BY_OP | BY_MODE);
  number_list deviations = {0};
  EACH (family, families) {
    number_list logs = {0};
    EACH (next, *family)
      PUSH(memory, logs, log((*next)->measured));
    const double centre = median_or(logs, FEWEST_FOR_SCATTER, (double)NAN);
    EACH (one, logs)
      if (!isnan(centre))
        PUSH(memory, deviations, fabs(*one - centre));
  }
  return expm1(SCATTER_FACTOR * median_or(deviations, 1, 0));
}

/* The distance, as a logarithm, from a ratio to the end of its interval that is nearer to 1. */
static double margin_towards_one(interval ratio) {
  return ratio.centre > 1 ? log(ratio.centre / ratio.low) : log(ratio.high / ratio.centre);
}

static void judge_by_rows(time_change *own, double drift, double scatter, double tolerance) {
  const result *before = own->rows.before, *after = own->rows.after;
  double noise = expm1(margin_towards_one(interval_ratio(
      row_interval(after, COLUMN_ns_per_query), row_interval(before, COLUMN_ns_per_query))));
  if (isnan(noise))
    noise = SPREAD_FACTOR * (fmax(before->ns_spread / before->ns_per_query, 0) +
                             fmax(after->ns_spread / after->ns_per_query, 0));
  own->noise = fmax(noise, scatter);
  own->drift = drift;
  own->direction =
      direction_of(log(own->measured), log(own->measured / drift), log1p(tolerance + own->noise));
}

/* ---- Rows with samples ---- */

/* The median of each round; nothing unless there are enough for an interval. */
static sample_list by_round(pool *memory, sample_list samples) {
  sample_list rounds = {0};
  for (size_t first = 0, end = 0; first < samples.count; first = end) {
    number_list times = {0};
    do
      PUSH(memory, times, samples.items[end++].ns);
    while (end < samples.count && samples.items[end].round == samples.items[first].round);
    const timed_sample round = {.ns = median_of(times.items, times.count),
                                .baseline_ns = samples.items[first].baseline_ns};
    if (!(round.ns > 0))
      return (sample_list){0};
    PUSH(memory, rounds, round);
  }
  return rounds.count >= FEWEST_FOR_INTERVAL ? rounds : (sample_list){0};
}

static sample_list side_of(const time_change *of, bool after) {
  return after ? of->after : of->before;
}

/* Own time over the references' geometric mean, round by round. */
static interval relative_time(pool *memory, const time_change *own, change_group references,
                              bool after) {
  size_t rounds = side_of(own, after).count;
  EACH (other, references)
    rounds = side_of(*other, after).count < rounds ? side_of(*other, after).count : rounds;
  double *ratios = pool_alloc(memory, rounds, sizeof *ratios);
  for (size_t round = 0; round < rounds; round++) {
    ratios[round] = side_of(own, after).items[round].ns;
    EACH (other, references)
      ratios[round] /= pow(side_of(*other, after).items[round].ns, 1 / (double)references.count);
  }
  return interval_widened(median_interval(ratios, rounds), references.count > 0 ? 2 : 1);
}

/* Interference only adds time, so the fastest quarter of the rounds is what two runs have most in
 * common. Returns the logarithm of their geometric mean. */
static double fastest_quarter(pool *memory, sample_list rounds) {
  number_list logs = {0};
  EACH (round, rounds)
    PUSH(memory, logs, log(round->ns));
  median_of(logs.items, logs.count);
  const size_t count = (logs.count + 3) / 4;
  double sum = 0;
  for (size_t i = 0; i < count; i++)
    sum += logs.items[i];
  return sum / (double)count;
}

/* The --baseline of both runs, if they have one, and otherwise any other project's structure. */
static bool is_control(const time_change *candidate, const time_change *own) {
  const char *baseline = own->rows.after->baseline;
  return baseline[0] != '\0' && same(baseline, own->rows.before->baseline)
             ? same(candidate->rows.after->spec, baseline)
             : same(candidate->rows.after->kind, "baseline");
}

/* Nothing unless the baseline was timed in every one of the rounds. */
static sample_list baseline_beside(pool *memory, sample_list rounds) {
  sample_list beside = {0};
  for (size_t round = 0; round < rounds.count; round++) {
    const timed_sample next = {.ns = rounds.items[round].baseline_ns};
    if (!(next.ns > 0))
      return (sample_list){0};
    PUSH(memory, beside, next);
  }
  return beside;
}

static double median_time(pool *memory, sample_list rounds) {
  number_list times = {0};
  EACH (round, rounds)
    PUSH(memory, times, round->ns);
  return median_of(times.items, times.count);
}

/* The --baseline of both runs as it was timed beside this row, or NULL. Its own row will not do:
 * after --retry, a resumption or a merge, that comes from another moment or machine. */
static time_change *paired_baseline(pool *memory, const time_change *own) {
  const result *row = own->rows.after;
  const sample_list before = baseline_beside(memory, own->before);
  const sample_list after = baseline_beside(memory, own->after);
  if (before.count == 0 || after.count == 0 || same(row->baseline, row->spec) ||
      !same(row->baseline, own->rows.before->baseline))
    return NULL;
  result *named = pool_alloc(memory, 1, sizeof *named);
  *named = *row;
  named->spec = row->baseline;
  time_change *paired = pool_alloc(memory, 1, sizeof *paired);
  *paired = (time_change){.rows = {named, named},
                          .before = before,
                          .after = after,
                          .measured = median_time(memory, after) / median_time(memory, before),
                          .fast_measured =
                              fastest_quarter(memory, after) - fastest_quarter(memory, before)};
  return paired;
}

/* Of the other structures on the same input, those that show what the machine did. */
static change_group references_of(pool *memory, time_change *own, change_group rivals) {
  change_group controls = {0}, others = {0};
  time_change *paired = paired_baseline(memory, own);
  if (paired != NULL) {
    PUSH(memory, controls, paired);
    own->trusted = true;
    return controls;
  }
  EACH (rival, rivals) {
    if ((*rival)->after.count == 0 || same((*rival)->rows.after->kind, "reference") ||
        same((*rival)->rows.after->structure, own->rows.after->structure))
      continue;
    PUSH(memory, others, *rival);
    if (is_control(*rival, own))
      PUSH(memory, controls, *rival);
  }
  own->trusted = controls.count > 0 && !is_control(own, own);
  return own->trusted ? controls : others;
}

/* Rivals that are not baselines may have changed themselves, so against them a change must also
 * stand out as measured. */
static void judge_by_rounds(pool *memory, time_change *own, change_group rivals, double tolerance) {
  const change_group references = references_of(memory, own, rivals);
  const interval change = interval_ratio(relative_time(memory, own, references, true),
                                         relative_time(memory, own, references, false));
  double drift = 0;
  own->fast_change = own->fast_measured;
  EACH (other, references) {
    drift += log((*other)->measured) / (double)references.count;
    own->fast_change -= (*other)->fast_measured / (double)references.count;
  }
  own->against = references.count == 0   ? NULL
                 : references.count == 1 ? references.items[0]->rows.after->spec
                 : own->trusted          ? "the baselines"
                                         : "the others";
  own->change = change.centre;
  own->drift = exp(drift);
  const double margin = margin_towards_one(change) + UNSHARED_DRIFT * fabs(drift);
  own->noise = expm1(margin);
  own->direction = direction_of(log(own->change), log(own->trusted ? own->change : own->measured),
                                log1p(tolerance) + margin);
}

static time_change open_change(pool *memory, pair rows, const sample_table samples[2]) {
  const double measured = rows.after->ns_per_query / rows.before->ns_per_query;
  time_change next = {.rows = rows,
                      .measured = measured,
                      .change = measured,
                      .fast_measured = (double)NAN,
                      .fast_change = (double)NAN};
  const sample_list before = by_round(memory, samples_of(&samples[0], rows.before));
  const sample_list after = by_round(memory, samples_of(&samples[1], rows.after));
  if (before.count > 0 && after.count > 0) {
    next.before = before;
    next.after = after;
    next.fast_measured = fastest_quarter(memory, after) - fastest_quarter(memory, before);
  }
  return next;
}

change_list judge_times(pool *memory, pair_list pairs, const sample_table samples[2],
                        double tolerance) {
  change_list changes = {0};
  EACH (rows, pairs)
    if (times_compare(*rows))
      PUSH(memory, changes, open_change(memory, *rows, samples));
  const double drift = machine_drift(memory, changes);
  const double scatter = scatter_between_runs(memory, changes);
  const change_groups inputs =
      group_changes(memory, changes, BY_INPUT | BY_SEED | BY_OP | BY_MODE | BY_MACHINE);
  EACH (rivals, inputs)
    EACH (own, *rivals) {
      if ((*own)->after.count > 0)
        judge_by_rounds(memory, *own, *rivals, tolerance);
      else
        judge_by_rows(*own, drift, scatter, tolerance);
    }
  return changes;
}

/* ---- Several rows together ---- */

/* False if one of the rows has been reported by itself. Rows without a reference are left out,
 * since the machine's part in them is unknown and does not average away. */
static bool pool_group(change_group group, double tolerance, pooled_change *pooled) {
  double change = 0, cautious = 0, drift = 0;
  *pooled = (pooled_change){.first = group.items[0]};
  EACH (next, group) {
    if ((*next)->direction != 0)
      return false;
    if ((*next)->against == NULL)
      continue;
    pooled->count++;
    change += (*next)->fast_change;
    drift += (*next)->fast_measured - (*next)->fast_change;
    cautious += (*next)->trusted ? (*next)->fast_change : (*next)->fast_measured;
  }
  if (pooled->count < FEWEST_POOLED)
    return true;
  const double count = (double)pooled->count, margin = RUN_NOISE * sqrt(2 / count);
  pooled->change = exp(change / count);
  pooled->direction = direction_of(change / count, cautious / count, log1p(tolerance) + margin);
  const double unshared = UNSHARED_DRIFT * fmax(pooled->direction * drift / count, 0);
  pooled->noise = expm1(margin + unshared);
  pooled->doubtful = fabs(change / count) <= log1p(tolerance) + margin + unshared;
  return true;
}

pooled_list pool_times(pool *memory, change_list changes, double tolerance) {
  pooled_list found = {0};
  const change_groups settings = group_changes(memory, changes, BY_SETTING);
  EACH (setting, settings) {
    pooled_change pooled;
    if (pool_group(*setting, tolerance, &pooled) && pooled.direction != 0) {
      PUSH(memory, found, pooled);
      continue;
    }
    string_list ops = {0};
    EACH (row, *setting)
      string_intern(memory, &ops, (*row)->rows.after->op_label);
    EACH (op, ops) {
      change_group group = {0};
      EACH (row, *setting)
        if (same((*row)->rows.after->op_label, *op))
          PUSH(memory, group, *row);
      if (group.count > 0 && pool_group(group, tolerance, &pooled) && pooled.direction != 0) {
        pooled.one_operation = true;
        PUSH(memory, found, pooled);
      }
    }
  }
  return found;
}
