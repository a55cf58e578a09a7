#include "tests/support/renamed.h"

selection renamed(selection rows, const char *from, const char *to) {
  pool *memory = rows.memory;
  string_list named = spec_pairs(memory, from);
  const string_list gained = spec_pairs(memory, to);
  EACH (pair, gained)
    PUSH(memory, named, *pair);
  selection copies = {.memory = memory};
  EACH (row, rows) {
    result *copy = pool_alloc(memory, 1, sizeof *copy);
    *copy = **row;
    char *params = pool_format(memory, "name:%s", copy->params);
    for (char *space = params; (space = strchr(space, ' ')) != NULL;)
      *space = ',';
    const char *effective = params;
    EACH (pair, named) {
      const char *key = pool_format(memory, "%.*s", (int)strcspn(*pair, "="), *pair);
      copy->spec = spec_without(memory, copy->spec, key);
      effective = spec_without(memory, effective, key);
    }
    const string_list swept = spec_pairs(memory, copy->spec), kept = spec_pairs(memory, effective);
    copy->structure = spec_name(memory, to);
    copy->spec = pool_format(memory, "%s%s%s", to,
                             swept.count == 0   ? ""
                             : gained.count > 0 ? ","
                                                : ":",
                             string_join(memory, &swept, ","));
    copy->params = string_join(memory, &kept, " ");
    PUSH(memory, copies, copy);
  }
  return copies;
}
