#include "analysis/rows/run.h"

#include <inttypes.h>
#include <math.h>

#include "analysis/rows/measure.h"
#include "analysis/support/owned.h"
#include "common/io/json.h"
#include "common/io/numeral.h"
#include "common/io/table.h"

/* A SERIAL is a whole number kept as text, since a double would round it. */
typedef enum cell_kind { TEXT, SERIAL, WHOLE, REAL } cell_kind;

typedef struct column {
  const char *name;
  cell_kind kind;
  size_t offset;
  const char *loss; /* what its absence costs; NULL if little */
} column;

#define NAMED(name, kind, field, loss)                                                             \
  { name, kind, offsetof(result, field), loss }
#define COLUMN(field, kind, loss) NAMED(#field, kind, field, loss)

static const column COLUMNS[] = {
    COLUMN(structure, TEXT, NULL),
    COLUMN(params, TEXT, "parameters left at their defaults are unknown"),
    COLUMN(spec, TEXT, "settings are named by their effective parameters"),
    COLUMN(problem, TEXT, "every row is taken to be about sets"),
    COLUMN(dataset, TEXT, "rows of different datasets are averaged"),
    COLUMN(seed, SERIAL, NULL),
    NAMED("op", TEXT, operation, "times of different operations are averaged"),
    NAMED("mode", TEXT, loop, "times in different modes are averaged"),
    COLUMN(status, TEXT, "every row is taken to be ok"),
    COLUMN(note, TEXT, NULL),
    COLUMN(kind, TEXT, NULL),
    COLUMN(isa, TEXT, NULL),
    COLUMN(host, TEXT, NULL),
    COLUMN(cpu, TEXT, "machines are told apart only by the column host, if that is there"),
    COLUMN(sweep, TEXT, NULL),
    COLUMN(build_id, TEXT, NULL),
    COLUMN(n, WHOLE, NULL),
    COLUMN(universe, WHOLE, "rows of different universes are averaged"),
    COLUMN(t, WHOLE, NULL),
    COLUMN(total_bits, WHOLE,
           "total sizes are shown only where the bound and redundancy give them"),
    COLUMN(table_bits, WHOLE, "redundancy without tables is not shown"),
    COLUMN(index_bits, WHOLE, "index sizes are not shown"),
    COLUMN(bound_bits, REAL, NULL),
    COLUMN(redundancy_bits, REAL, "redundancy is shown only where other columns give it"),
    COLUMN(redundancy_per_key, REAL, NULL),
    NAMED("ns_per_query", REAL, ns, "ratios of times are not computed"),
    COLUMN(ns_spread, REAL, "the noise in times is unknown"),
    NAMED("cycles_per_query", REAL, cycles, "times are drawn in nanoseconds"),
    COLUMN(queries, WHOLE, NULL),
    COLUMN(repetitions, WHOLE, NULL),
    COLUMN(limit_multiple, REAL, NULL),
    COLUMN(build_ns_per_key, REAL, "build times are not shown"),
    COLUMN(build_peak_bits, WHOLE, NULL),
    COLUMN(peak_rss_bytes, WHOLE, NULL),
    COLUMN(words_mean, REAL, "mean probe counts are not shown"),
    COLUMN(words_max, WHOLE, "the largest probe counts are not shown"),
    COLUMN(lines_mean, REAL, NULL),
    COLUMN(key_words_mean, REAL, NULL),
    COLUMN(key_words_max, WHOLE, NULL),
    COLUMN(bits_mean, REAL, NULL),
    COLUMN(bits_max, WHOLE, NULL),
    COLUMN(wide_words_mean, REAL, NULL),
    COLUMN(wide_words_max, WHOLE, NULL),
    COLUMN(keys_mean, REAL, NULL),
    COLUMN(items_mean, REAL, NULL),
    COLUMN(keys_max, WHOLE, NULL),
    COLUMN(workload, TEXT, NULL),
    COLUMN(threads, WHOLE, NULL),
    COLUMN(pages, TEXT, NULL),
    COLUMN(rounds, WHOLE, NULL),
    COLUMN(ns_low, REAL, NULL),
    COLUMN(ns_high, REAL, NULL),
    COLUMN(baseline, TEXT, NULL),
    COLUMN(speedup, REAL, NULL),
    COLUMN(speedup_low, REAL, NULL),
    COLUMN(speedup_high, REAL, NULL),
    COLUMN(queries_per_second, REAL, NULL),
    COLUMN(entropy_bits, REAL, NULL),
    COLUMN(peak_bits, WHOLE, NULL),
    COLUMN(final_n, WHOLE, NULL),
    COLUMN(update_words_mean, REAL, NULL),
    COLUMN(miss_rate, REAL, NULL),
    COLUMN(miss_bound, REAL, NULL),
};

