#include "structures/sets/partitioned/cut.h"

#include <math.h>

/* The starts kept from one key to the next. Each adds about 20 ns per key to a build, and about
 * halves the distance to the optimum. */
enum { KEPT = 5 };

/* A start that has been the best at some key. Link 0 stands for "none". */
typedef struct link {
  uint64_t start, previous : 63, learned : 1;
} link;

/* A start of the last part. */
typedef struct candidate {
  link from;
  uint64_t own_link;   /* 0 until it is first the best */
  fid_stretch stretch; /* the keys from it on */
  uint64_t before;     /* the cost of the earlier keys, and the part's fixed cost */
  uint64_t standing;   /* with its code. Its factor is left out, since more keys will repay it. */
} candidate;

typedef struct search {
  fid_builder *builder;
  fid_part_choices choices;
  uint64_t part_cost;
  candidate live[KEPT + 1]; /* the oldest first */
  size_t live_count;
  candidate learned; /* its standing includes its factor */
  uint64_t best_cost, best_link;
  link *links;
  uint64_t link_count, link_capacity;
} search;

static fid_status add_link(search *state, candidate *best) {
  if (state->link_count == state->link_capacity) {
    state->link_capacity *= 2;
    state->links = fid_resize(state->builder, state->links, state->link_capacity, sizeof(link));
    if (state->links == NULL)
      return FID_NO_MEMORY;
  }
  best->own_link = state->link_count++;
  state->links[best->own_link] = best->from;
  return FID_OK;
}

static fid_status find_best(search *state) {
  size_t best = 0;
  uint64_t best_cost = UINT64_MAX;
  for (size_t i = 0; i < state->live_count; i++) {
    candidate *each = &state->live[i];
    fid_part_code code;
    each->standing = each->before + fid_cheapest_code(&each->stretch, state->choices, &code);
    const uint64_t cost = each->standing + fid_factor_size(each->stretch.stride);
    best = cost < best_cost ? i : best;
    best_cost = fid_min(cost, best_cost);
  }
  candidate *winner = state->learned.standing < best_cost ? &state->learned : &state->live[best];
  if (winner->own_link == 0)
    FID_TRY(add_link(state, winner));
  state->best_cost = fid_min(state->learned.standing, best_cost);
  state->best_link = winner->own_link;
  return FID_OK;
}

/* Of two neighbouring starts, the worse is missed least if they are close for their age and it has
 * little lead over a new part. The best and the newest always stay. */
static size_t least_missed(const search *state, uint64_t seen) {
  size_t chosen = 0;
  double least = HUGE_VAL;
  for (size_t i = 0; i + 2 < state->live_count; i++) {
    const candidate *older = &state->live[i], *newer = older + 1;
    size_t worse = older->standing > newer->standing ? i : i + 1;
    if (state->live[worse].own_link == state->best_link)
      worse = 2 * i + 1 - worse;
    const double lead =
        (double)(int64_t)(state->best_cost + state->part_cost + 1 - state->live[worse].standing);
    const double loss = lead * lead * (double)(int64_t)(newer->from.start - older->from.start) /
                        (double)(int64_t)(seen - older->from.start);
    chosen = loss < least ? worse : chosen;
    least = loss < least ? loss : least;
  }
  return chosen;
}

static void forget(search *state, size_t index) {
  state->live_count--;
  for (size_t i = index; i < state->live_count; i++)
    state->live[i] = state->live[i + 1];
}

/* The newest start stays, because it alone is sure to hold a long run that follows. */
static void thin_out(search *state, uint64_t seen) {
  for (size_t i = 0; i + 1 < state->live_count;)
    if (state->live[i].standing > state->best_cost + state->part_cost)
      forget(state, i);
    else
      i++;
  if (state->live_count > KEPT)
    forget(state, least_missed(state, seen));
}

/* How many keys to take at once from `next` on. A cut deep inside a run of equal gaps gains nothing
 * over one at its ends, so all but its first two keys and its last are one step. */
