#include "analysis/rows/column.h"

#include <math.h>

#include "analysis/rows/sweep.h"
#include "common/number.h"
#include "common/suggest.h"

enum { MOST_VALUES_LISTED = 8 };

/* A name that is not here is shown with spaces for its underscores. */
static const struct {
  const char *name, *label;
} LABELS[] = {{"structure", "Structure"},
              {"spec", "Setting"},
              {"dataset", "Dataset"},
              {"universe", "U"},
              {"op", "Operation"},
              {"mode", "Mode"},
              {"total_bits", "Size"},
              {"table_bits", "Lookup tables"},
              {"index_bits", "Index"},
              {"bound_bits", "Bound"},
              {"redundancy_bits", "Redundancy"},
              {"build_peak_bits", "Peak of the build"},
              {"ns_per_query", "Nanoseconds per query"},
              {"cycles_per_query", "Cycles per query"},
              {"speedup", "Speed-up over the baseline"},
              {"limit_multiple", "Time over one random read"},
              {"build_ns_per_key", "Build time (ns per key)"},
              {"words_mean", "Words read, on average"},
              {"words_max", "Words read, at most"},
              {"lines_mean", "Cache lines read, on average"},
              {"lines_max", "Cache lines read, at most"},
              {"key_words_mean", "Words of the keys read, on average"},
              {"key_words_max", "Words of the keys read, at most"},
              {"update_words_mean", "Words read per update, on average"},
              {"update_words_max", "Words read per update, at most"},
              {"slowest_ns", "Nanoseconds for the slowest step"},
              {"peak_bits", "Peak size"},
              {"final_bits", "Size after the stream"},
              {"miss_rate", "Share of the items missed"},
              {"bits_mean", "Bits read, on average"},
              {"bits_max", "Bits read, at most"}};

static const char *const DIVISORS[] = {
    [PER_KEY] = "n", [PER_POSITION] = "U", [PER_N_SQUARED] = "n^2"};

static const char *label_of(pool *memory, const char *name, unit per, const result *row) {
  if (same(name, "redundancy_per_key") && per == AS_IS)
    return label_of(memory, "redundancy_bits", PER_KEY, row);
  char *spaced = pool_format(memory, "%s", name);
  for (char *mark = spaced; (mark = strchr(mark, '_')) != NULL;)
    *mark = ' ';
  const char *label = spaced;
  for (size_t i = 0; i < COUNT_OF(LABELS); i++)
    if (same(LABELS[i].name, name))
      label = LABELS[i].label;
  const size_t length = strlen(name);
  if (length > strlen("_bits") && same(name + length - strlen("_bits"), "_bits"))
    return measure_in(memory, per, row, NULL, label).label;
  return per == AS_IS ? label : pool_format(memory, "%s / %s", label, DIVISORS[per]);
}

const char *column_text(pool *memory, const column *wanted, const result *row) {
  if (wanted->per != AS_IS || (wanted->position < 0 && wanted->numeric)) {
    const double value = column_number(memory, wanted, row);
    return isnan(value) ? "" : pool_format(memory, "%.15g", value);
  }
  if (wanted->position >= 0)
    return row->cells[wanted->position].text;
  return parameter_text(memory, &wanted->parameter, row);
}

double column_number(pool *memory, const column *wanted, const result *row) {
  const double value = wanted->position >= 0 ? row->cells[wanted->position].number
                                             : variable_value(memory, &wanted->parameter, row);
  const double share = value / unit_count(wanted->per, row);
  return isfinite(share) ? share : (double)NAN;
}

const char *column_title(pool *memory, const column *wanted, const result *row) {
  if (same(wanted->name, "dataset"))
    return dataset_title(memory, row->dataset);
  if (same(wanted->name, "n") || same(wanted->name, "universe"))
    return format_count(memory, column_number(memory, wanted, row));
  return column_text(memory, wanted, row);
}

