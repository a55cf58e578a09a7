#include "structures/sets/bitvector/trie.h"

/* About what a level costs beyond its bits: its sizes, pointers and padding. */
enum { LEVEL_OVERHEAD = 2048 };

/* Sets chunks[k] to the number of distinct values of key >> k. */
static void count_chunks(const fid_input *input, uint64_t chunks[65]) {
  for (uint64_t i = 1; i < input->n; i++)
    chunks[fid_floor_log2(input->values[i] ^ input->values[i - 1])]++;
  chunks[64] = input->n > 0;
  for (unsigned k = 64; k-- > 0;)
    chunks[k] += chunks[k + 1];
}

/* The top level that gives the least space, and that space in bits. */
static unsigned choose_top(const fid_input *input, const uint64_t chunks[65], unsigned t,
                           double *bits) {
  unsigned best = 0;
  double below = 0;
  *bits = (double)fid_universe(input);
  for (unsigned top = 1; top * t < 64; top++) {
    below += (double)chunks[top * t] * (double)(1U << t) + LEVEL_OVERHEAD;
    const double total = below + (double)(input->max_value >> top * t) + 1;
    if (total < *bits) {
      *bits = total;
      best = top;
    }
  }
  return best;
}

static fid_status build_level(const fid_bitmap_trie *trie, fid_builder *builder,
                              const fid_input *input, unsigned level, uint64_t length) {
  const unsigned t = trie->chunk_log;
  uint64_t *words = fid_alloc_bits(builder, length, FID_DATA, level > 0 ? "upper levels" : "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  uint64_t chunk = 0;
  for (uint64_t i = 0; i < input->n; i++) {
    const uint64_t value = input->values[i] >> level * t;
    chunk += i > 0 && value >> t != input->values[i - 1] >> level * t >> t;
    fid_bit_set(words, level == trie->top ? value : chunk << t | fid_low_bits(value, t));
  }
  return fid_bitvector_adopt(&trie->levels[level], builder, words, length, FID_BITVECTOR_SELECT1);
}

enum { PARAM_T };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "6", FID_TRIE_MIN_T, FID_TRIE_MAX_T, NULL, "chunks of 2^t bits"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  const unsigned t = (unsigned)builder->params[PARAM_T].integer;
  uint64_t chunks[65] = {0};
  double bits;
  count_chunks(input, chunks);
  const unsigned top = choose_top(input, chunks, t, &bits);
  FID_TRY(fid_require_room(builder, bits / 8 * 1.04, "the chunks that hold a key"));
  fid_bitmap_trie *trie = *self = fid_alloc(builder, 1, sizeof *trie, FID_HEADER, "header");
  fid_bitvector *levels = fid_alloc(builder, top + 1, sizeof *levels, FID_INDEX, "levels");
  if (trie == NULL || levels == NULL)
    return FID_NO_MEMORY;
  *trie = (fid_bitmap_trie){fid_shape_of(input), levels, top, t};
  for (unsigned level = 0; level < top; level++)
    FID_TRY(build_level(trie, builder, input, level, chunks[(level + 1) * t] << t));
  return build_level(trie, builder, input, top, (input->max_value >> top * t) + 1);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_bitmap_trie_kernels);

FID_ADAPTER(bitmap_trie) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitmap-trie",
    .problem = "set",
    .summary = "a bit vector without its empty chunks, for locally dense keys",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
