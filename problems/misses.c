#include "problems/misses.h"

#include <inttypes.h>
#include <math.h>

#include "common/grow.h"
#include "common/sort.h"
#include "fidbench/monte_carlo.h"
#include "problems/answers.h"

/* A higher bound is judged as this one, or declaring 1 would excuse answering nothing. */
static const double HIGHEST_BOUND = 0.75;

typedef struct comparison {
  const fid_structure *structure;
  const oracle *truth;
  const problem_op *op;
  const fid_kernel *kernel;
  uint64_t *seen; /* a hash set of the queries' fingerprints */
  size_t seen_mask;
} comparison;

static bool is_new(const comparison *work, const uint64_t *args) {
  uint64_t fingerprint = 0;
  for (size_t k = 0; k < work->op->arity; k++)
    fingerprint = fid_mix(fingerprint + args[k] + 1);
  size_t at = fingerprint & work->seen_mask;
  fingerprint |= 1;
  while (work->seen[at] != 0 && work->seen[at] != fingerprint)
    at = (at + 1) & work->seen_mask;
  const bool unseen = work->seen[at] == 0;
  work->seen[at] = fingerprint;
  return unseen;
}

/* `given` has room for its items and `right` for its own. Fills and compares them. */
static fid_status check_subset(const comparison *work, const uint64_t *args, fid_sink given,
                               fid_sink right, fid_error *error) {
  work->kernel->list(fid_instance(work->structure), args, &given);
  work->op->list(work->truth, args, &right);
  if (given.count != given.capacity)
    return FID_FAIL(error, FID_WRONG, "%s gave two different lists",
                    show_call(work->op, args).text);
  sort_values(given.items, given.count);
  sort_values(right.items, right.count);
  for (size_t i = 0, next = 0; i < given.count; i++, next++) {
    while (next < right.count && right.items[next] < given.items[i])
      next++;
    if (next == right.count || right.items[next] != given.items[i])
      return FID_FAIL(error, FID_WRONG, "%s listed %" PRIu64 " %s", show_call(work->op, args).text,
                      given.items[i],
                      i > 0 && given.items[i - 1] == given.items[i] ? "twice" : "falsely");
  }
  return FID_OK;
}

static fid_status permit_one(const comparison *work, const uint64_t *args, fid_answer *expected,
                             miss_count *count, fid_error *error) {
  fid_sink given = {0}, right;
  work->kernel->list(fid_instance(work->structure), args, &given);
  right = given;
  if (!same_answer(fid_sink_answer(&given), *expected)) {
    right = (fid_sink){0};
    work->op->list(work->truth, args, &right);
    uint64_t *items = calloc(given.count + right.count + 1, sizeof *items);
    if (items == NULL)
      return out_of_memory(error);
    const fid_status status =
        check_subset(work, args, (fid_sink){.items = items, .capacity = given.count},
                     (fid_sink){.items = items + given.count, .capacity = right.count}, error);
    free(items);
    FID_TRY(status);
    *expected = fid_sink_answer(&given);
  }
  if (is_new(work, args)) {
    count->items += right.count;
    count->missed += right.count - given.count;
    count->squares += (double)right.count * (double)right.count;
  }
  return FID_OK;
}

/* The margin is the smaller of Bernstein's and Hoeffding's, for a chance of about one in a billion.
 * It takes the queries to be independent, but allows a whole list to be missed at once. */
static fid_status check_rate(const miss_count *count, const char *op, fid_error *error) {
  const double items = (double)count->items, length = count->squares / fmax(items, 1);
  const double bound = fmin(count->bound, HIGHEST_BOUND);
  const double margin =
      fmin(6.5 * sqrt(bound * count->squares) + 14 * length, 3.22 * sqrt(count->squares));
  if ((double)count->missed <= bound * items + margin)
    return FID_OK;
  return FID_FAIL(error, FID_WRONG, "%s missed %" PRIu64 " of %" PRIu64 " items, far above %s %.3g",
                  op, count->missed, count->items,
                  bound == count->bound ? "its bound of" : "the highest bound allowed,", bound);
}

fid_status permit_misses(const fid_structure *structure, const oracle *truth, workload *load,
                         miss_count *count, fid_error *error) {
  const fid_spec *spec = fid_effective_spec(structure);
  comparison work = {.structure = structure,
                     .truth = truth,
                     .op = load->op,
                     .kernel = fid_find_kernel(structure, load->op->name),
                     .seen_mask = (UINT64_C(2) << fid_ceil_log2(load->count + 1)) - 1};
  if (!(spec->adapter->flags & FID_MONTE_CARLO) || load->op->list == NULL || work.kernel == NULL ||
      work.kernel->list == NULL)
    return FID_OK;
  const int position = fid_param_index(spec->adapter->params, "misses");
  if (position < 0 || spec->adapter->params[position].kind != FID_REAL ||
      spec->params[position].automatic)
    return FID_FAIL(error, FID_WRONG, "a Monte Carlo structure must resolve a real 'misses'");
  count->counted = true;
  count->bound = spec->params[position].real;
  if ((work.seen = calloc(work.seen_mask + 1, sizeof *work.seen)) == NULL)
    return out_of_memory(error);
  fid_status status = FID_OK;
  for (size_t i = 0; status == FID_OK && i < load->count; i++)
    status = permit_one(&work, load->args + i * load->op->arity, &load->expected[i], count, error);
  free(work.seen);
  return status == FID_OK ? check_rate(count, load->op->name, error) : status;
}
