/* The copy of sdsl-lite's queries whose loads are counted. It is one file, with no build in it, so
 * that the headers are read once and little is compiled.
 *
 * mk/baselines.mk instruments it with -fsanitize=kernel-address, which sees reads of constant
 * tables, as the thread sanitizer does not. Its name sorts last, so that the linker takes any
 * template that it shares with the timed files from those. */
#include "structures/baselines/sdsl/hyb.hpp"
#include "structures/baselines/sdsl/plain.hpp"
#include "structures/baselines/sdsl/rrr.hpp"
#include "structures/baselines/sdsl/sd.hpp"
#include "structures/baselines/sdsl/wt.hpp"

/* As in structures/core/probe_hooks.h. */
#define RENAME(hook, target) __asm__(".set __asan_" #hook ", fid_probe_" #target);
/* clang-format off */
RENAME(load1_noabort, read1)
RENAME(load2_noabort, read2)
RENAME(load4_noabort, read4)
RENAME(load8_noabort, read8)
RENAME(load16_noabort, read16)
RENAME(loadN_noabort, read_range)
RENAME(handle_no_return, ignore)
RENAME(before_dynamic_init, ignore)
RENAME(after_dynamic_init, ignore)
/* clang-format on */

namespace {

WT_DEFINE_KERNELS(probed)

#define SDSL_HAS_SELECT 0
#define SDSL_HAS_SELECT0 0
#define SDSL_KERNELS with_rank
#include "structures/baselines/sdsl/kernels_for_isa.inc"

#undef SDSL_HAS_SELECT
#define SDSL_HAS_SELECT 1
#define SDSL_KERNELS with_select
#define FID_LOOP_ATTRIBUTES
#include "structures/baselines/sdsl/kernels_for_isa.inc"

#undef SDSL_HAS_SELECT0
#define SDSL_HAS_SELECT0 1
#define SDSL_KERNELS with_select0
#define FID_LOOP_ATTRIBUTES
#include "structures/baselines/sdsl/kernels_for_isa.inc"

} // namespace

#define PROBED(kernels, Instance)                                                                  \
  template <> const fid_kernel *sdsl_probed_kernels<Instance>() {                                  \
    return kernels<Instance>::table;                                                               \
  }

PROBED(with_rank, hyb_instance)
PROBED(with_select, plain_instance<sdsl::rank_support_v<>>)
PROBED(with_select, plain_instance<sdsl::rank_support_v5<>>)
PROBED(with_select0, select0_instance<sdsl::rank_support_v<>>)
PROBED(with_select0, select0_instance<sdsl::rank_support_v5<>>)
PROBED(with_select0, rrr_instance<15>)
PROBED(with_select0, rrr_instance<63>)
PROBED(with_select0, rrr_instance<127>)
PROBED(with_select0, rrr_instance<255>)
PROBED(with_select0, sd_instance)

template <> const fid_kernel *sdsl_probed_kernels<wt_instance>() {
  return probed_kernels;
}
