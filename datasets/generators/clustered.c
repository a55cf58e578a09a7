/* `clustered`, `nested` and `strided`: clusters of equal size, at random places, that never
 * overlap.
 *
 *   clustered   |    ########        ########                 ########      |
 *   nested      |   ## #  ##            # ##   ##        ##  ## #           |
 *   strided     |  #  #     #  #             #  #  #     #       #     #  # |
 *
 * A nested set is clustered at every scale, so that neither the top bits of a query nor
 * interpolation narrows a predecessor search by more than one level. */
#include "datasets/generators/sample.h"

/* A part of the key array, and the range that its keys must come from. */
typedef struct region {
  uint64_t *keys;
  uint64_t count;
  uint64_t first, last;
} region;

/* Cuts a region into clusters from left to right. The free space before each cluster waits in the
 * end of the key array, which filling the earlier clusters never reaches. */
typedef struct cutter {
  region rest;
  uint64_t clusters; /* still to cut */
  uint64_t spread;   /* positions a key */
} cutter;

/* Needs 1 <= clusters <= count, and room for count * spread positions. */
static cutter cutter_begin(rng *random, region whole, uint64_t clusters, uint64_t spread) {
  const uint64_t free_space = whole.last - whole.first - (whole.count * spread - 1);
  sample_with_repeats(random, whole.keys + whole.count - clusters, clusters, 0, free_space);
  return (cutter){whole, clusters, spread};
}

static region cutter_next(cutter *cut) {
  region *rest = &cut->rest;
  const uint64_t count = rest->count / cut->clusters, width = count * cut->spread;
  const uint64_t first = rest->first + rest->keys[rest->count - cut->clusters];
  const region cluster = {rest->keys, count, first, first + (width - 1)};
  rest->keys += count;
  rest->count -= count;
  rest->first += width;
  cut->clusters--;
  return cluster;
}

static fid_status fill_uniform(rng *random, region part, fid_error *error) {
  return sample_subset(random, part.keys, part.count, part.first, part.last, error);
}

/* Positions a key, rounded down, but at least 1. */
static uint64_t room_per_key(region part) {
  return fid_max((part.last - part.first) / part.count, 1);
}

enum { CLUSTERS, SPREAD, OUTLIERS };

static const fid_param clustered_params[] = {
    {"clusters", FID_INTEGER, "16", 1, 0x1p64, NULL, "how many clusters; at most n are made"},
    {"spread", FID_INTEGER, "4", 1, 0x1p64, NULL,
     "positions per key inside a cluster; lowered to keep half of U empty"},
    {"outliers", FID_INTEGER, "0", 0, 0x1p64, NULL,
     "so many keys lie far apart, above the clusters; at most n - 1"},
    {0},
};

/* Takes `count` keys, fewer than it has, and half of its free space off the top of a region. */
static region cut_off_top(region *whole, uint64_t count) {
  const uint64_t width = count + (whole->last - whole->first - (whole->count - 1)) / 2;
  whole->count -= count;
  whole->last -= width;
  return (region){whole->keys + whole->count, count, whole->last + 1, whole->last + width};
}

static fid_status generate_clustered(const generator_request *request, dataset *data,
                                     fid_error *error) {
  region whole = {.count = request->n, .last = request->max_value};
  FID_TRY(sample_begin_set(request, data, &whole.keys, error));
  if (whole.count == 0)
    return FID_OK;
  rng random = rng_seeded(request->seed, "clustered");
  const uint64_t outliers = fid_min(request->params[OUTLIERS].integer, whole.count - 1);
  if (outliers > 0)
    FID_TRY(fill_uniform(&random, cut_off_top(&whole, outliers), error));
  const uint64_t clusters = fid_min(request->params[CLUSTERS].integer, whole.count);
  const uint64_t widest = fid_max(room_per_key(whole) / 2, 1);
  cutter cut =
      cutter_begin(&random, whole, clusters, fid_min(request->params[SPREAD].integer, widest));
  while (cut.clusters > 0)
    FID_TRY(fill_uniform(&random, cutter_next(&cut), error));
  return FID_OK;
}

