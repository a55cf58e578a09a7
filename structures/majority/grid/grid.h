/* Range majority in two and three dimensions: Theorem 3.8.2 of Nicholson's thesis (2013).
 *
 * Coordinates are replaced by ranks. A range tree over x (plane.h) turns a rectangle into ranges of
 * y in O(log n) nodes. Each level of it keeps its colours with the candidate lists of quadruples.h
 * and no wavelet trees, so a node names O(1/α) colours that include its majorities. Each is counted
 * in a second range tree, whose points are sorted by colour and then y.
 *
 *   listing    | all points by y |          level k  | node | node | ...   colours, and their lists
 *   counting   | a by y | b by y | ...      level k  bits only
 *
 * In three dimensions, tier j cuts the points by z into slabs of 2^j columns, and has the above for
 * every slab, end to end. A box is O(log n) slabs. Each gives its own majorities, and those are
 * counted in all the slabs. Points in columns that a box only cuts, at most 252, are read directly.
 *
 * Space: O(n log^(d-1) n) words. A query takes O((log^d n) / α) time. */
#ifndef FID_GRID_MAJORITY_H
#define FID_GRID_MAJORITY_H

#include "structures/majority/grid/input.h"
#include "structures/majority/grid/plane.h"
#include "structures/majority/quadruples/quadruples.h"
#include "structures/majority/text/census.h"
#include "structures/majority/text/occurrences.h"

typedef struct fid_ranked_point {
  uint32_t ranks[FID_GRID_MAX_DIMENSIONS];
  uint32_t colour; /* its rank in falling order of frequency */
} fid_ranked_point;

/* A level of the listing tree, below its root. */
typedef struct fid_grid_level {
  fid_packed colours;
  const fid_candidate_lists *lists; /* from the grid's lowest_level up */
} fid_grid_level;

typedef struct fid_grid_tier {
  const fid_bitvector *listing, *counting; /* by level */
  const fid_grid_level *levels;
  fid_packed listing_keys;     /* y; in the plane that is the position, and is left out */
  fid_occurrences occurrences; /* take a range of the listing tree's root to one colour's part */
} fid_grid_tier;

typedef struct fid_grid_majority {
  uint32_t count;
  unsigned dimensions, depth; /* of the range trees */
  unsigned lowest_level;      /* ranges shorter than 2^this are scanned */
  fid_fraction alpha;
  const uint64_t *coordinates[FID_GRID_MAX_DIMENSIONS]; /* sorted */
  const fid_ranked_point *by_x, *by_z;
  const fid_colour_count *colours; /* by rank */
  const fid_grid_tier *tiers;      /* one in the plane, and otherwise `depth` */
} fid_grid_majority;

enum { FID_GRID_MAX_SCAN_LOG = 11 };

fid_status fid_grid_majority_init(fid_grid_majority *grid, fid_builder *builder,
                                  const fid_input *input, unsigned lowest_level);

FID_DECLARE_KERNELS(fid_grid_majority_kernels)

#endif
