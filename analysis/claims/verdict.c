#include "analysis/claims/verdict.h"

#include <math.h>

const char *verdict_name(statement_kind kind, verdict given) {
  static const char *const NAMES[VERDICTS][2] = {
      {"holds", "met"},
      {"holds only without tables", "met only without tables"},
      {"cannot tell at this size", "too close to call"},
      {"does not hold at this size", "missed"},
      {"not measured", "not measured"}};
  return NAMES[given][kind == TARGET];
}

const char *row_title(pool *memory, const result *row) {
  return pool_format(memory, "%s, %s, %s", row->spec, row->op_label,
                     input_title(memory, row, NULL));
}

static party party_of(const claim *parsed, const char *name, selection rows) {
  party made = {.name = name, .rows = rows};
  EACH (stated, parsed->bounds)
    PUSH(rows.memory, made.readings, bound_read(stated, rows));
  return made;
}

/* The number of the first bound on which some row has this outcome; past the last if none has. */
static size_t first_with(const party *side, outcome wanted) {
  size_t i = 0;
  while (i < side->readings.count && side->readings.items[i].counts[wanted] == 0)
    i++;
  return i;
}

__attribute__((format(printf, 3, 4))) static void conclude(finding *found, verdict given,
                                                           const char *format, ...) {
  char sentence[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(sentence, sizeof sentence, format, arguments);
  va_end(arguments);
  found->verdict = given;
  found->grounds = pool_format(found->outside.memory, "%s", sentence);
}

/* Each of these returns whether it has settled the verdict. */

static bool find_break(finding *found) {
  const size_t broken = first_with(&found->structure, BREAKS);
  if (broken == found->parsed.bounds.count)
    return false;
  const reading *own = &found->structure.readings.items[broken];
  conclude(found, DOES_NOT_HOLD, "%s is broken by %zu of the rows, most by %s.",
           found->parsed.bounds.items[broken].text, own->counts[BREAKS],
           row_title(found->outside.memory, own->worst));
  return true;
}

static bool find_doubt(finding *found) {
  const verdict untold = found->parsed.stated->kind == TARGET ? NOT_MEASURED : CANNOT_TELL;
  for (size_t i = 0; i < found->parsed.bounds.count; i++) {
    const reading *own = &found->structure.readings.items[i];
    const char *text = found->parsed.bounds.items[i].text;
    if (own->worst == NULL)
      conclude(found, untold, "%s is measured by no row.", text);
    else if (own->counts[UNMEASURED] > 0)
      conclude(found, untold, "%s is not measured by %zu of the rows.", text,
               own->counts[UNMEASURED]);
    else if (own->counts[TOO_CLOSE] > 0)
      conclude(found, CANNOT_TELL, "%s is within the 95%% interval of %zu of the rows.", text,
               own->counts[TOO_CLOSE]);
    else
      continue;
    return true;
  }
  return false;
}

static void weigh_controls(finding *found) {
  pool *memory = found->outside.memory;
  string_list sentences = {0};
  EACH (control, found->controls) {
    const size_t broken = first_with(control, BREAKS);
    if (control->rows.count == 0) {
      conclude(found, NOT_MEASURED, "The control %s has no row on the same inputs.", control->name);
      return;
    }
    if (broken == control->readings.count) {
      conclude(found, CANNOT_TELL, "The control %s breaks no bound either.", control->name);
      return;
    }
    PUSH(memory, sentences,
         pool_format(memory, "The control %s breaks %s.", control->name,
                     found->parsed.bounds.items[broken].text));
  }
  found->verdict = HOLDS;
  found->grounds = string_join(memory, &sentences, " ");
}

static void weigh(finding *found) {
  const claim *parsed = &found->parsed;
  pool *memory = found->outside.memory;
  const selection rows = select_patterns(parsed->loaded->rows, parsed->structures, &parsed->free);
  selection inside = {.memory = memory};
  const result *failed = NULL;
  EACH (row, rows) {
    const bool covered = claim_covers(parsed, *row);
    if (status_is_ok((*row)->status))
      PUSH(memory, *(covered ? &inside : &found->outside), *row);
    else if (covered && result_failed(*row))
      failed = failed != NULL ? failed : *row;
    else if (covered && !same((*row)->status, "unsupported"))
      PUSH(memory, found->unmeasured, *row);
  }
  found->structure = party_of(parsed, found->structure.name, inside);
  EACH (control, parsed->controls)
    PUSH(memory, found->controls,
         party_of(parsed, control->text, control_stand_ins(parsed, control, inside)));
  if (failed != NULL)
    conclude(found, DOES_NOT_HOLD, "A row has the status %s: %s.", failed->status,
             row_title(memory, failed));
  else if (inside.count == 0)
    conclude(found, NOT_MEASURED, "No measured row is inside the hypothesis.");
  else if (!find_break(found) && !find_doubt(found))
    weigh_controls(found);
  /* The inputs that a structure refuses, or has no memory for, may be just those that break it. */
  if (found->verdict == HOLDS && parsed->stated->kind == CLAIM && found->unmeasured.count > 0)
    conclude(found, CANNOT_TELL, "A row has the status %s: %s.", found->unmeasured.items[0]->status,
             row_title(memory, found->unmeasured.items[0]));
}

static fid_status judge_rows(const run *loaded, const statement *stated, finding *found,
                             fid_error *error) {
  pool *memory = loaded->rows.memory;
  *found = (finding){.parsed = {.stated = stated,
                                .loaded = loaded,
                                .structures = patterns_of(memory, stated, "structure")},
                     .verdict = NOT_MEASURED,
                     .grounds = "",
                     .outside = {.memory = memory}};
  string_list names = {0};
  bool present = false;
  EACH (wanted, found->parsed.structures) {
    PUSH(memory, names, wanted->text);
    EACH (row, loaded->rows)
      present |= same((*row)->structure, wanted->structure);
  }
  found->structure.name = string_join(memory, &names, ", ");
  if (!present)
    return FID_OK;
  claim parsed;
  FID_TRY(claim_parse(loaded, stated, &parsed, error));
  found->parsed = parsed;
  weigh(found);
  return FID_OK;
}

static run without_tables(const run *loaded) {
  pool *memory = loaded->rows.memory;
  run lighter = *loaded;
  lighter.rows = lighter.measured = (selection){.memory = memory};
  EACH (row, loaded->rows) {
    result *copy = pool_alloc(memory, 1, sizeof *copy);
    const double tables = isnan((*row)->table_bits) ? 0 : (*row)->table_bits;
    *copy = **row;
    copy->total_bits -= tables;
    copy->index_bits -= tables;
    copy->redundancy_bits -= tables;
    copy->redundancy_per_key -= tables / copy->n;
    copy->table_bits -= tables;
    PUSH(memory, lighter.rows, copy);
    if (status_is_ok(copy->status))
      PUSH(memory, lighter.measured, copy);
  }
  return lighter;
}

fid_status claim_judge(const run *loaded, const statement *stated, finding *found,
                       fid_error *error) {
  FID_TRY(judge_rows(loaded, stated, found, error));
  if (found->verdict != DOES_NOT_HOLD || stated->kind != CLAIM)
    return FID_OK;
  const run lighter = without_tables(loaded);
  finding again;
  FID_TRY(judge_rows(&lighter, stated, &again, error));
  if (again.verdict == HOLDS)
    found->verdict = HOLDS_WITHOUT_TABLES;
  return FID_OK;
}
