/* The adapter interface: what a data structure gives fidbench, and what it gets in return.
 *
 * An adapter names a problem, declares its parameters, builds an instance from an input and
 * supplies one kernel for each operation. All memory comes from the builder, which is how sizes
 * are known, cache lines are flushed, reads are attributed and failed builds are cleaned up.
 *
 * This header is valid C11 and C++11 and needs no library at link time. */
#ifndef FIDBENCH_ADAPTER_H
#define FIDBENCH_ADAPTER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Changes only when an adapter compiled against an older header could no longer be used. */
#define FID_INTERFACE_VERSION 1

__extension__ typedef unsigned __int128 fid_u128;

/* ---- Errors ---- */

typedef enum fid_status {
  FID_OK = 0,
  FID_BAD_INPUT,      /* malformed keys, specs, files or arguments */
  FID_NOT_APPLICABLE, /* valid input that this structure or setting cannot hold */
  FID_UNSUPPORTED,    /* an operation or instruction set that is not on offer */
  FID_NO_MEMORY,
  FID_WRONG, /* an answer or a size that failed its check */
  FID_FAILED /* the system refused, or an internal check failed */
} fid_status;

typedef struct fid_error {
  char message[1024];
} fid_error;

__attribute__((format(printf, 2, 3))) static inline void fid_set_error(fid_error *error,
                                                                       const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
}

/* Writes a printf-style message and evaluates to `status`. */
#define FID_FAIL(error, status, ...) (fid_set_error((error), __VA_ARGS__), (fid_status)(status))

/* Returns from the calling function unless `call` gives FID_OK. */
#define FID_TRY(call)                                                                              \
  do {                                                                                             \
    const fid_status fid_tried = (call);                                                           \
    if (fid_tried != FID_OK)                                                                       \
      return fid_tried;                                                                            \
  } while (0)

/* ---- Input ---- */

/* One instance of a problem. For `set`: `values` holds the n keys in strictly increasing order,
 * `value_count` is n and the rest is zero. Other problems say what they put in each field.
 * The input is valid during the build only: an instance must not point into it. */
typedef struct fid_input {
  uint64_t n;
  uint64_t max_value; /* U - 1, so that U = 2^64 can be expressed */
  const uint64_t *values;
  uint64_t value_count;
  const uint64_t *offsets; /* group_count + 1 boundaries in `values`, or NULL */
  uint64_t group_count;
  const void *detail; /* anything else that the problem defines, or NULL */
} fid_input;

static inline fid_u128 fid_universe(const fid_input *input) {
  return (fid_u128)input->max_value + 1;
}

/* ---- Parameters ---- */

#define FID_MAX_PARAMS 12

typedef enum fid_param_kind { FID_INTEGER, FID_REAL, FID_CHOICE } fid_param_kind;

/* An array of these ends with a NULL name. The parameter called "t" is the one that --t sweeps. */
typedef struct fid_param {
  const char *name;
  fid_param_kind kind;
  const char *default_text; /* a valid value, or "auto" to let the build choose */
  double min, max;          /* inclusive; unused by FID_CHOICE */
  const char *choices;      /* FID_CHOICE only: words separated by '|' */
  const char *help;
} fid_param;

typedef struct fid_value {
  uint64_t integer; /* FID_INTEGER, or the position of the word for FID_CHOICE */
  double real;      /* FID_REAL */
  bool automatic;   /* "auto": the build chooses, and reports its choice with fid_resolve */
} fid_value;

/* Records the value that a build really uses, so that results show effective parameters. */
static inline void fid_resolve(fid_value *value, uint64_t integer) {
  value->integer = integer;
  value->automatic = false;
}

static inline void fid_resolve_real(fid_value *value, double real) {
  value->real = real;
  value->automatic = false;
}

/* ---- Answers ---- */

#define FID_MAX_ARITY 4

/* `found` is 1, or 0 with a `value` of 0 for "none". */
typedef struct fid_answer {
  uint64_t value;
  uint64_t found;
} fid_answer;

static inline fid_answer fid_some(uint64_t value) {
  const fid_answer answer = {value, 1};
  return answer;
}

static inline fid_answer fid_none(void) {
  const fid_answer answer = {0, 0};
  return answer;
}

/* Receives an answer that is a list. The order of the items does not matter. Items beyond
 * `capacity` are counted and digested but not stored; timed loops use a capacity of 0. */
typedef struct fid_sink {
  uint64_t *items;
  size_t capacity;
  size_t count;
  uint64_t digest;
} fid_sink;

static inline void fid_emit(fid_sink *sink, uint64_t item) {
  const uint64_t mixed = (item + 1) * UINT64_C(0x9e3779b97f4a7c15);
  if (sink->count < sink->capacity)
    sink->items[sink->count] = item;
  sink->count++;
  sink->digest += mixed ^ (mixed >> 29);
}

/* A list as one answer: its digest, or "none" when it is empty. */
static inline fid_answer fid_sink_answer(const fid_sink *sink) {
  return sink->count > 0 ? fid_some(sink->digest) : fid_none();
}

/* ---- Kernels ---- */

/* `args` holds `count` queries, each as many words as the operation has arguments. */
typedef void fid_answer_loop(const void *self, const uint64_t *args, size_t count, fid_answer *out);
/* Returns the sum of value + found over the answers, which the driver checks. */
typedef uint64_t fid_timed_loop(const void *self, const uint64_t *args, size_t count);
typedef void fid_list_query(const void *self, const uint64_t *args, fid_sink *sink);