double column_mean(const column *wanted, selection rows) {
  const group_list seeds = group_by(rows, BY_SEED);
  double sum = 0, count = 0;
  EACH (seed, seeds) {
    double value = (double)NAN;
    for (size_t i = 0; i < seed->count && isnan(value); i++)
      value = column_number(rows.memory, wanted, seed->items[i]);
    sum += isnan(value) ? 0 : value;
    count += !isnan(value);
  }
  return count > 0 ? sum / count : (double)NAN;
}

static double speedup_low_of(const result *row) {
  return row->speedup_low;
}

static double speedup_high_of(const result *row) {
  return row->speedup_high;
}

range column_range(const column *wanted, selection rows) {
  if (same(wanted->name, "speedup"))
    return (range){mean_of(rows, &(measure){speedup_low_of, AS_IS, NULL}),
                   mean_of(rows, &(measure){speedup_high_of, AS_IS, NULL})};
  row_value *const time = same(wanted->name, "ns_per_query")       ? nanoseconds_of
                          : same(wanted->name, "cycles_per_query") ? cycles_of
                                                                   : NULL;
  return time != NULL ? mean_range(select_having(rows, time), &(measure){time, AS_IS, NULL})
                      : (range){0};
}

/* ---- Finding a column by its name ---- */

/* Whether any row has a value. The column is numeric if every value is a number. */
static bool survey(selection rows, column *found) {
  bool filled = false, numeric = true;
  found->numeric = false;
  EACH (row, rows)
    if (column_text(rows.memory, found, *row)[0] != '\0') {
      filled = true;
      numeric &= !isnan(column_number(rows.memory, found, *row));
    }
  found->numeric = numeric;
  return filled;
}

static fid_status fail_unknown(const run *loaded, const char *name, fid_error *error) {
  fid_suggestion suggestion = fid_suggest_for(name);
  const variable_list parameters = parameters_named(loaded->measured);
  EACH (known, loaded->columns) {
    if (name[0] != '\0' && starts_with(*known, name))
      return FID_FAIL(error, FID_BAD_INPUT, "unknown column '%.80s'; did you mean '%.80s'?", name,
                      *known);
    fid_suggest(&suggestion, *known);
  }
  EACH (known, parameters)
    fid_suggest(&suggestion, known->name);
  return fid_fail_unknown(&suggestion, "column or parameter", error);
}

static fid_status split_divisor(char *name, unit *per, fid_error *error) {
  char *slash = strchr(name, '/');
  *per = AS_IS;
  if (slash == NULL)
    return FID_OK;
  *slash = '\0';
  for (*per = PER_KEY; *per <= PER_N_SQUARED; ++*per)
    if (same(slash + 1, DIVISORS[*per]))
      return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT, "a column can be divided by n, U or n^2, not by '%.80s'",
                  slash + 1);
}

