/* Sorted arrays that each have one deliberate fault, for the driver to catch. */
#include <fidbench/set.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

typedef enum fault {
  SOUND,
  WRONG_RANK,
  WRONG_AT_THE_END,
  WRONG_BATCH,
  WRONG_WHEN_TIMED,
  CRASHING_BUILD,
  CRASHING_ONCE,
  CRASHING_QUERY,
  EXITING,
  HANGING_BUILD,
  HANGING_QUERY,
  GREEDY,
  GREEDY_MALLOC,
  HIDDEN_MALLOC,
  HIDDEN_MAPPING,
  BORROWED_KEYS,
  OVERSTATED,
  DECLARED,
  KILLING_THE_DRIVER,
  UNDERSTATED,
  DECLARED_BY_ADDRESS,
  FAILING,
  CRASHING_ON_A_PAIR
} fault;

typedef struct array {
  fid_set_shape shape;
  const uint64_t *keys;
  fault kind;
} array;

static uint64_t array_rank(const array *self, uint64_t x) {
  uint64_t rank = 0;
  while (rank < self->shape.n && self->keys[rank] < x)
    rank++;
  if (self->kind == CRASHING_QUERY)
    raise(SIGSEGV);
  while (self->kind == HANGING_QUERY)
    pause();
  return rank + (self->kind == WRONG_RANK && rank == self->shape.n / 1000) +
         (self->kind == WRONG_AT_THE_END && x == self->shape.max_key);
}

static uint64_t array_select(const array *self, uint64_t i) {
  return self->keys[i];
}

/* With its fault, it leaves the answers that are zero unwritten. */
static void rank_batch(const void *instance, const uint64_t *args, size_t count, fid_answer *out) {
  const array *self = instance;
  for (size_t i = 0; i < count; i++) {
    const uint64_t rank = args[i] > self->shape.max_key ? self->shape.n : array_rank(self, args[i]);
    if (rank > 0 || self->kind != WRONG_BATCH)
      out[i] = fid_some(rank);
  }
}

#define FID_SET_NAME table
#define FID_SET_TYPE array
#define FID_SET_STORAGE static const
#define FID_SET_RANK array_rank
#define FID_SET_SELECT array_select
#define FID_SET_RANK_BATCH rank_batch
#include <fidbench/set_kernels.h>

/* Right for verification's one call, and lazy from then on. */
static uint64_t lazy_throughput(const void *self, const uint64_t *args, size_t count) {
  static unsigned calls;
  return calls++ == 0 ? table_rank_throughput(self, args, count) : 0;
}

static const fid_kernel lazy_table[] = {
    {"rank", table_rank_answer, lazy_throughput, table_rank_latency, NULL, NULL}, FID_KERNEL_END};
static const fid_kernel_set kernels = {{table}, NULL}, lazy_kernels = {{lazy_table}, NULL};

/* Appends a byte to the file $BUILD_LOG, if that is set, and returns the file's length. */
static long log_build(void) {
  FILE *log = getenv("BUILD_LOG") != NULL ? fopen(getenv("BUILD_LOG"), "a") : NULL;
  if (log == NULL)
    return 0;
  fputc('.', log);
  const long length = ftell(log);
  fclose(log);
  return length;
}

static void misbehave(fault kind) {
  const long builds = log_build();
  if (kind == KILLING_THE_DRIVER && builds == 2) {
    kill(getppid(), getenv("INTERRUPT") != NULL ? SIGINT : SIGKILL);
    pause();
  }
  if (kind == CRASHING_BUILD || (kind == CRASHING_ONCE && builds == 1))
    abort();
  if (kind == EXITING)
    exit(0);
  if (kind == HANGING_BUILD)
    for (;;)
      pause();
}

static uint64_t *room_for_keys(fid_builder *builder, fault kind, size_t bytes) {
  if (kind == GREEDY_MALLOC) {
    fid_set_error(builder->error, "malloc refused");
    return malloc((size_t)1 << 29);
  }
  if (kind == HIDDEN_MALLOC || kind == DECLARED || kind == UNDERSTATED ||
      kind == DECLARED_BY_ADDRESS)
    return malloc(bytes + 1);
  if (kind == HIDDEN_MAPPING)
    return mmap(NULL, bytes + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return fid_alloc(builder, kind == GREEDY ? UINT64_C(1) << 50 : bytes, 1, FID_DATA, "keys");
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  const fault kind = (fault)builder->params[0].integer;
  const size_t bytes = input->n * sizeof *input->values;
  misbehave(kind);
  if (kind == FAILING)
    return FID_FAIL(builder->error, FID_FAILED, "no hash function was found");
  for (uint64_t i = 1; kind == CRASHING_ON_A_PAIR && i < input->n; i++)
    if (input->values[i] >> 32 == 1 && input->values[i - 1] >> 32 == 0)
      abort();
  array *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  *set = (array){fid_shape_of(input), input->values, kind};
  if (kind == WRONG_WHEN_TIMED)
    builder->kernels = &lazy_kernels;
  if (kind == BORROWED_KEYS)
    return FID_OK;
  uint64_t *keys = room_for_keys(builder, kind, bytes);
  if (keys == NULL)
    return FID_NO_MEMORY;
  set->keys = memcpy(keys, input->values, bytes);
  if (kind == UNDERSTATED)
    return fid_declare(builder, NULL, bytes / 64 * 49, FID_DATA, "keys");
  if (kind == DECLARED_BY_ADDRESS)
    return fid_declare(builder, keys, bytes, FID_DATA, "keys");
  return kind == OVERSTATED || kind == DECLARED
             ? fid_declare(builder, NULL, bytes, FID_DATA, "keys")
             : FID_OK;
}

static const fid_param params[] = {
    {"fault", FID_CHOICE, "none", 0, 0,
     "none|wrong|wrong-at-the-end|wrong-batch|wrong-when-timed|crashing-build|crashing-once|"
     "crashing-query|"
     "exiting|"
     "hanging-build|hanging-query|greedy|greedy-malloc|hidden-malloc|hidden-mapping|borrowed-keys|"
     "overstated|declared|"
     "killing-the-driver|understated|declared-by-address|failing|crashing-on-a-pair",
     "what is wrong with it"},
    {0},
};

#define ADAPTER(version, name)                                                                     \
  { version, name, "set", "for tests", params, &kernels, build, NULL, 0 }

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_adapter faulty = ADAPTER(FID_INTERFACE_VERSION, "faulty");
  static const fid_adapter awkward = ADAPTER(FID_INTERFACE_VERSION, "=a\"b'`touch ran`<i>\n%s_$x");
  static const fid_adapter future = ADAPTER(FID_INTERFACE_VERSION + 1, "future");
  static const fid_adapter *const usual[] = {&faulty, &awkward, NULL}, *const too_new[] = {&future,
                                                                                           NULL};
  return getenv("FROM_THE_FUTURE") != NULL ? too_new : usual;
}
