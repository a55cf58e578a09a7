#include "harness/results/summary.h"

#include <ctype.h>
#include <math.h>

#include "common/grow.h"
#include "common/statistics.h"
#include "harness/measure/status.h"
#include "problems/query_pattern.h"

enum { MOST_OPS = 16, CELL_WIDTH = 22, SIZES_WIDTH = 26 };

static const char *const BLOCK_COLUMNS[] = {"dataset", "n",       "universe", "seed",
                                            "mode",    "problem", "cpu",      "workload",
                                            "threads", "pages",   NULL};

/* The rows that share an input, a mode, a workload and a number of threads. */
typedef struct block {
  const table *results;
  size_t *rows, row_count;
  const char *ops[MOST_OPS];
  size_t op_count;
  int name_width;
} block;

typedef struct cell {
  char text[192];
} cell;

typedef cell cell_maker(const table *results, size_t row);

void print_plain(FILE *out, const char *text, int width) {
  for (; *text != '\0'; text++, width--)
    fputc(iscntrl((unsigned char)*text) ? '?' : *text, out);
  fprintf(out, "%*s", width > 0 ? width : 0, "");
}

/* Rows from before a column was added have it empty, which means its default. */
static const char *text_of(const table *results, size_t row, const char *column) {
  const char *text = table_text(results, row, column);
  return text[0] != '\0'                   ? text
         : strcmp(column, "workload") == 0 ? DEFAULT_WORKLOAD
         : strcmp(column, "threads") == 0  ? "1"
         : strcmp(column, "pages") == 0    ? "system"
                                           : "";
}

static bool has(const table *results, size_t row, const char *column, const char *text) {
  return strcmp(text_of(results, row, column), text) == 0;
}

static bool same(const table *results, size_t a, size_t b, const char *column) {
  return has(results, a, column, text_of(results, b, column));
}

static bool same_block(const table *results, size_t a, size_t b) {
  for (const char *const *column = BLOCK_COLUMNS; *column != NULL; column++)
    if (!same(results, a, b, *column))
      return false;
  return true;
}

/* The instruction set, where it is not the one in the block's heading. */
static cell name_suffix(const block *group, size_t row) {
  cell out = {""};
  if (!same(group->results, group->rows[0], row, "isa"))
    snprintf(out.text, sizeof out.text, " [%.16s]", table_text(group->results, row, "isa"));
  return out;
}

static void gather(block *group, size_t first, bool *taken) {
  const table *results = group->results;
  group->name_width = (int)strlen("structure");
  for (size_t row = first; row < results->row_count; row++) {
    if (taken[row] || !same_block(results, first, row))
      continue;
    taken[row] = true;
    group->rows[group->row_count++] = row;
    group->name_width =
        (int)fid_max((uint64_t)group->name_width, strlen(table_text(results, row, "spec")) +
                                                      strlen(name_suffix(group, row).text));
    size_t op = 0;
    while (op < group->op_count && !has(results, row, "op", group->ops[op]))
      op++;
    if (op == group->op_count && op < MOST_OPS)
      group->ops[group->op_count++] = table_text(results, row, "op");
  }
}

/* ---- Cells ---- */

interval row_interval(const table *results, size_t row, const char *centre, const char *low,
                      const char *high) {
  return (interval){table_number(results, row, centre), table_number(results, row, low),
                    table_number(results, row, high)};
}

static interval time_of(const table *results, size_t row) {
  return row_interval(results, row, "ns_per_query", "ns_low", "ns_high");
}

static cell time_cell(const table *results, size_t row) {
  cell out;
  const interval ns = time_of(results, row);
  const interval cycles =
      interval_scaled(ns, table_number(results, row, "cycles_per_query") / ns.centre);
  const double words = table_number(results, row, "words_mean");
  if (!isnan(ns.centre))
    snprintf(out.text, sizeof out.text, "%s (%s)", interval_with_error(ns).text,
             interval_digits(cycles, isnan(cycles.centre) ? 0 : cycles.centre).text);
  else if (!isnan(words))
    snprintf(out.text, sizeof out.text, "%.1f words", words);
  else
    snprintf(out.text, sizeof out.text, "%s", table_text(results, row, "status"));
  return out;
}

static cell speedup_cell(const table *results, size_t row) {
  cell out = {"-"};
  const interval speedup = row_interval(results, row, "speedup", "speedup_low", "speedup_high");
  if (speedup.low == 1 && speedup.high == 1)
    snprintf(out.text, sizeof out.text, "baseline");
  else if (!isnan(speedup.low))
    snprintf(
        out.text, sizeof out.text, "%s%s [%s, %s]", interval_side(speedup, 1) == 0 ? "tie " : "",
        interval_digits(speedup, speedup.centre).text, interval_digits(speedup, speedup.low).text,
        interval_digits(speedup, speedup.high).text);
  else if (!isnan(speedup.centre))
    snprintf(out.text, sizeof out.text, "%s", interval_digits(speedup, speedup.centre).text);
  return out;
}

