#include "plots/report/verdicts.h"

#include <math.h>

#include "plots/targets/target.h"

static size_t preference(const char *config, const run *loaded, size_t evidence) {
  return evidence > 0 && same(config, loaded->name) ? SIZE_MAX : evidence;
}

static const char *in_run(pool *memory, const run *loaded, const char *evidence) {
  if (loaded == NULL || loaded->name[0] == '\0')
    return evidence;
  return pool_format(memory, "%s%s(run %s)", evidence, evidence[0] != '\0' ? " " : "",
                     loaded->name);
}

finding claim_among_runs(const paper *source, const claim *stated, run_list runs,
                         const run **chosen) {
  finding best = {0};
  size_t highest = 0;
  *chosen = NULL;
  EACH (loaded, runs) {
    const finding next = claim_assess(stated, loaded->measured);
    const size_t rank = preference(source->config, loaded, next.structure.samples.count);
    if (rank > highest) {
      best = next;
      highest = rank;
      *chosen = loaded;
    }
  }
  return best;
}

tone verdict_tone(verdict outcome) {
  static const tone TONES[] = {MUTED, GOOD, MIXED, MIXED, BAD};
  return TONES[outcome];
}

static void add_claim(grid *table, const paper *source, const claim *stated, run_list runs,
                      report_summary *summary) {
  pool *memory = table->memory;
  size_t *const counts[] = {&summary->claims_unmeasured, &summary->claims_held,
                            &summary->claims_held_without_tables, &summary->claims_undecided,
                            &summary->claims_failed};
  const run *chosen;
  const finding found = claim_among_runs(source, stated, runs, &chosen);
  ++*counts[found.verdict];
  grid_text(table, pool_format(memory, "%s, %s", source->title, stated->theorem));
  grid_text(table, stated->prediction);
  grid_text(table, claim_test_text(memory, stated));
  grid_text(table, estimate_text(memory, &found.structure));
  grid_text(table, in_run(memory, chosen, found.structure.evidence));
  grid_toned(table, verdict_name(found.verdict), verdict_tone(found.verdict));
  grid_text(table, stated->structure);
  grid_text(table, stated->control);
  grid_text(table, estimate_text(memory, &found.control));
  grid_text(table, found.sentence);
  grid_text(table, stated->id);
}

grid claims_grid(pool *memory, run_list runs, report_summary *summary) {
  grid table = grid_new(
      memory, "claims", "The papers' claims",
      "Theorem|Predicted shape|Test|Fit|Rows|Verdict|Structure|Control|Control's fit|Finding|Id");
  const paper_list papers = all_papers(memory);
  EACH (source, papers)
    for (const claim *stated = (*source)->claims; stated->id != NULL; stated++)
      add_claim(&table, *source, stated, runs, summary);
  return table;
}

static void add_target(grid *table, const target_set *source, const target *goal, run_list runs,
                       report_summary *summary) {
  pool *memory = table->memory;
  attainment best = {.worst = {(double)NAN, NULL}};
  const run *chosen = NULL;
  EACH (loaded, runs) {
    const attainment next = target_assess(goal, loaded->measured);
    if (next.inputs > 0 &&
        (chosen == NULL || preference(source->config, loaded, next.inputs) >
                               preference(source->config, chosen, best.inputs))) {
      best = next;
      chosen = loaded;
    }
  }
  ++*(chosen == NULL   ? &summary->targets_unmeasured
      : best.too_close ? &summary->targets_too_close
      : best.met       ? &summary->targets_met
                       : &summary->targets_missed);
  grid_text(table, source->config);
  grid_text(table, goal->statement);
  grid_text(table, pool_format(memory, "%s %s", goal->sense == AT_LEAST ? "≥" : "≤",
                               format_number(memory, goal->limit)));
  if (chosen != NULL && !isnan(best.low))
    grid_estimate(table, best.worst.value, best.low, best.high);
  else
    grid_number(table, best.worst.value);
  grid_text(table, in_run(memory, chosen, best.evidence));
  grid_toned(table,
             chosen == NULL   ? "not measured"
             : best.too_close ? "too close to call"
             : best.met       ? "met"
                              : "missed",
             chosen == NULL   ? MUTED
             : best.too_close ? MIXED
             : best.met       ? GOOD
                              : BAD);
}

grid targets_grid(pool *memory, run_list runs, report_summary *summary) {
  grid table = grid_new(memory, "targets", "The project's targets",
                        "Config|Quantity|Target|Reached|Rows|Outcome");
  for (const target_set *const *source = TARGET_SETS; *source != NULL; source++)
    for (const target *goal = (*source)->targets; goal->id != NULL; goal++)
      add_target(&table, *source, goal, runs, summary);
  return table;
}
