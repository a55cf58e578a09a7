/* The parameters that `gors` and `gors-multirank` share, and the plan that follows from them. */
#ifndef FID_GORS_PLAN_H
#define FID_GORS_PLAN_H

#include "structures/sets/gors/recursion.h"

enum {
  FID_GORS_T,
  FID_GORS_S,
  FID_GORS_DELTA,
  FID_GORS_EPSILON,
  FID_GORS_BLOCK,
  FID_GORS_LEAF,
  FID_GORS_STRIDE
};

/* The entries of a fid_param array, in that order. */
#define FID_GORS_PARAMS(default_stride)                                                            \
  {"t", FID_INTEGER, "2", 1, 6, NULL, "sets s = t and delta = epsilon = 2^-t, unless given"},      \
      {"s", FID_INTEGER, "auto", 1, 16, NULL, "the most rounds of recursion"},                     \
      {"delta", FID_REAL, "auto", 0, 1, NULL, "a matrix of r ones takes O(r^(1+delta)) bits"},     \
      {"epsilon", FID_REAL, "auto", 0, 1, NULL, "the base case takes O(n (U/n^s)^epsilon) bits"},  \
      {"block",                                                                                    \
       FID_INTEGER,                                                                                \
       "auto",                                                                                     \
       2,                                                                                          \
       FID_BTREE_MAX_SPAN,                                                                         \
       NULL,                                                                                       \
       "keys in a block, and in the smallest fat superblock; log^2 n unless given"},               \
      {"leaf",                                                                                     \
       FID_CHOICE,                                                                                 \
       "16",                                                                                       \
       0,                                                                                          \
       0,                                                                                          \
       "1|2|4|8|16|32|64",                                                                         \
       "keys in a String B-tree's leaf; 1 puts every key in a Patricia trie"},                     \
  {                                                                                                \
    "stride", FID_INTEGER, default_stride, 1, 64, NULL,                                            \
        "a matrix's van Emde Boas tree holds every stride-th one"                                  \
  }

/* log w: the bits that a round cuts off, for n keys. */
static inline unsigned fid_gors_high_width(uint64_t n) {
  return fid_ceil_log2(fid_max(n, 2));
}

/* v = log^2 n. */
static inline uint64_t fid_gors_block(uint64_t n) {
  return fid_max(fid_gors_high_width(n) * fid_gors_high_width(n), 2);
}

/* An exponent's value: as given, or else 2^-t, which is then recorded. */
double fid_gors_exponent(fid_value *exponent, uint64_t t);

/* Also records the values that it chooses. */
fid_gors_plan fid_gors_make_plan(fid_value *params, uint64_t n);

#endif
