#include "structures/majority/dynamic/blocks.h"

#include "fidbench/updates.h"
#include "structures/majority/text/census.h"

/* A place between points. Only the place after them all is at the end of its block. */
typedef struct place {
  uint32_t block, offset;
} place;

typedef struct key {
  uint64_t coordinates[FID_GRID_MAX_DIMENSIONS]; /* for a string, the first is a position */
  uint64_t colour;
} key;

static bool comes_before(const fid_point_blocks *points, fid_point_block block, uint32_t offset,
                         const key *sought) {
  for (unsigned axis = 0; axis < points->dimensions; axis++) {
    const uint64_t coordinate = fid_block_axis(points, block, axis)[offset];
    if (coordinate != sought->coordinates[axis])
      return coordinate < sought->coordinates[axis];
  }
  return fid_block_colours(points, block)[offset] < sought->colour;
}

/* The place before the first point that does not come before the key. */
static place find_place(const fid_point_blocks *points, const key *sought) {
  const fid_point_block *directory = fid_point_directory(points);
  const uint32_t block_count = points->blocks.in_use;
  place at = {0, 0};
  if (block_count == 0)
    return at;
  if (points->dimensions == 0) {
    at.offset = (uint32_t)fid_min(sought->coordinates[0], points->count);
    while (at.block + 1 < block_count && at.offset >= directory[at.block].count)
      at.offset -= directory[at.block++].count;
    return at;
  }
  for (uint32_t count = block_count - 1, half; (half = (count + 1) / 2) > 0; count -= half) {
    const fid_point_block block = directory[at.block + half - 1];
    at.block += comes_before(points, block, block.count - 1, sought) ? half : 0;
  }
  const fid_point_block block = directory[at.block];
  for (uint32_t count = block.count, half; (half = (count + 1) / 2) > 0; count -= half)
    at.offset += comes_before(points, block, at.offset + half - 1, sought) ? half : 0;
  return at;
}

/* ---- Queries ---- */

enum { COUNTERS_LOG = 16 };

typedef struct box {
  const uint64_t *bounds; /* the least and the greatest coordinate on each axis */
  unsigned axes;
  place first, end;
} box;

#if FID_HAS_AVX512
FID_INLINE __mmask8 eight_within(const uint64_t *values, uint64_t least, uint64_t span) {
  return _mm512_cmple_epu64_mask(
      _mm512_sub_epi64(_mm512_loadu_si512(values), _mm512_set1_epi64((long long)least)),
      _mm512_set1_epi64((long long)span));
}
#endif

/* The colours of one block's points in the box. `buffer` holds them if they had to be picked. */
FID_INLINE const uint32_t *colours_in(const fid_point_blocks *points, const box *query,
                                      uint32_t index, uint32_t *buffer, uint32_t *count) {
  const fid_point_block block = fid_point_directory(points)[index];
  const uint32_t first = index == query->first.block ? query->first.offset : 0;
  const uint32_t end = index == query->end.block ? query->end.offset : block.count;
  const uint32_t *colours = fid_block_colours(points, block);
  *count = end - first;
  if (query->axes < 2)
    return colours + first;
  const unsigned last = query->axes - 1;
  const uint64_t *y = fid_block_axis(points, block, 1), *z = fid_block_axis(points, block, last);
  const uint64_t y_least = query->bounds[2], y_span = query->bounds[3] - y_least;
  const uint64_t z_least = query->bounds[2 * last], z_span = query->bounds[2 * last + 1] - z_least;
  uint32_t kept = 0, i = first;
#if FID_HAS_AVX512
  for (; i + 8 <= end; i += 8) {
    const __mmask8 inside = eight_within(y + i, y_least, y_span) &
                            (last == 1 ? 0xff : eight_within(z + i, z_least, z_span));
    const __m256i some = _mm256_loadu_si256((const __m256i *)(const void *)(colours + i));
    _mm256_storeu_si256((__m256i *)(void *)(buffer + kept),
                        _mm256_maskz_compress_epi32(inside, some));
    kept += fid_popcount(inside);
  }
#endif
  for (; i < end; i++) {
    buffer[kept] = colours[i];
    kept += (y[i] - y_least <= y_span) & (last == 1 || z[i] - z_least <= z_span);
  }
  *count = kept;
  return buffer;
}

FID_INLINE uint32_t shared_counter(uint32_t colour) {
  return (uint32_t)(colour * FID_COLOUR_MULTIPLIER >> (64 - COUNTERS_LOG));
}

