#include "analysis/rows/cases.h"

/* The roles that a size depends on, and those that a query does too. */
enum { OF_BUILD = BY_SPEC | BY_DATASET | BY_SIZE, OF_QUERY = BY_PROBLEM - 1 };

static bool is_listed(quantity_list columns, const quantity *wanted) {
  EACH (next, columns)
    if ((next->position >= 0 ? next->position == wanted->position
                             : same(next->name, wanted->name)) ||
        is_listed(next->terms, wanted))
      return true;
  return false;
}

/* How many values there are beyond one for each group and seed. */
static size_t clashes(group_list groups, const quantity *wanted) {
  size_t count = 0;
  EACH (group, groups) {
    const group_list seeds = group_by(select_with(*group, wanted), BY_SEED);
    EACH (seed, seeds)
      count += group_by_columns(*seed, &(case_columns){0}, just(wanted)).count - 1;
  }
  return count;
}

bool has_one_value_each(group_list groups, const quantity *wanted) {
  return clashes(groups, wanted) == 0;
}

bool is_per_build(const run *loaded, const quantity *wanted) {
  const group_list builds = group_by(loaded->measured, BY_INPUT | BY_SETTING | BY_SEED);
  bool repeated = false;
  EACH (build, builds) {
    const size_t filled = select_with(*build, wanted).count;
    if (filled > 0 && filled < build->count)
      return false;
    repeated |= filled > 1;
  }
  return repeated && has_one_value_each(builds, wanted);
}

static const char *without_parameters(pool *memory, const char *spec, quantity_list apart,
                                      variable_kind kind) {
  EACH (next, apart)
    spec = without_parameters(memory, spec_without(memory, spec, name_if(&next->parameter, kind)),
                              next->terms, kind);
  return spec;
}

/* The exact text, less the parameters that are shown apart. */
static const char *case_text(pool *memory, const case_columns *cases, const quantity *wanted,
                             const result *row) {
  const char *text = quantity_text(memory, wanted, row);
  if (wanted->position != COLUMN_spec && wanted->position != COLUMN_dataset)
    return text;
  return without_parameters(memory, text, cases->apart,
                            wanted->position == COLUMN_spec ? OF_STRUCTURE : OF_DATASET);
}

const char *case_value(pool *memory, const case_columns *cases, const quantity *wanted,
                       const result *row) {
  const bool is_spec = wanted->position == COLUMN_spec ||
                       (wanted->position == COLUMN_dataset && !row_is_from_file(row));
  return is_spec ? case_text(memory, cases, wanted, row) : quantity_label(memory, wanted, row);
}

const char *case_label(pool *memory, const case_columns *cases, quantity_list columns,
                       const result *row) {
  string_list pieces = {0};
  EACH (next, columns) {
    const char *value = case_value(memory, cases, next, row);
    if (value[0] != '\0')
      PUSH(memory, pieces,
           next->numeric                    ? pool_format(memory, "%s = %s", next->label, value)
           : next->position == COLUMN_pages ? pool_format(memory, "%s pages", value)
                                            : value);
  }
  return string_join(memory, &pieces, ", ");
}

group_list group_by_columns(selection rows, const case_columns *cases, quantity_list columns) {
  const char **keys = pool_alloc(rows.memory, rows.count, sizeof *keys);
  for (size_t i = 0; i < rows.count; i++) {
    buffer key = {.memory = rows.memory};
    EACH (next, columns)
      put(&key, "%s\x1f", case_text(rows.memory, cases, next, rows.items[i]));
    keys[i] = buffer_text(&key);
  }
  return group_by_keys(rows, keys);
}

/* A file brings its own n, and U often follows n, or n follows U. */
static bool follows_from_others(selection rows, column_id id, quantity_list apart) {
  const size_t inputs = group_by(rows, BY_INPUT).count;
  const quantity universe = column_quantity(COLUMN_universe);
  if (id == COLUMN_universe)
    return inputs == group_by(rows, BY_INPUT & ~BY_UNIVERSE).count;
  if (id != COLUMN_n)
    return false;
  if (is_listed(apart, &universe))
    return inputs == group_by(rows, BY_INPUT & ~BY_N).count;
  return select_if(rows, row_is_from_file).count == rows.count &&
         inputs == group_by(rows, BY_DATASET).count;
}

