/* Long streams need a short cut. Each block keeps counts of the colours that were commonest in the
 * input. If no other colour could fill enough of a range, those counts stand in for whole blocks.
 */
#include "problems/range_majority/point_set.h"

#include <assert.h>

#include "common/grow.h"
#include "common/sort.h"

enum { BLOCK = 1024, FILLED = 3 * BLOCK / 4, COMMON = 256 };

typedef struct block {
  uint32_t common[COMMON]; /* by number */
  plain_point points[BLOCK];
} block;

typedef struct block_entry {
  block *contents;
  uint64_t count; /* 0 only for the one block of an empty set */
} block_entry;

typedef struct colour_entry {
  uint32_t colour, total;
  uint32_t seen; /* 0 between queries */
} colour_entry;

struct point_set {
  uint64_t size;
  block_entry *blocks;
  colour_entry *colours; /* by number: the input's in falling order of frequency, then new ones */
  size_t block_count, colour_count;
  uint32_t *slots; /* a hash table of numbers, each plus one */
  size_t slot_count;
  uint32_t most_uncommon; /* no colour from number COMMON on has had more points */
};

/* ---- Colours ---- */

static uint32_t *slot_of(const point_set *set, uint32_t colour) {
  size_t at = fid_mix(colour) % set->slot_count;
  while (set->slots[at] != 0 && set->colours[set->slots[at] - 1].colour != colour)
    at = (at + 1) % set->slot_count;
  return &set->slots[at];
}

static fid_status number_colour(point_set *set, plain_point *point, fid_error *error) {
  if (2 * set->colour_count >= set->slot_count) {
    free(set->slots);
    set->slot_count = 4 * set->colour_count + 64;
    if ((set->slots = calloc(set->slot_count, sizeof *set->slots)) == NULL)
      return out_of_memory(error);
    for (uint32_t number = 0; number < set->colour_count; number++)
      *slot_of(set, set->colours[number].colour) = number + 1;
  }
  uint32_t *slot = slot_of(set, point->colour);
  if (*slot == 0) {
    colour_entry *entry = APPEND(set->colours, set->colour_count);
    if (entry == NULL)
      return out_of_memory(error);
    entry->colour = point->colour;
    *slot = (uint32_t)set->colour_count;
  }
  point->number = *slot - 1;
  return FID_OK;
}

/* `sorted` is scratch for n words. */
static fid_status number_by_frequency(point_set *set, const fid_input *input, uint64_t *sorted,
                                      fid_error *error) {
  size_t distinct = 0;
  for (uint64_t i = 0; i < input->n; i++)
    sorted[i] = input->values[i];
  sort_values(sorted, input->n);
  for (uint64_t first = 0, end = 0; first < input->n; first = end) {
    while (end < input->n && sorted[end] == sorted[first])
      end++;
    sorted[distinct++] = (end - first) << 32 | sorted[first];
  }
  sort_values(sorted, distinct);
  while (distinct-- > 0)
    FID_TRY(number_colour(set, &(plain_point){.colour = (uint32_t)sorted[distinct]}, error));
  return FID_OK;
}

static void tally(point_set *set, block *holder, uint32_t number, int change) {
  assert(set->colours != NULL);
  const uint32_t total = set->colours[number].total += (uint32_t)change;
  if (number < COMMON)
    holder->common[number] += (uint32_t)change;
  else
    set->most_uncommon = (uint32_t)fid_max(set->most_uncommon, total);
}

/* ---- Blocks ---- */

/* The block of *position, which becomes an offset in it. The end belongs to the last block. */
static block_entry *block_at(const point_set *set, uint64_t *position) {
  block_entry *entry = set->blocks;
  while (entry + 1 < set->blocks + set->block_count && *position >= entry->count)
    *position -= entry++->count;
  return entry;
}

static fid_status add_block(point_set *set, size_t index, fid_error *error) {
  block *contents = calloc(1, sizeof *contents);
  if (contents == NULL || APPEND(set->blocks, set->block_count) == NULL) {
    free(contents);
    return out_of_memory(error);
  }
  memmove(set->blocks + index + 1, set->blocks + index,
          (set->block_count - index - 1) * sizeof *set->blocks);
  set->blocks[index] = (block_entry){contents, 0};
  return FID_OK;
}

static fid_status put(point_set *set, block_entry *entry, uint64_t offset, plain_point point,
                      fid_error *error) {
  FID_TRY(number_colour(set, &point, error));
  plain_point *at = entry->contents->points + offset;
  memmove(at + 1, at, (entry->count++ - offset) * sizeof *at);
  *at = point;
  tally(set, entry->contents, point.number, +1);
  set->size++;
  return FID_OK;
}

fid_status point_set_insert(point_set *set, uint64_t position, plain_point point,
                            fid_error *error) {
  const size_t index = (size_t)(block_at(set, &position) - set->blocks);
  FID_TRY(put(set, &set->blocks[index], position, point, error));
  if (set->blocks[index].count < BLOCK)
    return FID_OK;
  FID_TRY(add_block(set, index + 1, error));
  block_entry *halves = &set->blocks[index];
  halves[0].count = halves[1].count = BLOCK / 2;
  for (size_t i = 0; i < BLOCK / 2; i++) {
    const plain_point moved = halves[1].contents->points[i] =
        halves[0].contents->points[BLOCK / 2 + i];
    tally(set, halves[0].contents, moved.number, -1);
    tally(set, halves[1].contents, moved.number, +1);
  }
  return FID_OK;
}

