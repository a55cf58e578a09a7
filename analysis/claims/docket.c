#include "analysis/claims/docket.h"

#include <jansson.h>

#include "analysis/claims/check.h"
#include "analysis/rows/origin.h"
#include "analysis/support/owned.h"
#include "common/io/json.h"

typedef struct recorded_run {
  run *loaded;
  json_t *record; /* or NULL */
} recorded_run;

static int by_start(const void *left, const void *right) {
  const recorded_run *a = left, *b = right;
  const char *first = json_string_value(json_object_get(a->record, "started"));
  const char *second = json_string_value(json_object_get(b->record, "started"));
  const int order = strcmp(first != NULL ? first : "", second != NULL ? second : "");
  return order != 0 ? order : strcmp(a->loaded->name, b->loaded->name);
}

static void add_notice(run *loaded, const fid_error *why) {
  pool *memory = loaded->rows.memory;
  string_intern(memory, &loaded->notices, pool_format(memory, "%s", why->message));
}

static void add_own(run *home, const char *config, const json_t *written, statement_list *all) {
  const size_t first = all->count;
  fid_error why;
  if (statements_read(home->rows.memory, config, written, all, &why) != FID_OK)
    add_notice(home, &why);
  for (size_t i = first; i < all->count; i++)
    all->items[i].home = home;
}

static void add_stored(run_list runs, const json_t *shipped, statement_list *all) {
  pool *memory = runs.items[0].rows.memory;
  LIST(recorded_run) recorded = {0};
  EACH (loaded, runs) {
    json_t *record;
    json_read_file(pool_format(memory, "%s/run.json", loaded->directory), &record,
                   &(fid_error){""});
    PUSH(memory, recorded, (recorded_run){loaded, owned_json(memory, record)});
  }
  SORT(recorded, by_start);
  EACH (next, recorded) {
    json_t *stored = json_object_get(next->record, "claims"), *written;
    const char *config;
    json_object_foreach (stored, config, written)
      add_own(next->loaded, config, written, all);
    const string_list origins = origin_configs(next->loaded, next->record);
    EACH (origin, origins)
      if (stored == NULL)
        add_own(next->loaded, *origin, json_object_get(shipped, *origin), all);
  }
}

static fid_status add_shipped(pool *memory, const claim_sources *sources, statement_list *all,
                              fid_error *error) {
  string_list stored = {0};
  EACH (stated, *all)
    string_intern(memory, &stored, stated->config);
  statement_list others = {0};
  const char *config;
  json_t *written;
  json_object_foreach (sources->shipped, config, written)
    if (!string_listed(&stored, config))
      FID_TRY(statements_read(memory, config, written, &others, error));
  EACH (stated, others)
    if (stated->kind == TARGET ? sources->all_targets : sources->all_claims)
      PUSH(memory, *all, *stated);
  return FID_OK;
}

static fid_status add_given(run_list runs, json_t *given, statement_list *all, fid_error *error) {
  const char *config;
  json_t *written;
  json_object_foreach (given, config, written)
    FID_TRY(statements_read(runs.items[0].rows.memory, config, written, all, error));
  FID_TRY(check_in_some_run(runs, *all, CLAIM, claim_check, error));
  return check_in_some_run(runs, *all, TARGET, claim_check, error);
}

static bool tells_more(const finding *a, const finding *b) {
  if ((a->verdict == DOES_NOT_HOLD) != (b->verdict == DOES_NOT_HOLD))
    return a->verdict == DOES_NOT_HOLD;
  if ((a->verdict == NOT_MEASURED) != (b->verdict == NOT_MEASURED))
    return b->verdict == NOT_MEASURED;
  return a->structure.rows.count > b->structure.rows.count;
}

/* A run may lack a parameter that a sound claim names, and then only leaves it not measured. */
static finding judge_among(run_list runs, const statement *stated) {
  finding best = {0};
  EACH (loaded, runs) {
    if (stated->home != NULL && stated->home != loaded)
      continue;
    finding next;
    fid_error why;
    if (claim_judge(loaded, stated, &next, &why) != FID_OK)
      next.grounds = pool_format(loaded->rows.memory, "%s.", why.message);
    if (best.parsed.stated == NULL || tells_more(&next, &best))
      best = next;
  }
  return best;
}

fid_status docket_open(run_list runs, const claim_sources *sources, docket *opened,
                       fid_error *error) {
  pool *memory = runs.items[0].rows.memory;
  *opened = (docket){0};
  if (sources->given != NULL) {
    FID_TRY(add_given(runs, sources->given, &opened->statements, error));
  } else {
    add_stored(runs, sources->shipped, &opened->statements);
    FID_TRY(add_shipped(memory, sources, &opened->statements, error));
  }
  EACH (stated, opened->statements)
    if (stated->kind == CLAIM || (stated->kind == TARGET && sources->all_targets))
      PUSH(memory, opened->findings, judge_among(runs, stated));
  return FID_OK;
}
