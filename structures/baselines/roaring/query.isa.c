/* CRoaring's own algorithms on its own containers, compiled into the loops with our flags.
 *
 * Debian builds the library without POPCNT, so the two scans of a bitset container are repeated
 * here, as are those of a run container, whose reads could not be counted in the library. CRoaring
 * has no pred or succ but through an iterator; these search the containers directly, as the
 * iterator does, without the cost of setting one up. */
#include "structures/baselines/roaring/roaring.h"

#include <roaring/roaring.h>
#include <roaring/roaring_array.h>

/* Last, since from version 0.3 on it undefines a macro that those two need. */
#include <roaring/containers/containers.h>

#include "fidbench/scan.h"
#include "structures/components/bits/word.h"

#define NATIVE __attribute__((flatten)) static inline

/* Later versions renamed the type codes and a bitset's words. */
#ifdef BITSET_CONTAINER_TYPE_CODE
enum { BITSET = BITSET_CONTAINER_TYPE_CODE, ARRAY = ARRAY_CONTAINER_TYPE_CODE };
#define WORDS_OF(container) (((const bitset_container_t *)(container))->array)
#else
enum { BITSET = BITSET_CONTAINER_TYPE, ARRAY = ARRAY_CONTAINER_TYPE };
#define WORDS_OF(container) (((const bitset_container_t *)(container))->words)
#endif

/* ---- Inside a container. Its keys are the low 16 bits; -1 means none. ---- */

/* A run holds `length` + 1 keys. */
static inline uint64_t keys_below_in_runs(const run_container_t *list, uint16_t x) {
  uint64_t count = 0;
  for (const rle16_t *run = list->runs; run < list->runs + list->n_runs; run++) {
    if (x <= run->value + run->length)
      return count + (x > run->value ? (uint64_t)(x - run->value) : 0);
    count += run->length + 1U;
  }
  return count;
}

static inline uint32_t key_of_rank_in_runs(const run_container_t *list, uint32_t i) {
  const rle16_t *run = list->runs;
  for (; run->length < i; run++)
    i -= run->length + 1U;
  return run->value + i;
}

static inline uint64_t keys_below(const void *container, uint8_t type, uint16_t x) {
  if (type == ARRAY)
    return x > 0 ? (uint64_t)array_container_rank(container, x - 1) : 0;
  if (type != BITSET)
    return keys_below_in_runs(container, x);
  const uint64_t *words = WORDS_OF(container);
  uint64_t count = fid_popcount(fid_low_bits(words[x / 64], x % 64));
  for (size_t w = 0; w < x / 64; w++)
    count += fid_popcount(words[w]);
  return count;
}

static inline uint32_t key_of_rank(const void *container, uint8_t type, uint32_t i) {
  if (type == ARRAY)
    return ((const array_container_t *)container)->array[i];
  if (type != BITSET)
    return key_of_rank_in_runs(container, i);
  const uint64_t *words = WORDS_OF(container);
  uint32_t w = 0;
  for (; fid_popcount(words[w]) <= i; w++)
    i -= fid_popcount(words[w]);
  return 64 * w + fid_select_in_word(words[w], i);
}

static inline int32_t key_at_most(const void *container, uint8_t type, uint16_t x) {
  if (type == ARRAY) {
    const array_container_t *array = container;
    const int through = array_container_rank(array, x);
    return through > 0 ? array->array[through - 1] : -1;
  }
  if (type == BITSET) {
    const uint64_t *words = WORDS_OF(container);
    int32_t w = x / 64;
    uint64_t word = fid_low_bits(words[w], x % 64U + 1);
    while (word == 0 && w > 0)
      word = words[--w];
    return word != 0 ? 64 * w + (int32_t)fid_floor_log2(word) : -1;
  }
  const run_container_t *list = container;
  const int32_t found = interleavedBinarySearch(list->runs, list->n_runs, x);
  const int32_t run = found >= 0 ? found : -found - 2;
  return run >= 0 ? (int32_t)fid_min(x, (uint64_t)list->runs[run].value + list->runs[run].length)
                  : -1;
}

static inline int32_t key_at_least(const void *container, uint8_t type, uint16_t x) {
  if (type == ARRAY) {
    const array_container_t *array = container;
    const int index = array_container_index_equalorlarger(array, x);
    return index >= 0 ? array->array[index] : -1;
  }
  if (type == BITSET) {
    const uint64_t *words = WORDS_OF(container);
    int32_t w = x / 64;
    uint64_t word = words[w] & ~fid_low_mask(x % 64);
    while (word == 0 && w + 1 < BITSET_CONTAINER_SIZE_IN_WORDS)
      word = words[++w];
    return word != 0 ? 64 * w + (int32_t)fid_lowest_one(word) : -1;
  }
  const run_container_t *list = container;
  const int run = run_container_index_equalorlarger(list, x);
  return run >= 0 ? (int32_t)fid_max(x, list->runs[run].value) : -1;
}

static inline uint32_t last_key(const void *container, uint8_t type) {
  return type == BITSET  ? (uint32_t)key_at_most(container, BITSET, UINT16_MAX)
         : type == ARRAY ? array_container_maximum(container)
                         : run_container_maximum(container);
}

