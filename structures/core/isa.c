/* Which instruction sets this processor and its operating system support. */
#include "fidbench/fidbench.h"

fid_isa fid_best_isa(void) {
#ifdef __x86_64__
#define HAS(feature) __builtin_cpu_supports(feature)
  if (!(HAS("avx2") && HAS("bmi") && HAS("bmi2") && HAS("fma")))
    return FID_PORTABLE;
  if (HAS("avx512f") && HAS("avx512bw") && HAS("avx512dq") && HAS("avx512vl") && HAS("avx512cd") &&
      HAS("avx512vbmi") && HAS("avx512vbmi2") && HAS("avx512bitalg") && HAS("avx512vpopcntdq"))
    return FID_AVX512;
  return FID_AVX2;
#else
  return FID_PORTABLE;
#endif
}

const char *fid_isa_name(fid_isa isa) {
  static const char *const names[FID_ISA_COUNT] = {"portable", "avx2", "avx512"};
  return isa < FID_ISA_COUNT ? names[isa] : "unknown";
}
