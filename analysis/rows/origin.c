#include "analysis/rows/origin.h"

#include <jansson.h>

typedef LIST(string_list) command_list;

/* The record's own command, and those of the records that it carries. */
static void gather_commands(pool *memory, json_t *record, command_list *commands) {
  string_list words = {0};
  size_t index;
  json_t *value;
  json_array_foreach (json_object_get(record, "command"), index, value)
    if (json_is_string(value))
      PUSH(memory, words, json_string_value(value));
  PUSH(memory, *commands, words);
  json_array_foreach (json_object_get(record, "earlier"), index, value)
    gather_commands(memory, value, commands);
}

string_list origin_configs(const run *loaded, json_t *record) {
  pool *memory = loaded->rows.memory;
  string_list names = {0};
  command_list commands = {0};
  if (json_object_get(record, "command") == NULL)
    PUSH(memory, names, loaded->name);
  gather_commands(memory, record, &commands);
  EACH (words, commands)
    for (size_t i = 2; i < words->count && same(words->items[1], "run"); i++) {
      const char *word = words->items[i], *before = words->items[i - 1];
      const char *slash = strrchr(word, '/'), *name = slash != NULL ? slash + 1 : word;
      const char *ending = strrchr(name, '.');
      if (ending != NULL && same(ending, ".ini"))
        string_intern(memory, &names, pool_format(memory, "%.*s", (int)(ending - name), name));
      else if (!starts_with(before, "--") || strchr(before, '=') != NULL)
        string_intern(memory, &names, word);
    }
  return names;
}

static string_list values_of(pool *memory, command_list commands, const char *flag) {
  const char *joined = pool_format(memory, "%s=", flag);
  string_list values = {0};
  EACH (words, commands)
    for (size_t i = 1; i < words->count; i++)
      if (same(words->items[i - 1], flag))
        string_intern(memory, &values, words->items[i]);
      else if (starts_with(words->items[i], joined))
        string_intern(memory, &values, words->items[i] + strlen(joined));
  return values;
}

const char *origin_plugins(pool *memory, json_t *record) {
  command_list commands = {0};
  gather_commands(memory, record, &commands);
  const string_list paths = values_of(memory, commands, "--plugin");
  const string_list compiling = values_of(memory, commands, "--plugin-flags");
  buffer flags = {.memory = memory};
  EACH (path, paths)
    put(&flags, " --plugin %s", escape_shell(memory, *path));
  if (compiling.count > 0)
    put(&flags, " --plugin-flags=%s", escape_shell(memory, compiling.items[0]));
  return buffer_text(&flags);
}
