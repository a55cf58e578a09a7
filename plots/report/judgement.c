#include "plots/report/judgement.h"

#include "plots/report/verdicts.h"

const char HOW_CLAIMS_ARE_JUDGED[] =
    "No measurement can prove or refute an asymptotic bound, so each claim has a test that stands "
    "in for it, and a <em>control</em>: a structure or setting that lacks the paper's mechanism, "
    "measured in the same run. A claim holds only if the structure passes the test and the control "
    "fails it. Lookup tables are counted, and the number after ± is one standard error.";

static bool was_measured(const grid *table, size_t row) {
  return grid_cell(table, row, VERDICT_COLUMN)->tone != MUTED;
}

static bool *flags_for(const grid *table) {
  return pool_alloc(table->memory, grid_rows(table), sizeof(bool));
}

/* The measured lines of the claims' table that are this paper's. */
static const bool *lines_of(const paper *source, const grid *claims) {
  bool *keep = flags_for(claims);
  const size_t id = grid_column(claims, "Id");
  for (size_t row = 0; row < grid_rows(claims); row++)
    for (const claim *stated = source->claims; stated->id != NULL; stated++)
      keep[row] |= same(grid_cell(claims, row, id)->text, stated->id) && was_measured(claims, row);
  return keep;
}

/* The claim in the figure shows its finding. Each of the others is one line that unfolds. */
static void put_verdict(buffer *out, bool leads, const claim *stated, const finding *found) {
  pool *memory = out->memory;
  put(out, "%s<strong>%s.</strong> %s: <span class=%s>%s</span>%s%s%s\n",
      leads ? "<p>" : "<details class=verdict><summary>", escape_html(memory, stated->theorem),
      escape_html(memory, stated->prediction), tone_name(verdict_tone(found->verdict)),
      verdict_name(found->verdict), leads ? ". " : "</summary><p>",
      escape_html(memory, found->sentence), leads ? "</p>" : "</p></details>");
}

/* Its config's name, with its title if an earlier paper has the same config. */
static const char *paper_slug(pool *memory, const paper *source) {
  const paper_list papers = all_papers(memory);
  for (size_t i = 0; papers.items[i] != source; i++)
    if (same(papers.items[i]->config, source->config))
      return pool_format(memory, "%s_%s", source->config, slug(memory, source->title));
  return source->config;
}

bool put_paper(page *out, const paper *source, run_list runs, const grid *claims, bool main_only,
               grid_list *files) {
  pool *memory = out->body.memory;
  buffer first = {.memory = memory}, others = {.memory = memory};
  const run *own = NULL;
  for (const claim *stated = source->claims; stated->id != NULL; stated++) {
    const run *chosen;
    const finding found = claim_among_runs(source, stated, runs, &chosen);
    if (found.verdict == NOT_MEASURED)
      continue;
    put_verdict(own == NULL ? &first : &others, own == NULL, stated, &found);
    own = own == NULL ? chosen : own;
  }
  if (own == NULL)
    return false;

  const char *name = paper_slug(memory, source);
  gallery shown = gallery_open(own, false);
  figure_list figures = paper_draw(source, &shown);
  page_section(out, pool_format(memory, "paper-%s", name), source->title);
  if (figures.count > 0) {
    page_figure(out, figures.items[0]);
    figures = (figure_list){figures.items + 1, main_only ? 0 : figures.count - 1, 0};
  }
  put(&out->body, "%s%s", buffer_text(&first), buffer_text(&others));
  page_more_figures(out, figures);

  const bool *keep = lines_of(source, claims);
  grid fits =
      grid_excerpt(claims, "Theorem|Test|Structure|Fit|Control|Control's fit|Rows|Verdict", keep);
  fits.title = "The tests and the fits";
  page_folded_table(out, &fits, false);
  grid verdicts = grid_excerpt(claims, "Theorem|Predicted shape|Verdict|Finding", keep);
  verdicts.name = pool_format(memory, "verdicts_%s", name);
  PUSH(memory, *files, verdicts);

  grid_list tables = {0};
  if (source->tabulate != NULL)
    source->tabulate(own->measured, &tables);
  EACH (table, tables)
    page_folded_table(out, table, false);
  return true;
}

void put_targets(page *out, const grid *targets, grid_list *files) {
  pool *memory = out->body.memory;
  bool *measured = flags_for(targets), *unmeasured = flags_for(targets);
  string_list configs = {0};
  for (size_t row = 0; row < grid_rows(targets); row++) {
    measured[row] = was_measured(targets, row);
    unmeasured[row] = !measured[row];
    if (measured[row])
      string_intern(memory, &configs, grid_cell(targets, row, 0)->text);
  }
  page_section(out, "targets", targets->title);
  put(&out->body, "<p>Every speed is a ratio between rows of one run on one processor.</p>\n");
  const grid reached = grid_excerpt(targets, NULL, measured);
  if (grid_rows(&reached) > 0)
    put(&out->body, "%s", grid_html(&reached));
  grid rest = grid_excerpt(targets, "Config|Quantity|Target", unmeasured);
  rest.title = pool_format(memory, "Not measured by these rows (%zu)", grid_rows(&rest));
  page_folded_table(out, &rest, false);

  EACH (config, configs) {
    bool *keep = flags_for(targets);
    for (size_t row = 0; row < grid_rows(targets); row++)
      keep[row] = measured[row] && same(grid_cell(targets, row, 0)->text, *config);
    grid own = grid_excerpt(targets, "Quantity|Target|Reached|Outcome", keep);
    own.name = pool_format(memory, "targets_%s", *config);
    PUSH(memory, *files, own);
  }
}
