#include "analysis/claims/pattern.h"

#include "analysis/rows/quantity.h"
#include "common/suggest.h"
#include "fidbench/fidbench.h"
#include "structures/core/params.h"

static const char *key_of(pool *memory, const char *pair) {
  return fid_trim(pool_format(memory, "%.*s", (int)strcspn(pair, "="), pair));
}

static void add_pair(pool *memory, pattern *onto, const char *pair) {
  const char *equals = strchr(pair, '=');
  PUSH(memory, onto->keys, key_of(memory, pair));
  PUSH(memory, onto->values, equals != NULL ? fid_trim(pool_format(memory, "%s", equals + 1)) : "");
}

/* After a comma, key=value continues the spec before it. */
pattern_list patterns_of(pool *memory, const statement *stated, const char *key) {
  pattern_list found = {0};
  const line_list lines = statement_lines(memory, stated, key);
  EACH (line, lines) {
    const string_list pieces = split_outside_parentheses(memory, line->value, ",");
    EACH (piece, pieces) {
      const char *colon = strchr(*piece, ':');
      if (piece > pieces.items && colon == NULL && strchr(*piece, '=') != NULL) {
        pattern *last = &found.items[found.count - 1];
        last->text = pool_format(memory, "%s,%s", last->text, *piece);
        add_pair(memory, last, *piece);
      } else if (piece == pieces.items || (*piece)[0] != '\0') {
        pattern next = {
            .text = *piece, .origin = line->origin, .structure = spec_name(memory, *piece)};
        if (colon != NULL)
          add_pair(memory, &next, colon + 1);
        PUSH(memory, found, next);
      }
    }
  }
  return found;
}

static fid_status check_pair(pool *memory, const fid_adapter *adapter, const char *key,
                             const char *values, fid_error *error) {
  if (same(values, "*") && fid_param_index(adapter->params, key) >= 0)
    return FID_OK;
  const string_list choices = split_outside_parentheses(memory, values, "|");
  EACH (choice, choices) {
    const string_list ends = split_outside_parentheses(memory, *choice, "..");
    EACH (end, ends) {
      fid_value parsed[FID_MAX_PARAMS];
      FID_TRY(fid_parse_params(adapter->params, pool_format(memory, "%s=%s", key, *end), parsed,
                               error));
    }
  }
  return FID_OK;
}

fid_status pattern_check(const pattern *wanted, selection rows, fid_error *error) {
  const fid_adapter *adapter = fid_find_adapter(wanted->structure, error);
  for (size_t i = 0; adapter != NULL && i < wanted->keys.count; i++)
    FID_TRY(
        check_pair(rows.memory, adapter, wanted->keys.items[i], wanted->values.items[i], error));
  if (adapter != NULL)
    return FID_OK;
  fid_suggestion suggestion = fid_suggest_for(wanted->structure);
  EACH (row, rows) {
    if (same((*row)->structure, wanted->structure))
      return FID_OK;
    fid_suggest(&suggestion, (*row)->structure);
  }
  return fid_fail_unknown(&suggestion, "structure", error);
}

bool pattern_fixes(const pattern *wanted, const char *key) {
  for (size_t i = 0; i < wanted->keys.count; i++)
    if (same(wanted->keys.items[i], key) && !same(wanted->values.items[i], "*"))
      return true;
  return false;
}

static bool allows(pool *memory, const char *values, const char *text) {
  const double number = number_in(text);
  const string_list choices = split_outside_parentheses(memory, values, "|");
  EACH (choice, choices) {
    const string_list ends = split_outside_parentheses(memory, *choice, "..");
    if (same(*choice, "*") || same(*choice, text) ||
        (number_in(ends.items[0]) <= number && number <= number_in(ends.items[ends.count - 1])))
      return true;
  }
  return false;
}

static bool matches(pool *memory, const pattern *wanted, const string_list *free,
                    const result *row) {
  if (!same(row->structure, wanted->structure))
    return false;
  for (size_t i = 0; i < wanted->keys.count; i++)
    if (!allows(memory, wanted->values.items[i],
                parameter_text(memory, &(variable){OF_STRUCTURE, wanted->keys.items[i]}, row)))
      return false;
  const string_list changed = spec_pairs(memory, row->spec);
  EACH (pair, changed) {
    const char *key = key_of(memory, *pair);
    if (!string_listed(&wanted->keys, key) && !string_listed(free, key))
      return false;
  }
  return true;
}

selection select_patterns(selection rows, pattern_list wanted, const string_list *free) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows) {
    bool matched = false;
    EACH (next, wanted)
      matched |= matches(rows.memory, next, free, *row);
    if (matched)
      PUSH(rows.memory, kept, *row);
  }
  return kept;
}
