/* A grid as CSV, and the choice among all its forms. */
#include <math.h>

#include "analysis/tables/grid.h"
#include "common/io/table.h"

static void put_csv_record(buffer *out, const char *const *cells, size_t count) {
  size_t room = 2;
  for (size_t i = 0; i < count; i++)
    room += 2 * strlen(cells[i]) + 4; /* each byte doubled, a guard, two quotes and a comma */
  char *text = pool_alloc(out->memory, room, 1);
  FILE *stream = fmemopen(text, room, "w");
  if (stream == NULL)
    pool_exhausted(out->memory);
  table_write_record(stream, cells, count);
  fclose(stream);
  put(out, "%s", text);
}

const char *grid_csv(const grid *listing) {
  buffer out = {.memory = listing->memory};
  const char **cells = pool_alloc(out.memory, listing->header.count, sizeof *cells);
  put_csv_record(&out, listing->header.items, listing->header.count);
  for (size_t row = 0; row < grid_rows(listing); row++) {
    for (size_t i = 0; i < listing->header.count; i++) {
      const cell *next = &listing->cells.items[row * listing->header.count + i];
      const char *format = next->value == floor(next->value) ? "%.0f" : "%.6g";
      cells[i] = next->exact != NULL     ? next->exact
                 : isfinite(next->value) ? pool_format(out.memory, format, next->value)
                                         : next->text;
    }
    put_csv_record(&out, cells, listing->header.count);
  }
  return buffer_text(&out);
}

fid_status grid_form_find(const char *name, grid_form **form, fid_error *error) {
  *form = name == NULL || same(name, "text") ? grid_plain
          : same(name, "csv")                ? grid_csv
          : same(name, "markdown")           ? grid_markdown
          : same(name, "latex")              ? grid_latex
                                             : NULL;
  if (*form == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%.80s' is not a table format: use text, csv, markdown or latex", name);
  return FID_OK;
}
