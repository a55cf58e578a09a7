#include "analysis/rows/run.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "analysis/rows/measure.h"
#include "analysis/support/owned.h"
#include "common/io/json.h"
#include "common/io/numeral.h"
#include "common/io/table.h"
#include "fidbench/fidbench.h"
#include "problems/problem.h"

/* What is lost with a column that a file lacks, where that is much. */
static const char *const LOSSES[RESULT_COLUMNS] = {
    [COLUMN_params] = "parameters left at their defaults are unknown",
    [COLUMN_spec] = "settings are named by their effective parameters",
    [COLUMN_problem] = "every row is taken to be about sets",
    [COLUMN_dataset] = "rows of different datasets cannot be told apart",
    [COLUMN_op] = "times of different operations are averaged",
    [COLUMN_mode] = "times in different modes are averaged",
    [COLUMN_status] = "every row is taken to be ok",
    [COLUMN_cpu] = "machines are told apart only by the column host, if that is there",
    [COLUMN_universe] = "rows of different universes cannot be told apart",
    [COLUMN_total_bits] = "total sizes are shown only where the bound and redundancy give them",
    [COLUMN_table_bits] = "redundancy without tables is not shown",
    [COLUMN_index_bits] = "index sizes are not shown",
    [COLUMN_redundancy_bits] = "redundancy is shown only where other columns give it",
    [COLUMN_ns_per_query] = "ratios of times are not computed",
    [COLUMN_ns_spread] = "the noise in times is unknown",
    [COLUMN_cycles_per_query] = "times are drawn in nanoseconds",
    [COLUMN_build_ns_per_key] = "build times are not shown",
    [COLUMN_words_mean] = "mean probe counts are not shown",
    [COLUMN_words_max] = "the largest probe counts are not shown"};

typedef LIST(int) position_list;

typedef struct loader {
  pool *memory;
  run *loaded;
  const char *path;
  const table *table;
  int positions[ALL_COLUMNS];
  position_list others; /* in the file, of the columns that the user added */
  string_list rounded;  /* the columns that have lost digits */
} loader;

#define NOTICE(from, ...)                                                                          \
  PUSH((from)->memory, (from)->loaded->notices, pool_format((from)->memory, __VA_ARGS__))

/* A count that was rounded to three or more digits, and is that near a power of two, was one. */
static double restore_count(real_number number) {
  const double power = exp2(round(log2(number.value)));
  return fabs(power - number.value) <= number.rounding ? power : number.value;
}

static fid_status open_table(loader *from, const char *name, fid_error *error) {
  table *rows = owned_table(from->memory);
  from->table = rows;
  from->path = pool_format(from->memory, "%s/%s", from->loaded->directory, name);
  FID_TRY(table_read_edited(rows, from->path, COLUMN_NAME(structure), error));
  if (rows->torn)
    NOTICE(from, "%s: the last row is incomplete and was left out", from->path);
  for (size_t i = 0; i < ALL_COLUMNS; i++)
    from->positions[i] = table_column(rows, COLUMNS[i].name);
  return FID_OK;
}

static const char *text_at(const loader *from, size_t index, int position) {
  return position >= 0 ? table_cell(from->table, index, (size_t)position) : "";
}

static fid_status number_at(const loader *from, size_t index, int position, bool whole,
                            real_number *number, fid_error *error) {
  const char *cell = text_at(from, index, position);
  const char *fault = real_parse(cell, from->table->decimal_mark, whole, number);
  if (fault == NULL)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT, "%.600s: line %" PRIu64 ": %.40s is '%.40s', which %s",
                  from->path, from->table->lines[index],
                  table_header(from->table, (size_t)position), cell, fault);
}

/* The digits alone, however a spreadsheet spelled them. */
static const char *plain_serial(loader *from, const char *name, const char *cell) {
  uint64_t exact;
  real_number number;
  if (numeral_parse(cell, (numeral_style){0}, &exact, &(fid_error){""}) == FID_OK)
    return pool_format(from->memory, "%" PRIu64, exact);
  if (real_parse(cell, from->table->decimal_mark, true, &number) != NULL || isnan(number.value))
    return cell;
  if (number.rounding > 0.5 || number.value >= 0x1p53)
    string_intern(from->memory, &from->rounded, name);
  return pool_format(from->memory, "%.0f", number.value);
}

