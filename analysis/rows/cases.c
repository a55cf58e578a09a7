#include "analysis/rows/cases.h"

#include <math.h>

static const char *const OF_BUILD[] = {"spec", "dataset", "n", "universe"};
static const char *const OF_QUERY[] = {"op", "mode", "workload", "mix", "threads", "isa", "cpu"};

static bool is_among(const char *name, const char *const *names, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (same(names[i], name))
      return true;
  return false;
}

bool is_case_column(const column *wanted) {
  return wanted->parameter.name != NULL || !wanted->numeric || same(wanted->name, "seed") ||
         is_among(wanted->name, OF_BUILD, COUNT_OF(OF_BUILD)) ||
         is_among(wanted->name, OF_QUERY, COUNT_OF(OF_QUERY));
}

bool column_listed(const column_list *columns, const char *name) {
  EACH (next, *columns)
    if (same(next->name, name))
      return true;
  return false;
}

bool is_per_build(const run *loaded, const column *quantity) {
  pool *memory = loaded->rows.memory;
  const group_list builds = group_by(loaded->measured, BY_INPUT | BY_SETTING | BY_SEED);
  bool repeated = false;
  EACH (build, builds) {
    const char *first = column_text(memory, quantity, build->items[0]);
    repeated |= build->count > 1 && first[0] != '\0';
    EACH (row, *build)
      if (!same(column_text(memory, quantity, *row), first))
        return false;
  }
  return repeated;
}

/* The exact text, less the parameter that is shown apart. */
static const char *case_text(pool *memory, const case_columns *cases, const column *wanted,
                             const result *row) {
  const char *text = column_text(memory, wanted, row);
  if (cases->except == NULL ||
      !same(wanted->name, cases->except->kind == OF_STRUCTURE ? "spec" : "dataset"))
    return text;
  return spec_without(memory, text, cases->except->name);
}

const char *case_value(pool *memory, const case_columns *cases, const column *wanted,
                       const result *row) {
  if (wanted->numeric)
    return column_title(memory, wanted, row);
  const char *text = case_text(memory, cases, wanted, row);
  return same(wanted->name, "dataset") ? dataset_title(memory, text) : text;
}

const char *case_label(pool *memory, const case_columns *cases, const column_list *columns,
                       const result *row) {
  string_list pieces = {0};
  EACH (next, *columns) {
    const char *value = case_value(memory, cases, next, row);
    if (value[0] != '\0')
      PUSH(memory, pieces,
           next->numeric ? pool_format(memory, "%s = %s", next->label, value) : value);
  }
  return string_join(memory, &pieces, ", ");
}

group_list group_by_columns(selection rows, const case_columns *cases, const column_list *columns) {
  const char **keys = pool_alloc(rows.memory, rows.count, sizeof *keys);
  for (size_t i = 0; i < rows.count; i++) {
    buffer key = {.memory = rows.memory};
    EACH (next, *columns)
      put(&key, "%s\x1f", case_text(rows.memory, cases, next, rows.items[i]));
    keys[i] = buffer_text(&key);
  }
  return group_by_keys(rows, keys);
}

static bool is_file(const result *row) {
  return starts_with(row->dataset, "file:");
}

/* A file brings its own n, and U often follows n, or n follows U. */
static bool follows_from_others(selection rows, const char *name, const column_list *apart) {
  const size_t inputs = group_by(rows, BY_INPUT).count;
  if (same(name, "universe"))
    return inputs == group_except(rows, BY_INPUT, &ALONG_UNIVERSE).count;
  if (!same(name, "n"))
    return false;
  if (column_listed(apart, "universe"))
    return inputs == group_except(rows, BY_INPUT, &ALONG_N[0]).count;
  return select_if(rows, is_file).count == rows.count && inputs == group_by(rows, BY_DATASET).count;
}

static bool goes_without_saying(const char *name, const result *row) {
  return (same(name, "workload") && same(row->workload, "mixed")) ||
         (same(name, "threads") && row->threads == 1);
}

static void classify(case_columns *cases, const run *loaded, selection rows, const char *name,
                     const column_list *apart) {
  column next;
  if (column_listed(apart, name) || column_find(loaded, name, &next, &(fid_error){""}) != FID_OK)
    return;
  if (group_by_columns(rows, cases, &(column_list){&next, 1, 1}).count > 1) {
    if (!follows_from_others(rows, name, apart))
      PUSH(rows.memory, cases->varying, next);
  } else if (!goes_without_saying(name, rows.items[0])) {
    PUSH(rows.memory, cases->fixed, next);
  }
}

case_columns case_columns_of(const run *loaded, selection rows, const column_list *apart,
                             bool per_query) {
  case_columns cases = {0};
  if (apart->count > 0 && apart->items[0].parameter.name != NULL)
    cases.except = &apart->items[0].parameter;
  for (size_t i = 0; i < COUNT_OF(OF_BUILD); i++)
    classify(&cases, loaded, rows, OF_BUILD[i], apart);
  for (size_t i = 0; per_query && i < COUNT_OF(OF_QUERY); i++)
    classify(&cases, loaded, rows, OF_QUERY[i], apart);
  return cases;
}