static uint64_t keys_to_take(const uint64_t *keys, uint64_t n, uint64_t next) {
  uint64_t last = next;
  if (next >= 2) {
    const uint64_t gap = keys[next - 1] - keys[next - 2];
    while (last < n && keys[last] - keys[last - 1] == gap)
      last++;
  }
  return last - next > 2 ? last - next - 1 : 1;
}

static link link_from(const search *state, uint64_t start, bool learned) {
  return (link){start, state->best_link & INT64_MAX, learned};
}

/* Adds `taken` keys to the learned part, or begins one at the first if that is cheaper. Anchors
 * take about a bit for every third gap. */
static void extend_learned(search *state, const fid_gap_model *model, uint64_t seen, uint64_t gap,
                           uint64_t taken) {
  const uint64_t steps = gap / model->stride;
  const unsigned bin = fid_bin_of(&model->bins, steps);
  const uint64_t each = model->bins.number_bits + model->bins.table.widths[bin];
  const uint64_t extended =
      fid_bin_holds(&model->bins, bin, steps)
          ? state->learned.standing + taken * each + (seen + taken) / 3 - seen / 3
          : FID_PART_TOO_LARGE;
  const uint64_t begun = state->best_cost + state->part_cost + 8 * sizeof(fid_learned_span) +
                         fid_factor_size(model->stride);
  state->learned.standing = fid_min(extended, FID_PART_TOO_LARGE);
  if (taken == 1 && begun < state->learned.standing)
    state->learned = (candidate){.from = link_from(state, seen, true), .standing = begun};
}

static fid_status trace_back(fid_cuts *cuts, const search *state, uint64_t n) {
  *cuts = (fid_cuts){0};
  for (uint64_t at = state->best_link; at != 0; at = state->links[at].previous)
    cuts->count++;
  cuts->bits = state->best_cost - cuts->count * state->part_cost;
  cuts->starts = fid_alloc(state->builder, cuts->count + 1, sizeof(uint64_t), FID_SCRATCH, "cuts");
  cuts->learned = fid_alloc(state->builder, cuts->count, sizeof(bool), FID_SCRATCH, "cuts");
  if (cuts->starts == NULL || cuts->learned == NULL)
    return FID_NO_MEMORY;
  uint64_t part = cuts->count;
  cuts->starts[part] = n;
  for (uint64_t at = state->best_link; at != 0; at = state->links[at].previous) {
    cuts->starts[--part] = state->links[at].start;
    cuts->learned[part] = state->links[at].learned;
  }
  fid_release(state->builder, state->links);
  return FID_OK;
}

fid_status fid_cut_keys(fid_cuts *cuts, fid_builder *builder, const uint64_t *keys, uint64_t n,
                        fid_part_choices choices, uint64_t part_cost, const fid_gap_model *model) {
  search state = {builder,         choices,
                  part_cost,       .learned.standing = FID_PART_TOO_LARGE,
                  .link_count = 1, .link_capacity = 64};
  state.links = fid_alloc(builder, state.link_capacity, sizeof(link), FID_SCRATCH, "cuts");
  if (state.links == NULL)
    return FID_NO_MEMORY;
  for (uint64_t seen = 0; seen < n;) {
    const uint64_t gap = seen > 0 ? keys[seen] - keys[seen - 1] : 0;
    /* Without strides, only consecutive keys make a run. */
    const uint64_t taken = choices.strides || gap == 1 ? keys_to_take(keys, n, seen) : 1;
    for (size_t i = 0; i < state.live_count; i++)
      fid_stretch_extend(&state.live[i].stretch, gap, taken);
    if (model != NULL)
      extend_learned(&state, model, seen, gap, taken);
    if (taken == 1)
      state.live[state.live_count++] = (candidate){.from = link_from(&state, seen, false),
                                                   .stretch = fid_stretch_begin(choices),
                                                   .before = state.best_cost + part_cost};
    seen += taken;
    FID_TRY(find_best(&state));
    thin_out(&state, seen);
  }
  return trace_back(cuts, &state, n);
}
