#include "analysis/compare/compare.h"

#include <math.h>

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

typedef struct ledger {
  pool *memory;
  const compare_options *options;
  compare_summary *summary;
  grid changes;
  bool several_isas;
  size_t untimed;
} ledger;

static void say(const ledger *book, const char *notice) {
  notices_print(book->memory, &(string_list){&notice, 1, 1}, book->options->notices);
}

static const char *setting_of(const ledger *book, pair rows) {
  const result *row = rows.after;
  if (!same(rows.before->isa, row->isa) && rows.before->isa[0] != '\0' && row->isa[0] != '\0')
    return pool_format(book->memory, "%s [%s to %s]", row->spec, rows.before->isa, row->isa);
  return book->several_isas ? pool_format(book->memory, "%s [%s]", row->spec, row->isa) : row->spec;
}

static void begin_line(ledger *book, pair rows, const char *quantity) {
  grid_text(&book->changes, setting_of(book, rows));
  grid_text(&book->changes, input_title(book->memory, rows.after, NULL));
  grid_text(&book->changes, quantity);
}

static const char *per_query(pool *memory, const result *row, const char *quantity) {
  return pool_format(memory, "%s %s: %s", row->op, row->mode, quantity);
}

/* `direction` is above 0 for a regression and below 0 for an improvement. */
static void end_line(ledger *book, int direction, const char *worse, const char *better,
                     const char *neither) {
  book->summary->regressions += direction > 0;
  book->summary->improvements += direction < 0;
  grid_text(&book->changes, direction > 0 ? worse : direction < 0 ? better : neither);
}

/* `change` and `noise` are fractions. */
static void put_amounts(ledger *book, double before, double after, double change, double noise) {
  grid_number(&book->changes, before);
  grid_number(&book->changes, after);
  grid_text(&book->changes,
            isfinite(change) ? pool_format(book->memory, "%+.1f%%", 100 * change) : "");
  grid_text(&book->changes, isnan(noise) ? "" : pool_format(book->memory, "±%.1f%%", 100 * noise));
}

static void compare_status(ledger *book, pair rows) {
  const bool was_ok = same(rows.before->status, "ok"), is_ok = same(rows.after->status, "ok");
  const int direction =
      was_ok != is_ok ? was_ok - is_ok : result_failed(rows.after) - result_failed(rows.before);
  if (direction == 0 && !book->options->all && !result_failed(rows.after))
    return;
  begin_line(book, rows, per_query(book->memory, rows.after, "status"));
  grid_text(&book->changes, rows.before->status);
  grid_text(&book->changes, rows.after->status);
  grid_text(&book->changes, "");
  grid_text(&book->changes, "");
  end_line(book, direction, "BROKEN", "mended", "same");
}

static void put_time(ledger *book, const time_change *time) {
  if (time->direction == 0 && !book->options->all)
    return;
  const result *before = time->rows.before, *after = time->rows.after;
  begin_line(book, time->rows,
             per_query(book->memory, after,
                       time->against != NULL
                           ? pool_format(book->memory, "ns, against %s", time->against)
                           : "ns"));
  put_amounts(book, before->ns, after->ns, time->change - 1, time->noise);
  end_line(book, time->direction, "SLOWER", "faster", isnan(after->ns_low) ? "same" : "tie");
}

static void put_pooled(ledger *book, const pooled_change *pooled) {
  const pair rows = pooled->first->rows;
  grid_text(&book->changes, setting_of(book, rows));
  grid_text(&book->changes, pool_format(book->memory, "%zu rows together", pooled->count));
  grid_text(&book->changes, pool_format(book->memory, "%s: ns in the fastest rounds",
                                        pooled->one_operation ? rows.after->op : "all operations"));
  put_amounts(book, (double)NAN, (double)NAN, pooled->change - 1, pooled->noise);
  end_line(book, pooled->doubtful ? 0 : pooled->direction, "SLOWER", "faster", "cannot tell");
}

static void compare_space(ledger *book, pair rows) {
  const double before = rows.before->redundancy_bits, after = rows.after->redundancy_bits;
  const double allowed = book->options->space_tolerance * fabs(before);
  const int direction = (after - before > allowed) - (before - after > allowed);
  if (isnan(before) || isnan(after) || (direction == 0 && !book->options->all))
    return;
  const unit per = space_unit((selection){book->memory, &rows.after, 1, 1});
  const double units = unit_count(per, rows.after);
  begin_line(book, rows, pool_format(book->memory, "redundancy, %s", unit_name(per, rows.after)));
  put_amounts(book, before / units, after / units, (after - before) / fabs(before), (double)NAN);
  end_line(book, direction, "LARGER", "smaller", "same");
}

static void note_drift(const ledger *book, const run *after, change_list times) {
  double *drifts = pool_alloc(book->memory, times.count, sizeof *drifts);
  bool trusted = false;
  for (size_t i = 0; i < times.count; i++) {
    drifts[i] = times.items[i].drift;
    trusted |= times.items[i].trusted || times.items[i].against == NULL;
  }
  const double change = median_of(drifts, times.count) - 1;
  if (!(fabs(change) > book->options->time_tolerance / 2))
    return;
  say(book,
      pool_format(
          book->memory,
          trusted ? "%s: the baselines' times changed by %+.1f%%, which is put down to the machine"
                  : "%s: the times changed by %+.1f%% together, which is put down to the "
                    "machine; to tell that from a change in shared code, run both with --baseline",
          after->directory, 100 * change));
}

