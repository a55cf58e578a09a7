#include "plots/claims/claim.h"

#include <ctype.h>
#include <math.h>

/* ---- Whose rows ---- */

static bool has_word(const char *words, const char *word, size_t length) {
  for (const char *next = words; next != NULL && *next != '\0'; next += *next == ' ') {
    const size_t size = strcspn(next, " ");
    if (size == length && strncmp(next, word, length) == 0)
      return true;
    next += size;
  }
  return false;
}

static bool has_setting(pool *memory, const result *row, string_list wanted, const char *free) {
  const string_list given = spec_pairs(memory, row->spec);
  EACH (pair, wanted)
    if (!string_listed(&given, *pair) && !has_word(row->params, *pair, strlen(*pair)))
      return false;
  EACH (pair, given)
    if (!string_listed(&wanted, *pair) && !has_word(free, *pair, strcspn(*pair, "=")))
      return false;
  return true;
}

selection setting_rows(selection rows, const char *setting, const char *free) {
  const selection named = WHERE(rows, .structure = spec_name(rows.memory, setting));
  const string_list wanted = spec_pairs(rows.memory, setting);
  selection kept = {.memory = rows.memory};
  EACH (row, named)
    if (has_setting(rows.memory, *row, wanted, free))
      PUSH(rows.memory, kept, *row);
  return kept;
}

static selection subject_rows(const claim *stated, selection rows, const char *setting) {
  const bool swept = stated->along.kind == OF_STRUCTURE && stated->along.name != NULL;
  const char *free = pool_format(rows.memory, "%s %s", swept ? stated->along.name : "",
                                 stated->free != NULL ? stated->free : "");
  const selection own = select_matching(setting_rows(rows, setting, free), stated->inputs);
  return stated->keep != NULL ? select_if(own, stated->keep) : own;
}

selection structure_rows(const claim *stated, selection rows) {
  const selection own = subject_rows(stated, rows, stated->structure);
  const selection other = subject_rows(stated, own, stated->control);
  selection kept = {.memory = rows.memory};
  size_t next = 0; /* both are in the rows' order */
  EACH (row, own)
    if (next < other.count && other.items[next] == *row)
      next++;
    else
      PUSH(rows.memory, kept, *row);
  return kept;
}

/* The rows of `other` whose input and operation are among those of `own`. */
static selection on_same_cases(selection other, selection own) {
  pool *memory = other.memory;
  string_list cases = {0};
  EACH (row, own)
    string_intern(memory, &cases, group_key(memory, *row, BY_INPUT | BY_OP, NULL));
  selection kept = {.memory = memory};
  EACH (row, other)
    if (string_listed(&cases, group_key(memory, *row, BY_INPUT | BY_OP, NULL)))
      PUSH(memory, kept, *row);
  return kept;
}

selection control_rows(const claim *stated, selection rows) {
  return on_same_cases(subject_rows(stated, rows, stated->control), structure_rows(stated, rows));
}

selection without_tables(selection rows) {
  result *copies = pool_alloc(rows.memory, rows.count, sizeof *copies);
  selection bare = {.memory = rows.memory};
  for (size_t i = 0; i < rows.count; i++) {
    result *row = &copies[i];
    *row = *rows.items[i];
    row->total_bits -= row->table_bits;
    row->index_bits -= row->table_bits;
    row->redundancy_bits -= row->table_bits;
    row->table_bits = 0;
    PUSH(rows.memory, bare, row);
  }
  return bare;
}

/* ---- The verdict ---- */

#define STANDARD_ERRORS 2

static bool is_measured(const estimate *measured) {
  return measured->samples.count > 0 && !isnan(measured->value) && !isnan(measured->error);
}

static bool passes(const claim *stated, const estimate *measured) {
  const double worst = worsened(stated->sense, measured->value, STANDARD_ERRORS * measured->error);
  return is_measured(measured) && !measured->disqualified &&
         !is_worse(stated->sense, worst, stated->limit);
}

static bool fails(const claim *stated, const estimate *measured) {
  const double best = worsened(stated->sense, measured->value, -STANDARD_ERRORS * measured->error);
  return is_measured(measured) &&
         (measured->disqualified || is_worse(stated->sense, best, stated->limit));
}

static estimate put_to_test(const claim *stated, selection rows) {
  estimate measured = rows.count > 0 ? stated->test(rows, stated) : (estimate){0};
  EACH (row, rows)
    measured.disqualified |= stated->proviso != NULL && !stated->proviso(rows.memory, *row);
  measured.uncounted = stated->on_reads && select_having(rows, most_words_of).count == 0;
  return measured;
}

/* On the input that was the structure's worst, if the control fails there; else on all. */
static estimate test_control(const claim *stated, selection rows, const estimate *own) {
  const estimate beside = put_to_test(stated, on_same_cases(rows, own->rows));
  return fails(stated, &beside) ? beside : put_to_test(stated, rows);
}

static double last_x(const estimate *measured) {
  return measured->samples.items[measured->samples.count - 1].x;
}

static const char *limit_text(pool *memory, const claim *stated) {
  return pool_format(memory, "%s %s", stated->sense == AT_LEAST ? "at least" : "at most",
                     format_number(memory, stated->limit));
}

static const char *capitalised(pool *memory, const char *text) {
  return pool_format(memory, "%c%s", toupper((unsigned char)text[0]), text + 1);
}

