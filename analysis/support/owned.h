/* JSON values and tables that are released when a pool's job ends. */
#ifndef ANALYSIS_SUPPORT_OWNED_H
#define ANALYSIS_SUPPORT_OWNED_H

#include <jansson.h>

#include "analysis/support/pool.h"
#include "common/io/table.h"

/* Takes over the caller's reference, and returns `value`, which may be NULL. */
json_t *owned_json(pool *memory, json_t *value);

/* An empty table to read into. */
table *owned_table(pool *memory);

#endif