static fid_status read_cell(loader *from, size_t index, column_id id, result *row,
                            fid_error *error) {
  const column_info *own = &COLUMNS[id];
  void *field = (char *)row + field_offset(id);
  const char *text = text_at(from, index, from->positions[id]);
  row->cells[id] = text[0] != '\0' ? text : own->usual;
  if (!column_is_number(id)) {
    if (own->type == SERIAL_CELL)
      row->cells[id] = plain_serial(from, own->name, text);
    *(const char **)field = row->cells[id];
    return FID_OK;
  }
  real_number number = {own->usual[0] != '\0' ? number_in(own->usual) : (double)NAN, 0};
  if (text[0] != '\0')
    FID_TRY(number_at(from, index, from->positions[id], own->type == WHOLE_CELL, &number, error));
  if (number.rounding > 0.5 && (own->type == WHOLE_CELL || own->unit == IN_BITS))
    string_intern(from->memory, &from->rounded, own->name);
  *(double *)field = own->unit == IN_POWERS ? restore_count(number) : number.value;
  return FID_OK;
}

static fid_status read_cells(loader *from, size_t index, result *row, fid_error *error) {
  double *extras = pool_alloc(from->memory, from->others.count, sizeof *extras);
  row->extras = extras;
  row->cells = pool_alloc(from->memory, RESULT_COLUMNS + from->others.count, sizeof *row->cells);
  for (column_id id = 0; id < RESULT_COLUMNS; id++)
    FID_TRY(read_cell(from, index, id, row, error));
  for (size_t i = 0; i < from->others.count; i++) {
    const char *text = row->cells[RESULT_COLUMNS + i] = text_at(from, index, from->others.items[i]);
    real_number number;
    const bool read = real_parse(text, from->table->decimal_mark, false, &number) == NULL;
    extras[i] = read ? number.value : (double)NAN;
  }
  return FID_OK;
}

static const char *spec_from_params(pool *memory, const result *row) {
  if (row->params[0] == '\0')
    return isnan(row->t) ? row->structure : pool_format(memory, "%s:t=%g", row->structure, row->t);
  char *spec = pool_format(memory, "%s:%s", row->structure, row->params);
  for (char *space = spec + strlen(row->structure); (space = strchr(space, ' ')) != NULL;)
    *space = ',';
  return spec;
}

/* Gives each number one spelling, whatever a spreadsheet made of it. Digits stay as they are, since
 * they may be more than a double holds. */
static void spell_numbers(pool *memory, result *row) {
  for (column_id id = 0; id < RESULT_COLUMNS; id++) {
    const char *text = row->cells[id];
    const double value = column_is_number(id) ? row_number(row, id) : (double)NAN;
    if (!isnan(value) && (text[0] == '\0' || text[strspn(text, "-.0123456789")] != '\0' ||
                          strtod(text, NULL) != value))
      row->cells[id] =
          pool_format(memory, COLUMNS[id].type == WHOLE_CELL ? "%.0f" : "%.17g", value);
  }
}

/* The fields that are no columns. Other pages make another machine, as far as times go. */
static void describe(pool *memory, result *row, bool mix_machines) {
  const char *processor = row->cpu[0] != '\0' ? row->cpu : row->host;
  row->machine = mix_machines ? ""
                 : row_is_usual(row, COLUMN_pages)
                     ? processor
                     : pool_format(memory, "%s, %s pages", processor, row->pages);
  row->op_label = row_is_usual(row, COLUMN_workload)
                      ? row->op
                      : pool_format(memory, "%s (%s)", row->op, row->workload);
  row->mode_label = row_is_usual(row, COLUMN_threads)
                        ? row->mode
                        : pool_format(memory, "%s, %g threads", row->mode, row->threads);
  if (!row_is_usual(row, COLUMN_cell_bits))
    row->mode_label = pool_format(memory, "%s, %.0f-bit cells", row->mode_label, row->cell_bits);
  for (size_t i = 0; problem_at(i) != NULL; i++)
    if (same(problem_at(i)->name, row->problem))
      row->units = problem_at(i)->units;
}

static bool is_baseline(const char *structure) {
  const fid_adapter *known = fid_find_adapter(structure, &(fid_error){""});
  return known != NULL && (known->flags & FID_BASELINE) != 0;
}

