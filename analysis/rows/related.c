#include "analysis/rows/related.h"

#include <math.h>

row_index index_rows(selection rows, unsigned fields, const variable *except) {
  row_index index = {rows.memory, fields, except, group_except(rows, fields, except), {0}};
  EACH (group, index.groups)
    PUSH(rows.memory, index.keys, group_key(rows.memory, group->items[0], fields, except));
  return index;
}

selection index_find(const row_index *index, const result *row) {
  const char *key = group_key(index->memory, row, index->fields, index->except);
  for (size_t i = 0; i < index->keys.count; i++)
    if (same(index->keys.items[i], key))
      return index->groups.items[i];
  return (selection){.memory = index->memory};
}

struct relation {
  column_id column;
  variable parameter;
  const char *value;
  row_index alike;
};

const relation *relation_new(selection rows, column_id column, variable parameter,
                             const char *value) {
  relation *made = pool_alloc(rows.memory, 1, sizeof *made);
  *made = (relation){column, parameter, value, {0}};
  if (parameter.name != NULL) {
    made->alike = index_rows(rows, BY_CASE, &made->parameter);
    return made;
  }
  unsigned differing = COLUMNS[column].role & BY_CASE;
  if (differing == 0 || (value == NULL && !column_is_number(column)))
    return NULL;
  if (differing & (BY_SPEC | BY_STRUCTURE)) /* a rival may have no code for the instruction set */
    differing = BY_SPEC | BY_STRUCTURE | BY_ISA;
  if (differing == BY_N) /* U may follow n */
    differing = BY_SIZE;
  made->alike = index_rows(rows, BY_CASE & ~differing, NULL);
  return made;
}

static const char *text_of(const relation *to, const result *row) {
  return to->parameter.name != NULL ? parameter_text(to->alike.memory, &to->parameter, row)
                                    : row_text(row, to->column);
}

static double number_of(const relation *to, const result *row) {
  return to->parameter.name != NULL ? variable_value(to->alike.memory, &to->parameter, row)
                                    : row_number(row, to->column);
}

static bool universe_follows(pool *memory, const result *a, const result *b) {
  for (size_t i = 0; i < COUNT_OF(ALONG_N); i++)
    if (same(group_key(memory, a, BY_SIZE, &ALONG_N[i]),
             group_key(memory, b, BY_SIZE, &ALONG_N[i])))
      return true;
  return false;
}

/* Higher is better, and NaN will not do. */
static double fitness(const relation *to, const result *row, double own, const result *other) {
  const double number = number_of(to, other);
  if (to->parameter.name == NULL && to->column == COLUMN_n &&
      !universe_follows(to->alike.memory, row, other))
    return (double)NAN;
  if (to->value == NULL)
    return number < own ? number : (double)NAN;
  if (!same(text_of(to, other), to->value) && number != number_in(to->value))
    return (double)NAN;
  return same(row->isa, other->isa);
}

const result *related_row(const relation *to, const result *row) {
  const selection alike = index_find(&to->alike, row);
  /* A copy of a row may have been given other parameters. */
  double own = number_of(to, row);
  EACH (other, alike)
    if (name_if(&to->parameter, OF_STRUCTURE) != NULL && same((*other)->spec, row->spec))
      own = number_of(to, *other);
  const result *found = NULL;
  double best = -(double)INFINITY;
  EACH (other, alike) {
    const double next = fitness(to, row, own, *other);
    if (next >= best)
      found = next > best ? *other : NULL;
    best = fmax(best, next);
  }
  return found;
}
