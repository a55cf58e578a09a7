/* JSON values and tables that are released when a pool's job ends. */
#ifndef PLOTS_SUPPORT_OWNED_H
#define PLOTS_SUPPORT_OWNED_H

#include <jansson.h>

#include "common/io/table.h"
#include "plots/support/pool.h"

/* Takes over the caller's reference, and returns `value`, which may be NULL. */
json_t *owned_json(pool *memory, json_t *value);

/* An empty table to read into. */
table *owned_table(pool *memory);

#endif
