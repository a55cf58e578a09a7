#include "fidbench/loops.h"
#include "structures/majority/grid/grid.h"
#include "structures/majority/text/census.h"

enum { X, Y, Z, MOST_SLABS = 2 * (30 - FID_COLUMN_LOG + 1) };

typedef struct slab {
  const fid_grid_tier *tier;
  fid_span listed; /* its points in the range of y, at the root of the listing tree */
} slab;

/* A query in rank space, cut into whole columns of whole slabs, and the points left over. */
typedef struct box {
  fid_span ranks[FID_GRID_MAX_DIMENSIONS];
  fid_span columns;
  size_t slab_count, loose_count;
  slab slabs[MOST_SLABS];
  uint32_t loose[4 * FID_COLUMN_POINTS];
} box;

/* ---- Cutting up the box ---- */

/* The four or six searches share one loop, so that their cache misses overlap. */
FID_INLINE bool find_ranks(const fid_grid_majority *grid, const uint64_t *bounds, unsigned axes,
                           fid_span *ranks) {
  uint32_t count = grid->count;
  for (unsigned axis = 0; axis < axes; axis++)
    ranks[axis] = (fid_span){0, 0};
  for (uint32_t half; (half = (count + 1) / 2) > 0; count -= half)
    for (unsigned axis = 0; axis < axes; axis++) {
      const uint64_t *sorted = grid->coordinates[axis] + half - 1;
      fid_span *span = &ranks[axis];
      for (uint32_t side = 0; side < 2 && half > 16; side++) {
        fid_prefetch(sorted + span->first + side * half - half / 2);
        fid_prefetch(sorted + span->end + side * half - half / 2);
      }
      span->first += (uint32_t)fid_choose(sorted[span->first] < bounds[2 * axis], half, 0);
      span->end += (uint32_t)fid_choose(sorted[span->end] <= bounds[2 * axis + 1], half, 0);
    }
  bool any = true;
  for (unsigned axis = 0; axis < axes; axis++)
    any &= ranks[axis].first < ranks[axis].end;
  return any;
}

FID_INLINE bool in_span(uint32_t rank, fid_span span) {
  return rank - span.first < fid_span_length(span);
}

/* Takes the points of columns that the box cuts along `axis`, and leaves the box without them. */
static void trim(box *query, const fid_ranked_point *along, unsigned axis) {
  const fid_span all = query->ranks[axis];
  fid_span kept = {(all.first + FID_COLUMN_POINTS - 1) & -(uint32_t)FID_COLUMN_POINTS,
                   all.end & -(uint32_t)FID_COLUMN_POINTS};
  if (kept.first >= kept.end)
    kept.first = kept.end = all.end;
  const fid_span ends[2] = {{all.first, kept.first}, {kept.end, all.end}};
  const fid_span y = query->ranks[Y], other = query->ranks[X + Z - axis];
  size_t count = query->loose_count;
  for (size_t side = 0; side < 2; side++)
    for (uint32_t i = ends[side].first; i < ends[side].end; i++) {
      query->loose[count] = along[i].colour;
      count += (size_t)in_span(along[i].ranks[Y], y) &
               (size_t)in_span(along[i].ranks[X + Z - axis], other);
    }
  query->loose_count = count;
  query->ranks[axis] = kept;
}

/* The part of a run of sorted keys that is in [first, end). */
FID_INLINE fid_span keys_between(const fid_packed *keys, fid_span run, uint64_t first,
                                 uint64_t end) {
  fid_span found = {run.first, run.first};
  for (uint32_t count = fid_span_length(run), half; (half = (count + 1) / 2) > 0; count -= half) {
    found.first +=
        (uint32_t)fid_choose(fid_packed_get(keys, found.first + half - 1) < first, half, 0);
    found.end += (uint32_t)fid_choose(fid_packed_get(keys, found.end + half - 1) < end, half, 0);
  }
  return found;
}

static void add_slab(const fid_grid_majority *grid, box *query, unsigned tier, uint32_t index) {
  FID_TRACE("majority.slab");
  const unsigned size_log = FID_COLUMN_LOG + tier;
  const fid_span points = {index << size_log, (index + 1) << size_log}, y = query->ranks[Y];
  query->slabs[query->slab_count++] = (slab){
      &grid->tiers[tier], keys_between(&grid->tiers[tier].listing_keys, points, y.first, y.end)};
}

