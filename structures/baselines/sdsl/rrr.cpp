/* sdsl::rrr_vector: blocks coded by class and offset. */
#include <sdsl/rrr_vector.hpp>

#include "structures/baselines/sdsl/common.hpp"

namespace {

template <uint16_t Block> fid_status declare_tables(fid_builder *builder) {
  using binomials = sdsl::binomial_coefficients<Block>;
  FID_TRY(sdsl_declare_table(builder, binomials::tBinom::data, "binomial tables"));
  return sdsl_declare_table(builder, binomials::data.space, "binomial tables");
}

/* These are private: all 2^15 blocks, where each class starts, and the widths of offsets. */
template <> fid_status declare_tables<15>(fid_builder *builder) {
  return fid_declare(builder, nullptr, (sizeof(uint16_t) << 15) + 16 * sizeof(uint64_t) + 16 + 256,
                     FID_TABLE, "block tables");
}

template <uint16_t Block> struct rrr_instance final : sdsl_instance {
  using vector_type = sdsl::rrr_vector<Block>;

  explicit rrr_instance(const fid_input &input)
      : sdsl_instance(input), vector(sdsl_plain_bits(input)), rank(&vector), select(&vector),
        select0(&vector) {}

  fid_status declare(fid_builder *builder) const {
    const uint64_t coded = sdsl::size_in_bytes(vector.bt) + sdsl::size_in_bytes(vector.btnr);
    FID_TRY(sdsl_declare(builder, vector.bt, FID_DATA, "classes"));
    FID_TRY(sdsl_declare(builder, vector.btnr, FID_DATA, "offsets"));
    FID_TRY(
        fid_declare(builder, nullptr, sdsl::size_in_bytes(vector) - coded, FID_INDEX, "directory"));
    FID_TRY(declare_tables<Block>(builder));
    return sdsl_declare_word_tables(builder, true);
  }

  vector_type vector;
  typename vector_type::rank_1_type rank;
  typename vector_type::select_1_type select;
  typename vector_type::select_0_type select0;
};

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
