#include "structures/components/hashing/dictionary.h"

#include <inttypes.h>

/* With random hashes a bucket passes LARGEST_BUCKET, or runs out of pilots, far less than once in
 * a build. Either makes the build start again with the next seed. */
enum { KEYS_PER_BUCKET = 3, KEYS_PER_SPARE_SLOT = 8, LARGEST_BUCKET = 32, SEEDS = 64 };

typedef struct hashed_key {
  uint64_t hash;
  uint64_t position; /* in the caller's arrays */
} hashed_key;

/* The keys grouped by bucket, and the slots given out so far. */
typedef struct placement {
  fid_dictionary *dictionary;
  uint16_t *pilots;
  hashed_key *keys;
  uint32_t *starts; /* of each bucket in `keys` */
  uint64_t *taken;  /* one bit a slot */
} placement;

static uint32_t bucket_size(const placement *work, uint64_t bucket) {
  return work->starts[bucket + 1] - work->starts[bucket];
}

/* A counting sort. Returns the size of the largest bucket. */
static uint32_t group_by_bucket(const placement *work, const uint64_t *keys, uint64_t count) {
  const fid_dictionary *dictionary = work->dictionary;
  memset(work->starts, 0, (dictionary->bucket_count + 1) * sizeof *work->starts);
  for (uint64_t i = 0; i < count; i++)
    work->starts[fid_dictionary_bucket(dictionary, fid_dictionary_hash(dictionary, keys[i]))]++;
  uint32_t largest = 0, total = 0;
  for (uint64_t bucket = 0; bucket <= dictionary->bucket_count; bucket++) {
    largest = (uint32_t)fid_max(largest, work->starts[bucket]);
    work->starts[bucket] = total += work->starts[bucket];
  }
  for (uint64_t i = 0; i < count; i++) {
    const uint64_t hash = fid_dictionary_hash(dictionary, keys[i]);
    work->keys[--work->starts[fid_dictionary_bucket(dictionary, hash)]] = (hashed_key){hash, i};
  }
  return largest;
}

/* Equal keys have equal hashes, and so meet in one bucket. NULL if all differ. */
static const hashed_key *find_repeat(const placement *work) {
  for (uint64_t bucket = 0; bucket < work->dictionary->bucket_count; bucket++) {
    const hashed_key *keys = work->keys + work->starts[bucket];
    for (uint64_t i = 1; i < fid_min(bucket_size(work, bucket), LARGEST_BUCKET); i++)
      for (uint64_t j = 0; j < i; j++)
        if (keys[i].hash == keys[j].hash)
          return &keys[i];
  }
  return NULL;
}

static void flip(uint64_t *words, uint64_t position) {
  words[position / 64] ^= UINT64_C(1) << position % 64;
}

/* Takes a slot for each of the keys, or for none. */
static bool try_pilot(const placement *work, const hashed_key *keys, uint32_t count,
                      uint64_t pilot) {
  uint64_t clashes = 0;
  for (uint32_t i = 0; i < count; i++)
    clashes += fid_bit_get(work->taken, fid_dictionary_slot(work->dictionary, keys[i].hash, pilot));
  if (clashes > 0)
    return false;
  for (uint32_t i = 0; i < count; i++) {
    const uint64_t slot = fid_dictionary_slot(work->dictionary, keys[i].hash, pilot);
    if (fid_bit_get(work->taken, slot)) {
      while (i-- > 0)
        flip(work->taken, fid_dictionary_slot(work->dictionary, keys[i].hash, pilot));
      return false;
    }
    flip(work->taken, slot);
  }
  return true;
}

static bool place_bucket(const placement *work, uint64_t bucket) {
  for (uint64_t pilot = 0; pilot <= UINT16_MAX; pilot++)
    if (try_pilot(work, work->keys + work->starts[bucket], bucket_size(work, bucket), pilot)) {
      work->pilots[bucket] = (uint16_t)pilot;
      return true;
    }
  return false;
}

/* Large buckets go first, while most slots are free. */
static bool place_buckets(const placement *work, uint32_t largest) {
  memset(work->taken, 0, fid_ceil_div(work->dictionary->slot_count, 64) * sizeof *work->taken);
  for (uint32_t size = largest; size > 0; size--)
    for (uint64_t bucket = 0; bucket < work->dictionary->bucket_count; bucket++)
      if (bucket_size(work, bucket) == size && !place_bucket(work, bucket))
        return false;
  return true;
}