/* Counts the colours whose shared counter is above `limit`; or without counters, every colour. */
FID_OUTLINE void take_census(const fid_point_blocks *points, const box *query,
                             fid_fraction threshold, const uint32_t *counters, uint64_t most,
                             fid_sink *sink) {
  uint32_t buffer[FID_BLOCK_POINTS], count;
  const uint64_t limit = fid_majority_limit(threshold, most);
  fid_census census;
  for (fid_census_begin(&census, most); fid_census_pass(&census);) {
    uint64_t total = 0;
    for (uint32_t index = query->first.block; index <= query->end.block; index++) {
      const uint32_t *colours = colours_in(points, query, index, buffer, &count);
      total += count;
      for (uint32_t i = 0; i < count; i++)
        if (counters == NULL || counters[shared_counter(colours[i])] > limit)
          fid_census_add(&census, colours[i], 1);
    }
    const uint64_t final_limit = fid_majority_limit(threshold, total);
    for (size_t i = 0; i < fid_census_size(&census); i++)
      if (fid_census_at(&census, i).count > final_limit)
        fid_emit(sink, fid_census_at(&census, i).colour);
  }
}

FID_OUTLINE void count_all(const fid_point_blocks *points, const box *query, fid_fraction threshold,
                           fid_sink *sink) {
  uint32_t counters[1 << COUNTERS_LOG], buffer[FID_BLOCK_POINTS], count;
  const bool shared = points->max_colour >> COUNTERS_LOG != 0;
  const size_t used = shared ? FID_COUNT_OF(counters) : points->max_colour + 1;
  memset(counters, 0, used * sizeof *counters);
  uint64_t total = 0;
  for (uint32_t index = query->first.block; index <= query->end.block; index++) {
    const uint32_t *colours = colours_in(points, query, index, buffer, &count);
    total += count;
    for (uint32_t i = 0; i < count; i++)
      counters[shared ? shared_counter(colours[i]) : colours[i]]++;
  }
  if (shared) {
    FID_TRACE("majority.shared-counters");
    take_census(points, query, threshold, counters, total, sink);
    return;
  }
  const uint32_t limit = (uint32_t)fid_min(fid_majority_limit(threshold, total), total);
  for (size_t first = 0; first < used; first += 256) {
    const size_t end = fid_min(first + 256, used);
    uint32_t above = 0;
    for (size_t colour = first; colour < end; colour++)
      above += counters[colour] > limit;
    for (size_t colour = first; above > 0 && colour < end; colour++)
      if (counters[colour] > limit)
        fid_emit(sink, colour);
  }
}

FID_OUTLINE void search(const fid_point_blocks *points, const uint64_t *bounds, unsigned axes,
                        fid_fraction threshold, fid_sink *sink) {
  for (unsigned axis = 0; axis < axes; axis++)
    if (bounds[2 * axis] > bounds[2 * axis + 1])
      return;
  if (points->count == 0 || (axes > 2 && points->dimensions == 2 && bounds[4] > 0))
    return;
  const key first = {{bounds[0]}, 0};
  const key last = {{bounds[1], UINT64_MAX, UINT64_MAX}, UINT64_MAX};
  const key after = {{fid_min(bounds[1], points->count) + 1}, 0};
  const box query = {bounds, (unsigned)fid_min(axes, points->dimensions),
                     find_place(points, &first),
                     find_place(points, points->dimensions > 0 ? &last : &after)};
  const uint64_t most = (uint64_t)(query.end.block - query.first.block) * FID_BLOCK_POINTS +
                        query.end.offset - query.first.offset;
  if (most <= FID_CENSUS_COLOURS)
    take_census(points, &query, threshold, NULL, most, sink);
  else
    count_all(points, &query, threshold, sink);
}

FID_INLINE void in_range(const fid_point_blocks *points, const uint64_t *args, fid_sink *sink) {
  search(points, args, 1, points->alpha, sink);
}

FID_INLINE void above_beta(const fid_point_blocks *points, const uint64_t *args, fid_sink *sink) {
  search(points, args, 1, fid_fraction_below(args[2], points->alpha) ? points->alpha : args[2],
         sink);
}

FID_INLINE void in_rectangle(const fid_point_blocks *points, const uint64_t *args, fid_sink *sink) {
  search(points, args, 2, points->alpha, sink);
}

FID_INLINE void in_box(const fid_point_blocks *points, const uint64_t *args, fid_sink *sink) {
  search(points, args, 3, points->alpha, sink);
}

/* ---- Updates ---- */

static void move_points(const fid_point_blocks *points, fid_point_block to, uint32_t to_offset,
                        fid_point_block from, uint32_t from_offset) {
  const uint32_t count = from.count - from_offset;
  memmove(fid_block_colours(points, to) + to_offset, fid_block_colours(points, from) + from_offset,
          count * sizeof(uint32_t));
  for (unsigned axis = 0; axis < points->dimensions; axis++)
    memmove(fid_block_axis(points, to, axis) + to_offset,
            fid_block_axis(points, from, axis) + from_offset, count * sizeof(uint64_t));
}

static fid_status reserve(fid_point_blocks *points) {
  FID_TRY(fid_pool_reserve(&points->blocks, points->builder, 1));
  return fid_pool_reserve(&points->directory, points->builder, points->blocks.capacity);
}

