#include "structures/sets/y_fast/y_fast.h"

#include "structures/components/bits/copy.h"

/* About what a prefix takes while it is hashed: its entry here, and the table's working arrays. */
enum { BUILD_BYTES_A_PREFIX = 48 };

typedef struct entries {
  uint64_t *names, *values;
  uint64_t count;
} entries;

static uint64_t splitter(const fid_y_fast *trie, uint64_t i) {
  return trie->keys[(i + 1) * trie->bucket];
}

/* Each splitter adds the prefixes that it does not share with the one before. */
static uint64_t count_prefixes(const fid_y_fast *trie) {
  uint64_t count = trie->width - 1;
  for (uint64_t i = 1; i < trie->splitters; i++)
    count += fid_floor_log2(splitter(trie, i - 1) ^ splitter(trie, i));
  return count;
}

/* The first of the splitters first..end-1 to have a one after their common `length` bits. */
static uint64_t find_midpoint(const fid_y_fast *trie, uint64_t first, uint64_t end,
                              unsigned length) {
  while (first < end) {
    const uint64_t middle = first + (end - first) / 2;
    if (splitter(trie, middle) >> (trie->width - 1 - length) & 1)
      end = middle;
    else
      first = middle + 1;
  }
  return first;
}

/* The prefix of `length` bits that the splitters first..end-1 share, and all longer ones. */
static void add_prefixes(entries *all, const fid_y_fast *trie, uint64_t first, uint64_t end,
                         unsigned length) {
  for (; first < end && length < trie->width; length++) {
    const uint64_t midpoint = find_midpoint(trie, first, end, length);
    all->names[all->count] = fid_y_fast_name(trie, splitter(trie, first), length);
    all->values[all->count++] = midpoint;
    if (midpoint < end) {
      add_prefixes(all, trie, first, midpoint, length + 1);
      first = midpoint;
    }
  }
}

static fid_status hash_prefixes(fid_y_fast *trie, fid_builder *builder, const char *part) {
  const uint64_t count = count_prefixes(trie);
  FID_TRY(fid_require_room(builder, BUILD_BYTES_A_PREFIX * (double)count,
                           "hashing the splitters' prefixes"));
  entries all = {fid_alloc(builder, count, sizeof *all.names, FID_SCRATCH, "prefixes"),
                 fid_alloc(builder, count, sizeof *all.values, FID_SCRATCH, "prefixes"), 0};
  if (all.names == NULL || all.values == NULL)
    return FID_NO_MEMORY;
  trie->below_root = find_midpoint(trie, 0, trie->splitters, 0);
  add_prefixes(&all, trie, 0, trie->below_root, 1);
  add_prefixes(&all, trie, trie->below_root, trie->splitters, 1);
  FID_TRY(fid_dictionary_init(&trie->prefixes, builder, all.names, all.values, all.count, part));
  fid_release(builder, all.names);
  fid_release(builder, all.values);
  return FID_OK;
}

fid_status fid_y_fast_init(fid_y_fast *trie, fid_builder *builder, const uint64_t *keys,
                           uint64_t count, uint64_t bucket, fid_role key_role, const char *key_part,
                           const char *part) {
  const uint64_t *copy = fid_copy_words(builder, keys, count, key_role, key_part);
  if (copy == NULL)
    return FID_NO_MEMORY;
  *trie = (fid_y_fast){.count = count, .bucket = bucket, .keys = copy};
  if (count <= bucket)
    return FID_OK;
  trie->splitters = (count - 1) / bucket;
  trie->last_splitter = splitter(trie, trie->splitters - 1);
  trie->width = fid_bit_width(trie->last_splitter);
  return hash_prefixes(trie, builder, part);
}
