/* A level of the B-tree whose nodes end where the keys part, as in a prefix B-tree.
 *
 * Nodes of a fixed size straddle the groups of keys that share a long prefix. Such a node's fences
 * have little in common, so its heads all tie. A run is instead up to 32 consecutive samples whose
 * heads differ: the 16 bits after the prefix that the samples themselves share.
 *
 *   samples      | a1  a2  a3  a4 | b1  b2 | c1  c2  c3 |
 *   separators                    b0...0   c0...0          the shortest, in a B-tree of their own
 *   run          | first sample | count | shift |               | 32 heads |      two cache lines
 *
 * A query reads one run and its entry in an array of first ranks, and one sample if its head ties.
 * That array is small and apart, so what lies under a run can be prefetched before the run arrives.
 */
#ifndef FID_WIDE_BTREE_RUNS_H
#define FID_WIDE_BTREE_RUNS_H

#include "structures/wide_sets/keys.h"

enum { FID_WIDE_RUN_HEADS = 32, FID_WIDE_RUN_HEAD_BITS = 16 };

typedef struct fid_wide_run {
  fid_wide_key first;
  unsigned count, shift;
  _Alignas(64) uint16_t heads[FID_WIDE_RUN_HEADS]; /* padded with all ones */
} fid_wide_run;

typedef struct fid_wide_run_count {
  uint64_t runs;
  uint64_t inner; /* those that end inside a group, so that their separators are long and tie */
} fid_wide_run_count;

/* No runs at all if they would be too short to be worth their space. */
fid_wide_run_count fid_wide_count_runs(const fid_wide_keys *samples);

/* Fills in that many runs, one start more and one separator fewer. Separator i is above run i's
 * samples and at most the next one. */
void fid_wide_cut_runs(const fid_wide_keys *samples, fid_wide_run *runs, uint64_t *starts,
                       fid_wide_key *separators);

#endif
