#include "analysis/compare/counts.h"

#include <math.h>

#include "common/suggest.h"

/* How far a mean may move between one sample of queries and another. */
static const double SAMPLING_ALLOWANCE = 0.25;

static const count_kind KINDS[] = {
    {"instructions", "--instructions", COLUMN_instructions_mean, COLUMN_instruction_sample},
    {"words", "--probes", COLUMN_words_mean, COLUMN_probe_sample},
    {"lines", "--probes", COLUMN_lines_mean, COLUMN_probe_sample}};

fid_status count_kinds_parse(pool *memory, const char *text, count_kind_list *kinds,
                             fid_error *error) {
  const char *names[COUNT_OF(KINDS) + 1] = {0};
  for (size_t i = 0; i < COUNT_OF(KINDS); i++)
    names[i] = KINDS[i].name;
  char *rest = pool_format(memory, "%s", text);
  for (char *name; (name = strsep(&rest, ",")) != NULL;) {
    size_t index;
    FID_TRY(fid_find_word(names, fid_trim(name), "count", &index, error));
    PUSH(memory, *kinds, &KINDS[index]);
  }
  return FID_OK;
}

/* Rows from before the sample's column do not say what they counted, and so are doubtful. */
count_change judge_count(pair rows, const count_kind *kind, double tolerance) {
  count_change change = {.before = row_number(rows.before, kind->mean),
                         .after = row_number(rows.after, kind->mean)};
  if (isnan(change.before) || isnan(change.after)) {
    change.direction = !isnan(change.before);
    return change;
  }
  const double sample_before = row_number(rows.before, kind->sample),
               sample_after = row_number(rows.after, kind->sample);
  const bool resampled = sample_before != sample_after;
  const double allowed = change.before * fmax(tolerance, resampled ? SAMPLING_ALLOWANCE : 0);
  change.direction =
      (change.after - change.before > allowed) - (change.before - change.after > allowed);
  change.doubtful = resampled && change.direction == 0;
  /* Queries that cost more get a smaller sample, so that must not pass for no change. */
  if (change.doubtful && sample_after < sample_before)
    change.direction = 1;
  return change;
}
