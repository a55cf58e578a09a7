/* The query loops, written once and compiled with each structure, so that a whole batch of queries
 * costs one indirect call.
 *
 *   static inline fid_answer sum_query(const my_sums *self, const uint64_t *args);
 *   FID_DEFINE_LOOPS(sum_query, my_sums, 1)
 *   const fid_kernel kernels[] = {FID_KERNEL("sum", sum_query, NULL), FID_KERNEL_END};
 *
 * A query function must answer any arguments, in range or not, without reading out of bounds. */
#ifndef FIDBENCH_LOOPS_H
#define FIDBENCH_LOOPS_H

#include "adapter.h"

/* Attributes for every loop, such as a target. Read where the loops are defined. */
#ifndef FID_LOOP_ATTRIBUTES
#define FID_LOOP_ATTRIBUTES
#endif

/* Hides a value from the optimiser. On a running sum, this keeps a loop to one query at a time. */
#define FID_OPAQUE(variable) __asm__("" : "+r"(variable))

/* Leaves a symbol that names the instruction set the compiler was allowed, as by -march=native, so
 * that a plug-in's rows can be labelled with it. It is no instruction, and may be repeated. */
#define FID_MARK(symbol)                                                                           \
  __asm__(".ifndef " symbol "\n.pushsection .rodata\n.weak " symbol "\n" symbol                    \
          ": .byte 1\n.popsection\n.ident \"" symbol "\"\n.endif");
#if defined(FID_VARIANT)
#define FID_MARK_ISA
#elif defined(__AVX512F__)
#define FID_MARK_ISA FID_MARK("fid_compiled_for_avx512")
#elif defined(__AVX2__)
#define FID_MARK_ISA FID_MARK("fid_compiled_for_avx2")
#else
#define FID_MARK_ISA FID_MARK("fid_compiled_for_portable")
#endif

#define FID_DEFINE_LOOPS(query, type, arity)                                                       \
  FID_LOOP_ATTRIBUTES static void query##_answer(const void *self, const uint64_t *args,           \
                                                 size_t count, fid_answer *__restrict out) {       \
    FID_MARK_ISA                                                                                   \
    for (size_t i = 0; i < count; i++)                                                             \
      out[i] = query((const type *)self, args + i * (arity));                                      \
  }                                                                                                \
  FID_LOOP_ATTRIBUTES static inline uint64_t query##_throughput(                                   \
      const void *self, const uint64_t *args, size_t count) {                                      \
    uint64_t sum = 0;                                                                              \
    for (size_t i = 0; i < count; i++) {                                                           \
      const fid_answer answer = query((const type *)self, args + i * (arity));                     \
      sum += answer.value + answer.found;                                                          \
      FID_OPAQUE(sum);                                                                             \
    }                                                                                              \
    return sum;                                                                                    \
  }                                                                                                \
  FID_LOOP_ATTRIBUTES static inline uint64_t query##_latency(const void *self,                     \
                                                             const uint64_t *args, size_t count) { \
    uint64_t sum = 0, zero = 0;                                                                    \
    FID_OPAQUE(zero);                                                                              \
    for (size_t i = 0; i < count; i++) {                                                           \
      uint64_t chained[arity];                                                                     \
      for (size_t k = 0; k < (arity); k++)                                                         \
        chained[k] = args[i * (arity) + k] ^ (sum & zero);                                         \
      const fid_answer answer = query((const type *)self, chained);                                \
      sum += answer.value + answer.found;                                                          \
    }                                                                                              \
    return sum;                                                                                    \
  }

/* For `void query(const type *self, const uint64_t *args, fid_sink *sink)`. */
#define FID_DEFINE_LIST_LOOPS(query, type, arity)                                                  \
  static void query##_list(const void *self, const uint64_t *args, fid_sink *sink) {               \
    query((const type *)self, args, sink);                                                         \
  }                                                                                                \
  static inline fid_answer query##_digest(const type *self, const uint64_t *args) {                \
    fid_sink sink = {NULL, 0, 0, 0};                                                               \
    query(self, args, &sink);                                                                      \
    return fid_sink_answer(&sink);                                                                 \
  }                                                                                                \
  FID_DEFINE_LOOPS(query##_digest, type, arity)

/* The instrumented build is never timed, so it leaves the timed loops out. */
#ifdef FID_PROBES
#define FID_TIMED(loop) NULL
#else
#define FID_TIMED(loop) loop
#endif

/* `batch` is a fid_answer_loop, or NULL. */
#define FID_KERNEL(op, query, batch)                                                               \
  { op, query##_answer, FID_TIMED(query##_throughput), FID_TIMED(query##_latency), batch, NULL }

#define FID_LIST_KERNEL(op, query)                                                                 \
  {                                                                                                \
    op, query##_digest_answer, FID_TIMED(query##_digest_throughput),                               \
        FID_TIMED(query##_digest_latency), NULL, query##_list                                      \
  }

#define FID_KERNEL_END                                                                             \
  { NULL, NULL, NULL, NULL, NULL, NULL }

#endif
