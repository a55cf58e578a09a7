#include "problems/verify.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/number.h"
#include "common/suggest.h"
#include "fidbench/cell_probe.h"
#include "problems/misses.h"
#include "problems/updates/replay.h"
#include "structures/core/params.h"
#include "structures/core/structure.h"

enum { CHUNK = 1024, PROBED_DRAWS = 256, STEPS_PER_PROBE = 16 };

static fid_param_text show_query(const workload *load, size_t index) {
  return show_call(load->op, load->args + index * load->op->arity);
}

static fid_status compare(const workload *load, size_t index, fid_answer got, const char *path,
                          fid_error *error) {
  return compare_answers(load->op, load->args + index * load->op->arity, got, load->expected[index],
                         path, error);
}

/* The output is poisoned first, and the entry after the last must stay so. */
static fid_status check_loop(fid_answer_loop *loop, const void *self, const workload *load,
                             const char *path, fid_error *error) {
  fid_answer out[CHUNK + 1];
  for (size_t first = 0; first < load->count; first += CHUNK) {
    const workload chunk = workload_slice(load, first, CHUNK);
    memset(out, 0xa5, (chunk.count + 1) * sizeof *out);
    const fid_answer poison = out[chunk.count];
    loop(self, chunk.args, chunk.count, out);
    for (size_t i = 0; i < chunk.count; i++)
      FID_TRY(compare(&chunk, i, out[i], path, error));
    if (out[chunk.count].value != poison.value || out[chunk.count].found != poison.found)
      return FID_FAIL(error, FID_WRONG, "%s wrote past its output%s", load->op->name, path);
  }
  return FID_OK;
}

/* The answer loop gives a list's digest; this is the entry point that gives its items. */
static fid_status check_lists(const fid_kernel *kernel, const void *self, const workload *load,
                              fid_error *error) {
  if (kernel->list == NULL)
    return FID_FAIL(error, FID_WRONG, "%s must answer with a list", load->op->name);
  for (size_t i = 0; i < fid_min(load->count, 16); i++) {
    fid_sink sink = {0};
    kernel->list(self, load->args + i * load->op->arity, &sink);
    FID_TRY(compare(load, i, fid_sink_answer(&sink), "", error));
  }
  return FID_OK;
}

static fid_status check_timed(fid_timed_loop *loop, const void *self, const workload *load,
                              const char *mode, fid_error *error) {
  if (loop != NULL && loop(self, load->args, load->count) != workload_checksum(load))
    return FID_FAIL(error, FID_WRONG, "the %s loop of %s gave a wrong answer", mode,
                    load->op->name);
  return FID_OK;
}

fid_status verify_workload(const fid_structure *structure, const workload *load, unsigned paths,
                           fid_error *error) {
  const bound_kernel bound = op_bind(load->op, structure);
  const fid_kernel *kernel = bound.kernel;
  const void *self = bound.self;
  if (kernel == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "no %s operation", load->op->name);
  if (paths & VERIFY_ANSWERS)
    FID_TRY(check_loop(kernel->answer, self, load, "", error));
  if ((paths & VERIFY_ANSWERS) && load->op->list != NULL)
    FID_TRY(check_lists(kernel, self, load, error));
  if ((paths & VERIFY_BATCH) && kernel->batch != NULL)
    FID_TRY(check_loop(kernel->batch, self, load, " in a batch", error));
  if (paths & VERIFY_TIMED_LOOPS) {
    FID_TRY(check_timed(kernel->throughput, self, load, "throughput", error));
    FID_TRY(check_timed(kernel->latency, self, load, "latency", error));
  }
  return FID_OK;
}

