#include "harness/measure/counting/instructions.h"

#include <linux/perf_event.h>
#include <math.h>
#include <unistd.h>

#include "fidbench/loops.h"
#include "harness/measure/counting/stepper.h"
#include "harness/measure/machine/clock.h"

/* A step takes microseconds, so a slow structure gets a smaller sample. */
enum { SAMPLE = 64, BATCH_SAMPLE = 256, MOST_IN_SAMPLE = 1 << 18, MOST_IN_CALL = 1 << 20 };
/* An interrupt or a page fault can only add to the hardware's count. */
enum { COUNTER_TRIALS = 5 };

/* ---- One call of a loop ---- */

typedef struct loop_call {
  fid_timed_loop *timed; /* or else: */
  fid_answer_loop *batch;
  const void *self;
  const uint64_t *args;
  size_t count;
} loop_call;

static void make_call(const void *context) {
  static fid_answer out[BATCH_SAMPLE];
  const loop_call *call = context;
  if (call->timed != NULL)
    call->timed(call->self, call->args, call->count);
  else
    call->batch(call->self, call->args, call->count, out);
}

/* Plus a constant; NaN if there are too many. The first call binds symbols and fills caches. */
static double instructions_in(loop_call call, size_t count, int counter) {
  call.count = count;
  make_call(&call);
  uint64_t least = counter < 0 ? step_through(make_call, &call, MOST_IN_CALL) : MOST_IN_CALL;
  for (int trial = 0; counter >= 0 && trial < COUNTER_TRIALS; trial++) {
    uint64_t before, after;
    const bool began = counter_read(counter, &before);
    make_call(&call);
    if (counter_read(counter, &after) && began)
      least = fid_min(least, after - before);
  }
  return least < MOST_IN_CALL ? (double)least : (double)NAN;
}

/* What the first query adds to a loop that is already running. */
static double marginal_cost(loop_call call, size_t arity, int counter) {
  uint64_t twice[2 * FID_MAX_ARITY];
  for (size_t i = 0; i < 2 * arity; i++)
    twice[i] = call.args[i % arity];
  call.args = twice;
  return instructions_in(call, 2, counter) - instructions_in(call, 1, counter);
}

/* ---- Loops of known cost ---- */

#undef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES __attribute__((no_sanitize("address", "undefined")))

FID_LOOP_ATTRIBUTES static inline fid_answer echo(const void *self, const uint64_t *args) {
  (void)self;
  fid_answer answer = {args[0], 1};
  FID_OPAQUE(answer.value);
  return answer;
}
FID_DEFINE_LOOPS(echo, void, 1)

static const uint64_t any_args[1];

static loop_call loop_for(const fid_kernel *kernel, mode how) {
  if (how == MODE_BATCH)
    return (loop_call){.batch = kernel->batch != NULL ? kernel->batch : kernel->answer};
  return (loop_call){.timed = how == MODE_LATENCY ? kernel->latency : kernel->throughput};
}

static double empty_loop_cost(mode how, int counter) {
  loop_call call = loop_for(&(const fid_kernel)FID_KERNEL("echo", echo, NULL), how);
  call.args = any_args;
  return marginal_cost(call, 1, counter);
}

static uint64_t idle(const void *self, const uint64_t *args, size_t count) {
  (void)self;
  (void)args;
  __asm__ volatile(".rept 100\n\tnop\n\t.endr");
  return count;
}

static uint64_t idle_longer(const void *self, const uint64_t *args, size_t count) {
  (void)self;
  (void)args;
  __asm__ volatile(".rept 200\n\tnop\n\t.endr");
  return count;
}

/* Emulators and some virtual machines do not. */
static bool counts_exactly(int counter) {
  return instructions_in((loop_call){.timed = idle_longer}, 1, counter) ==
         instructions_in((loop_call){.timed = idle}, 1, counter) + 100;
}

int instruction_counter_open(void) {
  const int counter = counter_open(PERF_TYPE_HARDWARE, PERF_COUNT_HW_INSTRUCTIONS);
  if (counter < 0 || counts_exactly(counter))
    return counter;
  close(counter);
  return -1;
}

/* ---- A sample ---- */

/* Each query gets a call of its own. What a call costs beyond its queries is found on the first. */
static instruction_count count_singly(loop_call call, const workload *load, double own,
                                      int counter) {
  const double per_call =
      instructions_in(call, 1, counter) - marginal_cost(call, load->op->arity, counter);
  instruction_count count = {0};
  double total = isnan(per_call) ? per_call : 0;
  while (count.queries < fid_min(load->count, SAMPLE) && !isnan(total)) {
    call.args = workload_args(load, count.queries++);
    const double cost = instructions_in(call, 1, counter) - per_call - own;
    total += cost < 0 ? 0 : cost;
    count.most = fmax(count.most, cost);
    if ((count.queries & (count.queries - 1)) == 0 && 2 * total > MOST_IN_SAMPLE)
      break;
  }
  count.mean = total / (double)count.queries;
  return count;
}

static instruction_count count_batch(loop_call call, const workload *load, double own,
                                     int counter) {
  const double per_call = instructions_in(call, 0, counter);
  const double alone = instructions_in(call, 1, counter) - per_call;
  instruction_count count = {fid_min(load->count, BATCH_SAMPLE), alone, (double)NAN};
  while (count.queries > 1 && alone * (double)count.queries > MOST_IN_SAMPLE)
    count.queries /= 2;
  if (!isnan(alone))
    count.mean =
        (instructions_in(call, count.queries, counter) - per_call) / (double)count.queries - own;
  count.mean = count.mean < 0 ? 0 : count.mean;
  return count;
}

fid_status instructions_count(const timing_subject *subject, int counter, instruction_count *count,
                              fid_error *error) {
  *count = (instruction_count){0};
  if (counter < 0 && !counts_exactly(counter))
    return FID_FAIL(error, FID_UNSUPPORTED, "this machine can neither count nor single-step them");
  loop_call call = loop_for(subject->kernel, subject->mode);
  call.self = subject->self;
  call.args = subject->load.args;
  const bool whole = subject->mode == MODE_BATCH && subject->kernel->batch != NULL;
  const instruction_count found = (whole ? count_batch : count_singly)(
      call, &subject->load, empty_loop_cost(subject->mode, counter), counter);
  if (isnan(found.mean))
    return FID_FAIL(error, FID_UNSUPPORTED, "a query takes too many to step through");
  *count = found;
  return FID_OK;
}