/* Works out what a dropped column held, where the others say. */
static void fill_gaps(const loader *from, result *row) {
  row->source = row->dataset;
  if (row->spec[0] == '\0')
    row->spec = spec_from_params(from->memory, row);
  if (from->positions[COLUMN_status] < 0)
    row->status = "ok";
  if (isnan(row->redundancy_bits))
    row->redundancy_bits = row->redundancy_per_key * row->n;
  if (isnan(row->redundancy_bits))
    row->redundancy_bits = row->total_bits - row->bound_bits;
  if (isnan(row->total_bits))
    row->total_bits = row->bound_bits + row->redundancy_bits;
  if (isnan(row->bound_bits))
    row->bound_bits = row->total_bits - row->redundancy_bits;
  spell_numbers(from->memory, row);
}

static fid_status check_columns(loader *from, fid_error *error) {
  for (size_t i = 0; i < RESULT_COLUMNS; i++)
    if (from->positions[i] < 0 && LOSSES[i] != NULL)
      NOTICE(from, "%s has no column %s: %s", from->path, COLUMNS[i].name, LOSSES[i]);
  if (from->positions[COLUMN_n] < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no column n, which its sizes depend on",
                    from->path);
  return FID_OK;
}

static void name_columns(loader *from) {
  for (size_t i = 0; i < RESULT_COLUMNS; i++)
    PUSH(from->memory, from->loaded->columns, COLUMNS[i].name);
  for (size_t position = 0; position < from->table->column_count; position++) {
    bool known = false;
    for (size_t i = 0; i < RESULT_COLUMNS; i++)
      known |= from->positions[i] == (int)position;
    if (known)
      continue;
    PUSH(from->memory, from->loaded->columns, table_header(from->table, position));
    PUSH(from->memory, from->others, (int)position);
  }
}

/* A file that changed between two sweeps into one folder is two inputs. */
static void tell_contents_apart(selection all, result *rows) {
  const group_list inputs = group_by(select_if(all, row_is_from_file), BY_INPUT);
  EACH (input, inputs) {
    string_list contents = {0};
    EACH (row, *input)
      if ((*row)->input_id[0] != '\0')
        string_intern(all.memory, &contents, (*row)->input_id);
    EACH (row, *input)
      if (contents.count > 1)
        rows[*row - rows].source =
            pool_format(all.memory, "%s (%s)", (*row)->dataset, (*row)->input_id);
  }
}

static fid_status read_results(loader *from, result **rows, bool mix_machines, fid_error *error) {
  run *loaded = from->loaded;
  FID_TRY(check_columns(from, error));
  name_columns(from);
  *rows = pool_alloc(from->memory, from->table->row_count, sizeof **rows);
  for (size_t i = 0; i < from->table->row_count; i++) {
    result *row = &(*rows)[loaded->rows.count];
    FID_TRY(read_cells(from, i, row, error));
    if (row->structure[0] == '\0' || isnan(row->n)) {
      NOTICE(from, "%s: line %" PRIu64 " has no %s and was left out", from->path,
             from->table->lines[i], row->structure[0] == '\0' ? "structure" : "n");
      continue;
    }
    fill_gaps(from, row);
    describe(from->memory, row, mix_machines);
    if (row->kind[0] == '\0')
      row->kind = is_baseline(row->structure) ? "baseline" : "structure";
    PUSH(from->memory, loaded->rows, row);
    if (status_is_ok(row->status))
      PUSH(from->memory, loaded->measured, row);
  }
  tell_contents_apart(loaded->rows, *rows);
  label_rows(from->memory, *rows, loaded->rows.count);
  if (from->rounded.count > 0)
    NOTICE(from,
           "%s: digits were lost, as when a spreadsheet saves 1.09951E+12, in %s; values of n "
           "and U that round to a power of two are read as that power",
           from->path, string_join(from->memory, &from->rounded, ", "));
  return FID_OK;
}

/* ---- space.csv ---- */

/* A spreadsheet may have taken a build_id for a number, so the two files are joined by the case. */
static const char *build_key(pool *memory, const result *row, bool rounded) {
  return pool_format(memory, "%s%s %s %.*e %.*e", group_key(memory, row, BY_SPEC | BY_SEED, NULL),
                     row->dataset, same(row->source, row->dataset) ? "" : row->build_id,
                     rounded ? 2 : 17, row->n, rounded ? 2 : 17, row->universe);
}

