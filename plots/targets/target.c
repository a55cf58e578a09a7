/* The build writes targets.inc from the FID_TARGETS lines it finds. */
#include "plots/targets/target.h"

#include <math.h>

#include "plots/targets/margin.h"

#define ENTRY(name) extern FID_TARGETS(name);
#include "targets.inc"
#undef ENTRY

const target_set *const TARGET_SETS[] = {
#define ENTRY(name) &targets_##name,
#include "targets.inc"
#undef ENTRY
    NULL};

static double read_value(selection rows, const void *goal) {
  return ((const target *)goal)->read(rows, goal).value;
}

attainment target_assess(const target *goal, selection rows) {
  pool *memory = rows.memory;
  const group_list inputs = group_by(select_matching(rows, goal->inputs),
                                     goal->across_inputs ? BY_MACHINE : BY_INPUT | BY_MACHINE);
  attainment reached = {.worst = {(double)NAN, NULL}, .evidence = ""};
  bool surely_missed = false;
  EACH (input, inputs) {
    const reading next = goal->read(*input, goal);
    if (isnan(next.value))
      continue;
    const interval around = figure_interval(*input, read_value, goal);
    const bool too_close = around.low < goal->limit && goal->limit < around.high;
    reached.too_close |= too_close;
    surely_missed |= !too_close && is_worse(goal->sense, next.value, goal->limit);
    if (reached.inputs++ > 0 && !is_worse(goal->sense, next.value, reached.worst.value))
      continue;
    reached.low = around.low;
    reached.high = around.high;
    reached.worst = next;
    reached.evidence = goal->across_inputs ? "" : input_title(memory, input->items[0], NULL);
  }
  reached.too_close &= !surely_missed;
  reached.met = reached.inputs > 0 && !is_worse(goal->sense, reached.worst.value, goal->limit);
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
