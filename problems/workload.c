#include "problems/workload.h"

#include <stdlib.h>

#include "common/deadline.h"

static fid_status no_memory(size_t count, fid_error *error) {
  return FID_FAIL(error, FID_NO_MEMORY, "no memory for %zu queries", count);
}

fid_status workload_answer(workload *load, const oracle *truth, fid_error *error) {
  load->expected = calloc(load->count + 1, sizeof *load->expected);
  if (load->expected == NULL)
    return no_memory(load->count, error);
  for (size_t i = 0; i < load->count; i++) {
    FID_TRY(deadline_check(error));
    load->expected[i] = oracle_answer(truth, load->op, load->args + i * load->op->arity);
  }
  return FID_OK;
}

fid_status workload_reserve(workload *load, const problem_op *op, size_t count, fid_error *error) {
  *load = (workload){.op = op, .args = calloc(count + 1, op->arity * sizeof *load->args)};
  return load->args != NULL ? FID_OK : no_memory(count, error);
}

void workload_fill(workload *load, const oracle *truth, size_t count, uint64_t seed) {
  rng random = rng_seeded(seed, load->op->name);
  fid_error late; /* workload_answer reports it */
  while (load->count < count && (load->count == 0 || deadline_check(&late) == FID_OK) &&
         load->op->draw(truth, &random, workload_args(load, load->count)))
    load->count++;
}

fid_status workload_draw(workload *load, const oracle *truth, const problem_op *op, size_t count,
                         uint64_t seed, fid_error *error) {
  FID_TRY(workload_reserve(load, op, count, error));
  workload_fill(load, truth, count, seed);
  return workload_answer(load, truth, error);
}

fid_status workload_edges(workload *load, const oracle *truth, const problem_op *op,
                          fid_error *error) {
  query_list list = {.arity = op->arity};
  op->edges(truth, &list);
  *load = (workload){.op = op, .args = list.args, .count = list.count};
  return list.failed ? no_memory(list.count, error) : workload_answer(load, truth, error);
}

void workload_free(workload *load) {
  free(load->args);
  free(load->expected);
  *load = (workload){0};
}

workload workload_slice(const workload *load, size_t first, size_t count) {
  return (workload){.op = load->op,
                    .args = load->args + first * load->op->arity,
                    .expected = load->expected + first,
                    .count = fid_min(count, load->count - first)};
}

uint64_t workload_checksum(const workload *load) {
  uint64_t sum = 0;
  for (size_t i = 0; i < load->count; i++)
    sum += load->expected[i].value + load->expected[i].found;
  return sum;
}
