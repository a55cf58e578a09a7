#include "structures/sets/gamma/chunked.h"

#include "structures/components/bits/copy.h"

/* The α- and β-nodes need a signer as well, so they have no maker. */
static fid_node_kind node_kind(fid_chunk_kind kind) {
  static const fid_node_kind kinds[] = {
      [FID_CHUNK_MASKS] = {FID_CHUNK_LOG, sizeof(fid_gamma_hardware_node), fid_gamma_masks_make},
      [FID_CHUNK_TAILS] = {FID_CHUNK_LOG, sizeof(fid_gamma_hardware_node), fid_gamma_tails_make},
      [FID_CHUNK_PAPER] = {FID_CHUNK_LOG, sizeof(fid_gamma_paper_node), fid_gamma_paper_make},
      [FID_CHUNK_SLOW] = {FID_CHUNK_LOG, sizeof(fid_gamma_slow_node), fid_gamma_slow_make},
      [FID_CHUNK_BETA] = {FID_CHUNK_LOG, sizeof(fid_beta_node), NULL},
      [FID_CHUNK_ALPHA] = {FID_CHUNK_LOG, sizeof(fid_alpha_node), NULL},
  };
  return kinds[kind];
}

static fid_status build_nodes(fid_chunked *set, fid_builder *builder, const uint64_t *keys) {
  const fid_node_kind kind = node_kind(set->chunk_kind);
  const uint64_t chunks = fid_ceil_div(set->shape.n, FID_CHUNK);
  unsigned char *nodes = fid_alloc(builder, chunks, kind.size, FID_INDEX, "nodes");
  if (nodes == NULL)
    return FID_NO_MEMORY;
  set->nodes = nodes;
  set->node_size = kind.size;
  for (uint64_t chunk = 0; chunk < chunks; chunk++) {
    void *node = nodes + chunk * kind.size;
    const uint64_t *own = keys + chunk * FID_CHUNK;
    const unsigned count = fid_chunk_size(set, chunk);
    if (set->chunk_kind == FID_CHUNK_BETA)
      *(fid_beta_node *)node = fid_beta_make(&set->signer, own, count);
    else if (set->chunk_kind == FID_CHUNK_ALPHA)
      *(fid_alpha_node *)node = fid_alpha_make(&set->signer, own, count);
    else
      kind.make(node, own, count);
  }
  return FID_OK;
}

static fid_status build_veb(fid_chunked *set, fid_builder *builder, const uint64_t *heads,
                            uint64_t count) {
  fid_veb *veb = fid_alloc(builder, 1, sizeof *veb, FID_HEADER, "header");
  if (veb == NULL)
    return FID_NO_MEMORY;
  set->top.veb = veb;
  return fid_veb_init(veb, builder, heads, count, FID_VEB_WORD_LEAF_BITS, "top");
}

static fid_status index_heads(fid_chunked *set, fid_builder *builder, const uint64_t *heads,
                              uint64_t count) {
  switch (set->top_kind) {
  case FID_TOP_BTREE:
    return fid_btree_init(&set->top.btree, builder, heads, count, FID_TOP_BTREE_WIDTH, FID_INDEX,
                          "top", "top");
  case FID_TOP_Y_FAST:
    return fid_y_fast_init(&set->top.y_fast, builder, heads, count, FID_Y_FAST_BUCKET, FID_INDEX,
                           "top", "top");
  case FID_TOP_VEB:
    return build_veb(set, builder, heads, count);
  default: {
    const fid_node_kind kind =
        set->top_kind == FID_TOP_FUSION
            ? fid_fusion_node_kind(set->hardware ? FID_SKETCH_HARDWARE : FID_SKETCH_MULTIPLY)
            : node_kind(set->hardware ? FID_CHUNK_MASKS : FID_CHUNK_PAPER);
    return fid_tower_init(&set->top.tower, builder, heads, count, kind, FID_INDEX, "top", "top");
  }
  }
}

/* The chunks after the first. */
static uint64_t later_chunks(const fid_chunked *set) {
  return set->shape.n > 0 ? (set->shape.n - 1) / FID_CHUNK : 0;
}

static fid_status build_top(fid_chunked *set, fid_builder *builder, const uint64_t *keys) {
  const uint64_t count = later_chunks(set);
  uint64_t *heads = fid_alloc(builder, count, sizeof *heads, FID_SCRATCH, "first keys of chunks");
  if (heads == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++)
    heads[i] = keys[(i + 1) * FID_CHUNK];
  FID_TRY(index_heads(set, builder, heads, count));
  fid_release(builder, heads);
  return FID_OK;
}

static fid_status keep_overlaps(fid_chunked *set, fid_builder *builder, const uint64_t *keys) {
  const uint64_t count = later_chunks(set);
  uint64_t *overlaps = fid_alloc_bits(builder, count * FID_OVERLAP_WIDTH, FID_INDEX, "overlaps");
  if (overlaps == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0, next = FID_CHUNK; i < count; i++, next += FID_CHUNK)
    fid_bits_put(overlaps, i * FID_OVERLAP_WIDTH, fid_common_prefix(keys[next - 1], keys[next]));
  set->overlaps = overlaps;
  return FID_OK;
}

fid_status fid_chunked_build(fid_builder *builder, const fid_input *input,
                             const fid_chunked_plan *plan, fid_chunked **built) {
  fid_chunked *set = *built = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  *set = (fid_chunked){.shape = fid_shape_of(input),
                       .chunk_kind = plan->chunk,
                       .top_kind = plan->top,
                       .hardware = plan->hardware,
                       .signer = fid_signer_seeded(plan->seed)};
  FID_TRY(build_top(set, builder, input->values));
  FID_TRY(build_nodes(set, builder, input->values));
  if (plan->discard_keys)
    return keep_overlaps(set, builder, input->values);
  set->keys = fid_copy_words(builder, input->values, input->n, FID_DATA, "keys");
  return set->keys != NULL ? FID_OK : FID_NO_MEMORY;
}
