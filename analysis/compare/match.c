#include "analysis/compare/match.h"

#include <math.h>

#include "analysis/rows/select.h"

/* file:PATH without the steps that lead nowhere, such as ./ and a/../ */
static const char *plain_path(pool *memory, const char *spec) {
  if (!starts_with(spec, "file:"))
    return spec;
  char *rest = pool_format(memory, "%s", spec + strlen("file:"));
  const bool absolute = rest[0] == '/';
  string_list steps = {0};
  for (const char *step; (step = strsep(&rest, "/")) != NULL;)
    if (same(step, "..") && steps.count > 0 && !same(steps.items[steps.count - 1], ".."))
      steps.count--;
    else if (step[0] != '\0' && !same(step, "."))
      PUSH(memory, steps, step);
  return pool_format(memory, "file:%s%s", absolute ? "/" : "", string_join(memory, &steps, "/"));
}

static bool same_path(pool *memory, const result *a, const result *b) {
  return same(plain_path(memory, a->dataset), plain_path(memory, b->dataset));
}

static bool may_be_equal(double a, double b) {
  return !(fabs(a - b) > 1e-9 * fabs(a));
}

/* Rows from before input_id have only the path, and a few figures that follow from the contents. */
static bool same_contents(pool *memory, const result *a, const result *b) {
  if (a->input_id[0] != '\0' && b->input_id[0] != '\0')
    return same(a->input_id, b->input_id);
  return same_path(memory, a, b) && a->n == b->n && a->universe == b->universe &&
         may_be_equal(a->entropy_bits, b->entropy_bits) && may_be_equal(a->runs, b->runs);
}

/* A row that says most about its file. */
static const result *witness(selection input) {
  EACH (row, input)
    if (!isnan((*row)->total_bits))
      return *row;
  return input.items[0];
}

/* What the earlier run calls the file, preferring the same path among copies; or NULL. */
static const char *name_before(group_list earlier, const result *row, run *after) {
  pool *memory = after->rows.memory;
  const char *name = NULL;
  bool path_known = false;
  EACH (input, earlier) {
    const result *other = witness(*input);
    path_known |= same_path(memory, other, row);
    if (same_contents(memory, other, row) && (name == NULL || same_path(memory, other, row)))
      name = other->source;
  }
  if (name == NULL && path_known)
    string_intern(memory, &after->notices,
                  pool_format(memory,
                              "%s has other contents or another universe in %s; those rows "
                              "are not compared",
                              row->dataset, after->directory));
  return name;
}

/* A copy of the row under the names that both runs share. */
static const result *respelt(pool *memory, const result *row, const char *source) {
  result *copy = pool_alloc(memory, 1, sizeof *copy);
  *copy = *row;
  copy->source = source;
  copy->workload = plain_path(memory, row->workload);
  return copy;
}

/* The instruction set, the pages and the processor may change between runs. They count only where
 * a run has a case in several. */
static unsigned matching_fields(selection before, selection after) {
  static const unsigned OPTIONAL[] = {BY_ISA, BY_PAGES, BY_CPU};
  unsigned fields = BY_CASE;
  for (size_t i = 0; i < COUNT_OF(OPTIONAL); i++)
    if (group_by(before, fields & ~OPTIONAL[i]).count == group_by(before, fields).count &&
        group_by(after, fields & ~OPTIONAL[i]).count == group_by(after, fields).count)
      fields &= ~OPTIONAL[i];
  return fields;
}

/* A run's rows lie in one array. */
static bool run_has(const run *loaded, const result *row) {
  return loaded->rows.count > 0 &&
         (uintptr_t)row - (uintptr_t)loaded->rows.items[0] < loaded->rows.count * sizeof *row;
}

pair_list match_rows(const run *before, run *after) {
  pool *memory = after->rows.memory;
  const unsigned fields = matching_fields(before->rows, after->rows);
  const group_list files = group_by(select_if(before->rows, row_is_from_file), BY_INPUT);
  const group_list inputs = group_by(after->rows, BY_INPUT);
  selection both = {.memory = memory};
  string_list keys = {0};
  EACH (row, before->rows) {
    PUSH(memory, both, *row);
    PUSH(memory, keys, group_key(memory, respelt(memory, *row, (*row)->source), fields, NULL));
  }
  EACH (input, inputs) {
    const result *first = witness(*input);
    const char *source = row_is_from_file(first) ? name_before(files, first, after) : first->source;
    for (size_t i = 0; source != NULL && i < input->count; i++) {
      PUSH(memory, both, input->items[i]);
      PUSH(memory, keys, group_key(memory, respelt(memory, input->items[i], source), fields, NULL));
    }
  }
  const group_list cases = group_by_keys(both, keys.items);
  pair_list pairs = {0};
  EACH (rows, cases) {
    size_t earlier = 0;
    EACH (row, *rows)
      earlier += run_has(before, *row);
    for (size_t i = 0; i < earlier && earlier + i < rows->count; i++)
      PUSH(memory, pairs, (pair){rows->items[i], rows->items[earlier + i]});
  }
  return pairs;
}