static bool has_repeats(selection before, selection after, unsigned fields) {
  return group_by(before, fields).count < before.count ||
         group_by(after, fields).count < after.count;
}

static pair_list match_rows(ledger *book, selection before, selection after) {
  unsigned fields = BY_INPUT | BY_SPEC | BY_SEED | BY_OP | BY_MODE;
  if (has_repeats(before, after, fields))
    fields |= BY_ISA;
  book->several_isas = group_by(before, BY_ISA).count > 1 || group_by(after, BY_ISA).count > 1;
  if (has_repeats(before, after, fields))
    fields |= BY_MACHINE;
  selection both = {.memory = book->memory};
  selection_append(&both, before);
  selection_append(&both, after);
  const char **keys = pool_alloc(book->memory, both.count, sizeof *keys);
  for (size_t i = 0; i < both.count; i++)
    keys[i] = group_key(book->memory, both.items[i], fields, NULL);
  const group_list cases = group_by_keys(both, keys);
  pair_list pairs = {0};
  EACH (rows, cases) {
    const result *first = rows->items[0], *last = rows->items[rows->count - 1];
    if (first->source != last->source)
      PUSH(book->memory, pairs, (pair){first, last});
    else if (before.count > 0 && first->source == before.items[0]->source)
      book->summary->only_before++;
    else
      book->summary->only_after++;
  }
  return pairs;
}

static void compare_two(ledger *book, run *before, run *after) {
  const pair_list pairs = match_rows(book, before->rows, after->rows);
  const sample_table samples[2] = {samples_load(before), samples_load(after)};
  notices_print(book->memory, &before->notices, book->options->notices);
  notices_print(book->memory, &after->notices, book->options->notices);
  const double tolerance = book->options->time_tolerance;
  const change_list times = judge_times(book->memory, pairs, samples, tolerance);
  const time_change *next_time = times.items;
  string_list sized = {0};
  book->summary->compared += pairs.count;
  note_drift(book, after, times);
  EACH (rows, pairs) {
    if (!same(rows->before->status, "ok") || !same(rows->after->status, "ok")) {
      compare_status(book, *rows);
      continue;
    }
    const size_t builds = sized.count;
    if (string_intern(
            book->memory, &sized,
            group_key(book->memory, rows->after, BY_INPUT | BY_SETTING | BY_SEED, NULL)) == builds)
      compare_space(book, *rows);
    if (times_compare(*rows))
      put_time(book, next_time++);
    else
      book->untimed += rows->before->ns > 0 && rows->after->ns > 0;
  }
  const pooled_list together = pool_times(book->memory, times, tolerance);
  EACH (pooled, together)
    put_pooled(book, pooled);
}

static void compare_all(ledger *book, run_list before, run_list after) {
  size_t after_rows = 0, after_rows_seen = 0;
  EACH (later, after)
    after_rows += later->rows.count;
  EACH (earlier, before) {
    run *partner = NULL;
    EACH (later, after)
      if (same(earlier->name, later->name) || before.count + after.count == 2)
        partner = later;
    if (partner == NULL) {
      book->summary->only_before += earlier->rows.count;
      continue;
    }
    compare_two(book, earlier, partner);
    after_rows_seen += partner->rows.count;
  }
  book->summary->only_after += after_rows - after_rows_seen;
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
  if (!(options->time_tolerance >= 0 && options->space_tolerance >= 0))
    return FID_FAIL(error, FID_BAD_INPUT, "a tolerance cannot be negative");
  run_list runs[2];
  for (size_t side = 0; side < 2; side++)
    FID_TRY(runs_load(memory, job->directories[side], options->mix_machines, &runs[side], error));
  ledger book = {memory, options, job->summary,
                 grid_new(memory, "changes", "Changes between two runs",
                          "Setting|Input|Quantity|Before|After|Change|Noise|Verdict"),
                 .untimed = 0};
  compare_all(&book, runs[0], runs[1]);
  if (job->summary->compared == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.400s and %.400s have no case in common: structure, input, seed, operation, "
                    "mode, workload and threads must all agree",
                    job->directories[0], job->directories[1]);
  if (book.untimed > 0)
    say(&book,
        pool_format(memory,
                    "%zu times come from different processors or page sizes and were not compared; "
                    "--mix-machines compares them",
                    book.untimed));
  if (form != grid_plain || grid_rows(&book.changes) > 0)
    fputs(form(&book.changes), job->out);
  if (form == grid_plain)
    print_summary(job->summary, job->out);
  return FID_OK;
}

fid_status compare_runs(const char *before, const char *after, const compare_options *options,
                        FILE *out, compare_summary *summary, fid_error *error) {
  *summary = (compare_summary){0};
  return pool_run(compare, &(comparison){{before, after}, options, out, summary}, error);
}
