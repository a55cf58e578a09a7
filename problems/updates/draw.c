/* Streams drawn from a seed. */
#include <string.h>

#include "common/io/text.h"
#include "common/number.h"
#include "common/suggest.h"
#include "problems/updates/recorder.h"
#include "structures/core/structure.h"

/* ---- Mixes ---- */

static void add_to_mix(mix *shares, const problem_op *op, double share) {
  shares->ops[shares->count] = op;
  shares->shares[shares->count++] = share;
}

static fid_status parse_share(const problem *kind, char *item, mix *given, fid_error *error) {
  char *equals = strchr(item, '=');
  if (equals == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "'%s' has no share; write a mix as %s=1,%s=1,%s=2, or as file:PATH",
                    text_show(item).text, kind->model->updates[0].name,
                    kind->model->updates[1].name, kind->ops[0].name);
  *equals = '\0';
  const problem_op *op = problem_find_step(kind, item, error);
  if (op == NULL)
    return FID_BAD_INPUT;
  for (size_t i = 0; i < given->count; i++)
    if (given->ops[i] == op)
      return FID_FAIL(error, FID_BAD_INPUT, "the mix has %s twice", op->name);
  double share;
  FID_TRY(fid_parse_real(equals + 1, &share, error));
  if (!(share >= 0 && share <= 1e9))
    return FID_FAIL(error, FID_BAD_INPUT, "the share of %s must be from 0 to 10^9", op->name);
  add_to_mix(given, op, share);
  return FID_OK;
}

fid_status mix_parse(const problem *kind, const char *text, mix *parsed, fid_error *error) {
  char copy[256], *end = copy;
  if (kind->model == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s has no updates to mix", kind->name);
  if (strlen(text) >= sizeof copy)
    return FID_FAIL(error, FID_BAD_INPUT, "a mix has fewer than %zu bytes", sizeof copy);
  for (const char *at = text; (*end = *at) != '\0'; at++)
    end += *at != ' ' || (end > copy && strchr(",=", end[-1]) == NULL && !strchr(",= ", at[1]));
  mix given = {0};
  for (char *rest = copy; rest != NULL;)
    FID_TRY(parse_share(kind, strsep(&rest, ","), &given, error));
  *parsed = (mix){0};
  const problem_op *const lists[] = {kind->model->updates, kind->ops};
  for (size_t list = 0; list < FID_COUNT_OF(lists); list++)
    for (const problem_op *op = lists[list]; op->name != NULL; op++)
      for (size_t i = 0; i < given.count; i++)
        if (given.ops[i] == op && given.shares[i] > 0)
          add_to_mix(parsed, op, given.shares[i]);
  return parsed->count > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "every share of the mix is 0");
}

static const problem_op *pick(const mix *shares, rng *random) {
  double total = 0;
  for (size_t i = 0; i < shares->count; i++)
    total += shares->shares[i];
  double left = total * (double)(rng_next(random) >> 11) * 0x1p-53;
  size_t i = 0;
  while (i + 1 < shares->count && left >= shares->shares[i])
    left -= shares->shares[i++];
  return shares->ops[i];
}

static fid_status draw_step(recorder *tape, const mix *shares, draw_style style, rng *random,
                            fid_error *error) {
  const problem_op *op = pick(shares, random);
  uint64_t args[FID_MAX_ARITY] = {0};
  tape->model->draw(tape->state, op, style, random, args);
  return recorder_add(tape, op, args, error);
}

fid_status stream_draw(stream *made, const oracle *truth, const mix *shares, size_t count,
                       uint64_t seed, fid_error *error) {
  recorder tape;
  rng random = rng_seeded(seed, "stream");
  fid_status status = recorder_open(&tape, made, truth, error);
  while (status == FID_OK && made->count < count)
    status = draw_step(&tape, shares, (draw_style){0}, &random, error);
  return recorder_close(&tape, status);
}

/* ---- Trials ---- */

enum { LARGEST_EMPTIED = 4096, STEPS_PER_WILD = 16 };

typedef struct phase {
  double insertions, deletions; /* beside a share of 1 for each other operation */
  bool crowded, empties;
} phase;

/* No operations unless the structure has an update. */
static mix mix_of_phase(const problem *kind, const fid_kernel *kernels, phase now) {
  mix shares = {0};
  const problem_op *updates = kind->model->updates;
  for (const problem_op *op = updates; op->name != NULL; op++)
    if (fid_kernel_named(kernels, op->name) != NULL)
      add_to_mix(&shares, op,
                 op == updates       ? now.insertions
                 : op == updates + 1 ? now.deletions
                                     : 1);
  for (const problem_op *op = kind->ops; shares.count > 0 && op->name != NULL; op++)
    if (fid_kernel_named(kernels, op->name) != NULL)
      add_to_mix(&shares, op, 1);
  return shares;
}

fid_status stream_draw_trial(stream *made, const oracle *truth, const fid_kernel *kernels,
                             size_t draws, uint64_t seed, fid_error *error) {
  static const phase phases[] = {{12, 1, true, false},
                                 {4, 4, false, false},
                                 {1, 12, true, false},
                                 {0, 24, false, true},
                                 {12, 1, false, false}};
  const problem *kind = truth->problem;
  *made = (stream){0};
  if (kind->model == NULL || mix_of_phase(kind, kernels, phases[0]).count == 0)
    return FID_OK;
  const uint64_t n = truth->input->n, length = 8 + draws / 2 + fid_min(n, LARGEST_EMPTIED) / 4;
  recorder tape;
  rng random = rng_seeded(seed + n, "trial");
  fid_status status = recorder_open(&tape, made, truth, error);
  for (const phase *now = phases; status == FID_OK && now < phases + FID_COUNT_OF(phases); now++) {
    const mix shares = mix_of_phase(kind, kernels, *now);
    draw_style style = {.crowded = now->crowded, .spot = rng_next(&random)};
    const uint64_t size = kind->model->size(tape.state);
    const uint64_t steps = now->empties && n <= LARGEST_EMPTIED ? 8 + size * 5 / 4 : length;
    for (uint64_t i = 0; status == FID_OK && i < steps; i++) {
      style.wild = rng_below(&random, STEPS_PER_WILD) == 0;
      status = draw_step(&tape, &shares, style, &random, error);
    }
  }
  return recorder_close(&tape, status);
}
