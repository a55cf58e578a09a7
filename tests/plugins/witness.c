/* A sorted array that notes in the file $WITNESS what is done to it: its `mark` in upper case for
 * each build, and in lower case for each timed batch. With $THREAD_LOG, it notes there the
 * processor that each timed batch ran on. -DOFF_BY=1 makes it wrong. */
#include <fcntl.h>
#include <fidbench/set.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef OFF_BY
#define OFF_BY 0
#endif

typedef struct witness {
  const uint64_t *keys;
  uint64_t n;
  char mark;
  int log, thread_log;
} witness;

static void note(int log, char mark) {
  if (log >= 0 && write(log, &mark, 1) != 1)
    abort();
}

static fid_answer select_key(const witness *self, const uint64_t *args) {
  return args[0] < self->n ? fid_some(self->keys[args[0]] + OFF_BY) : fid_none();
}

FID_DEFINE_LOOPS(select_key, witness, 1)

/* Its first call is verification's. */
static uint64_t noted_throughput(const void *instance, const uint64_t *args, size_t count) {
  static bool verified;
  const witness *self = instance;
  if (verified) {
    note(self->log, self->mark);
    note(self->thread_log, (char)('0' + sched_getcpu() % 64));
  } else {
    verified = true;
  }
  return select_key_throughput(self, args, count);
}

static int open_log(const char *variable) {
  const char *path = getenv(variable);
  return path != NULL ? open(path, O_WRONLY | O_CREAT | O_APPEND, 0600) : -1;
}

static fid_status build(fid_builder *builder, const fid_input *input, void **instance) {
  witness *self = *instance = fid_alloc(builder, 1, sizeof *self, FID_HEADER, "header");
  uint64_t *keys = fid_alloc(builder, input->n, sizeof *keys, FID_DATA, "keys");
  if (self == NULL || keys == NULL)
    return FID_NO_MEMORY;
  const char mark = (char)('a' + builder->params[0].integer);
  *self = (witness){memcpy(keys, input->values, input->n * sizeof *keys), input->n, mark,
                    open_log("WITNESS"), open_log("THREAD_LOG")};
  note(self->log, (char)(mark - 'a' + 'A'));
  return FID_OK;
}

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_param params[] = {{"mark", FID_CHOICE, "a", 0, 0, "a|b|c", "its letter"}, {0}};
  static const fid_kernel table[] = {
      {"select", select_key_answer, noted_throughput, select_key_latency, NULL, NULL},
      FID_KERNEL_END};
  static const fid_kernel_set kernels = {{table}, NULL};
  static const fid_adapter adapter = {
      FID_INTERFACE_VERSION, "witness", "set", "for tests", params, &kernels, build, NULL, 0};
  static const fid_adapter *const all[] = {&adapter, NULL};
  return all;
}
