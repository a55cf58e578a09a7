#include "harness/measure/counting/stepper.h"

#include <signal.h>
#include <ucontext.h>

#ifdef __x86_64__

enum { TRAP_FLAG = 0x100 };

static volatile struct {
  uint64_t steps, most;
  greg_t last;
} walk;

/* The kernel clears the flag while a handler runs, and restores it from the context. */
static void on_step(int signal_number, siginfo_t *cause, void *interrupted) {
  (void)signal_number;
  (void)cause;
  greg_t *registers = ((ucontext_t *)interrupted)->uc_mcontext.gregs;
  walk.steps += registers[REG_RIP] != walk.last;
  walk.last = registers[REG_RIP];
  if (walk.steps >= walk.most)
    registers[REG_EFL] &= ~TRAP_FLAG;
}

uint64_t step_through(counted_call *call, const void *context, uint64_t most) {
  struct sigaction before;
  sigset_t traps, blocked;
  sigemptyset(&traps);
  sigaddset(&traps, SIGTRAP);
  sigaction(SIGTRAP, &(const struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO},
            &before);
  sigprocmask(SIG_UNBLOCK, &traps, &blocked);
  walk.steps = 0;
  walk.last = 0;
  walk.most = most;
  /* This function makes calls, so nothing lies below its stack pointer. */
  __asm__ volatile("pushfq; orq %0, (%%rsp); popfq" : : "i"(TRAP_FLAG) : "cc", "memory");
  call(context);
  __asm__ volatile("pushfq; andq %0, (%%rsp); popfq" : : "i"(~TRAP_FLAG) : "cc", "memory");
  sigprocmask(SIG_SETMASK, &blocked, NULL);
  sigaction(SIGTRAP, &before, NULL);
  return walk.steps;
}

#else

uint64_t step_through(counted_call *call, const void *context, uint64_t most) {
  (void)call;
  (void)context;
  (void)most;
  return 0;
}

#endif
