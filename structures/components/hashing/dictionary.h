/* A static dictionary from integer keys to integer values, with a worst-case constant lookup.
 *
 * Hash and displace: a key's hash names a bucket of about three keys, and the bucket's pilot,
 * found by trial, sends each of them to a slot that no other key has. There is no chain and no
 * second choice, so a lookup is two dependent reads whatever the keys are.
 *
 *   pilots  | 16 bits | 16 bits | ...            one a bucket
 *   slots   | key, value | key, value | ...      packed; one in nine is spare
 *
 * A spare slot repeats a real entry, so no key is reserved to mean "empty".
 *
 * Space 1.125 (key_width + value_width) + 5.4 bits a key, with the widths of the largest key and
 * value. The build takes expected linear time and gives the same result every time. */
#ifndef FID_HASHING_DICTIONARY_H
#define FID_HASHING_DICTIONARY_H

#include "structures/components/bits/packed.h"

#define FID_DICTIONARY_MAX_COUNT (UINT64_C(1) << 31)

/* The most words that a lookup reads: a pilot, and a slot. */
enum { FID_DICTIONARY_MAX_WORDS = 1 + 4 };

typedef struct fid_dictionary {
  const uint16_t *pilots;
  const uint64_t *slots;
  uint32_t bucket_count;
  uint32_t slot_count; /* 0 for an empty dictionary, which allocates nothing */
  uint32_t seed;
  uint8_t key_width, value_width;
} fid_dictionary;

/* The keys may come in any order; a repeated one is FID_BAD_INPUT. With NULL for `values`, each key
 * maps to its position in `keys`. The memory is counted as an index, under `part`. */
fid_status fid_dictionary_init(fid_dictionary *dictionary, fid_builder *builder,
                               const uint64_t *keys, const uint64_t *values, uint64_t count,
                               const char *part);

/* A static function: the same table without its keys, for fid_function_value. It cannot tell which
 * keys it has, and takes 1.125 value_width + 5.4 bits for each. Values have at most 57 bits. */
fid_status fid_function_init(fid_dictionary *function, fid_builder *builder, const uint64_t *keys,
                             const uint64_t *values, uint64_t count, const char *part);

/* A bijection for each seed: distinct keys never share a hash. */
FID_INLINE uint64_t fid_dictionary_hash(const fid_dictionary *dictionary, uint64_t key) {
  return fid_mix(key + dictionary->seed * UINT64_C(0x9e3779b97f4a7c15));
}

FID_INLINE uint64_t fid_dictionary_bucket(const fid_dictionary *dictionary, uint64_t hash) {
  return fid_mul_high(hash, dictionary->bucket_count);
}

FID_INLINE uint64_t fid_dictionary_slot(const fid_dictionary *dictionary, uint64_t hash,
                                        uint64_t pilot) {
  const uint64_t displaced = hash ^ pilot * UINT64_C(0xd6e8feb86659fd93);
  return fid_mul_high(displaced * UINT64_C(0xa0761d6478bd642f), dictionary->slot_count);
}

/* The one slot that `key` can be in. The table is not empty. */
FID_INLINE uint64_t fid_dictionary_locate(const fid_dictionary *dictionary, uint64_t key) {
  const uint64_t hash = fid_dictionary_hash(dictionary, key);
  return fid_dictionary_slot(dictionary, hash,
                             dictionary->pilots[fid_dictionary_bucket(dictionary, hash)]);
}

/* The value of `key`, or that of some other key if it is absent. The function is not empty. */
FID_INLINE uint64_t fid_function_value(const fid_dictionary *function, uint64_t key) {
  return fid_bits_get_short(function->slots,
                            fid_dictionary_locate(function, key) * function->value_width,
                            function->value_width);
}

/* Whether `key` is present. If it is not, *value is unspecified. */
FID_INLINE bool fid_dictionary_find(const fid_dictionary *dictionary, uint64_t key,
                                    uint64_t *value) {
  *value = 0;
  if (FID_UNLIKELY(dictionary->slot_count == 0))
    return false;
  const unsigned key_width = dictionary->key_width, value_width = dictionary->value_width;
  const uint64_t at = fid_dictionary_locate(dictionary, key) * (key_width + value_width);
  if (key_width + value_width <= FID_SHORT_FIELD) {
    const uint64_t entry = fid_bits_peek(dictionary->slots, at);
    *value = fid_low_bits(entry >> key_width, value_width);
    return fid_low_bits(entry, key_width) == key;
  }
  *value = fid_bits_get(dictionary->slots, at + key_width, value_width);
  return fid_bits_get(dictionary->slots, at, key_width) == key;
}

#endif
