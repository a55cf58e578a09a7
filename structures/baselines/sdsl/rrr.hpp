/* sdsl::rrr_vector: blocks coded by class and offset. */
#ifndef FID_SDSL_RRR_HPP
#define FID_SDSL_RRR_HPP

#include <sdsl/rrr_vector.hpp>

#include "structures/baselines/sdsl/common.hpp"

template <uint16_t Block> fid_status declare_tables(fid_builder *builder) {
  using binomials = sdsl::binomial_coefficients<Block>;
  FID_TRY(sdsl_declare_table(builder, binomials::tBinom::data, "binomial tables"));
  return sdsl_declare_table(builder, binomials::data.space, "binomial tables");
}

/* These are private: all 2^15 blocks, where each class starts, and the widths of offsets. */
template <> inline fid_status declare_tables<15>(fid_builder *builder) {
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

#endif
