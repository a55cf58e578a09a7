#include "analysis/rows/labels.h"

#include <math.h>

enum { SHORT_NAME = 48 };

/* A label for the row's value. They grow with `attempt`, and end with row_text. */
typedef const char *label_maker(pool *memory, const result *row, column_id id, unsigned attempt);

static const char *count_label(pool *memory, const result *row, column_id id, unsigned attempt) {
  return attempt == 0 ? format_count(memory, row_number(row, id)) : row_text(row, id);
}

/* The base name with its middle cut out, the whole base name, and so on with each folder. */
static const char *dataset_label(pool *memory, const result *row, column_id id, unsigned attempt) {
  const char *whole = row_text(row, id);
  if (!row_is_from_file(row))
    return whole;
  const char *path = whole + strlen("file:"), *start = path + strlen(path);
  for (unsigned names = 0; names <= attempt / 2; names++) {
    if (start == path)
      return whole;
    for (start--; start > path && start[-1] != '/';)
      start--;
  }
  return attempt % 2 == 0 ? shorten(memory, start, SHORT_NAME) : start;
}

static const char **label_field(result *row, column_id id) {
  return id == COLUMN_dataset ? &row->dataset_label
         : id == COLUMN_n     ? &row->n_label
                              : &row->universe_label;
}

/* Values that share a label all move on to their next, until none do. */
static void label_column(selection all, result *rows, column_id id, label_maker *make) {
  pool *memory = all.memory;
  const group_list values = group_by(all, COLUMNS[id].role);
  selection firsts = {.memory = memory};
  EACH (value, values)
    PUSH(memory, firsts, value->items[0]);
  const char **labels = pool_alloc(memory, firsts.count, sizeof *labels);
  for (unsigned attempt = 0; firsts.count > 0; attempt++) {
    EACH (first, firsts)
      *label_field(&rows[*first - rows], id) = make(memory, *first, id, attempt);
    selection every = {.memory = memory};
    EACH (value, values) {
      labels[every.count] = row_label(value->items[0], id);
      PUSH(memory, every, value->items[0]);
    }
    const group_list sharers = group_by_keys(every, labels);
    firsts.count = 0;
    EACH (group, sharers)
      EACH (first, *group)
        if (group->count > 1 && !same(row_label(*first, id), row_text(*first, id)))
          PUSH(memory, firsts, *first);
  }
  EACH (value, values)
    EACH (row, *value)
      *label_field(&rows[*row - rows], id) = row_label(value->items[0], id);
}

void label_rows(pool *memory, result *rows, size_t count) {
  selection all = {.memory = memory};
  for (size_t i = 0; i < count; i++)
    PUSH(memory, all, &rows[i]);
  label_column(all, rows, COLUMN_dataset, dataset_label);
  label_column(all, rows, COLUMN_n, count_label);
  label_column(all, rows, COLUMN_universe, count_label);
}

selection relabelled(selection rows) {
  result *copies = pool_alloc(rows.memory, rows.count, sizeof *copies);
  selection labelled = {.memory = rows.memory};
  for (size_t i = 0; i < rows.count; i++) {
    copies[i] = *rows.items[i];
    PUSH(rows.memory, labelled, &copies[i]);
  }
  label_rows(rows.memory, copies, rows.count);
  return labelled;
}

const char *row_label(const result *row, column_id id) {
  return id == COLUMN_dataset    ? row->dataset_label
         : id == COLUMN_n        ? row->n_label
         : id == COLUMN_universe ? row->universe_label
                                 : row_text(row, id);
}

static bool names_universe(const result *row) {
  return !isnan(row->universe) && !row->units.implies_universe;
}

const char *size_title(pool *memory, const result *row) {
  return pool_format(memory, names_universe(row) ? "n = %s, U = %s" : "n = %s", row->n_label,
                     row->universe_label);
}

const char *size_slug(pool *memory, const result *row) {
  return pool_format(memory, names_universe(row) ? "n%s_u%s" : "n%s", slug_count(memory, row->n),
                     slug_count(memory, row->universe));
}

static const char *describe_input(pool *memory, const result *row, const variable *except,
                                  bool for_file) {
  const char *dataset = row_is_from_file(row)
                            ? row->dataset_label
                            : spec_without(memory, row->dataset, name_if(except, OF_DATASET));
  const char *rule = universe_rule(memory, row, except);
  buffer out = {.memory = memory};
  put(&out, "%s", for_file ? slug(memory, dataset) : dataset);
  if (!varies_n(except))
    put(&out, for_file ? "_n%s" : ", n = %s", for_file ? slug_count(memory, row->n) : row->n_label);
  if (name_if(except, UNIVERSE) != NULL || !names_universe(row))
    return buffer_text(&out);
  if (for_file)
    put(&out, rule != NULL ? "_u-%s" : "_u%s",
        rule != NULL ? slug(memory, rule) : slug_count(memory, row->universe));
  else
    put(&out, ", U = %s", rule == NULL ? row->universe_label : same(rule, "n^2") ? "n²" : rule);
  return buffer_text(&out);
}

const char *input_title(pool *memory, const result *row, const variable *except) {
  return describe_input(memory, row, except, false);
}

const char *input_slug(pool *memory, const result *row, const variable *except) {
  return describe_input(memory, row, except, true);
}
