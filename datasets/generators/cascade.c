/* `cascade`: the hard case for the recursive dictionary of structures/sets/gors/recursion.h.
 *
 * Every superblock is fat, and barely long enough for its last head, so that there are many heads
 * and many rows. The heads' low bits are a cascade themselves, so that the next round is fat too. A
 * superblock takes heads that are neighbours in the alphabet, which crowds the ones of its matrix
 * row into one node of the van Emde Boas tree.
 *
 *   keys       | h..h..h..h |          | h..h..h..h |     | h..h..h..h |      h: a head
 *   alphabet   |          | h..h..h..h |          |                          their low bits
 *
 * Where a universe is too small for a fat superblock, its values are uniform. */
#include <stdlib.h>

#include "datasets/generators/sample.h"
#include "structures/sets/gors/plan.h"

typedef struct cascade {
  rng random;
  unsigned high_width;
  uint64_t block;
  uint64_t heads; /* in a superblock */
  fid_error *error;
} cascade;

/* The low bits that heads may have, each given out once while any is left. */
typedef struct alphabet {
  uint64_t *letters;
  bool *used;
  uint64_t size, first_unused;
} alphabet;

/* The first unused letter that is at least `least`; failing that, `least`. */
static uint64_t take_letter(alphabet *pool, uint64_t least) {
  while (pool->first_unused < pool->size && pool->used[pool->first_unused])
    pool->first_unused++;
  if (pool->first_unused == pool->size) {
    memset(pool->used, 0, pool->size * sizeof *pool->used);
    pool->first_unused = 0;
  }
  for (uint64_t i = pool->first_unused; i < pool->size; i++)
    if (!pool->used[i] && pool->letters[i] >= least) {
      pool->used[i] = true;
      return pool->letters[i];
    }
  return least;
}

/* The low bits of one superblock's `count` keys, from [0, last]. */
static fid_status fill_superblock(cascade *set, alphabet *pool, uint64_t *lows, uint64_t count,
                                  uint64_t last) {
  if (count < set->block)
    return sample_subset(&set->random, lows, count, 0, last, set->error);
  for (uint64_t head = 0; head < count; head += set->block) {
    const uint64_t least = head > 0 ? lows[head - set->block] + set->block : 0;
    lows[head] = fid_min(take_letter(pool, least), last - (count - 1 - head));
  }
  for (uint64_t head = 0; head + 1 < count; head += set->block) {
    const uint64_t end = fid_min(head + set->block, count);
    FID_TRY(sample_subset(&set->random, lows + head + 1, end - head - 1, lows[head] + 1,
                          end < count ? lows[end] - 1 : last, set->error));
  }
  return FID_OK;
}

typedef struct layout {
  unsigned low_width;
  uint64_t row_size, rows;
  uint64_t superblocks; /* to choose the rows from */
} layout;

static fid_status fill(cascade *set, uint64_t *values, uint64_t count, unsigned width,
                       uint64_t last);

static fid_status fill_rows(cascade *set, uint64_t *values, uint64_t count, layout shape,
                            alphabet *pool, uint64_t *highs) {
  const uint64_t last_low = fid_low_mask(shape.low_width);
  FID_TRY(fill(set, pool->letters, pool->size, shape.low_width, last_low));
  FID_TRY(sample_subset(&set->random, highs, shape.rows, 0, shape.superblocks - 1, set->error));
  for (uint64_t row = 0; row < shape.rows; row++) {
    uint64_t *keys = values + row * shape.row_size;
    const uint64_t size = fid_min(shape.row_size, count - row * shape.row_size);
    FID_TRY(fill_superblock(set, pool, keys, size, last_low));
    for (uint64_t i = 0; i < size; i++)
      keys[i] |= highs[row] << shape.low_width;
  }
  return FID_OK;
}

static uint64_t heads_among(const cascade *set, uint64_t keys) {
  return keys >= set->block ? fid_ceil_div(keys, set->block) : 0;
}

/* `count` increasing values up to `last`, for a round over a universe of `width` bits. */
static fid_status fill(cascade *set, uint64_t *values, uint64_t count, unsigned width,
                       uint64_t last) {
  if (count == 0)
    return FID_OK;
  layout shape = {.low_width = width > set->high_width ? width - set->high_width : 0};
  const uint64_t room = UINT64_C(1) << shape.low_width;
  shape.row_size = fid_min((set->heads - 1) * set->block, room - 1) + 1;
  shape.rows = fid_ceil_div(count, shape.row_size);
  shape.superblocks = (uint64_t)(((fid_u128)last + 1) >> shape.low_width);
  if (room < fid_min(set->block, count) || shape.rows > shape.superblocks)
    return sample_subset(&set->random, values, count, 0, last, set->error);

  const uint64_t heads = count / shape.row_size * heads_among(set, shape.row_size) +
                         heads_among(set, count % shape.row_size);
  alphabet pool = {.size = fid_min(heads, room)};
  pool.letters = calloc(pool.size + shape.rows, sizeof *pool.letters);
  pool.used = calloc(pool.size + 1, sizeof *pool.used);
  fid_status status;
  if (pool.letters != NULL && pool.used != NULL)
    status = fill_rows(set, values, count, shape, &pool, pool.letters + pool.size);
  else
    status = FID_FAIL(set->error, FID_NO_MEMORY, "no memory for a cascade's alphabet");
  free(pool.used);
  free(pool.letters);
  return status;
}

enum { SIDE, HEADS, BLOCK };
enum { SIDE_KEYS, SIDE_DUAL };

static const fid_param params[] = {
    [SIDE] = {"side", FID_CHOICE, "keys", 0, 0, "keys|dual",
              "which is the cascade: the keys, for rank, or key i minus i, for select0"},
    [HEADS] = {"heads", FID_INTEGER, "4", 2, 64, NULL, "blocks in a superblock"},
    [BLOCK] = {"block", FID_INTEGER, "auto", 2, FID_BTREE_MAX_SPAN, NULL,
               "keys in a block; log^2 n unless given, as for gors"},
    {0},
};

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  const uint64_t n = request->n;
  const fid_value *given = request->params;
  cascade set = {.random = rng_seeded(request->seed, "cascade"),
                 .high_width = fid_gors_high_width(n),
                 .block = given[BLOCK].automatic ? fid_gors_block(n) : given[BLOCK].integer,
                 .heads = given[HEADS].integer,
                 .error = error};
  /* Distinct dual values need as many non-keys as keys. */
  const bool dual = given[SIDE].integer == SIDE_DUAL && n > 0 && n <= request->max_value / 2;
  FID_TRY(fill(&set, keys, n, fid_bit_width(request->max_value),
               request->max_value - (dual ? n - 1 : 0)));
  for (uint64_t i = 0; dual && i < n; i++)
    keys[i] += i;
  return FID_OK;
}

FID_GENERATOR(cascade) = {"cascade", "set", "fat superblocks in every round: hard for gors", params,
                          generate};