static fid_status find_pilots(const placement *work, const uint64_t *keys, uint64_t count,
                              fid_error *error) {
  for (uint32_t seed = 1; seed <= SEEDS; seed++) {
    work->dictionary->seed = seed;
    const uint32_t largest = group_by_bucket(work, keys, count);
    const hashed_key *repeat = find_repeat(work);
    if (repeat != NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "the dictionary key %" PRIu64 " is repeated",
                      keys[repeat->position]);
    if (largest <= LARGEST_BUCKET && place_buckets(work, largest))
      return FID_OK;
  }
  return FID_FAIL(error, FID_FAILED, "none of %d hash functions separates %" PRIu64 " keys", SEEDS,
                  count);
}

static void put_entry(const fid_dictionary *dictionary, uint64_t *slots, uint64_t slot,
                      const uint64_t *keys, const uint64_t *values, uint64_t position) {
  const uint64_t at = slot * (dictionary->key_width + dictionary->value_width);
  fid_bits_put(slots, at, fid_low_bits(keys[position], dictionary->key_width));
  fid_bits_put(slots, at + dictionary->key_width, values != NULL ? values[position] : position);
}

static void fill_slots(const placement *work, uint64_t *slots, const uint64_t *keys,
                       const uint64_t *values, uint64_t count) {
  const fid_dictionary *dictionary = work->dictionary;
  for (uint64_t i = 0; i < count; i++) {
    const hashed_key key = work->keys[i];
    const uint64_t pilot = work->pilots[fid_dictionary_bucket(dictionary, key.hash)];
    put_entry(dictionary, slots, fid_dictionary_slot(dictionary, key.hash, pilot), keys, values,
              key.position);
  }
  for (uint64_t slot = 0; slot < dictionary->slot_count; slot++)
    if (!fid_bit_get(work->taken, slot))
      put_entry(dictionary, slots, slot, keys, values, 0);
}

static uint8_t widest(const uint64_t *values, uint64_t count) {
  uint64_t all = 0;
  for (uint64_t i = 0; i < count; i++)
    all |= values[i];
  return (uint8_t)fid_bit_width(all);
}

static fid_status build(fid_dictionary *dictionary, fid_builder *builder, const uint64_t *keys,
                        uint8_t key_width, const uint64_t *values, uint64_t count,
                        const char *part) {
  *dictionary = (fid_dictionary){0};
  if (count == 0)
    return FID_OK;
  if (count > FID_DICTIONARY_MAX_COUNT)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "a dictionary holds at most 2^31 keys, not %" PRIu64, count);
  const uint64_t buckets = fid_ceil_div(count, KEYS_PER_BUCKET);
  const uint64_t slot_count = count + fid_ceil_div(count, KEYS_PER_SPARE_SLOT);
  *dictionary = (fid_dictionary){.bucket_count = (uint32_t)buckets,
                                 .slot_count = (uint32_t)slot_count,
                                 .key_width = key_width,
                                 .value_width = values != NULL ? widest(values, count)
                                                               : (uint8_t)fid_bit_width(count - 1)};

  placement work = {.dictionary = dictionary,
                    .pilots = fid_alloc(builder, buckets, sizeof *work.pilots, FID_INDEX, part),
                    .keys = fid_alloc(builder, count, sizeof *work.keys, FID_SCRATCH, part),
                    .starts =
                        fid_alloc(builder, buckets + 1, sizeof *work.starts, FID_SCRATCH, part),
                    .taken = fid_alloc_bits(builder, slot_count, FID_SCRATCH, part)};
  uint64_t *slots = fid_alloc_bits(
      builder, slot_count * (dictionary->key_width + dictionary->value_width), FID_INDEX, part);
  if (work.pilots == NULL || work.keys == NULL || work.starts == NULL || work.taken == NULL ||
      slots == NULL)
    return FID_NO_MEMORY;
  FID_TRY(find_pilots(&work, keys, count, builder->error));
  fill_slots(&work, slots, keys, values, count);
  dictionary->pilots = work.pilots;
  dictionary->slots = slots;
  fid_release(builder, work.taken);
  fid_release(builder, work.starts);
  fid_release(builder, work.keys);
  return FID_OK;
}

fid_status fid_dictionary_init(fid_dictionary *dictionary, fid_builder *builder,
                               const uint64_t *keys, const uint64_t *values, uint64_t count,
                               const char *part) {
  return build(dictionary, builder, keys, widest(keys, count), values, count, part);
}

fid_status fid_function_init(fid_dictionary *function, fid_builder *builder, const uint64_t *keys,
                             const uint64_t *values, uint64_t count, const char *part) {
  return build(function, builder, keys, 0, values, count, part);
}
