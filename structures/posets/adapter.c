#include "structures/posets/matrix.h"
#include "structures/posets/poset.h"

enum { GAMMA, SMALLEST, SPARSITY, POOL, MAP, BLOCK, BICLIQUES };

static const fid_param params[] = {
    {"gamma", FID_INTEGER, "auto", 1, 256, NULL, "the height to flatten to; auto is log2 n"},
    {"smallest", FID_INTEGER, "16", 2, FID_POSET_MAX_ELEMENTS, NULL,
     "two layers with fewer elements are merged without seeking bicliques"},
    {"sparsity", FID_REAL, "2", 0, 16, NULL, "so are two with under n^2 / log^sparsity n edges"},
    {"pool", FID_INTEGER, "512", 1, FID_POSET_MAX_ELEMENTS, NULL,
     "the elements of highest degree that a greedy biclique draws on"},
    {"map", FID_CHOICE, "slot", 0, 0, "slot|rank",
     "index edge arrays by order of removal, or by rank in the thesis's map strings"},
    {"block", FID_INTEGER, "auto", FID_SPARSE_PLAIN, FID_RRR_MAX_BLOCK, NULL,
     "bits in a compressed block of the sparse pairs, or 0 for plain bits; auto is the smallest"},
    {"bicliques", FID_CHOICE, "auto", 0, 0, "all|paying|none",
     "which to take out: all, as the thesis does, or those that save space; auto is the smallest"},
    {0},
};

static fid_status build_succinct(fid_builder *builder, const fid_input *input, void **self,
                                 fid_relation_kind kind) {
  fid_value *values = builder->params;
  fid_poset_options options = {
      .height = values[GAMMA].automatic ? 0 : (uint32_t)values[GAMMA].integer,
      .min_vertices = (uint32_t)values[SMALLEST].integer,
      .sparsity = values[SPARSITY].real,
      .pool = (uint32_t)values[POOL].integer,
      .map = (fid_poset_map)values[MAP].integer,
      .bicliques = values[BICLIQUES].automatic ? FID_SMALLEST_BICLIQUES
                                               : (fid_poset_bicliques)values[BICLIQUES].integer,
      .block_width =
          values[BLOCK].automatic ? FID_SPARSE_SMALLEST : (uint32_t)values[BLOCK].integer};
  fid_poset *poset = *self = fid_alloc(builder, 1, sizeof *poset, FID_HEADER, "header");
  if (poset == NULL)
    return FID_NO_MEMORY;
  FID_TRY(fid_poset_init(poset, builder, input, kind, &options));
  fid_resolve(&values[GAMMA], options.height);
  fid_resolve(&values[BLOCK], options.block_width);
  fid_resolve(&values[BICLIQUES], options.bicliques);
  return FID_OK;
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
