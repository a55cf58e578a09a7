/* Numbers distinct strings from 0, in order of first appearance. */
#ifndef DATASETS_FORMATS_NAME_TABLE_H
#define DATASETS_FORMATS_NAME_TABLE_H

#include "fidbench/adapter.h"

/* Start with all but the limit zero. */
typedef struct name_table {
  uint64_t count;
  uint64_t memory_limit; /* bytes */
  uint64_t *starts;      /* of each name in `text` */
  uint64_t *slots;       /* open addressing; a name's number plus one, or 0 */
  char *text;
  uint64_t slot_count, text_size, text_capacity;
} name_table;

/* Gives the name's number, adding it if it is new. */
fid_status name_table_add(name_table *table, const char *name, uint64_t *number, fid_error *error);

/* The same for a name from a file. A new one with a line break is refused, since a stray quote has
 * probably swallowed lines, and one that is not UTF-8 adds to `notice`. */
fid_status name_table_add_read(name_table *table, const char *name, uint64_t *number, char *notice,
                               fid_error *error);

bool name_table_find(const name_table *table, const char *name, uint64_t *number);

static inline const char *name_table_at(const name_table *names, uint64_t number) {
  return names->text + names->starts[number];
}

/* A read-only copy in one block from malloc, as fid_input.detail needs. */
fid_status name_table_copy(const name_table *table, const name_table **copy, fid_error *error);

/* Leaves the table empty and ready for use. */
void name_table_clear(name_table *table);

#endif
