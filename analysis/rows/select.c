#include "analysis/rows/select.h"

#include <math.h>
#include <stdlib.h>

#include "common/number.h"
#include "datasets/dataset.h"
#include "structures/core/params.h"

const variable ALONG_T = {OF_STRUCTURE, "t"};
const variable ALONG_UNIVERSE = {UNIVERSE, "U"};
const variable ALONG_THREADS = {THREADS, "threads"};
const variable ALONG_N[3] = {
    {N_AT_FIXED_UNIVERSE, "n"}, {N_AT_FIXED_DENSITY, "n"}, {N_AT_FIXED_EXPONENT, "n"}};

static size_t name_length(const char *spec) {
  return starts_with(spec, "file:") ? strlen(spec) : strcspn(spec, ":");
}

const char *spec_name(pool *memory, const char *spec) {
  return pool_format(memory, "%.*s", (int)name_length(spec), spec);
}

static string_list split(pool *memory, const char *text, const char *separators) {
  string_list pieces = {0};
  char *rest = pool_format(memory, "%s", text);
  for (char *piece; (piece = strsep(&rest, separators)) != NULL;)
    if (piece[0] != '\0')
      PUSH(memory, pieces, piece);
  return pieces;
}

string_list spec_pairs(pool *memory, const char *spec) {
  const char *rest = spec + name_length(spec);
  return split(memory, rest + (*rest == ':'), ",");
}

static bool has_key(const char *pair, const char *name) {
  return starts_with(pair, name) && pair[strlen(name)] == '=';
}

const char *spec_without(pool *memory, const char *spec, const char *name) {
  if (name == NULL || strstr(spec, name) == NULL)
    return spec;
  const string_list pairs = spec_pairs(memory, spec);
  string_list kept = {0};
  EACH (pair, pairs)
    if (!has_key(*pair, name))
      PUSH(memory, kept, *pair);
  return pool_format(memory, "%s%s%s", spec_name(memory, spec), kept.count > 0 ? ":" : "",
                     string_join(memory, &kept, ","));
}

double number_in(const char *text) {
  fid_error ignored;
  double real;
  fid_u128 integer;
  if (fid_parse_real(text, &real, &ignored) == FID_OK)
    return real;
  return fid_parse_number(text, NULL, &integer, &ignored) == FID_OK ? (double)integer : (double)NAN;
}

/* The value of a key among key=value pairs, or "". */
static const char *text_among(pool *memory, const char *pairs, const char *separator,
                              const char *name) {
  for (const char *at = pairs; *at != '\0'; at += strcspn(at, separator), at += *at != '\0')
    if (has_key(at, name)) {
      const char *value = at + strlen(name) + 1;
      return pool_format(memory, "%.*s", (int)strcspn(value, separator), value);
    }
  return "";
}

static const char *text_in_spec(pool *memory, const char *spec, const char *name) {
  const char *rest = spec + name_length(spec);
  return text_among(memory, rest + (*rest == ':'), ",", name);
}

static const char *dataset_text(pool *memory, const result *row, const char *name) {
  const char *made_by = row_is_from_file(row) ? "file" : spec_name(memory, row->dataset);
  const char *given = same(name, "generator") ? made_by : text_in_spec(memory, row->dataset, name);
  const generator *known;
  for (size_t i = 0; given[0] == '\0' && (known = generator_at(i)) != NULL; i++)
    if (same(known->name, made_by) && same(known->problem, row->problem) &&
        fid_param_index(known->params, name) >= 0)
      return known->params[fid_param_index(known->params, name)].default_text;
  return given;
}

const char *parameter_text(pool *memory, const variable *parameter, const result *row) {
  if (parameter->kind == OF_DATASET)
    return dataset_text(memory, row, parameter->name);
  const char *effective = text_among(memory, row->params, " ", parameter->name);
  return effective[0] != '\0' ? effective : text_in_spec(memory, row->spec, parameter->name);
}

static double parameter_number(pool *memory, const variable *parameter, const result *row) {
  if (parameter->kind == OF_STRUCTURE && same(parameter->name, "t") && !isnan(row->t))
    return row->t;
  const char *text = parameter_text(memory, parameter, row);
  return text[0] != '\0' ? number_in(text) : (double)NAN;
}

double variable_value(pool *memory, const variable *along, const result *row) {
  switch (along->kind) {
  case OF_STRUCTURE:
  case OF_DATASET:
    return parameter_number(memory, along, row);
  case UNIVERSE:
    return row->universe;
  case THREADS:
    return row->threads;
  default:
    return row->n;
  }
}

