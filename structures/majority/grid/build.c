#include "structures/majority/grid/grid.h"

typedef struct construction {
  fid_grid_majority *grid;
  fid_builder *builder;
  fid_majority_text text; /* only what the search for candidates reads */
  fid_candidate_search search;
  fid_ranked_point *points; /* as the input has them */
  fid_point *order;         /* 2n */
  uint32_t *string;
} construction;

#define ALLOCATE(array, count, role, part)                                                         \
  do {                                                                                             \
    if (((array) = fid_alloc(work->builder, (count), sizeof *(array), (role), (part))) == NULL)    \
      return FID_NO_MEMORY;                                                                        \
  } while (0)

/* ---- Rank space ---- */

static fid_status rank_colours(construction *work, const fid_input *input) {
  const uint32_t n = work->grid->count;
  const fid_point *order = work->order;
  fid_point *runs; /* of one colour in `order`: its length, and where it starts */
  ALLOCATE(runs, fid_min(n, input->max_value) + 1, FID_SCRATCH, "alphabet");
  fid_grid_number(work->order, n);
  fid_grid_sort_by(work->order, n, input->values);
  uint32_t distinct = 0;
  for (uint32_t i = 0; i < n; i++) {
    if (i == 0 || order[i].coordinate != order[i - 1].coordinate)
      runs[distinct++].colour = i;
    runs[distinct - 1].coordinate++;
  }
  fid_sort_points(runs, work->order + n, distinct, FID_BY_COORDINATE);
  fid_colour_count *colours;
  ALLOCATE(colours, distinct, FID_DATA, "alphabet");
  for (uint32_t rank = 0; rank < distinct; rank++) {
    const fid_point run = runs[distinct - 1 - rank];
    colours[rank] =
        (fid_colour_count){(uint32_t)order[run.colour].coordinate, (uint32_t)run.coordinate};
    for (uint32_t i = 0; i < colours[rank].count; i++)
      work->points[order[run.colour + i].colour].colour = rank;
  }
  fid_release(work->builder, runs);
  work->grid->colours = colours;
  work->text.alphabet_size = distinct;
  return FID_OK;
}

static fid_status rank_axis(construction *work, const fid_input *input, unsigned axis) {
  const uint32_t n = work->grid->count;
  uint64_t *sorted;
  ALLOCATE(sorted, n, FID_DATA, "coordinates");
  fid_grid_sort_by(work->order, n, fid_grid_axis(input, axis));
  for (uint32_t rank = 0; rank < n; rank++) {
    sorted[rank] = work->order[rank].coordinate;
    work->points[work->order[rank].colour].ranks[axis] = rank;
  }
  work->grid->coordinates[axis] = sorted;
  return FID_OK;
}

static fid_status list_along(construction *work, unsigned axis, const fid_ranked_point **listed) {
  fid_ranked_point *points;
  ALLOCATE(points, work->grid->count, FID_DATA, "points");
  for (uint32_t i = 0; i < work->grid->count; i++)
    points[work->points[i].ranks[axis]] = work->points[i];
  *listed = points;
  return FID_OK;
}

/* ---- Range trees. Their sequence is in `order`, with the ranks of x and of the colour. ---- */

/* Writes one level's bits, and puts the sequence in the order of the next. */
static fid_status split_level(construction *work, unsigned bit, const char *part,
                              fid_bitvector *level) {
  const uint32_t n = work->grid->count;
  const fid_scope outer = fid_scope_begin(work->builder, FID_INDEX, part);
  uint64_t *words = fid_alloc_bits(work->builder, n, FID_INDEX, part);
  if (words == NULL)
    return FID_NO_MEMORY;
  fid_point *sequence = work->order, *ones = sequence + n;
  uint32_t one_count = 0;
  for (uint32_t i = 0; i < n; i++) {
    const fid_point point = sequence[i];
    const uint64_t is_one = point.coordinate >> (FID_COLUMN_LOG + bit) & 1;
    words[i / 64] |= is_one << i % 64;
    sequence[i - one_count] = ones[one_count] = point;
    one_count += (uint32_t)is_one;
  }
  memcpy(sequence + n - one_count, ones, one_count * sizeof *ones);
  FID_TRY(fid_bitvector_adopt(level, work->builder, words, n, 0));
  fid_scope_end(work->builder, outer);
  return FID_OK;
}

/* No range of this level has more than 2^longest_log points. */
static fid_status list_candidates(construction *work, unsigned longest_log, fid_grid_level *level) {
  const uint32_t n = work->grid->count;
  FID_TRY(fid_packed_init(&level->colours, work->builder, n,
                          fid_ceil_log2(work->text.alphabet_size), FID_INDEX, "levels' colours"));
  for (uint32_t i = 0; i < n; i++)
    fid_packed_put(&level->colours, i, work->string[i] = work->order[i].colour);
  const unsigned lowest = work->grid->lowest_level;
  if (longest_log < lowest)
    return FID_OK;
  fid_candidate_lists *lists;
  ALLOCATE(lists, longest_log - lowest + 1, FID_INDEX, "candidate lists");
  level->lists = lists;
  for (unsigned k = lowest; k <= longest_log; k++)
    FID_TRY(fid_candidate_lists_init(lists++, work->builder, &work->search, k, UINT64_MAX));
  return FID_OK;
}

