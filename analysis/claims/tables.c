#include "analysis/claims/tables.h"

#include <math.h>

finding_list findings_of_kind(pool *memory, finding_list findings, statement_kind kind) {
  finding_list kept = {0};
  EACH (found, findings)
    if (found->parsed.stated->kind == kind)
      PUSH(memory, kept, *found);
  return kept;
}

tone verdict_tone(verdict given) {
  static const tone TONES[VERDICTS] = {GOOD, MIXED, MIXED, BAD, MUTED};
  return TONES[given];
}

static const char *joined(pool *memory, const statement *stated, const char *key,
                          const char *separator) {
  string_list values = {0};
  EACH (line, stated->lines)
    if (same(line->key, key))
      PUSH(memory, values, line->value);
  return string_join(memory, &values, separator);
}

const char *theorem_of(pool *memory, const statement *stated) {
  const char *theorem = statement_text(memory, stated, "theorem");
  return theorem != NULL ? theorem : stated->name;
}

const char *hypothesis_of(pool *memory, const statement *stated) {
  return joined(memory, stated, "where", "; ");
}

static const char *in_run(pool *memory, const finding *found) {
  const char *name = found->parsed.loaded->name;
  return name[0] != '\0' ? pool_format(memory, " (run %s)", name) : "";
}

const char *evidence_of(pool *memory, const finding *found) {
  const selection rows = found->structure.rows;
  if (rows.count == 0)
    return "";
  const size_t inputs = group_by(rows, BY_INPUT).count;
  buffer out = {.memory = memory};
  put(&out, "%zu row%s on %zu input%s", rows.count, rows.count == 1 ? "" : "s", inputs,
      inputs == 1 ? "" : "s");
  if (found->outside.count > 0)
    put(&out, "; %zu outside the hypothesis", found->outside.count);
  if (found->unmeasured.count > 0)
    put(&out, "; %zu not applicable or out of memory", found->unmeasured.count);
  put(&out, "%s", in_run(memory, found));
  return buffer_text(&out);
}

/* Rounded to three digits in the direction in which the bound still holds. */
static double constant_needed(pool *memory, const finding *found, const party *side, size_t index) {
  const inequality *stated = &found->parsed.bounds.items[index];
  const result *worst = side->readings.items[index].worst;
  const double exact = worst != NULL ? bound_needs(memory, stated, worst) : (double)NAN;
  if (isnan(exact) || exact == 0)
    return exact;
  const double scale = pow(10, 2 - floor(log10(fabs(exact))));
  return (stated->test.below ? ceil(exact * scale - 1e-9) : floor(exact * scale + 1e-9)) / scale;
}

static const char *constants_needed(pool *memory, const finding *found, const party *side) {
  string_list values = {0};
  for (size_t i = 0; side->rows.count > 0 && i < side->readings.count; i++) {
    const double needed = constant_needed(memory, found, side, i);
    PUSH(memory, values, isnan(needed) ? "–" : format_number(memory, needed));
  }
  return string_join(memory, &values, "; ");
}

static void add_verdict(grid *table, const finding *found) {
  grid_toned(table, verdict_name(found->parsed.stated->kind, found->verdict),
             verdict_tone(found->verdict));
}

static void add_claim(grid *table, const finding *found) {
  pool *memory = table->memory;
  const statement *stated = found->parsed.stated;
  const char *hypothesis = hypothesis_of(memory, stated);
  string_list of_controls = {0};
  EACH (control, found->controls)
    if (control->rows.count > 0)
      PUSH(memory, of_controls, constants_needed(memory, found, control));
  grid_text(table, theorem_of(memory, stated));
  grid_text(table, joined(memory, stated, "states", " "));
  grid_text(table, joined(memory, stated, "bound", "; "));
  if (hypothesis[0] != '\0')
    grid_append(table, pool_format(memory, "; where %s", hypothesis));
  grid_text(table, constants_needed(memory, found, &found->structure));
  grid_text(table, evidence_of(memory, found));
  add_verdict(table, found);
  grid_text(table, found->structure.name);
  grid_text(table, joined(memory, stated, "control", ", "));
  grid_text(table, string_join(memory, &of_controls, " / "));
  grid_text(table, found->grounds);
  grid_text(table, stated->name);
}

