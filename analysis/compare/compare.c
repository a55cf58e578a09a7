#include "analysis/compare/compare.h"

#include <math.h>

#include "analysis/compare/counts.h"
#include "analysis/compare/times.h"
#include "analysis/rows/measure.h"
#include "analysis/tables/grid.h"
#include "common/statistics.h"

typedef struct comparison {
  const char *directories[2];
  const compare_options *options;
  FILE *out;
  compare_summary *summary;
} comparison;

typedef struct findings {
  pool *memory;
  const compare_options *options;
  compare_summary *summary;
  grid changes;
  bool several_isas;
  size_t untimed;
  count_kind_list counts; /* compared in place of times, if there are any */
  bool *counted;          /* for each of those, whether a row had it before */
  double common_sample;   /* the smallest of the samples that differ; NaN if none do */
} findings;

static void say(const findings *found, const char *notice) {
  notices_print(found->memory, &(string_list){&notice, 1, 1}, found->options->notices);
}

static const char *setting_of(const findings *found, pair rows) {
  const result *row = rows.after;
  if (!same(rows.before->isa, row->isa) && rows.before->isa[0] != '\0' && row->isa[0] != '\0')
    return pool_format(found->memory, "%s [%s to %s]", row->spec, rows.before->isa, row->isa);
  return found->several_isas ? pool_format(found->memory, "%s [%s]", row->spec, row->isa)
                             : row->spec;
}

static void begin_line(findings *found, pair rows, const char *what) {
  grid_text(&found->changes, setting_of(found, rows));
  grid_text(&found->changes, input_title(found->memory, rows.after, NULL));
  grid_text(&found->changes, what);
}

static const char *per_query(pool *memory, const result *row, const char *what) {
  return pool_format(
      memory, "%s %s%s: %s", row->op_label, row->mode_label,
      row_is_usual(row, COLUMN_pages) ? "" : pool_format(memory, ", %s pages", row->pages), what);
}

/* `direction` is above 0 for a regression and below 0 for an improvement. */
static void end_line(findings *found, int direction, const char *worse, const char *better,
                     const char *neither) {
  found->summary->regressions += direction > 0;
  found->summary->improvements += direction < 0;
  grid_text(&found->changes, direction > 0 ? worse : direction < 0 ? better : neither);
}

/* `change` and `noise` are fractions. */
static void put_amounts(findings *found, double before, double after, double change, double noise) {
  grid_number(&found->changes, before);
  grid_number(&found->changes, after);
  grid_text(&found->changes,
            isfinite(change) ? pool_format(found->memory, "%+.1f%%", 100 * change) : "");
  grid_text(&found->changes,
            isnan(noise) ? "" : pool_format(found->memory, "±%.1f%%", 100 * noise));
}

static void compare_status(findings *found, pair rows) {
  const bool was_ok = status_is_ok(rows.before->status), is_ok = status_is_ok(rows.after->status);
  const int direction =
      was_ok != is_ok ? was_ok - is_ok : result_failed(rows.after) - result_failed(rows.before);
  if (direction == 0 && !found->options->all && !result_failed(rows.after))
    return;
  begin_line(found, rows, per_query(found->memory, rows.after, "status"));
  grid_text(&found->changes, rows.before->status);
  grid_text(&found->changes, rows.after->status);
  grid_text(&found->changes, "");
  grid_text(&found->changes, "");
  end_line(found, direction, "BROKEN", "mended", "same");
}

static void put_time(findings *found, const time_change *time) {
  if (time->direction == 0 && !found->options->all)
    return;
  const result *before = time->rows.before, *after = time->rows.after;
  begin_line(found, time->rows,
             per_query(found->memory, after,
                       time->against != NULL
                           ? pool_format(found->memory, "ns, against %s", time->against)
                           : "ns"));
  put_amounts(found, before->ns_per_query, after->ns_per_query, time->change - 1, time->noise);
  end_line(found, time->direction, "SLOWER", "faster", isnan(after->ns_low) ? "same" : "tie");
}

