#include "analysis/rows/quantity.h"

#include <math.h>

#include "analysis/rows/formula.h"
#include "analysis/rows/labels.h"
#include "analysis/rows/related.h"
#include "analysis/rows/sweep.h"
#include "analysis/rows/ties.h"
#include "common/arithmetic.h"
#include "common/number.h"
#include "common/suggest.h"

static const char NAME_LETTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

/* Other names that users meet, as in the table that `run` prints. */
static const char *const ALIASES[][2] = {{"U", "universe"},
                                         {"bits_per_key", "total_bits/n"},
                                         {"bits_per_position", "total_bits/U"},
                                         {"above_bound", "redundancy_per_key"}};

static const char *const DIVISORS[] = {
    [PER_KEY] = "n", [PER_POSITION] = "U", [PER_N_SQUARED] = "n^2"};

/* ---- Values ---- */

static bool is_column(const quantity *wanted) {
  return wanted->position >= 0 && wanted->position < RESULT_COLUMNS;
}

double quantity_number(pool *memory, const quantity *wanted, const result *row) {
  if (is_column(wanted))
    return row_number(row, (column_id)wanted->position);
  if (wanted->position >= 0)
    return row->extras[wanted->position - RESULT_COLUMNS];
  if (wanted->related != NULL) {
    const result *other = related_row(wanted->related, row);
    return other != NULL ? quantity_number(memory, &wanted->terms.items[0], other) : (double)NAN;
  }
  if (wanted->formula == NULL)
    return variable_value(memory, &wanted->parameter, row);
  double values[FORMULA_MOST_NAMES];
  for (size_t i = 0; i < wanted->terms.count; i++)
    values[i] = quantity_number(memory, &wanted->terms.items[i], row);
  return formula_value(wanted->formula, values);
}

const char *quantity_text(pool *memory, const quantity *wanted, const result *row) {
  if (wanted->position >= 0)
    return is_column(wanted) ? row_text(row, (column_id)wanted->position)
                             : row->cells[wanted->position];
  const double value = quantity_number(memory, wanted, row);
  if (wanted->formula == NULL && !(wanted->numeric && fabs(value) < 1e15))
    return parameter_text(memory, &wanted->parameter, row);
  return isnan(value) ? "" : pool_format(memory, "%.15g", value);
}

const char *quantity_label(pool *memory, const quantity *wanted, const result *row) {
  return is_column(wanted) ? row_label(row, (column_id)wanted->position)
                           : quantity_text(memory, wanted, row);
}

/* The expression with the row's values in place of its names. */
static const char *substituted(pool *memory, const quantity *wanted, const result *row) {
  if (wanted->formula == NULL)
    return quantity_text(memory, wanted, row);
  buffer out = {.memory = memory};
  for (const char *at = wanted->name; *at != '\0';) {
    const size_t letters = strspn(at, NAME_LETTERS);
    const char *word = pool_format(memory, "%.*s", letters > 0 ? (int)letters : 1, at);
    at += strlen(word);
    EACH (term, wanted->terms)
      if (same(term->name, word))
        word = quantity_text(memory, term, row);
    put(&out, "%s", word);
  }
  return buffer_text(&out);
}

bool quantity_exact(pool *memory, const quantity *wanted, const result *row, fid_u128 *value) {
  const char *text = substituted(memory, wanted, row);
  return strchr(text, '/') == NULL &&
         fid_parse_number(text, NULL, value, &(fid_error){""}) == FID_OK;
}