/* The rate has no interval of its own, and is no surer than the time. */
static cell rate_cell(const table *results, size_t row) {
  cell out = {"-"};
  const interval ns = time_of(results, row);
  const double millions = table_number(results, row, "queries_per_second") / 1e6;
  if (!isnan(millions))
    snprintf(out.text, sizeof out.text, "%s",
             interval_digits(interval_scaled(ns, millions / ns.centre), millions).text);
  return out;
}

static cell slowest_cell(const table *results, size_t row) {
  cell out = {"-"};
  if (!has(results, row, "slowest_ns", ""))
    snprintf(out.text, sizeof out.text, "%.0f", table_number(results, row, "slowest_ns") / 1000);
  return out;
}

static cell peak_cell(const table *results, size_t row) {
  cell out = {"-"};
  const double most = fmax(table_number(results, row, "n"), table_number(results, row, "final_n"));
  if (!has(results, row, "peak_bits", "") && most > 0)
    snprintf(out.text, sizeof out.text, "%.1f", table_number(results, row, "peak_bits") / most);
  return out;
}

static cell misses_cell(const table *results, size_t row) {
  cell out = {"-"};
  if (!has(results, row, "miss_rate", ""))
    snprintf(out.text, sizeof out.text, "%.2g (%.2g)", table_number(results, row, "miss_rate"),
             table_number(results, row, "miss_bound"));
  return out;
}

/* ---- Blocks ---- */

static void print_size(FILE *out, double value) {
  if (isfinite(value))
    fprintf(out, fabs(value) < 1e5 ? " %12.4f" : " %12.4g", value);
  else
    fprintf(out, " %12s", "-");
}

static void print_cells(const block *group, size_t first, cell_maker *make, FILE *out) {
  const table *results = group->results;
  for (size_t op = 0; op < group->op_count; op++) {
    cell shown = {"-"};
    for (size_t i = first; i < group->row_count; i++)
      if (same(results, group->rows[first], group->rows[i], "build_id") &&
          has(results, group->rows[i], "op", group->ops[op]))
        shown = make(results, group->rows[i]);
    fprintf(out, " %*s", CELL_WIDTH + (strstr(shown.text, "±") != NULL), shown.text);
  }
  fputc('\n', out);
}

/* A line for each build; with `baseline`, only for those that were paired with it. */
static void print_lines(const block *group, cell_maker *make, const char *baseline, FILE *out) {
  const table *results = group->results;
  for (size_t i = 0; i < group->row_count; i++) {
    const size_t row = group->rows[i];
    bool first = baseline == NULL || has(results, row, "baseline", baseline);
    for (size_t earlier = 0; first && earlier < i; earlier++)
      first = !same(results, group->rows[earlier], row, "build_id") ||
              (baseline != NULL && !has(results, group->rows[earlier], "baseline", baseline));
    if (!first)
      continue;
    const char *spec = table_text(results, row, "spec");
    const double n = table_number(results, row, "n");
    fputs("  ", out);
    print_plain(out, spec, 0);
    print_plain(out, name_suffix(group, row).text, group->name_width - (int)strlen(spec));
    if (make == time_cell) {
      print_size(out, n > 0 ? table_number(results, row, "total_bits") / n : (double)NAN);
      print_size(out, table_number(results, row, "redundancy_per_key"));
    } else {
      fprintf(out, "%*s", SIZES_WIDTH, "");
    }
    print_cells(group, i, make, out);
  }
}

static void print_heading(const block *group, FILE *out) {
  const table *results = group->results;
  const size_t row = group->rows[0];
  fputc('\n', out);
  print_plain(out, table_text(results, row, "dataset"), 0);
  fprintf(out, ", n = %s, U = ", table_text(results, row, "n"));
  const double universe = table_number(results, row, "universe");
  if (universe > 0x1p64) /* a wide set's, which is 2^w */
    fprintf(out, "2^%d", ilogb(universe));
  else
    fputs(table_text(results, row, "universe"), out);
  fprintf(out, ", seed %s; %s, %s", table_text(results, row, "seed"),
          table_text(results, row, "mode"), table_text(results, row, "isa"));
  if (!has(results, row, "threads", "1"))
    fprintf(out, ", %s threads", table_text(results, row, "threads"));
  if (!has(results, row, "pages", "system"))
    fprintf(out, ", %s pages", table_text(results, row, "pages"));
  if (!has(results, row, "workload", DEFAULT_WORKLOAD)) {
    fputs("; workload ", out);
    print_plain(out, table_text(results, row, "workload"), 0);
  }
  bool timed = false;
  for (size_t i = 0; i < group->row_count; i++)
    timed |= !isnan(time_of(results, group->rows[i]).centre);
  const char *unit = timed ? " ns (cycles)" : "";
  fprintf(out, "\n  %-*s %12s %12s", group->name_width, "structure", "bits per key", "above bound");
  for (size_t op = 0; op < group->op_count; op++)
    fprintf(out, " %*s%s", CELL_WIDTH - (int)strlen(unit), group->ops[op], unit);
  fputc('\n', out);
}

