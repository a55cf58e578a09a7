/* Liang and Zhou's select dictionary (Theorem 3): the parts of liang_zhou.h, without rank.
 *
 * Nothing searches by key, so a block needs no endpoint, only the sum of the mid parts before it.
 * The high part is one predecessor structure over the ranks of all gaps that have one.
 *
 *   lows      | low | low | ...                      b bits for every key
 *   mid sums  | 0 | sum | sum | ...                  one for each block; see anchored.h
 *   regions   | mid part | mid part | ...            see regions.h
 *   high      ranks, in a van Emde Boas tree; the sum of the high parts through each
 *
 * If any gap has a high part, each block without one adds a dummy element to those ranks. They are
 * then at least one in 2^t, so the tree's top table leaves keys of t + 5 bits whatever n is, and a
 * search takes O(log t) steps (Lemma 9).
 *
 * Space as for liang_zhou.h, less the rank index. Select descends t - 2 levels. */
#ifndef FID_LZ_SELECT_ONLY_H
#define FID_LZ_SELECT_ONLY_H

#include "structures/sets/liang_zhou/liang_zhou.h"

typedef struct fid_lz_select {
  fid_set_shape shape;
  unsigned block_bits; /* t */
  unsigned mid_width;  /* 2h */
  fid_packed lows;
  fid_lz_anchored mid_sums;
  fid_lz_regions regions;
  fid_lz_models models;
  fid_lz_searchable high_ranks; /* I, counted from 1; empty if no gap has a high part */
  fid_lz_anchored high_sums;    /* through each of those ranks */
  uint64_t high_total;
} fid_lz_select;

FID_DECLARE_KERNELS(fid_lz_select_kernels)

/* `set` is zeroed and must not move afterwards. */
fid_status fid_lz_select_init(fid_lz_select *set, fid_builder *builder, const fid_input *input,
                              const fid_lz_options *options, bool dummies);

#endif