static range range_in_row(pool *memory, const quantity *wanted, const result *row) {
  if (is_column(wanted)) {
    const interval own = row_interval(row, (column_id)wanted->position);
    return (range){own.low, own.high};
  }
  range ends[FORMULA_MOST_NAMES], found = {(double)NAN, (double)NAN};
  if (wanted->related != NULL) {
    const result *other = related_row(wanted->related, row);
    return other != NULL ? range_in_row(memory, &wanted->terms.items[0], other) : found;
  }
  unsigned uncertain = 0;
  for (size_t i = 0; i < wanted->terms.count; i++) {
    const double value = quantity_number(memory, &wanted->terms.items[i], row);
    ends[i] = range_in_row(memory, &wanted->terms.items[i], row);
    if (range_is_known(ends[i]))
      uncertain |= 1u << i;
    else
      ends[i] = (range){value, value};
  }
  for (unsigned corner = 0; uncertain != 0 && corner <= uncertain; corner++) {
    if ((corner & ~uncertain) != 0)
      continue;
    double values[FORMULA_MOST_NAMES];
    for (size_t i = 0; i < wanted->terms.count; i++)
      values[i] = corner >> i & 1 ? ends[i].high : ends[i].low;
    const double value = formula_value(wanted->formula, values);
    found = (range){fmin(found.low, value), fmax(found.high, value)};
  }
  return found;
}

/* Seeds weigh alike, though one may have more rows than another. */
static interval mean_over_seeds(const quantity *wanted, selection rows) {
  const group_list seeds = group_by(select_with(rows, wanted), BY_SEED);
  interval sum = {0, 0, 0};
  EACH (seed, seeds)
    EACH (row, *seed) {
      const range own = range_in_row(rows.memory, wanted, *row);
      const double count = (double)seed->count;
      sum = (interval){sum.centre + quantity_number(rows.memory, wanted, *row) / count,
                       sum.low + own.low / count, sum.high + own.high / count};
    }
  const double count = seeds.count > 0 ? (double)seeds.count : (double)NAN;
  return (interval){sum.centre / count, sum.low / count, sum.high / count};
}

double quantity_mean(const quantity *wanted, selection rows) {
  return mean_over_seeds(wanted, rows).centre;
}

range quantity_range(const quantity *wanted, selection rows) {
  const interval mean = mean_over_seeds(wanted, rows);
  return mean.high > mean.low ? (range){mean.low, mean.high} : (range){0};
}

selection select_with(selection rows, const quantity *wanted) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (wanted->numeric ? !isnan(quantity_number(rows.memory, wanted, *row))
                        : quantity_text(rows.memory, wanted, *row)[0] != '\0')
      PUSH(rows.memory, kept, *row);
  return kept;
}

bool quantity_is_count(const quantity *wanted) {
  return is_column(wanted) && COLUMNS[wanted->position].unit == IN_POWERS;
}

bool quantity_is_swept(const quantity *wanted) {
  EACH (term, wanted->terms)
    if (!quantity_is_swept(term))
      return false;
  return wanted->formula != NULL || wanted->parameter.name != NULL || !wanted->numeric ||
         (is_column(wanted) && (COLUMNS[wanted->position].role & BY_CASE) != 0);
}

/* ---- Names ---- */

quantity column_quantity(column_id id) {
  const column_info *own = &COLUMNS[id];
  return (quantity){.name = own->name,
                    .label = own->label,
                    .position = (int)id,
                    .parameter = id == COLUMN_t ? ALONG_T : (variable){0},
                    .numeric = own->type != TEXT_CELL,
                    .is_size = own->unit == IN_BITS || own->unit == IN_BITS_PER_KEY,
                    .per = own->unit == IN_BITS_PER_KEY ? PER_KEY : AS_IS};
}

/* Whether any row has a value. The quantity is numeric if every value is a number, or is
 * the "auto" of a build that has not chosen one. */
static bool survey(selection rows, quantity *found) {
  found->numeric = false;
  const selection filled = select_with(rows, found);
  found->numeric = true;
  bool numeric = true;
  EACH (row, filled)
    numeric &= !isnan(quantity_number(rows.memory, found, *row)) ||
               same(quantity_text(rows.memory, found, *row), "auto");
  found->numeric = numeric;
  return filled.count > 0;
}

