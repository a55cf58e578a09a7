#include "plots/compare.h"

#include <math.h>

#include "common/statistics.h"
#include "plots/report/grid.h"
#include "plots/results/measure.h"

/* A spread is half the range of a few repetitions in one process, which understates the noise
 * between runs. */
#define SPREAD_FACTOR 2
#define FEWEST_CONTROLS 3
#define FEWEST_FOR_SCATTER 5
/* Four standard deviations, in median absolute deviations: a sweep has hundreds of rows. */
#define SCATTER_FACTOR 6

typedef struct pair {
  const result *before, *after;
} pair;

typedef LIST(pair) pair_list;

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
  double drift;   /* of the machine between the runs, as a ratio of times */
  double scatter; /* the relative noise between the runs that the rows themselves show */
  size_t untimed;
} ledger;

static void say(const ledger *book, const char *notice) {
  notices_print(book->memory, &(string_list){&notice, 1, 1}, book->options->notices);
}

static void begin_line(ledger *book, const result *row, const char *quantity) {
  grid_text(&book->changes, row->spec);
  grid_text(&book->changes, input_title(book->memory, row, NULL));
  grid_text(&book->changes, quantity);
}

static const char *per_query(pool *memory, const result *row, const char *quantity) {
  return pool_format(memory, "%s %s: %s", row->op, row->mode, quantity);
}

/* `direction` is above 0 for a regression and below 0 for an improvement. */
static void end_line(ledger *book, int direction, const char *worse, const char *better) {
  book->summary->regressions += direction > 0;
  book->summary->improvements += direction < 0;
  grid_text(&book->changes, direction > 0 ? worse : direction < 0 ? better : "same");
}

static void put_amounts(ledger *book, double before, double after, double noise) {
  grid_number(&book->changes, before);
  grid_number(&book->changes, after);
  const double change = 100 * (after - before) / fabs(before);
  grid_text(&book->changes, isfinite(change) ? pool_format(book->memory, "%+.1f%%", change) : "");
  grid_text(&book->changes, isnan(noise) ? "" : pool_format(book->memory, "±%.1f%%", 100 * noise));
}

static void compare_status(ledger *book, pair rows) {
  const bool was_ok = same(rows.before->status, "ok"), is_ok = same(rows.after->status, "ok");
  const int direction =
      was_ok != is_ok ? was_ok - is_ok : result_failed(rows.after) - result_failed(rows.before);
  if (direction == 0 && !book->options->all && !result_failed(rows.after))
    return;
  begin_line(book, rows.after, per_query(book->memory, rows.after, "status"));
  grid_text(&book->changes, rows.before->status);
  grid_text(&book->changes, rows.after->status);
  grid_text(&book->changes, "");
  grid_text(&book->changes, "");
  end_line(book, direction, "BROKEN", "mended");
}

static bool times_compare(pair rows) {
  return rows.before->ns > 0 && rows.after->ns > 0 &&
         same(rows.before->machine, rows.after->machine);
}

/* A change must stand out both as measured and after the machine's drift is divided out. */
static void compare_time(ledger *book, pair rows) {
  book->untimed += !times_compare(rows) && rows.before->ns > 0 && rows.after->ns > 0;
  if (!times_compare(rows))
    return;
  const double spread = SPREAD_FACTOR * (fmax(rows.before->ns_spread / rows.before->ns, 0) +
                                         fmax(rows.after->ns_spread / rows.after->ns, 0));
  const double noise = fmax(spread, book->scatter);
  const double allowed = 1 + book->options->time_tolerance + noise;
  const double ratio = rows.after->ns / rows.before->ns, corrected = ratio / book->drift;
  const int direction = (fmin(ratio, corrected) > allowed) - (fmax(ratio, corrected) < 1 / allowed);
  if (direction == 0 && !book->options->all)
    return;
  begin_line(book, rows.after, per_query(book->memory, rows.after, "ns"));
  put_amounts(book, rows.before->ns, rows.after->ns, noise);
  end_line(book, direction, "SLOWER", "faster");
}

