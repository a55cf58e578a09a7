#include "analysis/rows/sweep.h"

#include <math.h>

/* 0 if two inputs would share a point, as values of U do that both round to n^2. */
static size_t curve_length(selection setting, const variable *along) {
  const size_t length = distinct_values(setting, along);
  const group_list inputs = group_by(setting, BY_INPUT);
  size_t placed = 0;
  EACH (input, inputs)
    if (!isnan(variable_value(setting.memory, along, input->items[0])))
      placed++;
  return placed > length ? 0 : length;
}

static sweep sweep_on_input(selection rows, const variable *along) {
  pool *memory = rows.memory;
  sweep found = {.along = *along, .rows = {.memory = memory}, .others = {.memory = memory}};
  const group_list settings = group_except(rows, BY_SPEC, along);
  EACH (setting, settings) {
    const size_t length = curve_length(*setting, along);
    selection_append(length >= 2 ? &found.rows : &found.others, *setting);
    if (length >= 2)
      PUSH(memory, found.curves, *setting);
    found.length = length > found.length ? length : found.length;
  }
  return found;
}

sweep_list sweeps_along(selection rows, const variable *along) {
  sweep_list sweeps = {0};
  const group_list inputs = group_except(rows, BY_INPUT, along);
  EACH (input, inputs) {
    const sweep found = sweep_on_input(*input, along);
    if (found.curves.count > 0)
      PUSH(rows.memory, sweeps, found);
  }
  return sweeps;
}

/* Marks the sweep's inputs as covered, and returns whether any was not yet. */
static bool cover(pool *memory, string_list *covered, const sweep *swept) {
  const size_t before = covered->count;
  const group_list inputs = group_by(swept->rows, BY_INPUT);
  EACH (input, inputs)
    string_intern(memory, covered, group_key(memory, input->items[0], BY_INPUT, NULL));
  return covered->count > before;
}

sweep_list sweeps_along_n(selection rows) {
  sweep_list candidates = {0}, kept = {0};
  size_t longest = 0;
  for (size_t i = 0; i < COUNT_OF(ALONG_N); i++) {
    const sweep_list found = sweeps_along(rows, &ALONG_N[i]);
    EACH (next, found) {
      PUSH(rows.memory, candidates, *next);
      longest = next->length > longest ? next->length : longest;
    }
  }
  string_list covered = {0};
  for (size_t length = longest; length >= 2; length--)
    EACH (next, candidates)
      if (next->length == length && cover(rows.memory, &covered, next))
        PUSH(rows.memory, kept, *next);
  return kept;
}

static void add_parameters(selection rows, variable_kind kind, variable_list *found) {
  string_list names = {0};
  const group_list groups = group_by(rows, kind == OF_STRUCTURE ? BY_SPEC : BY_DATASET);
  if (kind == OF_STRUCTURE)
    PUSH(rows.memory, names, ALONG_T.name);
  EACH (group, groups) {
    const result *row = group->items[0];
    const string_list pairs =
        spec_pairs(rows.memory, kind == OF_STRUCTURE ? row->spec : row->dataset);
    EACH (pair, pairs) {
      const variable named = {kind,
                              pool_format(rows.memory, "%.*s", (int)strcspn(*pair, "="), *pair)};
      if (!isnan(variable_value(rows.memory, &named, row)))
        string_intern(rows.memory, &names, named.name);
    }
  }
  EACH (name, names)
    PUSH(rows.memory, *found, (variable){kind, *name});
}

variable_list parameters_named(selection rows) {
  variable_list found = {0};
  add_parameters(rows, OF_STRUCTURE, &found);
  add_parameters(rows, OF_DATASET, &found);
  return found;
}

static bool is_better(const sweep *a, const sweep *b) {
  if (a->length != b->length || b->rows.count == 0)
    return a->length > b->length;
  if (larger_input(a->rows, b->rows) || larger_input(b->rows, a->rows))
    return larger_input(a->rows, b->rows);
  return a->rows.count > b->rows.count;
}

sweep longest_sweep(pool *memory, sweep_list sweeps) {
  sweep best = {.along = ALONG_T, .rows = {.memory = memory}, .others = {.memory = memory}};
  EACH (next, sweeps)
    if (is_better(next, &best))
      best = *next;
  return best;
}
