#include "analysis/support/owned.h"

static void release_json(void *value) {
  json_decref(value);
}

json_t *owned_json(pool *memory, json_t *value) {
  pool_defer(memory, release_json, value);
  return value;
}

static void release_table(void *rows) {
  table_free(rows);
}

table *owned_table(pool *memory) {
  table *rows = pool_alloc(memory, 1, sizeof *rows);
  pool_defer(memory, release_table, rows);
  return rows;
}
