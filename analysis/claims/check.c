#include "analysis/claims/check.h"

#include <math.h>

#include "datasets/dataset.h"
#include "structures/core/params.h"

run run_of_nothing(pool *memory) {
  run made = {.directory = "", .name = "", .rows.memory = memory, .measured.memory = memory};
  for (column_id id = 0; id < RESULT_COLUMNS; id++)
    PUSH(memory, made.columns, COLUMNS[id].name);
  return made;
}

static result *add_blank_row(run *planned) {
  pool *memory = planned->rows.memory;
  result *row = pool_alloc(memory, 1, sizeof *row);
  double *extras = pool_alloc(memory, planned->columns.count, sizeof *extras);
  row->extras = extras;
  row->cells = pool_alloc(memory, planned->columns.count, sizeof *row->cells);
  for (size_t i = 0; i < planned->columns.count; i++) {
    extras[i] = (double)NAN;
    row->cells[i] = "";
  }
  for (column_id id = 0; id < RESULT_COLUMNS; id++) {
    void *field = (char *)row + field_offset(id);
    if (column_is_number(id))
      *(double *)field = (double)NAN;
    else
      *(const char **)field = COLUMNS[id].usual;
  }
  row->machine = row->op_label = row->mode_label = "";
  row->dataset_label = row->n_label = row->universe_label = "";
  PUSH(memory, planned->rows, row);
  return row;
}

result *run_add_unmeasured(run *planned, const fid_spec *spec, const char *input) {
  pool *memory = planned->rows.memory;
  const fid_param *params = spec->adapter->params;
  result *row = add_blank_row(planned);
  row->structure = spec->adapter->name;
  row->problem = spec->adapter->problem;
  row->params = pool_format(memory, "%s", fid_format_params(params, spec->params).text);
  row->spec = pool_format(memory, "%s", fid_format_spec(row->structure, params, spec->params).text);
  row->dataset = row->source = input;
  return row;
}

run run_with_every_name(const run *known) {
  pool *memory = known->rows.memory;
  run named = *known;
  named.rows = (selection){.memory = memory};
  selection_append(&named.rows, known->rows);
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    fid_spec spec;
    if (fid_parse_spec(fid_adapter_at(i)->name, &spec, &(fid_error){""}) != FID_OK)
      continue;
    run_add_unmeasured(&named, &spec, "");
    for (size_t k = 0; generator_at(k) != NULL; k++)
      if (same(generator_at(k)->problem, spec.adapter->problem))
        run_add_unmeasured(&named, &spec, generator_at(k)->name);
  }
  return named;
}

/* So that another structure's parameter is an unknown name. */
static run narrowed(const run *named, pattern_list structures) {
  run own = *named;
  own.rows = own.measured = (selection){.memory = named->rows.memory};
  EACH (row, named->rows)
    EACH (wanted, structures)
      if (same((*row)->structure, wanted->structure))
        PUSH(own.rows.memory, own.rows, *row);
  EACH (row, own.rows)
    if (status_is_ok((*row)->status))
      PUSH(own.rows.memory, own.measured, *row);
  return own;
}

fid_status claim_check(const run *named, const statement *stated, fid_error *error) {
  pool *memory = named->rows.memory;
  const pattern_list sides[] = {patterns_of(memory, stated, "structure"),
                                patterns_of(memory, stated, "control")};
  for (size_t i = 0; i < COUNT_OF(sides); i++)
    EACH (wanted, sides[i])
      FID_TRY(blame(wanted->origin, pattern_check(wanted, named->rows, error), error));
  const run own = narrowed(named, sides[0]);
  return claim_parse(&own, stated, &(claim){0}, error);
}

fid_status check_in_some_run(run_list runs, statement_list statements, statement_kind kind,
                             statement_check *check, fid_error *error) {
  run_list named = {0};
  EACH (loaded, runs)
    PUSH(loaded->rows.memory, named, run_with_every_name(loaded));
  EACH (stated, statements) {
    fid_status status = stated->kind == kind ? FID_BAD_INPUT : FID_OK;
    for (size_t i = 0; status != FID_OK && i < named.count; i++)
      status = check(&named.items[i], stated, error);
    FID_TRY(status);
  }
  return FID_OK;
}

const char *claim_gap(const run *named, selection rows, const statement *stated) {
  pool *memory = rows.memory;
  claim parsed;
  if (claim_parse(named, stated, &parsed, &(fid_error){""}) != FID_OK)
    return NULL;
  const selection own = select_patterns(rows, parsed.structures, &parsed.free);
  bool covered = false;
  EACH (row, own)
    covered |= claim_covers(&parsed, *row);
  if (!covered)
    return own.count == 0 ? "no sweep has its structure" : "no case is inside its hypothesis";
  EACH (control, parsed.controls)
    if (select_patterns(rows, (pattern_list){control, 1, 1}, &parsed.free).count == 0)
      return pool_format(memory, "no sweep has its control %s", control->text);
  return NULL;
}