/* The processor matters only to times. */
static bool goes_without_saying(const result *row, column_id id, quantity_list shown) {
  const quantity ns = column_quantity(COLUMN_ns_per_query);
  const quantity cycles = column_quantity(COLUMN_cycles_per_query);
  return row_is_usual(row, id) ||
         (id == COLUMN_cpu && !is_listed(shown, &ns) && !is_listed(shown, &cycles));
}

static void classify(case_columns *cases, selection rows, column_id id, quantity_list shown) {
  const quantity next = column_quantity(id);
  if (is_listed(cases->apart, &next))
    return;
  if (group_by_columns(rows, cases, just(&next)).count > 1) {
    if (!follows_from_others(rows, id, cases->apart))
      PUSH(rows.memory, cases->varying, next);
  } else if (!goes_without_saying(rows.items[0], id, shown)) {
    PUSH(rows.memory, cases->fixed, next);
  }
}

static group_list cells_of(selection rows, const case_columns *cases) {
  quantity_list keys = {0};
  EACH (next, cases->varying)
    PUSH(rows.memory, keys, *next);
  EACH (next, cases->apart)
    PUSH(rows.memory, keys, *next);
  return group_by_columns(rows, cases, keys);
}

/* How far a cell is from being one case under several seeds. Cases that have no seed in common show
 * no clash, and would be averaged. A size is the same on every machine. */
static size_t strangers(selection cell_rows, const quantity *wanted) {
  enum { WHERE = BY_ISA | BY_CPU | BY_PAGES };
  const selection rows = select_with(cell_rows, wanted);
  if (rows.count < 2)
    return 0;
  const size_t other_builds = group_by(rows, BY_INPUT | BY_SPEC).count - 1;
  return wanted->is_size
             ? other_builds
             : other_builds + group_by(rows, WHERE).count * group_by(rows, BY_SEED).count -
                   group_by(rows, WHERE | BY_SEED).count;
}

static size_t clashes_in_cells(selection rows, const case_columns *cases, quantity_list shown) {
  const group_list cells = cells_of(rows, cases);
  size_t count = 0;
  EACH (wanted, shown) {
    count += clashes(cells, wanted);
    EACH (group, cells)
      count += strangers(*group, wanted);
  }
  return count;
}

/* Splits by each further column that still parts different values, as the instruction set does
 * build times, or t does where the axis is floor(t/2). */
static size_t split_further(case_columns *cases, selection rows, quantity_list shown) {
  quantity_list candidates = {0};
  EACH (next, cases->apart)
    EACH (term, next->terms)
      PUSH(rows.memory, candidates, *term);
  for (unsigned role = 1; role < BY_SEED; role *= 2)
    PUSH(rows.memory, candidates, column_quantity(column_with_role(role)));
  size_t left = clashes_in_cells(rows, cases, shown);
  for (size_t i = 0; left > 0 && i < candidates.count; i++) {
    PUSH(rows.memory, cases->varying, candidates.items[i]);
    const size_t now = clashes_in_cells(rows, cases, shown);
    cases->varying.count -= now == left;
    left = now;
  }
  return left;
}

/* Two rows of one case are two measurements if they are of one build on one input. */
static fid_status check_repeats(selection rows, const case_columns *cases, fid_error *error) {
  static const column_id EXACT[] = {COLUMN_params, COLUMN_total_bits, COLUMN_entropy_bits};
  const group_list cells = cells_of(rows, cases);
  EACH (group, cells)
    for (size_t i = 0; i < COUNT_OF(EXACT); i++) {
      const quantity exact = column_quantity(EXACT[i]);
      if (!has_one_value_each((group_list){group, 1, 1}, &exact))
        return FID_FAIL(error, FID_BAD_INPUT,
                        "two rows of %.200s on %.400s differ in %s, but in no column that names a "
                        "case, and would share a place; choose one with --where",
                        group->items[0]->spec, group->items[0]->dataset, exact.name);
    }
  return FID_OK;
}

fid_status case_columns_of(const run *loaded, selection rows, quantity_list apart,
                           quantity_list shown, case_columns *cases, fid_error *error) {
  unsigned roles = OF_BUILD;
  EACH (wanted, shown)
    roles |= is_per_build(loaded, wanted) ? 0 : OF_QUERY;
  *cases = (case_columns){.apart = apart};
  for (unsigned role = 1; role <= roles; role *= 2)
    classify(cases, rows, column_with_role(role), shown);
  return split_further(cases, rows, shown) > 0 ? check_repeats(rows, cases, error) : FID_OK;
}
