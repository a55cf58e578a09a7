#include "plots/report/judgement.h"

#include "analysis/claims/tables.h"
#include "plots/figures/claim.h"
#include "plots/figures/stated.h"

static const char HOW_CLAIMS_ARE_JUDGED[] =
    "A verdict speaks of this implementation on these inputs, and never of the proof. A claim "
    "holds if every row inside the theorem's hypothesis meets every bound, lookup tables included, "
    "and a <em>control</em> that lacks the paper's mechanism breaks one on the same inputs. In the "
    "papers' sections below, each verdict unfolds to its bounds. A bound's constant is the number "
    "that its right side starts with, and what a structure <em>needs</em> is the least constant "
    "with which it would meet the bound.";

static bool was_measured(const finding *found) {
  return found->verdict != NOT_MEASURED || found->structure.rows.count > 0;
}

static void add_config_tables(const grid *all, finding_list claims, grid_list *files) {
  pool *memory = all->memory;
  string_list configs = {0};
  EACH (found, claims)
    if (was_measured(found))
      string_intern(memory, &configs, found->parsed.stated->config);
  EACH (config, configs) {
    bool *keep = pool_alloc(memory, claims.count, sizeof *keep);
    for (size_t i = 0; i < claims.count; i++)
      keep[i] = same(claims.items[i].parsed.stated->config, *config);
    grid own = grid_excerpt(all, "Theorem|Test|Fit|Control|Verdict", keep);
    own.name = pool_format(memory, "verdicts_%s", slug(memory, *config));
    PUSH(memory, *files, own);
  }
}

void put_theorems(page *out, finding_list claims, grid_list *files) {
  if (claims.count == 0)
    return;
  pool *memory = out->body.memory;
  const grid all = claims_grid(memory, claims);
  bool *measured = pool_alloc(memory, claims.count, sizeof *measured);
  bool *unmeasured = pool_alloc(memory, claims.count, sizeof *unmeasured);
  for (size_t i = 0; i < claims.count; i++) {
    measured[i] = was_measured(&claims.items[i]);
    unmeasured[i] = !measured[i];
  }
  page_section(out, "theorems", all.title);
  grid shown = grid_excerpt(&all, "Theorem|Verdict|Predicted shape|Structure", measured);
  grid_drop_empty_columns(&shown);
  put(&out->body, "<p>%s</p>\n%s", HOW_CLAIMS_ARE_JUDGED,
      grid_rows(&shown) > 0 ? grid_html(&shown) : "");
  grid rest = grid_excerpt(&all, "Theorem|Structure|Finding", unmeasured);
  rest.title = pool_format(memory, "Not measured by these rows (%zu)", grid_rows(&rest));
  page_folded_table(out, &rest, false);
  add_config_tables(&all, claims, files);
}

/* One line that unfolds. */
static void put_claim(page *out, const finding *found, bool open, bool with_figure) {
  pool *memory = out->body.memory;
  const statement *stated = found->parsed.stated;
  const char *states = statement_text(memory, stated, "states");
  const char *hypothesis = hypothesis_of(memory, stated), *evidence = evidence_of(memory, found);
  put(&out->body,
      "<details class=verdict%s><summary><strong>%s</strong>%s%s: <span class=%s>%s</span>"
      "</summary><p>",
      open ? " open" : "", escape_html(memory, theorem_of(memory, stated)),
      states != NULL ? ". " : "", escape_html(memory, states != NULL ? states : ""),
      tone_name(verdict_tone(found->verdict)), verdict_name(CLAIM, found->verdict));
  if (hypothesis[0] != '\0')
    put(&out->body, "Hypothesis: <code>%s</code>. ", escape_html(memory, hypothesis));
  if (evidence[0] != '\0')
    put(&out->body, "Judged: %s. ", escape_html(memory, evidence));
  const grid bounds = bounds_grid(memory, found);
  put(&out->body, "%s</p>\n%s", escape_html(memory, found->grounds), grid_html(&bounds));
  const figure *drawn = with_figure ? claim_figure(found) : NULL;
  if (drawn != NULL)
    page_figure(out, drawn);
  put(&out->body, "</details>\n");
}

static void put_paper(page *out, const char *paper, run_list runs, const docket *opened,
                      bool main_only) {
  pool *memory = out->body.memory;
  figure_list figures = {0};
  finding_list claims = {0};
  EACH (stated, opened->statements) {
    figure *drawn =
        stated->kind == FIGURE && same(stated->paper, paper) ? stated_figure(runs, stated) : NULL;
    if (drawn != NULL)
      PUSH(memory, figures, drawn);
  }
  EACH (found, opened->findings)
    if (found->parsed.stated->kind == CLAIM && same(found->parsed.stated->paper, paper) &&
        was_measured(found))
      PUSH(memory, claims, *found);
  if (figures.count + claims.count == 0)
    return;
  page_section(out, pool_format(memory, "paper-%zu", out->links.count + 1), paper);
  if (figures.count > 0)
    page_figure(out, figures.items[0]);
  string_list configs = {0};
  EACH (found, claims) {
    const bool first = !string_listed(&configs, found->parsed.stated->config);
    string_intern(memory, &configs, found->parsed.stated->config);
    const bool leads = figures.count == 0 && found == claims.items;
    put_claim(out, found, leads || found->verdict == DOES_NOT_HOLD, first || !main_only);
  }
  if (figures.count > 1 && !main_only)
    page_more_figures(out, (figure_list){figures.items + 1, figures.count - 1, 0});
}

void put_papers(page *out, run_list runs, const docket *opened, bool main_only) {
  string_list papers = {0};
  EACH (stated, opened->statements)
    if (stated->kind != TARGET)
      string_intern(out->body.memory, &papers, stated->paper);
  EACH (paper, papers)
    put_paper(out, *paper, runs, opened, main_only);
}

void put_targets(page *out, const grid *targets) {
  page_section(out, "targets", targets->title);
  put(&out->body, "<p>A target guards a size or a speed that the manual quotes. Every speed is a "
                  "ratio between rows of one run on one processor.</p>\n");
  grid listed = *targets;
  listed.title = "Each bound, with the figure reached";
  page_folded_table(out, &listed, true);
}
