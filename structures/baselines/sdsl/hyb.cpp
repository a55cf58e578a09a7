#include "structures/baselines/sdsl/hyb.hpp"

hyb_instance::hyb_instance(const fid_input &input)
    : sdsl_instance(input), vector(sdsl_plain_bits(input)), rank(&vector) {}

fid_status hyb_instance::declare(fid_builder *builder) const {
  FID_TRY(sdsl_declare(builder, vector, FID_DATA, "blocks and headers"));
  return sdsl_declare_word_tables(builder, false);
}

namespace {

#define SDSL_HAS_SELECT 0
#define SDSL_HAS_SELECT0 0
#include "structures/baselines/sdsl/kernel_set.inc"

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(sdsl_require_plain_bits(builder, input));
  return sdsl_build<hyb_instance>(builder, input, kernel_set<hyb_instance>, self);
}

} // namespace

const fid_adapter fid_sdsl_hyb = {FID_INTERFACE_VERSION,
                                  "sdsl-hyb",
                                  "set",
                                  "sdsl-lite's hyb_vector; rank only",
                                  nullptr,
                                  &kernel_set<hyb_instance>,
                                  build,
                                  sdsl_destroy,
                                  SDSL_SET_FLAGS};
