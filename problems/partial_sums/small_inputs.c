/* Every short sequence over a tiny universe, and sequences at the limits of an entry or a sum. */
#include <inttypes.h>

#include "problems/partial_sums/partial_sums.h"

enum { LONGEST_EXHAUSTIVE = 5, LARGEST_EXHAUSTIVE_UNIVERSE = 3, LONGEST_HARD = 1100 };

/* `count` times `value`, then `last` once. */
typedef struct hard_sequence {
  const char *name;
  uint64_t max_value, count, value, last;
} hard_sequence;

static const hard_sequence hard_sequences[] = {
    {"zeros in the largest universe", UINT64_MAX, 70, 0, 0},
    {"the largest entry alone", UINT64_MAX, 0, 0, UINT64_MAX},
    {"the largest entry after zeros", UINT64_MAX, 1024, 0, UINT64_MAX},
    {"a total of 2^64 - 1", UINT64_C(1) << 54, 1023, UINT64_C(1) << 54, UINT64_MAX >> 10},
    {"every entry at U - 1", UINT32_MAX, LONGEST_HARD - 1, UINT32_MAX, UINT32_MAX},
    {"a universe just above a power of two", 65536, 1026, 65536, 0},
    {"a universe just below a power of two", 65534, 1026, 65534, 1},
    {"a universe of one value", 0, 1025, 0, 0},
};

static fid_status visit_entries(const uint64_t *entries, uint64_t n, uint64_t max_value,
                                const char *name, input_visitor *visit, void *context,
                                fid_error *error) {
  const fid_input input = {.n = n, .max_value = max_value, .values = entries, .value_count = n};
  return visit(&input, name, context, error);
}

/* Sequence `number` has its digits in base U, the lowest first. */
static fid_status visit_all(uint64_t universe, input_visitor *visit, void *context,
                            fid_error *error) {
  for (uint64_t n = 0, sequences = 1; n <= LONGEST_EXHAUSTIVE; n++, sequences *= universe)
    for (uint64_t number = 0; number < sequences; number++) {
      uint64_t entries[LONGEST_EXHAUSTIVE] = {0};
      char digits[LONGEST_EXHAUSTIVE + 1] = "", name[64];
      for (uint64_t i = 0, rest = number; i < n; i++, rest /= universe) {
        entries[i] = rest % universe;
        digits[i] = (char)('0' + entries[i]);
      }
      snprintf(name, sizeof name, "the digits '%s' in U = %" PRIu64, digits, universe);
      FID_TRY(visit_entries(entries, n, universe - 1, name, visit, context, error));
    }
  return FID_OK;
}

fid_status sums_small_inputs(input_visitor *visit, void *context, fid_error *error) {
  for (uint64_t universe = 1; universe <= LARGEST_EXHAUSTIVE_UNIVERSE; universe++)
    FID_TRY(visit_all(universe, visit, context, error));
  for (size_t i = 0; i < FID_COUNT_OF(hard_sequences); i++) {
    const hard_sequence *hard = &hard_sequences[i];
    uint64_t entries[LONGEST_HARD];
    for (uint64_t k = 0; k <= hard->count; k++)
      entries[k] = k < hard->count ? hard->value : hard->last;
    FID_TRY(visit_entries(entries, hard->count + 1, hard->max_value, hard->name, visit, context,
                          error));
  }
  return FID_OK;
}
