/* Two parts of Grossi, Orlandi, Raman and Rao's paper that stand alone: the reduction from a
 * dictionary to predecessor search, and the String B-tree. */
#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

static const claim CLAIMS[] = {
    {"pred-fid-redundancy", "Theorem 2.2",
     "Reading the keys from Elias-Fano saves n log n bits: the redundancy is the index and O(n)",
     .structure = "pred-fid:index=string-btree", .control = "string-btree",
     .lacks = "has the same index over plain 64-bit keys",
     .inputs = {.op = "rank", .universe = 0x1p64}, .test = test_rise,
     .quantity = "the rise in redundancy per key with each doubling of n", .sense = AT_MOST,
     .limit = 0.5, .needs = "Plain keys lose one bit per key with each doubling, at any size.",
     .what = {redundancy_of, PER_KEY, "Redundancy (bits per key)"}, OVER_N},
    {"string-btree-keys", "Lemma 3.3", "A search takes O(log n / log log U) steps, of one key each",
     .structure = "string-btree", .control = "sorted-array", .lacks = "has no Patricia tries",
     .inputs = {.op = "rank"}, .test = test_rise,
     .quantity = "the rise in keys read with each doubling of n", .sense = AT_MOST, .limit = 0.5,
     .needs = "Binary search reads one more key with each doubling, at any size.",
     .what = {most_key_words_of, AS_IS, "Keys read, at most"}, OVER_N},
    {0}};

FID_PAPER(reduction) = {"word-length", "GORS reduction", 42, .claims = CLAIMS};
