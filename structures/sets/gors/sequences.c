/* The adapters for the `multirank` problem. */
#include "structures/sets/gors/sequences.h"

#include "structures/sets/gors/plan.h"

static fid_status build_shared(fid_builder *builder, const fid_input *input, void **self) {
  fid_rows rows;
  FID_TRY(fid_rows_of(input, &rows, builder->error));
  fid_gors_sequences *built = *self = fid_alloc(builder, 1, sizeof *built, FID_HEADER, "header");
  if (built == NULL)
    return FID_NO_MEMORY;
  built->shape = (fid_rows_shape){rows.count, rows.max_value};
  const fid_gors_plan plan = fid_gors_make_plan(builder->params, input->n);
  return fid_multirank_init(&built->all, builder, &rows, &plan);
}

static const fid_param shared_params[] = {FID_GORS_PARAMS("16"), {0}};
static const fid_kernel_set shared_kernels = FID_KERNEL_SET(fid_gors_sequences_kernels);

FID_ADAPTER(gors_multirank) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gors-multirank",
    .problem = "multirank",
    .summary = "one alphabet and one linearised matrix for all sequences",
    .params = shared_params,
    .kernels = &shared_kernels,
    .build = build_shared,
};

static fid_status build_bitvectors(fid_builder *builder, const fid_input *input, void **self) {
  fid_rows rows;
  FID_TRY(fid_rows_of(input, &rows, builder->error));
  const double row_bytes = (double)fid_universe(input) / 8 * 1.04 + 512; /* with its index */
  FID_TRY(fid_require_room(builder, (double)rows.count * row_bytes, "a bit vector a sequence"));
  fid_separate_bitvectors *built = *self =
      fid_alloc(builder, 1, sizeof *built, FID_HEADER, "header");
  fid_bitvector *each = fid_alloc(builder, rows.count, sizeof *each, FID_INDEX, "descriptors");
  if (built == NULL || each == NULL)
    return FID_NO_MEMORY;
  *built = (fid_separate_bitvectors){{rows.count, rows.max_value}, each};
  for (uint64_t i = 0; i < rows.count; i++)
    FID_TRY(fid_bitvector_init(&each[i], builder, rows.values + rows.offsets[i],
                               rows.offsets[i + 1] - rows.offsets[i], rows.max_value + 1, 0));
  return FID_OK;
}

static const fid_kernel_set bitvector_kernels = FID_KERNEL_SET(fid_separate_bitvectors_kernels);

FID_ADAPTER(separate_bitvectors) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "separate-bitvectors",
    .problem = "multirank",
    .summary = "a plain bit vector with a rank index for each sequence",
    .kernels = &bitvector_kernels,
    .build = build_bitvectors,
};

static fid_status build_ef(fid_builder *builder, const fid_input *input, void **self) {
  fid_rows rows;
  FID_TRY(fid_rows_of(input, &rows, builder->error));
  fid_separate_ef *built = *self = fid_alloc(builder, 1, sizeof *built, FID_HEADER, "header");
  fid_ef *each = fid_alloc(builder, rows.count, sizeof *each, FID_INDEX, "descriptors");
  if (built == NULL || each == NULL)
    return FID_NO_MEMORY;
  *built = (fid_separate_ef){{rows.count, rows.max_value}, each};
  const fid_ef_options rank_only = {.without_select = true};
  for (uint64_t i = 0; i < rows.count; i++)
    FID_TRY(fid_ef_init(&each[i], builder, rows.values + rows.offsets[i],
                        rows.offsets[i + 1] - rows.offsets[i], rows.max_value, &rank_only));
  return FID_OK;
}

static const fid_kernel_set ef_kernels = FID_KERNEL_SET(fid_separate_ef_kernels);

FID_ADAPTER(separate_elias_fano) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "separate-elias-fano",
    .problem = "multirank",
    .summary = "an Elias-Fano code for each sequence",
    .kernels = &ef_kernels,
    .build = build_ef,
};

static fid_status build_arrays(fid_builder *builder, const fid_input *input, void **self) {
  fid_rows rows;
  FID_TRY(fid_rows_of(input, &rows, builder->error));
  fid_separate_arrays *built = *self = fid_alloc(builder, 1, sizeof *built, FID_HEADER, "header");
  if (built == NULL)
    return FID_NO_MEMORY;
  built->shape = (fid_rows_shape){rows.count, rows.max_value};
  FID_TRY(fid_packed_init(&built->values, builder, input->n, fid_bit_width(rows.max_value),
                          FID_DATA, "values"));
  FID_TRY(fid_packed_init(&built->starts, builder, rows.count + 1, fid_bit_width(input->n),
                          FID_INDEX, "starts"));
  for (uint64_t i = 0; i < input->n; i++)
    fid_packed_put(&built->values, i, rows.values[i]);
  for (uint64_t i = 0; i <= rows.count; i++)
    fid_packed_put(&built->starts, i, rows.offsets[i]);
  return FID_OK;
}

static const fid_kernel_set array_kernels = FID_KERNEL_SET(fid_separate_arrays_kernels);

FID_ADAPTER(separate_arrays) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "separate-arrays",
    .problem = "multirank",
    .summary = "a packed sorted array for each sequence, with binary search",
    .kernels = &array_kernels,
    .build = build_arrays,
};
