#include "tests/support/fake_run.h"

#include <ftw.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/io/sink.h"
#include "common/io/source.h"
#include "common/io/table.h"

#define CASE_COLUMNS "structure,params,spec,problem,dataset,n,universe,t,seed,"
enum { CASE_CELLS = 9, MOST_CELLS = 48, CELL_ROOM = 200 };

typedef struct line {
  char text[MOST_CELLS][CELL_ROOM];
  size_t count;
} line;

__attribute__((format(printf, 2, 3))) static char *add(line *cells, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cells->text[cells->count], CELL_ROOM, format, arguments);
  va_end(arguments);
  return cells->text[cells->count++];
}

static void add_if(line *cells, bool present, const char *format, double value) {
  add(cells, present ? format : "", value);
}

static void write_line(FILE *out, const line *cells) {
  const char *texts[MOST_CELLS];
  for (size_t i = 0; i < cells->count; i++)
    texts[i] = cells->text[i];
  table_write_record(out, texts, cells->count);
}

static const char *text_or(const char *text, const char *otherwise) {
  return text != NULL ? text : otherwise;
}

fake_run fake_run_begin(const char *parent, const char *name) {
  fake_run made = {"/tmp/fidbench-test-XXXXXX", NULL, NULL};
  fid_error error;
  if (parent != NULL) {
    snprintf(made.directory, sizeof made.directory, "%.180s/%.60s", parent, name);
    expect_ok(directory_create(made.directory, &error), &error);
  } else {
    assert_non_null(mkdtemp(made.directory));
  }
  made.results = fopen(path_join(made.directory, "results.csv").text, "w");
  made.space = fopen(path_join(made.directory, "space.csv").text, "w");
  if (made.results == NULL || made.space == NULL)
    fail_because("cannot write in %s", made.directory);
  fputs(CASE_COLUMNS
        "status,note,kind,isa,cpu,total_bits,table_bits,index_bits,bound_bits,"
        "redundancy_bits,ns_per_query,ns_spread,cycles_per_query,build_ns_per_key,words_mean,"
        "words_max,key_words_mean,key_words_max,bits_max,build_peak_bits,peak_rss_bytes,queries,"
        "entropy_bits,keys_mean,keys_max,items_mean,"
        "workload,update_words_mean,peak_bits,miss_rate,miss_bound,mode,op\n",
        made.results);
  fputs(CASE_COLUMNS "part,role,bits\n", made.space);
  return made;
}

static void add_case(line *cells, const fake_build *row) {
  const size_t name = strcspn(row->spec, ":");
  add(cells, "%.*s", (int)name, row->spec);
  char *params =
      add(cells, " %s", text_or(row->params, row->spec + name + (row->spec[name] == ':')));
  for (char *comma = params; (comma = strchr(comma, ',')) != NULL;)
    *comma = ' ';
  const char *depth = strstr(params, " t=");
  const double t = depth != NULL ? strtod(depth + 3, NULL) : 0;
  memmove(params, params + 1, strlen(params));
  add(cells, "%s", row->spec);
  add(cells, "%s", text_or(row->problem, "set"));
  add(cells, "%s", text_or(row->dataset, "uniform"));
  add(cells, "%.0f", row->n);
  add(cells, "%.0f", row->universe);
  add_if(cells, t > 0, "%.0f", t);
  add(cells, "1");
}

static void write_part(FILE *out, line cells, const char *part, const char *role, double bits) {
  cells.count = CASE_CELLS;
  add(&cells, "%s", part);
  add(&cells, "%s", role);
  add(&cells, "%.0f", bits);
  if (bits > 0)
    write_line(out, &cells);
}

