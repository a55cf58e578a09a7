#include "structures/sets/gamma/tails.h"
#include "structures/wide_sets/gamma/gamma.h"

enum { SELECTOR, SEARCH, LEVELS, RUNS, PREFETCH };
enum { PREFETCH_LINE, PREFETCH_CHUNK };
enum { SEARCH_TAILS, SEARCH_SCAN };
enum { SELECTOR_HARDWARE, SELECTOR_PAPER };

static const fid_param params[] = {
    [SELECTOR] = {"selector", FID_CHOICE, "auto", 0, 0, "hardware|paper",
                  "how bits are selected; auto is hardware from AVX2"},
    [SEARCH] = {"search", FID_CHOICE, "tails", 0, 0, "tails|scan",
                "the paper's binary search over tails, or a vector scan of all forks at once"},
    [LEVELS] = {"levels", FID_INTEGER, "1", 1, 8, NULL, "levels of gamma-nodes under the B-tree"},
    [RUNS] = {"runs", FID_CHOICE, "yes", 0, 0, "no|yes", "as for wide-btree, in the top"},
    [PREFETCH] = {"prefetch", FID_CHOICE, "auto", 0, 0, "line|chunk",
                  "the keys fetched while their node is awaited; auto is line for search=scan"},
    {0},
};

/* Key i has its first shared[i] bits in common with key i - 1. */
static void make_scan_node(unsigned char *node, const uint8_t *shared, unsigned count, unsigned w) {
  for (unsigned fork = 0; fork + 1 < count; fork++) {
    unsigned last = fork + 1;
    while (last + 1 < count && shared[last + 1] > shared[fork + 1])
      last++;
    node[fork] = (uint8_t)(w - 1 - shared[fork + 1]);
    node[fid_wide_chunk(w) + fork] = (uint8_t)last;
  }
}

static void make_tails_node(unsigned char *node, const uint8_t *shared, unsigned count,
                            bool hardware, unsigned w) {
  const unsigned k = fid_wide_chunk(w), log_k = fid_wide_chunk_log(w);
  const fid_tails tails = fid_tails_cut(shared, count, k);
  if (hardware)
    for (unsigned i = 0; i < k - 1; i++)
      node[k - 2 - i] = (uint8_t)(w - 1 - tails.indices[i]);
  else
    fid_wide_selector_make(node, tails.indices, count - 1, w);
  fid_wide_put(node, fid_wide_turns_offset(hardware, w), tails.turns);
  for (unsigned leaf = 1; leaf < k; leaf++) {
    const fid_tail *tail = &tails.of[leaf];
    fid_wide_put(node, fid_wide_tail_offset(leaf, hardware, w),
                 (tail->drop << 1 | tail->from_right) << log_k | tail->rest);
  }
}

/* Of the chunk that starts at key `first`. */
static void make_node(unsigned char *node, fid_wide_node_kind kind, const fid_wide_keys *keys,
                      uint64_t first) {
  const unsigned w = keys->width, count = (unsigned)fid_min(keys->count - first, fid_wide_chunk(w));
  uint8_t shared[FID_TAILS_MAX_KEYS] = {0};
  for (unsigned i = 1; i < count; i++)
    shared[i] = (uint8_t)(w - fid_wide_parting(fid_wide_at(keys, first + i - 1),
                                               fid_wide_at(keys, first + i), w));
  if (kind == FID_WIDE_SCAN)
    make_scan_node(node, shared, count, w);
  else
    make_tails_node(node, shared, count, kind == FID_WIDE_HARDWARE, w);
}

static fid_status choose_kind(const fid_builder *builder, fid_wide_node_kind *kind) {
  fid_value *selector = &builder->params[SELECTOR];
  const bool scans = builder->params[SEARCH].integer == SEARCH_SCAN;
  if (selector->automatic)
    fid_resolve(selector, scans || builder->isa >= FID_AVX2 ? SELECTOR_HARDWARE : SELECTOR_PAPER);
  if (scans && selector->integer == SELECTOR_PAPER)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "search=scan uses vector instructions, which selector=paper rules out");
  *kind = scans                                 ? FID_WIDE_SCAN
          : selector->integer == SELECTOR_PAPER ? FID_WIDE_PAPER
                                                : FID_WIDE_HARDWARE;
  return FID_OK;
}

/* The keys of any level but the lowest are copies, and count as the top. */
static fid_status build_level(fid_wide_gamma **built, fid_builder *builder,
                              const fid_wide_keys *keys, fid_wide_node_kind kind, uint64_t level) {
  const uint64_t k = fid_wide_chunk(keys->width), size = fid_wide_node_bytes(kind, keys->width);
  fid_wide_gamma *set = *built = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  unsigned char *nodes = fid_alloc(builder, fid_ceil_div(keys->count, k), size, FID_INDEX,
                                   level == 1 ? "nodes" : "top");
  if (set == NULL || nodes == NULL)
    return FID_NO_MEMORY;
  *set = (fid_wide_gamma){.kind = kind,
                          .nodes = nodes,
                          .node_bytes = size,
                          .fetches_chunk = builder->params[PREFETCH].integer == PREFETCH_CHUNK};
  for (uint64_t first = 0; first < keys->count; first += k, nodes += size)
    make_node(nodes, kind, keys, first);
  FID_TRY(fid_wide_copy(&set->keys, builder, keys, 0, level == 1 ? FID_DATA : FID_INDEX,
                        level == 1 ? "keys" : "top"));
  const fid_wide_keys firsts = fid_wide_sample(keys, k, false);
  if (level < builder->params[LEVELS].integer && firsts.count > 0)
    return build_level(&set->upper, builder, &firsts, kind, level + 1);
  const bool runs = builder->params[RUNS].integer != 0;
  FID_TRY(fid_wide_btree_init(&set->top, builder, &firsts, fid_wide_btree_best_shape(&firsts, runs),
                              FID_INDEX, "top", "top"));
  if (set->top.height == 0) {
    set->top.under[0] = (fid_wide_entries){set->keys.bytes, k * set->keys.stride};
    set->top.under[1] = (fid_wide_entries){set->nodes, size};
  }
  return FID_OK;
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_wide_node_kind kind;
  FID_TRY(choose_kind(builder, &kind));
  if (builder->params[PREFETCH].automatic)
    fid_resolve(&builder->params[PREFETCH], kind == FID_WIDE_SCAN ? PREFETCH_LINE : PREFETCH_CHUNK);
  const fid_wide_keys keys = fid_wide_keys_of(input);
  fid_wide_gamma *set = NULL;
  const fid_status status = build_level(&set, builder, &keys, kind, 1);
  *self = set;
  return status;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_wide_gamma_kernels);

FID_ADAPTER(wide_gamma_node) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "wide-gamma-node",
    .problem = "wide-set",
    .summary = "chunks of w / log w keys, each with a blind trie searched over selected bits",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
