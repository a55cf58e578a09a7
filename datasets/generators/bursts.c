/* `bursts`: the timestamps of events that come in bursts, with long pauses between.
 *
 * Each event ends its burst with probability 1 / length. Waits are about log-normal: inside a burst
 * they vary around the burst's own pace, and the pauses vary far more. All are then scaled to fill
 * the universe. They are drawn in integers, since exp() rounds differently between C libraries. */
#include "datasets/generators/sample.h"

enum { PARAM_LENGTH, PARAM_PAUSE };

/* Logarithms to base 2, in these units. */
enum {
  OCTAVE = 1 << 16,
  PACE_RANGE = 2 * OCTAVE,
  WAIT_RANGE = 6 * OCTAVE,
  PAUSE_RANGE = 16 * OCTAVE,
  SAME_MEDIAN = (PAUSE_RANGE - WAIT_RANGE - PACE_RANGE) / 2
};

static const fid_param params[] = {
    [PARAM_LENGTH] = {"length", FID_INTEGER, "20", 1, 0x1p32, NULL, "the mean keys in a burst"},
    [PARAM_PAUSE] = {"pause", FID_INTEGER, "300", 1, 1e9, NULL,
                     "the median pause, over the median wait inside a burst"},
    {0},
};

/* A bell curve on [0, range). */
static uint64_t draw_bell(rng *random, uint64_t range) {
  uint64_t sum = 0;
  for (int term = 0; term < 4; term++)
    sum += rng_below(random, range / 4);
  return sum;
}

/* Proportional to 2^logarithm at whole octaves, and linear between them. */
static uint64_t power_of(uint64_t logarithm) {
  return (OCTAVE + logarithm % OCTAVE) << logarithm / OCTAVE;
}

/* Returns their sum. Each is below 2^62. */
static fid_u128 draw_waits(const generator_request *request, uint64_t *waits) {
  rng random = rng_seeded(request->seed, "bursts");
  fid_u128 total = 0;
  for (uint64_t i = 0, pace = 0; i < request->n; i++) {
    if (i == 0 || rng_below(&random, request->params[PARAM_LENGTH].integer) == 0) {
      waits[i] = power_of(draw_bell(&random, PAUSE_RANGE)) * request->params[PARAM_PAUSE].integer;
      pace = SAME_MEDIAN + rng_below(&random, PACE_RANGE);
    } else {
      waits[i] = power_of(pace + draw_bell(&random, WAIT_RANGE));
    }
    total += waits[i];
  }
  return total;
}

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  const uint64_t non_keys = request->max_value - (request->n - 1);
  const fid_u128 total = draw_waits(request, keys);
  fid_u128 owed = 0;
  for (uint64_t i = 0, skipped = 0; i < request->n; i++) {
    owed += (fid_u128)keys[i] * non_keys;
    skipped += (uint64_t)(owed / total);
    owed %= total;
    keys[i] = i + skipped;
  }
  return FID_OK;
}

FID_GENERATOR(bursts) = {"bursts", "set", "timestamps in bursts, with long pauses between", params,
                         generate};
