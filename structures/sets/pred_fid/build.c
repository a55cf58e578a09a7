#include "structures/sets/pred_fid/pred_fid.h"

enum { INDEX, STRIDE };

static const fid_param params[] = {
    [INDEX] = {"index", FID_CHOICE, "gamma", 0, 0, "gamma|string-btree|btree|y-fast|veb",
               "the predecessor index"},
    [STRIDE] =
        {"stride", FID_CHOICE, "auto", 0, 0, "1|2|4|8|16|32|64",
         "the index covers every stride-th key; 8, but 1 for string-btree and 64 for y-fast"},
    {0},
};

static fid_status build_nodes(fid_pred_index *index, fid_builder *builder, const uint64_t *values) {
  const uint64_t chunks = fid_ceil_div(index->count, FID_CHUNK);
  fid_gamma_hardware_node *nodes = fid_alloc(builder, chunks, sizeof *nodes, FID_INDEX, "nodes");
  if (nodes == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < chunks; i++)
    fid_gamma_masks_make(&nodes[i], values + i * FID_CHUNK,
                         (unsigned)fid_min(index->count - i * FID_CHUNK, FID_CHUNK));
  index->nodes = nodes;
  return FID_OK;
}

static fid_status build_tree(const fid_pred_fid *set, fid_pred_index *index, fid_builder *builder,
                             const uint64_t *values) {
  if (set->kind == FID_PRED_STRING_BTREE)
    return fid_whole_btree_init(&index->tree.string_btree, builder, values, index->count,
                                set->stride_log);
  const uint64_t count = (fid_max(index->count, 1) - 1) >> set->stride_log;
  uint64_t *samples = fid_alloc(builder, count, sizeof *samples, FID_SCRATCH, "samples");
  if (samples == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++)
    samples[i] = values[(i + 1) << set->stride_log];
  if (set->kind == FID_PRED_VEB)
    FID_TRY(
        fid_veb_init(&index->tree.veb, builder, samples, count, FID_VEB_WORD_LEAF_BITS, "tree"));
  else if (set->kind == FID_PRED_Y_FAST)
    FID_TRY(fid_y_fast_init(&index->tree.y_fast, builder, samples, count, 1, FID_INDEX, "tree",
                            "tree"));
  else
    FID_TRY(fid_btree_init(&index->tree.btree, builder, samples, count, FID_BTREE_LINE, FID_INDEX,
                           "tree", "tree"));
  fid_release(builder, samples);
  return set->kind == FID_PRED_GAMMA ? build_nodes(index, builder, values) : FID_OK;
}

static fid_status build_index(const fid_pred_fid *set, fid_pred_index *index, fid_builder *builder,
                              const uint64_t *values, const char *part) {
  const fid_scope outer = fid_scope_begin(builder, FID_INDEX, part);
  const fid_status status = build_tree(set, index, builder, values);
  fid_scope_end(builder, outer);
  return status;
}

static const fid_ef_options SELECT_ONLY = {.without_rank = true};

static fid_status build_duals(fid_pred_fid *set, fid_builder *builder, const uint64_t *keys) {
  const uint64_t n = set->shape.n;
  uint64_t *list = fid_alloc(builder, n + 1, sizeof *list, FID_SCRATCH, "runs"), runs = 0;
  if (list == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < n; i++)
    if (i == 0 || keys[i] - keys[i - 1] > 1)
      list[runs++] = i;
  list[runs] = n;
  set->duals.count = runs;
  if (fid_pred_fid_has_runs(set)) {
    const fid_scope outer = fid_scope_begin(builder, FID_INDEX, "run starts");
    const fid_status status = fid_ef_init(&set->starts, builder, list, runs + 1, n, &SELECT_ONLY);
    fid_scope_end(builder, outer);
    FID_TRY(status);
  }
  for (uint64_t run = 0; run < runs; run++)
    list[run] = keys[list[run]] - list[run];
  return build_index(set, &set->duals, builder, list, "dual index");
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  const fid_pred_kind kind = (fid_pred_kind)builder->params[INDEX].integer;
  fid_value *stride = &builder->params[STRIDE];
  if (stride->automatic)
    fid_resolve(stride, kind == FID_PRED_STRING_BTREE ? 0
                        : kind == FID_PRED_Y_FAST     ? fid_floor_log2(FID_Y_FAST_BUCKET)
                                                      : FID_CHUNK_LOG);
  if (kind == FID_PRED_GAMMA && stride->integer != FID_CHUNK_LOG)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "index=gamma needs a stride of %d",
                    FID_CHUNK);
  fid_pred_fid *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  set->kind = kind;
  set->stride_log = (unsigned)stride->integer;
  set->keys.count = input->n;
  FID_TRY(
      fid_ef_init(&set->code, builder, input->values, input->n, input->max_value, &SELECT_ONLY));
  FID_TRY(build_index(set, &set->keys, builder, input->values, "index"));
  return build_duals(set, builder, input->values);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_pred_fid_kernels);

FID_ADAPTER(pred_fid) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "pred-fid",
    .problem = "set",
    .summary = "Elias-Fano's select under any predecessor index, for rank and select0",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