FID_GENERATOR(clustered) = {"clustered", "set", "a few tight clusters, uniform inside",
                            clustered_params, generate_clustered};

static const fid_param nested_params[] = {
    {"fanout", FID_INTEGER, "16", 2, 0x1p32, NULL, "clusters inside each cluster"},
    {0},
};

/* The bits of the room a key are shared evenly between this level and those below it. */
static fid_status fill_nested(rng *random, region part, uint64_t fanout, fid_error *error) {
  if (part.count <= fanout)
    return fill_uniform(random, part, error);
  uint64_t levels = 1;
  for (uint64_t count = part.count; count > fanout; count = fid_ceil_div(count, fanout))
    levels++;
  const uint64_t room = room_per_key(part);
  cutter cut =
      cutter_begin(random, part, fanout, room >> fid_ceil_div(fid_floor_log2(room), levels));
  while (cut.clusters > 0)
    FID_TRY(fill_nested(random, cutter_next(&cut), fanout, error));
  return FID_OK;
}

static fid_status generate_nested(const generator_request *request, dataset *data,
                                  fid_error *error) {
  region whole = {.count = request->n, .last = request->max_value};
  FID_TRY(sample_begin_set(request, data, &whole.keys, error));
  rng random = rng_seeded(request->seed, "nested");
  return fill_nested(&random, whole, request->params[0].integer, error);
}

FID_GENERATOR(nested) = {"nested", "set", "clusters within clusters: hard for predecessor search",
                         nested_params, generate_nested};

enum { STRIDE, LENGTH, STEPS, MIXED, STRAYS };

static const fid_param strided_params[] = {
    {"stride", FID_INTEGER, "256", 1, 0x1p64, NULL,
     "keys of a cluster differ by multiples of this; lowered to keep half of U empty"},
    {"length", FID_INTEGER, "1000", 1, 0x1p64, NULL, "keys in each cluster"},
    {"spread", FID_INTEGER, "4", 1, 0x1p64, NULL,
     "strides per key inside a cluster; 1 gives arithmetic progressions"},
    {"mixed", FID_CHOICE, "no", 0, 0, "no|yes", "each cluster draws its stride from 1 to `stride`"},
    {"strays", FID_REAL, "0", 0, 1, NULL, "the share of keys that are moved off the stride"},
    {0},
};

/* A stray moves up by less than a stride, so the keys stay in order. */
static fid_status fill_strided(rng *random, region part, uint64_t stride, uint64_t spread,
                               double strays, fid_error *error) {
  FID_TRY(sample_subset(random, part.keys, part.count, 0, part.count * spread - 1, error));
  const uint64_t threshold = (uint64_t)(strays * 0x1p53);
  for (uint64_t i = 0; i < part.count; i++) {
    part.keys[i] = part.first + part.keys[i] * stride;
    if (stride > 1 && rng_next(random) >> 11 < threshold)
      part.keys[i] += rng_between(random, 1, stride - 1);
  }
  return FID_OK;
}

static fid_status generate_strided(const generator_request *request, dataset *data,
                                   fid_error *error) {
  const fid_value *params = request->params;
  region whole = {.count = request->n, .last = request->max_value};
  FID_TRY(sample_begin_set(request, data, &whole.keys, error));
  if (whole.count == 0)
    return FID_OK;
  rng random = rng_seeded(request->seed, "strided");
  const uint64_t widest = fid_max(room_per_key(whole) / 2, 1);
  const uint64_t stride = fid_max(fid_min(params[STRIDE].integer, widest), 1);
  const uint64_t spread = fid_min(params[STEPS].integer, widest / stride);
  const uint64_t clusters = fid_ceil_div(whole.count, params[LENGTH].integer);
  cutter cut = cutter_begin(&random, whole, clusters, stride * spread);
  while (cut.clusters > 0) {
    const uint64_t own = params[MIXED].integer ? rng_between(&random, 1, stride) : stride;
    FID_TRY(fill_strided(&random, cutter_next(&cut), own, spread, params[STRAYS].real, error));
  }
  return FID_OK;
}

FID_GENERATOR(strided) = {"strided", "set", "clusters whose keys differ by multiples of a stride",
                          strided_params, generate_strided};
