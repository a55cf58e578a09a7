#include "structures/baselines/sdsl/sd.hpp"

#include "structures/core/set_form.h"

static sd_instance::vector_type encode(const fid_input &input) {
  sdsl::sd_vector_builder builder(input.max_value + 1, input.n);
  for (fid_key_walk walk = fid_walk_keys(&input); fid_next_key(&walk);)
    builder.set(walk.key);
  return sd_instance::vector_type(builder);
}

sd_instance::sd_instance(const fid_input &input)
    : sdsl_instance(input), vector(encode(input)), rank(&vector), select(&vector),
      select0(&vector) {}

fid_status sd_instance::declare(fid_builder *builder) const {
  FID_TRY(sdsl_declare(builder, vector.low, FID_DATA, "low bits"));
  FID_TRY(sdsl_declare(builder, vector.high, FID_DATA, "high bits"));
  FID_TRY(sdsl_declare(builder, vector.high_1_select, FID_INDEX, "select1 index"));
  FID_TRY(sdsl_declare(builder, vector.high_0_select, FID_INDEX, "select0 index"));
  return sdsl_declare_word_tables(builder, true);
}

namespace {

#define SDSL_HAS_SELECT 1
#define SDSL_HAS_SELECT0 1
#include "structures/baselines/sdsl/kernel_set.inc"

fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  return sdsl_build<sd_instance>(builder, input, kernel_set<sd_instance>, self);
}

} // namespace

const fid_adapter fid_sdsl_sd = {FID_INTERFACE_VERSION,
                                 "sdsl-sd",
                                 "set",
                                 "sdsl-lite's sd_vector: Elias-Fano",
                                 nullptr,
                                 &kernel_set<sd_instance>,
                                 build,
                                 sdsl_destroy,
                                 SDSL_SET_FLAGS};
