#include "plots/claims/paper.h"

#include <math.h>

const paper *const PAPERS[] = {
    &PAPER_LIANG_ZHOU,     &PAPER_SUCCINCTER, &PAPER_GORS,    &PAPER_GAMMA_NODE, &PAPER_BITPROBE,
    &PAPER_RANGE_MAJORITY, &PAPER_POSET,      &PAPER_HARNESS, &PAPER_FRONTIER,   NULL};

finding claim_assess(const claim *stated, selection rows) {
  const selection own = select_matching(rows, stated->rows);
  return own.count > 0 ? stated->judge(own) : (finding){0};
}

const char *verdict_name(verdict outcome) {
  static const char *const NAMES[] = {"not measured", "holds", "holds only without tables",
                                      "does not hold at this size"};
  return NAMES[outcome];
}

static bool is_worse(const target *goal, double value, double than) {
  return goal->sense == AT_LEAST ? value < than : value > than;
}

attainment target_assess(const target *goal, selection rows) {
  pool *memory = rows.memory;
  const group_list inputs = group_by(select_matching(rows, goal->inputs),
                                     goal->across_inputs ? BY_MACHINE : BY_INPUT | BY_MACHINE);
  attainment reached = {.worst = {(double)NAN, NULL}, .evidence = ""};
  EACH (input, inputs) {
    const reading next = goal->read(*input, goal);
    if (isnan(next.value) ||
        (reached.inputs++ > 0 && !is_worse(goal, next.value, reached.worst.value)))
      continue;
    reached.worst = next;
    reached.evidence = goal->across_inputs ? "" : input_title(memory, input->items[0], NULL);
  }
  reached.met = reached.inputs > 0 && !is_worse(goal, reached.worst.value, goal->limit);
  string_list pieces = {0};
  if (reached.worst.setting != NULL)
    PUSH(memory, pieces, reached.worst.setting);
  if (reached.evidence[0] != '\0')
    PUSH(memory, pieces, reached.evidence);
  if (reached.inputs > 1)
    PUSH(memory, pieces, pool_format(memory, "the worst of %zu inputs", reached.inputs));
  reached.evidence = string_join(memory, &pieces, "; ");
  return reached;
}

gallery gallery_of_run(const run *loaded, bool all) {
  gallery shown = gallery_open(loaded, all);
  for (const paper *const *next = PAPERS; *next != NULL; next++)
    if ((*next)->draw != NULL)
      (*next)->draw(&shown);
  EACH (drawn, shown.figures)
    (*drawn)->main = true;
  gallery_fill(&shown);
  return shown;
}
