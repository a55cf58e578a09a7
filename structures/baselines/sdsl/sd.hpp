/* sdsl::sd_vector: Elias-Fano with two select_support_mcl indexes on the high bits. */
#ifndef FID_SDSL_SD_HPP
#define FID_SDSL_SD_HPP

#include <sdsl/sd_vector.hpp>

#include "structures/baselines/sdsl/common.hpp"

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

  explicit sd_instance(const fid_input &input);
  fid_status declare(fid_builder *builder) const;

  vector_type vector;
  vector_type::rank_1_type rank;
  vector_type::select_1_type select;
  vector_type::select_0_type select0; /* select_0_support_sd crashes on very sparse sets */
};

#endif