/* One operation. An array of these ends with a NULL op. See <fidbench/loops.h>. */
typedef struct fid_kernel {
  const char *op;
  fid_answer_loop *answer;    /* one query at a time */
  fid_timed_loop *throughput; /* independent queries, one at a time */
  fid_timed_loop *latency;    /* each query waits for the answer before it */
  fid_answer_loop *batch;     /* free to prefetch and vectorise; NULL to use `answer` */
  fid_list_query *list;       /* operations that answer with a list; otherwise NULL */
} fid_kernel;

/* Each instruction set includes those before it. AVX2 implies BMI1, BMI2, LZCNT and FMA; AVX-512
 * means F, BW, DQ, VL, CD, VBMI, VBMI2, BITALG and VPOPCNTDQ. */
typedef enum fid_isa { FID_PORTABLE, FID_AVX2, FID_AVX512, FID_ISA_COUNT } fid_isa;

/* The same operations compiled in several ways. Only by_isa[FID_PORTABLE] is required. */
typedef struct fid_kernel_set {
  const fid_kernel *by_isa[FID_ISA_COUNT];
  const fid_kernel *probed; /* instrumented to count reads, or NULL */
} fid_kernel_set;

/* ---- Building ---- */

typedef enum fid_role {
  FID_HEADER,  /* the instance's own struct: a constant number of sizes and pointers */
  FID_DATA,    /* the stored keys, plain or encoded */
  FID_INDEX,   /* whatever else queries read that belongs to this instance */
  FID_TABLE,   /* lookup tables that instances could share */
  FID_SCRATCH, /* needed during the build only; released when it returns */
  FID_ROLE_COUNT
} fid_role;

/* See fid_scope_begin. */
typedef struct fid_scope {
  const char *part;
  fid_role role;
} fid_scope;

typedef struct fid_builder fid_builder;
struct fid_builder {
  fid_isa isa;           /* the instruction set that queries will use */
  uint64_t memory_limit; /* bytes that the build may hold at once */
  fid_value *params;     /* in the order that the adapter declares them */
  fid_error *error;
  const fid_kernel_set *kernels; /* the adapter's; a build may swap in a specialised set */
  fid_scope scope;
  void *(*alloc)(fid_builder *, uint64_t count, size_t size, fid_role, const char *part);
  void *(*resize)(fid_builder *, void *block, uint64_t count, size_t size);
  void (*release)(fid_builder *, void *block);
  fid_status (*declare)(fid_builder *, const void *address, uint64_t bytes, fid_role,
                        const char *part);
};

/* Returns zeroed memory aligned to 64 bytes and counted, in whole words, under `part`, a string
 * that outlives the instance. On failure it sets the error and returns NULL: return FID_NO_MEMORY
 * and free nothing, since the builder owns every block. */
static inline void *fid_alloc(fid_builder *builder, uint64_t count, size_t size, fid_role role,
                              const char *part) {
  return builder->alloc(builder, count, size, role, part);
}

/* Grows or shrinks a block, keeping its contents and zeroing the rest. It may move. */
static inline void *fid_resize(fid_builder *builder, void *block, uint64_t count, size_t size) {
  return builder->resize(builder, block, count, size);
}

/* Releases a block early. NULL is ignored. */
static inline void fid_release(fid_builder *builder, void *block) {
  builder->release(builder, block);
}

/* Counts memory that did not come from the builder. Pass the address of a static table, or NULL
 * for bytes held through malloc or new; those are checked against the growth of the heap. */
static inline fid_status fid_declare(fid_builder *builder, const void *address, uint64_t bytes,
                                     fid_role role, const char *part) {
  return builder->declare(builder, address, bytes, role, part);
}

/* Until fid_scope_end, counts the header, data and index blocks of a component under one part and
 * role of its owner's choosing. Tables and scratch keep theirs, unless `role` is FID_SCRATCH.
 * The outermost scope wins, except over an inner FID_SCRATCH one. */
static inline fid_scope fid_scope_begin(fid_builder *builder, fid_role role, const char *part) {
  const fid_scope outer = builder->scope;
  if (outer.part == NULL || role == FID_SCRATCH) {
    builder->scope.part = part;
    builder->scope.role = role;
  }
  return outer;
}

static inline void fid_scope_end(fid_builder *builder, fid_scope outer) {
  builder->scope = outer;
}

/* FID_NOT_APPLICABLE, with the size, if `what` would need more than the memory limit. For sizes
 * that follow from U or from a parameter rather than from n. */
static inline fid_status fid_require_room(fid_builder *builder, double bytes, const char *what) {
  if (bytes <= (double)builder->memory_limit)
    return FID_OK;
  return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                  "%s would take %.4g bytes, above the memory limit of %.4g", what, bytes,
                  (double)builder->memory_limit);
}

/* ---- Adapters ---- */

enum {
  FID_BASELINE = 1,  /* another project's structure */
  FID_REFERENCE = 2, /* measures the harness or the machine; its answers mean nothing */
  FID_BIT_PROBE = 4  /* reads its storage through fid_probe_bit; results count those bits */
};

typedef struct fid_adapter {
  uint32_t interface_version; /* FID_INTERFACE_VERSION; first in every version */
  const char *name;
  const char *problem;
  const char *summary;
  const fid_param *params; /* or NULL */
  const fid_kernel_set *kernels;
  fid_status (*build)(fid_builder *builder, const fid_input *input, void **self);
  void (*destroy)(void *self); /* only for memory held outside the builder; otherwise NULL */
  uint32_t flags;
} fid_adapter;

/* A plug-in exports this function, returning a NULL-terminated array. */
__attribute__((visibility("default"))) const fid_adapter *const *fid_plugin_adapters(void);

#ifdef __cplusplus
}
#endif
#endif
