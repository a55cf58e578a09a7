/* A fidbench plug-in: a sorted array with interpolation search. It compiles as C or as C++.
 *
 *   fidbench run --plugin plugin.c --structure interpolation,sorted-array --t 0..4 */
#include <fidbench/set.h>

typedef struct interpolated {
  fid_set_shape shape;
  uint64_t *keys;
  uint64_t guesses;
} interpolated;

static uint64_t interpolated_rank(const interpolated *set, uint64_t x) {
  uint64_t low = 0, high = set->shape.n; /* the answer is in [low, high] */
  for (uint64_t step = 0; low < high; step++) {
    uint64_t probe = low + (high - low) / 2;
    if (step < set->guesses) {
      const uint64_t first = set->keys[low], last = set->keys[high - 1];
      if (x <= first || x > last)
        return x <= first ? low : high;
      probe = low + (uint64_t)((fid_u128)(x - first) * (high - 1 - low) / (last - first));
    }
    if (set->keys[probe] < x)
      low = probe + 1;
    else
      high = probe;
  }
  return low;
}

static uint64_t interpolated_select(const interpolated *set, uint64_t i) {
  return set->keys[i];
}

/* Defines `table`: all eight operations, with their timed loops. */
#define FID_SET_NAME table
#define FID_SET_TYPE interpolated
#define FID_SET_RANK interpolated_rank
#define FID_SET_SELECT interpolated_select
#include <fidbench/set_kernels.h>

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  interpolated *set = (interpolated *)fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  uint64_t *keys = (uint64_t *)fid_alloc(builder, input->n, sizeof *keys, FID_DATA, "keys");
  if (set == NULL || keys == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < input->n; i++)
    keys[i] = input->values[i];
  const interpolated built = {fid_shape_of(input), keys, builder->params[0].integer};
  *set = built;
  *self = set;
  return FID_OK;
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_param params[2] = {
      {"t", FID_INTEGER, "3", 0, 64, NULL, "guesses before halving"}};
  static const fid_kernel_set kernels = {{table}, NULL};
  static const fid_adapter adapter = {FID_INTERFACE_VERSION,
                                      "interpolation",
                                      "set",
                                      "interpolation search",
                                      params,
                                      &kernels,
                                      build,
                                      NULL,
                                      0};
  static const fid_adapter *const adapters[] = {&adapter, NULL};
  return adapters;
}