static inline uint32_t first_key(const void *container, uint8_t type) {
  return type == BITSET  ? (uint32_t)key_at_least(container, BITSET, 0)
         : type == ARRAY ? array_container_minimum(container)
                         : run_container_minimum(container);
}

/* ---- Across containers ---- */

static inline uint64_t key_in(const roaring_array_t *all, int32_t index, uint32_t low) {
  return (uint64_t)all->keys[index] << 16 | low;
}

static inline uint32_t cardinality(const roaring_array_t *all, int32_t index) {
  return (uint32_t)container_get_cardinality(all->containers[index], all->typecodes[index]);
}

NATIVE uint64_t bitmap_rank(const fid_roaring_set *set, uint64_t x) {
  const roaring_array_t *all = &set->bitmap->high_low_container;
  uint64_t below = 0;
  int32_t index = 0;
  for (; index < all->size && all->keys[index] < x >> 16; index++)
    below += cardinality(all, index);
  if (index < all->size && all->keys[index] == x >> 16)
    below += keys_below(all->containers[index], all->typecodes[index], (uint16_t)x);
  return below;
}

NATIVE uint64_t bitmap_select(const fid_roaring_set *set, uint64_t i) {
  const roaring_array_t *all = &set->bitmap->high_low_container;
  int32_t index = 0;
  for (; index + 1 < all->size; index++) {
    const uint32_t count = cardinality(all, index);
    if (i < count)
      break;
    i -= count;
  }
  return key_in(all, index,
                key_of_rank(all->containers[index], all->typecodes[index], (uint32_t)i));
}

NATIVE bool bitmap_member(const fid_roaring_set *set, uint64_t x) {
  return roaring_bitmap_contains(set->bitmap, (uint32_t)x);
}

NATIVE fid_answer bitmap_pred(const fid_roaring_set *set, uint64_t x) {
  const roaring_array_t *all = &set->bitmap->high_low_container;
  const int32_t found = ra_get_index(all, (uint16_t)(x >> 16));
  const int32_t low =
      found >= 0 ? key_at_most(all->containers[found], all->typecodes[found], (uint16_t)x) : -1;
  if (low >= 0)
    return fid_some(key_in(all, found, (uint32_t)low));
  const int32_t index = found >= 0 ? found - 1 : -found - 2;
  if (index < 0)
    return fid_none();
  return fid_some(key_in(all, index, last_key(all->containers[index], all->typecodes[index])));
}

NATIVE fid_answer bitmap_succ(const fid_roaring_set *set, uint64_t x) {
  const roaring_array_t *all = &set->bitmap->high_low_container;
  const int32_t found = ra_get_index(all, (uint16_t)(x >> 16));
  const int32_t low =
      found >= 0 ? key_at_least(all->containers[found], all->typecodes[found], (uint16_t)x) : -1;
  if (low >= 0)
    return fid_some(key_in(all, found, (uint32_t)low));
  const int32_t index = found >= 0 ? found + 1 : -found - 1;
  if (index >= all->size)
    return fid_none();
  return fid_some(key_in(all, index, first_key(all->containers[index], all->typecodes[index])));
}

/* ---- Its iterator, under the names that every version has ---- */

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static inline void iterator_open(roaring_uint32_iterator_t *iterator, const fid_roaring_set *set) {
  roaring_init_iterator(set->bitmap, iterator);
}

static inline fid_answer iterator_seek(roaring_uint32_iterator_t *iterator, uint64_t x) {
  return x <= UINT32_MAX && roaring_move_uint32_iterator_equalorlarger(iterator, (uint32_t)x)
             ? fid_some(iterator->current_value)
             : fid_none();
}

static inline size_t iterator_read(const fid_roaring_set *set, uint64_t i, size_t count,
                                   uint64_t *keys) {
  roaring_uint32_iterator_t iterator;
  uint32_t narrow[FID_SCAN_CHUNK];
  iterator_open(&iterator, set);
  iterator_seek(&iterator, bitmap_select(set, i));
  count = roaring_read_uint32_iterator(&iterator, narrow, (uint32_t)count);
  for (size_t k = 0; k < count; k++)
    keys[k] = narrow[k];
  return count;
}

/* The iterator is inside the library, where reads cannot be counted. */
#ifndef FID_PROBES
FID_DEFINE_SCAN(iterator_read, fid_roaring_set)
FID_DEFINE_SKIP(iterator_seek, iterator_open, roaring_uint32_iterator_t, fid_roaring_set)
#define FID_SET_EXTRA FID_SCAN_KERNEL(iterator_read), FID_SKIP_KERNEL(iterator_seek)
#endif

#define FID_SET_NAME FID_ISA_NAME(fid_roaring_kernels)
#define FID_SET_TYPE fid_roaring_set
#define FID_SET_RANK bitmap_rank
#define FID_SET_SELECT bitmap_select
#define FID_SET_MEMBER bitmap_member
#define FID_SET_PRED bitmap_pred
#define FID_SET_SUCC bitmap_succ
#include "fidbench/set_kernels.h"
