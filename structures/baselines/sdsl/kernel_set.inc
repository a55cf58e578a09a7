/* Defines `kernel_set<Instance>` in the current namespace: the same loops and the same instruction
 * sets as our own structures get. Define SDSL_HAS_SELECT and SDSL_HAS_SELECT0 as 0 or 1 first.
 *
 * Target attributes stand in for compiling the file once for each instruction set, which would run
 * sdsl's static constructors in AVX-512 on every processor. */
#undef FID_LOOP_ATTRIBUTES

#define SDSL_KERNELS portable_kernels
#define FID_LOOP_ATTRIBUTES
#include "structures/baselines/sdsl/kernels_for_isa.inc"

#ifdef __x86_64__
#define SDSL_KERNELS avx2_kernels
#define FID_LOOP_ATTRIBUTES __attribute__((target("avx2,bmi,bmi2,lzcnt,fma")))
#include "structures/baselines/sdsl/kernels_for_isa.inc"

#define SDSL_KERNELS avx512_kernels
#define FID_LOOP_ATTRIBUTES                                                                        \
  __attribute__((target("avx2,bmi,bmi2,lzcnt,fma,avx512f,avx512bw,avx512dq,avx512vl,avx512cd,"     \
                        "avx512vbmi,avx512vbmi2,avx512bitalg,avx512vpopcntdq")))
#include "structures/baselines/sdsl/kernels_for_isa.inc"

template <class Instance>
constexpr fid_kernel_set kernel_set = {{portable_kernels<Instance>::table,
                                        avx2_kernels<Instance>::table,
                                        avx512_kernels<Instance>::table},
                                       nullptr};
#else
template <class Instance>
constexpr fid_kernel_set kernel_set = {{portable_kernels<Instance>::table}, nullptr};
#endif

#undef SDSL_HAS_SELECT
#undef SDSL_HAS_SELECT0
