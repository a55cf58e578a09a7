#include "problems/updates/replay.h"

#include <inttypes.h>

#include "common/suggest.h"
#include "fidbench/monte_carlo.h"
#include "fidbench/updates.h"
#include "structures/core/structure.h"

fid_status replay_open(replay *run, fid_structure *structure, const stream *steps,
                       fid_error *error) {
  *run = (replay){.structure = structure, .steps = steps};
  for (size_t i = 0; i < steps->op_count; i++)
    if ((run->kernels[i] = fid_find_kernel(structure, steps->ops[i]->name)) == NULL)
      return FID_FAIL(error, FID_UNSUPPORTED, "no %s operation", steps->ops[i]->name);
  if (structure->spec.adapter->flags & FID_MONTE_CARLO)
    return FID_FAIL(error, FID_UNSUPPORTED, "a stream takes exact answers only");
  return FID_OK;
}

static fid_status conclude(const replay *run, size_t index, fid_status status, fid_answer answer,
                           const char *path, fid_error *error) {
  const stream_step *step = &run->steps->steps[index];
  const problem_op *op = run->steps->ops[step->op];
  if (status == FID_OK && same_answer(answer, step->expected))
    return FID_OK;
  if (status == FID_OK)
    status = compare_answers(op, step->args, answer, step->expected, path, error);
  else
    fid_add_context(error, "%s", show_call(op, step->args).text);
  fid_add_context(error, "step %zu of the stream", index + 1);
  return status;
}

fid_status replay_step(const replay *run, size_t index, fid_error *error) {
  const stream_step *step = &run->steps->steps[index];
  const fid_kernel *kernel = run->kernels[step->op];
  if (!op_is_update(run->steps->ops[step->op]))
    return conclude(run, index, FID_OK, fid_query(run->structure, kernel, step->args), "", error);
  bool changed = false;
  const fid_status status = fid_update(run->structure, kernel, step->args, &changed, error);
  return conclude(run, index, status, fid_some(changed), "", error);
}

/* An update that allocates may have read blocks that have since moved or gone. Those reads count,
 * although they can no longer be placed. */
static fid_status probe_step(const replay *run, size_t index, replay_probes *probes,
                             fid_error *error) {
  const stream_step *step = &run->steps->steps[index];
  const problem_op *op = run->steps->ops[step->op];
  fid_arena *arena = &run->structure->arena;
  const uint64_t allocations = arena->allocations, blocks = arena->block_count;
  fid_answer answer = fid_none();
  fid_probe_counts counts = {0};
  arena->builder.error = error;
  fid_status status = fid_probe(run->structure, op->name, step->args, &answer, &counts, error);
  arena->builder.error = NULL;
  if (status == FID_OK && op_is_update(op) && !answer.found)
    status = (fid_status)answer.value;
  if (arena->allocations != allocations || arena->block_count != blocks) {
    counts.words += counts.stray_words;
    counts.index_words += counts.stray_words;
  } else if (status == FID_OK && counts.stray_words > 0) {
    status = FID_FAIL(error, FID_WRONG, "it read %" PRIu64 " words outside the counted memory",
                      counts.stray_words);
  }
  probe_summary_add(op_is_update(op) ? &probes->updates : &probes->queries, &counts);
  return conclude(run, index, status, answer, " when instrumented", error);
}

static bool is_to_probe(const replay *run, size_t index, const replay_probes *probes) {
  const problem_op *op = run->steps->ops[run->steps->steps[index].op];
  return probes->period > 0 && index % probes->period == 0 &&
         fid_kernel_named(run->structure->probed_kernels, op->name) != NULL &&
         (op_is_update(op) || probes->most_query_words == 0 ||
          probes->queries.total.words < probes->most_query_words);
}

fid_status replay_check(fid_structure *structure, const stream *steps, replay_probes *probes,
                        fid_error *error) {
  replay run;
  FID_TRY(replay_open(&run, structure, steps, error));
  fid_arena *arena = &structure->arena;
  uint64_t allocations = arena->allocations, blocks = arena->block_count;
  for (size_t i = 0; i < steps->count; i++) {
    if (!is_to_probe(&run, i, probes)) {
      FID_TRY(replay_step(&run, i, error));
      continue;
    }
    if (arena->allocations != allocations || arena->block_count != blocks)
      fid_arena_seal(arena);
    allocations = arena->allocations;
    blocks = arena->block_count;
    FID_TRY(probe_step(&run, i, probes, error));
  }
  return fid_recount(structure, error);
}
