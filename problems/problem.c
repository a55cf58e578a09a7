#include "problems/problem.h"

#include <stdlib.h>
#include <string.h>

#include "common/suggest.h"
#include "structures/core/structure.h"

#define ENTRY(name) extern FID_PROBLEM(name);
#include "problems.inc"
#undef ENTRY

const problem *problem_at(size_t index) {
  static const problem *const all[] = {
#define ENTRY(name) &problem_##name,
#include "problems.inc"
#undef ENTRY
  };
  return index < FID_COUNT_OF(all) ? all[index] : NULL;
}

const problem *problem_find(const char *name, fid_error *error) {
  for (size_t i = 0; problem_at(i) != NULL; i++)
    if (strcmp(problem_at(i)->name, name) == 0)
      return problem_at(i);
  fid_suggestion suggestion = fid_suggest_for(name);
  for (size_t i = 0; problem_at(i) != NULL; i++)
    fid_suggest(&suggestion, problem_at(i)->name);
  fid_describe_unknown(&suggestion, "problem", error);
  return NULL;
}

static const problem_op *op_named(const problem_op *ops, const char *name) {
  for (const problem_op *op = ops; op != NULL && op->name != NULL; op++)
    if (strcmp(op->name, name) == 0)
      return op;
  return NULL;
}

const problem_op *problem_find_update(const problem *kind, const char *name) {
  return kind->model != NULL ? op_named(kind->model->updates, name) : NULL;
}

/* `updates` may be NULL. */
static const problem_op *find_among(const problem_op *queries, const problem_op *updates,
                                    const char *name, fid_error *error) {
  const problem_op *const lists[] = {queries, updates};
  for (size_t i = 0; i < FID_COUNT_OF(lists); i++)
    if (op_named(lists[i], name) != NULL)
      return op_named(lists[i], name);
  fid_suggestion suggestion = fid_suggest_for(name);
  for (size_t i = 0; i < FID_COUNT_OF(lists); i++)
    for (const problem_op *op = lists[i]; op != NULL && op->name != NULL; op++)
      fid_suggest(&suggestion, op->name);
  fid_describe_unknown(&suggestion, "op", error);
  return NULL;
}

const problem_op *problem_find_op(const problem *kind, const char *name, fid_error *error) {
  if (problem_find_update(kind, name) == NULL)
    return find_among(kind->ops, NULL, name, error);
  fid_set_error(error, "%s is an update, which is timed in a stream: --mix %s=1", name, name);
  return NULL;
}

const problem_op *problem_find_step(const problem *kind, const char *name, fid_error *error) {
  return find_among(kind->ops, kind->model != NULL ? kind->model->updates : NULL, name, error);
}

const fid_kernel *op_kernel(const problem_op *op, const fid_kernel *kernels) {
  const fid_kernel *own = fid_kernel_named(kernels, op->name);
  return own == NULL && op->derive != NULL ? op->derive(kernels) : own;
}

bound_kernel op_bind(const problem_op *op, const fid_structure *structure) {
  const bool own = fid_find_kernel(structure, op->name) != NULL;
  return (bound_kernel){op_kernel(op, structure->kernels),
                        own ? fid_instance(structure) : structure};
}

void query_list_add(query_list *list, const uint64_t *args) {
  if (list->count == list->capacity && !list->failed) {
    const size_t capacity = fid_max(64, 2 * list->capacity);
    uint64_t *grown = realloc(list->args, capacity * list->arity * sizeof *grown);
    list->failed = grown == NULL;
    if (grown != NULL) {
      list->args = grown;
      list->capacity = capacity;
    }
  }
  if (!list->failed)
    memcpy(list->args + list->count++ * list->arity, args, list->arity * sizeof *args);
}

fid_status oracle_open(oracle *truth, const problem *kind, const fid_input *input,
                       fid_error *error) {
  *truth = (oracle){.problem = kind, .input = input};
  FID_TRY(fid_check_input(kind->name, input, error));
  return kind->prepare != NULL ? kind->prepare(truth, error) : FID_OK;
}

void oracle_close(oracle *truth) {
  free(truth->state);
  truth->state = NULL;
}

fid_answer oracle_answer(const oracle *truth, const problem_op *op, const uint64_t *args) {
  if (op->answer != NULL)
    return op->answer(truth, args);
  fid_sink sink = {0};
  op->list(truth, args, &sink);
  return fid_sink_answer(&sink);
}

bool draw_below_n(const oracle *truth, rng *random, uint64_t *args) {
  if (truth->input->n == 0)
    return false;
  args[0] = rng_below(random, truth->input->n);
  return true;
}