selection select_if(selection rows, bool (*keep)(const result *row)) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (keep(*row))
      PUSH(rows.memory, kept, *row);
  return kept;
}

void selection_append(selection *rows, selection more) {
  EACH (row, more)
    PUSH(rows->memory, *rows, *row);
}

const char *name_if(const variable *except, variable_kind kind) {
  return except != NULL && except->kind == kind ? except->name : NULL;
}

const char *universe_rule(pool *memory, const result *row, const variable *except) {
  if (name_if(except, N_AT_FIXED_DENSITY) != NULL)
    return row->universe == row->n ? "n" : pool_format(memory, "%.6gn", row->universe / row->n);
  if (name_if(except, N_AT_FIXED_EXPONENT) != NULL)
    return pool_format(memory, "n^%.4g", log(row->universe) / log(row->n));
  return NULL;
}

bool varies_n(const variable *except) {
  return except != NULL && except->kind >= N_AT_FIXED_UNIVERSE;
}

/* The column's text, less the variable. */
static const char *key_text(pool *memory, const result *row, column_id id, const variable *except) {
  const char *text = row_text(row, id), *rule;
  switch (id) {
  case COLUMN_spec:
    return spec_without(memory, text, name_if(except, OF_STRUCTURE));
  case COLUMN_dataset:
    return spec_without(memory, text, name_if(except, OF_DATASET));
  case COLUMN_n:
    return varies_n(except) ? "" : text;
  case COLUMN_universe:
    if ((rule = universe_rule(memory, row, except)) != NULL)
      return rule;
    return name_if(except, UNIVERSE) != NULL ||
                   (name_if(except, OF_DATASET) != NULL && row->units.implies_universe)
               ? ""
               : text;
  case COLUMN_threads:
    return name_if(except, THREADS) != NULL ? "" : text;
  default:
    return text;
  }
}

static void put_key(buffer *key, const char *text) {
  put_bytes(key, text, strlen(text));
  put_bytes(key, "\x1f", 1);
}

const char *group_key(pool *memory, const result *row, unsigned fields, const variable *except) {
  buffer key = {.memory = memory};
  for (column_id id = 0; id < RESULT_COLUMNS; id++)
    if (COLUMNS[id].role & fields)
      put_key(&key, key_text(memory, row, id, except));
  if (fields & BY_GENERATOR)
    put_key(&key, spec_name(memory, row->source));
  if (fields & BY_MACHINE)
    put_key(&key, row->machine);
  return buffer_text(&key);
}

group_list group_by_keys(selection rows, const char *const *keys) {
  typedef struct slot {
    const char *key;
    size_t group;
  } slot;
  const size_t slot_count = 2 * rows.count + 1;
  slot *slots = pool_alloc(rows.memory, slot_count, sizeof *slots);
  group_list groups = {0};
  for (size_t i = 0; i < rows.count; i++) {
    size_t at = text_hash(keys[i]) % slot_count;
    while (slots[at].key != NULL && !same(slots[at].key, keys[i]))
      at = (at + 1) % slot_count;
    if (slots[at].key == NULL || groups.count == 0) {
      slots[at] = (slot){keys[i], groups.count};
      PUSH(rows.memory, groups, (selection){.memory = rows.memory});
    }
    PUSH(rows.memory, groups.items[slots[at].group], rows.items[i]);
  }
  return groups;
}

group_list group_except(selection rows, unsigned fields, const variable *except) {
  const char **keys = pool_alloc(rows.memory, rows.count, sizeof *keys);
  for (size_t i = 0; i < rows.count; i++)
    keys[i] = group_key(rows.memory, rows.items[i], fields, except);
  return group_by_keys(rows, keys);
}

group_list group_by(selection rows, unsigned fields) {
  return group_except(rows, fields, NULL);
}

selection select_alike(selection rows, const result *model, unsigned fields) {
  const char *key = group_key(rows.memory, model, fields, NULL);
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (same(group_key(rows.memory, *row, fields, NULL), key))
      PUSH(rows.memory, kept, *row);
  return kept;
}

size_t distinct_values(selection rows, const variable *along) {
  LIST(double) seen = {0};
  EACH (row, rows) {
    const double value = variable_value(rows.memory, along, *row);
    bool known = isnan(value);
    EACH (earlier, seen)
      known |= *earlier == value;
    if (!known)
      PUSH(rows.memory, seen, value);
  }
  return seen.count;
}

bool larger_input(selection a, selection b) {
  const result *first = a.items[0], *second = b.items[0];
  return first->n != second->n ? first->n > second->n : first->universe > second->universe;
}