static void put_pooled(findings *found, const pooled_change *pooled) {
  const pair rows = pooled->first->rows;
  grid_text(&found->changes, setting_of(found, rows));
  grid_text(&found->changes, pool_format(found->memory, "%zu rows together", pooled->count));
  grid_text(&found->changes,
            pool_format(found->memory, "%s: ns in the fastest rounds",
                        pooled->one_operation ? rows.after->op_label : "all operations"));
  put_amounts(found, (double)NAN, (double)NAN, pooled->change - 1, pooled->noise);
  end_line(found, pooled->doubtful ? 0 : pooled->direction, "SLOWER", "faster", "cannot tell");
}

static void compare_space(findings *found, pair rows) {
  const double before = rows.before->redundancy_bits, after = rows.after->redundancy_bits;
  const double allowed = found->options->space_tolerance * fabs(before);
  const int direction = (after - before > allowed) - (before - after > allowed);
  if (isnan(before) || isnan(after) || (direction == 0 && !found->options->all))
    return;
  const unit per = space_unit(only_row(found->memory, &rows.after));
  const double units = unit_count(per, rows.after);
  begin_line(found, rows, pool_format(found->memory, "redundancy, %s", unit_name(per, rows.after)));
  put_amounts(found, before / units, after / units, (after - before) / fabs(before), (double)NAN);
  end_line(found, direction, "LARGER", "smaller", "same");
}

static void compare_counts(findings *found, pair rows) {
  EACH (kind, found->counts) {
    const count_change count = judge_count(rows, *kind, found->options->count_tolerance);
    found->counted[kind - found->counts.items] |= !isnan(count.before);
    if (isnan(count.before) || (count.direction == 0 && !count.doubtful && !found->options->all))
      continue;
    begin_line(found, rows, per_query(found->memory, rows.after, (*kind)->name));
    put_amounts(found, count.before, count.after, count.after / count.before - 1, (double)NAN);
    const char *worse = isnan(count.after) ? "MISSING" : count.doubtful ? "CANNOT TELL" : "MORE";
    end_line(found, count.direction, worse, "fewer", count.doubtful ? "cannot tell" : "same");
    if (count.doubtful)
      found->common_sample =
          fmin(found->common_sample, fmin(row_number(rows.before, (*kind)->sample),
                                          row_number(rows.after, (*kind)->sample)));
  }
}

static void note_drift(const findings *found, const run *after, change_list times) {
  double *drifts = pool_alloc(found->memory, times.count, sizeof *drifts);
  bool trusted = false;
  for (size_t i = 0; i < times.count; i++) {
    drifts[i] = times.items[i].drift;
    trusted |= times.items[i].trusted || times.items[i].against == NULL;
  }
  const double change = median_of(drifts, times.count) - 1;
  if (!(fabs(change) > found->options->time_tolerance / 2))
    return;
  say(found,
      pool_format(
          found->memory,
          trusted ? "%s: the baselines' times changed by %+.1f%%, which is put down to the machine"
                  : "%s: the times changed by %+.1f%% together, which is put down to the "
                    "machine; to tell that from a change in shared code, run both with --baseline",
          after->directory, 100 * change));
}

static void compare_two(findings *found, run *before, run *after) {
  const pair_list pairs = match_rows(before, after);
  found->summary->only_before += before->rows.count - pairs.count;
  found->summary->only_after += after->rows.count - pairs.count;
  found->several_isas =
      group_by(before->rows, BY_ISA).count > 1 || group_by(after->rows, BY_ISA).count > 1;
  const sample_table samples[2] = {samples_load(before), samples_load(after)};
  notices_print(found->memory, &before->notices, found->options->notices);
  notices_print(found->memory, &after->notices, found->options->notices);
  const double tolerance = found->options->time_tolerance;
  const bool by_counts = found->counts.count > 0;
  const change_list times =
      judge_times(found->memory, by_counts ? (pair_list){0} : pairs, samples, tolerance);
  const time_change *next_time = times.items;
  string_list sized = {0};
  found->summary->compared += pairs.count;
  note_drift(found, after, times);
  EACH (rows, pairs) {
    if (!status_is_ok(rows->before->status) || !status_is_ok(rows->after->status)) {
      compare_status(found, *rows);
      continue;
    }
    const size_t builds = sized.count;
    if (string_intern(
            found->memory, &sized,
            group_key(found->memory, rows->after, BY_INPUT | BY_SETTING | BY_SEED, NULL)) == builds)
      compare_space(found, *rows);
    if (by_counts)
      compare_counts(found, *rows);
    else if (times_compare(*rows))
      put_time(found, next_time++);
    else
      found->untimed += rows->before->ns_per_query > 0 && rows->after->ns_per_query > 0;
  }
  const pooled_list together = pool_times(found->memory, times, tolerance);
  EACH (pooled, together)
    put_pooled(found, pooled);
}

