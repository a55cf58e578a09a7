#include "structures/posets/matrix.h"
#include "structures/posets/options.h"

enum { MAP = FID_POSET_PLANNING, BLOCK, BICLIQUES };

static const fid_param params[] = {
    FID_POSET_PLAN_PARAMS("log2 n", "2"),
    {"map", FID_CHOICE, "slot", 0, 0, "slot|rank",
     "index edge arrays by order of removal, or by rank in the thesis's map strings"},
    {"block", FID_INTEGER, "auto", FID_SPARSE_PLAIN, FID_RRR_MAX_BLOCK, NULL,
     "bits in a compressed block of the sparse pairs, or 0 for plain bits; auto is the smallest"},
    FID_POSET_BICLIQUES_PARAM,
    {0},
};

static fid_status build_succinct(fid_builder *builder, const fid_input *input, void **self,
                                 fid_relation_kind kind) {
  fid_value *values = builder->params;
  fid_poset_options options = fid_poset_read_options(values, BICLIQUES);
  options.map = (fid_poset_map)values[MAP].integer;
  if (!values[BLOCK].automatic)
    options.block_width = (uint32_t)values[BLOCK].integer;
  fid_poset *poset = *self = fid_alloc(builder, 1, sizeof *poset, FID_HEADER, "header");
  if (poset == NULL)
    return FID_NO_MEMORY;
  FID_TRY(fid_poset_init(poset, builder, input, kind, &options));
  fid_poset_resolve(values, BICLIQUES, &options);
  fid_resolve(&values[BLOCK], options.block_width);
  return kind == FID_CLOSURE ? fid_poset_add_reflexive(poset, builder, input) : FID_OK;
}

static fid_status build_matrix(fid_builder *builder, const fid_input *input, void **self,
                               fid_relation_kind kind) {
  fid_poset_matrix *matrix = *self = fid_alloc(builder, 1, sizeof *matrix, FID_HEADER, "header");
  return matrix != NULL ? fid_poset_matrix_init(matrix, builder, input, kind) : FID_NO_MEMORY;
}

static fid_status build_closure(fid_builder *builder, const fid_input *input, void **self) {
  return build_succinct(builder, input, self, FID_CLOSURE);
}

static fid_status build_reduction(fid_builder *builder, const fid_input *input, void **self) {
  return build_succinct(builder, input, self, FID_REDUCTION);
}

static fid_status build_closure_matrix(fid_builder *builder, const fid_input *input, void **self) {
  return build_matrix(builder, input, self, FID_CLOSURE);
}

static fid_status build_reduction_matrix(fid_builder *builder, const fid_input *input,
                                         void **self) {
  return build_matrix(builder, input, self, FID_REDUCTION);
}

static const fid_kernel_set closure = FID_KERNEL_SET(fid_poset_kernels);
static const fid_kernel_set reduction = FID_KERNEL_SET(fid_poset_reduction_kernels);
static const fid_kernel_set closure_matrix = FID_KERNEL_SET(fid_poset_matrix_kernels);
static const fid_kernel_set reduction_matrix = FID_KERNEL_SET(fid_poset_matrix_reduction_kernels);

FID_ADAPTER(poset) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset",
    .problem = "poset",
    .summary = "precedence and reachability in n^2/4 + o(n^2) bits, by removing bicliques",
    .params = params,
    .kernels = &closure,
    .build = build_closure,
};

FID_ADAPTER(poset_reduction) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-reduction",
    .problem = "poset",
    .summary = "the transitive reduction in n^2/4 + o(n^2) bits, by removing bicliques",
    .params = params,
    .kernels = &reduction,
    .build = build_reduction,
};

FID_ADAPTER(poset_matrix) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-matrix",
    .problem = "poset",
    .summary = "the transitive closure as a triangular bit matrix",
    .kernels = &closure_matrix,
    .build = build_closure_matrix,
};

FID_ADAPTER(poset_reduction_matrix) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "poset-reduction-matrix",
    .problem = "poset",
    .summary = "the transitive reduction as a triangular bit matrix",
    .kernels = &reduction_matrix,
    .build = build_reduction_matrix,
};
