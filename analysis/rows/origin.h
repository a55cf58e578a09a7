/* What the commands that wrote a run say about it. `record` is its run.json, or NULL. */
#ifndef ANALYSIS_ROWS_ORIGIN_H
#define ANALYSIS_ROWS_ORIGIN_H

#include "analysis/rows/run.h"

/* The names of the configs that they ran, without folder or ending. If there is no record, the
 * folder's own name stands in. */
string_list origin_configs(const run *loaded, struct json_t *record);

/* Their --plugin flags, quoted for a shell, each after a space. */
const char *origin_plugins(pool *memory, struct json_t *record);

#endif
