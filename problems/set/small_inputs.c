/* Every subset of every small universe, and sets of the kinds that break rank/select code. */
#include <stdlib.h>

#include "problems/set/set.h"

enum { LARGEST_EXHAUSTIVE_UNIVERSE = 10 };

/* Up to three arithmetic progressions, one after another. */
typedef struct hard_set {
  const char *name;
  uint64_t max_key;
  struct {
    uint64_t first, count, step;
  } runs[3];
} hard_set;

#define BIT(position) (UINT64_C(1) << (position))

static const hard_set hard_sets[] = {
    {"an empty set in a large universe", BIT(20), {{0}}},
    {"an empty set in the largest universe", UINT64_MAX, {{0}}},
    {"one key far below U", 99, {{3, 1, 1}}},
    {"one key in a large universe", BIT(20) - 1, {{1, 1, 1}}},
    {"padding after the last non-key", 100002, {{0, 1, 1}, {2, 100001, 1}}},
    {"two keys at the start of a large universe", 100002, {{0, 2, 2}}},
    {"empty buckets before the only key", BIT(17) - 1, {{65537, 1, 1}}},
    {"a full universe of 2^16", 65535, {{0, 65536, 1}}},
    {"the largest key", UINT64_MAX, {{5, 1, 1}, {UINT64_MAX, 1, 1}}},
    {"only the largest key", UINT64_MAX, {{UINT64_MAX, 1, 1}}},
    {"only zero in the largest universe", UINT64_MAX, {{0, 1, 1}}},
    {"runs at both ends of the largest universe",
     UINT64_MAX,
     {{0, 700, 1}, {-UINT64_C(700), 700, 1}}},
    {"a universe of 2^64 - 1", UINT64_MAX - 1, {{BIT(63) - 2, 4, 1}, {UINT64_MAX - 1, 1, 1}}},
    {"keys across 2^32", BIT(40), {{BIT(32) - 3000, 2000, 3}, {BIT(40), 1, 1}}},
    {"keys that share their low bits", BIT(50), {{0, 1025, BIT(40)}}},
    {"a long gap between runs", 299999, {{0, 4097, 1}, {150000, 1, 1}, {295000, 5000, 1}}},
    {"every other value", 8191, {{1, 4096, 2}}},
};

static fid_status visit_keys(const uint64_t *keys, uint64_t n, uint64_t max_key, const char *name,
                             input_visitor *visit, void *context, fid_error *error) {
  const fid_input input = {.n = n, .max_value = max_key, .values = keys, .value_count = n};
  return visit(&input, name, context, error);
}

static fid_status visit_subset(unsigned universe, unsigned members, input_visitor *visit,
                               void *context, fid_error *error) {
  uint64_t keys[LARGEST_EXHAUSTIVE_UNIVERSE], n = 0;
  char name[64] = "{";
  int used = 1;
  for (unsigned key = 0; key < universe; key++)
    if (members >> key & 1) {
      used += snprintf(name + used, sizeof name - (size_t)used, "%s%u", n > 0 ? "," : "", key);
      keys[n++] = key;
    }
  snprintf(name + used, sizeof name - (size_t)used, "} in U = %u", universe);
  return visit_keys(keys, n, universe - 1, name, visit, context, error);
}

static fid_status visit_hard_set(const hard_set *set, input_visitor *visit, void *context,
                                 fid_error *error) {
  uint64_t n = 0;
  uint64_t *keys =
      calloc(set->runs[0].count + set->runs[1].count + set->runs[2].count + 1, sizeof *keys);
  if (keys == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %s", set->name);
  for (size_t run = 0; run < FID_COUNT_OF(set->runs); run++)
    for (uint64_t i = 0; i < set->runs[run].count; i++)
      keys[n++] = set->runs[run].first + i * set->runs[run].step;
  const fid_status status = visit_keys(keys, n, set->max_key, set->name, visit, context, error);
  free(keys);
  return status;
}

fid_status set_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  for (unsigned universe = 1; universe <= LARGEST_EXHAUSTIVE_UNIVERSE; universe++)
    for (unsigned members = 0; members < 1U << universe; members++)
      FID_TRY(visit_subset(universe, members, visit, context, error));
  for (size_t i = 0; i < FID_COUNT_OF(hard_sets); i++)
    FID_TRY(visit_hard_set(&hard_sets[i], visit, context, error));
  return FID_OK;
}
