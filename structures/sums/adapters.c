#include <inttypes.h>

#include "structures/sums/partial_sums.h"

fid_status fid_sums_total(const fid_input *input, uint64_t *total, fid_error *error) {
  if (input->value_count != input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "a sequence's value_count must equal its n");
  uint64_t sum = 0;
  for (uint64_t i = 0; i < input->n; i++) {
    if (input->values[i] > input->max_value)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "entry %" PRIu64 " is %" PRIu64 ", above U - 1 = %" PRIu64, i,
                      input->values[i], input->max_value);
    if (__builtin_add_overflow(sum, input->values[i], &sum))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "the first %" PRIu64 " entries add up to 2^64 or more; sums must fit 64 bits",
                      i + 1);
  }
  *total = sum;
  return FID_OK;
}

/* Every 2^shift-th prefix sum from 0 on, and last the total. */
static fid_status init_samples(fid_packed *samples, fid_builder *builder, const fid_input *input,
                               unsigned shift, fid_role role) {
  uint64_t total;
  FID_TRY(fid_sums_total(input, &total, builder->error));
  const uint64_t last = fid_ceil_div(input->n, UINT64_C(1) << shift);
  FID_TRY(fid_packed_init(samples, builder, last + 1, fid_bit_width(total), role, "sums"));
  for (uint64_t i = 0, sum = 0; i < input->n; sum += input->values[i++])
    if (fid_low_bits(i, shift) == 0)
      fid_packed_put(samples, i >> shift, sum);
  fid_packed_put(samples, last, total);
  return FID_OK;
}

static fid_status build_array(fid_builder *builder, const fid_input *input, void **self) {
  fid_prefix_array *array = *self = fid_alloc(builder, 1, sizeof *array, FID_HEADER, "header");
  if (array == NULL)
    return FID_NO_MEMORY;
  array->n = input->n;
  return init_samples(&array->sums, builder, input, 0, FID_DATA);
}

static const fid_kernel_set array_kernels = FID_KERNEL_SET(fid_prefix_array_kernels);

FID_ADAPTER(prefix_array) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "prefix-array",
    .problem = "partial-sums",
    .summary = "every prefix sum, packed as wide as the total",
    .kernels = &array_kernels,
    .build = build_array,
};

static fid_status build_sampled(fid_builder *builder, const fid_input *input, void **self) {
  fid_sampled_sums *sums = *self = fid_alloc(builder, 1, sizeof *sums, FID_HEADER, "header");
  if (sums == NULL)
    return FID_NO_MEMORY;
  sums->n = input->n;
  sums->sample_bits = (unsigned)builder->params[0].integer;
  FID_TRY(init_samples(&sums->samples, builder, input, sums->sample_bits, FID_INDEX));
  FID_TRY(fid_packed_init(&sums->entries, builder, input->n, fid_bit_width(input->max_value),
                          FID_DATA, "entries"));
  for (uint64_t i = 0; i < input->n; i++)
    fid_packed_put(&sums->entries, i, input->values[i]);
  return FID_OK;
}

static const fid_param sampled_params[] = {
    {"t", FID_INTEGER, "6", 0, 20, NULL, "keeps the sum of every 2^t entries"},
    {0},
};

static const fid_kernel_set sampled_kernels = FID_KERNEL_SET(fid_sampled_sums_kernels);

FID_ADAPTER(sampled_sums) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "sampled-sums",
    .problem = "partial-sums",
    .summary = "packed entries, scanned from the nearer of two sampled prefix sums",
    .params = sampled_params,
    .kernels = &sampled_kernels,
    .build = build_sampled,
};

static fid_status build_ef(fid_builder *builder, const fid_input *input, void **self) {
  uint64_t total;
  FID_TRY(fid_sums_total(input, &total, builder->error));
  fid_ef_sums *sums = *self = fid_alloc(builder, 1, sizeof *sums, FID_HEADER, "header");
  if (sums == NULL)
    return FID_NO_MEMORY;
  sums->n = input->n;
  const fid_ef_options options = {.without_rank = true};
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, &sums->sums, builder, input->n + 1, total, &options));
  for (uint64_t i = 0, sum = 0; i < input->n; sum += input->values[i++])
    fid_ef_push(&writer, sum);
  fid_ef_push(&writer, total);
  return fid_ef_finish(&writer, builder);
}

static const fid_kernel_set ef_kernels = FID_KERNEL_SET(fid_ef_sums_kernels);

FID_ADAPTER(elias_fano_sums) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "elias-fano-sums",
    .problem = "partial-sums",
    .summary = "the prefix sums as an Elias-Fano sequence with a select index",
    .kernels = &ef_kernels,
    .build = build_ef,
};
