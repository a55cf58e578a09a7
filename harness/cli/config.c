#include "harness/cli/config.h"

#include <ctype.h>
#include <ini.h>
#include <limits.h>
#include <unistd.h>

#include "analysis/claims/sources.h"
#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/name_table.h"
#include "harness/results/environment.h"

static const char SMALL_SUFFIX[] = ".small";

/* inih has a fixed line buffer and reports no line numbers to its handler. So it is fed through a
 * reader that counts lines and keeps each one whole; the handler takes the value from that copy, at
 * the offset where inih found it. */
typedef struct reading {
  config *file;
  char *rest;         /* the text not yet read */
  char *line;         /* the current line, without its comment */
  const char *buffer; /* inih's copy of its start */
  unsigned line_number;
  name_table section_names;
  /* A section such as [claim one] is read both as a statement and as a sweep, which it is unless it
   * has a key that no sweep has. */
  json_t *statement;
  bool is_statement;
  fid_status status;
  fid_error *error;
} reading;

static path_text origin_of(const reading *state) {
  path_text origin;
  snprintf(origin.text, sizeof origin.text, "%.400s:%u", state->file->path.text,
           state->line_number);
  return origin;
}

static fid_status at_this_line(const reading *state, fid_status status) {
  if (status != FID_OK)
    fid_add_context(state->error, "%.450s", origin_of(state).text);
  return status;
}

static fid_status close_section(reading *state) {
  config *file = state->file;
  json_t *statement = state->statement;
  const bool is_statement = state->is_statement;
  state->statement = NULL;
  state->is_statement = false;
  if (!is_statement) {
    json_decref(statement);
    return FID_OK;
  }
  config_section *sweep = &file->sections[--file->section_count];
  free(sweep->name);
  layer_free(&sweep->values);
  *sweep = (config_section){0};
  return json_array_append_new(json_object_get(file->statements, "sections"), statement) == 0
             ? FID_OK
             : out_of_memory(state->error);
}

static fid_status open_statement(reading *state, const char *header) {
  const size_t length = strcspn(header, " \t");
  for (const char *const *kind = STATEMENT_KINDS; *kind != NULL; kind++)
    if (strlen(*kind) == length && strncmp(header, *kind, length) == 0 &&
        (state->statement =
             json_pack("{ss so si s[]}", "kind", *kind, "name",
                       json_any_text(header + length + strspn(header + length, " \t")), "line",
                       (int)state->line_number, "keys")) == NULL)
      return out_of_memory(state->error);
  return FID_OK;
}

static fid_status open_section(reading *state, char *header) {
  config *file = state->file;
  FID_TRY(close_section(state));
  const size_t length = strlen(header);
  if (header[length - 1] != ']')
    return FID_FAIL(state->error, FID_BAD_INPUT, "a section header is written [name]");
  header[length - 1] = '\0';
  const char *name = fid_trim(header + 1);
  uint64_t number;
  if (name_table_find(&state->section_names, name, &number))
    return FID_FAIL(state->error, FID_BAD_INPUT, "there is a section [%.200s] already", name);
  FID_TRY(name_table_add(&state->section_names, name, &number, state->error));
  char *copy = strdup(name);
  config_section *section = copy != NULL ? APPEND(file->sections, file->section_count) : NULL;
  if (section == NULL) {
    free(copy);
    return out_of_memory(state->error);
  }
  section->name = copy;
  return open_statement(state, name);
}

/* Text pasted from a web page often has them. */
static void replace_no_break_spaces(char *line) {
  for (char *at = line; (at = strstr(at, "\xc2\xa0")) != NULL;) {
    *at = ' ';
    memmove(at + 1, at + 2, strlen(at + 2) + 1);
  }
}

static char *unquote(char *value) {
  const size_t length = strlen(value);
  if (length < 2 || (value[0] != '"' && value[0] != '\'') ||
      strchr(value + 1, value[0]) != value + length - 1)
    return value;
  value[length - 1] = '\0';
  return value + 1;
}