void fake_run_add(fake_run *made, fake_build row) {
  row.n = row.n != 0 ? row.n : 0x1p20;
  row.universe = row.universe != 0 ? row.universe : 0x1p40;
  const double bound = row.bound != 0 ? row.bound : 20 * row.n;
  const double tables = round(row.tables * row.n), index = round(row.index * row.n);
  const double total = round(bound + row.redundancy * row.n) + tables;
  const bool ok = row.status == NULL;
  line cells = {.count = 0};
  add_case(&cells, &row);
  add(&cells, "%s", text_or(row.status, "ok"));
  add(&cells, "%s", text_or(row.note, ""));
  add(&cells, strncmp(row.spec, "sdsl-", 5) == 0 ? "baseline" : "structure");
  add(&cells, "%s", text_or(row.isa, "avx2"));
  add(&cells, "%s", text_or(row.cpu, "Alpha"));
  add_if(&cells, ok, "%.0f", total);
  add_if(&cells, ok, "%.0f", tables);
  add_if(&cells, index > 0, "%.0f", index);
  add_if(&cells, ok, "%.2f", bound);
  add_if(&cells, ok, "%.2f", total - bound);
  const double numbers[] = {
      row.ns,    row.spread,          3 * row.ns,         row.build_ns,
      row.words, row.words,           row.key_words,      row.key_words,
      row.bits,  row.build_peak_bits, row.peak_rss_bytes, row.queries != 0 ? row.queries : 1024};
  for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++)
    add_if(&cells, numbers[i] != 0, numbers[i] == floor(numbers[i]) ? "%.0f" : "%.4f", numbers[i]);
  add_if(&cells, row.entropy != 0, "%.0f", row.entropy * row.n);
  add_if(&cells, row.keys != 0, "%.4f", row.keys);
  add_if(&cells, row.keys != 0, "%.0f", row.keys);
  add_if(&cells, row.items != 0, "%.4f", row.items);
  add(&cells, "%s", text_or(row.workload, ""));
  add_if(&cells, row.update_words != 0, "%.4f", row.update_words);
  add_if(&cells, row.peak != 0, "%.0f", row.peak * row.n);
  add_if(&cells, row.miss_bound != 0, "%g", row.miss_rate);
  add_if(&cells, row.miss_bound != 0, "%g", row.miss_bound);
  add(&cells, "%s", text_or(row.mode, "throughput"));
  for (const char *op = text_or(row.ops, "rank select"); *op != '\0'; cells.count--) {
    op += strlen(add(&cells, "%.*s", (int)strcspn(op, " "), op));
    op += *op == ' ';
    write_line(made->results, &cells);
  }
  if (!ok)
    return;
  write_part(made->space, cells, "keys", "data", total - tables - index);
  write_part(made->space, cells, text_or(row.part, "samples"), "index", index);
  write_part(made->space, cells, "tables", "table", tables);
}

void fake_run_end(fake_run *made) {
  assert_int_equal(fclose(made->results), 0);
  assert_int_equal(fclose(made->space), 0);
}

static int remove_entry(const char *path, const struct stat *about, int type, struct FTW *place) {
  (void)about, (void)type, (void)place;
  return remove(path);
}

void fake_run_remove(const char *directory) {
  assert_int_equal(nftw(directory, remove_entry, 8, FTW_DEPTH | FTW_PHYS), 0);
}

char *fake_run_read(const char *directory, const char *name) {
  char *text;
  size_t size;
  fid_error error;
  expect_ok(source_read_file(path_join(directory, name).text, &text, &size, &error), &error);
  return text;
}

void fake_run_write(const char *directory, const char *name, const void *bytes, size_t size) {
  fid_error error;
  expect_ok(sink_write_bytes(path_join(directory, name).text, bytes, size, &error), &error);
}

bool fake_run_has(const char *directory, const char *name) {
  return access(path_join(directory, name).text, F_OK) == 0;
}

static void expect_presence(const char *directory, const char *name, const char *words,
                            bool wanted) {
  char *text = fake_run_read(directory, name);
  const bool found = strstr(text, words) != NULL;
  free(text);
  if (found != wanted)
    fail_because("%s/%s %s '%s'", directory, name, found ? "has" : "lacks", words);
}

void expect_in_file(const char *directory, const char *name, const char *words) {
  expect_presence(directory, name, words, true);
}

void expect_not_in_file(const char *directory, const char *name, const char *words) {
  expect_presence(directory, name, words, false);
}
