#include "analysis/rows/columns.h"

const column_info COLUMNS[ALL_COLUMNS] = {
#define COLUMN(name, ...) {#name, __VA_ARGS__},
#include "analysis/rows/columns.inc"
#undef COLUMN
    [COLUMN_part] = {.name = "part"},
    [COLUMN_role] = {.name = "role"},
    [COLUMN_bits] = {.name = "bits"},
    [COLUMN_round] = {.name = "round"},
    [COLUMN_baseline_ns] = {.name = "baseline_ns"}};

column_id column_with_role(unsigned role) {
  column_id id = 0;
  while (id + 1 < RESULT_COLUMNS && COLUMNS[id].role != role)
    id++;
  return id;
}