static bool has_part(const part_list *parts, const part *wanted) {
  EACH (listed, *parts)
    if (same(listed->name, wanted->name) && same(listed->role, wanted->role))
      return true;
  return false;
}

/* A group holds rows of results.csv, which are in `rows`, and then rows of space.csv, each with its
 * one part. A case that was built more than once gets the parts of its first build. */
static void share_parts(pool *memory, selection group, result *rows) {
  part_list parts = {0};
  EACH (row, group)
    EACH (piece, (*row)->parts)
      if (!has_part(&parts, piece))
        PUSH(memory, parts, *piece);
  EACH (row, group)
    if ((*row)->parts.count == 0)
      rows[*row - rows].parts = parts;
}

static fid_status read_parts(loader *from, selection *both, fid_error *error) {
  const int name = from->positions[COLUMN_part], role = from->positions[COLUMN_role];
  const int bits = from->positions[COLUMN_bits];
  if (name < 0 || role < 0 || bits < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s lacks the column part, role or bits", from->path);
  string_list ambiguous = {0}; /* the builds that their case does not identify */
  EACH (row, *both)
    if (!same((*row)->source, (*row)->dataset))
      string_intern(from->memory, &ambiguous, (*row)->build_id);
  for (size_t i = 0; i < from->table->row_count; i++) {
    result *row = pool_alloc(from->memory, 1, sizeof *row);
    real_number size;
    FID_TRY(read_cells(from, i, row, error));
    FID_TRY(number_at(from, i, bits, true, &size, error));
    fill_gaps(from, row);
    if (string_listed(&ambiguous, row->build_id))
      row->source = "";
    PUSH(from->memory, row->parts,
         (part){text_at(from, i, name), text_at(from, i, role), size.value});
    PUSH(from->memory, *both, row);
  }
  return FID_OK;
}

static fid_status attach_parts(loader *from, result *rows, fid_error *error) {
  pool *memory = from->memory;
  selection both = {.memory = memory};
  selection_append(&both, from->loaded->measured);
  from->others.count = 0;
  FID_TRY(open_table(from, "space.csv", error));
  FID_TRY(read_parts(from, &both, error));
  const char **keys = pool_alloc(memory, both.count, sizeof *keys);
  for (size_t i = 0; i < both.count; i++)
    keys[i] = build_key(memory, both.items[i], from->rounded.count > 0);
  const group_list builds = group_by_keys(both, keys);
  EACH (build, builds)
    share_parts(memory, *build, rows);
  const selection sized = select_having(from->loaded->measured, total_bits_of);
  size_t missing = 0;
  EACH (row, sized)
    missing += (*row)->parts.count == 0;
  if (missing > 0)
    NOTICE(from, "%s has no parts for %zu of the rows: their space is not broken down", from->path,
           missing);
  return FID_OK;
}

static void read_caches(run *loaded) {
  const char *path = pool_format(loaded->rows.memory, "%s/run.json", loaded->directory);
  json_t *described, *cache;
  json_read_file(path, &described, &(fid_error){""});
  size_t index;
  json_array_foreach (json_object_get(json_object_get(described, "topology"), "caches"), index,
                      cache) {
    const json_int_t level = json_integer_value(json_object_get(cache, "level"));
    if (level >= 1 && level <= CACHE_LEVELS)
      loaded->cache_bytes[level - 1] = json_number_value(json_object_get(cache, "bytes"));
  }
  json_decref(described);
}

fid_status run_load(pool *memory, const char *directory, bool mix_machines, run *loaded,
                    fid_error *error) {
  *loaded = (run){.directory = directory,
                  .name = "",
                  .rows = {.memory = memory},
                  .measured = {.memory = memory}};
  loader from = {.memory = memory, .loaded = loaded};
  result *rows;
  FID_TRY(open_table(&from, "results.csv", error));
  FID_TRY(read_results(&from, &rows, mix_machines, error));
  read_caches(loaded);
  fid_error why;
  if (attach_parts(&from, rows, &why) != FID_OK)
    NOTICE(&from, "%s: space is not broken down by part", why.message);
  return FID_OK;
}

void notices_print(pool *memory, const string_list *notices, FILE *out) {
  if (out == NULL)
    return;
  EACH (notice, *notices)
    fprintf(out, "note: %s\n", escape_terminal(memory, *notice));
}
