/* The list of papers. The build writes papers.inc from the FID_PAPER lines it finds. */
#include "plots/claims/paper.h"

#include "plots/figures/general.h"

#define ENTRY(name) extern FID_PAPER(name);
#include "papers.inc"
#undef ENTRY

static int by_place(const void *left, const void *right) {
  const paper *a = *(const paper *const *)left, *b = *(const paper *const *)right;
  return a->place != b->place ? a->place - b->place : strcmp(a->title, b->title);
}

paper_list all_papers(pool *memory) {
  paper_list papers = {0};
#define ENTRY(name) PUSH(memory, papers, &paper_##name);
#include "papers.inc"
#undef ENTRY
  SORT(papers, by_place);
  return papers;
}

figure_list paper_draw(const paper *source, gallery *shown) {
  pool *memory = shown->memory;
  const size_t first = shown->figures.count;
  for (const claim *stated = source->claims; stated->id != NULL; stated++) {
    const finding found = claim_assess(stated, shown->rows);
    if (found.verdict != NOT_MEASURED)
      figure_keep(&shown->figures, claim_figure(memory, stated, &found, source->title));
  }
  if (source->draw != NULL)
    source->draw(shown);
  figure_list opening = {0}, rest = {0};
  for (size_t i = first; i < shown->figures.count; i++) {
    figure *drawn = shown->figures.items[i];
    drawn->main = true;
    if (opening.count == 0 && source->opening != NULL && starts_with(drawn->name, source->opening))
      PUSH(memory, opening, drawn);
    else
      PUSH(memory, rest, drawn);
  }
  EACH (drawn, rest)
    PUSH(memory, opening, *drawn);
  return opening;
}

gallery gallery_of_run(const run *loaded, bool all) {
  gallery shown = gallery_open(loaded, all);
  const paper_list papers = all_papers(shown.memory);
  EACH (source, papers)
    paper_draw(*source, &shown);
  gallery_fill(&shown);
  return shown;
}
