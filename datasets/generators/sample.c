#include "datasets/generators/sample.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/number.h"
#include "common/sort.h"
#include "structures/components/bits/word.h"

enum { FEW_DRAWS = 8, DENSE_RATIO = 16 };

static uint64_t count_heads(rng *random, uint64_t coins) {
  uint64_t heads = 0;
  for (; coins >= 64; coins -= 64)
    heads += fid_popcount(rng_next(random));
  return heads + fid_popcount(fid_low_bits(rng_next(random), (unsigned)coins));
}

/* How many of `count` draws from [0, 1) fall below part / whole, exactly. The draws reveal one
 * binary digit a round, and each is settled once it differs from the fraction's digit. */
static uint64_t count_below(rng *random, uint64_t count, fid_u128 part, fid_u128 whole) {
  uint64_t below = 0;
  while (count > 0 && part > 0) {
    const uint64_t settled = count_heads(random, count);
    count -= settled;
    part *= 2;
    if (part >= whole) {
      part -= whole;
      below += settled;
    }
  }
  return below;
}

/* Ranks draws by counting, since the branches of a sort would be unpredictable here. */
static void draw_few(rng *random, uint64_t *values, uint64_t count, uint64_t first, uint64_t last) {
  uint64_t drawn[FEW_DRAWS];
  for (uint64_t i = 0; i < FEW_DRAWS; i++)
    drawn[i] = rng_between(random, first, last);
  for (uint64_t i = 0; i < count; i++) {
    uint64_t rank = 0;
    for (uint64_t j = 0; j < count; j++)
      rank += (uint64_t)((drawn[j] < drawn[i]) | ((drawn[j] == drawn[i]) & (j < i)));
    values[rank] = drawn[i];
  }
}

/* Splits the range at a power of two and tosses for how many draws go to each side. A level of
 * splits costs count / 64 random words, and there are at most 64 levels. */
void sample_with_repeats(rng *random, uint64_t *values, uint64_t count, uint64_t first,
                         uint64_t last) {
  while (count > FEW_DRAWS && first < last) {
    const uint64_t width = UINT64_C(1) << fid_floor_log2(last - first);
    const uint64_t below = count_below(random, count, width, (fid_u128)(last - first) + 1);
    sample_with_repeats(random, values, below, first, first + width - 1);
    values += below;
    count -= below;
    first += width;
  }
  if (first < last)
    draw_few(random, values, count, first, last);
  else
    for (uint64_t i = 0; i < count; i++)
      values[i] = first;
}

/* Takes each value in turn with probability (values wanted) / (values left). */
static void select_in_order(rng *random, uint64_t *values, uint64_t count, uint64_t first,
                            uint64_t last) {
  rng local = *random; /* stays in a register: the stores below cannot alias it */
  for (uint64_t taken = 0, x = first; taken < count; x++) {
    values[taken] = x;
    taken += rng_below(&local, last - x + 1) < count - taken;
  }
  *random = local;
}

void sample_dense_words(rng *random, uint64_t *words, uint64_t count, uint64_t last) {
  rng local = *random;
  for (uint64_t wanted = count, x = 0; wanted > 0; words++) {
    uint64_t word = 0;
    for (unsigned bit = 0; bit < 64 && wanted > 0; bit++, x++) {
      const uint64_t taken = rng_below(&local, last - x + 1) < wanted;
      word |= taken << bit;
      wanted -= taken;
    }
    *words = word;
  }
  *random = local;
}

bool sample_is_dense(uint64_t count, uint64_t first, uint64_t last) {
  return (last - first) / DENSE_RATIO < count;
}

/* Adds to `held` values those that have the given ranks among the absent ones. */
static void merge_absent(uint64_t *values, uint64_t held, const uint64_t *ranks, uint64_t added,
                         uint64_t first) {
  while (added > 0) {
    const uint64_t rank = ranks[--added];
    for (; held > 0 && values[held - 1] - first - (held - 1) > rank; held--)
      values[held + added] = values[held - 1];
    values[held + added] = first + rank + held;
  }
}

/* The distinct values among independent draws are a uniform subset of their size, and stay so
 * when a uniform subset of the other values makes up the number. */
fid_status sample_subset(rng *random, uint64_t *values, uint64_t count, uint64_t first,
                         uint64_t last, fid_error *error) {
  if (sample_is_dense(count, first, last)) {
    select_in_order(random, values, count, first, last);
    return FID_OK;
  }
  sample_with_repeats(random, values, count, first, last);
  const uint64_t held = drop_repeats(values, count), missing = count - held;
  if (missing == 0)
    return FID_OK;
  uint64_t *ranks = malloc(missing * sizeof *ranks);
  if (ranks == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to draw %" PRIu64 " values", count);
  const fid_status status = sample_subset(random, ranks, missing, 0, last - first - held, error);
  if (status == FID_OK)
    merge_absent(values, held, ranks, missing, first);
  free(ranks);
  return status;
}

static fid_status check_size(const generator_request *request, fid_error *error) {
  const fid_u128 universe = (fid_u128)request->max_value + 1;
  if (request->n > universe)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "n = %" PRIu64 " is larger than U = %s", request->n,
                    fid_decimal(universe).text);
  return FID_OK;
}

fid_status sample_begin_set(const generator_request *request, dataset *data, uint64_t **keys,
                            fid_error *error) {
  FID_TRY(check_size(request, error));
  data->input.n = request->n;
  data->input.max_value = request->max_value;
  return dataset_alloc_values(data, request->n, request->memory_limit, keys, error);
}

fid_status sample_begin_words(const generator_request *request, dataset *data, uint64_t **words,
                              fid_error *error) {
  FID_TRY(check_size(request, error));
  FID_TRY(dataset_alloc_words(data, request->max_value, request->memory_limit, words, error));
  data->input.n = request->n;
  return FID_OK;
}
