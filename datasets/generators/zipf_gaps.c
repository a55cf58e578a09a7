/* `zipf-gaps`: the distance g from a key to the next has probability proportional to g^-s.
 *
 * Distances below 32 have their own weights; larger ones share one in 16 classes an octave. The law
 * is cut off at the largest class that lets the remaining keys fit in the remaining room, and the
 * distances are then shuffled, so that no part of the set differs from another. Weights are
 * computed in fixed point, since pow() rounds differently from one C library to the next. */
#include "datasets/generators/sample.h"

enum {
  CLASS_BITS = 4,
  MAX_CLASSES = 64 << CLASS_BITS,
  LOG_POINT = 24,    /* fraction bits of logarithms and of s */
  WEIGHT_POINT = 56, /* the weight of distance 1 is 2^56 */
  MEAN_POINT = 16
};

/* A gap is a distance less one: the non-keys between two keys. */
typedef struct gap_class {
  uint64_t least, most;
  uint64_t weight_so_far; /* of this class and all below it */
  fid_u128 mean_so_far;   /* the mean gap if the law is cut off after this class */
} gap_class;

typedef struct gap_law {
  gap_class classes[MAX_CLASSES];
  size_t count;
} gap_law;

/* Squaring the mantissa doubles its logarithm, which brings up the next binary digit. */
static uint64_t fixed_log2(uint64_t value) {
  uint64_t logarithm = fid_floor_log2(value), mantissa = value << (63 - logarithm);
  for (unsigned digit = 0; digit < LOG_POINT; digit++) {
    const uint64_t square = fid_mul_high(mantissa, mantissa), carry = square >> 63;
    logarithm = 2 * logarithm + carry;
    mantissa = square << (1 - carry);
  }
  return logarithm;
}

/* 2^(WEIGHT_POINT - exponent), by the series for e^-x in Horner's form. */
static uint64_t fixed_weight(uint64_t exponent) {
  const uint64_t ln2 = UINT64_C(0xb17217f7d1cf79ac), one = UINT64_C(1) << WEIGHT_POINT;
  const uint64_t x = fid_mul_high(exponent << (64 - LOG_POINT), ln2);
  uint64_t sum = one;
  for (unsigned term = 10; term > 0; term--)
    sum = one - fid_mul_high(sum, x) / term;
  return sum >> fid_min(exponent >> LOG_POINT, 63);
}

static void tabulate(gap_law *law, uint64_t fixed_s, uint64_t largest_gap) {
  uint64_t total = 0;
  fid_u128 moment = 0;
  law->count = 0;
  for (uint64_t distance = 1; distance != 0 && distance - 1 <= largest_gap;) {
    const uint64_t width_log = fid_max(fid_floor_log2(distance), CLASS_BITS) - CLASS_BITS;
    const uint64_t width = UINT64_C(1) << width_log, middle = distance + width / 2;
    const uint64_t weight =
        fixed_weight((fixed_s * fixed_log2(middle) >> LOG_POINT) - (width_log << LOG_POINT));
    total += weight;
    moment += (fid_u128)weight * (middle - 1);
    law->classes[law->count++] =
        (gap_class){distance - 1, distance + width - 2, total, moment / (total >> MEAN_POINT)};
    distance += width;
  }
}

static bool fits(const gap_class *cutoff, uint64_t gaps, uint64_t room) {
  return cutoff->most <= room && cutoff->mean_so_far * gaps <= (fid_u128)room << MEAN_POINT;
}

static uint64_t draw_gap(rng *random, const gap_law *law, size_t cutoff) {
  const uint64_t ticket = rng_below(random, law->classes[cutoff].weight_so_far);
  const gap_class *found = law->classes;
  for (size_t span = cutoff + 1; span > 1; span -= span / 2)
    found += (found[span / 2 - 1].weight_so_far <= ticket) * (span / 2);
  return rng_between(random, found->least, found->most);
}

/* Returns the room that the gaps leave unused. */
static uint64_t draw_gaps(rng *random, const gap_law *law, uint64_t *gaps, uint64_t count,
                          uint64_t room) {
  size_t cutoff = 0;
  for (uint64_t i = 0; i < count; i++) {
    while (cutoff + 1 < law->count && fits(&law->classes[cutoff + 1], count - i, room))
      cutoff++;
    while (!fits(&law->classes[cutoff], count - i, room))
      cutoff--;
    gaps[i] = draw_gap(random, law, cutoff);
    room -= gaps[i];
  }
  return room;
}

static void shuffle(rng *random, uint64_t *values, uint64_t count) {
  for (uint64_t i = 1; i < count; i++) {
    const uint64_t other = rng_below(random, i + 1), value = values[i];
    values[i] = values[other];
    values[other] = value;
  }
}

static const fid_param params[] = {
    {"s", FID_REAL, "1.25", 1, 4, NULL, "the exponent; larger gives shorter gaps"},
    {0},
};

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  const uint64_t n = request->n;
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  if (n == 0)
    return FID_OK;
  rng random = rng_seeded(request->seed, "zipf-gaps");
  const uint64_t non_keys = request->max_value - (n - 1);
  gap_law law;
  tabulate(&law, (uint64_t)(request->params[0].real * (1 << LOG_POINT)), non_keys);
  keys[0] = rng_between(&random, 0, draw_gaps(&random, &law, keys + 1, n - 1, non_keys));
  shuffle(&random, keys + 1, n - 1);
  for (uint64_t i = 1; i < n; i++)
    keys[i] += keys[i - 1] + 1;
  return FID_OK;
}

FID_GENERATOR(zipf_gaps) = {"zipf-gaps", "set", "gaps that follow a power law", params, generate};
