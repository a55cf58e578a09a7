/* sdsl::sd_vector: Elias-Fano with two select_support_mcl indexes on the high bits. */
#include <sdsl/sd_vector.hpp>

#include "structures/baselines/sdsl/common.hpp"
#include "structures/core/set_form.h"

namespace {

/* The usual support, called without virtual dispatch so that it is compiled into the queries. Being
 * a type of our own, it also keeps the linker from using libsdsl's copy, which lacks POPCNT. */
template <uint8_t Bit> struct direct_select final : sdsl::select_support_mcl<Bit> {
  using base = sdsl::select_support_mcl<Bit>;
  using base::base;
  uint64_t select(uint64_t i) const override { return base::select(i); }
  uint64_t operator()(uint64_t i) const override { return base::select(i); }
};

struct sd_instance final : sdsl_instance {
  using vector_type = sdsl::sd_vector<sdsl::bit_vector, direct_select<1>, direct_select<0>>;

  static vector_type encode(const fid_input &input) {
    sdsl::sd_vector_builder builder(input.max_value + 1, input.n);
    for (fid_key_walk walk = fid_walk_keys(&input); fid_next_key(&walk);)
      builder.set(walk.key);
    return vector_type(builder);
  }

  explicit sd_instance(const fid_input &input)
      : sdsl_instance(input), vector(encode(input)), rank(&vector), select(&vector),
        select0(&vector) {}

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, vector.low, FID_DATA, "low bits"));
    FID_TRY(sdsl_declare(builder, vector.high, FID_DATA, "high bits"));
    FID_TRY(sdsl_declare(builder, vector.high_1_select, FID_INDEX, "select1 index"));
    FID_TRY(sdsl_declare(builder, vector.high_0_select, FID_INDEX, "select0 index"));
    return sdsl_declare_word_tables(builder, true);
  }

  vector_type vector;
  vector_type::rank_1_type rank;
  vector_type::select_1_type select;
  vector_type::select_0_type select0; /* select_0_support_sd crashes on very sparse sets */
};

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