fid_status verify_probed(const fid_structure *structure, const workload *load,
                         probe_summary *summary, fid_error *error) {
  for (size_t i = 0; i < load->count; i++) {
    fid_answer answer;
    fid_probe_counts counts;
    uint64_t args[FID_MAX_ARITY] = {0};
    memcpy(args, workload_args(load, i), load->op->arity * sizeof *args);
    FID_TRY(fid_probe(structure, load->op->name, args, &answer, &counts, error));
    FID_TRY(compare(load, i, answer, " when instrumented", error));
    if (counts.stray_words > 0)
      return FID_FAIL(error, FID_WRONG, "%s read %" PRIu64 " words outside the counted memory",
                      show_query(load, i).text, counts.stray_words);
    probe_summary_add(summary, &counts);
    if (load->op->list != NULL) {
      fid_sink sink = {0};
      fid_find_kernel(structure, load->op->name)
          ->list(fid_instance(structure), workload_args(load, i), &sink);
      summary->items += sink.count;
    }
  }
  return FID_OK;
}

/* One build for each instruction set. */
typedef struct builds {
  fid_structure *by_isa[FID_ISA_COUNT];
  size_t count;
} builds;

static fid_status check_builds(const builds *built, const workload *load, size_t probed,
                               fid_error *error) {
  for (size_t isa = 0; isa < built->count; isa++) {
    const fid_status status = verify_workload(built->by_isa[isa], load, VERIFY_ALL_PATHS, error);
    if (status != FID_OK) {
      fid_add_context(error, "%s", fid_isa_name((fid_isa)isa));
      return status;
    }
  }
  if (load->count == 0)
    return FID_OK;
  const workload sample = workload_slice(load, 0, probed);
  probe_summary summary = {0};
  const fid_status status =
      verify_probed(built->by_isa[built->count - 1], &sample, &summary, error);
  return status == FID_UNSUPPORTED ? FID_OK : status;
}

static fid_status check_op(const builds *built, const oracle *truth, const problem_op *op,
                           const verify_plan *plan, uint64_t *checked, fid_error *error) {
  workload edges = {0}, draws = {0};
  fid_status status = workload_edges(&edges, truth, op, error);
  miss_count misses = {0};
  if (status == FID_OK)
    status = permit_misses(built->by_isa[0], truth, &edges, &misses, error);
  if (status == FID_OK)
    status = check_builds(built, &edges, 32, error);
  if (status == FID_OK)
    status = workload_draw(&draws, truth, op, plan->draws, plan->seed, error);
  if (status == FID_OK)
    status = permit_misses(built->by_isa[0], truth, &draws, &misses, error);
  if (status == FID_OK)
    status = check_builds(built, &draws, PROBED_DRAWS, error);
  *checked += edges.count + draws.count;
  workload_free(&edges);
  workload_free(&draws);
  return status;
}

static bool is_wanted(const verify_plan *plan, const char *op) {
  for (const char *const *name = plan->ops; name != NULL && *name != NULL; name++)
    if (strcmp(*name, op) == 0)
      return true;
  return plan->ops == NULL;
}

/* On the last build, some of the steps take the instrumented path. */
static fid_status check_updates(const builds *built, const oracle *truth, const verify_plan *plan,
                                uint64_t *checked, fid_error *error) {
  stream steps;
  fid_status status =
      stream_draw_trial(&steps, truth, built->by_isa[0]->kernels, plan->draws, plan->seed, error);
  for (size_t isa = 0; status == FID_OK && steps.count > 0 && isa < built->count; isa++) {
    replay_probes probes = {.period = isa + 1 == built->count ? STEPS_PER_PROBE : 0};
    status = replay_check(built->by_isa[isa], &steps, &probes, error);
    if (status != FID_OK)
      fid_add_context(error, "%s", fid_isa_name((fid_isa)isa));
  }
  *checked += steps.count;
  stream_free(&steps);
  return status;
}

/* A slow structure with one kernel table is not asked the same queries again. */
static fid_isa last_isa(const fid_adapter *adapter, const verify_plan *plan) {
  const fid_kernel *const *tables = adapter->kernels->by_isa;
  return (adapter->flags & FID_CELL_PROBE) && tables[FID_AVX2] == NULL && tables[FID_AVX512] == NULL
             ? FID_PORTABLE
             : plan->options.isa;
}