fid_status column_find(const run *loaded, const char *name, column *found, fid_error *error) {
  const selection rows = loaded->measured;
  pool *memory = rows.memory;
  if (rows.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no measured rows", loaded->directory);
  if (same(name, "U"))
    name = "universe";
  char *stem = pool_format(memory, "%s", name);
  *found = (column){.name = name, .position = -1};
  FID_TRY(split_divisor(stem, &found->per, error));
  found->label = label_of(memory, stem, found->per, rows.items[0]);
  for (size_t i = 0; i < loaded->columns.count; i++)
    if (same(loaded->columns.items[i], stem))
      found->position = (int)i;
  if (found->position >= 0) {
    if (same(name, ALONG_T.name))
      found->parameter = ALONG_T;
    return survey(rows, found)
               ? FID_OK
               : FID_FAIL(error, FID_BAD_INPUT, "no measured row has a value of %.80s", name);
  }
  for (variable_kind kind = OF_STRUCTURE; kind <= OF_DATASET; kind++) {
    found->parameter = (variable){kind, stem};
    if (survey(rows, found))
      return FID_OK;
  }
  return fail_unknown(loaded, stem, error);
}

fid_status columns_find(const run *loaded, const char *const *texts, column_list *found,
                        fid_error *error) {
  pool *memory = loaded->rows.memory;
  *found = (column_list){0};
  for (; texts != NULL && *texts != NULL; texts++) {
    char *rest = pool_format(memory, "%s", *texts);
    for (char *name; (name = strsep(&rest, ",")) != NULL;) {
      column next;
      FID_TRY(column_find(loaded, fid_trim(name), &next, error));
      PUSH(memory, *found, next);
    }
  }
  return FID_OK;
}

/* ---- Conditions ---- */

typedef struct condition {
  column subject;
  bool below, equal, above; /* the outcomes that meet it */
  string_list values;
} condition;

static fid_status parse_condition(const run *loaded, const char *text, condition *parsed,
                                  fid_error *error) {
  pool *memory = loaded->rows.memory;
  const size_t name_length = strcspn(text, "=!<>");
  const char *sign = text + name_length;
  if (*sign == '\0' || (*sign == '!' && sign[1] != '='))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%.200s' is not a condition; write one as op=rank, t<=8 or structure!=rrr",
                    text);
  const bool then_equals = *sign != '=' && sign[1] == '=';
  *parsed = (condition){.below = *sign == '<' || *sign == '!',
                        .equal = *sign == '=' || (then_equals && *sign != '!'),
                        .above = *sign == '>' || *sign == '!'};
  FID_TRY(column_find(loaded, fid_trim(pool_format(memory, "%.*s", (int)name_length, text)),
                      &parsed->subject, error));
  char *rest = pool_format(memory, "%s", sign + 1 + then_equals);
  for (char *value; (value = strsep(&rest, "|")) != NULL;)
    PUSH(memory, parsed->values, fid_trim(value));
  if (parsed->below != parsed->above && (!parsed->subject.numeric || parsed->values.count > 1 ||
                                         isnan(number_in(parsed->values.items[0]))))
    return FID_FAIL(error, FID_BAD_INPUT, "in '%.200s', < and > need a numeric column and a number",
                    text);
  return FID_OK;
}

static bool meets(pool *memory, const condition *wanted, const result *row) {
  const double own = column_number(memory, &wanted->subject, row);
  bool equal = false;
  EACH (value, wanted->values)
    equal |= same(*value, column_text(memory, &wanted->subject, row)) ||
             same(*value, column_title(memory, &wanted->subject, row)) ||
             (wanted->subject.numeric && own == number_in(*value));
  if (equal || wanted->below == wanted->above)
    return equal ? wanted->equal : wanted->below;
  const double limit = number_in(wanted->values.items[0]);
  return wanted->below ? own < limit : own > limit;
}

static const char *values_on_offer(const column *subject, selection rows) {
  string_list values = {0};
  EACH (row, rows) {
    const char *text = column_text(rows.memory, subject, *row);
    if (text[0] != '\0' && values.count <= MOST_VALUES_LISTED)
      string_intern(rows.memory, &values, escape_terminal(rows.memory, text));
  }
  if (values.count > MOST_VALUES_LISTED)
    values.items[MOST_VALUES_LISTED] = "and more";
  return values.count > 0 ? string_join(rows.memory, &values, "; ") : "none";
}

fid_status select_where(const run *loaded, const char *const *conditions, selection *rows,
                        fid_error *error) {
  *rows = loaded->measured;
  for (; conditions != NULL && *conditions != NULL; conditions++) {
    condition wanted;
    FID_TRY(parse_condition(loaded, *conditions, &wanted, error));
    selection kept = {.memory = rows->memory};
    EACH (row, *rows)
      if (meets(rows->memory, &wanted, *row))
        PUSH(rows->memory, kept, *row);
    if (kept.count == 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "no row is left after '%.200s'; values of %.80s: %.600s", *conditions,
                      wanted.subject.name, values_on_offer(&wanted.subject, *rows));
    *rows = kept;
  }
  return FID_OK;
}
