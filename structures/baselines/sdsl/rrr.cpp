#include "structures/baselines/sdsl/rrr.hpp"

namespace {

#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 1
#include "structures/baselines/sdsl/kernel_set.inc"

template <uint16_t Block>
fid_status build_block(fid_builder *builder, const fid_input *input, void **self) {
  return sdsl_build<rrr_instance<Block>>(builder, input, kernel_set<rrr_instance<Block>>, self);
}

const fid_param params[] = {
    {"block", FID_CHOICE, "63", 0, 0, "15|63|127|255", "bits per block"},
    {},
};

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  static constexpr decltype(&build) by_choice[] = {build_block<15>, build_block<63>,
                                                   build_block<127>, build_block<255>};
  FID_TRY(sdsl_require_plain_bits(builder, input));
  return by_choice[builder->params[0].integer](builder, input, self);
}

} // namespace

const fid_adapter fid_sdsl_rrr = {FID_INTERFACE_VERSION,
                                  "sdsl-rrr",
                                  "set",
                                  "sdsl-lite's rrr_vector",
                                  params,
                                  &kernel_set<rrr_instance<63>>,
                                  build,
                                  sdsl_destroy,
                                  SDSL_SET_FLAGS};
