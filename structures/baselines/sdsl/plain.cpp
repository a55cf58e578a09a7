#include "structures/baselines/sdsl/plain.hpp"

namespace {

namespace searched {
#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 0
#include "structures/baselines/sdsl/kernel_set.inc"
} // namespace searched

namespace indexed {
#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 1
#include "structures/baselines/sdsl/kernel_set.inc"
} // namespace indexed

enum { RANK, SELECT0 };

const fid_param params[] = {
    {"rank", FID_CHOICE, "v", 0, 0, "v|v5", "rank_support_v (25%) or rank_support_v5 (6.25%)"},
    {"select0", FID_CHOICE, "search", 0, 0, "search|mcl",
     "binary search over select, or a second mcl index"},
    {},
};

template <class Rank>
fid_status build_with(fid_builder *builder, const fid_input *input, void **self) {
  using without = plain_instance<Rank>;
  using with = select0_instance<Rank>;
  return builder->params[SELECT0].integer == 0
             ? sdsl_build<without>(builder, input, searched::kernel_set<without>, self)
             : sdsl_build<with>(builder, input, indexed::kernel_set<with>, self);
}

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(sdsl_require_plain_bits(builder, input));
  return builder->params[RANK].integer == 0
             ? build_with<sdsl::rank_support_v<>>(builder, input, self)
             : build_with<sdsl::rank_support_v5<>>(builder, input, self);
}

} // namespace

const fid_adapter fid_sdsl_plain = {FID_INTERFACE_VERSION,
                                    "sdsl-plain",
                                    "set",
                                    "sdsl-lite's bit_vector with rank and select supports",
                                    params,
                                    &searched::kernel_set<plain_instance<sdsl::rank_support_v<>>>,
                                    build,
                                    sdsl_destroy,
                                    SDSL_SET_FLAGS};