static void cut_up(const fid_grid_majority *grid, box *query) {
  query->slab_count = query->loose_count = 0;
  if (grid->dimensions == 3)
    trim(query, grid->by_z, Z);
  trim(query, grid->by_x, X);
  query->columns =
      (fid_span){query->ranks[X].first >> FID_COLUMN_LOG, query->ranks[X].end >> FID_COLUMN_LOG};
  if (fid_span_length(query->columns) == 0)
    return;
  if (grid->dimensions == 2) {
    query->slabs[query->slab_count++] = (slab){grid->tiers, query->ranks[Y]};
    return;
  }
  uint32_t first = query->ranks[Z].first >> FID_COLUMN_LOG;
  uint32_t end = query->ranks[Z].end >> FID_COLUMN_LOG;
  for (unsigned tier = 0; first < end; tier++, first /= 2, end /= 2) {
    if (first % 2 == 1)
      add_slab(grid, query, tier, first++);
    if (end % 2 == 1)
      add_slab(grid, query, tier, --end);
  }
}

/* ---- One slab ---- */

FID_INLINE fid_plane_walk walk_listing(const fid_grid_majority *grid, const box *query,
                                       const slab *part) {
  return fid_plane_begin(part->tier->listing, grid->depth, part->listed, query->columns);
}

/* For `limit` see fid_plane_count. */
FID_OUTLINE uint64_t count_in_slab(const fid_grid_majority *grid, const box *query,
                                   const slab *part, uint32_t colour, uint64_t limit) {
  FID_TRACE("majority.grid-count");
  const fid_occurrences *index = &part->tier->occurrences;
  const uint64_t before = index->groups[fid_floor_log2(colour + 1)].keys_before;
  const fid_span points = {
      (uint32_t)(before + fid_occurrences_before(index, colour, part->listed.first)),
      (uint32_t)(before + fid_occurrences_before(index, colour, part->listed.end))};
  return fid_plane_count(fid_plane_begin(part->tier->counting, grid->depth, points, query->columns),
                         limit);
}

FID_OUTLINE void nominate_in_node(const fid_grid_majority *grid, const fid_grid_level *level,
                                  fid_span range, fid_census *candidates) {
  const uint32_t length = fid_span_length(range);
  if (length >> grid->lowest_level == 0) {
    uint32_t colours[1 << FID_GRID_MAX_SCAN_LOG];
    for (uint32_t i = 0; i < length; i++)
      colours[i] = (uint32_t)fid_packed_get(&level->colours, range.first + i);
    fid_nominate_majorities(colours, length, grid->alpha, candidates);
    return;
  }
  FID_TRACE("majority.grid-list");
  const fid_quadruple quadruple = fid_quadruple_of(
      (fid_majority_query){range.first, length, fid_majority_limit(grid->alpha, length)});
  const fid_candidate_lists *lists = &level->lists[quadruple.level - grid->lowest_level];
  const uint64_t list = fid_ef_select(&lists->starts, quadruple.index);
  const uint64_t listed =
      fid_min(fid_ef_select(&lists->starts, quadruple.index + 1) - list, quadruple.possible_count);
  uint64_t cursor = fid_codes_seek(&lists->ranks, list);
  for (uint64_t i = 0; i < listed; i++)
    fid_census_add(candidates, fid_codes_next(&lists->ranks, &cursor), 1);
}

/* The nodes of the listing tree that make up a slab's part of the box. */
typedef struct nodes {
  size_t count;
  uint64_t points;
  const fid_grid_level *levels[MOST_SLABS];
  fid_span ranges[MOST_SLABS];
} nodes;

static void find_nodes(const fid_grid_majority *grid, const box *query, const slab *part,
                       nodes *found) {
  fid_plane_walk walk = walk_listing(grid, query, part);
  found->count = found->points = 0;
  for (const fid_grid_level *level = part->tier->levels; walk.open_count > 0; level++)
    for (size_t i = fid_plane_step(&walk, found->ranges + found->count); i > 0; i--) {
      found->points += fid_span_length(found->ranges[found->count]);
      fid_packed_prefetch(&level->colours, found->ranges[found->count].first);
      found->levels[found->count++] = level;
    }
}

static void nominate_in_nodes(const fid_grid_majority *grid, const nodes *found,
                              fid_census *candidates) {
  for (size_t i = 0; i < found->count; i++)
    nominate_in_node(grid, found->levels[i], found->ranges[i], candidates);
}

