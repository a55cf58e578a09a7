#include <inttypes.h>

#include "structures/sets/bitprobe/empty.h"
#include "structures/sets/bitprobe/layout.h"
#include "structures/sets/bitprobe/parallel_pair.h"

enum { PROBES, SCHEME };

/* For t = auto: one more probe for each further byte of a key keeps tables to 256 entries. */
static unsigned resolve_probes(fid_builder *builder, uint64_t fewest, uint64_t max_key) {
  fid_value *probes = &builder->params[PROBES];
  const uint64_t bytes = fid_ceil_div(fid_bit_width(max_key), 8);
  if (probes->automatic)
    fid_resolve(probes, fid_min(fid_min(fewest, FID_BITPROBE_MAX_PROBES) + fid_max(bytes, 2) - 1,
                                FID_BITPROBE_MAX_PROBES));
  return (unsigned)probes->integer;
}

static fid_status require_probes(fid_builder *builder, unsigned probes, uint64_t fewest,
                                 uint64_t n) {
  if (fewest == UINT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "this scheme cannot hold %" PRIu64 " keys",
                    n);
  if (probes < fewest)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "this scheme needs t >= %" PRIu64 " for %" PRIu64 " keys", fewest, n);
  return FID_OK;
}

/* ---- bitprobe-pair ---- */

enum { ADAPTIVE_PAIR, PARALLEL_PAIR };

static fid_status build_parallel_pair(fid_builder *builder, const fid_input *input, void **self) {
  static const fid_kernel_set kernels = FID_KERNEL_SET(fid_parallel_pair_kernels);
  const unsigned probes = (unsigned)builder->params[PROBES].integer;
  FID_TRY(require_probes(builder, probes, FID_PARALLEL_PAIR_MIN_PROBES, input->n));
  fid_parallel_pair *pair = *self = fid_alloc(builder, 1, sizeof *pair, FID_HEADER, "header");
  if (pair == NULL)
    return FID_NO_MEMORY;
  const fid_parallel_shape tables = fid_parallel_shape_for(input->max_value, probes);
  uint64_t *storage;
  FID_TRY(fid_alloc_storage(builder, fid_parallel_bits(&tables), &storage));
  if (input->n > 0)
    fid_parallel_store(&tables, storage, input->values[0], input->values[input->n - 1]);
  *pair = (fid_parallel_pair){fid_shape_of(input), tables, storage};
  builder->kernels = &kernels;
  return FID_OK;
}

static fid_status build_pair(fid_builder *builder, const fid_input *input, void **self) {
  if (input->n > 2)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "the pair scheme holds at most 2 keys, not %" PRIu64, input->n);
  if (builder->params[SCHEME].integer == PARALLEL_PAIR)
    return build_parallel_pair(builder, input, self);
  fid_bitprobe_pair *pair = *self = fid_alloc(builder, 1, sizeof *pair, FID_HEADER, "header");
  if (pair == NULL)
    return FID_NO_MEMORY;
  const fid_pair_shape tables =
      fid_pair_shape_for(input->max_value, (unsigned)builder->params[PROBES].integer);
  uint64_t *storage;
  FID_TRY(fid_alloc_storage(builder, fid_pair_bits(&tables), &storage));
  if (input->n > 0)
    fid_pair_store(&tables, storage, 0, input->values[0], input->values[input->n - 1]);
  *pair = (fid_bitprobe_pair){fid_shape_of(input), tables, storage};
  return FID_OK;
}

static const fid_param pair_params[] = {
    {"t", FID_INTEGER, "3", FID_PAIR_MIN_PROBES, 24, NULL, "bits that a query reads"},
    {"scheme", FID_CHOICE, "adaptive", 0, 0, "adaptive|parallel",
     "parallel makes the first two probes at once, in more space; it needs t >= 4"},
    {0},
};

static const fid_kernel_set pair_kernels = FID_KERNEL_SET(fid_bitprobe_pair_kernels);

FID_ADAPTER(bitprobe_pair) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitprobe-pair",
    .problem = "set",
    .summary = "membership of at most two keys from t bit probes",
    .params = pair_params,
    .kernels = &pair_kernels,
    .build = build_pair,
    .flags = FID_BIT_PROBE,
};

/* ---- bitprobe-member ---- */

