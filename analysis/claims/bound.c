#include "analysis/claims/bound.h"

#include <math.h>
#include <stdlib.h>

static fid_status find_constant(const run *loaded, const char *right, inequality *parsed,
                                fid_error *error) {
  pool *memory = loaded->rows.memory;
  char *after;
  const double leading = strtod(right, &after);
  const bool written = strspn(right, ".0123456789") > 0 && after[strspn(after, " \t")] != '^';
  const char *rest = written ? after : pool_format(memory, " * (%s)", right);
  parsed->constant = written ? leading : 1;
  FID_TRY(quantity_parse(loaded, pool_format(memory, "0%s", rest), &parsed->at_zero, error));
  return quantity_parse(loaded, pool_format(memory, "1%s", rest), &parsed->at_one, error);
}

fid_status bound_parse(const run *loaded, const char *text, inequality *parsed, fid_error *error) {
  const string_list pieces = split_outside_parentheses(loaded->rows.memory, text, " if ");
  *parsed = (inequality){.text = text};
  if (pieces.count > 2)
    return FID_FAIL(error, FID_BAD_INPUT, "a bound has one 'if'; join its conditions with &&");
  if (strpbrk(pieces.items[0], "<>") != NULL)
    FID_TRY(condition_parse(loaded, pieces.items[0], &parsed->test, error));
  if (parsed->test.below == parsed->test.above)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%.200s' is not one inequality; write a bound as words_max <= 20 * t, and "
                    "each further one on its own line",
                    text);
  parsed->limit = parsed->test.operands.items[0].number;
  parsed->if_measured = pieces.count == 2 && same(pieces.items[1], "measured");
  parsed->scoped = pieces.count == 2 && !parsed->if_measured;
  if (parsed->scoped)
    FID_TRY(condition_parse(loaded, pieces.items[1], &parsed->scope, error));
  return find_constant(loaded, parsed->test.operands.items[0].text, parsed, error);
}

static range extent(pool *memory, const quantity *side, const result *row) {
  const range around = quantity_range(side, only_row(memory, &row));
  const double value = quantity_number(memory, side, row);
  return range_is_known(around) ? around : (range){value, value};
}

outcome bound_outcome(pool *memory, const inequality *stated, const result *row) {
  if (stated->scoped && !condition_holds(memory, &stated->scope, row))
    return BESIDE_THE_POINT;
  const range left = extent(memory, &stated->test.subject, row);
  const range right = extent(memory, &stated->limit, row);
  if (isnan(left.low) || isnan(right.low))
    return stated->if_measured ? BESIDE_THE_POINT : UNMEASURED;
  if (left.low < right.high && right.low < left.high)
    return TOO_CLOSE;
  return condition_holds(memory, &stated->test, row) ? MEETS : BREAKS;
}

double bound_needs(pool *memory, const inequality *stated, const result *row) {
  const double rest = quantity_number(memory, &stated->at_zero, row);
  const double needed = (quantity_number(memory, &stated->test.subject, row) - rest) /
                        (quantity_number(memory, &stated->at_one, row) - rest);
  return isfinite(needed) ? needed : (double)NAN;
}

double bound_strain(pool *memory, const inequality *stated, const result *row) {
  double excess = bound_needs(memory, stated, row) - stated->constant;
  if (isnan(excess)) /* the constant multiplies 0 */
    excess = quantity_number(memory, &stated->test.subject, row) -
             quantity_number(memory, &stated->limit, row);
  return (stated->test.below ? excess : -excess) / (stated->constant > 0 ? stated->constant : 1);
}

reading bound_read(const inequality *stated, selection rows) {
  reading found = {0};
  double most = 0;
  bool broken = false;
  EACH (row, rows) {
    const outcome own = bound_outcome(rows.memory, stated, *row);
    found.counts[own]++;
    if (own == BESIDE_THE_POINT || own == UNMEASURED || (broken && own != BREAKS))
      continue;
    const double strain = bound_strain(rows.memory, stated, *row);
    if (found.worst == NULL || strain > most || (own == BREAKS && !broken)) {
      found.worst = *row;
      most = strain;
    }
    broken |= own == BREAKS;
  }
  return found;
}