/* Why a structure that does not fail has no verdict; NULL if it has one. */
static const char *doubt(pool *memory, const claim *stated, const estimate *own,
                         const estimate *control) {
  if (!passes(stated, own))
    return pool_format(memory, "The structure is within two standard errors of the limit. %s",
                       stated->needs);
  if (own->uncounted)
    return "The structure's reads were not counted, and the claim bounds them too.";
  if (!fails(stated, control))
    return pool_format(memory, "The control does not fail. %s", stated->needs);
  if (last_x(own) < stated->reach)
    return pool_format(memory, "The sweep stops at %s, and must reach %s.",
                       format_count(memory, last_x(own)), format_count(memory, stated->reach));
  return NULL;
}

static const char *value_text(pool *memory, const estimate *measured, const estimate *bare) {
  if (!is_measured(bare))
    return estimate_text(memory, measured);
  return pool_format(memory, "%s (%s without tables)", estimate_text(memory, measured),
                     estimate_text(memory, bare));
}

static const char *grounds(pool *memory, const claim *stated, const finding *found,
                           const char *reservation) {
  buffer text = {.memory = memory};
  put(&text, "%s is %s for %s, and should be %s. It is %s for the control, %s, which %s.",
      capitalised(memory, stated->quantity),
      value_text(memory, &found->structure, &found->without_tables), stated->structure,
      limit_text(memory, stated),
      value_text(memory, &found->control, &found->control_without_tables), stated->control,
      stated->lacks);
  const bool control_breaches =
      found->control.disqualified && !is_worse(stated->sense, found->control.value, stated->limit);
  if (found->structure.disqualified || control_breaches)
    put(&text, " The %s does not count, as %s.",
        found->structure.disqualified ? "structure" : "control", stated->breach);
  if (found->structure.remark != NULL)
    put(&text, " %s", found->structure.remark);
  if (reservation != NULL)
    put(&text, " %s", reservation);
  return buffer_text(&text);
}

finding claim_assess(const claim *stated, selection rows) {
  pool *memory = rows.memory;
  const selection other = control_rows(stated, rows);
  /* A failure counts on any input, whether or not the control ran there. */
  const selection own = structure_rows(stated, rows);
  finding found = {.structure = put_to_test(stated, own)};
  found.control = test_control(stated, other, &found.structure);
  if (!is_measured(&found.structure) || !is_measured(&found.control))
    return (finding){0};
  const char *reservation = NULL;
  if (fails(stated, &found.structure)) {
    const estimate bare = put_to_test(stated, without_tables(own));
    const estimate bare_control = test_control(stated, without_tables(other), &bare);
    if (!same(estimate_text(memory, &bare), estimate_text(memory, &found.structure))) {
      found.without_tables = bare;
      found.control_without_tables = bare_control;
    }
    found.verdict =
        doubt(memory, stated, &bare, &bare_control) == NULL ? HOLDS_WITHOUT_TABLES : DOES_NOT_HOLD;
  } else {
    reservation = doubt(memory, stated, &found.structure, &found.control);
    found.verdict = reservation == NULL ? HOLDS : CANNOT_TELL;
  }
  found.sentence = grounds(memory, stated, &found, reservation);
  return found;
}

/* ---- Words and pictures ---- */

const char *verdict_name(verdict outcome) {
  static const char *const NAMES[] = {"not measured", "holds", "holds only without tables",
                                      "cannot tell at this size", "does not hold at this size"};
  return NAMES[outcome];
}

const char *estimate_text(pool *memory, const estimate *measured) {
  if (!is_measured(measured))
    return "";
  if (isinf(measured->value))
    return "unbounded";
  /* A fit through exact points leaves only rounding. */
  const double value = fabs(measured->value) < 1e-9 ? 0 : measured->value;
  if (measured->error < 5e-5)
    return format_number(memory, value);
  const int decimals = (int)fmin(4, fmax(0, 1 - floor(log10(measured->error))));
  return pool_format(memory, "%s%.*f ± %.*f", value < 0 ? "−" : "", decimals, fabs(value), decimals,
                     measured->error);
}

const char *claim_test_text(pool *memory, const claim *stated) {
  return pool_format(memory, "%s is %s", capitalised(memory, stated->quantity),
                     limit_text(memory, stated));
}

figure *claim_figure(pool *memory, const claim *stated, const finding *found, const char *paper) {
  figure *whole =
      figure_new(memory, pool_format(memory, "claim_%s", stated->id),
                 pool_format(memory, "%s, %s, beside its control", paper, stated->theorem),
                 found->structure.evidence);
  axis across = variable_axis(&stated->along);
  if (stated->x_label != NULL)
    across = (axis){.label = stated->x_label};
  panel *view = figure_add_panel(whole, NULL, across, measure_axis(&stated->what));
  const look own = structure_look(found->structure.samples.items[0].row);
  panel_add_curve(memory, view, stated->structure, JOINED_MARKERS, own, found->structure.samples);
  panel_add_curve(memory, view, "without tables", LINE, (look){own.colour, 0, 2},
                  found->without_tables.samples);
  panel_add_curve(memory, view, pool_format(memory, "control: %s", stated->control), JOINED_MARKERS,
                  (look){GREY, 6, 1}, found->control.samples);
  panel_add_curve(memory, view, "control without tables", LINE, (look){GREY, 0, 2},
                  found->control_without_tables.samples);
  if (found->structure.is_height)
    panel_add_level(memory, view, "the test's limit", (look){INK, 0, 3}, stated->limit);
  if (stated->annotate != NULL)
    stated->annotate(memory, view, found);
  return whole;
}