static void put(fid_point_blocks *points, const key *point) {
  place at = find_place(points, point);
  fid_point_block *block = &fid_point_directory(points)[at.block];
  if (points->count++ == 0)
    *block = (fid_point_block){fid_pool_take(&points->blocks), 0};
  if (block->count == FID_BLOCK_POINTS) {
    memmove(block + 1, block, (points->blocks.in_use - at.block) * sizeof *block);
    block[1] = (fid_point_block){fid_pool_take(&points->blocks), FID_BLOCK_POINTS / 2};
    move_points(points, block[1], 0, block[0], FID_BLOCK_POINTS / 2);
    block[0].count = FID_BLOCK_POINTS / 2;
    if (at.offset > block->count)
      at.offset -= block++->count;
  }
  move_points(points, *block, at.offset + 1, *block, at.offset);
  block->count++;
  fid_block_colours(points, *block)[at.offset] = (uint32_t)point->colour;
  for (unsigned axis = 0; axis < points->dimensions; axis++)
    fid_block_axis(points, *block, axis)[at.offset] = point->coordinates[axis];
}

/* Removes the point at these coordinates that has the least colour, if there is one. A block takes
 * in the next if both are small. */
static bool take(fid_point_blocks *points, uint64_t x, uint64_t y) {
  const place at = find_place(points, &(key){{x, y}, 0});
  if (points->count == 0)
    return false;
  fid_point_block *block = &fid_point_directory(points)[at.block];
  if (at.offset == block->count ||
      (points->dimensions > 0 &&
       !comes_before(points, *block, at.offset, &(key){{x, y}, UINT64_MAX})))
    return false;
  move_points(points, *block, at.offset, *block, at.offset + 1);
  block->count--;
  points->count--;
  const fid_point_block *end = fid_point_directory(points) + points->blocks.in_use;
  if (block->count > 0) {
    if (block + 1 == end || block[0].count + block[1].count > FID_BLOCK_POINTS / 2)
      return true;
    move_points(points, block[0], block[0].count, block[1], 0);
    block[0].count += block[1].count;
    block++;
  }
  fid_pool_return(&points->blocks, block->number);
  memmove(block, block + 1, (size_t)(end - block - 1) * sizeof *block);
  return true;
}

static fid_status add(fid_point_blocks *points, key point, bool *changed) {
  if (point.colour > points->max_colour ||
      (points->dimensions == 0 && point.coordinates[0] > points->count))
    return FID_OK;
  if (points->count == FID_MAJORITY_MAX_LENGTH)
    return fid_majority_is_full(points->builder->error);
  FID_TRY(reserve(points));
  put(points, &point);
  *changed = true;
  return FID_OK;
}

static fid_status insert(fid_point_blocks *points, const uint64_t *args, bool *changed) {
  return add(points, (key){{args[0]}, args[1]}, changed);
}

static fid_status erase(fid_point_blocks *points, const uint64_t *args, bool *changed) {
  *changed = take(points, args[0], 0);
  return FID_OK;
}

static fid_status modify(fid_point_blocks *points, const uint64_t *args, bool *changed) {
  FID_TRY(reserve(points));
  if ((*changed = args[1] <= points->max_colour && take(points, args[0], 0)))
    put(points, &(key){{args[0]}, args[1]});
  return FID_OK;
}

static fid_status insert_at(fid_point_blocks *points, const uint64_t *args, bool *changed) {
  return add(points, (key){{args[0], args[1]}, args[2]}, changed);
}

static fid_status erase_at(fid_point_blocks *points, const uint64_t *args, bool *changed) {
  *changed = take(points, args[0], args[1]);
  return FID_OK;
}

FID_DEFINE_LIST_LOOPS(in_range, fid_point_blocks, 2)
FID_DEFINE_LIST_LOOPS(above_beta, fid_point_blocks, 3)
FID_DEFINE_LIST_LOOPS(in_rectangle, fid_point_blocks, 4)
FID_DEFINE_LIST_LOOPS(in_box, fid_point_blocks, 6)
FID_DEFINE_UPDATE(insert, fid_point_blocks, 2)
FID_DEFINE_UPDATE(erase, fid_point_blocks, 1)
FID_DEFINE_UPDATE(modify, fid_point_blocks, 2)
FID_DEFINE_UPDATE(insert_at, fid_point_blocks, 3)
FID_DEFINE_UPDATE(erase_at, fid_point_blocks, 2)

const fid_kernel FID_ISA_NAME(fid_line_blocks_kernels)[] = {
    FID_LIST_KERNEL("majority", in_range), FID_LIST_KERNEL("beta-majority", above_beta),
    FID_UPDATE_KERNEL("insert", insert),   FID_UPDATE_KERNEL("delete", erase),
    FID_UPDATE_KERNEL("modify", modify),   FID_KERNEL_END};

const fid_kernel FID_ISA_NAME(fid_grid_blocks_kernels)[] = {
    FID_LIST_KERNEL("majority", in_rectangle), FID_LIST_KERNEL("majority-3d", in_box),
    FID_UPDATE_KERNEL("insert", insert_at), FID_UPDATE_KERNEL("delete", erase_at), FID_KERNEL_END};
