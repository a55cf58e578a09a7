/* Targets for γ-nodes on wide keys, and under Elias-Fano. */
#include "analysis/rows/word_length.h"
#include "plots/targets/readers.h"

static const measure INDEX = {index_bits_of, PER_KEY, NULL};

/* The worst of every setting of `ours` on every generator. */
static reading read_growth(selection rows, const target *goal) {
  const group_list curves =
      group_except(select_matching(rows, goal->ours), BY_INPUT | BY_SETTING, &ALONG_W);
  reading worst = reading_of((double)NAN);
  EACH (next, curves) {
    const double growth = growth_over_widths(curve_of(*next, &ALONG_W, &INDEX));
    if (!isnan(growth) && (isnan(worst.value) || is_worse(goal->sense, growth, worst.value)))
      worst = (reading){growth, next->items[0]->spec};
  }
  return worst;
}

static reading read_largest_index(selection rows, const target *goal) {
  return reading_of(most_of(select_matching(rows, goal->ours), &INDEX));
}

static reading read_most_keys(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){most_keys_of, AS_IS, NULL}));
}

/* How much more γ-nodes gain on a B-tree under Elias-Fano than they do over plain keys. */
static reading read_gain_from_select(selection rows, const target *goal) {
  const double coded = speed_up_of(WHERE(rows, .spec = "pred-fid"),
                                   WHERE(rows, .spec = "pred-fid:index=btree"), goal);
  return reading_of(coded / speed_up_of(WHERE(rows, .spec = "gamma-node"),
                                        WHERE(rows, .spec = "static-btree"), goal));
}

#define GAMMA .ours = {.structure = "wide-gamma-node"}

/* The paper's search, and then the best setting, against the best binary search. */
#define AT_TEN_MILLION(keys)                                                                       \
  {.generator = (keys), .n = 1e7, .universe = 0x1p256}, read_speed_up, .sense = AT_LEAST,          \
                                                                       .limit = 2, .ops = "rank"
#define PAPERS_SEARCH                                                                              \
  .ours = {.spec = "wide-gamma-node", .parameter = "selector=hardware"},                           \
  .theirs = {.structure = "wide-sorted-array"}
#define OVER_BEST                                                                                  \
  .ours = {.structure = "wide-gamma-node", .parameter = "selector=hardware"},                      \
  .theirs = {.structure = "wide-sorted-array"}

static const target TARGETS[] = {
    {"wide-gamma-growth",
     "Growth of wide-gamma-node's index from w = 16 to 256",
     {0},
     read_growth,
     .sense = AT_MOST,
     .limit = 3,
     .across_inputs = true,
     GAMMA},
    {"wide-control-growth",
     "Growth of wide-copy-index's index from w = 16 to 256",
     {0},
     read_growth,
     .sense = AT_LEAST,
     .limit = 8,
     .across_inputs = true,
     .ours = {.structure = "wide-copy-index"}},
    {"wide-gamma-bits",
     "wide-gamma-node's index in bits per key, at w = 256",
     {.universe = 0x1p256},
     read_largest_index,
     .sense = AT_MOST,
     .limit = 72,
     GAMMA},
    {"wide-gamma-keys-read",
     "The most keys that wide-gamma-node reads",
     {0},
     read_most_keys,
     .sense = AT_MOST,
     .limit = 2,
     GAMMA},
    {"wide-speed-uniform", "wide-gamma-node's speed-up over wide-sorted-array, on 10⁷ uniform keys",
     AT_TEN_MILLION("uniform"), PAPERS_SEARCH},
    {"wide-speed-prefixed",
     "wide-gamma-node's speed-up over wide-sorted-array, on 10⁷ prefixed keys",
     AT_TEN_MILLION("prefixed"), PAPERS_SEARCH},
    {"wide-speed-best-uniform",
     "The best γ-nodes' speed-up over wide-sorted-array, on 10⁷ uniform keys",
     AT_TEN_MILLION("uniform"), OVER_BEST},
    {"wide-speed-best-prefixed",
     "The best γ-nodes' speed-up over wide-sorted-array, on 10⁷ prefixed keys",
     AT_TEN_MILLION("prefixed"), OVER_BEST},
    {"pred-fid-gamma",
     "γ-nodes' speed-up over a B-tree under Elias-Fano, divided by that over plain keys",
     {0},
     read_gain_from_select,
     .sense = AT_LEAST,
     .limit = 1,
     .ops = "rank"},
    {0}};

FID_TARGETS(word_length) = {"word-length", TARGETS};