static bool find_name(const run *loaded, const char *name, quantity *found) {
  pool *memory = loaded->rows.memory;
  char *spaced = pool_format(memory, "%s", name);
  for (char *mark = spaced; (mark = strchr(mark, '_')) != NULL;)
    *mark = ' ';
  *found = (quantity){.name = name, .label = spaced, .position = -1};
  for (size_t i = 0; i < loaded->columns.count && found->position < 0; i++)
    if (same(loaded->columns.items[i], name))
      found->position = (int)i;
  if (is_column(found))
    *found = column_quantity((column_id)found->position);
  else if (found->position >= 0)
    survey(loaded->measured, found);
  for (variable_kind kind = OF_STRUCTURE; found->position < 0 && kind <= OF_DATASET; kind++) {
    found->parameter = (variable){kind, name};
    if (survey(loaded->measured, found) || survey(loaded->rows, found))
      return true;
  }
  return found->position >= 0;
}

static fid_status fail_unknown(const run *loaded, const char *name, fid_error *error) {
  fid_suggestion suggestion = fid_suggest_for(name);
  const variable_list parameters = parameters_named(loaded->rows);
  EACH (known, loaded->columns) {
    if (strlen(name) > 1 && starts_with(*known, name))
      return FID_FAIL(error, FID_BAD_INPUT, "unknown column '%.80s'; did you mean '%.80s'?", name,
                      *known);
    fid_suggest(&suggestion, *known);
  }
  EACH (known, parameters)
    fid_suggest(&suggestion, known->name);
  for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
    fid_suggest(&suggestion, ALIASES[i][0]);
  return fid_fail_unknown(&suggestion, "column or parameter", error);
}

static fid_status resolve(const run *loaded, const char *text, quantity *found, fid_error *error);

/* A name divided by n, U or n^2 keeps its label, and a size gets that unit. */
static void label_share(pool *memory, quantity *share) {
  EACH (term, share->terms)
    for (unit per = PER_KEY; term->per == AS_IS && per <= PER_N_SQUARED; per++)
      if (same(share->name, pool_format(memory, "%s/%s", term->name, DIVISORS[per]))) {
        share->per = per;
        share->is_size = term->is_size;
        share->label = term->is_size ? term->label
                                     : pool_format(memory, "%s / %s", term->label, DIVISORS[per]);
      }
}

/* `call` is at(...) or before(...). */
static fid_status parse_call(const run *loaded, const char *call, quantity *found,
                             fid_error *error) {
  pool *memory = loaded->rows.memory;
  const char *inside = strchr(call, '(') + 1;
  const string_list arguments = split_outside_parentheses(
      memory, pool_format(memory, "%.*s", (int)strlen(inside) - 1, inside), ",");
  const char *place = string_join(
      memory, &(string_list){arguments.items + 1, arguments.count - 1, 0}, ","); /* of a spec too */
  const char *equals = strchr(place, '=');
  if (arguments.count < 2 || (equals != NULL) != starts_with(call, "at"))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "write '%.600s' as at(words_max, op=rank) or as before(words_max, t)", call);
  quantity value, differing;
  const char *name = fid_trim(pool_format(memory, "%.*s", (int)strcspn(place, "="), place));
  FID_TRY(resolve(loaded, arguments.items[0], &value, error));
  FID_TRY(resolve(loaded, name, &differing, error));
  *found = (quantity){.name = call, .label = call, .position = -1, .numeric = value.numeric};
  PUSH(memory, found->terms, value);
  if (is_column(&differing) || differing.parameter.name != NULL)
    found->related = relation_new(
        loaded->measured, is_column(&differing) ? (column_id)differing.position : COLUMN_spec,
        differing.parameter,
        equals != NULL ? fid_trim(pool_format(memory, "%s", equals + 1)) : NULL);
  if (found->related == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "in '%.600s': %.80s is not %s that a sweep sets", call,
                    name, equals != NULL ? "something" : "a number");
  return FID_OK;
}

/* The length of the call of at() or before() that the text starts with, or 0. */
static size_t call_length(const char *text) {
  if (!starts_with(text, "at(") && !starts_with(text, "before("))
    return 0;
  int depth = 0;
  for (const char *at = strchr(text, '('); *at != '\0'; at++)
    if ((depth += (*at == '(') - (*at == ')')) == 0)
      return (size_t)(at + 1 - text);
  return 0;
}

