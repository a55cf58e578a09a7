/* Code that is compiled once for each instruction set, and once more to count its reads.
 *
 * The build compiles every file named *.isa.c four times: portable, AVX2, AVX-512, and portable
 * with each load instrumented (see structures/core/probe.h). In such a file FID_HAS_AVX2 and
 * FID_HAS_AVX512 choose a path, and FID_ISA_NAME keeps the four copies of a symbol apart. Every
 * other file is compiled once, as portable. */
#ifndef FID_BITS_VARIANT_H
#define FID_BITS_VARIANT_H

#include "common/arithmetic.h"
#include "fidbench/set.h"

#ifndef FID_VARIANT
#define FID_VARIANT portable
#endif
#ifndef FID_HAS_AVX2
#define FID_HAS_AVX2 0
#endif
#ifndef FID_HAS_AVX512
#define FID_HAS_AVX512 0
#endif

#if FID_HAS_AVX2
#include <immintrin.h>
#endif

/* For the rare paths of a query, which would otherwise be copied into every loop. */
#define FID_OUTLINE static __attribute__((noinline, unused))

#define FID_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define FID_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define FID_ISA_NAME(name) FID_JOIN(name##_, FID_VARIANT)

/* Declares the copies of a function, given its function type. FID_ISA_TABLE initialises an array
 * of pointers to them that a fid_isa indexes. */
#define FID_ISA_DECLARE(type, name)                                                                \
  extern type name##_portable, name##_avx2, name##_avx512, name##_probed;
#ifdef __x86_64__
#define FID_ISA_TABLE(name)                                                                        \
  { name##_portable, name##_avx2, name##_avx512 }
#else
#define FID_ISA_TABLE(name)                                                                        \
  { name##_portable, name##_portable, name##_portable }
#endif

/* Declares the copies of the kernel table FID_ISA_NAME(name); FID_KERNEL_SET gathers them. */
#define FID_DECLARE_KERNELS(name)                                                                  \
  extern const fid_kernel name##_portable[], name##_avx2[], name##_avx512[], name##_probed[];
#define FID_KERNEL_SET(name)                                                                       \
  { FID_ISA_TABLE(name), name##_probed }

/* At the start of a line, defines a built-in adapter. The build finds and registers it. */
#define FID_ADAPTER(name) const fid_adapter fid_adapter_##name

void fid_probe_note_event(const char *name);
void fid_probe_note_bit(const uint64_t *words, uint64_t position);

/* FID_TRACE("name") marks a mechanism, so that a test can assert that queries reach it. */
#ifdef FID_PROBES
#define FID_TRACE(name) fid_probe_note_event(name)
#define FID_TRACE_BIT(words, position) fid_probe_note_bit(words, position)
#else
#define FID_TRACE(name) ((void)0)
#define FID_TRACE_BIT(words, position) ((void)0)
#endif

#endif
