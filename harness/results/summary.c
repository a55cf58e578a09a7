#include "harness/results/summary.h"

#include <ctype.h>
#include <math.h>

#include "common/grow.h"
#include "harness/results/rows.h"

enum { MOST_OPS = 16, CELL_WIDTH = 20 };

static const char *const BLOCK_COLUMNS[] = {"dataset", "n",   "universe", "seed", "mode",
                                            "problem", "cpu", "isa",      NULL};

/* The rows that share an input and a mode. */
typedef struct block {
  const table *results;
  size_t *rows, row_count;
  const char *ops[MOST_OPS];
  size_t op_count;
  int name_width;
} block;

void print_plain(FILE *out, const char *text, int width) {
  for (; *text != '\0'; text++, width--)
    fputc(iscntrl((unsigned char)*text) ? '?' : *text, out);
  fprintf(out, "%*s", width > 0 ? width : 0, "");
}

static bool same(const table *results, size_t a, size_t b, const char *column) {
  return strcmp(table_text(results, a, column), table_text(results, b, column)) == 0;
}

static bool same_block(const table *results, size_t a, size_t b) {
  for (const char *const *column = BLOCK_COLUMNS; *column != NULL; column++)
    if (!same(results, a, b, *column))
      return false;
  return true;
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
        (int)fid_max((uint64_t)group->name_width, strlen(table_text(results, row, "spec")));
    size_t op = 0;
    while (op < group->op_count && strcmp(group->ops[op], table_text(results, row, "op")) != 0)
      op++;
    if (op == group->op_count && op < MOST_OPS)
      group->ops[group->op_count++] = table_text(results, row, "op");
  }
}

static void print_heading(const block *group, FILE *out) {
  const table *results = group->results;
  const size_t row = group->rows[0];
  fputc('\n', out);
  print_plain(out, table_text(results, row, "dataset"), 0);
  fprintf(out, ", n = %s, U = %s, seed %s; %s, %s\n", table_text(results, row, "n"),
          table_text(results, row, "universe"), table_text(results, row, "seed"),
          table_text(results, row, "mode"), table_text(results, row, "isa"));
  fprintf(out, "  %-*s %11s %11s", group->name_width, "structure", "bits/key", "above bound");
  for (size_t op = 0; op < group->op_count; op++)
    fprintf(out, " %*s ns (cycles)", CELL_WIDTH - 12, group->ops[op]);
  fputc('\n', out);
}

static void print_figure(FILE *out, double value) {
  if (isfinite(value))
    fprintf(out, fabs(value) < 1e5 ? " %11.4f" : " %11.4g", value);
  else
    fprintf(out, " %11s", "-");
}

static void print_cell(const block *group, size_t first, const char *op, FILE *out) {
  const table *results = group->results;
  char text[64] = "-";
  for (size_t i = first; i < group->row_count; i++) {
    const size_t row = group->rows[i];
    if (!same(results, group->rows[first], row, "build_id") ||
        strcmp(table_text(results, row, "op"), op) != 0)
      continue;
    if (strcmp(table_text(results, row, "status"), "ok") == 0)
      snprintf(text, sizeof text, "%.1f (%.0f)", table_number(results, row, "ns_per_query"),
               table_number(results, row, "cycles_per_query"));
    else
      snprintf(text, sizeof text, "%s", table_text(results, row, "status"));
  }
  fprintf(out, " %*s", CELL_WIDTH, text);
}

static void print_block(const block *group, FILE *out) {
  const table *results = group->results;
  print_heading(group, out);
  for (size_t i = 0; i < group->row_count; i++) {
    const size_t row = group->rows[i];
    size_t earlier = 0;
    while (!same(results, group->rows[earlier], row, "build_id"))
      earlier++;
    if (earlier < i)
      continue;
    const double n = table_number(results, row, "n");
    fputs("  ", out);
    print_plain(out, table_text(results, row, "spec"), group->name_width);
    print_figure(out, n > 0 ? table_number(results, row, "total_bits") / n : (double)NAN);
    print_figure(out, table_number(results, row, "redundancy_per_key"));
    for (size_t op = 0; op < group->op_count; op++)
      print_cell(group, i, group->ops[op], out);
    fputc('\n', out);
  }
}

/* A reason that several rows of one build share is given once. */
static void print_notes(const block *group, FILE *out) {
  const table *results = group->results;
  for (size_t i = 0; i < group->row_count; i++) {
    const size_t row = group->rows[i];
    const char *status = table_text(results, row, "status");
    if (strcmp(status, "ok") == 0 || strcmp(status, "unsupported") == 0 ||
        (i > 0 && same(results, group->rows[i - 1], row, "build_id") &&
         same(results, group->rows[i - 1], row, "note")))
      continue;
    fputs("  * ", out);
    print_plain(out, table_text(results, row, "spec"), 0);
    fputs(": ", out);
    print_plain(out, table_text(results, row, "note"), 0);
    fputc('\n', out);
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
