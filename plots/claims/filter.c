#include "plots/claims/filter.h"

static bool allows(const char *wanted, const char *text) {
  return wanted == NULL || same(wanted, text);
}

static bool matches(pool *memory, const result *row, const filter *wanted) {
  if (!allows(wanted->structure, row->structure) || !allows(wanted->spec, row->spec) ||
      !allows(wanted->problem, row->problem) || !allows(wanted->op, row->op_label) ||
      !allows(wanted->mode, row->mode_label) || !allows(wanted->kind, row->kind) ||
      !allows(wanted->dataset, row->dataset) || (wanted->n != 0 && wanted->n != row->n) ||
      (wanted->universe != 0 && wanted->universe != row->universe))
    return false;
  if (wanted->generator != NULL && !same(wanted->generator, spec_name(memory, row->dataset)))
    return false;
  if (wanted->parameter == NULL)
    return true;
  return strstr(pool_format(memory, " %s ", row->params),
                pool_format(memory, " %s ", wanted->parameter)) != NULL;
}

selection select_matching(selection rows, filter wanted) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (matches(rows.memory, *row, &wanted))
      PUSH(rows.memory, kept, *row);
  return kept;
}
