#include "structures/majority/compact.h"
#include "structures/majority/majority.h"
#include "structures/majority/scan.h"
#include "structures/majority/tally.h"

enum { LINE, SCAN, SHAPE };
enum { LEAST_AUTOMATIC_SCAN = 6 };

#define LINE_PARAM                                                                                 \
  { "line", FID_CHOICE, "veb", 0, 0, "veb|elias-fano", "the predecessor structure for points" }

static const fid_param majority_params[] = {
    LINE_PARAM,
    {"scan", FID_INTEGER, "6", 0, FID_TALLY_MAX_LOG, NULL,
     "ranges shorter than 2^scan are scanned"},
    {"shape", FID_CHOICE, "skewed", 0, 0, "skewed|balanced",
     "the wavelet trees of Theorem 3.7.1, or of Theorem 3.6.1"},
    {0},
};

static const fid_param compact_params[] = {
    LINE_PARAM,
    {"scan", FID_INTEGER, "auto", 0, FID_TALLY_MAX_LOG, NULL,
     "ranges shorter than 2^scan are scanned; auto is log2(2/alpha), and at least 6"},
    {0},
};

static const fid_param scan_params[] = {LINE_PARAM, {0}};

static fid_line_kind chosen_line(const fid_builder *builder) {
  return (fid_line_kind)builder->params[LINE].integer;
}

static fid_status build_majority(fid_builder *builder, const fid_input *input, void **self) {
  if ((*self = fid_alloc(builder, 1, sizeof(fid_majority), FID_HEADER, "header")) == NULL)
    return FID_NO_MEMORY;
  return fid_majority_init(*self, builder, input, chosen_line(builder),
                           (unsigned)builder->params[SCAN].integer,
                           (fid_wavelet_shape)builder->params[SHAPE].integer);
}

static unsigned automatic_scan(fid_fraction alpha) {
  unsigned level = LEAST_AUTOMATIC_SCAN;
  while (level < FID_TALLY_MAX_LOG && fid_majority_limit(alpha, UINT64_C(1) << level) < 2)
    level++;
  return level;
}

static fid_status build_compact(fid_builder *builder, const fid_input *input, void **self) {
  fid_value *scan = &builder->params[SCAN];
  if (scan->automatic)
    fid_resolve(scan, automatic_scan(fid_majority_alpha(input)));
  if ((*self = fid_alloc(builder, 1, sizeof(fid_compact_majority), FID_HEADER, "header")) == NULL)
    return FID_NO_MEMORY;
  return fid_compact_majority_init(*self, builder, input, chosen_line(builder),
                                   (unsigned)scan->integer);
}

static fid_status build_scan(fid_builder *builder, const fid_input *input, void **self) {
  fid_majority_scan *scan = *self = fid_alloc(builder, 1, sizeof *scan, FID_HEADER, "header");
  if (scan == NULL)
    return FID_NO_MEMORY;
  const uint32_t *string;
  return fid_majority_text_init(&scan->text, builder, input, chosen_line(builder), UINT64_MAX,
                                &string);
}

static const fid_kernel_set majority_kernels = FID_KERNEL_SET(fid_majority_kernels);
static const fid_kernel_set compact_kernels = FID_KERNEL_SET(fid_compact_majority_kernels);
static const fid_kernel_set scan_kernels = FID_KERNEL_SET(fid_majority_scan_kernels);

FID_ADAPTER(range_majority) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority",
    .problem = "range-majority",
    .summary = "quadruples, candidate lists and wavelet trees: O(1/beta) time",
    .params = majority_params,
    .kernels = &majority_kernels,
    .build = build_majority,
};

FID_ADAPTER(range_majority_compact) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-compact",
    .problem = "range-majority",
    .summary = "candidate lists and rank on the string: O(n (H0 + 1)) bits",
    .params = compact_params,
    .kernels = &compact_kernels,
    .build = build_compact,
};

FID_ADAPTER(range_majority_scan) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-scan",
    .problem = "range-majority",
    .summary = "the packed string, counted by each query",
    .params = scan_params,
    .kernels = &scan_kernels,
    .build = build_scan,
};
