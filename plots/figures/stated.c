#include "plots/figures/stated.h"

#include "analysis/claims/check.h"
#include "plots/figures/chart.h"
#include "plots/figures/claim.h"
#include "plots/figures/general.h"

/* Ends with NULL. */
static const char *const *values_of(pool *memory, const statement *stated, const char *key) {
  const line_list lines = statement_lines(memory, stated, key);
  const char **values = pool_alloc(memory, lines.count + 1, sizeof *values);
  for (size_t i = 0; i < lines.count; i++)
    values[i] = lines.items[i].value;
  return values;
}

static chart_request request_of(pool *memory, const statement *stated) {
  return (chart_request){
      .x = {statement_text(memory, stated, "x"), statement_text(memory, stated, "x-label"),
            statement_text(memory, stated, "x-scale")},
      .y = {statement_text(memory, stated, "y"), statement_text(memory, stated, "y-label"),
            statement_text(memory, stated, "y-scale")},
      .where = values_of(memory, stated, "where"),
      .by = values_of(memory, stated, "by"),
      .guides = values_of(memory, stated, "guide"),
      .title = statement_text(memory, stated, "title"),
      .width = statement_text(memory, stated, "width")};
}

fid_status figure_check(const run *named, const statement *stated, fid_error *error) {
  EACH (line, stated->lines) {
    const chart_request alone = request_of(named->rows.memory, &(statement){.lines = {line, 1, 1}});
    FID_TRY(blame(line->origin, chart_check(named, &alone, error), error));
  }
  return FID_OK;
}

fid_status stated_open(run_list runs, const claim_sources *sources, docket *opened,
                       fid_error *error) {
  FID_TRY(docket_open(runs, sources, opened, error));
  return sources->given != NULL
             ? check_in_some_run(runs, opened->statements, FIGURE, figure_check, error)
             : FID_OK;
}

figure *stated_figure(run_list runs, const statement *stated) {
  EACH (loaded, runs) {
    if (stated->home != NULL && stated->home != loaded)
      continue;
    pool *memory = loaded->rows.memory;
    const chart_request request = request_of(memory, stated);
    run quiet = *loaded; /* the notices are for someone at the command line */
    quiet.notices = (string_list){0};
    figure *drawn;
    fid_error why;
    if (chart_figure(&quiet, &request, &drawn, &why) == FID_OK) {
      drawn->name = pool_format(memory, "figure_%s", slug(memory, stated->name));
      return drawn;
    }
    if (stated->home != NULL)
      PUSH(memory, loaded->notices,
           pool_format(memory, "[figure %s] is not drawn: %s", stated->name, why.message));
  }
  return NULL;
}

static void keep_as_main(gallery *shown, figure *drawn) {
  if (drawn != NULL)
    drawn->main = figure_keep(&shown->figures, drawn);
}

gallery gallery_of_run(run *loaded, const docket *opened, bool all) {
  gallery shown = gallery_open(loaded, all);
  EACH (stated, opened->statements)
    if (stated->kind == FIGURE)
      keep_as_main(&shown, stated_figure((run_list){loaded, 1, 1}, stated));
  EACH (found, opened->findings)
    keep_as_main(&shown, claim_figure(found));
  gallery_fill(&shown);
  return shown;
}