FID_INLINE uint64_t most_majorities(const fid_grid_majority *grid) {
  return fid_denominator(grid->alpha) / fid_numerator(grid->alpha) + 1;
}

FID_INLINE bool is_frequent(const fid_grid_majority *grid, uint32_t colour, uint64_t limit) {
  return grid->colours[colour].count > limit;
}

/* Nominates the slab's own majorities, if they have more than `least` points in the whole grid. */
FID_OUTLINE void nominate_in_slab(const fid_grid_majority *grid, const box *query, const slab *part,
                                  uint64_t least, fid_census *candidates) {
  nodes found;
  find_nodes(grid, query, part, &found);
  const uint64_t limit = fid_majority_limit(grid->alpha, found.points);
  fid_census census;
  for (fid_census_begin(&census, 4 * found.count * most_majorities(grid));
       fid_census_pass(&census);) {
    nominate_in_nodes(grid, &found, &census);
    for (size_t i = 0; i < fid_census_size(&census); i++) {
      const uint32_t colour = fid_census_at(&census, i).colour;
      if (is_frequent(grid, colour, least) &&
          count_in_slab(grid, query, part, colour, limit) > limit)
        fid_census_add(candidates, colour, 1);
    }
  }
}

/* ---- The whole box ---- */

static bool is_majority(const fid_grid_majority *grid, const box *query, uint32_t colour,
                        uint64_t limit) {
  if (!is_frequent(grid, colour, limit))
    return false;
  uint64_t count = fid_count_colour(query->loose, query->loose_count, colour);
  for (size_t i = 0; i < query->slab_count && count <= limit; i++)
    count += count_in_slab(grid, query, &query->slabs[i], colour,
                           i + 1 == query->slab_count ? limit - count : FID_COUNT_EXACTLY);
  return count > limit;
}

/* With one slab, its candidates need no count of their own before the count in the box. */
FID_OUTLINE void search(const fid_grid_majority *grid, box *query, fid_sink *sink) {
  cut_up(grid, query);
  const size_t slabs_checked = query->slab_count > 1 ? query->slab_count : 0;
  nodes found;
  found.count = found.points = 0;
  if (query->slab_count == 1)
    find_nodes(grid, query, query->slabs, &found);
  uint64_t total = query->loose_count + found.points;
  for (size_t i = 0; i < slabs_checked; i++)
    total += fid_plane_count(walk_listing(grid, query, &query->slabs[i]), FID_COUNT_EXACTLY);
  const uint64_t limit = fid_majority_limit(grid->alpha, total);
  fid_census census;
  for (fid_census_begin(&census, (4 * found.count + slabs_checked + 1) * most_majorities(grid));
       fid_census_pass(&census);) {
    fid_nominate_majorities(query->loose, query->loose_count, grid->alpha, &census);
    nominate_in_nodes(grid, &found, &census);
    for (size_t i = 0; i < slabs_checked; i++)
      nominate_in_slab(grid, query, &query->slabs[i], limit, &census);
    for (size_t i = 0; i < fid_census_size(&census); i++)
      if (is_majority(grid, query, fid_census_at(&census, i).colour, limit))
        fid_emit(sink, grid->colours[fid_census_at(&census, i).colour].colour);
  }
}

/* In the plane every point has z = 0, and so has the rank 0 on that axis. */
FID_INLINE void in_rectangle(const fid_grid_majority *grid, const uint64_t *args, fid_sink *sink) {
  box query;
  query.ranks[Z] = (fid_span){0, grid->count};
  if (find_ranks(grid, args, 2, query.ranks))
    search(grid, &query, sink);
}

FID_INLINE void in_box(const fid_grid_majority *grid, const uint64_t *args, fid_sink *sink) {
  box query;
  if (grid->dimensions == 2 && args[2 * Z] == 0)
    in_rectangle(grid, args, sink);
  else if (grid->dimensions == 3 && find_ranks(grid, args, 3, query.ranks))
    search(grid, &query, sink);
}

FID_DEFINE_LIST_LOOPS(in_rectangle, fid_grid_majority, 4)
FID_DEFINE_LIST_LOOPS(in_box, fid_grid_majority, 6)

const fid_kernel FID_ISA_NAME(fid_grid_majority_kernels)[] = {
    FID_LIST_KERNEL("majority", in_rectangle), FID_LIST_KERNEL("majority-3d", in_box),
    FID_KERNEL_END};
