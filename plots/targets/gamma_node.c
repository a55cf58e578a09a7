/* Targets for γ-nodes. */
#include <math.h>

#include "plots/targets/readers.h"

enum { KEYS_PER_NODE = 8, WORD_BITS = 64 };

static reading read_key_probes(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){most_key_words_of, AS_IS, NULL}));
}

static double node_words_of(const result *row) {
  double words = (double)NAN;
  EACH (piece, row->parts)
    if (same(piece->name, "nodes"))
      words = piece->bits / WORD_BITS / ceil(row->n / KEYS_PER_NODE);
  return round(100 * words) / 100;
}

static reading read_node_words(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){node_words_of, AS_IS, NULL}));
}

static reading read_index_per_key(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){index_bits_of, PER_KEY, NULL}));
}

static const target TARGETS[] = {
    {"gamma-keys",
     "The most keys that gamma-node reads for pred",
     {.op = "pred"},
     read_key_probes,
     .sense = AT_MOST,
     .limit = 2,
     .ours = {.structure = "gamma-node"}},
    {"gamma-words-paper",
     "Words in a γ-node with the paper's selector",
     {0},
     read_node_words,
     .sense = AT_MOST,
     .limit = 6,
     .ours = {.structure = "gamma-node", .parameter = "selector=paper"}},
    {"gamma-words-hardware",
     "Words in a γ-node with the hardware selector",
     {0},
     read_node_words,
     .sense = AT_MOST,
     .limit = 2,
     .ours = {.structure = "gamma-node", .parameter = "selector=hardware"}},
    {"gamma-speed",
     "gamma-node's speed-up over sorted-array for pred, at n = 2²⁴",
     {.n = 0x1p24},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 2,
     .ours = {.spec = "gamma-node"},
     .theirs = {.spec = "sorted-array"},
     .ops = "pred"},
    {"gamma-bits",
     "gamma-node's index in bits per key, at n = 2²⁴",
     {.n = 0x1p24},
     read_index_per_key,
     .sense = AT_MOST,
     .limit = 26,
     .ours = {.spec = "gamma-node"}},
    {0}};

FID_TARGETS(gamma_node) = {"gamma-node", TARGETS};