static bool is_first_with(const block *group, size_t index, const char *column) {
  for (size_t earlier = 0; earlier < index; earlier++)
    if (same(group->results, group->rows[earlier], group->rows[index], column))
      return false;
  return true;
}

/* Further lines, if any row has the column. */
static void print_if_any(const block *group, const char *column, const char *heading,
                         cell_maker *make, FILE *out) {
  for (size_t i = 0; i < group->row_count; i++)
    if (!has(group->results, group->rows[i], column, "")) {
      fprintf(out, " %s\n", heading);
      print_lines(group, make, NULL, out);
      return;
    }
}

static void print_block(const block *group, FILE *out) {
  print_heading(group, out);
  print_lines(group, time_cell, NULL, out);
  for (size_t i = 0; i < group->row_count; i++) {
    const char *baseline = table_text(group->results, group->rows[i], "baseline");
    if (baseline[0] == '\0' || !is_first_with(group, i, "baseline"))
      continue;
    fputs(" speedup over ", out);
    print_plain(out, baseline, 0);
    fputs(", with its 95% interval\n", out);
    print_lines(group, speedup_cell, baseline, out);
  }
  if (!has(group->results, group->rows[0], "threads", "1"))
    print_if_any(group, "queries_per_second", "million queries per second, all threads together",
                 rate_cell, out);
  print_if_any(group, "slowest_ns", "the slowest step, in microseconds", slowest_cell, out);
  print_if_any(group, "peak_bits",
               "the peak size, in bits per key at the start or the end, whichever has more",
               peak_cell, out);
  print_if_any(group, "miss_rate", "the share of items missed (its bound)", misses_cell, out);
}

/* A reason that several rows of one build share is given once. */
static void print_notes(const block *group, FILE *out) {
  const table *results = group->results;
  for (size_t i = 0; i < group->row_count; i++) {
    const size_t row = group->rows[i];
    const char *note = table_text(results, row, "note");
    const bool lacks_op = has(results, row, "status", "unsupported") && strstr(note, " operation");
    if (note[0] == '\0' || lacks_op ||
        (i > 0 && same(results, group->rows[i - 1], row, "build_id") &&
         same(results, group->rows[i - 1], row, "note")))
      continue;
    fputs("  * ", out);
    print_plain(out, table_text(results, row, "spec"), 0);
    fputs(": ", out);
    print_plain(out, note, 0);
    fputc('\n', out);
  }
}

static bool same_size(const table *results, size_t a, size_t b) {
  return same(results, a, b, "structure") && same(results, a, b, "total_bits") &&
         same(results, a, b, "index_bits") && same(results, a, b, "table_bits");
}

/* Says once when neighbouring values of t change nothing in a structure's size. */
static void print_repeats(const block *group, FILE *out) {
  const table *results = group->results;
  for (size_t first = 0, end = 0; first < group->row_count; first = end) {
    const size_t row = group->rows[first];
    while (end < group->row_count && same_size(results, row, group->rows[end]))
      end++;
    const size_t last = group->rows[end - 1];
    if (same(results, row, last, "t") || has(results, row, "total_bits", ""))
      continue;
    fputs("  * ", out);
    print_plain(out, table_text(results, row, "structure"), 0);
    fprintf(out, ": t = %g to %g give the same size to the bit, and probably the same build\n",
            table_number(results, row, "t"), table_number(results, last, "t"));
  }
}

fid_status summary_print(const table *results, FILE *out, fid_error *error) {
  bool *taken = calloc(results->row_count + 1, sizeof *taken);
  size_t *rows = calloc(results->row_count + 1, sizeof *rows);
  const bool ready = taken != NULL && rows != NULL;
  for (size_t first = 0; ready && first < results->row_count; first++) {
    if (taken[first])
      continue;
    block group = {.results = results, .rows = rows};
    gather(&group, first, taken);
    print_block(&group, out);
    print_notes(&group, out);
    print_repeats(&group, out);
  }
  free(taken);
  free(rows);
  return ready ? FID_OK : out_of_memory(error);
}

size_t summary_failures(const table *results) {
  size_t failures = 0;
  for (size_t row = 0; row < results->row_count; row++)
    failures += status_is_failure(table_text(results, row, "status"));
  return failures;
}
