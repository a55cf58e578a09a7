/* The adapters of `gors` and `gors-veb`. */
#include "structures/sets/gors/sets.h"

#include "structures/sets/gors/plan.h"

/* The keys or the non-keys, whichever are fewer, and their dual. */
typedef struct stored_set {
  fid_sequence keys, dual;
  bool complemented;
} stored_set;

static fid_status list_non_keys(fid_builder *builder, const fid_input *input, fid_sequence *list) {
  list->count = (uint64_t)(fid_universe(input) - input->n);
  uint64_t *values = fid_alloc(builder, list->count, sizeof *values, FID_SCRATCH, "the complement");
  if (values == NULL)
    return FID_NO_MEMORY;
  for (uint64_t x = 0, keys = 0; x - keys < list->count; x++)
    if (keys < input->n && input->values[keys] == x)
      keys++;
    else
      values[x - keys] = x;
  list->values = values;
  return FID_OK;
}

static fid_status store(fid_builder *builder, const fid_input *input, fid_superblocks *keys,
                        fid_superblocks *dual, stored_set *stored) {
  stored->keys = (fid_sequence){input->values, input->n, input->max_value, false};
  stored->complemented = input->n > fid_universe(input) / 2;
  if (stored->complemented)
    FID_TRY(list_non_keys(builder, input, &stored->keys));
  const uint64_t count = stored->keys.count;
  stored->dual =
      (fid_sequence){stored->keys.values, count, input->max_value - (fid_max(count, 1) - 1), true};
  FID_TRY(fid_superblocks_init(keys, builder, &stored->keys, fid_gors_high_width(count)));
  return fid_superblocks_init_dual(dual, builder, &stored->dual, keys);
}

static fid_status build_recursive(fid_builder *builder, const fid_input *input, void **self) {
  fid_gors_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  stored_set stored;
  FID_TRY(store(builder, input, &set->keys.values, &set->dual.values, &stored));
  set->shape = fid_shape_of(input);
  set->complemented = stored.complemented;
  const fid_gors_plan plan = fid_gors_make_plan(builder->params, stored.keys.count);
  FID_TRY(fid_gors_round_init(&set->keys, builder, &stored.keys, &plan));
  return fid_gors_round_init(&set->dual, builder, &stored.dual, &plan);
}

static const fid_param recursive_params[] = {FID_GORS_PARAMS("1"), {0}};
static const fid_kernel_set recursive_kernels = FID_KERNEL_SET(fid_gors_kernels);

FID_ADAPTER(gors) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gors",
    .problem = "set",
    .summary = "Elias-Fano with recursive multiranking: constant time on any input",
    .params = recursive_params,
    .kernels = &recursive_kernels,
    .build = build_recursive,
};

enum { SAMPLED_T, SAMPLED_EPSILON, SAMPLED_STRIDE };

static fid_status build_sampled(fid_builder *builder, const fid_input *input, void **self) {
  fid_gors_veb_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  stored_set stored;
  FID_TRY(store(builder, input, &set->keys.values, &set->dual.values, &stored));
  set->shape = fid_shape_of(input);
  set->complemented = stored.complemented;
  fid_value *params = builder->params;
  const double epsilon = fid_gors_exponent(&params[SAMPLED_EPSILON], params[SAMPLED_T].integer);
  const uint64_t stride = params[SAMPLED_STRIDE].integer;
  FID_TRY(fid_sampled_veb_init(&set->keys, builder, &stored.keys, stride, epsilon, "tree"));
  return fid_sampled_veb_init(&set->dual, builder, &stored.dual, stride, epsilon, "dual tree");
}

static const fid_param sampled_params[] = {
    [SAMPLED_T] = {"t", FID_INTEGER, "3", 0, FID_VEB_MAX_DEPTH, NULL,
                   "hashed levels: sets epsilon = 2^-t, unless given"},
    [SAMPLED_EPSILON] = {"epsilon", FID_REAL, "auto", 0, 1, NULL,
                         "the trees take O(n (U/n)^epsilon) bits"},
    [SAMPLED_STRIDE] = {"stride", FID_INTEGER, "16", 1, 64, NULL,
                        "the trees hold every stride-th key"},
    {0},
};
static const fid_kernel_set sampled_kernels = FID_KERNEL_SET(fid_gors_veb_kernels);

FID_ADAPTER(gors_veb) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gors-veb",
    .problem = "set",
    .summary = "Elias-Fano with a van Emde Boas tree that trades space for levels",
    .params = sampled_params,
    .kernels = &sampled_kernels,
    .build = build_sampled,
};
