/* The plain answers for a wide set, and which queries it is timed and checked on. */
#include "problems/wide_set/wide_set.h"

/* Boundary queries surround SAMPLES keys, which is every key of a small input. */
enum { SAMPLES = 40 };

/* Negative, zero or positive as key i is below, at or above x. It shares no code with the
 * structures' comparisons. */
static int compare(const fid_input *input, uint64_t i, const uint64_t *x) {
  const uint64_t limbs = input->value_count / input->n;
  for (uint64_t limb = FID_WIDE_LIMBS; limb-- > 0;) {
    const uint64_t own = limb < limbs ? input->values[i * limbs + limb] : 0;
    if (own != x[limb])
      return own < x[limb] ? -1 : 1;
  }
  return 0;
}

fid_answer wide_rank(const oracle *truth, const uint64_t *args) {
  uint64_t low = 0, high = truth->input->n;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (compare(truth->input, middle, args) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return fid_some(low);
}

fid_answer wide_member(const oracle *truth, const uint64_t *args) {
  const uint64_t rank = wide_rank(truth, args).value;
  return fid_some(rank < truth->input->n && compare(truth->input, rank, args) == 0);
}

void wide_scramble(rng *random, uint64_t *limbs, unsigned bits) {
  for (unsigned i = 0; 64 * i < bits; i++)
    limbs[i] ^= fid_low_bits(rng_next(random), (unsigned)fid_min(bits - 64 * i, 64));
}

/* The low bits in which key i differs from the nearer of its neighbours. */
static unsigned reach_of(const fid_wide_keys *keys, uint64_t i) {
  uint64_t reach = keys->width;
  for (uint64_t j = i > 0 ? i - 1 : 1; j <= i + 1 && j < keys->count; j += 2)
    reach =
        fid_min(reach, fid_wide_parting(fid_wide_at(keys, i), fid_wide_at(keys, j), keys->width));
  return (unsigned)reach;
}

/* Nearly all of a long word's values are far from every key, unless the keys are uniform, and such
 * a query ends near the top of any index. So the usual query shares with a random key as many bits
 * as that key's nearest neighbour does. */
static bool draw(const oracle *truth, rng *random, bool exact, uint64_t *args) {
  const fid_wide_keys keys = fid_wide_keys_of(truth->input);
  fid_wide_key x = {{0}};
  if (truth->aim == AIM_UNIFORM || keys.count == 0) {
    wide_scramble(random, x.limbs, keys.width);
  } else {
    const uint64_t i = rng_below(random, keys.count);
    x = fid_wide_load(fid_wide_at(&keys, i), keys.width);
    if (!exact && truth->aim != AIM_KEYS)
      wide_scramble(random, x.limbs, reach_of(&keys, i));
  }
  memcpy(args, x.limbs, sizeof x.limbs);
  return keys.count > 0 || truth->aim != AIM_KEYS;
}

bool wide_draw_rank(const oracle *truth, rng *random, uint64_t *args) {
  return draw(truth, random, false, args);
}

bool wide_draw_member(const oracle *truth, rng *random, uint64_t *args) {
  return draw(truth, random, rng_next(random) & 1, args);
}

/* x - 1, x and x + 1, modulo 2^256. */
static void add_around(query_list *out, fid_wide_key x) {
  for (unsigned i = 0; i < FID_WIDE_LIMBS && x.limbs[i]-- == 0;)
    i++;
  for (unsigned step = 0; step < 3; step++) {
    query_list_add(out, x.limbs);
    fid_wide_increment(&x, FID_WIDE_MAX);
  }
}

static void add_flipped(query_list *out, fid_wide_key x, unsigned bit) {
  x.limbs[bit / 64] ^= UINT64_C(1) << bit % 64;
  query_list_add(out, x.limbs);
}

/* Each sampled key is also asked with one bit changed: at the top, where it parts from a neighbour,
 * on either side of that, and above w. */
void wide_edges(const oracle *truth, query_list *out) {
  const fid_wide_keys keys = fid_wide_keys_of(truth->input);
  const unsigned w = keys.width;
  const fid_wide_key zero = {{0}};
  add_around(out, zero);
  add_around(out, fid_wide_pad(&zero, w, true, w));
  const uint64_t samples = fid_min(keys.count, SAMPLES);
  for (uint64_t sample = 0; sample < samples; sample++) {
    const uint64_t i = sample == 0 ? 0 : sample * (keys.count - 1) / (samples - 1);
    const fid_wide_key key = fid_wide_load(fid_wide_at(&keys, i), w);
    const unsigned reach = reach_of(&keys, i);
    add_around(out, key);
    add_flipped(out, key, w - 1);
    add_flipped(out, key, (unsigned)(sample * 37 % FID_WIDE_MAX));
    for (unsigned bit = reach > 1 ? reach - 2 : 0; bit <= reach && bit < FID_WIDE_MAX; bit++)
      add_flipped(out, key, bit);
  }
}