enum { COLUMN_COUNT = COUNT_OF(COLUMNS) };

typedef LIST(int) position_list;

typedef struct loader {
  pool *memory;
  run *loaded;
  const char *path;
  const table *table;
  int positions[COLUMN_COUNT];
  string_list rounded; /* the columns that have lost digits */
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
  FID_TRY(table_read_edited(rows, from->path, "structure", error));
  if (rows->torn)
    NOTICE(from, "%s: the last row is incomplete and was left out", from->path);
  for (size_t i = 0; i < COLUMN_COUNT; i++)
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

static fid_status read_cells(loader *from, size_t index, result *row, fid_error *error) {
  for (size_t i = 0; i < COLUMN_COUNT; i++) {
    const column *field = &COLUMNS[i];
    void *place = (char *)row + field->offset;
    if (field->kind == TEXT || field->kind == SERIAL) {
      const char *cell = text_at(from, index, from->positions[i]);
      *(const char **)place = field->kind == TEXT ? cell : plain_serial(from, field->name, cell);
      continue;
    }
    real_number number;
    FID_TRY(number_at(from, index, from->positions[i], field->kind == WHOLE, &number, error));
    if (number.rounding > 0.5 && (field->kind == WHOLE || strstr(field->name, "_bits") != NULL))
      string_intern(from->memory, &from->rounded, field->name);
    const bool count = place == &row->n || place == &row->universe;
    *(double *)place = count ? restore_count(number) : number.value;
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

static void name_case(pool *memory, result *row) {
  if (row->workload[0] == '\0')
    row->workload = "mixed";
  if (isnan(row->threads))
    row->threads = 1;
  row->op = same(row->workload, "mixed")
                ? row->operation
                : pool_format(memory, "%s (%s)", row->operation, row->workload);
  row->mode = row->threads == 1 ? row->loop
                                : pool_format(memory, "%s, %g threads", row->loop, row->threads);
}

/* Works out what a dropped column held, where the others say. */
static void fill_gaps(const loader *from, result *row) {
  name_case(from->memory, row);
  if (row->spec[0] == '\0')
    row->spec = spec_from_params(from->memory, row);
  if (row->problem[0] == '\0')
    row->problem = "set";
  if (table_column(from->table, "status") < 0)
    row->status = "ok";
  if (row->kind[0] == '\0')
    row->kind = starts_with(row->structure, "sdsl-") ? "baseline" : "structure";
  if (isnan(row->redundancy_bits))
    row->redundancy_bits = row->redundancy_per_key * row->n;
  if (isnan(row->redundancy_bits))
    row->redundancy_bits = row->total_bits - row->bound_bits;
  if (isnan(row->total_bits))
    row->total_bits = row->bound_bits + row->redundancy_bits;
  if (isnan(row->bound_bits))
    row->bound_bits = row->total_bits - row->redundancy_bits;
}

static fid_status check_columns(loader *from, fid_error *error) {
  for (size_t i = 0; i < COLUMN_COUNT; i++)
    if (from->positions[i] < 0 && COLUMNS[i].loss != NULL)
      NOTICE(from, "%s has no column %s: %s", from->path, COLUMNS[i].name, COLUMNS[i].loss);
  if (table_column(from->table, "n") < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no column n, which its sizes depend on",
                    from->path);
  return FID_OK;
}

/* Returns the positions in the file of the columns that have no field. */
static position_list name_columns(loader *from) {
  position_list others = {0};
  for (size_t i = 0; i < COLUMN_COUNT; i++)
    PUSH(from->memory, from->loaded->columns, COLUMNS[i].name);
  for (size_t position = 0; position < from->table->column_count; position++) {
    bool known = false;
    for (size_t i = 0; i < COLUMN_COUNT; i++)
      known |= from->positions[i] == (int)position;
    if (known)
      continue;
    PUSH(from->memory, from->loaded->columns, table_header(from->table, position));
    PUSH(from->memory, others, (int)position);
  }
  return others;
}

/* A cell that has a field takes its value from there, with any gap filled. */
static const result_cell *gather_cells(const loader *from, size_t index, const result *row,
                                       const position_list *others) {
  result_cell *cells = pool_alloc(from->memory, COLUMN_COUNT + others->count, sizeof *cells);
  for (size_t i = 0; i < COLUMN_COUNT; i++) {
    const void *place = (const char *)row + COLUMNS[i].offset;
    if (COLUMNS[i].kind == TEXT || COLUMNS[i].kind == SERIAL) {
      const char *text = *(const char *const *)place;
      cells[i] = (result_cell){text, COLUMNS[i].kind == SERIAL ? number_in(text) : (double)NAN};
      continue;
    }
    cells[i] = (result_cell){text_at(from, index, from->positions[i]), *(const double *)place};
    if (!isnan(cells[i].number) && number_in(cells[i].text) != cells[i].number)
      cells[i].text = pool_format(from->memory, "%.17g", cells[i].number);
  }
  for (size_t i = 0; i < others->count; i++) {
    const char *text = text_at(from, index, others->items[i]);
    real_number number;
    const bool read = real_parse(text, from->table->decimal_mark, false, &number) == NULL;
    cells[COLUMN_COUNT + i] = (result_cell){text, read ? number.value : (double)NAN};
  }
  return cells;
}

/* Other pages make another machine, as far as times go. */
static const char *machine_of(pool *memory, const result *row) {
  const char *name = row->cpu[0] != '\0' ? row->cpu : row->host;
  return row->pages[0] == '\0' || same(row->pages, "system")
             ? name
             : pool_format(memory, "%s, %s pages", name, row->pages);
}

static fid_status read_results(loader *from, result **rows, bool mix_machines, fid_error *error) {
  run *loaded = from->loaded;
  FID_TRY(check_columns(from, error));
  const position_list others = name_columns(from);
  *rows = pool_alloc(from->memory, from->table->row_count, sizeof **rows);
  for (size_t i = 0; i < from->table->row_count; i++) {
    result *row = &(*rows)[i];
    FID_TRY(read_cells(from, i, row, error));
    if (row->structure[0] == '\0' || isnan(row->n)) {
      NOTICE(from, "%s: line %" PRIu64 " has no %s and was left out", from->path,
             from->table->lines[i], row->structure[0] == '\0' ? "structure" : "n");
      continue;
    }
    fill_gaps(from, row);
    row->cells = gather_cells(from, i, row, &others);
    row->source = *rows;
    row->machine = mix_machines ? "" : machine_of(from->memory, row);
    PUSH(from->memory, loaded->rows, row);
    if (same(row->status, "ok"))
      PUSH(from->memory, loaded->measured, row);
  }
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
  return pool_format(memory, "%s%.*e %.*e",
                     group_key(memory, row, BY_DATASET | BY_SPEC | BY_SEED, NULL), rounded ? 2 : 17,
                     row->n, rounded ? 2 : 17, row->universe);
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
  const int name = table_column(from->table, "part"), role = table_column(from->table, "role");
  const int bits = table_column(from->table, "bits");
  if (name < 0 || role < 0 || bits < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s lacks the column part, role or bits", from->path);
  for (size_t i = 0; i < from->table->row_count; i++) {
    result *row = pool_alloc(from->memory, 1, sizeof *row);
    real_number size;
    FID_TRY(read_cells(from, i, row, error));
    FID_TRY(number_at(from, i, bits, true, &size, error));
    fill_gaps(from, row);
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

bool result_failed(const result *row) {
  return !same(row->status, "ok") && !same(row->status, "unsupported") &&
         !same(row->status, "not-applicable");
}

void notices_print(pool *memory, const string_list *notices, FILE *out) {
  if (out == NULL)
    return;
  EACH (notice, *notices)
    fprintf(out, "note: %s\n", escape_terminal(memory, *notice));
}
