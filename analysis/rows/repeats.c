#include "analysis/rows/repeats.h"

#include <math.h>

#define NOISE 0.1

/* True if either is NaN. */
static bool may_be_equal(double a, double b) {
  return !(a < b || b < a);
}

static bool same_build(const result *a, const result *b) {
  if (a->total_bits != b->total_bits || a->parts.count == 0 || a->parts.count != b->parts.count)
    return false;
  for (size_t i = 0; i < a->parts.count; i++)
    if (a->parts.items[i].bits != b->parts.items[i].bits ||
        !same(a->parts.items[i].name, b->parts.items[i].name))
      return false;
  return may_be_equal(a->words_mean, b->words_mean) && may_be_equal(a->words_max, b->words_max);
}

/* Rows that differ in the parameter alone. */
static group_list comparable(selection rows, const variable *along) {
  return group_except(rows, BY_INPUT | BY_SETTING | BY_OP | BY_MODE | BY_MACHINE | BY_SEED, along);
}

static const measure SIZE = {total_bits_of, AS_IS, NULL};

const char *repeats_text(selection setting, const variable *along) {
  pool *memory = setting.memory;
  if (along->kind != OF_STRUCTURE || setting.count == 0)
    return NULL;
  curve builds = {0};
  const group_list cases = comparable(setting, along);
  EACH (next, cases) {
    const curve own = curve_of(*next, along, &SIZE);
    if (own.count > builds.count)
      builds = own;
  }
  string_list stretches = {0};
  for (size_t first = 0, end = 0; first < builds.count; first = end) {
    for (end = first + 1;
         end < builds.count && same_build(builds.items[first].row, builds.items[end].row);)
      end++;
    if (end - first > 1)
      PUSH(memory, stretches,
           pool_format(memory, "%g %s %g", builds.items[first].x, end - first > 2 ? "to" : "and",
                       builds.items[end - 1].x));
  }
  return stretches.count == 0 ? NULL
                              : pool_format(memory, "%s = %s", along->name,
                                            string_join(memory, &stretches, ", and "));
}

selection without_repeats(selection rows, const variable *along, const measure *what) {
  if (along->kind != OF_STRUCTURE)
    return rows;
  selection kept = {.memory = rows.memory};
  const group_list cases = comparable(rows, along);
  EACH (next, cases) {
    const curve builds = curve_of(*next, along, what);
    const sample *first = NULL;
    EACH (build, builds)
      if (first == NULL || !same_build(first->row, build->row) ||
          fabs(build->y - first->y) > NOISE * fabs(first->y)) {
        first = build;
        PUSH(rows.memory, kept, build->row);
      }
  }
  return kept;
}
