#include "analysis/claims/claim.h"

#include <math.h>

#include "analysis/rows/related.h"

/* What a control's row shares with the structure's. */
enum { SAME_CASE = (BY_INPUT | BY_OP | BY_MODE | BY_SEED | BY_MACHINE) };

void gather_terms(pool *memory, const quantity *whole, quantity_list *terms) {
  EACH (term, whole->terms)
    gather_terms(memory, term, terms);
  if (whole->position < 0 && whole->parameter.name == NULL)
    return;
  EACH (known, *terms)
    if (whole->position >= 0 ? known->position == whole->position : same(known->name, whole->name))
      return;
  PUSH(memory, *terms, *whole);
}

static void gather_from(pool *memory, const condition *whole, quantity_list *terms) {
  EACH (piece, whole->parts)
    gather_from(memory, piece, terms);
  if (whole->operands.count > 0)
    gather_terms(memory, &whole->subject, terms);
  EACH (other, whole->operands)
    if (other->is_number)
      gather_terms(memory, &other->number, terms);
}

static fid_status parse_line(claim *parsed, const statement_line *line, fid_error *error) {
  const run *loaded = parsed->loaded;
  pool *memory = loaded->rows.memory;
  if (same(line->key, "where")) {
    condition next;
    FID_TRY(condition_parse(loaded, line->value, &next, error));
    gather_from(memory, &next, &parsed->terms);
    PUSH(memory, parsed->hypothesis, next);
  } else if (same(line->key, "bound")) {
    inequality next;
    FID_TRY(bound_parse(loaded, line->value, &next, error));
    gather_from(memory, &next.test, &parsed->terms);
    gather_from(memory, &next.scope, &parsed->terms);
    PUSH(memory, parsed->bounds, next);
  } else if (same(line->key, "x")) {
    FID_TRY(quantity_parse(loaded, line->value, &parsed->x, error));
    if (!parsed->x.numeric)
      return FID_FAIL(error, FID_BAD_INPUT, "x needs numbers, and %.80s holds text", line->value);
    gather_terms(memory, &parsed->x, &parsed->terms);
    parsed->has_x = true;
  }
  return FID_OK;
}

fid_status claim_parse(const run *loaded, const statement *stated, claim *parsed,
                       fid_error *error) {
  pool *memory = loaded->rows.memory;
  *parsed = (claim){.stated = stated,
                    .loaded = loaded,
                    .structures = patterns_of(memory, stated, "structure"),
                    .controls = patterns_of(memory, stated, "control")};
  EACH (line, stated->lines)
    FID_TRY(blame(line->origin, parse_line(parsed, line, error), error));
  PUSH(memory, parsed->free, ALONG_T.name);
  EACH (term, parsed->terms)
    if (name_if(&term->parameter, OF_STRUCTURE) != NULL)
      string_intern(memory, &parsed->free, term->parameter.name);
  return FID_OK;
}

/* Whether the condition holds, or could if the row had the values that it lacks. */
static bool may_hold(pool *memory, const condition *wanted, const result *row) {
  EACH (piece, wanted->parts)
    if (may_hold(memory, piece, row) == wanted->any)
      return wanted->any;
  if (wanted->parts.count > 0)
    return !wanted->any;
  quantity_list terms = {0};
  gather_from(memory, wanted, &terms);
  EACH (term, terms)
    if (term->numeric && isnan(quantity_number(memory, term, row)))
      return true;
  return condition_holds(memory, wanted, row);
}

bool claim_covers(const claim *parsed, const result *row) {
  pool *memory = parsed->loaded->rows.memory;
  EACH (wanted, parsed->hypothesis)
    if (!(status_is_ok(row->status) ? condition_holds : may_hold)(memory, wanted, row))
      return false;
  return true;
}

/* ---- Controls ---- */

static bool agree_in(pool *memory, const string_list *keys, const pattern *control,
                     const result *own, const result *rival) {
  EACH (key, *keys) {
    const variable parameter = {OF_STRUCTURE, *key};
    if (!pattern_fixes(control, *key) &&
        !same(parameter_text(memory, &parameter, own), parameter_text(memory, &parameter, rival)))
      return false;
  }
  return true;
}

static const result *stand_in(pool *memory, const result *own, const result *rival) {
  result *copy = pool_alloc(memory, 1, sizeof *copy);
  *copy = *rival;
  copy->params = own->params;
  copy->t = own->t;
  return copy;
}

/* Any setting that breaks no bound does better than one that breaks some. */
static bool does_better(const claim *parsed, const result *a, const result *b) {
  pool *memory = parsed->loaded->rows.memory;
  const result *const rows[] = {a, b};
  double strains[] = {-(double)INFINITY, -(double)INFINITY};
  bool breaks[] = {false, false};
  for (size_t i = 0; i < 2; i++)
    EACH (stated, parsed->bounds) {
      const outcome own = bound_outcome(memory, stated, rows[i]);
      breaks[i] |= own == BREAKS;
      if (own != BESIDE_THE_POINT)
        strains[i] = fmax(strains[i], bound_strain(memory, stated, rows[i]));
    }
  return breaks[0] != breaks[1] ? breaks[1] : strains[0] < strains[1];
}

selection control_stand_ins(const claim *parsed, const pattern *control, selection rows) {
  pool *memory = rows.memory;
  const pattern_list only = {(pattern *)control, 1, 1};
  const row_index rivals =
      index_rows(select_patterns(parsed->loaded->measured, only, &parsed->free), SAME_CASE, NULL);
  selection found = {.memory = memory};
  EACH (own, rows) {
    const selection alike = index_find(&rivals, *own);
    const result *best = NULL;
    EACH (rival, alike) {
      if (same((*own)->structure, (*rival)->structure) &&
          !(agree_in(memory, &parsed->free, control, *own, *rival) &&
            agree_in(memory, &control->keys, control, *own, *rival)))
        continue;
      const result *next = stand_in(memory, *own, *rival);
      if (best == NULL || does_better(parsed, next, best))
        best = next;
    }
    if (best != NULL)
      PUSH(memory, found, best);
  }
  return found;
}
