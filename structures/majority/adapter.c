#include <math.h>

#include "fidbench/monte_carlo.h"
#include "structures/majority/grid/grid.h"
#include "structures/majority/quadruples/compact.h"
#include "structures/majority/quadruples/majority.h"
#include "structures/majority/sampled/sampled.h"
#include "structures/majority/scan/scan.h"
#include "structures/majority/text/tally.h"

enum { LINE, SCAN, SHAPE };
enum { SAMPLES = LINE + 1, MISSES, SEED };
enum { LEAST_AUTOMATIC_SCAN = 6, MOST_SAMPLES = 256 };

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

#define AUTOMATIC_SCAN_PARAM                                                                       \
  {                                                                                                \
    "scan", FID_INTEGER, "auto", 0, FID_TALLY_MAX_LOG, NULL,                                       \
        "ranges shorter than 2^scan are scanned; auto is log2(2/alpha), and at least 6"            \
  }

static const fid_param compact_params[] = {LINE_PARAM, AUTOMATIC_SCAN_PARAM, {0}};
static const fid_param grid_params[] = {AUTOMATIC_SCAN_PARAM, {0}};

static const fid_param sampled_params[] = {
    LINE_PARAM,
    {"samples", FID_INTEGER, "auto", 1, MOST_SAMPLES, NULL,
     "k: a query reads k/beta symbols; auto follows misses, or else is 4 ceil(log2 log2 sigma)"},
    {"misses", FID_REAL, "auto", 1e-40, 1, NULL,
     "a bound on the chance of missing any one majority; auto is exp(-0.405 k)"},
    {"seed", FID_INTEGER, "1", 0, UINT32_MAX, NULL, "for the samples, with a query's arguments"},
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

static fid_status build_grid(fid_builder *builder, const fid_input *input, void **self) {
  _Static_assert((int)FID_TALLY_MAX_LOG <= (int)FID_GRID_MAX_SCAN_LOG, "they share a parameter");
  fid_value *scan = &builder->params[0];
  if (scan->automatic)
    fid_resolve(scan, automatic_scan(fid_majority_alpha(input)));
  if ((*self = fid_alloc(builder, 1, sizeof(fid_grid_majority), FID_HEADER, "header")) == NULL)
    return FID_NO_MEMORY;
  return fid_grid_majority_init(*self, builder, input, (unsigned)scan->integer);
}

/* Either of the two parameters decides the other. The exponent is Equation 3.2.2's. */
static fid_status resolve_samples(fid_builder *builder, uint64_t alphabet_size) {
  const double exponent = 0.9 * 0.9 / 2;
  fid_value *samples = &builder->params[SAMPLES], *misses = &builder->params[MISSES];
  if (samples->automatic)
    fid_resolve(samples, misses->automatic
                             ? 4 * fid_max(1, fid_ceil_log2(fid_ceil_log2(alphabet_size)))
                             : fid_max(1, (uint64_t)ceil(-log(misses->real) / exponent)));
  const double bound = exp(-exponent * (double)samples->integer);
  if (misses->automatic)
    fid_resolve_real(misses, bound);
  if (misses->real >= bound * (1 - 1e-5))
    return FID_OK;
  return FID_FAIL(builder->error, FID_BAD_INPUT,
                  "so few samples only bound misses by %g; set one of the two", bound);
}

static fid_status build_sampled(fid_builder *builder, const fid_input *input, void **self) {
  fid_sampled_majority *sampled = *self =
      fid_alloc(builder, 1, sizeof *sampled, FID_HEADER, "header");
  if (sampled == NULL)
    return FID_NO_MEMORY;
  const uint32_t *string;
  FID_TRY(fid_majority_text_init(&sampled->text, builder, input, chosen_line(builder), UINT64_MAX,
                                 &string));
  FID_TRY(resolve_samples(builder, sampled->text.alphabet_size));
  sampled->samples = builder->params[SAMPLES].integer;
  sampled->seed = fid_mix(builder->params[SEED].integer);
  return input->n > 0 ? fid_occurrences_init(&sampled->occurrences, builder, &sampled->text, string)
                      : FID_OK;
}

static const fid_kernel_set grid_kernels = FID_KERNEL_SET(fid_grid_majority_kernels);
static const fid_kernel_set sampled_kernels = FID_KERNEL_SET(fid_sampled_majority_kernels);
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

FID_ADAPTER(range_majority_sampled) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-sampled",
    .problem = "range-majority",
    .summary = "random samples checked by rank: any threshold, with a bounded chance of a miss",
    .params = sampled_params,
    .kernels = &sampled_kernels,
    .build = build_sampled,
    .flags = FID_MONTE_CARLO,
};

FID_ADAPTER(range_majority_grid) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-grid",
    .problem = "grid-majority",
    .summary = "range trees of candidate lists, for d = 2 or 3: O(n log^(d-1) n) words",
    .params = grid_params,
    .kernels = &grid_kernels,
    .build = build_grid,
};