grid claims_grid(pool *memory, finding_list claims) {
  grid table = grid_new(
      memory, "claims", "Theorems and verdicts",
      "Theorem|Predicted shape|Test|Fit|Rows|Verdict|Structure|Control|Control's fit|Finding|Id");
  EACH (found, claims)
    add_claim(&table, found);
  return table;
}

static void add_needed(grid *table, const finding *found, const party *side, size_t index) {
  const bool broken = side->readings.items[index].counts[BREAKS] > 0;
  const char *text =
      format_number(table->memory, constant_needed(table->memory, found, side, index));
  grid_toned(table, pool_format(table->memory, "%s%s", text, broken ? " (breaks it)" : ""),
             broken && side == &found->structure ? BAD : PLAIN);
}

grid bounds_grid(pool *memory, const finding *found) {
  grid table = grid_new(memory, "bounds", "Bounds", "Bound|Its constant|The structure needs");
  EACH (control, found->controls)
    PUSH(memory, table.header, pool_format(memory, "%s needs", control->name));
  PUSH(memory, table.header, "The structure's worst row");
  for (size_t i = 0; i < found->structure.readings.count; i++) {
    const result *worst = found->structure.readings.items[i].worst;
    grid_text(&table, found->parsed.bounds.items[i].text);
    grid_number(&table, found->parsed.bounds.items[i].constant);
    add_needed(&table, found, &found->structure, i);
    EACH (control, found->controls)
      add_needed(&table, found, control, i);
    grid_text(&table, worst != NULL ? row_title(memory, worst) : "");
  }
  return table;
}

static void add_target_bound(grid *table, const finding *found, size_t index, const char *text) {
  pool *memory = table->memory;
  const statement *stated = found->parsed.stated;
  const char *states = statement_text(memory, stated, "states");
  const result *worst =
      index < found->structure.readings.count ? found->structure.readings.items[index].worst : NULL;
  grid_text(table, stated->config);
  grid_text(table, states != NULL ? states : stated->name);
  grid_text(table, text);
  if (worst != NULL)
    grid_quantity(table, &found->parsed.bounds.items[index].test.subject, only_row(memory, &worst));
  else
    grid_text(table, "");
  grid_text(table, worst == NULL || found->verdict == DOES_NOT_HOLD ? found->grounds
                                                                    : row_title(memory, worst));
  if (worst != NULL)
    grid_append(table, in_run(memory, found));
  add_verdict(table, found);
}

grid targets_grid(pool *memory, finding_list targets) {
  grid table =
      grid_new(memory, "targets", "Targets", "Config|Quantity|Target|Reached|Rows|Outcome");
  EACH (found, targets) {
    const line_list bounds = statement_lines(memory, found->parsed.stated, "bound");
    for (size_t i = 0; i < bounds.count; i++)
      add_target_bound(&table, found, i, bounds.items[i].value);
  }
  return table;
}

const char *findings_tally(pool *memory, finding_list findings) {
  static const char *const OF_SEVERAL_CLAIMS[VERDICTS] = {
      [HOLDS] = "hold",
      [HOLDS_WITHOUT_TABLES] = "hold only without tables",
      [DOES_NOT_HOLD] = "do not hold at this size"};
  string_list pieces = {0};
  for (verdict given = 0; given < VERDICTS; given++) {
    size_t count = 0;
    EACH (found, findings)
      count += found->verdict == given;
    if (count == 0)
      continue;
    const statement_kind kind = findings.items[0].parsed.stated->kind;
    const bool plural = count > 1 && kind == CLAIM && OF_SEVERAL_CLAIMS[given] != NULL;
    PUSH(memory, pieces,
         pool_format(memory, "%zu %s", count,
                     plural ? OF_SEVERAL_CLAIMS[given] : verdict_name(kind, given)));
  }
  return pieces.count > 0 ? string_join(memory, &pieces, ", ") : "none";
}