static void cut_comment(char *line) {
  for (char *at = line; *at != '\0'; at++)
    if ((*at == ';' || *at == '#') && (at == line || isspace((unsigned char)at[-1]))) {
      *at = '\0';
      return;
    }
}

/* Any other indented line continues the key above it. */
static bool is_assignment(const char *text) {
  text += strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_.");
  return text[strspn(text, " \t")] == '=';
}

static char *next_line(char *buffer, int size, void *context) {
  reading *state = context;
  if (state->rest == NULL || state->status != FID_OK)
    return NULL;
  char *line = state->rest;
  const size_t length = strcspn(line, "\r\n");
  state->rest =
      line[length] == '\0' ? NULL : line + length + 1 + (strncmp(line + length, "\r\n", 2) == 0);
  line[length] = '\0';
  state->line_number++;
  replace_no_break_spaces(line);
  cut_comment(line);
  char *text = fid_trim(line);
  state->line = text > line && !is_assignment(text) ? text - 1 : text;
  state->buffer = buffer;
  if (text[0] == '[') {
    state->status = at_this_line(state, open_section(state, text));
    snprintf(buffer, (size_t)size, "[]");
  } else {
    snprintf(buffer, (size_t)size - 2, "%s", state->line);
  }
  return buffer;
}

static bool values_follow(const reading *state, const char *value) {
  return value[0] == '\0' && state->rest != NULL &&
         (state->rest[0] == ' ' || state->rest[0] == '\t');
}

static fid_status add_to_statement(reading *state, const char *key, const char *value) {
  json_t *text = json_string(value);
  const bool is_utf8 = text != NULL;
  json_decref(text);
  if (state->is_statement && !is_utf8)
    return FID_FAIL(state->error, FID_BAD_INPUT, "this line is not UTF-8; save the file as UTF-8");
  if (values_follow(state, value) ||
      json_array_append_new(json_object_get(state->statement, "keys"),
                            json_pack("{so so si}", "key", json_any_text(key), "value",
                                      json_any_text(value), "line", (int)state->line_number)) == 0)
    return FID_OK;
  return out_of_memory(state->error);
}

static fid_status add_value(reading *state, const char *name, const char *value) {
  config *file = state->file;
  char key[128];
  snprintf(key, sizeof key, "%s", name);
  char *suffix = strrchr(key, '.');
  const bool small = suffix != NULL && strcmp(suffix, SMALL_SUFFIX) == 0;
  if (small)
    *suffix = '\0';
  const option_info *option = option_find(FOR_RUN, key, "key", state->error);
  if (state->statement != NULL) {
    state->is_statement |= option == NULL;
    FID_TRY(at_this_line(state, add_to_statement(state, name, value)));
  }
  if (state->is_statement)
    return FID_OK;
  if (option == NULL)
    return at_this_line(state, FID_BAD_INPUT);
  if (file->section_count > 0 && (option->traits & OPTION_GLOBAL))
    return at_this_line(
        state, FID_FAIL(state->error, FID_BAD_INPUT,
                        "%s applies to the whole run; put it before the first section", key));
  if ((option->traits & OPTION_REPEATS) && values_follow(state, value))
    return FID_OK;
  layer *to =
      file->section_count > 0 ? &file->sections[file->section_count - 1].values : &file->defaults;
  return layer_add(to, option, value, origin_of(state).text, small, state->error);
}

static int on_value(void *context, const char *section, const char *name, const char *value) {
  (void)section;
  reading *state = context;
  state->status = add_value(state, name, unquote(fid_trim(state->line + (value - state->buffer))));
  return 1;
}

