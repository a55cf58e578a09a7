/* For each w, every set over a few corner values, and tries of the extreme shapes. */
#include "problems/wide_set/wide_set.h"

enum { CORNERS = 5, MOST_KEYS = 2 * FID_WIDE_MAX + 2 };

typedef struct small_set {
  uint64_t values[MOST_KEYS * FID_WIDE_LIMBS];
  uint64_t n;
  unsigned width;
  input_visitor *visit;
  void *context;
} small_set;

static void add(small_set *set, fid_wide_key key) {
  const unsigned limbs = fid_wide_limb_count(set->width);
  memcpy(set->values + set->n++ * limbs, key.limbs, limbs * sizeof *key.limbs);
}

/* Leaves the set empty. */
static fid_status show(small_set *set, const char *what, unsigned which, fid_error *error) {
  const wide_detail detail = {.width = set->width};
  const fid_input input = {.n = set->n,
                           .max_value = fid_low_mask(fid_wide_limb_bits(set->width)),
                           .values = set->values,
                           .value_count = set->n * fid_wide_limb_count(set->width),
                           .detail = &detail};
  char name[96];
  snprintf(name, sizeof name, "%s %u, w = %u", what, which, set->width);
  set->n = 0;
  return set->visit(&input, name, set->context, error);
}

/* The number whose bits from `low` to `high` - 1 are ones. */
static fid_wide_key ones(unsigned high, unsigned low) {
  const fid_wide_key zero = {{0}}, below_high = fid_wide_pad(&zero, high, true, FID_WIDE_MAX);
  return fid_wide_pad(&below_high, low, false, FID_WIDE_MAX);
}

static fid_status show_corners(small_set *set, fid_error *error) {
  const unsigned w = set->width;
  const fid_wide_key corners[CORNERS] = {ones(0, 0), ones(1, 0), ones(w - 1, 0), ones(w, w - 1),
                                         ones(w, 0)};
  for (unsigned chosen = 0; chosen < 1U << CORNERS; chosen++) {
    for (unsigned i = 0; i < CORNERS; i++)
      if (chosen >> i & 1)
        add(set, corners[i]);
    FID_TRY(show(set, "corner set", chosen, error));
  }
  return FID_OK;
}

/* A trie of depth w that leans left, and then one that leans right. */
static fid_status show_chains(small_set *set, fid_error *error) {
  for (unsigned bit = 0; bit < set->width; bit++)
    add(set, ones(bit + 1, bit));
  FID_TRY(show(set, "chain", 0, error));
  for (unsigned bit = set->width + 1; bit-- > 0;)
    add(set, ones(set->width, bit));
  return show(set, "chain", 1, error);
}

/* Consecutive keys around 2^(w - 1), where all limbs carry, that end at and after a full node. */
static fid_status show_runs(small_set *set, fid_error *error) {
  for (unsigned n = 64; n <= 65; n++) {
    fid_wide_key key = ones(set->width - 1, 4);
    for (unsigned i = 0; i < n; i++, fid_wide_increment(&key, set->width))
      add(set, key);
    FID_TRY(show(set, "run of", n, error));
  }
  return FID_OK;
}

fid_status wide_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  small_set set = {.visit = visit, .context = context};
  for (set.width = FID_WIDE_MIN; set.width <= FID_WIDE_MAX; set.width *= 2) {
    FID_TRY(show_corners(&set, error));
    FID_TRY(show_chains(&set, error));
    FID_TRY(show_runs(&set, error));
  }
  return FID_OK;
}
