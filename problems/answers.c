#include "problems/answers.h"

#include <inttypes.h>

#include "common/number.h"

static fid_digits show(fid_answer answer) {
  const fid_digits none = {"none"}, unwritten = {"no valid answer"};
  if (answer.found == 1)
    return fid_decimal(answer.value);
  return answer.found == 0 && answer.value == 0 ? none : unwritten;
}

fid_param_text show_call(const problem_op *op, const uint64_t *args) {
  fid_param_text out;
  int used = snprintf(out.text, sizeof out.text, "%.64s", op->name);
  for (size_t k = 0; k < op->arity; k++)
    used += snprintf(out.text + used, sizeof out.text - (size_t)used, " %" PRIu64, args[k]);
  return out;
}

fid_status compare_answers(const problem_op *op, const uint64_t *args, fid_answer got,
                           fid_answer expected, const char *path, fid_error *error) {
  if (same_answer(got, expected))
    return FID_OK;
  if (op->list != NULL)
    return FID_FAIL(error, FID_WRONG, "%s gave the wrong list%s", show_call(op, args).text, path);
  return FID_FAIL(error, FID_WRONG, "%s gave %s%s, expected %s", show_call(op, args).text,
                  show(got).text, path, show(expected).text);
}

void probe_summary_add(probe_summary *summary, const fid_probe_counts *counts) {
#define ADD(field)                                                                                 \
  summary->total.field += counts->field;                                                           \
  summary->most.field = fid_max(summary->most.field, counts->field)
  ADD(words);
  ADD(lines);
  ADD(data_words);
  ADD(data_lines);
  ADD(index_words);
  ADD(index_lines);
  ADD(bits);
  ADD(wide_words);
  ADD(wide_data_words);
  ADD(cells);
  ADD(mixed_words);
  ADD(loads);
#undef ADD
  summary->queries++;
}
