/* `uniform-bits`: every n-subset of [0, U) is equally likely, as in `uniform`, but the set is drawn
 * 64 bits at a time.
 *
 * Each bit is tossed independently, with a chance of about n / U. Ones or zeros chosen uniformly
 * are then flipped, about sqrt(n) of them, until there are n ones. Neither step tells one position
 * from another, so the result is exactly uniform whatever the chance was. */
#include "datasets/generators/sample.h"
#include "structures/components/bits/packed.h"

/* Ones that are rarer than this are hard to find again, so they are all placed one by one. */
enum { RAREST_TOSSED = 1024 };

/* Each bit is one with probability chance / 2^64. It stands for a random fraction, which reveals a
 * binary digit a round and is settled once that differs from the digit of the chance. */
static uint64_t toss_word(rng *random, uint64_t chance) {
  uint64_t ones = 0;
  for (uint64_t open = UINT64_MAX; open != 0 && chance != 0; chance <<= 1) {
    const uint64_t settled = open & rng_next(random);
    ones |= settled & -(chance >> 63);
    open ^= settled;
  }
  return ones;
}

/* Returns the number of ones. */
static uint64_t toss_words(rng *random, uint64_t *words, uint64_t length, uint64_t n) {
  const bool inverted = n > length - n;
  const uint64_t fewer = inverted ? length - n : n;
  const uint64_t chance =
      fewer < length / RAREST_TOSSED ? 0 : (uint64_t)(((fid_u128)fewer << 64) / length);
  rng local = *random; /* stays in a register: the stores below cannot alias it */
  uint64_t ones = 0;
  for (uint64_t first = 0; first < length; first += 64) {
    const uint64_t word = toss_word(&local, chance) ^ -(uint64_t)inverted;
    words[first / 64] = fid_low_bits(word, (unsigned)fid_min(length - first, 64));
    ones += fid_popcount(words[first / 64]);
  }
  *random = local;
  return ones;
}

static void draw_words(rng *random, uint64_t *words, uint64_t length, uint64_t n) {
  for (uint64_t ones = toss_words(random, words, length, n); ones != n;) {
    const uint64_t position = rng_below(random, length);
    const bool too_many = ones > n;
    if (fid_bit_get(words, position) == too_many) {
      words[position / 64] ^= UINT64_C(1) << position % 64;
      ones = too_many ? ones - 1 : ones + 1;
    }
  }
}

/* A set so sparse that its keys are smaller than its words is drawn as keys. */
static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  rng random = rng_seeded(request->seed, "uniform-bits");
  uint64_t *block;
  if (!set_is_smaller_as_words(request->n, request->max_value)) {
    FID_TRY(sample_begin_set(request, data, &block, error));
    return sample_subset(&random, block, request->n, 0, request->max_value, error);
  }
  FID_TRY(sample_begin_words(request, data, &block, error));
  draw_words(&random, block, request->max_value + 1, request->n);
  return FID_OK;
}

FID_GENERATOR(uniform_bits) = {
    "uniform-bits", "set", "every n-subset equally likely, drawn a word at a time", NULL, generate};
