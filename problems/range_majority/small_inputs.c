/* Every string of up to five symbols but for renaming, and longer ones of extreme shapes. Each is
 * tried as a string and as points. */
#include <inttypes.h>

#include "problems/range_majority/range_majority.h"

enum { MOST_ENUMERATED = 5, LONG_LENGTH = 200 };

typedef struct enumeration {
  input_visitor *visit;
  void *context;
  fid_error *error;
  uint64_t values[2 * LONG_LENGTH];
} enumeration;

/* Points come in pairs that share a coordinate, from 0 to the largest there is. */
static fid_status visit_both_ways(enumeration *all, uint64_t n, uint32_t inverse_alpha,
                                  const char *shape) {
  const majority_detail detail = {.base.alpha = fid_fraction_from(1, inverse_alpha)};
  for (uint64_t i = 0; i < n; i++)
    all->values[n + i] = i + 1 < n ? (i + 1) / 2 * 3 : UINT64_MAX;
  for (uint64_t parts = 1; parts <= 2; parts++) {
    char name[96];
    snprintf(name, sizeof name, "%s as %s, alpha = 1/%" PRIu32, shape,
             parts == 1 ? "a string" : "points", inverse_alpha);
    const fid_input input = {n, UINT32_MAX, all->values, parts * n, NULL, 0, &detail};
    FID_TRY(all->visit(&input, name, all->context, all->error));
  }
  return FID_OK;
}

/* A string's next symbol is one of the `distinct` so far, or the first unused one. */
static fid_status visit_extensions(enumeration *all, uint64_t n, uint64_t distinct) {
  char text[MOST_ENUMERATED + 3] = "'";
  for (uint64_t i = 0; i < n; i++)
    text[i + 1] = (char)('a' + all->values[i]);
  text[n + 1] = '\'';
  FID_TRY(visit_both_ways(all, n, 2 + distinct % 2, text));
  for (uint64_t symbol = 0; n < MOST_ENUMERATED && symbol <= distinct; symbol++) {
    all->values[n] = symbol;
    FID_TRY(visit_extensions(all, n + 1, fid_max(distinct, symbol + 1)));
  }
  return FID_OK;
}

fid_status majority_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  static const struct {
    const char *name;
    uint64_t run, period;
  } shapes[] = {{"one symbol", 1, 1},
                {"three symbols in turn", 1, 3},
                {"runs of 33", 33, LONG_LENGTH},
                {"distinct symbols", 1, LONG_LENGTH}};
  static const uint32_t inverse_alphas[] = {1, 3, FID_MAJORITY_MAX_ANSWERS};
  enumeration all = {.visit = visit, .context = context, .error = error};
  FID_TRY(visit_extensions(&all, 0, 0));
  for (size_t shape = 0; shape < FID_COUNT_OF(shapes); shape++) {
    for (uint64_t i = 0; i < LONG_LENGTH; i++)
      all.values[i] = UINT32_MAX - i / shapes[shape].run % shapes[shape].period;
    for (size_t k = 0; k < FID_COUNT_OF(inverse_alphas); k++)
      FID_TRY(visit_both_ways(&all, LONG_LENGTH, inverse_alphas[k], shapes[shape].name));
  }
  return FID_OK;
}