static void compare_all(findings *found, run_list before, run_list after) {
  size_t after_rows = 0, after_rows_seen = 0;
  EACH (later, after)
    after_rows += later->rows.count;
  EACH (earlier, before) {
    run *partner = NULL;
    EACH (later, after)
      if (same(earlier->name, later->name) || before.count + after.count == 2)
        partner = later;
    if (partner == NULL) {
      found->summary->only_before += earlier->rows.count;
      continue;
    }
    compare_two(found, earlier, partner);
    after_rows_seen += partner->rows.count;
  }
  found->summary->only_after += after_rows - after_rows_seen;
}

static void print_summary(const compare_summary *summary, FILE *out) {
  fprintf(out, "Rows compared: %zu. Regressions: %zu. Improvements: %zu.", summary->compared,
          summary->regressions, summary->improvements);
  if (summary->only_before + summary->only_after > 0)
    fprintf(out, " Only in the first run: %zu. Only in the second: %zu.", summary->only_before,
            summary->only_after);
  fputc('\n', out);
}

static fid_status compare(pool *memory, const void *context, fid_error *error) {
  const comparison *job = context;
  const compare_options *options = job->options;
  grid_form *form;
  FID_TRY(grid_form_find(options->format, &form, error));
  if (!(options->time_tolerance >= 0 && options->space_tolerance >= 0 &&
        options->count_tolerance >= 0))
    return FID_FAIL(error, FID_BAD_INPUT, "a tolerance cannot be negative");
  run_list runs[2];
  for (size_t side = 0; side < 2; side++)
    FID_TRY(runs_load(memory, job->directories[side], options->mix_machines, &runs[side], error));
  findings found = {memory, options, job->summary,
                    grid_new(memory, "changes", "Changes between two runs",
                             "Setting|Input|Quantity|Before|After|Change|Noise|Verdict"),
                    .common_sample = (double)NAN};
  if (options->by != NULL)
    FID_TRY(count_kinds_parse(memory, options->by, &found.counts, error));
  found.counted = pool_alloc(memory, found.counts.count, sizeof *found.counted);
  compare_all(&found, runs[0], runs[1]);
  if (job->summary->compared == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.400s and %.400s have no case in common: structure, input, seed, operation, "
                    "mode, workload and threads must all agree",
                    job->directories[0], job->directories[1]);
  EACH (kind, found.counts)
    if (!found.counted[kind - found.counts.items] && job->summary->regressions == 0)
      return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no %s for those cases; run with %s",
                      job->directories[0], (*kind)->name, (*kind)->flag);
  if (!isnan(found.common_sample))
    say(&found, pool_format(memory,
                            "some counts are over different samples; to compare them, repeat both "
                            "runs with --queries %.0f",
                            found.common_sample));
  if (found.untimed > 0)
    say(&found,
        pool_format(memory,
                    "%zu times come from different processors or page sizes and were not compared; "
                    "--mix-machines compares them",
                    found.untimed));
  if (form != grid_plain || grid_rows(&found.changes) > 0)
    fputs(form(&found.changes), job->out);
  if (form == grid_plain)
    print_summary(job->summary, job->out);
  return FID_OK;
}

fid_status compare_runs(const char *before, const char *after, const compare_options *options,
                        FILE *out, compare_summary *summary, fid_error *error) {
  *summary = (compare_summary){0};
  return pool_run(compare, &(comparison){{before, after}, options, out, summary}, error);
}