/* The points by slab and then y. Writes their ranks of y unless `keys` is NULL. */
static void arrange(construction *work, unsigned slab_log, const fid_packed *keys) {
  const fid_grid_majority *grid = work->grid;
  const uint32_t n = grid->count;
  fid_point *order = work->order;
  for (uint32_t x = 0; x < n; x++)
    order[grid->by_x[x].ranks[1]] = (fid_point){(uint64_t)grid->by_x[x].ranks[2] >> slab_log, x};
  fid_sort_points(order, order + n, n, FID_BY_COORDINATE);
  for (uint32_t i = 0; i < n; i++) {
    const fid_ranked_point *point = &grid->by_x[order[i].colour];
    if (keys != NULL)
      fid_packed_put(keys, i, point->ranks[1]);
    order[i] = (fid_point){point->ranks[0], work->string[i] = point->colour};
  }
}

static fid_status build_tier(construction *work, unsigned slab_log, fid_grid_tier *tier) {
  const unsigned depth = work->grid->depth;
  fid_bitvector *listing, *counting;
  fid_grid_level *levels;
  ALLOCATE(listing, depth, FID_INDEX, "listing");
  ALLOCATE(counting, depth, FID_INDEX, "counting");
  ALLOCATE(levels, depth, FID_INDEX, "listing");
  *tier = (fid_grid_tier){.listing = listing, .counting = counting, .levels = levels};
  const uint32_t n = work->grid->count;
  const bool has_keys = work->grid->dimensions == 3;
  if (has_keys)
    FID_TRY(fid_packed_init(&tier->listing_keys, work->builder, n, fid_ceil_log2(n), FID_INDEX,
                            "listing"));
  arrange(work, slab_log, has_keys ? &tier->listing_keys : NULL);
  for (unsigned bit = depth; bit-- > 0;) {
    FID_TRY(split_level(work, bit, "listing", listing++));
    FID_TRY(list_candidates(work, (unsigned)fid_min(FID_COLUMN_LOG + bit, slab_log), levels++));
  }
  arrange(work, slab_log, NULL);
  FID_TRY(fid_occurrences_init(&tier->occurrences, work->builder, &work->text, work->string));
  fid_sort_points(work->order, work->order + n, n, FID_BY_COLOUR);
  for (unsigned bit = depth; bit-- > 0;)
    FID_TRY(split_level(work, bit, "counting", counting++));
  return FID_OK;
}

static fid_status build_tiers(construction *work) {
  fid_grid_majority *grid = work->grid;
  const bool flat = grid->dimensions == 2;
  const unsigned tier_count = flat ? 1 : grid->depth;
  fid_grid_tier *tiers;
  ALLOCATE(tiers, tier_count, FID_INDEX, "listing");
  ALLOCATE(work->string, grid->count, FID_SCRATCH, "string");
  grid->tiers = tiers;
  FID_TRY(fid_candidate_search_init(&work->search, work->builder, &work->text, work->string,
                                    grid->lowest_level, false));
  for (unsigned j = 0; j < tier_count; j++)
    FID_TRY(build_tier(work, FID_COLUMN_LOG + (flat ? grid->depth : j), &tiers[j]));
  return FID_OK;
}

static fid_status build(construction *work, const fid_input *input) {
  fid_grid_majority *grid = work->grid;
  ALLOCATE(work->points, input->n, FID_SCRATCH, "points");
  ALLOCATE(work->order, 2 * input->n, FID_SCRATCH, "order");
  FID_TRY(rank_colours(work, input));
  for (unsigned axis = 0; axis < grid->dimensions; axis++)
    FID_TRY(rank_axis(work, input, axis));
  FID_TRY(list_along(work, 0, &grid->by_x));
  if (grid->dimensions == 3)
    FID_TRY(list_along(work, 2, &grid->by_z));
  fid_release(work->builder, work->points);
  return grid->depth > 0 ? build_tiers(work) : FID_OK;
}

fid_status fid_grid_majority_init(fid_grid_majority *grid, fid_builder *builder,
                                  const fid_input *input, unsigned lowest_level) {
  FID_TRY(fid_grid_check_input(input, builder->error));
  *grid = (fid_grid_majority){.count = (uint32_t)input->n,
                              .dimensions = fid_grid_dimensions(input),
                              .depth = fid_bit_width(input->n >> FID_COLUMN_LOG),
                              .lowest_level = lowest_level,
                              .alpha = fid_majority_alpha(input)};
  construction work = {
      .grid = grid, .builder = builder, .text = {.length = input->n, .alpha = grid->alpha}};
  return build(&work, input);
}
