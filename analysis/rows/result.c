#include "analysis/rows/result.h"

#include <math.h>
#include <stdlib.h>

size_t field_offset(column_id id) {
  static const size_t OFFSETS[RESULT_COLUMNS] = {
#define COLUMN(name, ...) offsetof(result, name),
#include "analysis/rows/columns.inc"
#undef COLUMN
  };
  return OFFSETS[id];
}

static const void *field_of(const result *row, column_id id) {
  return (const char *)row + field_offset(id);
}

double row_number(const result *row, column_id id) {
  if (column_is_number(id))
    return *(const double *)field_of(row, id);
  const char *text = row_text(row, id);
  if (COLUMNS[id].type != SERIAL_CELL)
    return (double)NAN;
  char *end;
  const double serial = strtod(text, &end);
  return end == text ? (double)NAN : serial;
}

const char *row_text(const result *row, column_id id) {
  return id == COLUMN_dataset   ? row->source
         : column_is_number(id) ? row->cells[id]
                                : *(const char *const *)field_of(row, id);
}

bool result_failed(const result *row) {
  return status_is_failure(row->status);
}