/* The smallest scheme that t allows, which is never larger than Corollary 4.4.3's choice. */
static fid_status choose_scheme(fid_builder *builder, fid_set_shape shape, unsigned probes) {
  uint64_t least = UINT64_MAX;
  fid_resolve(&builder->params[SCHEME], FID_SCHEME_BITMAP);
  for (fid_member_scheme scheme = 0; scheme < FID_SCHEME_COUNT; scheme++) {
    if (probes < fid_member_min_probes(scheme, shape.n))
      continue;
    fid_layout trial = {0};
    FID_TRY(fid_layout_member(&trial, builder, scheme, shape, probes));
    if (fid_layout_root(&trial)->tree_bits < least) {
      least = fid_layout_root(&trial)->tree_bits;
      fid_resolve(&builder->params[SCHEME], scheme);
    }
    fid_release(builder, trial.nodes);
  }
  return FID_OK;
}

static fid_status build_member(fid_builder *builder, const fid_input *input, void **self) {
  const fid_set_shape shape = fid_shape_of(input);
  const fid_value *choice = &builder->params[SCHEME];
  fid_member_scheme scheme =
      choice->automatic ? FID_SCHEME_HALVE : (fid_member_scheme)choice->integer;
  const unsigned probes =
      resolve_probes(builder, fid_member_min_probes(scheme, shape.n), shape.max_key);
  if (choice->automatic)
    FID_TRY(choose_scheme(builder, shape, probes));
  scheme = (fid_member_scheme)choice->integer;
  FID_TRY(require_probes(builder, probes, fid_member_min_probes(scheme, shape.n), shape.n));

  fid_bitprobe_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  fid_layout layout = {0};
  FID_TRY(fid_layout_member(&layout, builder, scheme, shape, probes));
  return fid_bitprobe_set_init(set, builder, &layout, input, false);
}

static const fid_param member_params[] = {
    {"t", FID_INTEGER, "auto", 1, FID_BITPROBE_MAX_PROBES, NULL,
     "the most bits that a query reads"},
    {"scheme", FID_CHOICE, "auto", 0, 0, "peel|halve|pairs|buckets|bitmap",
     "the construction; auto takes the smallest that t allows"},
    {0},
};

static const fid_kernel_set member_kernels = FID_KERNEL_SET(fid_bitprobe_member_kernels);

FID_ADAPTER(bitprobe_member) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitprobe-member",
    .problem = "set",
    .summary = "membership in a small set from t bit probes",
    .params = member_params,
    .kernels = &member_kernels,
    .build = build_member,
    .flags = FID_BIT_PROBE,
};

/* ---- bitprobe-rank ---- */

static fid_status build_rank(fid_builder *builder, const fid_input *input, void **self) {
  const uint64_t fewest = fid_rank_min_probes(input->n);
  const unsigned probes = resolve_probes(builder, fewest, input->max_value);
  FID_TRY(require_probes(builder, probes, fewest, input->n));
  fid_bitprobe_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  fid_layout layout = {0};
  FID_TRY(fid_layout_rank(&layout, builder, fid_shape_of(input), probes));
  return fid_bitprobe_set_init(set, builder, &layout, input, true);
}

static const fid_param rank_params[] = {
    {"t", FID_INTEGER, "auto", 1, FID_BITPROBE_MAX_PROBES, NULL,
     "the most bits that a rank reads; member, count and empty take two ranks"},
    {0},
};

static const fid_kernel_set rank_kernels = FID_KERNEL_SET(fid_bitprobe_rank_kernels);

FID_ADAPTER(bitprobe_rank) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitprobe-rank",
    .problem = "set",
    .summary = "rank in a small set from t bit probes, and range counts from 2t",
    .params = rank_params,
    .kernels = &rank_kernels,
    .build = build_rank,
    .flags = FID_BIT_PROBE,
};

/* ---- bitprobe-empty ---- */

static fid_status build_empty(fid_builder *builder, const fid_input *input, void **self) {
  fid_bitprobe_empty *ranges = *self = fid_alloc(builder, 1, sizeof *ranges, FID_HEADER, "header");
  if (ranges == NULL)
    return FID_NO_MEMORY;
  return fid_bitprobe_empty_init(ranges, builder, input, (unsigned)builder->params[PROBES].integer);
}

static const fid_param empty_params[] = {
    {"t", FID_INTEGER, "4", 1, FID_BITPROBE_MAX_PROBES, NULL,
     "the most bits that a query reads, half at each end of its range"},
    {0},
};

static const fid_kernel_set empty_kernels = FID_KERNEL_SET(fid_bitprobe_empty_kernels);

FID_ADAPTER(bitprobe_empty) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitprobe-empty",
    .problem = "set",
    .summary = "range emptiness from t bit probes",
    .params = empty_params,
    .kernels = &empty_kernels,
    .build = build_empty,
    .flags = FID_BIT_PROBE,
};
