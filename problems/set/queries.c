/* Which queries a set is timed and checked on. */
#include <stdlib.h>

#include "problems/set/set.h"
#include "structures/components/bits/word.h"

/* Up to EVERY_VALUE, boundary queries are all queries; beyond it they surround SAMPLES keys. */
enum { EVERY_VALUE = 256, EVERY_PAIR = 12, SAMPLES = 48 };

static bool goes_near_a_key(const oracle *truth, rng *random) {
  return truth->aim == AIM_MIXED && ((const set_state *)truth->state)->skewed &&
         (rng_next(random) & 1);
}

/* No further from a random key than that key's nearest neighbour is. */
static uint64_t near_a_key(const oracle *truth, rng *random) {
  const fid_input *input = truth->input;
  const uint64_t i = rng_below(random, input->n), key = set_key(truth, i);
  uint64_t reach = input->n > 1 ? UINT64_MAX : 1;
  if (i > 0)
    reach = key - set_key(truth, i - 1);
  if (i + 1 < input->n)
    reach = fid_min(reach, set_key(truth, i + 1) - key);
  return rng_between(random, key - fid_min(reach, key),
                     key + fid_min(reach, input->max_value - key));
}

bool set_draw_position(const oracle *truth, rng *random, uint64_t *args) {
  if (truth->aim == AIM_KEYS) {
    if (!draw_below_n(truth, random, args))
      return false;
    args[0] = set_key(truth, args[0]);
    return true;
  }
  args[0] = goes_near_a_key(truth, random) ? near_a_key(truth, random)
                                           : rng_between(random, 0, truth->input->max_value);
  return true;
}

/* select0 is a predecessor search too, so on skewed keys half of its answers lie near one. */
bool set_draw_rank0(const oracle *truth, rng *random, uint64_t *args) {
  const fid_input *input = truth->input;
  if (input->n > input->max_value)
    return false;
  const uint64_t last = input->max_value - input->n;
  if (goes_near_a_key(truth, random)) {
    const uint64_t position = near_a_key(truth, random);
    args[0] = fid_min(set_rank0(truth, &position).value, last);
  } else {
    args[0] = rng_between(random, 0, last);
  }
  return true;
}

bool set_draw_range(const oracle *truth, rng *random, uint64_t *args) {
  uint64_t ends[2];
  if (!set_draw_position(truth, random, &ends[0]) || !set_draw_position(truth, random, &ends[1]))
    return false;
  args[0] = fid_min(ends[0], ends[1]);
  args[1] = fid_max(ends[0], ends[1]);
  return true;
}

/* A prefix of a random key, or for uniform draws of any position, of any length that is not implied
 * by U. */
bool set_draw_prefix(const oracle *truth, rng *random, uint64_t *args) {
  const fid_input *input = truth->input;
  if (input->n == 0)
    return false;
  args[1] = rng_between(random, 64 - fid_bit_width(input->max_value), 64);
  const uint64_t whole = truth->aim == AIM_UNIFORM ? rng_between(random, 0, input->max_value)
                                                   : set_key(truth, rng_below(random, input->n));
  args[0] = whole & ~fid_low_mask(64 - (unsigned)args[1]);
  return true;
}

/* Wrapping at either end of the word is intended: it gives the extreme arguments. */
static void add_around(query_list *out, uint64_t value) {
  for (uint64_t near = value - 1; near != value + 2; near++)
    query_list_add(out, &near);
}

/* Around 0, 2^64 - 1, `last` and each power of two up to it; or every value, if they are few. */
static bool add_span(query_list *out, uint64_t last) {
  add_around(out, UINT64_MAX);
  if (last < EVERY_VALUE) {
    for (uint64_t value = 1; value <= last + 2; value++)
      query_list_add(out, &value);
    return true;
  }
  add_around(out, last);
  add_around(out, last + 1);
  for (unsigned bit = 1; bit < fid_bit_width(last); bit++)
    add_around(out, UINT64_C(1) << bit);
  return false;
}

static uint64_t sample_count(const fid_input *input) {
  return fid_min(input->n, SAMPLES);
}

/* Evenly spaced ranks, the first and the last among them. */
static uint64_t sampled_rank(const fid_input *input, uint64_t sample) {
  return sample == 0 ? 0
                     : (uint64_t)((fid_u128)sample * (input->n - 1) / (sample_count(input) - 1));
}

void set_position_edges(const oracle *truth, query_list *out) {
  const fid_input *input = truth->input;
  if (!add_span(out, input->max_value))
    for (uint64_t sample = 0; sample < sample_count(input); sample++)
      add_around(out, set_key(truth, sampled_rank(input, sample)));
}

void set_rank_edges(const oracle *truth, query_list *out) {
  if (!add_span(out, truth->input->n))
    for (uint64_t sample = 0; sample < sample_count(truth->input); sample++)
      add_around(out, sampled_rank(truth->input, sample));
}

void set_rank0_edges(const oracle *truth, query_list *out) {
  const fid_input *input = truth->input;
  if (!add_span(out, input->n > input->max_value ? 0 : input->max_value - input->n))
    for (uint64_t sample = 0; sample < sample_count(input); sample++)
      add_around(out, set_key(truth, sampled_rank(input, sample)) - sampled_rank(input, sample));
}

void set_range_edges(const oracle *truth, query_list *out) {
  query_list ends = {.arity = 1};
  set_position_edges(truth, &ends);
  const bool every_pair = truth->input->max_value < EVERY_PAIR;
  for (size_t i = 0; i < ends.count; i++)
    for (size_t k = 0; k < (every_pair ? ends.count : 3); k++) {
      const size_t j = every_pair ? k : (i + k * k * i / 3 + k) % ends.count;
      query_list_add(out, (const uint64_t[]){ends.args[i], ends.args[j]});
    }
  query_list_add(out, (const uint64_t[]){0, UINT64_MAX});
  out->failed |= ends.failed;
  free(ends.args);
}

/* The bits after the prefix are left in place, since a structure must ignore them. */
void set_prefix_edges(const oracle *truth, query_list *out) {
  const fid_input *input = truth->input;
  for (uint64_t sample = 0; sample < sample_count(input); sample++) {
    const uint64_t key = set_key(truth, sampled_rank(input, sample));
    query_list_add(out, (const uint64_t[]){key, 0});
    for (uint64_t length = 64 - fid_bit_width(input->max_value); length <= 64; length++)
      query_list_add(out, (const uint64_t[]){key, length});
  }
}