void point_set_erase(point_set *set, uint64_t position) {
  block_entry *entry = block_at(set, &position);
  plain_point *at = entry->contents->points + position;
  tally(set, entry->contents, at->number, -1);
  memmove(at, at + 1, (--entry->count - position) * sizeof *at);
  if (--set->size == 0 || entry->count > 0)
    return;
  free(entry->contents);
  memmove(entry, entry + 1, (size_t)(set->blocks + --set->block_count - entry) * sizeof *entry);
}

static bool comes_before(const plain_point *a, const plain_point *b) {
  for (size_t axis = 0; axis < FID_GRID_MAX_DIMENSIONS; axis++)
    if (a->at[axis] != b->at[axis])
      return a->at[axis] < b->at[axis];
  return a->colour < b->colour;
}

static int in_order(const void *a, const void *b) {
  return comes_before(b, a) - comes_before(a, b);
}

static fid_status fill(point_set *set, const fid_input *input, unsigned dimensions,
                       plain_point *points, fid_error *error) {
  FID_TRY(number_by_frequency(set, input, (uint64_t *)points, error));
  bool sorted = true;
  for (uint64_t i = 0; i < input->n; i++) {
    points[i] = (plain_point){.colour = (uint32_t)input->values[i]};
    for (unsigned axis = 0; axis < dimensions; axis++)
      points[i].at[axis] = fid_grid_axis(input, axis)[i];
    sorted &= i == 0 || !comes_before(&points[i], &points[i - 1]);
  }
  if (dimensions > 0 && !sorted)
    qsort(points, input->n, sizeof *points, in_order);
  FID_TRY(add_block(set, 0, error));
  for (uint64_t i = 0; i < input->n; i++) {
    if (i > 0 && i % FILLED == 0)
      FID_TRY(add_block(set, set->block_count, error));
    FID_TRY(put(set, &set->blocks[i / FILLED], i % FILLED, points[i], error));
  }
  return FID_OK;
}

fid_status point_set_open(point_set **set, const fid_input *input, unsigned dimensions,
                          fid_error *error) {
  *set = calloc(1, sizeof **set);
  plain_point *points = calloc(input->n + 1, sizeof *points);
  const fid_status status = *set != NULL && points != NULL
                                ? fill(*set, input, dimensions, points, error)
                                : out_of_memory(error);
  free(points);
  return status;
}

void point_set_close(point_set *set) {
  if (set == NULL)
    return;
  for (size_t i = 0; i < set->block_count; i++)
    free(set->blocks[i].contents);
  free(set->blocks);
  free(set->colours);
  free(set->slots);
  free(set);
}

/* ---- Queries ---- */

uint64_t point_set_size(const point_set *set) {
  return set->size;
}

plain_point point_set_get(const point_set *set, uint64_t position) {
  const block_entry *entry = block_at(set, &position);
  return entry->contents->points[position];
}

uint64_t point_set_rank(const point_set *set, const plain_point *point) {
  size_t index = 0;
  for (size_t count = set->block_count - 1, half; (half = (count + 1) / 2) > 0; count -= half)
    index += comes_before(set->blocks[index + half].contents->points, point) ? half : 0;
  const plain_point *points = set->blocks[index].contents->points;
  uint64_t rank = 0;
  for (size_t count = set->blocks[index].count, half; (half = (count + 1) / 2) > 0; count -= half)
    rank += comes_before(&points[rank + half - 1], point) ? half : 0;
  for (size_t i = 0; i < index; i++)
    rank += set->blocks[i].count;
  return rank;
}

static void list_common(const point_set *set, uint64_t first, uint64_t end, uint64_t limit,
                        fid_sink *sink) {
  uint32_t counts[COMMON + 1] = {0};
  size_t possible = fid_min(COMMON, set->colour_count);
  while (possible > 0 && set->colours[possible - 1].total <= limit)
    possible--;
  uint64_t left = end - first;
  for (const block_entry *entry = block_at(set, &first); left > 0; entry++, first = 0) {
    const uint64_t taken = fid_min(left, entry->count - first);
    left -= taken;
    for (size_t number = 0; taken == entry->count && number < possible; number++)
      counts[number] += entry->contents->common[number];
    for (uint64_t i = first; taken < entry->count && i < first + taken; i++)
      counts[fid_min(entry->contents->points[i].number, COMMON)]++;
  }
  for (size_t number = 0; number < possible; number++)
    if (counts[number] > limit)
      fid_emit(sink, set->colours[number].colour);
}

static bool is_within(const plain_point *point, const uint64_t *bounds) {
  return bounds == NULL || (point->at[1] >= bounds[0] && point->at[1] <= bounds[1] &&
                            point->at[2] >= bounds[2] && point->at[2] <= bounds[3]);
}

void point_set_list(point_set *set, uint64_t first, uint64_t end, const uint64_t *bounds,
                    fid_fraction threshold, fid_sink *sink) {
  if (first >= end)
    return;
  if (bounds == NULL && set->most_uncommon <= fid_majority_limit(threshold, end - first)) {
    list_common(set, first, end, fid_majority_limit(threshold, end - first), sink);
    return;
  }
  uint64_t total = 0;
  for (int pass = 0; pass < 2; pass++) {
    const uint64_t limit = fid_majority_limit(threshold, total);
    uint64_t offset = first, left = end - first;
    for (const block_entry *entry = block_at(set, &offset); left > 0; entry++, offset = 0)
      for (; left > 0 && offset < entry->count; left--, offset++) {
        const plain_point *point = &entry->contents->points[offset];
        if (!is_within(point, bounds))
          continue;
        colour_entry *colour = &set->colours[point->number];
        if (pass == 1 && colour->seen > limit)
          fid_emit(sink, colour->colour);
        colour->seen = pass == 0 ? colour->seen + 1 : 0;
        total += pass == 0;
      }
  }
}