static fid_status build_and_check(builds *built, const fid_spec *spec, const oracle *truth,
                                  const verify_plan *plan, uint64_t *checked, fid_error *error) {
  fid_options options = plan->options;
  for (built->count = 0; built->count <= last_isa(spec->adapter, plan); built->count++) {
    options.isa = (fid_isa)built->count;
    fid_spec copy = *spec;
    if (plan->copies[options.isa] != NULL)
      copy.adapter = plan->copies[options.isa];
    FID_TRY(fid_build_checked(&copy, truth->input, &options, &built->by_isa[built->count], error));
  }
  if (spec->adapter->flags & FID_REFERENCE)
    return FID_OK;
  for (const fid_kernel *kernel = built->by_isa[0]->kernels; kernel->op != NULL; kernel++) {
    const problem_op *op = problem_find_step(truth->problem, kernel->op, error);
    if (op == NULL)
      return FID_WRONG;
    if (!op_is_update(op) && is_wanted(plan, op->name))
      FID_TRY(check_op(built, truth, op, plan, checked, error));
  }
  const fid_kernel *own = built->by_isa[0]->kernels;
  for (const problem_op *op = truth->problem->ops; plan->ops != NULL && op->name != NULL; op++)
    if (is_wanted(plan, op->name) && op_kernel(op, own) != fid_kernel_named(own, op->name))
      FID_TRY(check_op(built, truth, op, plan, checked, error));
  return check_updates(built, truth, plan, checked, error);
}

fid_status verify_structure(const fid_spec *spec, const fid_input *input, const verify_plan *plan,
                            uint64_t *checked, fid_error *error) {
  const problem *kind = problem_find(spec->adapter->problem, error);
  if (kind == NULL)
    return FID_BAD_INPUT;
  oracle truth;
  builds built = {0};
  fid_status status = oracle_open(&truth, kind, input, error);
  if (status == FID_OK)
    status = build_and_check(&built, spec, &truth, plan, checked, error);
  for (size_t isa = 0; isa < FID_ISA_COUNT; isa++)
    fid_free(built.by_isa[isa]);
  oracle_close(&truth);
  return status;
}

static fid_status visit_generated(const generator *source, problem_size size, uint64_t seed,
                                  input_visitor *visit, void *context, fid_error *error) {
  fid_value params[FID_MAX_PARAMS];
  FID_TRY(fid_parse_params(source->params, "", params, error));
  const generator_request request = {size.n, size.max_value, seed,
                                     fid_default_options().memory_limit, params};
  char name[160];
  snprintf(name, sizeof name, "%.32s, n = %" PRIu64 "%s%s, seed %" PRIu64, source->name, size.n,
           size.max_value > 0 ? ", U = " : "",
           size.max_value > 0 ? fid_decimal((fid_u128)size.max_value + 1).text : "", seed);
  dataset data = {0};
  fid_status status = source->generate(&request, &data, error);
  if (status == FID_OK && strcmp(source->problem, "set") == 0)
    status = dataset_to_keys(&data, request.memory_limit, error);
  if (status == FID_OK)
    status = visit(&data.input, name, context, error);
  else if (status == FID_NOT_APPLICABLE)
    status = FID_OK;
  dataset_free(&data);
  return status;
}

fid_status visit_generated_inputs(const problem *kind, uint64_t seed, input_visitor *visit,
                                  void *context, fid_error *error) {
  for (size_t i = 0; generator_at(i) != NULL; i++)
    if (strcmp(generator_at(i)->problem, kind->name) == 0)
      for (const problem_size *size = kind->check_sizes; size->n > 0; size++)
        FID_TRY(visit_generated(generator_at(i), *size, seed, visit, context, error));
  return FID_OK;
}
