/* Every multiset of up to three points of two colours on the corners of a square, and larger inputs
 * of extreme shapes in both dimensions. */
#include <inttypes.h>

#include "problems/grid_majority/grid_majority.h"

enum { MOST_ENUMERATED = 3, KINDS = 8, LARGE = 200 };

typedef struct enumeration {
  input_visitor *visit;
  void *context;
  fid_error *error;
  unsigned kinds[MOST_ENUMERATED]; /* a bit each for the colour, x and y */
  uint64_t values[4 * LARGE];
} enumeration;

static fid_status visit_values(enumeration *all, uint64_t n, uint64_t dimensions,
                               uint32_t inverse_alpha, const char *shape) {
  const majority_detail detail = {.base.alpha = fid_fraction_from(1, inverse_alpha)};
  char name[128];
  snprintf(name, sizeof name, "%s in %" PRIu64 " dimensions, alpha = 1/%" PRIu32, shape, dimensions,
           inverse_alpha);
  const fid_input input = {n, UINT32_MAX, all->values, (dimensions + 1) * n, NULL, 0, &detail};
  return all->visit(&input, name, all->context, all->error);
}

/* The first point has the first colour, since the other case is the same but for renaming. */
static fid_status visit_extensions(enumeration *all, uint64_t n) {
  char text[64] = "points";
  for (uint64_t i = 0; i < n; i++) {
    const unsigned colour = all->kinds[i] >> 2, x = all->kinds[i] >> 1 & 1, y = all->kinds[i] & 1;
    all->values[i] = colour;
    all->values[n + i] = x;
    all->values[2 * n + i] = y;
    snprintf(text + strlen(text), sizeof text - strlen(text), " %c(%u,%u)", "ab"[colour], x, y);
  }
  FID_TRY(visit_values(all, n, 2, 2, text));
  for (unsigned kind = n > 0 ? all->kinds[n - 1] : 0;
       n < MOST_ENUMERATED && kind < (n > 0 ? KINDS : KINDS / 2); kind++) {
    all->kinds[n] = kind;
    FID_TRY(visit_extensions(all, n + 1));
  }
  return FID_OK;
}

fid_status grid_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  static const struct {
    const char *name;
    uint64_t colours, periods[FID_GRID_MAX_DIMENSIONS];
    uint32_t inverse_alpha;
  } shapes[] = {{"one place", 3, {1, 1, 1}, 3},
                {"one colour", 1, {7, 11, 13}, 1},
                {"a diagonal of distinct colours", LARGE, {LARGE, LARGE, LARGE}, 1024},
                {"a vertical line", 3, {1, LARGE, 2}, 3},
                {"a lattice", 4, {5, 7, 9}, 4}};
  enumeration all = {.visit = visit, .context = context, .error = error};
  FID_TRY(visit_extensions(&all, 0));
  for (size_t shape = 0; shape < FID_COUNT_OF(shapes); shape++) {
    for (uint64_t i = 0; i < LARGE; i++) {
      all.values[i] = UINT32_MAX - i % shapes[shape].colours;
      for (size_t axis = 0; axis < FID_GRID_MAX_DIMENSIONS; axis++)
        all.values[(axis + 1) * LARGE + i] = UINT64_MAX - i % shapes[shape].periods[axis];
    }
    for (uint64_t dimensions = 2; dimensions <= 3; dimensions++)
      FID_TRY(
          visit_values(&all, LARGE, dimensions, shapes[shape].inverse_alpha, shapes[shape].name));
  }
  return FID_OK;
}