static void compare_space(ledger *book, pair rows) {
  const double before = rows.before->redundancy_bits, after = rows.after->redundancy_bits;
  const double allowed = book->options->space_tolerance * fabs(before);
  const int direction = (after - before > allowed) - (before - after > allowed);
  if (isnan(before) || isnan(after) || (direction == 0 && !book->options->all))
    return;
  const unit per = space_unit((selection){book->memory, &rows.after, 1, 1});
  const double units = unit_count(per, rows.after);
  begin_line(book, rows.after,
             pool_format(book->memory, "redundancy, %s", unit_name(per, rows.after)));
  put_amounts(book, before / units, after / units, (double)NAN);
  end_line(book, direction, "LARGER", "smaller");
}

typedef LIST(double) number_list;

static double median_or(number_list numbers, size_t fewest, double otherwise) {
  return numbers.count >= fewest ? median_of(numbers.items, numbers.count) : otherwise;
}

/* Baselines are other projects' code, so the median change in their times is the machine's. */
static double machine_drift(pool *memory, pair_list pairs) {
  number_list ratios = {0};
  EACH (rows, pairs)
    if (same(rows->after->kind, "baseline") && times_compare(*rows))
      PUSH(memory, ratios, rows->after->ns / rows->before->ns);
  return median_or(ratios, FEWEST_CONTROLS, 1);
}

/* A change in the code moves the rows of one structure, operation and mode together, so how far
 * they move apart is noise. It shows even where a single repetition leaves no spread. */
static double scatter_between_runs(pool *memory, pair_list pairs) {
  string_list names = {0};
  LIST(number_list) families = {0};
  EACH (rows, pairs) {
    if (!times_compare(*rows))
      continue;
    const size_t family = string_intern(
        memory, &names, group_key(memory, rows->after, BY_STRUCTURE | BY_OP | BY_MODE, NULL));
    if (family >= families.count)
      PUSH(memory, families, (number_list){0});
    PUSH(memory, families.items[family], log(rows->after->ns / rows->before->ns));
  }
  number_list deviations = {0};
  EACH (changes, families) {
    const double centre = median_or(*changes, FEWEST_FOR_SCATTER, (double)NAN);
    EACH (change, *changes)
      if (!isnan(centre))
        PUSH(memory, deviations, fabs(*change - centre));
  }
  return expm1(SCATTER_FACTOR * median_or(deviations, 1, 0));
}

static pair_list match_rows(ledger *book, selection before, selection after) {
  unsigned fields = BY_INPUT | BY_SPEC | BY_SEED | BY_OP | BY_MODE;
  if (group_by(before, fields).count < before.count || group_by(after, fields).count < after.count)
    fields |= BY_ISA;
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

static void compare_two(ledger *book, const run *before, const run *after) {
  const pair_list pairs = match_rows(book, before->rows, after->rows);
  string_list sized = {0};
  book->summary->compared += pairs.count;
  book->drift = machine_drift(book->memory, pairs);
  book->scatter = scatter_between_runs(book->memory, pairs);
  if (fabs(book->drift - 1) > book->options->time_tolerance / 2)
    say(book,
        pool_format(book->memory,
                    "%s: the baselines' times changed by %+.1f%%, which is put down to the machine",
                    after->directory, 100 * (book->drift - 1)));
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
    compare_time(book, *rows);
  }
}

static void compare_all(ledger *book, run_list before, run_list after) {
  size_t after_rows = 0, after_rows_seen = 0;
  EACH (later, after)
    after_rows += later->rows.count;
  EACH (earlier, before) {
    const run *partner = NULL;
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
  for (size_t side = 0; side < 2; side++) {
    FID_TRY(runs_load(memory, job->directories[side], options->mix_machines, &runs[side], error));
    EACH (loaded, runs[side])
      notices_print(memory, &loaded->notices, options->notices);
  }
  ledger book = {memory, options, job->summary,
                 grid_new(memory, "changes", "Changes between two runs",
                          "Setting|Input|Quantity|Before|After|Change|Noise|Verdict"),
                 .drift = 1};
  compare_all(&book, runs[0], runs[1]);
  if (job->summary->compared == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.400s and %.400s have no case in common: structure, input, seed, operation "
                    "and mode must all agree",
                    job->directories[0], job->directories[1]);
  if (book.untimed > 0)
    say(&book, pool_format(memory,
                           "%zu times come from different processors and were not compared; "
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