/* The expression with a name, _0 and so on, in place of each call. */
static const char *without_calls(pool *memory, const char *text, string_list *calls) {
  buffer out = {.memory = memory};
  for (size_t length; *text != '\0'; text += length) {
    if ((length = call_length(text)) > 0)
      put(&out, "_%zu",
          string_intern(memory, calls, pool_format(memory, "%.*s", (int)length, text)));
    else
      put_bytes(&out, text, length = fid_max(strspn(text, NAME_LETTERS), 1));
  }
  return buffer_text(&out);
}

static fid_status parse_expression(const run *loaded, const char *text, quantity *found,
                                   fid_error *error) {
  pool *memory = loaded->rows.memory;
  string_list names, calls = {0};
  if (strlen(text) > FORMULA_LONGEST_TEXT)
    return FID_FAIL(error, FID_BAD_INPUT, "an expression has at most %d bytes",
                    FORMULA_LONGEST_TEXT);
  *found = (quantity){.name = text, .label = text, .position = -1, .numeric = true};
  FID_TRY(
      formula_parse(memory, without_calls(memory, text, &calls), &found->formula, &names, error));
  EACH (name, names) {
    quantity term;
    const char *call = NULL;
    for (size_t i = 0; i < calls.count; i++)
      call = same(*name, pool_format(memory, "_%zu", i)) ? calls.items[i] : call;
    FID_TRY(call != NULL ? parse_call(loaded, call, &term, error)
                         : resolve(loaded, *name, &term, error));
    if (!term.numeric)
      return FID_FAIL(error, FID_BAD_INPUT, "in '%.600s': %.80s holds text", text, term.name);
    term.name = call != NULL ? call : *name;
    PUSH(memory, found->terms, term);
  }
  label_share(memory, found);
  return FID_OK;
}

/* A name may have a hyphen or a space, so the whole text is tried as one first. */
static fid_status resolve(const run *loaded, const char *text, quantity *found, fid_error *error) {
  if (find_name(loaded, text, found))
    return FID_OK;
  for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
    if (same(text, ALIASES[i][0]))
      return resolve(loaded, ALIASES[i][1], found, error);
  if (text[strspn(text, NAME_LETTERS)] == '\0' && !(text[0] >= '0' && text[0] <= '9'))
    return fail_unknown(loaded, text, error);
  return parse_expression(loaded, text, found, error);
}

fid_status quantity_parse(const run *loaded, const char *text, quantity *found, fid_error *error) {
  pool *memory = loaded->rows.memory;
  FID_TRY(resolve(loaded, fid_trim(pool_format(memory, "%s", text)), found, error));
  const selection rows = loaded->measured.count > 0 ? loaded->measured : loaded->rows;
  if (found->is_size && rows.count > 0)
    found->label = measure_in(memory, found->per, rows.items[0], NULL, found->label).label;
  return FID_OK;
}

fid_status quantity_find(const run *loaded, const char *text, quantity *found, fid_error *error) {
  if (loaded->measured.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no measured rows", loaded->directory);
  FID_TRY(quantity_parse(loaded, text, found, error));
  if (select_with(loaded->measured, found).count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "no measured row has a value of %.80s", found->name);
  return FID_OK;
}

string_list split_outside_parentheses(pool *memory, const char *text, const char *mark) {
  string_list pieces = {0};
  int depth = 0;
  for (const char *at = text;; at++) {
    depth += (*at == '(') - (*at == ')');
    if (at < text || (*at != '\0' && (depth > 0 || !starts_with(at, mark))))
      continue;
    PUSH(memory, pieces, fid_trim(pool_format(memory, "%.*s", (int)(at - text), text)));
    if (*at == '\0')
      return pieces;
    text = at + strlen(mark);
  }
}

fid_status quantities_find(const run *loaded, const char *const *texts, quantity_list *found,
                           fid_error *error) {
  pool *memory = loaded->rows.memory;
  *found = (quantity_list){0};
  for (; texts != NULL && *texts != NULL; texts++) {
    const string_list names = split_outside_parentheses(memory, *texts, ",");
    EACH (name, names) {
      quantity next;
      FID_TRY(quantity_find(loaded, *name, &next, error));
      PUSH(memory, *found, next);
    }
  }
  return FID_OK;
}