fid_status config_parse(config *file, const char *path, const char *text, size_t size,
                        fid_error *error) {
  *file = (config){0};
  snprintf(file->path.text, sizeof file->path.text, "%s", path);
  if (memchr(text, '\0', size) != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s is not a text file", path);
  file->statements = json_pack("{so s[]}", "file", json_any_text(path), "sections");
  char *copy = file->statements != NULL ? strndup(text, size) : NULL;
  if (copy == NULL)
    return out_of_memory(error);
  reading state = {
      .file = file, .rest = copy, .section_names.memory_limit = UINT64_MAX, .error = error};
  const int bad_line = ini_parse_stream(next_line, &state, on_value, &state);
  const fid_status closed = close_section(&state);
  state.status = state.status != FID_OK ? state.status : closed;
  name_table_clear(&state.section_names);
  free(copy);
  if (bad_line > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%s:%d: expected 'key = value' or '[section]'", path,
                    bad_line);
  if (state.status == FID_OK && file->defaults.count == 0 && file->section_count == 0 &&
      !config_has_statements(file))
    return FID_FAIL(error, FID_BAD_INPUT, "%s has no settings", path);
  return bad_line < 0 ? out_of_memory(error) : state.status;
}

static path_text beside(const char *file, const char *relative) {
  const char *slash = strrchr(file, '/');
  path_text path;
  snprintf(path.text, sizeof path.text, "%.*s%s", slash != NULL ? (int)(slash + 1 - file) : 0, file,
           relative);
  return path;
}

/* Shipped configs are in ../share/fidbench/configs from an installed program, and in ../configs
 * from one in build/. */
path_text config_shipped_folder(void) {
  static const char *const folders[] = {"../share/fidbench/configs/", "../configs/"};
  char program[PATH_MAX];
  for (size_t i = 0; i < FID_COUNT_OF(folders) && realpath("/proc/self/exe", program); i++) {
    const path_text folder = beside(program, folders[i]);
    if (access(folder.text, F_OK) == 0)
      return folder;
  }
  return beside("", "");
}

static path_text locate(const char *name) {
  char file[256];
  snprintf(file, sizeof file, "%.200s%s", name, strchr(name, '.') ? "" : ".ini");
  const path_text folder = config_shipped_folder(), shipped = beside(folder.text, file);
  return access(name, F_OK) != 0 && strchr(name, '/') == NULL && folder.text[0] != '\0' &&
                 access(shipped.text, F_OK) == 0
             ? shipped
             : beside("", name);
}

fid_status config_read(config *file, const char *name, fid_error *error) {
  *file = (config){0};
  const path_text path = locate(name);
  char *text;
  size_t size;
  FID_TRY(text_read_file(path.text, &text, &size, error));
  const fid_status status = config_parse(file, path.text, text, size, error);
  free(text);
  return status;
}

void config_free(config *file) {
  layer_free(&file->defaults);
  for (size_t i = 0; i < file->section_count; i++) {
    free(file->sections[i].name);
    layer_free(&file->sections[i].values);
  }
  free(file->sections);
  json_decref(file->statements);
  *file = (config){0};
}

path_text config_name(const config *file) {
  const char *slash = strrchr(file->path.text, '/');
  path_text name = beside("", slash != NULL ? slash + 1 : file->path.text);
  char *dot = strrchr(name.text, '.');
  if (dot != NULL && dot > name.text)
    *dot = '\0';
  return name;
}

bool config_has_statements(const config *file) {
  return json_array_size(json_object_get(file->statements, "sections")) > 0;
}

bool config_add_statements(const config *file, json_t *configs) {
  json_t *name = json_any_text(config_name(file).text);
  const bool added = file->statements == NULL ||
                     json_object_set(configs, json_string_value(name), file->statements) == 0;
  json_decref(name);
  return added;
}

/* The path may be followed by ",option=value". */
static bool starts_with_a_file(path_text path) {
  for (char *comma; access(path.text, F_OK) != 0; *comma = '\0')
    if ((comma = strrchr(path.text, ',')) == NULL)
      return false;
  return true;
}

path_text config_resolve(const config *file, const char *path) {
  const path_text given = beside("", path), local = beside(file->path.text, path);
  return path[0] != '/' && !starts_with_a_file(given) && starts_with_a_file(local) ? local : given;
}
