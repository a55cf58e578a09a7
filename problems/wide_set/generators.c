/* Generators of wide sets. Each cuts a key into fields and draws them from the most significant:
 * keys that share the earlier fields are split evenly among distinct random values of the next.
 *
 *   uniform    | one value for each key                                   |
 *   prefixed   | one value for each group of keys         | for each key  |
 *   nested     | `fanout` values | `fanout` values | ...  | for each key  |
 *
 * A field of more than 64 bits is distinct in its first 64, which departs from exact uniformity
 * with probability below n^2 / 2^65. */
#include <inttypes.h>
#include <stdlib.h>

#include "datasets/generators/sample.h"
#include "problems/wide_set/wide_set.h"

enum { MOST_FIELDS = 65 };

typedef struct field {
  unsigned bits;
  uint64_t values; /* the most that it takes under one value of the fields before */
} field;

typedef struct drawing {
  rng random;
  unsigned width, field_count;
  field fields[MOST_FIELDS];
  uint64_t *next; /* where the next key goes */
} drawing;

/* Writes `count` keys that start as `prefix` does, above its low `rest` bits. `drawn` has room for
 * the values of this field and of each later one. */
static fid_status fill(drawing *work, const field *own, fid_wide_key prefix, unsigned rest,
                       uint64_t count, uint64_t *drawn, fid_error *error) {
  if (rest == 0) {
    const unsigned limbs = fid_wide_limb_count(work->width);
    memcpy(work->next, prefix.limbs, limbs * sizeof *prefix.limbs);
    work->next += limbs;
    return FID_OK;
  }
  const unsigned leading = (unsigned)fid_min(own->bits, 64), later = rest - own->bits;
  const uint64_t values = fid_min(own->values, count);
  FID_TRY(sample_subset(&work->random, drawn, values, 0, fid_low_mask(leading), error));
  for (uint64_t i = 0; i < values; i++) {
    fid_wide_key key = prefix;
    wide_scramble(&work->random, key.limbs, rest - leading);
    key = fid_wide_pad(&key, later, false, FID_WIDE_MAX);
    fid_wide_put(key.limbs, rest - leading, drawn[i]);
    FID_TRY(fill(work, own + 1, key, later, count / values + (i < count % values), drawn + values,
                 error));
  }
  return FID_OK;
}

/* The fields' bits add up to w, and their values multiply to at least n. */
static fid_status draw_keys(drawing *work, const generator_request *request, dataset *data,
                            fid_error *error) {
  if (request->max_value != 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "a wide set's universe is 2^w; leave the universe out, and give w as in "
                    "uniform:w=128");
  uint64_t room = 0;
  for (const field *own = work->fields; own < work->fields + work->field_count; own++) {
    if (request->n > 0 && fid_ceil_log2(own->values) > own->bits)
      return FID_FAIL(error, FID_NOT_APPLICABLE,
                      "%" PRIu64 " keys need %" PRIu64 " distinct values in %u of their %u bits",
                      request->n, own->values, own->bits, work->width);
    room += fid_min(own->values, request->n);
  }
  const uint64_t limbs = fid_wide_limb_count(work->width);
  FID_TRY(dataset_alloc_values(data, fid_min(request->n, UINT64_MAX / limbs) * limbs,
                               request->memory_limit, &work->next, error));
  FID_TRY(wide_set_describe(data, (wide_detail){.width = work->width}, error));
  if (request->n == 0)
    return FID_OK;
  uint64_t *drawn = calloc(room + 1, sizeof *drawn);
  if (drawn == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to draw %" PRIu64 " keys", request->n);
  const fid_status status =
      fill(work, work->fields, (fid_wide_key){{0}}, work->width, request->n, drawn, error);
  free(drawn);
  return status;
}

enum { WIDTH, GROUP, SHARED, FANOUT = 1 };

#define WIDTH_PARAM                                                                                \
  { "w", FID_CHOICE, "256", 0, 0, WIDE_WIDTHS, "bits in a key" }

static drawing begin(const generator_request *request, const char *purpose) {
  return (drawing){.random = rng_seeded(request->seed, purpose),
                   .width = (unsigned)FID_WIDE_MIN << request->params[WIDTH].integer};
}

static fid_status generate_uniform(const generator_request *request, dataset *data,
                                   fid_error *error) {
  drawing work = begin(request, "wide uniform");
  work.fields[work.field_count++] = (field){work.width, request->n};
  return draw_keys(&work, request, data, error);
}

static const fid_param uniform_params[] = {WIDTH_PARAM, {0}};

FID_GENERATOR(wide_uniform) = {"uniform", "wide-set",
                               "uniform w-bit keys, as digests and UUIDs are", uniform_params,
                               generate_uniform};

static fid_status generate_prefixed(const generator_request *request, dataset *data,
                                    fid_error *error) {
  drawing work = begin(request, "wide prefixed");
  const uint64_t group = fid_max(fid_min(request->params[GROUP].integer, request->n), 1);
  const uint64_t usual_rest = fid_max(work.width / 4, fid_ceil_log2(group) + 1);
  const fid_value *given = &request->params[SHARED];
  const uint64_t shared =
      given->automatic ? work.width - fid_min(usual_rest, work.width - 1) : given->integer;
  if (shared >= work.width)
    return FID_FAIL(error, FID_BAD_INPUT, "shared must be below w = %u", work.width);
  work.fields[work.field_count++] = (field){(unsigned)shared, fid_ceil_div(request->n, group)};
  work.fields[work.field_count++] = (field){work.width - (unsigned)shared, group};
  return draw_keys(&work, request, data, error);
}

static const fid_param prefixed_params[] = {
    WIDTH_PARAM,
    {"group", FID_INTEGER, "1000", 1, 0x1p64, NULL, "the most keys that share one prefix"},
    {"shared", FID_INTEGER, "auto", 1, FID_WIDE_MAX - 1, NULL,
     "bits in a prefix; 3w/4 unless given, or fewer if a group needs the room"},
    {0},
};

FID_GENERATOR(wide_prefixed) = {"prefixed", "wide-set",
                                "groups of keys that share a long prefix, as paths and URLs do",
                                prefixed_params, generate_prefixed};

/* Each field gets the bits that its values need, and an even share of the others. */
static fid_status generate_nested(const generator_request *request, dataset *data,
                                  fid_error *error) {
  drawing work = begin(request, "wide nested");
  const uint64_t fanout = fid_max(request->params[FANOUT].integer, 2);
  uint64_t needed = 0, count = fid_max(request->n, 1);
  do {
    const uint64_t values = fid_min(count, fanout);
    work.fields[work.field_count++] = (field){fid_ceil_log2(values), values};
    needed += fid_ceil_log2(values);
    count = fid_ceil_div(count, values);
  } while (count > 1);
  if (needed > work.width)
    return FID_FAIL(error, FID_NOT_APPLICABLE,
                    "%" PRIu64 " keys at this fanout need %" PRIu64 " bits, and w is %u",
                    request->n, needed, work.width);
  for (unsigned i = 0, spare = work.width - (unsigned)needed; i < work.field_count; i++)
    work.fields[i].bits += (spare + i) / work.field_count;
  return draw_keys(&work, request, data, error);
}

static const fid_param nested_params[] = {
    WIDTH_PARAM,
    {"fanout", FID_INTEGER, "16", 2, 0x1p32, NULL, "clusters inside each cluster"},
    {0},
};

FID_GENERATOR(wide_nested) = {"nested", "wide-set",
                              "clusters within clusters, so that every part of a key decides",
                              nested_params, generate_nested};
