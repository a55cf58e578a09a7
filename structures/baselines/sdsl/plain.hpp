/* sdsl::bit_vector with rank_support_v or _v5, and select_support_mcl. */
#ifndef FID_SDSL_PLAIN_HPP
#define FID_SDSL_PLAIN_HPP

#include <sdsl/rank_support.hpp>
#include <sdsl/select_support.hpp>

#include "structures/baselines/sdsl/common.hpp"

template <class Rank> struct plain_instance : sdsl_instance {
  explicit plain_instance(const fid_input &input)
      : sdsl_instance(input), vector(sdsl_plain_bits(input)), rank(&vector), select(&vector) {}

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, vector, FID_DATA, "bits"));
    FID_TRY(sdsl_declare(builder, rank, FID_INDEX, "rank index"));
    FID_TRY(sdsl_declare(builder, select, FID_INDEX, "select1 index"));
    return sdsl_declare_word_tables(builder, true);
  }

  sdsl::bit_vector vector;
  Rank rank;
  sdsl::select_support_mcl<1> select;
};

template <class Rank> struct select0_instance final : plain_instance<Rank> {
  explicit select0_instance(const fid_input &input)
      : plain_instance<Rank>(input), select0(&this->vector) {}

  fid_status declare(fid_builder *builder) const {
    FID_TRY(sdsl_declare(builder, select0, FID_INDEX, "select0 index"));
    return plain_instance<Rank>::declare(builder);
  }

  sdsl::select_support_mcl<0> select0;
};

#endif
