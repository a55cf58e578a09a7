#include "structures/wide_sets/z_fast/z_fast.h"

enum { SIGNATURE, SEED };

static const fid_param params[] = {
    [SIGNATURE] = {"signature", FID_INTEGER, "auto", 1, 32, NULL,
                   "bits in an extent's signature; log w + 3 unless given"},
    [SEED] = {"hash-seed", FID_INTEGER, "1", 0, 0x1p64, NULL, "chooses the hash of prefixes"},
    {0},
};

/* Two of 3 n prefixes share a hash far less than once in a build; the next seed then mends it. */
enum { SEEDS = 8 };

/* The entries of one function. */
typedef struct entries {
  uint64_t *names, *values;
  uint64_t count;
} entries;

typedef struct survey {
  fid_z_fast *trie;
  entries handles, boundaries, buckets;
  /* The bucket being filled. Its boundaries are the last `pending` entries. */
  fid_wide_key first, last;
  uint64_t base, pending;
} survey;

static void add_entry(entries *all, uint64_t name, uint64_t value) {
  all->names[all->count] = name;
  all->values[all->count++] = value;
}

static uint64_t hash_of(const fid_z_fast *trie, const void *key, unsigned length) {
  fid_prefix_hasher hasher;
  fid_prefix_hasher_init(&hasher, key, trie->seed, trie->keys.width);
  return fid_prefix_hash(&hasher, length);
}

/* No two buckets have the same prefix: a bucket's own is followed by both a 0 and a 1 inside it. */
static void close_bucket(survey *all) {
  const unsigned w = all->trie->keys.width, parting = fid_wide_parting(&all->first, &all->last, w);
  for (; all->pending > 0; all->pending--)
    all->boundaries.values[all->boundaries.count - all->pending] |= parting
                                                                    << FID_Z_FAST_BUCKET_LOG;
  add_entry(&all->buckets, hash_of(all->trie, &all->first, w - parting), all->base);
}

/* Boundaries come in order, with repeats. At most one key lies between two neighbours. */
static void add_boundary(survey *all, const fid_wide_key *boundary, uint64_t rank) {
  const unsigned w = all->trie->keys.width;
  if (all->boundaries.count > 0 && fid_wide_equal(boundary, &all->last, w))
    return;
  if (all->pending == FID_Z_FAST_BUCKET)
    close_bucket(all);
  if (all->pending++ == 0) {
    all->first = *boundary;
    all->base = rank;
  }
  all->last = *boundary;
  add_entry(&all->boundaries, hash_of(all->trie, boundary, w), rank - all->base);
}

/* The root needs no handle, since a search starts from it. */
static void add_handle(survey *all, const void *key, unsigned parent_length, unsigned length) {
  fid_z_fast *trie = all->trie;
  fid_prefix_hasher hasher;
  fid_prefix_hasher_init(&hasher, key, trie->seed, trie->keys.width);
  add_entry(&all->handles, fid_prefix_hash(&hasher, fid_fattest(parent_length, length)),
            fid_z_fast_signature(trie, &hasher, length) * trie->keys.width + length);
  trie->longest = (unsigned)fid_max(trie->longest, length);
}

/* The subtree of the keys first..end-1, in order. */
static void visit(survey *all, uint64_t first, uint64_t end, unsigned parent_length) {
  if (end - first < 2)
    return;
  const fid_wide_keys *keys = &all->trie->keys;
  const void *key = fid_wide_at(keys, end - 1);
  const unsigned w = keys->width, parting = fid_wide_parting(fid_wide_at(keys, first), key, w);
  if (end - first < keys->count)
    add_handle(all, key, parent_length, w - parting);
  const fid_wide_key lowest = fid_wide_pad(key, parting, false, w);
  const fid_wide_key middle = fid_wide_pad(key, parting - 1, false, w);
  fid_wide_key beyond = fid_wide_pad(key, parting, true, w);
  const uint64_t split =
      first +
      fid_wide_bisect(fid_wide_at(keys, first), keys->stride, end - first, middle.limbs, w).rank;
  add_boundary(all, &lowest, first);
  visit(all, first, split, w - parting);
  add_boundary(all, &middle, split);
  visit(all, split, end, w - parting);
  if (fid_wide_increment(&beyond, w))
    add_boundary(all, &beyond, end);
}

static fid_status reserve(entries *all, fid_builder *builder, uint64_t most) {
  all->names = fid_alloc(builder, most, sizeof *all->names, FID_SCRATCH, "prefixes");
  all->values = fid_alloc(builder, most, sizeof *all->values, FID_SCRATCH, "prefixes");
  return all->names != NULL && all->values != NULL ? FID_OK : FID_NO_MEMORY;
}

static fid_status store(fid_dictionary *function, fid_builder *builder, const entries *all,
                        const char *part) {
  fid_release(builder, (void *)function->pilots); /* left by an earlier seed */
  fid_release(builder, (void *)function->slots);
  return fid_function_init(function, builder, all->names, all->values, all->count, part);
}

static fid_status try_seed(survey *all, fid_builder *builder) {
  fid_z_fast *trie = all->trie;
  all->handles.count = all->boundaries.count = all->buckets.count = 0;
  visit(all, 0, trie->keys.count, 0);
  close_bucket(all);
  FID_TRY(store(&trie->handles, builder, &all->handles, "handles"));
  FID_TRY(store(&trie->boundaries, builder, &all->boundaries, "range locator"));
  return store(&trie->buckets, builder, &all->buckets, "range locator");
}

static fid_status build_index(fid_z_fast *trie, fid_builder *builder) {
  const uint64_t n = trie->keys.count;
  survey all = {.trie = trie};
  FID_TRY(reserve(&all.handles, builder, n));
  FID_TRY(reserve(&all.boundaries, builder, 3 * n));
  FID_TRY(reserve(&all.buckets, builder, fid_ceil_div(3 * n, FID_Z_FAST_BUCKET)));
  fid_status status = FID_BAD_INPUT;
  for (uint64_t attempt = 0; attempt < SEEDS && status == FID_BAD_INPUT; attempt++) {
    trie->seed = fid_mix(fid_mix(builder->params[SEED].integer) + attempt + 1);
    status = try_seed(&all, builder);
  }
  return status;
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_z_fast *trie = *self = fid_alloc(builder, 1, sizeof *trie, FID_HEADER, "header");
  if (trie == NULL)
    return FID_NO_MEMORY;
  const fid_wide_keys keys = fid_wide_keys_of(input);
  const unsigned w = keys.width;
  fid_value *signature = &builder->params[SIGNATURE];
  if (signature->automatic)
    fid_resolve(signature, fid_floor_log2(w) + 3);
  trie->signature_bits = (unsigned)signature->integer;
  FID_TRY(fid_wide_copy(&trie->keys, builder, &keys, 0, FID_DATA, "keys"));
  trie->span = fid_wide_span_of(&keys);
  trie->longest = trie->root_length = w - fid_wide_parting(&trie->span.first, &trie->span.last, w);
  return keys.count > 1 ? build_index(trie, builder) : FID_OK;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_z_fast_kernels);

FID_ADAPTER(wide_z_fast) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "wide-z-fast",
    .problem = "wide-set",
    .summary = "the probabilistic z-fast trie: a fat binary search over signatures of prefixes",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
